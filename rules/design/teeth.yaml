# Tooth numbers, face width, angles, cutter and taper.
- id: teeth.least
  when: {checking: false, source: custom}
  then: {least_pinion_teeth: 12}
  priority: -1
  reason: A pinion should have at least {{ least_pinion_teeth }} teeth, and about {{ usual_pinion_teeth }} are usual at this size and ratio.
  source: {ref: handbook, at: §11.4.4 and Table 11.5}

- id: teeth.least-zerol
  when: {checking: false, source: custom, gear_type: zerol}
  then: {least_pinion_teeth: 13}
  priority: 1
  reason: A Zerol pinion has at least {{ least_pinion_teeth }} teeth.
  source: {ref: handbook, at: Table 11.5}

- id: teeth.axle-low-ratio
  when: {checking: false, source: custom, gear_type: {in: [spiral, hypoid]}, automotive: true, gear_ratio: {at_least: 2.5}}
  then: {least_pinion_teeth: 9}
  priority: 1
  reason: Vehicle axles use fewer, stronger teeth; at this ratio, down to {{ least_pinion_teeth }} on the pinion.
  source: {ref: handbook, at: Table 11.2}

- id: teeth.high-ratio
  when:
    checking: false
    source: custom
    gear_type: {in: [spiral, hypoid]}
    any: [{gear_ratio: {above: 10}}, {automotive: true, gear_ratio: {above: 4.5}}]
  then: {least_pinion_teeth: 7}
  priority: 2
  reason: At a ratio of {{ gear_ratio }} the pinion may have as few as {{ least_pinion_teeth }} teeth, cut shallower.
  source: {ref: handbook, at: Tables 11.2 and 11.5}

- id: teeth.fewest-spiral
  when: {gear_type: {in: [spiral, hypoid]}, checking: false, max_gear_diameter: {known: true}}
  then: {fewest_pinion_teeth: 6}
  priority: -1
  reason: Where room is short, a spiral pinion may go down to {{ fewest_pinion_teeth }} teeth.
  source: {ref: handbook, at: Table 11.5}

- id: teeth.hunting
  when: {hunting: true}
  reason: With {{ pinion_teeth }} and {{ gear_teeth }} teeth, which have no common factor, each tooth meets every mate and wear evens out.
  source: {ref: paes-308, at: 6.6.2}

- id: teeth.common-factor
  kind: advice
  when: {hunting: false, finish: lapped}
  reason: With {{ pinion_teeth }} and {{ gear_teeth }} teeth, the same teeth always meet. Assemble the set with its marked teeth in mesh.
  source: {ref: handbook, at: §11.4.4}

- id: teeth.cannot-mesh
  kind: rejection
  when: {unratable: true, gear_type: {is_not: hypoid}}
  reason: >-
    As described, these teeth would interfere at the root, come to a point or fall out of mesh, so no stress can be found.
    Check the tooth numbers, the face width, the profile shift and the cutter.
  source: {ref: derived}

- id: teeth.no-hypoid-cones
  kind: rejection
  when: {unratable: true, gear_type: hypoid}
  reason: >-
    No sound pair of hypoid cones has this offset, spiral angle and cutter. Check the three; a smaller offset or spiral angle
    usually has one.
  source: {ref: iso-23509, at: Method 1}

- id: teeth.undercut
  kind: warning
  when: {undercut_margin: {below: -0.1}, source: custom}
  reason: >-
    With {{ pinion_teeth }} pinion teeth and a profile shift of {{ profile_shift }}, the cutter undercuts the teeth, which
    the rating does not allow for. More teeth or a larger pressure angle would cure it.
  source: {ref: iso-23509}

- id: teeth.slight-undercut
  kind: note
  when: {any: [{undercut_margin: {below: 0, at_least: -0.1}}, {undercut_margin: {below: 0}, source: stock}]}
  reason: With the tooth proportions taken here, the teeth are at the edge of undercut at one end. The maker's may differ.
  source: {ref: iso-23509}

- id: teeth.top-land
  when: {checking: false, source: custom}
  then: {least_top_land: 0.3}
  priority: -1
  reason: The teeth are free of undercut, and their tips at least {{ least_top_land }} modules wide, unless a warning says otherwise.
  source: {ref: practice-unconfirmed}

- id: teeth.pointed
  kind: warning
  when: {top_land: {below: 0.2999}, source: custom}
  reason: The tips are only {{ top_land }} modules wide; below 0.3, hardened tips may chip.
  source: {ref: practice-unconfirmed}

- id: teeth.off-defaults
  when: {off_defaults: {known: true}}
  reason: No set of the usual proportions meets this inquiry, so this one has {{ off_defaults }}. Bevel tooling allows that.
  source: {ref: handbook, at: §11.4.6 to §11.4.9}

