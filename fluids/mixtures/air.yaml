# Written by tools/fit_mixtures.py.
format: 1
name: air
description: >-
  Dry air, without its trace gases. Nothing is fitted to this mixture: each pair has the library's parameters (see `phasecalc
  show air`).
components: [nitrogen, oxygen, argon]
composition: {nitrogen: 0.7812, oxygen: 0.2096, argon: 0.0092}
source: Lemmon et al. (2000), as in CoolProp's Air.mix
