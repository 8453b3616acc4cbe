"""Helm's construction: a mixture frozen at one composition and treated as a single substance."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from phasecalc.models.base import Doubt, Model, Scales, Thermal
from phasecalc.models.solid import Solid, SolidConstants
from phasecalc.taylor import Array, Value


class PseudoPure(Model):
    """A one-component model with the residual energy of `mixture` at composition x."""

    def __init__(self, mixture: Model, x: Array) -> None:
        self.mixture, self._x = mixture, x[:, None]
        self.scales = Scales(*(values @ self._x for values in mixture.scales))
        self.gas_constant, self.has_false_roots = mixture.gas_constant, mixture.has_false_roots
        self.reach = mixture.reach

    def thermal(self, T: Value) -> Thermal:
        return self.mixture.thermal(T)

    def energy(self, thermal: Thermal, rho: Value, x: Value) -> Value:
        return self.mixture.energy(thermal, rho, self._x)

    def density_limit(self, thermal: Thermal, x: Array) -> Array:
        return self.mixture.density_limit(thermal, self._x * x)

    def liquid_start(self, thermal: Thermal, x: Array) -> Array:
        return self.mixture.liquid_start(thermal, self._x * x)

    def density_root(self, thermal: Thermal, ideal_density: Array, x: Array, liquid: Array) -> Array | None:
        return self.mixture.density_root(thermal, ideal_density, self._x * x, liquid)

    def doubts(self, T: Array, rho: Array, x: Array) -> list[Doubt]:
        return self.mixture.doubts(T, rho, self._x * x)

    def select(self, components: Sequence[int]) -> PseudoPure:
        return self


def mix_solids(solids: Sequence[Solid], x: Array) -> SolidConstants:
    """Mix each constant quadratically in x, with the cross values of Helm (2026), Eq. 52.

    Energies (T, p v, K v and the enthalpy) combine geometrically, volumes as cubes of a mean length, and the
    constants that he does not mix, arithmetically. The mixed solid has one crystal form.
    """

    def geometric(values: Array) -> Array:
        return np.sqrt(np.outer(values, values))

    def cubic(values: Array) -> Array:
        return (np.add.outer(np.cbrt(values), np.cbrt(values)) / 2) ** 3

    T, p, dh, dv, K, *others = np.array([solid.constants.numbers for solid in solids]).T
    v = np.array([solid.volume for solid in solids])
    cross = geometric(T), geometric(p * v) / cubic(v), geometric(dh), cubic(dv), geometric(K * v) / cubic(v)
    return SolidConstants._make([*(float(x @ matrix @ x) for matrix in cross), *(float(x @ own) for own in others), ()])
