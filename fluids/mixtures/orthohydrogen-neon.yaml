# Written by tools/generate_library.py.
format: 1
name: orthohydrogen-neon
components: [orthohydrogen, neon]
model: saft-vrq-mie
pairs:
  - between: [orthohydrogen, neon]
    kij: {saft-vrq-mie: 0.105, saft-vrq-mie-2: 0.105, srk: 0.19, pr: 0.18}
    lij: {saft-vrq-mie: 0, saft-vrq-mie-2: 0}
    source: Aasen, Hammer, Müller and Wilhelmsen, J. Chem. Phys. 152 (2020) 074507, Tables II to IV
