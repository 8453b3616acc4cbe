# Written by tools/generate_library.py.
format: 1
name: diethyl ether
aliases: [DEE, ether, Et2O, ethoxyethane, ethyl ether]
formula: C4H10O
cas: 60-29-7
model: pr-twu
molar_mass: 74.1216 g/mol
critical:
  temperature: 467.8996 K
  pressure: 3.717321 MPa
  source: >-
    Thol et al., Int. J. Thermophys. 35 (2014) 783, doi:10.1007/s10765-014-1633-1; through CoolProp 8.1.0
acentric_factor: 0.28164
source: CoolProp 8.1.0
valid:
  min_temperature: 270 K
  max_temperature: 548 K
  max_pressure: 100 MPa
  source: The range of the reference equation.
ideal_gas:
  power: |
    c                    t
    4.36281              0
    0.03832792800514     1
    -1.504649328133e-05  2
    1.960110558551e-09   3
  source: >-
    Thol et al., Int. J. Thermophys. 35 (2014) 783, doi:10.1007/s10765-014-1633-1; through CoolProp 8.1.0
twu:
  pr:
    L: 0.085619307
    M: 0.87524911
    N: 4.0207567
    volume_shift: -3.2125 cm3/mol
    source: >-
      Fitted to the reference equation from 270 to 465.6 K; mean vapour-pressure error 0.19 %. The shift fits its liquid
      from 270 to 349.5 K.
  srk:
    L: 0.11496193
    M: 0.87906012
    N: 4.3956236
    volume_shift: 10.4026 cm3/mol
    source: >-
      Fitted to the reference equation from 270 to 465.6 K; mean vapour-pressure error 0.21 %. The shift fits its liquid
      from 270 to 349.5 K.
groups:
  psrk: {CH3: 2, CH2: 1, CH2O: 1}
  vtpr: {CH3: 2, CH2: 1, CH2O: 1}
  dortmund: {CH3: 2, CH2: 1, CH2O: 1}
  source: 'Assigned: psrk, vtpr, dortmund by DDBST; through thermo 0.6.1'
solid:
  melting_point: {temperature: 156.92 K, pressure: 0.296406 Pa}
  enthalpy_of_fusion: 7190 J/mol
  volume_of_fusion: 11.7 cm3/mol
  bulk_modulus: 2.7 GPa
  grueneisen: 2
  heat_capacity_offset: 103 J/mol/K
  valid: {min_temperature: 109.8 K, max_pressure: 20 MPa}
  source: >-
    The melting point is from the reference equation; the enthalpy from the CRC Handbook, through chemicals 1.5.2. Estimated:
    the volume of fusion from the entropy of fusion, the bulk modulus from the energy of sublimation, and the heat capacity
    as the liquid's less half of the entropy of fusion.
quartic:
  compressibility: 0.2934
  a: [0, 0.23192, 1]
  c: [0, -0.23176, 1.00045]
  source: 'Our fit to the reference equation, 270 to 453.9 K: p 0.25 %, liquid density 4.0 %.'
reference:
  source: >-
    Thol et al., Int. J. Thermophys. 35 (2014) 783, doi:10.1007/s10765-014-1633-1; through CoolProp 8.1.0
  gas_constant: 8.314472 J/mol/K
  reducing: {temperature: 466.7 K, volume: 280.76363666175627 cm3/mol}
  critical: {temperature: 467.8996408899039 K, pressure: 3.717320634 MPa, volume: 289.3182336355939 cm3/mol}
  liquid_volume: 98.27 cm3/mol
  terms:
    power: |
      n              d  t       l
      0.376700499    1  -0.75   0
      -0.116630334   1  -0.25   0
      -0.73801498    1  1.25    0
      -0.2725701     2  0.75    0
      -0.04979231    3  -1      0
      0.172267029    3  -0.375  0
      0.0044161891   5  1.25    0
      -1.53951612    1  2.375   1
      1.15606052     1  3       1
      -0.0184504019  2  2.625   1
      -0.101800599   5  1.875   1
      -0.403598704   1  4.5     2
      0.00213055571  3  5.75    2
      -0.154741976   4  5.375   2
      0.0120950552   5  2.75    2
      -0.0143106371  2  14.5    3
