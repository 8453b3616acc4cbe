"""The stable critical lines of a binary, and the end points at which another phase appears beside them."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from phasecalc.diagrams.binary import DILUTE, DISTINCT, critical_state_conditions
from phasecalc.diagrams.continuation import SHORTEST_PART, Curve, trace
from phasecalc.diagrams.window import Window
from phasecalc.equilibrium.coexistence import LN_P, LN_T, Coexistence, pack, phase_beside, unpack
from phasecalc.equilibrium.critical import highest_spinodal
from phasecalc.equilibrium.density import find_density, reduced_density
from phasecalc.equilibrium.isotherms import Isotherms
from phasecalc.equilibrium.newton import Problem, correct, newton, with_jacobian
from phasecalc.equilibrium.phase import Phase
from phasecalc.equilibrium.pure.saturation import SaturationCurve
from phasecalc.equilibrium.stability import CLEARLY_BELOW, smallest_curvature, tangent_plane
from phasecalc.equilibrium.trial_phases import TrialPhase, lowest_trial_phase
from phasecalc.models.base import Model
from phasecalc.taylor import Array

_VACUUM = 1e-3
_SAME_END, _MOST_KNOTS, _STRAIGHT_ON, _ASIDE = 0.01, 4, 0.95, 0.05
_WIDEST_KNOT = 0.25
"""Two lost ends of a reference mixture's lines that are this near, in every unknown, belong to one line."""
_CRAWL, _LEAPS = 0.3, 0.03 * 2.0 ** np.arange(10)
"""A line has run into a knot where several steps take it no further than the first. It leaps by one of the others."""
_LATE = 0.05
"""Near a tricritical point the energy is so flat that a loss of stability shows only this far past its place."""


class CriticalProblem(Problem):
    """The critical conditions, in the unknowns ln T, ln p, ln rho_1 and ln rho_2."""

    def __init__(self, model: Model) -> None:
        self.model = model

    def conditions(self, u: Array, copies: int) -> Array:
        return critical_state_conditions(self.model, u, copies)

    def equations(self, u: Array) -> tuple[Array, Array]:
        return with_jacobian(self.conditions, u)

    def landmarks(self, u: Array) -> Array:
        (phase,) = unpack(u, 2)[2]
        packing = reduced_density(self.model, phase.rho, phase.x)
        return np.column_stack([u[:, LN_T] / 0.04, u[:, LN_P] / 1.0, phase.x[0] / 0.06, packing / 0.12])


class CriticalLine(NamedTuple):
    """Each end is 'pure', 'end-point', 'window' or 'lost'."""

    curve: Curve
    start: str
    end: str

    def reversed(self) -> CriticalLine:
        return CriticalLine(self.curve.reversed(), self.end, self.start)


def _bridged(first: CriticalLine, second: CriticalLine, kept: int) -> CriticalLine:
    """Go from so many nodes of one line straight to the end of the other, and back along that."""
    whole = first.curve.spliced(kept, second.curve.reversed())
    whole.complete = True  # Both of its ends are now those at which the two lines started.
    return CriticalLine(whole, first.start, second.start)


