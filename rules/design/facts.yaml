# What the design rules read and conclude. `field` is the key of the inquiry by which a user gives the fact.
facts:
  # The duty
  checking: {type: bool, label: an existing set is being checked}
  power: {type: power, label: power}
  pinion_torque: {type: torque, label: pinion torque}
  pinion_speed: {type: speed, label: pinion speed}
  pinion_cycles: {type: number, label: turns of the pinion in its life}
  duty_steps: {type: number, label: steps of the duty cycle}
  gear_ratio: {type: number, label: gear ratio}
  increaser: {type: bool, label: speed increaser}
  load_at_output: {type: bool, label: the load is given at the output}
  ratio_tolerance: {type: fraction, label: ratio tolerance, field: ratio_tolerance}
  shaft_angle: {type: angle, label: shaft angle, field: shaft_angle}
  offset: {type: length, label: offset, field: offset}
  offset_side: {type: choice, choices: [above, below], label: side of the offset, field: offset_side}
  rotation: {type: choice, choices: [cw, ccw, both], label: rotation, field: rotation}
  reversing: {type: bool, label: reversing}
  reversals: {type: number, label: reversals in the life, field: reversals}
  prime_mover: {type: text, label: prime mover}
  driven_machine: {type: text, label: driven machine}
  prime_mover_vague: {type: bool, label: the prime mover's name fits several kinds}
  driven_machine_vague: {type: bool, label: the driven machine's name fits several kinds}
  driven_class_estimated: {type: bool, label: no publication classes this machine}
  prime_mover_class:
    {type: choice, choices: &classes [uniform, light_shock, medium_shock, heavy_shock], label: class of the prime mover,
     field: prime_mover}
  driven_class: {type: choice, choices: *classes, label: class of the driven machine, field: driven_machine}
  service_factor: {type: number, label: service factor from the field, field: service_factor}
  application_factor: {type: number, label: application factor, field: rating.application_factor}
  table_factor: {type: number, label: application factor from the table}
  machine_life: {type: time, label: usual life of this machine}
  life: {type: time, label: life, field: life}
  hours_per_day: {type: time, label: hours a day, field: hours_per_day}
  reliability: {type: fraction, label: reliability, field: reliability}
  peak_torque: {type: torque, label: peak torque at the pinion, field: peak_torque}
  peak_cycles: {type: number, label: cycles at the peak, field: peak_cycles}
  peak_share: {type: number, label: share of the peak that sizes a stock set}
  noise: {type: choice, choices: [ordinary, quiet, quietest], label: noise, field: noise}
  quantity: {type: number, label: quantity, field: quantity}
  max_gear_diameter: {type: length, label: largest gear that fits, field: max_gear_diameter}
  ambient_temperature: {type: temperature, label: ambient temperature, field: ambient_temperature}
  high_temperature: {type: bool, label: unusual heat, field: high_temperature}
  corrosive: {type: bool, label: corrosive surroundings, field: corrosive}
  dust: {type: bool, label: dust, field: dust}
  outdoors: {type: bool, label: exposed to the weather, field: outdoors}
  variable_alignment: {type: bool, label: variable alignment, field: variable_alignment}
  vibration: {type: bool, label: vibration, field: vibration}
  precise_positioning: {type: bool, label: precise positioning, field: precise_positioning}
  automotive: {type: bool, label: vehicle axle, field: automotive}
  enclosed: {type: bool, label: enclosed, field: enclosed}

  # What the user has fixed. For an existing set, an assumption stands in for some of these.
  asked_source: {type: choice, choices: [any, stock, custom], label: source asked for, field: gears.source}
  asked_type: {type: choice, choices: &types [straight, zerol, spiral, hypoid], label: type asked for, field: gears.type}
  type_fixed: {type: bool, label: the type is the user's choice}
  asked_material: {type: text, label: material asked for, field: gears.material}
  assumed_material: {type: text, label: material assumed, field: gears.material}
  implied_material: {type: text, label: material that the inquiry implies, field: gears.material}
  idle_keys: {type: text, label: keys that do not apply to these teeth}
  asked_finish: {type: choice, choices: [cut, lapped, ground], label: finish asked for, field: gears.finish}
  asked_hardness: {type: bool, label: a hardness is given, field: gears.hardness}
  asked_profile_shift: {type: number, label: profile shift asked for, field: gears.profile_shift}
  asked_thickness_modification: {type: number, label: thickness modification asked for, field: gears.thickness_modification}
  asked_cutter_radius: {type: length, label: cutter radius asked for, field: gears.cutter_radius}
  pitting: {type: choice, choices: [none, some, ignored], label: pitting accepted, field: rating.pitting}
  min_pitting_safety: {type: number, label: least pitting safety asked for, field: rating.min_pitting_safety}
  min_bending_safety: {type: number, label: least root safety asked for, field: rating.min_bending_safety}

  # What the rules choose
  preferred_type: {type: choice, choices: *types, label: preferred type}
  preference: {type: number, label: rank among the finalists (the lowest wins)}
  material:
    {type: choice, label: material,
     choices: [carburized_steel, induction_hardened_steel, nitrided_steel, nitriding_steel, through_hardened_steel,
               carbon_steel, mild_steel, nodular_iron, grey_iron]}
  material_quality: {type: choice, choices: [ml, mq, me], label: quality of the material, field: gears.material_quality}
  finish: {type: choice, choices: [cut, lapped, ground], label: finish}
  accuracy_grade: {type: number, label: accuracy grade, field: gears.accuracy_grade}
  profile_crowning: {type: choice, choices: [low, high], label: profile crowning, field: gears.profile_crowning}
  crowned: {type: bool, label: crowned teeth, field: gears.crowned}
  cutting: {type: choice, choices: [face_milled, face_hobbed], label: way of cutting, field: gears.cutting}
  taper: {type: choice, choices: [standard, duplex, tilted_root_line, uniform], label: taper, field: gears.taper}
  pressure_angle: {type: angle, label: pressure angle, field: gears.pressure_angle}
  spiral_angle: {type: angle, label: spiral angle, field: gears.spiral_angle}
  mounting_factor: {type: number, label: mounting factor, field: rating.mounting_factor}
  film_allowance: {type: number, label: allowance for a poor supply of lubricant}
  pitting_floor: {type: number, label: least safety against pitting, decimals: 2}
  bending_floor: {type: number, label: least safety against breakage, decimals: 2}
  usual_bending_floor: {type: number, label: least safety against breakage at 99 % reliability}
  reliability_factor: {type: number, label: factor on the flanks for reliability}
  pitting_target: {type: number, label: safety against pitting that a new set is given, decimals: 2}
  bending_target: {type: number, label: safety against breakage that a new set is given, decimals: 2}
  least_pinion_teeth: {type: number, label: usual least number of pinion teeth}
  fewest_pinion_teeth: {type: number, label: fewest pinion teeth that can be cut}
  least_face_contact_ratio: {type: number, label: least face contact ratio}
  least_top_land: {type: number, label: least top land in modules}
  most_face_share: {type: fraction, label: widest face over the cone distance}
  most_face_modules: {type: number, label: widest face in modules}
  most_offset_share: {type: fraction, label: largest offset over the gear's diameter}
  usual_offset_share: {type: fraction, label: usual offset over the gear's diameter, field: offset}

  # A candidate set. The search knows the first five before it rates anything.
  gear_type: {type: choice, choices: *types, label: type}
  source: {type: choice, choices: [stock, custom], label: source}
  catalog: {type: text, label: catalogue}
  pitch_line_speed: {type: velocity, label: pitch-line speed}
  gear_diameter: {type: length, label: pitch diameter of the gear}
  outside_diameter: {type: length, label: outside diameter of the gear}
  pinion_teeth: {type: number, label: pinion teeth}
  gear_teeth: {type: number, label: gear teeth}
  usual_pinion_teeth: {type: number, label: usual number of pinion teeth}
  hunting: {type: bool, label: hunting teeth}
  module: {type: module, label: module}
  diametral_pitch: {type: number, label: diametral pitch}
  face_width: {type: length, label: face width}
  face_share: {type: fraction, label: face width over cone distance, decimals: 0}
  face_modules: {type: number, label: face width in modules, decimals: 1}
  face_normal_modules: {type: number, label: face width in mean normal modules, decimals: 1}
  face_contact_ratio: {type: number, label: face contact ratio, decimals: 2}
  transverse_contact_ratio: {type: number, label: transverse contact ratio, decimals: 2}
  mean_spiral_angle: {type: angle, label: mean of the two spiral angles, decimals: 1}
  pinion_spiral_angle: {type: angle, label: spiral angle of the pinion}
  gear_pitch_angle: {type: angle, label: pitch angle of the gear, decimals: 1}
  offset_share: {type: fraction, label: offset over the gear's diameter, decimals: 0}
  set_offset: {type: length, label: offset of the set}
  undercut_margin: {type: number, label: profile shift to spare against undercut}
  top_land: {type: number, label: least top land in modules, decimals: 2}
  tool_tip_fits: {type: bool, label: the tool's edge radius fits its tip}
  deeper_at_toe: {type: bool, label: the teeth are deeper at the toe}
  cutter_radius: {type: length, label: cutter radius}
  profile_shift: {type: number, label: profile shift}
  thickness_modification: {type: number, label: thickness modification}
  backlash_allowance: {type: length, label: backlash allowance}
  pinion_hand: {type: choice, choices: [left, right], label: hand of the pinion}
  concave_flank_loaded: {type: bool, label: the pinion's concave flank carries the main load}
  gear_thrust_separates: {type: bool, label: the gear's thrust separates}
  pinion_thrust: {type: force, label: thrust of the pinion}
  unratable: {type: bool, label: the geometry does not close}
  unrated_material: {type: text, label: material without strength data}
  soft_teeth: {type: bool, label: a member's teeth are not surface hardened}
  below_hardness_range: {type: bool, label: a hardness is below the range of the strength data}
  off_defaults: {type: text, label: departure from the usual proportions}
  straight_set_lost: {type: bool, label: no straight set qualified}
  size_against_custom: {type: number, label: diameter against that of a custom set, decimals: 2}
  room_needed: {type: length, label: diameter of a smaller gear that left no room for its mounting}
  catalog_holds: {type: bool, label: holds by its catalogue}
  off_catalog: {type: text, label: why its catalogue cannot rate it}
  catalog_margin: {type: number, label: margin by its catalogue, decimals: 2}

  # Its ratings
  pitting_safety: {type: number, label: safety against pitting, decimals: 2}
  bending_safety: {type: number, label: safety against breakage, decimals: 2}
  peak_pitting_safety: {type: number, label: safety of the flanks at the peak, decimals: 2}
  peak_bending_safety: {type: number, label: safety of the roots at the peak, decimals: 2}
  pitting_life: {type: time, label: life until pitting}
  resonance_ratio: {type: number, label: speed over the resonance speed}
  resonance_speed: {type: speed, label: resonance speed}
  agma_holds: {type: bool, label: holds by AGMA 2003}
  agma_safety: {type: number, label: least safety by AGMA 2003, decimals: 2}
  iso_holds: {type: bool, label: holds by ISO 10300}
  too_fast_for_accuracy: {type: bool, label: too fast for its accuracy}
