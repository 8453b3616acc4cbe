"""The virial series, cut after B, C or D."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Self

import numpy as np

from phasecalc.models.base import Doubt, Model, Thermal
from phasecalc.taylor import Array, Value, quadratic_form, series_at_zero

_TRUSTED = 0.01
"""How far Z may lie from that of the whole model."""
_MOST_STEPS, _TOLERANCE = 100, 1e-13
_LONGEST_STEP, _DENSEST = 0.05, 1.5
"""In critical densities."""


class CutSeries(Model):
    """a_res/RT = B rho + C rho^2/2 + D rho^3/3 as far as `order`, with the exact coefficients of another model."""

    def __init__(self, whole: Model, order: int) -> None:
        self.whole, self.gas_of, self.order = whole, whole, order
        self.scales, self.gas_constant, self.reach = whole.scales, whole.gas_constant, whole.reach
        self.has_dimers = whole.has_dimers

    def thermal(self, T: Value) -> Thermal:
        return self.whole.thermal(T)

    def coefficients(self, thermal: Thermal, x: Value) -> list[Value]:
        """Return B, C/2 and D/3."""
        return series_at_zero(lambda rho, own, x: self.whole.energy(own, rho, x), self.order - 1, thermal, x)[1:]

    def energy(self, thermal: Thermal, rho: Value, x: Value) -> Value:
        total: Value = 0.0
        for coefficient in reversed(self.coefficients(thermal, x)):
            total = (total + coefficient) * rho
        return total

    def density_limit(self, thermal: Thermal, x: Array) -> Array:
        return _DENSEST / (self.scales.volume @ x)

    def density_root(self, thermal: Thermal, ideal_density: Array, x: Array, liquid: Array) -> Array:
        """Follow the gas up from zero density. There is no root where its pressure turns back before this one."""
        terms, rho = list(enumerate(self.coefficients(thermal, x), 1)), np.zeros(len(ideal_density))
        longest = _LONGEST_STEP / (self.scales.volume @ x)
        for _ in range(_MOST_STEPS):
            Z, slope = (1.0 + sum(k * (k + 1) ** n * own * rho**k for k, own in terms) for n in (0, 1))
            step = np.where(slope > 0, np.minimum((ideal_density - rho * Z) / slope, longest), np.nan)
            rho = rho + step
            if not (np.abs(step) > _TOLERANCE * rho).any():
                break
        return np.where((np.abs(step) <= _TOLERANCE * rho) & (rho < self.density_limit(thermal, x)), rho, np.nan)

    def doubts(self, T: Array, rho: Array, x: Array) -> list[Doubt]:
        own, whole = (model.along_density(model.thermal(T), rho, x)[1] for model in (self, self.whole))
        reason = f"The cut virial series is more than {100 * _TRUSTED:g} % off in Z here; those rows are extrapolated."
        return [Doubt(np.abs(own / whole - 1.0) > _TRUSTED, reason, True)]

    def select(self, components: Sequence[int]) -> Self:
        return type(self)(self.whole.select(components), self.order)


class QuadraticSeries(CutSeries):
    """Every coefficient is sum x_i x_j B*_ij. Hall, Iglesias-Silva and Mansoori, Fluid Phase Equilib. 91 (1993) 67.

    Their Eqs. 15 and 18 give each B*_ij in several ways, which agree only if the rule is exact. This takes the mean
    of those that leaves the equimolar binary as it is in the whole model.
    """

    def thermal(self, T: Value) -> Thermal:
        n, whole = self.size, self.whole.thermal(T)
        first, second = np.triu_indices(n)
        mixtures = (np.eye(n)[first] + np.eye(n)[second]) / 2
        matrices: list[Value] = [0.0] * (self.order - 1)
        for i, j, x in zip(first, second, mixtures):
            # B*_ij = 2 B(equimolar) - (B_ii + B_jj)/2, which on the diagonal is the pure fluid's.
            share = np.zeros((n, n, 1))
            share[i, j] = share[j, i] = 2.0
            if i == j:
                share[i] -= 0.5
                share[:, i] -= 0.5
            own = CutSeries.coefficients(self, whole, x[:, None])
            matrices = [matrix + share * value for matrix, value in zip(matrices, own)]
        return tuple(matrices)

    def coefficients(self, thermal: Thermal, x: Value) -> list[Value]:
        return [quadratic_form(matrix, x) for matrix in thermal]
