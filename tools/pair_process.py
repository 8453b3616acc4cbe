"""The Gaussian process over pairs that phasecalc/cards/families/cubic/likeness.py evaluates.

What a paper says of a pair is the sum of three parts: what the pair shares with similar pairs, what is peculiar to it,
and the paper's own error. The last two have heavy tails, so each pair and each paper has a factor, set by how far it
lies from all else. A paper that is contradicted on one pair is thereby doubted on its other pairs too.
"""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np
import pandas as pd
from pair_fit import BASIS, Gaussian, Linearised
from pair_kernel import SHARE_PRIOR, Settings, fluids_of, inverse_and_root
from scipy import linalg
from scipy.special import softmax
from scipy.stats import multivariate_normal

from phasecalc.cards.families.cubic.likeness import IS_ODD, covariances
from phasecalc.models.cubic.mixing_pairwise import TERMS

_DIRECTIONS, _LEAST_INFORMATION = 5, 0.6
"""Of each paper's data only the best-determined combinations of terms are used."""
_OF_AMPLITUDE, _OF_NUGGET = 0.6, 3.0
"""The corrections have heavy tails, so these multiples of the likeliest values do best on left-out data."""
_OF_PAPERS = {0.5: 0.55, 2.0: 0.3, 12.0: 0.12, 80.0: 0.03}
_OF_PAIRS = {1.0: 0.6, 1.3: 0.25, 2.5: 0.11, 9.0: 0.035, 50.0: 0.005}
"""Factors on a variance, and how common each is."""
_ROUNDS, _PAIRS_AT_ONCE = 2, 200
_SERIES = np.repeat(np.eye(len(TERMS)), TERMS, axis=1)
"""An opinion has one share for each power of t."""


class Posterior(NamedTuple):
    shares: np.ndarray
    """Of the other methods' opinions."""
    weights: np.ndarray
    expected: list[Gaussian]
    """The terms of each pair, by the data on all other pairs."""
    size: np.ndarray
    likeness: np.ndarray
    doubts: dict[str, float]
    """The factor on the variances of each paper with bubble points."""


def _sources(pair: Linearised) -> Iterator[tuple[str, np.ndarray, np.ndarray]]:
    """Yield the normal equations of each paper with bubble points, and of all else under an empty name."""
    rows, (matrices, vectors) = pair.rows, pair.information_by_paper()
    names = rows.doi.where(rows.doi.isin(rows.doi[rows.kind == "bubble"]), "").to_numpy()
    for name in sorted(set(names)):
        own = np.unique(rows.paper.to_numpy()[names == name])
        yield name, matrices[own].sum(0) + (not name) * pair.anchors.T @ pair.anchors, vectors[own].sum(0)


def _observations(pairs: list[Linearised], typical: np.ndarray) -> tuple[np.ndarray, ...]:
    """Return the pair, source, direction in the scaled terms, value and variance of each known combination."""
    found = []
    for number, pair in enumerate(pairs):
        for name, matrix, vector in _sources(pair):
            strengths, directions = np.linalg.eigh(BASIS.T @ matrix @ BASIS)
            for k in range(1, _DIRECTIONS + 1):
                if k == 1 or strengths[-k] * typical[number] > _LEAST_INFORMATION:
                    direction, variance = directions[:, -k], 1 / max(strengths[-k], 1e-6)
                    found.append((number, name, direction, direction @ (vector @ BASIS) * variance, variance))
    return tuple(np.array(column) for column in zip(*found))


def _factor(miss: np.ndarray, covariance: np.ndarray, part: np.ndarray, odds: dict[float, float]) -> float:
    """Return the factor on one part of a covariance that this miss calls for, as a harmonic mean."""
    chances = [multivariate_normal.logpdf(miss, cov=covariance + (own - 1) * part, allow_singular=True) for own in odds]
    return float(1 / (softmax(np.log([*odds.values()]) + chances) @ np.reciprocal([*odds])))


