# Written by tools/generate_library.py.
format: 1
name: R1233zd(E)
aliases: ['trans-1-chloro-3,3,3-trifluoropropene', R1233zd]
formula: C3H2ClF3
cas: 102687-65-0
model: pr-twu
molar_mass: 130.4962 g/mol
critical:
  temperature: 438.86 K
  pressure: 3.582753 MPa
  source: >-
    Akasaka and Lemmon, J. Phys. Chem. Ref. Data 51 (2022) 023101, doi:10.1063/5.0083026; through CoolProp 8.1.0
acentric_factor: 0.304
source: CoolProp 8.1.0
valid:
  min_temperature: 165.75 K
  max_temperature: 450 K
  max_pressure: 100 MPa
  source: The range of the reference equation.
ideal_gas:
  power: |
    c  t
    4  0
  einstein: |
    n       theta
    13.7    761
    7.0974  2870
  source: >-
    Akasaka and Lemmon, J. Phys. Chem. Ref. Data 51 (2022) 023101, doi:10.1063/5.0083026; through CoolProp 8.1.0
twu:
  pr:
    L: 0.27918911
    M: 0.82767443
    N: 2.0286643
    volume_shift: -0.7549 cm3/mol
    source: >-
      Fitted to the reference equation from 165.8 to 436.7 K; mean vapour-pressure error 0.23 %. The shift fits its liquid
      from 179.5 to 326.5 K.
  srk:
    L: 0.26333131
    M: 0.84741642
    N: 2.6181944
    volume_shift: 11.5246 cm3/mol
    source: >-
      Fitted to the reference equation from 165.8 to 436.7 K; mean vapour-pressure error 0.36 %. The shift fits its liquid
      from 179.5 to 326.5 K.
groups:
  psrk: {CF3: 1, CL-(C=C): 1, CH=CH: 1}
  dortmund: {CF3: 1, CL-(C=C): 1, CH=CH: 1}
  source: 'Assigned: psrk, dortmund from the structure; through thermo 0.6.1'
quartic:
  compressibility: 0.29881
  a: [1e-05, 0.18122, 0.29544]
  c: [0.6674, -0.5, 0.605]
  source: 'Our fit to the reference equation, 165.8 to 425.7 K: p 0.18 %, liquid density 4.3 %.'
reference:
  source: >-
    Akasaka and Lemmon, J. Phys. Chem. Ref. Data 51 (2022) 023101, doi:10.1063/5.0083026; through CoolProp 8.1.0
  gas_constant: 8.314462618 J/mol/K
  reducing: {temperature: 438.86 K, volume: 269.97840172786175 cm3/mol}
  critical: {temperature: 438.860000000042 K, pressure: 3.58275289 MPa, volume: 269.978401726092 cm3/mol}
  liquid_volume: 82.71 cm3/mol
  terms:
    power: |
      n                 d  t       l
      0.04394257        4  1       0
      1.062919          1  0.182   0
      -1.2879140374971  1  0.865   0
      -0.8088618920845  2  1.0924  0
      0.2372427         3  0.49    0
      -1.9403           1  1.958   2
      -2.831967         3  2.05    2
      0.373421          2  0.658   1
      -1.515798         2  2.051   2
      -0.02755627       7  0.862   1
    gaussian: |
      n            d  t      eta     epsilon  beta    gamma
      4.24023      1  1.852  1.532   0.8834   0.2912  1.7171
      -0.03152671  2  1.92   0.635   1.386    0.6245  0.63
      -1.366494    3  1.936  1.4056  0.5196   0.669   0.7852
      2.647143     1  1.515  1.451   1.133    0.5798  2.251
      -2.325463    1  2.668  1.395   0.9788   0.4643  1.821
      -0.2541521   1  1.755  2.259   1.166    2.449   2.074
      0.1330834    1  0.526  24.3    0.9244   1061.4  1.0797
      -0.1569217   1  2.98   23.6    0.9372   917.8   1.084
