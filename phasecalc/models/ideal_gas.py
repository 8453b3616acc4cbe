"""The ideal gas. Its enthalpy and entropy are zero at 298.15 K and 1 bar."""

from typing import NamedTuple

import numpy as np

from phasecalc.taylor import Array

REFERENCE_TEMPERATURE = 298.15
REFERENCE_PRESSURE = 1e5


class IdealGas(NamedTuple):
    """cp/R = sum c (T/K)^t + sum n u^2 exp(-u)/(1 - exp(-u))^2, with u = theta/T (Planck and Einstein)."""

    c: Array
    t: Array
    n: Array
    theta: Array

    def properties(self, T: Array) -> Array:
        """Return cp/R, h/R and s/R at the reference pressure, with shape (3, batch)."""
        values = self._integrals(np.append(T, REFERENCE_TEMPERATURE))
        values[1:] -= values[1:, -1:].copy()
        return values[:, :-1]

    def _integrals(self, T: Array) -> Array:
        t, u = self.t[:, None], self.theta[:, None] / T
        power = T**t
        enthalpy = np.where(t == -1, np.log(T), power * T / np.where(t == -1, 1, t + 1))
        entropy = np.where(t == 0, np.log(T), power / np.where(t == 0, 1, t))
        empty = -np.expm1(-u)
        energy = u * np.exp(-u) / empty
        return self.c @ [power, enthalpy, entropy] + self.n @ [energy * u / empty, energy * T, energy - np.log(empty)]
