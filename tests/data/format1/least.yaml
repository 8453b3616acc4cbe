name: least
molar_mass: 44.1
critical: {temperature: 370, pressure: 42.5 bar}
acentric_factor: 0.15
