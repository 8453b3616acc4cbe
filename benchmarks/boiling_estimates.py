"""Hold the vapour pressures that are estimated from a boiling point to measurements.

    python benchmarks/boiling_estimates.py MEASUREMENTS

Each organic compound of the folder is treated as if only its boiling point and its structure were known.
"""

import argparse
import sys
from multiprocessing import Pool
from pathlib import Path

sys.path.insert(0, str(Path(__file__).resolve().parent.parent / "tools"))

import numpy as np
import pandas as pd
from curve_from_groups import organic_molecule
from further_compounds import from_boiling_point, general_alpha, joback_critical_point
from handbooks import boiling_points
from thermoml import vapor_pressures

from phasecalc.cards.calibration import calibration
from phasecalc.equilibrium.uncertainty import of_vapor_pressure

_RANGES = {"Below 10 kPa": 1e4, "10 to 200 kPa": 2e5, "Above 200 kPa": np.inf}


def _errors(cas: str, rows: pd.DataFrame) -> pd.DataFrame | None:
    if not (organic_molecule(cas) and boiling_points(cas)):
        return None
    with np.errstate(all="ignore"):
        try:
            general = general_alpha(cas, "pr", joback_critical_point(cas))
        except (TypeError, ValueError):  # Joback's table lacks a group.
            return None
        alphas = {"Without the structure": general, "With it": from_boiling_point(cas, general)}
        T, ln_p = rows.T_K.to_numpy(), np.log(rows.p_Pa)
        return rows.assign(**{name: abs(np.expm1(own.ln_pressure(T) - ln_p)) for name, own in alphas.items()}).dropna()


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("measurements", type=Path)
    with Pool() as pool:
        points = pd.concat(pool.starmap(_errors, vapor_pressures(parser.parse_args().measurements).groupby("cas")))
    stated = of_vapor_pressure(calibration()["fluid.published"], points.p_Pa, calibration())
    ranges = pd.cut(points.p_Pa, [0, *_RANGES.values()], labels=list(_RANGES))
    for name, own in points.assign(covered=points["With it"] < stated).groupby(ranges, observed=True):
        means = 100 * own.groupby("cas")[["Without the structure", "With it", "covered"]].mean()
        without, with_it, _ = means.median()
        print(f"| {name} | {len(means)} | {without:.2g} % | {with_it:.2g} % | {means.covered.mean():.0f} % |")


if __name__ == "__main__":
    main()