class CriticalLines:
    """The line from the less volatile component comes first."""

    def __init__(self, model: Model, pures: Sequence[SaturationCurve], window: Window, coldest_liquid: float) -> None:
        self.model, self.problem, self.coldest_liquid = model, CriticalProblem(model), coldest_liquid
        # A liquid-liquid line meets the three-phase line at a pressure too low to matter to its course.
        self.window = window._replace(lowest_p=max(window.lowest_p, _VACUUM))
        self.lines: list[CriticalLine] = []
        self.end_points: list[Array] = []
        """Coexistence states of the critical phase and the other one."""
        self._has_all_ends, self.cut_short = True, False
        """The second tells whether a line ends below `coldest_liquid`, beside a liquid that the model lacks."""
        self._dilute = np.full((2, 1), DILUTE)
        for component in sorted(range(2), key=lambda i: -pures[i].critical.T):
            if not (self.lines and self.lines[0].end == "pure") and window.lowest_T < pures[component].critical.T:
                self._start_at_pure(component, pures[component])
        for level in window.highest_p * np.array([0.999, 0.1]):
            self._start_in_liquid(level)

    @property
    def complete(self) -> bool:
        return self._has_all_ends and not any("lost" in line[1:] for line in self.lines)

    def _start_at_pure(self, component: int, pure: SaturationCurve) -> None:
        """Start with a trace of the other component, small enough to dissolve."""
        T, p, rho = np.array(pure.critical)[:, None]
        enrich = np.eye(4)[3 - component] - np.eye(4)[2 + component]
        for _ in range(8):
            x = np.full((2, 1), self._dilute[1 - component, 0])
            x[component] = 1.0 - x[component]
            start, tangent = correct(self.problem, pack(T, p, Phase(x, rho)), enrich, 30)
            distance = self._lowest_trial(start).distance[0] if np.isfinite(start).all() else np.nan
            if distance > -CLEARLY_BELOW:
                curve, end = self._follow(start[0], tangent[0])
                self._add(CriticalLine(curve, "pure", end))
                return
            self._dilute[1 - component] *= 0.01 * np.exp(np.nan_to_num(max(distance, -100.0)))
        is_excused = bool(T[0] < self.coldest_liquid)
        self.cut_short, self._has_all_ends = self.cut_short or is_excused, self._has_all_ends and is_excused

    def _start_in_liquid(self, p: float) -> None:
        """Start from each peak of the spinodal temperature against composition, at one high pressure."""
        first = 1.0 / (1.0 + np.exp(-np.linspace(-4.5, 4.5, 31)))
        x, Tc = np.array([first, 1.0 - first]), self.model.scales.temperature

        def state(T: Array, members: Array) -> tuple[Isotherms, Phase]:
            fluid = Isotherms(self.model, T)
            return fluid, Phase(
                x[:, members], find_density(fluid, np.full(len(T), p), x[:, members], np.ones(len(T), bool))
            )

        T = highest_spinodal(
            lambda *at: smallest_curvature(*state(*at))[0], len(first), self.window.lowest_T, 2 * Tc.max()
        )
        padded = np.pad(np.nan_to_num(T), 1)
        peaks = np.flatnonzero((padded[:-2] < T) & (padded[2:] <= T))
        if not len(peaks):
            return
        self.start_from(pack(T[peaks], np.full(len(peaks), p), state(T[peaks], peaks)[1]), LN_P)

    def start_from(self, guesses: Array, axis: int) -> None:
        """Add the lines through the critical points that these guesses lead to at their own T or p."""
        for start, tangent in zip(*correct(self.problem, guesses, np.eye(4)[axis], 30)):
            inside = self.window.outside(start[None])[0] < 0
            if inside and not any(line.curve.passes(start) for line in self.lines) and self._is_stable(start[None])[0]:
                (upper, top), (lower, bottom) = self._follow(start, tangent), self._follow(start, -tangent)
                self._add(CriticalLine(upper.reversed().joined(lower), top, bottom))

    def start_from_end(self, guess: Array) -> None:
        """Add the line that ends near this state of a critical phase and another one, or end a lost line there."""
        if not np.isfinite(state := self._solve_end_point(guess)).all():
            return
        for k, line in enumerate(self.lines):
            # The other phase can be so like the critical one that a line runs on for a while before it is noticed.
            if line.end == "lost" and line.curve.passes(state[:4]):
                part = self._ended(line.curve, max(line.curve.nearest(state[:4])[0], SHORTEST_PART), state)
                self.lines[k] = CriticalLine(part, line.start, "end-point")
        self.start_from(state[None, :4], LN_T)

    def _add(self, line: CriticalLine) -> None:
        """A line that was lost gives way to one that comes through to the same end, or joins one that it meets."""
        if line.start == "lost" or line.end == "pure" != line.start:
            line = line.reversed()
        for k, stub in enumerate(self.lines):
            stub = stub.reversed() if stub.start == "lost" else stub
            if stub.end not in ("lost", "end-point") or stub.start == "lost":
                continue
            is_lost = stub.end == "lost"
            starts_there, ends_there = (
                np.abs(stub.curve.nodes[0, :2] - line.curve.nodes[[0, -1], :2]).max(1) < _SAME_END
            )
            if is_lost and (starts_there or ends_there):
                self.lines[k] = _bridged(stub, line, 1) if ends_there and line.end == "lost" else line
                later, self.lines = self.lines[k + 1 :], self.lines[: k + 1]
                for other in later:  # The longer line may now reach one of these.
                    self._add(other)
                return
            # At a corner of the model a line makes a minute loop, in which one half may have found an end point.
            reach = _SAME_END if not is_lost else _WIDEST_KNOT if self.model.has_false_roots else _ASIDE
            if line.end == "lost" and np.abs(stub.curve.nodes[-1] - line.curve.nodes[-1]).max() < reach:
                self.lines[k] = _bridged(stub, line, max(len(stub.curve.nodes) - 1, 1))
                return
        self.lines.append(line)

    def _lowest_trial(self, u: Array) -> TrialPhase:
        T, p, phases = unpack(u, 2)
        fluid = Isotherms(self.model, T)
        return lowest_trial_phase(fluid, p, tangent_plane(fluid, p, phases[0]), phases)

    def _is_stable(self, u: Array) -> Array:
        return self._lowest_trial(u).distance > -CLEARLY_BELOW

    def _stop(self, before: Array, after: Array) -> Array:
        pure = (unpack(after, 2)[2][0].x < 0.9 * self._dilute).any(0)
        return pure | self.window.has_lost(after) | ~self._is_stable(after)

    def _trace(self, start: Array, tangent: Array) -> Curve:
        return trace(self.problem, start, tangent, self._stop, least_headway=_CRAWL * self.model.has_false_roots)

    def _follow(self, start: Array, tangent: Array) -> tuple[Curve, str]:
        curve = self._trace(start, tangent)
        for knots in range(_MOST_KNOTS, -1, -1):
            is_beaten = len(curve.nodes) > 1 and not self._is_stable(curve.nodes[-1:])[0]
            if is_beaten and (part := self._end_at_other_phase(curve)):
                return part, "end-point"
            # Inside a knot, a line may also be unstable with no other phase to end at.
            if not knots or (curve.complete and not is_beaten) or not (further := self._past_knot(curve)):
                break
            curve = further
        if is_beaten:
            self.cut_short |= (is_excused := bool(curve.nodes[-1, LN_T] < np.log(self.coldest_liquid)))
            return curve.cut(0.0, max(curve.end - 1.0, SHORTEST_PART)), "end-point" if is_excused else "lost"
        if curve.nodes[-1, LN_P] < np.log(self.window.lowest_p):
            return self._end_at_vapor(curve), "end-point"
        if not curve.complete:
            return curve, "lost"
        return self.window.trim(curve), "window" if self.window.outside(curve.nodes[-1:])[0] > 0 else "pure"

    def _past_knot(self, curve: Curve) -> Curve | None:
        """Go back a little from where a line was lost, and make the shortest leap from which it can be traced on.

        The non-analytic terms of CO2 and water tie such knots where a mixture's reduced T and density are both near 1.
        """
        back = np.flatnonzero(np.linalg.norm(curve.nodes - curve.nodes[-1], axis=1) > _LEAPS[0])
        last = int(back[-1]) if len(back) else 0
        ahead = np.linalg.norm(curve.nodes[-1] - curve.nodes[last]) + _LEAPS[:, None]
        direction = curve.tangents[last]
        guesses = curve.nodes[last] + ahead * direction
        states, tangents = correct(self.problem, guesses, direction, 20)
        is_near = np.linalg.norm(states - guesses, axis=1) < _ASIDE * (1.0 + ahead[:, 0])
        for k in np.flatnonzero(is_near & (tangents @ direction > _STRAIGHT_ON)):
            if not self._is_stable(states[[k]])[0]:
                continue
            rest = self._trace(states[k], tangents[k])
            if rest.complete or np.abs(rest.nodes[-1] - states[k]).max() > _LEAPS[k]:
                return curve.spliced(last + 1, rest)
        return None

    def _solve_end_point(self, guess: Array) -> Array:
        pair = Coexistence(self.model, 2)

        def conditions(u: Array, copies: int) -> Array:
            return np.column_stack([self.problem.conditions(u[:, :4], copies)[:, :2], pair.equations(u)[0]])

        state = newton(conditions, guess[None], 1.0)
        return state[0] if pair.width(state)[0] > DISTINCT else state[0] * np.nan

    def _end_at_other_phase(self, curve: Curve) -> Curve | None:
        stable, unstable = curve.end - 1.0, curve.end
        for _ in range(5):
            places = np.linspace(stable, unstable, 11)
            states = curve.solve(places)[0]
            trial = self._lowest_trial(states)
            k = 1 + int(np.append(trial.distance[1:-1] < -CLEARLY_BELOW, True).argmax())
            stable, unstable = places[k - 1], places[k]
            state = self._solve_end_point(np.append(states[k], phase_beside(self.model, states[k], trial, k)))
            if np.abs(state[:4] - states[k]).max() < max(2 * np.abs(states[k] - states[k - 1]).max(), _LATE):
                return self._ended(curve, (stable + unstable) / 2, state)
        return None

    def _ended(self, curve: Curve, place: float, end_point: Array) -> Curve:
        self.end_points.append(end_point)
        part = curve.cut(0.0, place)
        part.nodes[-1] = end_point[:4]
        return part

    def _end_at_vapor(self, curve: Curve) -> Curve:
        """Finish a line that reaches a vacuum, where the other phase is the ideal gas of the same fugacities."""
        T, p, (phase,) = unpack(curve.nodes[-1:], 2)
        fluid = Isotherms(self.model, T)
        ln_f = tangent_plane(fluid, p, phase)[:, 0] + np.log(p)
        guess = np.concatenate([curve.nodes[-1], ln_f - np.log(fluid.RT)])
        guess[LN_P] = np.logaddexp(*ln_f)
        state = self._solve_end_point(guess)
        if np.isfinite(state[0]):
            self.end_points.append(state)
        else:
            self._has_all_ends = False
        return curve
