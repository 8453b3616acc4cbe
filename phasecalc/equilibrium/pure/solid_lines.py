"""The melting and sublimation curves and the triple point of a pure substance, from equal Gibbs energies."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from phasecalc.equilibrium.density import reduced_density
from phasecalc.equilibrium.fugacity import on_branch
from phasecalc.equilibrium.isotherms import Isotherms
from phasecalc.equilibrium.pure.saturation import SaturationCurve, residual_enthalpy
from phasecalc.errors import InputError, SolverError
from phasecalc.models.base import Model
from phasecalc.models.solid import Solid, SolidConstants
from phasecalc.taylor import Array, space

_TOLERANCE, _ACCEPTED, _TRIPLE_ACCEPTED = 1e-12, 1e-10, 1e-9
"""On the difference in Gibbs energy over RT."""
_COLD_LEVELS, _BENDS_AT, _LEAST_HEAT = 16, 0.4, 0.25
"""Shares of the enthalpy of fusion: where the bend starts, and the least that it leaves. Glassy water keeps 0.22."""
_VACUUM = 1e-15
"""A melting curve that is followed down to this pressure has ended."""


class SolidLine(NamedTuple):
    """States at which the solid and a fluid coexist, NaN in the solved values where there is none."""

    T: Array
    p: Array
    solid_volume: Array
    fluid_volume: Array
    enthalpy: Array
    """The fluid's less the solid's."""


def _fluid_state(model: Model, T: Array, p: Array, liquid: bool) -> tuple[Array, Array, Array]:
    """Return RT ln f, the volume and the residual enthalpy, or NaN where that branch has no root."""
    x = np.ones((1, len(T)))
    rho, ln_phi = on_branch(Isotherms(model, T), p, x, np.full(len(T), liquid))
    rho = np.where((reduced_density(model, rho, x) > 1.0) == liquid, rho, np.nan)
    return model.gas_constant * T * (ln_phi[0] + np.log(p)), 1.0 / rho, residual_enthalpy(model, T, p, rho)


def anchor_solid(model: Model, constants: SolidConstants) -> Solid:
    """Tie a solid's volume, energy and entropy to the liquid of this model at the measured melting point."""
    T0, p0 = constants.temperature, constants.pressure
    energy, volume, enthalpy = (float(value[0]) for value in _fluid_state(model, np.array([T0]), np.array([p0]), True))
    if not volume > constants.volume_of_fusion:
        raise InputError(
            f"The solid cannot be tied to this model: at its melting point, {T0:g} K and {p0:g} Pa, the model has no "
            "liquid, or one with less volume than solid.volume_of_fusion."
        )
    entropy = (enthalpy - energy - constants.enthalpy_of_fusion) / T0
    return Solid(constants, model.gas_constant, volume - constants.volume_of_fusion, energy, entropy)


def kept_below_liquid(model: Model, solid: Solid, coldest: float) -> Solid:
    """Bend a crystal's energy where it would otherwise melt with no heat, and so dissolve again on cooling.

    A real liquid turns to glass before its entropy falls below the crystal's, and a model's does not (Kauzmann, 1948).
    """
    T0, p0, fusion = solid.constants[:3]
    T, p = np.linspace(0.95 * T0, coldest, _COLD_LEVELS), np.full(_COLD_LEVELS, p0)
    fluid, x = Isotherms(model, T), np.ones((1, len(T)))
    lead = on_branch(fluid, p, x, np.ones(len(T), bool))[1][0] + np.log(p) - solid.gibbs_energy(T, p) / fluid.RT
    if not np.isfinite(lead).all():
        return solid
    heat = np.append(fusion, model.gas_constant * np.diff(lead) / np.diff(1 / T))
    T = np.append(T0, np.sqrt(T[1:] * T[:-1]))  # Each heat is the mean between two levels.
    if not (lacks := heat < _LEAST_HEAT * fusion).any():
        return solid
    start = float(np.interp(-_BENDS_AT * fusion, -np.minimum.accumulate(heat), T))
    added = (start - T) ** 2 * (start + 2.0 * T)  # To the heat, per unit of k.
    return solid._replace(bend=(start, float(((_LEAST_HEAT * fusion - heat) / added)[lacks].max())))


