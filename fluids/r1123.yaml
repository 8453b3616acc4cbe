# Written by tools/generate_library.py.
format: 1
name: R1123
aliases: [trifluoroethylene, HFO1123, trifluoroethene]
formula: C2HF3
cas: 359-11-5
model: pr-twu
molar_mass: 82.02455 g/mol
critical:
  temperature: 331.73 K
  pressure: 4.548777 MPa
  source: >-
    Akasaka et al., International Journal of Refrigeration 119 (2020) 457, doi:10.1016/j.ijrefrig.2020.07.011; through
    CoolProp 8.1.0
acentric_factor: 0.2429
source: CoolProp 8.1.0
valid:
  min_temperature: 195.15 K
  max_temperature: 480 K
  max_pressure: 20 MPa
  source: The range of the reference equation.
ideal_gas:
  power: |
    c  t
    4  0
  einstein: |
    n      theta
    7.203  784
    4.797  2251
  source: >-
    Akasaka et al., International Journal of Refrigeration 119 (2020) 457, doi:10.1016/j.ijrefrig.2020.07.011; through
    CoolProp 8.1.0
twu:
  pr:
    L: 0.078306095
    M: 0.88418177
    N: 4.0860864
    volume_shift: -1.7720 cm3/mol
    source: >-
      Fitted to the reference equation from 195.2 to 330.1 K; mean vapour-pressure error 0.14 %. The shift fits its liquid
      from 195.2 to 247.7 K.
  srk:
    L: 0.11533906
    M: 0.88232842
    N: 4.193725
    volume_shift: 6.2124 cm3/mol
    source: >-
      Fitted to the reference equation from 195.2 to 330.1 K; mean vapour-pressure error 0.17 %. The shift fits its liquid
      from 195.2 to 247.7 K.
groups:
  psrk: {CH=C: 1, CF: 3}
  source: >-
    Assigned: psrk roughly, with CF, CF2 and CF3 for any carbon that bears fluorine; through thermo 0.6.1
melting_line:
  points: |
    T  p
    195.15  0
  source: The melting point alone, from the reference equation.
quartic:
  compressibility: 0.2931
  a: [0, 0.15606, 0.99994]
  c: [0, -0.20942, 0.99993]
  source: 'Our fit to the reference equation, 195.2 to 321.8 K: p 0.18 %, liquid density 4.1 %.'
reference:
  source: >-
    Akasaka et al., International Journal of Refrigeration 119 (2020) 457, doi:10.1016/j.ijrefrig.2020.07.011; through
    CoolProp 8.1.0
  gas_constant: 8.314462618 J/mol/K
  reducing: {temperature: 331.73 K, volume: 162.68098259313487 cm3/mol}
  critical: {temperature: 331.72998477335267 K, pressure: 4.548776685 MPa, volume: 162.67940359267624 cm3/mol}
  liquid_volume: 57.62 cm3/mol
  terms:
    power: |
      n           d  t      l
      0.03549472  4  1      0
      1.930575    1  0.244  0
      -2.198695   1  0.663  0
      -0.8067075  2  1.157  0
      0.2329929   3  0.65   0
      -1.62044    1  2      2
      -1.457021   3  2.12   2
      0.58284441  2  1.115  1
      -0.590613   2  2.286  2
      -0.0209976  7  0.84   1
    gaussian: |
      n            d  t      eta    epsilon  beta   gamma
      0.4400995    1  1.26   14.1   1.0495   502.9  1.0615
      -0.4425344   1  1.187  14.1   1.0496   502.6  1.0616
      2.210698     1  1.29   1.324  0.8585   1.18   1.293
      -0.46059068  1  1.45   1.904  1.145    1.16   1.12
      -0.4125844   1  1.935  1.224  1.3      1.37   1.05
      0.1220793    1  1.04   1.275  1.55     1.85   1.284
      -0.3193233   1  1.92   2.21   0.768    0.72   1.27
