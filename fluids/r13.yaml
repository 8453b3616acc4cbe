# Written by tools/generate_library.py.
format: 1
name: R13
aliases: [chlorotrifluoromethane]
formula: CClF3
cas: 75-72-9
model: reference
molar_mass: 104.459 g/mol
critical:
  temperature: 303.0499 K
  pressure: 3.973109 MPa
  source: Platzer et al., Thermophysical Properties of Refrigerants (1990); through CoolProp 8.1.0
acentric_factor: 0.17459
source: CoolProp 8.1.0
valid:
  min_temperature: 98.15 K
  max_temperature: 450 K
  max_pressure: 50 MPa
  source: The range of the reference equation.
ideal_gas:
  power: |
    c               t
    2.4766458       0
    0.018074269     1
    2.1945535e-05   2
    -8.5810657e-08  3
    6.3199171e-11   4
  source: Platzer et al., Thermophysical Properties of Refrigerants (1990); through CoolProp 8.1.0
twu:
  pr:
    L: 0.103581
    M: 0.87632018
    N: 2.9997075
    volume_shift: -5.7979 cm3/mol
    adjustment: [0.0073, -0.02053, 0.02569, -0.02134, 0.0097]
    source: >-
      Fitted to the reference equation from 98.15 to 301.5 K; mean vapour-pressure error 2.2 %. The shift fits its liquid
      from 122.3 to 225.7 K. With the adjustment, the mean error is 2.2 %.
  srk:
    L: 0.13436056
    M: 0.88357587
    N: 3.3952456
    volume_shift: 2.0304 cm3/mol
    source: >-
      Fitted to the reference equation from 98.15 to 301.5 K; mean vapour-pressure error 2 %. The shift fits its liquid
      from 122.3 to 225.7 K.
groups:
  psrk: {CCLF3: 1}
  source: 'Assigned: psrk by DDBST; through thermo 0.6.1'
melting_line:
  points: |
    T  p
    92  0
  source: The melting point alone, from the reference equation.
quartic:
  compressibility: 0.3032
  a: [0.02656, 0.27496, 2]
  c: [0, -0.5, 0.99961]
  source: 'Our fit to the reference equation, 98.15 to 294 K: p 2.43 %, liquid density 5.8 %.'
reference:
  source: Platzer et al., Thermophysical Properties of Refrigerants (1990); through CoolProp 8.1.0
  gas_constant: 8.31451 J/mol/K
  reducing: {temperature: 301.88 K, volume: 179.50163166983188 cm3/mol}
  critical: {temperature: 303.04990563421336 K, pressure: 3.973109045 MPa, volume: 181.28885663114798 cm3/mol}
  liquid_volume: 55.37 cm3/mol
  terms:
    power: |
      n                 d  t  l
      0.761143010172    1  0  0
      -1.94465098795    1  1  0
      0.940938700406    1  2  0
      -1.08107050239    1  3  0
      0.117501564976    1  4  0
      0.228305167217    2  0  0
      -0.403338888789   2  1  0
      0.37558571342     2  2  0
      -0.0617543677315  3  0  0
      0.170326226881    3  1  0
      0.0536612457231   4  0  0
      -0.151603010301   4  1  0
      0.0252033265074   5  1  0
      -0.62834655992    0  3  0
      0.792797111341    0  4  0
      -0.134038992692   0  5  0
    exponential: |
      n                 d  t  g           l
      -0.0399863840975  2  3  0.98230055  2
      0.436410910529    2  4  0.98230055  2
      -0.448724904991   2  5  0.98230055  2
      0.62834655992     0  3  0.98230055  2
      -0.792797111341   0  4  0.98230055  2
      0.134038992692    0  5  0.98230055  2
