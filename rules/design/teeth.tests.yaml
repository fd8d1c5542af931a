- name: A sound custom spiral set draws no warning
  given: {checking: false, source: custom, gear_type: spiral, gear_ratio: 3, hunting: true, undercut_margin: 0, top_land: 0.3,
          face_share: 30 %, face_modules: 10, face_contact_ratio: 1.25, thickness_modification: 0.02, cutter_radius: 76.2 mm,
          deeper_at_toe: false, tool_tip_fits: true, backlash_allowance: 0.15 mm, most_assembly_backlash: 0.15 mm}
  expect: {least_pinion_teeth: 12, most_face_share: 30 %, most_face_modules: 10, pressure_angle: 20 deg, spiral_angle: 35 deg,
           least_face_contact_ratio: 1.25, cutting: face_milled, taper: duplex, profile_crowning: high}
  fired: [teeth.least, teeth.hunting, teeth.top-land, teeth.balanced, face.limit, angle.pressure, angle.spiral, angle.overlap,
          cutter.face-milled, cutter.standard, taper.duplex, taper.crowning, taper.crowned]
  not_fired: [teeth.least-zerol, teeth.axle-low-ratio, teeth.high-ratio, teeth.fewest-spiral, teeth.common-factor,
              teeth.cannot-mesh, teeth.no-hypoid-cones, teeth.undercut, teeth.slight-undercut, teeth.pointed, teeth.off-defaults,
              teeth.type-unknown, teeth.usual-shift, teeth.equal-thickness, teeth.backlash-sources, face.limit-zerol,
              face.too-wide, face.wide-stock, angle.hypoid, angle.overlap-quiet, angle.overlap-fast, angle.little-overlap,
              angle.stock-too-loud, cutter.unknown, cutter.too-small, cutter.edge-too-round, taper.standard, taper.tilted,
              taper.uniform, taper.crowning-axle, taper.uncrowned]
- name: An existing straight set is taken as usually made, and its faults are named
  given: {checking: true, source: custom, gear_type: straight, hunting: false, finish: lapped, undercut_margin: -0.2,
          top_land: 0.2, face_share: 35 %, profile_shift: 0.4, pressure_angle: 14.5 deg, crowned: false,
          profile_crowning: low, tool_tip_fits: false}
  expect: {taper: standard}
  fired: [teeth.common-factor, teeth.undercut, teeth.pointed, teeth.type-unknown, teeth.usual-shift, teeth.equal-thickness,
          face.too-wide, taper.standard, taper.uncrowned, cutter.edge-too-round]
  not_fired: [teeth.least, teeth.hunting, teeth.top-land, teeth.balanced, angle.pressure, angle.spiral, angle.overlap,
              cutter.face-milled, cutter.standard, taper.duplex, taper.crowning, taper.crowned]
- name: A Zerol pinion has 13 teeth or more, and a narrower face
  given: {checking: false, source: custom, gear_type: zerol, face_share: 28 %, undercut_margin: -0.05}
  expect: {least_pinion_teeth: 13, most_face_share: 25 %}
  fired: [teeth.least-zerol, face.limit-zerol, face.too-wide, teeth.slight-undercut]
  not_fired: [face.limit, teeth.undercut]
- name: A hypoid axle has fewer teeth and less crowning
  given: {checking: false, source: custom, gear_type: hypoid, automotive: true, gear_ratio: 3.7}
  expect: {least_pinion_teeth: 9, profile_crowning: low, taper: tilted_root_line}
  fired: [teeth.axle-low-ratio, angle.hypoid, taper.tilted, taper.crowning-axle]
- name: A very high ratio, or short room, allows few teeth
  given: {checking: false, source: custom, gear_type: spiral, gear_ratio: 11, max_gear_diameter: 200 mm, off_defaults: few teeth}
  expect: {least_pinion_teeth: 7, fewest_pinion_teeth: 6}
  fired: [teeth.high-ratio, teeth.fewest-spiral, teeth.off-defaults]
- name: Teeth that cannot mesh are not rated
  given: {unratable: true, gear_type: straight}
  fired: [teeth.cannot-mesh]
- name: Nor is a hypoid without cones
  given: {unratable: true, gear_type: hypoid}
  fired: [teeth.no-hypoid-cones]
- name: Where the handbook's allowance exceeds the catalogues' backlash, the report says so
  given: {checking: false, source: custom, backlash_allowance: 0.2 mm, most_assembly_backlash: 0.18 mm}
  fired: [teeth.backlash-sources]
- name: A wide stock set gets a note, not a warning; but too little overlap rules it out of a quiet drive
  given: {source: stock, gear_type: spiral, face_modules: 11, noise: quiet, type_fixed: false, face_contact_ratio: 1.4,
          cutter_radius: 95 mm}
  expect: {least_face_contact_ratio: 1.5}
  fired: [face.wide-stock, angle.overlap-quiet, angle.stock-too-loud, cutter.unknown]
  not_fired: [face.too-wide, angle.little-overlap]
- name: A fast set overlaps by two pitches
  given: {source: custom, gear_type: spiral, pitch_line_speed: 41 m/s, face_contact_ratio: 1.9, deeper_at_toe: true}
  expect: {least_face_contact_ratio: 2}
  fired: [angle.overlap-fast, angle.little-overlap, cutter.too-small]
- name: Face-hobbed teeth have uniform depth
  given: {gear_type: spiral, cutting: face_hobbed}
  expect: {taper: uniform}
  fired: [taper.uniform]
- name: A hand that is given for straight teeth is not dropped in silence
  given: {gear_type: straight, idle_keys: gears.pinion_hand}
  fired: [teeth.idle-keys]
- name: Straight teeth with only keys that apply draw no such warning
  given: {gear_type: straight}
  not_fired: [teeth.idle-keys]
