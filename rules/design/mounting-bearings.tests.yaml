- name: Before a set is chosen, nothing is said of bearings
  given: {}
  not_fired: [bearings.static-normal, bearings.speed-aim, bearings.tilt-limit, bearings.pinion, bearings.gear,
              bearings.locate-both-ways, bearings.preload, bearings.indirect, bearings.deep-groove]
- name: Bearings last as long as the drive, with the static safety of normal running
  given: {gear_diameter: 8 in, life: 12000 h, driven_class: uniform, noise: ordinary}
  expect: {least_bearing_life: 12000 h, least_roller_safety: 1.5, least_ball_safety: 1, bearing_speed_aim: 70 %}
  fired: [bearings.life, bearings.static-normal, bearings.speed-aim, bearings.tilt-limit]
  not_fired: [bearings.static-shock, bearings.static-quiet]
- name: A life set for the bearings alone stands
  given: {life: 12000 h, least_bearing_life: 30000 h}
  not_fired: [bearings.life]
- name: Shock asks for more static safety
  given: {gear_diameter: 8 in, driven_class: heavy_shock, noise: ordinary}
  expect: {least_roller_safety: 2, least_ball_safety: 1.5}
  fired: [bearings.static-shock]
- name: Quiet running asks for the most
  given: {gear_diameter: 8 in, driven_class: heavy_shock, noise: quiet}
  expect: {least_roller_safety: 3, least_ball_safety: 2}
  fired: [bearings.static-quiet]
- name: A preloaded layout is described, and located both ways
  given: {pinion_bearings: "30208", gear_bearings: "32010", bearings_preloaded: true, longest_spread: 500 mm}
  fired: [bearings.pinion, bearings.gear, bearings.preload, bearings.locate-both-ways]
  not_fired: [bearings.none-for-pinion, bearings.none-for-gear, bearings.long-shaft]
- name: Where no bearing serves, the maker is asked
  given: {pinion_bearing_need: a pair, gear_bearing_need: a pair, longest_spread: 700 mm}
  fired: [bearings.none-for-pinion, bearings.none-for-gear, bearings.long-shaft]
- name: An overloaded bearing fails on each count
  given: {gear_diameter: 8 in, life: 20000 h, bearing_life: 19000 h, bearing_static_safety: 1.2, bearing_static_limit: 1.5,
          bearing_speed_share: 101 %, bearing_tilt_share: 120 %, bearing_load_share: 60 %}
  fired: [bearings.short-life, bearings.dented, bearings.too-fast, bearings.tilted, bearings.beyond-life-formula]
  not_fired: [bearings.near-speed-limit]
- name: A bearing right at its limits holds, though its speed must be confirmed
  given: {gear_diameter: 8 in, life: 20000 h, bearing_life: 20000 h, bearing_static_safety: 1.5, bearing_static_limit: 1.5,
          bearing_speed_share: 100 %, bearing_tilt_share: 100 %, bearing_load_share: 50 %}
  fired: [bearings.near-speed-limit]
  not_fired: [bearings.short-life, bearings.dented, bearings.too-fast, bearings.tilted, bearings.beyond-life-formula]
- name: Direct mounting and deep-groove bearings are advised against
  given: {direct_rollers_on: the pinion, deep_groove_on: the gear}
  fired: [bearings.indirect, bearings.deep-groove]
