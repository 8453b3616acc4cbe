format: 1
name: acid-in-hexane
components: [water, sulfuric acid, dimethyl sulfoxide, n-hexane]
model: pr-twu
extension: lumped
mixing: pairwise
pairs:
  - {between: [sulfuric acid, water], correction: {method: none, a: [-16.772, -5.415, -1.305, 0.671], b: [-22.44, -9.11, 0.353, 2.035], c: [-18.449, -9.374]}}
  - {between: [water, dimethyl sulfoxide], correction: {method: unifac, a: [-0.07044, 0.41968, 0.00128, 0.14221], b: [-0.82895, 0.41315, 0.10436, -0.64555], c: [2.24046, -3.65889]}}
  - {between: [n-hexane, water], correction: {method: unifac, a: [2.7138, 1.3634, 1.1264, 0.9066], b: [9.5022, 8.3501, 3.1205, 3.8456], c: [-12.6248, 3.4265]}}
  - {between: [sulfuric acid, dimethyl sulfoxide], correction: {method: none, a: [-8.075, -1.169, 0.47, -0.095], b: [-6.166, -0.513, 0.516, -0.134], c: [-2.686, -0.143]}}
  - {between: [sulfuric acid, n-hexane], correction: {method: none, a: [0.38193, -0.11449, 0.08599, -0.04268], b: [-0.18157, -0.18618, 0.21833, -0.51223], c: [-2.07208, -1.15332]}}
  - {between: [dimethyl sulfoxide, n-hexane], correction: {method: unifac, a: [-0.0248, -0.2699, 0.5412, -0.1957], b: [0.5629, 0.0017, 0.4262, -0.107], c: [-3.1134, 1.415]}}
