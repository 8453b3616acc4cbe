# Written by tools/generate_library.py.
format: 1
name: acetone
aliases: [propanone, dimethyl ketone, 2-propanone]
formula: C3H6O
cas: 67-64-1
model: pr-twu
molar_mass: 58.07914 g/mol
critical:
  temperature: 508.1 K
  pressure: 4.692417 MPa
  source: >-
    Lemmon and Span, J. Chem. Eng. Data 51 (2006) 785, doi:10.1021/je050186n; through CoolProp 8.1.0
acentric_factor: 0.3071
source: CoolProp 8.1.0
valid:
  min_temperature: 178.5 K
  max_temperature: 550 K
  max_pressure: 700 MPa
  source: The range of the reference equation.
ideal_gas:
  power: |
    c  t
    4  0
  einstein: |
    n       theta
    3.7072  310
    7.0675  3480
    11.012  1576
  source: >-
    Lemmon and Span, J. Chem. Eng. Data 51 (2006) 785, doi:10.1021/je050186n; through CoolProp 8.1.0
twu:
  pr:
    L: 0.32634987
    M: 0.84378754
    N: 1.9332162
    volume_shift: 10.4118 cm3/mol
    source: >-
      Fitted to the reference equation from 178.5 to 505.6 K; mean vapour-pressure error 0.36 %. The shift fits its liquid
      from 206.2 to 378.1 K.
  srk:
    L: 0.30742213
    M: 0.85706811
    N: 2.4580074
    volume_shift: 21.2586 cm3/mol
    source: >-
      Fitted to the reference equation from 178.5 to 505.6 K; mean vapour-pressure error 0.53 %. The shift fits its liquid
      from 206.2 to 378.1 K.
groups:
  psrk: {CH3: 1, CH3CO: 1}
  vtpr: {CH3: 1, CH3CO: 1}
  dortmund: {CH3: 1, CH3CO: 1}
  source: 'Assigned: psrk, vtpr, dortmund by DDBST; through thermo 0.6.1'
solid:
  melting_point: {temperature: 178.5 K, pressure: 2.28593 Pa}
  enthalpy_of_fusion: 5770 J/mol
  volume_of_fusion: 6.5 cm3/mol
  bulk_modulus: 3.4 GPa
  grueneisen: 2
  heat_capacity_offset: 43.9 J/mol/K
  valid: {min_temperature: 124.9 K, max_pressure: 20 MPa}
  source: >-
    The melting point is from the reference equation; the enthalpy from the CRC Handbook, through chemicals 1.5.2. Estimated:
    the volume of fusion from the entropy of fusion, the bulk modulus from the energy of sublimation, and the heat capacity
    as the liquid's less half of the entropy of fusion.
quartic:
  compressibility: 0.27409
  a: [0, -0.5, 1]
  c: [0.41241, -0.21195, 1.36437]
  source: 'Our fit to the reference equation, 178.5 to 492.9 K: p 0.53 %, liquid density 3.7 %.'
reference:
  source: >-
    Lemmon and Span, J. Chem. Eng. Data 51 (2006) 785, doi:10.1021/je050186n; through CoolProp 8.1.0
  gas_constant: 8.314472 J/mol/K
  reducing: {temperature: 508.1 K, volume: 212.76595744680856 cm3/mol}
  critical: {temperature: 508.10000903114974 K, pressure: 4.692416556 MPa, volume: 212.77104415800565 cm3/mol}
  liquid_volume: 62.33 cm3/mol
  terms:
    power: |
      n           d  t      l
      0.90041     1  0.25   0
      -2.1267     1  1.25   0
      -0.083409   1  1.5    0
      0.065683    3  0.25   0
      0.00016527  7  0.875  0
      -0.039663   1  2.375  1
      0.72085     2  2      1
      0.0092318   5  2.125  1
      -0.17217    1  3.5    2
      -0.14961    1  6.5    2
      -0.076124   4  4.75   2
      -0.018166   2  12.5   3
