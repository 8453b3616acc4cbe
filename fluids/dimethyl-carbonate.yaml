# Written by tools/generate_library.py.
format: 1
name: dimethyl carbonate
aliases: [DMC]
formula: C3H6O3
cas: 616-38-6
model: pr-twu
molar_mass: 90.0779 g/mol
critical:
  temperature: 557 K
  pressure: 4.908755 MPa
  source: >-
    Zhou et al., J. Phys. Chem. Ref. Data 40 (2011) 043106, doi:10.1063/1.3664084; through CoolProp 8.1.0
acentric_factor: 0.346
source: CoolProp 8.1.0
valid:
  min_temperature: 277.06 K
  max_temperature: 600 K
  max_pressure: 60 MPa
  source: The range of the reference equation.
ideal_gas:
  power: |
    c        t
    9.28421  0
  einstein: |
    n         theta
    1.48525   21
    0.822585  1340
    16.2453   1672
    1.15925   7395
  source: >-
    Zhou et al., J. Phys. Chem. Ref. Data 40 (2011) 043106, doi:10.1063/1.3664084; through CoolProp 8.1.0
twu:
  pr:
    L: 0.1316454
    M: 0.87593487
    N: 3.9421102
    volume_shift: -0.4036 cm3/mol
    source: >-
      Fitted to the reference equation from 277.1 to 554.2 K; mean vapour-pressure error 0.42 %. The shift fits its liquid
      from 277.1 to 413.3 K.
  srk:
    L: 0.16196607
    M: 0.87905107
    N: 4.2780745
    volume_shift: 11.2798 cm3/mol
    source: >-
      Fitted to the reference equation from 277.1 to 554.2 K; mean vapour-pressure error 0.46 %. The shift fits its liquid
      from 277.1 to 413.3 K.
groups:
  psrk: {COO: 1, CH3O: 1, CH3: 1}
  dortmund: {(CH3)2CB: 1}
  source: 'Assigned: psrk from the structure; dortmund by DDBST; through thermo 0.6.1'
solid:
  melting_point: {temperature: 273.65 K, pressure: 1785.31 Pa}
  enthalpy_of_fusion: 12000 J/mol
  volume_of_fusion: 10.4 cm3/mol
  bulk_modulus: 3.2 GPa
  grueneisen: 2
  heat_capacity_offset: 43.3 J/mol/K
  valid: {min_temperature: 191.6 K, max_pressure: 20 MPa}
  source: >-
    The melting point is from CAS Common Chemistry, through chemicals 1.5.2; the enthalpy from ChemSep 8.32, through chemicals
    1.5.2. Estimated: the volume of fusion from the entropy of fusion, the bulk modulus from the energy of sublimation,
    and the heat capacity as the liquid's less half of the entropy of fusion.
quartic:
  compressibility: 0.28823
  a: [1e-05, 0.32623, 0.40085]
  c: [0.50955, -0.5, 0.5736]
  source: 'Our fit to the reference equation, 277.1 to 540.3 K: p 0.45 %, liquid density 4.2 %.'
reference:
  source: >-
    Zhou et al., J. Phys. Chem. Ref. Data 40 (2011) 043106, doi:10.1063/1.3664084; through CoolProp 8.1.0
  gas_constant: 8.314472 J/mol/K
  reducing: {temperature: 557 K, volume: 250.0 cm3/mol}
  critical: {temperature: 557.0000000185722 K, pressure: 4.908754941 MPa, volume: 249.99724229345347 cm3/mol}
  liquid_volume: 80.92 cm3/mol
  terms:
    power: |
      n              d  t      l
      0.00052683187  5  1      0
      1.353396       1  0.227  0
      -2.649283      1  1.05   0
      -0.2785412     2  1.06   0
      0.1742554      3  0.5    0
      0.031606252    4  0.78   0
      0.399866       1  1.3    1
      1.178144       2  1.347  1
      -0.0235281     7  0.706  1
      -1.015         1  2      2
      -0.7880436     2  2.5    2
      -0.12696       3  4.262  2
    gaussian: |
      n           d  t      eta      epsilon  beta   gamma
      1.2198      1  1      0.9667   0.6734   1.24   1.2827
      -0.4883     1  2.124  1.5154   0.9239   0.821  0.4317
      -0.0033293  2  0.4    1.0591   0.8636   15.45  1.1217
      -0.0035387  2  3.5    1.6642   1.0507   2.21   1.1871
      -0.51172    3  0.5    12.4856  0.8482   437    1.1243
      -0.16882    3  2.7    0.9662   0.7522   0.743  0.4203
