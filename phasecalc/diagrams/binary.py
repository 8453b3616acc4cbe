"""The stable two-phase regions of a binary at fixed temperature or pressure, whatever their shape.

Each region is a curve of tie lines. It is followed from a known stable state to its end: a pure component, a
critical point, the edge of the window, or a three-phase line, where two more regions begin. Starts come from the
pure components and from a scan of the whole window, which finds the regions that nothing else leads to.
"""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import NamedTuple

import numpy as np

from phasecalc.diagrams.continuation import SHORTEST_PART, Curve, trace
from phasecalc.diagrams.hull import rough_tie_lines
from phasecalc.diagrams.window import Window
from phasecalc.equilibrium.coexistence import LN_T, UNRESOLVED, Coexistence, phase_beside, unpack
from phasecalc.equilibrium.critical import critical_conditions
from phasecalc.equilibrium.density import find_density, reduced_density
from phasecalc.equilibrium.isotherms import Isotherms, pressure
from phasecalc.equilibrium.newton import correct, newton
from phasecalc.equilibrium.outcome import Outcome
from phasecalc.equilibrium.phase import Phase
from phasecalc.equilibrium.pure.saturation import Saturated
from phasecalc.equilibrium.stability import CLEARLY_BELOW, TOLERANCE, smallest_curvature, tangent_plane
from phasecalc.equilibrium.trial_phases import TrialPhase, lowest_trial_phase
from phasecalc.equilibrium.trust import coldest_known_liquid
from phasecalc.models.base import Model
from phasecalc.taylor import Array

DILUTE = 1e-5
"""A curve reaches a pure component when both phases hold less than this of the other, if that much dissolves."""
_LEVELS, _MOST_REGIONS = 20, 16
SWAP = [0, 1, 4, 5, 2, 3]
"""The order of the unknowns that exchanges two phases."""
ALIKE = 1e-6
"""Fluids whose ln K never exceeds this, as the spin forms of deuterium, are one fluid and have no azeotrope."""
DISTINCT, _CLEAR_OF_CRITICAL = 1e-3, 0.02
"""Distances between two phases, in the logarithms of their concentrations."""
_SAME_END, _SAME_STATE, _NEAR_ESTIMATE = 1e-4, 1e-5, 0.3
_SAME_CRITICAL = 1e-3
_BOILS = 1.01
"""A pure liquid that is denser than its vapour by less than this factor counts as critical."""
_LIKE_TC = 1.05
_INSIDE_SPINODAL = 1e-9
_LATEST, _ON_CURVE = 3.0, 5e-3
"""By how many nodes a third phase may be seen late, and how far from the spline its state may lie."""
_BEYOND = np.geomspace(1.0, 30.0, 12)
"""The factors by which an empty diagram is looked at above its highest pressure."""


class Region(NamedTuple):
    curve: Curve
    first_pure: int | None
    """The pure component at which the curve starts, if it does."""
    last_pure: int | None


def critical_state_conditions(model: Model, u: Array, copies: int) -> Array:
    """Return what vanishes where ln T, ln p, ln rho_1 and ln rho_2 are those of a critical phase."""
    T, p, (phase,) = unpack(u, 2)
    fluid = Isotherms(model, T)
    mismatch = (pressure(fluid, phase) - p) / (phase.rho * fluid.RT)
    return np.column_stack([critical_conditions(model, T, phase, copies), mismatch])


