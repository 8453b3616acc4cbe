format: 1
name: quaterphenyl
components: ['1,2-benzenediamine', m-quaterphenyl, methyl pentafluoroethyl ether]
model: pr-twu
mixing: pairwise
pairs:
  - {between: ['1,2-benzenediamine', m-quaterphenyl], correction: {method: unifac, a: [0.5946, 0.34693, -0.02289, -0.01624], b: [1.42803, 0.92566, 0.05445, 0.25583], c: [0.59686, -0.67703]}}
  - {between: ['1,2-benzenediamine', methyl pentafluoroethyl ether], correction: {method: unifac, a: [0.63325, -0.10199, 0.02858, -0.02926], b: [1.44271, 0.19946, 0.47197, -0.27719], c: [-0.18049, 1.51954]}}
  - {between: [m-quaterphenyl, methyl pentafluoroethyl ether], correction: {method: unifac, a: [0.35481, -0.30337, -0.04665, -0.02031], b: [-0.09826, -0.95052, 0.67641, -0.50106], c: [-3.50659, 2.2543]}}
