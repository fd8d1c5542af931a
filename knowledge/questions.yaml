# What the interview may ask. docs/interview.md explains each key. The wording and the order are our own judgement.
# No default is written here: "I don't know" quotes the assumption rule that stands in for the answer.

jobs:
  advise:
    title: Design a drive
    summary: You have a motor and a machine. Get a set to buy or have cut, its mounting, and a report.
    usual_length: 12   # a `light` question is put only while the interview is shorter than this
    ask: [power, input_torque, output_torque, input_speed, ratio, output_speed, driven_machine, prime_mover, shaft_angle,
          offset, offset_side, rotation, reversals, life, peak_torque, peak_cycles]
    light: [noise, hours_per_day, quantity, max_gear_diameter, gears.source]
    offer: [title, ratio_tolerance, service_factor, mounting.pinion.style, mounting.gear.style, lubrication,
            reliability, rating.pitting, ambient_temperature, high_temperature, corrosive, dust, outdoors,
            variable_alignment, vibration, precise_positioning, automotive, enclosed, units]
    form: &inquiry_form
      power: Load, speed and layout
      prime_mover: Duty
      gears.source: The gears
      noise: Noise, oil and surroundings
      mounting.pinion.style: Mounting of the pinion
      mounting.gear.style: Mounting of the gear
      rating.application_factor: Rating overrides
      title: The report
  check:
    title: Check a set
    summary: You have a pair of gears and a duty. Learn whether it holds, and what limits it.
    usual_length: 18
    ask: [power, input_torque, output_torque, input_speed, output_speed, gears.part, gears.pinion_teeth,
          gears.gear_teeth, drive, gears.module, gears.gear_pitch_diameter, gears.face_width, gears.type, offset, gears.material,
          shaft_angle, driven_machine, prime_mover, life, rotation, reversals, gears.pinion_hand,
          mounting.pinion.style, mounting.gear.style, peak_torque, peak_cycles, hours_per_day]
    offer: [title, service_factor, gears.finish, gears.hardness, gears.pressure_angle, gears.spiral_angle, lubrication,
            reliability, rating.pitting, noise, ambient_temperature, high_temperature, corrosive, dust, outdoors,
            variable_alignment, vibration, precise_positioning, automotive, enclosed, units]
    form: *inquiry_form
    here:
      output_speed: {supplies: [input_speed]}
      offset: {when: {gears.type: [hypoid]}, required: true}
      gears.type: {when: &no_part {gears.part: [unknown]}}
      gears.pinion_teeth: {when: *no_part, required: true}
      gears.gear_teeth: {when: *no_part, required: true}
      gears.module: {when: *no_part, required: true}
      gears.gear_pitch_diameter: {when: *no_part}
      gears.face_width: {when: *no_part, required: true}
      gears.material: {when: *no_part}
      gears.pinion_hand:
        when: {gears.part: [unknown], gears.type: [zerol, spiral, hypoid]}
        formula: always
      shaft_angle: {when: *no_part}
  diagnose:
    title: Fix a contact pattern
    summary: You have marked the teeth and read the backlash. Learn which shim to change, which way, and by how much.
    usual_length: 14
    ask: [gears.type, marked_on, flanks.convex.height, flanks.convex.length, flanks.convex.severity,
          flanks.concave.height, flanks.concave.length, flanks.concave.severity, flanks.upper.height,
          flanks.upper.length, flanks.upper.severity, flanks.lower.height, flanks.lower.length, flanks.lower.severity,
          varies_round_gear, condition, same_as_before, backlash, backlash_range, gears.pinion_teeth, gears.gear_teeth,
          gears.module, mounting_distance_checked, gears.pinion_hand, pinion_shim, pinion_shim_thickness, gear_shim,
          symptoms]
    offer: [title, marking, end_float, runout, backlash_before, backlash_measured, shim_step, gears.cutting, shaft_angle,
            units]
    form:
      marked_on: The marks
      backlash: Backlash and other readings
      pinion_shim: Shims
      gears.source: The gears
      symptoms: Symptoms and earlier attempts
      title: The job card
    here:
      gears.type: {required: true}
      gears.pinion_teeth: {formula: moves}
      gears.gear_teeth: {formula: moves, when: {gears.pinion_teeth: [given]}}
      gears.module:
        formula: size
        otherwise: The amounts are those of teeth of middling size.
        why: It sets the size of each move, and the backlash where the maker gives none.
      gears.pinion_hand: {why: 'It tells "up" from "down", if the pinion''s axis lies too high or too low.'}

