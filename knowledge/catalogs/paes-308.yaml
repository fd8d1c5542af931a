title: PAES 308 straight bevel gears
ref: paes-308
# The hardness is the middle of Table 1's range; the finish and the grade are our own judgement.
every_set:
  type: straight
  pressure_angle: 20 deg
  material: AISI 1045
  hardness: 195 HB
  finish: cut
  accuracy_grade: 9
# The tables give no face width, so each set takes the largest that Krenzer and Hotchkiss allow (§11.4.5).
face_width: {of_cone_distance: 30 %, modules: 10}
# Columns that lie off the curve through their neighbours, in every row. The curve is used instead.
# Between columns, the rating is read on logarithmic scales; beyond the first and the last there is no answer.
wrong_columns:
  paes-308-bevel.csv: {1600: 4 %}
  paes-308-miter.csv: {1600: 4 %, 2400: 43 %}
load_factor:  # Table 6: up to so many hours a day, then the load. Under 8 h takes the first row.
  10: {uniform: 1.0, light_shock: 1.2, heavy_shock: 1.4}
  16: {uniform: 1.1, light_shock: 1.3, heavy_shock: 1.5}
  24: {uniform: 1.2, light_shock: 1.4, heavy_shock: 1.6}
lubrication_factor:  # Table 7. It has no oil jet, which we count as a bath.
  {intermittent: 0.7, grease: 0.4, oil_drip: 0.2, oil_bath: 0, oil_jet: 0}
distribution_factor:  # Table 8, by the number of overhung members. Annex A takes the middle of a range, and so do we.
  - [1.0, 1.1]
  - [1.1, 1.25]
  - [1.25, 1.4]
notes:
  set-assumed:
    text: >-
      PAES 308 lists sizes, and not a maker's parts. It gives no face width, so this set takes {face_width}, the largest
      that the handbook allows. Its AISI 1045 steel is taken at 195 HB, the middle of the standard's range, and its
      teeth as cut to ISO grade 9. Put all three on the order.
  service-factor:
    at: Tables 6 and 7
    text: >-
      The service factor of PAES 308 is {factor}: {load} for {why}, plus {oil} for {lubrication} lubrication.
  next-worse-class:
    text: Table 6 of PAES 308 has no column for {asked}, so the next worse one, {taken}, is used.
  selection:
    at: §6.7, Tables 4, 5 and 8
    text: >-
      With {mounting}, the load distribution factor is {distribution}, the middle of its range. The design power is then
      {design}, and the table rates this set at {rated} at {speed}.
  design-power-erratum:
    at: §6.7.1 and Annex A
    text: >-
      PAES 308 prints its design power with a division by the load distribution factor, so that a worse mounting would
      get a smaller gear. We multiply, which gives {design}; as printed it would be {printed}.
  printed-choice:
    at: §6.7.1 and Annex A
    text: >-
      The printed formula would pick {choice}. That set is not recommended: its rating of {rated} is short of the
      {design} that the duty needs.
  column-erratum:
    at: Tables 4 and 5
    text: >-
      The {column} column of the table lies about {excess} above the curve through its neighbours, in every row. The
      curve is used: {rated} at your speed, where the printed figures would give {printed}.
  steep-ratings:
    text: >-
      The ratings of PAES 308 rise faster with the ratio than the strength of the pinion can explain, and they leave out
      pitting. The independent rating is therefore the one to trust.
  off-table:
    text: The tables of PAES 308 run from {least} to {most}, and the pinion turns at {speed}.
