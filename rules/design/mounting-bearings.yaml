# The choice, arrangement and limits of the bearings.
facts:
  pinion_bearings: {type: text, label: bearings of the pinion}
  gear_bearings: {type: text, label: bearings of the gear}
  pinion_bearing_need: {type: text, label: what the pinion's bearings must do}
  gear_bearing_need: {type: text, label: what the gear's bearings must do}
  least_bearing_life: {type: time, label: life asked of each bearing, field: bearing_life}
  least_roller_safety: {type: number, label: least static safety of a roller bearing}
  least_ball_safety: {type: number, label: least static safety of a ball bearing}
  bearing_speed_aim: {type: fraction, label: share of a bearing's listed speed that needs no question}
  roller_tilt_limit: {type: angle, label: tilt that a tapered roller bearing takes}
  ball_tilt_limit: {type: angle, label: tilt that a ball bearing takes}
  bearing_life: {type: time, label: shortest bearing life, decimals: 0}
  bearing_life_at: {type: text, label: bearing with the shortest life}
  bearing_static_safety: {type: number, label: static safety of the bearing}
  bearing_static_limit: {type: number, label: static safety that it needs}
  bearing_static_safety_at: {type: text, label: bearing with the least static safety}
  bearing_speed_share: {type: fraction, label: share of the bearing's listed speed}
  bearing_speed_share_at: {type: text, label: bearing nearest its listed speed}
  bearing_tilt_share: {type: fraction, label: share of the tilt that the bearing takes}
  bearing_tilt_share_at: {type: text, label: most tilted bearing}
  bearing_load_share: {type: fraction, label: equivalent load over dynamic rating}
  bearing_load_share_at: {type: text, label: most heavily loaded bearing}
  direct_rollers_on: {type: text, label: shaft with tapered rollers face to face}
  deep_groove_on: {type: text, label: shaft on deep-groove bearings}
  bearings_preloaded: {type: bool, label: the bearings are preloaded}
  longest_spread: {type: length, label: longest bearing spread}

rules:
  - id: bearings.life
    then: {least_bearing_life: {fact: life}}
    reason: Each bearing must reach the drive's {{ least_bearing_life }} as its basic rating life, which 90 % of bearings outlast.
    source: {ref: own-judgement}

  - id: bearings.static-normal
    when: {lift_limit: {known: true}}
    then: {least_roller_safety: 1.5, least_ball_safety: 1.0}
    reason: In normal running, a static safety of 1.5 for rollers and 1.0 for balls keeps the peak load from denting the races.
    source: {ref: nsk-bearings, at: Table 5.8}

  - id: bearings.static-shock
    when: {lift_limit: {known: true}, driven_class: {in: [medium_shock, heavy_shock]}}
    then: {least_roller_safety: 2.0, least_ball_safety: 1.5}
    priority: 1
    reason: Under shock, the bearings need a static safety of 2.0 for rollers and 1.5 for balls.
    source: {ref: nsk-bearings, at: Table 5.8}

  - id: bearings.static-quiet
    when: {lift_limit: {known: true}, noise: {in: [quiet, quietest]}}
    then: {least_roller_safety: 3.0, least_ball_safety: 2.0}
    priority: 2
    reason: To stay quiet, the bearings need a static safety of 3.0 for rollers and 2.0 for balls.
    source: {ref: nsk-bearings, at: Table 5.8}

  - id: bearings.speed-aim
    when: {lift_limit: {known: true}}
    then: {bearing_speed_aim: 70 %}
    reason: A bearing's listed speed holds for a light, mainly radial load, so we aim at no more than 70 % of it.
    source: {ref: own-judgement}

  - id: bearings.tilt-limit
    when: {lift_limit: {known: true}}
    then: {roller_tilt_limit: 0.0012 rad, ball_tilt_limit: 0.003 rad}
    reason: The shaft may tilt by up to 0.0012 rad in a tapered roller bearing, and 0.003 rad in a ball bearing.
    source: {ref: shigley, at: Table 7-2}

  - id: bearings.pinion
    when: {pinion_bearings: {known: true}}
    reason: >-
      The pinion runs in {{ pinion_bearings }}. Rolling bearings hold bevel gears in line more easily than plain ones.
    source: {ref: arrow-2008, at: Mountings}

  - id: bearings.gear
    when: {gear_bearings: {known: true}}
    reason: The gear runs in {{ gear_bearings }}.
    source: {ref: nsk-bearings}

  - id: bearings.none-for-pinion
    kind: warning
    when: {pinion_bearing_need: {known: true}}
    reason: >-
      No bearing in the table serves the pinion, so its displacements are not checked. Ask a bearing maker for
      {{ pinion_bearing_need }}.
    source: {ref: nsk-bearings}

  - id: bearings.none-for-gear
    kind: warning
    when: {gear_bearing_need: {known: true}}
    reason: >-
      No bearing in the table serves the gear, so its displacements are not checked. Ask a bearing maker for
      {{ gear_bearing_need }}.
    source: {ref: nsk-bearings}

  - id: bearings.short-life
    kind: failure
    when: {bearing_life: {below: {fact: least_bearing_life}}}
    reason: The life of {{ bearing_life_at }} is {{ bearing_life }}, short of the {{ least_bearing_life }} asked for.
    source: {ref: nsk-bearings, at: bearing life}

  - id: bearings.dented
    kind: failure
    when: {bearing_static_safety: {below: {fact: bearing_static_limit}}}
    reason: >-
      At the peak load, {{ bearing_static_safety_at }} has a static safety of {{ bearing_static_safety }}, where it needs
      {{ bearing_static_limit }}.
    source: {ref: nsk-bearings, at: Table 5.8}

  - id: bearings.too-fast
    kind: failure
    when: {bearing_speed_share: {above: 100 %}}
    reason: The shaft turns {{ bearing_speed_share_at }} at {{ bearing_speed_share }} of its listed speed.
    source: {ref: nsk-bearings, at: limiting speeds}

  - id: bearings.near-speed-limit
    kind: warning
    when: {bearing_speed_share: {above: {fact: bearing_speed_aim}, at_most: 100 %}}
    reason: >-
      The shaft turns {{ bearing_speed_share_at }} at {{ bearing_speed_share }} of its listed speed, which holds only for a
      light load. Have the bearing maker confirm the speed, the preload and the oil supply.
    source: {ref: own-judgement}

  - id: bearings.tilted
    kind: warning
    when: {bearing_tilt_share: {above: 100 %}}
    reason: >-
      The shaft's tilt in {{ bearing_tilt_share_at }} is {{ bearing_tilt_share }} of what that bearing allows, so it will not
      reach its rated life. Stiffen the shaft.
    source: {ref: shigley, at: Table 7-2}

  - id: bearings.beyond-life-formula
    kind: warning
    when: {bearing_load_share: {above: 50 %}}
    reason: >-
      The load on {{ bearing_load_share_at }} is {{ bearing_load_share }} of its dynamic rating. The life formula does not
      hold above half, so have the bearing maker confirm it.
    source: {ref: practice-unconfirmed}

  - id: bearings.indirect
    kind: advice
    when: {direct_rollers_on: {known: true}}
    reason: >-
      The tapered rollers of {{ direct_rollers_on }} are mounted directly, face to face. Indirect mounting, with the large
      ends of the rollers outward, is recommended: it gives a wider spread in the same space.
    source: {ref: arrow-2008, at: Mountings}

  - id: bearings.deep-groove
    kind: advice
    when: {deep_groove_on: {known: true}}
    reason: >-
      A single deep-groove bearing, taken as the one nearer the teeth, locates {{ deep_groove_on }} and lets it float. The
      thrust needs a bearing with very little axial yield: matched angular-contact or double-row ball bearings, or
      tapered rollers.
    source: {ref: arrow-2008, at: Mountings}

  - id: bearings.locate-both-ways
    kind: advice
    when: {longest_spread: {known: true}}
    reason: Lock each gear and its thrust bearings against thrust in both directions, whatever the type of teeth.
    source: {ref: arrow-2008, at: Mountings}

  - id: bearings.preload
    kind: advice
    when: {bearings_preloaded: true}
    reason: >-
      Preload the bearings to take out their play. The displacements rest on the preload that is stated; have the
      bearing maker confirm it for this load and speed.
    source: {ref: arrow-2008, at: Mountings}

  - id: bearings.long-shaft
    kind: advice
    when: {longest_spread: {above: 500 mm}}  # The source gives no length; this one is our own judgement.
    reason: >-
      With bearings {{ longest_spread }} apart, a change of temperature moves the gear and alters the preload. Consider
      taking all thrust at a pair beside the gear, and letting the far bearing float.
    source: {ref: china-gear-2008, at: Fig. 33}
