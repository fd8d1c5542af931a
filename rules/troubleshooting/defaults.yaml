# What is taken for granted when the observation is silent.
# The topic "model" bears only on amounts, so its assumptions are listed only when a step has an amount.
- id: observed.marked-on-gear
  kind: assumption
  when: {flanks_read: {above: 0}}
  then: {marked_on: gear}
  reason: >-
    The marks are taken to be on the gear, the larger member. If they were read on the pinion, say so:
    tip and root change places, and the pinion must move the other way.
  source: {ref: axle-manuals}

- id: observed.new-set
  kind: assumption
  when: {flanks_read: {above: 0}}
  then: {condition: new}
  reason: The set is taken to be new. A used set is put back as it ran, and not to the figures of a new one.
  source: {ref: own-judgement}

- id: observed.no-end-float
  kind: assumption
  when: {flanks_read: {above: 0}}
  then: {end_float: false}
  reason: >-
    The two gears are taken to be a matched pair, on sound and preloaded bearings with every fastener tight.
    With end float no pattern can be trusted.
  source: {ref: axle-manuals}

- id: observed.steady-pattern
  kind: assumption
  when: {flanks_read: {above: 0}}
  then: {varies_round_gear: false}
  reason: The pattern is taken to be the same all round the gear. If it wanders, runout must be cured before any shim.
  source: {ref: axle-manuals}

- id: observed.convex-clearly-off
  kind: assumption
  when: {any: [{convex_height: [tip, root]}, {convex_length: heel}]}
  then: {convex_severity: clear}
  reason: The mark is taken to be clearly off centre, but not on an edge. The size of the step follows from that.
  source: {ref: own-judgement}

- id: observed.concave-clearly-off
  kind: assumption
  when: {any: [{concave_height: [tip, root]}, {concave_length: heel}]}
  then: {concave_severity: clear}
  reason: The mark is taken to be clearly off centre, but not on an edge. The size of the step follows from that.
  source: {ref: own-judgement}

- id: observed.convex-slightly-toe
  kind: assumption
  when: {convex_length: toe}
  then: {convex_severity: slight}
  priority: -1
  reason: The mark is taken to favour the toe without reaching it, which is where it belongs. Say so if it is further off.
  source: {ref: own-judgement}

- id: observed.concave-slightly-toe
  kind: assumption
  when: {concave_length: toe}
  then: {concave_severity: slight}
  priority: -1
  reason: The mark is taken to favour the toe without reaching it, which is where it belongs. Say so if it is further off.
  source: {ref: own-judgement}

- id: observed.backlash-from-table
  kind: assumption
  when: {backlash_basis: table, backlash_range: {known: true}}
  reason: >-
    The backlash should be {{ backlash_range }}, by the table for this pitch.
    A figure that is etched on the gears, or given by the machine's maker, comes first.
  source: {ref: china-gear-2008, at: Fig. 26}

- id: model.normal-backlash
  kind: assumption
  when: {backlash: {known: true}}
  then: {backlash_measured: normal}
  reason: >-
    Backlash is taken as read square to the tooth, at the tightest point.
    Read along the pitch circle, it is up to a third larger, and changes faster with each move.
  source: {ref: arrow-2008, at: Backlash}

- id: model.right-angle
  kind: assumption
  then: {shaft_angle: 90 deg}
  reason: The shafts are taken to be at a right angle. Another angle changes the gear move that restores the backlash.
  source: {ref: own-judgement}

- id: model.pressure-angle
  kind: assumption
  then: {pressure_angle: 20 deg}
  reason: The usual pressure angle is taken. A larger one makes the backlash change faster with each move.
  source: {ref: own-judgement}

- id: model.no-spiral
  when: {tooth_type: [straight, zerol]}
  then: {gear_spiral_angle: 0 deg}
  reason: Straight and Zerol teeth have no spiral angle.
  source: {ref: handbook, at: "§11.2.1"}

- id: model.spiral-angle
  kind: assumption
  when: {tooth_type: spiral}
  then: {gear_spiral_angle: 35 deg}
  reason: The usual spiral angle is taken. It bears a little on the size of a step, and not on its direction.
  source: {ref: own-judgement}

- id: model.hypoid-spiral-angle
  when: {tooth_type: hypoid}
  then: {gear_spiral_angle: 30 deg}
  reason: Amounts for a hypoid set are scaled from a numerical model of one axle set, whose gear has a 30° spiral angle.
  source: {ref: derived}

- id: model.face-milled
  kind: assumption
  when: {tooth_type: [zerol, spiral, hypoid]}
  then: {cutting: face_milled}
  reason: >-
    The teeth are taken to be face-milled, and so deeper at the heel than at the toe. Face-hobbed teeth have one depth
    throughout; their mark moves differently along the tooth, but alike in height.
  source: {ref: axle-manuals}

- id: model.no-cutter
  when: {tooth_type: straight}
  then: {cutter_ratio: 0}
  priority: 1
  reason: Straight teeth have no lengthwise curve.
  source: {ref: derived}

- id: model.milling-cutter
  kind: assumption
  when: {cutting: face_milled}
  then: {cutter_ratio: 1, cutter: the mean cone distance}
  reason: The cutter's radius is taken to equal the mean cone distance. It bears on how the mark moves along the tooth.
  source: {ref: practice-unconfirmed}

- id: model.hobbing-cutter
  kind: assumption
  when: {cutting: face_hobbed}
  then: {cutter_ratio: 1.5, cutter: two thirds of the mean cone distance}
  reason: >-
    The tooth's lengthwise radius is taken as two thirds of the mean cone distance.
    It bears on how the mark moves along the tooth.
  source: {ref: practice-unconfirmed}

- id: model.unknown-teeth
  kind: assumption
  when: {ratio: {known: false}}
  then: {stand_in_ratio: 3.727, stand_in_teeth: 11 with 41}
  reason: >-
    Without the tooth numbers, amounts are those of a car axle of {{ stand_in_teeth }} teeth. Count the teeth if you
    can: they give the gear move that restores the backlash, and below a ratio of 2 they can change which member moves.
  source: {ref: own-judgement}
