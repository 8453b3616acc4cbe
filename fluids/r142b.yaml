# Written by tools/generate_library.py.
format: 1
name: R142b
aliases: ['1-chloro-1,1-difluoroethane']
formula: C2H3ClF2
cas: 75-68-3
model: pr-twu
molar_mass: 100.49503 g/mol
critical:
  temperature: 410.2602 K
  pressure: 4.054783 MPa
  source: >-
    Lemmon and Span, J. Chem. Eng. Data 51 (2006) 785, doi:10.1021/je050186n; through CoolProp 8.1.0
acentric_factor: 0.2321
source: CoolProp 8.1.0
valid:
  min_temperature: 142.72 K
  max_temperature: 470 K
  max_pressure: 60 MPa
  source: The range of the reference equation.
ideal_gas:
  power: |
    c  t
    4  0
  einstein: |
    n       theta
    5.0385  473
    6.8356  1256
    4.0591  2497
    2.8136  6840
  source: >-
    Lemmon and Span, J. Chem. Eng. Data 51 (2006) 785, doi:10.1021/je050186n; through CoolProp 8.1.0
twu:
  pr:
    L: 0.33820697
    M: 0.8258782
    N: 1.5590695
    volume_shift: -1.0764 cm3/mol
    source: >-
      Fitted to the reference equation from 142.7 to 408.2 K; mean vapour-pressure error 0.33 %. The shift fits its liquid
      from 165.2 to 304.7 K.
  srk:
    L: 0.27854778
    M: 0.84868711
    N: 2.2221056
    volume_shift: 9.1666 cm3/mol
    source: >-
      Fitted to the reference equation from 142.7 to 408.2 K; mean vapour-pressure error 0.49 %. The shift fits its liquid
      from 165.2 to 304.7 K.
groups:
  psrk: {CH3: 1, CCLF2: 1}
  vtpr: {CF2Cl: 1, CH3: 1}
  source: 'Assigned: psrk by DDBST; vtpr from the structure; through thermo 0.6.1'
solid:
  melting_point: {temperature: 142.72 K, pressure: 3.59286 Pa}
  enthalpy_of_fusion: 2690 J/mol
  volume_of_fusion: 5.08 cm3/mol
  bulk_modulus: 2.1 GPa
  grueneisen: 2
  heat_capacity_offset: 45.3 J/mol/K
  valid: {min_temperature: 99.9 K, max_pressure: 20 MPa}
  source: >-
    The melting point is from the reference equation; the enthalpy from the literature (model-recalled, not checked).
    Estimated: the volume of fusion from the entropy of fusion, the bulk modulus from the energy of sublimation, and the
    heat capacity as the liquid's less half of the entropy of fusion.
quartic:
  compressibility: 0.3005
  a: [0, 0.09934, 0.37731]
  c: [0.81378, -0.5, 0.46262]
  source: 'Our fit to the reference equation, 142.7 to 398 K: p 0.23 %, liquid density 4.5 %.'
reference:
  source: >-
    Lemmon and Span, J. Chem. Eng. Data 51 (2006) 785, doi:10.1021/je050186n; through CoolProp 8.1.0
  gas_constant: 8.314472 J/mol/K
  reducing: {temperature: 410.26 K, volume: 225.3267237494367 cm3/mol}
  critical: {temperature: 410.2602326520994 K, pressure: 4.05478342 MPa, volume: 225.3232619768887 cm3/mol}
  liquid_volume: 67.87 cm3/mol
  terms:
    power: |
      n           d  t      l
      1.0038      1  0.25   0
      -2.7662     1  1.25   0
      0.42921     1  1.5    0
      0.081363    3  0.25   0
      0.00024174  7  0.875  0
      0.48246     1  2.375  1
      0.75542     2  2      1
      -0.00743    5  2.125  1
      -0.4146     1  3.5    2
      -0.016558   1  6.5    2
      -0.10644    4  4.75   2
      -0.021704   2  12.5   3
