"""Changes of a split's Gibbs energy that the difference of two totals would lose, as for a trace of a phase."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from phasecalc.taylor import Array

ROUNDING = 1e-10
"""The worst error of ln f, which a cold liquid of a multiparameter equation has."""
_SLIGHT = 1e-4
"""The relative change of a fluid up to which its fugacity coefficients are linear along the step."""
_LEAST_MOVED = 1e-4
"""Every step counts as moving this share of the smallest fluid. One that is cut to nothing is then let through, so that
another kind can follow."""


class Iterate(NamedTuple):
    amounts: Array
    """The moles of each component in each fluid and, last, in the solids."""
    ln_f: Array
    """Of the fluids."""


def fine_rise(before: Iterate, after: Iterate, plane: Array, solid_plane: Array) -> Array:
    """Return the change of G/RT less its rounding error, which goes as the moles that have moved.

    All energies are counted from `plane`, near which the main phases lie. A fluid that has hardly changed gives the
    integral of ln f dn, exact in its ideal part. Any other gives the difference of its two ends.
    """
    start, end, frozen = before.amounts[:-1], after.amounts[:-1], after.amounts[-1] - before.amounts[-1]
    change, old, new = end - start, before.ln_f - plane, after.ln_f - plane
    beyond_trapezoid = np.nan_to_num(0.5 * (start + end) * np.log1p(change / start) - change)
    along, moved = (0.5 * change * (old + new) + beyond_trapezoid).sum(1), np.abs(change).sum(1)
    of_fluids = np.where(moved < _SLIGHT * start.sum(1), along, (end * new - start * old).sum(1))
    of_solids = np.where(frozen == 0, 0.0, frozen * (solid_plane - plane))
    return of_fluids.sum(0) + of_solids.sum(0) - ROUNDING * (moved.sum(0) + _LEAST_MOVED * start.sum(1).min(0))


def cost_of_pouring(amounts: Array, ln_f: Array) -> Array:
    """Return the change of G/RT if each small fluid were poured into the others, at fixed fugacity coefficients."""
    others = 1.0 - np.eye(len(amounts))
    held, weighted = (np.tensordot(others, own, 1) for own in (amounts, amounts * ln_f))
    return (amounts * (weighted / held - ln_f - 1.0) + (held + amounts) * np.log1p(amounts / held)).sum(1)
