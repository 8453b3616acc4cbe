# Written by tools/generate_library.py.
format: 1
name: n-heptane
aliases: [heptane, NC7H16, C7, nC7]
formula: C7H16
cas: 142-82-5
model: pr-twu
molar_mass: 100.202 g/mol
critical:
  temperature: 541.2259 K
  pressure: 2.773824 MPa
  source: >-
    Span and Wagner, Int. J. Thermophys. 24 (2003) 41, doi:10.1023/A:1022310214958; through CoolProp 8.1.0
acentric_factor: 0.349
source: CoolProp 8.1.0
valid:
  min_temperature: 182.55 K
  max_temperature: 600 K
  max_pressure: 100 MPa
  source: The range of the reference equation.
ideal_gas:
  power: |
    c  t
    4  0
  einstein: |
    n         theta
    13.7266   339.578
    30.4707   1672.39
    -30.4707  3344.78
    43.5561   3520.92
  source: >-
    Jaeschke and Schley, Int. J. Thermophys. 16 (1995) 1381, doi:10.1007/BF02083547; through CoolProp 8.1.0
twu:
  pr:
    L: 0.39530098
    M: 0.8165021
    N: 1.7126686
    volume_shift: 0.2129 cm3/mol
    source: >-
      Fitted to the reference equation from 182.6 to 538.5 K; mean vapour-pressure error 0.34 %. The shift fits its liquid
      from 218.8 to 405.8 K.
  srk:
    L: 0.34297971
    M: 0.835316
    N: 2.2882203
    volume_shift: 19.6538 cm3/mol
    source: >-
      Fitted to the reference equation from 182.6 to 538.5 K; mean vapour-pressure error 0.56 %. The shift fits its liquid
      from 218.8 to 405.8 K.
groups:
  psrk: {CH3: 2, CH2: 5}
  vtpr: {CH3: 2, CH2: 5}
  dortmund: {CH3: 2, CH2: 5}
  eppr78: {CH3: 2, CH2: 5}
  source: 'Assigned: psrk, vtpr, dortmund by DDBST; eppr78 from the structure; through thermo 0.6.1'
solid:
  melting_point: {temperature: 182.55 K, pressure: 0.172764 Pa}
  enthalpy_of_fusion: 14030 J/mol
  volume_of_fusion: 18.8 cm3/mol
  bulk_modulus: 2.3 GPa
  grueneisen: 2
  heat_capacity_offset: 40.7 J/mol/K
  valid: {min_temperature: 127.8 K, max_pressure: 20 MPa}
  source: >-
    The melting point is from the reference equation; the enthalpy from the CRC Handbook, through chemicals 1.5.2. Estimated:
    the volume of fusion from the entropy of fusion, the bulk modulus from the energy of sublimation, and the heat capacity
    as the liquid's less half of the entropy of fusion.
quartic:
  compressibility: 0.2982
  a: [0, 0.19146, 0.49475]
  c: [0.73087, -0.5, 0.62643]
  source: 'Our fit to the reference equation, 182.6 to 525 K: p 0.23 %, liquid density 4.2 %.'
reference:
  source: >-
    Span and Wagner, Int. J. Thermophys. 24 (2003) 41, doi:10.1023/A:1022310214958; through CoolProp 8.1.0
  gas_constant: 8.31451 J/mol/K
  reducing: {temperature: 540.13 K, volume: 431.9051724137931 cm3/mol}
  critical: {temperature: 541.2259150893126 K, pressure: 2.77382428 MPa, volume: 445.5374474205716 cm3/mol}
  liquid_volume: 126.5 cm3/mol
  terms:
    power: |
      n               d  t      l
      1.0543748       1  0.25   0
      -2.6500682      1  1.125  0
      0.81730048      1  1.5    0
      -0.30451391     2  1.375  0
      0.12253869      3  0.25   0
      0.00027266473   7  0.875  0
      0.49865826      2  0.625  1
      -0.00071432815  5  1.75   1
      -0.54236896     1  3.625  2
      -0.13801822     4  3.625  2
      -0.0061595287   3  14.5   3
      0.0004860251    4  12     3
