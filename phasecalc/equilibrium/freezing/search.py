"""The temperature at which a solid first appears as a mixture cools at fixed pressure."""

from __future__ import annotations

from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from phasecalc.equilibrium.density import reduced_density
from phasecalc.equilibrium.equations import Equilibrium, Specification, State
from phasecalc.equilibrium.flash.isothermal import name_fluids
from phasecalc.equilibrium.flash.phase_split import Split
from phasecalc.equilibrium.freezing.bracket import (
    Bracket,
    coldest_level,
    cooled,
    find_bracket,
    has_vapor,
    hottest_level,
    supersaturation,
)
from phasecalc.equilibrium.fugacity import on_branch, wilson
from phasecalc.equilibrium.isotherms import Isotherms
from phasecalc.equilibrium.outcome import Outcome, outcomes
from phasecalc.equilibrium.phase import Phase
from phasecalc.equilibrium.solids import SolidPhase, solid_distances
from phasecalc.equilibrium.stability import CLEARLY_BELOW, tangent_plane
from phasecalc.equilibrium.system import System
from phasecalc.equilibrium.trial_phases import lowest_trial_phase
from phasecalc.equilibrium.trust import outside_ranges
from phasecalc.taylor import Array

_CONVERGED, _SATURATED, _SATURATED_BY_FLASH = 1e-10, 1e-7, 1e-6
"""Bounds on ln(f/f_solid): to end an iteration, and to accept its result or to tell it from another."""
_NEWTON_STEPS, _NEWTON_TOLERANCE, _OVERDRAFT = 10, 1e-5, 0.1
_SECANT_STEPS, _LONGEST_SECANT = 12, 0.05
_LEVELS, _USUAL_SLOPE, _BELOW_TOP = 14, 5.0, 0.95
_FAR_FROM_BOILING = 0.5
"""On the sum of the components' vapour pressures over p, which two liquids could reach."""
_JUST_ABOVE = 1.0001
_RIVAL = 0.3
"""A solid that lies this little above the lowest, at one end of a bracket, may be the first to form."""
_BRACKET_REACH = 0.8
"""An answer may lie this many widths from the middle of its bracket, which rough flashes gave."""


class Freezing(NamedTuple):
    T: Array
    solid: Array
    """The number of the solid that appears."""
    fluids: Split
    """The stable fluids into which the feed is divided there."""
    outcome: Array

    def is_doubtful(self, system: System, p: Array) -> Array:
        doubtful = outside_ranges(system, self.T, p) & (len(system) > 1)
        for number, solid in enumerate(system.solids):
            doubtful |= (self.solid == number) & solid.validity.excludes(self.T, p)
        for k in system.without_solid:  # Below its triple point, such a component may have frozen first.
            doubtful |= system.species[k].lowest_liquid > self.T
        return doubtful

    def liquid_and_vapor(self, system: System, p: Array) -> tuple[Phase, Phase]:
        """Return the most and the least densely packed fluid. A single one goes by its name."""
        split, states = self.fluids, np.arange(len(p))
        present, packing = split.fractions > 0, reduced_density(system.model, split.rho, split.x)
        slots = np.where(present, packing, -np.inf).argmax(0), np.where(present, packing, np.inf).argmin(0)
        dense, light = (Phase(split.x[slot, :, states].T, split.rho[slot, states]) for slot in slots)
        several, solved = present.sum(0) > 1, np.isfinite(self.T)
        liquid = name_fluids(system.model, self.T, p, split)[slots[0], states] == "liquid"
        return dense.where(solved & (several | liquid)), light.where(solved & (several | ~liquid))


Search = Callable[[System, Array, Array], Freezing]


def find_freezing(system: System, p: Array, z: Array) -> Freezing:
    """Try the feed as a liquid; bracket the rest by rough flashes; and give what is left a full flash at every step."""
    if not system.solids:
        return Freezing(
            np.full(len(p), np.nan), np.zeros(len(p), int), Split.empty(*z.shape), np.full(len(p), Outcome.ABSENT)
        )
    (T, fluids), stays_fluid = _from_liquid(system, p, z), np.zeros(len(p), bool)
    if len(these := np.flatnonzero(np.isnan(T))):
        T[these], part, stays_fluid[these] = _from_bracket(system, p[these], z[:, these])
        fluids.put(these, part)
    if len(these := np.flatnonzero(np.isnan(T) & ~stays_fluid)):
        from phasecalc.equilibrium.freezing.by_flashes import along_isobars

        T[these], part, stays_fluid[these] = along_isobars(system, p[these], z[:, these])
        fluids.put(these, part)
    # Every feed freezes in the end, so one that has not is beyond the search.
    return _result(system, T, p, fluids, stays_fluid)


