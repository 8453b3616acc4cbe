# Written by tools/generate_library.py.
format: 1
name: orthohydrogen-deuterium
components: [orthohydrogen, deuterium]
model: saft-vrq-mie
pairs:
  - between: [orthohydrogen, deuterium]
    kij: {saft-vrq-mie: 0, saft-vrq-mie-2: -0.04, srk: 0, pr: 0}
    lij: {saft-vrq-mie: 0, saft-vrq-mie-2: 0}
    source: Aasen, Hammer, Müller and Wilhelmsen, J. Chem. Phys. 152 (2020) 074507, Tables II to IV
