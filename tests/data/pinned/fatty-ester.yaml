format: 1
name: fatty-ester
components: [ethyl stearate, CO2]
model: pr-twu
mixing: pairwise
pairs:
  - {between: [ethyl stearate, CO2], correction: {method: psrk, a: [0.45298, -0.72014, -0.12567, -0.03459], b: [-0.79417, -0.91391, 0.60846, 0.29059], c: [2.2895, 1.27726]}}
