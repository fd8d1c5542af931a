- name: A bare spiral observation is read as a new, steady, face-milled set, marked on the gear
  given: {tooth_type: spiral, flanks_read: 2, convex_height: tip, concave_height: tip, backlash: 0.15 mm}
  expect: {marked_on: gear, condition: new, convex_severity: clear, gear_spiral_angle: 35 deg, cutter_ratio: 1}
  fired: [observed.marked-on-gear, observed.new-set, observed.no-end-float, observed.steady-pattern,
          observed.convex-clearly-off, observed.concave-clearly-off, model.normal-backlash, model.right-angle,
          model.pressure-angle, model.spiral-angle, model.face-milled, model.milling-cutter, model.unknown-teeth]
  not_fired: [model.no-spiral, model.hypoid-spiral-angle, model.no-cutter, model.hobbing-cutter,
              observed.convex-slightly-toe, observed.concave-slightly-toe, observed.backlash-from-table]

- name: What the fitter says is never assumed
  given: {tooth_type: spiral, flanks_read: 2, marked_on: pinion, condition: used, end_float: no, varies_round_gear: no,
          convex_height: tip, convex_severity: edge, concave_height: tip, concave_severity: edge, backlash: 0.15 mm,
          backlash_measured: transverse, shaft_angle: 80 deg, pressure_angle: 25 deg, gear_spiral_angle: 30 deg,
          cutting: face_hobbed, ratio: 3}
  expect: {cutter_ratio: 1.5}
  fired: [model.hobbing-cutter]
  not_fired: [observed.marked-on-gear, observed.new-set, observed.no-end-float, observed.steady-pattern,
              observed.convex-clearly-off, observed.concave-clearly-off, model.normal-backlash, model.right-angle,
              model.pressure-angle, model.spiral-angle, model.face-milled, model.milling-cutter, model.unknown-teeth]

- name: A mark that is only said to be toward the toe is where it belongs
  given: {convex_length: toe, convex_height: centre, concave_length: toe, concave_height: centre}
  expect: {length: good}
  fired: [observed.convex-slightly-toe, observed.concave-slightly-toe]

- name: Straight teeth have neither a spiral nor a cutter's curve
  given: {tooth_type: straight}
  expect: {gear_spiral_angle: 0 deg, cutter_ratio: 0, cutting: null}
  fired: [model.no-spiral, model.no-cutter]

- name: A hypoid's amounts start from the axle set
  given: {tooth_type: hypoid}
  fired: [model.hypoid-spiral-angle]

- name: A backlash range from the table is listed as an assumption
  given: {backlash_basis: table, backlash_range: 0.10 to 0.15 mm}
  fired: [observed.backlash-from-table]
