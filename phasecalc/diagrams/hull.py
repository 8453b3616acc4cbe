"""Rough tie lines of a binary, from the lower convex hull of its Gibbs energy on a grid of compositions."""

from itertools import pairwise

import numpy as np

from phasecalc.equilibrium.coexistence import pack
from phasecalc.equilibrium.density import stable_density
from phasecalc.equilibrium.fugacity import normalise, on_branch
from phasecalc.equilibrium.isotherms import Isotherms
from phasecalc.equilibrium.phase import Phase
from phasecalc.equilibrium.stability import tangent_plane
from phasecalc.models.base import Model
from phasecalc.taylor import Array

_ENERGY_NOISE = 1e-12
_TAIL = np.array([1e-7, 1e-5, 3e-4, 2e-3, 6e-3, 0.013])
_GRID, _FINE_GRID = (np.concatenate([_TAIL, np.linspace(0.025, 0.975, n), 1.0 - _TAIL[::-1]]) for n in (39, 153))
_NEARLY_SPLIT, _BETWEEN = 0.03, np.array([-2, -1, 0, 1, 2]) / 3
"""A value of x1 x2 d2(G/RT)/dx2, and shares of the step between two levels."""


def rough_tie_lines(model: Model, T: Array, p: Array) -> Array:
    """Return an estimate of the coexistence state of every split that shows along this row of T and p."""
    found, energy = _on_grid(model, T, p, _GRID)
    if not len(places := _beside_near_splits(energy)):
        return found
    T, p = (np.interp(places, range(len(own)), own) for own in (T, p))
    return np.vstack([found, _on_grid(model, T, p, _FINE_GRID)[0]])


def _on_grid(model: Model, T: Array, p: Array, grid: Array) -> tuple[Array, Array]:
    """Return the estimates, and the Gibbs energies with shape (levels, compositions)."""
    size = len(grid)
    fluid, pressures = Isotherms(model, np.repeat(T, size)), np.repeat(p, size)
    x = np.tile([grid, 1.0 - grid], len(T))
    rho = stable_density(fluid, pressures, x)
    energy = (x * tangent_plane(fluid, pressures, Phase(x, rho))).sum(0).reshape(len(T), size)
    ends = [(level * size + a, level * size + b) for level, row in enumerate(energy) for a, b in bridges(grid, row)]
    if not ends:
        return np.empty((0, 6)), energy
    left, right = np.array(ends).T
    phases = _sharpen(fluid.take(left), pressures[left], [Phase(x[:, side], rho[side]) for side in (left, right)])
    return pack(T[left // size], pressures[left], *phases), energy


def _beside_near_splits(energy: Array) -> Array:
    """Return places around the levels at which a liquid comes closest to parting, where a small island may lie."""
    x, inner = _GRID[len(_TAIL) : -len(_TAIL)], energy[:, len(_TAIL) : -len(_TAIL)]
    curvature = np.diff(inner, 2) * (x * (1.0 - x))[1:-1] / (x[1] - x[0]) ** 2
    here = curvature[1:-1]
    is_closest = (np.abs(here) < _NEARLY_SPLIT) & (here < np.minimum(curvature[:-2], curvature[2:]))
    is_closest &= here <= curvature.min(1, keepdims=True)[1:-1]
    places = np.flatnonzero(is_closest.any(1))[:, None] + 1 + _BETWEEN
    return np.array(sorted(set(places.flat)))  # np.unique would import numpy.ma, a tenth of a short command.


def bridges(grid: Array, energy: Array) -> list[tuple[int, int]]:
    """Return the edges of the lower hull that skip grid points (Andrew's monotone chain)."""
    x, g = grid.tolist(), energy.tolist()
    hull: list[int] = []
    for k in np.flatnonzero(np.isfinite(energy)).tolist():
        while len(hull) > 1:
            a, b = hull[-2:]
            if g[b] < g[a] + (g[k] - g[a]) * (x[b] - x[a]) / (x[k] - x[a]) + _ENERGY_NOISE:
                break
            hull.pop()
        hull.append(k)
    return [(a, b) for a, b in pairwise(hull) if b > a + 1]


def _sharpen(fluid: Isotherms, p: Array, phases: list[Phase]) -> list[Phase]:
    """Take a few substitution steps, which put a trace component at its order of magnitude."""
    liquid = [phase.rho * (fluid.model.scales.volume @ phase.x) > 1.0 for phase in phases]
    for step in range(4):
        solved = [on_branch(fluid, p, phase.x, branch) for phase, branch in zip(phases, liquid)]
        phases = [Phase(phase.x, rho) for phase, (rho, _) in zip(phases, solved)]
        if step == 3:
            break
        ln_K = solved[0][1] - solved[1][1]
        ln_x = np.log([-np.expm1(ln_K[1]), np.expm1(ln_K[0])])
        usable = np.isfinite(ln_x).all(0)
        new = normalise(ln_x)[0], normalise(ln_x + ln_K)[0]
        phases = [Phase(np.where(usable, x, phase.x), phase.rho) for x, phase in zip(new, phases)]
    return phases
