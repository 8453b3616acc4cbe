# Written by tools/fit_mixtures.py.
format: 1
name: ammonia-water
components: [ammonia, water]
model: pr-twu
mixing: mhv1
valid: {min_temperature: 277 K, max_temperature: 461 K}
pairs:
  - between: [ammonia, water]
    nrtl: {a12: 6.760506042, a21: -4.543082083, b12: -2806.892468, b21: 1481.566782, alpha: 0.2}
    source: >-
      NRTL constants fitted with pr-twu to all of the measurements under fitted_to; each kij to their phase equilibria.
    kij: {pr: -0.27385, srk: -0.29174, srk-twu: -0.28789, pr-twu: -0.27124}
fitted_to:
  - file: ammonia-water_pxy_313K.csv
    quantity: p
    n: 6
    failed: 0
    mean_abs: 28000
    mean_rel: 0.0252
    max_abs: 48200
    source: Gillespie, Wilding and Wilson, AIChE Symp. Ser. 83 (1987) 97
  - file: ammonia-water_pxy_313K.csv
    quantity: y1
    n: 6
    failed: 0
    mean_abs: 0.00217
    mean_rel: 0.00222
    max_abs: 0.0084
    source: Gillespie, Wilding and Wilson, AIChE Symp. Ser. 83 (1987) 97
  - file: ammonia-water_pxy_353K.csv
    quantity: p
    n: 9
    failed: 0
    mean_abs: 31600
    mean_rel: 0.0211
    max_abs: 81100
    source: Gillespie, Wilding and Wilson, AIChE Symp. Ser. 83 (1987) 97
  - file: ammonia-water_pxy_353K.csv
    quantity: y1
    n: 9
    failed: 0
    mean_abs: 0.00315
    mean_rel: 0.00323
    max_abs: 0.0088
    source: Gillespie, Wilding and Wilson, AIChE Symp. Ser. 83 (1987) 97
  - file: ammonia-water_pxy_452K.csv
    quantity: p
    n: 15
    failed: 0
    mean_abs: 214000
    mean_rel: 0.0324
    max_abs: 1090000
    source: Rizvi and Heidemann, J. Chem. Eng. Data 32 (1987) 183
  - file: ammonia-water_pxy_452K.csv
    quantity: y1
    n: 15
    failed: 0
    mean_abs: 0.02
    mean_rel: 0.0285
    max_abs: 0.05
    source: Rizvi and Heidemann, J. Chem. Eng. Data 32 (1987) 183
  - file: ammonia-water_txy_101kPa.csv
    quantity: T
    n: 9
    failed: 0
    mean_abs: 0.8
    mean_rel: 0.00254
    max_abs: 1.74
    source: Clifford and Hunter, J. Phys. Chem. 37 (1932) 101
  - file: ammonia-water_txy_101kPa.csv
    quantity: y1
    n: 9
    failed: 0
    mean_abs: 0.00917
    mean_rel: 0.0138
    max_abs: 0.0189
    source: Clifford and Hunter, J. Phys. Chem. 37 (1932) 101
