# From a move to a shim, and what to expect of it. A change of shim equals the move.
- id: shim.add-behind-pinion
  when: {pinion_goes: in, pinion_shim: [behind_head, behind_inner_cup]}
  then: {pinion_shim_change: add}
  reason: Add {{ pinion_amount }} to the shim behind the pinion, where a thicker one moves it in.
  source: {ref: axle-manuals}

- id: shim.remove-behind-pinion
  when: {pinion_goes: out, pinion_shim: [behind_head, behind_inner_cup]}
  then: {pinion_shim_change: remove}
  reason: Remove {{ pinion_amount }} from the shim behind the pinion, where a thinner one moves it out.
  source: {ref: axle-manuals}

- id: shim.add-under-flange
  when: {pinion_goes: out, pinion_shim: under_flange}
  then: {pinion_shim_change: add}
  reason: Add {{ pinion_amount }} to the shim under the cartridge's flange, where a thicker one moves the pinion out.
  source: {ref: axle-manuals}

- id: shim.remove-under-flange
  when: {pinion_goes: in, pinion_shim: under_flange}
  then: {pinion_shim_change: remove}
  reason: Remove {{ pinion_amount }} from the shim under the cartridge's flange, where a thinner one moves the pinion in.
  source: {ref: axle-manuals}

- id: shim.preload-only
  kind: warning
  when: {pinion_goes: {known: true}, pinion_shim: between_bearings}
  reason: >-
    The shim between the pinion's bearings sets their preload, and does not move the pinion.
    Look for another behind the head, behind the inner cup or under a flange.
  source: {ref: axle-manuals}

- id: shim.place-unknown
  kind: warning
  when: {pinion_goes: {known: true}, pinion_shim: {known: false}}
  reason: >-
    Whether to add or remove shim depends on where it sits, which was not given.
    Check the move before you touch the gear: moving the pinion in must reduce the backlash.
  source: {ref: derived}

- id: shim.gear-add-behind
  when: {gear_goes: in, gear_shim: behind_bearing}
  then: {gear_shim_change: add}
  reason: Add shim behind the bearing on the gear's back side, and take as much from the other side to keep the preload.
  source: {ref: axle-manuals}

- id: shim.gear-remove-behind
  when: {gear_goes: out, gear_shim: behind_bearing}
  then: {gear_shim_change: remove}
  reason: Remove shim from behind the bearing on the gear's back side, and add as much on the other side to keep the preload.
  source: {ref: axle-manuals}

- id: shim.gear-add-under-flange
  when: {gear_goes: out, gear_shim: under_flange}
  then: {gear_shim_change: add}
  reason: >-
    Add shim under the flange on the gear's back side. If a second flange holds the other bearing,
    take as much from under that one to keep the preload.
  source: {ref: derived}

- id: shim.gear-remove-under-flange
  when: {gear_goes: in, gear_shim: under_flange}
  then: {gear_shim_change: remove}
  reason: >-
    Remove shim from under the flange on the gear's back side. If a second flange holds the other bearing,
    add as much under that one to keep the preload.
  source: {ref: derived}

- id: shim.too-thin
  kind: warning
  when: {new_shim: {above: 0 mm, below: 0.015 in}}
  reason: >-
    The new shim is only {{ new_shim }} thick. A shim should be at least 0.015 in (0.38 mm), and sit against the ring
    that does not turn. Slingers, baffles and gaskets count as part of the stack.
  source: {ref: arrow-2008, at: Mounting distance}

- id: shim.used-up
  kind: warning
  when: {new_shim: {at_most: 0 mm}}
  reason: >-
    The move takes all of the present shim, or more. Check that the bearing and its cup are fully seated,
    and that the gears belong in this housing, before you machine anything.
  source: {ref: own-judgement}

- id: shim.none-suits
  kind: warning
  when: {shims_do_not_suit: true}
  reason: The shims at hand cannot make a move near the one that is needed. Get or grind one that does.
  source: {ref: own-judgement}

- id: shim.would-bind
  kind: warning
  when: {backlash_after_pinion: {at_most: 0 mm}}
  reason: With the pinion move alone the teeth would bind. Draw the gear back before you tighten the pinion or turn the mesh.
  source: {ref: derived}

- id: shim.backlash-missed
  kind: warning
  when:
    any: [{backlash_after: {below: {fact: backlash_min}}}, {backlash_after: {above: {fact: backlash_max}}}]
    not: {backlash_basis: table, backlash_state: high}
  reason: These moves leave the backlash at about {{ backlash_after }}, outside its range. Trim it with the gear.
  source: {ref: derived}

- id: shim.large-gear-move
  kind: warning
  when: {gear_amount: {above: 1 mm}}
  reason: >-
    A gear move of {{ gear_amount }} is unusually large. Check the backlash reading and its unit, and that every part is
    seated. A reading taken on a lever or a flange must be scaled to the pitch radius.
  source: {ref: own-judgement}

- id: shim.from-no-backlash
  kind: warning
  when: {backlash: {at_most: 0 mm}, gear_goes: out}
  reason: With no backlash at all, the teeth may be jammed, and the gear may need more than this. Go on until the dial reads right.
  source: {ref: derived}

- id: expect.nearer-the-middle
  when: {pinion_move: [in, out]}
  reason: >-
    The next mark should lie nearer the middle of the tooth's height, on both flanks. It may shift along the tooth as
    well. If it crosses to the other side, the right position lies in between; if it gets worse, the shim works the
    other way.
  source: {ref: derived}

- id: expect.keep-a-log
  when: {pinion_move: [in, out], not: {attempts: {above: 0}}}
  reason: >-
    This amount is a first guess. Before you ask again, record this pattern and your move under "attempts", so that the
    next one is scaled by what the mark really did. If you keep no record and the mark crosses over, go back half way.
  source: {ref: axle-manuals}

- id: expect.height-follows-gear
  when: {companion_amount: {at_least: 0.03 mm}, gear_goes: {known: true}}
  reason: >-
    Moving the gear also shifts the mark in height. If that takes it away from the middle, or past it, the pinion
    will have to follow the gear {{ gear_goes }}, by about {{ companion_amount }}.
  source: {ref: derived}

- id: expect.good-pattern
  when: {verdict: [adjust, not_by_shims]}
  reason: >-
    A good mark covers about half the tooth's length, a little toward the toe, centred in height and clear of every edge.
    Where the maker gives a pattern for this set, that comes first.
  source: {ref: arrow-2008, at: Bearing pattern}
