# Written by tools/generate_library.py.
format: 1
name: oxygen
aliases: [R732, LOX]
formula: O2
cas: 7782-44-7
model: pr-twu
molar_mass: 31.9988 g/mol
critical:
  temperature: 154.5994 K
  pressure: 5.046411 MPa
  source: >-
    Schmidt and Wagner, Fluid Phase Equilib. 19 (1985) 175, doi:10.1016/0378-3812(85)87016-3; Stewart et al., J. Phys.
    Chem. Ref. Data 20 (1991) 917, doi:10.1063/1.555897; through CoolProp 8.1.0
acentric_factor: 0.0222
source: CoolProp 8.1.0
valid:
  min_temperature: 54.361 K
  max_temperature: 2000 K
  max_pressure: 80 MPa
  source: The range of the reference equation.
ideal_gas:
  power: |
    c           t
    3.51808732  0
  einstein: |
    n              theta
    1.02323928     2246.3244
    0.784357918    11259.9763
    0.00337183363  1201.26209
    -0.0170864084  69.0089445
    0.0463751562   5328.05445
  source: >-
    Schmidt and Wagner, Fluid Phase Equilib. 19 (1985) 175, doi:10.1016/0378-3812(85)87016-3; Stewart et al., J. Phys.
    Chem. Ref. Data 20 (1991) 917, doi:10.1063/1.555897; through CoolProp 8.1.0
twu:
  pr:
    L: 0.19820698
    M: 0.88304382
    N: 1.4158939
    volume_shift: -3.0972 cm3/mol
    source: >-
      Fitted to the reference equation from 54.36 to 153.8 K; mean vapour-pressure error 0.2 %. The shift fits its liquid
      from 62.79 to 115.1 K.
  srk:
    L: 0.17271392
    M: 0.90092596
    N: 2.1435609
    volume_shift: 0.1585 cm3/mol
    source: >-
      Fitted to the reference equation from 54.36 to 153.8 K; mean vapour-pressure error 0.28 %. The shift fits its liquid
      from 62.79 to 115.1 K.
groups:
  psrk: {O2: 1}
  vtpr: {O2: 1}
  eppr78: {O2: 1}
  source: 'Assigned: psrk, vtpr by DDBST; eppr78 from the structure; through thermo 0.6.1'
solid:
  melting_point: {temperature: 54.361 K, pressure: 146.278 Pa}
  enthalpy_of_fusion: 440 J/mol
  volume_of_fusion: 0.93072 cm3/mol
  lattice_modes: 5
  bulk_modulus: 2.416 GPa
  grueneisen: 2.235
  hugoniot_slope: 1.804
  heat_capacity_offset: 5.149 J/mol/K
  valid: {min_temperature: 38.05 K, max_pressure: 79.85 MPa}
  source: >-
    The melting point is the triple point of the reference equation; the enthalpy is from the CRC Handbook, through chemicals
    1.5.2. The volume is derived from the starting slope of the melting line of Younglove, Thermophysical properties of
    fluids. I. Argon, ethylene, parahydrogen, nitrogen, nitrogen trifluoride, and oxygen (1982) (through CoolProp 8.1.0).
    K, G, s and the heat capacity offset are fitted to that line, and held near: the values of a usual solid. With pr-twu,
    melting temperatures lie within 0.57 % of the line to 79.9 MPa. The transitions are from the literature (model-recalled,
    not checked).
  with_reference:
    bulk_modulus: 2.169 GPa
    grueneisen: 1.753
    hugoniot_slope: 1.814
    heat_capacity_offset: 8.741 J/mol/K
    valid: {min_temperature: 38.05 K, max_pressure: 79.85 MPa}
    source: 'Fitted likewise with the reference equation: within 0.059 % to 79.9 MPa.'
  transitions:
    - {temperature: 43.8 K, enthalpy: 743 J/mol}
    - {temperature: 23.9 K, enthalpy: 94 J/mol}
melting_line:
  points: |
    T       p
    54.361  0
    58.499  37046000
    63.092  80578000
  source: >-
    Points on the line of Younglove, Thermophysical properties of fluids. I. Argon, ethylene, parahydrogen, nitrogen,
    nitrogen trifluoride, and oxygen (1982) (through CoolProp 8.1.0).
quartic:
  compressibility: 0.3207
  a: [0.1663, -0.03917, 0.88921]
  c: [0, -0.5, 1]
  source: 'Our fit to the reference equation, 54.36 to 150 K: p 0.19 %, liquid density 5.1 %.'
reference:
  source: >-
    Schmidt and Wagner, Fluid Phase Equilib. 19 (1985) 175, doi:10.1016/0378-3812(85)87016-3; Stewart et al., J. Phys.
    Chem. Ref. Data 20 (1991) 917, doi:10.1063/1.555897; through CoolProp 8.1.0
  gas_constant: 8.31434 J/mol/K
  reducing: {temperature: 154.581 K, volume: 73.36757153338225 cm3/mol}
  critical: {temperature: 154.59938983528554 K, pressure: 5.046410521 MPa, volume: 74.95021794079308 cm3/mol}
  liquid_volume: 24.01 cm3/mol
  terms:
    power: |
      n                 d   t     l
      0.3983768749      1   0     0
      -1.846157454      1   1.5   0
      0.4183473197      1   2.5   0
      0.02370620711     2   -0.5  0
      0.09771730573     2   1.5   0
      0.03017891294     2   2     0
      0.02273353212     3   0     0
      0.01357254086     3   1     0
      -0.04052698943    3   2.5   0
      0.0005454628515   6   0     0
      0.0005113182277   7   2     0
      2.953466883e-07   7   5     0
      -8.687645072e-05  8   2     0
      -0.2127082589     1   5     2
      0.08735941958     1   6     2
      0.127550919       2   3.5   2
      -0.09067701064    2   5.5   2
      -0.03540084206    3   3     2
      -0.03623278059    3   7     2
      0.0132769929      5   6     2
      -0.0003254111865  6   8.5   2
      -0.008313582932   7   4     2
      0.002124570559    8   6.5   2
      -0.0008325206232  10  5.5   2
      -2.626173276e-05  2   22    4
      0.002599581482    3   11    4
      0.009984649663    3   18    4
      0.002199923153    4   11    4
      -0.02591350486    4   23    4
      -0.1259630848     5   17    4
      0.1478355637      5   18    4
      -0.01011251078    5   23    4
