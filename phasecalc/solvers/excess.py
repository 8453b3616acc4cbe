"""Excess properties of a liquid mixture."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from phasecalc.models.base import Model
from phasecalc.solvers.density import find_density, reduced_density
from phasecalc.solvers.isotherms import Isotherms
from phasecalc.solvers.properties import Departures, fluid_departures
from phasecalc.solvers.stability import Phase
from phasecalc.taylor import Array


class Excess(NamedTuple):
    """NaN where the mixture, or a pure component that it is compared with, has no liquid state."""

    gibbs_energy: Array
    enthalpy: Array
    volume: Array
    ln_gamma: Array
    rho: Array


def _liquid(model: Model, T: Array, p: Array, x: Array) -> tuple[Array, Departures]:
    rho = find_density(Isotherms(model, T), p, x, np.ones(len(T), bool))
    rho = np.where(reduced_density(model, rho, x) > 1.0, rho, np.nan)
    return rho, fluid_departures(model, T, p, p, Phase(x, rho))


def excess_properties(model: Model, T: Array, p: Array, x: Array) -> Excess:
    """Compare the liquid with its pure liquids at the same T and p."""
    rho, mixture = _liquid(model, T, p, x)
    pures = [_liquid(model.select([i]), T, p, np.ones((1, len(T)))) for i in range(model.size)]
    ln_gamma = mixture.ln_phi - np.vstack([pure.ln_phi for _, pure in pures])
    enthalpy = mixture.enthalpy - (x * [pure.enthalpy for _, pure in pures]).sum(0)
    volume = 1.0 / rho - (x / [density for density, _ in pures]).sum(0)
    result = Excess(model.gas_constant * T * (x * ln_gamma).sum(0), enthalpy, volume, ln_gamma, rho)
    for i, (density, _) in enumerate(pures):  # A pure liquid has no excess, by definition and not to rounding.
        alone = (x[i] == 1.0) & np.isfinite(density)
        for values in (*result[:3], ln_gamma[i]):
            values[alone] = 0.0
        rho[alone] = density[alone]
    return result
