# Special operating conditions.
- id: surroundings.ordinary
  kind: assumption
  then:
    {high_temperature: false, corrosive: false, dust: false, outdoors: false, variable_alignment: false, vibration: false,
     precise_positioning: false, automotive: false, enclosed: true}
  priority: -1
  reason: >-
    Where you have not said otherwise, the drive is enclosed and ordinary: no unusual heat, corrosion, dust, weather,
    vibration or shifting shafts, no precise positioning, and no vehicle's axle.
  source: {ref: handbook, at: §11.4.1}

- id: surroundings.room-temperature
  kind: assumption
  when: {high_temperature: false}
  then: {ambient_temperature: 20 °C}
  priority: -1
  reason: The air round the drive is at {{ ambient_temperature }}. Warmer air calls for a thicker oil, and perhaps a fan.
  source: {ref: own-judgement}

- id: surroundings.hot-place
  kind: assumption
  when: {high_temperature: true}
  then: {ambient_temperature: 50 °C}
  priority: -1
  reason: Unusual heat is taken to mean air at {{ ambient_temperature }}. Give the temperature if it is more.
  source: {ref: own-judgement}

- id: surroundings.heat
  kind: warning
  when: {any: [{high_temperature: true}, {ambient_temperature: {above: 55 °C}}]}
  reason: >-
    In this heat, confirm the oil and the seals with their makers, and see that backlash remains when the drive is hot.
    Hardened teeth begin to soften above about 120 °C.
  source: {ref: handbook, at: §11.4.1}

- id: surroundings.corrosion
  kind: warning
  when: {corrosive: true}
  reason: The rating does not allow for corrosion, which starts cracks. Seal the housing, and use an oil with rust inhibitors.
  source: {ref: handbook, at: §11.4.1}

- id: surroundings.dust
  kind: warning
  when: {dust: true}
  reason: The rating does not allow for abrasive wear. Fit dust seals and a filtered breather, and change the oil more often.
  source: {ref: handbook, at: §11.4.1}

- id: surroundings.weather
  kind: warning
  when: {outdoors: true}
  reason: Keep rain and condensation out with a sealed housing and a sheltered breather, and choose the oil for the coldest start.
  source: {ref: handbook, at: §11.4.1}

- id: surroundings.alignment
  kind: warning
  when: {variable_alignment: true}
  reason: >-
    Bevel teeth cannot follow shafts that shift. Hold both members in one stiff housing and let flexible couplings take
    the movement; the rating assumes so.
  source: {ref: handbook, at: §11.4.1}

- id: surroundings.vibration
  kind: advice
  when: {vibration: true}
  reason: Vibration frets teeth and bearings that stand still under load. Turn an idle drive now and then, and lock every fastener.
  source: {ref: own-judgement}
