# A new spiral set at its first marking: both flanks of the gear are marked toward the tip.
title: Mixer drive, first marking
gears: {type: spiral, pinion_teeth: 15, gear_teeth: 45, module: 4, pinion_hand: left}
condition: new
marked_on: gear
flanks:
  convex:  {length: centre, height: tip, severity: clear}
  concave: {length: centre, height: tip, severity: clear}
backlash: 0.15 mm
backlash_range: [0.10 mm, 0.20 mm]
varies_round_gear: false
mounting_distance_checked: false
pinion_shim: behind_head
