# Written by tools/generate_library.py.
format: 1
name: R113
aliases: ['1,1,2-trichlorotrifluoroethane', '1,1,2-trichloro-1,2,2-trifluoroethane']
formula: C2Cl3F3
cas: 76-13-1
model: pr-twu
molar_mass: 187.375 g/mol
critical:
  temperature: 487.21 K
  pressure: 3.392266 MPa
  source: >-
    Marx et al., Neue Zustandsgleichung für R 12, R 22, R 11 und R 113 - Beschreibung des therodynamischen Zustandsverhaltens
    bei Temperaturen bis 525 K und Druücken bis 200 MPa 19 (1992); through CoolProp 8.1.0
acentric_factor: 0.25254
source: CoolProp 8.1.0
valid:
  min_temperature: 236.93 K
  max_temperature: 525 K
  max_pressure: 200 MPa
  source: The range of the reference equation.
ideal_gas:
  power: |
    c          t
    3.9999966  0
  einstein: |
    n            theta
    12.4464495   511.4327998377
    2.72181845   1606.763237816
    0.692712415  4202.921021145
    3.32248298   1606.187379957
  source: >-
    Marx et al., Neue Zustandsgleichung für R 12, R 22, R 11 und R 113 - Beschreibung des therodynamischen Zustandsverhaltens
    bei Temperaturen bis 525 K und Druücken bis 200 MPa 19 (1992); through CoolProp 8.1.0
twu:
  pr:
    L: 0.17874987
    M: 0.8350726
    N: 2.3684813
    volume_shift: -5.4834 cm3/mol
    source: >-
      Fitted to the reference equation from 236.9 to 484.8 K; mean vapour-pressure error 0.2 %. The shift fits its liquid
      from 236.9 to 363 K.
  srk:
    L: 0.17987104
    M: 0.85771792
    N: 3.0648375
    volume_shift: 9.5013 cm3/mol
    source: >-
      Fitted to the reference equation from 236.9 to 484.8 K; mean vapour-pressure error 0.24 %. The shift fits its liquid
      from 236.9 to 363 K.
groups:
  psrk: {CCL2F: 1, CCLF2: 1}
  source: 'Assigned: psrk by DDBST; through thermo 0.6.1'
solid:
  melting_point: {temperature: 236.93 K, pressure: 1868.2 Pa}
  enthalpy_of_fusion: 2470 J/mol
  volume_of_fusion: 5.86 cm3/mol
  bulk_modulus: 1.5 GPa
  grueneisen: 2
  heat_capacity_offset: 40.5 J/mol/K
  valid: {min_temperature: 165.9 K, max_pressure: 20 MPa}
  source: >-
    The melting point is from the reference equation; the enthalpy from the CRC Handbook, through chemicals 1.5.2. Estimated:
    the volume of fusion from the entropy of fusion, the bulk modulus from the energy of sublimation, and the heat capacity
    as the liquid's less half of the entropy of fusion.
quartic:
  compressibility: 0.30283
  a: [0, 0.20233, 0.99998]
  c: [0.57768, -0.5, 0.51827]
  source: 'Our fit to the reference equation, 236.9 to 472.6 K: p 0.20 %, liquid density 4.4 %.'
reference:
  source: >-
    Marx et al., Neue Zustandsgleichung für R 12, R 22, R 11 und R 113 - Beschreibung des therodynamischen Zustandsverhaltens
    bei Temperaturen bis 525 K und Druücken bis 200 MPa 19 (1992); through CoolProp 8.1.0
  gas_constant: 8.314471 J/mol/K
  reducing: {temperature: 487.21 K, volume: 334.5982142857142 cm3/mol}
  critical: {temperature: 487.2100000166609 K, pressure: 3.392266331 MPa, volume: 334.59821482285116 cm3/mol}
  liquid_volume: 107.7 cm3/mol
  terms:
    power: |
      n                 d  t     l
      0.8432092286      1  0.5   0
      -2.019185967      1  1.5   0
      0.2920612996      2  1.5   0
      0.05323107661     3  -0.5  0
      0.003214971931    4  2     0
      4.667858574e-05   8  0     0
      -1.227522799e-06  8  3     0
      0.8167288718      3  -0.5  1
      -1.340790803      3  0     1
      0.4065752705      3  2     1
      -0.1534754634     5  1.5   1
      -0.02414435149    1  6     2
      -0.02113056197    2  2     2
      -0.03565436205    2  10    2
      0.001364654968    9  6     2
      -0.01251838755    3  18    3
      -0.001385761351   7  15    3
      0.0007206335486   8  33    4
