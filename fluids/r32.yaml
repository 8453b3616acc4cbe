# Written by tools/generate_library.py.
format: 1
name: R32
aliases: [difluoromethane, methylene fluoride]
formula: CH2F2
cas: 75-10-5
model: pr-twu
molar_mass: 52.024 g/mol
critical:
  temperature: 351.255 K
  pressure: 5.782645 MPa
  source: >-
    Tillner-Roth and Yokozeki, J. Phys. Chem. Ref. Data 26 (1997) 1273, doi:10.1063/1.556002; through CoolProp 8.1.0
acentric_factor: 0.2769
source: CoolProp 8.1.0
valid:
  min_temperature: 136.34 K
  max_temperature: 435 K
  max_pressure: 70 MPa
  source: The range of the reference equation.
ideal_gas:
  power: |
    c         t
    4.004486  0
  einstein: |
    n         theta
    1.160761  798.000006519
    2.645151  4184.999948355
    5.794987  1805.999992569
    1.129475  11510.00006234
  source: >-
    Tillner-Roth and Yokozeki, J. Phys. Chem. Ref. Data 26 (1997) 1273, doi:10.1063/1.556002; through CoolProp 8.1.0
twu:
  pr:
    L: 0.30147729
    M: 0.85504412
    N: 1.9870933
    volume_shift: 6.0767 cm3/mol
    source: >-
      Fitted to the reference equation from 136.3 to 349.5 K; mean vapour-pressure error 0.26 %. The shift fits its liquid
      from 143.6 to 262.8 K.
  srk:
    L: 0.28035393
    M: 0.86675446
    N: 2.5644868
    volume_shift: 12.2145 cm3/mol
    source: >-
      Fitted to the reference equation from 136.3 to 349.5 K; mean vapour-pressure error 0.39 %. The shift fits its liquid
      from 143.6 to 262.8 K.
groups:
  psrk: {CF2: 1}
  vtpr: {CF2H2: 1}
  source: >-
    Assigned: psrk roughly, with CF, CF2 and CF3 for any carbon that bears fluorine; vtpr by DDBST; through thermo 0.6.1
solid:
  melting_point: {temperature: 136.34 K, pressure: 47.3604 Pa}
  enthalpy_of_fusion: 4360 J/mol
  volume_of_fusion: 3.66 cm3/mol
  bulk_modulus: 3.9 GPa
  grueneisen: 2
  heat_capacity_offset: 29.5 J/mol/K
  valid: {min_temperature: 95.44 K, max_pressure: 20 MPa}
  source: >-
    The melting point is from the reference equation; the enthalpy from the literature (model-recalled, not checked).
    Estimated: the volume of fusion from the entropy of fusion, the bulk modulus from the energy of sublimation, and the
    heat capacity as the liquid's less half of the entropy of fusion.
quartic:
  compressibility: 0.27213
  a: [0, -0.5, 1]
  c: [0.86599, -0.41665, 0.81149]
  source: 'Our fit to the reference equation, 136.3 to 340.7 K: p 0.51 %, liquid density 3.5 %.'
reference:
  source: >-
    Tillner-Roth and Yokozeki, J. Phys. Chem. Ref. Data 26 (1997) 1273, doi:10.1063/1.556002; through CoolProp 8.1.0
  gas_constant: 8.314471 J/mol/K
  reducing: {temperature: 351.255 K, volume: 122.69811285149115 cm3/mol}
  critical: {temperature: 351.25500044943203 K, pressure: 5.782645094 MPa, volume: 122.69812189240324 cm3/mol}
  liquid_volume: 35.67 cm3/mol
  terms:
    power: |
      n             d  t      l
      1.046634      1  0.25   0
      -0.5451165    2  1      0
      -0.002448595  5  -0.25  0
      -0.04877002   1  -1     0
      0.03520158    1  2      0
      0.00162275    3  2      0
      2.377225e-05  8  0.75   0
      0.029149      4  0.25   0
      0.003386203   4  18     4
      -0.004202444  4  26     3
      0.0004782025  8  -1     1
      -0.005504323  3  25     4
      -0.02418396   5  1.75   1
      0.4209034     1  4      2
      -0.4616537    1  5      2
      -1.200513     3  1      1
      -2.59155      1  1.5    1
      -1.400145     2  1      1
      0.8263017     3  0.5    1
