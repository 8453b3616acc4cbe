"""The rings and chains of hydrogen fluoride, as a term that is added to the energy of a cubic.

The cubic then stands for the other forces alone, as in Anderko, Fluid Phase Equilib. 45 (1989) 39 (model-recalled).
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from phasecalc.constants import ROOM_TEMPERATURE, R
from phasecalc.models.added_term import WithTerm
from phasecalc.models.amounts import outer
from phasecalc.models.base import Doubt, Model, Residual, Scales, Thermal
from phasecalc.models.ideal_gas import REFERENCE_PRESSURE
from phasecalc.taylor import Array, Value, exp, log, order_of, softly_bounded, space, value_of

_LARGEST_LN_K, _FEWEST = 200.0, 1e-140
"""They keep the arithmetic finite far below the melting point, and where the fluid and its partners are absent."""
_TOLERANCE, _MOST_STEPS = 1e-8, 30
"""On Newton's last step in ln X, whose square is the error."""


class Cluster(NamedTuple):
    """The change in n A = A_n, per mole of cluster, between ideal gases at 25 C and 1 bar."""

    size: int
    enthalpy: float
    entropy: float
    heat_capacity: float = 0.0

    def ln_constant(self, T: Value) -> Value:
        """Return ln k, with k in m3/mol, where c_n = k^(n - 1) c_1^n."""
        warming = log(T / ROOM_TEMPERATURE) + ROOM_TEMPERATURE / T - 1.0
        per_bond = (self.entropy - self.enthalpy / T + self.heat_capacity * warming) / (R * (self.size - 1))
        return per_bond + log(T * (R / REFERENCE_PRESSURE))


class _Population(NamedTuple):
    """The solved X and t_n of `_ClusterTerm`, and the energy per molecule with its derivatives.

    A variable is given by the rate at which it raises each ln t_n at fixed X. That of ln c is n - 1.
    """

    sizes: Array
    ln_X: Array
    counts: Array

    def energy(self) -> Array:
        return self.ln_X - np.expm1(self.ln_X) - self.counts.sum(0)

    def slope(self, rates: Array) -> Array:
        return -(rates * self.counts).sum(0)

    def bend(self, rates: Array, other_rates: Array) -> Array:
        stiffness = np.exp(self.ln_X) - self.slope(self.sizes * self.sizes)
        through_X = self.slope(self.sizes * rates) * self.slope(self.sizes * other_rates) / stiffness
        return self.slope(rates * other_rates) + through_X


