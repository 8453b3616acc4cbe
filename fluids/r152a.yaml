# Written by tools/generate_library.py.
format: 1
name: R152a
aliases: ['1,1-difluoroethane']
formula: C2H4F2
cas: 75-37-6
model: pr-twu
molar_mass: 66.051 g/mol
critical:
  temperature: 386.411 K
  pressure: 4.51675 MPa
  source: >-
    Outcalt and McLinden, J. Phys. Chem. Ref. Data 25 (1996) 605, doi:10.1063/1.555979; through CoolProp 8.1.0
acentric_factor: 0.27522
source: CoolProp 8.1.0
valid:
  min_temperature: 154.56 K
  max_temperature: 500 K
  max_pressure: 58 MPa
  source: The range of the reference equation.
ideal_gas:
  power: |
    c                   t
    3.354951            0
    0.0109864910678     1
    2.50161504325e-05   2
    -2.78744429549e-08  3
  source: >-
    Outcalt and McLinden, J. Phys. Chem. Ref. Data 25 (1996) 605, doi:10.1063/1.555979; through CoolProp 8.1.0
twu:
  pr:
    L: 0.28716451
    M: 0.84339142
    N: 1.9756428
    volume_shift: 4.4507 cm3/mol
    source: >-
      Fitted to the reference equation from 154.6 to 384.5 K; mean vapour-pressure error 0.24 %. The shift fits its liquid
      from 158.5 to 287.1 K.
  srk:
    L: 0.26254527
    M: 0.85944143
    N: 2.6001805
    volume_shift: 13.0741 cm3/mol
    source: >-
      Fitted to the reference equation from 154.6 to 384.5 K; mean vapour-pressure error 0.36 %. The shift fits its liquid
      from 158.5 to 287.1 K.
groups:
  psrk: {CH3: 1, CF2: 1}
  vtpr: {CF2H: 1, CH3: 1}
  source: >-
    Assigned: psrk roughly, with CF, CF2 and CF3 for any carbon that bears fluorine; vtpr from the structure; through
    thermo 0.6.1
solid:
  melting_point: {temperature: 154.56 K, pressure: 63.5002 Pa}
  enthalpy_of_fusion: 1570 J/mol
  volume_of_fusion: 2.93 cm3/mol
  bulk_modulus: 2.4 GPa
  grueneisen: 2
  heat_capacity_offset: 43 J/mol/K
  valid: {min_temperature: 108.2 K, max_pressure: 20 MPa}
  source: >-
    The melting point is from the reference equation; the enthalpy from the literature (model-recalled, not checked).
    Estimated: the volume of fusion from the entropy of fusion, the bulk modulus from the energy of sublimation, and the
    heat capacity as the liquid's less half of the entropy of fusion.
quartic:
  compressibility: 0.28879
  a: [0, -0.42102, 1]
  c: [0.27714, -0.15434, 2]
  source: 'Our fit to the reference equation, 154.6 to 374.8 K: p 0.24 %, liquid density 3.9 %.'
reference:
  source: >-
    Outcalt and McLinden, J. Phys. Chem. Ref. Data 25 (1996) 605, doi:10.1063/1.555979; through CoolProp 8.1.0
  gas_constant: 8.314471 J/mol/K
  reducing: {temperature: 386.411 K, volume: 179.4864891545289 cm3/mol}
  critical: {temperature: 386.4109977772107 K, pressure: 4.516749941 MPa, volume: 179.4864893273998 cm3/mol}
  liquid_volume: 54.26 cm3/mol
  terms:
    power: |
      n                       d   t    l
      -3.546579500185174      0   3    0
      -0.3646312799563631     0   4    0
      0.03332333306112814     0   5    0
      -0.6809684338301859     1   0    0
      7.3521264810280345      1   0.5  0
      -11.247306378057127     1   1    0
      5.499167142976577       1   2    0
      -2.401863270213656      1   3    0
      -0.07090364464394744    2   0    0
      -0.2132008868213696     2   1    0
      0.19783973673284622     2   2    0
      1.824947698265976       2   3    0
      -0.08605464767044602    3   0    0
      0.8881373668542004      3   1    0
      -0.9661273471407773     3   2    0
      -0.09852234785295554    4   1    0
      0.018341936863418316    5   2    0
      -0.03385502040688226    5   3    0
      0.012492110085780536    6   2    0
      -0.002210567071037713   7   2    0
      0.002168791332779416    7   3    0
      -0.0002335976904702689  8   3    0
      3.546579500185174       0   3    2
      0.3646312799563631      0   4    2
      -0.03332333306112814    0   5    2
      2.7613383040168675      2   3    2
      -0.06911857102367282    2   4    2
      -0.03332333306112814    2   5    2
      0.7827613268561544      4   3    2
      -0.03455928551183641    4   4    2
      0.13781353206688696     4   5    2
      0.18617312581521558     6   3    2
      -0.03411193928992716    6   4    2
      0.04593784402229564     6   5    2
      0.021647001270605898    8   3    2
      -0.00852798482248179    8   4    2
      0.006203940397171849    8   5    2
      0.0018521029114874563   10  3    2
      0.00101674662708817     10  4    2
      0.0012407880794343697   10  5    2
