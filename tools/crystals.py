"""How much of some common solids dissolves. UNIFAC misses this by a factor of three, and often more.

The values are model-recalled, and not checked against a copy. Those in crystals.tsv are mostly from the measurements
that Acree and co-workers made or compiled, and those in solubility_curves.tsv from no one table. aqueous.py has more.
"""

from pathlib import Path

import pandas as pd
from listed_pairs import listed_pairs, mole_fraction

from phasecalc.constants import ATMOSPHERE, ROOM_TEMPERATURE

SOURCE = "solubilities of solids, after Acree and co-workers (model-recalled, not checked)"
CURVE_SOURCE = "handbook solubilities of solids (model-recalled, not checked)"


def crystal_rows() -> pd.DataFrame:
    at_room = listed_pairs(Path(__file__).with_suffix(".tsv"))
    found = [(solid.key, solvent.key, ROOM_TEMPERATURE, x, SOURCE) for solid, solvent, (x,) in at_room]
    for solid, solvent, (celsius, grams) in listed_pairs(Path(__file__).with_name("solubility_curves.tsv")):
        x = mole_fraction(solid, solvent, grams / (100 + grams))
        found.append((solid.key, solvent.key, celsius + 273.15, x, CURVE_SOURCE))
    rows = pd.DataFrame(found, columns=["first", "second", "T_K", "x1", "doi"])
    return rows.assign(kind="crystal", p_Pa=ATMOSPHERE, value=rows.x1)
