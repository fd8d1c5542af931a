title: Rotary mower gearbox
power: 30 hp
input_speed: 540 rpm
output_speed: 800 rpm
prime_mover: tractor PTO
driven_machine: rotary mower
peak_torque: 9000 lbf*in   # the shear bolt
outdoors: yes
quantity: 200
