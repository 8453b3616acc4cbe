"""How the activity coefficient of a trace of a polar liquid in water changes on warming, from its heat of solution.

Compilations of Henry's constants scatter by 10 kJ/mol in that heat. The calorimetric values at 25 C in
heats_of_solution.tsv are model-recalled, from no one table, and not checked against a copy.
"""

from pathlib import Path

import numpy as np
import pandas as pd
from listed_pairs import listed_pairs

from phasecalc.constants import ROOM_TEMPERATURE, R

SOURCE = "heats of solution in water (model-recalled, not checked)"
_TEMPERATURES = np.array([278.15, 323.15, 363.15])
_MEAN_SHARE = 0.87
"""The heat capacity of solution falls on warming. This is about its mean over that at 25 C."""


def ln_rise(heat: float, heat_capacity: float, T: np.ndarray) -> np.ndarray:
    """Return ln gamma(T)/gamma(25 C), from d ln gamma/d(1/T) = (heat + heat_capacity (T - 25 C))/R."""
    ratio = ROOM_TEMPERATURE / T
    return (heat / ROOM_TEMPERATURE * (ratio - 1.0) - heat_capacity * (ratio - 1.0 - np.log(ratio))) / R


def warming_rows() -> pd.DataFrame:
    rows = [
        (solute.key, water.key, T, rise)
        for solute, water, (kilojoules, heat_capacity) in listed_pairs(Path(__file__).with_suffix(".tsv"))
        for T, rise in zip(_TEMPERATURES, ln_rise(1e3 * kilojoules, _MEAN_SHARE * heat_capacity, _TEMPERATURES))
    ]
    return pd.DataFrame(rows, columns=["first", "second", "T_K", "value"]).assign(kind="warmed", x1=0.0, doi=SOURCE)
