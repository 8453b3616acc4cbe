# Written by tools/generate_library.py.
format: 1
name: carbon monoxide
formula: CO
cas: 630-08-0
model: pr-twu
molar_mass: 28.0101 g/mol
critical:
  temperature: 132.8599 K
  pressure: 3.498195 MPa
  source: >-
    Lemmon and Span, J. Chem. Eng. Data 51 (2006) 785, doi:10.1021/je050186n; through CoolProp 8.1.0
acentric_factor: 0.0497
source: CoolProp 8.1.0
valid:
  min_temperature: 68.16 K
  max_temperature: 500 K
  max_pressure: 100 MPa
  source: The range of the reference equation.
ideal_gas:
  power: |
    c           t
    3.5         0
    2.2311e-07  1.5
  einstein: |
    n       theta
    1.0128  3089
  source: >-
    Lemmon and Span, J. Chem. Eng. Data 51 (2006) 785, doi:10.1021/je050186n; through CoolProp 8.1.0
twu:
  pr:
    L: 0.056410647
    M: 0.9046161
    N: 3.1472399
    volume_shift: -3.9612 cm3/mol
    source: >-
      Fitted to the reference equation from 68.16 to 132.2 K; mean vapour-pressure error 0.14 %. The shift fits its liquid
      from 68.16 to 99.64 K.
  srk:
    L: 0.096923999
    M: 0.90249755
    N: 3.2276531
    volume_shift: 0.2391 cm3/mol
    source: >-
      Fitted to the reference equation from 68.16 to 132.2 K; mean vapour-pressure error 0.17 %. The shift fits its liquid
      from 68.16 to 99.64 K.
groups:
  psrk: {CO: 1}
  vtpr: {CO: 1}
  eppr78: {CO: 1}
  source: 'Assigned: psrk, vtpr by DDBST; eppr78 from the structure; through thermo 0.6.1'
solid:
  melting_point: {temperature: 68.16 K, pressure: 15536.9 Pa}
  enthalpy_of_fusion: 833 J/mol
  volume_of_fusion: 2.763 cm3/mol
  lattice_modes: 5
  bulk_modulus: 0.9943 GPa
  grueneisen: 1.979
  hugoniot_slope: 1.802
  heat_capacity_offset: 4.052 J/mol/K
  valid: {min_temperature: 47.71 K, max_pressure: 100 MPa}
  source: >-
    The melting point is the triple point of the reference equation; the enthalpy is from the CRC Handbook, through chemicals
    1.5.2. The volume is derived from the starting slope of the melting line of Barreiros et al., J. Chem. Thermodyn.
    14 (1982) 1197, doi:10.1016/0021-9614(82)90044-1 (through CoolProp 8.1.0). K, G, s and the heat capacity offset are
    fitted to that line, and held near: the values of a usual solid. With pr-twu, melting temperatures lie within 0.33
    % of the line to 100 MPa. The transitions are from the literature (model-recalled, not checked).
  with_reference:
    bulk_modulus: 1.168 GPa
    grueneisen: 2.002
    hugoniot_slope: 1.879
    heat_capacity_offset: 6.35 J/mol/K
    valid: {min_temperature: 47.71 K, max_pressure: 100 MPa}
    source: 'Fitted likewise with the reference equation: within 0.11 % to 113 MPa.'
  transitions:
    - {temperature: 61.55 K, enthalpy: 633 J/mol}
melting_line:
  points: |
    T       p
    68.16   0
    73.302  23806000
    78.518  49799000
    83.991  79208000
    89.981  113920000
  source: >-
    Points on the line of Barreiros et al., J. Chem. Thermodyn. 14 (1982) 1197, doi:10.1016/0021-9614(82)90044-1 (through
    CoolProp 8.1.0).
quartic:
  compressibility: 0.31416
  a: [0.01474, 0.11531, 2]
  c: [0, -0.5, 1]
  source: 'Our fit to the reference equation, 68.16 to 128.9 K: p 0.17 %, liquid density 4.2 %.'
reference:
  source: >-
    Lemmon and Span, J. Chem. Eng. Data 51 (2006) 785, doi:10.1021/je050186n; through CoolProp 8.1.0
  gas_constant: 8.314472 J/mol/K
  reducing: {temperature: 132.86 K, volume: 92.16589861751152 cm3/mol}
  critical: {temperature: 132.85989463386605 K, pressure: 3.498194666 MPa, volume: 92.16451078556562 cm3/mol}
  liquid_volume: 32.31 cm3/mol
  terms:
    power: |
      n           d  t      l
      0.90554     1  0.25   0
      -2.4515     1  1.125  0
      0.53149     1  1.5    0
      0.024173    2  1.375  0
      0.072156    3  0.25   0
      0.00018818  7  0.875  0
      0.19405     2  0.625  1
      -0.043268   5  1.75   1
      -0.12778    1  3.625  2
      -0.027896   4  3.625  2
      -0.034154   3  14.5   3
      0.016329    4  12     3
