# The worked example of PAES 308:2001, Annex A. Its tables rate only the tooth root, so pitting is ignored.
title: PAES 308, Annex A
power: 1200 W
input_speed: 200 rpm
output_speed: 100 rpm
hours_per_day: 12
driven_machine: heavy_shock
lubrication: oil_bath
gears: {catalog: paes-308}
rating: {pitting: ignored}
mounting:
  pinion: {style: overhung}
  gear: {style: overhung}
