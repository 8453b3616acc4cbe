# Written by tools/generate_library.py.
format: 1
name: sulfur dioxide
aliases: [sulphur dioxide]
formula: SO2
cas: 7446-09-5
model: pr-twu
molar_mass: 64.0638 g/mol
critical:
  temperature: 430.64 K
  pressure: 7.886579 MPa
  source: Gao et al., J. Chem. Eng. Data (2016); through CoolProp 8.1.0
acentric_factor: 0.25613
source: CoolProp 8.1.0
valid:
  min_temperature: 197.7 K
  max_temperature: 525 K
  max_pressure: 35 MPa
  source: The range of the reference equation.
ideal_gas:
  power: |
    c          t
    4          0
    7.397e-05  1
  einstein: |
    n       theta
    1.0875  783
    1.916   1864
  source: Gao et al., J. Chem. Eng. Data (2016); through CoolProp 8.1.0
twu:
  pr:
    L: 0.33253782
    M: 0.8235535
    N: 1.6476338
    volume_shift: -0.3246 cm3/mol
    source: >-
      Fitted to the reference equation from 197.7 to 428.5 K; mean vapour-pressure error 0.21 %. The shift fits its liquid
      from 197.7 to 322.9 K.
  srk:
    L: 0.25686171
    M: 0.84811022
    N: 2.4433274
    volume_shift: 5.3207 cm3/mol
    source: >-
      Fitted to the reference equation from 197.7 to 428.5 K; mean vapour-pressure error 0.28 %. The shift fits its liquid
      from 197.7 to 322.9 K.
groups:
  psrk: {SO2: 1}
  vtpr: {SO2: 1}
  source: 'Assigned: psrk, vtpr by DDBST; through thermo 0.6.1'
solid:
  melting_point: {temperature: 197.7 K, pressure: 1664.44 Pa}
  enthalpy_of_fusion: 7401 J/mol
  volume_of_fusion: 4.45 cm3/mol
  bulk_modulus: 4.5 GPa
  grueneisen: 2
  heat_capacity_offset: 23.9 J/mol/K
  valid: {min_temperature: 138.4 K, max_pressure: 20 MPa}
  source: >-
    The melting point is from the reference equation; the enthalpy from ChemSep 8.32, through chemicals 1.5.2. Estimated:
    the volume of fusion from the entropy of fusion, the bulk modulus from the energy of sublimation, and the heat capacity
    as the liquid's less half of the entropy of fusion.
quartic:
  compressibility: 0.29937
  a: [0, 0.0321, 0.99823]
  c: [0.92859, -0.5, 0.51945]
  source: 'Our fit to the reference equation, 197.7 to 417.7 K: p 0.15 %, liquid density 3.8 %.'
reference:
  source: Gao et al., J. Chem. Eng. Data (2016); through CoolProp 8.1.0
  gas_constant: 8.3144621 J/mol/K
  reducing: {temperature: 430.64 K, volume: 123.79301807378064 cm3/mol}
  critical: {temperature: 430.6400006320635 K, pressure: 7.886578977 MPa, volume: 123.78876360140328 cm3/mol}
  liquid_volume: 38.57 cm3/mol
  terms:
    power: |
      n             d  t       l
      0.01744413    4  1       0
      1.814878      1  0.45    0
      -2.246338     1  0.9994  0
      -0.4602906    2  1       0
      0.1097049     3  0.45    0
      -0.9485769    1  2.907   2
      -0.8751541    3  2.992   2
      0.4228777     2  0.87    1
      -0.4174962    2  3.302   2
      -0.002903451  7  1.002   1
    gaussian: |
      n            d  t      eta    epsilon  beta   gamma
      1.64041      1  1.15   1.061  0.832    0.967  1.276
      -0.4103535   1  0.997  0.945  0.69     2.538  0.738
      -0.08316597  3  1.36   1.741  0.35     2.758  0.71
      -0.2728126   2  2.086  1.139  0.961    1.062  0.997
      -0.1075782   2  0.855  1.644  0.981    1.039  1.35
      -0.4348434   1  0.785  0.647  0.333    0.41   0.919
