"""A batch of states that each have their own set of phases, and what can be asked of such states."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

import numpy as np

from phasecalc.equilibrium.density import find_density, reduced_density
from phasecalc.equilibrium.equations import Equilibrium, Specification, State
from phasecalc.equilibrium.flash.isothermal import flash, name_fluids
from phasecalc.equilibrium.flash.phase_split import SLOTS, Split
from phasecalc.equilibrium.isotherms import Isotherms
from phasecalc.equilibrium.outcome import Outcome, Stability
from phasecalc.equilibrium.phase import Phase
from phasecalc.equilibrium.solids import SolidPhase
from phasecalc.equilibrium.stability import judge
from phasecalc.equilibrium.system import System
from phasecalc.numerics import groups
from phasecalc.taylor import Array

_NEWTON_STEPS, _NEWTON_TOLERANCE, _OVERDRAFT = 12, 1e-6, 0.5
_ROUNDING = 1e-12
"""An amount may fall this far below zero."""
_LIKE, _LIKE_PER_ROOT = 0.25, 7.0
"""How far a fluid may move between two states and be the same phase: at most, and per root of their distance.
The second is the root of the largest heat of fusion over RT, at which rate freezing enriches a nearly pure melt."""


class Assembly(NamedTuple):
    """The phases are numbered: first SLOTS fluids, then the solid of each component. An unsolved state has none."""

    T: Array
    p: Array
    x: Array
    rho: Array
    amounts: Array
    present: Array
    """A phase that is about to appear is present, with an amount of zero."""

    @classmethod
    def blank(cls, n: int, count: int) -> Assembly:
        T, p, x, rho = (np.full((*shape, count), np.nan) for shape in ((), (), (SLOTS, n), (SLOTS,)))
        return cls(T, p, x, rho, np.zeros((SLOTS + n, count)), np.zeros((SLOTS + n, count), bool))

    @classmethod
    def of(cls, state: State, solids: Sequence[SolidPhase] = ()) -> Assembly:
        result, fluids = cls.blank(*state.fluids[0].x.shape), len(state.fluids)
        numbers = [*range(fluids), *(SLOTS + solid.component for solid in solids)]
        result.T[:], result.p[:], result.amounts[numbers] = state.T, state.p, state.amounts
        result.x[:fluids], result.rho[:fluids] = zip(*state.fluids)
        result.present[numbers] = np.isfinite(state.T + state.p + result.rho[:fluids].sum(0))
        return result

    @classmethod
    def joined(cls, parts: Sequence[Assembly]) -> Assembly:
        return cls(*(np.concatenate(values, axis=-1) for values in zip(*parts)))

    @property
    def is_solved(self) -> Array:
        return np.asarray(self.present.any(0))

    def level(self, axis: int) -> Array:
        """Return ln T or ln p."""
        return np.log(self[axis])

    def take(self, members: Array) -> Assembly:
        return Assembly(*(values[..., members] for values in self))

    def put(self, members: Array, other: Assembly) -> None:
        for mine, theirs in zip(self, other):
            mine[..., members] = theirs

    def without_fluids(self, dropped: Array) -> Assembly:
        """The fluids that are left move up into the first slots."""
        kept = self.present[:SLOTS] & ~dropped
        order = np.argsort(~kept, axis=0, kind="stable")
        rho, amounts, kept = (np.take_along_axis(own, order, 0) for own in (self.rho, self.amounts[:SLOTS], kept))
        amounts, present = np.vstack([amounts, self.amounts[SLOTS:]]), np.vstack([kept, self.present[SLOTS:]])
        return Assembly(self.T, self.p, np.take_along_axis(self.x, order[:, None], 0), rho, amounts, present)

    def fluid(self, slots: Array) -> Phase:
        """Return one fluid of each state, NaN where the slot is negative."""
        states = np.arange(len(slots))
        return Phase(self.x[slots, :, states].T, self.rho[slots, states]).where(slots >= 0)

    def names(self, system: System) -> Array:
        """Name each phase, with an empty text for those that are absent."""
        there = Split(1.0 * self.present[:SLOTS], self.x, self.rho, 1.0 * self.present[SLOTS:], np.empty(0))
        solids = np.full(there.solid.shape, "solid")
        return np.where(self.present, np.vstack([name_fluids(system.model, self.T, self.p, there), solids]), "")

    def vapor_fraction(self, system: System) -> Array:
        """A supercritical fluid has none."""
        names = self.names(system)
        undefined = (names == "supercritical").any(0) | ~self.is_solved
        return np.where(undefined, np.nan, np.where(names == "vapor", self.amounts, 0.0).sum(0))

    def by_phases(self, system: System, key: Array | None = None) -> Iterator[tuple[Array, State, list[SolidPhase]]]:
        """Group the solved states by their phases, and by `key`."""
        for members in groups(self.present if key is None else np.vstack([self.present, key])):
            if len(numbers := np.flatnonzero(self.present[:, members[0]])):
                T, p = self.T[members], self.p[members]
                fluids = [Phase(self.x[k][:, members], self.rho[k, members]) for k in numbers[numbers < SLOTS]]
                solids = [system.solid_of(k - SLOTS, T[0], p[0]) for k in numbers[numbers >= SLOTS]]
                yield members, State(T, p, fluids, self.amounts[numbers][:, members]), solids

    def total(self, system: System, quantity: str) -> Array:
        """Return 'h', 's', 'u' or 'v' of each whole state."""
        values = np.full(len(self.T), np.nan)
        for members, (T, p, fluids, amounts), solids in self.by_phases(system):
            values[members] = getattr(system.totals(T, p, fluids, solids, amounts, quantity), quantity)
        return values


def flashed(system: System, T: Array, p: Array, z: Array) -> Assembly:
    if system.model.gas_of:
        gas = Phase(z, find_density(Isotherms(system.model, T), p, z, np.zeros(len(T), bool)))
        return Assembly.of(State(T, p, [gas], np.ones((1, len(T)))))
    split, outcome = flash(Isotherms(system.model, T), p, z, system.solids)
    amounts = np.vstack([split.fractions, split.solid])
    return Assembly(T + 0.0, p + 0.0, split.x, split.rho, amounts, (amounts > 0) & (outcome == Outcome.SOLVED))


def converged(
    system: System, z: Array, start: Assembly, given: Mapping[str, Array], phase: Array | None = None
) -> tuple[Assembly, Array]:
    """Apply Newton's method with the phases of `start`. Return where it got to, and which states are equilibria.

    `given` holds two specifications. An 'amount' is that of the phase with the number in `phase`.
    """
    result, solved = start.take(np.arange(len(start.T))), np.zeros(len(start.T), bool)
    for members, state, solids in start.by_phases(system, phase):
        if not state.fluids:
            continue
        place = 0 if phase is None else int(start.present[: phase[members[0]], members[0]].sum())
        specified = [Specification(name, values[members], place) for name, values in given.items()]
        problem = Equilibrium(system, z[:, members], len(state.fluids), solids, specified)
        state, outcome = problem.solve(state, _NEWTON_STEPS, _NEWTON_TOLERANCE, _OVERDRAFT)
        result.put(members, Assembly.of(state, solids))
        solved[members] = (outcome == Outcome.SOLVED) & (state.amounts.min(0) > -_ROUNDING)
        if "v" in given:  # Even that little of a thin vapour has more volume than pressure takes from a solid.
            volumes = [amount / fluid.rho for amount, fluid in zip(state.amounts, state.fluids)]
            solved[members] &= np.min(volumes, axis=0) > -_ROUNDING * given["v"][members]
    for name in given.keys() & {"T", "p"}:
        getattr(result, name)[:] = given[name]
    if phase is not None:
        result.amounts[phase, np.arange(len(phase))] = given["amount"]
    return result._replace(amounts=np.maximum(result.amounts, 0.0)), solved


def is_stable(system: System, states: Assembly, wanted: Array) -> Array:
    """Test the wanted states, which all have a fluid, against every other fluid and solid."""
    stable, these = np.zeros(len(wanted), bool), np.flatnonzero(wanted)
    if len(these) and system.model.gas_of:
        own = states.take(these)
        stable[these] = np.abs(flashed(system, own.T, own.p, own.x[0]).rho[0] / own.rho[0] - 1.0) < _NEWTON_TOLERANCE
    elif len(these):
        # One search serves all, if the states with fewer fluids repeat their first.
        own = states.take(these)
        slots = range(own.present[:SLOTS].sum(0).max())
        fluid, fluids = Isotherms(system.model, own.T), [own.fluid(k * own.present[k]) for k in slots]
        stable[these] = judge(fluid, own.p, fluids, system.solids) == Stability.STABLE
    return stable


def united(system: System, first: Assembly, second: Assembly, distance: Array) -> tuple[Assembly, Array, Array]:
    """Return the phases of two neighbouring states together, and which of them only each one has.

    `distance` is that between the states, in ln T or its like.
    """
    packing = [reduced_density(system.model, own.rho, own.x) for own in (first, second)]
    apart = np.linalg.norm(np.sqrt(first.x)[:, None] - np.sqrt(second.x), axis=2)
    apart += 0.5 * np.abs(packing[0][:, None] - packing[1])
    apart[~(first.present[:SLOTS, None] & second.present[:SLOTS])] = np.inf
    is_nearest = (apart == apart.min(0)) & (apart == apart.min(1, keepdims=True))
    same = is_nearest & (apart < np.minimum(_LIKE, _LIKE_PER_ROOT * np.sqrt(distance + _ROUNDING)))
    union, in_second = first.take(np.arange(len(distance))), np.vstack([same.any(1), second.present[SLOTS:]])
    union.amounts[:] = np.where(first.present, first.amounts, 0.0)
    union.amounts[:SLOTS] += (same * np.where(second.present, second.amounts, 0.0)[:SLOTS]).sum(1)
    union.amounts[SLOTS:] += second.amounts[SLOTS:]
    union.present[SLOTS:] |= second.present[SLOTS:]
    for k in range(SLOTS):
        these = np.flatnonzero(second.present[k] & ~same[:, k].any(0))
        free = np.minimum(union.present[:SLOTS, these].sum(0), SLOTS - 1)
        union.x[free, :, these], union.rho[free, these] = second.x[k, :, these], second.rho[k, these]
        union.amounts[free, these], union.present[free, these] = second.amounts[k, these], True
        in_second[free, these] = True
    return union._replace(amounts=union.amounts / 2), first.present & ~in_second, union.present & ~first.present
