"""A liquid's excess Gibbs energy, held to Henry's law while little of a gas is dissolved in it."""

from __future__ import annotations

import numpy as np

from phasecalc.models.amounts import InAmounts, along_binary, of_binary
from phasecalc.models.base import Thermal
from phasecalc.models.cubic.mixing_excess import ExcessEnergy
from phasecalc.taylor import Array, Value

_TRACE = 1e-4
"""The mole fraction at which L is read. A smaller one would magnify the rounding error of gE."""
_REACH = 8
_HALFWAY, _SHARPNESS = 0.9, 20
"""Where w has halved, over the solvent's critical temperature; and how fast it falls there."""


class LevelSolventEnd:
    """gE/RT = g + w (1 - x)^8 (L x - g), where x is the gas's share of a binary, g the liquid's own gE/RT, and L = g/x
    for a trace.

    In PSRK the first per cent of nitrogen in water cuts its own activity coefficient to a third. Molecules so far apart
    cannot do that, and it doubles the solubility at 100 MPa. Near the solvent's critical point PSRK is right to mix the
    two so well, and w = share/(1 + (T/(0.9 Tc))^20) fades.
    """

    def __init__(self, liquid: ExcessEnergy, solvent: int, solvent_Tc: float, share: float) -> None:
        self.liquid, self.solvent, self.solvent_Tc, self.share = liquid, solvent, solvent_Tc, share
        self._trace = np.where(np.arange(2) == solvent, 1.0 - _TRACE, _TRACE)[:, None]

    def thermal(self, T: Value) -> Thermal:
        own, w = self.liquid.thermal(T), self.share / (1.0 + (T / (_HALFWAY * self.solvent_Tc)) ** _SHARPNESS)
        return own, w, self.liquid.excess(own, self._trace) / _TRACE

    def excess(self, thermal: Thermal, x: Value) -> Value:
        own, w, L = thermal
        g = self.liquid.excess(own, x)
        return g + w * x[self.solvent] ** _REACH * (L * x[1 - self.solvent] - g)

    def slopes(self, thermal: Thermal, x: Array, second: bool) -> InAmounts:
        (own, w, L), gas, rest = thermal, 1 - self.solvent, x[self.solvent]
        g, power = self.liquid.slopes(own, x, second), w * rest ** (_REACH - 2)
        W, dW, ddW = power * rest * rest, -_REACH * power * rest, _REACH * (_REACH - 1) * power
        (dg, ddg), gap = along_binary(gas, g), L * x[gas] - g.value
        bend = None if ddg is None else ddg + ddW * gap + 2.0 * dW * (L - dg) - W * ddg
        return of_binary(gas, x, g.value + W * gap, dg + dW * gap + W * (L - dg), bend)

    def select(self, components: list[int]) -> ExcessEnergy:
        liquid = self.liquid.select(components)
        if len(components) < 2:
            return liquid
        return LevelSolventEnd(liquid, components.index(self.solvent), self.solvent_Tc, self.share)
