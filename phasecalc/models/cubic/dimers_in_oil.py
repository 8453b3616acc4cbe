"""The parting of an acid's dimers as it grows dilute in a solvent that offers them no hydrogen bond."""

from __future__ import annotations

from phasecalc.constants import ROOM_TEMPERATURE
from phasecalc.taylor import Array, Value, exp, log, log1p

_DILUTE = 0.07
"""The mole fraction of acid above which an activity model follows the liquid well enough, by classic azeotropes."""
_POLAR_WEIGHT = 4.0
"""A polar liquid takes up the single molecules, so a little of it does away with much of the effect."""
_COLD = 150.0
"""In K. It keeps the gain finite."""


def solvation(gains: Array, T: Value) -> Value:
    """Return w_j = exp(-2 D_j). D_j is what ln gamma of a trace of acid gains in j, and `gains` are those at 25 C."""
    return exp(-2.0 * gains[:, None] * ((ROOM_TEMPERATURE**2 + _COLD**2) / (T * T + _COLD**2)))


def parting_energy(acid: Value, mean_solvation: Value) -> Value:
    """Return the addition to gE/RT, whose slope in the acid's mole fraction x is about ln((x + x_1)/(x + x_0))/2.

    The activity of paired molecules goes as the root of x. Activity models mimic that down to x_1 and then level off,
    whereas it goes on until the pairs part, at x_0. In a polar solvent x_0 = x_1. The form is our own.
    """
    parted = _DILUTE * mean_solvation * _POLAR_WEIGHT / (1.0 + (_POLAR_WEIGHT - 1.0) * mean_solvation)
    above, below = ((acid + x) * log1p(acid / x) for x in (_DILUTE, parted))
    return 0.5 * (above - below - acid * log(parted / _DILUTE))
