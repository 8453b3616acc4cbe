# Written by tools/generate_library.py.
format: 1
name: n-decane
aliases: [decane, NC10H22, C10, nC10]
formula: C10H22
cas: 124-18-5
model: pr-twu
molar_mass: 142.28168 g/mol
critical:
  temperature: 617.6988 K
  pressure: 2.101337 MPa
  source: >-
    Lemmon and Span, J. Chem. Eng. Data 51 (2006) 785, doi:10.1021/je050186n; through CoolProp 8.1.0
acentric_factor: 0.4884
source: CoolProp 8.1.0
valid:
  min_temperature: 243.5 K
  max_temperature: 675 K
  max_pressure: 800 MPa
  source: The range of the reference equation.
ideal_gas:
  power: |
    c       t
    19.109  0
  einstein: |
    n       theta
    25.685  1193
    28.233  2140
    12.417  4763
    10.035  10862
  source: >-
    Lemmon and Span, J. Chem. Eng. Data 51 (2006) 785, doi:10.1021/je050186n; through CoolProp 8.1.0
twu:
  pr:
    L: 0.37045678
    M: 0.80767013
    N: 2.1763562
    volume_shift: 14.0209 cm3/mol
    source: >-
      Fitted to the reference equation from 243.5 to 614.6 K; mean vapour-pressure error 0.46 %. The shift fits its liquid
      from 249.8 to 457.4 K.
  srk:
    L: 0.33852857
    M: 0.8263263
    N: 2.7681766
    volume_shift: 42.5414 cm3/mol
    source: >-
      Fitted to the reference equation from 243.5 to 614.6 K; mean vapour-pressure error 0.63 %. The shift fits its liquid
      from 249.8 to 457.4 K.
groups:
  psrk: {CH3: 2, CH2: 8}
  vtpr: {CH3: 2, CH2: 8}
  dortmund: {CH3: 2, CH2: 8}
  eppr78: {CH3: 2, CH2: 8}
  source: 'Assigned: psrk, vtpr, dortmund by DDBST; eppr78 from the structure; through thermo 0.6.1'
solid:
  melting_point: {temperature: 243.5 K, pressure: 1.37451 Pa}
  enthalpy_of_fusion: 28720 J/mol
  volume_of_fusion: 26.7 cm3/mol
  bulk_modulus: 2.3 GPa
  grueneisen: 2
  heat_capacity_offset: 39.2 J/mol/K
  valid: {min_temperature: 170.4 K, max_pressure: 20 MPa}
  source: >-
    The melting point is from the reference equation; the enthalpy from the CRC Handbook, through chemicals 1.5.2. Estimated:
    the volume of fusion from the entropy of fusion, the bulk modulus from the energy of sublimation, and the heat capacity
    as the liquid's less half of the entropy of fusion.
quartic:
  compressibility: 0.289
  a: [0, -0.11052, 0.99936]
  c: [0.2592, -0.09631, 2]
  source: 'Our fit to the reference equation, 243.5 to 599.2 K: p 0.21 %, liquid density 3.8 %.'
reference:
  source: >-
    Lemmon and Span, J. Chem. Eng. Data 51 (2006) 785, doi:10.1021/je050186n; through CoolProp 8.1.0
  gas_constant: 8.314472 J/mol/K
  reducing: {temperature: 617.7 K, volume: 609.7560975609756 cm3/mol}
  critical: {temperature: 617.6988452458754 K, pressure: 2.101336692 MPa, volume: 609.7541686777406 cm3/mol}
  liquid_volume: 181.3 cm3/mol
  terms:
    power: |
      n           d  t      l
      1.0461      1  0.25   0
      -2.4807     1  1.125  0
      0.74372     1  1.5    0
      -0.52579    2  1.375  0
      0.15315     3  0.25   0
      0.00032865  7  0.875  0
      0.84178     2  0.625  1
      0.055424    5  1.75   1
      -0.73555    1  3.625  2
      -0.18507    4  3.625  2
      -0.020775   3  14.5   3
      0.012335    4  12     3
