"""Two temperatures between which a solid first appears, found by cooling each feed in steps."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from phasecalc.equilibrium.density import reduced_density
from phasecalc.equilibrium.flash.isothermal import flash
from phasecalc.equilibrium.flash.phase_split import Split
from phasecalc.equilibrium.isotherms import Isotherms
from phasecalc.equilibrium.outcome import Outcome
from phasecalc.equilibrium.solids import solid_distances
from phasecalc.equilibrium.system import System
from phasecalc.taylor import Array

_COARSE, _WARM = 10, 5
"""The number of levels over the whole range, and of those that are tried first."""
_FINE, _FINEST = 4, 16
"""The parts into which an interval is cut if a solid comes close in it, and again beside a near miss."""
_NEAR_MISS = 0.1
"""A peak of the supersaturation that comes this close to zero is looked at more finely."""
_CLOSE, _CLOSE_IF_BOILING, _CLOSE_IF_CONDENSING = 0.3, 1.0, 6.0
"""A solid counts as close to forming if its supersaturation is above minus this. A vapour that condenses dilutes the
liquid, most of all as the last of it goes, so that the supersaturation can peak far above that of both levels."""
_NEAR_FLOOR = 1.3
"""Within this factor of its floor a model may already have no liquid, and then no solid comes out of one."""


class Bracket(NamedTuple):
    """Two neighbouring levels, the warm one first, between which the supersaturation turns positive."""

    T: Array
    supersaturation: Array
    """Minus infinity for a feed that stays fluid down to the last level."""
    fluids: Split
    """At the level with more phases."""
    T_of_fluids: Array
    dew: Array
    """Two coarse levels, above the bracket or in it, between which a vapour starts to condense; else NaN."""

    def take(self, members: Array) -> Bracket:
        T, excess, dew = (own[:, members] for own in (self.T, self.supersaturation, self.dew))
        return Bracket(T, excess, self.fluids.take(members), self.T_of_fluids[members], dew)

    @property
    def stays_fluid(self) -> Array:
        return self.supersaturation[1] < 0


def supersaturation(system: System, plane: Array, T: Array, p: Array) -> Array:
    """Return how far the lowest solid lies below the tangent plane."""
    return -solid_distances(system.solids, plane, T, p).min(0)


def has_vapor(system: System, fluids: Split) -> Array:
    is_vapor = (fluids.fractions > 0) & (reduced_density(system.model, fluids.rho, fluids.x) < 1.0)
    return np.asarray(is_vapor.any(0))


def cooled(system: System, T: Array, p: Array, z: Array, rough: bool = False) -> tuple[Array, Split]:
    """Return the supersaturation of feeds that are kept from freezing, and their fluids."""
    fluids, outcome = flash(Isotherms(system.model, T), p, z, rough=rough)
    unsolved = np.where(_NEAR_FLOOR * (system.floors @ z) > T, -np.inf, np.nan)
    return np.where(outcome == Outcome.SOLVED, supersaturation(system, fluids.plane, T, p), unsolved), fluids


def coldest_level(system: System, z: Array) -> Array:
    return np.maximum(system.coldest_freezing, system.floors @ z)


def hottest_level(system: System, p: Array) -> Array:
    return np.max([0.99 * one.crystal.ceiling(p) for one in system.solids], axis=0)


class _Levels(NamedTuple):
    """The states that have been flashed: feed by feed, and from warm to cold."""

    feed: Array
    T: Array
    excess: Array
    fluids: Split

    def joined(self, other: _Levels) -> _Levels:
        feed, T, excess, *fluids = (
            np.concatenate(both, -1) for both in zip((*self[:3], *self.fluids), (*other[:3], *other.fluids))
        )
        order = np.lexsort((-T, feed))
        return _Levels(feed[order], T[order], excess[order], Split(*fluids).take(order))

    def unfrozen_intervals(self) -> Array:
        """Return the levels that have a colder one, and no solid at or above them."""
        frozen = np.cumsum(~(self.excess < 0))
        earlier = np.append(0, frozen)[np.searchsorted(self.feed, self.feed)]
        return np.flatnonzero((frozen == earlier)[:-1] & (self.feed[1:] == self.feed[:-1]))


def find_bracket(system: System, p: Array, z: Array) -> Bracket:
    """Step down coarsely, then finely wherever a solid comes close: one may form, dissolve again and re-form."""

    def flashed(feeds: Array, T: Array, rough: bool = True) -> _Levels:
        feeds = feeds.repeat(T.shape[1])
        return _Levels(feeds, T.ravel(), *cooled(system, T.ravel(), p[feeds], z[:, feeds], rough))

    hottest, coldest = hottest_level(system, p), coldest_level(system, z)
    T, feeds = np.geomspace(np.maximum(hottest, coldest), coldest, _COARSE, axis=1), np.flatnonzero(hottest > coldest)
    bracket = Bracket(
        T.T[:2].copy(), np.full((2, len(p)), -np.inf), Split.empty(*z.shape), 0.0 * p, np.full((2, len(p)), np.nan)
    )
    if not len(feeds):
        return bracket
    # Most feeds freeze early, and cold states cost the most.
    levels = flashed(feeds, T[feeds, :_WARM])
    if len(feeds := feeds[(levels.excess < 0).reshape(-1, _WARM).all(1)]):
        levels = levels.joined(flashed(feeds, T[feeds, _WARM:]))
    _keep_first_dew(bracket, system, levels)
    for choose, parts in ((_close_to_freezing, _FINE), (_beside_near_misses, _FINEST)):
        if len(k := choose(levels, has_vapor(system, levels.fluids))):
            between = np.geomspace(levels.T[k], levels.T[k + 1], parts + 1, axis=1)[:, 1:-1]
            levels = levels.joined(flashed(levels.feed[k], between, rough=parts == _FINE))
    _keep_first_crossing(bracket, levels)
    return bracket


def _close_to_freezing(levels: _Levels, boils: Array) -> Array:
    k = levels.unfrozen_intervals()
    close = np.select([~boils[k], boils[k + 1]], [_CLOSE, _CLOSE_IF_BOILING], _CLOSE_IF_CONDENSING)
    return k[~(np.maximum(levels.excess[k], levels.excess[k + 1]) < -close)]


def _beside_near_misses(levels: _Levels, boils: Array) -> Array:
    k, excess = levels.unfrozen_intervals(), levels.excess
    peak = k[1:][np.diff(k) == 1]
    near = np.where(boils[peak - 1], _CLOSE_IF_BOILING, _NEAR_MISS)
    peak = peak[excess[peak] > np.maximum(np.maximum(excess[peak - 1], excess[peak + 1]), -near)]
    return np.append(peak - 1, peak)


def _first_of_each(feed: Array, k: Array) -> Array:
    return k[np.diff(feed[k], prepend=-1) > 0]


def _keep_first_dew(bracket: Bracket, system: System, levels: _Levels) -> None:
    fluids, k = levels.fluids, levels.unfrozen_intervals()
    is_vapor = (fluids.fractions[1] == 0) & (reduced_density(system.model, fluids.rho[0], fluids.x[0]) < 1.0)
    k = _first_of_each(levels.feed, k[is_vapor[k] & ~is_vapor[k + 1]])
    bracket.dew[:, levels.feed[k]] = levels.T[k], levels.T[k + 1]


def _keep_first_crossing(bracket: Bracket, levels: _Levels) -> None:
    feed, T, excess, fluids = levels
    # A rough flash that misses a second liquid can leave a feed supersaturated even at the top.
    top = _first_of_each(feed, np.arange(len(feed)))
    bracket.supersaturation[:, feed[top[~(excess[top] < 0)]]] = np.nan
    warm = levels.unfrozen_intervals()
    warm = warm[~(excess[warm + 1] < 0)]
    pair = np.array([warm, warm + 1])
    bracket.T[:, feed[warm]], bracket.supersaturation[:, feed[warm]] = T[pair], excess[pair]
    warm_phases, cold_phases = (fluids.fractions > 0).sum(0)[pair]
    level = warm + (warm_phases <= cold_phases)
    bracket.fluids.put(feed[warm], fluids.take(level))
    bracket.T_of_fluids[feed[warm]] = T[level]
