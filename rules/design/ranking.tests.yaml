- name: A custom set of the preferred type ranks first among custom sets
  given: {checking: false, source: custom, gear_type: straight, pitch_line_speed: 1 m/s}
  expect: {preference: 1}
  fired: [ranking.smallest, ranking.any-source]
  not_fired: [ranking.other-type, ranking.stock-wins, ranking.smallest-stock, ranking.room-to-mount, stock.dated,
              stock.over-its-rating, stock.off-its-table, stock.rating-too-high, stock.arrow-stan, stock.paes-markings]
- name: One of another type ranks behind it
  given: {checking: false, source: custom, gear_type: spiral, pitch_line_speed: 1 m/s, asked_source: custom, room_needed: 90 mm}
  expect: {preference: 2}
  fired: [ranking.other-type, ranking.room-to-mount]
  not_fired: [ranking.smallest, ranking.any-source]
- name: A stock set a quarter larger than a custom one still wins
  given: {checking: false, source: stock, gear_type: spiral, concave_flank_loaded: true, size_against_custom: 1.25,
          catalog: arrow, gear_diameter: 14 in}
  expect: {preference: 0}
  fired: [ranking.stock-wins, stock.dated, stock.arrow-stan]
- name: A larger one does not
  given: {checking: false, source: stock, gear_type: spiral, concave_flank_loaded: true, size_against_custom: 1.26}
  expect: {preference: 3}
  fired: [ranking.smallest-stock]
- name: Nor does one of the wrong hand
  given: {checking: false, source: stock, gear_type: spiral, concave_flank_loaded: false, size_against_custom: 1}
  expect: {preference: 3}
- name: A set beyond its own catalogue's rating fails, whatever the other rating says
  given: {catalog_holds: false, iso_holds: true, catalog: paes-308}
  fired: [stock.over-its-rating, stock.paes-markings]
- name: A catalogue that rates too high is named
  given: {catalog_holds: true, iso_holds: false}
  fired: [stock.rating-too-high]
- name: A set that its catalogue cannot rate is not chosen
  given: {off_catalog: The table ends at a lower speed.}
  fired: [stock.off-its-table]
