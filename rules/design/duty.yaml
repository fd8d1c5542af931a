# The duty: its defaults, and what follows from it.
- id: duty.life
  kind: assumption
  then: {life: 20000 h}
  priority: -1
  reason: The gears must last {{ life }} of running. A much shorter life allows a smaller set.
  source: {ref: own-judgement}

- id: duty.machine-life
  kind: assumption
  then: {life: {fact: machine_life}}
  priority: 1
  reason: A machine of this kind runs little, so the gears need last only {{ life }}. Give the life if yours runs more.
  source: {ref: own-judgement}

- id: duty.hours
  kind: assumption
  then: {hours_per_day: 10 h}
  priority: -1
  reason: For the service factor of PAES 308, which rises with the hours, the drive runs {{ hours_per_day }} a day.
  source: {ref: own-judgement}

- id: duty.prime-mover
  kind: assumption
  when: {service_factor: {known: false}, application_factor: {known: false}}
  then: {prime_mover_class: uniform}
  priority: -1
  reason: The prime mover runs smoothly, as an electric motor does. An engine would call for a larger set.
  source: {ref: own-judgement}

- id: duty.driven-machine
  kind: assumption
  when: {service_factor: {known: false}, application_factor: {known: false}}
  then: {driven_class: medium_shock}
  priority: -1
  reason: The driven machine gives medium shocks. A smooth one allows a smaller set; a crusher or a press needs a larger.
  source: {ref: own-judgement}

- id: duty.vague-prime-mover
  kind: assumption
  when: {prime_mover_vague: true, prime_mover_class: {known: true}}
  reason: The name fits several prime movers, so the roughest ordinary one is taken, "{{ prime_mover }}". Name yours if it differs.
  source: {ref: own-judgement}

- id: duty.vague-driven-machine
  kind: assumption
  when: {driven_machine_vague: true, driven_class: {known: true}}
  reason: The name fits several machines, so the roughest ordinary one is taken, "{{ driven_machine }}". Name yours if it differs.
  source: {ref: own-judgement}

- id: duty.estimated-class
  kind: note
  when: {driven_class_estimated: true, table_factor: {known: true}}
  reason: The load class of "{{ driven_machine }}", {{ driven_class }}, is an estimate that no publication at hand confirms.
  source: {ref: own-judgement}

- id: duty.application-factor
  when: {table_factor: {known: true}}
  reason: >-
    The prime mover is classed as {{ prime_mover_class }} and the driven machine as {{ driven_class }}, so the load is
    multiplied by {{ table_factor }}.
  source: {ref: fva, at: application factors}

- id: duty.field-factor
  when: {service_factor: {known: true}, application_factor: {known: false}}
  reason: Your service factor of {{ service_factor }} comes from the field, so it is used in place of any table.
  source: {ref: arrow-2008, at: Rating data}

- id: duty.increaser
  when: {increaser: true, table_factor: {known: true}}
  reason: The large member drives, which is rougher on the teeth, so 0.01 × ratio² is added to the factor for shock.
  source: {ref: fva, at: application factors}

- id: duty.heavy-shock
  kind: advice
  when: {driven_class: heavy_shock, peak_torque: {known: false}}
  reason: >-
    The factor for heavy shock is a least value. If the machine can jam or stall, give that torque as the peak, or fit
    a shear pin or a slip clutch.
  source: {ref: handbook, at: §11.4.1}

- id: duty.ratio-tolerance
  kind: assumption
  when: {checking: false}
  then: {ratio_tolerance: 3 %}
  priority: -1
  reason: The ratio may be missed by {{ ratio_tolerance }}. If the shafts must keep time, ask for 0 %.
  source: {ref: own-judgement}

- id: duty.miter-is-exact
  kind: assumption
  when: {checking: false, gear_ratio: 1}
  then: {ratio_tolerance: 0 %}
  priority: 1
  reason: A ratio of 1 is meant exactly, so both members have the same teeth.
  source: {ref: own-judgement}

- id: duty.right-angle
  kind: assumption
  then: {shaft_angle: 90 deg}
  priority: -1
  reason: The shafts are at a right angle.
  source: {ref: own-judgement}

