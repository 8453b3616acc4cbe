# Written by tools/generate_library.py.
format: 1
name: R40
aliases: [MethylChloride, chloromethane]
formula: CH3Cl
cas: 74-87-3
model: pr-twu
molar_mass: 50.48752 g/mol
critical:
  temperature: 418.6257 K
  pressure: 6.929003 MPa
  source: >-
    Thol et al., Int. J. Thermophys. 35 (2014) 783, doi:10.1007/s10765-014-1633-1; through CoolProp 8.1.0
acentric_factor: 0.15007
source: CoolProp 8.1.0
valid:
  min_temperature: 230 K
  max_temperature: 730 K
  max_pressure: 100 MPa
  source: The range of the reference equation.
ideal_gas:
  power: |
    c                    t
    3.92518              0
    0.0002922988229642   1
    3.990059414668e-06   2
    -1.803480584125e-09  3
  einstein: |
    n         theta
    3.764997  1544.51463
  source: >-
    Thol et al., Int. J. Thermophys. 35 (2014) 783, doi:10.1007/s10765-014-1633-1; through CoolProp 8.1.0
twu:
  pr:
    L: 0.098454605
    M: 0.86515499
    N: 2.6826506
    volume_shift: -2.0988 cm3/mol
    source: >-
      Fitted to the reference equation from 230 to 416.5 K; mean vapour-pressure error 0.052 %. The shift fits its liquid
      from 230 to 312.2 K.
  srk:
    L: 0.11549014
    M: 0.88257641
    N: 3.3923979
    volume_shift: 4.5291 cm3/mol
    source: >-
      Fitted to the reference equation from 230 to 416.5 K; mean vapour-pressure error 0.067 %. The shift fits its liquid
      from 230 to 312.2 K.
solid:
  melting_point: {temperature: 175 K, pressure: 732.103 Pa}
  enthalpy_of_fusion: 6430 J/mol
  volume_of_fusion: 5.02 cm3/mol
  bulk_modulus: 3.5 GPa
  grueneisen: 2
  heat_capacity_offset: 28.8 J/mol/K
  valid: {min_temperature: 122.5 K, max_pressure: 20 MPa}
  source: >-
    The melting point is from the reference equation; the enthalpy from the CRC Handbook, through chemicals 1.5.2. Estimated:
    the volume of fusion from the entropy of fusion, the bulk modulus from the energy of sublimation, and the heat capacity
    as the liquid's less half of the entropy of fusion.
quartic:
  compressibility: 0.30026
  a: [0, 0.05819, 1]
  c: [0, -0.24211, 0.99999]
  source: 'Our fit to the reference equation, 230 to 406.1 K: p 0.13 %, liquid density 3.7 %.'
reference:
  source: >-
    Thol et al., Int. J. Thermophys. 35 (2014) 783, doi:10.1007/s10765-014-1633-1; through CoolProp 8.1.0
  gas_constant: 8.314472 J/mol/K
  reducing: {temperature: 416.3 K, volume: 139.00022420736164 cm3/mol}
  critical: {temperature: 418.62565210586763 K, pressure: 6.929002575 MPa, volume: 147.762202335714 cm3/mol}
  liquid_volume: 47.77 cm3/mol
  terms:
    power: |
      n               d  t       l
      0.274572058     1  -0.75   0
      0.0104235924    1  -0.25   0
      -1.2572771      1  1.25    0
      0.00225609199   2  0.75    0
      -0.0331830421   3  -1      0
      0.0918440878    3  -0.375  0
      0.00261059608   5  1.25    0
      -0.0948880966   1  2.375   1
      -0.0843634836   1  3       1
      0.22626366      2  2.625   1
      -0.047076594    5  1.875   1
      -0.196610405    1  4.5     2
      -0.0204318929   3  5.75    2
      -0.0692145009   4  5.375   2
      0.0148974844    5  2.75    2
      -0.00642544485  2  14.5    3
