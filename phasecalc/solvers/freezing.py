"""The temperature at which a solid first appears as a mixture cools at fixed pressure."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from phasecalc.models.base import Model
from phasecalc.models.solid import Solid
from phasecalc.solvers.density import reduced_density
from phasecalc.solvers.flash import flash
from phasecalc.solvers.freezing_split import solve_split
from phasecalc.solvers.fugacity import on_branch
from phasecalc.solvers.isotherms import Isotherms
from phasecalc.solvers.numerics import find_roots, groups, sign_changes
from phasecalc.solvers.phase_split import Split
from phasecalc.solvers.stability import TOLERANCE, Phase, Rival, find_rival, polish_rival, solid_planes
from phasecalc.taylor import Array

_LEVELS, _FINE = 10, 5
_CLOSE = 0.3
"""A solid counts as close to forming if its ln(f/f_solid) is above minus this."""


class Freezing(NamedTuple):
    T: Array
    """NaN where no solid appears in the range searched, or the search failed."""
    solid: Array
    fluids: Split
    """The stable fluids into which the feed is divided there."""
    failed: Array


class _Bracket(NamedTuple):
    """Two neighbouring levels, the warm one first, between which the largest ln(f/f_solid) turns positive."""

    T: Array
    drive: Array
    fluids: Split
    """At the level with more phases."""
    dew: Array
    """Two coarse levels, above the bracket or in it, between which a vapour starts to condense; else NaN."""


class FreezingSearch:
    """Steps down from above the highest melting point and closes in on the first supersaturation.

    It ends at `coldest`, or at the mean of `floors` in the feed if that is higher.
    """

    def __init__(self, model: Model, solids: Sequence[Solid | None], coldest: float, floors: Array) -> None:
        self.model, self.solids, self.coldest, self.floors = model, solids, coldest, floors

    def __call__(self, p: Array, z: Array) -> Freezing:
        """Try a fast iteration, test what it gives, and give the rest a full flash at every step."""
        bracket = self._bracket(p, z, rough=True)
        T, fluids = np.full(len(p), np.nan), bracket.fluids
        if len(these := np.flatnonzero(bracket.drive[1] >= 0)):
            T[these], part = self._iterate(p[these], z[:, these], _take(bracket, these))
            fluids.put(these, part)
            T[these[~self._is_stable(T[these], p[these], part)]] = np.nan
        # An answer below its bracket may be where the solid dissolves again, and not where it forms.
        if len(these := np.flatnonzero(bracket.T[1] > T)):
            T[these[~(self._drive(1.0001 * T[these], p[these], z[:, these])[0] < 0)]] = np.nan
        failed = np.isnan(T) & ~(bracket.drive[1] < 0)
        if len(these := np.flatnonzero(failed)):
            T[these], part, failed[these] = self._carefully(p[these], z[:, these])
            fluids.put(these, part)
        self._add_frost(p, z, bracket.dew, T, fluids)
        failed &= np.isnan(T)
        return Freezing(
            T, np.nan_to_num(fluids.plane - solid_planes(self.solids, T, p), nan=-np.inf).argmax(0), fluids, failed
        )

    def _excess(self, plane: Array, T: Array, p: Array) -> Array:
        """Return the largest ln(f/f_solid) of a fluid whose ln(f/p) is `plane`."""
        return (plane - solid_planes(self.solids, T, p)).max(0)

    def _drive(self, T: Array, p: Array, z: Array, rough: bool = False) -> tuple[Array, Split]:
        fluids, solved = flash(Isotherms(self.model, T), p, z, rough=rough)
        # A little above its floor a model may already have no liquid, and then no solid comes out of one.
        unsolved = np.where(1.3 * (self.floors @ z) > T, -np.inf, np.nan)
        return np.where(solved, self._excess(fluids.plane, T, p), unsolved), fluids

    def _bracket(self, p: Array, z: Array, rough: bool) -> _Bracket:
        """Step down coarsely, then finely wherever a solid comes close: one may form, dissolve again and re-form."""
        hottest = np.max([0.99 * solid.ceiling(p) for solid in self.solids if solid is not None], axis=0)
        coldest = np.maximum(self.coldest, self.floors @ z)
        levels = np.geomspace(np.maximum(hottest, coldest), coldest, _LEVELS)
        drive, dry = np.full(levels.shape, -np.inf), np.zeros(levels.shape, bool)
        for block in (slice(0, 5), slice(5, None)):  # Most feeds freeze early, and cold states cost the most.
            if len(members := np.flatnonzero((hottest > coldest) & (drive < 0).all(0))):
                T = levels[block][:, members]
                feeds = np.tile(members, len(T))
                coarse, fluids = self._drive(T.ravel(), p[feeds], z[:, feeds], rough)
                vapor = (fluids.fractions[1] == 0) & (reduced_density(self.model, fluids.rho[0], fluids.x[0]) < 1.0)
                drive[block, members], dry[block, members] = coarse.reshape(T.shape), vapor.reshape(T.shape)
        unfrozen = (drive < 0).cumprod(0) > 0
        feed, level = np.nonzero((unfrozen[:-1] & ~(np.maximum(drive[:-1], drive[1:]) < -_CLOSE)).T)
        condensing = unfrozen[:-1] & dry[:-1] & ~dry[1:]
        dew = np.take_along_axis(levels, condensing.argmax(0) + np.array([[0], [1]]), 0)
        dew[:, ~condensing.any(0)] = np.nan
        result = _Bracket(levels[:2].copy(), np.full((2, len(p)), -np.inf), Split.empty(*z.shape), dew)
        # A rough flash that misses a second liquid can leave a feed supersaturated even at the top.
        result.drive[:, ~(drive[0] < 0)] = np.nan
        if len(feed):
            T, feeds = (
                np.geomspace(levels[level, feed], levels[level + 1, feed], _FINE, axis=1).ravel(),
                feed.repeat(_FINE),
            )
            fine, fluids = self._drive(T, p[feeds], z[:, feeds], rough)
            cold = np.flatnonzero(~(fine < 0))
            cold = cold[np.diff(feeds[cold], prepend=-1) > 0]
            pair = np.array([cold - 1, cold])
            result.T[:, feeds[cold]], result.drive[:, feeds[cold]] = T[pair], fine[pair]
            phases = (fluids.fractions > 0).sum(0)[pair]
            result.fluids.put(feeds[cold], fluids.take(cold - (phases[0] > phases[1])))
        return result

    def _iterate(self, p: Array, z: Array, bracket: _Bracket) -> tuple[Array, Split]:
        """Solve with two fluids where the bracket has them, and with the main one where that gives no answer."""
        (warm, cold), split = 1.0 / bracket.T, bracket.fluids.take(np.arange(len(p)), 2)
        slope = (bracket.drive[1] - np.maximum(bracket.drive[0], -5.0)) / (cold - warm)
        T = 1.0 / (cold - bracket.drive[1] / slope)
        solid = (split.plane - solid_planes(self.solids, T, p)).argmax(0)
        liquid = np.choose(split.fractions.argmax(0), reduced_density(self.model, split.rho, split.x)) > 1.0

        def is_answer() -> Array:
            saturated = np.abs(self._excess(split.plane, T, p)) < 1e-7
            return saturated & (np.abs(1.0 / T - (warm + cold) / 2) < 0.8 * (cold - warm))

        for group in groups(np.where(split.fractions[1] > 0, solid, -1)):
            if split.fractions[1, group[0]] > 0:
                state = T[group], p[group], z[:, group], split.take(group)
                T[group], part = solve_split(self.model, self.solids, solid[group[0]], *state)
                split.put(group, part)
        if len(these := np.flatnonzero(~((split.fractions.min(0) > 0) & is_answer()))):
            T[these], part = self._undivided(p[these], z[:, these], liquid[these], cold[these], slope[these])
            split.fractions[:, these] = 0.0
            split.put(these, part)
        return np.where(is_answer(), T, np.nan), split

    def _add_frost(self, p: Array, z: Array, dew: Array, T: Array, fluids: Split) -> None:
        """Look for a solid that forms in the vapour and dissolves in its first liquid, all between two levels."""
        ideal = np.array([self._excess(np.log(z), level, p) for level in dew])
        if len(these := np.flatnonzero(np.isfinite(dew[0] + ideal.sum(0)) & (ideal[1] > 0))):
            (warm, cold), ideal = 1.0 / dew[:, these], ideal[:, these]
            slope = (ideal[1] - ideal[0]) / (cold - warm)
            frost, part = self._undivided(
                p[these], z[:, these], np.zeros(len(these), bool), cold - ideal[1] / slope, slope
            )
            saturated = np.abs(self._excess(part.plane, frost, p[these])) < 1e-7
            frost[~saturated | (frost < T[these] + 1e-6)] = np.nan
            first = np.flatnonzero(self._is_stable(frost, p[these], part))
            T[these[first]], fluids.fractions[:, these[first]] = frost[first], 0.0
            fluids.put(these[first], part.take(first))

    def _undivided(self, p: Array, z: Array, liquid: Array, inverse: Array, slope: Array) -> tuple[Array, Split]:
        """Apply the secant method in 1/T to the feed as one phase."""
        last = None
        for _ in range(12):
            rho, ln_phi = on_branch(Isotherms(self.model, 1.0 / inverse), p, z, liquid)
            drive = self._excess(np.log(z) + ln_phi, 1.0 / inverse, p)
            if not (np.abs(drive) > 1e-10).any():
                break
            if last is not None:
                slope = np.where(np.abs(drive - last[1]) > 1e-11, (drive - last[1]) / (inverse - last[0]), slope)
            last, inverse = (inverse, drive), inverse - np.clip(drive / slope, -0.05 * inverse, 0.05 * inverse)
        return 1.0 / inverse, Split(np.ones((1, len(p))), z[None], rho[None], 0.0 * z, np.log(z) + ln_phi)

    def _is_stable(self, T: Array, p: Array, fluids: Split) -> Array:
        stable = np.zeros(len(T), bool)
        if len(these := np.flatnonzero(np.isfinite(T))):
            part = fluids.take(these)
            main = part.fractions.argmax(0)
            slots = [np.where(fractions > 0, k, main) for k, fractions in enumerate(part.fractions)]
            known = [Phase(np.choose(slot, part.x), np.choose(slot, part.rho)) for slot in slots]
            rival = find_rival(Isotherms(self.model, T[these]), p[these], part.plane, known)
            stable[these] = rival.distance > -10 * TOLERANCE
        return stable

    def _carefully(self, p: Array, z: Array) -> tuple[Array, Split, Array]:
        bracket, T = self._bracket(p, z, rough=False), np.full(len(p), np.nan)
        these = np.flatnonzero((bracket.drive[0] < 0) & (bracket.drive[1] >= 0))

        def drive(inverse: Array, members: Array) -> Array:
            return self._drive(1.0 / inverse, p[these[members]], z[:, these[members]])[0]

        ends, drives = 1.0 / bracket.T[:, these], bracket.drive[:, these]
        T[these] = 1.0 / find_roots(drive, ends[0], ends[1], drives[0], drives[1], 1e-10 / self.coldest)
        if len(these := np.flatnonzero(np.isfinite(T))):
            residual, fluids = self._drive(T[these], p[these], z[:, these])
            bracket.fluids.put(these, fluids)
            T[these[~(np.abs(residual) < 1e-6)]] = np.nan
        return T, bracket.fluids, np.isnan(T) & ~(bracket.drive[1] < 0)


def _take(bracket: _Bracket, members: Array) -> _Bracket:
    return _Bracket(
        bracket.T[:, members], bracket.drive[:, members], bracket.fluids.take(members), bracket.dew[:, members]
    )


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
