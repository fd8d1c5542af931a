# From the words of the observation to what the pattern as a whole shows.
- id: reading.on-pinion
  kind: note
  when: {marked_on: pinion, flanks_read: {above: 0}}
  reason: >-
    The marks were read on the pinion, and the reasons here speak of the gear. The pinion's tip meets the gear's root,
    and each flank meets the opposite one: convex with concave, upper with lower. Toe and heel stay as they are.
  source: {ref: derived}

- id: reading.centred
  when: {any: [{convex_height: centre}, {concave_height: centre}]}
  then: {height: centred}
  priority: -1
  reason: The mark is centred between root and tip.
  source: {ref: axle-manuals}

- id: reading.tip
  when: {any: [{convex_height: tip}, {concave_height: tip}]}
  then: {height: tip}
  reason: The mark lies toward the tip of the gear's teeth.
  source: {ref: axle-manuals}

- id: reading.root
  when: {any: [{convex_height: root}, {concave_height: root}]}
  then: {height: root}
  reason: The mark lies toward the root of the gear's teeth.
  source: {ref: axle-manuals}

- id: reading.worn-drive-flank
  when:
    condition: used
    flanks_named: by_shape
    concave_height: centre
    convex_height: [tip, root]
    convex_severity: {is_not: edge}
  then: {height: centred}
  priority: 1
  reason: >-
    A used set is judged by its less worn flank, which is usually the gear's concave one, and that mark is centred.
    If this drive works on the concave flank, enter the convex one alone, and go by its height.
  source: {ref: axle-manuals}

- id: reading.lame
  when: {any: [{convex_height: tip, concave_height: root}, {convex_height: root, concave_height: tip}]}
  then: {height: lame}
  priority: 2
  reason: One flank is marked toward the tip and the other toward the root. A shim moves both the same way.
  source: {ref: derived}

- id: reading.slightly-off
  when: {height: [tip, root]}
  then: {height_error: slight}
  reason: The height is nearly right.
  source: {ref: own-judgement}

- id: reading.clearly-off
  when:
    height: [tip, root]
    any:
      - {convex_height: {is_not: centre}, convex_severity: clear, not: {concave_height: centre}}
      - {concave_height: {is_not: centre}, concave_severity: clear, not: {convex_height: centre}}
      - {convex_height: {is_not: centre}, convex_severity: edge}
      - {concave_height: {is_not: centre}, concave_severity: edge}
  then: {height_error: clear}
  priority: 1
  reason: The mark is clearly off centre in height.
  source: {ref: own-judgement}

- id: reading.on-edge
  when:
    height: [tip, root]
    any:
      - {convex_height: {is_not: centre}, convex_severity: edge, not: {concave_height: centre}}
      - {concave_height: {is_not: centre}, concave_severity: edge, not: {convex_height: centre}}
  then: {height_error: edge}
  priority: 2
  reason: The mark is cut off by an edge of the flank, so the error may be larger than it looks.
  source: {ref: own-judgement}

- id: reading.length-good
  when: {any: [{convex_length: [centre, toe]}, {concave_length: [centre, toe]}]}
  then: {length: good}
  priority: -1
  reason: Along the tooth the mark is central or favours the toe, as it should at light load.
  source: {ref: arrow-2008, at: Bearing pattern}

- id: reading.toe
  when:
    any:
      - {convex_length: toe, convex_severity: [clear, edge]}
      - {concave_length: toe, concave_severity: [clear, edge]}
  then: {length: toe}
  reason: Along the tooth the mark lies well toward the toe.
  source: {ref: axle-manuals}

- id: reading.both-at-toe
  when:
    height: centred
    convex_length: toe
    concave_length: toe
    any: [{convex_severity: edge}, {concave_severity: edge}, {convex_severity: clear, concave_severity: clear}]
  then: {both_at_toe: true}
  reason: Both flanks are marked well toward the toe.
  source: {ref: derived}

- id: reading.hard-on-toe
  when: {height: centred, any: [{convex_length: toe, convex_severity: edge}, {concave_length: toe, concave_severity: edge}]}
  then: {hard_on_toe: true}
  reason: The mark is hard on the toe, and contact must never be concentrated on an end of the teeth.
  source: {ref: arrow-2008, at: Bearing pattern}

- id: reading.heel
  when: {any: [{convex_length: heel}, {concave_length: heel}]}
  then: {length: heel}
  priority: 1
  reason: Along the tooth the mark lies toward the heel, and load will take it further that way.
  source: {ref: arrow-2008, at: Bearing pattern}

- id: reading.crossed-convex-heel
  when: {convex_length: heel, concave_length: toe}
  then: {length: convex_heel_concave_toe}
  priority: 2
  reason: The pattern is crossed, with the heel marked on the gear's convex (or upper) flank and the toe on the other.
  source: {ref: arrow-2008, at: Bearing pattern}

- id: reading.crossed-convex-toe
  when: {convex_length: toe, concave_length: heel}
  then: {length: convex_toe_concave_heel}
  priority: 2
  reason: The pattern is crossed, with the toe marked on the gear's convex (or upper) flank and the heel on the other.
  source: {ref: arrow-2008, at: Bearing pattern}

- id: reading.misshapen
  when:
    mark_shape: {is_not: normal}
    not: {mark_shape: diagonal, cutting: face_hobbed}
  then: {misshapen: true}
  reason: The mark is {{ mark_shape }}. Its shape comes from the teeth themselves, and no position of the gears changes it.
  source: {ref: practice-unconfirmed}

- id: reading.hobbed-slant
  kind: note
  when: {mark_shape: diagonal, cutting: face_hobbed}
  reason: A mark that slants across the flank is normal on face-hobbed teeth.
  source: {ref: axle-manuals}

- id: reading.small-cutter
  when: {cutter_ratio: {above: 1.4}}
  then: {small_cutter: true}
  reason: On face-hobbed teeth, and those from a small cutter, an axial error also crosses the pattern.
  source: {ref: derived}
