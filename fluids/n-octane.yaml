# Written by tools/generate_library.py.
format: 1
name: n-octane
aliases: [octane, NC8H18, C8, nC8]
formula: C8H18
cas: 111-65-9
model: pr-twu
molar_mass: 114.229 g/mol
critical:
  temperature: 568.74 K
  pressure: 2.483591 MPa
  source: >-
    Beckmüller et al., J. Phys. Chem. Ref. Data 51 (2022) 043103, doi:10.1063/5.0104661; through CoolProp 8.1.0
acentric_factor: 0.39753
source: CoolProp 8.1.0
valid:
  min_temperature: 216.37 K
  max_temperature: 730 K
  max_pressure: 1000 MPa
  source: The range of the reference equation.
ideal_gas:
  power: |
    c  t
    4  0
  einstein: |
    n      theta
    17.47  380
    33.25  1724
    15.63  3881
  source: >-
    Beckmüller et al., J. Phys. Chem. Ref. Data 51 (2022) 043103, doi:10.1063/5.0104661; through CoolProp 8.1.0
twu:
  pr:
    L: 0.36684209
    M: 0.81435061
    N: 1.9480842
    volume_shift: 5.8275 cm3/mol
    source: >-
      Fitted to the reference equation from 216.4 to 565.9 K; mean vapour-pressure error 0.36 %. The shift fits its liquid
      from 228.2 to 423.7 K.
  srk:
    L: 0.32473509
    M: 0.83359819
    N: 2.5583934
    volume_shift: 28.3759 cm3/mol
    source: >-
      Fitted to the reference equation from 216.4 to 565.9 K; mean vapour-pressure error 0.53 %. The shift fits its liquid
      from 228.2 to 423.7 K.
groups:
  psrk: {CH3: 2, CH2: 6}
  vtpr: {CH3: 2, CH2: 6}
  dortmund: {CH3: 2, CH2: 6}
  eppr78: {CH3: 2, CH2: 6}
  source: 'Assigned: psrk, vtpr, dortmund by DDBST; eppr78 from the structure; through thermo 0.6.1'
solid:
  melting_point: {temperature: 216.37 K, pressure: 2.0401 Pa}
  enthalpy_of_fusion: 20730 J/mol
  volume_of_fusion: 21.6 cm3/mol
  bulk_modulus: 2.3 GPa
  grueneisen: 2
  heat_capacity_offset: 33.1 J/mol/K
  valid: {min_temperature: 151.5 K, max_pressure: 20 MPa}
  source: >-
    The melting point is from the reference equation; the enthalpy from the CRC Handbook, through chemicals 1.5.2. Estimated:
    the volume of fusion from the entropy of fusion, the bulk modulus from the energy of sublimation, and the heat capacity
    as the liquid's less half of the entropy of fusion.
quartic:
  compressibility: 0.29488
  a: [0, -0.03687, 1]
  c: [0.21897, -0.14918, 1.91109]
  source: 'Our fit to the reference equation, 216.4 to 551.7 K: p 0.17 %, liquid density 4.1 %.'
reference:
  source: >-
    Beckmüller et al., J. Phys. Chem. Ref. Data 51 (2022) 043103, doi:10.1063/5.0104661; through CoolProp 8.1.0
  gas_constant: 8.3144598 J/mol/K
  reducing: {temperature: 568.74 K, volume: 492.36829148202855 cm3/mol}
  critical: {temperature: 568.7399999458576 K, pressure: 2.483591198 MPa, volume: 492.36358313630507 cm3/mol}
  liquid_volume: 146.7 cm3/mol
  terms:
    power: |
      n             d  t      l
      0.042240369   4  1      0
      1.4800888     1  0.243  0
      -2.0975357    1  0.856  0
      -0.72303256   2  1.07   0
      0.26084383    3  0.52   0
      -1.6713762    1  2.3    2
      -1.3023632    3  2.55   2
      0.67710461    2  1.075  1
      -1.1644509    2  2.24   2
      -0.030939987  7  0.951  1
    gaussian: |
      n             d  t      eta    epsilon  beta  gamma
      3.1437871     1  0.59   0.985  0.989    1.52  1.448
      -0.011637891  1  0.917  13.6   0.986    998   1.08
      -0.95649696   3  1.05   1.03   0.532    1.57  1.185
      -0.36897912   2  1.634  1.084  1.16     1.44  1.3
