# An inquiry. Only a load, a speed and a ratio are required; the report lists each default that it used.
# Take the # off a line to use it. Give every quantity its unit, metric or inch.
#   bevel-advisor advise inquiry.yaml --pdf report.pdf
title: Conveyor head drive
power: 7.5 kW                  # or input_torque, or output_torque
input_speed: 1450 rpm
ratio: 3                       # input speed ÷ output speed; or give output_speed
prime_mover: electric motor    # a name, or uniform | light_shock | medium_shock | heavy_shock
driven_machine: belt conveyor, even feed

# ratio_tolerance: 3 %         # 0 % is exact
# shaft_angle: 90 deg
# offset: 0 mm                 # any offset makes a hypoid
# rotation: cw                 # cw | ccw | both: the input shaft, seen from its back
# hours_per_day: 10
# life: 20000 h
# service_factor: 1.5          # known from the field; replaces the two machines
# peak_torque: 120 N·m         # at the input: starting, stalling
# peak_cycles: 10000
# overhung_load: 1500 N        # side pull of a chain or belt on the output shaft
# noise: ordinary              # ordinary | quiet | quietest
# lubrication: oil_bath        # oil_bath | oil_jet | oil_drip | grease | intermittent
# ambient_temperature: 25 °C
# outdoors: no                 # likewise dust, corrosive, high_temperature, variable_alignment
# max_gear_diameter: 250 mm
# quantity: 1
# units: metric                # metric | us: of the report

# Whatever you fix here is kept. With the teeth, the size and the face width, "bevel-advisor check" rates that set.
# gears:
#   source: any                # any | stock | custom
#   type: spiral               # straight | zerol | spiral | hypoid
#   pinion_teeth: 15
#   gear_teeth: 46
#   module: 4                  # or diametral_pitch
#   face_width: 28 mm
#   material: carburized_steel # or a grade, such as AISI 8620

# mounting:
#   pinion: {style: overhung}  # overhung | straddle
#   gear: {style: straddle}
