# How much safety is enough, what the ratings found, and where they stop being sure.
- id: safety.pitting-floor
  when: {pitting: {is_not: ignored}}
  then: {pitting_floor: 1}
  priority: -1
  reason: The flanks need a safety of at least {{ pitting_floor }} against pitting.
  source: {ref: iso-10300}

- id: safety.root-floor
  when: {gear_type: {in: [spiral, hypoid]}}
  then: {usual_bending_floor: 1.3}
  priority: -1
  reason: Teeth with a spiral need a safety of at least {{ usual_bending_floor }} against breakage.
  source: {ref: iso-10300}

- id: safety.root-floor-straight
  when: {any: [{gear_type: {in: [straight, zerol]}}, {mean_spiral_angle: {at_most: 5 deg}}]}
  then: {usual_bending_floor: 1.5}
  priority: 1
  reason: Teeth with no spiral need a safety of at least {{ usual_bending_floor }} against breakage.
  source: {ref: iso-10300-unconfirmed}

- id: safety.usual-reliability
  then: {bending_floor: {fact: usual_bending_floor}}
  priority: -1
  reason: The strength data hold for 99 % reliability, so the least safeties are not raised.
  source: {ref: iso-10300-unconfirmed}

- id: safety.high-reliability
  when: {reliability: {above: 99 %}}
  then: {bending_floor: {fact: usual_bending_floor, times: 1.25}, reliability_factor: 1.12}
  priority: 1
  reason: For {{ reliability }} reliability, the least root safety rises to {{ bending_floor }}, by AGMA's factor for one failure in 1,000.
  source: {ref: own-judgement}

- id: safety.highest-reliability
  when: {reliability: {above: 99.9 %}}
  then: {bending_floor: {fact: usual_bending_floor, times: 1.5}, reliability_factor: 1.22}
  priority: 2
  reason: For {{ reliability }} reliability, the least root safety rises to {{ bending_floor }}, by AGMA's factor for one failure in 10,000.
  source: {ref: own-judgement}

- id: safety.reliable-flanks
  when: {pitting: {is_not: ignored}}
  then: {pitting_floor: {fact: reliability_factor}}
  priority: 1
  reason: For {{ reliability }} reliability, the flanks need a safety of at least {{ pitting_floor }} against pitting.
  source: {ref: own-judgement}

- id: safety.beyond-the-data
  kind: warning
  when: {reliability: {above: 99.99 %}}
  reason: No data reach {{ reliability }} reliability. The set is rated for 99.99 %.
  source: {ref: agma-2003}

- id: safety.pitting-reserve
  when: {checking: false, source: custom}
  then: {pitting_target: {fact: pitting_floor, times: 1.15}}
  priority: -1
  reason: A new set is sized for a pitting safety of {{ pitting_target }}, which leaves about a third more load in reserve.
  source: {ref: own-judgement}

- id: safety.root-reserve
  when: {checking: false, source: custom}
  then: {bending_target: {fact: bending_floor, times: 1.25}}
  priority: -1
  reason: A new set is sized for a root safety of {{ bending_target }}, which leaves a quarter more load in reserve.
  source: {ref: own-judgement}

- id: safety.own-pitting
  when: {pitting: {is_not: ignored}}
  then: {pitting_floor: {fact: min_pitting_safety}, pitting_target: {fact: min_pitting_safety}}
  priority: 5
  reason: The safety against pitting is held to your {{ min_pitting_safety }}, with no reserve added.
  source: {ref: own-judgement}

- id: safety.own-root
  then: {bending_floor: {fact: min_bending_safety}, bending_target: {fact: min_bending_safety}}
  priority: 5
  reason: The safety against breakage is held to your {{ min_bending_safety }}, with no reserve added.
  source: {ref: own-judgement}

- id: safety.below-one
  kind: warning
  when: {any: [{min_pitting_safety: {below: 1}}, {min_bending_safety: {below: 1}}]}
  reason: You accept a safety below 1, at which the teeth are expected to fail before the end of their life.
  source: {ref: own-judgement}

- id: safety.short-reserve
  kind: warning
  when:
    checking: false
    source: custom
    iso_holds: true
    any: [{pitting_safety: {below: {fact: pitting_target}}}, {bending_safety: {below: {fact: bending_target}}}]
  reason: At the size that you fixed the set holds, but with less reserve than a new design is given. Be sure of the load.
  source: {ref: own-judgement}

