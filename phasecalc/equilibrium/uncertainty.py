"""The relative error of a vapour or bubble pressure that nine in ten measurements stay within."""

from __future__ import annotations

from collections.abc import Mapping

import numpy as np

from phasecalc.taylor import Array

_LEAST_CONTRAST = 0.3
"""Toward a critical point the pressure grows ever more sensitive, but the critical pressure itself bounds its error."""
_SLOPE_OVER_LEVEL = 3.0
"""Set so that nine in ten of the points of benchmarks/sublimation.py lie within their stated error."""


def of_vapor_pressure(level: Array | float, p: Array, constants: Mapping[str, float]) -> Array:
    """`level` is the error at high pressure. Each decade of low pressure is harder to measure and to fit."""
    return level * (1.0 + constants["per_ln_p"] * np.log1p(constants["low_pressure"] / p))


def of_sublimation_pressure(level: float, p: Array, triple_p: Array, constants: Mapping[str, float]) -> Array:
    """The solid's curve starts with the error of the liquid's, and an error in its slope adds to that."""
    at_start = of_vapor_pressure(level, triple_p, constants)
    return (1.0 + at_start) * (triple_p / p) ** (_SLOPE_OVER_LEVEL * level) - 1.0


def leverage(x_i: Array, x_j: Array, y_i: Array, y_j: Array, volume_ratio: Array) -> Array:
    """Return about how much ln p changes if x_i x_j is added to gE/RT. `volume_ratio` is v_liquid/v_vapor."""
    return (y_i * x_j + y_j * x_i - x_i * x_j) / np.maximum(1.0 - volume_ratio, _LEAST_CONTRAST)


def beyond(T: Array, lowest: Array | float, highest: Array | float) -> Array:
    """Return how far in ln T a state lies outside the measured range."""
    return np.maximum(np.maximum(np.log(lowest / T), np.log(T / highest)), 0.0)


def of_pair(spread: Array | float, lever: Array, distance: Array, constants: Mapping[str, float]) -> Array:
    return np.hypot(spread, constants["per_ln_T"] * distance) * np.abs(lever) ** constants["leverage_exponent"]
