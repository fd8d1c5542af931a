# Height decides the pinion's direction. Heel or toe never does: that response changes sign with the cutter's size.
- id: pinion.too-far-out
  when: {height: tip, not: {stop: true}}
  then: {pinion_move: in}
  reason: A mark toward the tip of the gear's teeth means that the pinion is too far out, whichever end it lies at.
  source: {ref: axle-manuals}

- id: pinion.too-far-in
  when: {height: root, not: {stop: true}}
  then: {pinion_move: out}
  reason: A mark toward the root of the gear's teeth means that the pinion is too far in, whichever end it lies at.
  source: {ref: axle-manuals}

- id: pinion.low-ratio-gear-first
  when:
    ratio: {below: 2}
    not: {attempts: {above: 0}}
    any: [{height: tip, backlash_state: too_small}, {height: root, backlash_state: too_large}]
  then: {pinion_move: none}
  priority: 1
  reason: >-
    At a ratio as low as {{ ratio }}, the gear moves the mark's height nearly as much as the pinion does, and the
    backlash tells which is out of place. Here the move of the gear that corrects the backlash also corrects the height.
  source: {ref: derived}

- id: pinion.follows-gear
  when:
    height: centred
    gear_aim: {known: true}
    pinion_move: {known: false}
    backlash_min: {known: true}
    any: [{ratio: {below: 2}}, {ratio: {known: true}, attempts: {above: 0}}]
    not: {mounting_distance_checked: true}
  then: {pinion_follows: true}
  reason: The height is right, and moving the gear alone would spoil it. So the pinion moves too, by just enough to keep it.
  source: {ref: derived}

- id: pinion.not-for-offset
  when: {offset_error: {known: true}}
  then: {pinion_move: none}
  priority: 2
  reason: No axial move of the pinion cures an error of offset.
  source: {ref: derived}

- id: pinion.as-it-ran
  when: {condition: used, same_as_before: true}
  then: {pinion_move: none}
  priority: 3
  reason: The pattern is the one that this set ran with, so the pinion stays where it is.
  source: {ref: axle-manuals}

- id: pinion.starting-shim
  when: {etched_difference: {is_not: 0 mm}, flanks_read: 0, not: {any: [{stop: true}, {attempts: {above: 0}}]}}
  then: {pinion_move: by_etched_marks}
  priority: -1
  reason: >-
    The mark etched on a pinion says how much more than the nominal mounting distance it wants.
    The new pinion starts from the old one's place, changed by the difference of their marks.
  source: {ref: axle-manuals}

- id: pinion.same-starting-shim
  kind: advice
  when: {etched_difference: 0 mm, flanks_read: 0}
  then: {mark_teeth: true}
  reason: Both pinions carry the same etched mark, so start with a shim as thick as the old one.
  source: {ref: axle-manuals}

- id: pinion.etched-sign
  kind: warning
  when: {pinion_move: by_etched_marks}
  reason: >-
    A plus mark is taken to ask for a larger mounting distance. Not every maker uses that sign, and a starting shim can
    be well out: only the pattern proves it.
  source: {ref: axle-manuals}

- id: pinion.provisional
  when:
    pinion_move: [in, out]
    any:
      - precondition_open: true
      - flanks_read: 1
      - not: {backlash_right: true}
      - check_mounting_distance: true
      - misshapen: true
  then: {provisional: true}
  reason: >-
    The pinion step is provisional, since the pattern was read in part, or before all else was right.
    It is given now so that one strip-down can serve for both.
  source: {ref: own-judgement}

- id: pinion.measured-right
  kind: warning
  when: {pinion_move: [in, out], mounting_distance_checked: true}
  reason: >-
    The pinion measures right, yet the pattern asks for a move. Before you make it, check that both gears carry the
    same set number, and that the gauge was read from the face that the marked distance refers to.
  source: {ref: own-judgement}

- id: step.slight
  when: {height_error: slight}
  then: {first_step: 0.075 mm}
  reason: On a car axle, a mark that is nearly right calls for 0.05 to 0.10 mm (0.002 to 0.004 in).
  source: {ref: practice-unconfirmed}

- id: step.clear
  when: {height_error: clear}
  then: {first_step: 0.10 mm}
  reason: On a car axle, a mark that is clearly off centre calls for about 0.10 mm (0.004 in).
  source: {ref: axle-manuals}

- id: step.edge
  when: {height_error: edge}
  then: {first_step: 0.25 mm}
  reason: On a car axle, a mark on the edge calls for a bold step of about 0.25 mm (0.010 in).
  source: {ref: practice-unconfirmed}

- id: step.bounds
  when: {pinion_move: [in, out]}
  then: {greatest_step: 0.5 mm, amount_doubt: 2.5}
  reason: >-
    Amounts are estimates, not calibrated on real gears, and a first one may be out by a factor of two or three.
  source: {ref: own-judgement}

- id: step.worth-a-strip-down
  when: {pinion_move: [in, out], not: {attempts: {above: 0}}}
  then: {least_step: 0.025 mm}
  reason: A first step of less than 0.025 mm (0.001 in) would show nothing.
  source: {ref: own-judgement}
