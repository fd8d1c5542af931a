# Viscosity grades, and the figures of the heat balance. The method and the kind of oil are rules.
grades:  # ISO VG, and the viscosity of a typical mineral oil at 100 °C in mm²/s
  source: {ref: practice-unconfirmed}
  at_40: [32, 46, 68, 100, 150, 220, 320, 460, 680, 1000]
  at_100: [5.3, 6.7, 8.6, 11.1, 14.5, 18.8, 24, 30.5, 39, 50]

# In both tables a column holds from its pitch-line speed (m/s) up, and a row up to its temperature (°C).
# Beyond the last row, that row is used, and a rule says so.
by_ambient_temperature:
  source: {ref: agma-9005-unconfirmed}
  speeds: [0, 5, 15, 25]
  rows:
    - {up_to: -10, grades: [100, 100, 68, 32]}
    - {up_to: 10, grades: [150, 100, 68, 32]}
    - {up_to: 35, grades: [320, 220, 150, 68]}
    - {up_to: 55, grades: [680, 460, 320, 100]}

by_oil_temperature:
  source: {ref: agma-9005-unconfirmed}
  speeds: [0, 2.5, 5, 10, 15, 20, 25]
  rows:
    - {up_to: 40, grades: [150, 100, 68, 46, 32, 32, 32]}
    - {up_to: 50, grades: [320, 220, 150, 100, 46, 46, 46]}
    - {up_to: 60, grades: [460, 320, 220, 150, 68, 68, 68]}
    - {up_to: 70, grades: [1000, 680, 320, 220, 150, 100, 100]}
    - {up_to: 80, grades: [2200, 1000, 680, 460, 220, 220, 220]}
thickest_grade: 680  # our own judgement: beyond it, cool the oil or use a synthetic one

kinds:
  plain: gear oil with rust and oxidation inhibitors
  mild_ep: mild EP gear oil
  ep: EP gear oil
  hypoid: hypoid oil to API GL-5
greases:  # usual practice, unconfirmed
  enclosed: semi-fluid gear grease, NLGI 00 or 0
  open: adhesive open-gear grease, NLGI 1 or 2

heat:
  source: {ref: practice-unconfirmed}
  other_losses: 0.01  # bearings, seals and churning, as a share of the power
  still_air: 17.5  # W/(m²·K)
  fan: 35
  oil_warming: 15  # K
  jet_flow: 0.025  # L/min for each kW carried
  face_per_jet: 25  # mm
  bath_volume: 0.5  # L for each kW carried
  tank_minutes: 5
  least_dip: 0.333  # of the gear's face width
  density: 0.88  # kg/L

estimates:
  source: {ref: own-judgement}
  friction_temperature: 70  # °C at which the tooth friction is worked out; it hardly depends on it
  roughness: 0.8  # µm, Ra of a flank that has run in
  # The housing is taken as a box round the gear, with room for the walls and both sets of bearings.
  box_side: {gear_diameters: 1.5, plus: 60}
  box_depth: {pinion_diameters: 1.0, gear_diameters: 0.7, plus: 60}
