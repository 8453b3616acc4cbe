format: 1
name: hexenal
components: [2-ethyl-2-hexenal, water]
model: pr-twu
mixing: pairwise
pairs:
  - {between: [2-ethyl-2-hexenal, water], correction: {method: unifac, a: [-0.1691, 0.40309, 0.41612, 0.22205], b: [2.77031, 3.02451, 0.35656, 0.77275], c: [1.75107, 6.98326]}}
