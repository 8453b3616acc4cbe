"""Critical points of mixtures.

At a critical point the Hessian of the Helmholtz energy in the amounts has a zero eigenvalue, and the third
derivative along its eigenvector vanishes too. Heidemann and Khalil, AIChE J. 26 (1980) 769.
"""

from __future__ import annotations

from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from phasecalc.equilibrium.coexistence import pack
from phasecalc.equilibrium.isotherms import Isotherms, pressure
from phasecalc.equilibrium.newton import newton_each
from phasecalc.equilibrium.outcome import Outcome
from phasecalc.equilibrium.phase import Phase
from phasecalc.equilibrium.stability import smallest_curvature, tangent_plane
from phasecalc.equilibrium.trial_phases import lowest_trial_phase
from phasecalc.models.base import Model
from phasecalc.numerics import find_roots
from phasecalc.taylor import Array, space

_SPINODAL_TOLERANCE, _SAME_POINT = 1e-5, 1e-5
_DENSITIES, _COLDEST = 30, 0.2
_DEEP = 1e-2
"""A distance below the tangent plane, in RT."""
_SMOOTH_MODE, _SMOOTH_LN_T = 0.9, 0.1
"""Neighbours on a spinodal lie on one sheet if their soft modes overlap this much, and ln T differs this little."""


class CriticalPoints(NamedTuple):
    """The least dense first."""

    T: Array
    p: Array
    rho: Array
    outcome: Outcome
    """FAILED if the spinodal shows a critical point that was not solved, even if others were."""


