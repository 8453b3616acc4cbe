format: 1
name: tetrasilane
components: [di-tert-butyl peroxide, 4-chlorophenol, tetrasilane, n-nonadecane]
model: pr-twu
mixing: pairwise
pairs:
  - {between: [di-tert-butyl peroxide, 4-chlorophenol], correction: {method: none, a: [-0.27863, 0.37433, 0.00756, 0.03848], b: [-0.3518, 0.43666, 0.00418, -0.00918], c: [0.04231, 0.29125]}}
  - {between: [di-tert-butyl peroxide, n-nonadecane], correction: {method: none, a: [0.15997, -0.3729, 0.02791, -0.01426], b: [0.54368, -0.48531, 0.01797, -0.02613], c: [-0.19843, 0.2479]}}
  - {between: [4-chlorophenol, n-nonadecane], correction: {method: unifac, a: [-0.0101, 0.06094, 0.07872, 0.0393], b: [1.02583, -1.09603, 0.41564, 0.04276], c: [-2.09756, -0.27329]}}
  - {between: [tetrasilane, n-nonadecane], correction: {method: psrk, a: [2.66432, 1.27196, 0.62928, 0.1821], b: [3.2253, 1.74674, 1.4635, 0.5439], c: [3.76052, 1.54524]}}
