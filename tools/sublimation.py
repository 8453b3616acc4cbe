"""Vapour pressures of the supercooled liquid, from those of a crystal.

A model's solid hangs on its liquid. The published curves of high-melting compounds start far above room temperature,
and carried down there they put the vapour pressure of pyrene seven times too high.
"""

import numpy as np
from chemicals import vapor_pressure
from handbooks import CHEMICALS, enthalpy_of_fusion, melting_point, transitions
from refit_twu import Alpha, Target, own_curve

from phasecalc.constants import R

SOURCE = f"the sublimation pressures of Landolt-Börnstein, through {CHEMICALS}"
_LEAST_MELTING, _COLDEST = 320.0, 0.6
"""In K, since a liquid that is known near room temperature needs no help; and over the melting point."""
_NEAR_ROOM = 315.0
"""A curve must reach down to this. Those that end hotter led further from the known pressures at 25 C."""
_POINTS, _WEIGHT = 4, 0.5
_WORTH_MENDING, _MISPRINTED, _WRONG_SLOPE = 0.2, 2.0, 0.2
"""The largest miss in ln p; the least; and the relative miss of the enthalpy."""


def sublimation_curve(cas: str, melts: float) -> tuple[np.ndarray, np.ndarray] | None:
    """Return T and ln p within the published range, from cold to warm."""
    vapor_pressure.load_vapor_pressure_dfs()
    if cas not in (table := vapor_pressure.Psub_data_Landolt_Antoine).index:
        return None
    row = table.loc[cas]
    T = np.linspace(max(row.Tmin, _COLDEST * melts), min(row.Tmax, melts - 0.5), _POINTS)
    return (T, row.A - row.B / (T + row.C)) if T[0] < T[-1] else None


def _ln_liquid_over_solid(cas: str, T: np.ndarray, melts: float, fusion: float) -> np.ndarray:
    """The heat capacities differ by half of the entropy of fusion, as in simple_solid.py."""
    of_fusion = fusion / melts * (0.5 * (melts - T) + 0.5 * T * np.log(melts / T))
    return (of_fusion + sum(change.energy_lost(T) for change in transitions(cas))) / (R * T)


def with_sublimation(cas: str, published: Alpha, points: Target | None) -> Target | None:
    """Return the same points, unless a sound sublimation curve shows the published constants to be off."""
    melting, fusion = melting_point(cas), enthalpy_of_fusion(cas)
    if not (melting and fusion and melting[0] > _LEAST_MELTING and (curve := sublimation_curve(cas, melting[0]))):
        return points
    T, ln_p = curve[0], curve[1] + _ln_liquid_over_solid(cas, curve[0], melting[0], fusion[0])
    miss = published.ln_pressure(T) - ln_p
    is_sound = np.abs(miss).min() < _MISPRINTED and abs(miss[-1] - miss[0]) < _WRONG_SLOPE * (ln_p[-1] - ln_p[0])
    if not (is_sound and T[0] < _NEAR_ROOM and np.abs(miss).max() > _WORTH_MENDING):
        return points
    liquid = points or own_curve(published)
    joined = map(np.concatenate, zip(liquid[:3], (T, ln_p, np.full(_POINTS, _WEIGHT))))
    return Target(*joined, liquid.source, liquid.has_curve)