def find_liquid_freezing(system: System, p: Array, z: Array, with_splits: bool = True) -> Freezing:
    """Return where a feed starts to freeze once it is all liquid. Its first solid may have come and gone by then.

    Without `with_splits`, a feed that is two liquids there has no answer.
    """
    T, fluids = _cool_liquid(system, p, z, with_splits)
    T[has_vapor(system, fluids)] = np.nan
    return _result(system, T, p, fluids, np.isnan(T))


def _result(system: System, T: Array, p: Array, fluids: Split, out_of_range: Array) -> Freezing:
    solid = np.nan_to_num(solid_distances(system.solids, fluids.plane, T, p), nan=np.inf).argmin(0)
    return Freezing(T, solid, fluids, outcomes(np.isfinite(T), out_of_range=out_of_range))


def _from_liquid(system: System, p: Array, z: Array) -> tuple[Array, Split]:
    """Solve the feeds that cannot boil, or frost, at any temperature at which a solid exists."""
    T, fluids = np.full(len(p), np.nan), Split.empty(*z.shape)
    volatility = np.exp(wilson(system.model.scales, hottest_level(system, p), p))
    if len(these := np.flatnonzero(volatility.sum(0) < _FAR_FROM_BOILING)):
        T[these], part = _cool_liquid(system, p[these], z[:, these], with_splits=True)
        fluids.put(these, part)
    return T, fluids


def _cool_liquid(system: System, p: Array, z: Array, with_splits: bool) -> tuple[Array, Split]:
    fluids, hottest, coldest = Split.empty(*z.shape), hottest_level(system, p), coldest_level(system, z)
    levels = np.geomspace(np.maximum(hottest, coldest), coldest, _LEVELS)
    T, each, liquid = levels.ravel(), np.tile(np.arange(len(p)), _LEVELS), np.ones(len(p), bool)
    rho, ln_phi = on_branch(Isotherms(system.model, T), p[each], z[:, each], liquid[each])
    excess = supersaturation(system, np.log(z[:, each]) + ln_phi, T, p[each])
    excess = np.where(reduced_density(system.model, rho, z[:, each]) < 1.0, -np.inf, excess).reshape(levels.shape)
    k = np.maximum((excess > 0).argmax(0), 1) + np.array([[-1], [0]])
    (warm, cold), (below, above) = (np.take_along_axis(values, k, 0) for values in (1.0 / levels, excess))
    slope = (above - np.maximum(below, -5.0)) / (cold - warm)
    start = np.where(below < 0, np.where(above > 0, cold - above / slope, np.nan), warm)
    T, part = _beside_one_fluid(system, p, z, liquid, start, np.where(below < 0, slope, _USUAL_SLOPE / warm))
    fluids.put(np.arange(len(p)), part)
    T[~_is_saturated(system, T, p, fluids)] = np.nan
    split = np.flatnonzero(np.isfinite(T) & ~_is_stable(system, T, p, fluids))
    if len(split) and with_splits:
        from phasecalc.equilibrium.freezing.by_flashes import from_flash

        T[split], part = from_flash(system, np.minimum(T, _BELOW_TOP * hottest)[split], p[split], z[:, split])
        fluids.put(split, part)
    else:
        T[split] = np.nan
    return T, fluids


def _from_bracket(system: System, p: Array, z: Array) -> tuple[Array, Split, Array]:
    T, bracket = np.full(len(p), np.nan), find_bracket(system, p, z)
    fluids = bracket.fluids
    if len(these := np.flatnonzero(bracket.supersaturation[1] >= 0)):
        T[these], part = _solve_quickly(system, p[these], z[:, these], bracket.take(these))
        fluids.put(these, part)
    if len(these := these[np.isnan(T[these])]):
        from phasecalc.equilibrium.freezing.by_flashes import from_flash

        warm, cold = bracket.T[:, these]
        again, part = from_flash(system, warm, p[these], z[:, these])
        T[these] = np.where((again > cold) & (again < warm * warm / cold), again, np.nan)
        fluids.put(these, part)
    _add_frost(system, p, z, bracket.dew, T, fluids)
    return T, fluids, bracket.stays_fluid & np.isnan(T)


