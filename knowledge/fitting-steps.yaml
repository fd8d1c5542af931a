# Every step that a diagnosis can hold, in working order, with its title on the job card.
# A rule asks for a step by concluding the fact of the same name. The four axial moves come from the amounts instead.
id: fitting-steps
source: {ref: axle-manuals, standing: secondary}
steps:
  replace_pair: Replace both gears
  inspect_teeth: Stop, and inspect the teeth
  check_runout: Check the runout
  check_preload: Check the bearings and their preload
  check_shim_sense: Check which way the shim works
  check_marked_member: Check which member was read
  check_backlash: Confirm the backlash
  measure_backlash: Measure the backlash
  find_backlash_range: Find the specified backlash
  clean_and_mark: Clean the teeth, and mark them again
  check_mounting_distance: Measure the pinion's mounting distance
  pinion_in: Move the pinion in
  pinion_out: Move the pinion out
  gear_in: Move the gear in
  gear_out: Move the gear out
  pinion_up: Move the pinion's axis up, in the standard view
  pinion_down: Move the pinion's axis down, in the standard view
  increase_shaft_angle: Increase the shaft angle
  decrease_shaft_angle: Decrease the shaft angle
  find_hand: Find the pinion's hand
  check_shaft_angle: Measure the shaft angle
  check_housing: Measure the housing
  return_to_maker: Refer the set to its maker
  mark_teeth: Take a contact pattern
  check_under_load: Read the pattern under load
  check_stiffness: Check the mounting's stiffness
  check_oil: Check the oil
  check_drive_train: Check keys, splines and couplings
  check_rating: Check the set against its duty
  check_foundation: Check the foundation
