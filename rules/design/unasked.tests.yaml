- name: A factor from the table stands in for one from the field
  given: {table_factor: 1.25}
  fired: [unasked.service-factor]
- name: A factor from the field is no assumption
  given: {service_factor: 1.5}
  not_fired: [unasked.service-factor]
- name: A drive that turns one way is taken never to be driven back
  given: {rotation: cw}
  fired: [unasked.no-reversals]
- name: Reversals that are counted are no assumption
  given: {rotation: cw, reversals: 500}
  not_fired: [unasked.no-reversals]
- name: A fixed type still leaves the material and the finish free
  given: {checking: false, asked_type: spiral}
  fired: [unasked.free-choice]
- name: Nothing is chosen for a set that exists
  given: {checking: true}
  not_fired: [unasked.free-choice]
- name: A given grade of oil still leaves its temperature an estimate
  given: {advised_oil_grade: 220, oil_grade: 220}
  fired: [unasked.oil]
- name: An oil of known grade and temperature is no assumption
  given: {advised_oil_grade: 220, oil_grade: 220, oil_temperature: 70 °C}
  not_fired: [unasked.oil]
- name: The hand of an existing spiral set is a guess unless it is given
  given: {checking: true, source: custom, gear_type: spiral}
  fired: [unasked.hand]
- name: Straight teeth have no hand
  given: {checking: true, source: custom, gear_type: straight}
  not_fired: [unasked.hand]
- name: Tooth numbers alone do not say which member drives
  given: {checking: true, gear_ratio: 3}
  fired: [unasked.pinion-drives]
- name: In a miter set it makes no difference which member drives
  given: {checking: true, gear_ratio: 1}
  not_fired: [unasked.pinion-drives]
