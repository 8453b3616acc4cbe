# Written by tools/generate_library.py.
format: 1
name: R227ea
aliases: ['1,1,1,2,3,3,3-Heptafluoropropane', FM-200]
formula: C3HF7
cas: 431-89-0
model: pr-twu
molar_mass: 170.02886 g/mol
critical:
  temperature: 374.9001 K
  pressure: 2.925249 MPa
  source: >-
    Lemmon and Span, J. Chem. Eng. Data (2016, submitted), doi:10.1021/acs.jced.5b00684; through CoolProp 8.1.0
acentric_factor: 0.35764
source: CoolProp 8.1.0
valid:
  min_temperature: 146.35 K
  max_temperature: 475 K
  max_pressure: 60 MPa
  source: The range of the reference equation.
ideal_gas:
  power: |
    c  t
    4  0
  einstein: |
    n      theta
    11.43  403
    12.83  1428
  source: >-
    Lemmon and Span, J. Chem. Eng. Data (2016, submitted), doi:10.1021/acs.jced.5b00684; through CoolProp 8.1.0
twu:
  pr:
    L: 0.40987875
    M: 0.8087417
    N: 1.6792213
    volume_shift: -2.9344 cm3/mol
    source: >-
      Fitted to the reference equation from 146.3 to 373 K; mean vapour-pressure error 0.26 %. The shift fits its liquid
      from 150.2 to 280.8 K.
  srk:
    L: 0.3243771
    M: 0.83048883
    N: 2.3862638
    volume_shift: 9.7844 cm3/mol
    source: >-
      Fitted to the reference equation from 146.3 to 373 K; mean vapour-pressure error 0.42 %. The shift fits its liquid
      from 150.2 to 280.8 K.
groups:
  psrk: {CF: 1, CF3: 2}
  source: >-
    Assigned: psrk roughly, with CF, CF2 and CF3 for any carbon that bears fluorine; through thermo 0.6.1
melting_line:
  points: |
    T  p
    146.35  0
  source: The melting point alone, from the reference equation.
quartic:
  compressibility: 0.30507
  a: [0, 0.23293, 0.99166]
  c: [0.53935, -0.5, 0.85546]
  source: 'Our fit to the reference equation, 146.3 to 363.7 K: p 0.16 %, liquid density 4.4 %.'
reference:
  source: >-
    Lemmon and Span, J. Chem. Eng. Data (2016, submitted), doi:10.1021/acs.jced.5b00684; through CoolProp 8.1.0
  gas_constant: 8.3144621 J/mol/K
  reducing: {temperature: 374.9 K, volume: 286.1230329041488 cm3/mol}
  critical: {temperature: 374.9001034452502 K, pressure: 2.925248666 MPa, volume: 286.1249301256462 cm3/mol}
  liquid_volume: 88.71 cm3/mol
  terms:
    power: |
      n           d  t     l
      2.024341    1  0.34  0
      -2.60593    1  0.77  0
      0.4957216   2  0.36  0
      -0.824082   2  0.9   0
      0.06543703  4  1     0
      -1.02461    1  2.82  1
      0.6247065   3  2.1   1
      0.2997521   6  0.9   1
      -0.353917   6  1.13  1
      -1.232043   2  3.8   2
      -0.8824483  3  2.75  2
    gaussian: |
      n             d  t    eta   epsilon  beta  gamma
      0.1349661     1  1.5  0.83  1.13     1.72  0.414
      -0.2662928    2  2.5  2.19  0.71     5.2   1.051
      0.1764733     1  2.5  2.44  1.2      2.31  1.226
      0.01536163    1  5.4  3.65  1.7      1.02  1.7
      -0.004667185  4  4    8.88  0.546    5.63  0.904
      -11.70854     2  1    8.23  0.896    50.9  1.42
      0.9114512     1  3.5  2.01  0.747    1.56  0.926
