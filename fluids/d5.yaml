# Written by tools/generate_library.py.
format: 1
name: D5
aliases: [decamethylcyclopentasiloxane]
formula: C10H30O5Si5
cas: 541-02-6
model: pr-twu
molar_mass: 370.7697 g/mol
critical:
  temperature: 618.3 K
  pressure: 1.077688 MPa
  source: Thol et al., Fluid Phase Equilib. (2019); through CoolProp 8.1.0
acentric_factor: 0.63094
source: CoolProp 8.1.0
valid:
  min_temperature: 226 K
  max_temperature: 630 K
  max_pressure: 120 MPa
  source: The range of the reference equation.
ideal_gas:
  power: |
    c  t
    4  0
  einstein: |
    n     theta
    51    221
    57.9  1733
    35    4544
  source: Thol et al., Fluid Phase Equilib. (2019); through CoolProp 8.1.0
twu:
  pr:
    L: 0.35109182
    M: 0.72988655
    N: 2.2577955
    volume_shift: 12.3695 cm3/mol
    adjustment: [0.00193, -0.00972, 0.02251, -0.03598, 0.0375]
    source: >-
      Fitted to the reference equation from 226 to 615.2 K; mean vapour-pressure error 0.78 %. The shift fits its liquid
      from 252.4 to 463.5 K. With the adjustment, the mean error is 0.39 %.
  srk:
    L: 0.3119241
    M: 0.7708603
    N: 2.9435884
    volume_shift: 67.1516 cm3/mol
    source: >-
      Fitted to the reference equation from 226 to 615.2 K; mean vapour-pressure error 1.1 %. The shift fits its liquid
      from 252.4 to 463.5 K.
groups:
  psrk: {CH3: 10, SIO: 5}
  dortmund: {CH: 5, CH3: 10, C: 5}
  source: >-
    Assigned: psrk by DDBST; dortmund roughly, with the nearest groups that the table has; through thermo 0.6.1
melting_line:
  points: |
    T  p
    226  0
  source: The melting point alone, from the reference equation.
quartic:
  compressibility: 0.296
  a: [0, 0.24156, 1]
  c: [0.14352, -0.00076, 2]
  source: 'Our fit to the reference equation, 226 to 599.8 K: p 0.15 %, liquid density 4.1 %.'
reference:
  source: Thol et al., Fluid Phase Equilib. (2019); through CoolProp 8.1.0
  gas_constant: 8.3144598 J/mol/K
  reducing: {temperature: 618.3 K, volume: 1234.567901234568 cm3/mol}
  critical: {temperature: 618.2999915047726 K, pressure: 1.077687644 MPa, volume: 1234.477358298206 cm3/mol}
  liquid_volume: 351.8 cm3/mol
  terms:
    power: |
      n           d  t       l
      0.0177345   4  1       0
      4.3133088   1  0.43    0
      -6.1586863  1  0.754   0
      -1.4503945  2  0.84    0
      0.9519342   3  0.72    0
      -2.3848036  1  2.35    2
      -1.4114529  3  2.58    2
      0.7255071   2  0.66    1
      -2.9966803  2  1.71    2
      -0.0902228  7  1.0163  1
    gaussian: |
      n            d  t      eta    epsilon  beta  gamma
      6.3033323    1  1.114  1.046  0.787    0.37  1.626
      -1.0592923   3  1.85   0.993  0.567    0.11  1.05
      0.79365281   2  0.9    0.545  0.685    0.1   1.11
      -1.8982515   2  1.05   1.128  0.577    0.37  1.22
      -0.01351964  1  1.09   13.9   0.936    519   1.083
