# Gear materials. Stresses are in MPa. A line [A, B] is A × hardness + B, in the class's own scale.
# A hardness above `range` counts as its top. Below it the lowest quality's line is carried on, and the report warns.

groups:  # The material groups of ISO 6336, and how each behaves in ISO 10300 (both known at second hand).
  case_hardened:
    pitting_life: [[1e5, 1.6], [5e7, 1.0], [1e10, 0.85]]
    some_pitting_life: [[6e5, 1.6], [1e7, 1.3], [1e9, 1.0], [1e10, 0.85]]
    root_life: [[1e3, 2.5], [3e6, 1.0], [1e10, 0.85]]
    slip_layer: 0.003
    root_surface: [1.674, 0.529, 0.1]
    size: {slope: 0.01, least: 0.8}
    static_notch: {slope: 0.44}
    running_in: {share: 0.075, most: [3, 3, 3]}  # µm, up to 5 m/s, up to 10 m/s, and above
  nitrided:
    pitting_life: [[1e5, 1.3], [2e6, 1.0], [1e10, 0.85]]
    root_life: [[1e3, 1.6], [3e6, 1.0], [1e10, 0.85]]
    slip_layer: 0.1005
    root_surface: [4.299, 3.259, 0.005]
    size: {slope: 0.01, least: 0.8}
    static_notch: {slope: 0.2}
    running_in: {share: 0.075, most: [3, 3, 3]}
  tempered:
    pitting_life: [[1e5, 1.6], [5e7, 1.0], [1e10, 0.85]]
    some_pitting_life: [[6e5, 1.6], [1e7, 1.3], [1e9, 1.0], [1e10, 0.85]]
    root_life: [[1e4, 2.5], [3e6, 1.0], [1e10, 0.85]]
    root_surface: [1.674, 0.529, 0.1]
    size: {slope: 0.006, least: 0.85}
    static_notch: {factor: 0.82, reference_yield: 300}
    running_in: {share: 160, most: [1e6, 12800, 6400], over_contact_limit: true}
  normalized:
    pitting_life: [[1e5, 1.6], [5e7, 1.0], [1e10, 0.85]]
    some_pitting_life: [[6e5, 1.6], [1e7, 1.3], [1e9, 1.0], [1e10, 0.85]]
    root_life: [[1e4, 2.5], [3e6, 1.0], [1e10, 0.85]]
    root_surface: [5.306, 4.203, 0.01]
    size: {slope: 0.006, least: 0.85}
    static_notch: {factor: 0.93, reference_yield: 200}
    running_in: {share: 160, most: [1e6, 12800, 6400], over_contact_limit: true}
  grey_iron:
    pitting_life: [[1e5, 1.3], [2e6, 1.0], [1e10, 0.85]]
    root_life: [[1e3, 1.6], [3e6, 1.0], [1e10, 0.85]]
    slip_layer: 0.3124
    root_surface: [4.299, 3.259, 0.005]
    size: {slope: 0.015, least: 0.7}
    static_notch: {slope: 0}
    running_in: {share: 0.275, most: [1e6, 22, 11]}

# Slip layer in mm against yield strength, for the groups that have none of their own (ISO 6336-3).
slip_layers: [[300, 0.0833], [400, 0.0445], [500, 0.0281], [600, 0.0194], [800, 0.0064], [1000, 0.0014]]

# Hardness scales (usual conversions, unconfirmed).
brinell_per_vickers: 0.95
rockwell_c_to_vickers:
  [[10, 196], [20, 238], [25, 266], [30, 302], [35, 345], [40, 392], [45, 446], [50, 513], [55, 595], [58, 653],
   [60, 697], [62, 746], [65, 832], [70, 1076]]
poisson: 0.3

# The steel that a hardness stands for where no material is named, as [from HV, class] (our own judgement).
by_hardness: [[0, carbon_steel], [215, through_hardened_steel], [450, induction_hardened_steel], [630, carburized_steel]]
strongest: carburized_steel

