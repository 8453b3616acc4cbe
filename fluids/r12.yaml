# Written by tools/generate_library.py.
format: 1
name: R12
aliases: [dichlorodifluoromethane]
formula: CCl2F2
cas: 75-71-8
model: pr-twu
molar_mass: 120.913 g/mol
critical:
  temperature: 385.12 K
  pressure: 4.136166 MPa
  source: >-
    Marx et al., Neue Zustandsgleichung für R 12, R 22, R 11 und R 113 - Beschreibung des therodynamischen Zustandsverhaltens
    bei Temperaturen bis 525 K und Druücken bis 200 MPa 19 (1992); through CoolProp 8.1.0
acentric_factor: 0.17948
source: CoolProp 8.1.0
valid:
  min_temperature: 116.099 K
  max_temperature: 525 K
  max_pressure: 200 MPa
  source: The range of the reference equation.
ideal_gas:
  power: |
    c           t
    4.00361975  0
  einstein: |
    n            theta
    3.16062357   1433.434209174
    0.371258136  2430.04975165
    3.56226039   685.6595181168
    2.12152336   412.4157920784
  source: >-
    Marx et al., Neue Zustandsgleichung für R 12, R 22, R 11 und R 113 - Beschreibung des therodynamischen Zustandsverhaltens
    bei Temperaturen bis 525 K und Druücken bis 200 MPa 19 (1992); through CoolProp 8.1.0
twu:
  pr:
    L: 0.31021776
    M: 0.83551622
    N: 1.4954137
    volume_shift: -4.7944 cm3/mol
    source: >-
      Fitted to the reference equation from 116.1 to 383.2 K; mean vapour-pressure error 0.29 %. The shift fits its liquid
      from 156.8 to 288.1 K.
  srk:
    L: 0.27103872
    M: 0.85727386
    N: 2.079084
    volume_shift: 4.7752 cm3/mol
    source: >-
      Fitted to the reference equation from 116.1 to 383.2 K; mean vapour-pressure error 0.48 %. The shift fits its liquid
      from 156.8 to 288.1 K.
groups:
  psrk: {CCL2F2: 1}
  vtpr: {CF2Cl2: 1}
  source: 'Assigned: psrk, vtpr by DDBST; through thermo 0.6.1'
solid:
  melting_point: {temperature: 116.099 K, pressure: 0.240737 Pa}
  enthalpy_of_fusion: 4140 J/mol
  volume_of_fusion: 7.41 cm3/mol
  bulk_modulus: 2.2 GPa
  grueneisen: 2
  heat_capacity_offset: 37.1 J/mol/K
  valid: {min_temperature: 81.27 K, max_pressure: 20 MPa}
  source: >-
    The melting point is from the reference equation; the enthalpy from the literature (model-recalled, not checked).
    Estimated: the volume of fusion from the entropy of fusion, the bulk modulus from the energy of sublimation, and the
    heat capacity as the liquid's less half of the entropy of fusion.
quartic:
  compressibility: 0.31263
  a: [0, 0.15153, 0.22446]
  c: [0.23895, -0.5, 1.12921]
  source: 'Our fit to the reference equation, 116.1 to 373.6 K: p 0.22 %, liquid density 4.6 %.'
reference:
  source: >-
    Marx et al., Neue Zustandsgleichung für R 12, R 22, R 11 und R 113 - Beschreibung des therodynamischen Zustandsverhaltens
    bei Temperaturen bis 525 K und Druücken bis 200 MPa 19 (1992); through CoolProp 8.1.0
  gas_constant: 8.314471 J/mol/K
  reducing: {temperature: 385.12 K, volume: 214.00530973451325 cm3/mol}
  critical: {temperature: 385.1199997681344 K, pressure: 4.136165628 MPa, volume: 214.00530952816936 cm3/mol}
  liquid_volume: 64.79 cm3/mol
  terms:
    power: |
      n                 d   t     l
      2.075343402       1   0.5   0
      -2.962525996      1   1     0
      0.01001589616     1   2     0
      0.01781347612     2   2.5   0
      0.02556929157     4   -0.5  0
      0.002352142637    6   0     0
      -8.495553314e-05  8   0     0
      -0.01535945599    1   -0.5  1
      -0.2108816776     1   1.5   1
      -0.01654228806    5   2.5   1
      -0.0118131613     7   -0.5  1
      -4.16029583e-05   12  0     1
      2.784861664e-05   12  0.5   1
      1.618686433e-06   14  -0.5  1
      -0.1064614686     1   4     2
      0.0009369665207   9   4     2
      0.02590095447     1   2     3
      -0.04347025025    1   4     3
      0.1012308449      3   12    3
      -0.1100003438     3   14    3
      -0.003361012009   5   0     3
      0.0003789190008   9   14    4
