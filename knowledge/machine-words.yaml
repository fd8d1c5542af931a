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
empty_words: [a, an, the, or, and, of, for, with, not, machine, drive, unit, system, gearbox, head]
refused:
  '\b(passenger|people|persons?|personnel|man|stair|chair|ski|patient|wheelchair) ?(lift|elevator|hoist)|\b(lift|elevator|hoist)s? for (people|persons|passengers)|\bcable car|\bamusement ride|\bferris wheel': >-
    Drives that carry people fall under their own safety codes, which this program does not apply.
    Take the design to a maker who works to those codes.
  '^(lift|elevator)s?$': >-
    Say which: "goods lift" or "bucket elevator". A lift for people falls under its own safety codes,
    which this program does not apply.
