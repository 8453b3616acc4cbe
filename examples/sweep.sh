#!/bin/sh
# The numbers of loop.sh from one call, which pays for start-up once. Then the same from a table on stdin.
set -eu

phasecalc saturation water --p 0.5,1,2,5,10bar --units bar,C --columns p_bar,T_C --format csv --no-header

printf '%s\n' 'p [bar]' 0.5 1 2 5 10 | phasecalc saturation water --input - --units bar,C