class _ClusterTerm(Model):
    """a/RT = x (ln X + 1 - X - sum_n t_n), the ideal chemical theory, with t_n = X (k_n c X)^(n - 1).

    x is the fluid's mole fraction, and X the share of its molecules that are single, from X + sum_n n t_n = 1.
    c is its concentration, with that of its `partners`: water or an ether joins the chains where an oil dilutes them.
    Counting those as if they were the fluid itself is our own, and leaves the strength of that bond to the pair.
    """

    def __init__(self, member: int, clusters: Sequence[Cluster], partners: Array, scales: Scales) -> None:
        self.member, self.clusters, self.partners, self.scales = member, clusters, partners, scales
        self._sizes = np.array([[float(cluster.size)] for cluster in clusters])
        self._bonds, self._stack = self._sizes - 1.0, np.eye(len(clusters))[:, :, None]

    def thermal(self, T: Value) -> Thermal:
        """Return ln k_n, with the sizes along the first axis."""
        ln_k = sum(place * cluster.ln_constant(T) for place, cluster in zip(self._stack, self.clusters))
        return (softly_bounded(ln_k, _LARGEST_LN_K),)

    def energy(self, thermal: Thermal, rho: Value, x: Value) -> Value:
        strengths = exp(thermal[0]) * (rho * (self.partners @ x))
        ln_X = self._solved(np.log(np.maximum(value_of(strengths), _FEWEST))).ln_X
        # The energy is stationary in X, so its first derivatives are exact. Each of Newton's steps doubles that order.
        for _ in range(max(order_of(strengths).bit_length() - 1, 0)):
            counts = self._per_single(exp(ln_X), strengths)
            molecules, slope = (1.0 + sum(own * float(n**k) for n, own in counts) for k in (1, 2))
            ln_X = ln_X - (ln_X + log(molecules)) * molecules / slope
        X = exp(ln_X)
        return x[self.member] * (ln_X + 1.0 - X * (1.0 + sum(own for _, own in self._per_single(X, strengths))))

    def _per_single(self, X: Value, strengths: Value) -> list[tuple[int, Value]]:
        """Return each size with its number of clusters for each single molecule, in a form that holds at rho = 0."""
        return [(own.size, (strengths[k] * X) ** (own.size - 1)) for k, own in enumerate(self.clusters)]

    def _solved(self, ln_strengths: Array) -> _Population:
        """The balance is convex in ln X, so Newton's method falls to it from where one size alone would hold all."""
        n, ln_weights = self._sizes, self._bonds * ln_strengths
        ln_X = np.minimum((-(np.log(n) + ln_weights) / n).min(0), 0.0)
        for _ in range(_MOST_STEPS):
            held = n * np.exp(ln_weights + self._bonds * ln_X)
            clustered = held.sum(0)
            step = (ln_X + np.log1p(clustered)) * (1.0 + clustered) / (1.0 + (n * held).sum(0))
            ln_X = ln_X - step
            if not (np.abs(step) > _TOLERANCE).any():
                break
        return _Population(n, ln_X, np.exp(ln_weights + n * ln_X))

    # The methods below are only a short cut: the tests hold them to the derivatives of `energy`.

    def _population(self, ln_k: Array, rho: Array, x: Array) -> _Population:
        return self._solved(ln_k + np.log(np.maximum(rho * (self.partners @ x), _FEWEST)))

    def along_density(self, thermal: Thermal, rho: Array, x: Array) -> tuple[Array, Array, Array]:
        found, share = self._population(thermal[0], rho, x), x[self.member]
        Z = 1.0 + share * found.slope(self._bonds)
        return share * found.energy(), Z, Z + share * found.bend(self._bonds, self._bonds)

    def residual(self, thermal: Thermal, rho: Array, x: Array, hessian: bool = False) -> Residual:
        return self._derivatives(self._population(thermal[0], rho, x), x, self._pulls(x), hessian)

    def residual_with_temperature(self, T: Array, rho: Array, x: Array, caloric: bool = True) -> Residual:
        ln_k, rise, half_bend = self.thermal(space(2).variable(0, T, T))[0].terms
        found, share, warming = self._population(ln_k, rho, x), x[self.member], self._bonds * rise
        pulls = self._pulls(x)
        potential_T = pulls * (share * found.bend(self._bonds, warming))
        potential_T[self.member] += (of_T := found.slope(warming))
        of_TT = found.bend(warming, warming) + found.slope(2.0 * self._bonds * half_bend)
        return Residual(*self._derivatives(found, x, pulls, True)[:3], share * of_T, potential_T, share * of_TT)

    def _pulls(self, x: Array) -> Array:
        """Return d(ln c)/dn_i."""
        return self.partners[:, None] / np.maximum(self.partners @ x, _FEWEST)

    def _derivatives(self, found: _Population, x: Array, pulls: Array, hessian: bool) -> Residual:
        share, energy, slope = x[self.member], found.energy(), found.slope(self._bonds)
        potential = pulls * (share * slope)
        potential[self.member] += energy
        if not hessian:
            return Residual(share * energy, potential)
        second = outer(pulls * (share * (found.bend(self._bonds, self._bonds) - slope)), pulls)
        second[self.member] += pulls * slope
        second[:, self.member] += pulls * slope
        return Residual(share * energy, potential, second.T)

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
