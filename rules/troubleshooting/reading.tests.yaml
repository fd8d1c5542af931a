- name: A centred mark is centred, and nothing else
  given: {flanks_read: 2, convex_height: centre, convex_length: centre, concave_height: centre, concave_length: centre}
  expect: {height: centred, length: good}
  fired: [reading.centred, reading.length-good]
  not_fired: [reading.on-pinion, reading.tip, reading.root, reading.lame, reading.worn-drive-flank, reading.slightly-off,
              reading.clearly-off, reading.on-edge, reading.toe, reading.hard-on-toe, reading.heel, reading.misshapen,
              reading.crossed-convex-heel, reading.crossed-convex-toe, reading.hobbed-slant, reading.small-cutter]

- name: One flank at the tip and one centred is a slight height error
  given: {convex_height: tip, convex_severity: clear, concave_height: centre}
  expect: {height: tip, height_error: slight}
  fired: [reading.tip, reading.slightly-off]
  not_fired: [reading.centred, reading.clearly-off]

- name: Both flanks clearly at the root and the heel
  given: {convex_height: root, concave_height: root, convex_length: heel, concave_length: heel}
  expect: {height: root, height_error: clear, length: heel}
  fired: [reading.root, reading.clearly-off, reading.heel]
  not_fired: [reading.length-good]

- name: One flank on the edge is enough for a bold step, if the other is off too
  given: {convex_height: tip, convex_severity: edge, concave_height: tip, concave_severity: slight}
  fired: [reading.on-edge]

- name: Tip on one flank and root on the other is lame
  given: {convex_height: tip, concave_height: root}
  expect: {height: lame, pinion_move: null}
  fired: [reading.lame]

- name: A used set is judged by its coast flank
  given: {condition: used, flanks_named: by_shape, convex_height: tip, convex_severity: clear, concave_height: centre}
  expect: {height: centred}
  fired: [reading.worn-drive-flank]

- name: A mark that runs off the toe is hard on it
  given: {convex_height: centre, convex_length: toe, convex_severity: edge}
  fired: [reading.toe, reading.hard-on-toe]

- name: Heel on the convex flank and toe on the concave is crossed
  given: {convex_length: heel, concave_length: toe}
  fired: [reading.crossed-convex-heel]

- name: So is the reverse
  given: {convex_length: toe, concave_length: heel}
  fired: [reading.crossed-convex-toe]

- name: A slanting mark is a fault on face-milled teeth
  given: {mark_shape: diagonal, cutting: face_milled}
  fired: [reading.misshapen]

- name: It is normal on face-hobbed ones
  given: {mark_shape: diagonal, cutting: face_hobbed}
  fired: [reading.hobbed-slant, reading.small-cutter]
  not_fired: [reading.misshapen]

- name: Marks on the pinion are explained
  given: {marked_on: pinion, flanks_read: 1}
  fired: [reading.on-pinion]

- name: Two marks clearly toward the toe count together
  given: {height: centred, convex_length: toe, concave_length: toe, convex_severity: clear, concave_severity: clear}
  fired: [reading.both-at-toe]

- name: Two that only favour the toe do not
  given: {height: centred, convex_length: toe, concave_length: toe, convex_severity: slight, concave_severity: slight}
  not_fired: [reading.both-at-toe]
