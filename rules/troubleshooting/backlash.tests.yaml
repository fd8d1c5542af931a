- name: A good pattern at mid-range backlash needs no gear move
  given: {flanks_read: 2, convex_height: centre, concave_height: centre, convex_length: centre, concave_length: centre,
          backlash: 0.15 mm, backlash_min: 0.1 mm, backlash_max: 0.2 mm, backlash_place: 50 %}
  expect: {gear_aim: null}
  fired: [backlash.in-range, backlash.right]
  not_fired: [backlash.too-small, backlash.too-large, backlash.low-in-range, backlash.high-in-range, backlash.plausible,
              backlash.confirm-range, backlash.as-it-ran, backlash.not-measured, backlash.no-range, backlash.comes-first,
              gear.set-backlash, gear.too-far-out, gear.too-far-in, gear.restore-backlash, gear.from-no-backlash,
              gear.centre-backlash, gear.in-to-mid-range, gear.in-to-least-backlash, gear.out-to-mid-range,
              gear.out-to-most-backlash]

- name: A limit that is typed in other units is still in range
  given: {backlash: 0.1016 mm, backlash_min: 0.004 in, backlash_max: 0.006 in, backlash_place: 0 %}
  fired: [backlash.low-in-range]
  not_fired: [backlash.too-small]

- name: Heel marks with too much backlash call for the gear to go in
  given: {flanks_read: 2, convex_height: centre, concave_height: centre, convex_length: heel, concave_length: heel,
          backlash: 0.3 mm, backlash_min: 0.1 mm, backlash_max: 0.2 mm}
  fired: [backlash.too-large, gear.too-far-out]
  not_fired: [backlash.in-range, backlash.right]

- name: Toe marks with too little call for it to go out
  given: {flanks_read: 2, convex_height: centre, concave_height: centre, convex_length: toe, concave_length: toe, convex_severity: clear,
          backlash: 0.04 mm, backlash_min: 0.1 mm, backlash_max: 0.2 mm}
  fired: [backlash.too-small, gear.too-far-in]

- name: Wrong backlash is confirmed before a pinion step
  given: {convex_height: tip, backlash: 0.3 mm, backlash_min: 0.1 mm, backlash_max: 0.2 mm}
  expect: {pinion_move: in, provisional: yes}
  fired: [backlash.comes-first, gear.set-backlash]

- name: With no backlash at all the gear is drawn well back
  given: {backlash: 0 mm, backlash_min: 0.1 mm, backlash_max: 0.2 mm}
  expect: {gear_aim: high}
  fired: [gear.from-no-backlash]

- name: A pinion move is followed by the gear, even before backlash is measured
  given: {flanks_read: 2, convex_height: tip, concave_height: tip}
  fired: [gear.restore-backlash, backlash.not-measured]

- name: A later pinion move also centres the backlash
  given: {convex_height: tip, attempts: 1, backlash: 0.19 mm, backlash_min: 0.1 mm, backlash_max: 0.2 mm, backlash_place: 90 %}
  fired: [gear.centre-backlash, backlash.high-in-range]

- name: An ordinary backlash without its range passes, with a warning
  given: {backlash: 0.006 in}
  fired: [backlash.plausible, backlash.confirm-range]

- name: An unusual one does not
  given: {backlash: 0.6 mm}
  fired: [backlash.no-range]

- name: A used set goes back to its own backlash
  given: {backlash_basis: as_it_ran}
  fired: [backlash.as-it-ran]

- name: Heel marks with loose backlash bring it to mid-range
  given: {height_settled: yes, length: heel, backlash_state: high}
  fired: [gear.in-to-mid-range]

- name: Heel marks at mid-range bring it near its least
  given: {height_settled: yes, length: heel, backlash_state: middle}
  fired: [gear.in-to-least-backlash]

- name: Toe marks with tight backlash bring it to mid-range
  given: {height_settled: yes, length: toe, backlash_state: low}
  fired: [gear.out-to-mid-range]

- name: Toe marks at mid-range bring it near its most
  given: {height_settled: yes, length: toe, backlash_state: middle}
  fired: [gear.out-to-most-backlash]

- name: A hair over the table's suggestion is not a fault
  given: {backlash: 0.15 mm, backlash_min: 0.096 mm, backlash_max: 0.145 mm, backlash_basis: table}
  expect: {backlash_right: yes}
  fired: [backlash.just-over-the-table]

- name: A hair over the maker's own limit is
  given: {backlash: 0.15 mm, backlash_min: 0.096 mm, backlash_max: 0.145 mm, backlash_basis: given}
  expect: {backlash_state: too_large}
  not_fired: [backlash.just-over-the-table]
