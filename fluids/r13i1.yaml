# Written by tools/generate_library.py.
format: 1
name: R13I1
aliases: [iodotrifluoromethane, trifluoroiodomethane]
formula: CF3I
cas: 2314-97-8
model: pr-twu
molar_mass: 195.9104 g/mol
critical:
  temperature: 396.4397 K
  pressure: 3.952545 MPa
  source: >-
    Lemmon and Span, J. Chem. Eng. Data (2016, submitted), doi:10.1021/acs.jced.5b00684; through CoolProp 8.1.0
acentric_factor: 0.17618
source: CoolProp 8.1.0
valid:
  min_temperature: 120 K
  max_temperature: 420 K
  max_pressure: 50 MPa
  source: The range of the reference equation.
ideal_gas:
  power: |
    c  t
    4  0
  einstein: |
    n       theta
    6.2641  694
  source: >-
    Lemmon and Span, J. Chem. Eng. Data (2016, submitted), doi:10.1021/acs.jced.5b00684; through CoolProp 8.1.0
twu:
  pr:
    L: 0.76723865
    M: 0.95963916
    N: 0.81207519
    volume_shift: -4.5890 cm3/mol
    source: >-
      Fitted to the reference equation from 120 to 394.5 K; mean vapour-pressure error 0.17 %. The shift fits its liquid
      from 161.9 to 296.8 K.
  srk:
    L: 0.461334
    M: 0.88882285
    N: 1.4826128
    volume_shift: 5.7418 cm3/mol
    source: >-
      Fitted to the reference equation from 120 to 394.5 K; mean vapour-pressure error 0.38 %. The shift fits its liquid
      from 161.9 to 296.8 K.
groups:
  psrk: {I: 1, CF3: 1}
  dortmund: {I: 1, CF3: 1}
  source: 'Assigned: psrk, dortmund by DDBST; through thermo 0.6.1'
quartic:
  compressibility: 0.31405
  a: [0, 0.06272, 0.99999]
  c: [0.34784, -0.5, 1.1504]
  source: 'Our fit to the reference equation, 120 to 384.5 K: p 0.15 %, liquid density 4.5 %.'
reference:
  source: >-
    Lemmon and Span, J. Chem. Eng. Data (2016, submitted), doi:10.1021/acs.jced.5b00684; through CoolProp 8.1.0
  gas_constant: 8.3144621 J/mol/K
  reducing: {temperature: 396.44 K, volume: 225.70306504762334 cm3/mol}
  critical: {temperature: 396.43969044596565 K, pressure: 3.952544562 MPa, volume: 225.7032922649765 cm3/mol}
  liquid_volume: 69.74 cm3/mol
  terms:
    power: |
      n           d  t      l
      1.12191     1  0.25   0
      -3.08087    1  1.125  0
      1.11307     1  1.5    0
      -0.184885   2  1.375  0
      0.110971    3  0.25   0
      0.000325    7  0.875  0
      0.333357    2  0.625  1
      -0.0288288  5  1.75   1
      -0.371554   1  3.625  2
      -0.0997985  4  3.625  2
      -0.0333205  3  14.5   3
      0.0207882   4  12     3
