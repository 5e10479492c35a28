# Praks's comparison: the top 1.3 m of a pine with its needles, by the volume integral solver and by the
# cylinder approximation with and without the needles. It takes about ten CPU-minutes.
kind: scatter
solver: compare
frequency_ghz: [1.5, 6]
permittivity: [15, 5]
cylinders:
  pine: {height_m: 15, top_m: 1.3, needles: true, seed: 8}
cuts:
  - {along: theta, theta_i_deg: 135, phi_i_deg: 0, step_deg: 0.5}
  - {along: phi, theta_i_deg: 135, phi_i_deg: 0, theta_s_deg: 45, step_deg: 0.5}
vie: {tolerance: 1.0e-3}
