- name: Before a set is chosen, nothing is said of shafts
  given: {}
  not_fired: [shaft.safety, shaft.key-pressure, shaft.integral, shaft.spline-or-fit, shaft.rebored, shaft.pinion-steel,
              shaft.gear-steel, shaft.keys-at-speed,
              shaft.pinion-coupled, shaft.gear-coupled, shaft.stock-on-its-shaft]
- name: A steady one-way drive may press its keys hardest
  given: {gear_diameter: 8 in, driven_class: uniform, reversing: false, shaft_safety: 1.5, proposed_shaft_safety: 1.5, key_pressure_share: 100 %}
  expect: {key_pressure_limit: 135 MPa, shaft_safety_aim: 1.5}
  fired: [shaft.safety, shaft.key-pressure]
  not_fired: [shaft.key-pressure-shock, shaft.key-pressure-heavy-shock, shaft.breaks, shaft.little-reserve, shaft.key-crushed,
              shaft.proposal-short]
- name: Reversing counts as shock for a key
  given: {gear_diameter: 8 in, driven_class: uniform, reversing: true, shaft_safety: 1.0}
  expect: {key_pressure_limit: 110 MPa}
  fired: [shaft.key-pressure-shock, shaft.little-reserve]
  not_fired: [shaft.breaks]
- name: A thin shaft and a short key fail under heavy shock
  given: {gear_diameter: 8 in, driven_class: heavy_shock, shaft_safety: 0.9, key_pressure_share: 130 %}
  expect: {key_pressure_limit: 75 MPa}
  fired: [shaft.key-pressure-heavy-shock, shaft.breaks, shaft.key-crushed]
- name: A weak shaft of our own proposing is a warning, and does not fail the user's set
  given: {gear_diameter: 8 in, proposed_shaft_safety: 0.9}
  fired: [shaft.proposal-short]
  not_fired: [shaft.breaks]
- name: Each joint other than a plain key is pointed out
  given: {integral_member: the pinion, unkeyed_member: the gear, rebored_member: the gear, stock_on_its_shaft: the pinion}
  fired: [shaft.stock-on-its-shaft, shaft.integral, shaft.spline-or-fit, shaft.rebored]
- name: With nothing said of them, the shafts are coupled and of the usual steel
  given: {pinion_usual_steel: 42crmo4, gear_usual_steel: c45, pinion_pulled: false, gear_pulled: false}
  expect: {gear_shaft_steel: c45, pinion_drive_element: coupling}
  fired: [shaft.pinion-steel, shaft.gear-steel, shaft.pinion-coupled, shaft.gear-coupled]
- name: A pull of unknown direction is taken from the worst side
  given: {pinion_pulled: true, gear_pulled: true}
  fired: [shaft.pinion-pull-direction, shaft.gear-pull-direction]
- name: A pull whose direction is given needs no assumption
  given: {pinion_pulled: true, gear_pulled: true, pinion_pull_angle: 0 deg, gear_pull_angle: 90 deg}
  not_fired: [shaft.pinion-pull-direction, shaft.gear-pull-direction]
- name: Keys do not suit a very fast drive
  given: {keyed: true, pitch_line_speed: 41 m/s}
  fired: [shaft.keys-at-speed]
