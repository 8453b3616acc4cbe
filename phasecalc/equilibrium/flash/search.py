"""The search along an isobar, an isotherm or an isochore for the equilibrium at which a total has a given value.

Each round finds the true phases at one level, which narrows a bracket, and then applies Newton's method with those
phases. Its answer counts only if it is stable. Where a total jumps, as at an azeotrope or a triple point, the phases
of both ends of the bracket are taken together.
"""

from __future__ import annotations

from collections.abc import Callable, Mapping
from typing import NamedTuple

import numpy as np

from phasecalc.equilibrium.assembly import Assembly, converged, is_stable, united
from phasecalc.equilibrium.coexistence import LN_P, LN_T
from phasecalc.equilibrium.outcome import Outcome
from phasecalc.equilibrium.system import System
from phasecalc.taylor import Array

_MOST_ROUNDS = 70
_EXACT, _CLOSE = 1e-13, 1e-8
"""On the scaled total: to end the search, and to accept an end of a bracket that can shrink no further."""
_CLOSED, _AT_EDGE, _SLACK = 1e-13, 2e-3, 1e-9
"""Widths of a bracket, in ln T or ln p: the least, and the least against a level at which the model has no state."""
_LONGEST_STRIDE, _UNITED_WITHIN = {LN_T: 0.3, LN_P: 4.0}, 0.05
PER_LN_T = {LN_T: 1.0, LN_P: 10.0}
"""A step in each variable that changes a state about as much as one in ln T."""


class Goal(NamedTuple):
    z: Array
    given: Mapping[str, Array]
    quantity: str
    """The one of the given quantities that is searched for."""
    axis: int
    """Whether ln T or ln p is varied."""
    probe: Callable[[Array, Array], Assembly]
    """Gives the equilibrium at these levels of that axis, for the states with these numbers."""


class Found(NamedTuple):
    states: Assembly
    outcome: Array
    edge: Array
    """The T or p at which a search that is out of range ended."""


def shortfall(system: System, states: Assembly, quantity: str, wanted: Array) -> Array:
    """Return the total less the wanted one, on a scale of about 1."""
    if quantity == "q":
        return np.where(states.is_solved, np.nan_to_num(states.vapor_fraction(system), nan=1.0) - wanted, np.nan)
    total, R = states.total(system, quantity), system.model.gas_constant
    return np.log(total / wanted) if quantity == "v" else (total - wanted) / (R * states.T ** (quantity != "s"))


def attempt(system: System, z: Array, start: Assembly, given: Mapping[str, Array]) -> tuple[Assembly, Array]:
    """Apply Newton's method, for which the vapour fraction is the amount of one phase."""
    if "q" not in given:
        return converged(system, z, start, given)
    vapor = start.names(system) == "vapor"
    start = start._replace(present=start.present & vapor.any(0) & (start.present.sum(0) > 1))
    renamed = {"amount" if name == "q" else name: values for name, values in given.items()}
    states, solved = converged(system, z, start, renamed, vapor.argmax(0))
    return states, solved & ((states.names(system) == "vapor") == vapor).all(0)


