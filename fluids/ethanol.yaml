# Written by tools/generate_library.py.
format: 1
name: ethanol
aliases: [ethyl alcohol, EtOH, C2H5OH, grain alcohol]
formula: C2H6O
cas: 64-17-5
model: pr-twu
molar_mass: 46.06844 g/mol
critical:
  temperature: 514.7093 K
  pressure: 6.267915 MPa
  source: >-
    Schroeder et al., J. Phys. Chem. Ref. Data 43 (2014) 043102, doi:10.1063/1.4895394; through CoolProp 8.1.0
acentric_factor: 0.644
source: CoolProp 8.1.0
valid:
  min_temperature: 159 K
  max_temperature: 650 K
  max_pressure: 280 MPa
  source: The range of the reference equation.
ideal_gas:
  power: |
    c        t
    4.43069  0
  einstein: |
    n        theta
    2.14326  420.40020141
    5.09206  1333.9996425
    6.60138  1957.9980168
    5.70777  4420.0000656
  source: >-
    Schroeder et al., J. Phys. Chem. Ref. Data 43 (2014) 043102, doi:10.1063/1.4895394; through CoolProp 8.1.0
twu:
  pr:
    L: 1.1081494
    M: 0.99481107
    N: 1.1736528
    volume_shift: 2.9733 cm3/mol
    adjustment: [-0.0059, 0.00856, -0.01576, 0.04017, -0.07224]
    source: >-
      Fitted to the reference equation from 159 to 512.1 K; mean vapour-pressure error 1.3 %. The shift fits its liquid
      from 206.9 to 380.5 K. With the adjustment, the mean error is 0.33 %.
  srk:
    L: 1.1138813
    M: 0.98392073
    N: 1.3107207
    volume_shift: 10.7937 cm3/mol
    source: >-
      Fitted to the reference equation from 159 to 512.1 K; mean vapour-pressure error 0.98 %. The shift fits its liquid
      from 206.9 to 380.5 K.
groups:
  psrk: {CH3: 1, CH2: 1, OH: 1}
  vtpr: {CH3: 1, CH2: 1, OH(P): 1}
  dortmund: {CH3: 1, CH2: 1, OH(P): 1}
  source: 'Assigned: psrk, vtpr, dortmund by DDBST; through thermo 0.6.1'
solid:
  melting_point: {temperature: 159 K, pressure: 0.000718479 Pa}
  enthalpy_of_fusion: 4931 J/mol
  volume_of_fusion: 4.253 cm3/mol
  lattice_modes: 6
  bulk_modulus: 3.972 GPa
  grueneisen: 2.061
  hugoniot_slope: 1.802
  heat_capacity_offset: 9.258 J/mol/K
  valid: {min_temperature: 111.3 K, max_pressure: 100 MPa}
  source: >-
    The melting point is the triple point of the reference equation; the enthalpy is from the CRC Handbook, through chemicals
    1.5.2. The volume is derived from the starting slope of the melting line of Sun et al., Ber. Bunsenges. Phys. Chem.
    92 (1988) 652, doi:10.1002/bbpc.198800153 (through CoolProp 8.1.0). K, G, s and the heat capacity offset are fitted
    to that line, and held near: the values of a usual solid; the solid's cp of ChemSep 8.32. With pr-twu, melting temperatures
    lie within 1.4 % of the line to 100 MPa.
  with_reference:
    bulk_modulus: 4.207 GPa
    grueneisen: 2.04
    hugoniot_slope: 1.877
    heat_capacity_offset: 9.551 J/mol/K
    valid: {min_temperature: 111.3 K, max_pressure: 267.4 MPa}
    source: 'Fitted likewise with the reference equation: within 0.47 % to 267 MPa.'
melting_line:
  points: |
    T       p
    159     0
    158.92  4057300
    168.68  79225000
    178.62  163610000
    196.7   337860000
    216.03  555740000
    227.24  697710000
    238.42  851390000
    262.97  1232200000
    289.19  1708900000
    317.22  2303500000
    346.29  3018000000
    379.17  3954100000
    412.1   5035400000
    450.88  6504100000
    489.02  8165600000
    533.63  10398000000
    579.78  13055000000
    630.32  16390000000
    678.41  20000000000
  source: >-
    Points on the line of Sun et al., Ber. Bunsenges. Phys. Chem. 92 (1988) 652, doi:10.1002/bbpc.198800153 (through CoolProp
    8.1.0).
quartic:
  compressibility: 0.2991
  a: [0, -0.17036, 1.00002]
  c: [0.53959, -0.25159, 2]
  source: 'Our fit to the reference equation, 159 to 499.3 K: p 1.46 %, liquid density 4.7 %.'
reference:
  source: >-
    Schroeder et al., J. Phys. Chem. Ref. Data 43 (2014) 043102, doi:10.1063/1.4895394; through CoolProp 8.1.0
  gas_constant: 8.314472 J/mol/K
  reducing: {temperature: 514.71 K, volume: 168.63406408094434 cm3/mol}
  critical: {temperature: 514.7092848812961 K, pressure: 6.267914583 MPa, volume: 168.6145483266295 cm3/mol}
  liquid_volume: 49.67 cm3/mol
  terms:
    power: |
      n              d  t      l
      0.058200796    4  1      0
      0.94391227     1  1.04   0
      -0.80941908    1  2.72   0
      0.55359038     2  1.174  0
      -1.4269032     2  1.329  0
      0.13448717     3  0.195  0
      0.42671978     1  2.43   1
      -1.1700261     1  1.274  1
      -0.92405872    1  4.16   2
      0.34891808     3  3.3    1
      -0.9132772     3  4.177  2
      0.022629481    2  2.5    1
      -0.15513423    2  0.81   2
      0.21055146     6  2.02   1
      -0.2199769     6  1.606  1
      -0.0065857238  8  0.86   1
    gaussian: |
      n              d  t     eta    epsilon  beta    gamma
      0.75564749     1  2.5   1.075  0.779    1.207   1.194
      0.1069411      1  3.72  0.463  0.805    0.0895  1.986
      -0.069533844   2  1.19  0.876  1.869    0.581   1.583
      -0.24947395    3  3.25  1.108  0.694    0.947   0.756
      0.027177891    3  3     0.741  1.312    2.356   0.495
      -0.0009053953  2  2     4.032  2.054    27.01   1.002
      -0.12310953    2  2     2.453  0.441    4.542   1.077
      -0.08977971    2  1     2.3    0.793    1.287   1.493
      -0.39512601    1  1     3.143  0.313    3.09    1.542
