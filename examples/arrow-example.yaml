# The worked example of the Arrow catalogue (2008).
title: Arrow's worked example
power: 38 hp
input_speed: 1800 rpm
ratio: 3
prime_mover: uniform
driven_machine: uniform
