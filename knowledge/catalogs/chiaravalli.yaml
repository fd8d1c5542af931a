title: Chiaravalli bevel gears
ref: chiaravalli
# The catalogue states no hardening. The hardness, the finish and the grade are our own judgement.
every_set:
  material: C43
  hardness: 180 HB
  finish: cut
  accuracy_grade: 9
# The hand is that of the catalogue's force diagram; the spiral angle is our own judgement.
spiral_sets: {type: spiral, spiral_angle: 35 deg, pinion_hand: left}
safety_factor: 1.5  # the least that the maker advises, on ratings that are for service factor 1
notes:
  hardness-assumed:
    text: >-
      Chiaravalli states neither hardness nor accuracy for its C43 steel gears. They are rated as unhardened, at 180 HB,
      and cut to ISO grade 9. The part name is ours: order by type, module and tooth numbers.
  spiral-angle-assumed:
    text: >-
      Chiaravalli gives neither a rating nor a spiral angle for its spiral sets. This one is rated here with 35° and a
      left-hand pinion. Confirm both with the maker, since they set the thrust on the bearings.
  rating-doubted:
    text: >-
      Chiaravalli prints a gear torque of {printed} for this set. That loads the teeth far harder than its miter sets of
      the same steel, so it is probably too high. It is scaled to the miters' tooth load here, which gives {rated}.
  selection:
    at: bevel gears
    text: >-
      The catalogue's rating, which is for tooth bending alone, allows {allowable} at the pinion, or {achieved} times the
      working torque of {working}. {factor} is asked for: the maker's safety factor of {safety}, on a load factor of
      {load}.
