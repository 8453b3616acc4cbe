# Written by tools/fit_mixtures.py.
format: 1
name: benzene-ethanol
components: [benzene, ethanol]
model: pr-twu
mixing: mhv1
valid: {min_temperature: 277 K, max_temperature: 398 K}
pairs:
  - between: [benzene, ethanol]
    nrtl: {a12: -1.920964239, a21: 0.1818666082, b12: 1189.559153, b21: 217.1363035, alpha: 0.5471643562}
    source: >-
      NRTL constants fitted with pr-twu to all of the measurements under fitted_to; each kij to their phase equilibria.
    kij: {pr: 0.08485, srk: 0.09335, srk-twu: 0.09069, pr-twu: 0.08834}
fitted_to:
  - file: benzene-ethanol_pxy_298K_iguchi.csv
    quantity: p
    n: 10
    failed: 0
    mean_abs: 231
    mean_rel: 0.0147
    max_abs: 330
    source: Iguchi, Kagaku Sochi 20 (1978) 66
  - file: benzene-ethanol_pxy_298K_iguchi.csv
    quantity: y1
    n: 10
    failed: 0
    mean_abs: 0.0087
    mean_rel: 0.0147
    max_abs: 0.0192
    source: Iguchi, Kagaku Sochi 20 (1978) 66
  - file: benzene-ethanol_px_313K.csv
    quantity: p
    n: 21
    failed: 0
    mean_abs: 120
    mean_rel: 0.00475
    max_abs: 310
    source: Oracz and a co-author (1987), as transcribed in the repository ddss/VLE
  - file: benzene-ethanol_pxy_318K.csv
    quantity: p
    n: 12
    failed: 0
    mean_abs: 169
    mean_rel: 0.00505
    max_abs: 477
    source: A regression sample of DWSIM, which names no experimenters
  - file: benzene-ethanol_pxy_318K.csv
    quantity: y1
    n: 12
    failed: 0
    mean_abs: 0.00446
    mean_rel: 0.0113
    max_abs: 0.00974
    source: A regression sample of DWSIM, which names no experimenters
  - file: benzene-ethanol_pxy_318K_tamir.csv
    quantity: p
    n: 11
    failed: 0
    mean_abs: 268
    mean_rel: 0.00781
    max_abs: 1060
    source: Tamir, Apelblat and Wagner, Fluid Phase Equilib. 6 (1981) 237
  - file: benzene-ethanol_pxy_318K_tamir.csv
    quantity: y1
    n: 11
    failed: 0
    mean_abs: 0.00936
    mean_rel: 0.0448
    max_abs: 0.0349
    source: Tamir, Apelblat and Wagner, Fluid Phase Equilib. 6 (1981) 237
  - file: benzene-ethanol_pxy_323K.csv
    quantity: p
    n: 12
    failed: 0
    mean_abs: 287
    mean_rel: 0.00643
    max_abs: 519
    source: Zharov and Morachevskii, Zh. Prikl. Khim. 36 (1963) 2397
  - file: benzene-ethanol_pxy_323K.csv
    quantity: y1
    n: 12
    failed: 0
    mean_abs: 0.00419
    mean_rel: 0.0107
    max_abs: 0.0108
    source: Zharov and Morachevskii, Zh. Prikl. Khim. 36 (1963) 2397
  - file: benzene-ethanol_pxy_328K.csv
    quantity: p
    n: 17
    failed: 0
    mean_abs: 299
    mean_rel: 0.00586
    max_abs: 693
    source: Fu, Mo, Han and Li, Shiyou Xuebao Shiyou Jiagong 11 (1995) 87
  - file: benzene-ethanol_pxy_328K.csv
    quantity: y1
    n: 17
    failed: 0
    mean_abs: 0.0057
    mean_rel: 0.105
    max_abs: 0.0108
    source: Fu, Mo, Han and Li, Shiyou Xuebao Shiyou Jiagong 11 (1995) 87
  - file: benzene-ethanol_pxy_333K_udovenko.csv
    quantity: p
    n: 13
    failed: 0
    mean_abs: 381
    mean_rel: 0.00542
    max_abs: 883
    source: Udovenko and Fatkulina, Zh. Fiz. Khim. 26 (1952) 719
  - file: benzene-ethanol_pxy_333K_udovenko.csv
    quantity: y1
    n: 13
    failed: 0
    mean_abs: 0.0151
    mean_rel: 0.0366
    max_abs: 0.0365
    source: Udovenko and Fatkulina, Zh. Fiz. Khim. 26 (1952) 719
  - file: benzene-ethanol_txy_101kPa.csv
    quantity: T
    n: 15
    failed: 0
    mean_abs: 0.273
    mean_rel: 0.000791
    max_abs: 0.436
    source: Wang, Chen and Han, Ranliao Huaxue Xuebao 18 (1990) 185
  - file: benzene-ethanol_txy_101kPa.csv
    quantity: y1
    n: 15
    failed: 0
    mean_abs: 0.0046
    mean_rel: 0.0269
    max_abs: 0.0183
    source: Wang, Chen and Han, Ranliao Huaxue Xuebao 18 (1990) 185
  - file: benzene-ethanol_txy_302kPa.csv
    quantity: T
    n: 10
    failed: 0
    mean_abs: 0.57
    mean_rel: 0.0015
    max_abs: 1.34
    source: Wang, Chen and Han, Ranliao Huaxue Xuebao 18 (1990) 185
  - file: benzene-ethanol_txy_302kPa.csv
    quantity: y1
    n: 10
    failed: 0
    mean_abs: 0.0215
    mean_rel: 0.0309
    max_abs: 0.0603
    source: Wang, Chen and Han, Ranliao Huaxue Xuebao 18 (1990) 185
  - file: benzene-ethanol_he_283K.csv
    quantity: hE
    n: 16
    failed: 0
    mean_abs: 65.1
    mean_rel: 0.182
    max_abs: 226
    source: Cen and Zhu, Huagong Xuebao 35 (1984) 51
  - file: benzene-ethanol_he_288K.csv
    quantity: hE
    n: 16
    failed: 0
    mean_abs: 53.4
    mean_rel: 0.132
    max_abs: 187
    source: Cen and Zhu, Huagong Xuebao 35 (1984) 51
  - file: benzene-ethanol_he_298K.csv
    quantity: hE
    n: 22
    failed: 0
    mean_abs: 26.5
    mean_rel: 0.0383
    max_abs: 63.9
    source: Zhao and Dai, Wuli Huaxue Xuebao 2 (1986) 141
  - file: benzene-ethanol_he_303K.csv
    quantity: hE
    n: 23
    failed: 0
    mean_abs: 33
    mean_rel: 0.1
    max_abs: 99.1
    source: Yan, Lin and Yen, Thermochim. Acta 169 (1990) 171
  - file: benzene-ethanol_he_318K.csv
    quantity: hE
    n: 15
    failed: 0
    mean_abs: 31.6
    mean_rel: 0.0476
    max_abs: 68.3
    source: Missopolinou, Tsivintzelis and Panayiotou, Fluid Phase Equilib. 245 (2006) 89
