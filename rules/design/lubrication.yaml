# The method of lubrication, the kind of oil, and the cooling.
facts:
  lubrication:
    {type: choice, choices: [oil_bath, oil_jet, oil_drip, grease, intermittent], label: lubrication, field: lubrication}
  oil_type: {type: choice, choices: [plain, mild_ep, ep, hypoid], label: kind of oil}
  synthetic_oil: {type: bool, label: synthetic oil}
  oil_grade: {type: number, label: ISO viscosity grade, field: oil_grade}
  advised_oil_grade: {type: number, label: viscosity grade from the table}
  oil_temperature: {type: temperature, label: oil temperature, field: oil_temperature}
  tooth_loading: {type: stress, label: tangential force over face width and relative diameter}
  power_loss: {type: power, label: power lost}
  uncooled_temperature: {type: temperature, label: oil temperature in still air, decimals: 0}
  fan_temperature: {type: temperature, label: oil temperature with a fan, decimals: 0}
  cooling: {type: choice, choices: [none, fan, cooler], label: cooling}
  running_temperature: {type: temperature, label: running temperature of the oil, decimals: 0}
  running_viscosity: {type: viscosity, label: viscosity at the running temperature}
  oil_flow: {type: flow, label: oil flow}

rules:
  - id: lubrication.bath
    kind: assumption
    then: {lubrication: oil_bath}
    reason: The gears run in an oil bath in a closed case, which suits pitch-line speeds up to 15 m/s.
    source: {ref: goang-chyan}

  - id: lubrication.jets
    when: {pitch_line_speed: {above: 15 m/s}}
    then: {lubrication: oil_jet}
    priority: 1
    reason: At {{ pitch_line_speed }} a bath would churn and the teeth would fling the oil off, so it is pumped to the mesh through jets.
    source: {ref: goang-chyan}

  - id: lubrication.grease-when-open
    when: {enclosed: false, pitch_line_speed: {at_most: 6.5 m/s}, not: {gear_type: hypoid}}
    then: {lubrication: grease}
    priority: 1
    reason: An open drive holds no oil, and at {{ pitch_line_speed }} an adhesive grease stays on the teeth.
    source: {ref: goang-chyan}

  - id: lubrication.needs-a-case
    kind: warning
    when: {enclosed: false, lubrication: {in: [oil_bath, oil_jet]}, advised_oil_grade: {known: true}}
    reason: This set runs in oil, so it cannot stay open. Give it an oil-tight case.
    source: {ref: arrow-2008, at: Mountings}

  - id: lubrication.spiral-in-a-case
    kind: advice
    when: {gear_type: spiral, lubrication: {in: [grease, oil_drip, intermittent]}}
    reason: Spiral bevel gears generally belong in an oil-tight case. Enclose these if you can.
    source: {ref: arrow-2008, at: Mountings}

  - id: lubrication.too-fast-for-grease
    kind: warning
    when: {lubrication: {in: [grease, oil_drip, intermittent]}, pitch_line_speed: {above: 6.5 m/s}}
    reason: At {{ pitch_line_speed }}, {{ lubrication }} neither stays on the teeth nor cools them. Use an oil bath, or jets above 15 m/s.
    source: {ref: goang-chyan}

  - id: lubrication.too-fast-for-a-bath
    kind: warning
    when: {lubrication: oil_bath, pitch_line_speed: {above: 15 m/s}}
    reason: At {{ pitch_line_speed }} an oil bath churns and starves the mesh. Use jets, or prove the bath with baffles on a test run.
    source: {ref: goang-chyan}

  - id: lubrication.baffles
    kind: advice
    when: {lubrication: oil_bath, pitch_line_speed: {above: 13 m/s, at_most: 15 m/s}}
    reason: At {{ pitch_line_speed }} a bath is near its limit. Fit baffles, keep the level low, and watch the temperature.
    source: {ref: goang-chyan}

  - id: lubrication.little-splash
    kind: advice
    when: {lubrication: oil_bath, pitch_line_speed: {below: 4 m/s}}
    reason: At {{ pitch_line_speed }} the gear throws little oil. Bearings above the oil level need a feed channel, or grease.
    source: {ref: goang-chyan}

  - id: lubrication.hypoid-needs-oil
    kind: warning
    when: {gear_type: hypoid, lubrication: {in: [grease, oil_drip, intermittent]}}
    reason: Hypoid teeth slide along their length, and will scuff with {{ lubrication }}. Run them in hypoid oil.
    source: {ref: practice-unconfirmed}

  - id: lubrication.plain-oil
    when: {gear_type: {in: [straight, zerol]}}
    then: {oil_type: plain}
    reason: Straight or Zerol teeth under an ordinary load need only a plain mineral oil.
    source: {ref: boston-gear}

  - id: lubrication.mild-ep-oil
    when: {any: [{gear_type: spiral}, {tooth_loading: {above: 1.5 MPa}}]}  # The threshold is our own judgement.
    then: {oil_type: mild_ep}
    priority: 1
    reason: Spiral teeth, and straight ones that are heavily loaded, need a lubricant with mild extreme-pressure (EP) additives.
    source: {ref: boston-gear}

  - id: lubrication.ep-oil
    when: {gear_type: spiral, driven_class: {in: [medium_shock, heavy_shock]}}
    then: {oil_type: ep}
    priority: 2
    reason: Spiral teeth under shock need a lubricant with extreme-pressure (EP) additives.
    source: {ref: boston-gear}

  - id: lubrication.hypoid-oil
    when: {gear_type: hypoid}
    then: {oil_type: hypoid}
    priority: 3
    reason: Hypoid teeth slide along their length, and need a hypoid oil to API GL-5. An industrial EP oil is not enough.
    source: {ref: practice-unconfirmed}

  - id: lubrication.additives
    kind: advice
    when: {oil_type: {in: [ep, hypoid]}}
    reason: EP additives can attack bronze, and make a backstop or a wet clutch slip. Check all that shares the oil.
    source: {ref: practice-unconfirmed}

  - id: lubrication.grade
    kind: note
    when: {advised_oil_grade: {known: true}, oil_grade: {known: false}}
    reason: >-
      ISO VG {{ advised_oil_grade }} suits this pitch-line speed and temperature, and the teeth are rated with it. The table
      behind it is unconfirmed, so check the grade with your oil supplier.
    source: {ref: agma-9005-unconfirmed}

  - id: lubrication.grade-far-off
    kind: warning
    when:
      any:
        - oil_grade: {below: {fact: advised_oil_grade, times: 0.4}}
        - oil_grade: {above: {fact: advised_oil_grade, times: 2.5}}
    reason: >-
      ISO VG {{ oil_grade }} is more than two grades from the VG {{ advised_oil_grade }} that suits this speed and
      temperature. The teeth are rated with your oil; confirm it with the supplier.
    source: {ref: agma-9005-unconfirmed}

  - id: lubrication.synthetic-in-the-cold
    when: {ambient_temperature: {below: -2 °C}}
    then: {synthetic_oil: true}
    reason: A mineral gear oil stops pouring at about -7 °C, too near the {{ ambient_temperature }} of a cold start. Use a synthetic one.
    source: {ref: practice-unconfirmed}

  - id: lubrication.synthetic-in-the-heat
    when: {any: [{running_temperature: {above: 80 °C}}, {ambient_temperature: {above: 55 °C}}]}
    then: {synthetic_oil: true}
    reason: >-
      The oil runs hotter than the table of grades reaches. A synthetic oil thins and ages less there; a mineral one would
      need changing every three months.
    source: {ref: own-judgement}

  - id: lubrication.no-cooling
    when: {uncooled_temperature: {at_most: 95 °C}}
    then: {cooling: none, running_temperature: {fact: uncooled_temperature}}
    reason: >-
      A housing of the usual size sheds the losses in still air, at about {{ uncooled_temperature }}, so no cooling is needed.
    source: {ref: derived}

  - id: lubrication.fan
    kind: warning
    when: {uncooled_temperature: {above: 95 °C}, fan_temperature: {at_most: 95 °C}}
    then: {cooling: fan, running_temperature: {fact: fan_temperature}}
    reason: >-
      The drive loses about {{ power_loss }}, which in steady running would heat the oil to {{ uncooled_temperature }} in a
      plain housing. Fit a fan, for about {{ fan_temperature }}, or ribs that double the surface.
    source: {ref: derived}

  - id: lubrication.air-stream
    kind: warning
    when: {automotive: true, uncooled_temperature: {above: 95 °C}, fan_temperature: {at_most: 95 °C}}
    then: {cooling: fan, running_temperature: {fact: fan_temperature}}
    priority: 0.5
    reason: >-
      The axle loses about {{ power_loss }}, which in still air would heat the oil to {{ uncooled_temperature }}. It needs the
      air stream of the moving vehicle, or a fan, to stay near {{ fan_temperature }}. Measure that under the highest steady load.
    source: {ref: derived}

  - id: lubrication.cooler
    kind: warning
    when: {uncooled_temperature: {above: 95 °C}, fan_temperature: {above: 95 °C}}
    then: {cooling: cooler, running_temperature: 70 °C}
    reason: >-
      The drive loses about {{ power_loss }}, more than its housing sheds in steady running, even with a fan. Pass the oil
      through a cooler of that capacity, to hold it at {{ running_temperature }}.
    source: {ref: derived}

  - id: lubrication.cooler-in-the-circuit
    when: {lubrication: oil_jet, uncooled_temperature: {above: 70 °C}}
    then: {cooling: cooler, running_temperature: 60 °C}
    priority: 1
    reason: The oil circuit includes a cooler for the {{ power_loss }} that the drive loses, to hold the oil at {{ running_temperature }}.
    source: {ref: derived}

  - id: lubrication.stated-temperature
    then: {running_temperature: {fact: oil_temperature}}
    priority: 2
    reason: The oil is taken to run at the {{ oil_temperature }} that you give.
    source: {ref: own-judgement}

  - id: lubrication.runs-warm
    kind: advice
    when: {running_temperature: {above: 70 °C, at_most: 95 °C}}
    reason: >-
      At about {{ running_temperature }} the oil runs warmer than the 65 °C advised for continuous duty. Measure it on the
      first unit, and change it at least every three months if it is above 80 °C.
    source: {ref: boston-gear}

  - id: lubrication.too-hot
    kind: warning
    when: {oil_temperature: {above: 95 °C}}
    reason: An oil temperature of {{ oil_temperature }} is above the 95 °C for which enclosed drives are rated. Cool it, or have the supplier confirm the oil.
    source: {ref: practice-unconfirmed}

  - id: lubrication.thin-for-bearings
    kind: warning
    when: {running_viscosity: {below: 13 mm²/s}}
    reason: >-
      When warm, the oil thins to {{ running_viscosity }}. Ball bearings need 13 mm²/s and tapered rollers 20 mm²/s. Cool
      it, or use a thicker grade.
    source: {ref: nsk-bearings, at: chapter 12}

  - id: lubrication.flow
    kind: advice
    when: {oil_flow: {known: true}}
    reason: Pump {{ oil_flow }} of filtered oil at 1 to 2 bar, and start the pump before the drive.
    source: {ref: practice-unconfirmed}
