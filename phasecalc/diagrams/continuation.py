"""Following a curve that is defined by m equations in m + 1 unknowns.

States are rows here: u has shape (batch, unknowns). A few coarse steps find the course of the curve, and any number
of points on it are then solved in one batch.
"""

from __future__ import annotations

from collections.abc import Callable
from typing import TypeAlias

import numpy as np

from phasecalc.equilibrium.newton import Problem, correct, settle
from phasecalc.numerics import TINY, find_roots
from phasecalc.taylor import Array, Value

Measure: TypeAlias = Callable[[Array, Array, Array], Array]
_LOOK_AHEAD = np.arange(1.0, 11.0)
"""Each step tries several points at once, for about the price of one."""
_CLEARANCE = (1e-3, 0.02)
"""How far nodes keep from a critical point, where the trivial solution crosses: the less, the shorter the steps."""
_SHORTEST_LEAP, _LONGEST_LEAP, _MOST_LEAPS = 0.008, 0.15, 4
"""The distances between two phases from which a critical point is leapt over, and how often that is done."""
_LANDINGS = (2.0, 2.5, 1.6)
"""Where a leap ends, over the distance to the critical point, in the order of preference."""
_NODE_TOLERANCE, _PLACE_TOLERANCE, _ROUGH_PLACE = 1e-6, 1e-9, 1e-4
_SINGULAR_TANGENT, _SINGULAR_STATE = 0.01, 3e-3
"""Distances between two phases below which the Jacobian is singular to working precision, and the spline is better."""
_NOISY_STATE = 0.05
"""Up to this distance rounding may keep Newton's method from converging, as it does for two cold, dense liquids."""
_ENTRIES_AT_ONCE = 200_000
"""Of the Jacobians that are in memory together."""
_STRAYED = 0.5
"""A solution this far from its guess lies on another curve."""
_SHORTEST_STEP, _SHORTEST_CHORD, _PROBE, _MOST_STEPS = 1e-7, 1e-3, 1e-4, 600
_PATIENCE, _LEAST_WIDTH_PER_CHORD = 6, 0.15
_GROWTH = (0.25, 0.4, 0.55, 0.7, 0.85, 1.0, 1.1, 1.2, 1.4, 1.6, 2.2)
"""The factor on the step, by the number of points ahead that were accepted."""
_LARGEST_DEFECT, _RELATIVE_DEFECT, _LEAST_ALIGNMENT = 0.04, 0.02, 0.9
"""How far a chord may depart from the mean of its tangents, and the least cosine between those."""
SHORTEST_PART = 1e-5
"""In places along a curve."""


def _least_speed(width: Value) -> Value:
    """Return how fast the distance between two phases must change along a curve to serve as its parameter."""
    return np.where(width < 1.0, np.minimum(0.3, 0.7 * width), np.inf)


def _normal(problem: Problem, u: Array, direction: Array) -> Array:
    """Near a critical point, fix the difference between the phases, which excludes the trivial solution."""
    gap = problem.gap(u)
    if gap is not None and np.linalg.norm(gap @ direction) > _least_speed(np.linalg.norm(gap @ u)):
        return gap.T @ (gap @ direction)
    return direction


