# Written by tools/generate_library.py.
format: 1
name: R134a
aliases: [norflurane, '1,1,1,2-tetrafluoroethane']
formula: C2H2F4
cas: 811-97-2
model: pr-twu
molar_mass: 102.032 g/mol
critical:
  temperature: 374.212 K
  pressure: 4.059276 MPa
  source: >-
    Tillner-Roth and Baehr, J. Phys. Chem. Ref. Data 23 (1994) 657, doi:10.1063/1.555958; through CoolProp 8.1.0
acentric_factor: 0.32684
source: CoolProp 8.1.0
valid:
  min_temperature: 169.85 K
  max_temperature: 455 K
  max_pressure: 70 MPa
  source: The range of the reference equation.
ideal_gas:
  power: |
    c                 t
    -0.629789         0
    0.3770180792988   0.5
    0.06058548454208  0.75
  source: >-
    Tillner-Roth and Baehr, J. Phys. Chem. Ref. Data 23 (1994) 657, doi:10.1063/1.555958; through CoolProp 8.1.0
twu:
  pr:
    L: 0.2771715
    M: 0.82472927
    N: 2.1068265
    volume_shift: 1.4134 cm3/mol
    source: >-
      Fitted to the reference equation from 169.8 to 372.3 K; mean vapour-pressure error 0.22 %. The shift fits its liquid
      from 169.8 to 279.7 K.
  srk:
    L: 0.24747512
    M: 0.8465734
    N: 2.8180808
    volume_shift: 10.7930 cm3/mol
    source: >-
      Fitted to the reference equation from 169.8 to 372.3 K; mean vapour-pressure error 0.3 %. The shift fits its liquid
      from 169.8 to 279.7 K.
groups:
  psrk: {CF: 1, CF3: 1}
  source: >-
    Assigned: psrk roughly, with CF, CF2 and CF3 for any carbon that bears fluorine; through thermo 0.6.1
melting_line:
  points: |
    T  p
    169.85  0
  source: The melting point alone, from the reference equation.
quartic:
  compressibility: 0.29308
  a: [1e-05, 0.0024, 0.41168]
  c: [1.05829, -0.5, 0.55545]
  source: 'Our fit to the reference equation, 169.8 to 363 K: p 0.16 %, liquid density 4.2 %.'
reference:
  source: >-
    Tillner-Roth and Baehr, J. Phys. Chem. Ref. Data 23 (1994) 657, doi:10.1063/1.555958; through CoolProp 8.1.0
  gas_constant: 8.314471 J/mol/K
  reducing: {temperature: 374.18 K, volume: 200.8503936978331 cm3/mol}
  critical: {temperature: 374.2119665849513 K, pressure: 4.059276374 MPa, volume: 199.3026153642181 cm3/mol}
  liquid_volume: 62.84 cm3/mol
  terms:
    power: |
      n              d   t     l
      0.05586817     2   -0.5  0
      0.498223       1   0     0
      0.02458698     3   0     0
      0.0008570145   6   0     0
      0.0004788584   6   1.5   0
      -1.800808      1   1.5   0
      0.2671641      1   2     0
      -0.04781652    2   2     0
      0.01423987     5   1     1
      0.3324062      2   3     1
      -0.007485907   2   5     1
      0.0001017263   4   1     2
      -0.5184567     1   5     2
      -0.08692288    4   5     2
      0.2057144      1   6     2
      -0.005000457   2   10    2
      0.0004603262   4   10    2
      -0.003497836   1   10    3
      0.006995038    5   18    3
      -0.01452184    3   22    3
      -0.0001285458  10  50    4
