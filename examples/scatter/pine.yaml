# Praks's experiment: a 15 m pine at L-band, turned about its stem in 180 steps.
# In rotation.json the series "total" is the tree over its ground, and "direct" the tree without it.
kind: scatter
solver: ica
frequency_ghz: 1.5
permittivity: [15, 5]
cylinders:
  pine: {height_m: 15, seed: 1}
ground: {permittivity: [7, 1]}
rotation: {incidence_deg: 45, looks: 180, kz_rad_per_m: 0.1}
