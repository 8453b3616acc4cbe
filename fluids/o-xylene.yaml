# Written by tools/generate_library.py.
format: 1
name: o-xylene
aliases: [OC8H10, '1,2-dimethylbenzene']
formula: C8H10
cas: 95-47-6
model: pr-twu
molar_mass: 106.165 g/mol
critical:
  temperature: 630.259 K
  pressure: 3.73746 MPa
  source: >-
    Zhou et al., J. Phys. Chem. Ref. Data 41 (2012) 023103, doi:10.1063/1.3703506; through CoolProp 8.1.0
acentric_factor: 0.312
source: CoolProp 8.1.0
valid:
  min_temperature: 247.985 K
  max_temperature: 700 K
  max_pressure: 70 MPa
  source: The range of the reference equation.
ideal_gas:
  power: |
    c         t
    3.748798  0
  einstein: |
    n         theta
    4.754892  225
    6.915052  627
    25.84813  1726
    10.93886  4941
  source: >-
    Zhou et al., J. Phys. Chem. Ref. Data 41 (2012) 023103, doi:10.1063/1.3703506; through CoolProp 8.1.0
twu:
  pr:
    L: 0.28129346
    M: 0.83436884
    N: 2.0920621
    volume_shift: 0.9238 cm3/mol
    source: >-
      Fitted to the reference equation from 248 to 627.1 K; mean vapour-pressure error 0.37 %. The shift fits its liquid
      from 254.4 to 466.5 K.
  srk:
    L: 0.26133948
    M: 0.85227046
    N: 2.7169314
    volume_shift: 17.7417 cm3/mol
    source: >-
      Fitted to the reference equation from 248 to 627.1 K; mean vapour-pressure error 0.51 %. The shift fits its liquid
      from 254.4 to 466.5 K.
groups:
  psrk: {ACH: 4, ACCH3: 2}
  vtpr: {ACH: 4, ACCH3: 2}
  dortmund: {ACH: 4, ACCH3: 2}
  eppr78: {CHaro: 4, Caro: 2, CH3: 2}
  source: 'Assigned: psrk, vtpr, dortmund by DDBST; eppr78 from the structure; through thermo 0.6.1'
solid:
  melting_point: {temperature: 247.985 K, pressure: 22.3731 Pa}
  enthalpy_of_fusion: 13600 J/mol
  volume_of_fusion: 16.5 cm3/mol
  bulk_modulus: 2.7 GPa
  grueneisen: 2
  heat_capacity_offset: 34.7 J/mol/K
  valid: {min_temperature: 173.6 K, max_pressure: 20 MPa}
  source: >-
    The melting point is from the reference equation; the enthalpy from the CRC Handbook, through chemicals 1.5.2. Estimated:
    the volume of fusion from the entropy of fusion, the bulk modulus from the energy of sublimation, and the heat capacity
    as the liquid's less half of the entropy of fusion.
quartic:
  compressibility: 0.29511
  a: [2e-05, 0.13324, 0.34994]
  c: [0.79575, -0.5, 0.57156]
  source: 'Our fit to the reference equation, 248 to 611.4 K: p 0.19 %, liquid density 4.3 %.'
reference:
  source: >-
    Zhou et al., J. Phys. Chem. Ref. Data 41 (2012) 023103, doi:10.1063/1.3703506; through CoolProp 8.1.0
  gas_constant: 8.314472 J/mol/K
  reducing: {temperature: 630.259 K, volume: 372.50884708511813 cm3/mol}
  critical: {temperature: 630.259003064399 K, pressure: 3.737459757 MPa, volume: 372.5089605288302 cm3/mol}
  liquid_volume: 113.3 cm3/mol
  terms:
    power: |
      n             d  t      l
      0.0036765156  5  1      0
      -0.13918171   1  0.6    0
      0.014104203   4  0.91   0
      1.5398899     1  0.3    0
      -2.3600925    1  0.895  0
      -0.44359159   2  1.167  0
      0.19596977    3  0.435  0
      -1.0909408    1  2.766  2
      -0.21890801   3  3.8    2
      1.1179223     2  1.31   1
      -0.93563815   2  3      2
      -0.018102996  7  0.77   1
    gaussian: |
      n             d  t      eta     epsilon  beta   gamma
      1.4172368     1  1.41   1.1723  0.552    2.442  1.2655
      -0.57134695   1  4.8    1.095   0.728    1.342  0.3959
      -0.081944041  3  1.856  1.6166  0.498    3      0.7789
      -40.682878    3  2      20.4    0.894    450    1.162
