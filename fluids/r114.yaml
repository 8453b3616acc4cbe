# Written by tools/generate_library.py.
format: 1
name: R114
aliases: [dichlorotetrafluoroethane, '1,2-dichlorotetrafluoroethane']
formula: C2Cl2F4
cas: 76-14-2
model: pr-twu
molar_mass: 170.921 g/mol
critical:
  temperature: 420.6077 K
  pressure: 3.352482 MPa
  source: Platzer et al., Thermophysical Properties of Refrigerants (1990); through CoolProp 8.1.0
acentric_factor: 0.2523
source: CoolProp 8.1.0
valid:
  min_temperature: 273.15 K
  max_temperature: 507 K
  max_pressure: 21 MPa
  source: The range of the reference equation.
ideal_gas:
  power: |
    c                    t
    2.007414931365       0
    0.06662223065232     1
    -0.0001211907268431  2
    1.385112968304e-07   3
    -7.290244178478e-11  4
  source: Platzer et al., Thermophysical Properties of Refrigerants (1990); through CoolProp 8.1.0
twu:
  pr:
    L: 0.07537978
    M: 0.88329291
    N: 4.1371226
    volume_shift: -9.3500 cm3/mol
    source: >-
      Fitted to the reference equation from 273.2 to 418.5 K; mean vapour-pressure error 0.085 %. The shift fits its liquid
      from 273.2 to 315 K.
  srk:
    L: 0.11274868
    M: 0.88154992
    N: 4.2403725
    volume_shift: 4.8130 cm3/mol
    source: >-
      Fitted to the reference equation from 273.2 to 418.5 K; mean vapour-pressure error 0.11 %. The shift fits its liquid
      from 273.2 to 315 K.
groups:
  psrk: {CCLF2: 2}
  vtpr: {CF2Cl: 2}
  source: 'Assigned: psrk by DDBST; vtpr from the structure; through thermo 0.6.1'
solid:
  melting_point: {temperature: 180.63 K, pressure: 191.334 Pa}
  enthalpy_of_fusion: 1510 J/mol
  volume_of_fusion: 4.79 cm3/mol
  bulk_modulus: 1.5 GPa
  grueneisen: 2
  heat_capacity_offset: 71 J/mol/K
  valid: {min_temperature: 126.4 K, max_pressure: 20 MPa}
  source: >-
    The melting point is from the reference equation; the enthalpy from the CRC Handbook, through chemicals 1.5.2. Estimated:
    the volume of fusion from the entropy of fusion, the bulk modulus from the energy of sublimation, and the heat capacity
    as the liquid's less half of the entropy of fusion. The transitions are from the literature (model-recalled, not checked).
  transitions:
    - {temperature: 134.6 K, enthalpy: 2630 J/mol}
    - {temperature: 109.3 K, enthalpy: 1210 J/mol}
quartic:
  compressibility: 0.29564
  a: [0.00373, 0.42451, 1.56368]
  c: [0, -0.5, 1]
  source: 'Our fit to the reference equation, 273.1 to 408 K: p 0.20 %, liquid density 3.4 %.'
reference:
  source: Platzer et al., Thermophysical Properties of Refrigerants (1990); through CoolProp 8.1.0
  gas_constant: 8.31451 J/mol/K
  reducing: {temperature: 418.83 K, volume: 294.7070611811859 cm3/mol}
  critical: {temperature: 420.6077250633603 K, pressure: 3.352482028 MPa, volume: 298.1652008809621 cm3/mol}
  liquid_volume: 109.6 cm3/mol
  terms:
    power: |
      n                    d  t  l
      1.07938940032879     1  0  0
      -1.99243731009857    1  1  0
      -0.155135220175231   1  2  0
      -0.121465858429101   1  3  0
      -0.0165038674558161  1  4  0
      -0.186916017480622   2  0  0
      0.308074956770949    2  1  0
      0.115861545567346    2  2  0
      0.027635877981389    3  0  0
      0.108043424159349    3  1  0
      0.0460684822539207   4  0  0
      -0.174822007470687   4  1  0
      0.0317531741331376   5  1  0
      -0.340776521025164   0  3  0
      0.323001398918284    0  4  0
      -0.0424950543505197  0  5  0
    exponential: |
      n                   d  t  g        l
      -1.66940287525002   2  3  1.21104  2
      4.08693538568874    2  4  1.21104  2
      -2.4173923391137    2  5  1.21104  2
      0.340776521025164   0  3  1.21104  2
      -0.323001398918284  0  4  1.21104  2
      0.0424950543505197  0  5  1.21104  2
