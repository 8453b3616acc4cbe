"""Solutions of strong acids, as if their ions were molecules that the solvent holds very tightly.

That follows a concentrated solution. It cannot follow a dilute one, whose acid pressure falls as x^2 and whose water
counts two ions for each molecule. These pairs say nothing about any other, so each is fitted alone.

strong_acids.tsv has partial pressures of the acid and of the solvent in mmHg; boiling points at 1 atm, with the mass
per cent of acid in the vapour; hE in J/mol; the points at which ice forms; and two layers, with the acid in the
second. A zero stands for a trace that is not known. All are model-recalled handbook values, but for sulfuric acid at
150 and 200 C, which are estimates. That acid is left out above 90 %, where its vapour parts into water and SO3. The hE
of hydrofluoric acid at 75 C follows from its heat capacity.
"""

from collections.abc import Iterator, Sequence
from pathlib import Path

import numpy as np
import pandas as pd
from listed_pairs import mole_fraction
from pair_fit import PairModels
from pair_judgement import listed_deviations
from pair_residuals import SIZE, liquid_potentials
from scipy.optimize import least_squares

from phasecalc.cards.loader import load_system
from phasecalc.cards.system import Component
from phasecalc.constants import ATMOSPHERE
from phasecalc.equilibrium.excess import excess_properties
from phasecalc.equilibrium.fugacity import on_branch
from phasecalc.equilibrium.isotherms import Isotherms
from phasecalc.equilibrium.system import System
from phasecalc.models.cubic.mixing_pairwise import USUAL_TERMS

SOURCE = "handbook tables of the acid's solutions (model-recalled, not checked)"
_METHOD = "none"
"""On top of PSRK, the same terms put the freezing points of hydrochloric acid 20 K too low."""
_MMHG = ATMOSPHERE / 760
_SCATTER = {"enthalpy": 300.0, "ice": 0.03, "solubility": 0.1}
_OF_MAIN, _OF_TRACE = 0.02, 0.15
"""In J/mol, or in the logarithm of a fugacity. A vapour's main component is known better than a trace in it."""
_AT_AZEOTROPE, _PRIOR = 0.1, 3.0
"""Factors on the scatter at the best-known point, and on the usual size of the terms."""
_ABOVE_BOILING = 10.0
"""Two layers are taken at so many atmospheres."""
_IN_VAPOR = ("acid", "solvent")
_TABLES = pd.read_csv(Path(__file__).with_suffix(".tsv"), sep="\t", comment="#").groupby(["acid", "solvent"])


def _points(pair: Sequence[Component], table: pd.DataFrame) -> Iterator[dict]:
    """A vapour gives a point for each component that it is known to hold, with the acid's mole fraction as `value`."""
    for kind, text in zip(table.kind, table.points):
        for percent, celsius, *values in (map(float, point.split()) for point in text.split("; ")):
            x1, p, value = mole_fraction(*pair, percent / 100), ATMOSPHERE, values[0] if values else np.nan
            if kind == "pressures":
                p, value = _MMHG * sum(values), value / sum(values)
            elif kind in ("boiling", "solubility"):
                value = mole_fraction(*pair, value / 100)
            kinds = [kind] if kind in _SCATTER else [own for own, y in zip(_IN_VAPOR, (value, 1 - value)) if y]
            yield from ({"kind": own, "x1": x1, "T": celsius + 273.15, "p": p, "value": value} for own in kinds)


def _misses(system: System, kind: str, points: pd.DataFrame) -> tuple[np.ndarray, np.ndarray | float]:
    """Return the deviations of one kind, and their usual scatter."""
    model, (T, p, x1, value) = system.model, points[["T", "p", "x1", "value"]].to_numpy().T
    if kind == "enthalpy":
        return excess_properties(model, T, p, np.array([x1, 1 - x1])).enthalpy - value, _SCATTER[kind]
    if kind == "solubility":
        first, second = (liquid_potentials(model, T, _ABOVE_BOILING * p, x) for x in (x1, value))
        return (first - second).ravel(), _SCATTER[kind]
    if kind == "ice":
        (ice,) = (solid for solid in system.solids if solid.component == 1)
        return liquid_potentials(model, T, p, x1)[1] - ice.height(T, p), _SCATTER[kind]
    y, k = np.array([value, 1 - value]), _IN_VAPOR.index(kind)
    in_vapor = np.log(y[k]) + on_branch(Isotherms(model, T), p, y, np.zeros(len(T), bool))[1][k]
    scatter = np.where(x1 == value, _AT_AZEOTROPE, 1.0) * (_OF_MAIN + _OF_TRACE * (1 - y[k]) ** 2)
    return liquid_potentials(model, T, p, x1)[k] - in_vapor, scatter


def _fit(models: PairModels, points: pd.DataFrame) -> tuple[np.ndarray, dict[str, np.ndarray]]:
    """Return the terms, and the misses that they leave."""

    def misses(terms: np.ndarray) -> dict[str, tuple]:
        system = System(models.at(terms).model, models.species)
        return {kind: _misses(system, kind, own) for kind, own in points.groupby("kind")}

    def residuals(terms: np.ndarray) -> np.ndarray:
        scaled = [own / scatter for own, scatter in misses(terms).values()]
        return np.concatenate([*scaled, terms / (_PRIOR * USUAL_TERMS)])

    terms = least_squares(residuals, np.zeros(SIZE), diff_step=1e-5).x
    return terms, {kind: own for kind, (own, _) in misses(terms).items()}


def acid_pairs() -> set[frozenset[str]]:
    return {frozenset(one.key for one in load_system("+".join(names)).components) for names, _ in _TABLES}


def acid_fits() -> Iterator[tuple]:
    """Yield the rows of fluids/pairs/fitted.tsv. A pair that reacts states no error, so it has no figures for one."""
    for names, table in _TABLES:
        pair = (models := PairModels(names, _METHOD)).cards.components
        terms, misses = _fit(models, points := pd.DataFrame(_points(pair, table)))
        extent = 0, f"{points['T'].min():.1f}", f"{points['T'].max():.1f}"
        rounded = " ".join(f"{term:.3f}" for term in terms)
        yield (*(one.key for one in pair), _METHOD, rounded, *extent, *["nan"] * 3, listed_deviations(misses), SOURCE)
