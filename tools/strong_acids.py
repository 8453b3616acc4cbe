"""Hydrochloric and nitric acid, as if their ions were molecules that water holds very tightly.

That follows a concentrated solution. It cannot follow a dilute one, whose acid pressure falls as x^2 and whose water
counts two ions for each molecule. These pairs say nothing about any other, so each is fitted alone.

strong_acids.tsv has partial pressures of the acid and of water in mmHg; boiling points at 1 atm, with the mass per
cent of acid in the vapour; hE in J/mol; and the points at which ice forms. All are model-recalled handbook values.
"""

from collections.abc import Iterator
from pathlib import Path

import numpy as np
import pandas as pd
from aqueous_solutions import with_water
from pair_fit import PairModels
from pair_residuals import SIZE, liquid_potentials
from scipy.optimize import least_squares

from phasecalc.constants import ATMOSPHERE
from phasecalc.equilibrium.excess import excess_properties
from phasecalc.equilibrium.fugacity import on_branch
from phasecalc.equilibrium.isotherms import Isotherms
from phasecalc.equilibrium.system import System
from phasecalc.models.cubic.mixing_pairwise import USUAL_TERMS

SOURCE = "handbook tables of the aqueous acid (model-recalled, not checked)"
_METHOD = "none"
"""On top of PSRK, the same terms put the freezing points of hydrochloric acid 20 K too low."""
_MMHG = ATMOSPHERE / 760
_SCATTER = {"enthalpy": 300.0, "ice": 0.03}
_OF_MAIN, _OF_TRACE = 0.02, 0.15
"""In J/mol, or in the logarithm of a fugacity. A vapour's main component is known better than a trace in it."""
_AT_AZEOTROPE, _PRIOR = 0.1, 3.0
"""Factors on the scatter at the best-known point, and on the usual size of the terms."""
_UNITS = {
    "acid": (100, "% in the acid's partial pressure"),
    "water": (100, "% in water's"),
    "enthalpy": (1, "J/mol in hE"),
    "ice": (100, "K in the freezing point"),
}


def _points(acid: str, table: pd.DataFrame) -> Iterator[dict]:
    for kind, text in zip(table.kind, table.points):
        for percent, celsius, *values in (map(float, point.split()) for point in text.split("; ")):
            point = {"kind": kind, "x1": with_water(acid, percent / 100)[2], "T": celsius + 273.15, "p": ATMOSPHERE}
            if kind == "pressures":
                point |= {"kind": "vapor", "p": _MMHG * sum(values), "value": values[0] / sum(values)}
            elif kind == "boiling":
                point |= {"kind": "vapor", "value": with_water(acid, values[0] / 100)[2]}
            yield {"value": values[0] if values else np.nan} | point


def _misses(system: System, points: pd.DataFrame) -> dict[str, np.ndarray]:
    found, model = {}, system.model
    for kind, own in points.groupby("kind"):
        T, p, x1, value = own[["T", "p", "x1", "value"]].to_numpy().T
        if kind == "vapor":
            y = np.array([value, 1 - value])
            in_vapor = np.log(y) + on_branch(Isotherms(model, T), p, y, np.zeros(len(T), bool))[1]
            found["acid"], found["water"] = liquid_potentials(model, T, p, x1) - in_vapor
        elif kind == "ice":
            (ice,) = (solid for solid in system.solids if solid.component == 1)
            found[kind] = liquid_potentials(model, T, p, x1)[1] - ice.height(T, p)
        else:
            found[kind] = excess_properties(model, T, p, np.array([x1, 1 - x1])).enthalpy - value
    return found


def _fit(acid: str, points: pd.DataFrame) -> tuple[np.ndarray, dict[str, np.ndarray]]:
    """Return the terms, and the misses that they leave."""
    models, vapor = PairModels([acid, "water"], _METHOD), points[points.kind == "vapor"]
    y, factor = vapor.value.to_numpy(), np.where(vapor.x1 == vapor.value, _AT_AZEOTROPE, 1.0)
    of_acid, of_water = factor * (_OF_MAIN + _OF_TRACE * np.array([1 - y, y]) ** 2)
    scatter = _SCATTER | {"acid": of_acid, "water": of_water}

    def misses(terms: np.ndarray) -> dict[str, np.ndarray]:
        return _misses(System(models.at(terms).model, models.species), points)

    def residuals(terms: np.ndarray) -> np.ndarray:
        scaled = [own / scatter[kind] for kind, own in misses(terms).items()]
        return np.concatenate([*scaled, terms / (_PRIOR * USUAL_TERMS)])

    terms = least_squares(residuals, np.zeros(SIZE), diff_step=1e-5).x
    return terms, misses(terms)


def acid_fits() -> Iterator[tuple]:
    """Yield the rows of fluids/pairs/fitted.tsv. A pair that reacts states no error, so it has no figures for one."""
    for acid, table in pd.read_csv(Path(__file__).with_suffix(".tsv"), sep="\t", comment="#").groupby("acid"):
        points = pd.DataFrame(_points(acid, table))
        terms, misses = _fit(acid, points)
        means = [
            (factor * np.abs(misses[kind]).mean(), unit) for kind, (factor, unit) in _UNITS.items() if kind in misses
        ]
        deviations = ", ".join(f"{float(f'{mean:.2g}'):g} {unit}" for mean, unit in means)
        extent = 0, f"{points['T'].min():.1f}", f"{points['T'].max():.1f}"
        rounded = " ".join(f"{term:.3f}" for term in terms)
        yield (*with_water(acid, 0.5)[:2], _METHOD, rounded, *extent, *["nan"] * 3, deviations, SOURCE)
