# Likely causes and checks for what is heard, felt or found on the teeth. None needs a pattern.
- id: symptom.whine-on-drive
  kind: advice
  when: {whine_on_drive: true}
  then: {check_oil: true}
  reason: >-
    Whine under drive from a newly built set points to its setting, so the backlash and the pattern on the loaded flank
    come first. If the drive used to be quiet, suspect wear, overload or poor oil: check the oil's level, grade and debris.
  source: {ref: driveline-noise}

- id: symptom.whine-on-coast
  kind: advice
  when: {whine_on_coast: true}
  then: {check_preload: true, open_question: true}
  reason: >-
    Whine only on coast points to loose or worn pinion bearings. Check the pinion's end float and turning torque first,
    and then the pattern on the coast flank.
  source: {ref: driveline-noise}

- id: symptom.rumble
  kind: advice
  when: {rumble: true}
  then: {check_preload: true}
  reason: >-
    A rumble or hum that does not change with the load comes from the bearings or the oil, and not from the mesh.
    Feel each bearing for play and roughness, and look at the oil's level and for debris.
  source: {ref: driveline-noise}

- id: symptom.knock
  kind: advice
  when: {knock: true}
  then: {inspect_teeth: true, open_question: true}
  reason: >-
    A regular knock means a broken or nicked tooth. Stop the drive, and look at every tooth.
    Once in each turn of the pinion, it is on the pinion; once in each turn of the gear, on the gear.
  source: {ref: driveline-noise}

- id: symptom.once-a-turn
  kind: advice
  when: {noise_once_a_turn: true}
  then: {check_runout: true, precondition_open: true}
  reason: >-
    Noise that swells and fades once a turn points to runout or loose gear bolts.
    Check the bolts, and measure the backlash at four places round the gear.
  source: {ref: axle-manuals}

- id: symptom.clunk
  kind: advice
  when: {clunk: true}
  then: {check_drive_train: true}
  reason: >-
    A clunk on reversal is too much backlash, or a loose key, spline or coupling.
    Compare the backlash at the teeth with the play at the shafts: any difference lies outside the mesh.
  source: {ref: driveline-noise}

- id: symptom.vibration
  kind: advice
  when: {vibration: true}
  then: {check_foundation: true}
  reason: >-
    Vibration alone is no reason to change a shim. Check the foundation, its bolts and the couplings' alignment.
    Judge the mesh only from a fresh mark on clean teeth, since an old running mark does not show today's contact.
  source: {ref: own-judgement}

- id: symptom.vibration-oil
  kind: advice
  when: {vibration: true}
  then: {check_oil: true}
  reason: See that the oil reaches the mesh through clear nozzles, is of the right viscosity, and holds no water.
  source: {ref: own-judgement}

- id: symptom.heat-preload
  kind: advice
  when: {heat: true}
  then: {check_preload: true}
  reason: Too much preload makes heat. Measure the turning torque of each shaft.
  source: {ref: practice-unconfirmed}

- id: symptom.heat-oil
  kind: advice
  when: {heat: true}
  then: {check_oil: true}
  reason: Too much oil heats a drive, as does too little, or the wrong grade. If the oil is right, suspect overload.
  source: {ref: practice-unconfirmed}

- id: symptom.too-tight
  kind: advice
  when: {any: [{heat: true}, {scuffing: true}], backlash: {known: false}}
  then: {measure_backlash: true}
  reason: Teeth that are set too tight run hot and scuff. Find the tightest point of the mesh, and measure there.
  source: {ref: arrow-2008, at: Backlash}

- id: symptom.scuffing
  kind: advice
  when: {scuffing: true}
  then: {check_oil: true, open_question: true}
  reason: >-
    Scuffing comes from too little backlash, contact on an edge, or oil without an extreme-pressure additive,
    which hypoid teeth always need.
  source: {ref: practice-unconfirmed}

- id: symptom.pitting
  kind: advice
  when: {pitting: true}
  then: {check_rating: true, open_question: true}
  reason: >-
    Pitting across the whole face means overload or thin oil: rate the set against its duty. Pitting at one end or edge
    means misalignment: read the pitted zone as the pattern under load.
  source: {ref: practice-unconfirmed}

- id: symptom.breakage
  kind: advice
  when: {any: [{breakage: true}, {breakage_at_heel: true}, {breakage_at_toe: true}]}
  then: {replace_pair: true, stop: true, beyond_shims: true}
  reason: >-
    Do not run a set with a broken tooth. Replace pinion and gear as a matched pair, flush out the fragments, and inspect
    the bearings. Find the cause first, or the new pair will go the same way.
  source: {ref: axle-manuals}

- id: symptom.breakage-overload
  kind: advice
  when: {any: [{breakage: true}, {breakage_at_heel: true}]}
  then: {check_rating: true}
  reason: Shock and overload break teeth. Rate the set against its duty, with its peak torque.
  source: {ref: practice-unconfirmed}

- id: symptom.breakage-at-heel
  kind: advice
  when: {breakage_at_heel: true}
  then: {check_stiffness: true}
  reason: >-
    Teeth break at the heel when the load is carried there: from too much backlash, a mounting that yields,
    too small a shaft angle or an error of offset.
  source: {ref: practice-unconfirmed}

- id: symptom.breakage-at-toe
  kind: advice
  when: {breakage_at_toe: true}
  then: {check_shaft_angle: true}
  reason: >-
    Teeth break at the toe when the load is carried there: from too little backlash, too large a shaft angle
    or an error of offset.
  source: {ref: practice-unconfirmed}

- id: symptom.worn-step
  kind: advice
  when: {worn_step: true}
  then: {check_mounting_distance: true}
  reason: >-
    A step worn at the root of the gear's teeth means that the pinion ran too far in; wear at their tips, too far out.
    A stepped set is noisy in any other position, and usually has to be replaced.
  source: {ref: axle-manuals}

- id: symptom.even-wear
  kind: advice
  when: {even_wear: true}
  then: {check_oil: true}
  reason: >-
    Even wear with growing backlash comes from dirty or thin oil, or from worn bearings.
    Have the oil analysed, and look at the seals and the breather.
  source: {ref: practice-unconfirmed}

- id: symptom.heel-under-load
  kind: advice
  when: {heel_under_load: true}
  then: {check_stiffness: true, beyond_shims: true}
  reason: >-
    A mark that is good by hand but runs off the heel in service means that the mounting yields. Check the preload, the
    stiffness of shafts and housing, and the real load. Only then set the unloaded mark nearer the toe.
  source: {ref: arrow-2008, at: Bearing pattern}
