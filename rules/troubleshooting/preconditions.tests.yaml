- name: A full, clean reading of a sound drive leaves nothing to put right first
  given: {flanks_read: 2, convex_height: centre, concave_height: centre, convex_length: centre, concave_length: centre,
          marking: clear, runout: 0.05 mm, backlash_spread: 0.05 mm, backlash_state: middle, backlash: 0.15 mm}
  expect: {precondition_open: null, stop: null}
  not_fired: [runout.pattern-varies, runout.of-the-pinion, runout.measured, runout.backlash-spread,
              runout.backlash-spread-marginal, bearings.end-float, marking.unclear, marking.old-running-mark,
              marking.none-taken, marking.half-described, marking.other-flank-needed, marking.one-flank,
              used.put-back-as-it-ran]

- name: A pattern that wanders stops all shimming
  given: {varies_round_gear: yes, repeats_with: pinion, convex_height: tip, concave_height: tip}
  expect: {pinion_move: null, verdict: not_by_shims}
  fired: [runout.pattern-varies, runout.of-the-pinion]

- name: With runout, end float or a smeared mark, a steady height error still gets a provisional step
  given: {runout: 0.08 mm, backlash_spread: 0.12 mm, end_float: yes, marking: smeared, convex_height: tip}
  expect: {pinion_move: in, provisional: yes}
  fired: [runout.measured, runout.backlash-spread, bearings.end-float, marking.unclear]

- name: A spread of backlash that some makers allow is only a warning
  given: {backlash_spread: 0.1 mm}
  fired: [runout.backlash-spread-marginal]
  not_fired: [runout.backlash-spread]

- name: An old running mark is no ground for a shim
  given: {marking: running_mark, condition: used, convex_height: tip}
  expect: {pinion_move: null, verdict: need_more}
  fired: [marking.old-running-mark, used.put-back-as-it-ran]

- name: With no mark, one is asked for
  given: {flanks_read: 0}
  fired: [marking.none-taken]

- name: A mark without its height says nothing of the pinion
  given: {flanks_read: 2, convex_length: heel, concave_length: heel}
  expect: {pinion_move: null}
  fired: [marking.half-described]

- name: One flank at the heel calls for the other
  given: {flanks_read: 1, convex_height: centre, convex_length: heel}
  fired: [marking.other-flank-needed]

- name: One good flank is not yet a good pattern
  given: {flanks_read: 1, convex_height: centre, convex_length: centre, backlash_state: middle, backlash: 0.15 mm}
  expect: {verdict: need_more}

- name: One flank is enough to correct the height
  given: {flanks_read: 1, convex_height: tip}
  expect: {pinion_move: in}
  fired: [marking.one-flank]
