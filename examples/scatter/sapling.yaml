# The patterns of a young pine with needles, over rough soil under a layer of litter.
kind: scatter
frequency_ghz: 1.3
permittivity: {trunk: [20, 7], branch: [15, 5], needle: [15, 5]}
cylinders:
  pine: {height_m: 0.9, needles: true}
ground:
  permittivity: [10, 2]
  layers:
    - {thickness_m: 0.03, permittivity: [3, 0.5]}
  roughness: {rms_height_m: 0.008, correlation_length_m: 0.1}
cuts:
  - {along: theta, theta_i_deg: 140}
  - {along: incidence}
sphere: {theta_i_deg: 140, step_deg: 4}
