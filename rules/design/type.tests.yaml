- name: A slow drive gets straight teeth, which could run in plain bearings
  given: {pinion_speed: 500 rpm, pitch_line_speed: 2 m/s, gear_type: straight, type_fixed: false, gear_ratio: 3,
          gear_pitch_angle: 71 deg}
  expect: {preferred_type: straight}
  fired: [type.straight-when-slow, type.plain-bearings]
  not_fired: [type.spiral-at-speed, type.spiral-for-quiet, type.spiral-for-size, type.spiral-for-axles, type.zerol-to-grind,
              type.hypoid-for-offset, type.as-asked, type.too-fast-for-straight, type.too-loud, type.straight-against-advice,
              type.straight-not-quiet, type.beyond-ground-straight, type.sources-differ, type.hypoid-is-quieter,
              type.crown-gear, type.high-ratio, hypoid.offset-limit, hypoid.usual-offset, hypoid.scuffing, hypoid.side,
              hand.separating, hand.drawn-in, hand.reversing, hand.near-miter]
- name: A small pinion at 1,450 rpm gets spiral teeth, although its teeth move slowly; the sources differ there
  given: {pinion_speed: 1450 rpm, pitch_line_speed: 3 m/s, gear_type: straight, type_fixed: false}
  expect: {preferred_type: spiral}
  fired: [type.spiral-at-speed, type.sources-differ]
  not_fired: [type.straight-when-slow, type.too-fast-for-straight]
- name: Exactly 1,000 rpm and 1,000 ft/min are not yet a reason for spiral teeth
  given: {pinion_speed: 1000 rpm, pitch_line_speed: 1000 ft/min}
  expect: {preferred_type: straight}
- name: Above 5.5 m/s no source allows straight teeth
  given: {pinion_speed: 400 rpm, pitch_line_speed: 5.6 m/s, gear_type: straight, type_fixed: false}
  expect: {preferred_type: spiral}
  fired: [type.too-fast-for-straight]
  not_fired: [type.sources-differ, type.plain-bearings]
- name: Straight teeth that the user fixes are kept, with a warning
  given: {pinion_speed: 3000 rpm, pitch_line_speed: 9 m/s, gear_type: straight, type_fixed: true, noise: quiet}
  expect: {preferred_type: straight}
  fired: [type.as-asked, type.straight-against-advice, type.straight-not-quiet]
  not_fired: [type.too-fast-for-straight, type.too-loud]
- name: Ground straight teeth are known up to 15,000 ft/min
  given: {pitch_line_speed: 16000 ft/min, gear_type: straight, type_fixed: true, finish: ground}
  fired: [type.beyond-ground-straight]
  not_fired: [type.straight-against-advice]
- name: A quiet drive gets spiral teeth at any speed
  given: {pinion_speed: 100 rpm, pitch_line_speed: 1 m/s, noise: quiet, gear_type: zerol, type_fixed: false}
  expect: {preferred_type: spiral}
  fired: [type.spiral-for-quiet, type.too-loud]
- name: A gear beyond the straight-tooth machines is spiral
  given: {pitch_line_speed: 1 m/s, gear_diameter: 29 in}
  expect: {preferred_type: spiral}
  fired: [type.spiral-for-size]
- name: An axle is spiral
  given: {pitch_line_speed: 1 m/s, automotive: true}
  fired: [type.spiral-for-axles]
- name: A slow drive that must be ground is Zerol
  given: {pitch_line_speed: 1 m/s, precise_positioning: true}
  expect: {preferred_type: zerol}
  fired: [type.zerol-to-grind]
- name: The quietest fast drive hears of hypoids
  given: {pitch_line_speed: 9 m/s, noise: quietest, gear_type: spiral}
  fired: [type.hypoid-is-quieter]
- name: A crown gear is not rated, and a very high ratio is doubted
  given: {gear_pitch_angle: 90 deg, gear_ratio: 12}
  fired: [type.crown-gear, type.high-ratio]
- name: An offset makes a hypoid, which may take a quarter of its diameter
  given: {offset: 30 mm, gear_type: hypoid, offset_share: 25 %}
  expect: {preferred_type: hypoid, most_offset_share: 25 %}
  fired: [type.hypoid-for-offset, hypoid.offset-limit, hypoid.scuffing, hypoid.side]
  not_fired: [hypoid.offset-limit-heavy, hypoid.offset-too-large, hypoid.usual-offset]
- name: Under heavy shock it may take an eighth
  given: {offset: 30 mm, gear_type: hypoid, offset_share: 13 %, driven_class: heavy_shock}
  fired: [hypoid.offset-limit-heavy, hypoid.offset-too-large]
- name: A hypoid that is asked for without an offset gets the usual one
  given: {asked_type: hypoid, gear_type: hypoid}
  expect: {usual_offset_share: 10 %}
  fired: [hypoid.usual-offset]
- name: The concave flank pushes the pinion out of mesh, though near 1:1 the gear is drawn in
  given: {gear_type: spiral, concave_flank_loaded: true, gear_thrust_separates: false}
  fired: [hand.separating, hand.near-miter]
  not_fired: [hand.drawn-in]
- name: The convex flank draws it in
  given: {gear_type: spiral, concave_flank_loaded: false}
  fired: [hand.drawn-in]
- name: A reversing drive loads both flanks, whatever the hand
  given: {gear_type: spiral, concave_flank_loaded: false, rotation: both}
  fired: [hand.reversing]
  not_fired: [hand.drawn-in]
