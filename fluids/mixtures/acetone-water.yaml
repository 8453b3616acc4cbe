# Written by tools/fit_mixtures.py.
format: 1
name: acetone-water
components: [acetone, water]
model: pr-twu
mixing: mhv1
valid: {min_temperature: 301 K, max_temperature: 432 K}
pairs:
  - between: [acetone, water]
    nrtl: {a12: -0.7019772213, a21: 3.817319409, b12: 511.8736604, b21: -826.5605678, alpha: 0.4730114775}
    source: >-
      NRTL constants fitted with pr-twu to all of the measurements under fitted_to; each kij to their phase equilibria.
    kij: {pr: -0.21267, srk: -0.21715, srk-twu: -0.20817, pr-twu: -0.208}
fitted_to:
  - file: acetone-water_pxy_308K.csv
    quantity: p
    n: 19
    failed: 0
    mean_abs: 226
    mean_rel: 0.00667
    max_abs: 488
    source: Lieberwirth and Schuberth, Z. Phys. Chem. 260 (1979)
  - file: acetone-water_pxy_308K.csv
    quantity: y1
    n: 19
    failed: 0
    mean_abs: 0.00776
    mean_rel: 0.00884
    max_abs: 0.0136
    source: Lieberwirth and Schuberth, Z. Phys. Chem. 260 (1979)
  - file: acetone-water_pxy_423K.csv
    quantity: p
    n: 13
    failed: 0
    mean_abs: 10400
    mean_rel: 0.0107
    max_abs: 91100
    source: Griswold and Wong, Chem. Eng. Prog. Symp. Ser. 48 (1952) 18
  - file: acetone-water_pxy_423K.csv
    quantity: y1
    n: 13
    failed: 0
    mean_abs: 0.00788
    mean_rel: 0.0125
    max_abs: 0.0308
    source: Griswold and Wong, Chem. Eng. Prog. Symp. Ser. 48 (1952) 18
  - file: acetone-water_txy_101kPa.csv
    quantity: T
    n: 19
    failed: 0
    mean_abs: 0.342
    mean_rel: 0.00101
    max_abs: 1.81
    source: Kojima, Tochigi, Seki and Watase, Kagaku Kogaku 32 (1968) 149
  - file: acetone-water_txy_101kPa.csv
    quantity: y1
    n: 19
    failed: 0
    mean_abs: 0.00455
    mean_rel: 0.00614
    max_abs: 0.0319
    source: Kojima, Tochigi, Seki and Watase, Kagaku Kogaku 32 (1968) 149
