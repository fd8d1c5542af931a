- name: A drive without symptoms gets none of their checks
  given: {tooth_type: spiral}
  not_fired: [symptom.whine-on-drive, symptom.whine-on-coast, symptom.rumble, symptom.knock, symptom.once-a-turn,
              symptom.clunk, symptom.vibration, symptom.vibration-oil, symptom.heat-preload, symptom.heat-oil,
              symptom.too-tight, symptom.scuffing, symptom.pitting, symptom.breakage, symptom.breakage-overload,
              symptom.breakage-at-heel, symptom.breakage-at-toe, symptom.worn-step, symptom.even-wear,
              symptom.heel-under-load]

- {name: Whine under drive may be the oil, given: {whine_on_drive: yes}, fired: [symptom.whine-on-drive]}
- {name: Whine on coast is the pinion's bearings, given: {whine_on_coast: yes}, expect: {check_preload: yes}, fired: [symptom.whine-on-coast]}
- {name: A steady rumble is the bearings, given: {rumble: yes}, expect: {check_preload: yes}, fired: [symptom.rumble]}
- {name: A knock stops the drive, given: {knock: yes}, expect: {inspect_teeth: yes}, fired: [symptom.knock]}
- {name: Noise once a turn is runout, given: {noise_once_a_turn: yes}, expect: {check_runout: yes}, fired: [symptom.once-a-turn]}
- {name: A clunk may lie outside the mesh, given: {clunk: yes}, fired: [symptom.clunk]}
- {name: Vibration alone moves no shim, given: {vibration: yes}, expect: {pinion_move: null}, fired: [symptom.vibration, symptom.vibration-oil]}
- {name: Heat is preload or oil or tight teeth, given: {heat: yes}, fired: [symptom.heat-preload, symptom.heat-oil, symptom.too-tight]}
- {name: Scuffing is the oil or tight teeth, given: {scuffing: yes}, fired: [symptom.scuffing, symptom.too-tight]}
- {name: Pitting calls for a rating, given: {pitting: yes}, expect: {check_rating: yes}, fired: [symptom.pitting]}
- {name: A worn step is the pinion's depth, given: {worn_step: yes}, fired: [symptom.worn-step]}
- {name: Even wear is the oil, given: {even_wear: yes}, fired: [symptom.even-wear]}
- {name: A mark that runs off under load is not shimmed, given: {heel_under_load: yes}, expect: {verdict: not_by_shims}, fired: [symptom.heel-under-load]}

- name: A set that is broken at the heel is replaced, and not shimmed
  given: {breakage_at_heel: yes, height: tip}
  expect: {pinion_move: null, verdict: not_by_shims}
  fired: [symptom.breakage, symptom.breakage-overload, symptom.breakage-at-heel]

- name: Breakage at the toe points to the shaft angle
  given: {breakage_at_toe: yes}
  fired: [symptom.breakage, symptom.breakage-at-toe]
