# Written by tools/generate_library.py.
format: 1
name: MM
aliases: [hexamethyldisiloxane, hmdso]
formula: C6H18OSi2
cas: 107-46-0
model: pr-twu
molar_mass: 162.37752 g/mol
critical:
  temperature: 518.7001 K
  pressure: 1.931134 MPa
  source: >-
    Thol, Fluid Phase Equilib. (2015), doi:10.1016/j.fluid.2015.09.047; Thol, Ruhr-Universität Bochum (2015); through
    CoolProp 8.1.0
acentric_factor: 0.418
source: CoolProp 8.1.0
valid:
  min_temperature: 204.93 K
  max_temperature: 673 K
  max_pressure: 30 MPa
  source: The range of the reference equation.
ideal_gas:
  power: |
    c  t
    4  0
  einstein: |
    n      theta
    19.74  3599.999999969
    29.58  1400.00000019
    18.59  19.9999998471
    4.87   6300.000001113
  source: >-
    Thol, Fluid Phase Equilib. (2015), doi:10.1016/j.fluid.2015.09.047; Thol, Ruhr-Universität Bochum (2015); through
    CoolProp 8.1.0
twu:
  pr:
    L: 0.26910577
    M: 0.81458636
    N: 2.4179448
    volume_shift: -9.0553 cm3/mol
    adjustment: [-0.00057, -0.00794, 0.02144, -0.03552, 0.03628]
    source: >-
      Fitted to the reference equation from 204.9 to 516.1 K; mean vapour-pressure error 0.64 %. The shift fits its liquid
      from 210.2 to 384.3 K. With the adjustment, the mean error is 0.28 %.
  srk:
    L: 0.26432943
    M: 0.83476624
    N: 3.0037866
    volume_shift: 17.2776 cm3/mol
    source: >-
      Fitted to the reference equation from 204.9 to 516.1 K; mean vapour-pressure error 0.79 %. The shift fits its liquid
      from 210.2 to 384.3 K.
groups:
  psrk: {CH3: 6, SI: 1, SIO: 1}
  dortmund: {CH: 1, CH3: 6, C: 2}
  source: >-
    Assigned: psrk by DDBST; dortmund roughly, with the nearest groups that the table has; through thermo 0.6.1
solid:
  melting_point: {temperature: 204.93 K, pressure: 2.89728 Pa}
  enthalpy_of_fusion: 11900 J/mol
  volume_of_fusion: 27.6 cm3/mol
  bulk_modulus: 1.5 GPa
  grueneisen: 2
  heat_capacity_offset: 66.8 J/mol/K
  valid: {min_temperature: 143.5 K, max_pressure: 20 MPa}
  source: >-
    The melting point is from the reference equation; the enthalpy from the literature (model-recalled, not checked).
    Estimated: the volume of fusion from the entropy of fusion, the bulk modulus from the energy of sublimation, and the
    heat capacity as the liquid's less half of the entropy of fusion.
quartic:
  compressibility: 0.30454
  a: [2.64905, -0.15278, 0.23422]
  c: [0.31177, -0.5, 0.94824]
  source: 'Our fit to the reference equation, 204.9 to 503.1 K: p 0.49 %, liquid density 4.2 %.'
reference:
  source: >-
    Thol, Fluid Phase Equilib. (2015), doi:10.1016/j.fluid.2015.09.047; Thol, Ruhr-Universität Bochum (2015); through
    CoolProp 8.1.0
  gas_constant: 8.3144621 J/mol/K
  reducing: {temperature: 518.7 K, volume: 604.9606775559589 cm3/mol}
  critical: {temperature: 518.7001252823088 K, pressure: 1.931134437 MPa, volume: 604.9601427463331 cm3/mol}
  liquid_volume: 186.1 cm3/mol
  terms:
    power: |
      n            d  t      l
      0.05063651   4  1      0
      8.604724     1  0.346  0
      -9.179684    1  0.46   0
      -1.146325    2  1.01   0
      0.4878559    3  0.59   0
      -2.434088    1  2.6    2
      -1.621326    3  3.33   2
      0.6239872    2  0.75   1
      -2.306057    2  2.95   2
      -0.05555096  7  0.93   1
    gaussian: |
      n            d  t     eta     epsilon  beta    gamma
      9.385015     1  1.33  1.0334  0.8927   0.4707  1.7754
      -2.493508    1  1.68  1.544   0.5957   0.32    0.692
      -3.308032    3  1.7   1.113   0.559    0.404   1.242
      -0.1885803   3  3.08  1.113   1.056    0.517   0.421
      -0.09883865  1  5.41  1.11    1.3      0.432   0.406
      0.111109     2  1.4   7.2     0.106    7.2     0.163
      0.1061928    3  1.1   1.45    0.181    1.2     0.795
      -0.01452454  1  5.3   4.73    0.525    35.8    0.88
