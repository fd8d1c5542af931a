- name: An ordinary place draws no warning
  given: {}
  expect: {enclosed: true, ambient_temperature: 20 °C}
  fired: [surroundings.ordinary, surroundings.room-temperature]
  not_fired: [surroundings.hot-place, surroundings.heat, surroundings.corrosion, surroundings.dust, surroundings.weather,
              surroundings.alignment, surroundings.vibration]
- name: Each special condition gets its own word
  given: {high_temperature: true, corrosive: true, dust: true, outdoors: true, variable_alignment: true, vibration: true,
          precise_positioning: false, automotive: false, enclosed: true}
  expect: {ambient_temperature: 50 °C}
  fired: [surroundings.hot-place, surroundings.heat, surroundings.corrosion, surroundings.dust, surroundings.weather,
          surroundings.alignment, surroundings.vibration]
  not_fired: [surroundings.ordinary, surroundings.room-temperature]
- name: Hot air is heat, whether or not the user calls it so
  given: {ambient_temperature: 60 °C}
  fired: [surroundings.heat]
