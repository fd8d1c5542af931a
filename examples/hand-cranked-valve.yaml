title: Hand-cranked gate valve
output_torque: 300 N*m
input_speed: 30 rpm
ratio: 4
rotation: both
prime_mover: hand wheel
driven_machine: valve
peak_torque: 190 N*m   # two people on the wheel
lubrication: grease
