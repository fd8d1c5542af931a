# What the earlier attempts teach.
- id: attempts.backlash-wrong-way
  kind: advice
  when: {backlash_went_wrong_way: true, not: {height: centred, backlash_right: true}}
  then: {check_shim_sense: true, stop: true, open_question: true}
  reason: >-
    After the last move the backlash changed the wrong way: moving either member in must reduce it. The shim probably
    works the other way from what was thought, or the move is wrongly recorded. Find out which way the member really
    went, and correct the last attempt in the record.
  source: {ref: derived}

- id: attempts.mark-wrong-way
  kind: advice
  when: {mark_went_wrong_way: true, height: [tip, root]}
  then: {check_shim_sense: true, stop: true, open_question: true}
  reason: >-
    After the last move the mark went the wrong way, so do not go further. The shim may work the other way from what was
    thought: a thicker one behind the head moves the pinion in, but under a flange it moves it out. With the gear left
    alone, moving the pinion in must reduce the backlash.
  source: {ref: derived}

- id: attempts.wrong-member
  kind: advice
  when: {mark_went_wrong_way: true, height: [tip, root], not: {backlash_went_wrong_way: true}}
  then: {check_marked_member: true}
  reason: >-
    If the shim did move the pinion as recorded, the marks were probably read on the other member, or tip and root were
    confused. A mark at the pinion's tip is a mark at the gear's root. Correct the record, and ask again.
  source: {ref: derived}

- id: attempts.no-response
  kind: advice
  when: {travel_at_edge: {above: 1.2 mm}}
  then: {check_mounting_distance: true, stop: true, open_question: true}
  reason: >-
    The pinion has moved {{ travel_at_edge }}, and the mark is still on the same edge. Check that the bearings are seated
    and that the gears are a pair, and set the pinion to its marked mounting distance by measurement.
  source: {ref: own-judgement}

- id: attempts.bracketed
  when: {bracket: {known: true}, pinion_move: [in, out]}
  reason: The error has reversed, so the right position lies between two that were tried, {{ bracket }} apart.
  source: {ref: derived}

- id: attempts.scaled
  when: {sensitivity_seen: {known: true}, pinion_move: [in, out]}
  reason: >-
    The marks so far are best explained if they move about {{ sensitivity_seen }} times as far as the model gives,
    and this step is scaled to match.
  source: {ref: derived}

- id: attempts.backlash-scaled
  when: {backlash_factor_seen: {known: true}, gear_aim: {known: true}}
  reason: So far the backlash has changed by {{ backlash_factor_seen }} times the computed amount, and the gear move allows for that.
  source: {ref: derived}

- id: attempts.count-the-teeth
  kind: warning
  when:
    ratio: {known: false}
    tooth_type: [straight, zerol, spiral]
    height: [tip, root]
    any: [{attempts: {above: 0}}, {backlash_state: [too_small, too_large]}]
  reason: >-
    Count the teeth of both gears, and give them. Below a ratio of about 2, the gear moves the mark's height nearly as
    much as the pinion does. Amounts that ignore this are too large, and a right move may then seem to work the wrong way.
  source: {ref: derived}
