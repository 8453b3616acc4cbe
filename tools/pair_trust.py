"""How far to trust each paper before it is compared with any other: by how smoothly it runs, and by its kind."""

import numpy as np
import pandas as pd
from pair_fit import Linearised, usual_prior
from pair_residuals import SIZE
from pair_splits import UNBOUNDED

_USUAL_MISS, _ROUGHNESS = 0.7, (0.4, 8.0)
"""The median miss of a usual paper from its own fit, in sigma; and the bounds on a paper's miss over that."""
_USUAL_POINTS, _FEW_POINTS = 16, 2
_PER_ROUGHNESS, _PER_POINTS = 0.9, -0.2
"""Exponents: the offsets of a rough or a short paper are larger, as its distance from other papers shows."""
_OF_LIQUIDS, _WITH_GAS, _OF_ENTHALPIES = np.repeat([0.7, 0.9], [SIZE, 2]), np.repeat([2.0, 1.5], [SIZE, 2]), 0.5
"""A paper's offsets over the usual ones. These, and the weights below, did best on left-out papers."""
_OF_IMPLIED, _IMPLIED_WEIGHT, _LIQUIDS_WEIGHT = 1.2, 0.3, 0.6
_OF_ISOBARS, _OF_AMBIENT_ISOBARS, _AMBIENT = 1.3, 4.3, (93e3, 97.5e3)
"""Boiling points lie further from other evidence than isotherms do, above all those at a highland's air pressure."""
_ALONE = 0.3
"""The spread of the prior under which a paper is fitted alone."""


def _bubble_offsets(method: str, paper: pd.DataFrame) -> np.ndarray:
    of_length, ln_p = (len(paper) / _USUAL_POINTS) ** _PER_POINTS, np.log(paper.p_Pa)
    if method != "unifac":
        return _WITH_GAS * of_length
    if paper.p_Pa.between(*_AMBIENT).all():
        return _OF_LIQUIDS * of_length * _OF_AMBIENT_ISOBARS
    is_isobaric = ln_p.round(1).nunique() < paper.T_K.round().nunique() / 2
    return _OF_LIQUIDS * of_length * _OF_ISOBARS**is_isobaric


def with_trust(pair: Linearised) -> Linearised:
    """Weigh each point by its miss from a fit to its own paper, and each paper by its roughness about that fit."""
    rows, errors, offsets = pair.rows, pair.deviations.error.copy(), pair.offsets.copy()
    roughness, is_curve = np.ones(len(rows)), rows.kind.isin(("bubble", "enthalpy"))
    for number, kind in rows[is_curve].groupby("paper").kind.first().items():
        paper = pair.keep(own := (rows.paper == number).to_numpy())._replace(bounds=UNBOUNDED)
        errors[own] = paper.errors(paper.solve_robustly(usual_prior(pair.method, np.zeros(SIZE), _ALONE)))
        miss, count = np.median(np.abs(errors[own]) / paper.deviations.sigma), own.sum()
        # A few points lie on some curve, however bad they are.
        roughness[own] = rough = np.clip(miss / _USUAL_MISS, *_ROUGHNESS) ** (count / (count + _FEW_POINTS))
        level = _bubble_offsets(pair.method, paper.rows) if kind == "bubble" else _OF_ENTHALPIES
        offsets[number] *= level * rough**_PER_ROUGHNESS
    offsets[rows.paper[rows.kind == "implied"].unique()] *= _OF_IMPLIED
    of_kind = {"implied": _IMPLIED_WEIGHT, "bubble": _LIQUIDS_WEIGHT if pair.method == "unifac" else 1.0}
    weights = pair.weighed(errors).weights / roughness**2 * rows.kind.map(of_kind).fillna(1.0).to_numpy()
    return pair._replace(weights=weights, offsets=offsets)
