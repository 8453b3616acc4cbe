# Written by tools/generate_library.py.
format: 1
name: R23
aliases: [fluoroform, trifluoromethane]
formula: CHF3
cas: 75-46-7
model: pr-twu
molar_mass: 70.01385 g/mol
critical:
  temperature: 299.293 K
  pressure: 4.831745 MPa
  source: >-
    Penoncello et al., J. Phys. Chem. Ref. Data 32 (2003) 1473, doi:10.1063/1.1559671; through CoolProp 8.1.0
acentric_factor: 0.26296
source: CoolProp 8.1.0
valid:
  min_temperature: 118.02 K
  max_temperature: 475 K
  max_pressure: 120 MPa
  source: The range of the reference equation.
ideal_gas:
  power: |
    c      t
    3.999  0
  einstein: |
    n       theta
    2.371   744
    3.237   1459
    2.61    2135
    0.8274  4911
  source: >-
    Penoncello et al., J. Phys. Chem. Ref. Data 32 (2003) 1473, doi:10.1063/1.1559671; through CoolProp 8.1.0
twu:
  pr:
    L: 0.29519836
    M: 0.84212928
    N: 1.8879785
    volume_shift: 2.0034 cm3/mol
    source: >-
      Fitted to the reference equation from 118 to 297.8 K; mean vapour-pressure error 0.3 %. The shift fits its liquid
      from 121.1 to 221.6 K.
  srk:
    L: 0.26202643
    M: 0.85913858
    N: 2.5416964
    volume_shift: 8.2396 cm3/mol
    source: >-
      Fitted to the reference equation from 118 to 297.8 K; mean vapour-pressure error 0.43 %. The shift fits its liquid
      from 121.1 to 221.6 K.
groups:
  psrk: {CF3: 1}
  source: >-
    Assigned: psrk roughly, with CF, CF2 and CF3 for any carbon that bears fluorine; through thermo 0.6.1
solid:
  melting_point: {temperature: 113.15 K, pressure: 22.8597 Pa}
  enthalpy_of_fusion: 4060 J/mol
  volume_of_fusion: 4.49 cm3/mol
  bulk_modulus: 3 GPa
  grueneisen: 2
  heat_capacity_offset: 33.5 J/mol/K
  valid: {min_temperature: 79.2 K, max_pressure: 20 MPa}
  source: >-
    The melting point is from CAS Common Chemistry, through chemicals 1.5.2; the enthalpy from the CRC Handbook, through
    chemicals 1.5.2. Estimated: the volume of fusion from the entropy of fusion, the bulk modulus from the energy of sublimation,
    and the heat capacity as the liquid's less half of the entropy of fusion.
quartic:
  compressibility: 0.29107
  a: [0, -0.16014, 0.99967]
  c: [0.33421, -0.25619, 1.2045]
  source: 'Our fit to the reference equation, 118 to 290.3 K: p 0.19 %, liquid density 4.1 %.'
reference:
  source: >-
    Penoncello et al., J. Phys. Chem. Ref. Data 32 (2003) 1473, doi:10.1063/1.1559671; through CoolProp 8.1.0
  gas_constant: 8.314472 J/mol/K
  reducing: {temperature: 299.293 K, volume: 132.97872340425533 cm3/mol}
  critical: {temperature: 299.2930489716731 K, pressure: 4.831745105 MPa, volume: 132.97919131630533 cm3/mol}
  liquid_volume: 40.32 cm3/mol
  terms:
    power: |
      n             d  t      l
      7.041529      1  0.744  0
      -8.259512     1  0.94   0
      0.00805304    1  4.3    0
      -0.08617615   2  1.46   0
      0.00633341    5  0.68   0
      -0.1863285    1  4.8    1
      0.328051      2  1.5    1
      0.5191023     3  2.07   1
      0.06916144    5  0.09   1
      -0.005045875  1  9.6    2
      -0.01744221   2  0.19   2
      -0.05003972   2  11.2   2
      0.04729813    4  0.27   2
      -0.06164031   4  1.6    2
      0.01583585    4  10.3   2
      -0.00179579   2  14     3
      -0.001099007  2  15     4
