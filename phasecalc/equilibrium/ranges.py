"""Parts of the p-T plane: where a card vouches for a model, and where a substance is known to be frozen."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from phasecalc.taylor import Array

HIGHEST_PRESSURE = 1e8
"""Where a search that is open to high pressure is cut, unless the user says otherwise."""
_COLD_MARGIN = 5e-4
"""Keeps a solved triple point inside a range that starts at the measured one."""
_ROUNDING = 1e-9


class Validity(NamedTuple):
    min_temperature: float = 0.0
    max_temperature: float = np.inf
    max_pressure: float = np.inf

    def excludes(self, T: Array, p: Array | float) -> Array:
        cold, hot = (1 - _COLD_MARGIN) * self.min_temperature > T, (1 + _ROUNDING) * self.max_temperature < T
        return cold | hot | (p > (1 + _ROUNDING) * self.max_pressure)


class MeltingLine(NamedTuple):
    """Published melting points, in order of rising pressure, whatever crystal forms at each."""

    T: Array
    p: Array

    def frozen_below(self, p: Array | float) -> Array:
        """There is no solid below the first pressure, as for helium. Above the last, its temperature is a bound."""
        return (1 - _COLD_MARGIN) * np.asarray(np.interp(p, self.p, self.T, left=0.0))


class KnownSplit(NamedTuple):
    """What is known of where two liquids part. The critical solution temperatures are those near one atmosphere."""

    is_observed: bool
    lower: float = 0.0
    upper: float = np.inf
