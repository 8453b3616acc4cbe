# Written by tools/generate_library.py.
format: 1
name: sulfur hexafluoride
formula: SF6
cas: 2551-62-4
model: pr-twu
molar_mass: 146.0554192 g/mol
critical:
  temperature: 318.7232 K
  pressure: 3.754983 MPa
  source: >-
    Guder and Wagner, J. Phys. Chem. Ref. Data 38 (2009) 33, doi:10.1063/1.3037344; through CoolProp 8.1.0
acentric_factor: 0.21
source: CoolProp 8.1.0
valid:
  min_temperature: 223.555 K
  max_temperature: 625 K
  max_pressure: 150 MPa
  source: The range of the reference equation.
ideal_gas:
  power: |
    c  t
    4  0
  einstein: |
    n           theta
    3.66118232  515.4653150594
    7.87885103  875.5693278705
    3.45981679  1349.125720119
  source: >-
    Guder and Wagner, J. Phys. Chem. Ref. Data 38 (2009) 33, doi:10.1063/1.3037344; through CoolProp 8.1.0
twu:
  pr:
    L: 0.075003825
    M: 0.88611149
    N: 3.978849
    volume_shift: -6.0728 cm3/mol
    source: >-
      Fitted to the reference equation from 223.6 to 317.1 K; mean vapour-pressure error 0.12 %. The shift fits its liquid
      from 223.6 to 237.8 K.
  srk:
    L: 0.11527495
    M: 0.88476243
    N: 4.0533146
    volume_shift: 3.8223 cm3/mol
    source: >-
      Fitted to the reference equation from 223.6 to 317.1 K; mean vapour-pressure error 0.15 %. The shift fits its liquid
      from 223.6 to 237.8 K.
groups:
  psrk: {SF6: 1}
  source: 'Assigned: psrk by DDBST; through thermo 0.6.1'
solid:
  melting_point: {temperature: 223.555 K, pressure: 231573 Pa}
  enthalpy_of_fusion: 5020 J/mol
  volume_of_fusion: 6.21 cm3/mol
  bulk_modulus: 1.3 GPa
  grueneisen: 2
  heat_capacity_offset: 15.5 J/mol/K
  valid: {min_temperature: 156.5 K, max_pressure: 20 MPa}
  source: >-
    The melting point is from the reference equation; the enthalpy from the CRC Handbook, through chemicals 1.5.2. Estimated:
    the volume of fusion from the entropy of fusion, the bulk modulus from the energy of sublimation, and the heat capacity
    as the liquid's less half of the entropy of fusion. The transitions are from the literature (model-recalled, not checked).
  transitions:
    - {temperature: 94.3 K, enthalpy: 1610 J/mol}
quartic:
  compressibility: 0.29241
  a: [0, 0.38948, 1]
  c: [0, -0.5, 0.99993]
  source: 'Our fit to the reference equation, 223.6 to 309.2 K: p 0.25 %, liquid density 3.5 %.'
reference:
  source: >-
    Guder and Wagner, J. Phys. Chem. Ref. Data 38 (2009) 33, doi:10.1063/1.3037344; through CoolProp 8.1.0
  gas_constant: 8.314472 J/mol/K
  reducing: {temperature: 318.7232 K, volume: 196.76063478378015 cm3/mol}
  critical: {temperature: 318.723199999986 K, pressure: 3.754983 MPa, volume: 196.76063478650673 cm3/mol}
  liquid_volume: 77.58 cm3/mol
  terms:
    power: |
      n                    d  t      l
      0.54958259132835     1  0.125  0
      -0.87905033269396    1  1.25   0
      -0.84656969731452    1  1.875  0
      0.27692381593529     2  0.125  0
      -4.9864958372345     2  1.5    0
      4.8879127058055      2  1.625  0
      0.036917081634281    3  1.5    0
      0.00037030130305087  3  5.625  0
      0.039389132911585    4  0.625  0
      0.00042477413690006  6  0.25   0
      -0.02415001386389    1  6      1
      0.059447650642255    2  0.25   1
      -0.38302880142267    2  4.75   1
      0.32606800951983     2  5.375  1
      -0.029955940562031   3  5.875  1
      -0.086579186671173   6  2      1
      4.1600684707562      2  5.875  2
      -4.1398128855814     2  6      2
      -0.55842159922714    4  5.625  2
      0.56531382776891     4  5.75   2
      0.0082612463415545   2  0      3
      -0.01020099533808    2  0.5    3
    gaussian: |
      n                   d  t  eta  epsilon  beta  gamma
      -0.021662523861406  1  4  10   0.85     150   1.13
      0.034650943893908   3  1  10   0.85     150   1.13
      -0.028694281385812  4  3  10   0.85     150   1.13
      0.0084007238998053  1  2  10   0.85     150   1.16
      -0.26969359922498   1  4  11   1        225   1.19
      9.0415215646344     4  3  25   1        300   1.19
      -3.7233103557977    3  4  30   1        350   1.16
      -2752.4670823704    4  1  30   1        350   1.16
      5771.1861697319     4  2  30   1        350   1.16
      -3023.4003119748    4  3  30   1        350   1.16
      2225277.843536      1  3  30   1        400   1.22
      -2305606.5559032    1  4  30   1        400   1.22
      6391885.2944475     3  3  30   1        400   1.22
      -6079209.1415592    3  4  30   1        400   1.22
