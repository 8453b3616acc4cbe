#!/bin/sh
# A grid of flashes split over cores with GNU parallel: one isotherm for each job, in order, under one header.
# Arguments go to parallel, so "--sshlogin host1,host2" spreads the jobs over hosts that have phasecalc installed.
set -eu
columns=T_K,p_Pa,phase,fraction,rho_kg_m3,status

echo "$columns" > flash.csv
seq 200 20 300 | parallel --keep-order --halt now,fail=1 "$@" \
    phasecalc state natural-gas --T {} --p 1:120bar:200 --columns "$columns" --format csv --no-header >> flash.csv
wc -l flash.csv
