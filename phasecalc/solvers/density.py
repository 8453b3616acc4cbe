"""The density at given pressure, on the liquid or the vapour branch of an isotherm and never between them."""

import numpy as np

from phasecalc.models.base import Model
from phasecalc.solvers.isotherms import Isotherms
from phasecalc.taylor import Array

_STRIDE = 0.25
"""The longest step among false roots, in critical densities: too short to cross the unstable end of a branch."""


def reduced_density(model: Model, rho: Array, x: Array) -> Array:
    """Return the density over the mean critical density: about 1 at a critical point and 2 to 4 in a liquid."""
    return rho * (model.scales.volume @ x)


def find_density(fluid: Isotherms, p: Array, x: Array, liquid: Array, guess: Array | None = None) -> Array:
    """Return the root on the branch that `liquid` names or, where that has none, on the other; else NaN."""
    target = p / fluid.RT
    rho = fluid.model.density_root(fluid.thermal, target, x, liquid)
    if rho is not None:
        return rho
    # A vapour branch ends before p/RT is a third of the critical density.
    liquid = liquid | (reduced_density(fluid.model, target, x) > 0.5)
    rho = _walk(fluid, target, x, liquid, guess)
    missing = np.flatnonzero(np.isnan(rho))
    if len(missing):
        rho[missing] = _walk(fluid.take(missing), target[missing], x[:, missing], ~liquid[missing], None)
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


def _walk(fluid: Isotherms, target: Array, x: Array, liquid: Array, guess: Array | None) -> Array:
    """Follow each branch from its outer end by short Newton steps, and give up where it turns over.

    Multiparameter equations have further rising stretches inside the dome, so a rising root alone proves nothing.
    """
    model = fluid.model
    unit = 1.0 / (model.scales.volume @ x)
    limit, stride = model.density_limit(fluid.thermal, x), _STRIDE if model.has_false_roots else 0.8
    cold = 0.9 * (model.scales.temperature @ x) > fluid.T
    rho = np.where(liquid, model.liquid_start(fluid.thermal, x), np.minimum(target, _STRIDE * unit))
    if guess is not None:
        # A guess is trusted only where no false branch can be near.
        rho = np.where((guess < limit) & (~cold | np.where(liquid, guess > 1.5 * unit, guess < 0.3 * unit)), guess, rho)
    members: Array = np.arange(len(rho))
    low: Array = np.zeros(len(rho))
    last_slope: Array = np.full(len(rho), np.inf)
    roots, high = np.full(len(rho), np.nan), limit
    for iteration in range(90):
        _, Z, slope = model.along_density(fluid.thermal, rho, x)
        excess = rho * Z - target
        # A cold liquid branch is convex, and a cold vapour branch is concave.
        wrong_shape = np.where(
            liquid,
            (low == 0) & (slope > 1.2 * last_slope) & (rho > 1.2 * unit),
            (slope > 1.05 * Z) | (Z > 1.05) | (rho > unit),
        )
        lost = ~(slope > 0) | (cold & wrong_shape)
        climb = liquid & (slope <= 0) & np.isinf(last_slope) & (iteration < 8)
        low, high = np.where(~lost & (excess < 0), rho, low), np.where(~lost & (excess > 0), rho, high)
        step = -excess / slope
        room = np.minimum(rho, limit - rho)
        done = ~lost & (np.abs(step) <= np.maximum(1e-7 * room, 1e-15 * rho))
        found = done & (room > 1e-9 * rho)  # Closer to the limit, the pressure is rounding error.
        roots[members[found]] = (rho + step)[found]
        ahead = np.where(climb, 1.06 * rho, rho + np.clip(step, -stride * unit, stride * unit))
        rho = np.where((ahead > low) & (ahead < high), ahead, (np.where(climb, rho, low) + high) / 2)
        last_slope = np.where(climb, np.inf, slope)
        going = np.flatnonzero(~done & (~lost | climb))
        if not len(going):
            break
        if len(going) < len(rho):
            fluid, x = fluid.take(going), x[:, going]
            members, rho, low, high, last_slope, target, liquid, unit, limit, cold = (
                values[going] for values in (members, rho, low, high, last_slope, target, liquid, unit, limit, cold)
            )
    return roots
