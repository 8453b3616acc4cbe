# Written by tools/generate_library.py.
format: 1
name: hydrogen chloride
formula: HCl
cas: 7647-01-0
model: pr-twu
molar_mass: 36.4609 g/mol
critical:
  temperature: 324.68 K
  pressure: 8.313509 MPa
  source: >-
    Thol et al., J. Chem. Eng. Data 63 (2018) 2533, doi:10.1021/acs.jced.7b01031; through CoolProp 8.1.0
acentric_factor: 0.12965
source: CoolProp 8.1.0
valid:
  min_temperature: 159.07 K
  max_temperature: 670 K
  max_pressure: 680 MPa
  source: The range of the reference equation.
ideal_gas:
  power: |
    c    t
    3.5  0
  einstein: |
    n          theta
    0.0033327  300
    0.935243   4000
    0.209996   6300
  source: >-
    Thol et al., J. Chem. Eng. Data 63 (2018) 2533, doi:10.1021/acs.jced.7b01031; through CoolProp 8.1.0
twu:
  pr:
    L: 0.12232298
    M: 0.8979321
    N: 2.869533
    volume_shift: 0.3089 cm3/mol
    source: >-
      Fitted to the reference equation from 159.1 to 323.1 K; mean vapour-pressure error 0.2 %. The shift fits its liquid
      from 159.1 to 242.5 K.
  srk:
    L: 0.15036257
    M: 0.90191994
    N: 3.2501365
    volume_shift: 4.5048 cm3/mol
    source: >-
      Fitted to the reference equation from 159.1 to 323.1 K; mean vapour-pressure error 0.23 %. The shift fits its liquid
      from 159.1 to 242.5 K.
groups:
  psrk: {HCL: 1}
  vtpr: {HCl: 1}
  source: 'Assigned: psrk, vtpr by DDBST; through thermo 0.6.1'
solid:
  melting_point: {temperature: 159.07 K, pressure: 13789.9 Pa}
  enthalpy_of_fusion: 2000 J/mol
  volume_of_fusion: 1.66 cm3/mol
  bulk_modulus: 3.2 GPa
  grueneisen: 1.8
  heat_capacity_offset: 15.8 J/mol/K
  valid: {min_temperature: 111.3 K, max_pressure: 20 MPa}
  source: >-
    The melting point is from the reference equation; the enthalpy from the CRC Handbook, through chemicals 1.5.2. Estimated:
    the volume of fusion from the entropy of fusion, the bulk modulus from the energy of sublimation, and the heat capacity
    as the liquid's less half of the entropy of fusion. The transitions are from the literature (model-recalled, not checked).
  transitions:
    - {temperature: 98.4 K, enthalpy: 1190 J/mol}
quartic:
  compressibility: 0.28893
  a: [0, -0.07592, 0.5267]
  c: [1.20977, -0.5, 0.28682]
  source: 'Our fit to the reference equation, 159.1 to 314.9 K: p 0.22 %, liquid density 4.4 %.'
reference:
  source: >-
    Thol et al., J. Chem. Eng. Data 63 (2018) 2533, doi:10.1021/acs.jced.7b01031; through CoolProp 8.1.0
  gas_constant: 8.3144598 J/mol/K
  reducing: {temperature: 324.68 K, volume: 84.24599831508003 cm3/mol}
  critical: {temperature: 324.68001279345276 K, pressure: 8.313508923 MPa, volume: 84.24599540320693 cm3/mol}
  liquid_volume: 28.49 cm3/mol
  terms:
    power: |
      n             d  t      l
      0.01952802    4  1      0
      1.926809      1  0.553  0
      -2.835744     1  1.037  0
      -0.2276121    2  0.817  0
      0.08843713    3  0.378  0
      -2.433471     1  1.523  2
      -0.2636625    3  2.656  2
      0.6307008     2  1.338  1
      -0.6382638    2  2.828  2
      -0.006851438  7  0.75   1
    gaussian: |
      n             d  t      eta    epsilon  beta  gamma
      7.363661      1  0.644  1.141  0.855    0.95  1.56
      -1.262993     1  2.892  1.162  0.91     0.92  1.14
      -0.006539739  3  0.76   34.6   0.942    1550  1.06
      -0.8752692    2  1.323  1.175  0.702    1.2   0.94
      -3.224835     2  0.693  0.99   0.487    0.89  1.25
