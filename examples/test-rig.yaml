title: High-speed test rig
power: 250 kW
input_speed: 15000 rpm
ratio: 2
prime_mover: electric motor
driven_machine: dynamometer
life: 5000 h
