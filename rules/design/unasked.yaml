# What the interview does not always ask, and no other default speaks of. Each could change the result, so it is listed.
facts:
  asked_pinion_hand: {type: choice, choices: [left, right], label: hand that is given, field: gears.pinion_hand}
  asked_drive: {type: choice, choices: [reducer, increaser], label: direction of the ratio, field: drive}
  asked_ratio: {type: number, label: ratio asked for, field: ratio}
  asked_output_speed: {type: speed, label: output speed asked for, field: output_speed}

rules:
  - id: unasked.service-factor
    kind: assumption
    when: {table_factor: {known: true}, service_factor: {known: false}}
    reason: No service factor is known from the field. One that is would replace the classes of the two machines.
    source: {ref: own-judgement}

  - id: unasked.no-reversals
    kind: assumption
    when: {rotation: {is_not: both}, reversals: {known: false}}
    reason: The machine never drives the gears back under full load, as a braked or overhauling one would.
    source: {ref: own-judgement}

  - id: unasked.free-choice
    kind: assumption
    when:
      checking: false
      any: [{asked_type: {known: false}}, {asked_material: {known: false}}, {asked_finish: {known: false}}]
    reason: The type, the material and the finish are free to choose, where you have not fixed them.
    source: {ref: own-judgement}

  - id: unasked.oil
    kind: assumption
    when:
      advised_oil_grade: {known: true}
      any: [{oil_grade: {known: false}}, {oil_temperature: {known: false}}]
    reason: The oil is of the advised grade, and runs as warm as estimated, where you have not said otherwise.
    source: {ref: own-judgement}

  - id: unasked.hand
    kind: assumption
    when: {checking: true, source: custom, gear_type: {is_not: straight}, asked_pinion_hand: {known: false}}
    reason: The pinion has the hand that suits its rotation. The other hand loads the other flank, and turns the thrust round.
    source: {ref: own-judgement}

  - id: unasked.pinion-drives
    kind: assumption
    when:
      checking: true
      gear_ratio: {above: 1}
      asked_drive: {known: false}
      asked_ratio: {known: false}
      asked_output_speed: {known: false}
    reason: The pinion drives, so the output is the slower shaft. If the gear drives, the teeth run faster and carry less.
    source: {ref: own-judgement}
