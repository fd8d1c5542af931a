# When two figures of an inquiry count as agreeing, and when a legal value is doubted. All our own judgement.
agreement:
  load: 2 %             # a power and a torque, each rounded as people round them
  losses: 10 %          # by which an output torque may fall short of the input's, times the ratio
  ratio: 3 %            # a ratio against speeds or teeth, unless ratio_tolerance is given
  rounding: 0.5 %       # the least that is ever allowed: 3.73 for 41/11
  shares: 1 %           # the shares of a duty cycle against 100 %
  pitch_angle: 0.5 deg
# A value outside its range gets a warning. A key that was not given is not doubted.
plausible:
  power: {from: 5 W, to: 3000 kW, hint: Check the unit and the decimal mark.}
  input_torque: {from: 0.02 N·m, to: 200 kN·m, hint: Check the unit and the decimal mark.}
  output_torque: {from: 0.02 N·m, to: 1000 kN·m, hint: Check the unit and the decimal mark.}
  input_speed: {from: 5 rpm, to: 30000 rpm, hint: Check the decimal mark.}
  output_speed: {from: 2 rpm, to: 30000 rpm, hint: Check the decimal mark.}
  ratio_tolerance: {from: 0 %, to: 15 %, hint: The output speed may be missed by that much.}
  shaft_angle: {from: 10 deg, to: 170 deg, hint: Check that it is in degrees.}
  service_factor: {from: 1, to: 4, hint: It multiplies the load.}
  life: {from: 100 h, to: 250000 h, hint: It counts running hours and not years or cycles.}
  bearing_life: {from: 100 h, to: 250000 h, hint: It counts running hours and not years or cycles.}
  ambient_temperature: {from: -45 °C, to: 80 °C, hint: Check the scale.}
  oil_temperature: {from: 0 °C, to: 130 °C, hint: Check the scale.}
  max_gear_diameter: {from: 15 mm, to: 3000 mm, hint: Check the unit.}
  offset: {from: 0 mm, to: 300 mm, hint: Check the unit.}
  gears.module: {from: 0.4 mm, to: 40 mm, hint: Check that it is not a diametral pitch.}
  gears.diametral_pitch: {from: 0.6, to: 64, hint: Check that it is not a module.}
  gears.face_width: {from: 2 mm, to: 400 mm, hint: Check the unit.}
  gears.pressure_angle: {from: 14 deg, to: 25 deg, hint: Check that it is not the spiral angle.}
  gears.cutter_radius: {from: 6 mm, to: 600 mm, hint: Check the unit and that it is not the diameter.}
  gears.backlash: {from: 0.01 mm, to: 1.5 mm, hint: Check the unit.}
  rating.application_factor: {from: 1, to: 4, hint: It multiplies the load.}
  rating.min_pitting_safety: {from: 0.8, to: 3, hint: It is a factor on stress.}
  rating.min_bending_safety: {from: 1, to: 5, hint: It is a factor on stress.}
  rating.contact_limit: {from: 200 MPa, to: 2000 MPa, hint: Check the unit.}
  rating.root_limit: {from: 30 MPa, to: 700 MPa, hint: Check the unit.}
  rating.elastic_modulus: {from: 70 GPa, to: 230 GPa, hint: Check the unit.}
  mounting.pinion.shaft_diameter: {from: 3 mm, to: 500 mm, hint: Check the unit.}
  mounting.gear.shaft_diameter: {from: 3 mm, to: 800 mm, hint: Check the unit.}
peak_over_normal: 10    # a peak torque above so many times the normal one is doubted
