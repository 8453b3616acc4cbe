#!/bin/sh
# A fluid that the library lacks, from its critical temperature, critical pressure and acentric factor.
set -eu

cat > acetonitrile.yaml <<'CARD'
name: acetonitrile
molar_mass: 41.052 g/mol
critical:
  temperature: 545.5 K
  pressure: 48.5 bar
acentric_factor: 0.321
source: The tables of the package chemicals 1.5.2
CARD

phasecalc check acetonitrile.yaml
phasecalc saturation acetonitrile.yaml --plot acetonitrile.png
phasecalc mixture acetonitrile.yaml+benzene --kij 0.05 --p 1atm --x 0.5
