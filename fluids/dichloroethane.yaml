# Written by tools/generate_library.py.
format: 1
name: dichloroethane
aliases: ['1,2-dichloroethane', EDC, ethylene dichloride, DCE]
formula: C2H4Cl2
cas: 107-06-2
model: pr-twu
molar_mass: 98.959 g/mol
critical:
  temperature: 561.58 K
  pressure: 5.226121 MPa
  source: >-
    Thol et al., Mol. Phys. 115 (2017) 1166, doi:10.1080/00268976.2016.1262557; through CoolProp 8.1.0
acentric_factor: 0.26858
source: CoolProp 8.1.0
valid:
  min_temperature: 237.52 K
  max_temperature: 1000 K
  max_pressure: 1000 MPa
  source: The range of the reference equation.
ideal_gas:
  power: |
    c  t
    4  0
  einstein: |
    n      theta
    5.35   22.5
    10.05  2015
  source: >-
    Thol et al., Mol. Phys. 115 (2017) 1166, doi:10.1080/00268976.2016.1262557; through CoolProp 8.1.0
twu:
  pr:
    L: 0.18723827
    M: 0.85662562
    N: 2.6150803
    volume_shift: 1.5309 cm3/mol
    source: >-
      Fitted to the reference equation from 237.5 to 558.8 K; mean vapour-pressure error 0.53 %. The shift fits its liquid
      from 237.5 to 417.2 K.
  srk:
    L: 0.20018183
    M: 0.86943304
    N: 3.1602208
    volume_shift: 12.4267 cm3/mol
    source: >-
      Fitted to the reference equation from 237.5 to 558.8 K; mean vapour-pressure error 0.61 %. The shift fits its liquid
      from 237.5 to 417.2 K.
groups:
  psrk: {CH2CL: 2}
  vtpr: {CH2CL: 2}
  dortmund: {CH2CL: 2}
  source: 'Assigned: psrk, vtpr, dortmund by DDBST; through thermo 0.6.1'
solid:
  melting_point: {temperature: 237.52 K, pressure: 233.811 Pa}
  enthalpy_of_fusion: 8840 J/mol
  volume_of_fusion: 8.35 cm3/mol
  bulk_modulus: 3.2 GPa
  grueneisen: 2
  heat_capacity_offset: 35.7 J/mol/K
  valid: {min_temperature: 166.3 K, max_pressure: 20 MPa}
  source: >-
    The melting point is from the reference equation; the enthalpy from the CRC Handbook, through chemicals 1.5.2. Estimated:
    the volume of fusion from the entropy of fusion, the bulk modulus from the energy of sublimation, and the heat capacity
    as the liquid's less half of the entropy of fusion.
quartic:
  compressibility: 0.29077
  a: [1e-05, 0.04933, 0.3788]
  c: [1.01061, -0.5, 0.44523]
  source: 'Our fit to the reference equation, 237.5 to 544.7 K: p 0.33 %, liquid density 4.4 %.'
reference:
  source: >-
    Thol et al., Mol. Phys. 115 (2017) 1166, doi:10.1080/00268976.2016.1262557; through CoolProp 8.1.0
  gas_constant: 8.3144621 J/mol/K
  reducing: {temperature: 561.6 K, volume: 230.94688221709006 cm3/mol}
  critical: {temperature: 561.5800290671409 K, pressure: 5.22612087 MPa, volume: 230.90347976612216 cm3/mol}
  liquid_volume: 72.91 cm3/mol
  terms:
    power: |
      n         d  t      l
      0.051     4  1      0
      1.99      1  0.352  0
      -2.595    1  0.89   0
      -0.6653   2  0.824  0
      0.23595   3  0.498  0
      -1.7      1  1.63   2
      -0.4453   3  4.07   2
      0.672474  2  0.679  1
      -0.21918  2  2.85   2
      -0.03554  7  1.07   1
    gaussian: |
      n            d  t     eta    epsilon  beta   gamma
      0.9765       1  1.7   0.66   0.571    0.574  0.995
      -0.495179    1  2.09  1.36   0.862    1.8    0.329
      -0.23291174  3  1.93  0.711  0.597    0.462  0.525
      -0.01090245  3  3.72  1.7    1.16     3.22   0.85
      0.39209      1  1.58  1.11   0.208    2.22   0.585
