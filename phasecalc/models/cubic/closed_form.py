"""Closed-form derivatives for SRK and Peng-Robinson, under each mixing rule that has them."""

from __future__ import annotations

import numpy as np

from phasecalc.models.amounts import InAmounts
from phasecalc.models.base import Residual, Thermal
from phasecalc.models.cubic.equation import Cubic
from phasecalc.models.cubic.mixing_vdw import GeometricRule
from phasecalc.models.translation import Translated
from phasecalc.taylor import Array, Value, space

_COMPLEX_STEP = 1e-20


def has_closed_form(model: Cubic) -> bool:
    return model.rule.has_closed_form and model.fluids.shape.u > 0 and not model.fluids.c.any()


class ClassicCubic(Translated):
    """F = -n ln(1 - L0) - Q h, with Q = n a/(bRT) and h = ln((1 + L1)/(1 + L2))/(d1 - d2).

    L0, L1 and L2 are the concentrations weighted by b_i - c_i, c_i + d1 b_i and c_i + d2 b_i, where c_i is the volume
    shift. This is only a short cut: the tests hold it to the derivatives of `energy`.
    """

    def __init__(self, inner: Cubic, shifts: Array) -> None:
        super().__init__(inner, shifts)
        shape, b = inner.fluids.shape, inner.fluids.b
        self.rule = inner.rule
        self._width = np.sqrt(shape.u**2 - 4 * shape.w)
        d1, d2 = (shape.u + self._width) / 2, (shape.u - self._width) / 2
        self._volumes = np.array([shifts - b, shifts + d1 * b, shifts + d2 * b, b])

    def _logarithms(self, rho: Array, x: Array) -> tuple[Array, Array, Array, Array, Array]:
        """Return -L0, L1 and L2; rho over one plus each; the repulsive energy; h; and b."""
        volumes = self._volumes @ x
        L = volumes[:3] * rho
        logs = np.log1p(L)
        return L, rho / (1.0 + L), -logs[0], (logs[1] - logs[2]) / self._width, volumes[3]

    def along_density(self, thermal: Thermal, rho: Array, x: Array) -> tuple[Array, Array, Array]:
        return self.along_isotherm(self.isotherm(thermal, x), rho)

    def isotherm(self, thermal: Thermal, x: Array) -> Thermal:
        return self.rule.mix(thermal, x)[0], x

    def along_isotherm(self, isotherm: Thermal, rho: Array) -> tuple[Array, Array, Array]:
        L, _, repulsion, h, b = self._logarithms(rho, isotherm[1])
        Q = isotherm[0] / b
        e = L / (1.0 + L)
        pull = Q * (e[1] - e[2]) / self._width
        return repulsion - Q * h, 1.0 - e[0] - pull, (1.0 - e[0]) ** 2 - pull * (2.0 - e[1] - e[2])

    def residual(self, thermal: Thermal, rho: Array, x: Array, hessian: bool = False) -> Residual:
        return self._derivatives(self.rule.slopes(thermal, x, hessian), rho, x)

    def residual_with_temperature(self, T: Array, rho: Array, x: Array, caloric: bool = True) -> Residual:
        # An imaginary step in T gives its derivative to rounding error: Squire and Trapp, SIAM Rev. 40 (1998) 110.
        rule, stepped = self.rule, T * complex(1.0, _COMPLEX_STEP)
        if isinstance(rule, GeometricRule):
            if caloric:
                root, slope, half_bend = rule.thermal(space(2).variable(0, T, T))[0].terms
            else:
                (root,) = rule.thermal(stepped)
                root, slope, half_bend = root.real, root.imag / _COMPLEX_STEP, np.nan
            neighbours, warming = rule.one_minus_kij @ (root * x), rule.one_minus_kij @ (slope * x)
            A_TT = (x * (4.0 * half_bend * neighbours + 2.0 * slope * warming)).sum(0)
            return self._derivatives(
                rule.slopes((root,), x, True), rho, x, 2.0 * (slope * neighbours + root * warming), A_TT
            )
        A = rule.slopes(rule.thermal(stepped), x, True)
        A_TT = 2.0 * rule.mix(rule.thermal(space(2).variable(0, T, T)), x)[0].terms[2] if caloric else np.nan
        return self._derivatives(InAmounts(*(part.real for part in A)), rho, x, A.gradient.imag / _COMPLEX_STEP, A_TT)

    def _derivatives(
        self, A: InAmounts, rho: Array, x: Array, A_iT: Array | None = None, A_TT: Value = None
    ) -> Residual:
        """`A_iT` is T d/dT of the gradient of n^2 A, and `A_TT` is T^2 d2A/dT2."""
        _, e, repulsion, h, b = self._logarithms(rho, x)
        Q = A.value / b
        pull, weight = Q / self._width, h / b
        potential = self._volumes.T @ np.array([-e[0], -pull * e[1], pull * e[2], Q * weight])
        potential -= weight * A.gradient
        potential += repulsion
        if not A.hessian.size:
            return Residual(repulsion - Q * h, potential)
        e0, e1, e2 = self._volumes[:3, :, None] * e[:, None]
        Q_i = (A.gradient - self._volumes[3][:, None] * Q) / b
        h_i = (e1 - e2) / self._width - self._volumes[3][:, None] * weight
        free = 1.0 - e0
        left, right = np.array([free, Q_i, h_i, e1, e2]), np.array([free, -h_i, -Q_i, pull * e1, -pull * e2])
        second = np.einsum("kib,kjb->ijb", left, right).T
        second -= 1.0
        second -= (weight * A.hessian).T
        if A_iT is None:
            return Residual(repulsion - Q * h, potential, second)
        Q_T = 0.5 * (x * A_iT).sum(0) / b
        return Residual(repulsion - Q * h, potential, second, -Q_T * h, -weight * A_iT - Q_T * h_i, -A_TT * weight)
