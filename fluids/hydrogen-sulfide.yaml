# Written by tools/generate_library.py.
format: 1
name: hydrogen sulfide
aliases: [hydrogen sulphide]
formula: H2S
cas: 7783-06-4
model: pr-twu
molar_mass: 34.08088 g/mol
critical:
  temperature: 373.1009 K
  pressure: 8.998872 MPa
  source: >-
    Lemmon and Span, J. Chem. Eng. Data 51 (2006) 785, doi:10.1021/je050186n; through CoolProp 8.1.0
acentric_factor: 0.1005
source: CoolProp 8.1.0
valid:
  min_temperature: 187.7 K
  max_temperature: 760 K
  max_pressure: 170 MPa
  source: The range of the reference equation.
ideal_gas:
  power: |
    c           t
    4           0
    1.4327e-06  1.5
  einstein: |
    n       theta
    1.1364  1823
    1.9721  3965
  source: >-
    Lemmon and Span, J. Chem. Eng. Data 51 (2006) 785, doi:10.1021/je050186n; through CoolProp 8.1.0
twu:
  pr:
    L: 0.090002688
    M: 0.88271046
    N: 2.7155309
    volume_shift: -3.1540 cm3/mol
    source: >-
      Fitted to the reference equation from 187.7 to 371.2 K; mean vapour-pressure error 0.19 %. The shift fits its liquid
      from 187.7 to 277.9 K.
  srk:
    L: 0.11284628
    M: 0.89423926
    N: 3.3016356
    volume_shift: 1.3457 cm3/mol
    source: >-
      Fitted to the reference equation from 187.7 to 371.2 K; mean vapour-pressure error 0.21 %. The shift fits its liquid
      from 187.7 to 277.9 K.
groups:
  psrk: {H2S: 1}
  vtpr: {H2S: 1}
  eppr78: {H2S: 1}
  source: 'Assigned: psrk, vtpr by DDBST; eppr78 from the structure; through thermo 0.6.1'
solid:
  melting_point: {temperature: 187.7 K, pressure: 23212.2 Pa}
  enthalpy_of_fusion: 2380 J/mol
  volume_of_fusion: 1.99 cm3/mol
  bulk_modulus: 3 GPa
  grueneisen: 1.9
  heat_capacity_offset: 17.5 J/mol/K
  valid: {min_temperature: 131.4 K, max_pressure: 20 MPa}
  source: >-
    The melting point is from the reference equation; the enthalpy from the CRC Handbook, through chemicals 1.5.2. Estimated:
    the volume of fusion from the entropy of fusion, the bulk modulus from the energy of sublimation, and the heat capacity
    as the liquid's less half of the entropy of fusion. The transitions are from the literature (model-recalled, not checked).
  transitions:
    - {temperature: 126.2 K, enthalpy: 450 J/mol}
    - {temperature: 103.5 K, enthalpy: 1530 J/mol}
quartic:
  compressibility: 0.30619
  a: [0.65915, 0.08967, 0.2]
  c: [0, -0.5, 0.99987]
  source: 'Our fit to the reference equation, 187.7 to 361.9 K: p 0.25 %, liquid density 3.7 %.'
reference:
  source: >-
    Lemmon and Span, J. Chem. Eng. Data 51 (2006) 785, doi:10.1021/je050186n; through CoolProp 8.1.0
  gas_constant: 8.314472 J/mol/K
  reducing: {temperature: 373.1 K, volume: 98.13542688910697 cm3/mol}
  critical: {temperature: 373.1008747131923 K, pressure: 8.998871587 MPa, volume: 98.15385916786916 cm3/mol}
  liquid_volume: 33.66 cm3/mol
  terms:
    power: |
      n           d  t      l
      0.87641     1  0.25   0
      -2.0367     1  1.125  0
      0.21634     1  1.5    0
      -0.050199   2  1.375  0
      0.066994    3  0.25   0
      0.00019076  7  0.875  0
      0.20227     2  0.625  1
      -0.0045348  5  1.75   1
      -0.2223     1  3.625  2
      -0.034714   4  3.625  2
      -0.014885   3  14.5   3
      0.0074154   4  12     3
