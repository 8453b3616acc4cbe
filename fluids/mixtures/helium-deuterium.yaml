# Written by tools/generate_library.py.
format: 1
name: helium-deuterium
components: [helium, deuterium]
model: saft-vrq-mie
pairs:
  - between: [helium, deuterium]
    kij: {saft-vrq-mie: 0, saft-vrq-mie-2: 0.12, srk: 0.37, pr: 0.38}
    lij: {saft-vrq-mie: -0.05, saft-vrq-mie-2: -0.05}
    source: Aasen, Hammer, Müller and Wilhelmsen, J. Chem. Phys. 152 (2020) 074507, Tables II to IV
