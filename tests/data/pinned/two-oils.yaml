format: 1
name: two-oils
components: [CO2, triolein, squalane, ethane]
model: pr-twu
extension: lumped
mixing: pairwise
pairs:
  - {between: [triolein, CO2], correction: {method: none, a: [0.9382, -1.7094, -1.0839, 0.9195], b: [1.4697, -2.8695, -0.8761, 1.0713], c: [-1.1429, 1.0065]}}
  - {between: [squalane, CO2], correction: {method: eppr78, a: [1.0248, -0.2562, 0.142, 0.0335], b: [1.847, 0.167, 0.3142, 0.1707], c: [-1.2726, -0.3455]}}
  - {between: [CO2, ethane], correction: {method: eppr78, a: [0.06675, 0.00778, 0.03115, -0.03197], b: [-0.55515, -0.1402, 0.06331, -0.05108], c: [-1.86577, -0.23419]}}
  - {between: [triolein, squalane], correction: {method: unifac, a: [-0.61623, -0.07617, 0.03514, -0.10304], b: [-0.66938, 0.18673, 0.12713, -0.12835], c: [-0.3958, -0.1886]}}
  - {between: [triolein, ethane], correction: {method: none, a: [0.58197, 0.15955, 0.01544, 0.03437], b: [0.76208, 0.14924, 0.12188, -0.12509], c: [0.7833, 0.88151]}}
  - {between: [squalane, ethane], correction: {method: eppr78, a: [0.34504, -0.34552, -0.03018, -0.07323], b: [0.33179, -0.07624, 0.14035, 0.07813], c: [0.35309, -1.02941]}}
