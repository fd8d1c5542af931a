# What is left once height and backlash are right lies in the housing or in the teeth.
- id: housing.height-settled
  when:
    height: centred
    backlash_right: true
    convex_height: {known: true}
    convex_length: {known: true}
    concave_height: {known: true}
    concave_length: {known: true}
    not: {any: [{stop: true}, {precondition_open: true}]}
  then: {height_settled: true}
  reason: With height and backlash right, the mark's place along the tooth can be judged.
  source: {ref: axle-manuals}

- id: offset.off-convex
  when:
    length: convex_heel_concave_toe
    backlash_right: true
    any:
      - {height_settled: true, not: {small_cutter: true}}
      - {height_settled: true, mounting_distance_checked: true, backlash_state: {is_not: high}}
      - {height: root, tooth_type: [spiral, hypoid], mounting_distance_checked: true, not: {precondition_open: true}}
    not: {any: [{stop: true}, {pattern_good: true}]}
  then: {offset_error: off_convex, beyond_shims: true}
  reason: >-
    This is an error of offset. The pinion must press harder on the flank that is marked at the heel.
  source: {ref: derived}

- id: offset.off-concave
  when:
    length: convex_toe_concave_heel
    backlash_right: true
    any:
      - {height_settled: true, not: {small_cutter: true}}
      - {height_settled: true, mounting_distance_checked: true, backlash_state: {is_not: low}}
      - {height: tip, tooth_type: [spiral, hypoid], mounting_distance_checked: true, not: {precondition_open: true}}
    not: {any: [{stop: true}, {pattern_good: true}]}
  then: {offset_error: off_concave, beyond_shims: true}
  reason: >-
    This is an error of offset. The pinion must press harder on the flank that is marked at the heel.
  source: {ref: derived}

- id: offset.convex-faces-up
  when: {offset_error: {known: true}, any: [{flanks_named: by_side}, {pinion_hand: left}]}
  then: {convex_faces: up}
  priority: 1
  reason: In the standard view, the gear's convex (or upper) flank faces up at the mesh.
  source: {ref: derived}

- id: offset.convex-faces-down
  when: {offset_error: {known: true}, pinion_hand: right}
  then: {convex_faces: down}
  reason: In the standard view, with a right-hand pinion, the gear's convex flank faces down at the mesh.
  source: {ref: derived}

- id: offset.pinion-down
  kind: advice
  when: {any: [{offset_error: off_convex, convex_faces: up}, {offset_error: off_concave, convex_faces: down}]}
  then: {pinion_down: true}
  reason: >-
    The pattern stays crossed with the pinion at its right depth, so the two axes do not pass each other as they should.
    "Down" is as seen on the toothed side of the gear with the pinion on your right, and has nothing to do with gravity.
    Measure the bores first, since this takes machining or a bracket that can be shifted. It leaves the backlash as it is.
  source: {ref: derived}

- id: offset.pinion-up
  kind: advice
  when: {any: [{offset_error: off_concave, convex_faces: up}, {offset_error: off_convex, convex_faces: down}]}
  then: {pinion_up: true}
  reason: >-
    The pattern stays crossed with the pinion at its right depth, so the two axes do not pass each other as they should.
    "Up" is as seen on the toothed side of the gear with the pinion on your right, and has nothing to do with gravity.
    Measure the bores first, since this takes machining or a bracket that can be shifted. It leaves the backlash as it is.
  source: {ref: derived}

- id: offset.hand-unknown
  kind: advice
  when: {offset_error: {known: true}, convex_faces: {known: false}}
  then: {find_hand: true, open_question: true}
  reason: >-
    Which way the pinion's axis must go depends on the hand. Look at the pinion from its small end: if the outer half
    of a tooth leans clockwise, the pinion is right-hand, and otherwise left-hand.
  source: {ref: derived}

- id: offset.hypoid-more
  kind: note
  when: {offset_error: off_convex, tooth_type: hypoid}
  reason: On a hypoid set of the usual layout, this correction increases the offset.
  source: {ref: derived}

- id: offset.hypoid-less
  kind: note
  when: {offset_error: off_concave, tooth_type: hypoid}
  reason: On a hypoid set of the usual layout, this correction reduces the offset.
  source: {ref: derived}

- id: offset.or-pinion-depth
  kind: advice
  when:
    tooth_type: [spiral, hypoid]
    any: [{height: root, length: convex_heel_concave_toe}, {height: tip, length: convex_toe_concave_heel}]
    pinion_move: [in, out]
    not: {mounting_distance_checked: true}
  then: {check_mounting_distance: true}
  reason: >-
    A wrong pinion depth and an error of offset can both give this pattern, and one measurement tells them apart.
    If the mounting distance is as marked on the pinion, leave the shims alone and say so here: the fault is the offset.
  source: {ref: derived}

- id: offset.or-small-cutter
  kind: advice
  when:
    height_settled: true
    small_cutter: true
    any:
      - {length: convex_heel_concave_toe, backlash_state: {is_not: high}}
      - {length: convex_toe_concave_heel, backlash_state: {is_not: low}}
    not: {any: [{mounting_distance_checked: true}, {pattern_good: true}]}
  then: {check_mounting_distance: true, open_question: true}
  reason: >-
    On these teeth a wrong pinion depth crosses the pattern much as an error of offset does, and one measurement tells
    them apart. Set the pinion to the mounting distance that is marked on it. If it is there already, the fault is the offset.
  source: {ref: derived}

