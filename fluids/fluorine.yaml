# Written by tools/generate_library.py.
format: 1
name: fluorine
formula: F2
cas: 7782-41-4
model: pr-twu
molar_mass: 37.99681 g/mol
critical:
  temperature: 144.4144 K
  pressure: 5.239517 MPa
  source: >-
    Reuck, Fluorine: International Thermodynamic Tables of the Fluid State - 11 (1990); through CoolProp 8.1.0
acentric_factor: 0.0449
source: CoolProp 8.1.0
valid:
  min_temperature: 53.4811 K
  max_temperature: 300 K
  max_pressure: 20 MPa
  source: The range of the reference equation.
ideal_gas:
  power: |
    c                    t
    -1.538489844486      -2
    3.5011231            0
    2.111118145098e-10   3
    -1.412445236495e-13  4
  einstein: |
    n         theta
    1.012767  1286.114994941
  source: >-
    Reuck, Fluorine: International Thermodynamic Tables of the Fluid State - 11 (1990); through CoolProp 8.1.0
twu:
  pr:
    L: 0.44974304
    M: 0.88715707
    N: 0.87030879
    volume_shift: -2.9088 cm3/mol
    source: >-
      Fitted to the reference equation from 53.48 to 143.7 K; mean vapour-pressure error 0.27 %. The shift fits its liquid
      from 58.07 to 107 K.
  srk:
    L: 0.22234079
    M: 0.88462294
    N: 1.8596605
    volume_shift: -0.0113 cm3/mol
    source: >-
      Fitted to the reference equation from 53.48 to 143.7 K; mean vapour-pressure error 0.36 %. The shift fits its liquid
      from 58.07 to 107 K.
groups:
  psrk: {F2: 1}
  source: 'Assigned: psrk by DDBST; through thermo 0.6.1'
solid:
  melting_point: {temperature: 53.4811 K, pressure: 238.81 Pa}
  enthalpy_of_fusion: 510 J/mol
  volume_of_fusion: 0.93765 cm3/mol
  lattice_modes: 5
  bulk_modulus: 2.385 GPa
  grueneisen: 2.07
  hugoniot_slope: 1.801
  heat_capacity_offset: 9.457 J/mol/K
  valid: {min_temperature: 37.44 K, max_pressure: 20 MPa}
  source: >-
    The melting point is the triple point of the reference equation; the enthalpy is from the CRC Handbook, through chemicals
    1.5.2. The volume is derived from the starting slope of the melting line of Reuck, Fluorine: International Thermodynamic
    Tables of the Fluid State - 11 (1990) (through CoolProp 8.1.0). K, G, s and the heat capacity offset are fitted to
    that line, and held near: the values of a usual solid. With pr-twu, melting temperatures lie within 0.53 % of the
    line to 47.8 MPa. The transitions are from the literature (model-recalled, not checked).
  with_reference:
    bulk_modulus: 2.339 GPa
    grueneisen: 2.744
    hugoniot_slope: 1.805
    heat_capacity_offset: 2.208 J/mol/K
    valid: {min_temperature: 37.44 K, max_pressure: 20 MPa}
    source: 'Fitted likewise with the reference equation: within 0.058 % to 47.8 MPa.'
  transitions:
    - {temperature: 45.55 K, enthalpy: 728 J/mol}
melting_line:
  points: |
    T        p
    53.4811  0
    57.996   48222000
  source: >-
    Points on the line of Reuck, Fluorine: International Thermodynamic Tables of the Fluid State - 11 (1990) (through
    CoolProp 8.1.0).
quartic:
  compressibility: 0.3219
  a: [1.34708, -0.25242, 0.29329]
  c: [0, -0.5, 0.99918]
  source: 'Our fit to the reference equation, 53.48 to 140.1 K: p 0.27 %, liquid density 5.1 %.'
reference:
  source: >-
    Reuck, Fluorine: International Thermodynamic Tables of the Fluid State - 11 (1990); through CoolProp 8.1.0
  gas_constant: 8.31448 J/mol/K
  reducing: {temperature: 144.414 K, volume: 64.09023905659168 cm3/mol}
  critical: {temperature: 144.41442754857172 K, pressure: 5.239516519 MPa, volume: 64.09027371502077 cm3/mol}
  liquid_volume: 21.82 cm3/mol
  terms:
    power: |
      n                  d  t    l
      1.51144749736      1  0    0
      -2.98666288409     1  0.5  0
      3.29644905098      1  1.5  0
      -2.98458624201     1  2    0
      -2.28688966459     2  0.5  0
      -1.094921934       2  1    0
      3.04775277572      3  0.5  0
      0.115689564208     3  2    0
      -1.16100171627     4  0.5  0
      0.295656394476     4  1    0
      0.0711482542928    5  0    0
      -0.00171363832155  8  0.5  0
      0.000665317955515  9  0    0
    exponential: |
      n                       d   t   g            l
      5.06026676251           2   1   1.078102576  2
      -6.2926843544           2   3   1.078102576  2
      6.17784808739           2   4   1.078102576  2
      -1.55366191788          2   5   1.078102576  2
      -2.87170687343          3   1   1.078102576  2
      3.17214480494           3   4   1.078102576  2
      -2.67969025215          3   5   1.078102576  2
      2.71865479252           4   1   1.078102576  2
      -1.07191065039          4   3   1.078102576  2
      1.26597342291           4   5   1.078102576  2
      -0.706244695489         5   4   1.078102576  2
      0.268707888826          6   4   1.078102576  2
      0.0527251190274         7   1   1.078102576  2
      0.0544411481926         8   1   1.078102576  2
      0.000228949994105       12  5   1.078102576  2
      -5.479082643040001e-10  4   30  2.156205153  2
      -0.096427322495         6   20  3.234307729  2
      0.000368084486225       6   25  3.234307729  2
