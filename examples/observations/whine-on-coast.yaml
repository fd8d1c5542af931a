# No pattern yet, only symptoms.
title: Pump drive
gears: {type: spiral}
condition: used
symptoms: [whine_on_coast, heat]
