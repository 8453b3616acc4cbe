# Written by tools/generate_library.py.
format: 1
name: R124
aliases: [HCFC 124, '2-chloro-1,1,1,2-tetrafluoroethane']
formula: C2HClF4
cas: 2837-89-0
model: pr-twu
molar_mass: 136.4762 g/mol
critical:
  temperature: 395.428 K
  pressure: 3.624483 MPa
  source: >-
    Vries et al., 19th International Congress of Refrigeration, The Hague, The Netherlands (1995) 582; through CoolProp
    8.1.0
acentric_factor: 0.2881
source: CoolProp 8.1.0
valid:
  min_temperature: 120 K
  max_temperature: 470 K
  max_pressure: 40 MPa
  source: The range of the reference equation.
ideal_gas:
  power: |
    c                    t
    3.175638             0
    0.03737616488588     1
    -3.352562931831e-05  2
    2.164290455391e-08   3
  source: >-
    Vries et al., 19th International Congress of Refrigeration, The Hague, The Netherlands (1995) 582; through CoolProp
    8.1.0
twu:
  pr:
    L: 0.49342126
    M: 0.82126982
    N: 1.3307715
    volume_shift: -2.4354 cm3/mol
    source: >-
      Fitted to the reference equation from 120 to 393.5 K; mean vapour-pressure error 0.37 %. The shift fits its liquid
      from 161.7 to 296.1 K.
  srk:
    L: 0.37685305
    M: 0.83616598
    N: 1.9476955
    volume_shift: 8.5564 cm3/mol
    source: >-
      Fitted to the reference equation from 120 to 393.5 K; mean vapour-pressure error 0.63 %. The shift fits its liquid
      from 161.7 to 296.1 K.
groups:
  psrk: {CF3: 1, HCCLF: 1}
  source: 'Assigned: psrk by DDBST; through thermo 0.6.1'
melting_line:
  points: |
    T  p
    75  0
  source: The melting point alone, from the reference equation.
quartic:
  compressibility: 0.3058
  a: [0, 0.18186, 0.99976]
  c: [0.53432, -0.5, 0.75341]
  source: 'Our fit to the reference equation, 120 to 383.6 K: p 0.14 %, liquid density 4.4 %.'
reference:
  source: >-
    Vries et al., 19th International Congress of Refrigeration, The Hague, The Netherlands (1995) 582; through CoolProp
    8.1.0
  gas_constant: 8.314471 J/mol/K
  reducing: {temperature: 395.425 K, volume: 243.7075 cm3/mol}
  critical: {temperature: 395.4279607732047 K, pressure: 3.624482511 MPa, volume: 244.0154960117767 cm3/mol}
  liquid_volume: 72.19 cm3/mol
  terms:
    power: |
      n              d   t      l
      -0.01262962    1   2      0
      2.168373       1   0.5    0
      -3.330033      1   1      0
      0.1610361      2   0.5    0
      -9.666145e-05  2   2.5    0
      0.0119131      3   -1     0
      -0.002880217   5   1      0
      0.001681346    6   0      0
      1.594968e-05   8   -0.5   0
      0.1289674      2   1.5    1
      1.182213e-05   12  1      1
      -0.4713997     1   2.5    2
      -0.2412873     1   -0.25  2
      0.6868066      1   1      2
      -0.08621095    1   5      2
      4.728645e-06   15  2      2
      0.01487933     3   15     3
      -0.03001338    3   20     3
      0.001849606    4   15     4
      0.0004126073   9   45     4
