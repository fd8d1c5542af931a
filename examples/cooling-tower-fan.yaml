title: Cooling-tower fan drive
power: 55 kW
input_speed: 1480 rpm
ratio: 5.5
prime_mover: electric motor
driven_machine: cooling-tower fan
hours_per_day: 24
life: 100000 h
outdoors: yes
noise: quiet
