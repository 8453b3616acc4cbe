"""The equations of any fluids and solids in equilibrium, with their amounts, closed by two specifications.

The unknowns are those of `Coexistence`, followed by the amount of each fluid and of each solid per mole of feed. The
equations are equal pressures and chemical potentials, each solid on the tangent plane, and the mass balance.

    bubble point      two fluids; T, and the vapour's amount 0
    freezing point    fluids and a solid; p, and the solid's amount 0
    p-h flash         the phases present; p and h

With one specification they describe a curve, which `trace` follows. The faster special cases are held to them by tests.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from phasecalc.equilibrium.coexistence import LN_P, LN_T, Coexistence, pack, unpack
from phasecalc.equilibrium.newton import Problem
from phasecalc.equilibrium.outcome import outcomes
from phasecalc.equilibrium.phase import Phase
from phasecalc.equilibrium.solids import SolidPhase
from phasecalc.equilibrium.system import System
from phasecalc.models.base import Model
from phasecalc.models.batches import take
from phasecalc.numerics import solve
from phasecalc.taylor import Array

_LONGEST_LN_T, _LN_TRACE, _TRACE_WEIGHT = 0.06, -7.0, 0.2
_DISTINCT = 1e-4
"""Fluids that are closer than this, in the logarithms of their concentrations, are the trivial solution."""
_AMOUNT_PER_STEP = 0.2


class Specification(NamedTuple):
    """`quantity` is 'T' or 'p'; 'h', 's', 'u' or 'v' of the whole; or the 'amount' of the numbered phase."""

    quantity: str
    value: Array
    phase: int = 0


class State(NamedTuple):
    T: Array
    p: Array
    fluids: Sequence[Phase]
    amounts: Array
    """Of each fluid, then of each solid. A negative one means that the phase is not really there."""


class WithSolids(Coexistence):
    """Coexisting fluids, with each of some solids on their tangent plane."""

    def __init__(self, model: Model, fluids: int, solids: Sequence[SolidPhase], held: Array | None = None) -> None:
        """Where anything is held, T is."""
        super().__init__(model, fluids, held, isothermal=held is not None)
        self.solids = solids

    def equations(self, u: Array) -> tuple[Array, Array]:
        residual, jacobian, potentials = self.linearised(u)
        if not self.solids:
            return residual, jacobian
        residuals, slopes = zip(*(self._saturation(solid, u, *potentials) for solid in self.solids))
        return np.hstack([residual, *residuals]), np.hstack([jacobian, *slopes])

    def _saturation(self, solid: SolidPhase, u: Array, potentials: Array, slopes: Array) -> tuple[Array, Array]:
        """Return minus the solid's distance from the tangent plane, given the first fluid's ln(f_i/RT)."""
        T, p = np.exp(u[:, :2].T)
        # A reference equation has its own gas constant, which its crystal keeps in a mixture.
        (g, g_T, g_p), RT = solid.crystal.slopes(T, p) / (solid.crystal.gas_constant * T), self.model.gas_constant * T
        slope = solid.composition @ slopes
        slope[:, LN_T] += 1.0 + g - g_T
        slope[:, LN_P] -= g_p
        return (potentials @ solid.composition + np.log(RT) - g)[:, None], slope[:, None]


class AboutToFreeze(WithSolids):
    """Coexisting fluids with the lowest of some solids on their tangent plane, and none of it formed."""

    def equations(self, u: Array) -> tuple[Array, Array]:
        residual, jacobian = super().equations(u)
        first, states = residual.shape[1] - len(self.solids), np.arange(len(u))
        lowest = first + np.nan_to_num(residual[:, first:], nan=-np.inf).argmax(1)
        residual[:, first], jacobian[:, first] = residual[states, lowest], jacobian[states, lowest]
        return residual[:, : first + 1], jacobian[:, : first + 1]


class Equilibrium(Problem):
    def __init__(
        self, system: System, z: Array, fluids: int, solids: Sequence[SolidPhase], given: Sequence[Specification]
    ) -> None:
        self.system, self.z, self.solids, self.given = system, z, solids, given
        self.fluids = WithSolids(system.model, fluids, solids)
        self._first_amount = len(self.fluids.axes)

    def about_to_freeze(self, solids: Sequence[SolidPhase]) -> Equilibrium:
        """In place of one specification of fluids alone, let the first of these solids be on the verge of forming."""
        self.fluids = AboutToFreeze(self.system.model, self.fluids.phases, solids)
        return self

    def pack(self, state: State) -> Array:
        return np.hstack([pack(state.T, state.p, *state.fluids), state.amounts.T])

    def unpack(self, u: Array) -> State:
        return State(*unpack(u[:, : self._first_amount], len(self.z)), u[:, self._first_amount :].T)

    def solve(
        self, start: State, iterations: int = 30, tolerance: float = 1e-8, overdraft: float = np.inf
    ) -> tuple[State, Array]:
        """Return the states and each `Outcome`. A state is given up once an amount falls below -`overdraft`."""
        u = self.pack(start)
        going, solved = np.flatnonzero(np.isfinite(u).all(1)), np.zeros(len(u), bool)
        for _ in range(iterations):
            if not len(going):
                break
            residual, jacobian = self.equations(u[going], going)
            step = -solve(jacobian, residual[:, :, None])[:, :, 0]
            size = np.abs(step).max(1)
            u[going] += step / np.maximum(1.0, self._length(u[going], step))[:, None]
            solved[going] = size <= tolerance
            going = going[(size > tolerance) & (u[going, self._first_amount :].min(1) > -overdraft)]
        return self.unpack(u), outcomes(solved & (self.width(u) > _DISTINCT))

    def _length(self, u: Array, step: Array) -> Array:
        """Return a step's length over the longest that is safe. The equations are nearly linear in a trace."""
        shape = len(u), self.fluids.phases, len(self.z)
        ln_rho, change = (values[:, 2 : self._first_amount].reshape(shape) for values in (u, step))
        is_trace = np.maximum(ln_rho, ln_rho + change) < ln_rho.max(2, keepdims=True) + _LN_TRACE
        others = np.abs(np.column_stack([step[:, LN_T] / _LONGEST_LN_T, step[:, LN_P], step[:, self._first_amount :]]))
        return np.maximum(others.max(1), np.abs(change * np.where(is_trace, _TRACE_WEIGHT, 1.0)).max((1, 2)))

    def equations(self, u: Array, members: Array | None = None) -> tuple[Array, Array]:
        """`members` picks the feeds and specified values that the rows of u belong to."""
        z, values = self.z, tuple(given.value for given in self.given)
        if members is not None:
            z, values = take((z, values), members)
        state = self.unpack(u)
        blocks = [
            self.fluids.equations(u[:, : self._first_amount]),
            self._mass_balance(state, z),
            *(self._specified(given, value, state, u) for given, value in zip(self.given, values)),
        ]
        residual = np.hstack([block for block, _ in blocks])
        jacobian, row = np.zeros((*residual.shape, u.shape[1])), 0
        for _, slopes in blocks:
            jacobian[:, row : row + slopes.shape[1], : slopes.shape[2]] = slopes
            row += slopes.shape[1]
        return residual, jacobian

    def _mass_balance(self, state: State, z: Array) -> tuple[Array, Array]:
        """Return how much of each component the phases hold, over its amount in the feed, less 1."""
        n, count = len(z), len(state.T)
        compositions = [phase.x for phase in state.fluids] + [solid.composition[:, None] for solid in self.solids]
        slopes = np.zeros((count, n, self._first_amount + len(compositions)))
        for k, x in enumerate(compositions):
            slopes[:, :, self._first_amount + k] = (x / z).T
        for k, (x, _) in enumerate(state.fluids):
            held = (state.amounts[k] * x / z).T
            slopes[:, :, 2 + k * n : 2 + (k + 1) * n] = held[:, :, None] * (np.eye(n) - x.T[:, None, :])
        return (slopes[:, :, self._first_amount :] * state.amounts.T[:, None]).sum(2) - 1.0, slopes

    def _specified(self, given: Specification, value: Array, state: State, u: Array) -> tuple[Array, Array]:
        axis = {"T": LN_T, "p": LN_P, "amount": self._first_amount + given.phase}.get(given.quantity)
        if axis is None:
            return self._total(given.quantity, value, state)
        slope = np.zeros((len(u), 1, u.shape[1]))
        slope[:, 0, axis] = 1.0
        return (u[:, axis] - (np.log(value) if axis <= LN_P else value))[:, None], slope

    def _total(self, quantity: str, value: Array, state: State) -> tuple[Array, Array]:
        from phasecalc.equilibrium.totals import phase_totals

        n, R = len(self.z), self.system.model.gas_constant
        slopes = np.zeros((self._first_amount + len(state.amounts), len(state.T)))
        totals = phase_totals(self.system, state.T, state.p, state.fluids, self.solids, quantity)
        for k, (own, own_slopes) in enumerate(totals):
            weighted = state.amounts[k] * getattr(own_slopes, quantity)
            slopes[:2] += weighted[:2]
            slopes[self._first_amount + k] = getattr(own, quantity)
            if k < len(state.fluids):
                slopes[2 + k * n : 2 + (k + 1) * n] = weighted[2:]
        scale = value if quantity == "v" else R * state.T ** (quantity != "s")
        total = (slopes[self._first_amount :] * state.amounts).sum(0)
        return ((total - value) / scale)[:, None], (slopes / scale).T[:, None]

    def landmarks(self, u: Array) -> Array:
        fluids, amounts = np.hsplit(u, [self._first_amount])
        return np.hstack([self.fluids.landmarks(fluids), amounts / _AMOUNT_PER_STEP])

    def gap(self, u: Array) -> Array | None:
        gap = self.fluids.gap(u[: self._first_amount])
        return gap if gap is None else np.pad(gap, ((0, 0), (0, len(u) - self._first_amount)))

    def width(self, u: Array) -> Array:
        return self.fluids.width(u[:, : self._first_amount])

    def crossed_critical(self, before: Array, after: Array) -> Array:
        return self.fluids.crossed_critical(before[:, : self._first_amount], after[:, : self._first_amount])

    def mechanically_stable(self, u: Array) -> Array:
        return self.fluids.mechanically_stable(u[:, : self._first_amount])
