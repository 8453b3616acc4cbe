# Written by tools/generate_library.py.
format: 1
name: methanol
aliases: [methyl alcohol, MeOH, CH3OH, wood alcohol]
formula: CH4O
cas: 67-56-1
model: pr-twu
molar_mass: 32.04216 g/mol
critical:
  temperature: 513.3795 K
  pressure: 8.215853 MPa
  source: >-
    Reuck and Craven, Methanol: International Thermodynamic Tables of the Fluid State - 12 (1993); through CoolProp 8.1.0
acentric_factor: 0.56494
source: CoolProp 8.1.0
valid:
  min_temperature: 175.61 K
  max_temperature: 620 K
  max_pressure: 800 MPa
  source: The range of the reference equation.
ideal_gas:
  power: |
    c          t
    3.9007912  0
  einstein: |
    n           theta
    10.992677   2115.01542
    18.33683    1676.18569
    -16.366004  1935.16717
    -6.2332348  1504.97016
    2.8035363   4222.83691
    1.0778099   5296.17127
    0.96965697  273.36934
  source: >-
    Reuck and Craven, Methanol: International Thermodynamic Tables of the Fluid State - 12 (1993); through CoolProp 8.1.0
twu:
  pr:
    L: 0.78387513
    M: 0.941925
    N: 1.5402215
    volume_shift: 6.6344 cm3/mol
    source: >-
      Fitted to the reference equation from 175.6 to 510.8 K; mean vapour-pressure error 0.32 %. The shift fits its liquid
      from 209.7 to 380.1 K.
  srk:
    L: 0.6960757
    M: 0.91407592
    N: 1.9539926
    volume_shift: 12.6716 cm3/mol
    source: >-
      Fitted to the reference equation from 175.6 to 510.8 K; mean vapour-pressure error 0.13 %. The shift fits its liquid
      from 209.7 to 380.1 K.
groups:
  psrk: {CH3OH: 1}
  vtpr: {CH3OH: 1}
  dortmund: {CH3OH: 1}
  source: 'Assigned: psrk, vtpr, dortmund by DDBST; through thermo 0.6.1'
solid:
  melting_point: {temperature: 175.61 K, pressure: 0.18635 Pa}
  enthalpy_of_fusion: 3215 J/mol
  volume_of_fusion: 3.2246 cm3/mol
  lattice_modes: 6
  bulk_modulus: 3.723 GPa
  grueneisen: 2.275
  hugoniot_slope: 1.801
  heat_capacity_offset: -1.741 J/mol/K
  valid: {min_temperature: 122.9 K, max_pressure: 100 MPa}
  source: >-
    The melting point is the triple point of the reference equation; the enthalpy is from the CRC Handbook, through chemicals
    1.5.2. The volume is derived from the starting slope of the melting line of Reuck and Craven, Methanol: International
    Thermodynamic Tables of the Fluid State - 12 (1993) (through CoolProp 8.1.0). K, G, s and the heat capacity offset
    are fitted to that line, and held near: the values of a usual solid. With pr-twu, melting temperatures lie within
    1.8 % of the line to 100 MPa. The transitions are from the literature (model-recalled, not checked).
  with_reference:
    bulk_modulus: 3.283 GPa
    grueneisen: 2.245
    hugoniot_slope: 1.326
    heat_capacity_offset: -8.084 J/mol/K
    valid: {min_temperature: 122.9 K, max_pressure: 500 MPa}
    source: 'Fitted likewise with the reference equation: within 0.51 % to 500 MPa.'
  transitions:
    - {temperature: 157.3 K, enthalpy: 636 J/mol}
melting_line:
  points: |
    T       p
    175.61  0
    184.37  59166000
    194.76  140160000
    204.8   228570000
    214.75  329100000
    223.28  429710000
    231.67  546300000
    239.53  676250000
    246.96  822360000
  source: >-
    Points on the line of Reuck and Craven, Methanol: International Thermodynamic Tables of the Fluid State - 12 (1993)
    (through CoolProp 8.1.0).
quartic:
  compressibility: 0.27548
  a: [0, -0.5, 1]
  c: [0.5124, -0.24504, 1.93839]
  source: 'Our fit to the reference equation, 175.6 to 498 K: p 1.11 %, liquid density 4.0 %.'
reference:
  source: >-
    Reuck and Craven, Methanol: International Thermodynamic Tables of the Fluid State - 12 (1993); through CoolProp 8.1.0
  gas_constant: 8.31448 J/mol/K
  reducing: {temperature: 513.38 K, volume: 113.82819000656788 cm3/mol}
  critical: {temperature: 513.3795127230579 K, pressure: 8.215853275 MPa, volume: 113.82823432701817 cm3/mol}
  liquid_volume: 34.71 cm3/mol
  terms:
    exponential: |
      n                   d  t   g                 l
      -2.80062505988      1  0   0                 0
      12.5636372418       1  1   0                 0
      -13.0310563173      1  2   0                 0
      3.2659313406        1  3   0                 0
      -4.11425343805      2  1   0                 0
      3.46397741254       2  2   0                 0
      -0.083644396759     2  3   0                 0
      -0.369240098923     2  4   0                 0
      0.00313180842152    2  6   0                 0
      0.603201474111      3  0   0                 0
      -0.231158593638     3  3   0                 0
      0.106114844945      3  4   0                 0
      -0.0792228164995    4  0   0                 0
      -4.22419150975e-05  4  7   0                 0
      0.00758196739214    5  1   0                 0
      -2.44617434701e-05  6  6   0                 0
      1.15080328802e-06   7  7   0                 0
      -12.5099747447      1  1   1.01733510223052  2
      27.0392835391       1  2   1.01733510223052  2
      -21.2070717086      1  3   1.01733510223052  2
      6.3279947227        1  4   1.01733510223052  2
      14.3687921636       2  1   1.01733510223052  2
      -28.7450766617      2  2   1.01733510223052  2
      18.5397216068       2  3   1.01733510223052  2
      -3.88720372879      2  5   1.01733510223052  2
      -4.16602487963      3  1   1.01733510223052  2
      5.29665875982       4  2   1.01733510223052  2
      0.509360272812      5  1   1.01733510223052  2
      -3.30257604839      5  2   1.01733510223052  2
      -0.311045210826     5  4   1.01733510223052  2
      0.273460830583      5  5   1.01733510223052  2
      0.518916583979      6  2   1.01733510223052  2
      -0.00227570803104   9  5   1.01733510223052  2
      0.0211658196182     6  9   1.03497071023039  4
      -0.0114335123221    6  14  1.03497071023039  4
      0.00249860798459    4  19  1.05291203329783  6
    double_exponential: |
      n                       d  t  g                 l  h                  m
      -0.02030821799675877    1  0  4.06934040892209  2  -3.8940745646517   1
      0.0011863332818003462   1  0  8.20892015621185  3  -3.8940745646517   1
      -0.0011009660194048337  1  0  9.15601592007471  2  -3.8940745646517   1
      0.00044523795353053076  1  0  83.8326275286616  4  -3.8940745646517   1
      -0.00170439564391521    1  0  16.2773616356884  2  -3.8940745646517   1
      3.3394928748983205e-11  3  0  27.705105527215   3  -23.0649031906293  1
      -9.561349210975947e-11  3  0  16.2773616356884  2  -23.0649031906293  1
      1.5831281419735226e-11  3  0  264.95250181898   4  -23.0649031906293  1
