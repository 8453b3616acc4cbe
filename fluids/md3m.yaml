# Written by tools/generate_library.py.
format: 1
name: MD3M
aliases: [dodecamethylpentasiloxane]
formula: C12H36O4Si5
cas: 141-63-9
model: pr-twu
molar_mass: 384.839 g/mol
critical:
  temperature: 628 K
  pressure: 0.9539507 MPa
  source: Thol et al., Fluid Phase Equilib. (2019); through CoolProp 8.1.0
acentric_factor: 0.72963
source: CoolProp 8.1.0
valid:
  min_temperature: 192 K
  max_temperature: 673 K
  max_pressure: 125 MPa
  source: The range of the reference equation.
ideal_gas:
  power: |
    c  t
    4  0
  einstein: |
    n        theta
    81.2386  610
    61.191   2500
    51.1798  7500
  source: Thol et al., Fluid Phase Equilib. (2019); through CoolProp 8.1.0
twu:
  pr:
    L: 0.62357198
    M: 0.76115014
    N: 1.8695308
    volume_shift: 10.9239 cm3/mol
    adjustment: [0.00413, -0.01032, 0.02033, -0.03764, 0.04663]
    source: >-
      Fitted to the reference equation from 192 to 624.9 K; mean vapour-pressure error 1.1 %. The shift fits its liquid
      from 258 to 470.8 K. With the adjustment, the mean error is 0.8 %.
  srk:
    L: 0.54657777
    M: 0.78001252
    N: 2.3616403
    volume_shift: 73.2183 cm3/mol
    source: >-
      Fitted to the reference equation from 192 to 624.9 K; mean vapour-pressure error 1.6 %. The shift fits its liquid
      from 258 to 470.8 K.
groups:
  psrk: {CH3: 12, SI: 1, SIO: 4}
  dortmund: {CH: 4, CH3: 12, C: 5}
  source: >-
    Assigned: psrk by DDBST; dortmund roughly, with the nearest groups that the table has; through thermo 0.6.1
melting_line:
  points: |
    T  p
    192  0
  source: The melting point alone, from the reference equation.
quartic:
  compressibility: 0.29538
  a: [1.99977, 0.0719, 0.2386]
  c: [0.92963, -0.5, 0.68575]
  source: 'Our fit to the reference equation, 192 to 609.2 K: p 0.20 %, liquid density 3.2 %.'
reference:
  source: Thol et al., Fluid Phase Equilib. (2019); through CoolProp 8.1.0
  gas_constant: 8.3144598 J/mol/K
  reducing: {temperature: 628.0 K, volume: 1428.5714285714287 cm3/mol}
  critical: {temperature: 628.0000256535702 K, pressure: 0.9539506812 MPa, volume: 1428.5910225251746 cm3/mol}
  liquid_volume: 386.9 cm3/mol
  terms:
    power: |
      n             d  t      l
      0.040674325   4  1      0
      4.4936509     1  0.37   0
      -6.0327468    1  0.718  0
      -1.0842396    2  0.79   0
      0.65985153    3  0.59   0
      -2.3011802    1  2.38   2
      -1.5022099    3  3.14   2
      0.5051725     2  0.62   1
      -2.2363839    2  2.08   2
      -0.071582853  7  1.042  1
    gaussian: |
      n             d  t     eta    epsilon  beta  gamma
      4.7053488     1  0.9   1.043  0.725    0.86  1.357
      -0.774783117  1  0.86  20     0.94     1099  1.097
      -0.68302991   3  2.06  1.08   0.546    0.95  1.03
      0.41657104    2  0.55  0.47   0.68     0.1   1.02
      -1.1441135    2  0.69  1.085  0.495    1.85  0.8
