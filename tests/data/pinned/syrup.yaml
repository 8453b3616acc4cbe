format: 1
name: syrup
components: [ethanol, sucrose, n-triacontane]
model: pr-twu
extension: lumped
mixing: pairwise
pairs:
  - {between: [sucrose, ethanol], correction: {method: unifac, a: [1.5176, -0.0161, 0.2343, 0.0097], b: [0.446, -0.4887, 0.158, -0.4379], c: [-1.0653, -1.926]}}
  - {between: [ethanol, n-triacontane], correction: {method: unifac, a: [0.09533, 0.01503, 0.11783, -0.38814], b: [-0.11191, -0.29352, 0.19178, -0.34311], c: [-5.72328, 2.47089]}}
  - {between: [sucrose, n-triacontane], correction: {method: unifac, a: [-1.06185, -0.79219, 0.96301, -0.81764], b: [2.43498, -4.30712, 2.03256, -2.07364], c: [-3.53421, -0.22958]}}
