"""How much of a solid or an oil dissolves in supercritical CO2, and of the impurities of air in liquid oxygen.

Bubble points say little about this end of a pair, and the predictions are up to 400 times too high. The values in
in_gases.tsv are model-recalled, from no one table, and not checked against a copy.
"""

from pathlib import Path

import pandas as pd
from listed_pairs import listed_pairs

SOURCE = "solubilities in dense gases (model-recalled, not checked)"


def dense_gas_rows() -> pd.DataFrame:
    rows = [
        (solute.key, gas.key, kind, T, 1e6 * p, x1)
        for solute, gas, (T, p, *fractions) in listed_pairs(Path(__file__).with_suffix(".tsv"))
        for kind, x1 in zip(["crystal"] if len(fractions) == 1 else ["solubility", "bubble"], fractions)
    ]
    table = pd.DataFrame(rows, columns=["first", "second", "kind", "T_K", "p_Pa", "x1"])
    return table.assign(value=table.x1.mask(table.kind == "bubble", table.p_Pa), doi=SOURCE)