- id: angle.too-small
  kind: advice
  when:
    height_settled: true
    convex_length: heel
    concave_length: heel
    any: [{convex_severity: [clear, edge]}, {concave_severity: [clear, edge]}]
    backlash_state: [low, middle]
    mounting_distance_checked: true
    not: {pattern_good: true}
  then: {increase_shaft_angle: true, beyond_shims: true}
  reason: >-
    Both flanks are marked at the heel although the backlash and the pinion's place are right, so the shaft angle is too
    small. Measure the housing or bracket before you machine it. Do not give up a good height to centre the mark.
  source: {ref: derived}

- id: angle.too-large
  kind: advice
  when:
    height_settled: true
    both_at_toe: true
    backlash_state: [middle, high]
    mounting_distance_checked: true
    not: {pattern_good: true}
  then: {decrease_shaft_angle: true, beyond_shims: true}
  reason: >-
    Both flanks are marked at the toe although the backlash and the pinion's place are right, so the shaft angle is too
    large. Measure the housing or bracket before you machine it: many makers accept a mark that stays clear of the
    toe's end. Do not give up a good height to centre the mark.
  source: {ref: derived}

- id: angle.early-sign
  kind: warning
  when:
    height: centred
    gear_aim: {known: true}
    any:
      - {backlash_state: too_large, both_at_toe: true}
      - {backlash_state: too_small, convex_length: heel, concave_length: heel}
  reason: >-
    A gear that is merely out of place does not give a mark at the {{ length }} with a backlash that is
    {{ backlash_state }}, and setting the backlash will take the mark further that way. Measure both mounting
    distances; if they are as marked, suspect the shaft angle.
  source: {ref: derived}

- id: angle.or-both-members
  kind: advice
  when:
    height_settled: true
    any:
      - {backlash_state: [low, middle], length: heel, convex_length: heel, convex_severity: [clear, edge]}
      - {backlash_state: [low, middle], length: heel, concave_length: heel, concave_severity: [clear, edge]}
      - {backlash_state: [middle, high], length: toe, hard_on_toe: true}
    not: {any: [{mounting_distance_checked: true}, {pattern_good: true}]}
  then: {check_mounting_distance: true, open_question: true}
  reason: >-
    The backlash leaves too little room for the gear to bring the mark back from the {{ length }}. Measure the pinion's
    mounting distance, and set it as marked. If it is right already, the fault is in the housing's shaft angle.
  source: {ref: derived}

- id: housing.one-flank-off
  kind: advice
  when:
    height_settled: true
    mounting_distance_checked: true
    any:
      - {backlash_state: low, convex_length: heel, convex_severity: [clear, edge], concave_length: centre}
      - {backlash_state: low, concave_length: heel, concave_severity: [clear, edge], convex_length: centre}
      - {backlash_state: high, convex_length: toe, convex_severity: edge, concave_length: centre}
      - {backlash_state: high, concave_length: toe, concave_severity: edge, convex_length: centre}
    not: {pattern_good: true}
  then: {check_housing: true, beyond_shims: true}
  reason: >-
    One flank is marked at the {{ length }} and the other is not, with the pinion and the backlash right. That takes an
    error of offset and of shaft angle together, or a fault in the teeth. Measure the bores; if they are true, refer
    the set to its maker.
  source: {ref: derived}

- id: housing.slightly-heel
  kind: advice
  when:
    height_settled: true
    length: heel
    backlash_state: low
    not: {any: [{check_mounting_distance: true}, {beyond_shims: true}, {pattern_good: true}]}
  then: {check_under_load: true, open_question: true}
  reason: >-
    The mark is a little toward the heel, and the backlash leaves no room to move the gear in. Mark the teeth and run
    the drive under its load. If the mark stays clear of the heel's end, leave the shims as they are.
  source: {ref: own-judgement}

- id: teeth.lame-by-angle
  kind: advice
  when: {height: lame, not: {stop: true}}
  then: {check_shaft_angle: true, beyond_shims: true}
  reason: >-
    No shim cures a mark that is high on one flank and low on the other. On spiral teeth a wrong shaft angle can cause
    it, so rule that out first.
  source: {ref: derived}

- id: teeth.lame-by-cutting
  kind: advice
  when: {height: lame, not: {stop: true}}
  then: {return_to_maker: true}
  reason: If the shaft angle is right, the teeth were cut with a wrong pressure angle, and only their maker can mend that.
  source: {ref: practice-unconfirmed}

- id: teeth.rule-out-marking
  kind: advice
  when: {misshapen: true}
  then: {clean_and_mark: true}
  reason: >-
    Thick compound, or rolling the mesh without braking the gear, also gives a mark of odd shape.
    Rule that out with a thin film on clean teeth.
  source: {ref: axle-manuals}

- id: teeth.misshapen
  kind: advice
  when: {misshapen: true, not: {any: [{stop: true}, {pattern_good: true}]}}
  then: {return_to_maker: true, beyond_shims: true}
  reason: >-
    If the mark is still {{ mark_shape }}, the cause is in the crowning, the cutting, the heat treatment or wear, or the
    two gears are not a pair. Compare their set numbers. Assembly cannot cure it.
  source: {ref: practice-unconfirmed}

- id: housing.more-than-shims
  kind: note
  when: {unexplained_shift: {above: 15 %}, pinion_move: [in, out]}
  reason: >-
    The positions of pinion and gear do not explain all of this pattern. Correct them first;
    what then remains along the tooth may lie in the housing.
  source: {ref: derived}
