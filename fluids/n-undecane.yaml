# Written by tools/generate_library.py.
format: 1
name: n-undecane
aliases: [undecane, C11, NC11H24, nC11]
formula: C11H24
cas: 1120-21-4
model: pr-twu
molar_mass: 156.30826 g/mol
critical:
  temperature: 638.8 K
  pressure: 1.99043 MPa
  source: >-
    Aleksandrov et al., Thermal Engineering 58 (2011) 691, doi:10.1134/S0040601511080027; through CoolProp 8.1.0
acentric_factor: 0.53904
source: CoolProp 8.1.0
valid:
  min_temperature: 247.541 K
  max_temperature: 700 K
  max_pressure: 500 MPa
  source: The range of the reference equation.
ideal_gas:
  power: |
    c              t
    -1158848       -2
    20321.8        -1
    -119.4274      0
    0.4284215      1
    -0.0004157728  2
    1.61828e-07    3
  source: >-
    Aleksandrov et al., Thermal Engineering 58 (2011) 691, doi:10.1134/S0040601511080027; through CoolProp 8.1.0
twu:
  pr:
    L: 0.27635215
    M: 0.82466241
    N: 2.9103385
    volume_shift: 13.1899 cm3/mol
    adjustment: [-0.00858, -0.00171, 0.01907, -0.03637, 0.03854]
    source: >-
      Fitted to the reference equation from 247.5 to 635.6 K; mean vapour-pressure error 0.79 %. The shift fits its liquid
      from 260.7 to 477.7 K. With the adjustment, the mean error is 0.37 %.
  srk:
    L: 0.29161718
    M: 0.8372988
    N: 3.3634033
    volume_shift: 44.2770 cm3/mol
    source: >-
      Fitted to the reference equation from 247.5 to 635.6 K; mean vapour-pressure error 0.97 %. The shift fits its liquid
      from 260.7 to 477.7 K.
groups:
  psrk: {CH3: 2, CH2: 9}
  vtpr: {CH3: 2, CH2: 9}
  dortmund: {CH3: 2, CH2: 9}
  eppr78: {CH3: 2, CH2: 9}
  source: 'Assigned: psrk, vtpr, dortmund by DDBST; eppr78 from the structure; through thermo 0.6.1'
solid:
  melting_point: {temperature: 247.541 K, pressure: 0.428166 Pa}
  enthalpy_of_fusion: 22200 J/mol
  volume_of_fusion: 29.3 cm3/mol
  bulk_modulus: 2.1 GPa
  grueneisen: 2
  heat_capacity_offset: 80 J/mol/K
  valid: {min_temperature: 173.3 K, max_pressure: 20 MPa}
  source: >-
    The melting point is from the reference equation; the enthalpy from the CRC Handbook, through chemicals 1.5.2. Estimated:
    the volume of fusion from the entropy of fusion, the bulk modulus from the energy of sublimation, and the heat capacity
    as the liquid's less half of the entropy of fusion. The transitions are from the literature (model-recalled, not checked).
  transitions:
    - {temperature: 236.6 K, enthalpy: 6860 J/mol}
quartic:
  compressibility: 0.28651
  a: [0, 0.15832, 0.99998]
  c: [0.19081, -0.13799, 2]
  source: 'Our fit to the reference equation, 247.5 to 619.6 K: p 0.30 %, liquid density 3.9 %.'
reference:
  source: >-
    Aleksandrov et al., Thermal Engineering 58 (2011) 691, doi:10.1134/S0040601511080027; through CoolProp 8.1.0
  gas_constant: 8.314472 J/mol/K
  reducing: {temperature: 638.8 K, volume: 660.1095781899795 cm3/mol}
  critical: {temperature: 638.8000144673849 K, pressure: 1.990429996 MPa, volume: 660.109370799943 cm3/mol}
  liquid_volume: 197.5 cm3/mol
  terms:
    power: |
      n              d  t      l
      -0.66172706    1  1.5    0
      1.3375396      1  0.25   0
      -2.5608399     1  1.25   0
      0.1067891      3  0.25   0
      0.00028873614  7  0.875  0
      0.049587209    2  1.375  0
      5.5407101e-08  1  0      1
      0.99754712     1  2.375  1
      1.5774025      2  2      1
      0.0013108354   5  2.125  1
      -0.59326961    1  3.5    2
      -0.093001876   1  6.5    2
      -0.17960228    4  4.75   2
      -0.022560853   2  12.5   3
