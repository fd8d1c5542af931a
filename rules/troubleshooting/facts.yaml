# All that the troubleshooting rules read and conclude.
# Marks are as on the GEAR; one read on the pinion is turned into its counterpart first.
# On straight teeth, "convex" stands for the gear's upper flank in the standard view, and "concave" for its lower.
facts:
  # The set
  tooth_type: {choices: [straight, zerol, spiral, hypoid], label: Type of teeth, field: gears.type}
  pinion_hand: {choices: [left, right], label: Hand of the pinion, field: gears.pinion_hand}
  cutting: {choices: [face_milled, face_hobbed], label: Cutting method, field: gears.cutting}
  condition: {choices: [new, used], label: Condition of the set, field: condition}
  ratio: {type: number, label: Ratio of the teeth}
  shaft_angle: {type: angle, label: Shaft angle, field: shaft_angle}
  pressure_angle: {type: angle, label: Pressure angle, field: gears.pressure_angle}
  gear_spiral_angle: {type: angle, label: Spiral angle of the gear, field: gears.spiral_angle}
  cutter_ratio: {type: number, label: Mean cone distance over cutter radius}
  cutter: {type: text, label: Cutter radius, field: gears.cutter_radius}
  stand_in_ratio: {type: number, label: Ratio taken for the amounts}
  stand_in_teeth: {type: text, label: Teeth taken for the amounts, field: gears.pinion_teeth}

  # What was seen
  marked_on: {choices: [gear, pinion], label: Member that was read, field: marked_on}
  flanks_read: {type: number, label: Flanks read}
  flanks_named: {choices: [by_shape, by_side], label: How the flanks were named}
  convex_length: {choices: [toe, centre, heel], label: Mark along the gear's convex (or upper) flank, field: flanks.convex.length}
  convex_height: {choices: [root, centre, tip], label: Mark up the gear's convex (or upper) flank, field: flanks.convex.height}
  convex_severity: {choices: [slight, clear, edge], label: How far off that mark is, field: flanks.convex.severity}
  concave_length: {choices: [toe, centre, heel], label: Mark along the gear's concave (or lower) flank, field: flanks.concave.length}
  concave_height: {choices: [root, centre, tip], label: Mark up the gear's concave (or lower) flank, field: flanks.concave.height}
  concave_severity: {choices: [slight, clear, edge], label: How far off this mark is, field: flanks.concave.severity}
  mark_shape:
    choices: [normal, too_long, too_short, narrow, wide, bridged, split, diagonal]
    label: Shape of the mark
  marking: {choices: [clear, smeared, faint, running_mark], label: Quality of the marking, field: marking}
  same_as_before: {type: bool, label: The pattern is as before stripping, field: same_as_before}
  varies_round_gear: {type: bool, label: The pattern varies round the gear, field: varies_round_gear}
  repeats_with: {choices: [gear, pinion], label: The variation repeats with each turn of the, field: repeats_with}
  runout: {type: length, label: Runout of the gear, field: runout}
  end_float: {type: bool, label: A shaft has end float, field: end_float}
  mounting_distance_checked: {type: bool, label: Mounting distance measured and right, field: mounting_distance_checked}
  backlash: {type: length, label: Backlash, field: backlash}
  backlash_spread: {type: length, label: Spread of backlash round the gear, field: backlash_spread}
  backlash_measured: {choices: [normal, transverse], label: Direction of the backlash reading, field: backlash_measured}
  backlash_min: {type: length, label: Least backlash}
  backlash_max: {type: length, label: Most backlash}
  backlash_range: {type: text, label: Backlash range, field: backlash_range}
  backlash_place: {type: fraction, label: Place of the backlash in its range}
  backlash_basis: {choices: [given, as_it_ran, table], label: Origin of the backlash range}
  pinion_shim: {choices: [behind_head, behind_inner_cup, under_flange, between_bearings], label: Place of the pinion's shim, field: pinion_shim}
  gear_shim: {choices: [behind_bearing, under_flange], label: Place of the gear's shim, field: gear_shim}
  etched_difference: {type: length, label: New pinion's etched mark less the old one's, field: etched_marks.new}

  whine_on_drive: {type: bool, label: Whine under drive, field: symptoms}
  whine_on_coast: {type: bool, label: Whine on coast, field: symptoms}
  rumble: {type: bool, label: Rumble at any load, field: symptoms}
  knock: {type: bool, label: Regular knock, field: symptoms}
  noise_once_a_turn: {type: bool, label: Noise that swells once a turn, field: symptoms}
  clunk: {type: bool, label: Clunk on reversal, field: symptoms}
  vibration: {type: bool, label: Vibration, field: symptoms}
  heat: {type: bool, label: Runs hot, field: symptoms}
  scuffing: {type: bool, label: Scuffing, field: symptoms}
  pitting: {type: bool, label: Pitting, field: symptoms}
  breakage: {type: bool, label: Broken teeth, field: symptoms}
  breakage_at_heel: {type: bool, label: Teeth broken at the heel, field: symptoms}
  breakage_at_toe: {type: bool, label: Teeth broken at the toe, field: symptoms}
  worn_step: {type: bool, label: Step worn at root or tip, field: symptoms}
  even_wear: {type: bool, label: Even wear with growing backlash, field: symptoms}
  heel_under_load: {type: bool, label: The mark runs off the heel in service, field: symptoms}

  # What the earlier attempts show
  attempts: {type: number, label: Earlier attempts, field: attempts}
  mark_went_wrong_way: {type: bool, label: The mark moved the wrong way}
  backlash_went_wrong_way: {type: bool, label: The backlash changed the wrong way}
  bracket: {type: length, label: Width of the bracket round the right position}
  travel_at_edge: {type: length, label: Travel with the mark still on the same edge}
  sensitivity_seen: {type: number, label: "Movement of the mark, over the model's"}
  backlash_factor_seen: {type: number, label: "Change of backlash, over the computed one"}

  # What the rules make of it
  height: {choices: [tip, root, centred, lame], label: Height of the pattern on the gear}
  height_error: {choices: [slight, clear, edge], label: Size of the height error}
  length: {choices: [good, toe, heel, convex_heel_concave_toe, convex_toe_concave_heel], label: Length position of the pattern}
  both_at_toe: {type: bool, label: Both flanks are marked well toward the toe}
  hard_on_toe: {type: bool, label: A mark runs off the toe}
  convex_faces: {choices: [up, down], label: Side that the gear's convex flank faces in the standard view}
  backlash_state: {choices: [too_small, low, middle, high, too_large, plausible], label: State of the backlash}
  backlash_right: {type: bool, label: The backlash is right}
  small_cutter: {type: bool, label: Face-hobbed or cut with a small cutter}
  misshapen: {type: bool, label: The mark is misshapen}
  stop: {type: bool, label: No shim is to be changed yet}
  precondition_open: {type: bool, label: Something must be put right before the pattern can be trusted}
  open_question: {type: bool, label: Something must be found out first}
  beyond_shims: {type: bool, label: The fault is in the housing or the set}
  height_settled: {type: bool, label: Height and backlash are right on both flanks}
  offset_error: {choices: [off_convex, off_concave], label: Flank of the gear that the pinion's axis lies off}
  pattern_good: {type: bool, label: The pattern is good}
  pinion_move: {choices: [in, out, by_etched_marks, none], label: Move of the pinion}
  pinion_follows: {type: bool, label: The pinion follows the gear to keep the height}
  first_step: {type: length, label: First pinion step on a car axle}
  least_step: {type: length, label: Least pinion step}
  greatest_step: {type: length, label: Greatest pinion step}
  amount_doubt: {type: number, label: Factor by which a first amount may be out}
  gear_aim: {choices: [keep, low, middle, high], label: Where the gear is to put the backlash}
  provisional: {type: bool, label: The pinion step is provisional}
  verdict: {choices: [accept, adjust, not_by_shims, need_more], label: Verdict}

  # The amounts, once they are worked out
  pinion_goes: {choices: [in, out], label: The pinion goes}
  gear_goes: {choices: [in, out], label: The gear goes}
  pinion_amount: {type: length, label: Pinion move}
  gear_amount: {type: length, label: Gear move}
  companion_amount: {type: length, label: Pinion move that the height may still call for}
  backlash_after_pinion: {type: length, label: Backlash after the pinion move alone}
  backlash_after: {type: length, label: Backlash after all moves}
  new_shim: {type: length, label: New thickness of the pinion's shim}
  shims_do_not_suit: {type: bool, label: The shims at hand cannot make the move}
  unexplained_shift: {type: fraction, label: Shift that shims do not explain}
  pinion_shim_change: {choices: [add, remove], label: Change to the pinion's shim}
  gear_shim_change: {choices: [add, remove], label: Change to the gear's shim}

  # Steps: see knowledge/fitting-steps.yaml
  replace_pair: bool
  inspect_teeth: bool
  check_runout: bool
  check_preload: bool
  check_shim_sense: bool
  check_marked_member: bool
  check_backlash: bool
  measure_backlash: bool
  find_backlash_range: bool
  clean_and_mark: bool
  check_mounting_distance: bool
  pinion_up: bool
  pinion_down: bool
  increase_shaft_angle: bool
  decrease_shaft_angle: bool
  find_hand: bool
  check_shaft_angle: bool
  check_housing: bool
  return_to_maker: bool
  mark_teeth: bool
  check_under_load: bool
  check_stiffness: bool
  check_oil: bool
  check_drive_train: bool
  check_rating: bool
  check_foundation: bool
