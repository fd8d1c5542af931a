# How the name of a machine is matched with driven-machines.csv and prime-movers.csv. All our own judgement.
# Each pattern is a regular expression, tried on the name in lower case with hyphens as spaces.
same_as:
  '\b(not|non) ?(uniform|even)(ly)?\b|\bunevenly\b': uneven
  '\b(uniform(ly)?|evenly)\b': even
  '\b(fed|loaded|loading)\b': feed
  '\b(single|1) ?cyl(inders?)?\b': one cylinder
  '\b(multi|multiple|twin|two|three|four|five|six|eight|[2-9]|1[0-9]) ?cyl(inders?)?\b|\bv ?(6|8|12)\b': several cylinders
  '\b(diesel|petrol|gasoline|combustion) motor': diesel engine
  '\bconveyer': conveyor
  '\bfertilizer': fertiliser
  '\bmolder': moulder
  '\bdraft\b': draught
  '\bvariable\b': varying
# These words alone do not say what a machine is.
empty_words: [a, an, the, or, and, of, for, with, not, machine, drive, unit, system, gearbox, head, by]
class_spellings: {uniformload: uniform, steady: uniform, smooth: uniform, noshock: uniform, noshocks: uniform}
# A load class beside a machine's name is the user's own word on it, and decides. "No heavy shocks" names none.
class_in_name:
  light_shock: '(?<!no )(?<!not )(?<!without )\b(light|slight|mild) (shock|impact)'
  medium_shock: '(?<!no )(?<!not )(?<!without )\b(medium|moderate) (shock|impact)'
  heavy_shock: '(?<!no )(?<!not )(?<!without )\b(heavy|severe|strong|high|extreme) (shock|impact)'
# Kinds that nobody means by the plain noun: a "conveyor" is no shaker. Such a row is taken where the name fits no
# ordinary one, or holds one of these words.
unusual:
  conveyor-reciprocating: recipro
  conveyor-shaker: vibrat|shak|oscillat
  feeder-reciprocating: recipro|vibrat|shak|oscillat
  compressor-piston-single: piston|recipro
  pump-piston-single: piston|recipro|plunger|diaphragm|\bram\b
  pump-dredge: slurry|sludge|mud|gravel|sand|concrete
  fan-cooling-tower: tower
  hoist-heavy: heavy|mine|grab|ladle|foundry|magnet
  forage-chopper: feed|forage|wood|stump
  engine-single-cylinder: petrol|gasoline|small|mower|(2|two) stroke
  electric-motor-high-torque: \bdol\b|direct on line|start|revers|brak|servo|stepper
  turbine-varying: varying|variable
  hydraulic-motor: hydr|orbit
  air-motor: \bair\b|pneum
refused:
  '\b(passenger|people|persons?|personnel|man|stair|chair|ski|patient|wheelchair) ?(lift|elevator|hoist)|\b(lift|elevator|hoist)s? for (people|persons|passengers)|\bcable car|\bamusement ride|\bferris wheel': >-
    Drives that carry people fall under their own safety codes, which this program does not apply.
    Take the design to a maker who works to those codes.
  '^(lift|elevator)s?$': >-
    Say which: "goods lift" or "bucket elevator". A lift for people falls under its own safety codes,
    which this program does not apply.
