# Written by tools/generate_library.py.
format: 1
name: toluene
aliases: [methylbenzene, PhMe]
formula: C7H8
cas: 108-88-3
model: pr-twu
molar_mass: 92.13842 g/mol
critical:
  temperature: 591.7491 K
  pressure: 4.126347 MPa
  source: >-
    Lemmon and Span, J. Chem. Eng. Data 51 (2006) 785, doi:10.1021/je050186n; through CoolProp 8.1.0
acentric_factor: 0.2657
source: CoolProp 8.1.0
valid:
  min_temperature: 178 K
  max_temperature: 700 K
  max_pressure: 500 MPa
  source: The range of the reference equation.
ideal_gas:
  power: |
    c  t
    4  0
  einstein: |
    n       theta
    1.6994  190
    8.0577  797
    17.059  1619
    8.4567  3072
    8.6423  7915
  source: >-
    Lemmon and Span, J. Chem. Eng. Data 51 (2006) 785, doi:10.1021/je050186n; through CoolProp 8.1.0
twu:
  pr:
    L: 0.29226088
    M: 0.83102342
    N: 1.8525942
    volume_shift: -0.5642 cm3/mol
    source: >-
      Fitted to the reference equation from 178 to 588.8 K; mean vapour-pressure error 0.51 %. The shift fits its liquid
      from 240.7 to 442.6 K.
  srk:
    L: 0.28397052
    M: 0.84965914
    N: 2.3490543
    volume_shift: 13.9289 cm3/mol
    source: >-
      Fitted to the reference equation from 178 to 588.8 K; mean vapour-pressure error 0.72 %. The shift fits its liquid
      from 240.7 to 442.6 K.
groups:
  psrk: {ACH: 5, ACCH3: 1}
  vtpr: {ACH: 5, ACCH3: 1}
  dortmund: {ACH: 5, ACCH3: 1}
  eppr78: {CHaro: 5, Caro: 1, CH3: 1}
  source: 'Assigned: psrk, vtpr, dortmund by DDBST; eppr78 from the structure; through thermo 0.6.1'
solid:
  melting_point: {temperature: 178 K, pressure: 0.0383773 Pa}
  enthalpy_of_fusion: 6640 J/mol
  volume_of_fusion: 11 cm3/mol
  bulk_modulus: 2.7 GPa
  grueneisen: 2
  heat_capacity_offset: 59.4 J/mol/K
  valid: {min_temperature: 124.6 K, max_pressure: 20 MPa}
  source: >-
    The melting point is from the reference equation; the enthalpy from the CRC Handbook, through chemicals 1.5.2. Estimated:
    the volume of fusion from the entropy of fusion, the bulk modulus from the energy of sublimation, and the heat capacity
    as the liquid's less half of the entropy of fusion.
quartic:
  compressibility: 0.29775
  a: [0, 0.17786, 0.33805]
  c: [0.64511, -0.5, 0.53144]
  source: 'Our fit to the reference equation, 178 to 574 K: p 0.25 %, liquid density 4.4 %.'
reference:
  source: >-
    Lemmon and Span, J. Chem. Eng. Data 51 (2006) 785, doi:10.1021/je050186n; through CoolProp 8.1.0
  gas_constant: 8.314472 J/mol/K
  reducing: {temperature: 591.75 K, volume: 315.5569580309246 cm3/mol}
  critical: {temperature: 591.7490789362913 K, pressure: 4.126346949 MPa, volume: 315.5573780089953 cm3/mol}
  liquid_volume: 92.63 cm3/mol
  terms:
    power: |
      n           d  t      l
      0.96464     1  0.25   0
      -2.7855     1  1.125  0
      0.86712     1  1.5    0
      -0.1886     2  1.375  0
      0.11804     3  0.25   0
      0.00025181  7  0.875  0
      0.57196     2  0.625  1
      -0.029287   5  1.75   1
      -0.43351    1  3.625  2
      -0.1254     4  3.625  2
      -0.028207   3  14.5   3
      0.014076    4  12     3
