# The style of mounting, and the displacements at the mesh against their limits.
facts:
  pinion_style: {type: choice, choices: [overhung, straddle], label: mounting of the pinion, field: mounting.pinion.style}
  gear_style: {type: choice, choices: [overhung, straddle], label: mounting of the gear, field: mounting.gear.style}
  style_departure: {type: text, label: change from the usual mounting}
  lift_limit: {type: length, label: limit of lift and axial yield}
  gear_outward_limit: {type: length, label: limit of the gear's yield away from the pinion}
  limits_extrapolated: {type: bool, label: deflection limits are extrapolated}
  deflection_aim: {type: fraction, label: share of each limit for shafts and bearings}
  least_spread_ratio: {type: number, label: least bearing spread over pitch diameter}
  least_spread_over_overhang: {type: number, label: least bearing spread over overhang}
  least_shaft_over_overhang: {type: number, label: least shaft diameter over overhang}
  pinion_layout_fixed: {type: bool, label: the pinion's layout is the user's}
  gear_layout_fixed: {type: bool, label: the gear's layout is the user's}
  pinion_lift: {type: length, label: lift of the pinion}
  gear_lift: {type: length, label: lift of the gear}
  pinion_axial_yield: {type: length, label: axial yield of the pinion}
  gear_axial_yield: {type: length, label: axial yield of the gear}
  gear_inward_yield: {type: length, label: yield of the gear toward the pinion}
  pinion_limit_used: {type: fraction, label: share of the pinion's limits used}
  gear_limit_used: {type: fraction, label: share of the gear's limits used}
  left_for_housing: {type: fraction, label: least share of a limit left for the housing}
  pinion_largest_part: {type: text, label: largest part of the pinion's displacement}
  gear_largest_part: {type: text, label: largest part of the gear's displacement}
  pinion_lift_cause: {type: text, label: largest part of the pinion's lift}
  pinion_axial_cause: {type: text, label: largest part of the pinion's axial yield}
  pinion_remedy: {type: text, label: remedy for the pinion's mounting}
  gear_lift_cause: {type: text, label: largest part of the gear's lift}
  gear_axial_cause: {type: text, label: largest part of the gear's axial yield}
  gear_remedy: {type: text, label: remedy for the gear's mounting}
  spread_ratio: {type: number, label: bearing spread over pitch diameter}
  spread_ratio_at: {type: text, label: shaft with the least spread}
  spread_over_overhang: {type: number, label: bearing spread over overhang}
  spread_over_overhang_at: {type: text, label: shaft with the least spread for its overhang}
  shaft_over_overhang: {type: number, label: shaft diameter over overhang}
  shaft_over_overhang_at: {type: text, label: thinnest shaft for its overhang}
  mounting_clash: {type: text, label: parts that collide}

rules:
  - id: mounting.pinion-overhung
    kind: assumption
    then: {pinion_style: overhung}
    reason: The pinion is taken as overhung, with both bearings behind it, as in most right-angle drives.
    source: {ref: own-judgement}

  - id: mounting.gear-straddled
    kind: assumption
    then: {gear_style: straddle}
    reason: The gear is taken as straddled, with a bearing on each side.
    source: {ref: own-judgement}

  - id: mounting.other-style
    when: {style_departure: {known: true}}
    reason: "{{ style_departure }}, because the usual arrangement cannot be built round this set. The rating allows for it."
    source: {ref: own-judgement}

  - id: mounting.limit
    when: {gear_diameter: {at_least: 6 in, at_most: 15 in}}
    then: {lift_limit: 0.003 in, limits_extrapolated: false}
    reason: >-
      Under the highest sustained load, neither member may lift or depress by more than {{ lift_limit }}, and the pinion
      may yield no more than that along its axis. Gleason found these limits by testing gears of this size.
    source: {ref: arrow-2008, at: Mountings}

  - id: mounting.limit-small-gear
    kind: note
    when: {gear_diameter: {at_least: 2 in, below: 6 in}}
    then: {lift_limit: {fact: gear_diameter, times: 0.0005}, limits_extrapolated: true}
    reason: >-
      The deflection limits are extrapolated. Gleason's 0.003 in was measured on gears of 6 to 15 in. We scale it with the
      diameter, as deflection scales at a given stress, so this smaller gear is held to {{ lift_limit }}.
    source: {ref: own-judgement}

  - id: mounting.limit-smallest-gear
    kind: note
    when: {gear_diameter: {below: 2 in}}
    then: {lift_limit: 0.001 in, limits_extrapolated: true}
    reason: >-
      The deflection limits are extrapolated. Gleason's 0.003 in was measured on gears of 6 to 15 in. A gear as small as
      this is held to a third of it, {{ lift_limit }}.
    source: {ref: own-judgement}

  - id: mounting.limit-large-gear
    kind: note
    when: {gear_diameter: {above: 15 in, at_most: 30 in}}
    then: {lift_limit: {fact: gear_diameter, times: 0.0002}, limits_extrapolated: true}
    reason: >-
      The deflection limits are extrapolated. Gleason's 0.003 in was measured on gears of 6 to 15 in. We scale it with the
      diameter, as deflection scales at a given stress, so this larger gear is allowed {{ lift_limit }}.
    source: {ref: own-judgement}

  - id: mounting.limit-largest-gear
    kind: note
    when: {gear_diameter: {above: 30 in}}
    then: {lift_limit: 0.006 in, limits_extrapolated: true}
    reason: >-
      The deflection limits are extrapolated. Gleason's 0.003 in was measured on gears of 6 to 15 in. A gear as large as
      this is allowed twice that, {{ lift_limit }}, and no more.
    source: {ref: own-judgement}

  - id: mounting.limit-miter
    when: {gear_ratio: {at_most: 1.5}}
    then: {gear_outward_limit: {fact: lift_limit}}
    reason: >-
      On a miter or near miter, which we take to mean a ratio up to 1.5, the gear may yield {{ gear_outward_limit }}
      either way along its axis.
    source: {ref: arrow-2008, at: Mountings}

  - id: mounting.limit-higher-ratio
    when: {gear_ratio: {above: 1.5}}
    then: {gear_outward_limit: {fact: lift_limit, times: 3.333333333333}}  # 0.010 in for 0.003 in
    reason: >-
      At this ratio the gear may yield {{ gear_outward_limit }} away from the pinion. No figure is published for the
      other direction, where backlash is lost, so we keep {{ lift_limit }} there.
    source: {ref: arrow-2008, at: Mountings}

  - id: mounting.aim
    when: {lift_limit: {known: true}}
    then: {deflection_aim: 50 %}
    reason: Shafts and bearings should use no more than half of each limit, since the housing may add as much again.
    source: {ref: own-judgement}

  - id: mounting.proportions
    when: {lift_limit: {known: true}}
    then: {least_spread_ratio: 0.7, least_spread_over_overhang: 2.5, least_shaft_over_overhang: 1}
    reason: >-
      The bearings of each member stand at least 70 % of its pitch diameter apart. For an overhung member they also
      stand 2½ times the overhang apart, on a shaft at least as thick as the overhang is long.
    source: {ref: paes-308, at: "6.3"}

  - id: mounting.housing-not-counted
    kind: note
    when: {left_for_housing: {known: true}}
    reason: >-
      The displacements are those of the shafts and bearings. The housing, the fits, the gear's web and thermal growth
      are not counted. Of the tightest limit, {{ left_for_housing }} is left for them.
    source: {ref: derived}

  - id: mounting.pinion-lift
    kind: failure
    when: {pinion_layout_fixed: true, pinion_lift: {above: {fact: lift_limit}}}
    reason: The pinion lifts by {{ pinion_lift }} under load, against a limit of {{ lift_limit }}. {{ pinion_lift_cause }}.
    source: {ref: arrow-2008, at: "Mountings, limit 1"}

  - id: mounting.pinion-axial-yield
    kind: failure
    when: {pinion_layout_fixed: true, pinion_axial_yield: {above: {fact: lift_limit}}}
    reason: >-
      The pinion yields {{ pinion_axial_yield }} along its axis, against a limit of {{ lift_limit }}.
      {{ pinion_axial_cause }}.
    source: {ref: arrow-2008, at: "Mountings, limit 2"}

  - id: mounting.gear-lift
    kind: failure
    when: {gear_layout_fixed: true, gear_lift: {above: {fact: lift_limit}}}
    reason: The gear lifts by {{ gear_lift }} under load, against a limit of {{ lift_limit }}. {{ gear_lift_cause }}.
    source: {ref: arrow-2008, at: "Mountings, limit 3"}

  - id: mounting.gear-axial-yield
    kind: failure
    when: {gear_layout_fixed: true, gear_axial_yield: {above: {fact: gear_outward_limit}}}
    reason: >-
      The gear yields {{ gear_axial_yield }} along its axis, against a limit of {{ gear_outward_limit }}.
      {{ gear_axial_cause }}.
    source: {ref: arrow-2008, at: "Mountings, limit 4"}

  - id: mounting.gear-inward-yield
    kind: failure
    when:
      gear_layout_fixed: true
      gear_inward_yield: {above: {fact: lift_limit}}
      gear_axial_yield: {at_most: {fact: gear_outward_limit}}
    reason: >-
      The gear yields {{ gear_inward_yield }} toward the pinion, against a limit of {{ lift_limit }}, and takes up the
      backlash. {{ gear_axial_cause }}.
    source: {ref: own-judgement}

  - id: mounting.pinion-marginal
    kind: warning
    when: {pinion_limit_used: {above: {fact: deflection_aim}, at_most: 100 %}}
    reason: >-
      The pinion's shaft and bearings use {{ pinion_limit_used }} of a deflection limit, which is more than half and so
      marginal. Confirm that the housing is stiff enough to stay within the rest. {{ pinion_largest_part }}.
    source: {ref: own-judgement}

  - id: mounting.gear-marginal
    kind: warning
    when: {gear_limit_used: {above: {fact: deflection_aim}, at_most: 100 %}}
    reason: >-
      The gear's shaft and bearings use {{ gear_limit_used }} of a deflection limit, which is more than half and so
      marginal. Confirm that the housing is stiff enough to stay within the rest. {{ gear_largest_part }}.
    source: {ref: own-judgement}

  - id: mounting.pinion-no-room
    kind: warning
    when: {pinion_layout_fixed: false, pinion_limit_used: {above: 100 %}}
    reason: >-
      This set leaves no room for a stiff mounting of the pinion: the best that was found uses {{ pinion_limit_used }}
      of a deflection limit. {{ pinion_largest_part }}. Choose a larger set, or the other style of mounting.
    source: {ref: arrow-2008, at: Mountings}

  - id: mounting.gear-no-room
    kind: warning
    when: {gear_layout_fixed: false, gear_limit_used: {above: 100 %}}
    reason: >-
      This set leaves no room for a stiff mounting of the gear: the best that was found uses {{ gear_limit_used }} of a
      deflection limit. {{ gear_largest_part }}. Choose a larger set, or the other style of mounting.
    source: {ref: arrow-2008, at: Mountings}

  - id: mounting.pinion-remedy
    kind: warning
    when: {pinion_remedy: {known: true}}
    reason: "To bring the pinion's mounting within its limits: {{ pinion_remedy }}."
    source: {ref: derived}

  - id: mounting.gear-remedy
    kind: warning
    when: {gear_remedy: {known: true}}
    reason: "To bring the gear's mounting within its limits: {{ gear_remedy }}."
    source: {ref: derived}

  - id: mounting.short-spread
    kind: warning
    when: {spread_ratio: {below: {fact: least_spread_ratio}}}
    reason: >-
      The bearings of {{ spread_ratio_at }} stand only {{ spread_ratio }} of its pitch diameter apart. Spread them to at
      least {{ least_spread_ratio }}, or a small error in a seat will tilt it.
    source: {ref: paes-308, at: "6.3"}

  - id: mounting.long-overhang
    kind: warning
    when: {spread_over_overhang: {below: {fact: least_spread_over_overhang}}}
    reason: >-
      The bearing spread of {{ spread_over_overhang_at }} is only {{ spread_over_overhang }} times its overhang, where
      {{ least_spread_over_overhang }} is asked for. Move the front bearing closer to the teeth, or the rear one away.
    source: {ref: paes-308, at: "6.3"}

  - id: mounting.thin-shaft
    kind: warning
    when: {shaft_over_overhang: {below: {fact: least_shaft_over_overhang}}}
    reason: >-
      The shaft of {{ shaft_over_overhang_at }} is only {{ shaft_over_overhang }} times as thick as its overhang is long.
      Make it at least as thick, or shorten the overhang.
    source: {ref: paes-308, at: "6.3"}

  - id: mounting.clash
    kind: warning
    when: {mounting_clash: {known: true}}
    reason: "With the blanks as drawn here, this layout cannot be built: {{ mounting_clash }}. Check it on your drawing."
    source: {ref: derived}

  - id: mounting.bearings-close
    kind: advice
    when: {any: [{pinion_style: overhung}, {gear_style: overhung}], lift_limit: {known: true}}
    reason: >-
      Keep the front bearing of an overhung member as close to the teeth as it will go. A shaft that bends carries the
      load on one end of the teeth.
    source: {ref: usage-precautions, at: "items 2 and 4"}
