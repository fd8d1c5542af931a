# Straight, Zerol, spiral or hypoid. Each type is judged at its own size and speed.
- id: type.straight-when-slow
  when: {pitch_line_speed: {known: true}}
  then: {preferred_type: straight}
  priority: -1
  reason: >-
    At {{ pitch_line_speed }} and {{ pinion_speed }}, with no call for special quietness, straight teeth will do. They
    are the simplest to make and to set up, which suits small lots.
  source: {ref: handbook, at: §11.4.2}

- id: type.spiral-at-speed
  when:
    any:
      - pitch_line_speed: {above: 1000 ft/min}
      - pinion_speed: {above: 1000 rpm}
  then: {preferred_type: spiral}
  priority: 4
  reason: >-
    With the pinion at {{ pinion_speed }} and its teeth at {{ pitch_line_speed }}, this drive calls for spiral teeth.
    They take up the load gradually and share it, and so run more smoothly than straight ones.
  source: {ref: handbook, at: §11.4.2}

- id: type.spiral-for-quiet
  when: {noise: {in: [quiet, quietest]}}
  then: {preferred_type: spiral}
  priority: 3
  reason: The drive must be quiet, and spiral teeth overlap where straight ones meet all at once.
  source: {ref: usage-precautions, at: item 4}

- id: type.spiral-for-size
  when: {any: [{gear_diameter: {above: 28 in}}, {diametral_pitch: {below: 2.5}}, {straight_set_lost: true}]}
  then: {preferred_type: spiral}
  priority: 2
  reason: >-
    The speed would allow straight teeth, but no straight set suits this duty within the sizes, pitches and speeds at
    which they are usually made. Spiral teeth are made larger and coarser, and run faster.
  source: {ref: arrow-2008, at: Range of sizes}

- id: type.spiral-for-axles
  when: {automotive: true}
  then: {preferred_type: spiral}
  priority: 2.5
  reason: A vehicle's axle takes spiral teeth, or hypoid ones where the shafts are offset.
  source: {ref: handbook, at: §11.4.4}

- id: type.zerol-to-grind
  when: {any: [{precise_positioning: true}, {asked_finish: ground}]}
  then: {preferred_type: zerol}
  priority: 1
  reason: The teeth are to be ground. Zerol teeth are easier to grind than straight ones, and push as little.
  source: {ref: handbook, at: §11.4.2}

- id: type.hypoid-for-offset
  when: {offset: {above: 0 mm}}
  then: {preferred_type: hypoid}
  priority: 5
  reason: The axes pass each other at {{ offset }}, which only a hypoid set allows.
  source: {ref: handbook, at: §11.2.1}

- id: type.as-asked
  when: {type_fixed: true}
  then: {preferred_type: {fact: gear_type}}
  priority: 6
  reason: The teeth are {{ gear_type }}, as follows from what the inquiry fixes.
  source: {ref: own-judgement}

- id: type.too-fast-for-straight
  kind: rejection
  when: {gear_type: {in: [straight, zerol]}, type_fixed: false, pitch_line_speed: {above: 5.5 m/s}}
  reason: Its teeth would run at {{ pitch_line_speed }}, and at that speed every source calls for spiral ones.
  source: {ref: usage-precautions, at: item 3}

- id: type.too-loud
  kind: rejection
  when: {gear_type: {in: [straight, zerol]}, type_fixed: false, noise: {in: [quiet, quietest]}}
  reason: Its teeth meet along their whole length at once, which is too loud for a quiet drive.
  source: {ref: handbook, at: §11.4.2}

- id: type.straight-against-advice
  kind: warning
  when:
    gear_type: {in: [straight, zerol]}
    finish: {is_not: ground}
    any: [{pitch_line_speed: {above: 1000 ft/min}}, {pinion_speed: {above: 1000 rpm}}]
  reason: At {{ pinion_speed }} and {{ pitch_line_speed }}, {{ gear_type }} teeth will be noisy. Spiral teeth are advised.
  source: {ref: handbook, at: §11.4.2}

- id: type.straight-not-quiet
  kind: warning
  when: {gear_type: {in: [straight, zerol]}, type_fixed: true, noise: {in: [quiet, quietest]}}
  reason: You ask for a quiet drive, and {{ gear_type }} teeth are not quiet. Spiral teeth are advised.
  source: {ref: handbook, at: §11.4.2}

- id: type.beyond-ground-straight
  kind: warning
  when: {gear_type: {in: [straight, zerol]}, finish: ground, pitch_line_speed: {above: 15000 ft/min}}
  reason: No source knows of {{ gear_type }} teeth, even ground, at {{ pitch_line_speed }}. Use spiral teeth.
  source: {ref: handbook, at: §11.4.2}

