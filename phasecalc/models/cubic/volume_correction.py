"""What a Peng-Robinson volume lacks of the true one. It is added after an equilibrium is solved, and moves none."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from phasecalc.constants import R
from phasecalc.taylor import Array, Value

SHAPE = (4, 5)
"""Of one fluid's weights: by the power of t, and of g."""
_PLACES = np.arange(np.prod(SHAPE)).reshape(SHAPE)
_CHAIN = 1e-4
"""In m3/mol. Small molecules count by their size. Larger ones count alike, since a mixture of chains acts much as the
chain of their mean length does."""
_MIDDLE_ATTRACTION, _TINY = 18.0, 1e-100


def coldness(packing: Value, B: Value) -> Value:
    """Return t = (A^2 - 18^2)/(A^2 + 18^2), which runs from -1 in a hot gas to 1 in the coldest liquid.

    The attraction A = a/(bRT) follows from the equation itself, given the packing y = b/v and B = p b/RT.
    """
    square = packing * packing
    attraction = (packing / (1.0 - packing) - B) * (1.0 + 2.0 * packing - square)  # This is A y^2.
    return 1.0 - 2.0 / (1.0 + (attraction / (_MIDDLE_ATTRACTION * square + _TINY)) ** 2)


def reduced_correction(weights: Value, packing: Value, t: Value) -> Value:
    """Return the added volume over b: y^3 sum_jk w_jk t^j g^k, with g = 2 (1 - y) and k = 0, 1, 2, 4, 8.

    The factor y^3 leaves a gas and its virial coefficients alone.
    """
    w, g = weights[0] + t * (weights[1] + t * (weights[2] + t * weights[3])), 2.0 * (1.0 - packing)
    square = g * g
    return packing**3 * (w[0] + g * w[1] + square * (w[2] + square * (w[3] + square * square * w[4])))


class FittedCorrection(NamedTuple):
    """A mixture takes the mean of its components' weights, at its own packing and attraction.

    This follows Mathias, Naheiri and Oh, Fluid Phase Equilib. 47 (1989) 77, in letting the cubic's own state set the
    shift. The functions are ours, and tools/fit_volumes.py fits the weights.
    """

    covolumes: Array
    shifts: Array
    weights: Array
    """With shape (*SHAPE, n)."""
    is_water: Array
    contractions: Array
    """Each k of a further loss of volume in water, k b y^3 times the shares of b that the solute and the water have."""

    def select(self, components: Sequence[int]) -> FittedCorrection:
        return FittedCorrection(*(values[..., list(components)] for values in self))

    def __call__(self, T: Value, p: Value, rho: Value, x: Value) -> Value:
        """Return the molar volume that is added to 1/rho."""
        b, sizes = self.covolumes @ x, np.minimum(self.covolumes, _CHAIN)
        weights = ((self.weights * sizes).reshape(_PLACES.size, -1) @ x / (sizes @ x))[_PLACES]
        packing = b * rho / (1.0 + (self.shifts @ x) * rho)
        added = b * reduced_correction(weights, packing, coldness(packing, p * b / (R * T)))
        if not (self.is_water.any() and self.contractions.any()):
            return added
        water, solutes = ((own * self.covolumes) @ x for own in (self.is_water, self.contractions))
        return added - packing**3 * water * solutes / b
