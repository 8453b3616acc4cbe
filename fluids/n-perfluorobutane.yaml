# Written by tools/generate_library.py.
format: 1
name: n-perfluorobutane
aliases: [perfluorobutane]
formula: C4F10
cas: 355-25-9
model: pr-twu
molar_mass: 238.027 g/mol
critical:
  temperature: 386.326 K
  pressure: 2.322379 MPa
  source: >-
    Gao et al., Industrial & Engineering Chemistry Research 60 (2021) 17207, doi:10.1021/acs.iecr.1c02969; through CoolProp
    8.1.0
acentric_factor: 0.372
source: CoolProp 8.1.0
valid:
  min_temperature: 144 K
  max_temperature: 450 K
  max_pressure: 10 MPa
  source: The range of the reference equation.
ideal_gas:
  power: |
    c   t
    14  0
  einstein: |
    n      theta
    2.164  368
    15.64  810
  source: >-
    Gao et al., Industrial & Engineering Chemistry Research 60 (2021) 17207, doi:10.1021/acs.iecr.1c02969; through CoolProp
    8.1.0
twu:
  pr:
    L: 0.23531537
    M: 0.80361419
    N: 2.3307635
    volume_shift: -7.1377 cm3/mol
    source: >-
      Fitted to the reference equation from 144 to 384.4 K; mean vapour-pressure error 0.56 %. The shift fits its liquid
      from 156.2 to 286.6 K.
  srk:
    L: 0.23573019
    M: 0.82887854
    N: 2.9241606
    volume_shift: 9.2796 cm3/mol
    source: >-
      Fitted to the reference equation from 144 to 384.4 K; mean vapour-pressure error 0.71 %. The shift fits its liquid
      from 156.2 to 286.6 K.
groups:
  psrk: {CF3: 2, CF2: 2}
  dortmund: {CF3: 2, CF2: 2}
  source: 'Assigned: psrk, dortmund by DDBST; through thermo 0.6.1'
solid:
  melting_point: {temperature: 144 K, pressure: 1.04706 Pa}
  enthalpy_of_fusion: 7660 J/mol
  volume_of_fusion: 17.2 cm3/mol
  bulk_modulus: 1.8 GPa
  grueneisen: 2
  heat_capacity_offset: 79.5 J/mol/K
  valid: {min_temperature: 100.8 K, max_pressure: 20 MPa}
  source: >-
    The melting point is from the reference equation; the enthalpy from the CRC Handbook, through chemicals 1.5.2. Estimated:
    the volume of fusion from the entropy of fusion, the bulk modulus from the energy of sublimation, and the heat capacity
    as the liquid's less half of the entropy of fusion.
quartic:
  compressibility: 0.30711
  a: [2.13736, -0.01669, 0.20259]
  c: [0.32034, -0.5, 0.8192]
  source: 'Our fit to the reference equation, 144 to 374.7 K: p 0.41 %, liquid density 4.5 %.'
reference:
  source: >-
    Gao et al., Industrial & Engineering Chemistry Research 60 (2021) 17207, doi:10.1021/acs.iecr.1c02969; through CoolProp
    8.1.0
  gas_constant: 8.314462618 J/mol/K
  reducing: {temperature: 386.326 K, volume: 379.21880925293897 cm3/mol}
  critical: {temperature: 386.32600167442484 K, pressure: 2.322379231 MPa, volume: 379.2188522794285 cm3/mol}
  liquid_volume: 113.9 cm3/mol
  terms:
    power: |
      n            d  t      l
      0.025377604  4  1      0
      0.97089776   1  0.135  0
      -0.76128126  1  1      0
      -1.2517125   2  1      0
      0.28005904   3  0.42   0
      -1.7144149   1  1.62   2
      -0.64918553  3  2.35   2
      1.1662335    2  1.01   1
      -0.35934725  2  2.65   2
    gaussian: |
      n            d  t     eta    epsilon  beta   gamma
      1.4986537    1  0.75  1.431  0.781    1.544  1.265
      -0.60326234  1  1.28  1.803  0.723    1.366  1.156
      -0.11389713  3  1.5   1.608  0.842    0.876  0.916
      -0.2553212   2  1     1.837  0.652    1.117  0.927
      -0.1017598   2  1.9   1.846  1.139    1.29   0.926
