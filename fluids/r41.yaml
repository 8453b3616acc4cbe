# Written by tools/generate_library.py.
format: 1
name: R41
aliases: [fluoromethane, methyl fluoride]
formula: CH3F
cas: 593-53-3
model: pr-twu
molar_mass: 34.03292 g/mol
critical:
  temperature: 317.2791 K
  pressure: 5.906115 MPa
  source: >-
    Lemmon and Span, J. Chem. Eng. Data 51 (2006) 785, doi:10.1021/je050186n; through CoolProp 8.1.0
acentric_factor: 0.2004
source: CoolProp 8.1.0
valid:
  min_temperature: 129.82 K
  max_temperature: 425 K
  max_pressure: 70 MPa
  source: The range of the reference equation.
ideal_gas:
  power: |
    c           t
    4           0
    0.00016937  1
  einstein: |
    n       theta
    5.6936  1841
    2.9351  4232
  source: >-
    Lemmon and Span, J. Chem. Eng. Data 51 (2006) 785, doi:10.1021/je050186n; through CoolProp 8.1.0
twu:
  pr:
    L: 0.20151772
    M: 0.87893168
    N: 2.374519
    volume_shift: 4.6532 cm3/mol
    source: >-
      Fitted to the reference equation from 129.8 to 315.7 K; mean vapour-pressure error 0.32 %. The shift fits its liquid
      from 129.8 to 236.9 K.
  srk:
    L: 0.21302581
    M: 0.88741353
    N: 2.8754997
    volume_shift: 10.1600 cm3/mol
    source: >-
      Fitted to the reference equation from 129.8 to 315.7 K; mean vapour-pressure error 0.39 %. The shift fits its liquid
      from 129.8 to 236.9 K.
groups:
  psrk: {CF: 1}
  source: >-
    Assigned: psrk roughly, with CF, CF2 and CF3 for any carbon that bears fluorine; through thermo 0.6.1
melting_line:
  points: |
    T  p
    129.82  0
  source: The melting point alone, from the reference equation.
quartic:
  compressibility: 0.27386
  a: [0, -0.5, 1]
  c: [0.8446, -0.43814, 0.76222]
  source: 'Our fit to the reference equation, 129.8 to 307.8 K: p 0.27 %, liquid density 4.0 %.'
reference:
  source: >-
    Lemmon and Span, J. Chem. Eng. Data 51 (2006) 785, doi:10.1021/je050186n; through CoolProp 8.1.0
  gas_constant: 8.314472 J/mol/K
  reducing: {temperature: 317.28 K, volume: 107.52688172043011 cm3/mol}
  critical: {temperature: 317.2790638551427 K, pressure: 5.906114695 MPa, volume: 107.5350677909373 cm3/mol}
  liquid_volume: 33.15 cm3/mol
  terms:
    power: |
      n           d  t      l
      0.85316     1  0.25   0
      -2.6366     1  1.25   0
      0.69129     1  1.5    0
      0.054681    3  0.25   0
      0.00012796  7  0.875  0
      -0.37093    1  2.375  1
      0.3392      2  2      1
      -0.0017413  5  2.125  1
      -0.095417   1  3.5    2
      -0.078852   1  6.5    2
      -0.030729   4  4.75   2
      -0.011497   2  12.5   3
