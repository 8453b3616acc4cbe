"""Where ice forms in common aqueous solutions. That gives the activity of water far below any bubble point."""

import numpy as np
import pandas as pd
from aqueous_solutions import with_water
from CoolProp.CoolProp import PropsSI

from phasecalc.constants import ATMOSPHERE

SOURCE = "Melinder, Properties of Secondary Working Fluids for Indirect Systems (2010), through CoolProp"
RECALLED_SOURCE = "handbook freezing points (model-recalled, not checked)"
BRINES = {
    "methanol": ("MMA", 0.6), "ethanol": ("MEA", 0.6), "ethylene glycol": ("MEG", 0.6),
    "propylene glycol": ("MPG", 0.6), "glycerol": ("MGL", 0.6), "ammonia": ("MAM", 0.3),
}  # fmt: skip
"""CoolProp's name, and the highest mass fraction."""
_RECALLED = {
    "acetic acid": {0.1: -3.23, 0.2: -6.81, 0.36: -13.4, 0.6: -26.7},
    "formic acid": {0.1: -4.27, 0.2: -9.11},
    "methanol": {0.68: -96.3},
    "ethanol": {0.719: -51.3},
    "acetone": {0.1: -3.29, 0.3: -11.0, 0.5: -20.0, 0.7: -29.0},
    "isopropanol": {0.2: -8.8, 0.43: -20.0, 0.63: -29.0},
    "dimethyl sulfoxide": {0.1: -2.9, 0.2: -7.3, 0.3: -15.0, 0.4: -29.0},
    "sucrose": {0.1: -0.625, 0.2: -1.47, 0.3: -2.64, 0.4: -4.45, 0.5: -7.4},
    "glucose": {0.1: -1.17, 0.2: -2.70, 0.3: -4.79},
    "fructose": {0.1: -1.16, 0.2: -2.64, 0.28: -4.2},
    "urea": {0.1: -3.31, 0.2: -7.0, 0.325: -11.5},
    "hydrogen peroxide": {0.1: -6.4, 0.2: -14.6, 0.3: -25.7, 0.45: -51.7},
}
"""By mass fraction, in C."""
_POINTS = 10
"""As many as a paper may count for."""


def _freezing_point(brine: str, mass_fraction: float) -> float:
    return PropsSI("T_freeze", "T", 280, "P", ATMOSPHERE, f"INCOMP::{brine}[{mass_fraction}]")


def ice_rows() -> pd.DataFrame:
    rows = [
        (*with_water(name, w), t + 273.15, RECALLED_SOURCE) for name, own in _RECALLED.items() for w, t in own.items()
    ]
    for name, (brine, most) in BRINES.items():
        fractions = np.linspace(0, most, _POINTS + 1)[1:].round(3)
        rows += [(*with_water(name, w), _freezing_point(brine, w), SOURCE) for w in fractions]
    table = pd.DataFrame(rows, columns=["first", "second", "x1", "T_K", "doi"])
    return table.assign(kind="ice", p_Pa=ATMOSPHERE, value=table.T_K)
