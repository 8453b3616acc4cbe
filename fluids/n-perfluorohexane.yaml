# Written by tools/generate_library.py.
format: 1
name: n-perfluorohexane
aliases: [perfluorohexane, FC-72, tetradecafluorohexane]
formula: C6F14
cas: 355-42-0
model: pr-twu
molar_mass: 338.042 g/mol
critical:
  temperature: 448 K
  pressure: 1.741581 MPa
  source: >-
    Gao et al., Industrial & Engineering Chemistry Research 60 (2021) 17207, doi:10.1021/acs.iecr.1c02969; through CoolProp
    8.1.0
acentric_factor: 0.497
source: CoolProp 8.1.0
valid:
  min_temperature: 187.07 K
  max_temperature: 450 K
  max_pressure: 40 MPa
  source: The range of the reference equation.
ideal_gas:
  power: |
    c   t
    17  0
  einstein: |
    n      theta
    4.902  433
    23.43  910
    10.52  1982
  source: >-
    Gao et al., Industrial & Engineering Chemistry Research 60 (2021) 17207, doi:10.1021/acs.iecr.1c02969; through CoolProp
    8.1.0
twu:
  pr:
    L: 0.29568425
    M: 0.79968583
    N: 2.4643551
    volume_shift: 5.8424 cm3/mol
    source: >-
      Fitted to the reference equation from 187.1 to 445.8 K; mean vapour-pressure error 0.65 %. The shift fits its liquid
      from 187.1 to 331.8 K.
  srk:
    L: 0.28081604
    M: 0.8225088
    N: 3.0990084
    volume_shift: 30.8679 cm3/mol
    source: >-
      Fitted to the reference equation from 187.1 to 445.8 K; mean vapour-pressure error 0.8 %. The shift fits its liquid
      from 187.1 to 331.8 K.
groups:
  psrk: {CF3: 2, CF2: 4}
  dortmund: {CF3: 2, CF2: 4}
  source: 'Assigned: psrk, dortmund by DDBST; through thermo 0.6.1'
solid:
  melting_point: {temperature: 187.07 K, pressure: 4.01047 Pa}
  enthalpy_of_fusion: 6840 J/mol
  volume_of_fusion: 19.1 cm3/mol
  bulk_modulus: 1.4 GPa
  grueneisen: 2
  heat_capacity_offset: 90.4 J/mol/K
  valid: {min_temperature: 130.9 K, max_pressure: 20 MPa}
  source: >-
    The melting point is from the reference equation; the enthalpy from the CRC Handbook, through chemicals 1.5.2. Estimated:
    the volume of fusion from the entropy of fusion, the bulk modulus from the energy of sublimation, and the heat capacity
    as the liquid's less half of the entropy of fusion.
quartic:
  compressibility: 0.2895
  a: [1e-05, 0.19836, 0.53783]
  c: [1.21544, -0.5, 0.51065]
  source: 'Our fit to the reference equation, 187.1 to 434.6 K: p 0.29 %, liquid density 4.9 %.'
reference:
  source: >-
    Gao et al., Industrial & Engineering Chemistry Research 60 (2021) 17207, doi:10.1021/acs.iecr.1c02969; through CoolProp
    8.1.0
  gas_constant: 8.314462618 J/mol/K
  reducing: {temperature: 448.0 K, volume: 547.945205479452 cm3/mol}
  critical: {temperature: 448.000000604543 K, pressure: 1.741580895 MPa, volume: 547.9451861054534 cm3/mol}
  liquid_volume: 166.6 cm3/mol
  terms:
    power: |
      n            d  t      l
      0.035689273  4  1      0
      0.89834616   1  0.146  0
      -0.11619207  1  1      0
      -1.6558707   2  1      0
      0.3090401    3  0.39   0
      -3.0212885   1  1.56   2
      -1.309987    3  2.25   2
      1.4611604    2  0.987  1
      -0.63849402  2  2.602  2
    gaussian: |
      n            d  t     eta     epsilon  beta   gamma
      -0.40480926  1  1.87  0.8775  0.36     1.171  1.254
      2.3673483    1  0.97  1       0.755    1.14   1.312
      0.40072213   1  2.22  1.327   1.693    0.645  1.178
      -0.43534683  3  1.7   1.102   1.04     0.658  1.326
      -0.90267664  2  1.31  1.274   0.646    0.727  0.902
