# Written by tools/generate_library.py.
format: 1
name: p-xylene
aliases: [PC8H10, '1,4-dimethylbenzene']
formula: C8H10
cas: 106-42-3
model: pr-twu
molar_mass: 106.165 g/mol
critical:
  temperature: 616.168 K
  pressure: 3.531521 MPa
  source: >-
    Zhou et al., J. Phys. Chem. Ref. Data 41 (2012) 023103, doi:10.1063/1.3703506; through CoolProp 8.1.0
acentric_factor: 0.324
source: CoolProp 8.1.0
valid:
  min_temperature: 286.4 K
  max_temperature: 700 K
  max_pressure: 200 MPa
  source: The range of the reference equation.
ideal_gas:
  power: |
    c          t
    5.2430504  0
  einstein: |
    n          theta
    5.2291378  414
    19.549862  1256
    16.656178  2649
    5.9390291  6681
  source: >-
    Zhou et al., J. Phys. Chem. Ref. Data 41 (2012) 023103, doi:10.1063/1.3703506; through CoolProp 8.1.0
twu:
  pr:
    L: 0.17994798
    M: 0.85711201
    N: 2.9717116
    volume_shift: 2.7176 cm3/mol
    source: >-
      Fitted to the reference equation from 286.4 to 613.1 K; mean vapour-pressure error 0.33 %. The shift fits its liquid
      from 286.4 to 458 K.
  srk:
    L: 0.1975822
    M: 0.86777186
    N: 3.4896583
    volume_shift: 20.5287 cm3/mol
    source: >-
      Fitted to the reference equation from 286.4 to 613.1 K; mean vapour-pressure error 0.38 %. The shift fits its liquid
      from 286.4 to 458 K.
groups:
  psrk: {ACH: 4, ACCH3: 2}
  vtpr: {ACH: 4, ACCH3: 2}
  dortmund: {ACH: 4, ACCH3: 2}
  eppr78: {CHaro: 4, Caro: 2, CH3: 2}
  source: 'Assigned: psrk, vtpr, dortmund by DDBST; eppr78 from the structure; through thermo 0.6.1'
solid:
  melting_point: {temperature: 286.4 K, pressure: 572.654 Pa}
  enthalpy_of_fusion: 17120 J/mol
  volume_of_fusion: 17.4 cm3/mol
  bulk_modulus: 2.6 GPa
  grueneisen: 2
  heat_capacity_offset: 29.1 J/mol/K
  valid: {min_temperature: 200.5 K, max_pressure: 20 MPa}
  source: >-
    The melting point is from the reference equation; the enthalpy from the CRC Handbook, through chemicals 1.5.2. Estimated:
    the volume of fusion from the entropy of fusion, the bulk modulus from the energy of sublimation, and the heat capacity
    as the liquid's less half of the entropy of fusion.
quartic:
  compressibility: 0.2889
  a: [1e-05, 0.09562, 0.42354]
  c: [0.97594, -0.5, 0.49324]
  source: 'Our fit to the reference equation, 286.4 to 597.7 K: p 0.21 %, liquid density 4.3 %.'
reference:
  source: >-
    Zhou et al., J. Phys. Chem. Ref. Data 41 (2012) 023103, doi:10.1063/1.3703506; through CoolProp 8.1.0
  gas_constant: 8.314472 J/mol/K
  reducing: {temperature: 616.168 K, volume: 371.20627190117006 cm3/mol}
  critical: {temperature: 616.1680019419451 K, pressure: 3.531521052 MPa, volume: 371.2067679277819 cm3/mol}
  liquid_volume: 120 cm3/mol
  terms:
    power: |
      n              d  t      l
      0.0010786811   5  1      0
      -0.103161822   1  0.83   0
      0.0421544125   4  0.83   0
      1.47865376     1  0.281  0
      -2.4266        1  0.932  0
      -0.46575193    2  1.1    0
      0.190290995    3  0.443  0
      -1.06376565    1  2.62   2
      -0.209934069   3  2.5    2
      1.25159879     2  1.2    1
      -0.951328356   2  3      2
      -0.0269980032  7  0.778  1
    gaussian: |
      n              d  t     eta     epsilon  beta   gamma
      1.3710318      1  1.13  1.179   0.54944  2.445  1.267
      -0.494160616   1  4.5   1.065   0.7234   1.483  0.4242
      -0.0724317468  3  2.2   1.764   0.4926   4.971  0.864
      -3.69464746    3  2     13.675  0.8459   413    1.1465