# contact and root: ISO 6336-5:2016, for 1 % failures. agma: ANSI/AGMA 2003, contact then root, against Brinell;
# which AGMA grade goes with which ISO quality is our own judgement. The lines for through-hardened steel are the
# standard's inch lines converted, since its rounded SI line for the root is 1 % lower.
# The usual hardness and grade of a class, the yield strengths and the case depths are our own judgement.
# What a callout must state follows Krenzer and Hotchkiss, §11.4.11.
classes:
  carburized_steel:
    treatment: carburized
    words: [carburized, carburised, case hardened, case carburized, case carburised, case hardening]
    grade: AISI 8620 or 16MnCr5
    group: case_hardened
    surface_hardened: true
    hardness: {value: 58, scale: HRC}
    scale: HV
    range: [650, 800]
    contact: {ml: [0, 1300], mq: [0, 1500], me: [0, 1650]}
    root: {ml: [0, 312], mq: [0, 425], me: [0, 525]}
    agma: {ml: [[0, 1380], [0, 205]], mq: [[0, 1550], [0, 240]], me: [[0, 1720], [0, 275]]}
    case_depth: {least: 0.15, most: 0.25, floor: 0.2}  # in mean normal modules; the floor in mm
    callout:
      - Carburize, harden and temper to a surface hardness of at least {hardness}.
      - Case depth after finishing {depth}, to 550 HV.
      - Core hardness at least 25 HRC.
      - Quench so as to leave little retained austenite.
  induction_hardened_steel:
    treatment: induction hardened
    words: [induction hardened, flame hardened, induction, flame]
    grade: AISI 4140 or 42CrMo4
    group: case_hardened
    surface_hardened: true
    hardness: {value: 50, scale: HRC}
    scale: HV
    range: [500, 570]
    contact: {ml: [0.740, 602], mq: [0.541, 882], me: [0.505, 1013]}
    root: {ml: [0.305, 76], mq: [0.138, 290], me: [0.271, 237]}
    agma: {ml: [[0, 1210], [0, 154]], mq: [[0, 1210], [0, 154]], me: [[0, 1310], [0, 154]]}
    case_depth: {least: 0.25, most: 0.4, floor: 0.5}
    callout:
      - Harden and temper the blank, then harden the flanks and the roots to at least {hardness}.
      - Hardened depth {depth}, unbroken round the root.
  nitrided_steel:
    treatment: nitrided
    words: [nitrided, gas nitrided, nitriding]
    grade: AISI 4140 or 42CrMo4
    group: nitrided
    surface_hardened: true
    hardness: {value: 500, scale: HV}
    scale: HV
    range: [450, 650]
    contact: {ml: [0, 788], mq: [0, 998], me: [0, 1217]}
    root: {ml: [0, 258], mq: [0, 363], me: [0, 432]}
    agma: {ml: [[0, 1000], [0, 150]], mq: [[0, 1000], [0, 150]], me: [[0, 1000], [0, 150]]}
    case_depth: &nitrided_depth {least: 0.07, most: 0.11, floor: 0.15, ceiling: 0.55}
    callout: &nitrided_callout
      - Harden, and temper above the nitriding temperature, before the teeth are finished; core at least 28 HRC.
      - Gas nitride to a surface hardness of at least {hardness}.
      - Case depth after finishing {depth}.
      - Round all outer edges before nitriding.
  nitriding_steel:
    treatment: nitrided
    words: []
    grade: Nitralloy 135M
    group: nitrided
    surface_hardened: true
    hardness: {value: 700, scale: HV}
    scale: HV
    range: [650, 900]
    contact: {ml: [0, 1125], mq: [0, 1250], me: [0, 1450]}
    root: {ml: [0, 270], mq: [0, 420], me: [0, 468]}
    agma: {ml: [[0, 1100], [0, 165]], mq: [[0, 1100], [0, 165]], me: [[0, 1100], [0, 165]]}
    case_depth: *nitrided_depth
    callout: *nitrided_callout
  through_hardened_steel:
    treatment: hardened and tempered
    words: [through hardened, quenched and tempered, hardened and tempered, heat treated, tempered]
    grade: AISI 4140 or 42CrMo4
    group: tempered
    hardness: {value: 280, scale: HB}
    scale: HV
    range: [200, 360]
    yield_strength: 650
    contact: {ml: [1.313, 188], mq: [1.313, 373], me: [2.213, 260]}
    root: {ml: [0.423, 104], mq: [0.425, 187], me: [0.358, 231]}
    agma: &through_hardened_agma
      ml: [[2.3511, 162.85], [0.30337, 14.48]]
      mq: [[2.3511, 162.85], [0.30337, 14.48]]
      me: [[2.5069, 203.81], [0.33095, 41.23]]
    callout: ["Harden and temper the blank to at least {hardness} before the teeth are cut."]
  carbon_steel:
    treatment: not hardened
    words: [carbon, medium carbon, unhardened, not hardened, soft, normalized, normalised]
    grade: AISI 1045 or C45
    group: tempered
    hardness: {value: 195, scale: HB}
    scale: HV
    range: [135, 210]
    yield_strength: 350
    contact: {ml: [0.963, 283], mq: [0.925, 360], me: [0.838, 432]}
    root: {ml: [0.250, 108], mq: [0.240, 163], me: [0.283, 202]}
    agma: *through_hardened_agma
    callout: ["At least {hardness}; the teeth are not hardened."]
  mild_steel:
    treatment: normalized
    words: [mild, low carbon]
    grade: AISI 1020 or C22
    group: normalized
    hardness: {value: 120, scale: HB}
    scale: HB
    range: [110, 210]
    yield_strength: 230
    contact: {ml: [1.0, 190], mq: [1.0, 190], me: [1.52, 250]}
    root: {ml: [0.455, 69], mq: [0.455, 69], me: [0.386, 147]}
    agma: *through_hardened_agma
    callout: ["At least {hardness}; the teeth are not hardened."]
  nodular_iron:
    treatment: nodular iron
    words: [nodular iron, ductile iron, nodular cast iron, ductile cast iron, sg iron, spheroidal iron]
    grade: 80-55-06 or GJS-600-3
    group: tempered
    iron: true
    hardness: {value: 200, scale: HB}
    scale: HB
    range: [175, 300]
    yield_strength: 370
    modulus: 173000
    density: 7.2e-6
    contact: {ml: [1.434, 211], mq: [1.434, 211], me: [1.5, 250]}
    root: {ml: [0.350, 119], mq: [0.350, 119], me: [0.380, 134]}
    agma: {ml: [[0, 650], [0, 70]], mq: [[0, 650], [0, 70]], me: [[0, 650], [0, 70]]}
    callout: ["Pearlitic, at least {hardness} at the teeth."]
  grey_iron:
    treatment: grey iron
    words: [grey iron, gray iron, cast iron, grey cast iron, gray cast iron]
    grade: Class 30 or GJL-200
    group: grey_iron
    iron: true
    hardness: {value: 180, scale: HB}
    scale: HB
    range: [150, 240]
    modulus: 118000
    density: 7.2e-6
    contact: {ml: [1.033, 132], mq: [1.033, 132], me: [1.465, 122]}
    root: {ml: [0.256, 8], mq: [0.256, 8], me: [0.200, 53]}
    agma: {ml: [[0, 345], [0, 30]], mq: [[0, 345], [0, 30]], me: [[0, 345], [0, 30]]}
    callout: ["At least {hardness} at the teeth."]

