"""How far to trust each paper, judged by how smoothly its own points run, and by whether anything else agrees."""

import numpy as np
from pair_fit import Gaussian, Linearised, usual_prior
from pair_residuals import SIZE
from pair_splits import UNBOUNDED
from scipy.special import softmax

_USUAL_MISS, _ROUGHNESS = 0.7, (0.4, 8.0)
"""The median miss of a usual paper from its own fit, in sigma; and the bounds on a paper's miss over that."""
_USUAL_POINTS, _FEW_POINTS = 16, 2
_PER_ROUGHNESS, _PER_POINTS = 0.9, -0.4
"""Exponents: the offsets of a rough or a short paper are larger, as its distance from other papers shows."""
_BUBBLE_OFFSETS, _ENTHALPY_OFFSETS = np.repeat([2.0, 1.0], [SIZE, 2]), 0.5
"""Over the usual offsets. These did best on left-out papers."""
_IMPLIED_OFFSETS, _IMPLIED_WEIGHT = 2.0, 0.3
"""The same for the bubble points that stand in for unknown papers, and a factor on their weights."""
_ALONE = 0.3
"""The spread of the prior under which a paper is fitted alone."""
_ODDS_OF_MISTAKE, _MISTAKEN, _SOUND = 0.15, 4.0, 0.8
"""The odds that a paper's bubble points are all wrong, and the factors on its offsets if they are, and if not."""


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
        level = _BUBBLE_OFFSETS * (count / _USUAL_POINTS) ** _PER_POINTS if kind == "bubble" else _ENTHALPY_OFFSETS
        offsets[number] *= level * rough**_PER_ROUGHNESS
    is_implied = (rows.kind == "implied").to_numpy()
    offsets[rows.paper[is_implied].unique()] *= _IMPLIED_OFFSETS
    weights = pair.weighed(errors).weights / roughness**2 * np.where(is_implied, _IMPLIED_WEIGHT, 1.0)
    return pair._replace(weights=weights, offsets=offsets)


def _ln_evidence(pair: Linearised, prior: Gaussian) -> float:
    """Return the logarithm of the probability of the data, but for a constant."""
    normal, (matrix, vector), precision = pair.by_paper(), pair.information(), np.linalg.inv(prior.covariance)
    of_offsets = normal[:, :-1, :-1] * pair.offsets[:, None] * pair.offsets[:, :, None] + np.eye(SIZE + 2)
    pull, total = (normal[:, :-1, -1] * pair.offsets)[..., None], 0.0
    for curvature, slope in ((of_offsets, pull), (matrix + precision, (vector + precision @ prior.mean)[:, None])):
        total += (slope * np.linalg.solve(curvature, slope)).sum() - np.linalg.slogdet(curvature)[1].sum()
    return total / 2


def solve_warily(pair: Linearised, prior: Gaussian) -> tuple[np.ndarray, float]:
    """Average the fits in which no paper is mistaken, and in which one is, each by its probability."""
    papers = pair.rows.paper[pair.rows.kind.isin(("bubble", "implied"))].unique()
    factors = np.ones((1 + len(papers), len(pair.offsets), 1))
    factors[:, papers] = _SOUND
    factors[1 + np.arange(len(papers)), papers] = _MISTAKEN
    cases = [pair._replace(offsets=pair.offsets * own) for own in factors]
    ln_odds = np.array([_ln_evidence(case, prior) for case in cases])
    ln_odds[1:] += np.log(_ODDS_OF_MISTAKE)
    terms, doubts = zip(*(case.solve(prior) for case in cases))
    return softmax(ln_odds) @ terms, float(softmax(ln_odds) @ doubts)
