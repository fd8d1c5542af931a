title: Reversing winch
ratio: 4
rotation: both
reversals: 200000
prime_mover: hydraulic motor
driven_machine: winch
life: 6300 h
duty_cycle:
  - {share: 60 %, input_torque: 250 N*m, input_speed: 700 rpm}
  - {share: 30 %, input_torque: 500 N*m, input_speed: 500 rpm}
  - {share: 10 %, input_torque: 750 N*m, input_speed: 300 rpm}
peak_torque: 1400 N*m
peak_cycles: 5000
