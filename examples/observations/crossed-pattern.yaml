# Height and backlash are right, and the pattern is still crossed: the bores are off.
title: Conveyor head drive, welded housing
gears: {type: spiral, pinion_teeth: 16, gear_teeth: 32, module: 5, pinion_hand: right}
condition: new
marked_on: gear
flanks:
  convex:  {length: heel, height: centre, severity: clear}
  concave: {length: toe, height: centre, severity: clear}
backlash: 0.15 mm
varies_round_gear: false
mounting_distance_checked: true