# The first class of a grade is its usual state; the others are taken when the name says so ("4140 nitrided").
# deep_hardening: ISO 6336-5 allows a carburized steel of higher hardenability this root limit at quality MQ.
grades:
  - {name: AISI 8620, also: [20NiCrMo2, 20NiCrMo2-2, 8620H], classes: [carburized_steel]}
  - {name: AISI 4620, classes: [carburized_steel]}
  - {name: AISI 4320, classes: [carburized_steel]}
  - {name: AISI 4820, classes: [carburized_steel], deep_hardening: 461}
  - {name: AISI 9310, classes: [carburized_steel], deep_hardening: 461}
  - {name: 16MnCr5, also: ["1.7131", "5115"], classes: [carburized_steel]}
  - {name: 20MnCr5, also: ["1.7147", "5120"], classes: [carburized_steel]}
  - {name: SCM415, classes: [carburized_steel]}
  - {name: SCM420, classes: [carburized_steel]}
  - {name: 18CrNiMo7-6, also: [17CrNiMo6, "1.6587"], classes: [carburized_steel], deep_hardening: 461}
  - {name: AISI 4140, classes: &alloy [through_hardened_steel, nitrided_steel, induction_hardened_steel]}
  - {name: 42CrMo4, also: ["1.7225", SCM440, EN19], classes: *alloy}
  - {name: AISI 4150, classes: *alloy}
  - {name: AISI 4640, classes: *alloy}
  - {name: AISI 4340, classes: *alloy, hardness: {value: 310, scale: HB}}
  - {name: 34CrNiMo6, also: ["1.6582", EN24], classes: *alloy, hardness: {value: 310, scale: HB}}
  - {name: AISI 1045, also: [C1045], classes: &carbon [carbon_steel, induction_hardened_steel]}
  - {name: C45, also: [Ck45, C45E, S45C, EN8, "1.0503"], classes: *carbon}
  - {name: C43, classes: *carbon}
  - {name: AISI 1144, classes: *carbon}
  - {name: AISI 1020, also: ["1018"], classes: [mild_steel]}
  - {name: Nitralloy 135M, also: [nitralloy, 34CrAlNi7], classes: [nitriding_steel]}
  - {name: 80-55-06, also: [GJS-600-3, GJS-600, GGG-60], classes: [nodular_iron]}
  - {name: GJS-700-2, also: [GJS-700, GGG-70, 100-70-03], classes: [nodular_iron], hardness: {value: 230, scale: HB}}
  - {name: Class 30, also: [GJL-200, GG-20], classes: [grey_iron]}
  - {name: Class 40, also: [GJL-250, GG-25], classes: [grey_iron], hardness: {value: 200, scale: HB}}

# Known by name, so that the answer can say why they are not rated.
unrated: [plastic, nylon, polyamide, acetal, POM, delrin, PEEK, bronze, brass, aluminium, aluminum, zinc, sintered,
          stainless]
