# Written by tools/generate_library.py.
format: 1
name: isohexane
aliases: [2-methylpentane, ihexane, iC6]
formula: C6H14
cas: 107-83-5
model: pr-twu
molar_mass: 86.17536 g/mol
critical:
  temperature: 497.7009 K
  pressure: 3.042659 MPa
  source: >-
    Lemmon and Span, J. Chem. Eng. Data 51 (2006) 785, doi:10.1021/je050186n; through CoolProp 8.1.0
acentric_factor: 0.2797
source: CoolProp 8.1.0
valid:
  min_temperature: 119.6 K
  max_temperature: 550 K
  max_pressure: 1000 MPa
  source: The range of the reference equation.
ideal_gas:
  power: |
    c  t
    4  0
  einstein: |
    n       theta
    7.9127  325
    16.871  1150
    19.257  2397
    14.075  5893
  source: >-
    Lemmon and Span, J. Chem. Eng. Data 51 (2006) 785, doi:10.1021/je050186n; through CoolProp 8.1.0
twu:
  pr:
    L: 0.4663802
    M: 0.83031438
    N: 1.3846444
    volume_shift: -3.7744 cm3/mol
    source: >-
      Fitted to the reference equation from 119.6 to 495.2 K; mean vapour-pressure error 0.47 %. The shift fits its liquid
      from 202.4 to 367.9 K.
  srk:
    L: 0.40209826
    M: 0.8438041
    N: 1.861141
    volume_shift: 12.6420 cm3/mol
    source: >-
      Fitted to the reference equation from 119.6 to 495.2 K; mean vapour-pressure error 0.89 %. The shift fits its liquid
      from 202.4 to 367.9 K.
groups:
  psrk: {CH3: 3, CH2: 2, CH: 1}
  vtpr: {CH3: 3, CH2: 2, CH: 1}
  dortmund: {CH3: 3, CH2: 2, CH: 1}
  eppr78: {CH3: 3, CH2: 2, CH: 1}
  source: 'Assigned: psrk, vtpr, dortmund by DDBST; eppr78 from the structure; through thermo 0.6.1'
solid:
  melting_point: {temperature: 119.6 K, pressure: 7.49621e-06 Pa}
  enthalpy_of_fusion: 6270 J/mol
  volume_of_fusion: 16 cm3/mol
  bulk_modulus: 2.2 GPa
  grueneisen: 2
  heat_capacity_offset: 59.5 J/mol/K
  valid: {min_temperature: 83.72 K, max_pressure: 20 MPa}
  source: >-
    The melting point is from the reference equation; the enthalpy from the CRC Handbook, through chemicals 1.5.2. Estimated:
    the volume of fusion from the entropy of fusion, the bulk modulus from the energy of sublimation, and the heat capacity
    as the liquid's less half of the entropy of fusion.
quartic:
  compressibility: 0.305
  a: [0, 0.19226, 0.99997]
  c: [0.44673, -0.5, 0.85476]
  source: 'Our fit to the reference equation, 149.3 to 482.8 K: p 0.19 %, liquid density 4.6 %.'
reference:
  source: >-
    Lemmon and Span, J. Chem. Eng. Data 51 (2006) 785, doi:10.1021/je050186n; through CoolProp 8.1.0
  gas_constant: 8.314472 J/mol/K
  reducing: {temperature: 497.7 K, volume: 368.32412523020247 cm3/mol}
  critical: {temperature: 497.70089775111575 K, pressure: 3.042658695 MPa, volume: 368.32975561788146 cm3/mol}
  liquid_volume: 104.6 cm3/mol
  terms:
    power: |
      n           d  t      l
      1.1027      1  0.25   0
      -2.9699     1  1.125  0
      1.0295      1  1.5    0
      -0.21238    2  1.375  0
      0.11897     3  0.25   0
      0.00027738  7  0.875  0
      0.40103     2  0.625  1
      -0.034238   5  1.75   1
      -0.43584    1  3.625  2
      -0.11693    4  3.625  2
      -0.019262   3  14.5   3
      0.0080783   4  12     3
