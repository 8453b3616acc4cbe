#!/bin/sh
# Figs. 1 to 4 of Hruby, Int. J. Thermophys. 44 (2023), doi:10.1007/s10765-023-03237-8.
# Statistical mechanics makes each B_ij independent of composition. Volumity obeys that; corresponding states does not.
set -eu

draw() {
    phasecalc virial "$1" --T "$2" --x 0:1:41 --model reference --mixing corresponding-states --mixing volumity \
        --plot "hruby-$1-$2K.png" -o "hruby-$1-$2K.csv"
}

draw nitrogen-water 300
draw nitrogen-water 450
draw nitrogen-water 600
draw nitrogen-oxygen 100
draw nitrogen-oxygen 300
