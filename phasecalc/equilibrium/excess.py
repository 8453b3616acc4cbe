"""Excess properties of a liquid mixture."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from phasecalc.equilibrium.density import find_density, reduced_density
from phasecalc.equilibrium.isotherms import Isotherms
from phasecalc.equilibrium.outcome import outcomes
from phasecalc.equilibrium.phase import Phase
from phasecalc.equilibrium.properties import Departures, fluid_departures
from phasecalc.models.base import Model, VolumeCorrection
from phasecalc.taylor import Array

_OSMOTIC_STEPS, _OSMOTIC_TOLERANCE, _HIGHEST_OSMOTIC = 25, 1e-11, 2e9


class Excess(NamedTuple):
    """ABSENT where the mixture, or a pure component that it is compared with, has no liquid state."""

    gibbs_energy: Array
    enthalpy: Array
    volume: Array
    ln_gamma: Array
    rho: Array
    outcome: Array


def _liquid(model: Model, T: Array, p: Array, x: Array) -> tuple[Array, Departures, Array]:
    """Return the density, the departures, and where the only root is a vapour."""
    rho = find_density(Isotherms(model, T), p, x, np.ones(len(T), bool))
    vapor = reduced_density(model, rho, x) <= 1.0
    rho = np.where(vapor, np.nan, rho)
    return rho, fluid_departures(model, T, p, p, Phase(x, rho)), vapor


def excess_properties(model: Model, T: Array, p: Array, x: Array, correction: VolumeCorrection | None = None) -> Excess:
    """Compare the liquid with its pure liquids at the same T and p."""
    rho, mixture, absent = _liquid(model, T, p, x)
    pures = [_liquid(model.select([i]), T, p, np.ones((1, len(T)))) for i in range(model.size)]
    ln_gamma = mixture.ln_phi - np.vstack([pure.ln_phi for _, pure, _ in pures])
    enthalpy = mixture.enthalpy - (x * [pure.enthalpy for _, pure, _ in pures]).sum(0)
    volume = 1.0 / rho - (x / [density for density, _, _ in pures]).sum(0)
    if correction:
        of_pures = [correction(T, p, own, unit[:, None]) for (own, _, _), unit in zip(pures, np.eye(len(x)))]
        volume += correction(T, p, rho, x) - (x * of_pures).sum(0)
    gibbs_energy = model.gas_constant * T * (x * ln_gamma).sum(0)
    for i, (density, _, vapor) in enumerate(pures):  # A pure liquid has no excess, by definition and not to rounding.
        alone, absent = (x[i] == 1.0) & np.isfinite(density), absent | vapor
        for values in (gibbs_energy, enthalpy, volume, ln_gamma[i]):
            values[alone] = 0.0
        rho[alone] = density[alone]
    return Excess(gibbs_energy, enthalpy, volume, ln_gamma, rho, outcomes(np.isfinite(gibbs_energy), absent))


def osmotic_pressure(model: Model, T: Array, p: Array, x: Array, correction: VolumeCorrection | None = None) -> Array:
    """Return the rise in a solution's pressure that gives component 2 the fugacity of its pure liquid at p.

    Helm, J. Mod. Phys. 17 (2026) 564. It is NaN where the solution has no such state below 2 GPa.
    """
    rho, pure, _ = _liquid(model.select([1]), T, p, np.ones((1, len(T))))
    added = correction(T, p, rho, np.eye(len(x))[:, [1]]) if correction else 0.0
    rise, RT = np.zeros(len(T)), model.gas_constant * T
    for _ in range(_OSMOTIC_STEPS):
        solution = _liquid(model, T, p + rise, x)[1]
        shortfall = pure.ln_phi[0] - np.log(x[1] * (1.0 + rise / p)) - solution.ln_phi[1] - added * rise / RT
        rise = rise + RT * shortfall / (solution.partial_volume[1] + added)
        rise[~((rise > -p) & (rise < _HIGHEST_OSMOTIC))] = np.nan
        if not (np.abs(shortfall) > _OSMOTIC_TOLERANCE).any():
            break
    return np.where(x[1] == 1.0, 0.0, np.where(np.abs(shortfall) < 100 * _OSMOTIC_TOLERANCE, rise, np.nan))
