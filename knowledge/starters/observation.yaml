# What you see at the machine. Only the type of the teeth is required. Take the # off a line to use it.
#   bevel-advisor diagnose observation.yaml --pdf job-card.pdf
title: Conveyor head drive
gears:
  type: spiral                 # straight | zerol | spiral | hypoid
  pinion_teeth: 15
  gear_teeth: 45
  module: 4                    # or diametral_pitch
  pinion_hand: left
condition: new                 # new | used
marked_on: gear                # the member on whose teeth you read the marks: gear | pinion

# One flank is enough. Straight teeth have "upper" and "lower" in place of these two.
# length: toe (the small end) | centre | heel.  height: root | centre | tip.  severity: slight | clear | edge.
flanks:
  convex:  {length: centre, height: tip, severity: clear}
  concave: {length: centre, height: tip, severity: clear}
backlash: 0.15 mm              # at the tightest point
varies_round_gear: no          # whether the pattern wanders from place to place

# backlash_range: [0.10 mm, 0.20 mm]
# mounting_distance_checked: no
# pinion_shim: behind_head     # behind_head | behind_inner_cup | under_flange
# pinion_shim_thickness: 0.8 mm
