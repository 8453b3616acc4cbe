"""How much of some common solids dissolves in organic solvents at 25 C. UNIFAC misses this by up to a factor of three.

The values in crystals.tsv are model-recalled, mostly from the measurements that Acree and co-workers made or compiled,
and not checked against a copy. Those in water come from aqueous.py.
"""

from pathlib import Path

import pandas as pd
from listed_pairs import listed_pairs

from phasecalc.constants import ATMOSPHERE, ROOM_TEMPERATURE

SOURCE = "solubilities of solids, after Acree and co-workers (model-recalled, not checked)"


def crystal_rows() -> pd.DataFrame:
    found = [(solid.key, solvent.key, x) for solid, solvent, (x,) in listed_pairs(Path(__file__).with_suffix(".tsv"))]
    rows = pd.DataFrame(found, columns=["first", "second", "x1"])
    return rows.assign(kind="crystal", T_K=ROOM_TEMPERATURE, p_Pa=ATMOSPHERE, value=rows.x1, doi=SOURCE)
