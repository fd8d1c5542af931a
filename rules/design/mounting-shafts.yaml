# Shafts, bores and keys.
facts:
  least_shaft_safety: {type: number, label: least safety of a shaft}
  shaft_safety_aim: {type: number, label: safety aimed at for a shaft}
  key_pressure_limit: {type: stress, label: pressure that a key may put on a steel hub}
  shaft_safety: {type: number, label: safety of the shaft}
  shaft_safety_at: {type: text, label: weakest section of a shaft}
  proposed_shaft_safety: {type: number, label: safety of the proposed shaft}
  proposed_shaft_safety_at: {type: text, label: weakest section of a proposed shaft}
  key_pressure_share: {type: fraction, label: share of the pressure that the key may carry}
  key_pressure_share_at: {type: text, label: most heavily loaded key}
  integral_member: {type: text, label: member that is cut on its shaft}
  stock_on_its_shaft: {type: text, label: stock member whose bore would be too weak}
  unkeyed_member: {type: text, label: member that keys cannot hold}
  rebored_member: {type: text, label: stock member that is rebored}
  pinion_steel_name: {type: text, label: name of the pinion shaft's steel}
  gear_steel_name: {type: text, label: name of the gear shaft's steel}
  pinion_usual_steel: {type: choice, choices: &steels [42crmo4, c45], label: usual steel for the pinion's shaft}
  gear_usual_steel: {type: choice, choices: *steels, label: usual steel for the gear's shaft}
  pinion_shaft_steel: {type: choice, choices: *steels, label: steel of the pinion's shaft, field: mounting.pinion.shaft_material}
  gear_shaft_steel: {type: choice, choices: *steels, label: steel of the gear's shaft, field: mounting.gear.shaft_material}
  pinion_pulled: {type: bool, label: a belt or chain pulls on the pinion's shaft}
  gear_pulled: {type: bool, label: a belt or chain pulls on the gear's shaft}
  pinion_drive_element:
    type: choice
    choices: &elements [coupling, chain, toothed_belt, v_belt, flat_belt, flat_belt_with_idler]
    label: what joins the pinion's shaft to its machine
    field: mounting.pinion.drive_element
  gear_drive_element:
    {type: choice, choices: *elements, label: what joins the gear's shaft to its machine, field: mounting.gear.drive_element}
  pinion_pull_angle: {type: angle, label: direction of the pull on the pinion's shaft, field: mounting.pinion.overhung_load_angle}
  gear_pull_angle: {type: angle, label: direction of the pull on the gear's shaft, field: mounting.gear.overhung_load_angle}

rules:
  - id: shaft.safety
    when: {lift_limit: {known: true}}
    then: {shaft_safety_aim: 1.5, least_shaft_safety: 1.0}
    reason: A shaft should have a safety of 1.5 against fatigue, and against yield at the peak load. Below 1.0 it fails.
    source: {ref: practice-unconfirmed}

  - id: shaft.key-pressure
    when: {lift_limit: {known: true}}
    then: {key_pressure_limit: 135 MPa}
    reason: Under a steady load a key may press on a steel hub with {{ key_pressure_limit }}, and on an iron one with half of that.
    source: {ref: practice-unconfirmed}

  - id: shaft.key-pressure-shock
    when: {lift_limit: {known: true}, any: [{driven_class: {in: [light_shock, medium_shock]}}, {reversing: true}]}
    then: {key_pressure_limit: 110 MPa}
    priority: 1
    reason: With shocks or reversals a key may press on a steel hub with {{ key_pressure_limit }}, and on an iron one with half of that.
    source: {ref: practice-unconfirmed}

  - id: shaft.key-pressure-heavy-shock
    when: {lift_limit: {known: true}, driven_class: heavy_shock}
    then: {key_pressure_limit: 75 MPa}
    priority: 2
    reason: Under heavy shock a key may press on a steel hub with {{ key_pressure_limit }}, and on an iron one with half of that.
    source: {ref: practice-unconfirmed}

  - id: shaft.breaks
    kind: failure
    when: {shaft_safety: {below: {fact: least_shaft_safety}}}
    reason: The safety of {{ shaft_safety_at }} is only {{ shaft_safety }}.
    source: {ref: shigley, at: chapter 7}

  - id: shaft.little-reserve
    kind: warning
    when: {shaft_safety: {at_least: {fact: least_shaft_safety}, below: {fact: shaft_safety_aim}}}
    reason: >-
      The safety of {{ shaft_safety_at }} is {{ shaft_safety }}, short of the usual {{ shaft_safety_aim }}. Confirm the
      steel and the fillets, or make the shaft thicker.
    source: {ref: shigley, at: chapter 7}

  - id: shaft.proposal-short
    kind: warning
    when: {proposed_shaft_safety: {below: {fact: shaft_safety_aim}}}
    reason: >-
      In the best layout that was found, the safety of {{ proposed_shaft_safety_at }} is {{ proposed_shaft_safety }}, short of
      the usual {{ shaft_safety_aim }}. Below 1 it is expected to break. Use a stronger steel and generous fillets there, or a larger set.
    source: {ref: shigley, at: chapter 7}

  - id: shaft.key-crushed
    kind: failure
    when: {key_pressure_share: {above: 100 %}}
    reason: The key of {{ key_pressure_share_at }} carries {{ key_pressure_share }} of the pressure that it may. Make it longer, or use a spline.
    source: {ref: practice-unconfirmed}

  - id: shaft.integral
    when: {integral_member: {known: true}}
    reason: >-
      The teeth of {{ integral_member }} are cut on the shaft: a bore would leave too little rim under them, or a keyed
      hub would be too weak or too long. Arrow does the same for most pinions above a ratio of 3.
    source: {ref: arrow-2008, at: Arrow-Stan standard ratios}

  - id: shaft.stock-on-its-shaft
    kind: warning
    when: {stock_on_its_shaft: {known: true}}
    reason: >-
      Our catalogue data gives no bore for {{ stock_on_its_shaft }}, and we find none that leaves its shaft strong enough.
      Order it in one piece with its shaft, as drawn here, or have the maker confirm its bore for this load.
    source: {ref: own-judgement}

  - id: shaft.spline-or-fit
    kind: advice
    when: {unkeyed_member: {known: true}}
    reason: No standard key suits the bore and torque of {{ unkeyed_member }}. Use a spline, a pin or an interference fit, which is not designed here.
    source: {ref: own-judgement}

  - id: shaft.rebored
    kind: warning
    when: {rebored_member: {known: true}}
    reason: >-
      The stock bore is too small for the shaft or the key. Rebore {{ rebored_member }}, preferably at the maker's, who
      should confirm that the blank allows it.
    source: {ref: arrow-2008, at: Rating data and specifications}

  - id: shaft.keys-at-speed
    kind: advice
    when: {keyed: true, pitch_line_speed: {above: 40 m/s}}
    reason: >-
      At {{ pitch_line_speed }} a keyed hub frets and upsets the balance. The keys here only show that the seat can carry
      the torque: use an interference fit or a spline, and balance each shaft with its gear.
    source: {ref: own-judgement}

  - id: shaft.pinion-steel
    kind: assumption
    then: {pinion_shaft_steel: {fact: pinion_usual_steel}}
    reason: A shaft of its own is taken to be of {{ pinion_steel_name }}. That bears on its strength, and not on its stiffness.
    source: {ref: own-judgement}

  - id: shaft.gear-steel
    kind: assumption
    then: {gear_shaft_steel: {fact: gear_usual_steel}}
    reason: A shaft of its own is taken to be of {{ gear_steel_name }}. That bears on its strength, and not on its stiffness.
    source: {ref: own-judgement}

  - id: shaft.pinion-coupled
    kind: assumption
    when: {pinion_pulled: false}
    then: {pinion_drive_element: coupling}
    reason: &coupled >-
      A shaft with no pull given is coupled at its rear end. A pulley, a sprocket, or the thrust of a fan or a screw would
      add to its bearing loads.
    source: {ref: own-judgement}

  - id: shaft.pinion-pull-direction
    kind: assumption
    when: {pinion_pulled: true, pinion_pull_angle: {known: false}}
    reason: The direction of the pull on the pinion's shaft is not given, so each result is the worst of all directions.
    source: {ref: own-judgement}

  - id: shaft.gear-coupled
    kind: assumption
    when: {gear_pulled: false}
    then: {gear_drive_element: coupling}
    reason: *coupled
    source: {ref: own-judgement}

  - id: shaft.gear-pull-direction
    kind: assumption
    when: {gear_pulled: true, gear_pull_angle: {known: false}}
    reason: The direction of the pull on the gear's shaft is not given, so each result is the worst of all directions.
    source: {ref: own-judgement}
