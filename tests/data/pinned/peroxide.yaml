format: 1
name: peroxide
components: [di-tert-butyl peroxide, 4-chlorophenol, tetrasilane, n-nonadecane]
model: pr-twu
mixing: pairwise
pairs:
  - {between: [di-tert-butyl peroxide, 4-chlorophenol], correction: {method: none, a: [-0.28992, 0.06144, 0.0115, 0.02102], b: [-0.32662, 0.04726, 0.01147, 0.04848], c: [0.05838, 0.43336]}}
  - {between: [di-tert-butyl peroxide, n-nonadecane], correction: {method: none, a: [-0.03137, -0.17687, 0.02043, -0.04945], b: [0.1884, -0.39829, 0.02896, -0.12296], c: [-0.04789, 0.09252]}}
  - {between: [4-chlorophenol, n-nonadecane], correction: {method: unifac, a: [-0.00998, 0.07449, 0.06195, 0.04672], b: [1.03477, -1.02825, 0.43015, 0.05073], c: [-1.91004, -0.18354]}}
  - {between: [tetrasilane, n-nonadecane], correction: {method: psrk, a: [2.36176, 1.19166, 0.50342, 0.15912], b: [3.50976, 1.68665, 1.64813, 0.48327], c: [4.80268, 1.4048]}}
