"""How much of some common solids dissolves in organic solvents at 25 C. UNIFAC misses this by up to a factor of three.

The values in crystals.tsv are model-recalled, mostly from the measurements that Acree and co-workers made or compiled,
and not checked against a copy. Those in water come from aqueous.py.
"""

from pathlib import Path

import pandas as pd

from phasecalc.cards.loader import load_system
from phasecalc.constants import ATMOSPHERE, ROOM_TEMPERATURE

SOURCE = "solubilities of solids, after Acree and co-workers (model-recalled, not checked)"


def _solution(solid: str, entry: str) -> tuple[str, str, float]:
    solvent, x = entry.split()
    first, second = load_system(f"{solid}+{solvent}").components
    return first.key, second.key, float(x)


def crystal_rows() -> pd.DataFrame:
    table = pd.read_csv(Path(__file__).with_suffix(".tsv"), sep="\t", comment="#")
    found = [_solution(solid, entry) for solid, entries in table.to_numpy() for entry in entries.split("; ")]
    rows = pd.DataFrame(found, columns=["first", "second", "x1"])
    return rows.assign(kind="crystal", T_K=ROOM_TEMPERATURE, p_Pa=ATMOSPHERE, value=rows.x1, doi=SOURCE)
