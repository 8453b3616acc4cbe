"""The rings and chains of hydrogen fluoride, as a term that is added to the energy of a cubic.

The cubic then stands for the other forces alone, as in Anderko, Fluid Phase Equilib. 45 (1989) 39 (model-recalled).
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from phasecalc.constants import ROOM_TEMPERATURE, R
from phasecalc.models.added_term import WithTerm
from phasecalc.models.base import Doubt, Model, Scales, Thermal
from phasecalc.models.ideal_gas import REFERENCE_PRESSURE
from phasecalc.taylor import Array, Value, exp, log, order_of, softly_bounded, value_of

_LARGEST_LN_K = 200.0
"""It keeps the arithmetic finite far below the melting point."""
_TOLERANCE, _MOST_STEPS = 1e-8, 30
"""On Newton's last step in ln X, whose square is the error."""


class Cluster(NamedTuple):
    """The change in n A = A_n, per mole of cluster, between ideal gases at 25 C and 1 bar."""

    size: int
    enthalpy: float
    entropy: float
    heat_capacity: float = 0.0

    def constant(self, T: Value) -> Value:
        """Return k in m3/mol, where c_n = k^(n - 1) c_1^n."""
        warming = log(T / ROOM_TEMPERATURE) + ROOM_TEMPERATURE / T - 1.0
        per_bond = (self.entropy - self.enthalpy / T + self.heat_capacity * warming) / (R * (self.size - 1))
        return exp(softly_bounded(per_bond, _LARGEST_LN_K)) * T * (R / REFERENCE_PRESSURE)


class _ClusterTerm(Model):
    """a/RT = x (ln X + 1 - X - sum_n t_n), the ideal chemical theory, with t_n = X (k_n c X)^(n - 1).

    x is the fluid's mole fraction, and X the share of its molecules that are single, from X + sum_n n t_n = 1.
    c is its concentration, with that of its `partners`: water or an ether joins the chains where an oil dilutes them.
    Counting those as if they were the fluid itself is our own, and leaves the strength of that bond to the pair.
    """

    def __init__(self, member: int, clusters: Sequence[Cluster], partners: Array, scales: Scales) -> None:
        self.member, self.clusters, self.partners, self.scales = member, clusters, partners, scales
        self._sizes = [cluster.size for cluster in clusters]

    def thermal(self, T: Value) -> Thermal:
        return tuple(cluster.constant(T) for cluster in self.clusters)

    def energy(self, thermal: Thermal, rho: Value, x: Value) -> Value:
        concentration = rho * (self.partners @ x)
        strengths = [concentration * k for k in thermal]
        ln_X = self._solved([value_of(own) for own in strengths])
        # The energy is stationary in X, so its first derivatives are exact. Each of Newton's steps doubles that order.
        for _ in range(max(order_of(strengths[0]).bit_length() - 1, 0)):
            ln_X = ln_X + self._step(ln_X, strengths)
        X = exp(ln_X)
        return x[self.member] * (ln_X + 1.0 - X * (1.0 + sum(self._per_single(X, strengths))))

    def _per_single(self, X: Value, strengths: Sequence[Value]) -> list[Value]:
        """Return the number of clusters of each size for each single molecule."""
        return [(strength * X) ** (size - 1) for size, strength in zip(self._sizes, strengths)]

    def _step(self, ln_X: Value, strengths: Sequence[Value]) -> Value:
        counts = self._per_single(exp(ln_X), strengths)
        molecules, slope = (1.0 + sum(own * float(n**k) for n, own in zip(self._sizes, counts)) for k in (1, 2))
        return -(ln_X + log(molecules)) * molecules / slope

    def _solved(self, strengths: Sequence[Array]) -> Array:
        """The balance is convex in ln X, so Newton's method falls to it from where one size alone would hold all."""
        alone = [
            -np.log(n) / n - np.log(np.maximum(own, 1e-300)) * (n - 1) / n for n, own in zip(self._sizes, strengths)
        ]
        ln_X = np.minimum(np.min(alone, axis=0), 0.0)
        for _ in range(_MOST_STEPS):
            ln_X = ln_X + (step := self._step(ln_X, strengths))
            if not (np.abs(step) > _TOLERANCE).any():
                break
        return ln_X

    def density_limit(self, thermal: Thermal, x: Array) -> Array:
        return np.full(x.shape[1], np.inf)

    def select(self, components: Sequence[int]) -> _ClusterTerm:
        kept = list(components)
        return _ClusterTerm(kept.index(self.member), self.clusters, self.partners[kept], self.scales.select(kept))


class WithClusters(WithTerm):
    """Moles count single molecules, and so does the ideal gas. `scales` are those of the whole model."""

    term: _ClusterTerm

    def __init__(self, base: Model, member: int, clusters: Sequence[Cluster], partners: Array, scales: Scales) -> None:
        super().__init__(base, _ClusterTerm(member, clusters, partners, scales))
        self.reach, self.has_dimers = base.reach, base.has_dimers

    @property
    def least_fractions(self) -> Array:
        return self.base.least_fractions

    def doubts(self, T: Array, rho: Array, x: Array) -> list[Doubt]:
        return self.base.doubts(T, rho, x)

    def select(self, components: Sequence[int]) -> Model:
        base = self.base.select(components)
        if self.term.member not in components:
            return base
        term = self.term.select(components)
        return WithClusters(base, term.member, term.clusters, term.partners, term.scales)
