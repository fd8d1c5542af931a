title: Water turbine to generator
power: 45 kW
input_speed: 600 rpm
output_speed: 1500 rpm
prime_mover: water turbine
driven_machine: generator
hours_per_day: 24
life: 80000 h
