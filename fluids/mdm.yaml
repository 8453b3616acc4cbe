# Written by tools/generate_library.py.
format: 1
name: MDM
aliases: [octamethyltrisiloxane]
formula: C8H24O2Si3
cas: 107-51-7
model: pr-twu
molar_mass: 236.53146 g/mol
critical:
  temperature: 565.3609 K
  pressure: 1.437538 MPa
  source: >-
    Thol et al., J. Chem. Eng. Data 62 (2017) 2633, doi:10.1021/acs.jced.7b00092; through CoolProp 8.1.0
acentric_factor: 0.52807
source: CoolProp 8.1.0
valid:
  min_temperature: 187.2 K
  max_temperature: 575 K
  max_pressure: 130 MPa
  source: The range of the reference equation.
ideal_gas:
  power: |
    c  t
    4  0
  einstein: |
    n       theta
    28.817  19.99999999363
    46.951  1569.999999981
    31.054  4699.999999973
  source: >-
    Thol et al., J. Chem. Eng. Data 62 (2017) 2633, doi:10.1021/acs.jced.7b00092; through CoolProp 8.1.0
twu:
  pr:
    L: 0.71177077
    M: 0.7755174
    N: 1.3741266
    volume_shift: -4.2608 cm3/mol
    adjustment: [0.00448, -0.01004, 0.02026, -0.03399, 0.03889]
    source: >-
      Fitted to the reference equation from 187.2 to 562.5 K; mean vapour-pressure error 0.74 %. The shift fits its liquid
      from 231.7 to 422.6 K. With the adjustment, the mean error is 0.45 %.
  srk:
    L: 0.48736874
    M: 0.78982623
    N: 2.0928157
    volume_shift: 33.8613 cm3/mol
    source: >-
      Fitted to the reference equation from 187.2 to 562.5 K; mean vapour-pressure error 1.1 %. The shift fits its liquid
      from 231.7 to 422.6 K.
groups:
  psrk: {CH3: 8, SI: 1, SIO: 2}
  dortmund: {CH: 2, CH3: 8, C: 3}
  source: >-
    Assigned: psrk by DDBST; dortmund roughly, with the nearest groups that the table has; through thermo 0.6.1
melting_line:
  points: |
    T  p
    187.2  0
  source: The melting point alone, from the reference equation.
quartic:
  compressibility: 0.30421
  a: [2.01431, -0.04371, 0.21694]
  c: [0.87978, -0.5, 0.59876]
  source: 'Our fit to the reference equation, 187.2 to 548.4 K: p 0.31 %, liquid density 3.6 %.'
reference:
  source: >-
    Thol et al., J. Chem. Eng. Data 62 (2017) 2633, doi:10.1021/acs.jced.7b00092; through CoolProp 8.1.0
  gas_constant: 8.3144621 J/mol/K
  reducing: {temperature: 565.3609 K, volume: 881.8342151675485 cm3/mol}
  critical: {temperature: 565.3609009312738 K, pressure: 1.437537776 MPa, volume: 881.843963463315 cm3/mol}
  liquid_volume: 250.8 cm3/mol
  terms:
    power: |
      n            d  t      l
      0.05039724   4  1      0
      1.189992     1  0.188  0
      -2.468723    1  1.03   0
      -0.743856    2  0.7    0
      0.4434056    3  0.464  0
      -1.371359    1  2.105  2
      -1.529621    3  1.376  2
      0.4445898    2  0.8    1
      -1.009921    2  1.8    2
      -0.05903694  7  1.005  1
    gaussian: |
      n           d  t      eta    epsilon  beta   gamma
      3.515188    1  0.7    0.986  0.928    0.966  1.25
      0.08367608  1  0.66   1.715  2.081    0.237  1.438
      1.646856    3  1.138  0.837  0.282    0.954  0.894
      -0.2851917  2  1.56   1.312  1.496    0.861  0.9
      -2.457571   2  1.31   1.191  0.805    0.909  0.899
