"""The adjustment of Twu's alpha function, for the fluids whose vapour pressure three constants cannot follow.

The bend of alpha sets the liquid's heat capacity, and a vapour-pressure curve says little about it. So the adjustment
is also held to the measured heat capacity, and must leave alpha convex.
"""

from collections.abc import Callable

import numpy as np
import thermo
from chemicals.heat_capacity import CRC_standard_data
from dimerization import dimerization
from fit_twu import twu_alpha
from heat_capacities import ideal_gas, liquid_heat_capacities
from refit_twu import Alpha, Target, own_curve, refitted
from scipy.optimize import least_squares

from phasecalc.constants import ATMOSPHERE, ROOM_TEMPERATURE, R
from phasecalc.models.cubic.dimers import ln_monomer_share
from phasecalc.models.cubic.fluids import ADJUSTED_AT, SHAPES
from phasecalc.models.cubic.mixing_zero_pressure import liquid_q

_USUAL_HEIGHT = 0.04
_LEAST_GAIN = 0.003
"""In the mean miss of ln p. A fluid that gains less keeps the plain function, which other programs have too."""
_TR, _LEAST_BEND, _BEND_SIGMA = np.linspace(0.14, 1.6, 147), 0.2, 0.02
"""The second derivative of alpha must keep this share of Twu's, to within the last figure."""
_STEP = 0.5
_CP_SIGMA, _CP_TOLERANCE = 0.01, 0.04
"""Relative. A curve that leads further from the measured heat capacity than the last is not believed."""
_OF_ESTIMATED_GAS, _FAR_OFF = 0.04, 3.0
"""The relative error of an estimate of the ideal gas's cp, and a miss of the liquid's that is mended, in sigma."""
_WELL_MEASURED, _LARGEST_LOSS, _LOSS_PER_SIGMA = 2e3, 0.004, 0.002
"""Above this pressure, the mean miss of ln p may grow by so much, and by more for each sigma that cp gains."""


def _cp_departure(cas: str, alpha: Alpha, middle: np.ndarray | float = ROOM_TEMPERATURE) -> np.ndarray:
    """Return cp of the liquid less that of the ideal gas, from the second derivative of its fugacity."""
    T, (omega_a, omega_b, *_) = np.add.outer(middle, _STEP * np.arange(-1, 2)), SHAPES["pr"].critical(0.0)
    strength = omega_a / omega_b * twu_alpha(alpha.constants, T / alpha.Tc, alpha.heights) * alpha.Tc / T
    q = liquid_q(strength)[0]
    if pairing := dimerization(cas):
        q = q + ln_monomer_share(np.exp(pairing[0].ln_constant(T) + q) * alpha.pc / (omega_b * R * alpha.Tc))
    return -R * middle * np.diff(T * (q + np.log(T)), 2)[..., 0] / _STEP**2


def _cp_error(cas: str, plain: Alpha) -> Callable[[Alpha], float]:
    """Return the relative error of the liquid's cp at 25 C, from that in the CRC Handbook. It is 0 with none known."""
    liquid = CRC_standard_data.Cpl.get(cas, np.nan)
    gas = (
        liquid > 0
        and plain.temperature(ATMOSPHERE) > ROOM_TEMPERATURE
        and thermo.HeatCapacityGas(CASRN=cas)(ROOM_TEMPERATURE)
    )
    return lambda alpha: (gas + _cp_departure(cas, alpha)) / liquid - 1 if gas and gas < liquid else 0.0


def _mean_miss(alpha: Alpha, points: Target) -> float:
    return float(np.average(np.abs(alpha.ln_pressure(points.T) - points.ln_p), weights=points.weights**2))


def _with_heights(plain: Alpha, points: Target, of_cp: Callable[[Alpha], np.ndarray | float]) -> Alpha:
    plain_bend = np.diff(twu_alpha(plain.constants, _TR), 2)

    def residuals(heights: np.ndarray) -> np.ndarray:
        alpha, bend = plain._replace(heights=heights), np.diff(twu_alpha(plain.constants, _TR, heights), 2)
        too_straight = np.minimum(bend / plain_bend - _LEAST_BEND, 0) / _BEND_SIGMA
        return np.r_[points.misses(alpha), heights / _USUAL_HEIGHT, too_straight, of_cp(alpha)]

    heights = least_squares(residuals, np.zeros(len(ADJUSTED_AT)), x_scale=_USUAL_HEIGHT).x
    return plain._replace(heights=tuple(round(float(height), 5) for height in heights))


def adjusted(cas: str, plain: Alpha, points: Target) -> Alpha:
    """Return the function with an adjustment, if that is worth having for its vapour pressures."""
    if not points.has_curve:
        return plain
    cp_error = _cp_error(cas, plain)
    alpha = _with_heights(plain, points, lambda own: (miss := cp_error(own) / _CP_SIGMA) / (1 + miss**2) ** 0.25)
    is_better = _mean_miss(alpha, points) < _mean_miss(plain, points) - _LEAST_GAIN
    keeps_cp = abs(cp_error(alpha)) < max(abs(cp_error(plain)), _CP_TOLERANCE)
    return alpha if is_better and keeps_cp and alpha.is_consistent else plain


def held_to_heat_capacity(cas: str, alpha: Alpha, points: Target | None) -> Alpha:
    """Adjust a function whose liquid is far off its measured heat capacity, which also spoils low vapour pressures."""
    (T, measured, source), gas = liquid_heat_capacities(cas, round(alpha.temperature(ATMOSPHERE))), ideal_gas(cas)
    sigma = np.hypot(2 * _CP_SIGMA * measured, _OF_ESTIMATED_GAS * gas.is_estimate * gas(T))

    def misses(own: Alpha) -> np.ndarray:
        return (gas(T) + _cp_departure(cas, own, T) - measured) / sigma

    if not source or not np.abs(misses(alpha)).max() > _FAR_OFF:
        return alpha
    points = points or own_curve(alpha)
    held = _with_heights(refitted(alpha._replace(heights=()), points, misses), points, misses)._replace(held_to=source)
    before, after = (np.abs(misses(own)).mean() for own in (alpha, held))
    usual = points._replace(weights=points.weights * (points.ln_p > np.log(_WELL_MEASURED)))
    loss = _mean_miss(held, usual) - _mean_miss(alpha, usual) - _LOSS_PER_SIGMA * (before - after)
    return held if after < 0.7 * before and loss < _LARGEST_LOSS and held.is_consistent else alpha
