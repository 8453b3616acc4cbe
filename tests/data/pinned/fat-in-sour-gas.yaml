format: 1
name: fat-in-sour-gas
components: [propane, triolein, hydrogen sulfide, n-hexane]
model: pr-twu
extension: lumped
mixing: pairwise
pairs:
  - {between: [propane, triolein], correction: {method: none, a: [0.85141, -0.07183, 0.01138, -0.0326], b: [1.19931, 0.09343, 0.05224, 0.1715], c: [0.30679, -0.23757]}}
  - {between: [hydrogen sulfide, propane], correction: {method: eppr78, a: [0.1118, -0.1517, 0.0363, -0.0143], b: [0.092, -0.4442, 0.1167, 0.0027], c: [0.6423, -0.443]}}
  - {between: [n-hexane, propane], correction: {method: eppr78, a: [-0.0273, 0.0603, -0.0034, -0.0033], b: [-0.0094, 0.0834, 0.015, 0.0212], c: [0.2901, -0.2518]}}
  - {between: [triolein, hydrogen sulfide], correction: {method: none, a: [0.01907, -0.1596, 0.02645, 0.02562], b: [-0.65706, -0.15521, 0.10386, 0.17908], c: [-1.43151, 0.05365]}}
  - {between: [triolein, n-hexane], correction: {method: unifac, a: [-0.1092, -0.0115, 0.1039, -0.0156], b: [0.4228, 0.3307, 0.173, -0.0378], c: [-2.5743, -0.5752]}}
  - {between: [hydrogen sulfide, n-hexane], correction: {method: eppr78, a: [0.0739, -0.18381, 0.04704, -0.01166], b: [0.31833, -0.46132, 0.05536, 0.02681], c: [1.04922, -0.34177]}}
