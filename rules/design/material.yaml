# Material, finish and accuracy, and what a maker can cut.
- id: material.carburized
  when: {checking: false}
  then: {material: carburized_steel}
  priority: -1
  reason: Carburized steel carries the most load and wears least, so it gives the smallest set.
  source: {ref: handbook, at: §11.4.11 and Table 11.1}

- id: material.through-hardened
  when:
    checking: false
    quantity: {at_most: 10}
    max_gear_diameter: {known: false}
    noise: ordinary
    precise_positioning: false
    offset: 0 mm
    any: [{pinion_torque: {at_most: 0.5 N*m}}, {pinion_cycles: {at_most: 1000000}, pinion_torque: {at_most: 300 N*m}}]
  then: {material: through_hardened_steel}
  priority: 1
  reason: >-
    For a small lot that works this little, through-hardened steel will do. It is cut after its heat treatment, so it
    does not distort and needs no finishing.
  source: {ref: handbook, at: §11.4.11}

- id: material.unknown
  kind: assumption
  when: {checking: true, source: custom, asked_material: {known: false}}
  then: {material: carburized_steel, assumed_material: carburized steel}
  priority: -1
  reason: The teeth are of carburized steel.
  source: {ref: own-judgement}

- id: material.confirm
  kind: warning
  when: {checking: true, source: custom, asked_material: {known: false}}
  reason: >-
    The material is not given, and this verdict holds only for carburized steel. Unhardened teeth carry about an eighth as
    much; a file bites into them, and skates on hard ones.
  source: {ref: own-judgement}

- id: material.implied
  kind: assumption
  when: {source: custom, implied_material: {known: true}}
  reason: >-
    The material is not named for both members. From the hardness, or from the mate, it is taken as
    {{ implied_material }}.
  source: {ref: own-judgement}

- id: material.quality
  kind: assumption
  then: {material_quality: mq}
  priority: -1
  reason: The material and its heat treatment are of ordinary industrial quality. Certified quality (ME) allows a smaller set.
  source: {ref: iso-6336, at: part 5}

- id: material.usual-hardness
  kind: assumption
  when: {checking: true, soft_teeth: true, asked_hardness: {known: false}}
  reason: The teeth have the usual hardness of their material. Softer ones carry less.
  source: {ref: own-judgement}

- id: material.no-data
  kind: rejection
  when: {unrated_material: {known: true}}
  reason: Neither rating method has strength data for "{{ unrated_material }}", so nothing is rated in it. Ask its supplier.
  source: {ref: iso-10300, at: scope}

- id: material.too-soft
  kind: warning
  when: {below_hardness_range: true}
  reason: The hardness is below the range of the strength data. The limits were carried on downward, and are only an estimate.
  source: {ref: iso-6336, at: part 5}

- id: material.hardenability
  kind: advice
  when: {checking: false, source: custom, material: carburized_steel, module: {above: 8 mm}}
  reason: Teeth this thick need a steel that hardens deeply, such as AISI 4820 or 18CrNiMo7-6, for the core to reach its hardness.
  source: {ref: handbook, at: §11.4.11}

- id: material.die-quench
  kind: advice
  when: {checking: false, source: custom, material: carburized_steel, gear_diameter: {at_least: 14 in}}
  reason: A ring gear this large should be quenched in a die, to keep it flat and round.
  source: {ref: arrow-2008, at: Arrow-Stan standard ratios}

- id: material.iron-under-shock
  kind: warning
  when: {material: grey_iron, driven_class: {in: [medium_shock, heavy_shock]}}
  reason: Grey iron wears well but is brittle, and one blow can break a tooth. Under shock, use nodular iron or steel.
  source: {ref: own-judgement}

- id: material.soft-hypoid
  kind: warning
  when: {gear_type: hypoid, soft_teeth: true}
  reason: Soft hypoid teeth slide enough to scuff and wear, which is not rated. Harden both members.
  source: {ref: own-judgement}

- id: finish.cut
  then: {finish: cut}
  priority: -1
  reason: The teeth are neither lapped nor ground, as is usual for straight teeth, and for teeth that no quench has distorted.
  source: {ref: arrow-2008, at: Range of sizes}

- id: finish.lapped
  when: {gear_type: {is_not: straight}, material: {in: [carburized_steel, induction_hardened_steel]}}
  then: {finish: lapped}
  priority: 1
  reason: >-
    Hardened teeth like these are usually lapped as a pair, which costs less than grinding and serves all but
    the highest speeds. These run at {{ pitch_line_speed }}.
  source: {ref: arrow-2008, at: Rating data}

- id: finish.ground-at-speed
  when: {checking: false, pitch_line_speed: {above: 40 m/s}}
  then: {finish: ground}
  priority: 3
  reason: At {{ pitch_line_speed }} the teeth must be ground, which removes the distortion of hardening.
  source: {ref: usage-precautions, at: item 3}

- id: finish.ground-for-precision
  when: {checking: false, any: [{noise: quietest}, {precise_positioning: true}]}
  then: {finish: ground}
  priority: 2
  reason: Grinding gives the truest tooth spacing, and so the least noise and the least error of position.
  source: {ref: arrow-2008, at: Ground tooth gears}

