"""The van der Waals rule with k_ij(T) from groups: E-PPR78."""

from __future__ import annotations

import numpy as np

from phasecalc.constants import R
from phasecalc.models.base import submatrix
from phasecalc.models.cubic.fluids import CubicFluids
from phasecalc.models.cubic.mixing_vdw import VanDerWaalsRule
from phasecalc.taylor import Array, Value, exp, log, softly_bounded

_LN_T_BOUND = 1.3
"""The powers of T run wild far from their data, so the temperature that they see stays between 80 and 1100 K."""


def powers_of_temperature(T: Value, exponents: Array) -> Value:
    return exp(exponents[:, None] * softly_bounded(log(298.15 / T), _LN_T_BOUND))


class GroupEnergyRule(VanDerWaalsRule):
    """a_ij = b_i b_j (a_i/b_i^2 + a_j/b_j^2 - E_ij)/2, with E_ij = sum_k weight_ijk (298.15 K/T)^exponent_k.

    Jaubert and Mutelet, Fluid Phase Equilib. 224 (2004) 285. E_ij, unlike k_ij, carries over to another alpha function.
    A pair that is not `predicted` has its plain k_ij.
    """

    has_closed_form = True

    def __init__(self, fluids: CubicFluids, kij: Array, predicted: Array, weights: Array, exponents: Array) -> None:
        super().__init__(fluids, kij)
        self.predicted, self.weights, self.exponents = predicted, weights, exponents

    def cross_attraction(self, T: Value) -> Value:
        root, b, n = self.fluids.root_attraction(T), self.fluids.b, len(self.fluids.b)
        powers = powers_of_temperature(T, self.exponents)
        energy = (self.weights.reshape(n * n, -1) @ powers)[np.arange(n * n).reshape(n, n)]
        cohesion = (root / b[:, None]) ** 2
        by_groups = (cohesion[:, None] + cohesion[None] - energy / (R * T)) * (np.outer(b, b) * self.predicted / 2)[
            ..., None
        ]
        return by_groups + root[:, None] * root[None] * (self.one_minus_kij * ~self.predicted)[..., None]

    def select(self, components: list[int]) -> GroupEnergyRule:
        kij, predicted, weights = (submatrix(part, components) for part in (self.kij, self.predicted, self.weights))
        used = weights.any((0, 1))
        return GroupEnergyRule(
            self.fluids.select(components), kij, predicted, weights[:, :, used], self.exponents[used]
        )
