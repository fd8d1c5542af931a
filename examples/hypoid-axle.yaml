title: Light-vehicle axle
ratio: 41/11
ratio_tolerance: 1 %
offset: 30 mm
automotive: yes
prime_mover: multi-cylinder engine
driven_machine: uniform
life: 3000 h
duty_cycle:
  - {share: 80 %, input_torque: 90 N*m, input_speed: 2800 rpm}
  - {share: 18 %, input_torque: 220 N*m, input_speed: 1800 rpm}
  - {share: 2 %, input_torque: 480 N*m, input_speed: 700 rpm}
peak_torque: 1100 N*m
quantity: 5000
