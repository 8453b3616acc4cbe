# Written by tools/generate_library.py.
format: 1
name: D6
aliases: [dodecamethylcyclohexasiloxane]
formula: C12H36O6Si6
cas: 540-97-6
model: pr-twu
molar_mass: 444.924 g/mol
critical:
  temperature: 645.7583 K
  pressure: 0.961416 MPa
  source: >-
    Colonna et al., Fluid Phase Equilib. 263 (2008) 115, doi:10.1016/j.fluid.2007.10.001; through CoolProp 8.1.0
acentric_factor: 0.736
source: CoolProp 8.1.0
valid:
  min_temperature: 270.2 K
  max_temperature: 673 K
  max_pressure: 30 MPa
  source: The range of the reference equation.
ideal_gas:
  power: |
    c               t
    56.37158920013  0
  einstein: |
    n                theta
    118.0111016069   3584.2
    82.59093301415   1573.6
    -82.59093301415  3147.2
  source: >-
    Colonna et al., Fluid Phase Equilib. 263 (2008) 115, doi:10.1016/j.fluid.2007.10.001; through CoolProp 8.1.0
twu:
  pr:
    L: 0.25413471
    M: 0.81485891
    N: 3.6822942
    volume_shift: -5.6740 cm3/mol
    adjustment: [-0.00777, -0.00993, 0.03145, -0.04544, 0.03973]
    source: >-
      Fitted to the reference equation from 270.2 to 642.5 K; mean vapour-pressure error 0.9 %. The shift fits its liquid
      from 270.2 to 478.5 K. With the adjustment, the mean error is 0.26 %.
  srk:
    L: 0.27896059
    M: 0.82593955
    N: 4.1125824
    volume_shift: 57.7806 cm3/mol
    source: >-
      Fitted to the reference equation from 270.2 to 642.5 K; mean vapour-pressure error 1.1 %. The shift fits its liquid
      from 270.2 to 478.5 K.
groups:
  psrk: {CH3: 12, SIO: 6}
  dortmund: {CH: 6, CH3: 12, C: 6}
  source: >-
    Assigned: psrk by DDBST; dortmund roughly, with the nearest groups that the table has; through thermo 0.6.1
melting_line:
  points: |
    T  p
    270.2  0
  source: The melting point alone, from the reference equation.
quartic:
  compressibility: 0.29767
  a: [4.27041, -0.5, 0.34541]
  c: [0.12451, -0.49887, 2]
  source: 'Our fit to the reference equation, 270.2 to 626.4 K: p 0.51 %, liquid density 1.9 %.'
reference:
  source: >-
    Colonna et al., Fluid Phase Equilib. 263 (2008) 115, doi:10.1016/j.fluid.2007.10.001; through CoolProp 8.1.0
  gas_constant: 8.314472 J/mol/K
  reducing: {temperature: 645.78 K, volume: 1594.1626919655373 cm3/mol}
  critical: {temperature: 645.7582612427082 K, pressure: 0.9614159798 MPa, volume: 1593.6767440968063 cm3/mol}
  liquid_volume: 436.5 cm3/mol
  terms:
    power: |
      n              d  t      l
      1.69156186     1  0.25   0
      -3.37962568    1  1.125  0
      0.38609039     1  1.5    0
      0.064598995    2  1.375  0
      0.10589012     3  0.25   0
      4.5456825e-05  7  0.875  0
      0.74169279     2  0.625  1
      -0.088102648   5  1.75   1
      -0.17373336    1  3.625  2
      -0.10951368    4  3.625  2
      -0.062695695   3  14.5   3
      0.037459986    4  12     3
