format: 1
name: xylose
components: [2-methylbenzofuran, dl-xylose, nitrogen, water]
model: pr-twu
mixing: pairwise
pairs:
  - {between: [2-methylbenzofuran, dl-xylose], correction: {method: none, a: [0.49024, 0.17141, 0.00835, 9e-05], b: [-0.22651, 0.3926, 0.01277, 0.05232], c: [-0.68762, 0.13619]}}
  - {between: [2-methylbenzofuran, nitrogen], correction: {method: none, a: [-0.01401, -0.01356, 0.00547, 0.00864], b: [1.87401, 0.5768, 0.05639, 0.03141], c: [-0.81614, -0.23302]}}
  - {between: [2-methylbenzofuran, water], correction: {method: none, a: [-1.25209, 2.07239, 0.02546, 0.04639], b: [-4.16507, 5.10967, -0.11071, 0.51443], c: [-4.85078, 5.23249]}}
  - {between: [dl-xylose, nitrogen], correction: {method: psrk, a: [1.31137, 0.28414, -0.75555, 0.04763], b: [1.82509, 0.41011, -0.88005, 0.29936], c: [3.32818, -1.2359]}}
  - {between: [dl-xylose, water], correction: {method: unifac, a: [-0.57374, -0.19011, 0.01521, 0.05698], b: [1.01559, 0.59421, 0.208, 0.49265], c: [1.3546, 2.10829]}}
  - {between: [nitrogen, water], correction: {method: psrk, a: [4.0903, 4.3261, 0.0239, 0.0926], b: [4.8556, 5.4618, 0.2358, 0.1001], c: [-0.1476, 4.372]}}
