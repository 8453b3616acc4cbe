# Written by tools/fit_mixtures.py.
format: 1
name: nitrogen-water
components: [nitrogen, water]
valid: {min_temperature: 300 K, max_temperature: 600 K}
pairs:
  - between: [nitrogen, water]
    volumity:
      gamma_temperature: 0.676
      gamma_volume: 0.987
      cross_component: nitrogen
      source: >-
        Adjusted to the B12 correlation of Plyasunov (2021), which it follows within 0.3 cm3/mol from 300 to 600 K. For
        the gas only.
