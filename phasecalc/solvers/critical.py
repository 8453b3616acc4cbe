"""Critical points of mixtures.

At a critical point the Hessian of the Helmholtz energy in the amounts has a zero eigenvalue, and the third
derivative along its eigenvector vanishes too. Heidemann and Khalil, AIChE J. 26 (1980) 769.
"""

from __future__ import annotations

from collections.abc import Callable

import numpy as np

from phasecalc.models.base import Model
from phasecalc.solvers.coexistence import pack
from phasecalc.solvers.isotherms import Isotherms
from phasecalc.solvers.numerics import find_roots, solve
from phasecalc.solvers.stability import Phase, smallest_curvature
from phasecalc.taylor import Array, space


def pressure(fluid: Isotherms, phase: Phase) -> Array:
    return phase.rho * fluid.RT * fluid.model.along_density(fluid.thermal, phase.rho, phase.x)[1]


def critical_conditions(model: Model, T: Array, phase: Phase, copies: int) -> Array:
    """Return both conditions, (batch, 2). The batch is `copies` blocks of nearly equal states."""
    fluid, (x, rho) = Isotherms(model, T), phase
    curvature, vector = smallest_curvature(fluid, phase)
    first = np.tile(vector[:, : len(rho) // copies], copies)
    vector = vector * np.sign((vector * first).sum(0))
    amounts = space(3).variable(0, x, vector * np.sqrt(x))
    third = 6.0 * model.extensive_energy(fluid.thermal, rho, amounts).terms[3] - (vector**3 / np.sqrt(x)).sum(0)
    return np.array([curvature, third]).T


def with_jacobian(function: Callable[[Array, int], Array], u: Array) -> tuple[Array, Array]:
    """Return `function(states, copies)` and its Jacobian by central differences.

    Only the speed of Newton's method depends on the Jacobian; the residuals are exact.
    """
    count, size = u.shape
    shifts = 1e-5 * np.vstack([np.zeros(size), np.eye(size), -np.eye(size)])
    values = function((u + shifts[:, None]).reshape(-1, size), len(shifts)).reshape(len(shifts), count, -1)
    return values[0], ((values[1 : size + 1] - values[size + 1 :]) / 2e-5).transpose(1, 2, 0)


def newton(function: Callable[[Array, int], Array], u: Array, longest: float) -> Array:
    """Solve square systems, with one state in each row. Return NaN where that fails."""
    solutions, members = np.full(u.shape, np.nan), np.arange(len(u))
    for _ in range(40):
        if not len(members):
            break
        values, jacobian = with_jacobian(function, u)
        step = -solve(jacobian, values[:, :, None])[:, :, 0]
        size = np.abs(step).max(1)
        u = u + step / np.maximum(1.0, size / longest)[:, None]
        solutions[members[size < 1e-8]] = u[size < 1e-8]
        members, u = members[size >= 1e-8], u[size >= 1e-8]
    return solutions


def polish_critical(model: Model, z: Array, T: Array, rho: Array) -> tuple[Array, Array]:
    """Converge estimates of the critical temperature and density of one composition."""

    def conditions(u: Array, copies: int) -> Array:
        return critical_conditions(model, np.exp(u[:, 0]), Phase(np.tile(z[:, None], len(u)), np.exp(u[:, 1])), copies)

    T, rho = np.exp(newton(conditions, np.log([T, rho]).T, 0.1)).T
    return T, rho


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
    T[found] = find_roots(lambda T, members: curvature(T, found[members]), *bracket, 1e-5 * coldest)
    return T


def critical_points(model: Model, z: Array) -> tuple[Array, Array, Array]:
    """Return T, p and rho of every critical point with p > 0 of one composition, the least dense first.

    Critical points lie on the spinodal, so searches start all along it.
    """
    Tc, x = model.scales.temperature, z[:, None]
    limit = model.density_limit(model.thermal(Tc @ x), x)[0]
    rho = np.linspace(0.4, min(3.8, 0.95 * limit * (model.scales.volume @ z)), 30) / (model.scales.volume @ z)

    def curvature(T: Array, members: Array) -> Array:
        return smallest_curvature(Isotherms(model, T), Phase(np.tile(x, len(T)), rho[members]))[0]

    T = highest_spinodal(curvature, len(rho), 0.3 * Tc.min(), 2.0 * Tc.max())
    T, rho = polish_critical(model, z, T[np.isfinite(T)], rho[np.isfinite(T)])
    order = np.argsort(rho)[: np.isfinite(rho).sum()]
    order = order[np.diff(np.log(rho[order]), prepend=-np.inf) > 1e-5]
    T, rho = T[order], rho[order]
    if not len(T):
        return T, T, T
    p = pressure(Isotherms(model, T), Phase(np.tile(x, len(T)), rho))
    real = (p > 0) & (rho < limit) & (0.2 * Tc.min() < T)
    return T[real], p[real], rho[real]
