format: 1
name: wet-hexane
components: [n-hexane, CO2, water]
model: pr-twu
mixing: pairwise
pairs:
  - {between: [CO2, n-hexane], correction: {method: eppr78, a: [0.0484, -0.0484, 0.0968, -0.0699], b: [0.1194, 0.2238, 0.095, 0.0072], c: [-1.2189, 0.1113]}}
  - {between: [n-hexane, water], correction: {method: unifac, a: [3.2168, 1.9822, 0.5388, 0.2162], b: [11.7573, 10.8361, 1.1038, 1.6924], c: [-5.2881, 7.9412]}}
  - {between: [CO2, water], correction: {method: psrk, a: [0.3897, 0.4715, 0.0301, 0.0418], b: [1.897, 0.3902, -1.17, 0.3166], c: [6.6303, 8.5193]}}
