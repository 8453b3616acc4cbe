# Written by tools/generate_library.py.
format: 1
name: methyl stearate
aliases: [mstearat, methyl octadecanoate]
formula: C19H38O2
cas: 112-61-8
model: reference
molar_mass: 298.50382 g/mol
critical:
  temperature: 775 K
  pressure: 1.238999 MPa
  source: Huber et al., Energy & Fuels 23 (2009) 3790, doi:10.1021/ef900159g; through CoolProp 8.1.0
acentric_factor: 1.0176
source: CoolProp 8.1.0
valid:
  min_temperature: 311.84 K
  max_temperature: 1000 K
  max_pressure: 50 MPa
  source: The range of the reference equation.
ideal_gas:
  power: |
    c               t
    29.72106947982  -0.0916606
  einstein: |
    n               theta
    33.30818842135  556.17
    49.19097688945  1311.85
    56.85291862189  2825.71
  source: Huber et al., Energy & Fuels 23 (2009) 3790, doi:10.1021/ef900159g; through CoolProp 8.1.0
twu:
  pr:
    L: 0.28939044
    M: 0.86491247
    N: 5.5004867
    volume_shift: 61.1622 cm3/mol
    adjustment: [-0.06441, 0.06091, -0.02899, 0.00541, 0.00312]
    source: >-
      Fitted to the reference equation from 311.8 to 771.1 K; mean vapour-pressure error 2.4 %. The shift fits its liquid
      from 311.8 to 576.5 K. With the adjustment, the mean error is 1.7 %.
  srk:
    L: 0.39372776
    M: 0.83895147
    N: 4.3897029
    volume_shift: 118.7461 cm3/mol
    source: >-
      Fitted to the reference equation from 311.8 to 771.1 K; mean vapour-pressure error 4.8 %. The shift fits its liquid
      from 311.8 to 576.5 K.
groups:
  psrk: {CH3: 2, CH2: 15, CH2COO: 1}
  vtpr: {CH3: 2, CH2: 15, CH2COO: 1}
  dortmund: {CH3: 2, CH2: 15, CH2COO: 1}
  source: 'Assigned: psrk, vtpr, dortmund by DDBST; through thermo 0.6.1'
solid:
  melting_point: {temperature: 311.84 K, pressure: 0.0056833 Pa}
  enthalpy_of_fusion: 62000 J/mol
  volume_of_fusion: 51.4 cm3/mol
  bulk_modulus: 2.3 GPa
  grueneisen: 2
  heat_capacity_offset: 98.9 J/mol/K
  valid: {min_temperature: 218.3 K, max_pressure: 20 MPa}
  source: >-
    The melting point is from the reference equation; the enthalpy from the literature (model-recalled, not checked).
    Estimated: the volume of fusion from the entropy of fusion, the bulk modulus from the energy of sublimation, and the
    heat capacity as the liquid's less half of the entropy of fusion.
quartic:
  compressibility: 0.25782
  a: [0.19347, 0.47029, 2]
  c: [0.17076, -0.15783, 2]
  source: 'Our fit to the reference equation, 311.8 to 751.7 K: p 1.32 %, liquid density 3.4 %.'
reference:
  source: Huber et al., Energy & Fuels 23 (2009) 3790, doi:10.1021/ef900159g; through CoolProp 8.1.0
  gas_constant: 8.314472 J/mol/K
  reducing: {temperature: 775 K, volume: 1258.970162407151 cm3/mol}
  critical: {temperature: 774.9999859700342 K, pressure: 1.238999056 MPa, volume: 1258.9702732783985 cm3/mol}
  liquid_volume: 343.7 cm3/mol
  terms:
    power: |
      n            d  t     l
      0.03959635   4  1     0
      2.466654     1  0.3   0
      -3.89595     1  1.25  0
      -0.1167375   2  1.65  0
      0.04127229   3  0.8   0
      -1.403734    1  3.1   2
      -0.6465264   3  3.4   2
      1.934675     2  2.3   1
      -1.608124    2  3.8   2
      -0.01113813  7  1.2   1
    gaussian: |
      n           d  t    eta  epsilon  beta  gamma
      2.125325    1  3.2  1.1  0.79     0.9   1.14
      -0.7772671  1  3.8  1.6  0.9      0.65  0.65
      -0.4183684  3  3.8  1.1  0.76     0.75  0.77
