# Written by tools/fit_mixtures.py.
format: 1
name: nitrogen-oxygen
components: [nitrogen, oxygen]
valid: {min_temperature: 60 K, max_temperature: 1000 K}
pairs:
  - between: [nitrogen, oxygen]
    volumity:
      gamma_temperature: 1.005
      source: >-
        gamma_temperature is adjusted to the bubble pressures of corresponding states from 80 to 120 K.
