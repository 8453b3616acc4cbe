"""The dimers in the vapour of carboxylic acids and NO2, as a term that is added to Peng-Robinson's energy."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from phasecalc.models.added_term import WithTerm
from phasecalc.models.base import Model, Thermal
from phasecalc.models.batches import take
from phasecalc.models.clusters import Cluster
from phasecalc.models.cubic.closed_form import ClassicCubic
from phasecalc.models.cubic.dimers_in_oil import parting_energy, solvation
from phasecalc.models.cubic.fluids import SHAPES
from phasecalc.taylor import Array, Value, exp, log, log1p, softly_bounded, sqrt, value_of

_CRITICAL_PACKING = SHAPES["pr"].critical(0.0)[1] / SHAPES["pr"].critical(0.0)[3]
_SUPERSATURATION = 6.0
"""Where the gas's form gives way. Any later, and the isotherms of acetic acid get a second loop."""
_STIFFNESS, _WARM, _RISE, _OFFSET = 8.57, 0.18, 2.63, -0.009
"""Those of `_saturated`. They are fitted to keep the cubic's vapour pressures of the first three alkanoic acids."""
_THINNEST, _LARGEST_LN_K = 1e-12, 300.0
"""Bounds that keep the arithmetic finite far below any melting point. The first is in mol/m3."""
_DENSITY_TOLERANCE, _MOST_STEPS = 1e-9, 60


class Dimerization(NamedTuple):
    """The change in 2 A = A2, per mole of dimer, between ideal gases at 1 bar."""

    enthalpy: float
    entropy: float

    def ln_constant(self, T: Value) -> Value:
        """Return ln K, with K = c_dimer/c_monomer^2 in m3/mol."""
        return Cluster(2, *self).ln_constant(T)


def ln_monomer_share(strength: Value) -> Value:
    """Return the logarithm of the monomer's share of a pure gas's pressure. `strength` is K p/RT."""
    return -log(0.5 + sqrt(0.25 + strength))


def _saturated(strength: Value) -> Value:
    """Return about p b/RT of the saturated cubic, from a/(bRT), in a form that stays smooth past its critical point.

    It starts from the fugacity of the liquid at zero pressure, which is stationary in that liquid's free volume.
    """
    free = 2.0 / sqrt((strength - 4.0) ** 2 + _STIFFNESS**2)
    fugacity = exp(strength * log((free + 2.0 - 2**0.5) / (free + 2.0 + 2**0.5)) / 8**0.5 - 1.0) / free
    return fugacity * exp(_OFFSET + _RISE * fugacity / (fugacity + _WARM))


def _of_gas(k: Value, thinness: Value, ln_monomers: Value, rho: Value, x: Value) -> Value:
    """Return G - L of `_DimerTerm`. Each pure acid's part has half faded at the density 1/`thinness`."""
    weighted = x * k
    s = 2.0 * weighted.sum(0) / (1.0 + sqrt(1.0 + 8.0 * rho * (weighted * k).sum(0)))
    partners = 2.0 * rho * s * k
    single = 1.0 / (1.0 + partners)
    paired, monomers = 0.5 * partners * single, rho * x * single
    sigma = monomers * (1.0 + 2.0 * k * k * monomers) * thinness
    square = sigma * sigma
    return rho * s * s + (x * ((paired - log1p(partners) - ln_monomers) / (1.0 + square * square) - paired)).sum(0)


