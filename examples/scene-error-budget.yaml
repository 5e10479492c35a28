# Which baseline, and how many looks? Fifteen runs; the result is closed-loop/budget.png.
kind: scene
rows: 256
cols: 256
pixel_m: 4
band: L
nesz_db: -32
closed_loop:
  sweep:
    ambiguity_m: [40, 60, 90, 130, 200]
    looks: [25, 81, 169]
