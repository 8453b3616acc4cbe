format: 1
name: fluoride-in-glycol
components: [hydrogen fluoride, ethylene glycol, n-decane, ethylene]
model: pr-twu
extension: lumped
mixing: pairwise
pairs:
  - {between: [hydrogen fluoride, ethylene glycol], correction: {method: none, a: [-8.538, 0.13, 0.165, -0.087], b: [-2.674, 0.05, 0.11, -0.054], c: [-0.73, 0.013]}}
  - {between: [hydrogen fluoride, n-decane], correction: {method: none, a: [0.592, -0.622, 0.055, -0.104], b: [0.464, -0.359, 0.258, -0.066], c: [0.78, -0.021]}}
  - {between: [hydrogen fluoride, ethylene], correction: {method: none, a: [0.592, -0.622, 0.055, -0.104], b: [0.464, -0.359, 0.258, -0.066], c: [0.78, -0.021]}}
  - {between: [ethylene glycol, n-decane], correction: {method: unifac, a: [-0.1491, -0.043, 0.3066, -0.1686], b: [2.4158, -1.5899, 0.8318, -0.6255], c: [-5.4588, 0.8137]}}
  - {between: [ethylene glycol, ethylene], correction: {method: none, a: [0.1497, -0.0696, 0.0373, -0.0676], b: [-0.7297, -0.0937, 0.171, -0.3466], c: [-1.6346, 0.224]}}
  - {between: [n-decane, ethylene], correction: {method: eppr78, a: [-0.39686, 0.04673, -0.01495, -0.03006], b: [-0.22211, 0.40437, 0.10426, 0.11317], c: [0.55742, -1.17237]}}
