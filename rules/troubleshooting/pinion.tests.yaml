- name: A centred mark with the right backlash leaves the pinion alone
  given: {flanks_read: 2, convex_height: centre, concave_height: centre, ratio: 1, backlash_state: middle}
  expect: {pinion_move: null}
  not_fired: [pinion.too-far-out, pinion.too-far-in, pinion.low-ratio-gear-first, pinion.follows-gear,
              pinion.not-for-offset, pinion.as-it-ran, pinion.starting-shim, pinion.same-starting-shim,
              pinion.etched-sign, pinion.provisional, pinion.measured-right, step.slight, step.clear, step.edge,
              step.bounds, step.worth-a-strip-down]

- name: A tip mark sends the pinion in, even at the heel
  given: {height: tip, length: heel, height_error: edge, backlash_state: middle}
  expect: {pinion_move: in, first_step: 0.25 mm, provisional: null}
  fired: [pinion.too-far-out, step.edge, step.bounds, step.worth-a-strip-down]

- name: A root mark sends it out, provisionally if only one flank was read
  given: {flanks_read: 1, height: root, height_error: clear, mounting_distance_checked: yes}
  expect: {pinion_move: out}
  fired: [pinion.too-far-in, step.clear, pinion.provisional, pinion.measured-right]

- name: On a miter, a tip mark with too little backlash is the gear's fault
  given: {ratio: 1, height: tip, height_error: slight, backlash_state: too_small}
  expect: {pinion_move: none, gear_aim: middle}
  fired: [pinion.low-ratio-gear-first, step.slight]

- name: At a ratio of exactly 2, height alone decides again
  given: {ratio: 2, height: tip, backlash_state: too_small}
  expect: {pinion_move: in}
  not_fired: [pinion.low-ratio-gear-first]

- name: On a miter with a good height and too much backlash, both members go in
  given: {ratio: 1, height: centred, backlash: 0.3 mm, backlash_min: 0.1 mm, backlash_max: 0.2 mm}
  fired: [pinion.follows-gear]

- name: It follows, too, where the gear moves only to draw the mark from the heel
  given: {ratio: 1, height: centred, height_settled: yes, length: heel, backlash_state: high, backlash_min: 0.1 mm}
  fired: [pinion.follows-gear]

- name: A pinion that measures right stays where it is
  given: {ratio: 1, height: centred, backlash_state: too_large, backlash_min: 0.1 mm, mounting_distance_checked: yes}
  not_fired: [pinion.follows-gear]

- name: A height error that comes from the offset is not shimmed
  given: {height: root, offset_error: off_convex}
  expect: {pinion_move: none}
  fired: [pinion.not-for-offset]

- name: A used set that marks as it did before stays as it is
  given: {condition: used, same_as_before: yes, height: tip}
  expect: {pinion_move: none}
  fired: [pinion.as-it-ran]

- name: Different etched marks give a starting shim
  given: {flanks_read: 0, etched_difference: -0.003 in}
  fired: [pinion.starting-shim, pinion.etched-sign]

- name: Equal marks keep the old shim
  given: {flanks_read: 0, etched_difference: 0 in}
  fired: [pinion.same-starting-shim]
