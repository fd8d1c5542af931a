# What must be right before a pattern can be believed.
- id: runout.pattern-varies
  kind: advice
  when: {varies_round_gear: true}
  then: {check_runout: true, stop: true, beyond_shims: true}
  reason: >-
    A pattern that wanders round the gear means runout, which no shim can cure. Put a dial on the gear's back face and
    on its seat. Look for a burr or dirt under the gear, loose bolts, a bent carrier or an unseated bearing.
    Reseat or replace the part, and only then mark the teeth again.
  source: {ref: axle-manuals}

- id: runout.of-the-pinion
  kind: advice
  when: {repeats_with: pinion}
  then: {check_runout: true, precondition_open: true}
  reason: The variation repeats with each turn of the pinion, so start with the pinion's shaft and bearings.
  source: {ref: derived}

- id: runout.measured
  kind: advice
  when: {runout: {above: 0.05 mm}}
  then: {check_runout: true, precondition_open: true}
  reason: >-
    The gear runs out by {{ runout }}, which is more than a car axle allows. Unless the maker of this drive allows as
    much, clean the gear's seat and refit it while the drive is apart.
  source: {ref: axle-manuals}

- id: runout.backlash-spread
  kind: advice
  when: {backlash_spread: {above: 0.1 mm}}
  then: {check_runout: true, precondition_open: true}
  reason: >-
    The backlash varies by {{ backlash_spread }} round the gear, which points to runout.
    Put a dial on the gear's back face and on its seat while the drive is apart.
  source: {ref: axle-manuals}

- id: runout.backlash-spread-marginal
  kind: warning
  when: {backlash_spread: {above: 0.05 mm, at_most: 0.1 mm}}
  reason: >-
    The backlash varies by {{ backlash_spread }} round the gear. Some axle makers allow that and others do not:
    check the limit for this drive.
  source: {ref: axle-manuals}

- id: bearings.end-float
  kind: advice
  when: {end_float: true}
  then: {check_preload: true, precondition_open: true}
  reason: >-
    A shaft that floats takes its mark with it. Renew any worn bearing, tighten the fasteners and set the preload
    before you trust a pattern.
  source: {ref: axle-manuals}

- id: marking.unclear
  kind: advice
  when: {marking: [smeared, faint]}
  then: {clean_and_mark: true, precondition_open: true}
  reason: >-
    The mark is {{ marking }}. Brush a thin film on three or four clean teeth, at three or four places round the gear.
    Brake the gear, and roll the mesh both ways. A thick film hides the error.
  source: {ref: axle-manuals}

- id: marking.old-running-mark
  kind: advice
  when: {marking: running_mark}
  then: {clean_and_mark: true, stop: true, open_question: true}
  reason: >-
    The polish of past running shows where the teeth once met under load, and not where they meet today.
    Clean them, brush on a thin film of compound, brake the gear and roll the mesh both ways.
  source: {ref: own-judgement}

- id: marking.none-taken
  kind: advice
  when: {flanks_read: 0, not: {replace_pair: true}}
  then: {mark_teeth: true}
  reason: >-
    Brush a thin film of compound on three or four clean teeth of the gear. Brake the gear, and roll the mesh both ways.
    For each flank, note where the mark lies between toe and heel, and between root and tip.
  source: {ref: axle-manuals}

- id: marking.half-described
  kind: advice
  when:
    flanks_read: {above: 0}
    not: {any: [{height: [tip, root, lame]}, {misshapen: true}, {stop: true}]}
    any:
      - {height: {known: false}}
      - {length: {known: false}}
      - {convex_length: {known: true}, convex_height: {known: false}}
      - {concave_length: {known: true}, concave_height: {known: false}}
      - {convex_height: {known: true}, convex_length: {known: false}}
      - {concave_height: {known: true}, concave_length: {known: false}}
  then: {mark_teeth: true, open_question: true}
  reason: >-
    For each flank, say where the mark lies both ways: between root and tip, and between toe and heel.
    Only its height can tell which way the pinion must go.
  source: {ref: derived}

- id: marking.other-flank-needed
  kind: advice
  when: {flanks_read: 1, height: centred, length: {known: true}, not: {any: [{stop: true}, {same_as_before: true}]}}
  then: {mark_teeth: true, open_question: true}
  reason: >-
    The height is right on this flank. Roll the mesh the other way, and read the other flank too: one alone cannot
    show a crossed pattern or a cutting error, nor tell why a mark lies at an end.
  source: {ref: derived}

- id: marking.one-flank
  kind: warning
  when: {flanks_read: 1, not: {mark_teeth: true}}
  reason: >-
    Only one flank was read. That is enough to correct the height, but a crossed pattern or a cutting error would not
    show. Read the other flank before the drive goes into service.
  source: {ref: derived}

- id: used.put-back-as-it-ran
  kind: warning
  when: {condition: used, not: {same_as_before: true}}
  reason: >-
    A used set has worn to fit the position in which it ran. If its backlash and pattern were recorded before it was
    stripped, restore those, and not the figures of a new set. A worn pocket or line near the heel is normal.
    If either gear is replaced, replace both.
  source: {ref: axle-manuals}
