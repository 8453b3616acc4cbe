format: 1
name: ethylenediamine
components: [ethylenediamine, water, toluene]
model: pr-twu
extension: lumped
mixing: pairwise
pairs:
  - {between: [ethylenediamine, water], correction: {method: unifac, a: [0.3423, -0.4259, 0.5729, -0.2867], b: [1.4177, -2.4836, 0.0256, -0.3847], c: [1.0281, 6.4575]}}
  - {between: [ethylenediamine, toluene], correction: {method: unifac, a: [-0.0228, 0.1916, -0.0235, -0.0494], b: [0.2032, -0.0603, -0.014, -0.1832], c: [-1.1792, 0.3671]}}
  - {between: [toluene, water], correction: {method: unifac, a: [0.1755, 0.0873, 0.6699, 0.6008], b: [4.6578, 4.4062, 2.6212, 2.5232], c: [-10.2673, 1.109]}}