- id: pitting.none
  kind: assumption
  then: {pitting: none}
  priority: -1
  reason: No pitting is accepted. A slow or seasonal machine may accept some, and then take a smaller or softer set.
  source: {ref: own-judgement}

- id: pitting.some
  when: {pitting: some}
  reason: You accept some pitting, so the flanks are rated on the higher life curve, where their material has one.
  source: {ref: iso-6336, at: part 2}

- id: pitting.hardly-turns
  kind: advice
  when: {pitting: none, pinion_speed: {at_most: 50 rpm}, pinion_cycles: {at_most: 3000000}}
  reason: Gears that hardly turn are usually sized for the root alone. If you accept pitting, a smaller or softer set will do.
  source: {ref: handbook, at: §11.4.3}

- id: pitting.ignored
  kind: warning
  when: {pitting: ignored, pitting_safety: {below: 1}, pitting_life: {above: 0 h}}
  reason: You accept pitting, and these flanks will begin to pit after about {{ pitting_life }}. Inspect them, and keep a spare set.
  source: {ref: iso-10300}

- id: pitting.ignored-at-once
  kind: warning
  when: {pitting: ignored, pitting_life: 0 h}
  reason: >-
    You accept pitting, and these flanks, at a safety of {{ pitting_safety }}, will dent and pit from the first hours.
    Inspect them often, and keep a spare set.
  source: {ref: iso-10300}

- id: verdict.pits
  kind: failure
  when: {pitting_safety: {below: {fact: pitting_floor}}}
  reason: The flanks will pit. Their safety is {{ pitting_safety }}, and {{ pitting_floor }} is needed.
  source: {ref: iso-10300, at: part 2}

- id: verdict.breaks
  kind: failure
  when: {bending_safety: {below: {fact: bending_floor}}}
  reason: A tooth may break. The root's safety is {{ bending_safety }}, and {{ bending_floor }} is needed.
  source: {ref: iso-10300, at: part 3}

- id: verdict.peak-dents
  kind: failure
  when: {peak_pitting_safety: {below: {fact: pitting_floor}}}
  reason: The peak will damage the flanks. Their safety is then {{ peak_pitting_safety }}, and {{ pitting_floor }} is needed.
  source: {ref: iso-10300-unconfirmed}

- id: verdict.peak-breaks
  kind: failure
  when: {peak_bending_safety: {below: {fact: bending_floor}}}
  reason: The peak may break a tooth. The root's safety is then {{ peak_bending_safety }}, and {{ bending_floor }} is needed.
  source: {ref: iso-10300-unconfirmed}

- id: verdict.too-large
  kind: failure
  when: {outside_diameter: {above: {fact: max_gear_diameter}}}
  reason: The gear is {{ outside_diameter }} across, and only {{ max_gear_diameter }} will fit.
  source: {ref: derived}

- id: verdict.agma-stricter
  kind: warning
  when: {iso_holds: true, agma_holds: false}
  reason: >-
    The two methods disagree: ISO 10300 passes this set, and AGMA 2003 gives it a safety of only {{ agma_safety }}. Have the
    maker confirm the rating, or take the next size.
  source: {ref: agma-2003}

- id: verdict.agma-milder
  kind: warning
  when:
    iso_holds: false
    agma_holds: true
    peak_torque: {known: false}
    min_pitting_safety: {known: false}
    min_bending_safety: {known: false}
  reason: The two methods disagree. AGMA 2003 would pass this set, with a safety of {{ agma_safety }}; the stricter ISO 10300 decides.
  source: {ref: agma-2003}

- id: factor.both-straddled
  kind: assumption
  when: {pinion_style: straddle, gear_style: straddle}
  then: {mounting_factor: 1.05}
  priority: -1
  reason: &checked >-
    The pattern of every set is checked at light load, which with this mounting gives a factor of {{ mounting_factor }}.
    Without that check it is up to a fifth more.
  source: {ref: iso-10300, at: part 1}

