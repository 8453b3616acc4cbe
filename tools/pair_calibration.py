"""Setting the constants of the expected error, so that nine in ten left-out measurements lie within it."""

from collections.abc import Callable
from pathlib import Path

import numpy as np
import pandas as pd
from compound import fit_alpha, published_alpha
from pair_measurements import fluid_entries
from refit_twu import target
from scipy.optimize import minimize
from thermoml import fold, read_table, vapor_pressures

import phasecalc
from phasecalc.cards.families.cubic import METHODS
from phasecalc.cards.families.cubic.pair_library import fitted_spread, predicted_spread
from phasecalc.cards.families.reference.evidence import reference_spread
from phasecalc.equilibrium import uncertainty

COVERAGE = 0.89
_PULL = 2e-4
"""Holds a constant that few data bear on near its start."""


def _fit_quantile(
    bound: Callable[[dict], np.ndarray], points: pd.DataFrame, start: dict[str, float]
) -> dict[str, float]:
    """Minimise the pinball loss in the logarithm, with each system counting once."""
    weights, ln_error = (
        1 / points.groupby("system").error.transform("size").to_numpy(),
        np.log(points.error.to_numpy() + 1e-5),
    )

    def constants(steps: np.ndarray) -> dict[str, float]:
        return dict(zip(start, np.array([*start.values()]) * np.exp(steps)))

    def loss(steps: np.ndarray) -> float:
        miss = ln_error - np.log(bound(constants(steps)))
        return (
            np.average(COVERAGE * miss + 0.05 * np.logaddexp(0, -miss / 0.05), weights=weights) + _PULL * steps @ steps
        )

    best = minimize(loss, np.zeros(len(start)), method="L-BFGS-B")
    if not np.isfinite(best.fun):
        raise ValueError("A point has no expected error, so the constants would stay at their starts.")
    return constants(best.x)


def _compound_errors(cas: str, judged: pd.DataFrame, fitted: pd.DataFrame):
    """Yield the errors on each fold of papers, of the constants that are made without it."""
    published, _ = published_alpha(cas, "pr")
    for number, left_out in judged[published.Tc > judged.T_K].groupby(judged.doi.map(fold)):
        points = target(
            cas, published, min(left_out.T_K.min(), 0.45 * published.Tc), fitted[fitted.doi.map(fold) != number]
        )
        _, alpha = fit_alpha(cas, published, points)
        yield "curve" if points else "published", left_out, np.exp(alpha.ln_pressure(left_out.T_K.to_numpy()))


def pure_constants(folder: Path, origins: dict[str, str]) -> dict[str, float]:
    entries, fitted, parts = (
        {entry.cas: (key, entry) for key, entry in fluid_entries().items()},
        vapor_pressures(folder),
        [],
    )
    for cas, rows in read_table(folder, "vapor_pressure").groupby("cas"):
        key, entry = entries.get(cas, ("", None))
        if origins.get(key) == "equation":
            models = {"reference": "reference", "equation": "pr-twu"}.items()
            tables = {
                origin: phasecalc.saturation(entry.name, T=rows.T_K, curve="vaporization", model=m)
                for origin, m in models
            }
            found = [(origin, rows, table["p_Pa"]) for origin, table in tables.items()]
        else:
            found = _compound_errors(cas, rows, fitted[fitted.cas == cas]) if entry else []
        parts += [
            own.assign(origin=origin, system=cas + origin, error=abs(p / own.p_Pa - 1)) for origin, own, p in found
        ]
    points = pd.concat(parts).dropna()
    codes, kinds = pd.factorize(points.origin)

    def bound(constants: dict) -> np.ndarray:
        levels = np.array([constants[f"fluid.{kind}"] for kind in kinds])[codes]
        return uncertainty.of_vapor_pressure(levels, points.p_Pa.to_numpy(), constants)

    return _fit_quantile(
        bound, points, {f"fluid.{kind}": 0.01 for kind in kinds} | {"low_pressure": 1e4, "per_ln_p": 2.0}
    )


def bubble_bounds(points: pd.DataFrame, pure: dict[str, float]) -> Callable[[dict], np.ndarray]:
    """Return the expected error of each left-out point, as a function of the constants."""
    y, p, distance = (points[name].to_numpy() for name in ("y1", "p_Pa", "distance"))
    levels = [points[f"origin{side}"].map(lambda own: pure.get(f"fluid.{own}", 0.0)).to_numpy() for side in (1, 2)]
    of_fluids = uncertainty.of_vapor_pressure(y * levels[0] + (1 - y) * levels[1], p, pure)
    exposure = uncertainty.Exposure(*(points[name].to_numpy() for name in uncertainty.Exposure._fields))
    groups = [
        (key, index, {name: own.to_numpy() for name, own in points.iloc[index].items()})
        for key, index in points.groupby(["basis", "method"]).indices.items()
    ]

    def bound(constants: dict) -> np.ndarray:
        spread = np.empty(len(points))
        for (basis, method), index, own in groups:
            if basis == "predicted":
                spread[index] = predicted_spread(method, own["size"], own["scatter"], constants)
            elif basis == "fitted":
                spread[index] = fitted_spread(method, own["size"], own["remainder"], own["deviation"], constants)
            else:
                spread[index] = reference_spread(own["deviation"], own["critical_ratio"], constants)
        of_pair = uncertainty.of_pair(spread, exposure, distance, constants)
        return np.hypot(constants["pure_share"] * of_fluids, of_pair)

    return bound


def pair_constants(points: pd.DataFrame, pure: dict[str, float]) -> dict[str, float]:
    start = {
        f"{basis}.{method}": level for basis, level in (("predicted", 1.5), ("fitted", 0.05)) for method in METHODS
    }
    start |= {
        "size_exponent": 0.7,
        "scatter_exponent": 0.9,
        "per_remainder": 0.7,
        "per_deviation": 3.0,
        "per_ln_T": 0.5,
    }
    start |= {"reference.measured": 0.03, "reference.unmeasured": 0.06, "reference.exponent": 1.0}
    start |= {"pure_share": 0.8, "leverage_exponent": 0.7, "per_nearness": 0.3, "per_ln_volatility": 0.5}
    found = _fit_quantile(bubble_bounds(points, pure), points, start)
    # The mixture cards are close fits to several papers, as the best-measured pairs of the table are.
    return found | {"card": fitted_spread("unifac", 1.0, 0.02, 0.01, found)}
