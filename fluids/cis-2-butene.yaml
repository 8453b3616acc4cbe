# Written by tools/generate_library.py.
format: 1
name: cis-2-butene
aliases: [c2butene]
formula: C4H8
cas: 590-18-1
model: pr-twu
molar_mass: 56.10632 g/mol
critical:
  temperature: 435.7501 K
  pressure: 4.236038 MPa
  source: >-
    Lemmon and Ihmels, Fluid Phase Equilib. 228-229 (2005) 173, doi:10.1016/j.fluid.2004.09.004; through CoolProp 8.1.0
acentric_factor: 0.20236
source: CoolProp 8.1.0
valid:
  min_temperature: 134.3 K
  max_temperature: 525 K
  max_pressure: 50 MPa
  source: The range of the reference equation.
ideal_gas:
  power: |
    c       t
    3.9687  0
  einstein: |
    n       theta
    3.2375  248
    7.0437  1183
    11.414  2092
    7.3722  4397
  source: >-
    Lemmon and Ihmels, Fluid Phase Equilib. 228-229 (2005) 173, doi:10.1016/j.fluid.2004.09.004; through CoolProp 8.1.0
twu:
  pr:
    L: 0.30834107
    M: 0.82796709
    N: 1.5588218
    volume_shift: -3.1910 cm3/mol
    source: >-
      Fitted to the reference equation from 134.3 to 433.6 K; mean vapour-pressure error 0.39 %. The shift fits its liquid
      from 174.9 to 322 K.
  srk:
    L: 0.26982054
    M: 0.85157213
    N: 2.157117
    volume_shift: 7.2546 cm3/mol
    source: >-
      Fitted to the reference equation from 134.3 to 433.6 K; mean vapour-pressure error 0.58 %. The shift fits its liquid
      from 174.9 to 322 K.
groups:
  psrk: {CH3: 2, CH=CH: 1}
  vtpr: {CH3: 2, CH=CH: 1}
  dortmund: {CH3: 2, CH=CH: 1}
  eppr78: {CH2CHalkenic: 2, CH3: 2}
  source: 'Assigned: psrk, vtpr, dortmund by DDBST; eppr78 from the structure; through thermo 0.6.1'
solid:
  melting_point: {temperature: 134.3 K, pressure: 0.259449 Pa}
  enthalpy_of_fusion: 7310 J/mol
  volume_of_fusion: 10.4 cm3/mol
  bulk_modulus: 2.7 GPa
  grueneisen: 2
  heat_capacity_offset: 34.5 J/mol/K
  valid: {min_temperature: 94.01 K, max_pressure: 20 MPa}
  source: >-
    The melting point is from the reference equation; the enthalpy from the CRC Handbook, through chemicals 1.5.2. Estimated:
    the volume of fusion from the entropy of fusion, the bulk modulus from the energy of sublimation, and the heat capacity
    as the liquid's less half of the entropy of fusion.
quartic:
  compressibility: 0.30607
  a: [0, 0.15532, 1]
  c: [0.43135, -0.5, 0.66088]
  source: 'Our fit to the reference equation, 134.3 to 422.7 K: p 0.21 %, liquid density 4.5 %.'
reference:
  source: >-
    Lemmon and Ihmels, Fluid Phase Equilib. 228-229 (2005) 173, doi:10.1016/j.fluid.2004.09.004; through CoolProp 8.1.0
  gas_constant: 8.314472 J/mol/K
  reducing: {temperature: 435.75 K, volume: 235.62676720075402 cm3/mol}
  critical: {temperature: 435.7500765852436 K, pressure: 4.236038176 MPa, volume: 235.6273883743559 cm3/mol}
  liquid_volume: 69.58 cm3/mol
  terms:
    power: |
      n           d  t     l
      0.77827     1  0.12  0
      -2.8064     1  1.3   0
      1.003       1  1.74  0
      0.013762    2  2.1   0
      0.085514    3  0.28  0
      0.00021268  7  0.69  0
      0.22962     2  0.75  1
      -0.072442   5  2     1
      -0.23722    1  4.4   2
      -0.074071   4  4.7   2
      -0.026547   3  15    3
      0.012032    4  14    3
