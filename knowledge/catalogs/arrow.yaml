title: Arrow spiral bevel gears
ref: arrow-2008
# What all the sets share. Lapped to AGMA quality 9 is about ISO grade 8.
every_set:
  type: spiral
  pressure_angle: 20 deg
  spiral_angle: 35 deg
  pinion_hand: left
  material: carburized_steel
  finish: lapped
  accuracy_grade: 8
# Of the small stock sets, our copy keeps only the one in the worked example.
example_set: {part: 6P45L15, pinion_teeth: 15, gear_teeth: 45, diametral_pitch: 6, rated_torque: 2381 lbf·in}
overload_factor:  # prime mover, then driven machine
  uniform:      {uniform: 1.00, medium_shock: 1.25, heavy_shock: 1.75}
  light_shock:  {uniform: 1.25, medium_shock: 1.50, heavy_shock: 2.00}
  medium_shock: {uniform: 1.50, medium_shock: 1.75, heavy_shock: 2.25}
# Off the table, by our own judgement: a class that it lacks takes the next worse one; with none worse, no answer.
notes:
  face-width-assumed:
    text: >-
      The face width of this set is not in our copy of the catalogue. It is taken as {face_width}, which is {share} of
      the cone distance, the median of the Arrow-Stan sets. Confirm it with Arrow before ordering.
  made-to-order:
    text: >-
      Arrow-Stan sets are cut to order on existing tooling, and have no printed part number: order by the gear's pitch
      diameter and the tooth numbers. The finish, angles and hand are taken to be those of Arrow's lapped stock sets,
      and the module is the gear's pitch diameter over its teeth.
  overload-factor:
    at: Rating data, overload factors
    text: Arrow's overload factor is {factor}, for a {prime_mover} prime mover and a {driven} driven machine.
  next-worse-class:
    text: Arrow's table has no column for a {asked} driven machine, so the next worse one, {taken}, is used.
  field-service-factor:
    at: Rating data
    text: Your service factor of {factor} stands in place of Arrow's overload factor, as Arrow advises.
  selection:
    at: Stock gear selection
    text: >-
      Arrow rates {part} at {rated}. At a pitch-line speed of {speed} its velocity factor is {velocity_factor}, which
      allows {allowable}. Against a working torque of {working} that is a service factor of {achieved}, where {factor}
      is asked for.
  off-table:
    text: Arrow's overload table has no row for a heavy-shock prime mover. Give a service_factor known from the field.
