"""The states with a given vapour fraction: at given temperatures or pressures, and as lines in the p-T plane."""

from __future__ import annotations

from collections.abc import Mapping
from typing import NamedTuple

import numpy as np

from phasecalc.diagrams.boundary_points import boundary_points, ordinary_points
from phasecalc.diagrams.continuation import Curve, trace
from phasecalc.diagrams.levels import walk
from phasecalc.diagrams.pure_lines import Substance
from phasecalc.diagrams.stable_parts import ALMOST_CRITICAL, short_of_critical
from phasecalc.diagrams.window import Window
from phasecalc.equilibrium.assembly import Assembly, converged, is_stable
from phasecalc.equilibrium.coexistence import LN_P, LN_T, NEARLY_CRITICAL, unpack
from phasecalc.equilibrium.equations import Equilibrium, Specification, State
from phasecalc.equilibrium.flash.phase_split import SLOTS
from phasecalc.equilibrium.flash.search import Goal, Search, attempt
from phasecalc.equilibrium.flash.specified import saturated
from phasecalc.equilibrium.incipient import wilson_estimate
from phasecalc.equilibrium.newton import correct
from phasecalc.equilibrium.outcome import Outcome, outcomes
from phasecalc.equilibrium.phase import Phase
from phasecalc.equilibrium.ranges import HIGHEST_PRESSURE
from phasecalc.equilibrium.system import System
from phasecalc.equilibrium.transitions import Lines, Nodes, even_levels, find_transitions, survey
from phasecalc.numerics import groups
from phasecalc.taylor import Array

_NEARLY_PURE = 1e-4
_SAME_LEVEL = 1e-7
_AT_END = 1e-11
"""A boundary's own vapour fraction is 0 or 1 to within this."""
_LAST_DROP = _JUST_PAST = 1e-4
_REFINEMENTS, _BETWEEN = 5, np.array([0.25, 0.5, 0.75])


class Answers(NamedTuple):
    request: Array
    states: Assembly
    outcome: Array
    """Every request has at least one entry, which has no phases unless it is solved."""


def quality_flash(system: System, z: Array, given: Mapping[str, Array], highest_p: float) -> Answers:
    """Return every equilibrium with the given q and T, or q and p, in order of rising p or T."""
    if len(system) == 1:
        return _of_pure_fluid(system, given)
    axis = LN_T if "T" in given else LN_P
    states, solved = _between_ordinary_points(system, z, given, axis)
    parts = [Answers(np.flatnonzero(solved), states.take(solved), outcomes(solved[solved]))]
    if len(rest := np.flatnonzero(~solved)):
        others = _along_lines(
            system, z[:, rest], {name: values[rest] for name, values in given.items()}, axis, highest_p
        )
        parts.append(others._replace(request=rest[others.request]))
    return _in_order(parts, 1 - axis)


def _in_order(parts: list[Answers], axis: int) -> Answers:
    request, states, outcome = zip(*parts)
    whole = Answers(np.concatenate(request), Assembly.joined(states), np.concatenate(outcome))
    order = np.lexsort((whole.states[axis], whole.request))
    return Answers(whole.request[order], whole.states.take(order), whole.outcome[order])


def _of_pure_fluid(system: System, given: Mapping[str, Array]) -> Answers:
    """Below the triple point, the vapour stands beside the solid."""
    (name,), q, substance = given.keys() - {"q"}, given["q"], Substance(system)
    states = Assembly.of(saturated(system, given, q)[0])
    if system.solids and len(cold := substance.with_vapor(name, given[name]).get("sublimation", ())):
        line = substance.at("sublimation", name, given[name][cold])
        vapor = Phase(np.ones((1, len(cold))), 1.0 / line.volumes["vapor"])
        states.put(
            np.array(cold),
            Assembly.of(State(line.T, line.p, [vapor], np.array([q, 1.0 - q])[:, cold]), system.solids[:1]),
        )
    return Answers(
        np.arange(len(q)), states, outcomes(states.is_solved, given[name] >= getattr(substance.curve.critical, name))
    )


