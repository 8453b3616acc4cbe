# Written by tools/generate_library.py.
format: 1
name: hydrogen-orthohydrogen
components: [hydrogen, orthohydrogen]
model: saft-vrq-mie
pairs:
  - between: [hydrogen, orthohydrogen]
    kij: {saft-vrq-mie: 0, saft-vrq-mie-2: 0, srk: 0, pr: 0}
    lij: {saft-vrq-mie: 0, saft-vrq-mie-2: 0}
    source: Aasen, Hammer, Müller and Wilhelmsen, J. Chem. Phys. 152 (2020) 074507, Tables II to IV
