# Written by tools/generate_library.py.
format: 1
name: deuterium-neon
components: [deuterium, neon]
model: saft-vrq-mie
pairs:
  - between: [deuterium, neon]
    kij: {saft-vrq-mie: 0.13, saft-vrq-mie-2: 0.14, srk: 0.18, pr: 0.17}
    lij: {saft-vrq-mie: 0, saft-vrq-mie-2: 0}
    source: Aasen, Hammer, Müller and Wilhelmsen, J. Chem. Phys. 152 (2020) 074507, Tables II to IV
