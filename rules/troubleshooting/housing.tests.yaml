- name: A good pattern casts no doubt on the housing or the teeth
  given: {tooth_type: hypoid, pinion_hand: left, flanks_read: 2, convex_height: centre, concave_height: centre,
          convex_length: centre, concave_length: centre, backlash: 0.15 mm, backlash_min: 0.1 mm, backlash_max: 0.2 mm}
  fired: [housing.height-settled]
  not_fired: [offset.off-convex, offset.off-concave, offset.convex-faces-up, offset.convex-faces-down,
              offset.pinion-down, offset.pinion-up, offset.hand-unknown, offset.hypoid-more, offset.hypoid-less,
              offset.or-pinion-depth, offset.or-small-cutter, angle.too-small, angle.too-large, angle.or-both-members,
              housing.one-flank-off, housing.slightly-heel, teeth.lame-by-angle, teeth.lame-by-cutting,
              teeth.rule-out-marking, teeth.misshapen, housing.more-than-shims]

- name: Convex heel and concave toe send a left-hand pinion down, which is more offset on a hypoid
  given: {tooth_type: hypoid, pinion_hand: left, height_settled: yes, backlash_state: middle, length: convex_heel_concave_toe}
  fired: [offset.off-convex, offset.convex-faces-up, offset.pinion-down, offset.hypoid-more]

- name: The same marks send a right-hand pinion up
  given: {pinion_hand: right, height_settled: yes, backlash_state: middle, length: convex_heel_concave_toe}
  fired: [offset.convex-faces-down, offset.pinion-up]

- name: Without the hand, no direction is given
  given: {tooth_type: hypoid, height_settled: yes, backlash_state: middle, length: convex_toe_concave_heel}
  expect: {verdict: need_more, pinion_up: null, pinion_down: null}
  fired: [offset.off-concave, offset.hand-unknown, offset.hypoid-less]

- name: A crossed pattern with the wrong height is no evidence of offset until the pinion is measured
  given: {tooth_type: spiral, height: root, length: convex_heel_concave_toe, backlash_state: middle, unexplained_shift: 20 %}
  expect: {pinion_move: out, offset_error: null}
  fired: [offset.or-pinion-depth, housing.more-than-shims]
  not_fired: [housing.height-settled]

- name: Nor is one on face-hobbed teeth
  given: {cutting: face_hobbed, height_settled: yes, backlash_state: middle, length: convex_heel_concave_toe}
  expect: {offset_error: null}
  fired: [offset.or-small-cutter]

- name: Heel on both flanks with all else right means too small a shaft angle
  given: {height_settled: yes, backlash_state: middle, mounting_distance_checked: yes, convex_length: heel, concave_length: heel}
  expect: {gear_aim: null, verdict: not_by_shims}
  fired: [angle.too-small]

- name: Hard on the toe means too large a one
  given: {height_settled: yes, height: centred, backlash_state: middle, mounting_distance_checked: yes,
          convex_length: toe, concave_length: toe, convex_severity: edge}
  fired: [angle.too-large]

- name: Neither is said before the pinion has been measured
  given: {height_settled: yes, backlash_state: low, convex_length: heel, concave_length: heel}
  expect: {verdict: need_more}
  fired: [angle.or-both-members]

- name: One flank at the heel takes two errors of the housing
  given: {height_settled: yes, backlash_state: low, mounting_distance_checked: yes, convex_length: heel, concave_length: centre}
  fired: [housing.one-flank-off]

- name: A slight heel mark with no backlash to spare is judged under load
  given: {height_settled: yes, backlash_state: low, convex_length: heel, convex_severity: slight, concave_length: centre}
  fired: [housing.slightly-heel]

- name: No shim cures a lame pattern
  given: {height: lame}
  expect: {verdict: not_by_shims}
  fired: [teeth.lame-by-angle, teeth.lame-by-cutting]

- name: Nor a bridged one
  given: {mark_shape: bridged}
  expect: {verdict: not_by_shims}
  fired: [teeth.rule-out-marking, teeth.misshapen]

- name: A toe mark with too much backlash is an early sign of the shaft angle
  given: {height: centred, length: toe, both_at_toe: yes, backlash_state: too_large}
  fired: [angle.early-sign]

- name: With too little backlash it is only the gear
  given: {height: centred, length: toe, both_at_toe: yes, backlash_state: too_small}
  not_fired: [angle.early-sign]
