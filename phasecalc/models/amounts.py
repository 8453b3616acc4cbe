"""A function of the amounts with its derivatives, for the closed forms of mixing rules and excess energies."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from phasecalc.taylor import Array

NOT_ASKED = np.empty(0)


class InAmounts(NamedTuple):
    """At one mole in all. The Hessian has shape (n, n, batch), and is empty unless it was asked for."""

    value: Array
    gradient: Array
    hessian: Array = NOT_ASKED


def outer(a: Array, b: Array) -> Array:
    return a[:, None] * b


def symmetrised(matrix: Array) -> Array:
    return matrix + matrix.transpose(1, 0, 2)


def of_fractions(x: Array, value: Array, gradient: Array, hessian: Array) -> InAmounts:
    """Return n f, from f and its derivatives in the mole fractions as if those were not tied by their sum."""
    if hessian.size:
        along = (hessian * x).sum(1)
        hessian = hessian + (along * x).sum(0) - along - along[:, None]
    return InAmounts(value, value + gradient - (x * gradient).sum(0), hessian)


def of_binary(member: int, x: Array, value: Array, slope: Array, bend: Array | None) -> InAmounts:
    """Return n f for a binary, from f and its derivatives in the mole fraction of one member."""
    along = (np.arange(2) == member)[:, None] - x[member]
    return InAmounts(value, value + along * slope, NOT_ASKED if bend is None else outer(along, along) * bend)


def along_binary(member: int, f: InAmounts) -> tuple[Array, Array | None]:
    """The reverse: return the derivatives of f in the mole fraction of one member."""
    slope, H = f.gradient[member] - f.gradient[1 - member], f.hessian
    return slope, H[0, 0] - 2.0 * H[0, 1] + H[1, 1] if H.size else None


def polynomial(coefficients: Sequence[Array] | Array, s: Array) -> tuple[Array, Array, Array]:
    """Return the value and the first two derivatives, by Horner's scheme."""
    value, slope, half_bend = coefficients[-1], 0.0 * s, 0.0 * s
    for coefficient in coefficients[-2::-1]:
        value, slope, half_bend = value * s + coefficient, slope * s + value, half_bend * s + slope
    return value, slope, 2.0 * half_bend
