# Written by tools/generate_library.py.
format: 1
name: MD2M
aliases: [decamethyltetrasiloxane]
formula: C10H30O3Si4
cas: 141-62-8
model: pr-twu
molar_mass: 310.6854 g/mol
critical:
  temperature: 599.3992 K
  pressure: 1.144009 MPa
  source: >-
    Thol et al., J. Chem. Eng. Data 62 (2017) 2633, doi:10.1021/acs.jced.7b00092; through CoolProp 8.1.0
acentric_factor: 0.63536
source: CoolProp 8.1.0
valid:
  min_temperature: 205.2 K
  max_temperature: 600 K
  max_pressure: 130 MPa
  source: The range of the reference equation.
ideal_gas:
  power: |
    c  t
    4  0
  einstein: |
    n      theta
    28.59  20
    56.42  1180
    50.12  4240
  source: >-
    Thol et al., J. Chem. Eng. Data 62 (2017) 2633, doi:10.1021/acs.jced.7b00092; through CoolProp 8.1.0
twu:
  pr:
    L: 0.44572918
    M: 0.76009453
    N: 2.1128668
    volume_shift: 3.5541 cm3/mol
    adjustment: [0.00384, -0.01308, 0.0284, -0.04647, 0.05106]
    source: >-
      Fitted to the reference equation from 205.2 to 596.4 K; mean vapour-pressure error 1.1 %. The shift fits its liquid
      from 245 to 443.9 K. With the adjustment, the mean error is 0.62 %.
  srk:
    L: 0.39632787
    M: 0.78714591
    N: 2.6977351
    volume_shift: 53.4119 cm3/mol
    source: >-
      Fitted to the reference equation from 205.2 to 596.4 K; mean vapour-pressure error 1.4 %. The shift fits its liquid
      from 245 to 443.9 K.
groups:
  psrk: {CH3: 10, SI: 1, SIO: 3}
  dortmund: {CH: 3, CH3: 10, C: 4}
  source: >-
    Assigned: psrk by DDBST; dortmund roughly, with the nearest groups that the table has; through thermo 0.6.1
melting_line:
  points: |
    T  p
    197.15  0
  source: The melting point alone, from the CRC Handbook, through chemicals 1.5.2.
quartic:
  compressibility: 0.29683
  a: [1.77863, 0.11666, 0.21548]
  c: [0.91463, -0.5, 0.60516]
  source: 'Our fit to the reference equation, 205.2 to 581.4 K: p 0.42 %, liquid density 3.7 %.'
reference:
  source: >-
    Thol et al., J. Chem. Eng. Data 62 (2017) 2633, doi:10.1021/acs.jced.7b00092; through CoolProp 8.1.0
  gas_constant: 8.3144598 J/mol/K
  reducing: {temperature: 599.4 K, volume: 1157.4074074074074 cm3/mol}
  critical: {temperature: 599.3992011721302 K, pressure: 1.144009003 MPa, volume: 1157.4086629887202 cm3/mol}
  liquid_volume: 322.6 cm3/mol
  terms:
    power: |
      n            d  t      l
      0.01458333   4  1      0
      3.227554     1  0.319  0
      -3.503565    1  0.829  0
      -2.017391    2  0.78   0
      0.8606129    3  0.687  0
      -2.196015    1  1.29   2
      -0.9289014   3  3.91   2
      2.02774      2  0.77   1
      -0.9168439   2  3.055  2
      -0.06383507  7  1.013  1
    gaussian: |
      n           d  t      eta    epsilon  beta    gamma
      2.674255    1  1.07   0.982  0.874    0.7323  1.042
      0.04662529  1  1.89   2.7    1.43     0.543   1.1
      -0.3835361  3  1.133  1.347  0.855    1.26    1.146
      -0.4273462  2  0.826  0.864  0.815    0.878   1.085
      -1.148009   2  0.83   1.149  0.491    2.22    0.6844
