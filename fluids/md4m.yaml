# Written by tools/generate_library.py.
format: 1
name: MD4M
aliases: [tetradecamethylhexasiloxane]
formula: C14H42O5Si6
cas: 107-52-8
model: pr-twu
molar_mass: 458.99328 g/mol
critical:
  temperature: 653.2 K
  pressure: 0.8285587 MPa
  source: Thol et al., Fluid Phase Equilib. (2019); through CoolProp 8.1.0
acentric_factor: 0.80006
source: CoolProp 8.1.0
valid:
  min_temperature: 214.5 K
  max_temperature: 655 K
  max_pressure: 125 MPa
  source: The range of the reference equation.
ideal_gas:
  power: |
    c  t
    4  0
  einstein: |
    n      theta
    97.16  610
    69.73  2480
    38.43  6400
  source: Thol et al., Fluid Phase Equilib. (2019); through CoolProp 8.1.0
twu:
  pr:
    L: 0.71673015
    M: 0.72869771
    N: 1.7504621
    volume_shift: 13.7309 cm3/mol
    adjustment: [0.00247, -0.01099, 0.0269, -0.05221, 0.06404]
    source: >-
      Fitted to the reference equation from 214.5 to 649.9 K; mean vapour-pressure error 1.4 %. The shift fits its liquid
      from 266.2 to 487.6 K. With the adjustment, the mean error is 0.78 %.
  srk:
    L: 0.56250586
    M: 0.75348333
    N: 2.368954
    volume_shift: 87.4618 cm3/mol
    source: >-
      Fitted to the reference equation from 214.5 to 649.9 K; mean vapour-pressure error 1.9 %. The shift fits its liquid
      from 266.2 to 487.6 K.
groups:
  psrk: {CH3: 14, SI: 1, SIO: 5}
  dortmund: {CH: 5, CH3: 14, C: 6}
  source: >-
    Assigned: psrk by DDBST; dortmund roughly, with the nearest groups that the table has; through thermo 0.6.1
melting_line:
  points: |
    T  p
    214.5  0
  source: The melting point alone, from the reference equation.
quartic:
  compressibility: 0.29595
  a: [3.83656, -0.39947, 0.27698]
  c: [2.21854, -0.5, 0.26956]
  source: 'Our fit to the reference equation, 214.5 to 633.6 K: p 0.36 %, liquid density 2.9 %.'
reference:
  source: Thol et al., Fluid Phase Equilib. (2019); through CoolProp 8.1.0
  gas_constant: 8.3144598 J/mol/K
  reducing: {temperature: 653.2 K, volume: 1754.3859649122808 cm3/mol}
  critical: {temperature: 653.199999427594 K, pressure: 0.8285587151 MPa, volume: 1754.3852685214638 cm3/mol}
  liquid_volume: 464.4 cm3/mol
  terms:
    power: |
      n             d  t      l
      0.053362183   4  1      0
      2.8527871     1  0.3    0
      -3.8108356    1  0.68   0
      -0.95254215   2  0.913  0
      0.44739021    3  0.434  0
      -2.5194015    1  2.33   2
      -1.2945338    3  2.7    2
      0.43538523    2  0.61   1
      -0.92015738   2  2.12   2
      -0.054299195  7  1.121  1
    gaussian: |
      n            d  t     eta    epsilon  beta   gamma
      4.6112643    1  1.13  0.81   0.977    0.526  1.34
      -0.7391977   3  2.55  0.892  0.65     0.72   1.19
      -0.14001997  2  2.59  0.82   1.06     0.056  1.68
      -1.8085327   2  1.07  0.847  0.659    1.3    0.86
      -0.58630821  1  0.7   17.3   0.92     700    1.108
