# A new set goes into an old housing. The marks on the two pinions give the shim to start with.
title: Replacement set
gears: {type: hypoid}
etched_marks: {old: +2, new: -1, unit: 0.001 in}
pinion_shim: behind_inner_cup
pinion_shim_thickness: 0.030 in
