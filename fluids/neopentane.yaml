# Written by tools/generate_library.py.
format: 1
name: neopentane
aliases: [neopentn, neoC5, '2,2-dimethylpropane']
formula: C5H12
cas: 463-82-1
model: pr-twu
molar_mass: 72.14878 g/mol
critical:
  temperature: 433.7396 K
  pressure: 3.196297 MPa
  source: >-
    Lemmon and Span, J. Chem. Eng. Data 51 (2006) 785, doi:10.1021/je050186n; through CoolProp 8.1.0
acentric_factor: 0.1961
source: CoolProp 8.1.0
valid:
  min_temperature: 256.6 K
  max_temperature: 550 K
  max_pressure: 200 MPa
  source: The range of the reference equation.
ideal_gas:
  power: |
    c  t
    4  0
  einstein: |
    n       theta
    14.422  710
    12.868  1725
    17.247  3280
    12.663  7787
  source: >-
    Lemmon and Span, J. Chem. Eng. Data 51 (2006) 785, doi:10.1021/je050186n; through CoolProp 8.1.0
twu:
  pr:
    L: 0.066418174
    M: 0.88691165
    N: 3.9357533
    volume_shift: -7.7551 cm3/mol
    source: >-
      Fitted to the reference equation from 256.6 to 431.6 K; mean vapour-pressure error 0.15 %. The shift fits its liquid
      from 256.6 to 324.8 K.
  srk:
    L: 0.10349433
    M: 0.88498886
    N: 4.040654
    volume_shift: 7.2847 cm3/mol
    source: >-
      Fitted to the reference equation from 256.6 to 431.6 K; mean vapour-pressure error 0.17 %. The shift fits its liquid
      from 256.6 to 324.8 K.
groups:
  psrk: {CH3: 4, C: 1}
  vtpr: {CH3: 4, C: 1}
  dortmund: {CH3: 4, C: 1}
  eppr78: {CH3: 4, C: 1}
  source: 'Assigned: psrk, vtpr, dortmund by DDBST; eppr78 from the structure; through thermo 0.6.1'
solid:
  melting_point: {temperature: 256.6 K, pressure: 35357.5 Pa}
  enthalpy_of_fusion: 3100 J/mol
  volume_of_fusion: 6.45 cm3/mol
  bulk_modulus: 1.1 GPa
  grueneisen: 2
  heat_capacity_offset: 26.8 J/mol/K
  valid: {min_temperature: 179.6 K, max_pressure: 20 MPa}
  source: >-
    The melting point is from the reference equation; the enthalpy from the CRC Handbook, through chemicals 1.5.2. Estimated:
    the volume of fusion from the entropy of fusion, the bulk modulus from the energy of sublimation, and the heat capacity
    as the liquid's less half of the entropy of fusion. The transitions are from the literature (model-recalled, not checked).
  transitions:
    - {temperature: 140 K, enthalpy: 2580 J/mol}
quartic:
  compressibility: 0.30062
  a: [0, 0.20486, 1]
  c: [0, -0.31921, 1]
  source: 'Our fit to the reference equation, 256.6 to 420.7 K: p 0.20 %, liquid density 4.2 %.'
reference:
  source: >-
    Lemmon and Span, J. Chem. Eng. Data 51 (2006) 785, doi:10.1021/je050186n; through CoolProp 8.1.0
  gas_constant: 8.314472 J/mol/K
  reducing: {temperature: 433.74 K, volume: 305.8103975535168 cm3/mol}
  critical: {temperature: 433.73959183134286 K, pressure: 3.196297459 MPa, volume: 305.8141349741081 cm3/mol}
  liquid_volume: 112.6 cm3/mol
  terms:
    power: |
      n           d  t      l
      1.1136      1  0.25   0
      -3.1792     1  1.125  0
      1.1411      1  1.5    0
      -0.10467    2  1.375  0
      0.11754     3  0.25   0
      0.00034058  7  0.875  0
      0.29553     2  0.625  1
      -0.074765   5  1.75   1
      -0.31474    1  3.625  2
      -0.099401   4  3.625  2
      -0.039569   3  14.5   3
      0.023177    4  12     3
