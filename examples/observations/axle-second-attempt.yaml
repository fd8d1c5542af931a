# A car axle at its second marking. The error has reversed, so the answer lies between the last two shims.
title: Rear axle, 3.73 set
gears: {type: hypoid, pinion_teeth: 11, gear_teeth: 41, pinion_hand: left, cutting: face_milled}
condition: new
marked_on: gear
flanks:
  convex:  {length: toe, height: root, severity: clear, length_severity: slight}
  concave: {length: centre, height: root, severity: clear}
backlash: 0.009 in
backlash_range: [0.008 in, 0.012 in]
varies_round_gear: false
end_float: false
pinion_shim: behind_head
pinion_shim_thickness: 0.040 in
shims_at_hand: [0.032 in, 0.034 in, 0.036 in, 0.038 in, 0.042 in]
gear_shim: behind_bearing
attempts:
  - flanks:
      convex:  {length: heel, height: tip, severity: edge}
      concave: {length: toe, height: tip, severity: edge}
    backlash: 0.010 in
    move: {pinion_in: 0.010 in, gear_out: 0.003 in}
    note: Started with the old 0.030 in shim.
