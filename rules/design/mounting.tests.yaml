- name: With nothing said, the pinion is overhung and the gear straddled, and no limit is set yet
  given: {}
  expect: {pinion_style: overhung, gear_style: straddle, lift_limit: null}
  fired: [mounting.pinion-overhung, mounting.gear-straddled]
  not_fired: [mounting.aim, mounting.proportions, mounting.other-style, mounting.housing-not-counted, mounting.bearings-close]
- name: Two straddled members need no advice on overhang
  given: {pinion_style: straddle, gear_style: straddle, gear_diameter: 8 in}
  not_fired: [mounting.pinion-overhung, mounting.gear-straddled, mounting.bearings-close]
- name: A change of style is explained
  given: {gear_style: overhung, style_departure: The gear is overhung, gear_diameter: 8 in, left_for_housing: 60 %}
  fired: [mounting.other-style, mounting.bearings-close, mounting.housing-not-counted]
- name: A 6 in miter has Gleason's limit in every direction
  given: {gear_diameter: 6 in, gear_ratio: 1.5}
  expect: {lift_limit: 0.003 in, gear_outward_limit: 0.003 in, limits_extrapolated: false, deflection_aim: 50 %, least_spread_ratio: 0.7}
  fired: [mounting.limit, mounting.limit-miter, mounting.aim, mounting.proportions]
  not_fired: [mounting.limit-small-gear, mounting.limit-higher-ratio]
- name: A 15 in gear of higher ratio may yield 0.010 in away from the pinion
  given: {gear_diameter: 15 in, gear_ratio: 3}
  expect: {lift_limit: 0.003 in, gear_outward_limit: 0.010 in}
  fired: [mounting.limit-higher-ratio]
  not_fired: [mounting.limit-miter, mounting.limit-large-gear]
- name: A 3 in gear is held to half the limit, as an extrapolation
  given: {gear_diameter: 3 in}
  expect: {lift_limit: 0.0015 in, limits_extrapolated: true}
  fired: [mounting.limit-small-gear]
  not_fired: [mounting.limit, mounting.limit-smallest-gear]
- name: The limit does not fall below a third
  given: {gear_diameter: 1 in}
  expect: {lift_limit: 0.001 in}
  fired: [mounting.limit-smallest-gear]
- name: A 20 in gear is allowed a third more
  given: {gear_diameter: 20 in}
  expect: {lift_limit: 0.004 in, limits_extrapolated: true}
  fired: [mounting.limit-large-gear]
  not_fired: [mounting.limit-largest-gear]
- name: The limit does not rise above twice
  given: {gear_diameter: 60 in}
  expect: {lift_limit: 0.006 in}
  fired: [mounting.limit-largest-gear]
- name: The user's soft shafts fail every limit, and get their remedies
  given: {gear_diameter: 8 in, gear_ratio: 1, pinion_layout_fixed: true, gear_layout_fixed: true, pinion_lift: 0.004 in,
          gear_lift: 0.004 in, pinion_axial_yield: 0.004 in, gear_axial_yield: 0.004 in, pinion_limit_used: 133 %,
          gear_limit_used: 133 %, pinion_remedy: a thicker shaft, gear_remedy: a thicker shaft}
  fired: [mounting.pinion-lift, mounting.gear-lift, mounting.pinion-axial-yield, mounting.gear-axial-yield,
          mounting.pinion-remedy, mounting.gear-remedy]
  not_fired: [mounting.pinion-no-room, mounting.gear-no-room, mounting.pinion-marginal, mounting.gear-marginal]
- name: A layout right at its limits holds, but is marginal
  given: {gear_diameter: 8 in, gear_ratio: 3, pinion_layout_fixed: true, gear_layout_fixed: true, pinion_lift: 0.003 in,
          gear_lift: 0.003 in, pinion_axial_yield: 0.003 in, gear_axial_yield: 0.009 in, gear_inward_yield: 0.003 in,
          pinion_limit_used: 100 %, gear_limit_used: 100 %}
  fired: [mounting.pinion-marginal, mounting.gear-marginal]
  not_fired: [mounting.pinion-lift, mounting.gear-lift, mounting.pinion-axial-yield, mounting.gear-axial-yield,
              mounting.gear-inward-yield, mounting.pinion-remedy, mounting.gear-remedy]
- name: The wider limit of a higher ratio does not hold toward the pinion
  given: {gear_diameter: 8 in, gear_ratio: 3, gear_layout_fixed: true, gear_axial_yield: 0.005 in, gear_inward_yield: 0.005 in}
  fired: [mounting.gear-inward-yield]
- name: Half of each limit is not yet marginal
  given: {gear_diameter: 8 in, pinion_limit_used: 50 %, gear_limit_used: 50 %}
  not_fired: [mounting.pinion-marginal, mounting.gear-marginal]
- name: A proposal that breaks a limit is the set's fault, not the user's
  given: {gear_diameter: 8 in, pinion_layout_fixed: false, gear_layout_fixed: false, pinion_lift: 0.004 in,
          pinion_limit_used: 133 %, gear_limit_used: 110 %}
  fired: [mounting.pinion-no-room, mounting.gear-no-room]
  not_fired: [mounting.pinion-lift]
- name: A cramped layout is warned of on each count
  given: {gear_diameter: 8 in, spread_ratio: 0.6, spread_over_overhang: 2, shaft_over_overhang: 0.9, mounting_clash: a bearing}
  fired: [mounting.short-spread, mounting.long-overhang, mounting.thin-shaft, mounting.clash]
- name: The proportions of PAES 308, exactly met, pass
  given: {gear_diameter: 8 in, spread_ratio: 0.7, spread_over_overhang: 2.5, shaft_over_overhang: 1}
  not_fired: [mounting.short-spread, mounting.long-overhang, mounting.thin-shaft, mounting.clash]
