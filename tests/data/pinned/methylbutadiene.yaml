format: 1
name: methylbutadiene
components: [formic acid, '3-methyl-1,2-butadiene']
model: pr-twu
vapor: dimers
mixing: pairwise
pairs:
  - {between: [formic acid, '3-methyl-1,2-butadiene'], correction: {method: unifac, a: [0.34649, -0.26006, 0.10266, -0.09651], b: [-0.00675, -0.27434, 0.17505, -0.11257], c: [-1.12445, 0.22415]}}