class BinaryDiagram:
    """`axis` is LN_T for an isotherm and LN_P for an isobar; `value` is the fixed temperature or pressure.

    `saturated` holds each pure component's boiling state there. A region also ends where T falls below the mean of
    `floors` in one of its phases.
    """

    def __init__(
        self,
        model: Model,
        saturated: Sequence[Saturated],
        axis: int,
        value: float,
        window: Window,
        floors: Array | None = None,
    ) -> None:
        self.model, self.axis, self.value, self.window = model, axis, value, window
        self.floors = np.zeros(2) if floors is None else floors
        self.problem = Coexistence(model, 2, np.eye(6)[axis], isothermal=axis == LN_T)
        self._three = Coexistence(model, 3, isothermal=axis == LN_T)
        self.regions: list[Region] = []
        self.three_phase: list[Array] = []
        self.critical: list[Array] = []
        self.complete, self._explored = True, 0
        self.cut_short = False
        """Whether a region ends where a liquid is too cold for its model."""
        self.has_speck = False
        """Whether a critical point ends a region that is too narrow to be traced."""
        self.saturated = saturated
        self._dilute = np.maximum(DILUTE, model.least_fractions)[:, None]
        """The mole fraction of each component below which it counts as absent."""
        for component, start in enumerate([self._near_pure(*entry) for entry in enumerate(self.saturated)]):
            if start is not None and not any(component in region[1:] for region in self.regions):
                self._explore([start], component)
        self._scan()

    def outcome_if_empty(self) -> Outcome:
        """Look beyond the window, to tell whether a diagram with no region was only cut short."""
        if self.axis == LN_T:
            T, p = np.full(len(_BEYOND), self.value), self.window.highest_p * _BEYOND
        else:
            T, p = self.window.lowest_T * _BEYOND**-0.1, np.full(len(_BEYOND), self.value)
        boils = any(np.isfinite(saturated.liquid[0]) for saturated in self.saturated)
        return Outcome.OUT_OF_RANGE if boils or len(rough_tie_lines(self.model, T, p)) else Outcome.ABSENT

    def _near_pure(self, component: int, saturated: Saturated) -> tuple[Array, Array] | None:
        """Return a stable tie line beside a saturated pure component, and the direction away from it."""
        if not np.isfinite(saturated.liquid[0]) or self.window.outside(np.log([saturated.T, saturated.p]).T)[0] > 0:
            return None
        for _ in range(6):
            start = self._dilute_tie_line(component, saturated)
            if start is None:
                break
            distance = self._lowest_trial(start[0][None]).distance[0]
            if distance > -TOLERANCE or self.model.least_fractions[1 - component]:
                return start
            self._dilute[1 - component] *= 0.01 * np.exp(max(distance, -100.0))
        # Where the other component is that cold, next to none of it dissolves, and the region has no width. Nor has
        # it at the critical point, and what lies beyond is found from its other end.
        self.complete &= self._is_beyond_liquids(saturated.T[0]) or saturated.liquid[0] < _BOILS * saturated.vapor[0]
        return None

    def _is_beyond_liquids(self, T: float) -> bool:
        return bool(coldest_known_liquid(self.model, self.floors) > T)

    def _dilute_tie_line(self, component: int, saturated: Saturated) -> tuple[Array, Array] | None:
        T, p, liquid, vapor = saturated
        fluid, x = self.problem.fluid(T), np.full((2, 2), self._dilute[1 - component, 0])
        x[component] = 1.0 - x[component]
        # Under some rules the mixture's densities jump away from the pure ones, and are then solved anew.
        for rho in (np.append(liquid, vapor), find_density(fluid, np.append(p, p), x, np.array([True, False]))):
            potential = self.model.residual(fluid.thermal, rho, x).potential[1 - component] + np.log(rho)
            concentrations = np.log(x * rho)
            phase = 0 if self.model.least_fractions[1 - component] else int(potential.argmin())
            concentrations[1 - component] += np.clip(potential[phase] - potential, -500.0, 4.0)
            richer = 2 + 2 * phase
            enrich = self.problem.axes[richer + 1 - component] - self.problem.axes[richer + component]
            (u,), (tangent,) = correct(self.problem, np.append(np.log([T, p]), concentrations.T)[None], enrich, 30)
            if self.problem.width(u[None])[0] > DISTINCT:
                return u, tangent
        return None

    def _scan(self) -> None:
        T, p = np.full((2, _LEVELS), self.value)
        if self.axis == LN_T:
            known = [saturated.p[0] for saturated in self.saturated if np.isfinite(saturated.liquid[0])]
            top = self.window.highest_p * 0.999
            p = np.geomspace(min(max(min(known, default=np.inf), 1e4), 0.05 * top), top, _LEVELS)
        else:
            T = np.geomspace(1.001 * self.window.lowest_T, 1.3 * self.model.scales.temperature.max(), _LEVELS)
        guesses = rough_tie_lines(self.model, T, p)
        if not self._may_have_island():
            self._explore_new(guesses)
            return
        from phasecalc.diagrams.islands import Islands

        islands = Islands(self.problem, self.axis, self.value)
        tie_lines = islands.tie_lines()
        self._explore_new(np.vstack([guesses, tie_lines[self.window.outside(tie_lines) < 0]]))
        if len(rough := islands.beside_low_peaks()):
            self._add_bare_critical_points(rough)

    def _add_bare_critical_points(self, rough: Array) -> None:
        for phase in self._solve_critical(rough):
            u = np.append(phase, phase[2:])
            is_new = all(np.abs(u - other).max() > _SAME_CRITICAL for other in self.critical)
            if is_new and self.window.outside(u[None])[0] < 0 and self._is_stable(u):
                self.critical.append(u)
                self.has_speck = True

    def _explore_new(self, guesses: Array) -> None:
        states, tangents = correct(self.problem, guesses, self.problem.axes[1 - self.axis], 25)
        usable = (
            (self.problem.width(states) > _CLEAR_OF_CRITICAL)
            & ~self._too_cold(states)
            & (self._impurity(states).min(0) > 1.0)
        )
        new = [k for k in np.flatnonzero(usable) if not self._is_known(states[k])]
        if new:
            for k in np.array(new)[self._lowest_trial(states[new], TOLERANCE).distance > -TOLERANCE]:
                if not self._is_known(states[k]):
                    self._explore([(states[k], -tangents[k]), (states[k], tangents[k])], None)

    def _may_have_island(self) -> bool:
        """A critical line may rise, dip and rise again in p. In T it does so only between like critical points."""
        boils = [saturated.liquid[0] > _BOILS * saturated.vapor[0] for saturated in self.saturated]
        Tc = self.model.scales.temperature
        return not (any(boils) if self.axis == LN_T and Tc.max() > _LIKE_TC * Tc.min() else all(boils))

    def _is_known(self, u: Array) -> bool:
        return any(region.curve.passes(u) or region.curve.passes(u[SWAP]) for region in self.regions)

    def _explore(self, legs: list[tuple[Array, Array]], first_pure: int | None) -> None:
        """Add the region that these one or two legs span, then those beyond its three-phase lines."""
        if self._explored >= _MOST_REGIONS:
            self.complete = False
            return
        known, self._explored = len(self.three_phase), self._explored + 1
        curves = [self._follow(*leg) for leg in legs]
        curve = curves[0] if len(curves) == 1 else curves[0].reversed().joined(curves[1])
        if len(curve.nodes) > 1:
            first = first_pure if len(curves) == 1 else self._pure_end(curve.nodes[0])
            self.regions.append(Region(curve, first, self._pure_end(curve.nodes[-1])))
        for state in self.three_phase[known:]:
            for pair in ((0, 1, 2), (0, 2, 1), (1, 2, 0)):
                u = np.concatenate([state[:2], *state[2:].reshape(3, 2)[list(pair)]])
                if not self._ends_a_region(u[:6]) and not self._too_cold(u[None, :6])[0]:
                    self._explore([self._leave(u)], None)

    def _ends_a_region(self, u: Array) -> bool:
        ends = [region.curve.nodes[end] for region in self.regions for end in (0, -1)]
        return any(np.abs(end - state).max() < _SAME_END for end in ends for state in (u, u[SWAP]))

    def _leave(self, u: Array) -> tuple[Array, Array]:
        """Return the first two of three phases, and the direction in which the third ceases to be stable."""
        _, jacobian = Coexistence(self.model, 2, self.problem.held).equations(u[None, :6])
        tangent = np.linalg.svd(jacobian[0])[2][-1]
        tangent[self.axis] = 0.0
        # The third phase is unchanged, so its distance from the plane moves with the others' T, p and potentials.
        slopes = Coexistence(self.model, 3).equations(u[None])[1][0, -3:, :6] @ tangent
        third = unpack(u[None], 2)[2][2].x[:, 0]
        return u[:6], tangent * np.sign(third @ slopes[1:] - slopes[0])

    def _impurity(self, u: Array) -> Array:
        """Return, for each component, the larger of its two mole fractions over that at which it counts as absent.

        For a component that the model cannot resolve in traces, the fraction in the liquid alone decides.
        """
        first, second = unpack(u, 2)[2]
        liquid = np.where(first.rho > second.rho, first.x, second.x)
        return np.where(self.model.least_fractions[:, None] > 0, liquid, np.maximum(first.x, second.x)) / self._dilute

    def _pure_end(self, u: Array) -> int | None:
        impurity = self._impurity(u[None])[:, 0]
        return 1 - int(impurity.argmin()) if impurity.min() < 2.0 else None

    def _too_cold(self, u: Array) -> Array:
        T, _, phases = unpack(u, 2)
        return np.max([self.floors @ phase.x for phase in phases], axis=0) > T

    def _stop(self, before: Array, after: Array) -> Array:
        T, _, phases = unpack(after, 2)
        both = Phase(*(np.concatenate(values, axis=-1) for values in zip(*phases)))
        curvature = smallest_curvature(self.problem.fluid(np.append(T, T)), both)[0].reshape(2, -1).min(0)
        ended = self.window.has_lost(after) | self._too_cold(after) | (self._impurity(after).min(0) < 0.9)
        return ended | self.problem.crossed_critical(before, after) | (curvature < -_INSIDE_SPINODAL)

    def _follow(self, start: Array, tangent: Array) -> Curve:
        """Trace a curve, and cut it where it stops being stable."""
        curve = trace(self.problem, start, tangent, self._stop)
        if len(curve.nodes) < 2:
            self.complete = False
            return curve
        critical = bool(self.problem.crossed_critical(curve.nodes[-2:-1], curve.nodes[-1:])[0])
        # Beside a pure critical point the last turn can be too tight to trace, but it is then within reach.
        critical |= not curve.complete and self.problem.width(curve.nodes[-1:])[0] < UNRESOLVED
        curve = self._end_at_critical(curve) if critical else self.window.trim(curve)
        places = np.linspace(0.0, curve.end, 2 * len(curve.nodes) - 1)[1:]
        states = curve.solve(places)[0]
        unstable = np.flatnonzero(self._lowest_trial(states, CLEARLY_BELOW).distance < -CLEARLY_BELOW)
        if len(unstable):
            first = int(unstable[0])
            return self._end_at_three_phases(curve, places[first] - 0.5, places[first])
        self.complete &= curve.complete
        self.cut_short |= bool(self._too_cold(curve.nodes[-1:])[0])
        if critical and self.window.outside(curve.nodes[-1:])[0] > 0:
            return self.window.trim(curve)
        if critical:
            self.critical.append(curve.nodes[-1])
        return curve

    def _lowest_trial(self, u: Array, enough: float = np.inf) -> TrialPhase:
        T, p, phases = unpack(u, 2)
        fluid = self.problem.fluid(T)
        return lowest_trial_phase(fluid, p, tangent_plane(fluid, p, phases[0]), phases, enough=enough)

    def _solve_critical(self, guesses: Array) -> Array:
        def conditions(v: Array, copies: int) -> Array:
            on_section = v[:, self.axis] - np.log(self.value)
            return np.column_stack([critical_state_conditions(self.model, v, copies), on_section])

        return newton(conditions, guesses, 0.1)

    def _end_at_critical(self, curve: Curve) -> Curve:
        before, after = self.problem.width(curve.nodes[-2:])
        (u,), direction = curve.interpolate(np.array([curve.end - after / (before + after)]))
        # Where two regions nearly touch, the last step passes both of their critical points. The nearer one is ours.
        rough, last = (np.append(own[:2], (own[2:4] + own[4:]) / 2) for own in (u, curve.nodes[-2]))
        exact, other = self._solve_critical(np.array([rough, last]))
        if np.abs(other - last).max() < np.abs(exact - last).max() - _SAME_END:
            exact = other
        if not np.abs(exact - rough).max() < _NEAR_ESTIMATE:
            exact, self.complete = rough, False
        nodes = np.vstack([curve.nodes[:-1], np.append(exact, exact[2:])])
        return Curve(self.problem, nodes, np.vstack([curve.tangents[:-1], direction]))

    def _end_at_three_phases(self, curve: Curve, stable: float, unstable: float) -> Curve:
        """Close in on the first loss of stability, then solve for all three phases."""
        for _ in range(6):
            places = np.linspace(stable, unstable, 9)
            states = curve.solve(places)[0]
            trial = self._lowest_trial(states)
            lost = trial.distance < -CLEARLY_BELOW
            lost[0], lost[-1] = False, True
            k = int(lost.argmax())
            stable, unstable = places[k - 1], places[k]
            guess = np.append(states[k], phase_beside(self.model, states[k], trial, k))
            if self.floors @ trial.x[:, k] > np.exp(states[k, LN_T]):
                self.cut_short = True
                return curve.cut(0.0, max(stable, SHORTEST_PART))
            (state,), _ = correct(self._three, guess[None], self._three.axes[self.axis], 30)
            chord = states[k] - states[k - 1]
            share = (state[:6] - states[k - 1]) @ chord / (chord @ chord)
            place = stable + share * (unstable - stable)
            if not -0.2 < share < 1.2:  # A phase that is nearly critical with a known one may show late.
                place = _place_on(curve, state[:6], stable)
            if self._three.width(state[None])[0] > DISTINCT and np.isfinite(place) and self._is_stable(state):
                if not any(np.abs(np.sort(state) - np.sort(other)).max() < _SAME_STATE for other in self.three_phase):
                    self.three_phase.append(state)
                part = curve.cut(0.0, max(SHORTEST_PART, place))
                part.nodes[-1] = state[:6]
                return part
        self.cut_short |= (is_excused := self._is_beyond_liquids(np.exp(curve.nodes[-1, LN_T])))
        self.complete &= is_excused
        return curve.cut(0.0, max(stable, SHORTEST_PART))

    def _is_stable(self, u: Array) -> bool:
        return bool(self._lowest_trial(u[None]).distance[0] > -CLEARLY_BELOW)


