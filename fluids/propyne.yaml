# Written by tools/generate_library.py.
format: 1
name: propyne
aliases: [methylacetylene, 1-propyne]
formula: C3H4
cas: 74-99-7
model: pr-twu
molar_mass: 40.06 g/mol
critical:
  temperature: 402.7011 K
  pressure: 5.657503 MPa
  source: Polt et al., Chem. Technik 22 (1992) 216; through CoolProp 8.1.0
acentric_factor: 0.204
source: CoolProp 8.1.0
valid:
  min_temperature: 273 K
  max_temperature: 474 K
  max_pressure: 31.8 MPa
  source: The range of the reference equation.
ideal_gas:
  power: |
    c                    t
    1.649840044261       0
    0.02333952849909     1
    -1.673911795341e-05  2
    6.980952359188e-09   3
    -1.292001611681e-12  4
  source: Polt et al., Chem. Technik 22 (1992) 216; through CoolProp 8.1.0
twu:
  pr:
    L: 0.6143637
    M: 0.99557479
    N: 1.1577354
    volume_shift: -1.5703 cm3/mol
    source: >-
      Fitted to the reference equation from 273 to 400.7 K; mean vapour-pressure error 0.039 %. The shift fits its liquid
      from 273 to 301.1 K.
  srk:
    L: 0.30907993
    M: 0.90558084
    N: 2.3463098
    volume_shift: 6.6530 cm3/mol
    source: >-
      Fitted to the reference equation from 273 to 400.7 K; mean vapour-pressure error 0.043 %. The shift fits its liquid
      from 273 to 301.1 K.
groups:
  psrk: {CH3: 1, CH=-C: 1}
  vtpr: {CH3: 1, CH: 1, C: 1}
  dortmund: {CH3: 1, CH=-C: 1}
  eppr78: {HC≡C: 1, CH3: 1}
  source: 'Assigned: psrk, dortmund by DDBST; vtpr, eppr78 from the structure; through thermo 0.6.1'
solid:
  melting_point: {temperature: 170.5 K, pressure: 795.223 Pa}
  enthalpy_of_fusion: 5350 J/mol
  volume_of_fusion: 5.21 cm3/mol
  bulk_modulus: 2.6 GPa
  grueneisen: 1.9
  heat_capacity_offset: -7.64 J/mol/K
  valid: {min_temperature: 119.3 K, max_pressure: 20 MPa}
  source: >-
    The melting point is from the reference equation; the enthalpy from ChemSep 8.32, through chemicals 1.5.2. Estimated:
    the volume of fusion from the entropy of fusion, the bulk modulus from the energy of sublimation, and the heat capacity
    as the liquid's less half of the entropy of fusion.
quartic:
  compressibility: 0.28566
  a: [0, 0.23737, 1]
  c: [0, -0.35967, 1]
  source: 'Our fit to the reference equation, 273 to 390.6 K: p 0.11 %, liquid density 2.9 %.'
reference:
  source: Polt et al., Chem. Technik 22 (1992) 216; through CoolProp 8.1.0
  gas_constant: 8.3143 J/mol/K
  reducing: {temperature: 402.38 K, volume: 163.5769703255018 cm3/mol}
  critical: {temperature: 402.70114427694375 K, pressure: 5.657503317 MPa, volume: 161.07141620141286 cm3/mol}
  liquid_volume: 60.2 cm3/mol
  terms:
    power: |
      n                    d  t  l
      -0.986950667682466   1  0  0
      4.59528109357232     1  1  0
      -8.86063623531859    1  2  0
      5.56346955560542     1  3  0
      -1.57450028544218    1  4  0
      -0.15906875357343    2  0  0
      0.235738270184042    2  1  0
      0.440755494598713    2  2  0
      0.196126150614333    3  0  0
      -0.367759650330219   3  1  0
      0.00792931851007852  4  0  0
      0.00247509085735293  4  1  0
      0.00832903610194452  5  1  0
      1.02590136933231     0  3  0
      -2.20786016506394    0  4  0
      1.07889905203761     0  5  0
    exponential: |
      n                  d  t  g           l
      -3.821884669859    2  3  1.65533788  2
      8.30345065618981   2  4  1.65533788  2
      -4.4832307260286   2  5  1.65533788  2
      -1.02590136933231  0  3  1.65533788  2
      2.20786016506394   0  4  1.65533788  2
      -1.07889905203761  0  5  1.65533788  2
