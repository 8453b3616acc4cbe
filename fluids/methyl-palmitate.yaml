# Written by tools/generate_library.py.
format: 1
name: methyl palmitate
aliases: [mpalmita, methyl hexadecanoate]
formula: C17H34O2
cas: 112-39-0
model: reference
molar_mass: 270.45066 g/mol
critical:
  temperature: 755.0001 K
  pressure: 1.349958 MPa
  source: Huber et al., Energy & Fuels 23 (2009) 3790, doi:10.1021/ef900159g; through CoolProp 8.1.0
acentric_factor: 0.91032
source: CoolProp 8.1.0
valid:
  min_temperature: 302.71 K
  max_temperature: 1000 K
  max_pressure: 50 MPa
  source: The range of the reference equation.
ideal_gas:
  power: |
    c               t
    14.49629032367  0.0801627
  einstein: |
    n               theta
    41.56848444495  2952.37
    34.7632417308   734.653
    36.27879196659  1593.55
  source: Huber et al., Energy & Fuels 23 (2009) 3790, doi:10.1021/ef900159g; through CoolProp 8.1.0
twu:
  pr:
    L: 0.27008711
    M: 0.86055185
    N: 5.1065582
    volume_shift: 57.9664 cm3/mol
    adjustment: [-0.02831, 0.01015, 0.01986, -0.03839, 0.03283]
    source: >-
      Fitted to the reference equation from 302.7 to 751.2 K; mean vapour-pressure error 2 %. The shift fits its liquid
      from 302.7 to 561.2 K. With the adjustment, the mean error is 0.74 %.
  srk:
    L: 0.30753807
    M: 0.86181972
    N: 5.3295283
    volume_shift: 109.7904 cm3/mol
    source: >-
      Fitted to the reference equation from 302.7 to 751.2 K; mean vapour-pressure error 2.2 %. The shift fits its liquid
      from 302.7 to 561.2 K.
groups:
  psrk: {CH3: 2, CH2: 13, CH2COO: 1}
  vtpr: {CH3: 2, CH2: 13, CH2COO: 1}
  dortmund: {CH3: 2, CH2: 13, CH2COO: 1}
  source: 'Assigned: psrk, vtpr, dortmund by DDBST; through thermo 0.6.1'
solid:
  melting_point: {temperature: 302.71 K, pressure: 0.0160635 Pa}
  enthalpy_of_fusion: 55400 J/mol
  volume_of_fusion: 45.7 cm3/mol
  bulk_modulus: 2.4 GPa
  grueneisen: 2
  heat_capacity_offset: 116 J/mol/K
  valid: {min_temperature: 211.9 K, max_pressure: 20 MPa}
  source: >-
    The melting point is from the reference equation; the enthalpy from the literature (model-recalled, not checked).
    Estimated: the volume of fusion from the entropy of fusion, the bulk modulus from the energy of sublimation, and the
    heat capacity as the liquid's less half of the entropy of fusion.
quartic:
  compressibility: 0.26577
  a: [0.41371, -0.5, 2]
  c: [0.22153, 0.11419, 2]
  source: 'Our fit to the reference equation, 302.7 to 732.4 K: p 0.71 %, liquid density 3.6 %.'
reference:
  source: Huber et al., Energy & Fuels 23 (2009) 3790, doi:10.1021/ef900159g; through CoolProp 8.1.0
  gas_constant: 8.314472 J/mol/K
  reducing: {temperature: 755 K, volume: 1114.8272017837235 cm3/mol}
  critical: {temperature: 755.0001061380809 K, pressure: 1.34995789 MPa, volume: 1114.8271965664742 cm3/mol}
  liquid_volume: 308 cm3/mol
  terms:
    power: |
      n            d  t     l
      0.04282821   4  1     0
      2.443162     1  0.36  0
      -3.75754     1  1.22  0
      -0.1588526   2  1.45  0
      0.0405599    3  0.7   0
      -1.52409     1  3     2
      -0.7686167   3  3.9   2
      1.79995      2  2.2   1
      -1.590967    2  2.9   2
      -0.01267681  7  1.25  1
    gaussian: |
      n           d  t    eta  epsilon  beta  gamma
      2.198347    1  2.6  1.1  0.79     0.9   1.14
      -0.7737211  1  3    1.6  0.9      0.65  0.65
      -0.431452   3  3.2  1.1  0.76     0.75  0.77
