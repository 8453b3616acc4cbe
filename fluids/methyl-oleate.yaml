# Written by tools/generate_library.py.
format: 1
name: methyl oleate
aliases: [moleate]
formula: C19H36O2
cas: 112-62-9
model: reference
molar_mass: 296.48794 g/mol
critical:
  temperature: 782.0001 K
  pressure: 1.246001 MPa
  source: Huber et al., Energy & Fuels 23 (2009) 3790, doi:10.1021/ef900159g; through CoolProp 8.1.0
acentric_factor: 0.90585
source: CoolProp 8.1.0
valid:
  min_temperature: 253.47 K
  max_temperature: 1000 K
  max_pressure: 50 MPa
  source: The range of the reference equation.
ideal_gas:
  power: |
    c               t
    10.85318466404  0.146118
  einstein: |
    n               theta
    28.23955628211  613.529
    40.38356254011  1405.31
    51.91670619614  2867.76
  source: Huber et al., Energy & Fuels 23 (2009) 3790, doi:10.1021/ef900159g; through CoolProp 8.1.0
twu:
  pr:
    L: 0.26415702
    M: 0.84816193
    N: 4.862324
    volume_shift: 71.9126 cm3/mol
    adjustment: [-0.01187, 0.0009, 0.03278, -0.0665, 0.07029]
    source: >-
      Fitted to the reference equation from 253.5 to 778.1 K; mean vapour-pressure error 3.4 %. The shift fits its liquid
      from 315.7 to 582.5 K. With the adjustment, the mean error is 1.6 %.
  srk:
    L: 0.30674125
    M: 0.84937866
    N: 5.0220775
    volume_shift: 130.1175 cm3/mol
    source: >-
      Fitted to the reference equation from 253.5 to 778.1 K; mean vapour-pressure error 3.9 %. The shift fits its liquid
      from 315.7 to 582.5 K.
groups:
  psrk: {CH3: 2, CH2: 13, CH=CH: 1, CH2COO: 1}
  vtpr: {CH3: 2, CH2: 13, CH=CH: 1, CH2COO: 1}
  dortmund: {CH3: 2, CH2: 13, CH=CH: 1, CH2COO: 1}
  source: 'Assigned: psrk, vtpr, dortmund by DDBST; through thermo 0.6.1'
solid:
  melting_point: {temperature: 253.47 K, pressure: 3.46323e-07 Pa}
  enthalpy_of_fusion: 43900 J/mol
  volume_of_fusion: 49 cm3/mol
  bulk_modulus: 2.5 GPa
  grueneisen: 2
  heat_capacity_offset: 274 J/mol/K
  valid: {min_temperature: 177.4 K, max_pressure: 20 MPa}
  source: >-
    The melting point is from the reference equation; the enthalpy from the literature (model-recalled, not checked).
    Estimated: the volume of fusion from the entropy of fusion, the bulk modulus from the energy of sublimation, and the
    heat capacity as the liquid's less half of the entropy of fusion.
quartic:
  compressibility: 0.2613
  a: [0.39735, -0.5, 2]
  c: [0.25713, 0.13052, 1.41883]
  source: 'Our fit to the reference equation, 253.5 to 758.5 K: p 0.78 %, liquid density 3.5 %.'
reference:
  source: Huber et al., Energy & Fuels 23 (2009) 3790, doi:10.1021/ef900159g; through CoolProp 8.1.0
  gas_constant: 8.314472 J/mol/K
  reducing: {temperature: 782 K, volume: 1230.2392815402598 cm3/mol}
  critical: {temperature: 782.0001332054759 K, pressure: 1.246000778 MPa, volume: 1230.239568795635 cm3/mol}
  liquid_volume: 321.5 cm3/mol
  terms:
    power: |
      n            d  t     l
      0.04596121   4  1     0
      2.2954       1  0.34  0
      -3.554366    1  1.14  0
      -0.2291674   2  1.4   0
      0.06854534   3  0.6   0
      -1.535778    1  3.3   2
      -0.7334697   3  4.1   2
      1.7127       2  1.9   1
      -1.471394    2  3.8   2
      -0.01724678  7  1.3   1
    gaussian: |
      n           d  t    eta  epsilon  beta  gamma
      2.11547     1  3.4  1.1  0.79     0.9   1.14
      -0.7555374  1  3.8  1.6  0.9      0.65  0.65
      -0.4134269  3  4    1.1  0.76     0.75  0.77