- id: finish.as-found
  kind: assumption
  when: {checking: true, source: custom}
  then: {asked_finish: {fact: finish}}
  reason: The teeth are {{ finish }}, of accuracy grade {{ accuracy_grade }}. Ground teeth would carry more.
  source: {ref: own-judgement}

- id: finish.needs-grinding
  kind: warning
  when: {finish: {is_not: ground}, pitch_line_speed: {above: 40 m/s}}
  reason: At {{ pitch_line_speed }} the teeth should be ground, and these are {{ finish }}.
  source: {ref: usage-precautions, at: item 3}

- id: finish.stock-not-ground
  kind: rejection
  when:
    source: stock
    type_fixed: false
    finish: {is_not: ground}
    any: [{pitch_line_speed: {above: 40 m/s}}, {noise: quietest}, {precise_positioning: true}]
  reason: Its teeth are {{ finish }}, and this drive needs ground ones.
  source: {ref: arrow-2008, at: Ground tooth gears}

- id: finish.sources-differ
  kind: note
  when: {pitch_line_speed: {above: 40 m/s, at_most: 8000 ft/min}}
  reason: Arrow would still lap these teeth, up to 8,000 ft/min; the lower limit of 40 m/s is followed here.
  source: {ref: arrow-2008, at: Ground tooth gears}

- id: finish.grade-cut
  when: {finish: cut}
  then: {accuracy_grade: 9}
  priority: -1
  reason: Teeth as cut are taken to reach ISO 17485 grade {{ accuracy_grade }}, about AGMA quality 8.
  source: {ref: practice-unconfirmed}

- id: finish.grade-lapped
  when: {finish: lapped}
  then: {accuracy_grade: 8}
  priority: -1
  reason: Lapped teeth reach AGMA quality 9, about ISO 17485 grade {{ accuracy_grade }}.
  source: {ref: arrow-2008, at: Rating data}

- id: finish.grade-ground
  when: {finish: ground}
  then: {accuracy_grade: 6}
  priority: -1
  reason: Ground teeth reach AGMA quality 11, about ISO 17485 grade {{ accuracy_grade }}.
  source: {ref: arrow-2008, at: Rating data}

- id: finish.grade-fastest
  when: {checking: false, finish: ground, pitch_line_speed: {above: 50 m/s}}
  then: {accuracy_grade: 5}
  priority: 1
  reason: AGMA quality 11 serves up to 50 m/s, so these teeth are ground finer, to ISO 17485 grade {{ accuracy_grade }}.
  source: {ref: agma-2003}

- id: finish.finer-than-made
  kind: warning
  when: {checking: false, any: [{finish: {is_not: ground}, accuracy_grade: {below: 7}}, {accuracy_grade: {below: 4}}]}
  reason: Accuracy grade {{ accuracy_grade }} is finer than makers usually reach with {{ finish }} teeth. Confirm it with yours.
  source: {ref: arrow-2008, at: Range of sizes}

- id: finish.too-rough-for-speed
  kind: warning
  when: {too_fast_for_accuracy: true}
  reason: AGMA 2003 does not allow {{ pitch_line_speed }} for teeth of this accuracy. Ask for a finer grade.
  source: {ref: agma-2003}

- id: maker.beyond-range
  kind: warning
  when:
    checking: false
    source: custom
    any:
      - {gear_type: {in: [spiral, hypoid]}, gear_diameter: {above: 30 in}}
      - {gear_type: {in: [spiral, hypoid]}, face_width: {above: 5 in}}
      - {gear_type: zerol, gear_diameter: {above: 22 in}}
      - {gear_type: zerol, face_width: {above: 4 in}}
      - {gear_type: straight, gear_diameter: {above: 28 in}}
      - {gear_type: straight, face_width: {above: 6 in}}
      - {gear_type: straight, diametral_pitch: {below: 2.5}}
      - diametral_pitch: {below: 1.5}
      - diametral_pitch: {above: 48}
  reason: >-
    A {{ gear_type }} gear of {{ gear_diameter }}, with a face of {{ face_width }} and a module of {{ module }}, is outside
    what a typical specialist cuts. Find a maker before you design round it.
  source: {ref: arrow-2008, at: Range of sizes}

- id: maker.no-cutter
  kind: rejection
  when: {checking: false, gear_diameter: {above: 100 in}}
  reason: Its gear would be {{ gear_diameter }} across, and the standard cutters end at 100 in (2,540 mm).
  source: {ref: handbook, at: Table 11.3}

- id: maker.ground-straight
  kind: warning
  when: {checking: false, gear_type: straight, finish: ground}
  reason: Few makers grind straight teeth. Zerol teeth do the same work, and are ground on common machines.
  source: {ref: handbook, at: §11.4.2}

- id: maker.ground-hobbed
  kind: warning
  when: {checking: false, cutting: face_hobbed, finish: ground}
  reason: A grinding wheel cannot follow face-hobbed teeth. Have them hard-cut to the same accuracy, or face-milled.
  source: {ref: practice-unconfirmed}