questions:
  # The load, the speed and the ratio
  power:
    label: Power
    text: What power does the drive carry?
    hint: Such as 7.5 kW or 10 hp. The torque at the input shaft will do as well, such as 50 N·m.
    why: The load sets the size of the teeth. Nothing can be worked out without it.
    find_out: Read the motor's nameplate. That is a safe figure, since few machines draw it all.
    otherwise: You are asked for a torque instead.
    also: [input_torque]
    supplies: [power]
  input_torque:
    label: Input torque
    text: What torque does the input shaft carry in normal running?
    why: The load sets the size of the teeth. Nothing can be worked out without it.
    find_out: For a crank, multiply the force on the handle by the length of the arm.
    otherwise: You are asked for the torque at the output instead.
    also: [power]
    supplies: [power]
  output_torque:
    label: Output torque
    text: What torque does the driven machine need?
    why: The load sets the size of the teeth. Nothing can be worked out without it.
    find_out: Ask the machine's maker, or multiply the pull of the belt or rope by the radius of its drum.
    also: [power]
    supplies: [power]
  input_speed:
    label: Input speed
    text: How fast does the input shaft turn?
    hint: The shaft that drives the gears, such as 1450 rpm.
    why: It turns the power into a torque, counts the load cycles, and decides between straight and curved teeth.
    find_out: Read the motor's nameplate, and allow for any belt or gearbox before these gears.
    otherwise: It is worked out from the speed of the output and the ratio.
    supplies: [input_speed]
  ratio:
    label: Ratio
    text: What ratio do you need?
    hint: 3 or 3:1 makes the output three times slower. The output speed will do as well, such as 480 rpm.
    why: It sets the numbers of teeth, and the shape of both cones.
    find_out: Divide the input speed by the speed that the machine needs.
    otherwise: You are asked for the output speed instead.
    also: [output_speed]
    supplies: [ratio]
  output_speed:
    label: Output speed
    text: How fast does the output shaft turn?
    hint: The shaft that drives the machine, such as 480 rpm.
    why: Of the two speeds and the ratio, any two give the third.
    find_out: Ask the machine's maker, or count the turns in a minute.
    supplies: [input_speed, ratio]

  # The duty
  driven_machine:
    label: Driven machine
    text: What machine does it drive?
    hint: Type part of a name, such as conveyor, mixer or pump.
    why: A machine that jolts loads the teeth far beyond its nominal power, and so needs a larger set.
    find_out: "If yours is not listed, say how it runs: uniform, light shock, medium shock or heavy shock."
    names: driven_machine
    unless: &factors [service_factor, rating.application_factor]
    formula: always
  prime_mover:
    label: Prime mover
    text: What turns the input shaft?
    hint: Type part of a name, such as electric motor, engine or hand.
    why: An engine's torque comes in pulses, which calls for a larger set than a motor's does.
    find_out: "If yours is not listed, say how it runs: uniform, light shock, medium shock or heavy shock."
    names: prime_mover
    unless: *factors
    formula: always
  service_factor:
    label: Service factor
    text: What service factor has proved itself on this machine?
    why: A figure from the field is better than any table, and replaces the two machines.
    find_out: Look at the specification of a drive that has lasted in the same service.
  shaft_angle:
    label: Shaft angle
    text: At what angle do the two shafts stand?
    hint: In degrees. Most drives turn a right angle, 90.
    why: It shapes both cones. Nearly all stock sets are made for a right angle.
    find_out: Measure it on the layout drawing, between the two shafts.
    formula: always
  offset:
    label: Offset
    text: By how much do the centre lines of the two shafts miss each other?
    hint: 0 if they meet in a point, as most do. Otherwise a length, such as 30 mm.
    why: Shafts that pass each other need another kind of teeth, cut to order, and a special oil.
    find_out: Measure the height of each shaft's centre above the base, and take the difference.
    formula: always
  offset_side:
    label: Side of the offset
    text: Does the pinion lie above or below the gear's centre?
    hint: Look at the toothed side of the gear, with the pinion on your right.
    why: The side fixes the hand of a hypoid's teeth, and so which flank takes the load.
    find_out: Leave it open if the housing is not yet drawn.
    options: {above: Above centre, below: Below centre}
    when: {offset: [given]}
    formula: always
  rotation:
    label: Rotation
    text: Which way does the input shaft turn?
    hint: Stand at the motor, and look along the shaft toward the gears.
    why: It decides the hand of curved teeth and the thrust on the bearings. Driving both ways needs stronger teeth.
    find_out: Look for an arrow on the motor's fan cover, or start it for a moment.
    options: {cw: Clockwise, ccw: Counterclockwise, both: "Both ways, under load"}
    picture: rotation
    formula: always
  reversals:
    label: Reversals
    text: How many times does the load reverse in the drive's whole life?
    hint: A whole number, such as 50000.
    why: Each reversal bends the teeth the other way. If there are few, the roots keep more of their strength.
    find_out: Multiply the reversals in a day by the working days of its life.
    when: {rotation: [both]}
    formula: always
  life:
    label: Life
    text: How many running hours must the gears last?
    hint: Such as 20000 h, which is ten years of one shift.
    why: It sets the load cycles of the teeth and the size of the bearings. A short life allows a smaller set.
    find_out: Multiply the hours a day by the days a year, and by the years.
    formula: always
  peak_torque:
    label: Peak torque
    text: What is the highest torque at the input shaft, in a start, a jam or a stall?
    hint: Such as 120 N·m. A peak power will do as well.
    why: One heavy overload can break a tooth that would carry the normal load for ever.
    find_out: The motor's data sheet gives its breakdown torque. With a slip clutch or a shear pin, give its setting.
    also: [peak_power]
    unless: [peak_power]
    formula: always
  peak_cycles:
    label: Cycles at the peak
    text: For how many turns of the small gear does that peak act, in the whole life?
    hint: A whole number, such as 1000.
    why: A rare peak must only not break a tooth. A frequent one also tires it.
    find_out: Multiply the starts or jams in its life by the turns that each one lasts.
    when: {peak_torque or peak_power: [given]}
    formula: always
  noise:
    label: Noise
    text: How quiet must the drive be?
    why: A quiet drive gets curved teeth, and the quietest gets ground ones. Each costs more.
    find_out: Think of who stands beside it, and of what else can be heard there.
    options: {ordinary: "Ordinary: a factory or a field", quiet: "Quiet: people work beside it", quietest: "Quietest: a room or a vehicle"}
  hours_per_day:
    label: Hours a day
    text: How many hours a day does it run?
    why: A stock set of PAES 308 may suit this duty, and that standard asks for more power as the day grows longer.
    find_out: One shift is 8 h. Take the busiest season.
    formula: daily_hours
  quantity:
    label: Quantity
    text: How many sets do you need?
    why: For a few lightly worked sets, soft teeth are cheaper. A larger lot pays for hardened ones.
    find_out: Count the spares too.
  max_gear_diameter:
    label: Room for the gear
    text: What is the largest gear that fits?
    hint: Its outside diameter, such as 250 mm or 10 in.
    why: Little room rules out stock sets, and may call for fewer teeth or a stronger steel.
    find_out: Measure inside the housing, and leave room for the oil.
    formula: always
  gears.source:
    label: Stock or custom
    text: Should the set come from stock, or be cut to order?
    why: A stock set is cheaper and comes sooner. One cut to order is often smaller.
    find_out: Leave it open, and the report compares the two.
    options: {any: Whichever suits best, stock: From stock only, custom: Cut to order}
    unless: [gears.catalog, gears.part]
    formula: stock

  # The set
  gears.part:
    label: Part number
    text: If it is a stock set, what is its part number?
    why: A catalogue gives the teeth, the size and the steel, and its maker's own rating.
    find_out: Look on the back of the gear, or in the parts list.
    otherwise: You are asked to describe the set instead.
    names: part
    unless: [gears.pinion_teeth]
    formula: always
  gears.type:
    label: Type of teeth
    text: What do the teeth look like?
    why: Each type shares its load among the teeth in its own way, and marks in its own way.
    find_out: Look at the toothed side of the larger gear, and see whether the two shafts point at each other.
    options:
      straight: "Straight: they point at the centre"
      zerol: "Zerol: curved, but not slanted"
      spiral: "Spiral: curved and slanted"
      hypoid: "Hypoid: like spiral, but the shafts do not meet"
    picture: type
    formula: always
  gears.pinion_teeth:
    label: Pinion teeth
    text: How many teeth has the pinion, the smaller of the two gears?
    why: The tooth numbers give the ratio and the shape of both cones.
    find_out: Chalk one tooth, and count round from it.
  gears.gear_teeth:
    label: Gear teeth
    text: How many teeth has the larger gear?
    why: The tooth numbers give the ratio and the shape of both cones.
    find_out: Chalk one tooth, and count round from it.
  drive:
    label: Driving member
    text: Which of the two gears is on the input shaft?
    why: It decides the torque and the speed at the pinion.
    find_out: Follow the shaft from the motor.
    otherwise: The pinion is taken to drive.
    options: {reducer: "The smaller, so the output is slower", increaser: "The larger, so the output is faster"}
    unless: [ratio]
    formula: direction
  gears.module:
    label: Module
    text: What size are the teeth?
    hint: The module, such as 4 mm, or the diametral pitch, such as 6 DP.
    why: The size of the teeth sets their strength.
    find_out: Divide the large gear's outside diameter in mm by its number of teeth, and round down a little.
    also: [gears.diametral_pitch]
    unless: [gears.diametral_pitch, gears.gear_pitch_diameter]
  gears.gear_pitch_diameter:
    label: Pitch diameter of the gear
    text: What is the large gear's pitch diameter?
    hint: Across the outer ends of its teeth, at half their height.
    why: With the number of teeth, it gives their size.
    find_out: At a ratio of 2 or more it is only a little less than the outside diameter.
    supplies: [gears.module]
  gears.face_width:
    label: Face width
    text: How long are the large gear's teeth?
    hint: Straight along the cone from end to end, not round the curve. Such as 28 mm.
    why: The load is spread over this length.
    find_out: Lay a rule on the tips of the teeth, pointing at the centre.
  gears.material:
    label: Material
    text: What are the gears made of?
    hint: A class, such as carburized steel or grey iron, or a grade, such as AISI 8620.
    why: Hardened teeth carry several times the load of soft ones, so no answer matters more.
    find_out: See the drawing, or try a file on the end of a tooth. It skates over a hardened one.
    names: material
    unless: [gears.pinion_material, gears.gear_material]
    formula: always
  gears.pinion_hand:
    label: Hand of the pinion
    text: Which hand is the pinion, the smaller gear?
    hint: Look at its toothed end. The outer half of a right-hand tooth leans clockwise.
    why: With the rotation, it decides which flank takes the load, and which way the thrust goes.
    find_out: The large gear is easier to see, and has the other hand.
    options: {left: Left-hand, right: Right-hand}
    picture: hand
    when: {gears.type: [zerol, spiral, hypoid]}
  mounting.pinion.style:
    label: Pinion's mounting
    text: Where are the bearings of the pinion, the smaller gear?
    why: An overhung shaft bends more, which crowds the load toward one end of the teeth.
    find_out: See the section drawing, or look for a bearing in front of the pinion's nose.
    options: &styles {overhung: "Overhung: both behind it", straddle: "Straddled: one on each side"}
    picture: style
    unless: [mounting.pinion.bearing_positions]
    formula: always
  mounting.gear.style:
    label: Gear's mounting
    text: Where are the bearings of the larger gear?
    why: An overhung shaft bends more, which crowds the load toward one end of the teeth.
    find_out: See whether its shaft runs right through the housing.
    options: *styles
    picture: style
    unless: [mounting.gear.bearing_positions]
    formula: always

  # Offered on the review screen
  title: {label: Title, text: "What should the report be called?", otherwise: It gets a plain heading.}
  units:
    label: Units
    text: In which units should the report be written?
    options: {metric: Metric, us: Inch and pound}
    otherwise: It uses those that you typed.
  ratio_tolerance: {label: Ratio tolerance, text: "By how much may the ratio be missed?", hint: "Such as 3 %; 0 % is exact."}
  lubrication:
    label: Lubrication
    text: How are the teeth lubricated?
    options: {oil_bath: They dip in oil, oil_jet: By a jet of oil, oil_drip: By a drip of oil, grease: With grease, intermittent: "By hand, now and then"}
  reliability: {label: Reliability, text: "What share of the sets must reach their life?", hint: Such as 99 %.}
  rating.pitting:
    label: Pitting accepted
    text: May the surface of the teeth pit in service?
    options: {none: Not at all, some: A little, ignored: "Any amount, if no tooth breaks"}
  ambient_temperature: {label: Air temperature, text: "How warm is the air round the drive?"}
  high_temperature: {label: Unusual heat, text: "Does the drive work in unusual heat?"}
  corrosive: {label: Corrosive agents, text: "Is there salt, acid or anything else corrosive about?"}
  dust: {label: Dust, text: "Is the air dusty or abrasive?"}
  outdoors: {label: Outdoors, text: "Is the drive exposed to the weather?"}
  variable_alignment: {label: Shifting shafts, text: "Do the shafts move against each other in service?"}
  vibration: {label: Vibration, text: "Is the drive shaken from outside?"}
  precise_positioning: {label: Precise positioning, text: "Does the drive set a position, so that backlash matters?"}
  automotive: {label: Vehicle axle, text: "Is the drive a vehicle's axle?"}
  enclosed: {label: Closed housing, text: "Do the gears run in a closed housing?"}
  gears.finish:
    label: Finish
    text: How were the flanks finished?
    options: {cut: Only cut, lapped: Lapped together, ground: Ground}
    when: *no_part
  gears.hardness: {label: Hardness, text: "How hard are the flanks?", hint: Such as 60 HRC or 180 HB., when: *no_part}
  gears.pressure_angle: {label: Pressure angle, text: "What is the pressure angle?", when: *no_part}
  gears.spiral_angle:
    {label: Spiral angle, text: "What is the mean spiral angle?", when: {gears.part: [unknown], gears.type: [spiral, hypoid]}}

  # The contact pattern
  marked_on:
    label: Marks read on
    text: On which of the two did you read the marks?
    why: A mark at the tip of one member's teeth is at the root of the other's, so a mix-up reverses the advice.
    find_out: The larger is the easier to read.
    options: {gear: "The gear, the larger", pinion: "The pinion, the smaller"}
    formula: always
  flanks.convex.height: &height
    label: "{Flank} flank, height"
    text: How high on the {flank} flank does the mark lie?
    hint: The convex flank is the side of a tooth that bulges outward.
    why: The height of the mark shows whether the pinion is too far in or too far out.
    find_out: Paint a few teeth thinly with marking compound. Brake the gear by hand, and turn the pinion both ways.
    otherwise: It is left out. One flank is enough for a first answer, and both make it surer.
    options: {tip: Toward the tip, centre: Centred, root: Toward the root}
    picture: flank
    when: &curved {gears.type: [zerol, spiral, hypoid]}
    unless: [flanks.upper.height, flanks.lower.height]
    formula: always
  flanks.convex.length: &length
    <<: *height
    label: "{Flank} flank, length"
    text: Where along the {flank} flank does the mark lie?
    hint: The toe is the small, inner end of a tooth, and the heel its large, outer end.
    why: The place along the tooth shows the backlash, and any fault of the housing.
    options: {toe: Toward the toe, centre: Centred, heel: Toward the heel}
  flanks.convex.severity: &severity
    <<: *height
    label: "{Flank} flank, how far off"
    text: How far off centre is the mark on the {flank} flank?
    hint: If it is off both ways, judge by its height.
    why: It sets the size of the move.
    options: {slight: Slightly, clear: Clearly, edge: It runs off the edge}
    when: {flanks.convex.height or flanks.convex.length: &off [tip, root, toe, heel], gears.type: [zerol, spiral, hypoid]}
  flanks.concave.height: {<<: *height, hint: The concave flank is the hollow side of a tooth.}
  flanks.concave.length: *length
  flanks.concave.severity:
    {<<: *severity, when: {flanks.concave.height or flanks.concave.length: *off, gears.type: [zerol, spiral, hypoid]}}
  flanks.upper.height:
    <<: *height
    hint: &sides Look at the toothed side of the gear, with the pinion on your right. At the mesh, one flank faces up and one down.
    when: &straight {gears.type: [straight]}
    unless: []
  flanks.upper.length: {<<: *length, when: *straight, unless: []}
  flanks.upper.severity:
    {<<: *severity, when: {flanks.upper.height or flanks.upper.length: *off, gears.type: [straight]}, unless: []}
  flanks.lower.height: {<<: *height, hint: *sides, when: *straight, unless: []}
  flanks.lower.length: {<<: *length, when: *straight, unless: []}
  flanks.lower.severity:
    {<<: *severity, when: {flanks.lower.height or flanks.lower.length: *off, gears.type: [straight]}, unless: []}
  varies_round_gear:
    label: Wanders round the gear
    text: Does the mark change from place to place round the gear?
    why: A mark that wanders means runout, which no shim cures.
    find_out: Paint teeth at three or four places, and compare them.
    unless: [repeats_with]
    formula: marks
  condition:
    label: New or used
    text: Is the set new, or has it run before?
    why: A used set has worn to its old position, and is put back as it ran.
    find_out: Used teeth have a polished patch.
    options: {new: New, used: It has run before}
    formula: marks
  same_as_before:
    label: Same as before
    text: Is the pattern the same as before it was stripped?
    why: If so, it is the right one for this set, wherever it lies.
    find_out: Compare the fresh mark with the polished patch on unpainted teeth.
    otherwise: The pattern is judged as it stands.
    when: {condition: [used]}
  backlash:
    label: Backlash
    text: What backlash do you measure?
    hint: At the tightest point of the mesh, such as 0.15 mm or 0.006 in.
    why: The backlash places the gear, and changes how the mark is read.
    find_out: Lock the pinion. Set a dial gauge square to a gear tooth at its outer end, and rock the gear.
    otherwise: You are told to measure it, and any move is provisional.
    formula: always
  backlash_range:
    label: Specified backlash
    text: What backlash does the maker specify?
    hint: The least and the most, such as 0.10 mm to 0.20 mm.
    why: The gear is moved until the backlash lies in this range.
    find_out: It is often etched on the gears, or given in the service manual.
    otherwise: It is taken from a table, by the size of the teeth.
    when: {backlash: [given, zero]}
    unless: [backlash_before]
    formula: always
  mounting_distance_checked:
    label: Mounting distance right
    text: Have you measured the pinion's mounting distance, and found it as marked?
    why: If the pinion is known to be right, a poor pattern points to the housing or to the teeth.
    find_out: The figure is etched on the pinion. It runs from the pinion's back face to the gear's axis.
    otherwise: It is taken as not measured.
  pinion_shim:
    label: Pinion's shim
    text: Where is the shim that places the pinion?
    why: It decides whether a thicker shim moves the pinion in or out.
    find_out: See the section drawing in the service manual.
    otherwise: You are told which way to move the pinion, but not whether to add shim or remove it.
    options:
      behind_head: Between the pinion's head and its bearing
      behind_inner_cup: Behind the cup of the bearing nearest the head
      under_flange: Under the flange of the pinion's cartridge
      between_bearings: Between the two bearings
  pinion_shim_thickness:
    label: Thickness of that shim
    text: How thick is that shim now?
    why: With it, the job card gives the thickness to fit.
    find_out: Measure the whole stack with a micrometer.
    otherwise: You are given the change of thickness alone.
    when: {pinion_shim: [behind_head, behind_inner_cup, under_flange]}
    formula: pinion_moves
  gear_shim:
    label: Gear's shim
    text: Where is the shim on the gear's back side?
    why: It decides whether a thicker shim moves the gear in or out.
    find_out: See the section drawing. With threaded adjusters there is none.
    otherwise: You are told which way to move the gear, but not whether to add shim or remove it.
    options: {behind_bearing: Behind the bearing, under_flange: Under the flange of the bearing's cover}
  symptoms:
    label: Symptoms
    text: Is anything heard, felt or found on the teeth?
    hint: Choose any number of these, or none.
    why: Noise, heat and damage point to causes that a pattern at light load cannot show.
    find_out: Ask whoever runs the machine.
    otherwise: None is taken to be present.
    formula: always
  marking: {label: Quality of the marking, text: "How well did the compound take?"}
  end_float: {label: End float, text: "Can either shaft be moved along its axis?"}
  runout: {label: Runout, text: "What runout do you measure on the gear's back face?"}
  backlash_before: {label: Backlash before, text: "What was the backlash before it was stripped?", when: {condition: [used]}}
  backlash_measured:
    label: Backlash read
    text: In which direction did you read the backlash?
    options: {normal: Square to the tooth, transverse: Along the pitch circle}
  shim_step: {label: Smallest shim step, text: "What is the smallest change that you can make to a shim?"}
  gears.cutting:
    label: Way of cutting
    text: Are the teeth deeper at the heel than at the toe?
    options: {face_milled: "Yes: face-milled", face_hobbed: "No, of one depth: face-hobbed"}
    when: *curved
