"""The two-phase regions and three-phase triangles of a ternary at fixed T and p, whatever their number and shape.

Flashes on a grid give stable tie lines. Each that lies in no known region is followed both ways, to an edge of the
diagram, a plait point or a third phase. A triangle's sides then start the regions beyond it.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from phasecalc.diagrams.continuation import Curve, trace
from phasecalc.diagrams.stable_parts import ALMOST_CRITICAL, both_ways, stable_parts
from phasecalc.equilibrium.assembly import Assembly, flashed, is_stable
from phasecalc.equilibrium.coexistence import pack, unpack
from phasecalc.equilibrium.critical import critical_conditions
from phasecalc.equilibrium.density import reduced_density
from phasecalc.equilibrium.equations import State, WithSolids
from phasecalc.equilibrium.flash.phase_split import SLOTS
from phasecalc.equilibrium.isotherms import Isotherms, pressure
from phasecalc.equilibrium.newton import newton
from phasecalc.equilibrium.solids import solid_distances
from phasecalc.equilibrium.stability import smallest_curvature, tangent_plane
from phasecalc.equilibrium.system import System
from phasecalc.taylor import Array

_DIVISIONS, _NEAR_EDGE, _ABSENT = 24, 1e-4, 1e-7
_ALONG_EDGE = np.r_[1e-6, 1e-4, 2e-3, 0.01, np.linspace(0.03, 0.97, 24), 0.99, 0.998, 1 - 1e-4, 1 - 1e-6]
_ON_CURVE, _SAME_TRIANGLE, _NEAR_ESTIMATE = 0.015, 1e-5, 0.3
_PAST, _JUMP, _REFINEMENTS, _MOST_REGIONS = 1e-6, 0.5, 8, 24


class Region(NamedTuple):
    """The unknowns of its curve are those of its fluids: two, or one beside a solid."""

    curve: Curve

    @property
    def problem(self) -> WithSolids:
        assert isinstance(self.curve.problem, WithSolids)
        return self.curve.problem

    def states(self, u: Array) -> Assembly:
        return Assembly.of(State(*unpack(u, 3), np.full((2, len(u)), 0.5)), self.problem.solids)

    def outline(self) -> Array:
        return _ends(
            self.states(self.curve.interpolate(np.linspace(0.0, self.curve.end, 40 * len(self.curve.nodes)))[0])
        )


def compositions(states: Assembly) -> Array:
    """Return those of the phases, with shape (phases, 3, batch). All states have the same phases."""
    every = np.concatenate([states.x, np.broadcast_to(np.eye(3)[:, :, None], (3, 3, len(states.T)))])
    return every[states.present.any(1)]


def _ends(states: Assembly) -> Array:
    return np.sqrt(compositions(states))


def _is_on(seed: Assembly, outlines: list[tuple[Array, Array]]) -> bool:
    ends = _ends(seed)
    return any(
        (present == seed.present[SLOTS:, 0]).all()
        and min(np.nanmin(np.abs(outline - own).max((0, 1))) for own in (ends, ends[::-1])) < _ON_CURVE
        for present, outline in outlines
    )


class TernaryDiagram:
    def __init__(self, system: System, T: float, p: float) -> None:
        self.system, self.T, self.p = system, T, p
        self.regions: list[Region] = []
        self.triangles: list[Assembly] = []
        self.plait_points: list[Array] = []
        self.complete = True
        self._outlines: list[tuple[Array, Array]] = []
        states = self._survey()
        seeds = self._note_triangles(states)
        pairs = np.flatnonzero((states.present.sum(0) == 2) & states.present[0])
        self._follow_all(
            [states.take(pairs[[k]]) for k in np.argsort(-states.amounts[0, pairs] * (1 - states.amounts[0, pairs]))]
            + seeds
        )

    def _flashed(self, z: Array) -> Assembly:
        states = flashed(self.system, np.full(z.shape[1], self.T), np.full(z.shape[1], self.p), z)
        self.complete &= bool(states.is_solved.all())
        return states

    def _survey(self) -> Assembly:
        """Flash a grid, and close in on each place along an edge where a liquid turns to vapour unseen."""
        inner = np.array([(i, j, _DIVISIONS - i - j) for i in range(1, _DIVISIONS) for j in range(1, _DIVISIONS - i)]).T
        edge = np.array(
            [_ALONG_EDGE, 1.0 - _ALONG_EDGE, _NEAR_EDGE * np.minimum(_ALONG_EDGE, 1.0 - _ALONG_EDGE) ** 0.5]
        )
        z = np.hstack([np.roll(edge / edge.sum(0), k, 0) for k in range(3)])
        parts, run = [self._flashed(np.hstack([z, inner / _DIVISIONS]))], len(_ALONG_EDGE)
        for _ in range(_REFINEMENTS):
            last = parts[-1].take(np.arange(z.shape[1]))
            packing = np.where(
                last.present.sum(0) == 1, reduced_density(self.system.model, last.rho[0], last.x[0]), np.nan
            )
            if not len(
                k := np.flatnonzero((np.abs(np.diff(packing)) > _JUMP) & (np.arange(1, len(packing)) % run > 0))
            ):
                break
            z, run = np.linspace(z[:, k], z[:, k + 1], 9, axis=2).reshape(3, -1), 9
            parts.append(self._flashed(z))
        return Assembly.joined(parts)

    def _note_triangles(self, states: Assembly) -> list[Assembly]:
        """Keep the new triangles among some states, and return those of their sides that have a fluid."""
        sides = []
        for k in np.flatnonzero(states.present.sum(0) == 3):
            triangle = states.take(np.array([k]))
            corners = np.sort(compositions(triangle).ravel())
            if any(
                np.abs(np.sort(compositions(other).ravel()) - corners).max() < _SAME_TRIANGLE
                for other in self.triangles
            ):
                continue
            self.triangles.append(triangle)
            ((_, (T, p, fluids, _), solids),) = triangle.by_phases(self.system)
            for left_out in range(3):
                kept = [
                    [one for k, one in enumerate(own, first) if k != left_out]
                    for own, first in ((fluids, 0), (solids, len(fluids)))
                ]
                sides += [Assembly.of(State(T, p, kept[0], np.full((2, 1), 0.5)), kept[1])] if kept[0] else []  # type: ignore[arg-type]
        return sides

    def _follow_all(self, waiting: list[Assembly]) -> None:
        while waiting := [seed for seed in waiting if not _is_on(seed, self._outlines)]:
            if len(self.regions) >= _MOST_REGIONS:
                self.complete = False
                return
            # A seed on a curve that is not yet cut waits, since it may lie beyond the cut.
            traced: list[tuple[Array, Array]] = []
            legs, later = [], []
            for seed in waiting:
                if _is_on(seed, traced):
                    later.append(seed)
                else:
                    legs += self._legs(seed)
                    traced += [(seed.present[SLOTS:, 0], Region(leg).outline()) for leg in legs[-2:] if leg.end]
            waiting = later + self._add_regions(legs)

    def _add_regions(self, legs: list[Curve]) -> list[Assembly]:
        """Cut the legs, two to a region, and return the sides of the triangles that they end at."""
        parts, feeds = stable_parts(legs, self._are_stable), [np.empty((3, 0))]
        for leg, (_, beyond) in zip(legs, parts):
            if beyond is not None:
                feeds.append(compositions(Region(leg).states(beyond[None])).mean(0))
            elif leg.end and Region(leg).problem.width(leg.nodes[-1:])[0] == 0:
                self.plait_points.append(leg.nodes[-1])
            else:
                self.complete &= leg.complete
        for backward, forward in zip(parts[::2], parts[1::2]):
            if curve := both_ways(backward[0], forward[0]):
                self.regions.append(region := Region(curve))
                self._outlines.append((region.states(curve.nodes[:1]).present[SLOTS:, 0], region.outline()))
        return self._note_triangles(self._flashed(np.hstack(feeds))) if len(feeds) > 1 else []

    def _legs(self, seed: Assembly) -> list[Curve]:
        ((_, (T, p, fluids, _), solids),) = seed.by_phases(self.system)
        problem = WithSolids(self.system.model, len(fluids), solids, np.eye(2 + 3 * len(fluids))[:2])
        start = pack(T, p, *fluids)
        tangent = problem.allowed(np.linalg.svd(np.nan_to_num(problem.equations(start)[1][0]))[2][-1])

        def least(u: Array) -> Array:
            return compositions(Region(Curve(problem, u, u)).states(u)).max(0).min(0)

        def stop(before: Array, after: Array) -> Array:
            T, p, phases = unpack(after, 3)
            fluid = problem.fluid(T)
            ended = (solid_distances(self.system.solids, tangent_plane(fluid, p, phases[0]), T, p) < -_PAST).any(0)
            for phase in phases:
                ended |= smallest_curvature(fluid, phase)[0] < -_PAST
            return ended | problem.crossed_critical(before, after) | (least(after) < np.minimum(_ABSENT, least(before)))

        return [self._ending_at_plait_point(trace(problem, start[0], sign * tangent, stop)) for sign in (-1.0, 1.0)]

    def _ending_at_plait_point(self, curve: Curve) -> Curve:
        problem, model = Region(curve).problem, self.system.model
        crossed = len(curve.nodes) > 1 and problem.crossed_critical(curve.nodes[-2:-1], curve.nodes[-1:])[0]
        if not crossed and (curve.complete or not curve.end or problem.width(curve.nodes[-1:])[0] > ALMOST_CRITICAL):
            return curve
        before, after = problem.width(curve.nodes[-2:])
        (u,), direction = curve.interpolate(np.array([curve.end - crossed * after / (before + after)]))

        def conditions(ln_rho: Array, copies: int) -> Array:
            T, p, (phase,) = unpack(np.hstack([np.tile(u[:2], (len(ln_rho), 1)), ln_rho]), 3)
            fluid = Isotherms(model, T)
            return np.column_stack(
                [critical_conditions(model, T, phase, copies), (pressure(fluid, phase) - p) / (phase.rho * fluid.RT)]
            )

        rough = (u[2:5] + u[5:]) / 2
        (exact,) = newton(conditions, rough[None], 0.1)
        exact = exact if np.abs(exact - rough).max() < _NEAR_ESTIMATE else rough
        return Curve(
            problem,
            np.vstack([curve.nodes[:-1], np.r_[u[:2], exact, exact]]),
            np.vstack([curve.tangents[:-1], direction]),
        )

    def _are_stable(self, curves: list[Curve], states: list[Array]) -> list[Array]:
        joined = Assembly.joined([Region(curve).states(u) for curve, u in zip(curves, states)])
        is_critical = np.concatenate(
            [Region(curve).problem.width(u) < ALMOST_CRITICAL for curve, u in zip(curves, states)]
        )
        return np.split(
            is_stable(self.system, joined, joined.is_solved) | is_critical, np.cumsum([len(u) for u in states])[:-1]
        )
