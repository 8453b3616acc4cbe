"""A solid that is about to form in a feed divided into two fluids."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from phasecalc.models.base import Model
from phasecalc.models.solid import Solid
from phasecalc.solvers.coexistence import LN_P, LN_T, Coexistence, pack, unpack
from phasecalc.solvers.isotherms import Isotherms
from phasecalc.solvers.numerics import solve
from phasecalc.solvers.phase_split import Split
from phasecalc.solvers.stability import Phase, tangent_plane
from phasecalc.taylor import Array, space


def solve_split(
    model: Model, solids: Sequence[Solid | None], component: int, T: Array, p: Array, z: Array, start: Split
) -> tuple[Array, Split]:
    """Apply Newton's method to T, both fluids and their fractions together. A fraction may come out negative.

    The unknowns are those of `Coexistence`, with the second fluid's fraction in the place of the fixed ln p.
    """
    solid, problem, solved = solids[component], Coexistence(model, 2), np.zeros(len(p), bool)
    assert solid is not None
    u, beta = pack(T, p, *(Phase(x, rho) for x, rho in zip(start.x, start.rho))), start.fractions[1].copy()
    going = np.arange(len(p))
    for _ in range(10):
        step = _newton_step(problem, solid, component, u[going], beta[going], z[:, going])
        size = np.maximum(np.abs(step).max(1), 30 * np.abs(step[:, LN_T]))
        step /= np.maximum(1.0, size)[:, None]
        beta[going] += step[:, LN_P]
        step[:, LN_P] = 0.0
        u[going] += step
        solved[going] = size <= 1e-5
        going = going[(size > 1e-5) & (np.abs(beta[going] - 0.5) < 0.6)]
        if not len(going):
            break
    T, _, phases = unpack(u, model.size)
    plane = tangent_plane(Isotherms(model, T), p, phases[0])
    x, rho = (np.array(values) for values in zip(*phases))
    return np.where(solved, T, np.nan), Split(np.array([1.0 - beta, beta]), x, rho, 0.0 * z, plane)


def _newton_step(problem: Coexistence, solid: Solid, component: int, u: Array, beta: Array, z: Array) -> Array:
    R, (T, p, phases) = problem.model.gas_constant, unpack(u, len(z))
    residual, jacobian, (potentials, slopes) = problem.linearised(u)
    jacobian[:, :, LN_P] = 0.0
    g, g_T = solid.gibbs_energy(space(1).variable(0, T, T), p).terms / (R * T)
    saturation, slope = potentials[:, component] + np.log(R * T) - g, slopes[:, component].copy()
    slope[:, LN_T] += 1.0 + g - g_T
    balance, balance_slopes = _mass_balance(z, phases, beta)
    matrix = np.concatenate([jacobian, slope[:, None], balance_slopes], axis=1)
    return -solve(matrix, np.column_stack([residual, saturation, balance])[:, :, None])[:, :, 0]


def _mass_balance(z: Array, phases: Sequence[Phase], beta: Array) -> tuple[Array, Array]:
    """Return how much more of each component than of the first the phases hold, per feed, and the slopes."""
    n, count = z.shape
    slopes = np.zeros((count, n, 2 + 2 * n))
    slopes[:, :, LN_P] = ((phases[1].x - phases[0].x) / z).T
    held = [share * phase.x / z for share, phase in zip((1.0 - beta, beta), phases)]
    for k, phase in enumerate(phases):
        slopes[:, :, 2 + k * n : 2 + (k + 1) * n] = held[k].T[:, :, None] * (np.eye(n) - phase.x.T[:, None, :])
    total = (held[0] + held[1]).T
    return total[:, 1:] - total[:, :1], slopes[:, 1:] - slopes[:, :1]
