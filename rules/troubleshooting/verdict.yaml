# The verdict. Its reason is the first line of the diagnosis.
- id: pattern.good
  when:
    height: centred
    length: good
    not: {misshapen: true}
  then: {pattern_good: true}
  reason: The mark is centred in height, and lies between the middle and the toe. Load will spread it toward the heel.
  source: {ref: arrow-2008, at: Bearing pattern}

- id: pattern.toe-but-clear
  when:
    height_settled: true
    length: toe
    any:
      - {backlash_state: high, not: {both_at_toe: true, mounting_distance_checked: true}}
      - backlash_state: plausible
      - condition: used
    not: {any: [{hard_on_toe: true}, {misshapen: true}]}
  then: {pattern_good: true}
  reason: >-
    The mark is toward the toe but clear of its end. Makers accept that, since load moves it toward the heel,
    and it is not worth a good height or backlash to centre it.
  source: {ref: axle-manuals}

- id: pattern.slightly-crossed
  kind: warning
  when:
    height_settled: true
    small_cutter: true
    length: [convex_heel_concave_toe, convex_toe_concave_heel]
    convex_severity: slight
    concave_severity: slight
    not: {misshapen: true}
  then: {pattern_good: true}
  reason: >-
    The pattern is slightly crossed. On these teeth a pinion error too small to show in the height does that, and it is
    not worth a strip-down. Under load, see that the mark on the working flank stays clear of the heel's end.
  source: {ref: own-judgement}

- id: pattern.as-it-ran
  when: {condition: used, same_as_before: true}
  then: {pattern_good: true}
  reason: This used set shows the pattern that it ran with, and that is the right one for it.
  source: {ref: axle-manuals}

- id: verdict.need-more
  then: {verdict: need_more}
  reason: There is not yet enough to say which shim to change, if any. Make the checks below, and ask again.
  source: {ref: own-judgement}

- id: verdict.accept
  when:
    pattern_good: true
    backlash_right: true
    not: {any: [{precondition_open: true}, {open_question: true}, {stop: true}]}
  then: {verdict: accept}
  priority: 1
  reason: "The pattern is good: stop here, and change no shim."
  source: {ref: arrow-2008, at: Bearing pattern}

- id: verdict.not-by-shims
  when: {beyond_shims: true, not: {find_hand: true}}
  then: {verdict: not_by_shims}
  priority: 2
  reason: Shims will not cure this. The cause lies in the housing, the mounting or the teeth themselves.
  source: {ref: own-judgement}

- id: verdict.adjust
  when: {any: [{pinion_move: [in, out, by_etched_marks]}, {gear_aim: {known: true}}]}
  then: {verdict: adjust}
  priority: 3
  reason: The set needs adjusting. Do the steps in order, then mark the teeth again.
  source: {ref: own-judgement}
