# Written by tools/fit_mixtures.py.
format: 1
name: natural-gas
description: >-
  An example of a rich natural gas, not an analysis of any field. Nothing is fitted to this mixture: each pair has the
  library's parameters (see `phasecalc show natural-gas`).
components: [nitrogen, CO2, methane, ethane, propane, isobutane, n-butane, n-pentane, n-hexane, n-heptane]
composition:
  nitrogen: 0.02
  CO2: 0.02
  methane: 0.8
  ethane: 0.07
  propane: 0.04
  isobutane: 0.01
  n-butane: 0.015
  n-pentane: 0.01
  n-hexane: 0.01
  n-heptane: 0.005
