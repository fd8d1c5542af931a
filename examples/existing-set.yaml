# For "bevel-advisor check".
title: Mixer drive after a motor upgrade
power: 30 kW
input_speed: 1200 rpm
prime_mover: electric motor
driven_machine: light_shock
gears:
  type: spiral
  pinion_teeth: 14
  gear_teeth: 39
  module: 4.5
  face_width: 25 mm
  material: AISI 8620
  finish: lapped
