"""How other methods would correct a pair's prediction. Their errors differ, so a blend beats each of them."""

from __future__ import annotations

import numpy as np

from phasecalc.cards.families.cubic.groups import covers, group_arrays
from phasecalc.cards.families.cubic.prediction import predicting_rule
from phasecalc.cards.system import SystemCards
from phasecalc.models.activity.unifac import ModifiedUnifac
from phasecalc.models.cubic.equation import MixingRule
from phasecalc.models.cubic.fluids import CubicFluids
from phasecalc.models.cubic.mixing_pairwise import USUAL_TERMS, unit_corrections
from phasecalc.models.cubic.mixing_zero_pressure import ZeroPressureRule
from phasecalc.taylor import Array

OPINIONS = {"unifac": ("none", "psrk", "dortmund"), "psrk": ("none",)}
"""The methods that are heard beside each prediction. Others gained too little on left-out pairs."""
_APART = {"unifac": ("psrk", "dortmund")}
"""The same for pairs with water, and for those with an acid. Each kind has shares of its own, for the older tables know
water better, and they alone suit an acid whose vapour has dimers."""
_LARGEST, _LARGEST_APART = {"none": 5.0, "psrk": 1.0, "dortmund": 1.0}, 2.0
"""Over `USUAL_TERMS`. A table that differs by more has run wild, and is followed no further."""
_USUAL, _WITH_WATER, _WITH_ACID = range(3)
_T_OVER_MIDDLE, _X1 = (grid.ravel() for grid in np.meshgrid([0.9, 1.0, 1.1, 1.25], np.linspace(0.03, 0.97, 9)))
_DAMPING = np.diag(0.03 / USUAL_TERMS) ** 2


def _rule(pair: SystemCards, fluids: CubicFluids, method: str) -> MixingRule | None:
    if method != "none" and not covers(method, pair):
        return None
    if method == "dortmund":
        return ZeroPressureRule(fluids, ModifiedUnifac(*group_arrays(pair, "dortmund", "pairwise")))
    return predicting_rule(pair, fluids, {(0, 1): method}, np.zeros((2, 2)), {})


def _kind(pair: SystemCards, method: str) -> int:
    if method in _APART and any("dimers" in one.card for one in pair.components):
        return _WITH_ACID
    return _WITH_WATER if any(one.is_water for one in pair.components) else _USUAL


def opinions(pair: SystemCards, fluids: CubicFluids, method: str) -> Array:
    """Return, for each other method, the terms of the correction that come nearest to turning `method` into it."""
    heard, kind = [OPINIONS.get(method, ()), *[_APART.get(method, ())] * 2], _kind(pair, method)
    terms = np.zeros((sum(map(len, heard)), len(USUAL_TERMS)))
    if not (others := dict(enumerate(heard[kind], sum(map(len, heard[:kind]))))):
        return terms
    own = predicting_rule(pair, fluids, {(0, 1): method}, np.zeros((2, 2)), {})
    units, x = unit_corrections(own), np.array([_X1, 1.0 - _X1])
    thermal = units.thermal(T := units.middle[0] * _T_OVER_MIDDLE)
    changes, attraction = units.changes(thermal, x), own.mix(thermal[0], x)[0]
    # Over the first term's effect, a difference counts alike at every composition.
    design = changes / changes[0]
    for k, other in others.items():
        if rule := _rule(pair, fluids, other):
            difference = np.nan_to_num((rule.mix(rule.thermal(T), x)[0] - attraction) / changes[0])
            bound = (_LARGEST_APART if kind else _LARGEST[other]) * USUAL_TERMS
            terms[k] = np.linalg.solve(design @ design.T + _DAMPING, design @ difference).clip(-bound, bound)
    return terms
