- name: Where nothing moves, no shim changes
  given: {pinion_shim: behind_head, gear_shim: behind_bearing, backlash: 0.15 mm}
  not_fired: [shim.add-behind-pinion, shim.remove-behind-pinion, shim.add-under-flange, shim.remove-under-flange,
              shim.preload-only, shim.place-unknown, shim.gear-add-behind, shim.gear-remove-behind,
              shim.gear-add-under-flange, shim.gear-remove-under-flange, shim.too-thin, shim.used-up, shim.none-suits,
              shim.would-bind, shim.backlash-missed, shim.large-gear-move, shim.from-no-backlash,
              expect.nearer-the-middle, expect.keep-a-log, expect.height-follows-gear, expect.good-pattern]

- name: A thicker shim behind a member moves it in
  given: {pinion_goes: in, pinion_shim: behind_head, gear_goes: in, gear_shim: behind_bearing}
  expect: {pinion_shim_change: add, gear_shim_change: add}
  fired: [shim.add-behind-pinion, shim.gear-add-behind]

- name: A thinner one moves it out
  given: {pinion_goes: out, pinion_shim: behind_inner_cup, gear_goes: out, gear_shim: behind_bearing}
  expect: {pinion_shim_change: remove, gear_shim_change: remove}
  fired: [shim.remove-behind-pinion, shim.gear-remove-behind]

- name: A thicker shim under a flange moves its member out
  given: {pinion_goes: out, pinion_shim: under_flange, gear_goes: out, gear_shim: under_flange}
  expect: {pinion_shim_change: add, gear_shim_change: add}
  fired: [shim.add-under-flange, shim.gear-add-under-flange]

- name: A thinner one moves it in
  given: {pinion_goes: in, pinion_shim: under_flange, gear_goes: in, gear_shim: under_flange}
  expect: {pinion_shim_change: remove, gear_shim_change: remove}
  fired: [shim.remove-under-flange, shim.gear-remove-under-flange]

- name: The shim between the bearings does not move the pinion
  given: {pinion_goes: in, pinion_shim: between_bearings}
  expect: {pinion_shim_change: null}
  fired: [shim.preload-only]

- name: Without the shim's place, only the move is given
  given: {pinion_goes: in, new_shim: 0.3 mm, shims_do_not_suit: yes, backlash_after_pinion: -0.01 mm}
  expect: {pinion_shim_change: null}
  fired: [shim.place-unknown, shim.too-thin, shim.none-suits, shim.would-bind]

- name: A shim of exactly 0.015 in is thick enough
  given: {new_shim: 0.381 mm}
  not_fired: [shim.too-thin]

- name: Moves that are out of the ordinary are flagged
  given: {new_shim: -0.1 mm, gear_goes: out, gear_amount: 1.2 mm, backlash: 0 mm, backlash_after: 0.25 mm,
          backlash_min: 0.1 mm, backlash_max: 0.2 mm, companion_amount: 0.4 mm}
  fired: [shim.used-up, shim.large-gear-move, shim.from-no-backlash, shim.backlash-missed, expect.height-follows-gear]

- name: A pinion move says what the next mark should be
  given: {height: tip}
  fired: [expect.nearer-the-middle, expect.keep-a-log, expect.good-pattern]
