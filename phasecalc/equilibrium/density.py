"""The density at given pressure, on the liquid or the vapour branch of an isotherm and never between them."""

from typing import NamedTuple

import numpy as np

from phasecalc.equilibrium.isotherms import Isotherms
from phasecalc.models.base import Model, Thermal
from phasecalc.models.batches import take
from phasecalc.taylor import Array

_STRIDE = 0.25
"""The longest step among false roots, in critical densities: too short to cross the unstable end of a branch."""
_SMOOTH_STRIDE = 0.8
_TOLERANCE, _ROUNDING = 1e-7, 1e-15
"""On the last Newton step, whose square is the error, as a share of the room to zero or to the density limit."""
_LEAST_ROOM = 1e-9
"""Closer to the density limit than this, the pressure is rounding error."""
_CLIMB, _MOST_CLIMBS, _MOST_STEPS = 1.06, 8, 90
_DENSE, _STIFFENING = 1.8, 7.0
"""The reduced density of a plain liquid, and about the slope of its bulk modulus in p."""
_WALKERS_AT_ONCE = 1500
"""An isotherm may hold hundreds of numbers, which should stay in the cache."""
_COLD = 0.9
"""Below this reduced temperature the true branches have a known shape, by which false ones are told."""
_DOME, _DOME_TOP = np.linspace(0.3, 1.56, 19), 1.06
"""The reduced densities, and the highest reduced temperature, at which a false branch is looked for."""


def reduced_density(model: Model, rho: Array, x: Array) -> Array:
    """Return the density over the mean critical density: about 1 at a critical point and 2 to 4 in a liquid."""
    return rho * (model.scales.volume @ x)


def find_density(
    fluid: Isotherms, p: Array, x: Array, liquid: Array, guess: Array | None = None, tolerance: float = _TOLERANCE
) -> Array:
    """Return the root on the branch that `liquid` names or, where that has none, on the other; else NaN."""
    target = p / fluid.RT
    rho = fluid.model.density_root(fluid.thermal, target, x, liquid)
    if rho is not None:
        return rho
    # A vapour branch ends before p/RT is a third of the critical density.
    liquid = liquid | (reduced_density(fluid.model, target, x) > 0.5)
    rho = _true_root(fluid, target, x, liquid, guess, tolerance)
    # A guess from a far looser liquid can lie too deep inside the spinodal, so the last try is without it.
    for branch, is_untried in ((~liquid, True), (liquid, guess is not None and np.isfinite(guess))):
        if len(these := np.flatnonzero(np.isnan(rho) & is_untried)):
            rho[these] = _true_root(fluid.take(these), target[these], x[:, these], branch[these], None, tolerance)
    return rho


def stable_density(fluid: Isotherms, p: Array, x: Array) -> Array:
    """Return the root with the lower Gibbs energy."""
    roots, energies = [], []
    for liquid in (True, False):
        rho = find_density(fluid, p, x, np.full(len(p), liquid))
        Z = p / (rho * fluid.RT)
        roots.append(rho)
        energies.append(fluid.model.energy(fluid.thermal, rho, x) + Z - np.log(Z))
    return np.where((energies[1] < energies[0]) | np.isnan(energies[0]), roots[1], roots[0])


class _Walkers(NamedTuple):
    """The searches that are still going, each with a bracket around its root."""

    members: Array
    target: Array
    isotherm: Thermal
    liquid: Array
    cold: Array
    unit: Array
    """The mean critical density."""
    limit: Array
    rho: Array
    low: Array
    high: Array
    last_slope: Array
    """Infinite until the walker has stood on its branch."""


def _walk(fluid: Isotherms, target: Array, x: Array, liquid: Array, guess: Array | None, tolerance: float) -> Array:
    """Follow each branch from its outer end by short Newton steps, and give up where it turns over.

    Multiparameter equations have further rising stretches inside the dome, so a rising root alone proves nothing.
    """
    walkers, roots = _set_out(fluid, target, x, liquid, guess), np.full(len(target), np.nan)
    stride = _STRIDE if fluid.model.has_false_roots else _SMOOTH_STRIDE
    for iteration in range(_MOST_STEPS):
        rho = walkers.rho
        _, Z, dp_drho = fluid.model.along_isotherm(walkers.isotherm, rho)
        lost = _has_left_branch(walkers, Z, dp_drho)
        # A liquid that starts inside the spinodal moves out to its branch first.
        climbing = walkers.liquid & (dp_drho <= 0) & np.isinf(walkers.last_slope) & (iteration < _MOST_CLIMBS)
        step, room = (walkers.target - rho * Z) / dp_drho, np.minimum(rho, walkers.limit - rho)
        done = ~lost & (np.abs(step) <= np.maximum(tolerance * room, _ROUNDING * rho))
        found = done & (room > _LEAST_ROOM * rho)
        roots[walkers.members[found]] = (rho + step)[found]
        going = np.flatnonzero(~done & (~lost | climbing))
        if not len(going):
            break
        if not fluid.model.has_false_roots:
            step = np.where(rho > _DENSE * walkers.unit, _stiffened(step / rho) * rho, step)
        walkers = _advance(walkers, np.where(lost, 0.0, step), stride, dp_drho, climbing)
        if len(going) < len(rho):
            walkers = take(walkers, going)
    return roots


