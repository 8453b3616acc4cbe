# Written by tools/generate_library.py.
format: 1
name: n-butane
aliases: [butane, R600, NC4H10, C4, nC4]
formula: C4H10
cas: 106-97-8
model: pr-twu
molar_mass: 58.1222 g/mol
critical:
  temperature: 425.125 K
  pressure: 3.796 MPa
  source: >-
    Buecker and Wagner, J. Phys. Chem. Ref. Data 35 (2006) 929, doi:10.1063/1.1901687; through CoolProp 8.1.0
acentric_factor: 0.20081
source: CoolProp 8.1.0
valid:
  min_temperature: 134.895 K
  max_temperature: 575 K
  max_pressure: 69 MPa
  source: The range of the reference equation.
ideal_gas:
  power: |
    c           t
    4.24680487  0
  einstein: |
    n           theta
    5.54913289  329.4040441806
    11.4648996  1420.173659919
    7.59987584  2113.089379937
    9.66033239  4240.857299872
  source: >-
    Buecker and Wagner, J. Phys. Chem. Ref. Data 35 (2006) 929, doi:10.1063/1.1901687; through CoolProp 8.1.0
twu:
  pr:
    L: 0.36243808
    M: 0.84311416
    N: 1.4422764
    volume_shift: -4.3408 cm3/mol
    source: >-
      Fitted to the reference equation from 134.9 to 423 K; mean vapour-pressure error 0.33 %. The shift fits its liquid
      from 174 to 315.6 K.
  srk:
    L: 0.30633244
    M: 0.8592857
    N: 2.0189209
    volume_shift: 7.0971 cm3/mol
    source: >-
      Fitted to the reference equation from 134.9 to 423 K; mean vapour-pressure error 0.5 %. The shift fits its liquid
      from 174 to 315.6 K.
groups:
  psrk: {CH3: 2, CH2: 2}
  vtpr: {CH3: 2, CH2: 2}
  dortmund: {CH3: 2, CH2: 2}
  eppr78: {CH3: 2, CH2: 2}
  source: 'Assigned: psrk, vtpr, dortmund by DDBST; eppr78 from the structure; through thermo 0.6.1'
solid:
  melting_point: {temperature: 134.895 K, pressure: 0.665659 Pa}
  enthalpy_of_fusion: 4660 J/mol
  volume_of_fusion: 5.7916 cm3/mol
  lattice_modes: 6
  bulk_modulus: 3.767 GPa
  grueneisen: 2.053
  hugoniot_slope: 1.804
  heat_capacity_offset: 22.04 J/mol/K
  valid: {min_temperature: 94.43 K, max_pressure: 12 MPa}
  source: >-
    The melting point is the triple point of the reference equation; the enthalpy is from the CRC Handbook, through chemicals
    1.5.2. The volume is derived from the starting slope of the melting line of Buecker and Wagner, J. Phys. Chem. Ref.
    Data 35 (2006) 929, doi:10.1063/1.1901687 (through CoolProp 8.1.0). K, G, s and the heat capacity offset are fitted
    to that line, and held near: the values of a usual solid. With pr-twu, melting temperatures lie within 0.72 % of the
    line to 100 MPa. The transitions are from the literature (model-recalled, not checked).
  with_reference:
    bulk_modulus: 4.76 GPa
    grueneisen: 2.36
    hugoniot_slope: 1.843
    heat_capacity_offset: 19.18 J/mol/K
    valid: {min_temperature: 94.43 K, max_pressure: 12 MPa}
    source: 'Fitted likewise with the reference equation: within 0.03 % to 194 MPa.'
  transitions:
    - {temperature: 107.55 K, enthalpy: 2070 J/mol}
melting_line:
  points: |
    T        p
    134.895  0
    148.53   86289000
    163.87   195560000
  source: >-
    Points on the line of Buecker and Wagner, J. Phys. Chem. Ref. Data 35 (2006) 929, doi:10.1063/1.1901687 (through CoolProp
    8.1.0).
quartic:
  compressibility: 0.30862
  a: [0, 0.14509, 1]
  c: [0.32674, -0.5, 0.9514]
  source: 'Our fit to the reference equation, 134.9 to 412.4 K: p 0.22 %, liquid density 4.7 %.'
reference:
  source: >-
    Buecker and Wagner, J. Phys. Chem. Ref. Data 35 (2006) 929, doi:10.1063/1.1901687; through CoolProp 8.1.0
  gas_constant: 8.314472 J/mol/K
  reducing: {temperature: 425.125 K, volume: 254.92192982456137 cm3/mol}
  critical: {temperature: 425.125000000008 K, pressure: 3.796000017 MPa, volume: 254.9219298245188 cm3/mol}
  liquid_volume: 77.5 cm3/mol
  terms:
    power: |
      n                    d   t     l
      2.5536998241635      1   0.5   0
      -4.4585951806696     1   1     0
      0.82425886369063     1   1.5   0
      0.11215007011442     2   0     0
      -0.035910933680333   3   0.5   0
      0.016790508518103    4   0.5   0
      0.032734072508724    4   0.75  0
      0.95571232982005     1   2     1
      -1.0003385753419     1   2.5   1
      0.085581548803855    2   2.5   1
      -0.025147918369616   7   1.5   1
      -0.0015202958578918  8   1     1
      0.004706068232642    8   1.5   1
      -0.097845414174006   1   4     2
      -0.04831790415876    2   7     2
      0.17841271865468     3   3     2
      0.018173836739334    3   7     2
      -0.11399068074953    4   3     2
      0.019329896666669    5   1     2
      0.001157587740101    5   6     2
      0.00015253808698116  10  0     2
      -0.043688558458471   2   6     3
      -0.0082403190629989  6   13    3
    gaussian: |
      n                   d  t  eta  epsilon  beta  gamma
      -0.028390056949441  1  2  10   0.85     150   1.16
      0.0014904666224681  2  0  10   1        200   1.13
