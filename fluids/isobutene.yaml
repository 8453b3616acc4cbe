# Written by tools/generate_library.py.
format: 1
name: isobutene
aliases: [isobutylene, ibutene, 2-methyl-1-propene]
formula: C4H8
cas: 115-11-7
model: pr-twu
molar_mass: 56.10632 g/mol
critical:
  temperature: 418.0898 K
  pressure: 4.015707 MPa
  source: >-
    Lemmon and Ihmels, Fluid Phase Equilib. 228-229 (2005) 173, doi:10.1016/j.fluid.2004.09.004; through CoolProp 8.1.0
acentric_factor: 0.19259
source: CoolProp 8.1.0
valid:
  min_temperature: 132.4 K
  max_temperature: 550 K
  max_pressure: 50 MPa
  source: The range of the reference equation.
ideal_gas:
  power: |
    c  t
    4  0
  einstein: |
    n       theta
    4.8924  399
    7.832   1270
    7.2867  2005
    8.7293  4017
  source: >-
    Lemmon and Ihmels, Fluid Phase Equilib. 228-229 (2005) 173, doi:10.1016/j.fluid.2004.09.004; through CoolProp 8.1.0
twu:
  pr:
    L: 0.33688536
    M: 0.83329005
    N: 1.4577401
    volume_shift: -3.9229 cm3/mol
    source: >-
      Fitted to the reference equation from 132.4 to 416 K; mean vapour-pressure error 0.36 %. The shift fits its liquid
      from 170.9 to 310.3 K.
  srk:
    L: 0.2786095
    M: 0.85489513
    N: 2.0898942
    volume_shift: 6.7187 cm3/mol
    source: >-
      Fitted to the reference equation from 132.4 to 416 K; mean vapour-pressure error 0.54 %. The shift fits its liquid
      from 170.9 to 310.3 K.
groups:
  psrk: {CH3: 2, CH2=C: 1}
  vtpr: {CH3: 2, CH2=C: 1}
  dortmund: {CH3: 2, CH2=C: 1}
  eppr78: {CH2CHalkenic: 1, Calkenic: 1, CH3: 2}
  source: 'Assigned: psrk, vtpr, dortmund by DDBST; eppr78 from the structure; through thermo 0.6.1'
solid:
  melting_point: {temperature: 132.4 K, pressure: 0.666121 Pa}
  enthalpy_of_fusion: 5920 J/mol
  volume_of_fusion: 9.66 cm3/mol
  bulk_modulus: 2.3 GPa
  grueneisen: 2
  heat_capacity_offset: 30.8 J/mol/K
  valid: {min_temperature: 92.68 K, max_pressure: 20 MPa}
  source: >-
    The melting point is from the reference equation; the enthalpy from the CRC Handbook, through chemicals 1.5.2. Estimated:
    the volume of fusion from the entropy of fusion, the bulk modulus from the energy of sublimation, and the heat capacity
    as the liquid's less half of the entropy of fusion.
quartic:
  compressibility: 0.30806
  a: [0, 0.1425, 0.2]
  c: [0.37605, -0.5, 0.77324]
  source: 'Our fit to the reference equation, 132.4 to 405.5 K: p 0.22 %, liquid density 4.6 %.'
reference:
  source: >-
    Lemmon and Ihmels, Fluid Phase Equilib. 228-229 (2005) 173, doi:10.1016/j.fluid.2004.09.004; through CoolProp 8.1.0
  gas_constant: 8.314472 J/mol/K
  reducing: {temperature: 418.09 K, volume: 239.8081534772182 cm3/mol}
  critical: {temperature: 418.08980215358235 K, pressure: 4.015706535 MPa, volume: 239.81081316298526 cm3/mol}
  liquid_volume: 71.71 cm3/mol
  terms:
    power: |
      n           d  t     l
      0.77111     1  0.12  0
      -2.7971     1  1.3   0
      1.0118      1  1.74  0
      0.02073     2  2.1   0
      0.085086    3  0.28  0
      0.00021968  7  0.69  0
      0.20633     2  0.75  1
      -0.078843   5  2     1
      -0.23726    1  4.4   2
      -0.080211   4  4.7   2
      -0.027001   3  15    3
      0.013072    4  14    3
