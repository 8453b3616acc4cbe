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
SPIRIT_SOURCE = "the strongest spirit that distils at 1 atm, 95.6 wt% (model-recalled)"
_SCATTER, _OF_SPIRIT = 0.07, 0.003
"""In the logarithm of the relative volatility. The first is what 0.02 in the composition gives."""


def _azeotrope(first: Component, second: Component, numbers: list[float]) -> tuple[str, str, float, float]:
    celsius, per_cent = numbers
    moles = (100 - per_cent) / first.card["molar_mass"], per_cent / second.card["molar_mass"]
    return first.key, second.key, celsius + 273.15, moles[0] / sum(moles)


def azeotrope_rows() -> pd.DataFrame:
    found = [_azeotrope(*pair) for pair in listed_pairs(Path(__file__).with_suffix(".tsv"))]
    rows = pd.DataFrame(found, columns=["first", "second", "T_K", "x1"]).assign(p_Pa=ATMOSPHERE, doi=SOURCE)
    volatilities = rows.assign(kind="volatility", value=_SCATTER)
    is_spirit = (rows["first"] == "water") & (rows["second"] == "ethanol")
    volatilities.loc[is_spirit, ["value", "doi"]] = _OF_SPIRIT, SPIRIT_SOURCE
    return pd.concat([rows.assign(kind="azeotrope", value=ATMOSPHERE), volatilities])