def _distinct_lines(z: Array, fixed: Array, axis: int) -> tuple[Lines, Array]:
    """Return the lines on which `axis` is fixed, and the line of each request."""
    distinct, line = np.unique(np.vstack([fixed, z]), axis=1, return_inverse=True)
    return Lines(distinct[1:], 1 - axis, distinct[0]), line.ravel()


def _between_ordinary_points(system: System, z: Array, given: Mapping[str, Array], axis: int) -> tuple[Assembly, Array]:
    """Far from a critical point there is one answer, between the bubble and the dew point."""
    lines, line = _distinct_lines(z, given["Tp"[axis]], axis)
    (direct, ordinary), q, n = (
        ordinary_points(system.model, lines.z, axis, lines.fixed, HIGHEST_PRESSURE),
        given["q"],
        len(z),
    )
    bubble, dew = direct.reshape(2, len(ordinary), -1)[:, line]
    dew = np.hstack([dew[:, :2], dew[:, 2 + n :], dew[:, 2 : 2 + n]])
    u = np.where(ordinary[line, None], bubble + q[:, None] * (dew - bubble), np.nan)
    states, solved = attempt(system, z, Assembly.of(State(*unpack(u, n), np.array([1.0 - q, q]))), given)
    return states, is_stable(system, states, solved)


def _along_lines(system: System, z: Array, given: Mapping[str, Array], axis: int, highest_p: float) -> Answers:
    """Find the vapour fraction along each whole line, and search wherever it passes the wanted one."""
    lines, line = _distinct_lines(z, given["Tp"[axis]], axis)
    nodes = walk(system, lines, highest_p, boundary_points(system.model, lines.z, axis, lines.fixed, highest_p))
    found, q = find_transitions(system, lines, nodes), given["q"]
    broken, found = np.isin(line, found.line[~found.states.is_solved]), found.take(found.states.is_solved)
    # All vapour, or none, holds over whole stretches, of which only the ends are answers.
    fraction, has_vapor = found.states.vapor_fraction(system), (found.states.names(system) == "vapor").any(0)
    is_end = (np.abs(fraction - q[:, None]) < _AT_END) & (np.abs(q - 0.5) == 0.5)[:, None] & has_vapor
    request, k = np.nonzero(is_end & (found.line == line[:, None]))
    parts = [Answers(request, found.states.take(k), np.full(len(k), Outcome.SOLVED))]
    nodes = _around_extremes(system, lines, nodes.joined(Nodes(found.line, found.states), lines.axis))
    parts.append(_between_nodes(system, lines, nodes, line, z, given))
    missing = np.flatnonzero(np.bincount(np.concatenate([part.request for part in parts]), minlength=len(q)) == 0)
    cut = _is_cut(system, lines, nodes)[line[missing]]
    outcome = outcomes(np.zeros(len(missing), bool), ~broken[missing] & ~cut, ~broken[missing] & cut)
    return _in_order([*parts, Answers(missing, Assembly.blank(len(z), len(missing)), outcome)], lines.axis)


def _is_cut(system: System, lines: Lines, nodes: Nodes) -> Array:
    """Tell whether a vapour is left at the cold or the compressed end of each line."""
    last = np.flatnonzero(np.diff(nodes.line, **{"prepend" if lines.axis == LN_T else "append": -1}))
    cut = np.ones(len(lines.fixed), bool)
    cut[nodes.line[last]] = (nodes.states.take(last).names(system) == "vapor").any(0)
    return cut


def _around_extremes(system: System, lines: Lines, nodes: Nodes) -> Nodes:
    """Add nodes about each turn of the vapour fraction, which is where the two retrograde answers meet."""
    for _ in range(_REFINEMENTS):
        slope, level = np.diff(nodes.states.vapor_fraction(system)), nodes.states.level(lines.axis)
        k = np.flatnonzero((slope[:-1] * slope[1:] < 0) & (nodes.line[:-2] == nodes.line[2:]))
        if not len(k := np.union1d(k, k + 1)):
            break
        inner = level[k] + _BETWEEN[:, None] * np.diff(level)[k]
        nodes = nodes.joined(survey(system, lines, np.tile(nodes.line[k], len(inner)), inner.ravel()), lines.axis)
    return nodes


