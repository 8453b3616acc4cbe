# Written by tools/generate_library.py.
format: 1
name: n-hexane
aliases: [hexane, NC6H14, C6, nC6]
formula: C6H14
cas: 110-54-3
model: pr-twu
molar_mass: 86.17536 g/mol
critical:
  temperature: 507.82 K
  pressure: 3.044115 MPa
  source: Thol et al., Fluid Phase Equilib. (2019); through CoolProp 8.1.0
acentric_factor: 0.30032
source: CoolProp 8.1.0
valid:
  min_temperature: 177.83 K
  max_temperature: 600 K
  max_pressure: 92 MPa
  source: The range of the reference equation.
ideal_gas:
  power: |
    c  t
    4  0
  einstein: |
    n      theta
    9.21   190
    6.04   3000
    25.3   1500
    10.96  4500
  source: Thol et al., Fluid Phase Equilib. (2019); through CoolProp 8.1.0
twu:
  pr:
    L: 0.34315114
    M: 0.82468567
    N: 1.7638741
    volume_shift: -1.4557 cm3/mol
    source: >-
      Fitted to the reference equation from 177.8 to 505.3 K; mean vapour-pressure error 0.36 %. The shift fits its liquid
      from 205.6 to 377.6 K.
  srk:
    L: 0.30292206
    M: 0.84416811
    N: 2.3590855
    volume_shift: 15.2487 cm3/mol
    source: >-
      Fitted to the reference equation from 177.8 to 505.3 K; mean vapour-pressure error 0.54 %. The shift fits its liquid
      from 205.6 to 377.6 K.
groups:
  psrk: {CH3: 2, CH2: 4}
  vtpr: {CH3: 2, CH2: 4}
  dortmund: {CH3: 2, CH2: 4}
  eppr78: {CH3: 2, CH2: 4}
  source: 'Assigned: psrk, vtpr, dortmund by DDBST; eppr78 from the structure; through thermo 0.6.1'
solid:
  melting_point: {temperature: 177.83 K, pressure: 1.16898 Pa}
  enthalpy_of_fusion: 13080 J/mol
  volume_of_fusion: 16.5 cm3/mol
  bulk_modulus: 2.3 GPa
  grueneisen: 2
  heat_capacity_offset: 31.2 J/mol/K
  valid: {min_temperature: 124.5 K, max_pressure: 20 MPa}
  source: >-
    The melting point is from the reference equation; the enthalpy from the CRC Handbook, through chemicals 1.5.2. Estimated:
    the volume of fusion from the entropy of fusion, the bulk modulus from the energy of sublimation, and the heat capacity
    as the liquid's less half of the entropy of fusion.
quartic:
  compressibility: 0.30011
  a: [0, 0.1774, 0.99568]
  c: [0.62905, -0.5, 0.65108]
  source: 'Our fit to the reference equation, 177.8 to 492.6 K: p 0.19 %, liquid density 4.4 %.'
reference:
  source: Thol et al., Fluid Phase Equilib. (2019); through CoolProp 8.1.0
  gas_constant: 8.3144598 J/mol/K
  reducing: {temperature: 507.82 K, volume: 369.5491500369549 cm3/mol}
  critical: {temperature: 507.8199998837351 K, pressure: 3.044115323 MPa, volume: 369.58087833463156 cm3/mol}
  liquid_volume: 111.3 cm3/mol
  terms:
    power: |
      n            d  t      l
      0.0446249    4  1      0
      1.740621     1  0.303  0
      -2.050688    1  0.845  0
      -0.7724346   2  1.055  0
      0.2116422    3  0.523  0
      -3.187864    1  1.48   2
      -1.134719    3  2.06   2
      0.6817086    2  1.19   1
      -1.111314    2  1.883  2
      -0.02377251  7  0.98   1
    gaussian: |
      n            d  t      eta    epsilon  beta  gamma
      3.744662     1  0.94   0.864  0.767    0.7   1.21
      -0.4322223   3  1.47   1.094  0.707    0.52  1.13
      -0.8054799   2  1.11   0.751  0.692    0.69  1
      -1.055577    2  0.895  1.062  0.46     0.88  0.82
      -0.02932639  1  1.73   6.6    0.92     180   1.14
