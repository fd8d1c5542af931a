- name: An inquiry that says nothing of its duty gets the cautious defaults
  given: {checking: false}
  expect: {life: 20000 h, hours_per_day: 10 h, prime_mover_class: uniform, driven_class: medium_shock, ratio_tolerance: 3 %,
           shaft_angle: 90 deg, offset: 0 mm, rotation: cw, reversing: false, quantity: 1, noise: ordinary, reliability: 99 %}
  fired: [duty.life, duty.hours, duty.prime-mover, duty.driven-machine, duty.ratio-tolerance, duty.right-angle,
          duty.axes-meet, duty.rotation, duty.one-way, duty.no-peak, duty.quantity, duty.noise, duty.no-envelope,
          duty.reliability]
  not_fired: [duty.machine-life, duty.miter-is-exact, duty.reversing, duty.reversals, duty.rare-peak, duty.long-peak,
              duty.short-peak, duty.application-factor, duty.heavy-shock, duty.field-factor]
- name: What the user says replaces every default
  given: {checking: false, life: 500 h, hours_per_day: 24 h, prime_mover_class: light_shock, driven_class: uniform,
          ratio_tolerance: 0 %, shaft_angle: 60 deg, offset: 20 mm, rotation: ccw, quantity: 50, noise: quiet,
          reliability: 90 %, max_gear_diameter: 300 mm, peak_torque: 900 N*m, peak_cycles: 10}
  expect: {life: 500 h, reversing: false}
  not_fired: [duty.life, duty.hours, duty.prime-mover, duty.driven-machine, duty.ratio-tolerance, duty.right-angle,
              duty.axes-meet, duty.rotation, duty.no-peak, duty.quantity, duty.noise, duty.no-envelope, duty.reliability,
              duty.rare-peak]
- name: A seasonal machine brings its own, shorter life
  given: {machine_life: 3000 h}
  expect: {life: 3000 h}
  fired: [duty.machine-life]
- name: A vague name is taken at its roughest, and the report says so
  given: {prime_mover_vague: true, prime_mover_class: heavy_shock, driven_machine_vague: true, driven_class: heavy_shock,
          driven_class_estimated: true, table_factor: 2.25}
  fired: [duty.vague-prime-mover, duty.vague-driven-machine, duty.estimated-class, duty.application-factor, duty.heavy-shock]
- name: A clear name needs no remark
  given: {prime_mover_vague: false, driven_machine_vague: false, driven_class_estimated: false, table_factor: 1, increaser: false}
  not_fired: [duty.vague-prime-mover, duty.vague-driven-machine, duty.estimated-class, duty.increaser]
- name: A factor from the field makes the machines' classes needless
  given: {service_factor: 1.5, increaser: true}
  fired: [duty.field-factor]
  not_fired: [duty.prime-mover, duty.driven-machine, duty.increaser]
- name: A speed increaser adds to the table's factor
  given: {increaser: true, table_factor: 1}
  fired: [duty.increaser]
- name: A miter drive keeps its ratio exactly
  given: {checking: false, gear_ratio: 1}
  expect: {ratio_tolerance: 0 %}
  fired: [duty.miter-is-exact]
- name: A drive that turns both ways reverses its load, as often as can be
  given: {rotation: both}
  expect: {reversing: true}
  fired: [duty.reversing, duty.reversals]
  not_fired: [duty.one-way]
- name: A load that reverses in a drive that turns one way counts too
  given: {rotation: cw, reversals: 100}
  expect: {reversing: true}
- name: Several steps are added up, and a hypoid's losses are mentioned
  given: {duty_steps: 2, load_at_output: true, gear_type: hypoid}
  fired: [duty.cycle, duty.losses]
- name: One step is no duty cycle
  given: {duty_steps: 1, load_at_output: true, gear_type: spiral}
  not_fired: [duty.cycle, duty.losses]
- name: A peak of unknown duration is rare, and half of it sizes a stock set
  given: {peak_torque: 900 N*m}
  expect: {peak_cycles: 1000, peak_share: 0.5}
  fired: [duty.rare-peak, duty.short-peak]
- name: Exactly ten million cycles is still a brief peak
  given: {peak_torque: 900 N*m, peak_cycles: 10000000}
  expect: {peak_share: 0.5}
- name: A peak that lasts longer is the load itself
  given: {peak_torque: 900 N*m, peak_cycles: 10000001}
  expect: {peak_share: 1}
  fired: [duty.long-peak]
