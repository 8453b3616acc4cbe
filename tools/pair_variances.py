"""The parts of the covariance of all pairs' terms, and how the terms vary together within each part.

A prediction errs in typical shapes: if it is too high at infinite dilution, it is usually wrong in its curvature and
its heat of mixing too. Knowing those shapes lets one isotherm, or one activity coefficient, correct a whole diagram.
"""

from typing import NamedTuple

import numpy as np
from scipy import linalg
from scipy.optimize import minimize

_ROWS_AT_ONCE, _STEPS = 256, 25
_SPREAD = 0.5
"""Of each element of a root about its start, over the start's size."""


def inverse_and_root(covariance: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Return the inverse and the lower Cholesky factor."""
    root = linalg.cholesky(covariance, lower=True, check_finite=False)
    inverse = linalg.lapack.dpotri(root, lower=True)[0]
    inverse += np.tril(inverse, -1).T
    return inverse, root


class Observations(NamedTuple):
    """Known combinations `directions @ terms` of the scaled terms, in the order of their pairs."""

    owner: np.ndarray
    source: np.ndarray
    directions: np.ndarray
    values: np.ndarray
    noise: np.ndarray

    def take(self, rows: np.ndarray) -> "Observations":
        return Observations(*(column[rows] for column in self))


class Part(NamedTuple):
    """The scaled terms of the pairs p and q have the covariance between[p, q] shapes[p] root root' shapes[q]'."""

    between: np.ndarray
    shapes: np.ndarray
    root: np.ndarray

    def features(self, seen: Observations) -> np.ndarray:
        return np.einsum("ok,okr->or", seen.directions, self.shapes[seen.owner])

    def add_to(self, covariance: np.ndarray, seen: Observations) -> None:
        features = self.features(seen) @ self.root
        for start in range(0, len(features), _ROWS_AT_ONCE):
            rows = slice(start, start + _ROWS_AT_ONCE)
            covariance[rows] += (features[rows] @ features.T) * self.between[seen.owner[rows]].take(seen.owner, 1)


class Block:
    """Some of the observations, with the covariance that they have beside the parts that are being learned."""

    def __init__(self, parts: list[Part], seen: Observations, rest: np.ndarray) -> None:
        self.values, self.rest = seen.values, rest
        self.parts = [(part.between[seen.owner].take(seen.owner, 1), part.features(seen)) for part in parts]

    def cost(self, roots: list[np.ndarray]) -> tuple[float, np.ndarray]:
        """Return minus the log-likelihood, and its gradient in the elements of all roots."""
        covariance = self.rest.copy()
        for (between, features), root in zip(self.parts, roots):
            covariance += between * (features @ (root @ root.T) @ features.T)
        inverse, lower = inverse_and_root(covariance)
        alpha = inverse @ self.values
        twice_slope = inverse - np.outer(alpha, alpha)
        slopes = [own.T @ (twice_slope * between) @ own @ root for (between, own), root in zip(self.parts, roots)]
        return np.log(lower.diagonal()).sum() + alpha @ self.values / 2, np.concatenate(slopes, axis=None)


def with_likeliest_roots(parts: list[Part], blocks: list[Block]) -> list[Part]:
    """The blocks are taken to be independent, which costs little and is a hundred times faster."""
    centre = np.concatenate([part.root for part in parts], axis=None)
    spread = _SPREAD * np.concatenate([np.full(part.root.size, part.root.max()) for part in parts])

    def roots(steps: np.ndarray) -> list[np.ndarray]:
        each = np.split(centre + spread * steps, np.cumsum([part.root.size for part in parts])[:-1])
        return [own.reshape(part.root.shape) for own, part in zip(each, parts)]

    def cost(steps: np.ndarray) -> tuple[float, np.ndarray]:
        values, slopes = zip(*(block.cost(roots(steps)) for block in blocks))
        return sum(values) + steps @ steps / 2, spread * sum(slopes) + steps

    best = minimize(cost, np.zeros(len(centre)), jac=True, method="L-BFGS-B", options={"maxiter": _STEPS}).x
    return [part._replace(root=root) for part, root in zip(parts, roots(best))]
