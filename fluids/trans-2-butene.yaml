# Written by tools/generate_library.py.
format: 1
name: trans-2-butene
aliases: [t2butene]
formula: C4H8
cas: 624-64-6
model: pr-twu
molar_mass: 56.10632 g/mol
critical:
  temperature: 428.6105 K
  pressure: 4.019095 MPa
  source: >-
    Lemmon and Ihmels, Fluid Phase Equilib. 228-229 (2005) 173, doi:10.1016/j.fluid.2004.09.004; through CoolProp 8.1.0
acentric_factor: 0.21008
source: CoolProp 8.1.0
valid:
  min_temperature: 167.6 K
  max_temperature: 525 K
  max_pressure: 50 MPa
  source: The range of the reference equation.
ideal_gas:
  power: |
    c       t
    3.9988  0
  einstein: |
    n        theta
    5.3276   362
    13.29    1603
    9.6745   3729
    0.40087  4527
  source: >-
    Lemmon and Ihmels, Fluid Phase Equilib. 228-229 (2005) 173, doi:10.1016/j.fluid.2004.09.004; through CoolProp 8.1.0
twu:
  pr:
    L: 0.22437314
    M: 0.85176668
    N: 2.0460835
    volume_shift: -1.8620 cm3/mol
    source: >-
      Fitted to the reference equation from 167.6 to 426.5 K; mean vapour-pressure error 0.4 %. The shift fits its liquid
      from 172 to 321.2 K.
  srk:
    L: 0.21609775
    M: 0.86909881
    N: 2.6742827
    volume_shift: 9.0190 cm3/mol
    source: >-
      Fitted to the reference equation from 167.6 to 426.5 K; mean vapour-pressure error 0.51 %. The shift fits its liquid
      from 172 to 321.2 K.
groups:
  psrk: {CH3: 2, CH=CH: 1}
  vtpr: {CH3: 2, CH=CH: 1}
  dortmund: {CH3: 2, CH=CH: 1}
  eppr78: {CH2CHalkenic: 2, CH3: 2}
  source: 'Assigned: psrk, vtpr, dortmund by DDBST; eppr78 from the structure; through thermo 0.6.1'
solid:
  melting_point: {temperature: 167.6 K, pressure: 73.2226 Pa}
  enthalpy_of_fusion: 9760 J/mol
  volume_of_fusion: 10.9 cm3/mol
  bulk_modulus: 2.5 GPa
  grueneisen: 2
  heat_capacity_offset: 16.8 J/mol/K
  valid: {min_temperature: 117.3 K, max_pressure: 20 MPa}
  source: >-
    The melting point is from the reference equation; the enthalpy from the CRC Handbook, through chemicals 1.5.2. Estimated:
    the volume of fusion from the entropy of fusion, the bulk modulus from the energy of sublimation, and the heat capacity
    as the liquid's less half of the entropy of fusion.
quartic:
  compressibility: 0.29999
  a: [0, 0.11594, 0.99876]
  c: [0.5721, -0.5, 0.57347]
  source: 'Our fit to the reference equation, 167.6 to 415.8 K: p 0.29 %, liquid density 4.5 %.'
reference:
  source: >-
    Lemmon and Ihmels, Fluid Phase Equilib. 228-229 (2005) 173, doi:10.1016/j.fluid.2004.09.004; through CoolProp 8.1.0
  gas_constant: 8.314472 J/mol/K
  reducing: {temperature: 428.61 K, volume: 237.36055067647757 cm3/mol}
  critical: {temperature: 428.61053576550944 K, pressure: 4.019095038 MPa, volume: 237.36516705497547 cm3/mol}
  liquid_volume: 74.58 cm3/mol
  terms:
    power: |
      n           d  t     l
      0.81107     1  0.12  0
      -2.8846     1  1.3   0
      1.0265      1  1.74  0
      0.016591    2  2.1   0
      0.086511    3  0.28  0
      0.00023256  7  0.69  0
      0.22654     2  0.75  1
      -0.072182   5  2     1
      -0.24849    1  4.4   2
      -0.071374   4  4.7   2
      -0.024737   3  15    3
      0.011843    4  14    3