def _between_nodes(
    system: System, lines: Lines, nodes: Nodes, line: Array, z: Array, given: Mapping[str, Array]
) -> Answers:
    k, q = nodes.neighbours(), given["q"]
    ends = (
        _seen_from(nodes.states.take(k), nodes.states.take(k + 1)),
        _seen_from(nodes.states.take(k + 1), nodes.states.take(k)),
    )
    before, after = (end.vapor_fraction(system) for end in ends)
    # A single fluid changes its name with no transition, and so may one of two beside their critical point.
    is_real = np.isfinite(before + after) & (ends[0].present.sum(0) + ends[1].present.sum(0) > 2)
    pairs = [np.empty((2, 0), int)]
    for members in groups(line):
        own, wanted = np.flatnonzero(is_real & (nodes.line[k] == line[members[0]])), q[members, None]
        which, place = np.nonzero(((before[own] <= wanted) == (after[own] > wanted)) & (np.abs(wanted - 0.5) < 0.5))
        pairs.append(np.array([members[which], own[place]]))
    request, gap = np.hstack(pairs)
    own_given = {name: values[request] for name, values in given.items()}
    goal = Goal(
        z[:, request], own_given, "q", lines.axis, lambda at, some: lines.flashed(system, line[request[some]], at)
    )
    levels, everyone = nodes.states.level(lines.axis)[[k[gap], k[gap] + 1]], np.arange(len(gap))
    search = Search(system, goal, levels)
    for end, level in zip(ends, levels):
        search.note(everyone, end.take(gap), level)
    found = search.run(levels.mean(0))
    low, high = search.ends
    if len(lost := np.flatnonzero(found.outcome == Outcome.FAILED)):
        asked = {name: values[lost] for name, values in own_given.items()}
        states, solved = _past_the_flash(system, z[:, request[lost]], asked, low.take(lost), high.take(lost))
        found.states.put(lost[solved], states.take(solved))
        found.outcome[lost[solved]] = Outcome.SOLVED
    is_renamed = _is_renamed(system, low, high, q[request]) & (found.outcome != Outcome.SOLVED)
    keep = ~(is_renamed & (np.ptp(search.levels, axis=0) < _AT_END))
    keep &= ~_is_repeated(
        request,
        found.outcome == Outcome.SOLVED,
        np.where(found.states.is_solved, found.states.level(lines.axis), search.levels.mean(0)),
    )
    return Answers(request[keep], found.states.take(keep), found.outcome[keep])


def _past_the_flash(
    system: System, z: Array, given: Mapping[str, Array], low: Assembly, high: Assembly
) -> tuple[Assembly, Array]:
    """Beside a critical point, the answer may lie just past the place where the flash loses sight of a fluid."""
    start = Assembly(*(np.where(low.present.sum(0) > high.present.sum(0), a, b) for a, b in zip(low, high)))
    wanted = {"amount" if name == "q" else name: values for name, values in given.items()}
    states, solved = converged(system, z, start, wanted, (start.names(system) == "vapor").argmax(0))
    solved &= np.abs(np.log(states.T / start.T)) + np.abs(np.log(states.p / start.p)) < _JUST_PAST
    return states, is_stable(system, states, solved & (np.abs(states.vapor_fraction(system) - given["q"]) < _JUST_PAST))


def _is_renamed(system: System, low: Assembly, high: Assembly, wanted: Array) -> Array:
    """Tell whether the vapour fraction leaps over the wanted one only because a fluid changes its name."""
    fluids = np.array([end.present[:SLOTS].sum(0) for end in (low, high)])
    is_renamed = (low.present == high.present).all(0) & ((fluids[0] > 1) | low.present[SLOTS:].any(0))
    # A dense gas may be called a liquid as soon as its last drop has gone.
    densities = [np.where(end.amounts[:SLOTS] > 1.0 - _LAST_DROP, end.rho, 0.0).sum(0) for end in (low, high)]
    is_renamed |= np.abs(densities[0] - densities[1]) < _LAST_DROP * densities[0]
    # Beside a critical point the flash loses sight of that drop while it is still large.
    last = np.where(fluids[0] > fluids[1], low.vapor_fraction(system), high.vapor_fraction(system))
    first, second = np.where(fluids[0] > fluids[1], low.rho[:2], high.rho[:2])
    is_critical = (fluids.sum(0) == 3) & (np.abs(np.log(first / second)) < NEARLY_CRITICAL)
    return np.asarray(is_renamed | is_critical & ((wanted - last) * (np.round(last) - last) < 0))