- id: teeth.balanced
  when: {checking: false, source: custom, asked_thickness_modification: {known: false}, thickness_modification: {is_not: 0}}
  reason: The tooth thickness is shifted by {{ thickness_modification }} modules a flank, toward equal strength of the two roots.
  source: {ref: handbook, at: Fig. 11.17}

- id: teeth.type-unknown
  kind: assumption
  when: {checking: true, source: custom}
  then: {asked_type: {fact: gear_type}}
  reason: The teeth are {{ gear_type }}, since nothing in the inquiry says otherwise.
  source: {ref: own-judgement}

- id: teeth.idle-keys
  kind: warning
  when: {idle_keys: {known: true}}
  reason: "This does not apply to these {{ gear_type }} teeth, and was not used: {{ idle_keys }}. Check that the type is the one you mean."
  source: {ref: derived}

- id: teeth.usual-shift
  kind: assumption
  when: {any: [{checking: true}, {source: stock}]}
  then: {asked_profile_shift: {fact: profile_shift}}
  reason: The teeth have the usual profile shift for their ratio, {{ profile_shift }}.
  source: {ref: iso-23509}

- id: teeth.equal-thickness
  kind: assumption
  when: {any: [{checking: true}, {source: stock}]}
  then: {asked_thickness_modification: 0}
  reason: Neither member's teeth are thickened at the other's cost. If they are balanced, the weaker root is somewhat stronger.
  source: {ref: own-judgement}

- id: teeth.backlash-sources
  kind: note
  when: {source: custom, checking: false, backlash_allowance: {above: {fact: most_assembly_backlash}}}
  reason: >-
    The handbook thins the teeth for {{ backlash_allowance }} of backlash, more than the {{ most_assembly_backlash }} that
    the catalogues set at most. Agree one figure with the maker, and assemble to the one etched on the set.
  source: {ref: handbook, at: Table 11.8}

- id: face.limit
  when: {gear_type: {is_not: zerol}}
  then: {most_face_share: 30 %, most_face_modules: 10}
  priority: -1
  reason: A face should be no wider than {{ most_face_share }} of the cone distance or {{ most_face_modules }} modules; this one is {{ face_share }}.
  source: {ref: handbook, at: §11.4.5}

- id: face.limit-zerol
  when: {gear_type: zerol}
  then: {most_face_share: 25 %, most_face_modules: 10}
  priority: -1
  reason: A Zerol face should be no wider than {{ most_face_share }} of the cone distance or {{ most_face_modules }} modules; this one is {{ face_share }}.
  source: {ref: handbook, at: §11.4.5}

- id: face.too-wide
  kind: warning
  when:
    source: custom
    any: [{face_share: {above: {fact: most_face_share, times: 1.02}}}, {face_modules: {above: {fact: most_face_modules, times: 1.02}}}]
  reason: >-
    The face is {{ face_share }} of the cone distance and {{ face_modules }} modules wide, which is more than advised. The
    load may gather at the weak toe, and the rating would then be too high.
  source: {ref: handbook, at: §11.4.5}

- id: face.wide-stock
  kind: note
  when:
    source: stock
    any: [{face_share: {above: {fact: most_face_share, times: 1.02}}}, {face_modules: {above: {fact: most_face_modules, times: 1.02}}}]
  reason: This stock set's face, {{ face_share }} of the cone distance and {{ face_modules }} modules, is wider than the handbook advises.
  source: {ref: handbook, at: §11.4.5}

- id: angle.pressure
  kind: assumption
  then: {pressure_angle: 20 deg}
  priority: -1
  reason: The pressure angle is the common {{ pressure_angle }}. Heavy-duty drives also use 22.5° or 25°, for stronger roots.
  source: {ref: handbook, at: §11.4.9}

- id: angle.spiral
  kind: assumption
  when: {gear_type: spiral}
  then: {spiral_angle: 35 deg}
  priority: -1
  reason: The spiral angle is the usual {{ spiral_angle }}.
  source: {ref: arrow-2008, at: Rating data}

- id: angle.hypoid
  kind: assumption
  when: {gear_type: hypoid, spiral_angle: {known: false}}
  reason: The pinion's spiral angle, {{ pinion_spiral_angle }}, follows from the ratio and the offset by the handbook's formula.
  source: {ref: handbook, at: §11.4.8}

- id: angle.overlap
  when: {gear_type: {in: [spiral, hypoid]}}
  then: {least_face_contact_ratio: 1.25}
  priority: -1
  reason: Spiral teeth should overlap by at least {{ least_face_contact_ratio }} pitches; these do by {{ face_contact_ratio }}.
  source: {ref: handbook, at: §11.4.8}

- id: angle.overlap-quiet
  when: {gear_type: {in: [spiral, hypoid]}, noise: {in: [quiet, quietest]}}
  then: {least_face_contact_ratio: 1.5}
  priority: 1
  reason: For quiet running the teeth should overlap by at least {{ least_face_contact_ratio }} pitches; these do by {{ face_contact_ratio }}.
  source: {ref: handbook, at: §11.4.8}

