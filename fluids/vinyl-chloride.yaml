# Written by tools/generate_library.py.
format: 1
name: vinyl chloride
aliases: [chloroethene, VCM, chloroethylene]
formula: C2H3Cl
cas: 75-01-4
model: pr-twu
molar_mass: 62.49822 g/mol
critical:
  temperature: 425 K
  pressure: 5.600309 MPa
  source: >-
    Thol et al., International Journal of Thermophysics 43 (2022) 41, doi:10.1007/s10765-021-02961-3; through CoolProp
    8.1.0
acentric_factor: 0.16
source: CoolProp 8.1.0
valid:
  min_temperature: 119.31 K
  max_temperature: 430 K
  max_pressure: 100 MPa
  source: The range of the reference equation.
ideal_gas:
  power: |
    c  t
    4  0
  einstein: |
    n     theta
    4.51  923
    4.45  1907
    3.04  4400
  source: >-
    Thol et al., International Journal of Thermophysics 43 (2022) 41, doi:10.1007/s10765-021-02961-3; through CoolProp
    8.1.0
twu:
  pr:
    L: 0.11120492
    M: 0.86552674
    N: 2.6807752
    volume_shift: -2.7608 cm3/mol
    source: >-
      Fitted to the reference equation from 119.3 to 422.9 K; mean vapour-pressure error 0.56 %. The shift fits its liquid
      from 170.8 to 314.8 K.
  srk:
    L: 0.14858602
    M: 0.87387199
    N: 2.9957531
    volume_shift: 5.0201 cm3/mol
    source: >-
      Fitted to the reference equation from 119.3 to 422.9 K; mean vapour-pressure error 0.72 %. The shift fits its liquid
      from 170.8 to 314.8 K.
groups:
  psrk: {CH2=CH: 1, CL-(C=C): 1}
  dortmund: {CH2=CH: 1, CL-(C=C): 1}
  source: 'Assigned: psrk, dortmund by DDBST; through thermo 0.6.1'
solid:
  melting_point: {temperature: 119.31 K, pressure: 0.0390684 Pa}
  enthalpy_of_fusion: 4920 J/mol
  volume_of_fusion: 6.54 cm3/mol
  bulk_modulus: 3.3 GPa
  grueneisen: 2
  heat_capacity_offset: 69 J/mol/K
  valid: {min_temperature: 83.52 K, max_pressure: 20 MPa}
  source: >-
    The melting point is from the reference equation; the enthalpy from the CRC Handbook, through chemicals 1.5.2. Estimated:
    the volume of fusion from the entropy of fusion, the bulk modulus from the energy of sublimation, and the heat capacity
    as the liquid's less half of the entropy of fusion.
quartic:
  compressibility: 0.30396
  a: [0, 0.19761, 1]
  c: [0.02647, -0.40455, 2]
  source: 'Our fit to the reference equation, 127.5 to 412.3 K: p 0.34 %, liquid density 4.1 %.'
reference:
  source: >-
    Thol et al., International Journal of Thermophysics 43 (2022) 41, doi:10.1007/s10765-021-02961-3; through CoolProp
    8.1.0
  gas_constant: 8.314462618 J/mol/K
  reducing: {temperature: 425.0 K, volume: 176.99115044247787 cm3/mol}
  critical: {temperature: 425.00000322386774 K, pressure: 5.600308558 MPa, volume: 176.99108269944122 cm3/mol}
  liquid_volume: 49.75 cm3/mol
  terms:
    power: |
      n             d  t      l
      0.012261627   4  1      0
      0.8604231     1  0.136  0
      -1.0169596    1  0.984  0
      -0.81353519   2  1.02   0
      0.23529717    3  0.624  0
      -0.87520652   1  1.215  2
      -1.0092224    3  1.427  2
      0.51890592    2  0.9    1
      -0.15911867   2  4      2
      -0.007640016  7  0.6    1
      -0.22858771   1  3.45   3
    gaussian: |
      n            d  t      eta    epsilon  beta  gamma
      0.9093646    1  1.42   1.736  0.82     0.77  1.3
      -0.19999899  2  0.9    30     0.92     815   1.1
      -0.37519445  1  1.475  2.425  0.995    0.77  1.59
      0.97421121   1  0.5    0.714  0.71     0.41  1.5
      -1.006613    1  1.156  0.694  0.66     0.32  0.93
