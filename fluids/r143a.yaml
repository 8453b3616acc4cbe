# Written by tools/generate_library.py.
format: 1
name: R143a
aliases: ['1,1,1-Trifluoroethane']
formula: C2H3F3
cas: 420-46-2
model: pr-twu
molar_mass: 84.041 g/mol
critical:
  temperature: 345.857 K
  pressure: 3.761818 MPa
  source: >-
    Lemmon and Jacobsen, J. Phys. Chem. Ref. Data 29 (2000) 521, doi:10.1063/1.1318909; through CoolProp 8.1.0
acentric_factor: 0.26149
source: CoolProp 8.1.0
valid:
  min_temperature: 161.34 K
  max_temperature: 650 K
  max_pressure: 150 MPa
  source: The range of the reference equation.
ideal_gas:
  power: |
    c       t
    1.0578  0.33
  einstein: |
    n       theta
    4.4402  1791
    3.7515  823
  source: >-
    Lemmon and Jacobsen, J. Phys. Chem. Ref. Data 29 (2000) 521, doi:10.1063/1.1318909; through CoolProp 8.1.0
twu:
  pr:
    L: 0.23898098
    M: 0.84684906
    N: 2.1710388
    volume_shift: 3.4614 cm3/mol
    source: >-
      Fitted to the reference equation from 161.3 to 344.1 K; mean vapour-pressure error 0.22 %. The shift fits its liquid
      from 161.3 to 257.4 K.
  srk:
    L: 0.22811402
    M: 0.86362343
    N: 2.8109725
    volume_shift: 12.9634 cm3/mol
    source: >-
      Fitted to the reference equation from 161.3 to 344.1 K; mean vapour-pressure error 0.28 %. The shift fits its liquid
      from 161.3 to 257.4 K.
groups:
  psrk: {CH3: 1, CF3: 1}
  dortmund: {CH3: 1, CF3: 1}
  source: 'Assigned: psrk, dortmund by DDBST; through thermo 0.6.1'
solid:
  melting_point: {temperature: 161.34 K, pressure: 1072.91 Pa}
  enthalpy_of_fusion: 6190 J/mol
  volume_of_fusion: 7.21 cm3/mol
  bulk_modulus: 2.3 GPa
  grueneisen: 2
  heat_capacity_offset: 22 J/mol/K
  valid: {min_temperature: 112.9 K, max_pressure: 20 MPa}
  source: >-
    The melting point is from the reference equation; the enthalpy from the CRC Handbook, through chemicals 1.5.2. Estimated:
    the volume of fusion from the entropy of fusion, the bulk modulus from the energy of sublimation, and the heat capacity
    as the liquid's less half of the entropy of fusion.
quartic:
  compressibility: 0.28645
  a: [0, -0.19923, 0.5437]
  c: [1.11563, -0.5, 0.56996]
  source: 'Our fit to the reference equation, 161.3 to 335.5 K: p 0.15 %, liquid density 4.3 %.'
reference:
  source: >-
    Lemmon and Jacobsen, J. Phys. Chem. Ref. Data 29 (2000) 521, doi:10.1063/1.1318909; through CoolProp 8.1.0
  gas_constant: 8.314472 J/mol/K
  reducing: {temperature: 345.857 K, volume: 194.99068919459097 cm3/mol}
  critical: {temperature: 345.85700086786187 K, pressure: 3.761818271 MPa, volume: 194.99052630450313 cm3/mol}
  liquid_volume: 61.9 cm3/mol
  terms:
    power: |
      n             d  t      l
      7.7736443     1  0.67   0
      -8.70185      1  0.833  0
      -0.27779799   1  1.7    0
      0.1460922     2  1.82   0
      0.0089581616  5  0.35   0
      -0.20552116   1  3.9    1
      0.10653258    3  0.95   1
      0.023270816   5  0      1
      -0.013247542  7  1.19   1
      -0.04279387   1  7.2    2
      0.36221685    2  5.9    2
      -0.25671899   2  7.65   2
      -0.092326113  3  7.5    2
      0.083774837   4  7.45   2
      0.017128445   2  15.5   3
      -0.01725611   3  22     3
      0.0049080492  5  19     3
