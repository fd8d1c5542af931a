- name: A custom spiral set that meets its targets draws no warning
  given: {checking: false, source: custom, gear_type: spiral, pitting_safety: 1.15, bending_safety: 1.625, iso_holds: true,
          agma_holds: true, peak_pitting_safety: 1, peak_bending_safety: 1.3, outside_diameter: 200 mm,
          max_gear_diameter: 200 mm, module: 1 mm, mean_spiral_angle: 45 deg, face_normal_modules: 13, resonance_ratio: 0.75,
          pitch_line_speed: 10 m/s, pinion_speed: 1500 rpm}
  expect: {pitting_floor: 1, bending_floor: 1.3, pitting_target: 1.15, bending_target: 1.625, mounting_factor: 1.1}
  fired: [safety.pitting-floor, safety.root-floor, safety.usual-reliability, safety.pitting-reserve, safety.root-reserve,
          pitting.none, factor.one-overhung]
  not_fired: [safety.root-floor-straight, safety.high-reliability, safety.highest-reliability, safety.reliable-flanks,
              safety.beyond-the-data, safety.own-pitting, safety.own-root, safety.below-one, safety.short-reserve,
              pitting.some, pitting.hardly-turns, pitting.ignored, pitting.ignored-at-once, verdict.pits, verdict.breaks,
              verdict.peak-dents, verdict.peak-breaks, verdict.too-large, verdict.agma-stricter, verdict.agma-milder,
              factor.both-straddled, factor.both-overhung, range.poor-lubrication, range.wear-not-rated, range.fine-pitch,
              range.by-experience, range.long-teeth, range.straight-sharing, range.resonance, range.above-resonance,
              range.scuffing, range.too-fast, range.slow-wear]
- name: Straight teeth need more root safety, and fail just below each floor
  given: {checking: true, gear_type: straight, pitting_safety: 0.999, bending_safety: 1.499, peak_pitting_safety: 0.999,
          peak_bending_safety: 1.499, iso_holds: false, agma_holds: true, outside_diameter: 201 mm, max_gear_diameter: 200 mm,
          pinion_style: overhung, gear_style: overhung}
  expect: {bending_floor: 1.5, mounting_factor: 1.25}
  fired: [safety.root-floor-straight, verdict.pits, verdict.breaks, verdict.peak-dents, verdict.peak-breaks, verdict.too-large,
          verdict.agma-milder, factor.both-overhung, range.straight-sharing]
  not_fired: [safety.root-floor, safety.pitting-reserve, safety.root-reserve, factor.one-overhung]
- name: One failure in a thousand raises both floors
  given: {gear_type: spiral, reliability: 99.9 %, pinion_style: straddle, gear_style: straddle}
  expect: {bending_floor: 1.625, pitting_floor: 1.12, mounting_factor: 1.05}
  fired: [safety.high-reliability, safety.reliable-flanks, factor.both-straddled]
  not_fired: [safety.usual-reliability, safety.pitting-floor]
- name: The data end at one in ten thousand
  given: {gear_type: spiral, reliability: 99.999 %}
  expect: {bending_floor: 1.95, pitting_floor: 1.22}
  fired: [safety.highest-reliability, safety.beyond-the-data]
- name: The user's least safeties replace both floor and target
  given: {checking: false, source: custom, gear_type: spiral, min_pitting_safety: 0.9, min_bending_safety: 2, pitting: some}
  expect: {pitting_floor: 0.9, pitting_target: 0.9, bending_floor: 2, bending_target: 2}
  fired: [safety.own-pitting, safety.own-root, safety.below-one, pitting.some]
  not_fired: [pitting.none]
- name: A fixed size that holds without the reserve is warned of, and so is a stricter second opinion
  given: {checking: false, source: custom, gear_type: spiral, pitting_safety: 1.05, iso_holds: true, agma_holds: false}
  fired: [safety.short-reserve, verdict.agma-stricter]
- name: Pitting that is accepted is no failure, but its life is told
  given: {pitting: ignored, pitting_safety: 0.8, pitting_life: 300 h}
  fired: [pitting.ignored]
  not_fired: [verdict.pits]
- name: Flanks beyond their static strength pit at once
  given: {pitting: ignored, pitting_safety: 0.4, pitting_life: 0 h}
  fired: [pitting.ignored-at-once]
- name: Gears that hardly turn may be sized for the root
  given: {pinion_speed: 30 rpm, pinion_cycles: 2000000, pitch_line_speed: 0.1 m/s, soft_teeth: true, lubrication: grease}
  expect: {film_allowance: 0.9}
  fired: [pitting.hardly-turns, range.slow-wear, range.poor-lubrication, range.wear-not-rated]
- name: Each edge of the method's range is named
  given: {source: custom, module: 0.5 mm, mean_spiral_angle: 46 deg, face_normal_modules: 14, resonance_ratio: 1,
          pitch_line_speed: 60 m/s}
  fired: [range.fine-pitch, range.by-experience, range.long-teeth, range.resonance, range.scuffing]
- name: Far beyond it nothing is recommended
  given: {resonance_ratio: 2, pitch_line_speed: 151 m/s}
  fired: [range.above-resonance, range.too-fast]
