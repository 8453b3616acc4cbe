# Written by tools/generate_library.py.
format: 1
name: R14
aliases: [carbon tetrafluoride, tetrafluoromethane]
formula: CF4
cas: 75-73-0
model: pr-twu
molar_mass: 88.0046 g/mol
critical:
  temperature: 227.3962 K
  pressure: 3.762456 MPa
  source: Platzer et al., Thermophysical Properties of Refrigerants (1990); through CoolProp 8.1.0
acentric_factor: 0.1785
source: CoolProp 8.1.0
valid:
  min_temperature: 120 K
  max_temperature: 623 K
  max_pressure: 51 MPa
  source: The range of the reference equation.
ideal_gas:
  power: |
    c                    t
    3.946282613412       0
    -0.008858129431283   1
    0.0001393877086941   2
    -3.005436298808e-07  3
    2.050274501812e-10   4
  source: Platzer et al., Thermophysical Properties of Refrigerants (1990); through CoolProp 8.1.0
twu:
  pr:
    L: 0.11007104
    M: 0.8795055
    N: 3.0765314
    volume_shift: -5.2626 cm3/mol
    source: >-
      Fitted to the reference equation from 120 to 226.3 K; mean vapour-pressure error 0.22 %. The shift fits its liquid
      from 120 to 170.4 K.
  srk:
    L: 0.13257808
    M: 0.8881778
    N: 3.6115189
    volume_shift: 1.2674 cm3/mol
    source: >-
      Fitted to the reference equation from 120 to 226.3 K; mean vapour-pressure error 0.24 %. The shift fits its liquid
      from 120 to 170.4 K.
groups:
  psrk: {CF4: 1}
  vtpr: {CF4: 1}
  source: 'Assigned: psrk, vtpr by DDBST; through thermo 0.6.1'
solid:
  melting_point: {temperature: 89.54 K, pressure: 97.9974 Pa}
  enthalpy_of_fusion: 704 J/mol
  volume_of_fusion: 2.28 cm3/mol
  bulk_modulus: 1.5 GPa
  grueneisen: 2
  heat_capacity_offset: 48.9 J/mol/K
  valid: {min_temperature: 62.68 K, max_pressure: 20 MPa}
  source: >-
    The melting point is from the reference equation; the enthalpy from the CRC Handbook, through chemicals 1.5.2. Estimated:
    the volume of fusion from the entropy of fusion, the bulk modulus from the energy of sublimation, and the heat capacity
    as the liquid's less half of the entropy of fusion. The transitions are from the literature (model-recalled, not checked).
  transitions:
    - {temperature: 76.2 K, enthalpy: 1460 J/mol}
quartic:
  compressibility: 0.30642
  a: [0.22776, 0.15344, 0.88751]
  c: [0, -0.5, 1]
  source: 'Our fit to the reference equation, 120 to 220.6 K: p 0.26 %, liquid density 4.4 %.'
reference:
  source: Platzer et al., Thermophysical Properties of Refrigerants (1990); through CoolProp 8.1.0
  gas_constant: 8.31451 J/mol/K
  reducing: {temperature: 227.51 K, volume: 140.65846220860175 cm3/mol}
  critical: {temperature: 227.39622847487033 K, pressure: 3.762456389 MPa, volume: 140.361613660125 cm3/mol}
  liquid_volume: 49.82 cm3/mol
  terms:
    power: |
      n                    d  t  l
      1.03999039734947     1  0  0
      -2.4579202542559     1  1  0
      0.799614558381524    1  2  0
      -0.749498955282594   1  3  0
      0.152177772596398    1  4  0
      -0.293408332036298   2  0  0
      0.717794503774445    2  1  0
      -0.0426467444751902  2  2  0
      0.226562749725952    3  0  0
      -0.39109169477402    3  1  0
      -0.0257394805543082  4  0  0
      0.0554844886106659   4  1  0
      0.00610988262947185  5  1  0
      -0.33469874882651    0  3  0
      0.586690904512625    0  4  0
      -0.147068929694523   0  5  0
    exponential: |
      n                   d  t  g           l
      -0.190315426348019  2  3  0.99832625  2
      0.716157134745809   2  4  0.99832625  2
      -0.703161905301754  2  5  0.99832625  2
      0.33469874882651    0  3  0.99832625  2
      -0.586690904512625  0  4  0.99832625  2
      0.147068929694523   0  5  0.99832625  2