class Curve:
    """Solved nodes with their unit tangents. A place on the curve is a node number with a fraction."""

    def __init__(self, problem: Problem, nodes: Array, tangents: Array, complete: bool = True) -> None:
        self.problem, self.nodes, self.tangents = problem, nodes, tangents
        self.complete = complete
        """False if tracing gave up before the curve's end."""
        self.end = len(nodes) - 1.0

    def interpolate(self, places: Array) -> tuple[Array, Array]:
        """Return states and directions on the cubic Hermite spline through the nodes."""
        segment = np.clip(np.nan_to_num(places).astype(int), 0, len(self.nodes) - 2)
        t, start = (places - segment)[:, None], self.nodes[segment]
        chord = self.nodes[segment + 1] - start
        length = np.linalg.norm(chord, axis=1, keepdims=True)
        first, last = self.tangents[segment] * length, self.tangents[segment + 1] * length
        square, cube = 3 * chord - 2 * first - last, first + last - 2 * chord
        direction = first + t * (2 * square + 3 * t * cube)
        return start + t * (first + t * (square + t * cube)), direction / np.linalg.norm(direction, axis=1)[:, None]

    def solve(self, places: Array) -> tuple[Array, Array]:
        """Return converged states and tangents."""
        if (blocks := min(len(places), len(places) * self.nodes.shape[1] ** 2 // _ENTRIES_AT_ONCE)) > 1:
            states, tangents = zip(*map(self.solve, np.array_split(places, blocks)))
            return np.vstack(states), np.vstack(tangents)
        guess, direction = self.interpolate(places)
        normal, width = direction.copy(), np.full(len(places), np.inf)
        for gap, members in self._near_critical(places):
            across = direction[members] @ gap.T
            width[members] = np.linalg.norm(guess[members] @ gap.T, axis=1)
            steep = np.linalg.norm(across, axis=1) > _least_speed(width[members])
            normal[members[steep]] = across[steep] @ gap
        start = np.where(width[:, None] < TINY, np.nan, guess)  # One singular matrix would slow the whole batch.
        u, tangents = correct(self.problem, start, normal, 14, _NODE_TOLERANCE)
        if len(noisy := np.flatnonzero((width < _NOISY_STATE) & np.isnan(u[:, 0]) & np.isfinite(start).all(1))):
            settled = settle(self.problem, guess[noisy], normal[noisy])
            is_near = np.abs(settled - guess[noisy]).max(1) < _SINGULAR_STATE
            u[noisy[is_near]], tangents[noisy[is_near]] = settled[is_near], direction[noisy[is_near]]
        tangents[width < _SINGULAR_TANGENT] = direction[width < _SINGULAR_TANGENT]
        critical = np.flatnonzero((width < _SINGULAR_STATE) & ~(np.abs(u - guess).max(1) < _SINGULAR_STATE))
        u[critical] = guess[critical]
        u[np.linalg.norm(u - guess, axis=1) > _STRAYED] = np.nan
        return u, tangents

    def _near_critical(self, places: Array) -> list[tuple[Array, Array]]:
        nearest, close = np.rint(places), np.flatnonzero(self.problem.width(self.nodes) < 1.0)
        gaps = [(number, self.problem.gap(self.nodes[number])) for number in close]
        return [(gap, np.flatnonzero(nearest == number)) for number, gap in gaps if gap is not None]

    def locate(
        self, measure: Measure, a: Array, b: Array, fa: Array, fb: Array, tolerance: float = _PLACE_TOLERANCE
    ) -> Array:
        """Return the places between a and b where `measure(states, tangents, members)` is zero."""
        return find_roots(lambda places, members: measure(*self.solve(places), members), a, b, fa, fb, tolerance)

    def at_levels(self, axis: int, levels: Array, a: Array, b: Array, fa: Array, fb: Array) -> tuple[Array, Array]:
        """Return the states and tangents between a and b where one unknown takes these values, from which it differs
        by fa and fb. Holding that unknown is quick, but unsafe near its extremes and near a critical point.
        """
        places = find_roots(
            lambda at, members: self.interpolate(at)[0][:, axis] - levels[members], a, b, fa, fb, _ROUGH_PLACE
        )
        guess, direction = self.interpolate(places)
        guess[:, axis] = levels
        u, tangents = correct(self.problem, guess, np.eye(guess.shape[1])[axis] * np.sign(direction[:, [axis]]), 5)
        safe = (
            (np.abs(u - guess).max(1) < 0.05) & ((tangents * direction).sum(1) > 0.99) & (self.problem.width(u) > 0.2)
        )
        if len(rest := np.flatnonzero(~(safe & (np.abs(tangents[:, axis] / direction[:, axis] - 1.0) < 0.2)))):
            bracket = a[rest], b[rest], fa[rest], fb[rest]
            u[rest], tangents[rest] = self.solve(self.locate(lambda v, _, k: v[:, axis] - levels[rest[k]], *bracket))
        return u, tangents

    def zeros(self, measure: Callable[[Array], Array]) -> Array:
        """Return the places where a function of the state changes sign from one node to the next."""
        values = measure(self.nodes)
        a = np.flatnonzero(values[:-1] * values[1:] < 0)
        return self.locate(lambda u, _, __: measure(u), a * 1.0, a + 1.0, values[a], values[a + 1])

    def cut(self, start: float, end: float) -> Curve:
        """Return the part between two places."""
        inner = np.arange(np.floor(start + SHORTEST_PART / 10) + 1, np.ceil(end - SHORTEST_PART / 10)).astype(int)
        ends, directions = self.solve(np.array([start, end]))
        rough = self.interpolate(np.array([start, end]))
        failed = np.isnan(ends + directions).any(1)
        ends[failed], directions[failed] = rough[0][failed], rough[1][failed]
        nodes = np.vstack([ends[:1], self.nodes[inner], ends[1:]])
        return Curve(self.problem, nodes, np.vstack([directions[:1], self.tangents[inner], directions[1:]]))

    def reversed(self) -> Curve:
        return Curve(self.problem, self.nodes[::-1], -self.tangents[::-1], self.complete)

    def joined(self, other: Curve) -> Curve:
        """Append a curve that starts at this one's last node."""
        nodes, tangents = np.vstack([self.nodes, other.nodes[1:]]), np.vstack([self.tangents, other.tangents[1:]])
        return Curve(self.problem, nodes, tangents, self.complete and other.complete)

    def spliced(self, kept: int, other: Curve) -> Curve:
        """Keep so many nodes, go from the last of them to the start of another curve, and on along that."""
        nodes, tangents = np.vstack([self.nodes[:kept], other.nodes]), np.vstack([self.tangents[:kept], other.tangents])
        return Curve(self.problem, nodes, tangents, other.complete)

    def spread(
        self, count: int, chart: Callable[[Array], Array], start: float = 0.0, end: float | None = None
    ) -> Array:
        """Return places that are evenly spaced on a chart, whose coordinates are the columns of `chart(states)`."""
        places = np.linspace(start, self.end if end is None else end, 12 * len(self.nodes))
        steps = np.linalg.norm(np.diff(chart(self.interpolate(places)[0]), axis=0), axis=1)
        length = np.append(0.0, np.cumsum(steps + TINY))
        return np.interp(np.linspace(0.0, length[-1], count), length, places)

    def nearest(self, u: Array) -> tuple[float, float]:
        """Return the place that is nearest to a state, and their largest difference in any unknown."""
        places, step = np.linspace(0.0, self.end, 8 * len(self.nodes), retstep=True)
        line = self.interpolate(places)[0]
        chords, offsets = np.diff(line, axis=0), u - line[:-1]
        along = np.clip((offsets * chords).sum(1) / ((chords * chords).sum(1) + TINY**2), 0.0, 1.0)
        distances = np.abs(offsets - along[:, None] * chords).max(1)
        k = distances.argmin()
        return float(places[k] + along[k] * step), float(distances[k])

    def passes(self, u: Array, tolerance: float = 0.03) -> bool:
        """Tell whether a solved state lies on this curve."""
        return len(self.nodes) > 1 and self.nearest(u)[1] < tolerance


def trace(
    problem: Problem,
    start: Array,
    tangent: Array,
    stop: Callable[[Array, Array], Array],
    tolerance: float = _NODE_TOLERANCE,
    least_headway: float = 0.0,
) -> Curve:
    """Follow a curve from a solved state until `stop(previous nodes, nodes)` holds. That node is the last.

    A node's error is about the square of `tolerance`. Tracing gives up if several steps make less than `least_headway`.
    """
    curve = _march(problem, start, tangent, stop, tolerance, least_headway)
    for _ in range(_MOST_LEAPS):
        if curve.complete or not (leap := _across_critical(curve)):
            break
        if stop(leap.nodes[-2:-1], leap.nodes[-1:])[0]:
            return leap
        rest = _march(problem, leap.nodes[-1], leap.tangents[-1], stop, tolerance, least_headway)
        curve = leap.spliced(len(leap.nodes) - 1, rest)
    return curve


def _to_meeting(width: Array, rate: Array) -> float:
    """Return how far ahead two phases come closest, if their difference goes on changing at this rate."""
    return float(-(width @ rate) / (rate @ rate))


def _across_critical(curve: Curve) -> Curve | None:
    """Where steps have dwindled before a very flat critical point, go back and leap to the mirror image beyond it."""
    problem, gap = curve.problem, curve.problem.gap(curve.nodes[-1])
    if gap is None or (widths := problem.width(curve.nodes))[-1] > _CLEARANCE[1]:
        return None
    # Rounding decides which leaps converge, so all the nodes of the last approach are tried, the farthest first.
    narrows = np.append(False, np.diff(widths) < _CLEARANCE[0]) & (widths < _LONGEST_LEAP)
    approach = np.arange(np.flatnonzero(~narrows)[-1] + 1, len(widths))
    starts = np.tile(approach[widths[approach] > _SHORTEST_LEAP], len(_LANDINGS))
    if not len(starts):
        return None
    u, direction = curve.nodes[starts], curve.tangents[starts]
    meeting = np.array([_to_meeting(gap @ own, gap @ heading) for own, heading in zip(u, direction)])
    guess = u + (np.repeat(_LANDINGS, len(starts) // len(_LANDINGS)) * meeting)[:, None] * direction
    beyond, heading = correct(problem, guess, -u @ gap.T @ gap, 20)
    is_across = ((u @ gap.T) * (beyond @ gap.T)).sum(1) < 0
    is_near = (problem.width(beyond) > _SHORTEST_LEAP) & (np.linalg.norm(beyond - guess, axis=1) < meeting)
    if not len(good := np.flatnonzero(is_across & is_near)):
        return None
    return curve.spliced(starts[good[0]] + 1, Curve(problem, beyond[good[:1]], heading[good[:1]]))


def _march(
    problem: Problem,
    start: Array,
    tangent: Array,
    stop: Callable[[Array, Array], Array],
    tolerance: float,
    least_headway: float,
) -> Curve:
    nodes, tangents, length, reach = [start], [tangent], 0.5, 1.0
    bend, twist = np.zeros((2, len(start)))
    good, reached = 0, []
    for _ in range(_MOST_STEPS):
        u, direction = nodes[-1], tangents[-1]
        speed = np.abs(np.diff(problem.landmarks(np.array([u, u + _PROBE * direction])), axis=0)).max() / _PROBE
        length = min(length, 0.7 / max(speed, 1e-3))
        distances = _distances(problem, u, direction, length)[:, None]
        guesses = u + distances * (direction + distances * (bend + distances / (1.0 + distances / reach) * twist))
        found, directions = correct(
            problem,
            guesses,
            _normal(problem, u, direction),
            4 + (tolerance <= _NODE_TOLERANCE) if good > 0 else 8,
            tolerance,
        )
        chain = np.vstack([u, found])
        good = _acceptable(problem, chain, np.vstack([direction, directions]))
        stops = np.flatnonzero(stop(chain[:good], chain[1 : good + 1]) if good else False)
        taken = stops[0] + 1 if len(stops) else good
        nodes += list(found[:taken])
        tangents += list(directions[:taken])
        if len(stops):
            return Curve(problem, np.array(nodes), np.array(tangents))
        if good and (chord := np.linalg.norm(nodes[-1] - nodes[-2])) > _SHORTEST_CHORD:
            # The cubic through the last two nodes, whose last term is trusted over a few of their distances.
            mean, reach = problem.allowed(nodes[-1] - nodes[-2]) / chord, 4.0 * chord
            bend = (2 * tangents[-1] + tangents[-2] - 3 * mean) / chord
            twist = (tangents[-1] + tangents[-2] - 2 * mean) / chord**2
        length *= _GROWTH[good]
        if not good and length < tolerance and tolerance > _NODE_TOLERANCE:
            # In a sharp turn the last node's own error may be what spoils every step from it.
            tolerance = _NODE_TOLERANCE
            (exact,), (heading,) = correct(problem, u[None], direction, 8)
            nodes[-1], tangents[-1] = (exact, heading) if np.isfinite(exact).all() else (u, direction)
        reached.append(nodes[-1])
        is_crawling = len(reached) > _PATIENCE and np.abs(nodes[-1] - reached[-_PATIENCE]).max() < least_headway
        if length < _SHORTEST_STEP or is_crawling:
            break
    return Curve(problem, np.array(nodes), np.array(tangents), complete=False)


def _distances(problem: Problem, u: Array, direction: Array, length: float) -> Array:
    """Return how far ahead to look, stepping across a critical point and never onto it."""
    distances, gap = length * _LOOK_AHEAD, problem.gap(u)
    if gap is None:
        return distances
    width, rate = gap @ u, gap @ direction
    speed = np.linalg.norm(rate)
    if speed < _least_speed(np.linalg.norm(width)) or width @ rate > -0.7 * speed * np.linalg.norm(width):
        return distances
    meeting, margin = _to_meeting(width, rate), np.clip(3 * length * speed, *_CLEARANCE) / speed
    return np.where(distances > meeting - margin, distances + 2 * margin, distances)


def _acceptable(problem: Problem, chain: Array, directions: Array) -> int:
    """Count the leading nodes between which a cubic spline is a faithful guide."""
    chords = np.diff(chain, axis=0)
    lengths = np.linalg.norm(chords, axis=1)
    defect = np.abs(chords - lengths[:, None] * (directions[1:] + directions[:-1]) / 2).max(1)
    good = (defect < np.minimum(_LARGEST_DEFECT, _RELATIVE_DEFECT * lengths)) & (
        (directions[1:] * directions[:-1]).sum(1) > _LEAST_ALIGNMENT
    )
    good &= np.abs(np.diff(problem.landmarks(chain), axis=0)).max(1) <= 1.0
    # A long step may land right beside a critical point by chance, where its tangent is too noisy to go on from.
    good &= problem.width(chain[1:]) > np.minimum(_SINGULAR_TANGENT, _LEAST_WIDTH_PER_CHORD * lengths)
    return int(good.cumprod().sum())
