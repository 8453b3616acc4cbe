# Written by tools/generate_library.py.
format: 1
name: ethylene oxide
aliases: [oxirane]
formula: C2H4O
cas: 75-21-8
model: pr-twu
molar_mass: 44.05256 g/mol
critical:
  temperature: 468.92 K
  pressure: 7.304687 MPa
  source: >-
    Thol et al., Chem. Eng. Sci. 121 (2015) 87, doi:10.1016/j.ces.2014.07.051; Thol et al., Chem. Eng. Sci. 134 (2015)
    887, doi:10.1016/j.ces.2015.06.020; Thol, Ruhr-Universität Bochum (2015); through CoolProp 8.1.0
acentric_factor: 0.2102
source: CoolProp 8.1.0
valid:
  min_temperature: 160.65 K
  max_temperature: 1000 K
  max_pressure: 1000 MPa
  source: The range of the reference equation.
ideal_gas:
  power: |
    c  t
    4  0
  einstein: |
    n     theta
    6.79  1330
    4.53  2170
    3.68  4470
  source: >-
    Thol et al., Chem. Eng. Sci. 121 (2015) 87, doi:10.1016/j.ces.2014.07.051; Thol et al., Chem. Eng. Sci. 134 (2015)
    887, doi:10.1016/j.ces.2015.06.020; Thol, Ruhr-Universität Bochum (2015); through CoolProp 8.1.0
twu:
  pr:
    L: 0.25931329
    M: 0.85567243
    N: 1.903841
    volume_shift: 1.4838 cm3/mol
    source: >-
      Fitted to the reference equation from 160.7 to 466.6 K; mean vapour-pressure error 0.29 %. The shift fits its liquid
      from 191.8 to 347.3 K.
  srk:
    L: 0.251431
    M: 0.86995068
    N: 2.4423197
    volume_shift: 8.0253 cm3/mol
    source: >-
      Fitted to the reference equation from 160.7 to 466.6 K; mean vapour-pressure error 0.44 %. The shift fits its liquid
      from 191.8 to 347.3 K.
groups:
  psrk: {H2COCH2: 1}
  vtpr: {H2COCH2: 1}
  dortmund: {H2COCH2: 1}
  source: 'Assigned: psrk, vtpr, dortmund by DDBST; through thermo 0.6.1'
solid:
  melting_point: {temperature: 160.65 K, pressure: 8.11414 Pa}
  enthalpy_of_fusion: 5170 J/mol
  volume_of_fusion: 4.33 cm3/mol
  bulk_modulus: 4.2 GPa
  grueneisen: 2
  heat_capacity_offset: 32.2 J/mol/K
  valid: {min_temperature: 112.5 K, max_pressure: 20 MPa}
  source: >-
    The melting point is from the reference equation; the enthalpy from the CRC Handbook, through chemicals 1.5.2. Estimated:
    the volume of fusion from the entropy of fusion, the bulk modulus from the energy of sublimation, and the heat capacity
    as the liquid's less half of the entropy of fusion.
quartic:
  compressibility: 0.2927
  a: [0, -0.06469, 1]
  c: [0.22259, -0.27111, 1.15837]
  source: 'Our fit to the reference equation, 160.7 to 454.9 K: p 0.23 %, liquid density 4.0 %.'
reference:
  source: >-
    Thol et al., Chem. Eng. Sci. 121 (2015) 87, doi:10.1016/j.ces.2014.07.051; Thol et al., Chem. Eng. Sci. 134 (2015)
    887, doi:10.1016/j.ces.2015.06.020; Thol, Ruhr-Universität Bochum (2015); through CoolProp 8.1.0
  gas_constant: 8.3144621 J/mol/K
  reducing: {temperature: 468.92 K, volume: 139.4700139470014 cm3/mol}
  critical: {temperature: 468.9200076903809 K, pressure: 7.304686998 MPa, volume: 139.4632926165975 cm3/mol}
  liquid_volume: 41.4 cm3/mol
  terms:
    power: |
      n            d  t     l
      0.0300676    4  1     0
      2.1629       1  0.41  0
      -2.72041     1  0.79  0
      -0.53931     2  1.06  0
      0.181051     3  0.58  0
      -2.61292     1  2     2
      -2.08004     3  2.2   2
      0.3169968    2  0.73  1
      -1.6532      2  2.4   2
      -0.01981719  7  0.97  1
    gaussian: |
      n             d  t     eta   epsilon  beta  gamma
      3.34387       1  1.87  1.02  0.705    0.62  0.847
      -0.950671     1  2.08  1.55  0.821    1.11  0.34
      -0.445528     3  2.8   1.44  0.791    0.62  0.265
      -0.005409938  3  0.97  14    1.08     368   1.13
      -0.0638824    2  3.15  1.63  1.64     0.66  0.36
      -0.093912     1  0.7   1.9   1.51     1.87  1.05
