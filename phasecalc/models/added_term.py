"""A model with a further term in its energy."""

from __future__ import annotations

from phasecalc.models.base import Model, Residual, Thermal
from phasecalc.taylor import Array, Value


class WithTerm(Model):
    """Each part gives its own derivatives, so that `base` keeps any closed forms that it has."""

    def __init__(self, base: Model, term: Model) -> None:
        self.base, self.term, self.scales = base, term, term.scales

    def thermal(self, T: Value) -> Thermal:
        return self.base.thermal(T), self.term.thermal(T)

    def energy(self, thermal: Thermal, rho: Value, x: Value) -> Value:
        return self.base.energy(thermal[0], rho, x) + self.term.energy(thermal[1], rho, x)

    def density_limit(self, thermal: Thermal, x: Array) -> Array:
        return self.base.density_limit(thermal[0], x)

    def liquid_start(self, thermal: Thermal, x: Array) -> Array:
        return self.base.liquid_start(thermal[0], x)

    def along_density(self, thermal: Thermal, rho: Array, x: Array) -> tuple[Array, Array, Array]:
        return self.along_isotherm(self.isotherm(thermal, x), rho)

    def isotherm(self, thermal: Thermal, x: Array) -> Thermal:
        return self.base.isotherm(thermal[0], x), self.term.isotherm(thermal[1], x)

    def along_isotherm(self, isotherm: Thermal, rho: Array) -> tuple[Array, Array, Array]:
        own, added = self.base.along_isotherm(isotherm[0], rho), self.term.along_isotherm(isotherm[1], rho)
        return own[0] + added[0], own[1] + (added[1] - 1.0), own[2] + (added[2] - 1.0)

    def residual(self, thermal: Thermal, rho: Array, x: Array, hessian: bool = False) -> Residual:
        return _sum(self.base.residual(thermal[0], rho, x, hessian), self.term.residual(thermal[1], rho, x, hessian))

    def residual_with_temperature(self, T: Array, rho: Array, x: Array, caloric: bool = True) -> Residual:
        return _sum(*(part.residual_with_temperature(T, rho, x, caloric) for part in (self.base, self.term)))


def _sum(first: Residual, second: Residual) -> Residual:
    return Residual(*(own + added for own, added in zip(first, second)))
