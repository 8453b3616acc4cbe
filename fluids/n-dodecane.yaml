# Written by tools/generate_library.py.
format: 1
name: n-dodecane
aliases: [dodecane, C12, NC12H26, nC12]
formula: C12H26
cas: 112-40-3
model: pr-twu
molar_mass: 170.33484 g/mol
critical:
  temperature: 658.1 K
  pressure: 1.81757 MPa
  source: >-
    Lemmon and Huber, Energy & Fuels 18 (2004) 960, doi:10.1021/ef0341062; through CoolProp 8.1.0
acentric_factor: 0.57418
source: CoolProp 8.1.0
valid:
  min_temperature: 263.6 K
  max_temperature: 700 K
  max_pressure: 200 MPa
  source: The range of the reference equation.
ideal_gas:
  power: |
    c       t
    23.085  0
  einstein: |
    n       theta
    37.776  1280
    29.369  2399
    12.461  5700
    7.7733  13869
  source: >-
    Lemmon and Huber, Energy & Fuels 18 (2004) 960, doi:10.1021/ef0341062; through CoolProp 8.1.0
twu:
  pr:
    L: 0.34253804
    M: 0.80434521
    N: 2.5305518
    volume_shift: 23.6750 cm3/mol
    source: >-
      Fitted to the reference equation from 263.6 to 654.8 K; mean vapour-pressure error 0.48 %. The shift fits its liquid
      from 263.6 to 489 K.
  srk:
    L: 0.332862
    M: 0.82187205
    N: 3.0724843
    volume_shift: 58.3923 cm3/mol
    source: >-
      Fitted to the reference equation from 263.6 to 654.8 K; mean vapour-pressure error 0.66 %. The shift fits its liquid
      from 263.6 to 489 K.
groups:
  psrk: {CH3: 2, CH2: 10}
  vtpr: {CH3: 2, CH2: 10}
  dortmund: {CH3: 2, CH2: 10}
  eppr78: {CH3: 2, CH2: 10}
  source: 'Assigned: psrk, vtpr, dortmund by DDBST; eppr78 from the structure; through thermo 0.6.1'
solid:
  melting_point: {temperature: 263.6 K, pressure: 0.610584 Pa}
  enthalpy_of_fusion: 36800 J/mol
  volume_of_fusion: 31.9 cm3/mol
  bulk_modulus: 2.4 GPa
  grueneisen: 2
  heat_capacity_offset: 53.6 J/mol/K
  valid: {min_temperature: 184.5 K, max_pressure: 20 MPa}
  source: >-
    The melting point is from the reference equation; the enthalpy from the CRC Handbook, through chemicals 1.5.2. Estimated:
    the volume of fusion from the entropy of fusion, the bulk modulus from the energy of sublimation, and the heat capacity
    as the liquid's less half of the entropy of fusion.
quartic:
  compressibility: 0.28407
  a: [0, -0.11801, 1]
  c: [0.28032, -0.06246, 2]
  source: 'Our fit to the reference equation, 263.6 to 638.4 K: p 0.29 %, liquid density 3.3 %.'
reference:
  source: >-
    Lemmon and Huber, Energy & Fuels 18 (2004) 960, doi:10.1021/ef0341062; through CoolProp 8.1.0
  gas_constant: 8.314472 J/mol/K
  reducing: {temperature: 658.1 K, volume: 751.8796992481203 cm3/mol}
  critical: {temperature: 658.1000268582027 K, pressure: 1.81756955 MPa, volume: 751.6822723268283 cm3/mol}
  liquid_volume: 216.4 cm3/mol
  terms:
    power: |
      n            d  t     l
      1.38031      1  0.32  0
      -2.85352     1  1.23  0
      0.288897     1  1.5   0
      -0.165993    2  1.4   0
      0.0923993    3  0.07  0
      0.000282772  7  0.8   0
      0.956627     2  2.16  1
      0.0353076    5  1.1   1
      -0.445008    1  4.1   2
      -0.118911    4  5.6   2
      -0.0366475   3  14.5  3
      0.0184223    4  12    3
