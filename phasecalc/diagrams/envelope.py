"""The bubble and dew curves of one composition, traced through its critical points."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from phasecalc.diagrams.continuation import Curve, trace
from phasecalc.diagrams.window import Window
from phasecalc.equilibrium.coexistence import LN_P, LN_T, Coexistence, fixed_feed, unpack
from phasecalc.equilibrium.critical import critical_state
from phasecalc.equilibrium.incipient import find_incipient
from phasecalc.equilibrium.newton import correct
from phasecalc.equilibrium.outcome import Stability
from phasecalc.equilibrium.stability import judge
from phasecalc.models.base import Model
from phasecalc.numerics import TINY
from phasecalc.taylor import Array

_ON_EDGE, _SAME_START = 1e-6, 1e-6
_NODE_TOLERANCE, _TURN_TOLERANCE = 1e-4, 1e-5
_CLEAR_OF_CRITICAL, _NEAR_ESTIMATE, _SAME_SPOT = 0.02, 0.3, 0.005


class Arc(NamedTuple):
    """A bubble or dew curve between critical points and the edges of the window. The feed is the first phase."""

    bubble: bool
    curve: Curve
    turns: Array
    """The places at which T or p passes through an extreme."""
    turn_states: Array


class Envelope:
    def __init__(self, model: Model, z: Array, window: Window) -> None:
        self.model, self.z, self.window = model, z, window
        self.problem = Coexistence(model, 2, fixed_feed(model.size))
        self.arcs: list[Arc] = []
        self.critical: list[Array] = []
        self.complete = True
        self._traced: list[Curve] = []
        self._stalled: list[Array] = []
        self._start_at_low_pressure()
        if not any(arc.bubble and self._ends_low(arc) for arc in self.arcs):
            self._start_on_isotherms()
        self.complete &= bool(self.arcs) and self._stalled_ends_meet()

    def extremes(self) -> list[tuple[str, Array]]:
        """Return the cricondenbar and the cricondentherm, unless the envelope is still rising at the window's edge."""
        if not self.arcs:
            return []
        states = np.vstack([part for arc in self.arcs for part in (arc.curve.nodes, arc.turn_states)])
        states = states[np.isfinite(states[:, 0])]
        peaks = [
            ("cricondenbar", states[states[:, LN_P].argmax()]),
            ("cricondentherm", states[states[:, LN_T].argmax()]),
        ]
        ends = [curve.nodes[end] for curve in self._traced for end in (0, -1)]
        return [(kind, u) for kind, u in peaks if not any((u == end).all() for end in ends)]

    @property
    def is_cut(self) -> bool:
        """Whether a curve ends at the highest pressure."""
        return any(arc.curve.nodes[:, LN_P].max() > np.log(self.window.highest_p) - _ON_EDGE for arc in self.arcs)

    def _ends_low(self, arc: Arc) -> bool:
        end = arc.curve.nodes[-1:]
        return bool(self.window.outside(end)[0] > -_ON_EDGE and end[0, LN_P] < np.log(self.window.highest_p) - _ON_EDGE)

    def _ends_unstable(self, curve: Curve) -> bool:
        """Tell whether a curve ends where another fluid is more stable, so that losing it loses no real state."""
        # At a critical point itself the curvature is zero, whichever side the curve came from.
        T, p, phases = unpack(curve.nodes[self.problem.width(curve.nodes) > _CLEAR_OF_CRITICAL][-1:], self.model.size)
        return len(T) > 0 and judge(self.problem.fluid(T), p, phases)[0] in (Stability.METASTABLE, Stability.UNSTABLE)

    def _stalled_ends_meet(self) -> bool:
        """At a cusp, tracing stalls just short of the same spot along both arms, and then nothing is lost."""
        if not self._stalled:
            return True
        ends = np.array(self._stalled)
        return bool((np.abs(ends[:, None] - ends).max(2) + np.eye(len(ends))).min(1).max() < _SAME_SPOT)

    def _start_at_low_pressure(self) -> None:
        """Start from each liquid that can condense: the usual one, and those rich in one component."""
        n = self.model.size
        trials = np.hstack([np.full((n, 1), np.nan), np.eye(n) + TINY])
        feed, p = np.tile(self.z[:, None], n + 1), np.full(n + 1, self.window.lowest_p)
        starts = find_incipient(self.model, feed, np.zeros(n + 1, bool), LN_P, p, trials)
        starts = starts[np.argsort(-starts[:, LN_T])]
        for start in starts[np.diff(starts[:, LN_T], prepend=np.inf) < -_SAME_START]:
            self._follow(start, False, LN_P, (1.0,))

    def _start_on_isotherms(self) -> None:
        """Find bubble curves that no dew curve leads to."""
        Tc = self.model.scales.temperature
        T = np.append(np.array([0.85, 0.7, 0.55]) * (Tc @ self.z), [0.85 * Tc.min(), 1.05 * self.window.lowest_T])
        for start in find_incipient(self.model, np.tile(self.z[:, None], len(T)), np.ones(len(T), bool), LN_T, T):
            if self.window.outside(start[None])[0] < 0:
                self._follow(start, True, LN_T, (-1.0, 1.0))

    def _stop(self, before: Array, after: Array) -> Array:
        return self.window.has_lost(after) | ~self.problem.mechanically_stable(after)

    def _follow(self, start: Array, bubble: bool, axis: int, directions: tuple[float, ...]) -> None:
        if any(curve.passes(start) for curve in self._traced):
            return
        (start,), (tangent,) = correct(self.problem, start[None], self.problem.axes[axis])
        legs = [
            self.window.trim(trace(self.problem, start, sign * tangent, self._stop, _NODE_TOLERANCE))
            for sign in directions
        ]
        self._stalled += [leg.nodes[-1] for leg in legs if not leg.complete and not self._ends_unstable(leg)]
        curve = legs[0] if len(legs) == 1 else legs[0].reversed().joined(legs[1])
        if len(curve.nodes) < 2:
            return
        self._traced.append(curve)
        crossings = np.flatnonzero(self.problem.crossed_critical(curve.nodes[:-1], curve.nodes[1:]))
        if len(legs) == 2:
            bubble ^= bool((crossings < legs[0].end).sum() % 2)
        for number, piece in enumerate(self._divide(curve, crossings)):
            self.arcs.append(Arc(bubble ^ bool(number % 2), piece, *_turning_points(piece)))

    def _divide(self, curve: Curve, crossings: Array) -> list[Curve]:
        """Split a curve at its critical points, each solved from its own conditions."""
        nodes, tangents, cuts = curve.nodes, curve.tangents, [0]
        for added, segment in enumerate(crossings):
            before, after = self.problem.width(curve.nodes[segment : segment + 2])
            u, direction = curve.interpolate(np.array([segment + before / (before + after)]))
            T, _, phases = unpack(u, self.model.size)
            critical = critical_state(self.model, self.z, T, np.sqrt(phases[0].rho * phases[1].rho))
            if np.abs(critical - u[0]).max() < _NEAR_ESTIMATE:
                self.critical.append(critical)
            else:
                critical, self.complete = u[0], False
            cuts.append(segment + added + 1)
            nodes, tangents = np.insert(nodes, cuts[-1], critical, 0), np.insert(tangents, cuts[-1], direction, 0)
        ends = [*cuts[1:], len(nodes) - 1]
        return [Curve(self.problem, nodes[a : b + 1], tangents[a : b + 1]) for a, b in zip(cuts, ends)]


