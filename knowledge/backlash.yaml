# Normal backlash at the tightest point of mesh, for gears that are assembled and ready to run.
source: {ref: china-gear-2008, at: Fig. 26, standing: read-directly}
# Between rows: interpolated in the module. Finer than the last row: that row, as printed.
# Coarser than the first: in proportion to the module. Both the interpolation and the proportion are our own judgement.
rows:
  - {diametral_pitch: 1, least_in: 0.020, most_in: 0.030}
  - {diametral_pitch: 2, least_in: 0.012, most_in: 0.016}
  - {diametral_pitch: 3, least_in: 0.008, most_in: 0.011}
  - {diametral_pitch: 4, least_in: 0.006, most_in: 0.008}
  - {diametral_pitch: 6, least_in: 0.004, most_in: 0.006}
  - {diametral_pitch: 10, least_in: 0.002, most_in: 0.004}
  - {diametral_pitch: 20, least_in: 0.001, most_in: 0.003}
