#!/bin/sh
# The boiling point of water at a few pressures, one call for each.
# With one column and no header, the output is a bare number.
set -eu

for p in 0.5 1 2 5 10; do
    T=$(phasecalc saturation water --p "${p}bar" --units C --columns T_C --format csv --no-header)
    echo "$p,$T"
done
