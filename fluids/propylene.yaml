# Written by tools/generate_library.py.
format: 1
name: propylene
aliases: [propene, propylen, R1270, C3=, 1-propene]
formula: C3H6
cas: 115-07-1
model: pr-twu
molar_mass: 42.07974 g/mol
critical:
  temperature: 364.211 K
  pressure: 4.554993 MPa
  source: Lemmon et al., Equation of state for propylene (2010); through CoolProp 8.1.0
acentric_factor: 0.146
source: CoolProp 8.1.0
valid:
  min_temperature: 87.953 K
  max_temperature: 575 K
  max_pressure: 1000 MPa
  source: The range of the reference equation.
ideal_gas:
  power: |
    c  t
    4  0
  einstein: |
    n      theta
    1.544  324
    4.013  973
    8.923  1932
    6.02   4317
  source: Lemmon et al., Equation of state for propylene (2010); through CoolProp 8.1.0
twu:
  pr:
    L: 0.39458654
    M: 0.84151508
    N: 1.182871
    volume_shift: -3.5913 cm3/mol
    source: >-
      Fitted to the reference equation from 87.95 to 362.4 K; mean vapour-pressure error 0.38 %. The shift fits its liquid
      from 148.4 to 269.4 K.
  srk:
    L: 0.32081199
    M: 0.85934238
    N: 1.7236978
    volume_shift: 4.6489 cm3/mol
    source: >-
      Fitted to the reference equation from 87.95 to 362.4 K; mean vapour-pressure error 0.68 %. The shift fits its liquid
      from 148.4 to 269.4 K.
groups:
  psrk: {CH3: 1, CH2=CH: 1}
  vtpr: {CH3: 1, CH2=CH: 1}
  dortmund: {CH3: 1, CH2=CH: 1}
  eppr78: {CH2CHalkenic: 2, CH3: 1}
  source: 'Assigned: psrk, vtpr, dortmund by DDBST; eppr78 from the structure; through thermo 0.6.1'
solid:
  melting_point: {temperature: 87.953 K, pressure: 0.000747266 Pa}
  enthalpy_of_fusion: 3003 J/mol
  volume_of_fusion: 3.3308 cm3/mol
  lattice_modes: 6
  bulk_modulus: 4.884 GPa
  grueneisen: 2.07
  hugoniot_slope: 1.806
  heat_capacity_offset: 31.56 J/mol/K
  valid: {min_temperature: 61.57 K, max_pressure: 100 MPa}
  source: >-
    The melting point is the triple point of the reference equation; the enthalpy is from the CRC Handbook, through chemicals
    1.5.2. The volume is derived from the starting slope of the melting line of Reeves et al., J. Chem. Phys. 40 (1964)
    3662, doi:10.1063/1.1725068 (through CoolProp 8.1.0). K, G, s and the heat capacity offset are fitted to that line,
    and held near: the values of a usual solid. With pr-twu, melting temperatures lie within 1.2 % of the line to 100
    MPa.
  with_reference:
    bulk_modulus: 5.734 GPa
    grueneisen: 2.712
    hugoniot_slope: 1.64
    heat_capacity_offset: 26.57 J/mol/K
    valid: {min_temperature: 61.57 K, max_pressure: 500 MPa}
    source: 'Fitted likewise with the reference equation: within 0.07 % to 500 MPa.'
melting_line:
  points: |
    T       p
    87.953  0
    94.707  74171000
    101.83  163500000
    109.29  270160000
    117.02  395560000
    122.52  494470000
    128.81  618110000
    123.42  623890000
    128.4   704060000
    133.42  794540000
    139.68  922010000
    145.26  1050200000
  source: >-
    Points on the line of Reeves et al., J. Chem. Phys. 40 (1964) 3662, doi:10.1063/1.1725068 (through CoolProp 8.1.0).
quartic:
  compressibility: 0.3103
  a: [0, 0.1147, 0.99996]
  c: [0.31124, -0.5, 0.77447]
  source: 'Our fit to the reference equation, 109.3 to 353.3 K: p 0.17 %, liquid density 4.7 %.'
reference:
  source: Lemmon et al., Equation of state for propylene (2010); through CoolProp 8.1.0
  gas_constant: 8.314472 J/mol/K
  reducing: {temperature: 364.211 K, volume: 183.2508704416346 cm3/mol}
  critical: {temperature: 364.2110025913478 K, pressure: 4.554993018 MPa, volume: 183.25146107265297 cm3/mol}
  liquid_volume: 53.69 cm3/mol
  terms:
    power: |
      n             d  t      l
      0.04341002    4  1      0
      1.136592      1  0.205  0
      -0.8528611    1  0.56   0
      0.5216669     2  0.676  0
      -1.382953     2  1      0
      0.1214347     3  0.5    0
      -0.5984662    1  1      1
      -1.391883     1  1.94   2
      -1.008434     3  2      2
      0.1961249     2  1      1
      -0.360693     2  2.66   2
      -0.002407175  8  0.83   1
    gaussian: |
      n            d  t     eta   epsilon  beta   gamma
      0.7432121    1  1.6   1.07  0.78     0.77   1.21
      0.1475162    1  2.5   0.66  0.82     0.83   1.08
      -0.02503391  2  3     1.2   1.94     0.607  0.83
      -0.2734409   3  2.5   1.12  0.69     0.4    0.56
      0.006378889  3  2.72  1.47  1.96     0.66   1.22
      0.0150294    2  4     1.93  1.3      0.07   1.81
      -0.03162971  1  4     3.3   0.38     3.1    1.54
      -0.04107194  2  1     15.4  0.91     387    1.12
      -1.190241    3  4     6     0.7      41     1.4
