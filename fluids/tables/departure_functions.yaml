# Written by tools/generate_library.py.
R32-R125:
  power: |
    n           d  t     l
    -0.0072955  2  4.5   1
    0.078035    5  0.57  1
    0.61007     1  1.9   2
    0.64246     3  1.2   2
    0.014965    9  0.5   2
    -0.34049    2  2.6   3
    0.085658    3  11.4  3
    -0.064429   6  4.5   3
  source: >-
    Lemmon and Jacobsen, J. Phys. Chem. Ref. Data 33 (2004) 593, doi:10.1063/1.1649997; through CoolProp 8.1.0
R32-R134a:
  power: |
    n           d  t     l
    0.22909     1  1.9   1
    0.094074    3  0.25  1
    0.00039876  8  0.07  1
    0.021113    1  2     2
  source: >-
    Lemmon and Jacobsen, J. Phys. Chem. Ref. Data 33 (2004) 593, doi:10.1063/1.1649997; through CoolProp 8.1.0
GeneralizedHFC:
  power: |
    n           d   t     l
    -0.013073   1   7.4   1
    0.018259    3   0.35  1
    8.1299e-06  11  10    2
    0.0078496   2   5.3   3
  source: >-
    Lemmon and Jacobsen, J. Phys. Chem. Ref. Data 33 (2004) 593, doi:10.1063/1.1649997; through CoolProp 8.1.0
GeneralizedAirComponents:
  power: |
    n            d  t     l
    -0.00195245  2  -1.4  0
    0.00871334   2  1.5   0
  source: >-
    Lemmon et al., J. Phys. Chem. Ref. Data 29 (2000) 331, doi:10.1063/1.1285884; through CoolProp 8.1.0
Ethanol-Water:
  power: |
    n          d  t     l
    1.09765    2  0.26  1
    1.94679    3  7.3   2
    -2.16809   5  5.3   2
    -0.137077  5  2.3   1
    0.048669   7  0.7   1
    1.04024    6  3.3   2
  source: From REFPROP 9.1 with permission; through CoolProp 8.1.0
Methane-Nitrogen:
  power: |
    n                    d  t     l
    -0.0098038985517335  1  0     0
    0.00042487270143005  4  1.85  0
  gerg: |
    n                   d  t     eta   epsilon  slope  offset
    -0.034800214576142  1  7.85  1     0.5      1      0.5
    -0.13333813013896   2  5.4   1     0.5      1      0.5
    -0.011993694974627  2  0     0.25  0.5      2.5    0.5
    0.069243379775168   2  0.75  0     0.5      3      0.5
    -0.31022508148249   2  2.8   0     0.5      3      0.5
    0.24495491753226    2  4.45  0     0.5      3      0.5
    0.22369816716981    3  4.25  0     0.5      3      0.5
  source: >-
    Kunz and Wagner, J. Chem. Eng. Data 57 (2012) 3032, doi:10.1021/je300655b; through CoolProp 8.1.0
Methane-CarbonDioxide:
  power: |
    n                    d  t     l
    -0.10859387354942    1  2.6   0
    0.080228576727389    2  1.95  0
    -0.0093303985115717  3  0     0
  gerg: |
    n                  d  t     eta  epsilon  slope  offset
    0.040989274005848  1  3.95  1    0.5      1      0.5
    -0.24338019772494  2  7.95  0.5  0.5      2      0.5
    0.23855347281124   3  8     0    0.5      3      0.5
  source: >-
    Kunz and Wagner, J. Chem. Eng. Data 57 (2012) 3032, doi:10.1021/je300655b; through CoolProp 8.1.0
Methane-Ethane:
  power: |
    n                     d  t     l
    -0.00080926050298746  3  0.65  0
    -0.00075381925080059  4  1.55  0
  gerg: |
    n                   d  t     eta    epsilon  slope  offset
    -0.041618768891219  1  3.1   1      0.5      1      0.5
    -0.23452173681569   2  5.9   1      0.5      1      0.5
    0.14003840584586    2  7.05  1      0.5      1      0.5
    0.063281744807738   2  3.35  0.875  0.5      1.25   0.5
    -0.034660425848809  2  1.2   0.75   0.5      1.5    0.5
    -0.23918747334251   2  5.8   0.5    0.5      2      0.5
    0.0019855255066891  2  2.7   0      0.5      3      0.5
    6.1777746171555     3  0.45  0      0.5      3      0.5
    -6.9575358271105    3  0.55  0      0.5      3      0.5
    1.0630185306388     3  1.95  0      0.5      3      0.5
  source: >-
    Kunz and Wagner, J. Chem. Eng. Data 57 (2012) 3032, doi:10.1021/je300655b; through CoolProp 8.1.0
