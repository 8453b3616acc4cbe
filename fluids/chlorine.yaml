# Written by tools/generate_library.py.
format: 1
name: chlorine
formula: Cl2
cas: 7782-50-5
model: pr-twu
molar_mass: 70.906 g/mol
critical:
  temperature: 416.8654 K
  pressure: 7.642374 MPa
  source: Thol et al., AIChE J. 67 (2021) e17326, doi:10.1002/aic.17326; through CoolProp 8.1.0
acentric_factor: 0.07
source: CoolProp 8.1.0
valid:
  min_temperature: 172.1712 K
  max_temperature: 525 K
  max_pressure: 20 MPa
  source: The range of the reference equation.
ideal_gas:
  power: |
    c    t
    3.5  0
  einstein: |
    n         theta
    1.0256    800
    0.067756  3000
    0.14068   8200
  source: Thol et al., AIChE J. 67 (2021) e17326, doi:10.1002/aic.17326; through CoolProp 8.1.0
twu:
  pr:
    L: 1.1890525
    M: 0.9999974
    N: 0.38407794
    volume_shift: -1.7150 cm3/mol
    source: >-
      Fitted to the reference equation from 172.2 to 414.8 K; mean vapour-pressure error 0.3 %. The shift fits its liquid
      from 172.2 to 312 K.
  srk:
    L: 0.59252324
    M: 0.87990851
    N: 0.89764134
    volume_shift: 4.0343 cm3/mol
    source: >-
      Fitted to the reference equation from 172.2 to 414.8 K; mean vapour-pressure error 0.11 %. The shift fits its liquid
      from 172.2 to 312 K.
groups:
  psrk: {CL2: 1}
  source: 'Assigned: psrk by DDBST; through thermo 0.6.1'
solid:
  melting_point: {temperature: 172.171 K, pressure: 1372.31 Pa}
  enthalpy_of_fusion: 6400 J/mol
  volume_of_fusion: 4.58 cm3/mol
  bulk_modulus: 3.6 GPa
  grueneisen: 2
  heat_capacity_offset: 7.69 J/mol/K
  valid: {min_temperature: 120.5 K, max_pressure: 20 MPa}
  source: >-
    The melting point is from the reference equation; the enthalpy from the CRC Handbook, through chemicals 1.5.2. Estimated:
    the volume of fusion from the entropy of fusion, the bulk modulus from the energy of sublimation, and the heat capacity
    as the liquid's less half of the entropy of fusion.
quartic:
  compressibility: 0.31097
  a: [1e-05, -0.19673, 0.48785]
  c: [1.0549, -0.5, 0.44667]
  source: 'Our fit to the reference equation, 172.2 to 404.4 K: p 0.18 %, liquid density 4.5 %.'
reference:
  source: Thol et al., AIChE J. 67 (2021) e17326, doi:10.1002/aic.17326; through CoolProp 8.1.0
  gas_constant: 8.3144598 J/mol/K
  reducing: {temperature: 416.8654 K, volume: 124.06947890818859 cm3/mol}
  critical: {temperature: 416.86540489574804 K, pressure: 7.64237389 MPa, volume: 125.78886606002716 cm3/mol}
  liquid_volume: 39.83 cm3/mol
  terms:
    power: |
      n             d  t      l
      0.0245017     4  1      0
      0.9132904     1  0.196  0
      -1.72309      1  1      0
      -0.3359344    2  1.08   0
      0.1200495     3  0.39   0
      -1.214889     1  1.64   2
      -0.10167      3  3.2    2
      0.6196819     2  1.32   1
      -0.6578512    2  2.163  2
      -0.009159452  7  0.93   1
    gaussian: |
      n            d  t      eta    epsilon  beta   gamma
      1.909418     1  0.872  0.969  0.88     1.22   1.142
      -0.07163412  1  2.08   1.89   0.73     6.8    1.22
      -0.1893345   3  1.6    1.32   0.28     3.5    1.552
      -0.5698469   2  1.37   1.012  0.863    1.276  1.135
      -0.8964496   2  1.05   0.98   0.554    1.6    0.754
