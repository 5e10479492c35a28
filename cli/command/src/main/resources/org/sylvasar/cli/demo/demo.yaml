# The scene of 'sylva demo': an airborne L-band radar with two antennas passes once over 2 x 2 km of boreal forest.
kind: scene
seed: 1
rows: 512
cols: 512
pixel_m: 4
band: L
incidence_deg: 40
nesz_db: -38
time: 2026-06-04T05:00:00Z
tracks:
  - ambiguity_m: 60
processing:
  window: 9
closed_loop: true
