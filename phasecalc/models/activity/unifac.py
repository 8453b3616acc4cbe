"""The excess Gibbs energy predicted from functional groups."""

from __future__ import annotations

from functools import cached_property

import numpy as np

from phasecalc.models.amounts import NOT_ASKED, InAmounts, outer, symmetrised
from phasecalc.models.base import Thermal
from phasecalc.taylor import Array, Value, exp, log, softly_bounded

_SHARPNESS = 48
_STRONG = 2.0
"""In ln Psi."""
_COLDEST_WATER, _WATER_SHARPNESS, _DRY_AND_WET = 242.0, 16, np.array([[0.0], [1.0]])


class Unifac:
    """UNIFAC: Fredenslund, Jones and Prausnitz, AIChE J. 21 (1975) 1086.

    With s_ik the surface of main group k in molecule i, q_i = sum_k s_ik and Psi_mk = exp(-(a/T + b + c T)_mk),

        gE_res/RT  = h(sum_i x_i s_i) - sum_i x_i h(s_i),    h(s) = -sum_k s_k ln(sum_m s_m Psi_mk / sum_m s_m)
        gE_comb/RT = sum_i x_i (ln(r_i/r) + 5 q_i ln(q_i r/(r_i q)))

    Without `volumes`, the r_i, only the residual part is used. `interactions` has shape (3, groups, groups).
    The temperature that they see is bent so as to stay within `span`, if one is given.
    """

    size_exponent = 1.0

    def __init__(
        self, surfaces: Array, interactions: Array, volumes: Array | None, span: tuple[float, float] | None = None
    ) -> None:
        self.surfaces, self.interactions, self.volumes, self.span = surfaces, interactions, volumes, span
        self.areas = surfaces.sum(1)
        self._polynomials = -interactions.transpose(0, 2, 1)[..., None]
        if volumes is not None:
            self._sizes = volumes**self.size_exponent
            self._own = np.log(self._sizes) + 5 * self.areas * np.log(self.areas / volumes)

    def thermal(self, T: Value) -> Thermal:
        """Return sum_m s_im Psi_mk, with shape (groups, n, batch), and h(s_i)."""
        if self.span:
            too_cold, too_hot = (self.span[0] / T) ** _SHARPNESS, (T / self.span[1]) ** _SHARPNESS
            T = T * ((1.0 + too_cold) / (1.0 + too_hot)) ** (1 / _SHARPNESS)
        neighbours = self.surfaces @ self._factors(T)
        return neighbours, -(self.surfaces.T[:, :, None] * log(neighbours / self.areas[:, None])).sum(0)

    def _factors(self, T: Value) -> Value:
        a, b, c = self._polynomials
        return exp(a / T + b + c * T)

    def excess(self, thermal: Thermal, x: Value) -> Value:
        neighbours, pure = thermal
        surface, area = self.surfaces.T @ x, self.areas @ x
        residual = -(surface * log((neighbours * x).sum(1) / area)).sum(0) - (x * pure).sum(0)
        if self.volumes is None:
            return residual
        return residual + self._own @ x - log(self._sizes @ x) + 5 * area * log(self.volumes @ x / area)

    def slopes(self, thermal: Thermal, x: Array, second: bool) -> InAmounts:
        (neighbours, pure), q = thermal, self.areas[:, None]
        surface, area, total = self.surfaces.T @ x, self.areas @ x, (neighbours * x).sum(1)
        shares, hessian = neighbours / total[:, None], NOT_ASKED
        weighted = shares * surface[:, None]
        ln_gamma = q - pure - self.surfaces @ np.log(total / area) - weighted.sum(0)
        if second:
            crossed = (self.surfaces @ shares.reshape(len(shares), -1)).reshape(len(x), *shares.shape[1:])
            hessian = np.einsum("kib,kjb->ijb", weighted, shares) - symmetrised(crossed) + outer(q, q / area)
        if self.volumes is not None:
            size, volume = self._sizes @ x, self.volumes @ x
            smaller, bulkier = 1.0 - self._sizes[:, None] / size, self.volumes[:, None] / volume - q / area
            ln_gamma += self._own[:, None] - np.log(size) + smaller + 5 * (q * np.log(volume / area) + area * bulkier)
            if second:
                hessian += outer(smaller, smaller) - outer(5 * area * bulkier, bulkier)
        return InAmounts((x * ln_gamma).sum(0), ln_gamma, hessian)

    def select(self, components: list[int]) -> Unifac:
        volumes = None if self.volumes is None else self.volumes[components]
        kept = np.flatnonzero(self.surfaces[components].any(0))
        return type(self)(
            self.surfaces[components][:, kept], self.interactions[:, kept][:, :, kept], volumes, self.span
        )


class ModifiedUnifac(Unifac):
    """Modified UNIFAC (Dortmund): Weidlich and Gmehling, Ind. Eng. Chem. Res. 26 (1987) 1372.

    The first combinatorial term has r^(3/4) in place of r. The table was fitted between about 270 and 420 K, and its
    polynomials run wild far from there, so the temperature that they see stays between 206 and 560 K. A few,
    such as that of thiophenes with alcohols, turn from strong repulsion to strong attraction just above the range of
    their data, and would give 40 kJ/mol of excess enthalpy. Their Psi levels off at 1.
    """

    size_exponent = 0.75

    def thermal(self, T: Value) -> Thermal:
        return super().thermal(340.0 * exp(softly_bounded(log(T / 340.0), 0.5)))

    @cached_property
    def _runs_wild(self) -> Array:
        a, b, c = self._polynomials
        mild, hot = (a / T + b + c * T for T in (320.0, 450.0))
        return (mild < -_STRONG) & (hot > _STRONG)

    def _factors(self, T: Value) -> Value:
        factors = super()._factors(T)
        return factors * (1.0 + self._runs_wild * factors**4) ** -0.25 if self._runs_wild.any() else factors


class AqueousUnifac(ModifiedUnifac):
    """The same, but the interactions of water see the temperature (T^16 + (242 K)^16)^(1/16).

    Below 0 C the table lets the heat of mixing with water grow without end, until it rivals the heat of fusion. Ice
    would then never form in strong solutions of methanol or a glycol. Both constants were set on their freezing points.
    """

    def __init__(self, surfaces: Array, interactions: Array, volumes: Array | None, is_water: Array) -> None:
        super().__init__(surfaces, interactions, volumes)
        self.is_water, of_water = is_water, surfaces[is_water].any(0)
        self._with_water = (of_water[:, None] | of_water).astype(int)

    def _factors(self, T: Value) -> Value:
        seen = T * (1.0 + (_COLDEST_WATER / T) ** _WATER_SHARPNESS * _DRY_AND_WET) ** (1 / _WATER_SHARPNESS)
        return super()._factors(seen[self._with_water])

    def select(self, components: list[int]) -> Unifac:
        part = ModifiedUnifac(self.surfaces, self.interactions, self.volumes).select(components)
        is_water = self.is_water[components]
        return AqueousUnifac(part.surfaces, part.interactions, part.volumes, is_water) if is_water.any() else part
