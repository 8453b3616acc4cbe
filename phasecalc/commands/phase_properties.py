"""The property columns of the `state` command, each computed only if it is used."""

from __future__ import annotations

from collections.abc import Callable
from functools import cached_property, partial

import numpy as np

from phasecalc.cards.pure_data import ideal_gas
from phasecalc.commands.case import Case
from phasecalc.models.ideal_gas import REFERENCE_PRESSURE
from phasecalc.solvers.properties import Departures, fluid_departures, partial_heat_capacities, solid_departures
from phasecalc.solvers.stability import Phase
from phasecalc.table import Column, numbered
from phasecalc.taylor import Array

_PARTIAL = {"v": "_m3_mol", "h": "_J_mol", "s": "_J_mol_K", "cp": "_J_mol_K", "mu": "_J_mol"}
_CALORIC = ("h_J_mol", "s_J_mol_K", "u_J_mol", "g_J_mol", "cp_J_mol_K", "cv_J_mol_K", "w_m_s")


class PhaseRows:
    """Phases of the components that `case` holds. A row with no name is one that was not solved."""

    def __init__(self, case: Case, T: Array, p: Array, names: Array, fraction: Array, phase: Phase) -> None:
        self.case, self.T, self.p, self.names, self.fraction, self.phase = case, T, p, names, fraction, phase
        self.R = case.model.gas_constant
        self.x = case.expand(phase.x)
        self.mass = case.molar_mass @ phase.x
        # Departures depend on the pressure of the ideal gas only through ln p, which under tension does not exist.
        self.ideal_p = np.where(p > 0, p, phase.rho * self.R * T)

    def columns(self, whole: Case, with_partial: bool) -> dict[str, Column]:
        self.whole, rho = whole, self.phase.rho
        columns: dict[str, Column] = {"phase": self.names, "T_K": self.T, "p_Pa": self.p, "fraction": self.fraction}
        columns |= numbered("x", self.x)
        columns |= {"v_m3_mol": 1.0 / rho, "rho_kg_m3": rho * self.mass, "Z": self.p / (rho * self.R * self.T)}
        columns |= {name: partial(lambda name: self._caloric[name], name) for name in _CALORIC}
        columns |= self._each("lnphi", "", lambda: np.where(self.p > 0, self._departures.ln_phi, np.nan))
        for symbol, unit in _PARTIAL.items() if with_partial else ():
            columns |= self._each(symbol, unit, partial(lambda symbol: self._partial[symbol], symbol))
        return columns

    def _each(self, prefix: str, suffix: str, rows: Callable[[], Array]) -> dict[str, Column]:
        return {f"{prefix}{i + 1}{suffix}": partial(lambda i: rows()[i], i) for i in range(len(self.x))}

    @cached_property
    def _fluids(self) -> Array:
        return np.flatnonzero((self.names != "solid") & (self.names != ""))

    @cached_property
    def _departures(self) -> Departures:
        """With a row for every component of the system; one that is absent is at infinite dilution."""
        count, case, rows = len(self.T), self.case, self._fluids
        result = Departures(*np.full((5, count), np.nan), *np.full((3, len(self.x), count), np.nan))
        if len(rows):
            state = self.T[rows], self.p[rows], self.ideal_p[rows]
            if len(case) < len(self.whole):
                diluted = fluid_departures(self.whole.model, *state, Phase(self.x[:, rows], self.phase.rho[rows]))
                _fill(result, list(range(len(self.x))), rows, diluted)
            _fill(result, case.members, rows, fluid_departures(case.model, *state, self.phase.take(rows)))
        for k, solid in enumerate(case.solids):
            if solid is not None and len(rows := np.flatnonzero((self.names == "solid") & (self.phase.x[k] > 0))):
                _fill(result, [case.members[k]], rows, solid_departures(solid, self.T[rows], self.p[rows]))
        return result

    @cached_property
    def _ideal(self) -> Array:
        """Each component's cp, h and s in the ideal-gas mixture, with shape (3, n, batch)."""
        gases = [ideal_gas(card) for card in self.whole.cards]
        values = np.stack([gas.properties(self.T) if gas else np.full((3, len(self.T)), np.nan) for gas in gases], 1)
        values[2] -= np.log(self.x * self.ideal_p / REFERENCE_PRESSURE)
        return self.R * values

    @cached_property
    def _caloric(self) -> dict[str, Array]:
        departures, T = self._departures, self.T
        cp_ideal, h_ideal, s_ideal = np.where(self.x > 0, self.x * self._ideal, 0.0).sum(1)
        h, s = h_ideal + departures.enthalpy, s_ideal + departures.entropy
        cp, cv = cp_ideal + departures.cp, cp_ideal - self.R + departures.cv
        sound = np.sqrt(cp / cv * departures.stiffness / self.mass)
        return dict(zip(_CALORIC, (h, s, h - self.p / self.phase.rho, h - T * s, cp, cv, sound)))

    @cached_property
    def _partial(self) -> dict[str, Array]:
        departures, (cp_ideal, h_ideal, s_ideal), rows = self._departures, self._ideal, self._fluids
        cp = np.where(self.x > 0, departures.cp, np.nan)
        if len(rows):
            T, rho = self.T[rows], self.phase.rho[rows]
            if len(self.case) < len(self.whole):
                cp[:, rows] = partial_heat_capacities(self.whole.model, T, Phase(self.x[:, rows], rho))
            cp[np.ix_(np.array(self.case.members), rows)] = partial_heat_capacities(
                self.case.model, T, self.phase.take(rows)
            )
        h = h_ideal + departures.partial_enthalpy
        mu = h_ideal - self.T * s_ideal + self.R * self.T * departures.ln_phi
        values = {"v": departures.partial_volume, "h": h, "s": (h - mu) / self.T, "cp": cp_ideal + cp, "mu": mu}
        return {symbol: np.where(np.isinf(rows), np.nan, rows) for symbol, rows in values.items()}


def _fill(target: Departures, components: list[int], rows: Array, source: Departures) -> None:
    for mine, theirs in zip(target, source):
        mine[np.ix_(np.array(components), rows) if mine.ndim == 2 else rows] = theirs
