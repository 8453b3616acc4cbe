# Written by tools/generate_library.py.
format: 1
name: ammonia
aliases: [R717]
formula: NH3
cas: 7664-41-7
model: pr-twu
molar_mass: 17.03052 g/mol
critical:
  temperature: 405.56 K
  pressure: 11.36339 MPa
  source: >-
    Gao et al., J. Phys. Chem. Ref. Data 52 (2023) 013102, doi:10.1063/5.0128269; through CoolProp 8.1.0
acentric_factor: 0.25569
source: CoolProp 8.1.0
valid:
  min_temperature: 195.49 K
  max_temperature: 725 K
  max_pressure: 1000 MPa
  source: The range of the reference equation.
ideal_gas:
  power: |
    c  t
    4  0
  einstein: |
    n       theta
    2.224   1646
    3.148   3965
    0.9579  7231
  source: >-
    Gao et al., J. Phys. Chem. Ref. Data 52 (2023) 013102, doi:10.1063/5.0128269; through CoolProp 8.1.0
twu:
  pr:
    L: 0.35760481
    M: 0.85552494
    N: 1.6889395
    volume_shift: 3.0662 cm3/mol
    source: >-
      Fitted to the reference equation from 195.5 to 403.5 K; mean vapour-pressure error 0.17 %. The shift fits its liquid
      from 195.5 to 301.3 K.
  srk:
    L: 0.2799143
    M: 0.86594949
    N: 2.4566325
    volume_shift: 6.7809 cm3/mol
    source: >-
      Fitted to the reference equation from 195.5 to 403.5 K; mean vapour-pressure error 0.23 %. The shift fits its liquid
      from 195.5 to 301.3 K.
groups:
  psrk: {NH3: 1}
  vtpr: {NH3: 1}
  eppr78: {NH3: 1}
  source: 'Assigned: psrk, vtpr by DDBST; eppr78 from the structure; through thermo 0.6.1'
solid:
  melting_point: {temperature: 195.49 K, pressure: 6044.58 Pa}
  enthalpy_of_fusion: 5660 J/mol
  volume_of_fusion: 2.16 cm3/mol
  bulk_modulus: 6.6 GPa
  grueneisen: 2
  heat_capacity_offset: 14.8 J/mol/K
  valid: {min_temperature: 136.8 K, max_pressure: 20 MPa}
  source: >-
    The melting point is from the reference equation; the enthalpy from the CRC Handbook, through chemicals 1.5.2. Estimated:
    the volume of fusion from the entropy of fusion, the bulk modulus from the energy of sublimation, and the heat capacity
    as the liquid's less half of the entropy of fusion.
quartic:
  compressibility: 0.27707
  a: [0, -0.5, 0.99996]
  c: [1.04385, -0.5, 0.76564]
  source: 'Our fit to the reference equation, 195.5 to 393.4 K: p 0.28 %, liquid density 3.5 %.'
reference:
  source: >-
    Gao et al., J. Phys. Chem. Ref. Data 52 (2023) 013102, doi:10.1063/5.0128269; through CoolProp 8.1.0
  gas_constant: 8.3144598 J/mol/K
  reducing: {temperature: 405.56 K, volume: 73.01401869158879 cm3/mol}
  critical: {temperature: 405.55999997326353 K, pressure: 11.36339116 MPa, volume: 73.01402054520916 cm3/mol}
  liquid_volume: 22.74 cm3/mol
  terms:
    power: |
      n             d  t      l
      0.006132232   4  1      0
      1.7395866     1  0.382  0
      -2.2261792    1  1      0
      -0.30127553   2  1      0
      0.08967023    3  0.677  0
      -0.076387037  3  2.915  2
      -0.84063963   2  3.51   2
      -0.27026327   3  1.063  1
    gaussian: |
      n              d  t       eta      epsilon  beta    gamma
      6.212578       1  0.655   0.42776  -0.0726  1.708   1.036
      -5.7844357     1  1.3     0.6424   -0.1274  1.4865  1.2777
      2.4817542      1  3.1     0.8175   0.7527   2.0915  1.083
      -2.3739168     2  1.4395  0.7995   0.57     2.43    1.2906
      0.01493697     2  1.623   0.91     2.2      0.488   0.928
      -3.7749264     1  0.643   0.3574   -0.243   1.1     0.934
      0.0006254348   3  1.13    1.21     2.96     0.85    0.919
      -1.7359e-05    3  4.5     4.14     3.02     1.14    1.852
      -0.13462033    1  1       22.56    0.9574   945.64  1.05897
      0.07749072839  1  4       22.68    0.9576   993.85  1.05277
    associating: |
      n           d  t       eta     epsilon  width   gamma  b
      -1.6909858  1  4.3315  2.8452  0.4478   0.3696  1.108  1.244
      0.93739074  1  4.015   2.8342  0.44689  0.2962  1.313  0.6826
