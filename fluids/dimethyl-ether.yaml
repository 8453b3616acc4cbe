# Written by tools/generate_library.py.
format: 1
name: dimethyl ether
aliases: [DME, RE170, methoxymethane]
formula: C2H6O
cas: 115-10-6
model: pr-twu
molar_mass: 46.06844 g/mol
critical:
  temperature: 400.378 K
  pressure: 5.336665 MPa
  source: >-
    Wu et al., J. Phys. Chem. Ref. Data 40 (2011) 023104, doi:10.1063/1.3582533; through CoolProp 8.1.0
acentric_factor: 0.196
source: CoolProp 8.1.0
valid:
  min_temperature: 131.66 K
  max_temperature: 525 K
  max_pressure: 50 MPa
  source: The range of the reference equation.
ideal_gas:
  power: |
    c      t
    4.039  0
  einstein: |
    n      theta
    2.641  361
    2.123  974
    8.992  1916
    6.191  4150
  source: >-
    Wu et al., J. Phys. Chem. Ref. Data 40 (2011) 023104, doi:10.1063/1.3582533; through CoolProp 8.1.0
twu:
  pr:
    L: 0.33305209
    M: 0.8327354
    N: 1.4771968
    volume_shift: -1.7883 cm3/mol
    source: >-
      Fitted to the reference equation from 131.7 to 398.4 K; mean vapour-pressure error 0.37 %. The shift fits its liquid
      from 163.3 to 298.9 K.
  srk:
    L: 0.27333048
    M: 0.85476049
    N: 2.1290797
    volume_shift: 5.8910 cm3/mol
    source: >-
      Fitted to the reference equation from 131.7 to 398.4 K; mean vapour-pressure error 0.54 %. The shift fits its liquid
      from 163.3 to 298.9 K.
groups:
  psrk: {CH3: 1, CH3O: 1}
  vtpr: {CH3: 1, CH3O: 1}
  dortmund: {CH3: 1, CH3O: 1}
  source: 'Assigned: psrk, vtpr, dortmund by DDBST; through thermo 0.6.1'
solid:
  melting_point: {temperature: 131.66 K, pressure: 2.18353 Pa}
  enthalpy_of_fusion: 4940 J/mol
  volume_of_fusion: 6.01 cm3/mol
  bulk_modulus: 3 GPa
  grueneisen: 2
  heat_capacity_offset: 32.6 J/mol/K
  valid: {min_temperature: 92.16 K, max_pressure: 20 MPa}
  source: >-
    The melting point is from the reference equation; the enthalpy from the CRC Handbook, through chemicals 1.5.2. Estimated:
    the volume of fusion from the entropy of fusion, the bulk modulus from the energy of sublimation, and the heat capacity
    as the liquid's less half of the entropy of fusion.
quartic:
  compressibility: 0.30394
  a: [0, 0.11666, 0.99902]
  c: [0.57466, -0.5, 0.54167]
  source: 'Our fit to the reference equation, 131.7 to 388.4 K: p 0.24 %, liquid density 4.5 %.'
reference:
  source: >-
    Wu et al., J. Phys. Chem. Ref. Data 40 (2011) 023104, doi:10.1063/1.3582533; through CoolProp 8.1.0
  gas_constant: 8.314472 J/mol/K
  reducing: {temperature: 400.378 K, volume: 168.35016835016833 cm3/mol}
  critical: {temperature: 400.3779999121906 K, pressure: 5.336664807 MPa, volume: 168.3501633250329 cm3/mol}
  liquid_volume: 51.18 cm3/mol
  terms:
    power: |
      n             d  t       l
      0.029814139   4  1       0
      1.43517       1  0.4366  0
      -2.64964      1  1.011   0
      -0.29515532   2  1.137   0
      0.17035607    3  0.45    0
      -0.94642918   1  2.83    2
      -0.099250514  3  1.5     2
      1.1264071     2  1.235   1
      -0.76936548   2  2.675   2
      -0.020717696  7  0.7272  1
      0.24527037    1  1.816   1
    gaussian: |
      n             d  t      eta       epsilon   beta      gamma
      1.1863438     1  1.783  0.965336  0.672698  1.28719   1.27772
      -0.49398368   1  3.779  1.50858   0.924246  0.806235  0.43075
      -0.16388716   3  3.282  0.963855  0.750815  0.777942  0.429607
      -0.027583584  3  1.059  9.72643   0.800022  197.681   1.13849
