format: 1
name: dibenzofuran
components: [dibenzofuran, methane, propane, tert-butylamine]
model: pr-twu
mixing: pairwise
pairs:
  - {between: [dibenzofuran, methane], correction: {method: none, a: [0.53169, 0.27489, 0.03633, 0.03241], b: [1.22334, 0.25103, 0.02773, -0.01863], c: [0.71658, 0.31224]}}
  - {between: [dibenzofuran, propane], correction: {method: none, a: [0.7987, 0.12657, 0.01484, 0.0316], b: [1.16618, -0.23583, 0.00488, -0.05421], c: [0.32358, -0.28283]}}
  - {between: [dibenzofuran, tert-butylamine], correction: {method: none, a: [0.41281, 0.17971, 0.0049, -0.01707], b: [0.67902, 0.13729, 0.0137, 0.00838], c: [0.02129, -0.6065]}}
  - {between: [methane, propane], correction: {method: eppr78, a: [-0.05817, -0.02443, -0.00373, -0.00497], b: [-0.04512, -0.19122, -0.02259, 0.03541], c: [-0.1523, 0.01179]}}
  - {between: [methane, tert-butylamine], correction: {method: none, a: [0.34695, -0.17681, 0.01792, -0.03898], b: [0.82445, -0.19204, 0.0013, 0.0251], c: [0.04617, -0.50402]}}
  - {between: [propane, tert-butylamine], correction: {method: psrk, a: [0.42708, 0.07126, 0.00436, 0.01213], b: [0.69112, -0.01195, 0.01222, 0.07598], c: [0.85472, 0.37734]}}
