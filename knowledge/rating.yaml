# Factors that the two ratings look up.

application_factor:  # prime mover, then driven machine. The heaviest column is a least value.
  source: {ref: fva, at: "application factors after ISO 6336 and AGMA 2003"}
  values:
    uniform: {uniform: 1.00, light_shock: 1.25, medium_shock: 1.50, heavy_shock: 1.75}
    light_shock: {uniform: 1.10, light_shock: 1.35, medium_shock: 1.60, heavy_shock: 1.85}
    medium_shock: {uniform: 1.25, light_shock: 1.50, medium_shock: 1.75, heavy_shock: 2.00}
    heavy_shock: {uniform: 1.50, light_shock: 1.75, medium_shock: 2.00, heavy_shock: 2.25}

# Roughness Rz in µm, as in the samples of ISO/TR 10300-30.
roughness:
  ground: {flank: 3, root: 10}
  lapped: {flank: 8, root: 16}
  cut: {flank: 8, root: 16}
rz_per_ra: 6
smooth_flank_up_to: 6  # A hard flank this smooth work-hardens a soft mate (ISO 6336-2).
running_in_speeds: [5, 10]  # m/s

effective_face_share: 0.85  # ISO 10300-1
crowning_exponent: {low: 3, high: 1.5}  # ISO 10300-1
tool_edge_radius: 0.25  # in mean normal modules, or less if the tool's tip is narrower (our own judgement)
least_tool_edge_radius: 0.05
rare_peak_cycles: 1000  # A peak that comes more often counts toward fatigue (after ISO 6336, unconfirmed).
grade_plus_quality: 17  # An ISO 17485 grade and the AGMA quality number add up to this, give or take one.

agma:  # ANSI/AGMA 2003
  mounting_factor: [1.00, 1.10, 1.25]  # by the number of overhung members
  crowning_factor: {crowned: 1.5, uncrowned: 2.0}
  quality_range: [5, 11]
  root_life: {general: [1.3558, -0.0178], critical: [1.683, -0.0323]}
  # Root factor against the share of failures; between rows, on a logarithmic scale. The flank's is its square root.
  reliability_factor: [[0.0001, 1.50], [0.001, 1.25], [0.01, 1.00], [0.1, 0.85], [0.5, 0.70]]