Methane-Propane:
  power: |
    n                    d  t     l
    0.013746429958576    3  1.85  0
    -0.0074425012129552  3  3.95  0
    -0.0045516600213685  4  0     0
    -0.0054546603350237  4  1.85  0
    0.0023682016824471   4  3.85  0
  gerg: |
    n                  d  t     eta   epsilon  slope  offset
    0.18007763721438   1  5.25  0.25  0.5      0.75   0.5
    -0.44773942932486  1  3.85  0.25  0.5      1      0.5
    0.0193273748882    1  0.2   0     0.5      2      0.5
    -0.30632197804624  2  6.5   0     0.5      3      0.5
  source: >-
    Kunz and Wagner, J. Chem. Eng. Data 57 (2012) 3032, doi:10.1021/je300655b; through CoolProp 8.1.0
Nitrogen-CarbonDioxide:
  power: |
    n                  d  t     l
    0.28661625028399   2  1.85  0
    -0.10919833861247  3  1.4   0
  gerg: |
    n                   d  t     eta   epsilon  slope  offset
    -1.137403208227     1  3.2   0.25  0.5      0.75   0.5
    0.76580544237358    1  2.5   0.25  0.5      1      0.5
    0.0042638000926819  1  8     0     0.5      2      0.5
    0.17673538204534    2  3.75  0     0.5      3      0.5
  source: >-
    Kunz and Wagner, J. Chem. Eng. Data 57 (2012) 3032, doi:10.1021/je300655b; through CoolProp 8.1.0
Nitrogen-Ethane:
  power: |
    n                    d  t     l
    -0.47376518126608    2  0     0
    0.48961193461001     2  0.05  0
    -0.0057011062090535  3  0     0
  gerg: |
    n                  d  t     eta    epsilon  slope  offset
    -0.1996682004132   1  3.65  1      0.5      1      0.5
    -0.69411103101723  2  4.9   1      0.5      1      0.5
    0.69226192739021   2  4.45  0.875  0.5      1.25   0.5
  source: >-
    Kunz and Wagner, J. Chem. Eng. Data 57 (2012) 3032, doi:10.1021/je300655b; through CoolProp 8.1.0
Methane-Hydrogen:
  power: |
    n                    d  t     l
    -0.25157134971934    1  2     0
    -0.0062203841111983  3  -1    0
    0.088850315184396    3  1.75  0
    -0.035592212573239   4  1.4   0
  source: >-
    Kunz and Wagner, J. Chem. Eng. Data 57 (2012) 3032, doi:10.1021/je300655b; through CoolProp 8.1.0
GeneralizedAlkane:
  power: |
    n                    d  t     l
    2.5574776844118      1  1     0
    -7.9846357136353     1  1.55  0
    4.7859131465806      1  1.7   0
    -0.73265392369587    2  0.25  0
    1.3805471345312      2  1.35  0
    0.28349603476365     3  0     0
    -0.49087385940425    3  1.25  0
    -0.10291888921447    4  0     0
    0.11836314681968     4  0.7   0
    5.5527385721943e-05  4  5.4   0
  source: >-
    Kunz and Wagner, J. Chem. Eng. Data 57 (2012) 3032, doi:10.1021/je300655b; through CoolProp 8.1.0
CarbonDioxide-Water:
  power: |
    n            d  t      l
    0.39440467   1  0.88   0
    -1.7634732   1  2.932  0
    0.14620755   3  2.433  0
    0.008752232  0  1.33   1
    2.0349398    2  4.416  1
    -0.09035025  3  5.514  1
    -0.21638854  1  5.203  2
    0.03961217   5  1      2
  source: Gernert, Ruhr-Universität Bochum (2013); through CoolProp 8.1.0
GeneralizedAirWater:
  power: |
    n           d  t      l
    4.0142079   1  0.547  0
    -1.1573939  1  0.055  1
    -7.2102425  1  1.925  1
    -5.3251223  2  0.552  1
    -2.2155867  4  1      1
  source: Gernert, Ruhr-Universität Bochum (2013); through CoolProp 8.1.0
