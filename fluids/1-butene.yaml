# Written by tools/generate_library.py.
format: 1
name: 1-butene
formula: C4H8
cas: 106-98-9
model: pr-twu
molar_mass: 56.10632 g/mol
critical:
  temperature: 419.2902 K
  pressure: 4.005724 MPa
  source: >-
    Lemmon and Ihmels, Fluid Phase Equilib. 228-229 (2005) 173, doi:10.1016/j.fluid.2004.09.004; through CoolProp 8.1.0
acentric_factor: 0.19186
source: CoolProp 8.1.0
valid:
  min_temperature: 87.8 K
  max_temperature: 525 K
  max_pressure: 50 MPa
  source: The range of the reference equation.
ideal_gas:
  power: |
    c       t
    3.9197  0
  einstein: |
    n       theta
    2.9406  274
    6.5395  951
    14.535  2127
    5.8971  5752
  source: >-
    Lemmon and Ihmels, Fluid Phase Equilib. 228-229 (2005) 173, doi:10.1016/j.fluid.2004.09.004; through CoolProp 8.1.0
twu:
  pr:
    L: 0.44491834
    M: 0.83589817
    N: 1.1999159
    volume_shift: -3.5276 cm3/mol
    adjustment: [0.00364, -0.00586, 0.0101, -0.02039, 0.0313]
    source: >-
      Fitted to the reference equation from 87.8 to 417.2 K; mean vapour-pressure error 0.73 %. The shift fits its liquid
      from 171.5 to 311.1 K. With the adjustment, the mean error is 0.59 %.
  srk:
    L: 0.36756063
    M: 0.85138378
    N: 1.6978577
    volume_shift: 7.1798 cm3/mol
    source: >-
      Fitted to the reference equation from 87.8 to 417.2 K; mean vapour-pressure error 1.2 %. The shift fits its liquid
      from 171.5 to 311.1 K.
groups:
  psrk: {CH3: 1, CH2: 1, CH2=CH: 1}
  vtpr: {CH3: 1, CH2: 1, CH2=CH: 1}
  dortmund: {CH3: 1, CH2: 1, CH2=CH: 1}
  eppr78: {CH2CHalkenic: 2, CH3: 1, CH2: 1}
  source: 'Assigned: psrk, vtpr, dortmund by DDBST; eppr78 from the structure; through thermo 0.6.1'
solid:
  melting_point: {temperature: 87.8 K, pressure: 5.63557e-07 Pa}
  enthalpy_of_fusion: 3960 J/mol
  volume_of_fusion: 9.44 cm3/mol
  bulk_modulus: 2.5 GPa
  grueneisen: 2
  heat_capacity_offset: 55.2 J/mol/K
  valid: {min_temperature: 61.46 K, max_pressure: 20 MPa}
  source: >-
    The melting point is from the reference equation; the enthalpy from the CRC Handbook, through chemicals 1.5.2. Estimated:
    the volume of fusion from the entropy of fusion, the bulk modulus from the energy of sublimation, and the heat capacity
    as the liquid's less half of the entropy of fusion.
quartic:
  compressibility: 0.30646
  a: [0, 0.14783, 1]
  c: [0.38838, -0.5, 0.71408]
  source: 'Our fit to the reference equation, 125.8 to 406.7 K: p 0.27 %, liquid density 4.6 %.'
reference:
  source: >-
    Lemmon and Ihmels, Fluid Phase Equilib. 228-229 (2005) 173, doi:10.1016/j.fluid.2004.09.004; through CoolProp 8.1.0
  gas_constant: 8.314472 J/mol/K
  reducing: {temperature: 419.29 K, volume: 235.8490566037736 cm3/mol}
  critical: {temperature: 419.29017967227105 K, pressure: 4.005723731 MPa, volume: 235.845698104043 cm3/mol}
  liquid_volume: 67.21 cm3/mol
  terms:
    power: |
      n           d  t     l
      0.78084     1  0.12  0
      -2.8258     1  1.3   0
      0.99403     1  1.74  0
      0.017951    2  2.1   0
      0.088889    3  0.28  0
      0.00024673  7  0.69  0
      0.22846     2  0.75  1
      -0.074009   5  2     1
      -0.22913    1  4.4   2
      -0.062334   4  4.7   2
      -0.025385   3  15    3
      0.01104     4  14    3
