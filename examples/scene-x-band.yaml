# One bistatic X-band pair with a terrain model, inverted by the two-level model.
# Its biomass comes out far too high: the built-in Norwegian model is not this forest's allometry. See sylva train.
kind: scene
band: X
polarisations: [VV]
incidence_deg: 40
nesz_db: -24
tracks:
  - ambiguity_m: 49
processing:
  height.method: tlm
closed_loop: true
