"""The caloric and partial molar properties of single phases, each computed only if it is used."""

from __future__ import annotations

from functools import cached_property

import numpy as np

from phasecalc.equilibrium.phase import Phase
from phasecalc.equilibrium.properties import Departures, fluid_departures, partial_heat_capacities, solid_departures
from phasecalc.equilibrium.system import System
from phasecalc.equilibrium.totals import ideal_gases
from phasecalc.equilibrium.volumes import added_to_solid, corrected_departures, fluid_volume
from phasecalc.models.ideal_gas import REFERENCE_PRESSURE
from phasecalc.taylor import Array


class PhaseProperties:
    """Phases of the components that `system` holds. `form` is the number of a solid, FLUID or UNSOLVED."""

    FLUID, UNSOLVED = -1, -2

    def __init__(self, system: System, T: Array, p: Array, phase: Phase, form: Array) -> None:
        self.system, self.whole, self.T, self.p, self.phase, self.form = system, system.whole, T, p, phase, form
        self.R = system.model.gas_constant
        self.x = system.expand(phase.x)
        self.offsets = np.zeros((2, 1))
        """What the reference state adds to h and to s, per kilogram."""
        self.mass = system.molar_mass @ phase.x
        # Departures depend on the pressure of the ideal gas only through ln p, which under tension does not exist.
        self.ideal_p = np.where(p > 0, p, phase.rho * self.R * T)

    @cached_property
    def _fluids(self) -> Array:
        return np.flatnonzero(self.form == self.FLUID)

    @cached_property
    def volume(self) -> Array:
        system, rows, volume = self.system, self._fluids, 1.0 / self.phase.rho
        volume[rows] = fluid_volume(system, self.T[rows], self.p[rows], self.phase.take(rows))
        for k, solid in enumerate(system.solids):
            if (these := self.form == k).any():
                volume[these] += added_to_solid(system, solid.crystal, solid.composition)
        return volume

    def _of_fluids(self, system: System, x: Array) -> Departures:
        T, p, phase = self.T[self._fluids], self.p[self._fluids], Phase(x, self.phase.rho).take(self._fluids)
        own = fluid_departures(system.model, T, p, self.ideal_p[self._fluids], phase)
        if not system.volume_correction:
            return own
        cv_ideal = (self.x * self._ideal[0]).sum(0)[self._fluids] - self.R
        return corrected_departures(system, T, p, phase, own, cv_ideal)

    @cached_property
    def departures(self) -> Departures:
        """With a row for every component of the system; one that is absent is at infinite dilution."""
        count, system, rows = len(self.T), self.system, self._fluids
        result = Departures(*np.full((6, count), np.nan), *np.full((3, len(self.x), count), np.nan))
        if len(rows):
            if len(system) < len(self.whole):
                _fill(result, list(range(len(self.x))), rows, self._of_fluids(self.whole, self.x))
            _fill(result, system.members, rows, self._of_fluids(system, self.phase.x))
        for k, solid in enumerate(system.solids):
            if len(rows := np.flatnonzero(self.form == k)):
                own = solid_departures(solid.crystal, self.T[rows], self.p[rows], self.R)
                v = self.volume[rows]
                own = own._replace(dp_drho=own.dp_drho * (v * self.phase.rho[rows]) ** 2, partial_volume=v[None])
                _fill(result, [system.members[solid.component]], rows, own)
        return result

    @cached_property
    def _ideal(self) -> Array:
        """Each component's cp, h and s in the ideal-gas mixture, with shape (3, n, batch)."""
        values = ideal_gases(self.whole, self.T)
        values[2] -= np.log(self.x * self.ideal_p / REFERENCE_PRESSURE)
        values *= self.R
        values[1:] += self.offsets[:, None] * self.whole.molar_mass[:, None]
        return values

    @cached_property
    def caloric(self) -> dict[str, Array]:
        departures, T = self.departures, self.T
        cp_ideal, h_ideal, s_ideal = np.where(self.x > 0, self.x * self._ideal, 0.0).sum(1)
        h, s = h_ideal + departures.enthalpy, s_ideal + departures.entropy
        cp, cv = cp_ideal + departures.cp, cp_ideal - self.R + departures.cv
        sound = np.sqrt(cp / cv * departures.dp_drho / self.mass)
        v = self.volume
        u, cooling = h - self.p * v, v * (T * v * departures.dp_dT / departures.dp_drho - 1.0) / cp
        return {
            "h": h,
            "s": s,
            "u": u,
            "g": h - T * s,
            "a": u - T * s,
            "cp": cp,
            "cv": cv,
            "w": sound,
            "mu_JT": cooling,
        }

    @cached_property
    def partial(self) -> dict[str, Array]:
        departures, (cp_ideal, h_ideal, s_ideal), rows = self.departures, self._ideal, self._fluids
        cp = np.where(self.x > 0, departures.cp, np.nan)
        if len(rows):
            T, rho = self.T[rows], self.phase.rho[rows]
            if len(self.system) < len(self.whole):
                cp[:, rows] = partial_heat_capacities(self.whole.model, T, Phase(self.x[:, rows], rho))
            cp[np.ix_(np.array(self.system.members), rows)] = partial_heat_capacities(
                self.system.model, T, self.phase.take(rows)
            )
            if self.system.volume_correction:  # What that does to cp is shared equally.
                cp[:, rows] += (departures.cp - np.where(self.x > 0, self.x * cp, 0.0).sum(0))[rows]
        h = h_ideal + departures.partial_enthalpy
        mu = h_ideal - self.T * s_ideal + self.R * self.T * departures.ln_phi
        values = {"v": departures.partial_volume, "h": h, "s": (h - mu) / self.T, "cp": cp_ideal + cp, "mu": mu}
        return {symbol: np.where(np.isinf(rows), np.nan, rows) for symbol, rows in values.items()}


def _fill(target: Departures, components: list[int], rows: Array, source: Departures) -> None:
    for mine, theirs in zip(target, source):
        mine[np.ix_(np.array(components), rows) if mine.ndim == 2 else rows] = theirs
