# Written by tools/generate_library.py.
format: 1
name: R11
aliases: [trichlorofluoromethane]
formula: CCl3F
cas: 75-69-4
model: pr-twu
molar_mass: 137.368 g/mol
critical:
  temperature: 471.11 K
  pressure: 4.407638 MPa
  source: >-
    Jacobsen et al., Fluid Phase Equilib. 80 (1992) 45, doi:10.1016/0378-3812(92)87054-Q; through CoolProp 8.1.0
acentric_factor: 0.18875
source: CoolProp 8.1.0
valid:
  min_temperature: 162.68 K
  max_temperature: 625 K
  max_pressure: 100 MPa
  source: The range of the reference equation.
ideal_gas:
  power: |
    c                   t
    4.005649232486      0
    0.0002228874581906  1
  einstein: |
    n  theta
    1  1561.0763
    2  1218.64666
    1  770.035056
    2  572.63444
    1  502.85361
    2  346.74598
  source: >-
    Jacobsen et al., Fluid Phase Equilib. 80 (1992) 45, doi:10.1016/0378-3812(92)87054-Q; through CoolProp 8.1.0
twu:
  pr:
    L: 0.31842349
    M: 0.83055421
    N: 1.485916
    volume_shift: -5.2786 cm3/mol
    source: >-
      Fitted to the reference equation from 162.7 to 468.8 K; mean vapour-pressure error 0.25 %. The shift fits its liquid
      from 188.6 to 349.4 K.
  srk:
    L: 0.25574248
    M: 0.85494471
    N: 2.1850699
    volume_shift: 5.6187 cm3/mol
    source: >-
      Fitted to the reference equation from 162.7 to 468.8 K; mean vapour-pressure error 0.41 %. The shift fits its liquid
      from 188.6 to 349.4 K.
groups:
  psrk: {CCL3F: 1}
  source: 'Assigned: psrk by DDBST; through thermo 0.6.1'
solid:
  melting_point: {temperature: 162.68 K, pressure: 6.4151 Pa}
  enthalpy_of_fusion: 6890 J/mol
  volume_of_fusion: 9.76 cm3/mol
  bulk_modulus: 2.5 GPa
  grueneisen: 2
  heat_capacity_offset: 27.6 J/mol/K
  valid: {min_temperature: 113.9 K, max_pressure: 20 MPa}
  source: >-
    The melting point is from the reference equation; the enthalpy from the CRC Handbook, through chemicals 1.5.2. Estimated:
    the volume of fusion from the entropy of fusion, the bulk modulus from the energy of sublimation, and the heat capacity
    as the liquid's less half of the entropy of fusion.
quartic:
  compressibility: 0.31197
  a: [0, 0.14769, 0.99964]
  c: [0.29676, -0.5, 0.96362]
  source: 'Our fit to the reference equation, 162.7 to 457 K: p 0.18 %, liquid density 4.5 %.'
reference:
  source: >-
    Jacobsen et al., Fluid Phase Equilib. 80 (1992) 45, doi:10.1016/0378-3812(92)87054-Q; through CoolProp 8.1.0
  gas_constant: 8.31451 J/mol/K
  reducing: {temperature: 471.11 K, volume: 247.95671270892214 cm3/mol}
  critical: {temperature: 471.1099999985589 K, pressure: 4.407638 MPa, volume: 247.95671270868777 cm3/mol}
  liquid_volume: 76.12 cm3/mol
  terms:
    power: |
      n                   d   t    l
      1.25993633881       1   0.5  0
      -2.60818574641      1   1.5  0
      0.00982122542463    1   5    0
      -1.06085385839      2   1    0
      1.2282036351        2   1.5  0
      0.118000776439      3   0    0
      -0.000698956926463  3   5    0
      -0.0355428373358    4   2    0
      0.00197169579643    4   3    0
      -0.00848363012252   5   1    0
      0.00417997567653    5   2    0
      -0.000242772533848  5   4    0
      0.00313371368974    6   1    0
      3.96182646586e-06   8   4    0
      0.339736319502      1   5    2
      -0.203010634531     1   6    2
      -0.1060178599       2   3.5  2
      0.45156488259       2   5.5  2
      -0.339265767612     2   7.5  2
      0.114338523359      3   3    2
      0.0319537833995     4   2.5  2
      0.036790825978      6   5    2
      -9.61768948364e-06  10  1.5  2
      0.00246717966418    3   11   4
      -0.00167030256045   5   9    6
      0.00240710110806    8   13   6
      0.00156214678738    9   5    6
      -0.00323352596704   9   9    6