def critical_conditions(model: Model, T: Array, phase: Phase, copies: int) -> Array:
    """Return both conditions, (batch, 2). The batch is `copies` blocks of nearly equal states."""
    fluid = Isotherms(model, T)
    curvature, vector = smallest_curvature(fluid, phase)
    first = np.tile(vector[:, : len(T) // copies], copies)
    return np.array([curvature, _third_derivative(fluid, phase, vector * np.sign((vector * first).sum(0)))]).T


def _third_derivative(fluid: Isotherms, phase: Phase, mode: Array) -> Array:
    root = np.sqrt(phase.x)
    residual = fluid.model.extensive_energy(fluid.thermal, phase.rho, space(3).variable(0, phase.x, mode * root))
    return 6.0 * residual.terms[3] - (mode**3 / root).sum(0)


def polish_critical(model: Model, z: Array, T: Array, rho: Array) -> tuple[Array, Array]:
    """Converge estimates of the critical temperature and density. `z` is one composition, or one for each."""
    x = np.broadcast_to(z.reshape(len(z), -1), (len(z), len(T)))

    def conditions(u: Array, copies: int, members: Array) -> Array:
        return critical_conditions(
            model, np.exp(u[:, 0]), Phase(np.tile(x[:, members], copies), np.exp(u[:, 1])), copies
        )

    T, rho = np.exp(newton_each(conditions, np.log([T, rho]).T, 0.1)).T
    return T, rho


def ordinary_critical_points(model: Model, z: Array) -> tuple[Array, Array, Array]:
    """Return T, p and rho of the critical point near the mean of the pure ones, for a batch of compositions."""
    Tc, _, volume, _ = model.scales
    T, rho = polish_critical(model, z, (volume * Tc) @ z / (volume @ z), 1.15 / (volume @ z))
    return T, pressure(Isotherms(model, T), Phase(z, rho)), rho


def critical_state(model: Model, z: Array, T: Array, rho: Array) -> Array:
    """Return the critical point near one estimate, as a coexistence state of two identical phases."""
    T, rho = polish_critical(model, z, T, rho)
    phase = Phase(z[:, None], rho)
    return pack(T, pressure(Isotherms(model, T), phase), phase, phase)[0]


def highest_spinodal(curvature: Callable[[Array, Array], Array], count: int, coldest: float, hottest: float) -> Array:
    """Return the highest T at which `curvature(T, members)` turns negative, for each of `count` cases, or NaN."""
    levels = np.geomspace(hottest, coldest, 40)
    values = curvature(np.repeat(levels, count), np.tile(np.arange(count), len(levels))).reshape(len(levels), count)
    crossing = (values[:-1] > 0) & (values[1:] <= 0)
    found = np.flatnonzero(crossing.any(0))
    level, T = crossing.argmax(0)[found], np.full(count, np.nan)
    bracket = levels[level], levels[level + 1], values[level, found], values[level + 1, found]
    T[found] = find_roots(lambda T, members: curvature(T, found[members]), *bracket, _SPINODAL_TOLERANCE * coldest)
    return T


def critical_points(model: Model, z: Array, highest_p: float) -> CriticalPoints:
    """Return every critical point of one composition between zero and this pressure."""
    return critical_points_of_each(model, z[:, None], highest_p)[0]


def critical_points_of_each(model: Model, z: Array, highest_p: float) -> list[CriticalPoints]:
    """Critical points lie on the spinodal, so searches start all along it."""
    Tc, unit, owner = (
        model.scales.temperature,
        1.0 / (model.scales.volume @ z),
        np.arange(z.shape[1]).repeat(_DENSITIES),
    )
    limit = model.density_limit(model.thermal(Tc @ z), z)
    rho = np.linspace(0.4 * unit, np.minimum(3.8 * unit, 0.95 * limit), _DENSITIES).T.ravel()

    def curvature(T: Array, members: Array) -> Array:
        return smallest_curvature(Isotherms(model, T), Phase(z[:, owner[members]], rho[members]))[0]

    T = highest_spinodal(curvature, len(rho), 0.3 * Tc.min(), 2.0 * Tc.max())
    owner, T, rho = (values[np.isfinite(T)] for values in (owner, T, rho))
    if not len(T):
        return [CriticalPoints(T, T, T, Outcome.ABSENT)] * z.shape[1]
    k = _bracketing(model, z[:, owner], T, rho, highest_p)
    k = k[owner[k] == owner[k + 1]]
    if model.has_false_roots and len(k):
        ends = np.append(k, k + 1)
        k = k[~_is_deep_in_two_phases(model, T[ends], Phase(z[:, owner[ends]], rho[ends])).reshape(2, -1).any(0)]
    expected, (T, rho) = np.array([rho[k], rho[k + 1]]), polish_critical(model, z[:, owner], T, rho)
    points = np.array([T, pressure(Isotherms(model, T), Phase(z[:, owner], rho)), rho])
    real = (points[1] > 0) & (rho < limit[owner]) & (_COLDEST * Tc.min() < T)
    return [
        _distinct(points[:, owner == i], real[owner == i], expected[:, owner[k] == i], highest_p)
        for i in range(z.shape[1])
    ]


def _is_deep_in_two_phases(model: Model, T: Array, phase: Phase) -> Array:
    """There a multiparameter equation has loops of its own, whose sign changes need not be critical points."""
    fluid = Isotherms(model, T)
    p = pressure(fluid, phase)
    return lowest_trial_phase(fluid, p, tangent_plane(fluid, p, phase), [phase], enough=_DEEP).distance < -_DEEP


def _distinct(points: Array, real: Array, expected: Array, highest_p: float) -> CriticalPoints:
    """Gather what the searches of one composition found. One is `expected` between each of these pairs of densities."""
    rho = points[2]
    missed = ~((expected[0, :, None] <= rho) & (rho <= expected[1, :, None])).any(1)
    order = np.argsort(rho)[: np.isfinite(rho).sum()]
    order = order[np.diff(np.log(rho[order]), prepend=-np.inf) > _SAME_POINT]
    T, p, rho = points[:, order[real[order] & (points[1, order] <= highest_p)]]
    outcome = Outcome.SOLVED if len(T) else Outcome.OUT_OF_RANGE if real.any() else Outcome.ABSENT
    return CriticalPoints(T, p, rho, Outcome.FAILED if missed.any() else outcome)


def _bracketing(model: Model, x: Array, T: Array, rho: Array, highest_p: float) -> Array:
    """Return the places on a spinodal after which the third derivative changes sign."""
    fluid, phase = Isotherms(model, T), Phase(x, rho)
    mode, p = smallest_curvature(fluid, phase)[1], pressure(fluid, phase)
    third, overlap = _third_derivative(fluid, phase, mode), (mode[:, :-1] * mode[:, 1:]).sum(0)
    inside = (p > 0) & (p < highest_p)
    smooth = (np.abs(overlap) > _SMOOTH_MODE) & (np.abs(np.diff(np.log(T))) < _SMOOTH_LN_T)
    return np.flatnonzero((third[:-1] * third[1:] * overlap < 0) & smooth & inside[:-1] & inside[1:])
