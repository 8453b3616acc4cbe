format: 1
name: morpholine
components: [n-hexane, 2-(2-morpholin-4-ylethoxy)ethanol]
model: pr-twu
mixing: pairwise
pairs:
  - {between: [n-hexane, 2-(2-morpholin-4-ylethoxy)ethanol], correction: {method: unifac, a: [-0.2533, -0.19585, 0.02081, -0.03108], b: [0.67877, 0.12553, -0.07496, 0.01011], c: [-0.92722, -0.0543]}}