- id: factor.one-overhung
  kind: assumption
  when: {any: [{pinion_style: overhung, gear_style: straddle}, {pinion_style: straddle, gear_style: overhung}]}
  then: {mounting_factor: 1.1}
  priority: -1
  reason: *checked
  source: {ref: iso-10300, at: part 1}

- id: factor.both-overhung
  kind: assumption
  when: {pinion_style: overhung, gear_style: overhung}
  then: {mounting_factor: 1.25}
  priority: -1
  reason: *checked
  source: {ref: iso-10300, at: part 1}

- id: range.poor-lubrication
  when: {lubrication: {in: [grease, oil_drip, intermittent]}}
  then: {film_allowance: 0.9}
  priority: -1
  reason: ISO 10300 assumes a mesh full of oil. With {{ lubrication }}, the flanks are allowed {{ film_allowance }} of their stress instead.
  source: {ref: own-judgement}

- id: range.wear-not-rated
  kind: warning
  when: {lubrication: {in: [grease, intermittent]}}
  reason: >-
    Lubrication by {{ lubrication }} is outside the rating method. The set is rated as in oil, with less stress allowed on the
    flanks; wear, which may come first, is not rated.
  source: {ref: iso-10300, at: scope}

- id: range.fine-pitch
  kind: warning
  when: {module: {below: 0.99 mm}}
  reason: >-
    A module of {{ module }} is finer than the rating's tolerance system covers. The set is rated with the pitch error of
    1 mm teeth, which errs on the safe side; confirm the hardening with the maker.
  source: {ref: iso-10300-unconfirmed}

- id: range.by-experience
  kind: warning
  when:
    source: custom
    any: [{mean_spiral_angle: {above: 45 deg}}, {pressure_angle: {above: 30 deg}}, {transverse_contact_ratio: {at_least: 2}}]
  reason: >-
    With a mean spiral angle of {{ mean_spiral_angle }}, a pressure angle of {{ pressure_angle }} and a transverse contact
    ratio of {{ transverse_contact_ratio }}, ISO 10300 asks that its result be confirmed by experience.
  source: {ref: iso-10300, at: scope}

- id: range.long-teeth
  kind: note
  when: {face_normal_modules: {above: 13}}
  reason: The face is {{ face_normal_modules }} mean normal modules wide. Above 13, ISO 10300 asks that experience confirm its result.
  source: {ref: iso-10300, at: scope}

- id: range.straight-sharing
  kind: note
  when: {gear_type: {in: [straight, zerol]}, iso_holds: {known: true}}
  reason: >-
    For {{ gear_type }} teeth, method B of ISO 10300 adds nothing for uneven sharing between teeth, and no published ISO
    example was at hand to check against. The second opinion, by AGMA 2003, is checked against one.
  source: {ref: iso-10300}

- id: range.resonance
  kind: warning
  when: {resonance_ratio: {above: 0.75, at_most: 1.25}}
  reason: >-
    The mesh resonates near {{ resonance_speed }} of the pinion, and the drive runs close to it. The rating allows for
    that, but expect noise; other tooth numbers would move it.
  source: {ref: iso-10300, at: part 1}

- id: range.above-resonance
  kind: warning
  when: {resonance_ratio: {above: 1.25}}
  reason: The mesh resonates near {{ resonance_speed }} of the pinion, which the drive passes at each start. Do not let it dwell there.
  source: {ref: iso-10300, at: part 1}

- id: range.scuffing
  kind: warning
  when: {pitch_line_speed: {above: 40 m/s}}
  reason: At {{ pitch_line_speed }}, scuffing, balance and vibration of the blanks may govern, and none is rated here. Have a specialist check them.
  source: {ref: iso-10300, at: scope}

- id: range.too-fast
  kind: rejection
  when: {pitch_line_speed: {above: 150 m/s}}
  reason: Its teeth would run at {{ pitch_line_speed }}. Above 150 m/s, the spinning of the blanks outweighs all that is rated here.
  source: {ref: own-judgement}

- id: range.slow-wear
  kind: advice
  when: {pitch_line_speed: {below: 0.5 m/s}, soft_teeth: true, pinion_cycles: {above: 1000000}}
  reason: At {{ pitch_line_speed }} hardly any oil film forms, and soft teeth wear, which is not rated. Watch the backlash.
  source: {ref: own-judgement}
