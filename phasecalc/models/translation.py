"""A constant shift of molar volumes, which mends liquid densities and leaves fluid equilibria as they are."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Self

from phasecalc.models.base import Doubt, Model, Thermal
from phasecalc.taylor import Array, Value, log1p


class Translated(Model):
    """v = v_inner - sum x_i c_i. Peneloux, Rauzy and Freze, Fluid Phase Equilib. 8 (1982) 7."""

    def __init__(self, inner: Model, shifts: Array) -> None:
        self.inner, self.shifts = inner, shifts
        self.scales = inner.scales._replace(volume=inner.scales.volume - shifts)
        self.gas_constant, self.reach, self.pair_potential = inner.gas_constant, inner.reach, inner.pair_potential
        self.has_false_roots, self.has_density_root = inner.has_false_roots, inner.has_density_root
        self.has_dimers = inner.has_dimers
        self.gas_of: Model | None = inner.gas_of and Translated(inner.gas_of, shifts)

    @property
    def least_fractions(self) -> Array:
        return self.inner.least_fractions

    def thermal(self, T: Value) -> Thermal:
        return self.inner.thermal(T)

    def energy(self, thermal: Thermal, rho: Value, x: Value) -> Value:
        shift = (self.shifts @ x) * rho
        return self.inner.energy(thermal, rho / (1.0 + shift), x) - log1p(shift)

    def _from_inner(self, rho: Array, x: Array) -> Array:
        return rho / (1.0 - (self.shifts @ x) * rho)

    def density_limit(self, thermal: Thermal, x: Array) -> Array:
        return self._from_inner(self.inner.density_limit(thermal, x), x)

    def liquid_start(self, thermal: Thermal, x: Array) -> Array:
        return self._from_inner(self.inner.liquid_start(thermal, x), x)

    def density_root(self, thermal: Thermal, ideal_density: Array, x: Array, liquid: Array) -> Array | None:
        rho = self.inner.density_root(thermal, ideal_density, x, liquid)
        return None if rho is None else self._from_inner(rho, x)

    def doubts(self, T: Array, rho: Array, x: Array) -> list[Doubt]:
        return self.inner.doubts(T, rho / (1.0 + (self.shifts @ x) * rho), x)

    def select(self, components: Sequence[int]) -> Self:
        return type(self)(self.inner.select(components), self.shifts[list(components)])