def _seen_from(states: Assembly, neighbours: Assembly) -> Assembly:
    """Leave out a fluid that is only about to appear on the far side, for it can change the others' names."""
    has_more = states.present[:SLOTS].sum(0) > neighbours.present[:SLOTS].sum(0)
    return states.without_fluids(has_more & (states.amounts[:SLOTS] == 0))


def _is_repeated(request: Array, solved: Array, level: Array) -> Array:
    """Several nodes stand where three phases of a binary meet, and each gap between them finds the same answer."""
    order, repeated = np.lexsort((level, request)), np.zeros(len(request), bool)
    breaks = np.flatnonzero((np.diff(request[order]) != 0) | (np.diff(level[order]) > _SAME_LEVEL))
    for same in np.split(order, breaks + 1) if len(order) > len(breaks) + 1 else ():
        repeated[np.delete(same, solved[same].argmax())] = True
    return repeated


def quality_line(system: System, z: Array, q: float, window: Window) -> Curve:
    """Trace one liquid and a vapour in these shares, from low pressure to the critical point or the window's edge."""
    fluids = system.without_solids()
    problem = Equilibrium(fluids, z[:, None], 2, [], [Specification("amount", np.array([q]), 1)])
    # The line starts at the lowest of a few pressures at which the feed has just these two phases. The ends of the
    # range are bubble and dew points, which the search for a fraction between them cannot bracket.
    p, inner = (
        np.geomspace(window.lowest_p, 0.3 * system.model.scales.pressure.min(), 4),
        np.clip(q, _NEARLY_PURE, 1.0 - _NEARLY_PURE),
    )
    states = _starts(fluids, Lines(np.tile(z[:, None], len(p)), LN_T, p), np.full(len(p), inner), window.lowest_T)
    if not len(usable := np.flatnonzero(states.present.sum(0) == 2)):
        return Curve(problem, np.empty((0, 0)), np.empty((0, 0)), complete=False)
    states = states.take(usable[[states.p[usable].argmin()]])
    vapor = int((states.names(fluids)[:, 0] == "vapor").argmax())
    phases = [states.fluid(np.array([slot])) for slot in (1 - vapor, vapor)]
    start = problem.pack(State(states.T, states.p, phases, np.array([[1.0 - q], [q]])))
    (start,), (tangent,) = correct(problem, start, np.eye(start.shape[1])[LN_P], 30)
    return _to_critical_point(problem, start, tangent, window)


def _starts(fluids: System, lines: Lines, q: Array, lowest_T: float) -> Assembly:
    """A near-azeotrope's two-phase range is too narrow for a survey to find, and a gas's too wide to guess."""
    p, given = lines.fixed, {"p": lines.fixed, "q": q}
    direct, solved = _between_ordinary_points(fluids, lines.z, given, LN_P)
    if solved[0]:
        return direct.take(solved)
    bubble, dew = (wilson_estimate(fluids.model, lines.z, np.full(len(p), side), LN_P, p)[0] for side in (True, False))
    nodes = survey(
        fluids, lines, *even_levels(np.log(np.maximum(0.85 * bubble, lowest_T)), np.log(1.2 * dew), 0.05, 12)
    )
    return Assembly.joined(
        [direct.take(solved), _between_nodes(fluids, lines, nodes, np.arange(len(p)), lines.z, given).states]
    )


def _to_critical_point(problem: Equilibrium, start: Array, tangent: Array, window: Window) -> Curve:
    def stop(before: Array, after: Array) -> Array:
        return (
            window.has_lost(after) | problem.crossed_critical(before, after) | (problem.width(after) < ALMOST_CRITICAL)
        )

    return short_of_critical(problem, window.trim(trace(problem, start, tangent, stop)))
