# Written by tools/generate_library.py.
format: 1
name: D4
aliases: [octamethylcyclotetrasiloxane]
formula: C8H24O4Si4
cas: 556-67-2
model: pr-twu
molar_mass: 296.61576 g/mol
critical:
  temperature: 586.5 K
  pressure: 1.347215 MPa
  source: >-
    Thol et al., J. Chem. Eng. Data 61 (2016) 2580, doi:10.1021/acs.jced.6b00261; through CoolProp 8.1.0
acentric_factor: 0.59812
source: CoolProp 8.1.0
valid:
  min_temperature: 290.25 K
  max_temperature: 1200 K
  max_pressure: 180 MPa
  source: The range of the reference equation.
ideal_gas:
  power: |
    c  t
    4  0
  einstein: |
    n         theta
    0.292757  40
    38.2456   200
    58.975    1800
  source: >-
    Thol et al., J. Chem. Eng. Data 61 (2016) 2580, doi:10.1021/acs.jced.6b00261; through CoolProp 8.1.0
twu:
  pr:
    L: 0.16963635
    M: 0.81734443
    N: 3.8072811
    volume_shift: -5.1238 cm3/mol
    source: >-
      Fitted to the reference equation from 290.2 to 583.6 K; mean vapour-pressure error 0.55 %. The shift fits its liquid
      from 290.2 to 439.4 K.
  srk:
    L: 0.19044397
    M: 0.83228362
    N: 4.3894837
    volume_shift: 38.0483 cm3/mol
    source: >-
      Fitted to the reference equation from 290.2 to 583.6 K; mean vapour-pressure error 0.64 %. The shift fits its liquid
      from 290.2 to 439.4 K.
groups:
  psrk: {CH3: 8, SIO: 4}
  dortmund: {CH: 4, CH3: 8, C: 4}
  source: >-
    Assigned: psrk by DDBST; dortmund roughly, with the nearest groups that the table has; through thermo 0.6.1
solid:
  melting_point: {temperature: 290.25 K, pressure: 70.4242 Pa}
  enthalpy_of_fusion: 19700 J/mol
  volume_of_fusion: 44.4 cm3/mol
  bulk_modulus: 1.3 GPa
  grueneisen: 2
  heat_capacity_offset: 103 J/mol/K
  valid: {min_temperature: 203.2 K, max_pressure: 20 MPa}
  source: >-
    The melting point is from the reference equation; the enthalpy from the literature (model-recalled, not checked).
    Estimated: the volume of fusion from the entropy of fusion, the bulk modulus from the energy of sublimation, and the
    heat capacity as the liquid's less half of the entropy of fusion.
quartic:
  compressibility: 0.29654
  a: [0, 0.52523, 0.99989]
  c: [0.57608, -0.5, 0.82201]
  source: 'Our fit to the reference equation, 290.2 to 568.9 K: p 0.43 %, liquid density 3.9 %.'
reference:
  source: >-
    Thol et al., J. Chem. Eng. Data 61 (2016) 2580, doi:10.1021/acs.jced.6b00261; through CoolProp 8.1.0
  gas_constant: 8.3144621 J/mol/K
  reducing: {temperature: 586.5 K, volume: 958.7727708533077 cm3/mol}
  critical: {temperature: 586.5000035318247 K, pressure: 1.347215432 MPa, volume: 958.2246759949054 cm3/mol}
  liquid_volume: 302.9 cm3/mol
  terms:
    power: |
      n            d  t      l
      0.05273743   4  1      0
      4.176401     1  0.27   0
      -4.73707     1  0.51   0
      -1.289588    2  0.998  0
      0.5272749    3  0.56   0
      -2.558391    1  1.75   2
      -0.9726737   3  3.09   2
      0.7208209    2  0.79   1
      -0.4789456   2  2.71   2
      -0.05563239  7  0.998  1
    gaussian: |
      n           d  t     eta    epsilon  beta  gamma
      3.766589    1  0.93  0.861  0.926    0.75  1.124
      0.08786997  1  3.17  1.114  1.3      0.55  1.388
      -0.1267646  3  1.08  1.01   1.114    1     1.148
      -1.004246   2  1.41  1.11   0.996    0.47  1.197
      -1.641887   2  0.89  1.032  0.483    1.36  0.817
