"""Classic azeotropes of a single liquid at 1 atm, which were measured long before the ThermoML archive begins.

The values in azeotropes.tsv are model-recalled from the handbooks that descend from Horsley's tables, and not checked
against a copy. Each says two things: that this liquid boils here, and that its vapour has the same composition.
"""

from pathlib import Path

import pandas as pd
from listed_pairs import listed_pairs

from phasecalc.cards.system import Component
from phasecalc.constants import ATMOSPHERE

SOURCE = "Horsley, Azeotropic Data III (1973) (model-recalled, not checked)"
WELL_KNOWN_SOURCE = "its well-known azeotrope at 1 atm (model-recalled)"
"""For an entry that states its own scatter."""
_SCATTER = 0.07
"""In the logarithm of the relative volatility. This is what 0.02 in the composition gives."""


def _rows(first: Component, second: Component, numbers: list[float]) -> list[tuple]:
    celsius, per_cent, *scatter = numbers
    moles = (100 - per_cent) / first.card["molar_mass"], per_cent / second.card["molar_mass"]
    state = first.key, second.key, celsius + 273.15, moles[0] / sum(moles), ATMOSPHERE
    volatility = (*scatter, WELL_KNOWN_SOURCE) if scatter else (_SCATTER, SOURCE)
    return [(*state, "azeotrope", ATMOSPHERE, SOURCE), (*state, "volatility", *volatility)]


def azeotrope_rows() -> pd.DataFrame:
    rows = [row for pair in listed_pairs(Path(__file__).with_suffix(".tsv")) for row in _rows(*pair)]
    return pd.DataFrame(rows, columns=["first", "second", "T_K", "x1", "p_Pa", "kind", "value", "doi"])
