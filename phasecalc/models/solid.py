"""The Mie-Grueneisen solid."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import zip_longest
from typing import NamedTuple

import numpy as np

from phasecalc.taylor import Array, Value, log, log1p, space, sqrt, value_of

_LARGEST_EXPANSION = 0.15
"""No crystal swells this far past its volume at the anchor. Beyond it the formulas could revive the solid."""
_STEPS_ON_VALUES, _STEPS_ON_JETS = 8, 2
_FEW_STATES = 400
TRANSITION_WIDTH = 0.2
"""In K. A change of crystal form is spread over this, so that each enthalpy has its own temperature."""


def _root(load: Value, s: float, G: float) -> Value:
    """Return the chi at which chi (1 - G chi/2)/(1 - s chi)^2 equals the load."""
    return 2 * load / (1 + 2 * s * load + sqrt(1 + (4 * s - 2 * G) * load))


class Transition(NamedTuple):
    """A change of crystal form, whose enthalpy is taken up on warming. Pressure does not move it."""

    temperature: float
    enthalpy: float

    def _progress(self, T: Value) -> tuple[Value, Value]:
        """Return how far the cooling has gone, in widths, and the share of the crystal that has changed."""
        depth = (self.temperature - T) / TRANSITION_WIDTH + 0.5
        has_begun, is_over = value_of(depth).real > 0, value_of(depth).real > 1
        return depth, depth * (has_begun & ~is_over) + 1.0 * is_over

    def entropy_lost(self, T: Array) -> Array:
        return self.enthalpy / self.temperature * self._progress(T)[1]

    def energy_lost(self, T: Value) -> Value:
        """Return dh (1 - T/T_t) below the transition, and zero above it."""
        if np.all(value_of(T).real > self.temperature + TRANSITION_WIDTH):
            return 0.0
        depth, share = self._progress(T)
        return self.enthalpy / self.temperature * TRANSITION_WIDTH * share * (depth - 0.5 * share)


class SolidConstants(NamedTuple):
    """One measured melting point, with the elastic and thermal constants of the solid there."""

    temperature: float
    pressure: float
    enthalpy_of_fusion: float
    volume_of_fusion: float
    bulk_modulus: float
    grueneisen: float
    hugoniot_slope: float
    lattice_modes: float
    heat_capacity_offset: float
    modulus_slope: float = 0.0
    transitions: tuple[Transition, ...] = ()

    @property
    def numbers(self) -> tuple[float, ...]:
        return self[:-1]


class Solid(NamedTuple):
    """A pure solid whose energy and entropy are tied to a liquid at the melting point (T0, p0).

        p = p0 + (K + y2 chi) chi (1 - G chi/2)/(1 - s chi)^2 + G n R (T - T0)/v0,        chi = 1 - v/v0
        a = RT0 ln f0 - p0 v0 - s0 (T - T0) - dc (T ln(T/T0) - T + T0) - integral of p dv from v0 to v

    The pressure is Eq. 39a of Helm, J. Mod. Phys. 17 (2026) 564, with K = y1/v0 - y2; for y2 = 0 it is his Eq. 38a.
    Energies are counted from the ideal gas at 1 Pa. Below each of its transitions, a is lower by dh (1 - T/T_t).
    """

    constants: SolidConstants
    gas_constant: float
    volume: float
    """v0."""
    anchor_energy: float
    """RT0 ln f0."""
    anchor_entropy: float
    """s0."""
    bend: tuple[float, float] = (0.0, 0.0)
    """T1 and k of a further term, -k (T1 - T)^3 below T1, which keeps the crystal under a far supercooled liquid."""

    def _compression(self, T: Value, p: Value) -> tuple[Value, Value]:
        """Return the cold pressure over K, and chi."""
        T0, p0, _, _, K, G, s, modes, _, y2 = self.constants.numbers
        load = (p - p0 - G * modes * self.gas_constant * (T - T0) / self.volume) / K
        if not np.count_nonzero(y2):
            return load, _root(load, s, G)
        # A steeper Hugoniot slope has the same curvature at chi = 0, and starts Newton's method.
        stiffening = y2 / K
        chi = _root(value_of(load), s + stiffening / 2, G)
        for own in [value_of(load)] * _STEPS_ON_VALUES + [load] * _STEPS_ON_JETS:
            gap, factor = 1 - s * chi, (1 + stiffening * chi) * (1 - G * chi / 2)
            slope = factor + chi * (stiffening - G / 2 - stiffening * G * chi) + 2 * s * chi * factor / gap
            chi = chi - (chi * factor - own * gap * gap) / (slope * np.where(value_of(slope) > 0, 1.0, np.nan))
        return load, chi

    def slopes(self, T: Array, p: Array) -> Array:
        """Return the Gibbs energy with its derivatives in ln T and ln p."""
        chi, own = self._compression(T, p)[1], self.constants
        entropy = self.anchor_entropy + own.heat_capacity_offset * np.log(T / own.temperature)
        entropy -= own.grueneisen * own.lattice_modes * self.gas_constant * chi
        entropy -= 3.0 * self.bend[1] * np.maximum(self.bend[0] - T, 0.0) ** 2
        entropy -= sum(change.entropy_lost(T) for change in own.transitions)
        return np.array([self.gibbs_energy(T, p), -T * entropy, p * self.volume * (1.0 - chi)])

    def gibbs_energy(self, T: Value, p: Value) -> Value:
        """Return RT ln(f / 1 Pa), or NaN where the solid cannot exist."""
        (T0, p0, _, _, K, G, s, _, dc, y2), (load, chi) = self.constants.numbers, self._compression(T, p)
        exists = (value_of(chi) > -_LARGEST_EXPANSION) & (value_of(chi) * s < 1)
        ln_gap, inverse = log1p(-s * chi), s * chi / (1 - s * chi)
        # The integrals of chi^n/(1 - s chi)^2, for n = 1, 2 and 3.
        second = (inverse + 2 * ln_gap + s * chi) / s**3
        strain = (inverse + ln_gap) / s**2 - G / 2 * second
        if np.count_nonzero(y2):
            third = (inverse + 3 * ln_gap + s * chi * (2 + s * chi / 2)) / s**4
            strain = strain + y2 / K * (second - G / 2 * third)
        thermal = -self.anchor_entropy * (T - T0) - dc * (T * log(T / T0) - T + T0)
        if np.count_nonzero(self.bend[1]):
            colder = (self.bend[0] - T) * (value_of(T) < self.bend[0])
            thermal = thermal - self.bend[1] * colder**3
        for change in self.constants.transitions:
            thermal = thermal - change.energy_lost(T)
        energy = self.anchor_energy + thermal + self.volume * (p - p0 + K * (strain - load * chi))
        return energy * np.where(exists, 1.0, np.nan)

    def molar_volume(self, T: Array, p: Array) -> Array:
        return self.gibbs_energy(T, space(1).variable(0, p)).terms[1]

    def ln_fugacity(self, T: Array, p: Array) -> Array:
        """Return ln(f / 1 Pa), which is infinite where the solid cannot exist or is far past melting."""
        molten = self.ceiling(p) < T
        value = np.nan if molten.all() else self.gibbs_energy(T, p) / (self.gas_constant * T)
        return np.where(np.isnan(value) | molten, np.inf, value)

    def ceiling(self, p: Array) -> Array:
        """Return a temperature above the melting point, on a line twice as steep as the melting curve starts.

        The heat capacities are those of one temperature, and far above it they could make the solid stable again.
        """
        T0, p0, dh, dv = self.constants[:4]
        return T0 * (1.05 + 2.0 * np.maximum((p - p0) * dv / dh, 0.0))


def ln_fugacities(solids: Sequence[Solid], T: Array, p: Array) -> Array:
    """Return ln(f / 1 Pa) of several solids, with shape (solids, batch)."""
    if len(solids) < 3 or len(p) > _FEW_STATES:
        return np.array([solid.ln_fugacity(T, p) for solid in solids]).reshape(len(solids), len(p))
    # Each constant becomes a column, so that one evaluation serves all.
    columns = list(np.array([(*solid.constants.numbers, *solid[1:-1], *solid.bend) for solid in solids]).T[:, :, None])
    *constants, gas_constant, volume, energy, entropy, bend_T, bend = columns
    ranks = zip_longest(*(solid.constants.transitions for solid in solids), fillvalue=Transition(1.0, 0.0))
    changes = tuple(Transition(*np.array(rank).T[:, :, None]) for rank in ranks)
    stacked = SolidConstants(*constants)._replace(transitions=changes)
    return Solid(stacked, gas_constant, volume, energy, entropy, (bend_T, bend)).ln_fugacity(T, p)
