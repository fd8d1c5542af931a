title: Crusher drive in a small housing
power: 90 kW
input_speed: 750 rpm
ratio: 4
driven_machine: stone crusher
max_gear_diameter: 250 mm
