title: Conveyor head drive
power: 7.5 kW
input_speed: 1450 rpm
ratio: 3
prime_mover: electric motor
driven_machine: belt conveyor, even feed
hours_per_day: 16
life: 40000 h
