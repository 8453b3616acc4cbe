format: 1
name: wax-in-butane
components: [C30, butane, methane, ethane]
model: pr-twu
extension: lumped
mixing: pairwise
pairs:
  - {between: [n-triacontane, n-butane], correction: {method: unifac, a: [0.13204, 0.10301, 0.05999, 0.06421], b: [0.89059, -0.37122, 0.31743, 0.02931], c: [-2.97894, 1.16118]}}
  - {between: [n-triacontane, methane], correction: {method: eppr78, a: [-0.33839, -0.26239, -0.01089, -0.03278], b: [0.76137, 0.08413, 0.11229, 0.03522], c: [0.67049, -1.58568]}}
  - {between: [n-triacontane, ethane], correction: {method: eppr78, a: [0.01601, -0.26856, -0.03259, -0.07511], b: [0.20981, 0.1237, 0.18778, 0.11933], c: [0.62589, -1.35221]}}
  - {between: [methane, n-butane], correction: {method: eppr78, a: [-0.1864, -0.1001, -0.0001, -0.0218], b: [0.3016, -0.1508, -0.0743, 0.0297], c: [0.1341, 0.7153]}}
  - {between: [ethane, n-butane], correction: {method: eppr78, a: [-0.0133, -0.0625, 0.0009, -0.0064], b: [0.0573, -0.0386, 0.0038, -0.0024], c: [0.0021, 0.5273]}}
  - {between: [methane, ethane], correction: {method: eppr78, a: [-0.0342, -0.02846, 0.00173, -0.01024], b: [0.08495, -0.06925, -0.0093, 0.01669], c: [0.01018, 0.25615]}}
