# Written by tools/generate_library.py.
format: 1
name: R115
aliases: [chloropentafluoroethane]
formula: C2ClF5
cas: 76-15-3
model: pr-twu
molar_mass: 154.466416 g/mol
critical:
  temperature: 353.102 K
  pressure: 3.129171 MPa
  source: >-
    Lemmon and Span, J. Chem. Eng. Data (2016, submitted), doi:10.1021/acs.jced.5b00684; through CoolProp 8.1.0
acentric_factor: 0.24843
source: CoolProp 8.1.0
valid:
  min_temperature: 173.57 K
  max_temperature: 550 K
  max_pressure: 60 MPa
  source: The range of the reference equation.
ideal_gas:
  power: |
    c  t
    4  0
  einstein: |
    n      theta
    7.142  289
    10.61  1301
  source: >-
    Lemmon and Span, J. Chem. Eng. Data (2016, submitted), doi:10.1021/acs.jced.5b00684; through CoolProp 8.1.0
twu:
  pr:
    L: 0.16299966
    M: 0.84982852
    N: 2.6017478
    volume_shift: -6.1753 cm3/mol
    source: >-
      Fitted to the reference equation from 173.6 to 351.3 K; mean vapour-pressure error 0.34 %. The shift fits its liquid
      from 173.6 to 264 K.
  srk:
    L: 0.17284888
    M: 0.86682155
    N: 3.2417506
    volume_shift: 5.6524 cm3/mol
    source: >-
      Fitted to the reference equation from 173.6 to 351.3 K; mean vapour-pressure error 0.38 %. The shift fits its liquid
      from 173.6 to 264 K.
groups:
  psrk: {CF3: 1, CCLF2: 1}
  source: 'Assigned: psrk by DDBST; through thermo 0.6.1'
solid:
  melting_point: {temperature: 173.57 K, pressure: 2170.87 Pa}
  enthalpy_of_fusion: 1860 J/mol
  volume_of_fusion: 4.77 cm3/mol
  bulk_modulus: 1.3 GPa
  grueneisen: 2
  heat_capacity_offset: 37.3 J/mol/K
  valid: {min_temperature: 121.5 K, max_pressure: 20 MPa}
  source: >-
    The melting point is from the reference equation; the enthalpy from the CRC Handbook, through chemicals 1.5.2. Estimated:
    the volume of fusion from the entropy of fusion, the bulk modulus from the energy of sublimation, and the heat capacity
    as the liquid's less half of the entropy of fusion. The transitions are from the literature (model-recalled, not checked).
  transitions:
    - {temperature: 80.2 K, enthalpy: 2630 J/mol}
quartic:
  compressibility: 0.30425
  a: [0, 0.27987, 0.20881]
  c: [0.18652, -0.5, 1.17799]
  source: 'Our fit to the reference equation, 173.6 to 342.5 K: p 0.37 %, liquid density 4.5 %.'
reference:
  source: >-
    Lemmon and Span, J. Chem. Eng. Data (2016, submitted), doi:10.1021/acs.jced.5b00684; through CoolProp 8.1.0
  gas_constant: 8.3144621 J/mol/K
  reducing: {temperature: 353.1 K, volume: 251.25628140703517 cm3/mol}
  critical: {temperature: 353.1019775386571 K, pressure: 3.129170849 MPa, volume: 251.25827230954545 cm3/mol}
  liquid_volume: 86.73 cm3/mol
  terms:
    power: |
      n            d  t      l
      1.20873      1  0.25   0
      -3.5446      1  1.25   0
      0.745302     1  1.5    0
      0.114128     3  0.25   0
      0.000436572  7  0.875  0
      0.988385     1  2.375  1
      1.13878      2  2      1
      -0.0215633   5  2.125  1
      -0.63023     1  3.5    2
      0.0167901    1  6.5    2
      -0.149412    4  4.75   2
      -0.0271153   2  12.5   3
