- name: While the speed is unknown, an oil bath is assumed
  given: {}
  expect: {lubrication: oil_bath}
  fired: [lubrication.bath]
  not_fired: [lubrication.jets, lubrication.grade, lubrication.flow, lubrication.stated-temperature, lubrication.no-cooling]
- name: At exactly 15 m/s a bath still serves, with baffles
  given: {pitch_line_speed: 15 m/s, gear_type: spiral, enclosed: true}
  expect: {lubrication: oil_bath}
  fired: [lubrication.baffles]
  not_fired: [lubrication.jets, lubrication.too-fast-for-a-bath, lubrication.little-splash, lubrication.spiral-in-a-case]
- name: A fast set gets jets, and a cooler in their circuit
  given: {pitch_line_speed: 25 m/s, uncooled_temperature: 200 °C, fan_temperature: 110 °C, oil_flow: 9 L/min}
  expect: {lubrication: oil_jet, cooling: cooler, running_temperature: 60 °C}
  fired: [lubrication.jets, lubrication.cooler-in-the-circuit, lubrication.flow]
  not_fired: [lubrication.bath, lubrication.cooler, lubrication.baffles]
- name: The user's bath at that speed is warned of
  given: {pitch_line_speed: 25 m/s, lubrication: oil_bath}
  fired: [lubrication.too-fast-for-a-bath]
- name: A slow open drive is greased, though spiral teeth would rather be in a case
  given: {pitch_line_speed: 6.5 m/s, enclosed: false, gear_type: spiral, advised_oil_grade: 220}
  expect: {lubrication: grease}
  fired: [lubrication.grease-when-open, lubrication.spiral-in-a-case]
  not_fired: [lubrication.too-fast-for-grease, lubrication.needs-a-case, lubrication.hypoid-needs-oil]
- name: An open hypoid must be enclosed, and runs in hypoid oil
  given: {pitch_line_speed: 2 m/s, enclosed: false, gear_type: hypoid, advised_oil_grade: 320}
  expect: {lubrication: oil_bath, oil_type: hypoid}
  fired: [lubrication.needs-a-case, lubrication.hypoid-oil, lubrication.additives, lubrication.little-splash, lubrication.grade]
  not_fired: [lubrication.grease-when-open]
- name: Grease on a fast hypoid is wrong twice over
  given: {pitch_line_speed: 8 m/s, lubrication: grease, gear_type: hypoid}
  fired: [lubrication.too-fast-for-grease, lubrication.hypoid-needs-oil]
- name: Lightly loaded straight teeth take plain oil
  given: {gear_type: straight, tooth_loading: 1.5 MPa}
  expect: {oil_type: plain}
  fired: [lubrication.plain-oil]
  not_fired: [lubrication.mild-ep-oil, lubrication.ep-oil, lubrication.hypoid-oil, lubrication.additives]
- name: Heavily loaded straight teeth take mild EP oil
  given: {gear_type: straight, tooth_loading: 3 MPa}
  expect: {oil_type: mild_ep}
  fired: [lubrication.mild-ep-oil]
  not_fired: [lubrication.plain-oil]
- name: Spiral teeth under shock take EP oil
  given: {gear_type: spiral, driven_class: heavy_shock}
  expect: {oil_type: ep}
  fired: [lubrication.ep-oil]
- name: The user's oil passes two grades from the table's
  given: {oil_grade: 150, advised_oil_grade: 320}
  not_fired: [lubrication.grade-far-off, lubrication.grade]
- name: Three grades off, it is questioned
  given: {oil_grade: 100, advised_oil_grade: 320}
  fired: [lubrication.grade-far-off]
- name: A cold start asks for synthetic oil
  given: {ambient_temperature: -20 °C}
  expect: {synthetic_oil: true}
  fired: [lubrication.synthetic-in-the-cold]
- name: A small drive stays cool by itself
  given: {ambient_temperature: 20 °C, uncooled_temperature: 60 °C, fan_temperature: 40 °C, running_viscosity: 78 mm²/s}
  expect: {cooling: none, running_temperature: 60 °C}
  fired: [lubrication.no-cooling]
  not_fired: [lubrication.fan, lubrication.cooler, lubrication.cooler-in-the-circuit, lubrication.runs-warm,
              lubrication.synthetic-in-the-cold, lubrication.synthetic-in-the-heat, lubrication.thin-for-bearings]
- name: Above 95 °C a fan is needed, and the oil still runs warm
  given: {uncooled_temperature: 150 °C, fan_temperature: 85 °C}
  expect: {cooling: fan, running_temperature: 85 °C, synthetic_oil: true}
  fired: [lubrication.fan, lubrication.runs-warm, lubrication.synthetic-in-the-heat]
- name: Where a fan is not enough, a cooler is needed
  given: {uncooled_temperature: 220 °C, fan_temperature: 120 °C}
  expect: {cooling: cooler}
  fired: [lubrication.cooler]
  not_fired: [lubrication.too-hot]
- name: The user's oil temperature stands, and is warned of if too high
  given: {oil_temperature: 110 °C, uncooled_temperature: 60 °C, running_viscosity: 9 mm²/s}
  expect: {running_temperature: 110 °C}
  fired: [lubrication.stated-temperature, lubrication.too-hot, lubrication.thin-for-bearings]
- name: A vehicle's axle is cooled by the air that passes it
  given: {automotive: true, uncooled_temperature: 150 °C, fan_temperature: 85 °C}
  expect: {cooling: fan}
  fired: [lubrication.air-stream]
  not_fired: [lubrication.fan]
- name: A fixed drive has no air stream
  given: {automotive: false, uncooled_temperature: 150 °C, fan_temperature: 85 °C}
  fired: [lubrication.fan]
  not_fired: [lubrication.air-stream]
