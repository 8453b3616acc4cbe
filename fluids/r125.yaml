# Written by tools/generate_library.py.
format: 1
name: R125
aliases: [pentafluoroethane]
formula: C2HF5
cas: 354-33-6
model: pr-twu
molar_mass: 120.0214 g/mol
critical:
  temperature: 339.1773 K
  pressure: 3.618276 MPa
  source: >-
    Lemmon and Jacobsen, J. Phys. Chem. Ref. Data 34 (2005) 69, doi:10.1063/1.1797813; through CoolProp 8.1.0
acentric_factor: 0.3052
source: CoolProp 8.1.0
valid:
  min_temperature: 172.52 K
  max_temperature: 500 K
  max_pressure: 60 MPa
  source: The range of the reference equation.
ideal_gas:
  power: |
    c               t
    3.063001801218  0.1
  einstein: |
    n      theta
    2.303  313.99957994
    5.086  755.99965835
    7.3    1707.00004959
  source: >-
    Lemmon and Jacobsen, J. Phys. Chem. Ref. Data 34 (2005) 69, doi:10.1063/1.1797813; through CoolProp 8.1.0
twu:
  pr:
    L: 0.24958292
    M: 0.82204888
    N: 2.1300681
    volume_shift: -2.1932 cm3/mol
    source: >-
      Fitted to the reference equation from 172.5 to 337.5 K; mean vapour-pressure error 0.2 %. The shift fits its liquid
      from 172.5 to 253.6 K.
  srk:
    L: 0.2175596
    M: 0.84798753
    N: 2.9339339
    volume_shift: 7.5978 cm3/mol
    source: >-
      Fitted to the reference equation from 172.5 to 337.5 K; mean vapour-pressure error 0.25 %. The shift fits its liquid
      from 172.5 to 253.6 K.
groups:
  psrk: {CF2: 1, CF3: 1}
  source: >-
    Assigned: psrk roughly, with CF, CF2 and CF3 for any carbon that bears fluorine; through thermo 0.6.1
solid:
  melting_point: {temperature: 172.52 K, pressure: 2908.9 Pa}
  enthalpy_of_fusion: 2250 J/mol
  volume_of_fusion: 4.18 cm3/mol
  bulk_modulus: 1.7 GPa
  grueneisen: 2
  heat_capacity_offset: 39.8 J/mol/K
  valid: {min_temperature: 120.8 K, max_pressure: 20 MPa}
  source: >-
    The melting point is from the reference equation; the enthalpy from the literature (model-recalled, not checked).
    Estimated: the volume of fusion from the entropy of fusion, the bulk modulus from the energy of sublimation, and the
    heat capacity as the liquid's less half of the entropy of fusion.
quartic:
  compressibility: 0.30035
  a: [0, 0.14686, 0.99846]
  c: [0.78237, -0.5, 0.56781]
  source: 'Our fit to the reference equation, 172.5 to 329 K: p 0.18 %, liquid density 4.3 %.'
reference:
  source: >-
    Lemmon and Jacobsen, J. Phys. Chem. Ref. Data 34 (2005) 69, doi:10.1063/1.1797813; through CoolProp 8.1.0
  gas_constant: 8.314472 J/mol/K
  reducing: {temperature: 339.173 K, volume: 209.2487968194183 cm3/mol}
  critical: {temperature: 339.1772824561048 K, pressure: 3.618276056 MPa, volume: 209.31718854634786 cm3/mol}
  liquid_volume: 69.57 cm3/mol
  terms:
    double_exponential: |
      n            d  t      g  l  h  m
      5.28076      1  0.669  0  0  0  0
      -8.67658     1  1.05   0  0  0  0
      0.7501127    1  2.75   0  0  0  0
      0.7590023    2  0.956  0  0  0  0
      0.01451899   4  1      0  0  0  0
      4.777189     1  2      1  1  0  0
      -3.330988    1  2.75   1  1  0  0
      3.775673     2  2.38   1  1  0  0
      -2.290919    2  3.37   1  1  0  0
      0.8888268    3  3.47   1  1  0  0
      -0.6234864   4  2.63   1  1  0  0
      -0.04127263  5  3.45   1  1  0  0
      -0.08455389  1  0.72   1  2  0  0
      -0.1308752   5  4.23   1  2  0  0
      0.008344962  1  0.2    1  3  0  0
      -1.532005    2  4.5    1  2  1  1.7
      -0.05883649  3  29     1  3  1  7
      0.02296658   5  24     1  3  1  6
