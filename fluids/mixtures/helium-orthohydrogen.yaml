# Written by tools/generate_library.py.
format: 1
name: helium-orthohydrogen
components: [helium, orthohydrogen]
model: saft-vrq-mie
pairs:
  - between: [helium, orthohydrogen]
    kij: {saft-vrq-mie: 0.08, saft-vrq-mie-2: 0.15, srk: 0.37, pr: 0.37}
    lij: {saft-vrq-mie: -0.05, saft-vrq-mie-2: -0.025}
    source: Aasen, Hammer, Müller and Wilhelmsen, J. Chem. Phys. 152 (2020) 074507, Tables II to IV