- id: angle.overlap-fast
  when: {gear_type: {in: [spiral, hypoid]}, any: [{pitch_line_speed: {above: 40 m/s}}, {noise: quietest}]}
  then: {least_face_contact_ratio: 2}
  priority: 2
  reason: >-
    At high speed, and for the least noise, the teeth should overlap by at least {{ least_face_contact_ratio }} pitches;
    these do by {{ face_contact_ratio }}.
  source: {ref: handbook, at: §11.4.8}

- id: angle.little-overlap
  kind: warning
  when: {face_contact_ratio: {below: {fact: least_face_contact_ratio}}, any: [{source: custom}, {type_fixed: true, noise: {is_not: ordinary}}]}
  reason: The teeth overlap by {{ face_contact_ratio }} pitches, short of the {{ least_face_contact_ratio }} advised, and will run less smoothly.
  source: {ref: handbook, at: §11.4.8}

- id: angle.stock-too-loud
  kind: rejection
  when: {face_contact_ratio: {below: {fact: least_face_contact_ratio}}, source: stock, type_fixed: false, noise: {is_not: ordinary}}
  reason: Its teeth overlap by {{ face_contact_ratio }} pitches, and a quiet drive needs {{ least_face_contact_ratio }}.
  source: {ref: handbook, at: §11.4.8}

- id: cutter.face-milled
  kind: assumption
  when: {gear_type: {is_not: straight}}
  then: {cutting: face_milled}
  priority: -1
  reason: The teeth are face-milled, which can also be ground. Face hobbing gives teeth of even depth.
  source: {ref: own-judgement}

- id: cutter.standard
  when: {checking: false, source: custom, asked_cutter_radius: {known: false}, cutter_radius: {at_most: 500 mm}}
  reason: The cutter is the standard one nearest the gear's own size, of radius {{ cutter_radius }}. A smaller one would add root strength.
  source: {ref: handbook, at: §11.4.10 and Table 11.3}

- id: cutter.unknown
  kind: assumption
  when: {any: [{checking: true}, {source: stock}]}
  then: {asked_cutter_radius: {fact: cutter_radius}}
  reason: The cutter has a radius of {{ cutter_radius }}, and the roots get no credit for a small one.
  source: {ref: handbook, at: §11.4.10}

- id: cutter.too-small
  kind: warning
  when: {deeper_at_toe: true}
  reason: A cutter of radius {{ cutter_radius }} leaves these teeth deeper at the toe than at the heel. Take a larger one.
  source: {ref: derived}

- id: cutter.edge-too-round
  kind: warning
  when: {tool_tip_fits: false}
  reason: The tool's edge radius is too large for its tip. The real fillet will be sharper, and the root weaker than rated.
  source: {ref: derived}

- id: taper.standard
  kind: assumption
  when: {gear_type: straight}
  then: {taper: standard}
  priority: -1
  reason: The teeth have standard taper, as straight ones usually do.
  source: {ref: handbook, at: §11.5.2}

- id: taper.duplex
  kind: assumption
  when: {gear_type: {in: [zerol, spiral]}}
  then: {taper: duplex}
  priority: -1
  reason: The teeth have duplex taper, so one pass finishes each slot. Agree it with the maker, since it changes the blanks.
  source: {ref: handbook, at: §11.5.2}

- id: taper.tilted
  kind: assumption
  when: {gear_type: hypoid}
  then: {taper: tilted_root_line}
  priority: -1
  reason: The root lines are tilted, to at most 1.3 times standard taper. Agree it with the maker, since it changes the blanks.
  source: {ref: handbook, at: §11.5.2}

- id: taper.uniform
  kind: assumption
  when: {cutting: face_hobbed}
  then: {taper: uniform}
  priority: 1
  reason: Face-hobbed teeth have the same depth from toe to heel.
  source: {ref: iso-23509}

- id: taper.crowning
  kind: assumption
  then: {profile_crowning: high}
  priority: -1
  reason: The profiles have the high crowning of industrial sets.
  source: {ref: iso-10300-unconfirmed}

- id: taper.crowned
  kind: assumption
  then: {crowned: true}
  priority: -1
  reason: The teeth are crowned along their length, so that the contact stays off their ends.
  source: {ref: handbook, at: §11.3.2}

- id: taper.crowning-axle
  kind: assumption
  when: {automotive: true}
  then: {profile_crowning: low}
  priority: 1
  reason: The profiles have the low crowning of vehicle axles.
  source: {ref: iso-10300-unconfirmed}

- id: taper.uncrowned
  kind: warning
  when: {crowned: false}
  reason: Uncrowned teeth bear on their edges at the least misalignment. ISO 10300 assumes crowning, so heed the second opinion.
  source: {ref: handbook, at: §11.3.2}
