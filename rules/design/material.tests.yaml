- name: An ordinary spiral set is carburized and lapped
  given: {checking: false, source: custom, gear_type: spiral, pinion_torque: 150 N*m, pinion_cycles: 1000000000,
          pitch_line_speed: 40 m/s, module: 8 mm, diametral_pitch: 3.2, gear_diameter: 13 in, face_width: 2 in,
          soft_teeth: false, below_hardness_range: false, too_fast_for_accuracy: false}
  expect: {material: carburized_steel, material_quality: mq, finish: lapped, accuracy_grade: 8}
  fired: [material.carburized, material.quality, finish.lapped, finish.grade-lapped]
  not_fired: [material.through-hardened, material.unknown, material.confirm, material.usual-hardness, material.no-data,
              material.too-soft, material.hardenability, material.die-quench, material.iron-under-shock, material.soft-hypoid,
              finish.cut, finish.ground-at-speed, finish.ground-for-precision, finish.as-found, finish.needs-grinding,
              finish.stock-not-ground, finish.sources-differ, finish.grade-cut, finish.grade-ground, finish.grade-fastest,
              finish.finer-than-made, finish.too-rough-for-speed, maker.beyond-range, maker.no-cutter, maker.ground-straight,
              maker.ground-hobbed]
- name: One set that hardly works is through-hardened, and left as cut
  given: {checking: false, gear_type: straight, pinion_torque: 50 N*m, pinion_cycles: 100000, material_quality: me}
  expect: {material: through_hardened_steel, finish: cut, accuracy_grade: 9}
  fired: [material.through-hardened, finish.cut, finish.grade-cut]
  not_fired: [material.carburized, material.quality, finish.lapped, finish.grade-lapped]
- name: A large lot of the same is carburized
  given: {checking: false, pinion_torque: 50 N*m, pinion_cycles: 100000, quantity: 11}
  expect: {material: carburized_steel}
- name: An existing set of unknown material holds only if it is carburized
  given: {checking: true, source: custom, gear_type: spiral, pitch_line_speed: 45 m/s, too_fast_for_accuracy: true}
  expect: {material: carburized_steel, finish: lapped}
  fired: [material.unknown, material.confirm, finish.as-found, finish.needs-grinding, finish.too-rough-for-speed]
  not_fired: [finish.ground-at-speed]
- name: A soft iron hypoid under shock is warned of on every count
  given: {checking: true, gear_type: hypoid, material: grey_iron, soft_teeth: true, below_hardness_range: true}
  fired: [material.usual-hardness, material.too-soft, material.iron-under-shock, material.soft-hypoid]
- name: A plastic is not rated
  given: {unrated_material: nylon}
  fired: [material.no-data]
- name: A large, coarse gear needs a deep-hardening steel, a quenching die and a special maker
  given: {checking: false, source: custom, gear_type: spiral, module: 12 mm, gear_diameter: 31 in}
  fired: [material.hardenability, material.die-quench, maker.beyond-range]
- name: No cutter makes a gear above 100 in
  given: {checking: false, gear_diameter: 101 in}
  fired: [maker.no-cutter]
- name: Just above 40 m/s the teeth are ground, although Arrow would lap them
  given: {checking: false, gear_type: spiral, pitch_line_speed: 40.3 m/s, cutting: face_hobbed}
  expect: {finish: ground, accuracy_grade: 6}
  fired: [finish.ground-at-speed, finish.sources-differ, finish.grade-ground, maker.ground-hobbed]
- name: Above 50 m/s they are ground finer
  given: {checking: false, pitch_line_speed: 51 m/s}
  expect: {accuracy_grade: 5}
  fired: [finish.grade-fastest]
- name: Precise positioning needs ground teeth, which few makers put on straight gears
  given: {checking: false, gear_type: straight, precise_positioning: true}
  expect: {finish: ground}
  fired: [finish.ground-for-precision, maker.ground-straight]
- name: A lapped stock set does not serve the quietest drive, and lapping does not reach grade 6
  given: {checking: false, source: stock, type_fixed: false, finish: lapped, noise: quietest, accuracy_grade: 6}
  fired: [finish.stock-not-ground, finish.finer-than-made]
- name: A material that is only implied is listed as assumed
  given: {checking: true, source: custom, asked_material: grey_iron, implied_material: grey iron}
  fired: [material.implied]
- name: A stock set's material is its catalogue's, whatever the hardness implies
  given: {checking: true, source: stock, implied_material: carbon steel}
  not_fired: [material.implied]
