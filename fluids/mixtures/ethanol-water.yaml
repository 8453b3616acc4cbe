# Written by tools/fit_mixtures.py.
format: 1
name: ethanol-water
components: [ethanol, water]
model: pr-twu
mixing: mhv1
valid: {min_temperature: 297 K, max_temperature: 534 K}
pairs:
  - between: [ethanol, water]
    nrtl: {a12: 1.635916025, a21: -1.107559002, b12: -698.65583, b21: 1040.880011, alpha: 0.2}
    source: >-
      NRTL constants fitted with pr-twu to all of the measurements under fitted_to; each kij to their phase equilibria.
    kij: {pr: -0.09152, srk: -0.0894, srk-twu: -0.09362, pr-twu: -0.09424}
fitted_to:
  - file: ethanol-water_pxy_303K.csv
    quantity: p
    n: 23
    failed: 0
    mean_abs: 114
    mean_rel: 0.0169
    max_abs: 427
    source: Pemberton and Mash, J. Chem. Thermodyn. 10 (1978) 867
  - file: ethanol-water_pxy_303K.csv
    quantity: y1
    n: 23
    failed: 0
    mean_abs: 0.0126
    mean_rel: 0.0573
    max_abs: 0.0481
    source: Pemberton and Mash, J. Chem. Thermodyn. 10 (1978) 867
  - file: ethanol-water_pxy_323K.csv
    quantity: p
    n: 35
    failed: 0
    mean_abs: 47.3
    mean_rel: 0.00176
    max_abs: 115
    source: Kurihara, Minoura, Takeda and Kojima, J. Chem. Eng. Data 40 (1995) 679
  - file: ethanol-water_pxy_323K.csv
    quantity: y1
    n: 35
    failed: 0
    mean_abs: 0.00174
    mean_rel: 0.0025
    max_abs: 0.00432
    source: Kurihara, Minoura, Takeda and Kojima, J. Chem. Eng. Data 40 (1995) 679
  - file: ethanol-water_pxy_363K.csv
    quantity: p
    n: 24
    failed: 0
    mean_abs: 1470
    mean_rel: 0.0127
    max_abs: 5220
    source: Pemberton and Mash, J. Chem. Thermodyn. 10 (1978) 867
  - file: ethanol-water_pxy_363K.csv
    quantity: y1
    n: 24
    failed: 0
    mean_abs: 0.0102
    mean_rel: 0.0349
    max_abs: 0.0317
    source: Pemberton and Mash, J. Chem. Thermodyn. 10 (1978) 867
  - file: ethanol-water_pxy_523K.csv
    quantity: p
    n: 14
    failed: 1
    mean_abs: 237000
    mean_rel: 0.038
    max_abs: 440000
    source: Barr-David and Dodge, J. Chem. Eng. Data 4 (1959) 107
  - file: ethanol-water_pxy_523K.csv
    quantity: y1
    n: 14
    failed: 1
    mean_abs: 0.0143
    mean_rel: 0.0583
    max_abs: 0.0287
    source: Barr-David and Dodge, J. Chem. Eng. Data 4 (1959) 107
  - file: ethanol-water_txy_101kPa.csv
    quantity: T
    n: 19
    failed: 0
    mean_abs: 0.226
    mean_rel: 0.000631
    max_abs: 1.32
    source: Kojima, Tochigi, Seki and Watase, Kagaku Kogaku 32 (1968) 149
  - file: ethanol-water_txy_101kPa.csv
    quantity: y1
    n: 19
    failed: 0
    mean_abs: 0.0062
    mean_rel: 0.0132
    max_abs: 0.0353
    source: Kojima, Tochigi, Seki and Watase, Kagaku Kogaku 32 (1968) 149
