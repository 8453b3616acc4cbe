"""The enthalpy, entropy, energy and volume of phases and of a whole split, with the slopes that solvers need."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING, NamedTuple

import numpy as np

from phasecalc.equilibrium.phase import Phase
from phasecalc.equilibrium.solids import SolidPhase
from phasecalc.equilibrium.volumes import added_to_fluid, added_to_solid
from phasecalc.models.ideal_gas import REFERENCE_PRESSURE
from phasecalc.taylor import Array, space

if TYPE_CHECKING:
    from phasecalc.equilibrium.system import System


class Totals(NamedTuple):
    """Per mole. All but v are NaN if a component has no ideal-gas heat capacity."""

    h: Array
    s: Array
    u: Array
    v: Array


def ideal_gases(system: System, T: Array) -> Array:
    """Return cp/R, h/R and s/R of each pure ideal gas at the reference pressure, with shape (3, n, batch)."""
    gases = [species.ideal_gas for species in system.species]
    return np.stack([gas.properties(T) if gas else np.full((3, len(T)), np.nan) for gas in gases], 1)


def weighted(phases: Sequence[Totals], amounts: Array) -> Totals:
    return Totals(*(np.array(phases) * amounts[:, None]).sum(0))


def phase_totals(
    system: System, T: Array, p: Array, fluids: Sequence[Phase], solids: Sequence[SolidPhase], only: str = ""
) -> list[tuple[Totals, Totals]]:
    """Return each phase's values, and their slopes in ln T, in ln p and, for a fluid, in each ln rho_i.

    A caller that reads `only` h or s is spared the correction of u and v.
    """
    ideal = system.model.gas_constant * ideal_gases(system, T)
    totals = [_of_fluid(system, ideal, T, p, one) for one in fluids]
    totals += [_of_solid(system, one, ideal, T, p) for one in solids]
    if not system.volume_correction or only in ("h", "s"):
        return totals
    for k, phase in enumerate(fluids):
        added = added_to_fluid(system, T, p, phase)
        growth = np.vstack([T * added.per_T, p * added.per_p, phase.x * added.per_amount])
        totals[k] = _grown(*totals[k], p, added.volume, growth)
    for k, solid in enumerate(solids, len(fluids)):
        totals[k] = _grown(*totals[k], p, added_to_solid(system, solid.crystal, solid.composition), np.zeros(1))
    return totals


def _of_fluid(system: System, ideal: Array, T: Array, p: Array, phase: Phase) -> tuple[Totals, Totals]:
    R, (x, rho), (cp_0, h_0, s_0) = system.model.gas_constant, phase, ideal
    F, v, zero = system.model.residual_with_temperature(T, rho, x), 1.0 / rho, np.zeros(len(T))
    u_0, s_0 = h_0 - R * T, s_0 - R * np.log(x * rho * R * T / REFERENCE_PRESSURE)
    u, s = (x * u_0).sum(0) - R * T * F.energy_T, (x * s_0).sum(0) - R * (F.energy + F.energy_T)
    cv = (x * cp_0).sum(0) - R * (1.0 + 2.0 * F.energy_T + F.energy_TT)
    du = np.vstack([T * cv, zero, x * (u_0 - R * T * F.potential_T - u)])
    ds = np.vstack([cv, zero, x * (s_0 - R * (1.0 + F.potential + F.potential_T) - s)])
    dv = np.vstack([zero, zero, -x * v])
    dh = du + p * dv
    dh[1] = p * v
    return Totals(u + p * v, s, u, v), Totals(dh, ds, du, dv)


def _grown(values: Totals, slopes: Totals, p: Array, added: Array | float, growth: Array) -> tuple[Totals, Totals]:
    """Add a volume, whose slopes are `growth`, and keep h = u + p v."""
    du = slopes.u - p * growth
    du[1] -= p * added
    return values._replace(u=values.u - p * added, v=values.v + added), slopes._replace(u=du, v=slopes.v + growth)


def _of_solid(system: System, solid: SolidPhase, ideal: Array, T: Array, p: Array) -> tuple[Totals, Totals]:
    plane, (cp_0, h_0, s_0) = space(2, 2), solid.composition @ ideal
    g, g_T, v, half_TT, v_T, half_pp = solid.crystal.gibbs_energy(plane.variable(0, T), plane.variable(1, p)).terms
    # The crystal's energies are counted from the ideal gas at 1 Pa.
    h, s = h_0 + g - T * g_T, s_0 + system.model.gas_constant * np.log(REFERENCE_PRESSURE) - g_T
    cp = cp_0 - 2.0 * T * half_TT
    dh, ds, dv = np.array([[T * cp, p * (v - T * v_T)], [cp, -p * v_T], [T * v_T, 2.0 * p * half_pp]])
    return Totals(h, s, h - p * v, v), Totals(dh, ds, dh - p * dv - [0.0 * p, p * v], dv)
