"""The temperature at which a solid first appears as a mixture cools at fixed pressure."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from phasecalc.models.base import Model
from phasecalc.models.solid import Solid
from phasecalc.solvers.density import stable_density
from phasecalc.solvers.flash import flash
from phasecalc.solvers.isotherms import Isotherms
from phasecalc.solvers.numerics import find_roots, sign_changes
from phasecalc.solvers.stability import Phase, Rival, find_rival, polish_rival, solid_planes, tangent_plane
from phasecalc.taylor import Array

_LEVELS = 14


class Freezing(NamedTuple):
    T: Array
    """NaN where no solid appears in the range searched, or the search failed."""
    solid: Array
    failed: Array


def supersaturation(model: Model, solids: Sequence[Solid | None], T: Array, p: Array, z: Array, split: bool) -> Array:
    """Return ln(f_i/f_i,solid) in the feed: divided into its stable fluids (`split`), or as a single phase."""
    fluid = Isotherms(model, T)
    if split:
        equilibrium, solved = flash(fluid, p, z)
        plane = np.where(solved, equilibrium.plane, np.nan)
    else:
        plane = tangent_plane(fluid, p, Phase(z, stable_density(fluid, p, z)))
    return plane - solid_planes(solids, T, p)


def freezing_points(
    model: Model, solids: Sequence[Solid | None], p: Array, z: Array, coldest: float, split: bool
) -> Freezing:
    """Step down from above the highest melting point, and close in on the first level with a supersaturated solid."""
    count = len(p)
    hottest = np.max([0.99 * solid.ceiling(p) for solid in solids if solid is not None], axis=0)
    levels = np.geomspace(np.maximum(hottest, coldest), coldest, _LEVELS)

    def drive(T: Array, members: Array) -> Array:
        return supersaturation(model, solids, T, p[members], z[:, members], split)

    values = np.full(levels.shape, -np.inf)
    members = np.flatnonzero(hottest > coldest)
    for block in np.array_split(np.arange(_LEVELS), 2):  # Most feeds freeze early, and cold states cost the most.
        if len(members):
            found = drive(levels[block][:, members].ravel(), np.tile(members, len(block))).max(0)
            values[np.ix_(block, members)] = found.reshape(len(block), -1)
            members = members[(values[:, members] < 0).all(0)]
    level = (~(values < 0)).argmax(0)
    reached = values[level, np.arange(count)]
    these = np.flatnonzero((reached >= 0) & (level > 0))
    warm, cold = (level[these] - 1, these), (level[these], these)
    T, solid = np.full(count, np.nan), np.zeros(count, int)

    def leading(inverse: Array, members: Array) -> Array:
        drives = drive(1.0 / inverse, these[members])
        solid[these[members]] = drives.argmax(0)
        return drives.max(0)

    T[these] = 1.0 / find_roots(
        leading, 1 / levels[warm], 1 / levels[cold], values[warm], values[cold], 1e-10 / coldest
    )
    return Freezing(T, solid, np.isnan(T) & ~(reached < 0))


def eutectic(model: Model, solids: Sequence[Solid | None], p: float, coldest: float) -> tuple[float, Phase] | None:
    """Return the lowest temperature at which a fluid can exist beside all of the solids, and that fluid."""

    def melt(T: Array) -> Rival:
        fluid, pressures = Isotherms(model, T), np.full(len(T), p)
        plane = solid_planes(solids, T, pressures)
        return polish_rival(fluid, pressures, plane, find_rival(fluid, pressures, plane, []))

    hottest = min(0.99 * float(solid.ceiling(np.array(p))) for solid in solids if solid is not None)
    if hottest <= coldest:
        return None
    levels = np.geomspace(hottest, coldest, _LEVELS)
    distance = melt(levels).distance
    k = sign_changes(distance)[:1]
    T = find_roots(
        lambda T, _: melt(T).distance, levels[k], levels[k + 1], distance[k], distance[k + 1], 1e-10 * hottest
    )
    return (float(T[0]), Phase(*melt(T)[1:])) if len(T) and np.isfinite(T[0]) else None
