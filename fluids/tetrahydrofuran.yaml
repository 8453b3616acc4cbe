# Written by tools/generate_library.py.
format: 1
name: tetrahydrofuran
aliases: [THF, oxolane]
formula: C4H8O
cas: 109-99-9
model: pr-twu
molar_mass: 72.10572 g/mol
critical:
  temperature: 540.2 K
  pressure: 5.304435 MPa
  source: >-
    Fiedler et al., International Journal of Thermophysics 44 (2023) 153, doi:10.1007/s10765-023-03258-3; through CoolProp
    8.1.0
acentric_factor: 0.234
source: CoolProp 8.1.0
valid:
  min_temperature: 164.76 K
  max_temperature: 600 K
  max_pressure: 600 MPa
  source: The range of the reference equation.
ideal_gas:
  power: |
    c  t
    4  0
  einstein: |
    n       theta
    18.2    1460
    11.394  3461
    1.05    11000
    2.37    517
  source: >-
    Fiedler et al., International Journal of Thermophysics 44 (2023) 153, doi:10.1007/s10765-023-03258-3; through CoolProp
    8.1.0
twu:
  pr:
    L: 0.22276636
    M: 0.84541428
    N: 2.1220331
    volume_shift: -3.5700 cm3/mol
    adjustment: [0.00097, -0.00234, 0.00998, -0.0256, 0.0354]
    source: >-
      Fitted to the reference equation from 164.8 to 537.5 K; mean vapour-pressure error 0.81 %. The shift fits its liquid
      from 221.6 to 404.8 K. With the adjustment, the mean error is 0.5 %.
  srk:
    L: 0.23570407
    M: 0.86115715
    N: 2.5864614
    volume_shift: 6.8061 cm3/mol
    source: >-
      Fitted to the reference equation from 164.8 to 537.5 K; mean vapour-pressure error 1 %. The shift fits its liquid
      from 221.6 to 404.8 K.
groups:
  psrk: {CH2: 3, THF: 1}
  vtpr: {THF: 1, CY-CH2: 2}
  dortmund: {THF: 1, CY-CH2: 2}
  source: 'Assigned: psrk, vtpr, dortmund by DDBST; through thermo 0.6.1'
solid:
  melting_point: {temperature: 164.76 K, pressure: 0.14452 Pa}
  enthalpy_of_fusion: 8540 J/mol
  volume_of_fusion: 10.3 cm3/mol
  bulk_modulus: 3.4 GPa
  grueneisen: 2
  heat_capacity_offset: 49.7 J/mol/K
  valid: {min_temperature: 115.3 K, max_pressure: 20 MPa}
  source: >-
    The melting point is from the reference equation; the enthalpy from the CRC Handbook, through chemicals 1.5.2. Estimated:
    the volume of fusion from the entropy of fusion, the bulk modulus from the energy of sublimation, and the heat capacity
    as the liquid's less half of the entropy of fusion.
quartic:
  compressibility: 0.30247
  a: [2.31452, -0.16022, 0.2]
  c: [0.27515, -0.5, 0.60734]
  source: 'Our fit to the reference equation, 164.8 to 524 K: p 0.53 %, liquid density 4.9 %.'
reference:
  source: >-
    Fiedler et al., International Journal of Thermophysics 44 (2023) 153, doi:10.1007/s10765-023-03258-3; through CoolProp
    8.1.0
  gas_constant: 8.314462618 J/mol/K
  reducing: {temperature: 540.2 K, volume: 227.27272727272728 cm3/mol}
  critical: {temperature: 540.1999999999915 K, pressure: 5.304435306 MPa, volume: 227.27272727271375 cm3/mol}
  liquid_volume: 69 cm3/mol
  terms:
    power: |
      n                 d  t      l
      0.04386           4  1      0
      0.766             1  0.12   0
      -1.2355036286776  1  0.94   0
      -0.6899995453364  2  1.111  0
      0.201742          3  0.41   0
      -0.7603           1  2.25   2
      -0.3754           3  2.77   2
      0.5317            2  0.88   1
      -0.0354           2  2.71   2
      -0.02196          7  0.85   1
    gaussian: |
      n         d  t      eta   epsilon  beta  gamma
      -0.0399   1  0.87   1.88  1        2.5   0.85
      -0.0112   2  1      25    0.93     900   1.08
      -0.4165   3  1.035  0.85  0.59     0.8   1.34
      0.6293    2  0.95   0.81  0.73     0.79  1.33
      -0.03702  1  2.26   0.86  0.56     1.3   1.38
