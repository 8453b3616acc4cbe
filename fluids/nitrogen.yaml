# Written by tools/generate_library.py.
format: 1
name: nitrogen
aliases: [R728, LN2]
formula: N2
cas: 7727-37-9
model: pr-twu
molar_mass: 28.01348 g/mol
critical:
  temperature: 126.192 K
  pressure: 3.3958 MPa
  source: >-
    Span et al., J. Phys. Chem. Ref. Data 29 (2000) 1361, doi:10.1063/1.1349047; through CoolProp 8.1.0
acentric_factor: 0.0372
source: CoolProp 8.1.0
valid:
  min_temperature: 63.151 K
  max_temperature: 2000 K
  max_pressure: 2200 MPa
  source: The range of the reference equation.
ideal_gas:
  power: |
    c                    t
    3.5                  0
    3.066468555851e-06   1
    4.701239727295e-09   2
    -3.987983848763e-13  3
  einstein: |
    n         theta
    1.012941  3364.011
  source: >-
    Span et al., J. Phys. Chem. Ref. Data 29 (2000) 1361, doi:10.1063/1.1349047; through CoolProp 8.1.0
twu:
  pr:
    L: 0.072582905
    M: 0.90253793
    N: 2.7272126
    volume_shift: -4.0008 cm3/mol
    source: >-
      Fitted to the reference equation from 63.15 to 125.6 K; mean vapour-pressure error 0.14 %. The shift fits its liquid
      from 63.15 to 93.83 K.
  srk:
    L: 0.1060428
    M: 0.90676256
    N: 3.0689016
    volume_shift: 0.0870 cm3/mol
    source: >-
      Fitted to the reference equation from 63.15 to 125.6 K; mean vapour-pressure error 0.16 %. The shift fits its liquid
      from 63.15 to 93.83 K.
groups:
  psrk: {N2: 1}
  vtpr: {N2: 1}
  eppr78: {N2: 1}
  source: 'Assigned: psrk, vtpr by DDBST; eppr78 from the structure; through thermo 0.6.1'
solid:
  melting_point: {temperature: 63.151 K, pressure: 12519.8 Pa}
  enthalpy_of_fusion: 710 J/mol
  volume_of_fusion: 2.4753 cm3/mol
  lattice_modes: 5
  bulk_modulus: 0.599 GPa
  grueneisen: 1.726
  hugoniot_slope: 4.893
  heat_capacity_offset: -2.293 J/mol/K
  valid: {min_temperature: 44.21 K, max_pressure: 100 MPa}
  source: >-
    The melting point is the triple point of the reference equation; the enthalpy is from the CRC Handbook, through chemicals
    1.5.2. The volume is derived from the starting slope of the melting line of Span et al., J. Phys. Chem. Ref. Data
    29 (2000) 1361, doi:10.1063/1.1349047 (through CoolProp 8.1.0). K, G, s and the heat capacity offset are fitted to
    that line, and held near: the values of a usual solid; the solid's cp of ChemSep 8.32; the sublimation line of Lemmon
    (1999), through thermopack. With pr-twu, melting temperatures lie within 0.18 % of the line to 100 MPa. The transitions
    are from the literature (model-recalled, not checked).
  with_reference:
    bulk_modulus: 0.6174 GPa
    grueneisen: 1.76
    hugoniot_slope: 2.828
    heat_capacity_offset: -1.697 J/mol/K
    valid: {min_temperature: 44.21 K, max_pressure: 500 MPa}
    source: 'Fitted likewise with the reference equation: within 0.21 % to 500 MPa.'
  transitions:
    - {temperature: 35.6 K, enthalpy: 229 J/mol}
melting_line:
  points: |
    T       p
    63.151  0
    69.208  28557000
    75.519  60475000
    82.876  100430000
    90.58   145380000
    99.563  201740000
    109.42  268350000
    119.58  342190000
    131.06  431750000
    144.5   544760000
    159.4   680120000
    175.71  840180000
    193.35  1027000000
    214.44  1268700000
    235.89  1534500000
    261.35  1875800000
    286.85  2244900000
  source: >-
    Points on the line of Span et al., J. Phys. Chem. Ref. Data 29 (2000) 1361, doi:10.1063/1.1349047 (through CoolProp
    8.1.0).
quartic:
  compressibility: 0.31524
  a: [0.02595, 0.07988, 2]
  c: [0, -0.5, 1]
  source: 'Our fit to the reference equation, 63.15 to 122.4 K: p 0.16 %, liquid density 4.5 %.'
reference:
  source: >-
    Span et al., J. Phys. Chem. Ref. Data 29 (2000) 1361, doi:10.1063/1.1349047; through CoolProp 8.1.0
  gas_constant: 8.31451 J/mol/K
  reducing: {temperature: 126.192 K, volume: 89.41424726615939 cm3/mol}
  critical: {temperature: 126.19199999958552 K, pressure: 3.3958 MPa, volume: 89.41424727291478 cm3/mol}
  liquid_volume: 31.66 cm3/mol
  terms:
    power: |
      n                   d  t      l
      0.924803575275      1  0.25   0
      -0.492448489428     1  0.875  0
      0.661883336938      2  0.5    0
      -1.92902649201      2  0.875  0
      -0.0622469309629    3  0.375  0
      0.349943957581      3  0.75   0
      0.564857472498      1  0.5    1
      -1.61720005987      1  0.75   1
      -0.481395031883     1  2      1
      0.421150636384      3  1.25   1
      -0.0161962230825    3  3.5    1
      0.172100994165      4  1      1
      0.00735448924933    6  0.5    1
      0.0168077305479     6  3      1
      -0.00107626664179   7  0      1
      -0.0137318088513    7  2.75   1
      0.000635466899859   8  0.75   1
      0.00304432279419    8  2.5    1
      -0.0435762336045    1  4      2
      -0.0723174889316    2  6      2
      0.0389644315272     3  6      2
      -0.021220136391     4  3      2
      0.00408822981509    5  3      2
      -5.51990017984e-05  8  6      2
      -0.0462016716479    4  16     3
      -0.00300311716011   5  11     3
      0.0368825891208     5  15     3
      -0.0025585684622    8  12     3
      0.00896915264558    3  12     4
      -0.0044151337035    5  7      4
      0.00133722924858    6  4      4
      0.000264832491957   9  16     4
    gaussian: |
      n                d  t  eta  epsilon  beta  gamma
      19.6688194015    1  0  20   1        325   1.16
      -20.911560073    1  1  20   1        325   1.16
      0.0167788306989  3  2  15   1        300   1.13
      2627.67566274    2  3  25   1        275   1.25