def _place_on(curve: Curve, u: Array, before: float) -> float:
    """Return where the curve passes through a state shortly before this place, or NaN."""
    places = np.linspace(max(before - _LATEST, 0.0), before, 400)
    apart = np.abs(curve.interpolate(places)[0] - u).max(1)
    return float(places[apart.argmin()]) if apart.min() < _ON_CURVE and places[apart.argmin()] > 0 else np.nan


def azeotropes(region: Region) -> Array:
    """Return the states of a region at which both phases have the same composition."""
    return _balanced(region.curve, lambda u: u[:, 2] - u[:, 3] - u[:, 4] + u[:, 5])


def density_inversions(region: Region, molar_mass: Array) -> Array:
    """Return the states of a region at which both phases have the same mass density."""
    return _balanced(region.curve, lambda u: np.log(np.exp(u[:, 2:4]) @ molar_mass / (np.exp(u[:, 4:]) @ molar_mass)))


def _balanced(curve: Curve, difference: Callable[[Array], Array]) -> Array:
    """Return the zeros of a difference between the phases, other than the critical point. NaN if not solved."""
    if np.abs(difference(curve.nodes)).max() < ALIKE:
        return curve.nodes[:0]
    states = curve.solve(curve.zeros(difference))[0]
    return states[~(np.abs(states[:, 2:4] - states[:, 4:]).max(1, initial=0.0) <= DISTINCT)]


def is_liquid_pair(model: Model, region: Region) -> bool:
    """Tell whether both phases of a region are liquid along all of it."""
    if region.first_pure is not None or region.last_pure is not None:
        return False
    T, _, phases = unpack(region.curve.nodes, 2)
    packing = np.array([reduced_density(model, phase.rho, phase.x) for phase in phases])
    return bool(packing.min() > 1.15 and (1.1 * model.scales.temperature.max() > T).all())
