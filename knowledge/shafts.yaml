# What a shaft, its blank and its bearings are designed with. The limits they are held to are rules.
steels:  # MPa; the 42CrMo4 figures are for bars of 40 to 100 mm
  source: {ref: practice-unconfirmed}
  values:
    42crmo4: {key: 42crmo4, name: "42CrMo4 (AISI 4140), quenched and tempered", tensile: 900, yield_point: 650}
    c45: {key: c45, name: "C45 (AISI 1045), normalised", tensile: 580, yield_point: 305}

cut_on_shaft:  # A member that is cut on its shaft makes the shaft of its own steel.
  source: {ref: practice-unconfirmed}
  tensile_per_brinell: 3.3  # MPa
  # Brinell, under a hardened surface; other steels are as hard as their teeth. The first is the 25 HRC of the callout.
  core_hardness: {carburized_steel: 253, induction_hardened_steel: 200, nitrided_steel: 270}

notches:  # stress concentration; the notch radius is a share of the diameter
  source: {ref: shigley, at: "chapter 7; the shoulders are unconfirmed"}
  values:
    keyseat: {bending: 2.2, torsion: 3.0, radius: 0.02}
    bearing_shoulder: {bending: 2.7, torsion: 2.2, radius: 0.02}
    rounded_shoulder: {bending: 1.7, torsion: 1.5, radius: 0.1}

pull_factors:  # pull on the shaft over the tangential force; the upper end of each printed range
  source: {ref: ntn-bearings, at: Table 4.6}
  values: {chain: 1.5, toothed_belt: 1.3, v_belt: 2.0, flat_belt_with_idler: 3.0, flat_belt: 4.0}

deep_groove:  # interpolated in f0·Fa/C0, and held at the ends
  source: {ref: nsk-bearings, at: deep groove ball bearings}
  relative_thrust: [0.172, 0.345, 0.689, 1.03, 1.38, 2.07, 3.45, 5.17, 6.89]
  e: [0.19, 0.22, 0.26, 0.28, 0.30, 0.34, 0.38, 0.42, 0.44]
  y: [2.30, 1.99, 1.71, 1.55, 1.45, 1.31, 1.15, 1.04, 1.00]

unconfirmed:
  source: {ref: practice-unconfirmed}
  reliability_factor: 0.814  # on the endurance limit, for 99 %
  key_lengths: [6, 8, 10, 12, 14, 16, 18, 20, 22, 25, 28, 32, 36, 40, 45, 50, 56, 63, 70, 80, 90, 100, 110, 125, 140,
                160, 180, 200, 220, 250, 280, 320]
  two_keys: 1.5  # what two keys carry, in units of one
  radial_clearance: {at_zero_bore: 0.0065, per_mm: 0.000165}  # mm; the middle of the normal class of a deep-groove bearing
  rim: 1.0  # metal between the root at the toe and the keyway, in whole depths of the tooth there

proportions:
  source: {ref: own-judgement}
  running_clearance: {least: 1.5, modules: 0.3}  # mm between parts that move against each other
  housing_wall: {least: 2.0, outside_diameters: 0.06}  # mm kept free round a bearing
  back_rim: 1.2  # metal behind the root at the heel of a flat gear, in whole depths; less behind a slim cone
  dish: 0.8  # how far a gear's web is set back for a straddled pinion, in that pinion's mean radii
  hub_length: 0.8  # of a keyed blank, in bores
  one_key_hub: 1.5  # the longest hub of a straddled flat gear that is preferred to a second key, in bores
  hub_diameter: 1.6  # in bores
  rebore: 0.7  # the largest bore of a stock blank, in hub diameters
  cutter_runout: 1.0  # the neck between an integral pinion and a thicker shaft, in whole depths
  integral_shaft: 1.5  # the thickest shaft behind an integral member, in its outside diameters
  # A member of at most `integral_member` shaft diameters is cut on its shaft if no key carries the torque, or if it is
  # overhung and its hub would end more than `overhung_hub` shaft diameters behind the middle of the face.
  integral_member: 4.5
  overhung_hub: 0.6
  shoulder: 1.1  # a straddled shaft between its bearings, in bearing bores
  clumsy_shaft: 1.25  # a remedy whose shaft is this much thicker than that of a new layout comes after that layout
  rear_share: 0.35  # of the spread, behind a straddled member; the thrust tilts it least near the middle
  wider_spreads: [1.0, 1.5]  # tried in turn, as multiples of the least spread
  unlisted_bearing: {outside: 1.7, width: 0.4, pinion_nose: 0.7}  # the space kept for one not in the table, in bores
  # The preload that just keeps the idle bearing seated under the thrust, within these shares of the dynamic rating.
  preload: {least: 0.005, most: 0.03}
  induced_thrust: 0.5  # NTN's factor; NSK uses 0.6
  pull_directions: 24  # tried round the shaft when the direction of a pull is not known
