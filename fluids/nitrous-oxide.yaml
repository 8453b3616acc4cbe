# Written by tools/generate_library.py.
format: 1
name: nitrous oxide
aliases: [laughing gas, dinitrogen monoxide]
formula: N2O
cas: 10024-97-2
model: pr-twu
molar_mass: 44.0128 g/mol
critical:
  temperature: 309.5207 K
  pressure: 7.244817 MPa
  source: >-
    Lemmon and Span, J. Chem. Eng. Data 51 (2006) 785, doi:10.1021/je050186n; through CoolProp 8.1.0
acentric_factor: 0.1613
source: CoolProp 8.1.0
valid:
  min_temperature: 182.33 K
  max_temperature: 525 K
  max_pressure: 50 MPa
  source: The range of the reference equation.
ideal_gas:
  power: |
    c    t
    3.5  0
  einstein: |
    n        theta
    2.1769   879
    1.6145   2372
    0.48393  5447
  source: >-
    Lemmon and Span, J. Chem. Eng. Data 51 (2006) 785, doi:10.1021/je050186n; through CoolProp 8.1.0
twu:
  pr:
    L: 0.06170434
    M: 0.88987033
    N: 3.7829326
    volume_shift: -1.7935 cm3/mol
    source: >-
      Fitted to the reference equation from 182.3 to 308 K; mean vapour-pressure error 0.14 %. The shift fits its liquid
      from 182.3 to 231.3 K.
  srk:
    L: 0.099093565
    M: 0.88788016
    N: 3.8846192
    volume_shift: 2.9660 cm3/mol
    source: >-
      Fitted to the reference equation from 182.3 to 308 K; mean vapour-pressure error 0.16 %. The shift fits its liquid
      from 182.3 to 231.3 K.
groups:
  psrk: {N2O: 1}
  vtpr: {N2O: 1}
  source: 'Assigned: psrk, vtpr by DDBST; through thermo 0.6.1'
solid:
  melting_point: {temperature: 182.33 K, pressure: 87777.5 Pa}
  enthalpy_of_fusion: 6540 J/mol
  volume_of_fusion: 3.84 cm3/mol
  bulk_modulus: 3.3 GPa
  grueneisen: 1.9
  heat_capacity_offset: 15.4 J/mol/K
  valid: {min_temperature: 127.6 K, max_pressure: 20 MPa}
  source: >-
    The melting point is from the reference equation; the enthalpy from the CRC Handbook, through chemicals 1.5.2. Estimated:
    the volume of fusion from the entropy of fusion, the bulk modulus from the energy of sublimation, and the heat capacity
    as the liquid's less half of the entropy of fusion.
quartic:
  compressibility: 0.29965
  a: [0, 0.07093, 1]
  c: [0, -0.22991, 1]
  source: 'Our fit to the reference equation, 182.3 to 300.2 K: p 0.18 %, liquid density 4.0 %.'
reference:
  source: >-
    Lemmon and Span, J. Chem. Eng. Data 51 (2006) 785, doi:10.1021/je050186n; through CoolProp 8.1.0
  gas_constant: 8.314472 J/mol/K
  reducing: {temperature: 309.52 K, volume: 97.37098344693281 cm3/mol}
  critical: {temperature: 309.52067823146285 K, pressure: 7.244816702 MPa, volume: 97.17319765760223 cm3/mol}
  liquid_volume: 34.86 cm3/mol
  terms:
    power: |
      n            d  t      l
      0.88045      1  0.25   0
      -2.4235      1  1.25   0
      0.38237      1  1.5    0
      0.068917     3  0.25   0
      0.00020367   7  0.875  0
      0.13122      1  2.375  1
      0.46032      2  2      1
      -0.0036985   5  2.125  1
      -0.23263     1  3.5    2
      -0.00042859  1  6.5    2
      -0.04281     4  4.75   2
      -0.023038    2  12.5   3
