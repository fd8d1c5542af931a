# Judgement that is not a rule about one set: what to compare, what to try, and what to say of it. All our own.

# The order in which reasons are told, by the topic of their rule. Any other topic follows.
topics: [type, hypoid, ranking, catalog, stock, duty, surroundings, safety, pitting, verdict, material, finish, teeth, face,
         angle, hand, cutter, taper, factor, range, maker]

alternatives:
  smaller_by: 0.05  # A set is offered as the smallest if its gear is this much smaller.
  stock_up_to: 2.5  # A stock set is offered up to this many times the size.
  nothing_gained: another way to meet the duty
  nothing_lost: nothing of note
  traits:
    straight: {gains: "teeth that are simple to cut and to set up, with little thrust", costs: more noise}
    zerol: {gains: little thrust, costs: more noise}
    spiral: {gains: smoother running, costs: "more thrust, and fewer makers"}
    stock: {gains: no tooling and a short wait, costs: catalogue data to confirm}
    custom: {gains: a design reserve and a blank to suit you, costs: tooling and a longer wait}
    ground: {gains: the least noise and the truest motion, costs: grinding}
    soft: {costs: unhardened teeth that wear sooner}
    hard: {gains: hardened teeth that hardly wear}
    wrong_hand: {costs: a hand that draws the pinion into mesh}

why_not:
  materials:
    carburized_steel: It needs finishing after hardening, which so little work does not repay.
    induction_hardened_steel: It distorts less, but the hardening must run unbroken round each root.
    nitrided_steel: It hardly distorts, but its thin case takes shock badly.
    through_hardened_steel: It needs no finishing, but wears faster.
    nodular_iron: It can be cast to a complex shape, but carries far less.
  finishes:
    ground: Grinding costs more, and neither the speed nor the noise calls for it.
    lapped: Lapping is a further operation, and leaves the distortion of hardening.

accept_pitting: A slow or seasonal machine may accept pitting; say so with "rating.pitting" set to "ignored".

not_suppliers: [paes-308]  # Catalogues that list sizes for any shop to cut, and not parts to buy.

# What is tried on a failing set, in this order, before a larger one.
upgrades:
  - text: Have the teeth ground.
    changes: {gears.finish: ground, gears.accuracy_grade: null, gears.agma_quality: null}
  - text: Make both members of carburized steel.
    changes:
      {gears.material: carburized_steel, gears.pinion_material: null, gears.gear_material: null, gears.hardness: null,
       gears.pinion_hardness: null, gears.gear_hardness: null}
  - text: Make both members of carburized steel of certified quality (ME), and have the teeth ground.
    changes:
      {gears.material: carburized_steel, gears.pinion_material: null, gears.gear_material: null, gears.hardness: null,
       gears.pinion_hardness: null, gears.gear_hardness: null, gears.material_quality: me, gears.finish: ground,
       gears.accuracy_grade: null, gears.agma_quality: null}

# What is tried when nothing meets an inquiry.
wider_tolerance: [0.001, 0.01, 0.03]
highest_ratio: 10

# How far from the duty a limit is looked for, as factors. Far from its speed, a set would be made and oiled otherwise.
reach: {load: 100, life: 100, speed_low: 20, speed_high: 4}

# The plausible extremes of each assumption, in the order in which they are worth confirming. `times` is a factor on
# the assumed value, or for the peak on the running torque. With `rule`, only that rule's assumption is meant.
guesses:
  most_to_confirm: 3
  oversize: "{label}, taken as {assumed}. With {best}, a much smaller set would do."
  stock: That the maker still offers this part, with this rating.
  stock_assumed: "That the maker still offers this part, and what its {what} would be, which our catalogue data does not say."
  oversize_below: 0.55  # A set that uses less of its capacity is much too large,
  worth_mention: 0.8  # if the guess itself accounts for at least this factor.
  fields:
    gears.material:
      label: Material
      rule: material.unknown
      confirm: That the teeth are of {assumed}.
      extremes: [{value: through_hardened_steel, words: through-hardened teeth}]
    driven_machine:
      label: Driven machine
      confirm: That the driven machine's load is no rougher than "{assumed}".
      extremes: [{value: uniform, words: a smooth machine}, {value: heavy_shock, words: heavy shock}]
    prime_mover:
      label: Prime mover
      confirm: That the motor or engine runs no rougher than "{assumed}".
      extremes: [{value: uniform, words: an electric motor}, {value: medium_shock, words: a multi-cylinder engine}]
    rotation:
      label: Rotation
      assumed: one way
      confirm: That the drive does not reverse under load.
      extremes: [{value: both, words: frequent reversal}]
    peak_torque:
      label: Peak load
      assumed: none
      confirm: That the drive cannot jam or stall.
      extremes: [{times: 4, words: a rare peak of four times the load}]
    peak_cycles:
      label: Cycles at the peak
      confirm: That the peak acts on no more than {assumed} turns.
      extremes: [{value: 100000, words: "100,000 turns at the peak"}]
    life:
      label: Life
      confirm: That a life of {assumed} is what you need.
      extremes: [{times: 0.1, words: a tenth of that life}, {times: 5, words: five times that life}]
    rating.mounting_factor:
      label: Mounting factor
      confirm: That the contact pattern of every set will be checked at assembly.
      extremes: [{times: 1.2, words: only samples checked}]
    gears.material_quality:
      label: Quality of the steel
      assumed: ordinary (MQ)
      confirm: That the maker controls its heat treatment.
      extremes: [{value: ml, words: uncontrolled heat treatment}]
    reliability:
      label: Reliability
      confirm: That a reliability of {assumed} is enough.
      extremes: [{value: 99.9 %, words: 99.9 % reliability}]
    reversals:
      label: Reversals
      rule: duty.reversals
      assumed: very many
      confirm: That the load reverses very often.
      extremes: [{value: 100, words: only 100 reversals}]
    lubrication:
      label: Lubrication
      confirm: That the gears will run in oil.
      extremes: [{value: grease, words: grease}]
    ambient_temperature:
      label: Ambient temperature
      confirm: That the air round the drive is near {assumed}.
      extremes: [{value: -20 °C, words: thin oil for a hard frost}, {value: 50 °C, words: thick oil for a hot place}]
    hours_per_day:
      label: Hours a day
      confirm: That the drive runs no more than {assumed} a day.
      extremes: [{value: 24 h, words: 24 hours a day}]
