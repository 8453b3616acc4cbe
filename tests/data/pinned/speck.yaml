format: 1
name: speck
components: [ethanol, 3-hydroxy-2-methylpropanal]
model: pr-twu
mixing: pairwise
pairs:
  - {between: [ethanol, 3-hydroxy-2-methylpropanal], correction: {method: unifac, a: [0.07646, -0.0347, 0.00066, -0.02369], b: [-0.18393, -0.24094, 0.06897, -0.01836], c: [-1.08937, 0.42326]}}
