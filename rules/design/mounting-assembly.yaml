# Installation and upkeep. The assembly sheet prints these.
facts:
  least_shim: {type: length, label: thinnest shim}
  pinion_mounting_distance: {type: length, label: mounting distance of the pinion}
  least_assembly_backlash: {type: length, label: least backlash at assembly}
  most_assembly_backlash: {type: length, label: most backlash at assembly}
  keyed: {type: bool, label: a member is keyed to its shaft}
  stock_blanks_assumed: {type: bool, label: a stock blank's dimensions are not all printed}

rules:
  - id: assembly.matched-set
    kind: advice
    when: {pinion_mounting_distance: {known: true}}
    reason: >-
      Keep a lapped or matched pair tied together until you fit it. Check the marks on both members: the set number,
      and any mating teeth, which must mesh. A mounting distance or backlash marked on them overrules this sheet.
    source: {ref: arrow-2008, at: "Installation; Fig. 29"}

  - id: assembly.housing
    kind: advice
    when: {pinion_mounting_distance: {known: true}}
    reason: >-
      Check the shaft angle of the housing's bores, and provide for shifting each member along its axis with shims at
      its locating face.
    source: {ref: usage-precautions, at: "items 1 and 2"}

  - id: assembly.shims
    kind: advice
    when: {lift_limit: {known: true}}
    then: {least_shim: 0.015 in}
    reason: >-
      Use no shim thinner than {{ least_shim }}, for position or for preload, and put it against the bearing ring that
      does not turn.
    source: {ref: arrow-2008, at: Installation}

  - id: assembly.keys
    kind: advice
    when: {keyed: true}
    reason: Use hardened keys of a standard size, well fitted.
    source: {ref: arrow-2008, at: Mountings}

  - id: assembly.preload
    kind: advice
    when: {bearings_preloaded: true}
    reason: >-
      Set the preload of each pair of bearings, turning the shaft to seat them. From then on, move a member only in a
      way that keeps its preload: what is taken from the shims at one end goes in at the other.
    source: {ref: own-judgement}

  - id: assembly.pinion-first
    kind: advice
    when: {pinion_mounting_distance: {known: true}}
    reason: >-
      Set the pinion first, to the mounting distance marked on it; for the blank of this report that is
      {{ pinion_mounting_distance }}. Measure it, or use a gauge on the gear's shaft or on a dummy shaft.
    source: {ref: arrow-2008, at: Installation}

  - id: assembly.backlash
    kind: advice
    when: {least_assembly_backlash: {known: true}}
    reason: >-
      Then move the gear until the normal backlash at the tightest point is {{ least_assembly_backlash }} to
      {{ most_assembly_backlash }}. Too little makes noise, wear and scuffing, and can break teeth. Unusual conditions
      may call for other limits.
    source: {ref: china-gear-2008, at: "Backlash; Fig. 26"}

  - id: assembly.pattern
    kind: advice
    when: {pinion_mounting_distance: {known: true}}
    reason: >-
      Coat the teeth thinly with marking compound, and roll the set both ways under a light load. The pattern should be
      about half the tooth long and a little toward the toe, as load moves it toward the heel. It must never gather at
      an end. The rating assumes that every set is checked so.
    source: {ref: arrow-2008, at: Bearing pattern}

  - id: assembly.runout
    kind: advice
    when: {pinion_mounting_distance: {known: true}}
    reason: Read the pattern at several places round the gear. If it wanders, look for runout or a spacing error, which no shim cures.
    source: {ref: handbook, at: §11.3.3}

  - id: assembly.couplings
    kind: advice
    when: {pinion_mounting_distance: {known: true}}
    reason: See that the couplings run true and square.
    source: {ref: arrow-2008, at: Mountings}

  - id: assembly.inspection-opening
    kind: advice
    when: {pinion_mounting_distance: {known: true}}
    reason: See that the housing has an inspection opening with a cover, through which the pattern shows on both members.
    source: {ref: arrow-2008, at: design considerations}

  - id: assembly.guard
    kind: advice
    when: {pinion_mounting_distance: {known: true}}
    reason: Put in the lubricant. Cover the drive before it runs, to keep hands and dirt out of it.
    source: {ref: paes-308, at: "8.1"}

  - id: assembly.upkeep
    kind: advice
    when: {pinion_mounting_distance: {known: true}}
    reason: At regular intervals, inspect the teeth for wear, the lubricant, the alignment, and the tightness of keys and set screws.
    source: {ref: paes-308, at: "8.2"}

  - id: assembly.markings
    kind: advice
    when: {pinion_mounting_distance: {known: true}}
    reason: Check the module, the teeth, the pitch angle and the maker against the gears' markings or papers.
    source: {ref: paes-308, at: "7.1 and 8.3"}

  - id: assembly.stock-blanks
    kind: note
    when: {stock_blanks_assumed: true}
    reason: >-
      The catalogue data lacks some dimensions of these blanks, so a bore, hub or mounting distance is our own proposal.
      Take the real ones from the maker before you draw the housing.
    source: {ref: own-judgement}
