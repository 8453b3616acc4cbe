# Written by tools/generate_library.py.
format: 1
name: helium-neon
components: [helium, neon]
model: saft-vrq-mie
pairs:
  - between: [helium, neon]
    kij: {saft-vrq-mie: -0.22, saft-vrq-mie-2: -0.06, srk: 0.1, pr: 0.15}
    lij: {saft-vrq-mie: 0, saft-vrq-mie-2: 0}
    source: Aasen, Hammer, Müller and Wilhelmsen, J. Chem. Phys. 152 (2020) 074507, Tables II to IV
