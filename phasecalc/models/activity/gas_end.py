"""A liquid's excess Gibbs energy, continued smoothly to the pure gas that is dissolved in it."""

from __future__ import annotations

import numpy as np

from phasecalc.models.amounts import InAmounts, along_binary, of_binary
from phasecalc.models.base import Thermal
from phasecalc.models.cubic.mixing_excess import ExcessEnergy
from phasecalc.taylor import Array, Value

LEAST_SOLVENT, _REACH = 0.1, 6


class SmoothGasEnd:
    """gE = x g(u)/u with u = x + 0.1 (1 - x)^6, where x is the solvent's share of a binary and g the liquid's own gE.

    PSRK was fitted to gases in solvents. For some pairs it gives the solvent an activity coefficient of e^20 or more in
    the last per cent before the pure gas, and so splits liquids that mix. Here that last stretch is never looked at.
    """

    def __init__(self, liquid: ExcessEnergy, solvent: int) -> None:
        self.liquid, self.solvent = liquid, solvent
        self._toward_solvent = np.array([[1.0], [-1.0]]) * (1 - 2 * solvent)

    def thermal(self, T: Value) -> Thermal:
        return self.liquid.thermal(T)

    def excess(self, thermal: Thermal, x: Value) -> Value:
        seen = x + self._toward_solvent * (LEAST_SOLVENT * x[1 - self.solvent] ** _REACH)
        return x[self.solvent] * self.liquid.excess(thermal, seen) / seen[self.solvent]

    def slopes(self, thermal: Thermal, x: Array, second: bool) -> InAmounts:
        own, gas = x[self.solvent], x[1 - self.solvent]
        added = LEAST_SOLVENT * gas ** (_REACH - 2)
        u, du, ddu = own + added * gas * gas, 1.0 - _REACH * added * gas, _REACH * (_REACH - 1) * added
        g = self.liquid.slopes(thermal, x + self._toward_solvent * (u - own), second)
        (dg, ddg), secant = along_binary(self.solvent, g), g.value / u
        slope = (dg - secant) / u
        bend = None if ddg is None else 2.0 * slope * du + own * ((ddg - 2.0 * slope) / u * du * du + slope * ddu)
        return of_binary(self.solvent, x, own * secant, secant + own * slope * du, bend)

    def select(self, components: list[int]) -> ExcessEnergy:
        liquid = self.liquid.select(components)
        return SmoothGasEnd(liquid, components.index(self.solvent)) if len(components) == 2 else liquid
