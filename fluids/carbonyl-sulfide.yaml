# Written by tools/generate_library.py.
format: 1
name: carbonyl sulfide
formula: COS
cas: 463-58-1
model: pr-twu
molar_mass: 60.0751 g/mol
critical:
  temperature: 378.7703 K
  pressure: 6.3688 MPa
  source: >-
    Lemmon and Span, J. Chem. Eng. Data 51 (2006) 785, doi:10.1021/je050186n; through CoolProp 8.1.0
acentric_factor: 0.0978
source: CoolProp 8.1.0
valid:
  min_temperature: 134.3 K
  max_temperature: 650 K
  max_pressure: 50 MPa
  source: The range of the reference equation.
ideal_gas:
  power: |
    c    t
    3.5  0
  einstein: |
    n        theta
    2.1651   768
    0.93456  1363
    1.0623   3175
    0.34269  12829
  source: >-
    Lemmon and Span, J. Chem. Eng. Data 51 (2006) 785, doi:10.1021/je050186n; through CoolProp 8.1.0
twu:
  pr:
    L: 0.18147126
    M: 0.85497562
    N: 1.7336226
    volume_shift: -3.2677 cm3/mol
    source: >-
      Fitted to the reference equation from 134.3 to 376.9 K; mean vapour-pressure error 0.28 %. The shift fits its liquid
      from 154.9 to 282.3 K.
  srk:
    L: 0.1740057
    M: 0.87877353
    N: 2.4167757
    volume_shift: 2.9466 cm3/mol
    source: >-
      Fitted to the reference equation from 134.3 to 376.9 K; mean vapour-pressure error 0.38 %. The shift fits its liquid
      from 154.9 to 282.3 K.
groups:
  psrk: {COS: 1}
  eppr78: {COS: 1}
  source: 'Assigned: psrk by DDBST; eppr78 from the structure; through thermo 0.6.1'
solid:
  melting_point: {temperature: 134.3 K, pressure: 63.7646 Pa}
  enthalpy_of_fusion: 4730 J/mol
  volume_of_fusion: 4.83 cm3/mol
  bulk_modulus: 3 GPa
  grueneisen: 2
  heat_capacity_offset: 18.3 J/mol/K
  valid: {min_temperature: 94.01 K, max_pressure: 20 MPa}
  source: >-
    The melting point is from the reference equation; the enthalpy from the CRC Handbook, through chemicals 1.5.2. Estimated:
    the volume of fusion from the entropy of fusion, the bulk modulus from the energy of sublimation, and the heat capacity
    as the liquid's less half of the entropy of fusion.
quartic:
  compressibility: 0.31017
  a: [0, 0.1051, 0.99983]
  c: [0.22098, -0.5, 0.71276]
  source: 'Our fit to the reference equation, 134.3 to 367.4 K: p 0.27 %, liquid density 4.7 %.'
reference:
  source: >-
    Lemmon and Span, J. Chem. Eng. Data 51 (2006) 785, doi:10.1021/je050186n; through CoolProp 8.1.0
  gas_constant: 8.314472 J/mol/K
  reducing: {temperature: 378.77 K, volume: 134.9527665317139 cm3/mol}
  critical: {temperature: 378.7702697057428 K, pressure: 6.36879994 MPa, volume: 134.9555210165701 cm3/mol}
  liquid_volume: 43.52 cm3/mol
  terms:
    power: |
      n           d  t      l
      0.94374     1  0.25   0
      -2.5348     1  1.125  0
      0.59058     1  1.5    0
      -0.021488   2  1.375  0
      0.082083    3  0.25   0
      0.00024689  7  0.875  0
      0.21226     2  0.625  1
      -0.041251   5  1.75   1
      -0.22333    1  3.625  2
      -0.050828   4  3.625  2
      -0.028333   3  14.5   3
      0.016983    4  12     3
