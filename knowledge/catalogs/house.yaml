# How a house's own catalogue is read and used. All our own judgement.
title: House catalogue
ref: own-judgement
every_set:  # for a cell that is left empty
  pressure_angle: 20 deg
  shaft_angle: 90 deg
spiral_sets: {spiral_angle: 35 deg, pinion_hand: left}
notes:
  figures-assumed:
    text: "{catalog} leaves out some figures of {part}, which are taken as follows: {figures}."
  selection:
    text: >-
      {catalog} allows {part} a pinion torque of {allowable} at this speed, or {achieved} times the working torque of
      {working}, where {factor} is asked for.
  above-rated-speed:
    text: >-
      The catalogue rates this set at {rated_speed}. Above that speed its rated power is kept, so the allowable torque
      falls in proportion.
