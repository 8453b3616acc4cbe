"""A model at given temperatures."""

from __future__ import annotations

import numpy as np

from phasecalc.equilibrium.phase import Phase
from phasecalc.models.base import Model, Thermal
from phasecalc.models.batches import take
from phasecalc.taylor import Array


class Isotherms:
    """A model with its functions of temperature already evaluated. A single temperature broadcasts."""

    __slots__ = ("T", "model", "thermal")

    def __init__(self, model: Model, T: Array, thermal: Thermal | None = None) -> None:
        if thermal is None:
            # Sweeps repeat each temperature in runs, and some models spend most of their time on T alone.
            first = np.append(True, T[1:] != T[:-1])[: len(T)]
            thermal = model.thermal(T[first])
            if first.sum() == 1:
                T = T[:1]
            elif not first.all():
                thermal = take(thermal, first.cumsum() - 1)
        self.model, self.T, self.thermal = model, T, thermal

    @property
    def RT(self) -> Array:
        return self.model.gas_constant * self.T

    def take(self, members: Array) -> Isotherms:
        """Keep the states with these indices."""
        if len(self.T) == 1:
            return self
        return Isotherms(self.model, self.T[members], take(self.thermal, members))


def pressure(fluid: Isotherms, phase: Phase) -> Array:
    return phase.rho * fluid.RT * fluid.model.along_density(fluid.thermal, phase.rho, phase.x)[1]