def _imbalance(model: Model, solid: Solid, T: Array, p: Array, liquid: bool) -> tuple[Array, SolidLine]:
    """Return the fluid's Gibbs energy less the solid's, with the volumes and the enthalpy difference."""
    g, g_T, g_p = solid.slopes(T, p)
    energy, fluid_volume, enthalpy = _fluid_state(model, T, p, liquid)
    return energy - g, SolidLine(T, p, g_p / p, fluid_volume, enthalpy - (g - g_T))


def solid_line(model: Model, solid: Solid, liquid: bool, T: Array | None = None, p: Array | None = None) -> SolidLine:
    """Solve the melting (`liquid`) or sublimation curve at the given temperatures or pressures."""
    find_T = T is None
    T, p = (_melting_estimate if liquid else _sublimation_estimate)(solid, T, p)
    for _ in range(60):
        excess, line = _imbalance(model, solid, T, p, liquid)
        error = np.abs(excess) / (model.gas_constant * T)
        if not ((error > _TOLERANCE) & (p > _VACUUM * liquid)).any():
            break
        if find_T:
            T = T / np.clip(1.0 - excess / line.enthalpy, 0.9, 1.1)
        else:
            step = -excess / (p * (line.fluid_volume - line.solid_volume))
            p = p * (np.clip(1.0 + step, 0.01, 10.0) if liquid else np.exp(step))
    exists = (line.enthalpy > 0) & (solid.ceiling(line.p) >= line.T)  # As in a flash, the solid ends at its ceiling.
    solved = np.where((error < _ACCEPTED) & exists, 1.0, np.nan)
    T, p = (line.T * solved, line.p) if find_T else (line.T, line.p * solved)
    return SolidLine(T, p, *(values * solved for values in line[2:]))


def melts(model: Model, solid: Solid, p: Array) -> Array:
    """Tell whether the liquid takes over from the solid at any temperature on a grid, at each pressure."""
    T = np.geomspace(0.6 * solid.constants.temperature, solid.ceiling(p), 40)
    excess = _imbalance(model, solid, T.ravel(), np.tile(p, len(T)), True)[0].reshape(T.shape)
    return np.asarray(((excess[:-1] > 0) & (excess[1:] < 0)).any(0))


def _melting_estimate(solid: Solid, T: Array | None, p: Array | None) -> tuple[Array, Array]:
    """Complete (T, p) by Simon's curve with the Clapeyron slope and an exponent of 2."""
    T0, p0, dh, dv = solid.constants[:4]
    if T is not None:
        return T, np.maximum(p0 + dh / dv * ((T / T0) ** 2 - 1.0) / 2.0, 1e5)
    assert p is not None
    return T0 * np.sqrt(np.maximum(1.0 + 2.0 * (p - p0) * dv / dh, 0.7)), p


def _sublimation_estimate(solid: Solid, T: Array | None, p: Array | None) -> tuple[Array, Array]:
    """Complete (T, p) with the ideal gas."""
    if T is not None:
        return T, np.exp(solid.gibbs_energy(T, np.zeros(len(T))) / (solid.gas_constant * T))
    assert p is not None
    cold = np.full(len(p), 0.7 * solid.constants.temperature)
    g, g_T = solid.gibbs_energy(space(1).variable(0, cold, cold), p).terms
    return (g_T - g) / (g_T / cold - solid.gas_constant * np.log(p)), p


def triple_point(curve: SaturationCurve, solid: Solid) -> tuple[SolidLine, Array]:
    """Return the melting state that lies on the saturation curve, and the density of the vapour there."""
    T = np.array([min(solid.constants.temperature, 0.95 * curve.critical.T)])
    for _ in range(60):
        saturated = curve.at_temperature(T)
        excess, line = _imbalance(curve.model, solid, T, saturated.p, True)
        if not np.abs(excess[0]) > _TOLERANCE * curve.model.gas_constant * T[0]:
            break
        T = T / np.clip(1.0 - excess / line.enthalpy, 0.9, 1.1)
    if not np.abs(excess[0]) < _TRIPLE_ACCEPTED * curve.model.gas_constant * T[0]:
        raise SolverError("The melting curve does not meet the vaporization curve, so the solid has no triple point.")
    return line, saturated.vapor
