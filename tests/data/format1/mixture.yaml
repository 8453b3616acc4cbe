format: 1
name: every key
aliases: [all]
description: One of each kind of entry.
components:
  - least.yaml
  - methane
  - {name: inline, molar_mass: 30, critical: {temperature: 305, pressure: 4.9 MPa}, acentric_factor: 0.1, ideal_gas: {heat_capacity: 52 J/mol/K}}
composition: {least: 20 %, methane: 0.5, inline: 0.3}
model: pr
mixing: vdw
combining: geometric
valid: {min_temperature: 200 K, max_temperature: 400 K, max_pressure: 10 MPa}
pairs:
  - between: [least, methane]
    kij: {pr: 0.01, srk: 0.02}
    lij: 0.01
    redlich_kister: {a: [0.1, 0.01], b: [20]}
    cross_fluid: {critical: {temperature: 260 K, pressure: 4.4 MPa}, acentric_factor: 0.08}
    corresponding_states: {beta_temperature: 0.99, gamma_temperature: 1.1, beta_volume: 1, gamma_volume: 1.03, weight: 1, departure: Methane-Propane}
    volumity: {gamma_temperature: 0.98, gamma_volume: 1.01, cross_component: methane}
    source: made up
  - {between: [inline, methane], kij: 0.003, nrtl: {a12: 0.1, a21: 0.2, b12: 10, b21: -10, alpha: 0.3}}
scaling:
  - of: [least, methane]
    density: {methane: 1.05}
    density_quadratic: [{by: [least, methane], value: 0.01}]
    temperature: {least: 0.02}
    temperature_quadratic: [{by: [least, least], value: -0.01}]
