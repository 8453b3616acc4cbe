# Written by tools/generate_library.py.
format: 1
name: ethylbenzene
aliases: [ebenzene]
formula: C8H10
cas: 100-41-4
model: pr-twu
molar_mass: 106.165 g/mol
critical:
  temperature: 617.12 K
  pressure: 3.622442 MPa
  source: >-
    Zhou et al., J. Phys. Chem. Ref. Data 41 (2012) 023103, doi:10.1063/1.3703506; through CoolProp 8.1.0
acentric_factor: 0.304
source: CoolProp 8.1.0
valid:
  min_temperature: 178.2 K
  max_temperature: 700 K
  max_pressure: 60 MPa
  source: The range of the reference equation.
ideal_gas:
  power: |
    c          t
    5.2557889  0
  einstein: |
    n          theta
    9.7329909  585
    11.201832  4420
    25.440749  1673
  source: >-
    Zhou et al., J. Phys. Chem. Ref. Data 41 (2012) 023103, doi:10.1063/1.3703506; through CoolProp 8.1.0
twu:
  pr:
    L: 0.3596308
    M: 0.82372075
    N: 1.7213988
    volume_shift: 0.9673 cm3/mol
    source: >-
      Fitted to the reference equation from 178.2 to 614 K; mean vapour-pressure error 0.62 %. The shift fits its liquid
      from 252.1 to 458.9 K.
  srk:
    L: 0.33287679
    M: 0.84190236
    N: 2.2182975
    volume_shift: 18.0369 cm3/mol
    source: >-
      Fitted to the reference equation from 178.2 to 614 K; mean vapour-pressure error 0.89 %. The shift fits its liquid
      from 252.1 to 458.9 K.
groups:
  psrk: {CH3: 1, ACH: 5, ACCH2: 1}
  vtpr: {CH3: 1, ACH: 5, ACCH2: 1}
  dortmund: {CH3: 1, ACH: 5, ACCH2: 1}
  eppr78: {CHaro: 5, Caro: 1, CH3: 1, CH2: 1}
  source: 'Assigned: psrk, vtpr, dortmund by DDBST; eppr78 from the structure; through thermo 0.6.1'
solid:
  melting_point: {temperature: 178.2 K, pressure: 0.00388297 Pa}
  enthalpy_of_fusion: 9180 J/mol
  volume_of_fusion: 16.2 cm3/mol
  bulk_modulus: 2.7 GPa
  grueneisen: 2
  heat_capacity_offset: 60.5 J/mol/K
  valid: {min_temperature: 124.7 K, max_pressure: 20 MPa}
  source: >-
    The melting point is from the reference equation; the enthalpy from the CRC Handbook, through chemicals 1.5.2. Estimated:
    the volume of fusion from the entropy of fusion, the bulk modulus from the energy of sublimation, and the heat capacity
    as the liquid's less half of the entropy of fusion.
quartic:
  compressibility: 0.29668
  a: [0, 0.12327, 1]
  c: [0.20768, -0.29306, 1.2503]
  source: 'Our fit to the reference equation, 185.1 to 598.6 K: p 0.30 %, liquid density 4.5 %.'
reference:
  source: >-
    Zhou et al., J. Phys. Chem. Ref. Data 41 (2012) 023103, doi:10.1063/1.3703506; through CoolProp 8.1.0
  gas_constant: 8.314472 J/mol/K
  reducing: {temperature: 617.12 K, volume: 364.8282242788805 cm3/mol}
  critical: {temperature: 617.1199997949194 K, pressure: 3.622442128 MPa, volume: 364.82822979115156 cm3/mol}
  liquid_volume: 107.4 cm3/mol
  terms:
    power: |
      n             d  t      l
      0.0018109418  5  1      0
      -0.076824284  1  1      0
      0.041823789   4  0.92   0
      1.5059649     1  0.27   0
      -2.4122441    1  0.962  0
      -0.47788846   2  1.033  0
      0.18814732    3  0.513  0
      -1.0657412    1  2.31   2
      -0.20797007   3  3.21   2
      1.1222031     2  1.26   1
      -0.99300799   2  2.29   2
      -0.027300984  7  1      1
    gaussian: |
      n            d  t    eta    epsilon  beta   gamma
      1.3757894    1  0.6  1.178  0.5494   2.437  1.2667
      -0.44477155  1  3.6  1.07   0.7235   1.488  0.4237
      -0.07769742  3  2.1  1.775  0.493    4      0.8573
      -2.16719     3  0.5  15.45  0.8566   418.6  1.15
