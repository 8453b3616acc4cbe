# Written by tools/generate_library.py.
format: 1
name: R161
aliases: [fluoroethane, ethyl fluoride]
formula: C2H5F
cas: 353-36-6
model: pr-twu
molar_mass: 48.0595 g/mol
critical:
  temperature: 375.25 K
  pressure: 5.009983 MPa
  source: >-
    Wu and Zhou, Int. J. Thermophys. 33 (2012) 220, doi:10.1007/s10765-011-1151-3; through CoolProp 8.1.0
acentric_factor: 0.21624
source: CoolProp 8.1.0
valid:
  min_temperature: 130 K
  max_temperature: 450 K
  max_pressure: 5 MPa
  source: The range of the reference equation.
ideal_gas:
  power: |
    c  t
    4  0
  einstein: |
    n      theta
    2.059  420
    9.253  1548
    6.088  3882
  source: >-
    Wu and Zhou, Int. J. Thermophys. 33 (2012) 220, doi:10.1007/s10765-011-1151-3; through CoolProp 8.1.0
twu:
  pr:
    L: 0.24967857
    M: 0.84148982
    N: 1.8886159
    volume_shift: 1.8333 cm3/mol
    source: >-
      Fitted to the reference equation from 130 to 373.4 K; mean vapour-pressure error 0.2 %. The shift fits its liquid
      from 150.6 to 278.5 K.
  srk:
    L: 0.25122317
    M: 0.85886546
    N: 2.3747014
    volume_shift: 9.4369 cm3/mol
    source: >-
      Fitted to the reference equation from 130 to 373.4 K; mean vapour-pressure error 0.28 %. The shift fits its liquid
      from 150.6 to 278.5 K.
groups:
  psrk: {CH3: 1, CF: 1}
  source: >-
    Assigned: psrk roughly, with CF, CF2 and CF3 for any carbon that bears fluorine; through thermo 0.6.1
melting_line:
  points: |
    T  p
    130  0
  source: The melting point alone, from the reference equation.
quartic:
  compressibility: 0.29426
  a: [0, -0.22957, 0.99996]
  c: [0.16539, -0.15583, 2]
  source: 'Our fit to the reference equation, 130 to 364 K: p 0.41 %, liquid density 5.4 %.'
reference:
  source: >-
    Wu and Zhou, Int. J. Thermophys. 33 (2012) 220, doi:10.1007/s10765-011-1151-3; through CoolProp 8.1.0
  gas_constant: 8.314472 J/mol/K
  reducing: {temperature: 375.25 K, volume: 159.23566878980893 cm3/mol}
  critical: {temperature: 375.24999890354485 K, pressure: 5.009983394 MPa, volume: 159.163241404006 cm3/mol}
  liquid_volume: 49.21 cm3/mol
  terms:
    power: |
      n        d  t      l
      1.511    1  0.37   0
      -2.3     1  0.97   0
      -0.457   2  1.14   0
      0.1683   3  0.744  0
      0.04133  4  1      0
      0.62187  2  1.26   1
      -0.0265  7  1      1
      -1.03    1  1.8    2
      -0.285   2  3      2
      -0.476   3  2.25   2
    gaussian: |
      n           d  t    eta   epsilon  beta  gamma
      0.82        1  1    0.96  0.683    2.7   0.9
      -0.3532     1  1.2  1.35  0.892    5.2   0.69
      -0.116      3  5.3  1.26  0.785    3.9   0.67
      -0.0220583  3  1    1.23  1.33     4.7   0.67
      -1.63148    3  4    16.8  0.86     413   1.15
