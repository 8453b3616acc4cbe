#!/bin/sh
# Fit k_ij to a table saved from a spreadsheet, then use the card.
set -eu
data="$(dirname "$0")/data/methane-ethane.csv"

phasecalc compare methane+ethane "$data" --model srk --kij 0
phasecalc fit methane+ethane "$data" --model srk --from-scratch -o fitted.yaml --force
phasecalc mixture fitted.yaml --T 200 --data "$data" --plot fitted.png
