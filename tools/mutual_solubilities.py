"""The two layers of textbook pairs of liquids, which were measured long before the ThermoML archive begins.

The values in mutual_solubilities.tsv are model-recalled, from no one table, and not checked against a copy.
"""

from pathlib import Path

import pandas as pd
from listed_pairs import listed_pairs, mole_fraction

from phasecalc.constants import ATMOSPHERE

SOURCE = "handbook mutual solubilities (model-recalled, not checked)"


def layer_rows() -> pd.DataFrame:
    rows = []
    for first, second, (celsius, *layers) in listed_pairs(Path(__file__).with_suffix(".tsv")):
        rows += [(first.key, second.key, celsius + 273.15, mole_fraction(first, second, w / 100)) for w in layers]
    table = pd.DataFrame(rows, columns=["first", "second", "T_K", "x1"])
    return table.assign(kind="solubility", p_Pa=ATMOSPHERE, value=table.x1, doi=SOURCE)
