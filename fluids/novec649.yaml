# Written by tools/generate_library.py.
format: 1
name: Novec649
aliases: [Novec1230, FK-5-1-12]
formula: C6F12O
cas: 756-13-8
model: pr-twu
molar_mass: 316.0438 g/mol
critical:
  temperature: 441.81 K
  pressure: 1.869027 MPa
  source: >-
    McLinden et al., J. Chem. Eng. Data 60 (2015) 3646, doi:10.1021/acs.jced.5b00623; through CoolProp 8.1.0
acentric_factor: 0.47102
source: CoolProp 8.1.0
valid:
  min_temperature: 165 K
  max_temperature: 500 K
  max_pressure: 50 MPa
  source: The range of the reference equation.
ideal_gas:
  power: |
    c     t
    30.8  0
  einstein: |
    n     theta
    29.8  1940
  source: >-
    McLinden et al., J. Chem. Eng. Data 60 (2015) 3646, doi:10.1021/acs.jced.5b00623; through CoolProp 8.1.0
twu:
  pr:
    L: 0.35351553
    M: 0.7850547
    N: 2.0791154
    volume_shift: -3.6380 cm3/mol
    source: >-
      Fitted to the reference equation from 165 to 439.6 K; mean vapour-pressure error 0.37 %. The shift fits its liquid
      from 179 to 327.9 K.
  srk:
    L: 0.31993843
    M: 0.8113854
    N: 2.6864717
    volume_shift: 19.3554 cm3/mol
    source: >-
      Fitted to the reference equation from 165 to 439.6 K; mean vapour-pressure error 0.56 %. The shift fits its liquid
      from 179 to 327.9 K.
quartic:
  compressibility: 0.30317
  a: [0, 0.3614, 0.99922]
  c: [0.55436, -0.5, 0.87644]
  source: 'Our fit to the reference equation, 165 to 428.6 K: p 0.19 %, liquid density 4.2 %.'
reference:
  source: >-
    McLinden et al., J. Chem. Eng. Data 60 (2015) 3646, doi:10.1021/acs.jced.5b00623; through CoolProp 8.1.0
  gas_constant: 8.3144621 J/mol/K
  reducing: {temperature: 441.81 K, volume: 520.8333333333334 cm3/mol}
  critical: {temperature: 441.81001489490177 K, pressure: 1.869027112 MPa, volume: 520.8357081581698 cm3/mol}
  liquid_volume: 157.2 cm3/mol
  terms:
    power: |
      n           d  t      l
      0.05623648  4  1      0
      2.973616    1  0.25   0
      -6.12697    1  0.793  0
      3.44024     1  1.16   0
      1.451737    2  0.75   0
      -2.837857   2  1.09   0
      0.2077767   3  0.75   0
      2.168307    2  1.3    1
      -2.124648   1  2.25   2
      -1.296704   2  1.9    2
    gaussian: |
      n            d  t     eta   epsilon  beta  gamma
      -1.010569    1  0.88  0.32  1.16     0.12  1.1
      2.701505     1  1.63  1.32  0.793    0.83  1.04
      0.8167202    2  1.3   1.35  1.13     0.19  1.15
      -1.814579    2  2     1.48  0.527    0.95  0.9
      0.2075389    3  1.15  0.51  1.19     0.1   0.8
      -1.009347    3  1.66  1.3   0.83     0.11  1.2
      -0.04848043  1  1.5   5.15  0.82     65    1.19
