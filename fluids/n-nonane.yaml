# Written by tools/generate_library.py.
format: 1
name: n-nonane
aliases: [nonane, NC9H20, C9, nC9]
formula: C9H20
cas: 111-84-2
model: pr-twu
molar_mass: 128.2551 g/mol
critical:
  temperature: 594.5478 K
  pressure: 2.281911 MPa
  source: >-
    Lemmon and Span, J. Chem. Eng. Data 51 (2006) 785, doi:10.1021/je050186n; through CoolProp 8.1.0
acentric_factor: 0.4433
source: CoolProp 8.1.0
valid:
  min_temperature: 219.7 K
  max_temperature: 600 K
  max_pressure: 800 MPa
  source: The range of the reference equation.
ideal_gas:
  power: |
    c       t
    17.349  0
  einstein: |
    n       theta
    24.926  1221
    24.842  2244
    11.188  5008
    17.483  11724
  source: >-
    Lemmon and Span, J. Chem. Eng. Data 51 (2006) 785, doi:10.1021/je050186n; through CoolProp 8.1.0
twu:
  pr:
    L: 0.36951836
    M: 0.81052
    N: 2.0608912
    volume_shift: 9.5209 cm3/mol
    source: >-
      Fitted to the reference equation from 219.7 to 591.6 K; mean vapour-pressure error 0.52 %. The shift fits its liquid
      from 238.6 to 440.3 K.
  srk:
    L: 0.33861354
    M: 0.82914999
    N: 2.6275388
    volume_shift: 34.9392 cm3/mol
    source: >-
      Fitted to the reference equation from 219.7 to 591.6 K; mean vapour-pressure error 0.72 %. The shift fits its liquid
      from 238.6 to 440.3 K.
groups:
  psrk: {CH3: 2, CH2: 7}
  vtpr: {CH3: 2, CH2: 7}
  dortmund: {CH3: 2, CH2: 7}
  eppr78: {CH3: 2, CH2: 7}
  source: 'Assigned: psrk, vtpr, dortmund by DDBST; eppr78 from the structure; through thermo 0.6.1'
solid:
  melting_point: {temperature: 219.7 K, pressure: 0.434277 Pa}
  enthalpy_of_fusion: 15470 J/mol
  volume_of_fusion: 24 cm3/mol
  bulk_modulus: 2.1 GPa
  grueneisen: 2
  heat_capacity_offset: 59.5 J/mol/K
  valid: {min_temperature: 153.8 K, max_pressure: 20 MPa}
  source: >-
    The melting point is from the reference equation; the enthalpy from the CRC Handbook, through chemicals 1.5.2. Estimated:
    the volume of fusion from the entropy of fusion, the bulk modulus from the energy of sublimation, and the heat capacity
    as the liquid's less half of the entropy of fusion. The transitions are from the literature (model-recalled, not checked).
  transitions:
    - {temperature: 217.2 K, enthalpy: 6280 J/mol}
quartic:
  compressibility: 0.29118
  a: [0, -0.05803, 0.99954]
  c: [0.22214, -0.11383, 2]
  source: 'Our fit to the reference equation, 219.7 to 576.7 K: p 0.22 %, liquid density 4.2 %.'
reference:
  source: >-
    Lemmon and Span, J. Chem. Eng. Data 51 (2006) 785, doi:10.1021/je050186n; through CoolProp 8.1.0
  gas_constant: 8.314472 J/mol/K
  reducing: {temperature: 594.55 K, volume: 552.4861878453039 cm3/mol}
  critical: {temperature: 594.5478132119172 K, pressure: 2.281911031 MPa, volume: 552.4449982881006 cm3/mol}
  liquid_volume: 161.9 cm3/mol
  terms:
    power: |
      n           d  t      l
      1.1151      1  0.25   0
      -2.702      1  1.125  0
      0.83416     1  1.5    0
      -0.38828    2  1.375  0
      0.1376      3  0.25   0
      0.00028185  7  0.875  0
      0.62037     2  0.625  1
      0.015847    5  1.75   1
      -0.61726    1  3.625  2
      -0.15043    4  3.625  2
      -0.012982   3  14.5   3
      0.0044325   4  12     3
