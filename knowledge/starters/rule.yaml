# House rules. Keep them in a folder of their own, and name it with --rules.
#   bevel-advisor rules facts                the facts that a rule can read or conclude
#   bevel-advisor rules check --rules DIR    finds misspelt facts, wrong units and conflicts
#   bevel-advisor rules test --rules DIR     runs the tests at the end of this file

# Facts of your own. An inquiry gives this one as "facts: {food_plant: yes}".
facts:
  food_plant:
    type: bool
    label: the drive works in a food plant
    question: Will the drive work in a food plant?

# A rule with the id of a built-in one replaces it.
rules:
  - id: house.food-grade-oil
    when:
      food_plant: yes
    kind: warning              # decision | assumption | warning | rejection | failure | advice | note
    reason: In a food plant, fill the housing with a food-grade oil of the same viscosity.
    source: Our design manual

  - id: house.balance-at-speed
    when:                      # every line must hold; "any:" and "not:" are there too
      pinion_speed: {above: 3000 rpm}
    kind: advice
    reason: At {{ pinion_speed }} we balance the pinion together with its shaft.
    source: Our design manual

# To switch built-in rules off, name them ("bevel-advisor rules list"):
# disable: [type.spiral-at-speed]

tests:
  - name: A drive in a food plant gets the warning about its oil
    given: {food_plant: yes}
    fired: [house.food-grade-oil]
  - name: A pinion at 3,600 rpm is balanced
    given: {pinion_speed: 3600 rpm}
    fired: [house.balance-at-speed]
    not_fired: [house.food-grade-oil]
  - name: Exactly 3,000 rpm is not yet a reason to balance
    given: {pinion_speed: 3000 rpm}
    not_fired: [house.balance-at-speed]
