# The small scene that the start-up cache is trained on.
kind: scene
rows: 96
cols: 96
