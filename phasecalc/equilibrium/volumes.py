"""The volumes that are reported: the model's own, plus the system's correction if it has one.

Solvers work with the model's densities alone. The correction also reaches the slopes of the volume, and what follows
from those. It leaves h, s, g and the fugacities as they are.
"""

from __future__ import annotations

from typing import TYPE_CHECKING, NamedTuple

import numpy as np

from phasecalc.equilibrium.density import reduced_density
from phasecalc.equilibrium.isotherms import Isotherms, pressure
from phasecalc.equilibrium.phase import Phase
from phasecalc.numerics import find_roots
from phasecalc.taylor import Array, space

if TYPE_CHECKING:
    from phasecalc.equilibrium.properties import Departures
    from phasecalc.equilibrium.system import System
    from phasecalc.models.solid import Solid

_DENSE_TO_EXPANDED = (2.8, 2.0)
"""The reduced densities of a liquid at about 0.75 and 0.93 of its critical temperature."""
_LARGE_GAP = (0.25, 0.6)
"""Over cv. At a few GPa the change of cp - cv is no longer believed, and must not make cv negative."""
_LEAST_ROOM, _TOLERANCE = 1e-5, 1e-14
"""The nearest that a search goes to the density limit, and its last step, both in ln rho."""


class Added(NamedTuple):
    """The added volume, with its slopes in T, in p and in the amount of each component in one mole's room."""

    volume: Array
    per_T: Array
    per_p: Array
    per_amount: Array


def fluid_volume(system: System, T: Array, p: Array, phase: Phase) -> Array:
    return 1.0 / phase.rho + (system.volume_correction(T, p, phase.rho, phase.x) if system.volume_correction else 0.0)


def added_to_solid(system: System, crystal: Solid, x: Array) -> float:
    """A crystal gains what its liquid does at the melting point, which keeps the volume of fusion."""
    if not system.volume_correction:
        return 0.0
    T, p, _, of_fusion = np.array(crystal.constants[:4])[:, None]
    return float(system.volume_correction(T, p, 1.0 / (crystal.volume + of_fusion), x[:, None])[0])


def added_to_fluid(system: System, T: Array, p: Array, phase: Phase) -> Added:
    assert system.volume_correction
    n, variables = len(system), space(*[1] * (len(system) + 2))
    amounts = variables.variable(0, phase.x, 0.0)
    amounts.terms[3:] = np.eye(n)[:, :, None]
    total = amounts.sum(0)
    added = system.volume_correction(
        variables.variable(0, T), variables.variable(1, p), total * phase.rho, amounts / total
    )
    return Added(added.terms[0], added.terms[1], added.terms[2], added.terms[3:])


def corrected_departures(
    system: System, T: Array, p: Array, phase: Phase, own: Departures, cv_ideal: Array
) -> Departures:
    """The new slopes change cp - cv. The model knows cp better in a dense liquid and cv elsewhere, and keeps that."""
    added, rho = added_to_fluid(system, T, p, phase), phase.rho
    stretch, v_p = 1.0 - rho * (phase.x * added.per_amount).sum(0), -1.0 / (rho * rho * own.dp_drho)
    v_T = -v_p * own.dp_dT
    true_v_T, true_v_p = stretch * v_T + added.per_T, stretch * v_p + added.per_p
    gap = T * (v_T**2 / v_p - true_v_T**2 / true_v_p)
    is_expanded = _step(reduced_density(system.model, rho, phase.x), *_DENSE_TO_EXPANDED)
    of_cp = gap * np.maximum(is_expanded, _step(gap / (cv_ideal + own.cv), *_LARGE_GAP))
    return own._replace(
        cp=own.cp + of_cp,
        cv=own.cv + of_cp - gap,
        dp_drho=-((1.0 / rho + added.volume) ** 2) / true_v_p,
        dp_dT=-true_v_T / true_v_p,
        partial_volume=stretch * own.partial_volume + added.volume + added.per_amount,
    )


def _step(values: Array, start: float, end: float) -> Array:
    """Rise smoothly from 0 to 1."""
    share = np.clip((values - start) / (end - start), 0.0, 1.0)
    return share * share * (3.0 - 2.0 * share)


def model_density(system: System, fluid: Isotherms, rho: Array, x: Array) -> Array:
    """Return the model's density of the homogeneous fluid that is reported with this one, or else infinity."""
    if not system.volume_correction:
        return rho
    T = np.broadcast_to(fluid.T, len(rho))

    def miss(ln_ratio: Array, members: Array) -> Array:
        phase = Phase(x[:, members], rho[members] * np.exp(ln_ratio))
        p = pressure(fluid.take(members), phase)
        return rho[members] * fluid_volume(system, T[members], p, phase) - 1.0

    high = np.minimum(1.0, np.log(system.model.density_limit(fluid.thermal, x) / rho) - _LEAST_ROOM)
    low, every = high - 2.0, np.arange(len(rho))
    at_low, at_high = miss(low, every), miss(high, every)
    ln_ratio = find_roots(miss, low, high, at_low, np.where(at_high < 0, at_high, np.nan), _TOLERANCE)
    return np.where(at_high < 0, rho * np.exp(ln_ratio), np.inf)
