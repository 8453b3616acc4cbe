"""Bubble points at 1 atm from the NRTL constants of the DECHEMA collection, as ChemSep lists them.

The classic pairs were measured before the ThermoML archive begins. These points stand in for those measurements, and
keep exotic neighbours from pulling a well-known pair away.
"""

import re
from pathlib import Path

import numpy as np
import pandas as pd
import thermo

import phasecalc
from phasecalc.constants import ATMOSPHERE
from phasecalc.models.activity.fitted import Nrtl
from phasecalc.taylor import space

SOURCE = "the NRTL constants of DECHEMA at 1 atm (ChemSep)"
_X = np.array([0.04, 0.12, 0.25, 0.42, 0.58, 0.75, 0.88, 0.96])
_GAS_CONSTANT = 1.98720
"""In cal/(mol K)."""
_AGREEMENT = 0.1
"""Some rows have their components exchanged. One that is further than this from UNIFAC, on average, is left out."""


def _bubble_temperatures(names: list[str], liquid: Nrtl) -> np.ndarray:
    boiling = [
        phasecalc.saturation(name, p=ATMOSPHERE, curve="vaporization", model="pr-twu")["T_K"][0] for name in names
    ]
    T, temperatures = np.linspace(min(boiling) - 40, max(boiling) + 25, 60), []
    pressures = np.array(
        [phasecalc.saturation(name, T=T, curve="vaporization", model="pr-twu")["p_Pa"] for name in names]
    )
    for x1 in _X:
        gE, slope = liquid.excess(liquid.thermal(T), space(1).variable(0, [[x1], [1 - x1]], [[1.0], [-1.0]])).terms
        total = (np.array([[x1], [1 - x1]]) * np.exp([gE + (1 - x1) * slope, gE - x1 * slope]) * pressures).sum(0)
        temperatures.append(np.interp(np.log(ATMOSPHERE), np.log(total[total > 0]), T[total > 0], np.nan, np.nan))
    return np.array(temperatures)


def _pair(both: list[str], A12: float, A21: float, alpha: float) -> pd.DataFrame | None:
    try:
        T = _bubble_temperatures(
            both, Nrtl(np.zeros((2, 2)), np.array([[0, A12], [A21, 0]]) / _GAS_CONSTANT, np.full((2, 2), alpha))
        )
        rows = pd.DataFrame({"T_K": T, "x1": _X}).dropna()
        tables = [
            phasecalc.mixture("+".join(both), T=own, x=x, curve="bubble", mixing="unifac") for own, x in rows.to_numpy()
        ]
    except (phasecalc.PhasecalcError, ValueError):
        return None
    # The constants of an acid count on its dimers, and these bubble points have none.
    if (
        len(rows) < 6
        or "acid" in tables[0].system
        or not np.mean([abs(np.log(t["p_Pa"][0] / ATMOSPHERE)) for t in tables]) < _AGREEMENT
    ):
        return None
    return rows.assign(cas1=both[0], cas2=both[1], p_Pa=ATMOSPHERE, doi=SOURCE)


def dechema_points() -> pd.DataFrame:
    text = (Path(thermo.__file__).parent / "Interaction Parameters" / "ChemSep" / "nrtl.ipd").read_text("latin-1")
    rows = re.findall(r"^([\d-]+) +([\d-]+) +(-?[\d.]+) +(-?[\d.]+) +(-?[\d.]+) ", text, re.M)
    return pd.concat([_pair([first, second], *map(float, constants)) for first, second, *constants in rows])
