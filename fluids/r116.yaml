# Written by tools/generate_library.py.
format: 1
name: R116
aliases: [perfluoroethane, hexafluoroethane]
formula: C2F6
cas: 76-16-4
model: pr-twu
molar_mass: 138.01182 g/mol
critical:
  temperature: 293.0298 K
  pressure: 3.04766 MPa
  source: >-
    Lemmon and Span, J. Chem. Eng. Data 51 (2006) 785, doi:10.1021/je050186n; through CoolProp 8.1.0
acentric_factor: 0.2566
source: CoolProp 8.1.0
valid:
  min_temperature: 173.1 K
  max_temperature: 425 K
  max_pressure: 50 MPa
  source: The range of the reference equation.
ideal_gas:
  power: |
    c  t
    4  0
  einstein: |
    n       theta
    2.4818  190
    7.0622  622
    7.9951  1470
  source: >-
    Lemmon and Span, J. Chem. Eng. Data 51 (2006) 785, doi:10.1021/je050186n; through CoolProp 8.1.0
twu:
  pr:
    L: 0.084973278
    M: 0.87976277
    N: 3.9748289
    volume_shift: -6.3682 cm3/mol
    source: >-
      Fitted to the reference equation from 173.1 to 291.6 K; mean vapour-pressure error 0.16 %. The shift fits its liquid
      from 173.1 to 219.3 K.
  srk:
    L: 0.11751174
    M: 0.88143598
    N: 4.2472727
    volume_shift: 4.1525 cm3/mol
    source: >-
      Fitted to the reference equation from 173.1 to 291.6 K; mean vapour-pressure error 0.18 %. The shift fits its liquid
      from 173.1 to 219.3 K.
groups:
  psrk: {CF3: 2}
  dortmund: {CF3: 2}
  source: 'Assigned: psrk, dortmund by DDBST; through thermo 0.6.1'
solid:
  melting_point: {temperature: 173.1 K, pressure: 26025.1 Pa}
  enthalpy_of_fusion: 2690 J/mol
  volume_of_fusion: 5.19 cm3/mol
  bulk_modulus: 1.2 GPa
  grueneisen: 2
  heat_capacity_offset: 32.4 J/mol/K
  valid: {min_temperature: 121.2 K, max_pressure: 20 MPa}
  source: >-
    The melting point is from the reference equation; the enthalpy from the CRC Handbook, through chemicals 1.5.2. Estimated:
    the volume of fusion from the entropy of fusion, the bulk modulus from the energy of sublimation, and the heat capacity
    as the liquid's less half of the entropy of fusion. The transitions are from the literature (model-recalled, not checked).
  transitions:
    - {temperature: 104 K, enthalpy: 3740 J/mol}
quartic:
  compressibility: 0.29574
  a: [0.01589, 0.41893, 2]
  c: [0, -0.5, 1]
  source: 'Our fit to the reference equation, 173.1 to 284.2 K: p 0.26 %, liquid density 3.9 %.'
reference:
  source: >-
    Lemmon and Span, J. Chem. Eng. Data 51 (2006) 785, doi:10.1021/je050186n; through CoolProp 8.1.0
  gas_constant: 8.314472 J/mol/K
  reducing: {temperature: 293.03 K, volume: 225.02250225022502 cm3/mol}
  critical: {temperature: 293.029792782695 K, pressure: 3.047660186 MPa, volume: 225.02081280313467 cm3/mol}
  liquid_volume: 79.65 cm3/mol
  terms:
    power: |
      n           d  t      l
      1.1632      1  0.25   0
      -2.8123     1  1.125  0
      0.77202     1  1.5    0
      -0.14331    2  1.375  0
      0.10227     3  0.25   0
      0.00024629  7  0.875  0
      0.30893     2  0.625  1
      -0.028499   5  1.75   1
      -0.30343    1  3.625  2
      -0.068793   4  3.625  2
      -0.027218   3  14.5   3
      0.010665    4  12     3
