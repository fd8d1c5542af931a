# The numbers behind the reading of a contact mark. Lengths are mm; a shift is a fraction of the face or of the depth.
id: contact-pattern-model
source: {ref: derived, standing: own-judgement}
applies_to: A mark taken at light load. None of these figures is calibrated on real gears.
off_table: {use: the nearest row, standing: own-judgement}

# A well-set mark: about half the face, a little toward the toe (Arrow catalogue, "Bearing pattern").
mark: {length: 0.5, height: 0.7, along: 0.45, up: 0.5}
loaded_mark: {length: 0.8, height: 0.85, along: 0.45, up: 0.5}   # spread by the load, before any deflection
film: 0.006           # of marking compound; usual practice, unconfirmed
face_share: 0.3       # face width over outer cone distance, where either is not given

# What the words mean, as a shift from the well-set mark. With the axle set below, "centre" is the 0.05 mm setting
# tolerance of a car axle, and the other three match the steps that axle manuals give.
bands:
  centre: {from: 0, to: 0.07, typical: 0}
  slight: {from: 0.07, to: 0.12, typical: 0.10}
  clear: {from: 0.12, to: 0.22, typical: 0.17}
  edge: {from: 0.22, to: 100, typical: 0.32}

# What is believed before the first mark, and how far a mark is trusted.
prior:
  usual_error: 0.23     # standard deviation of a member's position: errors spread evenly up to 0.4 mm
  gross_share: 0.03     # of drives have a gross error, such as a missing shim,
  gross_times: 4        # which is this many times the usual one
  sensitivity_doubt: 3  # the true response may be this many times greater or smaller
  blur: 0.02            # how far two people differ on where a band ends
  misread: 0.003        # no single mark is beyond doubt

# Factors by which an amount may be out. Backlash follows a move by plain geometry, so only the dial and unknown
# tooth numbers leave doubt there. No range that comes from marks is narrower than "learnt".
doubt: {gear: 1.3, gear_without_teeth: 1.5, follow: 1.5, learnt: 1.3}
first_step_scale: [0.5, 2]     # the furthest that the model may take a first step from the manuals'
least_follow: 0.01             # a smaller move of the pinion is not worth making to keep the height
reading_doubt: {shift: 0.05, backlash: 0.02}
tolerable_shift: 0.12 # what shims may leave unexplained before the housing is suspected
least_telling_move: 0.03       # a smaller move says nothing about direction
least_telling_backlash: 0.02   # nor does a smaller change of backlash
backlash_factor: [0.5, 2]      # the furthest that the seen response of backlash may take over from the computed one
used_backlash_tolerance: 0.025 # either side of the backlash that a used set ran with

# Where in its range each aim puts the backlash.
aims: {low: 0.15, middle: 0.5, high: 0.85}

# Moves are rounded to these where no shims are named: a pinion move of usual_from_steps or more, and any other move.
rounding: {metric: [0.01, 0.005], us: [0.0127, 0.00508]}
usual_from_steps: 5
suiting: [0.5, 2]     # shims suit if they make between these shares of the wanted move
leaves: 3             # the most shims that are stacked to make one thickness

# Hypoids lie outside the closed form. These come from a numerical model of an 11/41 axle set with a non-generated
# gear, spiral angles of 45° and 30° and a mean pressure angle of 21°. Rows: convex, concave. Columns: P, G, V.
axle_set:
  pinion_teeth: 11
  gear_teeth: 41
  gear_spiral_angle: 30
  backlash_per_pinion_move: 0.27
  generated_below_ratio: 2.5   # Below it the gear is taken as generated, and the closed form serves.
  cutters:
    - q: 1.0
      along: [[0.36, 0.39, 0.63], [-0.16, 0.02, -0.69]]
      up: [[1.82, 0.11, -1.31], [1.47, 0.21, -1.26]]
    - q: 1.54
      along: [[-0.20, 0.51, 0.68], [0.50, -0.32, -0.91]]
      up: [[1.73, 0.12, -1.30], [1.32, 0.29, -1.21]]