class Search:
    """`limits` holds the levels at which the total is expected to be too low, and too high."""

    def __init__(self, system: System, goal: Goal, limits: Array) -> None:
        count = limits.shape[1]
        self.system, self.goal, self.levels = system, goal, limits + 0.0
        self.ends = [Assembly.blank(len(system), count) for _ in range(2)]
        self.misses, self.breaks = np.full((2, count), np.nan), np.zeros((2, count), bool)
        """At each end: the shortfall if it is known, and whether the model gave no state there."""
        self.found = Found(Assembly.blank(len(system), count), np.full(count, Outcome.FAILED), np.full(count, np.nan))

    def note(self, members: Array, states: Assembly, level: Array) -> Array:
        """Narrow the brackets with what was found at a level, and return the shortfall."""
        miss = shortfall(self.system, states, self.goal.quantity, self.goal.given[self.goal.quantity][members])
        is_open, usual = np.isnan(self.misses[:, members]), int(self.goal.quantity == "u")
        for side, here in enumerate((miss <= 0, miss > 0)):
            # A model that has no state is taken to be too cold, or too compressed, unless that side is known.
            # Along an isochore it is the hot side that is compressed.
            lost = np.isnan(miss) & is_open[side] & ((side == usual) | ~is_open[usual])
            self.levels[side, members[here | lost]] = level[here | lost]
            self.misses[side, members[here]], self.breaks[side, members[lost]] = miss[here], True
            self.ends[side].put(members[here], states.take(here))
        return miss

    def run(self, level: Array) -> Found:
        going = np.arange(len(level))
        for number in range(_MOST_ROUNDS):
            if not len(going):
                break
            here = self.goal.probe(level, going)
            miss = self.note(going, here, level)
            self._accept(going, here, np.abs(miss) < _EXACT)
            proposal = self._try(going, here)
            self._try_both_ends(going)
            self._close(going)
            level = self._next_level(going, level, proposal, number)
            is_open = (self.found.outcome[going] == Outcome.FAILED) & np.isfinite(level)
            going, level = going[is_open], level[is_open]
        return self.found

    def _accept(self, members: Array, states: Assembly, good: Array) -> None:
        good = good & (self.found.outcome[members] != Outcome.SOLVED)
        self.found.states.put(members[good], states.take(good))
        self.found.outcome[members[good]] = Outcome.SOLVED

    def _is_inside(self, members: Array, level: Array, slack: float = 0.0) -> Array:
        return (self.levels[:, members].min(0) - slack < level) & (level < self.levels[:, members].max(0) + slack)

    def _try(self, members: Array, start: Assembly) -> Array:
        """Return the level to which Newton's method leads."""
        given = {name: values[members] for name, values in self.goal.given.items()}
        start = start._replace(present=start.present & (self.found.outcome[members] != Outcome.SOLVED))
        states, solved = attempt(self.system, self.goal.z[:, members], start, given)
        level = states.level(self.goal.axis)
        self._accept(members, states, is_stable(self.system, states, solved & self._is_inside(members, level, _SLACK)))
        return level

    def _width(self, members: Array) -> Array:
        return np.abs(self.levels[1, members] - self.levels[0, members])

    def _try_both_ends(self, members: Array) -> None:
        distance = self._width(members) / PER_LN_T[self.goal.axis]
        unsolved = self.found.outcome[members] != Outcome.SOLVED
        near = unsolved & np.isfinite(self.misses[:, members].sum(0)) & (distance < _UNITED_WITHIN)
        if near.any():
            low, high = (end.take(members[near]) for end in self.ends)
            union, *own = united(self.system, low, high, distance[near])
            if (differ := (own[0] | own[1]).any(0)).any():
                self._try(members[near][differ], union.take(differ))

    def _close(self, members: Array) -> None:
        """End the searches that have nowhere left to go."""
        width, is_open = self._width(members), np.isnan(self.misses[:, members])
        for end, miss in zip(self.ends, self.misses):
            self._accept(members, end.take(members), (width < _CLOSED) & (np.abs(miss[members]) < _CLOSE))
        at_edge = (is_open[0] != is_open[1]) & (width < np.where(self.breaks[:, members].any(0), _AT_EDGE, _CLOSED))
        cut = members[at_edge & (self.found.outcome[members] != Outcome.SOLVED)]
        self.found.outcome[cut], self.found.edge[cut] = Outcome.OUT_OF_RANGE, np.exp(self.levels[0, cut])

    def _next_level(self, members: Array, level: Array, proposal: Array, number: int) -> Array:
        (low, high), (below, above) = self.levels[:, members], self.misses[:, members]
        is_closed, stride = np.isfinite(below + above), _LONGEST_STRIDE[self.goal.axis]
        secant = low - below * (high - low) / (above - below)
        useful = self._is_inside(members, proposal, -_CLOSED) & (number % 3 < 2)
        # A level that gave no state is not tried twice, so the middle wanders a little.
        middle = low + (high - low) * (0.5 + 0.1 * np.sin(number))
        inner = np.where(useful, proposal, np.where(is_closed & (number % 3 == 0), secant, middle))
        limit = np.where(np.isnan(above), high, low)
        ahead = np.where(useful | is_closed | self.breaks[:, members].any(0), inner, limit)
        ahead = np.where(is_closed, ahead, np.clip(ahead, level - stride, level + stride))
        return np.where(np.abs(high - low) < _CLOSED, np.nan, ahead)
