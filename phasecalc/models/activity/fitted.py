"""Excess Gibbs energies with constants fitted pair by pair."""

from __future__ import annotations

import numpy as np

from phasecalc.models.amounts import NOT_ASKED, InAmounts, of_fractions, outer, polynomial, symmetrised
from phasecalc.models.base import Thermal, submatrix
from phasecalc.taylor import Array, Value, exp, quadratic_form


class Nrtl:
    """gE/RT = sum_i x_i (sum_j x_j tau_ji G_ji)/(sum_j x_j G_ji), with G = exp(-alpha tau) and tau = a + b/T.

    Renon and Prausnitz, AIChE J. 14 (1968) 135.
    """

    def __init__(self, a: Array, b: Array, alpha: Array) -> None:
        self.a, self.b, self.alpha = a, b, alpha

    def thermal(self, T: Value) -> Thermal:
        tau = self.a.T[:, :, None] + self.b.T[:, :, None] / T
        G = exp(-self.alpha[:, :, None] * tau)
        return G, tau * G

    def excess(self, thermal: Thermal, x: Value) -> Value:
        G, weighted = thermal
        return (x * (weighted * x).sum(1) / (G * x).sum(1)).sum(0)

    def slopes(self, thermal: Thermal, x: Array, second: bool) -> InAmounts:
        G, weighted = thermal
        total = (G * x).sum(1, keepdims=True)
        local = (weighted * x).sum(1, keepdims=True) / total
        change = (weighted - local * G) / total  # Of each local mean of tau, with each amount.
        shares = x[:, None] * change
        hessian = symmetrised(change - np.einsum("ijb,ikb->jkb", shares, G / total)) if second else NOT_ASKED
        return InAmounts((x * local[:, 0]).sum(0), local[:, 0] + shares.sum(0), hessian)

    def select(self, components: list[int]) -> Nrtl:
        return Nrtl(*(submatrix(matrix, components) for matrix in (self.a, self.b, self.alpha)))


class RedlichKister:
    """gE/RT = sum over pairs of x_i x_j sum_k (a_k + b_k/T)(x_i - x_j)^k.

    Redlich and Kister, Ind. Eng. Chem. 40 (1948) 345. The arrays have shape (n, n, terms), and hold each pair once.
    """

    def __init__(self, a: Array, b: Array) -> None:
        self.a, self.b = a, b

    def thermal(self, T: Value) -> Thermal:
        return tuple(a[:, :, None] + b[:, :, None] / T for a, b in zip(*np.moveaxis(np.array([self.a, self.b]), 3, 1)))

    def excess(self, thermal: Thermal, x: Value) -> Value:
        series = thermal[-1]
        for coefficient in thermal[-2::-1]:
            series = series * (x[:, None] - x[None]) + coefficient
        return quadratic_form(series, x)

    def slopes(self, thermal: Thermal, x: Array, second: bool) -> InAmounts:
        P, dP, ddP = polynomial(thermal, x[:, None] - x)
        by_fraction = ((symmetrised(P) + (dP - dP.transpose(1, 0, 2)) * x[:, None]) * x).sum(1)
        value, hessian = quadratic_form(P, x), NOT_ASKED
        if second:
            hessian = symmetrised(P + dP * (x[:, None] - x) - ddP * outer(x, x))
            own = 2.0 * (dP - dP.transpose(1, 0, 2)) + symmetrised(ddP) * x[:, None]
            hessian += np.eye(len(x))[:, :, None] * (own * x).sum(1)
        return of_fractions(x, value, by_fraction, hessian)

    def select(self, components: list[int]) -> RedlichKister:
        return RedlichKister(submatrix(self.a, components), submatrix(self.b, components))