def _turning_points(curve: Curve) -> tuple[Array, Array]:
    slopes = curve.tangents[:, :2]
    segment, axis = np.nonzero(slopes[:-1] * slopes[1:] < 0)

    def slope(_: Array, tangents: Array, members: Array) -> Array:
        return tangents[np.arange(len(members)), axis[members]]

    places = curve.locate(
        slope, segment * 1.0, segment + 1.0, slopes[segment, axis], slopes[segment + 1, axis], _TURN_TOLERANCE
    )
    # A turn that is not solved keeps its estimate. If that is printed, the test of equal fugacities marks it failed.
    places = np.where(np.isnan(places), segment + 0.5, places)
    states = curve.solve(places)[0]
    return places, np.where(np.isnan(states), curve.interpolate(places)[0], states)


def crossings(arc: Arc, axis: int, values: Array) -> tuple[Array, Array]:
    """Return every state of an arc at the given temperatures or pressures, and the index of the value for each."""
    curve, targets = arc.curve, np.log(values)
    places = np.append(np.arange(len(curve.nodes)), arc.turns)
    levels = np.append(curve.nodes[:, axis], arc.turn_states[:, axis])
    order = np.argsort(places)
    places, levels = places[order], levels[order]
    above = levels > targets[:, None]
    which, segment = np.nonzero(above[:, :-1] != above[:, 1:])
    bracket = (
        places[segment],
        places[segment + 1],
        levels[segment] - targets[which],
        levels[segment + 1] - targets[which],
    )
    return curve.at_levels(axis, targets[which], *bracket)[0], which