Argon-CarbonDioxide:
  power: |
    n            d  t      l
    0.20483577   2  2.194  0
    -0.11465124  3  1.743  0
  gerg: |
    n             d  t      eta   epsilon  slope  offset
    -2.31517      1  2.47   0.25  0.5      0.75   0.5
    2.3523617     1  1.977  0.25  0.5      1      0.5
    -0.66835959   1  1.207  0     0.5      1.05   0.5
    -0.053016558  2  0.796  0     0.5      3      0.5
  source: Gernert, Ruhr-Universität Bochum (2013); through CoolProp 8.1.0
R1234yf-R134a:
  power: |
    n          d  t         l
    0.0519     1  2.477314  1
    -0.011472  2  0.070541  2
  source: >-
    Bell, J. Phys. Chem. Ref. Data 51 (2022) 013103, doi:10.1063/5.0086060; through CoolProp 8.1.0
R1234yf-R1234ze(E):
  power: |
    n          d  t         l
    0.07264    1  0.012645  1
    -0.024746  2  3.992829  2
  source: >-
    Bell, J. Phys. Chem. Ref. Data 51 (2022) 013103, doi:10.1063/5.0086060; through CoolProp 8.1.0
R134a-R1234ze(E):
  power: |
    n          d  t         l
    0.068889   1  3.184446  1
    -0.004831  2  2.034344  2
  source: >-
    Bell, J. Phys. Chem. Ref. Data 51 (2022) 013103, doi:10.1063/5.0086060; through CoolProp 8.1.0
R32-R1234yf:
  power: |
    n          d  t         l
    0.449487   1  2.538296  1
    -0.099708  2  3.208604  1
    0.098897   3  0.456509  1
  source: >-
    Bell, J. Phys. Chem. Ref. Data 52 (2023) 013101, doi:10.1063/5.0135368; through CoolProp 8.1.0
R32-R1234ze(E):
  power: |
    n          d  t         l
    0.295192   1  0.500457  1
    -0.737904  2  3.104735  1
    0.542962   3  3.20172   1
    -0.201951  4  2.567118  1
  source: >-
    Bell, J. Phys. Chem. Ref. Data 52 (2023) 013101, doi:10.1063/5.0135368; through CoolProp 8.1.0
R1234yf-R152a:
  power: |
    n          d  t         l
    0.009165   1  3.221227  1
    0.014392   2  1.007082  1
    -0.014246  3  3.790953  1
  source: >-
    Bell, J. Phys. Chem. Ref. Data 52 (2023) 013101, doi:10.1063/5.0135368; through CoolProp 8.1.0
R125-R1234yf:
  power: |
    n          d  t        l
    -0.032013  1  0.00803  1
  source: >-
    Bell, J. Phys. Chem. Ref. Data 52 (2023) 013101, doi:10.1063/5.0135368; through CoolProp 8.1.0
R1234ze(E)-R227ea:
  power: |
    n          d  t         l
    -0.057178  1  1.290298  1
    0.031318   2  0.038796  1
    -0.027496  3  2.640532  1
  source: >-
    Bell, J. Phys. Chem. Ref. Data 52 (2023) 013101, doi:10.1063/5.0135368; through CoolProp 8.1.0
R1336mzz(Z)-R1130(E):
  power: |
    n          d  t         l
    -0.277036  1  2.956973  1
  source: >-
    McLinden et al., Refrigerant Properties Development R&D - Final Report to U.S. Department of Energy on Interagency
    Agreements 892434-19-S-EE000031 and 892434-23-S-EE000120 (2025), doi:10.6028/NIST.IR.8570; through CoolProp 8.1.0
Helium-Neon:
  power: |
    n          d  t      l
    -4.346849  1  1.195  0
    -0.884378  2  1.587  0
    0.258416   3  1.434  0
  gaussian: |
    n          d  t      eta    epsilon  beta   gamma
    3.502188   1  1.341  0.157  1.032    0.173  1.31
    0.83133    2  1.189  0.931  1.978    1.07   1.356
    2.740495   3  1.169  0.882  1.966    0.695  1.596
    -1.58223   4  0.944  0.868  1.709    0.862  1.632
    -0.304897  4  1.874  0.543  0.583    0.971  0.766
  source: >-
    Tkaczuk et al., J. Phys. Chem. Ref. Data 49 (2020) 023101, doi:10.1063/1.5142275; through CoolProp 8.1.0
