"""Gases in mixtures of water with an alcohol, a glycol or another polar liquid."""

from __future__ import annotations

import numpy as np

from phasecalc.models.activity.cosolvents import bond_strength
from phasecalc.models.amounts import NOT_ASKED, InAmounts, outer, symmetrised
from phasecalc.models.base import Thermal
from phasecalc.models.cubic.equation import MixingRule
from phasecalc.taylor import Array, Value

_REPULSION = 4.0


class GasesInWetSolvents:
    """A = A_base - 4 x_g B_w B_c/b 2/(1 + (T/298.15 K)^4), with A = a/RT.

    x_g is the fraction of gases, and B_w and B_c are the sums of x_i b_i over water and over the polar liquids. Made of
    its pairs alone, ln H of a gas falls about linearly with the polar liquid's share of the volume. Measurements lie
    above that line, by a parabola that is the same for every gas: J. Chem. Eng. Data 39 (1994) 544. Its height is set
    on wet_solvents.tsv in tests/data.
    `kinds` has a row that marks the gases, one for water, and one for the polar liquids.
    """

    has_closed_form = True

    def __init__(self, base: MixingRule, kinds: Array) -> None:
        self.base, self.kinds, self.fluids = base, kinds, base.fluids
        self._weights = kinds * np.array([np.ones(len(self.fluids.b)), self.fluids.b, self.fluids.b])

    def thermal(self, T: Value) -> Thermal:
        return self.base.thermal(T), _REPULSION * bond_strength(T)

    def mix(self, thermal: Thermal, x: Value) -> tuple[Value, Value]:
        (A, b), sums = self.base.mix(thermal[0], x), self._weights @ x
        return A - thermal[1] * sums[0] * sums[1] * sums[2] / b, b

    def slopes(self, thermal: Thermal, x: Array, second: bool) -> InAmounts:
        (gas, water, polar), b = self._weights @ x, self.fluids.b @ x
        (of_gas, of_water, of_polar), shares = self._weights[:, :, None], self.fluids.b[:, None] / b
        factor, hessian = thermal[1] / b, NOT_ASKED
        value = factor * gas * water * polar
        gradient = factor * (of_gas * water * polar + gas * (of_water * polar + water * of_polar)) - value * shares
        if second:
            mixed = outer(of_gas, of_water * polar + water * of_polar) + outer(gas * of_water, of_polar)
            hessian = symmetrised(factor * mixed - outer(gradient, shares))
        return InAmounts(*map(np.subtract, self.base.slopes(thermal[0], x, second), (value, gradient, hessian)))

    def select(self, components: list[int]) -> MixingRule:
        return in_wet_solvents(self.base.select(components), self.kinds[:, components])


def in_wet_solvents(base: MixingRule, kinds: Array) -> MixingRule:
    return GasesInWetSolvents(base, kinds) if kinds.any(1).all() else base