def _solve_quickly(system: System, p: Array, z: Array, bracket: Bracket) -> tuple[Array, Split]:
    """Solve with two fluids where the bracket has them, and with the main one where that gives no answer."""
    (warm, cold), split = 1.0 / bracket.T, bracket.fluids.take(np.arange(len(p)), 2)
    slope = (bracket.supersaturation[1] - np.maximum(bracket.supersaturation[0], -5.0)) / (cold - warm)
    T = 1.0 / (cold - bracket.supersaturation[1] / slope)
    liquid = np.choose(split.fractions.argmax(0), reduced_density(system.model, split.rho, split.x)) > 1.0

    def is_answer() -> Array:
        near = np.abs(1.0 / T - (warm + cold) / 2) < _BRACKET_REACH * (cold - warm)
        return near & _is_saturated(system, T, p, split)

    if len(these := np.flatnonzero(split.fractions[1] > 0)):
        distances = solid_distances(system.solids, split.plane, bracket.T_of_fluids, p)[:, these]
        near = [system.solids[k] for k in np.flatnonzero((distances <= distances.min(0) + _RIVAL).any(1))]
        T[these], part = _beside_two_fluids(system, near, T[these], p[these], z[:, these], split.take(these))
        split.put(these, part)
    if len(these := np.flatnonzero(~((split.fractions.min(0) > 0) & is_answer()))):
        T[these], part = _beside_one_fluid(system, p[these], z[:, these], liquid[these], cold[these], slope[these])
        split.fractions[:, these] = 0.0
        split.put(these, part)
    T[~is_answer()] = np.nan
    T[~_is_stable(system, T, p, split)] = np.nan
    # An answer below its bracket may be where the solid dissolves again, and not where it forms.
    if len(these := np.flatnonzero(bracket.T[1] > T)):
        T[these[~(cooled(system, _JUST_ABOVE * T[these], p[these], z[:, these])[0] < 0)]] = np.nan
    return T, split


def _beside_two_fluids(
    system: System, solids: list[SolidPhase], T: Array, p: Array, z: Array, start: Split
) -> tuple[Array, Split]:
    """A fraction may come out negative, where the feed is not really divided."""
    problem = Equilibrium(system, z, 2, [], [Specification("p", p)]).about_to_freeze(solids)
    guess = State(T, p, list(map(Phase, start.x, start.rho)), start.fractions)
    state, outcome = problem.solve(guess, _NEWTON_STEPS, _NEWTON_TOLERANCE, _OVERDRAFT)
    plane = tangent_plane(Isotherms(system.model, state.T), p, state.fluids[0])
    x, rho = (np.array(values) for values in zip(*state.fluids))
    return np.where(outcome == Outcome.SOLVED, state.T, np.nan), Split(state.amounts, x, rho, 0.0 * z, plane)


def _beside_one_fluid(
    system: System, p: Array, z: Array, liquid: Array, inverse: Array, slope: Array
) -> tuple[Array, Split]:
    """Apply the secant method in 1/T to the feed as one phase."""
    last = None
    for _ in range(_SECANT_STEPS):
        rho, ln_phi = on_branch(Isotherms(system.model, 1.0 / inverse), p, z, liquid)
        excess = supersaturation(system, np.log(z) + ln_phi, 1.0 / inverse, p)
        if not (np.abs(excess) > _CONVERGED).any():
            break
        if last is not None:
            slope = np.where(
                np.abs(excess - last[1]) > _CONVERGED / 10, (excess - last[1]) / (inverse - last[0]), slope
            )
        longest = _LONGEST_SECANT * inverse
        last, inverse = (inverse, excess), inverse - np.clip(excess / slope, -longest, longest)
    return 1.0 / inverse, Split(np.ones((1, len(p))), z[None], rho[None], 0.0 * z, np.log(z) + ln_phi)


def _add_frost(system: System, p: Array, z: Array, dew: Array, T: Array, fluids: Split) -> None:
    """Look for a solid that forms in the vapour and dissolves in its first liquid, all between two levels."""
    ideal = np.array([supersaturation(system, np.log(z), level, p) for level in dew])
    if len(these := np.flatnonzero(np.isfinite(dew[0] + ideal.sum(0)) & (ideal[1] > 0))):
        (warm, cold), ideal, vapor = 1.0 / dew[:, these], ideal[:, these], np.zeros(len(these), bool)
        slope = (ideal[1] - ideal[0]) / (cold - warm)
        frost, part = _beside_one_fluid(system, p[these], z[:, these], vapor, cold - ideal[1] / slope, slope)
        frost[~_is_saturated(system, frost, p[these], part) | (frost < T[these] + _SATURATED_BY_FLASH)] = np.nan
        first = np.flatnonzero(_is_stable(system, frost, p[these], part))
        T[these[first]], fluids.fractions[:, these[first]] = frost[first], 0.0
        fluids.put(these[first], part.take(first))


def _is_saturated(system: System, T: Array, p: Array, fluids: Split) -> Array:
    return np.abs(supersaturation(system, fluids.plane, T, p)) < _SATURATED


def _is_stable(system: System, T: Array, p: Array, fluids: Split) -> Array:
    stable = np.zeros(len(T), bool)
    if len(these := np.flatnonzero(np.isfinite(T))):
        part = fluids.take(these)
        main = part.fractions.argmax(0)
        slots = [np.where(fractions > 0, k, main) for k, fractions in enumerate(part.fractions)]
        known = [Phase(np.choose(slot, part.x), np.choose(slot, part.rho)) for slot in slots]
        trial = lowest_trial_phase(Isotherms(system.model, T[these]), p[these], part.plane, known, enough=CLEARLY_BELOW)
        stable[these] = trial.distance > -CLEARLY_BELOW
    return stable