def _stiffened(strain: Array) -> Array:
    """Correct Newton's step for the bend of a liquid's isotherm, whose pressure rises as a high power of rho."""
    return np.maximum(1.0 + _STIFFENING * strain, 0.1) ** (1.0 / _STIFFENING) - 1.0


def _true_root(
    fluid: Isotherms, target: Array, x: Array, liquid: Array, guess: Array | None, tolerance: float
) -> Array:
    if len(target) >= 2 * _WALKERS_AT_ONCE:
        blocks = np.array_split(np.arange(len(target)), len(target) // _WALKERS_AT_ONCE)
        guesses = [guess if guess is None else guess[k] for k in blocks]
        return np.concatenate(
            [
                _true_root(fluid.take(k), target[k], x[:, k], liquid[k], own, tolerance)
                for k, own in zip(blocks, guesses)
            ]
        )
    roots = _walk(fluid, target, x, liquid, guess, tolerance)
    if fluid.model.has_false_roots and len(false := on_false_branch(fluid, roots, x)):
        again = fluid.take(false), target[false], x[:, false], liquid[false], None, tolerance
        roots[false] = np.nan if guess is None else _true_root(*again)
    return roots


def on_false_branch(fluid: Isotherms, rho: Array, x: Array) -> Array:
    """Return the numbers of the roots that have a falling stretch of the isotherm on both sides."""
    packing = reduced_density(fluid.model, rho, x)
    in_dome = (
        (packing > _DOME[1]) & (packing < _DOME[-3]) & (_DOME_TOP * (fluid.model.scales.temperature @ x) > fluid.T)
    )
    if not len(these := np.flatnonzero(in_dome)):
        return these
    isotherm, grid = (
        fluid.model.isotherm(fluid.take(these).thermal, x[:, these]),
        np.outer((rho / packing)[these], _DOME),
    )
    each = take(isotherm, np.arange(len(these)).repeat(len(_DOME)))
    falls = fluid.model.along_isotherm(each, grid.ravel())[2].reshape(grid.shape) <= 0
    below = grid < rho[these, None]
    return these[(falls & below).any(1) & (falls & ~below).any(1)]


def _set_out(fluid: Isotherms, target: Array, x: Array, liquid: Array, guess: Array | None) -> _Walkers:
    model, count = fluid.model, len(target)
    unit, limit = 1.0 / (model.scales.volume @ x), model.density_limit(fluid.thermal, x)
    cold = _COLD * (model.scales.temperature @ x) > fluid.T
    rho = np.where(liquid, model.liquid_start(fluid.thermal, x), np.minimum(target, _STRIDE * unit))
    if guess is not None:
        clear_of_false_branches = ~cold | np.where(liquid, guess > 1.5 * unit, guess < 0.3 * unit)
        rho = np.where((guess < limit) & clear_of_false_branches, guess, rho)
    isotherm, bracket = model.isotherm(fluid.thermal, x), (np.zeros(count), limit)
    return _Walkers(
        np.arange(count), target, isotherm, liquid, cold, unit, limit, rho, *bracket, np.full(count, np.inf)
    )


def _has_left_branch(walkers: _Walkers, Z: Array, dp_drho: Array) -> Array:
    """Both branches rise. A cold liquid branch is also convex, and a cold vapour branch concave."""
    steepens_inward = (walkers.low == 0) & (dp_drho > 1.2 * walkers.last_slope) & (walkers.rho > 1.2 * walkers.unit)
    is_no_vapor = (dp_drho > 1.05 * Z) | (Z > 1.05) | (walkers.rho > walkers.unit)
    return ~(dp_drho > 0) | (walkers.cold & np.where(walkers.liquid, steepens_inward, is_no_vapor))


def _advance(walkers: _Walkers, step: Array, stride: float, dp_drho: Array, climbing: Array) -> _Walkers:
    """Narrow the brackets, and take the step or, where it would leave its bracket, bisect."""
    rho, longest = walkers.rho, stride * walkers.unit
    low, high = np.where(step > 0, rho, walkers.low), np.where(step < 0, rho, walkers.high)
    ahead = np.where(climbing, _CLIMB * rho, rho + np.clip(step, -longest, longest))
    ahead = np.where((ahead > low) & (ahead < high), ahead, (np.where(climbing, rho, low) + high) / 2)
    return walkers._replace(rho=ahead, low=low, high=high, last_slope=np.where(climbing, np.inf, dp_drho))
