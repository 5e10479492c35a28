# A generated landscape, seen twice at L-band. Every key but 'kind' has a default.
#   sylva simulate examples/scene-landscape.yaml --out out
#   sylva process out/simulation/delivery --out out
kind: scene
seed: 7
rows: 640
cols: 800
pixel_m: 4
landscape:
  relief_m: 90
  clearings: 0.15
band: L
incidence_deg: [32, 44]
nesz_db: -35
time: 2026-06-04T05:00:00Z
tracks:
  - ambiguity_m: 60
