# Tooth proportions, sizes and tools. Lengths are in mm.

# Depth factor by pinion teeth, where it is less than 2 (Krenzer and Hotchkiss, Table 11.5). The hypoid values are
# printed on a doubled scale (4.000 for 11 teeth and more), and are halved here. Below the table, its last row holds.
depth_factor:
  usual: 2.0
  spiral: {6: 1.765, 7: 1.835, 8: 1.895, 9: 1.940, 10: 1.975, 11: 1.995}
  hypoid: {6: 1.750, 7: 1.800, 8: 1.850, 9: 1.900, 10: 1.950, 11: 2.000}

# Clearance over working depth. Table 11.6 prints 0.140 straight, 0.125 spiral, 0.110 Zerol and 0.150 hypoid; all four
# samples of ISO 23509 use 0.125, three of them hypoids, and so does this program unless `gears.clearance_factor` is set.
clearance_factor: 0.125

# The gear's share of the working depth is base + (0.5 - base) / ratio². Table 11.7 prints the older base, 0.270, which
# PAES 308 Table 2 also uses; 0.210 is current practice and gives the sample of ISO 23509.
# For few teeth Table 11.7 prints spiral values (0.490 to 0.215) that are addenda in modules, not shares; those here
# are unconfirmed. Its hypoid values are as printed. They suit high ratios only, and hold from `few_teeth_from_ratio`.
addendum_share:
  base: 0.210
  few_teeth_from_ratio: 2.5
  spiral: {6: 0.110, 7: 0.130, 8: 0.150, 9: 0.170, 10: 0.190, 11: 0.210}
  hypoid: {6: 0.110, 7: 0.130, 8: 0.150, 9: 0.170, 10: 0.170, 11: 0.170}

# Proportions that a catalogue states. PAES 308 Table 2: whole depth 2.188 and working depth 2.000 modules.
# It prints the dedendum as the whole depth plus the addendum; it is the whole depth less the addendum.
catalog_proportions:
  paes-308: {base: 0.270, clearance_factor: 0.094}

# Least outer normal backlash allowance, as [module up to, AGMA quality 4 to 9, 10 to 13] (Table 11.8, converted).
# Beyond the last row it grows in proportion to the module (our own judgement).
backlash_allowance:
  - [1.5875, 0.051, 0.025]
  - [2.54, 0.076, 0.051]
  - [3.175, 0.102, 0.076]
  - [4.2334, 0.127, 0.102]
  - [5.08, 0.152, 0.127]
  - [6.35, 0.203, 0.152]
  - [8.4667, 0.254, 0.203]
  - [10.16, 0.330, 0.254]
  - [12.7, 0.406, 0.305]
  - [16.934, 0.508, 0.381]
  - [20.32, 0.686, 0.508]
  - [25.4, 0.813, 0.610]
backlash_table_from: 1.016
fine_quality_from: 10

# Standard cutter radii (Table 11.3). The five below 44.45, for gears smaller than that table covers, are unconfirmed.
cutter_radii: [6.35, 13.97, 19.05, 25.4, 34.925, 44.45, 57.15, 63.5, 76.2, 95.25, 114.3, 133.35, 152.4, 177.8, 203.2,
               228.6, 266.7, 320, 400, 500]
# The cutter is the one nearest the gear's own size (§11.4.10), but at least this many times the radius that would
# leave the teeth no deeper at the heel than at the toe (unconfirmed).
least_cutter_ratio: 1.1
# Of a face-hobbing cutter, when the inquiry does not say (our own judgement).
blade_groups: 5

# Sizes that a custom set is given (usual series; the choice among them is our own judgement).
modules: [1, 1.25, 1.5, 1.75, 2, 2.25, 2.5, 2.75, 3, 3.5, 4, 4.5, 5, 5.5, 6, 7, 8, 9, 10, 11, 12, 14, 16, 18, 20, 22, 25,
          28, 32, 36, 40, 45, 50]
diametral_pitches: [24, 20, 18, 16, 14, 12, 10, 9, 8, 7, 6, 5, 4, 3.5, 3, 2.5, 2.25, 2, 1.75, 1.5, 1.25, 1, 0.75, 0.5]
# Where the defaults must be left, modules run from `finest` in steps of this ratio, to three figures.
free_modules: {finest: 0.3, step: 1.02}
# A round face width, as [up to, step].
face_steps:
  metric: [[10, 0.5], [100, 1], [1e6, 5]]
  us: [[12.7, 0.254], [101.6, 1.27], [1e6, 6.35]]

# The search (our own judgement).
search:
  teeth_below_usual: 4
  teeth_above_usual: 6
  most_pinion_teeth: 60
  most_gear_teeth: 200
  face_shares: [1.0, 0.85]  # of the widest face allowed
  other_pressure_angles: [22.5, 25]
  other_spiral_angles: [40, 45]
  most_thickness_modification: 0.1
  near_equal: 0.025  # Gears whose diameters differ by less than this count as equal in size.
  # Once the usual sets fail, the share of the load that the nearest must take before it is worth trying
  other_form_from: 0.33  # other angles and pitches,
  grinding_from: 0.4  # and last, ground teeth.
  mounting_tries: 4  # Sets that are tried for room to mount them,
  roomier: 1.05  # each at least this much larger than the one before.