- id: duty.axes-meet
  kind: assumption
  when: {not: {asked_type: hypoid}}
  then: {offset: 0 mm}
  priority: -1
  reason: The two axes meet. Any offset between them would call for a hypoid set.
  source: {ref: own-judgement}

- id: duty.rotation
  kind: assumption
  then: {rotation: cw}
  priority: -1
  reason: >-
    The input turns one way, clockwise as seen from its back. A drive that reverses under load needs stronger teeth,
    and spiral ones change hand with the direction.
  source: {ref: own-judgement}

- id: duty.one-way
  when: {rotation: {is_not: both}, not: {reversals: {above: 0}}}
  then: {reversing: false}
  priority: -1
  reason: The load stays on one flank, so the roots keep their full strength.
  source: {ref: fva, at: reversing factor}

- id: duty.reversing
  when: {any: [{rotation: both}, {reversals: {above: 0}}]}
  then: {reversing: true}
  priority: 1
  reason: The load reverses and bends the teeth both ways, so the roots are allowed 15 to 30 % less, and both flanks are rated.
  source: {ref: fva, at: reversing factor}

- id: duty.reversals
  kind: assumption
  when: {rotation: both, reversals: {known: false}}
  reason: The full load reverses so often that the roots lose the whole 30 %. Few reversals would allow a smaller set.
  source: {ref: own-judgement}

- id: duty.cycle
  when: {duty_steps: {above: 1}}
  reason: The {{ duty_steps }} steps of the duty are added up by Miner's rule, for the flank and the root of each member.
  source: {ref: iso-10300-unconfirmed, at: after ISO 6336-6}

- id: duty.losses
  kind: note
  when: {load_at_output: true, gear_type: hypoid}
  reason: The pinion's torque is the output torque over the ratio. The motor must also supply the losses of the hypoid mesh.
  source: {ref: derived}

- id: duty.no-peak
  kind: assumption
  when: {peak_torque: {known: false}}
  reason: Starting, braking and stalling bring no peak beyond the allowance for shock. A higher one is checked if you give it.
  source: {ref: handbook, at: §11.4.1}

- id: duty.rare-peak
  kind: assumption
  when: {peak_torque: {known: true}}
  then: {peak_cycles: 1000}
  priority: -1
  reason: The peak acts on no more than {{ peak_cycles }} turns of the pinion in all. A more frequent one counts toward fatigue.
  source: {ref: own-judgement}

- id: duty.long-peak
  when: {peak_torque: {known: true}, peak_cycles: {above: 10000000}}
  then: {peak_share: 1}
  priority: -1
  reason: The peak of {{ peak_torque }} lasts more than ten million cycles, so it is the load to size for.
  source: {ref: handbook, at: §11.4.3}

- id: duty.short-peak
  when: {peak_torque: {known: true}, peak_cycles: {at_most: 10000000}}
  then: {peak_share: 0.5}
  priority: -1
  reason: >-
    The peak of {{ peak_torque }} is brief, so a catalogue is entered with half of it or the sustained load, whichever is
    more. The rating checks the whole peak.
  source: {ref: handbook, at: §11.4.3}

- id: duty.quantity
  kind: assumption
  when: {checking: false}
  then: {quantity: 1}
  priority: -1
  reason: One set is wanted. For a lightly worked drive, a larger lot would pay for hardened teeth.
  source: {ref: own-judgement}

- id: duty.noise
  kind: assumption
  then: {noise: ordinary}
  priority: -1
  reason: Noise is no special concern. A quiet drive would get spiral teeth with more overlap, and the quietest ground ones.
  source: {ref: own-judgement}

- id: duty.no-envelope
  kind: assumption
  when: {checking: false, max_gear_diameter: {known: false}}
  reason: There is room for a gear of any diameter.
  source: {ref: own-judgement}

- id: duty.reliability
  kind: assumption
  then: {reliability: 99 %}
  priority: -1
  reason: One set in a hundred may fail before the end of its life. Fewer would raise the safety factors.
  source: {ref: own-judgement}
