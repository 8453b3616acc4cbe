# Written by tools/generate_library.py.
format: 1
name: xenon
formula: Xe
cas: 7440-63-3
model: pr-twu
molar_mass: 131.293 g/mol
critical:
  temperature: 289.7326 K
  pressure: 5.841914 MPa
  source: >-
    Lemmon and Span, J. Chem. Eng. Data 51 (2006) 785, doi:10.1021/je050186n; through CoolProp 8.1.0
acentric_factor: 0.00363
source: CoolProp 8.1.0
valid:
  min_temperature: 161.4 K
  max_temperature: 750 K
  max_pressure: 700 MPa
  source: The range of the reference equation.
ideal_gas:
  power: |
    c    t
    2.5  0
  source: >-
    Lemmon and Span, J. Chem. Eng. Data 51 (2006) 785, doi:10.1021/je050186n; through CoolProp 8.1.0
twu:
  pr:
    L: 0.062414948
    M: 0.91505178
    N: 2.792676
    volume_shift: -4.6146 cm3/mol
    source: >-
      Fitted to the reference equation from 161.4 to 288.3 K; mean vapour-pressure error 0.16 %. The shift fits its liquid
      from 161.4 to 215.2 K.
  srk:
    L: 0.10785352
    M: 0.91344972
    N: 2.8430667
    volume_shift: 1.0260 cm3/mol
    source: >-
      Fitted to the reference equation from 161.4 to 288.3 K; mean vapour-pressure error 0.21 %. The shift fits its liquid
      from 161.4 to 215.2 K.
groups:
  psrk: {XE: 1}
  source: 'Assigned: psrk by DDBST; through thermo 0.6.1'
solid:
  melting_point: {temperature: 161.4 K, pressure: 81759.3 Pa}
  enthalpy_of_fusion: 2270 J/mol
  volume_of_fusion: 2.67 cm3/mol
  bulk_modulus: 1.6 GPa
  grueneisen: 1.3
  heat_capacity_offset: 9.58 J/mol/K
  valid: {min_temperature: 113 K, max_pressure: 20 MPa}
  source: >-
    The melting point is from the reference equation; the enthalpy from the CRC Handbook, through chemicals 1.5.2. Estimated:
    the volume of fusion from the entropy of fusion, the bulk modulus from the energy of sublimation, and the heat capacity
    as the liquid's less half of the entropy of fusion.
quartic:
  compressibility: 0.30807
  a: [0, 0.07904, 1]
  c: [0, -0.5, 1]
  source: 'Our fit to the reference equation, 161.4 to 281 K: p 0.22 %, liquid density 4.2 %.'
mie:
  classical: {sigma: 3.9622 angstrom, epsilon: 229.6405 K, repulsion: 12.297}
  source: 'Our fit to the reference equation, 161.4 to 266.6 K: p 0.23 %, liquid density 0.8 %.'
reference:
  source: >-
    Lemmon and Span, J. Chem. Eng. Data 51 (2006) 785, doi:10.1021/je050186n; through CoolProp 8.1.0
  gas_constant: 8.314472 J/mol/K
  reducing: {temperature: 289.733 K, volume: 119.04761904761905 cm3/mol}
  critical: {temperature: 289.7325683307143 K, pressure: 5.84191364 MPa, volume: 119.04499600784227 cm3/mol}
  liquid_volume: 43.38 cm3/mol
  terms:
    power: |
      n           d  t      l
      0.83115     1  0.25   0
      -2.3553     1  1.125  0
      0.53904     1  1.5    0
      0.014382    2  1.375  0
      0.066309    3  0.25   0
      0.00019649  7  0.875  0
      0.14996     2  0.625  1
      -0.035319   5  1.75   1
      -0.15929    1  3.625  2
      -0.027521   4  3.625  2
      -0.023305   3  14.5   3
      0.0086941   4  12     3
