# The leading shoot of a pine with its needles: the same comparison as treetop.yaml, in seconds.
kind: scatter
solver: compare
frequency_ghz: [1.5, 6]
permittivity: [15, 5]
cylinders:
  pine: {height_m: 15, top_m: 0.15, needles: true}
cuts: {along: theta, theta_i_deg: 135}