- id: type.sources-differ
  kind: note
  when:
    type_fixed: false
    noise: ordinary
    gear_type: {is_not: hypoid}
    pitch_line_speed: {at_most: 5.5 m/s}
    any: [{pitch_line_speed: {above: 1000 ft/min}}, {pinion_speed: {above: 1000 rpm}}]
  reason: >-
    The sources differ at this speed. The handbook asks for spiral teeth above 1,000 ft/min or 1,000 rpm, and is
    followed here; the "Precaution of usage" allows straight ones up to about 5.5 m/s.
  source: {ref: usage-precautions, at: item 3}

- id: type.hypoid-is-quieter
  kind: advice
  when: {noise: quietest, gear_type: spiral, pitch_line_speed: {above: 1000 ft/min}}
  reason: If the shafts may be offset, a hypoid set would be quieter still, for a little more loss.
  source: {ref: handbook, at: §11.4.2}

- id: type.plain-bearings
  kind: advice
  when: {gear_type: {in: [straight, zerol]}, pitch_line_speed: {at_most: 1000 ft/min}}
  reason: These teeth push so little that plain bearings could make a smaller, cheaper drive. This report rates rolling ones.
  source: {ref: handbook, at: §11.4.2}

- id: type.crown-gear
  kind: rejection
  when: {gear_pitch_angle: {at_least: 90 deg}}
  reason: >-
    At this ratio and a shaft angle of {{ shaft_angle }}, the gear's pitch angle is {{ gear_pitch_angle }}: a crown or
    internal gear. Neither rating method covers one, so nothing is rated.
  source: {ref: derived}

- id: type.high-ratio
  kind: warning
  when: {gear_ratio: {above: 10.5}}
  reason: A ratio of {{ gear_ratio }} is beyond the 10 that the sources cover in one stage. Two stages will be smaller and stiffer.
  source: {ref: handbook, at: Table 11.2}

- id: hypoid.offset-limit
  when: {gear_type: hypoid}
  then: {most_offset_share: 25 %}
  priority: -1
  reason: A power drive keeps its offset within {{ most_offset_share }} of the gear's diameter.
  source: {ref: handbook, at: §11.4.7}

- id: hypoid.offset-limit-heavy
  when: {gear_type: hypoid, driven_class: heavy_shock}
  then: {most_offset_share: 12.5 %}
  priority: 1
  reason: Under heavy shock the offset is kept within {{ most_offset_share }} of the gear's diameter.
  source: {ref: handbook, at: §11.4.7}

- id: hypoid.usual-offset
  kind: assumption
  when: {gear_type: hypoid, offset: {known: false}}
  then: {usual_offset_share: 10 %}
  priority: -1
  reason: No offset is given, so it is made {{ set_offset }}, about a tenth of the gear's diameter.
  source: {ref: own-judgement}

- id: hypoid.offset-too-large
  kind: warning
  when: {offset_share: {above: {fact: most_offset_share}}}
  reason: The offset is {{ offset_share }} of the gear's diameter, beyond the {{ most_offset_share }} advised. The teeth will slide and heat.
  source: {ref: handbook, at: §11.4.7}

- id: hypoid.scuffing
  kind: note
  when: {gear_type: hypoid}
  reason: >-
    Hypoid teeth slide along their length. Scuffing is not rated, and the hypoid and dynamic factors could be checked
    against two published samples only.
  source: {ref: iso-10300-unconfirmed}

- id: hypoid.side
  kind: assumption
  when: {gear_type: hypoid, offset_side: {known: false}}
  reason: >-
    The pinion may lie on whichever side suits its hand: seen on the gear's face with the pinion at the right, a
    left-hand pinion is below centre and a right-hand one above.
  source: {ref: handbook, at: Fig. 11.15}

- id: hand.separating
  when: {gear_type: {in: [spiral, hypoid]}, concave_flank_loaded: true}
  reason: >-
    With a {{ pinion_hand }}-hand pinion, the main load falls on its concave flank, and its thrust of {{ pinion_thrust }}
    pushes it out of mesh. The other hand would draw it in and use up the backlash.
  source: {ref: usage-precautions, at: item 6}

- id: hand.drawn-in
  kind: warning
  when: {gear_type: {in: [spiral, hypoid]}, concave_flank_loaded: false, reversing: false}
  reason: >-
    Turning this way, a {{ pinion_hand }}-hand pinion works on its convex flank and is drawn into mesh. Locate it with no
    end play, or take the other hand.
  source: {ref: usage-precautions, at: item 6}

- id: hand.reversing
  kind: advice
  when: {gear_type: {in: [spiral, hypoid]}, reversing: true}
  reason: In one direction the pinion is drawn into mesh. If one direction works harder, give it as the rotation to get the hand that suits it.
  source: {ref: usage-precautions, at: item 6}

- id: hand.near-miter
  kind: advice
  when: {concave_flank_loaded: true, gear_thrust_separates: false}
  reason: At this ratio no hand pushes both members apart; the gear is drawn toward the pinion, so it needs locating both ways.
  source: {ref: arrow-2008, at: Fig. 24}