class _Process:
    def __init__(self, pairs: list[Linearised], descriptors: dict[str, np.ndarray], settings: Settings) -> None:
        (X, (a, b)), kernel = fluids_of(pairs, descriptors), settings.kernel
        close, self.size = kernel.closeness(X, X), kernel.size(X)[a] * kernel.size(X)[b]
        alike = np.maximum(close[np.ix_(a, a)] * close[np.ix_(b, b)], close[np.ix_(a, b)] * close[np.ix_(b, a)])
        self.likeness, self.amplitude = (alike * (1 - np.eye(len(a)))).max(1), _OF_AMPLITUDE * settings.amplitude
        k, scale = close + kernel.own * np.eye(len(X)), self.amplitude * np.outer(self.size, self.size)
        self.even, self.odd = (scale * own for own in covariances(k[a], k[b], (a, b)))
        self.usual = _OF_NUGGET * settings.nugget * self.size**2 * 2 * (k[a, a] - k[a, b])
        self.owner, sources, self.h, self.y, self.noise = _observations(pairs, self.usual + self.even.diagonal())
        self.of_pairs = np.split(np.arange(len(self.y)), np.flatnonzero(np.diff(self.owner)) + 1)
        self.of_papers = {doi: own for doi, own in pd.Series(sources).groupby(sources).indices.items() if doi}
        self.opinions = np.array([pair.opinions for pair in pairs])
        heard = self.opinions[self.owner] * (self.h @ np.linalg.inv(BASIS))[:, None] @ _SERIES.T
        self.heard = SHARE_PRIOR * heard.reshape(len(self.y), -1)
        self.shared = self.heard @ self.heard.T
        for terms, between in ((~IS_ODD, self.even), (IS_ODD, self.odd)):
            self.shared += (self.h * terms @ self.h.T) * between[:, self.owner][self.owner]
        self.peculiar, self.doubts = self.usual, np.ones(len(self.y))

    def solve(self) -> None:
        covariance = self.shared.copy()
        for own, variance in zip(self.of_pairs, self.peculiar):
            covariance[np.ix_(own, own)] += variance * self.h[own] @ self.h[own].T + np.diag(self._errors(own))
        self.inverse, self.root = inverse_and_root(covariance)
        self.alpha = self.y @ self.inverse

    def _errors(self, own: np.ndarray) -> np.ndarray:
        return self.doubts[own] * self.noise[own]

    def _left_out(self, own: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """Return how far these observations lie from what all the others expect, and the covariance of that."""
        covariance = np.linalg.inv(self.inverse[np.ix_(own, own)])
        return covariance @ self.alpha[own], covariance

    def _peculiarity(self, own: np.ndarray, usual: float, so_far: float) -> float:
        (miss, covariance), overlaps = self._left_out(own), self.h[own] @ self.h[own].T
        covariance = covariance - (so_far - usual) * overlaps
        expected = max(covariance[0, 0] - self._errors(own)[0], usual)
        return usual + expected * (_factor(miss, covariance, expected * overlaps, _OF_PAIRS) - 1)

    def _doubt(self, own: np.ndarray) -> float:
        (miss, covariance), noise = self._left_out(own), np.diag(self.noise[own])
        return _factor(miss, covariance - np.diag(self._errors(own)) + noise, noise, _OF_PAPERS)

    def reweigh(self) -> None:
        doubts = np.ones(len(self.y))
        for own in self.of_papers.values():
            doubts[own] = self._doubt(own)
        self.peculiar = np.array(list(map(self._peculiarity, self.of_pairs, self.usual, self.peculiar)))
        self.doubts = doubts

    def shares(self) -> np.ndarray:
        return (SHARE_PRIOR * self.alpha @ self.heard).reshape(-1, len(TERMS)) @ _SERIES

    def weights(self) -> np.ndarray:
        sums = np.array([self.alpha[own] @ self.h[own] for own in self.of_pairs])
        return self.amplitude * self.size[:, None] * sums @ BASIS.T

    def _links(self, number: int) -> np.ndarray:
        """Return the covariance of each scaled term that a pair shares with each observation."""
        return np.where(IS_ODD[:, None], self.odd[number, self.owner], self.even[number, self.owner]) * self.h.T

    def expected(self) -> Iterator[Gaussian]:
        """Yield each pair's terms, given the data on all other pairs."""
        shares, root = self.shares(), self.root.astype(np.float32, order="F")  # Half the time, and precise enough.
        for start in range(0, len(self.size), _PAIRS_AT_ONCE):
            numbers = range(start, min(start + _PAIRS_AT_ONCE, len(self.size)))
            links = np.array([self._links(number) for number in numbers])
            flat = links.reshape(-1, len(self.y)).astype(np.float32)
            whitened = linalg.solve_triangular(root, flat.T, lower=True, check_finite=False).T.reshape(links.shape)
            for number, link, known in zip(numbers, links, whitened):
                own, known = self.of_pairs[number], known.astype(float)
                (miss, left_out), pull = self._left_out(own), link @ self.inverse[:, own]
                before = np.where(IS_ODD, self.odd[number, number], self.even[number, number]) + self.peculiar[number]
                yield Gaussian(
                    BASIS @ (link @ self.alpha - pull @ miss) + (shares * self.opinions[number]).sum(0),
                    BASIS @ (np.diag(before) - known @ known.T + pull @ left_out @ pull.T) @ BASIS.T,
                )


def condition(pairs: list[Linearised], descriptors: dict[str, np.ndarray], settings: Settings) -> Posterior:
    process = _Process(pairs, descriptors, settings)
    process.solve()
    for _ in range(_ROUNDS):
        process.reweigh()
        process.solve()
    doubts = {doi: process.doubts[own[0]] for doi, own in process.of_papers.items()}
    return Posterior(process.shares(), process.weights(), [*process.expected()], process.size, process.likeness, doubts)