class _DimerTerm(Model):
    """a/RT = L + (G - L) (1 - (y/y_c)^2)^6, and L alone above the critical packing y_c.

    G = sum x_i (ln X_i + (1 - X_i)/2) is the ideal chemical theory, with the share X_i = 1/(1 + 2 rho k_i s) of single
    molecules. Here k_i = sqrt(K_i), mixed dimers have K_ij = 2 k_i k_j, and s = sum x_i k_i X_i. The s that is exact
    for one acid also serves for several, since G is written so that it is stationary in s.

    L = sum x_i ln(share of monomers in the saturated vapour of i) puts each liquid in equilibrium with those. It is
    linear in x and free of rho, so a liquid keeps the cubic's volume and excess properties, and a pure fluid its
    critical point. Only in an oil does L have a further part, with the `gains` of dimers_in_oil.py.

    Each acid's part of G - L also fades as 1/(1 + (sigma_i/6)^4) in its own supersaturation. A common factor would make
    a trace of a heavy acid act on all the rest. L and the fading are our own.
    """

    def __init__(self, cubic: ClassicCubic, constants: dict[int, Dimerization], gains: Array) -> None:
        self.cubic, self.constants, self.gains, self.scales = cubic, constants, gains, cubic.scales
        self._members = sorted(constants)
        self._fluids = cubic.rule.fluids.select(self._members)
        self._each = Dimerization(*np.array([constants[k] for k in self._members]).T[:, :, None])

    def thermal(self, T: Value) -> Thermal:
        b = self._fluids.b[:, None]
        c = _saturated(self._fluids.attraction(T) / b) / b
        k = exp(0.5 * softly_bounded(self._each.ln_constant(T), _LARGEST_LN_K))
        return k, 1.0 / (_SUPERSATURATION * c + _THINNEST), ln_monomer_share(k * k * c), solvation(self.gains, T)

    def nearness(self, rho: Value, x: Value) -> Value:
        """Return y/y_c."""
        return (self.cubic.rule.fluids.b @ x) * rho / ((1.0 + (self.cubic.shifts @ x) * rho) * _CRITICAL_PACKING)

    def energy(self, thermal: Thermal, rho: Value, x: Value) -> Value:
        (k, thinness, ln_monomers, solvations), own, nearness = thermal, x[self._members], self.nearness(rho, x)
        parting = parting_energy(own.sum(0), (x * solvations).sum(0)) if self.gains.any() else 0.0
        dense, is_gas = (own * ln_monomers).sum(0) + parting, value_of(nearness) < 1.0
        if not is_gas.any():
            return dense + 0.0 * rho
        unshifted = nearness * _CRITICAL_PACKING / (self.cubic.rule.fluids.b @ x)  # So that a shift moves nothing.
        room = (1.0 - nearness * nearness) * is_gas
        cube = room * room * room
        return dense + (_of_gas(k, thinness, ln_monomers, unshifted, own) - parting) * (cube * cube)

    def density_limit(self, thermal: Thermal, x: Array) -> Array:
        return np.full(x.shape[1], np.inf)

    def select(self, components: Sequence[int]) -> _DimerTerm:
        kept = {place: self.constants[k] for place, k in enumerate(components) if k in self.constants}
        return _DimerTerm(self.cubic.select(components), kept, self.gains[list(components)])


class WithDimers(WithTerm):
    """A cubic in whose vapour some components pair. Moles count monomers, and so does the ideal gas."""

    has_density_root = has_dimers = True
    term: _DimerTerm

    def __init__(self, cubic: ClassicCubic, constants: dict[int, Dimerization], gains: Array) -> None:
        super().__init__(cubic, _DimerTerm(cubic, constants, gains))
        self.cubic = cubic

    def select(self, components: Sequence[int]) -> Model:
        if self.term.constants.keys().isdisjoint(components):
            return self.cubic.select(components)
        term = self.term.select(components)
        return WithDimers(term.cubic, term.constants, term.gains)

    def density_root(self, thermal: Thermal, ideal_density: Array, x: Array, liquid: Array) -> Array:
        """The cubic's root holds for a dense fluid, and starts the search for a gas."""
        rho = self.cubic.density_root(thermal[0], ideal_density, x, liquid)
        assert rho is not None
        if len(gases := np.flatnonzero(self.term.nearness(rho, x) < 1.0)):
            rho[gases] = self._gas_root(*take((thermal, ideal_density, x, rho), gases))
        return rho

    def _gas_root(self, thermal: Thermal, target: Array, x: Array, rho: Array) -> Array:
        """Apply Newton's method within a bracket. Where the isotherm turns over first, only the liquid is left."""
        low, high = 0.0 * rho, 1.0 / (self.cubic.rule.fluids.b @ x / _CRITICAL_PACKING - self.cubic.shifts @ x)
        isotherm = self.isotherm(thermal, x)
        for _ in range(_MOST_STEPS):
            _, Z, slope = self.along_isotherm(isotherm, rho)
            step = (target - rho * Z) / slope
            is_found, is_short = (np.abs(step) < _DENSITY_TOLERANCE * rho) & (slope > 0), (slope > 0) & (step > 0)
            low, high = np.where(is_short, rho, low), np.where(is_short, high, rho)
            rho = np.where(
                is_found | (slope > 0) & (rho + step > low) & (rho + step < high), rho + step, (low + high) / 2
            )
            if (is_found | ~(high - low > _DENSITY_TOLERANCE * rho)).all():
                break
        if is_found.all():
            return rho
        densest = self.cubic.density_root(thermal[0], target, x, np.ones(len(rho), bool))
        assert densest is not None
        return np.where(~is_found & (self.term.nearness(densest, x) >= 1.0), densest, rho)
