format: 1
name: acid-in-ether
components: [water, nitric acid, 1-butanol, methyl tert-butyl ether]
model: pr-twu
extension: lumped
mixing: pairwise
pairs:
  - {between: [nitric acid, water], correction: {method: none, a: [-7.892, -1.003, -1.771, -0.395], b: [-12.022, -0.073, -3.918, -5.733], c: [-23.372, -1.116]}}
  - {between: [1-butanol, water], correction: {method: unifac, a: [-0.1532, -0.1911, 0.2785, 0.1777], b: [0.478, 0.3747, -0.2864, 0.4636], c: [-2.4574, 4.5594]}}
  - {between: [methyl tert-butyl ether, water], correction: {method: unifac, a: [-0.0633, 0.3154, 0.5508, 0.2302], b: [-0.2091, 1.5718, 0.1451, 0.7913], c: [-4.458, 1.8382]}}
  - {between: [nitric acid, 1-butanol], correction: {method: none, a: [-8.538, 0.13, 0.165, -0.087], b: [-2.674, 0.05, 0.11, -0.054], c: [-0.73, 0.013]}}
  - {between: [nitric acid, methyl tert-butyl ether], correction: {method: none, a: [-8.075, -1.169, 0.47, -0.095], b: [-6.166, -0.513, 0.516, -0.134], c: [-2.686, -0.143]}}
  - {between: [methyl tert-butyl ether, 1-butanol], correction: {method: unifac, a: [-0.2616, 0.008, -0.0121, 0.0396], b: [-0.2834, -0.0875, -0.1818, -0.0625], c: [0.6543, -1.0974]}}
