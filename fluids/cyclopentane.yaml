# Written by tools/generate_library.py.
format: 1
name: cyclopentane
aliases: [cyclopen]
formula: C5H10
cas: 287-92-3
model: pr-twu
molar_mass: 70.1329 g/mol
critical:
  temperature: 511.7201 K
  pressure: 4.582766 MPa
  source: >-
    Gedanitz et al., J. Chem. Eng. Data 60 (2015) 1331, doi:10.1021/je5010164; through CoolProp 8.1.0
acentric_factor: 0.20193
source: CoolProp 8.1.0
valid:
  min_temperature: 179.7 K
  max_temperature: 550 K
  max_pressure: 250 MPa
  source: The range of the reference equation.
ideal_gas:
  power: |
    c  t
    4  0
  einstein: |
    n     theta
    1.34  230
    13.4  1180
    17.4  2200
    6.65  5200
  source: >-
    Gedanitz et al., J. Chem. Eng. Data 60 (2015) 1331, doi:10.1021/je5010164; through CoolProp 8.1.0
twu:
  pr:
    L: 0.20773165
    M: 0.85064698
    N: 2.0919021
    volume_shift: -6.7145 cm3/mol
    source: >-
      Fitted to the reference equation from 179.7 to 509.2 K; mean vapour-pressure error 0.57 %. The shift fits its liquid
      from 207.6 to 380.7 K.
  srk:
    L: 0.21002515
    M: 0.86802732
    N: 2.666454
    volume_shift: 4.6809 cm3/mol
    source: >-
      Fitted to the reference equation from 179.7 to 509.2 K; mean vapour-pressure error 0.72 %. The shift fits its liquid
      from 207.6 to 380.7 K.
groups:
  psrk: {CH2: 5}
  vtpr: {CY-CH2: 5}
  dortmund: {CY-CH2: 5}
  eppr78: {CH2cyclic: 5}
  source: 'Assigned: psrk, vtpr, dortmund by DDBST; eppr78 from the structure; through thermo 0.6.1'
melting_line:
  points: |
    T  p
    179.7  0
  source: The melting point alone, from the reference equation.
quartic:
  compressibility: 0.30927
  a: [3.0258, -0.30291, 0.20454]
  c: [0.07197, -0.5, 1.36441]
  source: 'Our fit to the reference equation, 179.7 to 496.4 K: p 0.48 %, liquid density 4.8 %.'
reference:
  source: >-
    Gedanitz et al., J. Chem. Eng. Data 60 (2015) 1331, doi:10.1021/je5010164; through CoolProp 8.1.0
  gas_constant: 8.314472 J/mol/K
  reducing: {temperature: 511.72 K, volume: 255.10204081632648 cm3/mol}
  critical: {temperature: 511.7200672568634 K, pressure: 4.582765586 MPa, volume: 255.10078321822277 cm3/mol}
  liquid_volume: 80.93 cm3/mol
  terms:
    power: |
      n           d  t      l
      0.0630928   4  1      0
      1.50365     1  0.29   0
      -2.37099    1  0.85   0
      -0.484886   2  1.185  0
      0.191843    3  0.45   0
      -0.835582   1  2.28   2
      -0.435929   3  1.8    2
      0.545607    2  1.5    1
      -0.209741   2  2.9    2
      -0.0387635  7  0.93   1
    gaussian: |
      n            d  t     eta   epsilon  beta  gamma
      0.677674     1  1.05  0.86  0.684    0.63  1.22
      -0.137043    1  4     0.85  0.7      2.8   0.32
      -0.0852862   3  2.33  0.86  0.77     0.5   0.22
      -0.128085    3  1.5   1.53  0.625    0.95  1.94
      -0.00389381  2  1     5.13  0.42     0.23  1.21
