"""A liquid's excess Gibbs energy, with what water gains from a cosolvent inside an oil."""

from __future__ import annotations

import numpy as np

from phasecalc.constants import ROOM_TEMPERATURE
from phasecalc.models.amounts import NOT_ASKED, InAmounts, of_fractions, outer, symmetrised
from phasecalc.models.base import Thermal
from phasecalc.models.cubic.mixing_excess import ExcessEnergy
from phasecalc.taylor import Array, Value

_IN_OIL, _CEILING, _WHEN_WET = 0.87, 1.13, 2.2
_BARELY_MIXES, _IS_OIL = 0.51, 0.87
"""gE/RT of an equimolar mixture with water, at which the oiliness is 0 and 1."""
_IF_PROTIC = 0.4
"""The share of that oiliness that an alcohol or an acid keeps. It binds water itself, however long its chain. In full,
it would double the octanol-water partition coefficients of small polar solutes."""


def bond_strength(T: Value) -> Value:
    """Return what is left of an effect of water's hydrogen bonds, over that at room temperature."""
    return 2.0 / (1.0 + (T / ROOM_TEMPERATURE) ** 4)


class WithCosolvents:
    """gE/RT = g - K x_w (0.87/(1.13 - Y)^2 + 2.2 x_w) 2/(1 + (T/298.15 K)^4).

    g is the liquid's own gE/RT and x_w the fraction of water. Each other liquid has an oiliness o_i from 0 to 1; Y is
    sum x_i o_i, and K the sum over their pairs of x_i x_j |o_i - o_j|. An alcohol or an acid in an oil binds far more
    water than UNIFAC allows, and no binary shows it. The term is our own, and vanishes in every binary. Its constants
    are set on tie_lines.tsv and ternary_azeotropes.tsv in tests/data.
    """

    def __init__(self, liquid: ExcessEnergy, is_water: Array, oiliness: Array) -> None:
        self.liquid, self.is_water, self.oiliness = liquid, is_water, oiliness
        self.contrast = np.abs(np.subtract.outer(oiliness, oiliness)) * np.outer(~is_water, ~is_water)
        self._water = is_water * 1.0

    def thermal(self, T: Value) -> Thermal:
        return self.liquid.thermal(T), bond_strength(T)

    def excess(self, thermal: Thermal, x: Value) -> Value:
        (own, strength), water, room = thermal, self._water @ x, _CEILING - self.oiliness @ x
        K = 0.5 * (x * (self.contrast @ x)).sum(0)
        return self.liquid.excess(own, x) - strength * K * water * (_IN_OIL / (room * room) + _WHEN_WET * water)

    def slopes(self, thermal: Thermal, x: Array, second: bool) -> InAmounts:
        (own, strength), water, room = thermal, self._water @ x, _CEILING - self.oiliness @ x
        dK, d_water, rise = self.contrast @ x, self._water[:, None], self.oiliness[:, None] / room
        K, in_oil, wet = 0.5 * (x * dK).sum(0), strength * _IN_OIL / (room * room), strength * _WHEN_WET
        f = water * (in_oil + wet * water)
        df, hessian = d_water * (in_oil + 2.0 * wet * water) + 2.0 * water * in_oil * rise, NOT_ASKED
        if second:
            half_ddf = outer(in_oil * (2.0 * d_water + 3.0 * water * rise), rise) + outer(wet * d_water, d_water)
            hessian = symmetrised(outer(dK, df) + K * half_ddf) + f * self.contrast[:, :, None]
        gain = of_fractions(x, K * f, K * df + f * dK, hessian)
        return InAmounts(*map(np.subtract, self.liquid.slopes(own, x, second), gain))

    def select(self, components: list[int]) -> ExcessEnergy:
        part = WithCosolvents(self.liquid.select(components), self.is_water[components], self.oiliness[components])
        return part if part.is_water.any() and part.contrast.any() else part.liquid


def oiliness_from(gE: Array) -> Array:
    """Rate liquids from 0 to 1 by gE/RT of their equimolar mixtures with water."""
    return np.clip((gE - _BARELY_MIXES) / (_IS_OIL - _BARELY_MIXES), 0.0, 1.0)


def with_cosolvents(liquid: ExcessEnergy, is_water: Array, is_protic: Array) -> ExcessEnergy:
    """Rate the oiliness of each liquid by how badly it mixes with water at room temperature."""
    if (~is_water).sum() < 2:
        return liquid
    pure = np.eye(len(is_water))
    gE = liquid.excess(liquid.thermal(np.full(1, ROOM_TEMPERATURE)), (pure + pure[:, [is_water.argmax()]]) / 2)
    whole = WithCosolvents(liquid, is_water, oiliness_from(gE) * np.where(is_protic, _IF_PROTIC, 1.0))
    return whole if whole.contrast.any() else liquid
