# Written by tools/generate_library.py.
format: 1
name: RC318
aliases: [octafluorocyclobutane, perfluorocyclobutane, c-C4F8]
formula: C4F8
cas: 115-25-3
model: pr-twu
molar_mass: 200.0312 g/mol
critical:
  temperature: 388.371 K
  pressure: 2.777531 MPa
  source: Platzer et al., Thermophysical Properties of Refrigerants (1990); through CoolProp 8.1.0
acentric_factor: 0.35535
source: CoolProp 8.1.0
valid:
  min_temperature: 233.35 K
  max_temperature: 623 K
  max_pressure: 60 MPa
  source: The range of the reference equation.
ideal_gas:
  power: |
    c                    t
    2.911028455074       0
    0.06984062483538     1
    -6.093191543939e-05  2
    1.857067747733e-08   3
  source: Platzer et al., Thermophysical Properties of Refrigerants (1990); through CoolProp 8.1.0
twu:
  pr:
    L: 0.1055543
    M: 0.85205419
    N: 3.7648143
    volume_shift: -7.5779 cm3/mol
    source: >-
      Fitted to the reference equation from 233.3 to 386.4 K; mean vapour-pressure error 0.19 %. The shift fits its liquid
      from 233.3 to 290.4 K.
  srk:
    L: 0.1272036
    M: 0.86404435
    N: 4.3882777
    volume_shift: 7.5087 cm3/mol
    source: >-
      Fitted to the reference equation from 233.3 to 386.4 K; mean vapour-pressure error 0.2 %. The shift fits its liquid
      from 233.3 to 290.4 K.
groups:
  psrk: {CF2: 4}
  dortmund: {CF2: 4}
  source: 'Assigned: psrk, dortmund by DDBST; through thermo 0.6.1'
solid:
  melting_point: {temperature: 233.35 K, pressure: 19409.5 Pa}
  enthalpy_of_fusion: 2770 J/mol
  volume_of_fusion: 6.47 cm3/mol
  bulk_modulus: 1.2 GPa
  grueneisen: 2
  heat_capacity_offset: 50.2 J/mol/K
  valid: {min_temperature: 163.3 K, max_pressure: 20 MPa}
  source: >-
    The melting point is from the reference equation; the enthalpy from the CRC Handbook, through chemicals 1.5.2. Estimated:
    the volume of fusion from the entropy of fusion, the bulk modulus from the energy of sublimation, and the heat capacity
    as the liquid's less half of the entropy of fusion.
quartic:
  compressibility: 0.29291
  a: [0, 0.55647, 0.99999]
  c: [0.02289, -0.5, 1.26969]
  source: 'Our fit to the reference equation, 233.3 to 376.7 K: p 0.31 %, liquid density 3.9 %.'
reference:
  source: Platzer et al., Thermophysical Properties of Refrigerants (1990); through CoolProp 8.1.0
  gas_constant: 8.31451 J/mol/K
  reducing: {temperature: 388.38 K, volume: 322.6451741961295 cm3/mol}
  critical: {temperature: 388.3710224426984 K, pressure: 2.777530701 MPa, volume: 322.6300166746585 cm3/mol}
  liquid_volume: 113.4 cm3/mol
  terms:
    power: |
      n                    d  t  l
      1.09415573664603     1  0  0
      -2.68265247887176    1  1  0
      1.73403070801418     1  2  0
      -1.63611253452478    1  3  0
      0.304834511239559    1  4  0
      0.102771559991302    2  0  0
      -0.023236791408773   2  1  0
      0.166151971110653    2  2  0
      -0.0250103944487447  3  0  0
      0.0935681090149423   3  1  0
      0.043192919662493    4  0  0
      -0.133439867188959   4  1  0
      0.025541668325497    5  1  0
      -1.04729119771286    0  3  0
      1.38034128674154     0  4  0
      -0.333625770182218   0  5  0
    exponential: |
      n                   d  t  g        l
      -0.510485822124397  2  3  0.99944  2
      1.81840742529488    2  4  0.99944  2
      -1.38530904967474   2  5  0.99944  2
      1.04729119771286    0  3  0.99944  2
      -1.38034128674154   0  4  0.99944  2
      0.333625770182218   0  5  0.99944  2