Helium-Argon:
  power: |
    n          d  t      l
    -2.643654  1  1.03   0
    -0.347501  2  0.288  0
    0.201207   3  0.572  0
  gaussian: |
    n         d  t      eta    epsilon  beta   gamma
    1.171326  1  1.425  0.371  0.378    0.32   1.409
    0.216379  1  1.987  0.081  0.741    1.247  1.709
    0.56137   2  0.024  0.375  0.322    1.152  0.705
    0.18257   3  1.434  0.978  1.427    0.245  1.162
    0.017879  4  0.27   0.971  2.088    1.03   0.869
  source: >-
    Tkaczuk et al., J. Phys. Chem. Ref. Data 49 (2020) 023101, doi:10.1063/1.5142275; through CoolProp 8.1.0
Neon-Argon:
  power: |
    n          d  t      l
    -1.039686  1  0.723  0
    0.593776   2  1.689  0
    -0.186531  3  1.365  0
  gaussian: |
    n          d  t      eta    epsilon  beta   gamma
    -0.223315  1  0.201  1.018  2.49     0.36   1.119
    0.160847   2  0.164  0.556  1.202    0.373  1.395
    0.405228   2  0.939  0.221  2.468    0.582  1.01
    -0.264563  3  1.69   0.862  0.837    0.319  1.227
    -0.033569  4  1.545  0.809  2.144    0.56   1.321
  source: >-
    Tkaczuk et al., J. Phys. Chem. Ref. Data 49 (2020) 023101, doi:10.1063/1.5142275; through CoolProp 8.1.0
Methane-Hydrogen-Beckmueller2021:
  power: |
    n       d  t     l
    1.28    1  0.34  0
    -0.774  2  0.42  0
    -0.914  1  0.8   1
    0.36    2  3.29  1
  gaussian: |
    n       d  t      eta   epsilon  beta  gamma
    -2.45   1  0.05   0.83  1.36     0.97  0.77
    4.462   2  0.254  0.34  1.44     0.2   1.74
    -0.972  3  0.41   0.57  1.69     0.26  0.79
    -2.07   1  2.63   0.44  1.53     0.18  0.4
  source: >-
    Beckmueller et al., J. Phys. Chem. Ref. Data 50 (2021) 013102, doi:10.1063/5.0040533; through CoolProp 8.1.0
Nitrogen-Hydrogen-Beckmueller2021:
  power: |
    n       d  t      l
    -1.659  1  0.724  1
    -0.268  2  0.097  1
    -0.502  1  2.953  2
    0.323   2  3.5    2
  gaussian: |
    n       d  t      eta   epsilon  beta  gamma
    2.976   1  2.939  1.86  2.51     0.93  1.3
    5.084   1  0.694  0.03  0.39     0.36  0.8
    -3.866  1  2.329  1.85  2.51     0.99  1.5
    -5.474  1  1.066  0.13  1.22     0.24  0.23
  source: >-
    Beckmueller et al., J. Phys. Chem. Ref. Data 50 (2021) 013102, doi:10.1063/5.0040533; through CoolProp 8.1.0
CarbonMonoxide-Hydrogen-Beckmueller2021:
  power: |
    n       d  t      l
    -0.521  1  2.25   0
    -0.387  2  0.473  0
  gaussian: |
    n      d  t      eta    epsilon  beta   gamma
    -2.59  1  0.585  0.647  1.38     0.751  1.86
    4.35   2  0.091  0.344  0.773    0.66   2.23
  source: >-
    Beckmueller et al., J. Phys. Chem. Ref. Data 50 (2021) 013102, doi:10.1063/5.0040533; through CoolProp 8.1.0
CarbonDioxide-Hydrogen-Beckmueller2021:
  power: |
    n       d  t     l
    3.56    1  1.47  0
    -1.036  2  1.17  0
  gaussian: |
    n       d  t      eta    epsilon  beta   gamma
    -4.835  1  1.95   0.58   0.52     0.465  0.17
    12.38   2  0.31   0.2    0.15     0.82   2.11
    -2.65   3  1.412  0.292  0.24     0.52   1.49
    -3.3    1  2.28   0.12   0.15     1      1.73
  source: >-
    Beckmueller et al., J. Phys. Chem. Ref. Data 50 (2021) 013102, doi:10.1063/5.0040533; through CoolProp 8.1.0
