# Your own cylinders and directions: a trunk with two branches over smooth ground.
kind: scatter
solver: ica
frequency_ghz: 1.5
permittivity: [15, 5]
cylinders: trunk.csv
ground: {permittivity: [7, 1]}
directions: directions.csv
