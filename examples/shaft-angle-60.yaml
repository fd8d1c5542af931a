title: Angle drive at 60°
power: 11 kW
input_speed: 960 rpm
ratio: 2
shaft_angle: 60 deg
prime_mover: electric motor
driven_machine: screw feeder
