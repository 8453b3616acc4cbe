"""The p-T projection of a binary: critical, three-phase, azeotropic and barotropic lines, and its type."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from itertools import combinations, permutations
from typing import NamedTuple

import numpy as np

from phasecalc.diagrams.binary import ALIKE, DILUTE, SWAP, BinaryDiagram, azeotropes, density_inversions
from phasecalc.diagrams.continuation import SHORTEST_PART, Curve, trace
from phasecalc.diagrams.critical_lines import CriticalLine, CriticalLines
from phasecalc.diagrams.window import Window
from phasecalc.equilibrium.coexistence import LN_P, LN_T, NEARLY_CRITICAL, UNRESOLVED, Coexistence, pack, unpack
from phasecalc.equilibrium.critical import critical_state
from phasecalc.equilibrium.isotherms import Isotherms
from phasecalc.equilibrium.newton import correct
from phasecalc.equilibrium.outcome import Stability
from phasecalc.equilibrium.phase import Phase
from phasecalc.equilibrium.pure.saturation import SaturationCurve
from phasecalc.equilibrium.stability import judge, soft_mode
from phasecalc.equilibrium.system import System
from phasecalc.equilibrium.trust import coldest_known_liquid
from phasecalc.models.base import Model
from phasecalc.numerics import sign_changes
from phasecalc.taylor import Array

_SAME_COMPOSITION = np.array([0.0, 0.0, 1.0, -1.0, -1.0, 1.0])
_FIRST_STEPS, _MOST_STRETCH = (0.02, 0.005, 0.05), 100.0
_BESIDE, _JUST_BESIDE, _SAME_JUNCTION = np.array([0.98, 1.02]), np.array([0.997, 1.003]), 1e-3
_SAME_TEMPERATURE, _NEAR_END_POINT = 1e-6, 0.02
_OFF_END_POINT = (0.05, -0.05)
"""In ln p."""
_NEAR_ESTIMATE, _ROUGH_END = 0.3, 2e-4
_KNOT = np.array([0.005, 0.03])
"""In ln T and ln p."""
_NEARLY_TC = 1.0 - np.array([2e-3, 6e-4, 2e-4, 5e-5])


def global_window(model: Model, pures: Sequence[SaturationCurve], highest_p: float) -> Window:
    """Go down to where both liquids are cold, as far as the model of the heavier one allows."""
    light, heavy = sorted(pure.critical.T for pure in pures)
    coldest = max(0.3 * light, min(0.9 * light, model.reach.critical_lines * heavy), 0.05 * heavy)
    return Window(coldest, 1e-200, highest_p, 3.0 * heavy)


class _EqualMassDensity(Coexistence):
    def __init__(self, model: Model, molar_mass: Array) -> None:
        super().__init__(model, 2)
        self.molar_mass = molar_mass

    def equations(self, u: Array) -> tuple[Array, Array]:
        residual, jacobian = super().equations(u)
        masses = np.exp(u[:, 2:]).reshape(-1, 2, 2) * self.molar_mass
        density = masses.sum(2)
        row = np.zeros((len(u), 1, 6))
        row[:, 0, 2:] = (masses / density[:, :, None] * [[1.0], [-1.0]]).reshape(-1, 4)
        return np.column_stack([residual, np.log(density[:, 0] / density[:, 1])]), np.concatenate([jacobian, row], 1)


class Line(NamedTuple):
    kind: str
    curve: Curve


class GlobalDiagram:
    def __init__(self, system: System, window: Window) -> None:
        model, molar_mass = system.model, system.molar_mass
        self.model, self.pures, self.molar_mass, self.window = model, system.pures, molar_mass, window
        self.critical = CriticalLines(model, self.pures, window, coldest_known_liquid(model, system.floors))
        self._others: list[Line] = []
        self._four_phases: list[float] = []
        self.complete, self._ends_followed = True, 0
        self.end_points: list[tuple[str, Array]] = []
        """The name and the state of each end of a line, other than at the edge of the window."""
        self._problems = {
            "three-phase": Coexistence(model, 3),
            "azeotrope": Coexistence(model, 2, _SAME_COMPOSITION),
            "barotropic": _EqualMassDensity(model, molar_mass),
        }
        self._follow_critical_ends()
        self._start_on_isotherms()
        self._start_at_pure_azeotropes()
        self._start_beside_junctions()
        self._start_at_waists()
        self._start_beside_four_phases()
        self._follow_critical_ends()
        self.complete &= self.critical.complete

    @property
    def type(self) -> str | None:
        """The class of van Konynenburg and Scott, Phil. Trans. R. Soc. A 298 (1980) 495, judged inside the window."""
        if not self.critical.complete:
            return None
        heavy, *others = self._without_knots()
        liquid_lines = [line for line in others if line.start != "pure"]
        if heavy.end == "pure":
            return (
                "VI"
                if any(line.start == line.end == "end-point" for line in liquid_lines)
                else "II"
                if liquid_lines
                else "I"
            )
        if heavy.end == "end-point" and self._opens_upward(heavy.curve.nodes[-1]):
            return "IV" if liquid_lines else "V"
        return "III"

    def _without_knots(self) -> list[CriticalLine]:
        """The non-analytic terms of CO2 and water can break a critical line for a fraction of a kelvin. Mend that."""
        heavy, *others = self.critical.lines
        for k, line in enumerate(others if self.model.has_false_roots and heavy.end == "end-point" else ()):
            for own in (line, line.reversed()):
                if own.start == "end-point" and (np.abs(own.curve.nodes[0] - heavy.curve.nodes[-1])[:2] < _KNOT).all():
                    return [own, *others[:k], *others[k + 1 :]]
        return self.critical.lines

    def _opens_upward(self, critical: Array) -> bool:
        return any(
            name.startswith("lower") and abs(u[LN_T] - critical[LN_T]) < _SAME_TEMPERATURE
            for name, u in self.end_points
        )

    @property
    def lines(self) -> list[Line]:
        return [Line("critical", line.curve) for line in self.critical.lines] + self._others

    def _follow_critical_ends(self) -> None:
        """Follow the three-phase lines from new end points. They may lead to further critical lines, and their ends."""
        while self._ends_followed < len(self.critical.end_points):
            self._ends_followed += 1
            self._start_at_end_point(self.critical.end_points[self._ends_followed - 1])

    def _start_at_end_point(self, state: Array) -> None:
        """Part the critical phase along its soft direction, and follow the three-phase line that begins there."""
        problem, (T, _, (critical, _)) = self._problems["three-phase"], unpack(state[None], 2)
        soft = soft_mode(Isotherms(self.model, T), critical)[:, 0]
        apart = np.concatenate([[0.0, 0.0], soft, -soft, [0.0, 0.0]]) / np.linalg.norm(soft)
        merged = np.concatenate([state[:4], state[2:]])
        # A heavy trace changes by many powers of ten before the main component's density parts at all.
        stretch = np.linalg.norm(soft) / np.sqrt(critical.x[:, 0] @ soft**2)
        steps = np.outer([min(stretch, _MOST_STRETCH), 1.0], _FIRST_STEPS).reshape(-1, 1)
        starts, tangents = correct(problem, merged + steps * apart, apart, 30)
        good = np.flatnonzero(np.abs(starts - merged).max(1) < _NEAR_ESTIMATE + steps[:, 0])
        if not len(good):
            self.complete = False
            self.end_points.append(("critical end point", state))
            return
        start, tangent = starts[good[0]], tangents[good[0]]
        self.end_points.append((f"{'lower' if start[LN_T] > state[LN_T] else 'upper'} critical end point", state))
        if not self._is_known("three-phase", start):
            curve = self._follow("three-phase", start, tangent)
            first = Curve(problem, np.array([merged, start]), np.array([apart / np.linalg.norm(apart), tangent]))
            self._others.append(Line("three-phase", first.joined(curve)))

    def _start_on_isotherms(self) -> None:
        """Look for lines that no critical end point leads to."""
        cold, hot = sorted(pure.critical.T for pure in self.pures)
        levels = np.append(
            np.linspace(1.05 * self.window.lowest_T, 0.97 * cold, 3), cold + (hot - cold) * np.array([0.2, 0.55, 0.9])
        )
        self._search_isotherms(levels)

    def _start_beside_junctions(self) -> None:
        """Find the short lines that lie between those isotherms, by the places at which they must end."""
        for kind, T in [junction for line in self.lines for junction in self._junctions(line)]:
            spans = [np.exp(line.curve.nodes[:, LN_T]) for line in self.lines if line.kind == kind]
            if not any(span.min() / _BESIDE[-1] < T < span.max() * _BESIDE[-1] for span in spans):
                self._search_isotherms(T * _BESIDE)

    def _start_at_waists(self) -> None:
        """Where two liquids are most alike, short lines may lie that no other one leads to."""
        for curve in [line.curve for line in self._others if line.kind == "three-phase"]:
            width = curve.problem.width(curve.nodes)
            is_waist = (width[1:-1] < width[:-2]) & (width[1:-1] < width[2:]) & (width[1:-1] > NEARLY_CRITICAL)
            self._search_isotherms(np.exp(curve.nodes[1:-1, LN_T][is_waist]))

    def _start_beside_four_phases(self) -> None:
        """Four three-phase lines meet at each such temperature, and may lead to further ones."""
        for k, T in enumerate(self._four_phases):
            if not np.isclose(self._four_phases[:k], T, rtol=_SAME_JUNCTION).any():
                self._search_isotherms(T * _JUST_BESIDE)

    def _junctions(self, line: Line) -> list[tuple[str, float]]:
        """An azeotropic line meets a critical line near a minimum of its temperature. It meets a three-phase line
        where two phases pass each other in composition, and a barotropic line where they do so in mass density.
        """
        T, _, phases = unpack(line.curve.nodes, 2)
        if line.kind == "critical":
            low = line.curve.nodes[1:-1, LN_P] < np.log(2 * max(pure.critical.p for pure in self.pures))
            return [("azeotrope", own) for own in T[1:-1][(T[1:-1] < T[:-2]) & (T[1:-1] < T[2:]) & low]]
        junctions = []
        for first, second in combinations(phases, 2) if line.kind == "three-phase" else ():
            composition = np.log(first.x[0] * second.x[1]) - np.log(first.x[1] * second.x[0])
            density = self.molar_mass @ (first.rho * first.x - second.rho * second.x)
            for kind, difference in (("azeotrope", composition), ("barotropic", density)):
                k = np.flatnonzero(difference[1:-2] * difference[2:-1] < 0) + 1
                places = T[k] + (T[k + 1] - T[k]) * difference[k] / (difference[k] - difference[k + 1])
                junctions += [(kind, own) for own in places]
        return junctions

    def _search_isotherms(self, levels: Array) -> None:
        for T in levels[levels > self.window.lowest_T]:
            saturated = [pure.at_temperature(np.array([T])) for pure in self.pures]
            diagram = BinaryDiagram(self.model, saturated, LN_T, float(T), self.window)
            if diagram.critical:  # A line that reaches neither a pure component nor the highest pressure shows here.
                self.critical.start_from(np.array(diagram.critical)[:, :4], LN_T)
            self._follow_critical_ends()
            for state in diagram.three_phase:
                self._start_inside("three-phase", state)
            for region in diagram.regions:
                for state in azeotropes(region):
                    self._start_inside("azeotrope", state)
                for state in density_inversions(region, self.molar_mass):
                    self._start_inside("barotropic", state)

    def _start_at_pure_azeotropes(self) -> None:
        """Look along each saturation curve for the place where a trace of the other component has K = 1."""
        problem = self._problems["azeotrope"]
        for component, pure in enumerate(self.pures):
            Tc = pure.critical.T
            levels = np.append(np.linspace(self.window.lowest_T, 0.995 * Tc, 40), Tc * _NEARLY_TC)
            T, p, liquid, vapor = pure.at_temperature(levels)
            x = np.full((2, len(T)), 10 * DILUTE)
            x[component] = 1.0 - 10 * DILUTE
            thermal = self.model.thermal(T)
            liquid_side, vapor_side = (
                self.model.residual(thermal, rho, x).potential + np.log(rho) for rho in (liquid, vapor)
            )
            ln_K = (liquid_side - vapor_side)[1 - component]
            if np.nanmax(np.abs(ln_K), initial=0.0) < ALIKE:
                continue
            guesses = pack(T, p, Phase(x, liquid), Phase(x, vapor))[sign_changes(ln_K)]
            for state in correct(problem, guesses, problem.axes[2] - problem.axes[3], 30)[0]:
                if self.window.outside(state[None])[0] < 0 and self._is_stable(state[None])[0]:
                    self._start_inside("azeotrope", state)

    def _start_inside(self, kind: str, state: Array) -> None:
        if np.isnan(state).any() or self._is_known(kind, state):
            return
        tangent = np.linalg.svd(self._problems[kind].equations(state[None])[1][0])[2][-1]
        tangent *= np.sign(tangent[LN_T])
        curve = self._follow(kind, state, -tangent).reversed().joined(self._follow(kind, state, tangent))
        if len(curve.nodes) > 1:
            self._others.append(Line(kind, curve))

    def _is_known(self, kind: str, u: Array) -> bool:
        orders = (
            [u, u[SWAP]]
            if len(u) == 6
            else [np.append(u[:2], u[2:].reshape(3, 2)[list(k)]) for k in permutations(range(3))]
        )
        return any(line.curve.passes(state) for line in self.lines if line.kind == kind for state in orders)

    def _is_stable(self, u: Array) -> Array:
        T, p, phases = unpack(u, 2)
        return judge(Isotherms(self.model, T), p, phases) == Stability.STABLE

    def _stop(self, problem: Coexistence) -> Callable[[Array, Array], Array]:
        def stop(before: Array, after: Array) -> Array:
            pure = np.max([phase.x for phase in unpack(after, 2)[2]], axis=0).min(0) < DILUTE
            ended = pure | problem.crossed_critical(before, after) | (problem.width(after) < UNRESOLVED)
            return ended | self.window.has_lost(after) | ~self._is_stable(after)

        return stop

    def _put_on_critical_line(self, u: Array) -> None:
        """Replace two nearly identical phases by the critical point of their mean composition."""
        T, _, (mean,) = unpack(np.append(u[:2], (u[2:4] + u[4:]) / 2)[None], 2)
        exact = critical_state(self.model, mean.x[:, 0], T, mean.rho)
        if np.abs(exact - u).max() < NEARLY_CRITICAL:
            u[:] = exact

    def _end_point_near(self, u: Array, start: Array) -> Array | None:
        """Near a tricritical point a line is so short that its start, and the ends of others, are close as well."""
        near = [own for own in self.critical.end_points if np.abs(own[:2] - u[:2]).max() < _NEAR_END_POINT]
        reach = max(abs(u[LN_T] - start[LN_T]) / 2, _ROUGH_END)
        near = [own for own in near if abs(own[LN_T] - u[LN_T]) < reach]
        return min(near, key=lambda own: np.abs(own[:2] - u[:2]).max(), default=None)

    def _put_on_end_point(self, u: Array, start: Array) -> None:
        """Replace the rough end of a three-phase line by the critical end point that it has reached."""
        if self._end_point_near(u, start) is None:  # Then the critical line that ends here is still to be found.
            first, second, other = min(permutations(u[2:].reshape(3, 2)), key=lambda own: np.abs(own[0] - own[1]).max())
            beside = [np.r_[u[LN_T], u[LN_P] + step, (first + second) / 2] for step in _OFF_END_POINT]
            self.critical.start_from(np.array(beside), LN_P)
            if self._end_point_near(u, start) is None:  # It may be shorter than those steps.
                self.critical.start_from_end(np.r_[u[:2], (first + second) / 2, other])
        if (state := self._end_point_near(u, start)) is not None:
            phases = state[2:].reshape(2, 2)
            u[:] = np.append(state[:2], phases[np.abs(u[2:].reshape(3, 1, 2) - phases).max(2).argmin(1)])

    def _follow(self, kind: str, start: Array, tangent: Array) -> Curve:
        """Trace a line to its end, which is a critical point, a pure component, a further phase or the window."""
        problem = self._problems[kind]
        curve = trace(problem, start, tangent, self._stop(problem))
        last = curve.nodes[-1:]
        if len(curve.nodes) < 2 or self.window.outside(last)[0] > 0:
            self.complete &= curve.complete
            return self.window.trim(curve)
        if problem.crossed_critical(curve.nodes[-2:-1], last)[0]:
            before, after = problem.width(curve.nodes[-2:])
            curve, name = curve.cut(0.0, curve.end - after / (before + after)), "critical"
        elif problem.width(last)[0] < NEARLY_CRITICAL and (not curve.complete or problem.width(last)[0] < UNRESOLVED):
            name = "critical"
        elif not self._is_stable(last)[0]:
            stable, unstable = curve.end - 1, curve.end
            for _ in range(6):
                places = np.linspace(stable, unstable, 11)
                k = 1 + int(np.append(~self._is_stable(curve.solve(places[1:-1])[0]), True).argmax())
                stable, unstable = places[k - 1], places[k]
            curve, name = (
                curve.cut(0.0, max(stable, SHORTEST_PART)),
                "three-phase" if problem.phases == 2 else "four-phase",
            )
        else:
            self.complete &= curve.complete
            name = "pure"
        if name == "four-phase":
            self._four_phases.append(float(np.exp(curve.nodes[-1, LN_T])))
        if name == "critical" and problem.phases == 2:
            self._put_on_critical_line(curve.nodes[-1])
        elif name == "critical":
            self._put_on_end_point(curve.nodes[-1], start)
        if kind != "three-phase" and (curve.complete or name == "critical"):
            self.end_points.append((f"{name} end of the {kind.replace('trope', 'tropic')} line", curve.nodes[-1]))
        return curve
