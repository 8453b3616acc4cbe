"""The published Twu constants of a compound, refitted where a better vapour-pressure curve or measurements exist."""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np
import pandas as pd
from fit_twu import BOUNDS, bounded_constants, reduced_curve, twu_alpha
from scipy.optimize import least_squares
from thermo import VaporPressure

from phasecalc.constants import R

_CURVES = {
    "HEOS_FIT": "a reference equation",
    "WAGNER_POLING": "the Wagner curve of Poling et al.",
    "VDI_PPDS": "the VDI curve",
    "WAGNER_MCGARRY": "the Wagner curve of McGarry",
    "DIPPR_PERRY_8E": "the DIPPR curve in Perry's Handbook",
}
_AGREEMENT, _STRAY_PAPER = 0.06, 0.2
"""The median differences in ln p beyond which a curve, and a paper, is taken to be mistaken."""
_OF_PUBLISHED = 0.35
"""The weight of the published constants' own curve."""
_STARTS = [-0.2, 0.7, 0.5], [-0.05, 0.5, 1.0]


class Alpha(NamedTuple):
    shape: str
    Tc: float
    pc: float
    constants: tuple
    heights: tuple = ()
    """Of its adjustment, if it has one."""
    held_to: str = ""
    """The source of the heat capacities that it was made to meet, if any."""
    may_be_concave: bool = False
    """Where a liquid is all dimers, their parting supplies the heat capacity that a convex function would."""

    def ln_pressure(self, T):
        return reduced_curve(self.shape, self.constants, T / self.Tc, self.heights)[0] + np.log(self.pc * T / self.Tc)

    def liquid_volume(self, T):
        return reduced_curve(self.shape, self.constants, T / self.Tc, self.heights)[1] * R * self.Tc / self.pc

    def temperature(self, p: float) -> float:
        T = self.Tc * np.linspace(0.15, 1.0, 400)
        return float(1 / np.interp(np.log(p), self.ln_pressure(T), 1 / T))

    @property
    def acentric_factor(self) -> float:
        return float(-1 - (self.ln_pressure(0.7 * self.Tc) - np.log(self.pc)) / np.log(10))

    @property
    def is_consistent(self) -> bool:
        """Whether alpha falls and is convex up to ten times the critical temperature."""
        alpha = twu_alpha(self.constants, np.linspace(0.15, 10.0, 2000), self.heights)
        return bool((np.diff(alpha) <= 0).all() and (self.may_be_concave or (np.diff(alpha, 2) > -1e-9).all()))


class Target(NamedTuple):
    T: np.ndarray
    ln_p: np.ndarray
    weights: np.ndarray
    source: str
    has_curve: bool = False
    """Whether a published curve spans the points. Measurements alone seldom do."""

    def misses(self, alpha: Alpha) -> np.ndarray:
        """Return residuals whose squares grow only linearly beyond half a per cent."""
        miss = (alpha.ln_pressure(self.T) - self.ln_p) / 0.005
        return self.weights * miss / (1 + miss**2) ** 0.25


def usual_weights(ln_p: np.ndarray) -> np.ndarray:
    """Mixtures are mostly used between 1 kPa and 1 MPa."""
    return np.interp(ln_p, np.log([10, 2e3, 1e6, 3e6]), [0.1, 1.0, 1.0, 0.6])


def _curve(cas: str, published: Alpha, T: np.ndarray) -> tuple[np.ndarray, str]:
    """Return the median of the published curves that agree with each other, or else the published constants' own."""
    known, curves = VaporPressure(CASRN=cas), {"": published.ln_pressure(T)}
    for method in _CURVES.keys() & known.T_limits.keys():
        low, high = known.T_limits[method]
        curves[method] = np.log([known.calculate(own, method) if low <= own <= high else np.nan for own in T])
    usual, middle = curves[""] > np.log(1e3), np.nanmedian(list(curves.values()), axis=0)
    good = [
        m
        for m in _CURVES
        if m in curves and np.nanmedian(np.abs(curves[m] - middle)[usual]) < _AGREEMENT / (1 + (len(curves) < 3))
    ]
    good = good[:1] if good[:1] == ["HEOS_FIT"] else good
    best = np.nanmedian([curves[method] for method in good], axis=0) if good else curves[""]
    return np.where(np.isnan(best), curves[""], best), ", ".join(_CURVES[method] for method in good)


def target(cas: str, published: Alpha, coldest: float, measured: pd.DataFrame | None) -> Target | None:
    """Return the points to fit, or None if nothing is better than the published constants."""
    T = np.linspace(max(coldest, published.temperature(1.0)), 0.99 * published.Tc, 40)
    ln_p, source = _curve(cas, published, T)
    weights = usual_weights(ln_p) * (1.0 if source else _OF_PUBLISHED)
    parts, sources = [(T, ln_p, weights)], [source] * bool(source)
    for _, paper in measured.groupby("doi") if measured is not None else ():
        paper = paper[paper.T_K.between(coldest, 0.995 * published.Tc)]
        own_T, own = paper.T_K.to_numpy(), np.log(paper.p_Pa.to_numpy())
        if len(paper) and np.median(np.abs(own - published.ln_pressure(own_T))) < _STRAY_PAPER * (1 if source else 4):
            # A paper counts as a few points, however many it has, since its errors go together.
            parts.append((own_T, own, np.full(len(own), min(1.0, (4 / len(own)) ** 0.5))))
    if len(parts) > 1:
        sources.append(f"measurements in the ThermoML archive (papers: {len(parts) - 1})")
    return Target(*map(np.concatenate, zip(*parts)), " and ".join(sources), bool(source)) if sources else None


def own_curve(alpha: Alpha) -> Target:
    """With nothing better, a function is held lightly to its own vapour pressures."""
    T = np.linspace(alpha.temperature(10.0), 0.99 * alpha.Tc, 40)
    return Target(T, alpha.ln_pressure(T), _OF_PUBLISHED * usual_weights(alpha.ln_pressure(T)), "")


def refitted(published: Alpha, points: Target, further: Callable[[Alpha], np.ndarray] = lambda _: np.zeros(0)) -> Alpha:
    def residuals(constants: tuple) -> np.ndarray:
        alpha = published._replace(constants=constants)
        return np.append(points.misses(alpha), further(alpha))

    def bounded_fit(start: list[float]):
        return least_squares(lambda free: residuals(bounded_constants(free)), start, bounds=BOUNDS, ftol=1e-6)

    best = bounded_constants(min(map(bounded_fit, _STARTS), key=lambda fit: fit.cost).x)
    best = least_squares(residuals, best).x if published.may_be_concave else best
    return published._replace(constants=tuple(float(f"{value:.6g}") for value in best))
