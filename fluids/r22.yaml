# Written by tools/generate_library.py.
format: 1
name: R22
aliases: [difluorochloromethane, chlorodifluoromethane]
formula: CHClF2
cas: 75-45-6
model: pr-twu
molar_mass: 86.468 g/mol
critical:
  temperature: 369.295 K
  pressure: 4.99 MPa
  source: >-
    Kamei et al., Int. J. Thermophys. 16 (1995) 1155, doi:10.1007/BF02081283; through CoolProp 8.1.0
acentric_factor: 0.22082
source: CoolProp 8.1.0
valid:
  min_temperature: 115.73 K
  max_temperature: 550 K
  max_pressure: 60 MPa
  source: The range of the reference equation.
ideal_gas:
  power: |
    c               t
    4.00526140446   0
    0.000120662553  1
  einstein: |
    n  theta
    1  4352.3095
    1  1935.1591
    1  1887.67936
    1  1694.88284
    1  1605.67848
    1  1162.53424
    1  857.51288
    1  605.72638
    1  530.90982
  source: >-
    Kamei et al., Int. J. Thermophys. 16 (1995) 1155, doi:10.1007/BF02081283; through CoolProp 8.1.0
twu:
  pr:
    L: 0.36528005
    M: 0.82976598
    N: 1.4581152
    volume_shift: -1.1225 cm3/mol
    source: >-
      Fitted to the reference equation from 115.7 to 367.4 K; mean vapour-pressure error 0.23 %. The shift fits its liquid
      from 149.9 to 273.6 K.
  srk:
    L: 0.3036239
    M: 0.8497846
    N: 2.0589412
    volume_shift: 6.3888 cm3/mol
    source: >-
      Fitted to the reference equation from 115.7 to 367.4 K; mean vapour-pressure error 0.43 %. The shift fits its liquid
      from 149.9 to 273.6 K.
groups:
  psrk: {HCCLF2: 1}
  source: 'Assigned: psrk by DDBST; through thermo 0.6.1'
solid:
  melting_point: {temperature: 115.73 K, pressure: 0.37468 Pa}
  enthalpy_of_fusion: 4120 J/mol
  volume_of_fusion: 5.6 cm3/mol
  bulk_modulus: 2.9 GPa
  grueneisen: 2
  heat_capacity_offset: 40.1 J/mol/K
  valid: {min_temperature: 81.01 K, max_pressure: 20 MPa}
  source: >-
    The melting point is from the reference equation; the enthalpy from the CRC Handbook, through chemicals 1.5.2. Estimated:
    the volume of fusion from the entropy of fusion, the bulk modulus from the energy of sublimation, and the heat capacity
    as the liquid's less half of the entropy of fusion.
quartic:
  compressibility: 0.30288
  a: [0, 0.11886, 0.37044]
  c: [0.64618, -0.5, 0.53565]
  source: 'Our fit to the reference equation, 115.7 to 358.2 K: p 0.23 %, liquid density 4.4 %.'
reference:
  source: >-
    Kamei et al., Int. J. Thermophys. 16 (1995) 1155, doi:10.1007/BF02081283; through CoolProp 8.1.0
  gas_constant: 8.31451 J/mol/K
  reducing: {temperature: 369.295 K, volume: 165.06498608502164 cm3/mol}
  critical: {temperature: 369.2950000080274 K, pressure: 4.99 MPa, volume: 165.06498606493312 cm3/mol}
  liquid_volume: 49.23 cm3/mol
  terms:
    power: |
      n                   d  t     l
      0.0695645445236     1  -1    0
      25.2275419999       1  1.75  0
      -202.351148311      1  2.25  0
      350.063090302       1  2.5   0
      -223.134648863      1  2.75  0
      48.8345904592       1  3     0
      0.0108874958556     1  5.5   0
      0.590315073614      2  1.5   0
      -0.689043767432     2  1.75  0
      0.284224445844      2  3.5   0
      0.125436457897      3  1     0
      -0.0113338666416    3  4.5   0
      -0.063138895917     4  1.5   0
      0.00974021015232    5  0.5   0
      -0.000408406844722  6  4.5   0
      0.00074194877357    7  1     0
      0.000315912525922   7  4     0
      8.76009723338e-06   7  5     0
      -0.000110343340301  8  -0.5  0
      -7.05323356879e-05  8  3.5   0
      0.23585073151       2  5     2
      -0.192640494729     2  7     2
      0.00375218008557    2  12    2
      -4.48926036678e-05  2  15    2
      0.0198120520635     3  3.5   3
      -0.0356958425255    4  3.5   2
      0.0319594161562     4  8     2
      2.60284291078e-06   4  15    2
      -0.00897629021967   4  25    4
      0.0345482791645     6  3     2
      -0.00411831711251   6  9     2
      0.00567428536529    6  19    4
      -0.00563368989908   8  2     2
      0.00191384919423    8  7     2
      -0.00178930036389   8  13    4
