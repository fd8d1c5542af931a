# Backlash is set with the gear.
- id: backlash.too-small
  when: {any: [{backlash: {below: {fact: backlash_min}}}, {backlash: {at_most: 0 mm}}]}
  then: {backlash_state: too_small}
  priority: 2
  reason: A backlash of {{ backlash }} is too small. Teeth that are set too tight are noisy, and may scuff or break.
  source: {ref: arrow-2008, at: Backlash}

- id: backlash.too-large
  when: {backlash: {above: {fact: backlash_max}}}
  then: {backlash_state: too_large}
  priority: 3
  reason: A backlash of {{ backlash }} is above the limit of {{ backlash_max }}.
  source: {ref: arrow-2008, at: Backlash}

- id: backlash.just-over-the-table
  when:
    backlash_basis: table
    backlash: {above: {fact: backlash_max}, at_most: {fact: backlash_max, times: 1.1}}
  then: {backlash_state: high}
  priority: 4
  reason: >-
    The backlash of {{ backlash }} is just over {{ backlash_range }}. That range is only suggested by a table in whole
    thousandths of an inch, so the difference is not worth a strip-down.
  source: {ref: own-judgement}

- id: backlash.low-in-range
  when: {backlash_place: {below: 33 %}}
  then: {backlash_state: low}
  priority: 1
  reason: The backlash of {{ backlash }} is within {{ backlash_range }}, near the lower end.
  source: {ref: own-judgement}

- id: backlash.high-in-range
  when: {backlash_place: {above: 67 %}}
  then: {backlash_state: high}
  priority: 1
  reason: The backlash of {{ backlash }} is within {{ backlash_range }}, near the upper end.
  source: {ref: own-judgement}

- id: backlash.in-range
  when: {backlash: {known: true}, backlash_min: {known: true}}
  then: {backlash_state: middle}
  reason: The backlash of {{ backlash }} is well within {{ backlash_range }}.
  source: {ref: own-judgement}

- id: backlash.plausible
  when: {backlash: {at_least: 0.004 in, at_most: 0.011 in}, backlash_min: {known: false}}
  then: {backlash_state: plausible}
  reason: A backlash of {{ backlash }} is what the table gives for teeth of middling size, 3 to 6 diametral pitch.
  source: {ref: china-gear-2008, at: Fig. 26}

- id: backlash.confirm-range
  kind: warning
  when: {backlash_state: plausible}
  reason: >-
    With neither a range nor the module, the backlash of {{ backlash }} could not be judged, and is taken to be right.
    Compare it with the figure that is etched on the gears or given in the manual.
  source: {ref: own-judgement}

- id: backlash.right
  when: {backlash_state: [low, middle, high, plausible]}
  then: {backlash_right: true}
  reason: With the backlash right, the pattern can be read.
  source: {ref: axle-manuals}

- id: backlash.as-it-ran
  kind: note
  when: {backlash_basis: as_it_ran}
  reason: This used set is put back to the backlash that it ran with, so to {{ backlash_range }}.
  source: {ref: axle-manuals}

- id: backlash.not-measured
  kind: advice
  when: {backlash: {known: false}, flanks_read: {above: 0}, not: {stop: true}}
  then: {measure_backlash: true, precondition_open: true}
  reason: >-
    Hold the pinion, and rock the gear against a dial set square to a tooth at the heel. Do so at three or four places,
    and note the smallest reading. A pattern means little until the backlash is known to be in its range.
  source: {ref: axle-manuals}

- id: backlash.no-range
  kind: advice
  when:
    backlash: {known: true}
    backlash_min: {known: false}
    any: [{not: {backlash_state: plausible}}, {height: centred, length: [toe, heel], not: {pattern_good: true}}]
  then: {find_backlash_range: true, open_question: true}
  reason: >-
    The gear cannot be set until the right backlash is known. Look for it etched on the gears or in the manual,
    or give the module or diametral pitch so that it can be taken from the table.
  source: {ref: arrow-2008, at: Backlash}

- id: backlash.comes-first
  kind: advice
  when: {backlash_state: [too_small, too_large], pinion_move: [in, out]}
  then: {check_backlash: true}
  reason: >-
    The backlash of {{ backlash }} is {{ backlash_state }}, so this pattern is only a guide. Confirm the reading at three
    or four places. If the gear is easy to move, set the backlash and mark again before you touch the pinion;
    otherwise make the moves below in one strip-down.
  source: {ref: axle-manuals}

- id: gear.set-backlash
  when: {backlash_state: [too_small, too_large], not: {stop: true}}
  then: {gear_aim: middle}
  priority: 2
  reason: The backlash is {{ backlash_state }}, and it is the gear that sets it.
  source: {ref: arrow-2008, at: Mounting distance}

- id: gear.too-far-out
  when: {backlash_state: too_large, height: centred, length: heel, not: {stop: true}}
  then: {gear_aim: middle}
  priority: 3
  reason: A mark at the heel, with the height right and too much backlash, means that the gear is too far out.
  source: {ref: axle-manuals}

- id: gear.too-far-in
  when: {backlash_state: too_small, height: centred, length: toe, not: {stop: true}}
  then: {gear_aim: middle}
  priority: 3
  reason: A mark at the toe, with the height right and too little backlash, means that the gear is too far in.
  source: {ref: axle-manuals}

- id: gear.restore-backlash
  when: {pinion_move: [in, out]}
  then: {gear_aim: keep}
  priority: 1
  reason: Moving the pinion changes the backlash, so the gear moves the other way to restore it.
  source: {ref: axle-manuals}

- id: gear.from-no-backlash
  when: {backlash: {at_most: 0 mm}, not: {stop: true}}
  then: {gear_aim: high}
  priority: 4
  reason: With no backlash at all the teeth may be jammed, so the gear is drawn back to the loose end of the range.
  source: {ref: own-judgement}

- id: gear.centre-backlash
  when: {pinion_move: [in, out], backlash_state: [low, high], attempts: {above: 0}}
  then: {gear_aim: middle}
  priority: 2
  reason: The gear has to move with the pinion anyway, so it also brings the backlash to the middle of its range.
  source: {ref: own-judgement}

- id: gear.in-to-mid-range
  when:
    height_settled: true
    backlash_state: high
    any: [{length: heel}, {length: convex_heel_concave_toe, small_cutter: true}]
    not: {pattern_good: true}
  then: {gear_aim: middle}
  reason: With the height right, moving the gear in draws the mark from the heel. The backlash has room for that.
  source: {ref: axle-manuals}

- id: gear.in-to-least-backlash
  when:
    height_settled: true
    backlash_state: middle
    length: heel
    not: {any: [{increase_shaft_angle: true}, {pattern_good: true}]}
  then: {gear_aim: low}
  reason: With the height right, moving the gear in draws the mark from the heel. The backlash has room for a small move.
  source: {ref: axle-manuals}

- id: gear.out-to-mid-range
  when:
    height_settled: true
    backlash_state: low
    any: [{length: toe}, {length: convex_toe_concave_heel, small_cutter: true}]
    not: {pattern_good: true}
  then: {gear_aim: middle}
  reason: With the height right, moving the gear out draws the mark from the toe. The backlash has room for that.
  source: {ref: axle-manuals}

- id: gear.out-to-most-backlash
  when:
    height_settled: true
    backlash_state: middle
    length: toe
    not: {any: [{decrease_shaft_angle: true}, {pattern_good: true}]}
  then: {gear_aim: high}
  reason: With the height right, moving the gear out draws the mark from the toe. The backlash has room for a small move.
  source: {ref: axle-manuals}
