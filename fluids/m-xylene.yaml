# Written by tools/generate_library.py.
format: 1
name: m-xylene
aliases: [MC8H10, '1,3-dimethylbenzene']
formula: C8H10
cas: 108-38-3
model: pr-twu
molar_mass: 106.165 g/mol
critical:
  temperature: 616.89 K
  pressure: 3.534599 MPa
  source: >-
    Zhou et al., J. Phys. Chem. Ref. Data 41 (2012) 023103, doi:10.1063/1.3703506; through CoolProp 8.1.0
acentric_factor: 0.326
source: CoolProp 8.1.0
valid:
  min_temperature: 225.3 K
  max_temperature: 700 K
  max_pressure: 200 MPa
  source: The range of the reference equation.
ideal_gas:
  power: |
    c         t
    2.169909  0
  einstein: |
    n         theta
    4.44312   160
    2.862794  190
    24.83298  1333
    16.26077  3496
  source: >-
    Zhou et al., J. Phys. Chem. Ref. Data 41 (2012) 023103, doi:10.1063/1.3703506; through CoolProp 8.1.0
twu:
  pr:
    L: 0.34390824
    M: 0.8322973
    N: 1.8794997
    volume_shift: 3.5182 cm3/mol
    source: >-
      Fitted to the reference equation from 225.3 to 613.8 K; mean vapour-pressure error 0.25 %. The shift fits its liquid
      from 251.6 to 462.4 K.
  srk:
    L: 0.31270211
    M: 0.84817277
    N: 2.4443609
    volume_shift: 20.9966 cm3/mol
    source: >-
      Fitted to the reference equation from 225.3 to 613.8 K; mean vapour-pressure error 0.42 %. The shift fits its liquid
      from 251.6 to 462.4 K.
groups:
  psrk: {ACH: 4, ACCH3: 2}
  vtpr: {ACH: 4, ACCH3: 2}
  dortmund: {ACH: 4, ACCH3: 2}
  eppr78: {CHaro: 4, Caro: 2, CH3: 2}
  source: 'Assigned: psrk, vtpr, dortmund by DDBST; eppr78 from the structure; through thermo 0.6.1'
solid:
  melting_point: {temperature: 225.3 K, pressure: 3.09367 Pa}
  enthalpy_of_fusion: 11600 J/mol
  volume_of_fusion: 16.6 cm3/mol
  bulk_modulus: 2.6 GPa
  grueneisen: 2
  heat_capacity_offset: 38.7 J/mol/K
  valid: {min_temperature: 157.7 K, max_pressure: 20 MPa}
  source: >-
    The melting point is from the reference equation; the enthalpy from the CRC Handbook, through chemicals 1.5.2. Estimated:
    the volume of fusion from the entropy of fusion, the bulk modulus from the energy of sublimation, and the heat capacity
    as the liquid's less half of the entropy of fusion.
quartic:
  compressibility: 0.2962
  a: [0, -0.07386, 1]
  c: [0.19393, -0.1725, 2]
  source: 'Our fit to the reference equation, 225.3 to 598.4 K: p 0.21 %, liquid density 4.2 %.'
reference:
  source: >-
    Zhou et al., J. Phys. Chem. Ref. Data 41 (2012) 023103, doi:10.1063/1.3703506; through CoolProp 8.1.0
  gas_constant: 8.314472 J/mol/K
  reducing: {temperature: 616.89 K, volume: 375.234521575985 cm3/mol}
  critical: {temperature: 616.890000360268 K, pressure: 3.534599078 MPa, volume: 375.24004108336095 cm3/mol}
  liquid_volume: 112.9 cm3/mol
  terms:
    power: |
      n              d  t      l
      1.2791017e-05  8  1      0
      0.041063111    4  0.91   0
      1.505996       1  0.231  0
      -2.3095875     1  0.772  0
      -0.46969       2  1.205  0
      0.171031       3  0.323  0
      -1.001728      1  2.7    2
      -0.3945766     3  3.11   2
      0.6970578      2  0.768  1
      -0.3002876     2  4.1    2
      -0.024311      7  0.818  1
    gaussian: |
      n          d  t     eta     epsilon  beta    gamma
      0.815488   1  2     1.0244  0.713    1.66    1.1013
      -0.330647  1  2.9   1.3788  0.9169   1.9354  0.6515
      -0.123393  3  3.83  0.9806  0.6897   1.0323  0.4975
      -0.54661   3  0.5   6.3563  0.7245   78      1.26
