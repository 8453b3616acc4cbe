"""Keeping a fit from parting two liquids twice over. A series does that readily, and nature hardly ever."""

from collections.abc import Iterator

import numpy as np
from pair_fit import Gaussian, Linearised, PairModels
from pair_measurements import fluid_entries
from pair_residuals import LIQUID_PRESSURE, liquid_potentials
from pair_splits import MARGIN
from scipy.special import expit

from phasecalc.diagrams.hull import bridges

_X = expit(np.r_[np.linspace(-14, -4.2, 12), np.linspace(-4, 4, 70), np.linspace(4.2, 14, 12)])
_TEMPERATURES, _ROUNDS = np.arange(260.0, 421.0, 2.0), 8
_ABOVE_CHORD = 3e-4
"""In G/RT: how far the liquid between two gaps is lifted."""
_LEAST_GAP, _LARGEST_LOSS = 3, 0.5
"""In steps of the grid; and in the mean miss of the measurements, over their scatter."""


def _gaps(G: np.ndarray) -> list[tuple[int, int]]:
    """Return the places on the grid between which the liquid parts."""
    return [(left, right) for left, right in bridges(_X, G) if right - left >= _LEAST_GAP]


def _merging_bounds(energies: np.ndarray, slopes: np.ndarray, terms: np.ndarray) -> Iterator[tuple[np.ndarray, float]]:
    """Wherever there are two gaps, yield the bound that lifts the liquid between them above the chord across both."""
    for G, per_term in zip(energies, slopes):
        if np.isfinite(G).all() and len(gaps := _gaps(G + per_term @ terms)) > 1:
            left, middle, right = gaps[0][0], (gaps[0][1] + gaps[1][0]) // 2, gaps[1][1]
            share = (_X[middle] - _X[left]) / (_X[right] - _X[left])
            height, row = (own[middle] - (1 - share) * own[left] - share * own[right] for own in (G, per_term))
            yield MARGIN * row / _ABOVE_CHORD, MARGIN * (1 - height / _ABOVE_CHORD)  # On the scale of the others.


def _energies(pair: Linearised, terms: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Return G/RT with no correction, and its slopes in the terms, at each temperature at which both are liquid."""
    models = PairModels([fluid_entries()[key].name for key in pair.pair])
    temperatures = np.unique(np.maximum(_TEMPERATURES, max(one.lowest_liquid for one in models.species)))
    (T, x1), change = map(np.ravel, np.meshgrid(temperatures, _X, indexing="ij")), models.at(terms)
    p = np.full(len(T), LIQUID_PRESSURE)
    slopes = change.energy(T, p, x1).T.reshape(len(temperatures), len(_X), -1)
    corrected = (liquid_potentials(change.model, T, p, x1) * [x1, 1 - x1]).sum(0).reshape(-1, len(_X))
    return corrected - slopes @ terms, slopes


def with_one_gap(pair: Linearised, prior: Gaussian) -> Linearised:
    """Return the pair with further bounds, if they do away with the second gap and contradict nothing known."""
    if pair.method != "unifac":
        return pair
    held, first = pair, pair.solve(prior)[0]
    energies, terms = _energies(pair, first), first
    for _ in range(_ROUNDS):
        if not (added := list(_merging_bounds(*energies, terms))):
            before, after = (np.mean(np.abs(pair.errors(own)) / pair.deviations.sigma) for own in (first, terms))
            return held if after < before + _LARGEST_LOSS and not pair.breaks_bounds(terms) else pair
        held = held._replace(bounds=tuple(np.concatenate([old, new]) for old, new in zip(held.bounds, zip(*added))))
        terms = held.solve(prior)[0]
    return pair
