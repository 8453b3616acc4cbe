# Written by tools/generate_library.py.
format: 1
name: helium
aliases: [helium-4, R704, He4]
formula: He
cas: 7440-59-7
model: reference
molar_mass: 4.002602 g/mol
critical:
  temperature: 5.1953 K
  pressure: 0.2283228 MPa
  source: >-
    Ortiz-Vega et al., An Equation of State for the Thermodynamic Properties of Helium (2023), doi:10.6028/NIST.IR.8474;
    through CoolProp 8.1.0
acentric_factor: -0.38354
source: CoolProp 8.1.0
valid:
  min_temperature: 2.1768 K
  max_temperature: 2000 K
  max_pressure: 1000 MPa
  source: The range of the reference equation.
ideal_gas:
  power: |
    c    t
    2.5  0
  source: >-
    Ortiz-Vega et al., An Equation of State for the Thermodynamic Properties of Helium (2023), doi:10.6028/NIST.IR.8474;
    through CoolProp 8.1.0
twu:
  pr:
    L: 9.99001e-05
    M: 0.999999
    N: 1.001001
    volume_shift: -8.5594 cm3/mol
    source: >-
      Fitted to the reference equation from 2.177 to 5.169 K; mean vapour-pressure error 30 %. The shift fits its liquid
      from 2.177 to 3.851 K.
  srk:
    L: 9.99001e-05
    M: 0.999999
    N: 1.001001
    volume_shift: -5.5590 cm3/mol
    source: >-
      Fitted to the reference equation from 2.177 to 5.169 K; mean vapour-pressure error 24 %. The shift fits its liquid
      from 2.177 to 3.851 K.
groups:
  psrk: {HE: 1}
  vtpr: {He: 1}
  eppr78: {He: 1}
  source: 'Assigned: psrk, vtpr by DDBST; eppr78 from the structure; through thermo 0.6.1'
mie:
  molar_mass: 4.002601643882 g/mol
  fh1: {sigma: 2.7443 angstrom, epsilon: 5.4195 K, repulsion: 9}
  fh2: {sigma: 2.549 angstrom, epsilon: 10.952 K, repulsion: 13}
  source: Aasen, Hammer, Ervik, Müller and Wilhelmsen, J. Chem. Phys. 151 (2019) 064508, Table II
melting_line:
  points: |
    T       p
    2.6106  4000000
    2.9389  5469100
    3.3147  7268100
    3.7541  9522500
    4.2279  12126000
    4.8273  15663000
    5.5011  19946000
    6.297   25400000
    7.1165  31439000
    8.1305  39471000
    9.3103  49554000
    10.682  62213000
    12.382  79225000
    14.372  100890000
    16.702  128480000
    19.426  163610000
    22.61   208340000
    26.332  265310000
    30.679  337860000
    35.757  430240000
    42.065  555740000
    49.498  717830000
    53.697  815830000
    58.785  940490000
    64.357  1084200000
    70.461  1249800000
    77.146  1440800000
    83.705  1637500000
    91.651  1887700000
    101.27  2207300000
    110.89  2544600000
    121.42  2933400000
    132.96  3381600000
    146.92  3954100000
    162.35  4623600000
    177.78  5330100000
    194.68  6144500000
    217.09  7287700000
    242.09  8643500000
    267.52  10107000000
    298.33  11987000000
    329.68  14017000000
    367.65  16625000000
    413.73  20000000000
  source: >-
    Points on the line of Datchi et al., Physical Review B 61 (2000) 6535, doi:10.1103/PhysRevB.61.6535 (through CoolProp
    8.1.0).
quartic:
  compressibility: 0.355
  a: [0.01485, -0.5, 2]
  c: [0, -0.5, 1]
  source: 'Our fit to the reference equation, 2.177 to 5.039 K: p 4.04 %, liquid density 10.3 %.'
reference:
  source: >-
    Ortiz-Vega et al., An Equation of State for the Thermodynamic Properties of Helium (2023), doi:10.6028/NIST.IR.8474;
    through CoolProp 8.1.0
  gas_constant: 8.3144598 J/mol/K
  reducing: {temperature: 5.1953 K, volume: 57.52515287309376 cm3/mol}
  critical: {temperature: 5.195300013635951 K, pressure: 0.2283227892 MPa, volume: 57.52110638985371 cm3/mol}
  liquid_volume: 26.86 cm3/mol
  terms:
    power: |
      n            d  t      l
      0.015559018  4  1      0
      3.0638932    1  0.425  0
      -4.2420844   1  0.63   0
      0.054418088  2  0.69   0
      -0.18971904  2  1.83   0
      0.087856262  3  0.575  0
      2.2833566    1  0.925  1
      -0.53331595  1  1.585  2
      -0.53296502  3  1.69   2
      0.99444915   2  1.51   1
      -0.30078896  2  2.9    2
      -1.6432563   1  0.8    1
    gaussian: |
      n             d  t      eta      epsilon  beta       gamma
      0.8029102     2  1.26   1.5497   0.596    0.2471     3.15
      0.026838669   1  3.51   9.245    0.3423   0.0983     2.54505
      0.04687678    2  2.785  4.76323  0.761    0.1556     1.2513
      -0.14832766   1  1      6.3826   0.9747   2.6782     1.9416
      0.03016211    1  4.22   8.7023   0.5868   2.7077     0.5984
      -0.019986041  3  0.83   0.255    0.5627   0.6621     2.2282
      0.14283514    2  1.575  0.3523   2.5346   0.1775     1.606
      0.007418269   2  3.447  0.1492   3.6763   0.4821     3.815
      -0.22989793   3  0.73   0.05     4.5245   0.3069     1.61958
      0.79224829    2  1.634  0.1668   5.039    0.1758     0.6407
      -0.049386338  2  6.13   42.2358  0.959    1357.6577  1.076
