# Written by tools/generate_library.py.
format: 1
name: cyclopropane
aliases: [cyclopro]
formula: C3H6
cas: 75-19-4
model: pr-twu
molar_mass: 42.081 g/mol
critical:
  temperature: 398.6921 K
  pressure: 5.605283 MPa
  source: Polt et al., Chem. Technik 22 (1992) 216; through CoolProp 8.1.0
acentric_factor: 0.13055
source: CoolProp 8.1.0
valid:
  min_temperature: 273 K
  max_temperature: 473 K
  max_pressure: 28 MPa
  source: The range of the reference equation.
ideal_gas:
  power: |
    c                    t
    6.378038040673       0
    -0.0458202330219     1
    0.0002558503477108   2
    -3.908517142597e-07  3
    2.051746651955e-10   4
  source: Polt et al., Chem. Technik 22 (1992) 216; through CoolProp 8.1.0
twu:
  pr:
    L: 0.067065433
    M: 0.89523624
    N: 3.5294742
    volume_shift: -2.7522 cm3/mol
    source: >-
      Fitted to the reference equation from 273 to 396.7 K; mean vapour-pressure error 0.13 %. The shift fits its liquid
      from 273 to 298.2 K.
  srk:
    L: 0.10991544
    M: 0.89403397
    N: 3.5838109
    volume_shift: 5.6325 cm3/mol
    source: >-
      Fitted to the reference equation from 273 to 396.7 K; mean vapour-pressure error 0.16 %. The shift fits its liquid
      from 273 to 298.2 K.
groups:
  psrk: {CH2: 3}
  vtpr: {CY-CH2: 3}
  dortmund: {CY-CH2: 3}
  eppr78: {CH2cyclic: 3}
  source: 'Assigned: psrk, vtpr, dortmund by DDBST; eppr78 from the structure; through thermo 0.6.1'
solid:
  melting_point: {temperature: 145.7 K, pressure: 55.2755 Pa}
  enthalpy_of_fusion: 5440 J/mol
  volume_of_fusion: 5.89 cm3/mol
  bulk_modulus: 2.9 GPa
  grueneisen: 2
  heat_capacity_offset: 40.7 J/mol/K
  valid: {min_temperature: 102 K, max_pressure: 20 MPa}
  source: >-
    The melting point is from the reference equation; the enthalpy from the CRC Handbook, through chemicals 1.5.2. Estimated:
    the volume of fusion from the entropy of fusion, the bulk modulus from the energy of sublimation, and the heat capacity
    as the liquid's less half of the entropy of fusion.
quartic:
  compressibility: 0.29491
  a: [0, -0.03102, 0.99966]
  c: [0, -0.19382, 0.9995]
  source: 'Our fit to the reference equation, 273 to 386.7 K: p 0.15 %, liquid density 3.7 %.'
reference:
  source: Polt et al., Chem. Technik 22 (1992) 216; through CoolProp 8.1.0
  gas_constant: 8.3143 J/mol/K
  reducing: {temperature: 398.3 K, volume: 162.78916707766862 cm3/mol}
  critical: {temperature: 398.69205265912154 K, pressure: 5.605282605 MPa, volume: 163.50079517183278 cm3/mol}
  liquid_volume: 62.84 cm3/mol
  terms:
    power: |
      n                    d  t  l
      -1.15634007067133    1  0  0
      2.52574627508968     1  1  0
      -2.82266128097357    1  2  0
      0.283576801605235    1  3  0
      -0.0842720496332253  1  4  0
      0.931088565988454    2  0  0
      -1.0529683988751     2  1  0
      0.432021581602768    2  2  0
      -0.251108864340636   3  0  0
      0.127725892482498    3  1  0
      0.0483622335785703   4  0  0
      -0.0116474078333994  4  1  0
      0.00033400656553506  5  1  0
      -1.37016097592368    0  3  0
      2.12444673007915     0  4  0
      -0.578908942731662   0  5  0
      0.304945770506538    2  3  2
      -0.184276165170077   2  4  2
      -0.292111460404481   2  5  2
      1.37016097592368     0  3  2
      -2.12444673007915    0  4  2
      0.578908942731662    0  5  2
