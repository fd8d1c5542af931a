- name: A first attempt has nothing to learn from
  given: {height: tip}
  not_fired: [attempts.backlash-wrong-way, attempts.mark-wrong-way, attempts.wrong-member, attempts.no-response,
              attempts.bracketed, attempts.scaled, attempts.backlash-scaled]

- name: Mark and backlash both going the wrong way put only the shim in doubt
  given: {height: tip, mark_went_wrong_way: yes, backlash_went_wrong_way: yes}
  expect: {pinion_move: null, verdict: need_more}
  fired: [attempts.backlash-wrong-way, attempts.mark-wrong-way]
  not_fired: [attempts.wrong-member]

- name: The mark alone going the wrong way puts the marked member in doubt too
  given: {height: tip, mark_went_wrong_way: yes}
  fired: [attempts.wrong-member]

- name: A pinion is not moved on for ever
  given: {height: tip, travel_at_edge: 1.3 mm}
  expect: {pinion_move: null}
  fired: [attempts.no-response]

- name: What was learnt is said
  given: {height: root, bracket: 0.2 mm, sensitivity_seen: 2, backlash_factor_seen: 1.3}
  fired: [attempts.bracketed, attempts.scaled, attempts.backlash-scaled]

- name: A second try on a set of unknown ratio calls for counting the teeth
  given: {tooth_type: straight, height: tip, attempts: 1}
  fired: [attempts.count-the-teeth]

- name: Not so when they are known
  given: {tooth_type: straight, height: tip, attempts: 1, ratio: 1}
  not_fired: [attempts.count-the-teeth]
