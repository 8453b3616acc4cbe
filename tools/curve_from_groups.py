"""The vapour pressures of an organic liquid, estimated from its boiling point and its structure.

How steeply the curve falls below the boiling point is regressed on the compounds of Piña-Martinez et al. That does
better than to take the slope from an estimated critical point, as benchmarks/boiling_estimates.py shows.
"""

from functools import cache

import chemicals
import numpy as np
from functional_groups import group_counts
from published_alphas import paper_alpha, published
from rdkit import Chem
from rdkit.Chem.rdMolDescriptors import CalcNumRotatableBonds
from scipy.interpolate import CubicSpline
from scipy.optimize import least_squares

from phasecalc.constants import ATMOSPHERE

_T_OVER_BOILING = np.array([0.65, 0.75, 0.87])
_USUAL_MISS, _RIDGE = 0.02, 0.1
"""The first is relative, in ln(1 atm/p). Compounds that miss by more count less."""
_LOWEST_BOILING_POINT = 200.0


def organic_molecule(cas: str) -> Chem.Mol | None:
    try:
        molecule = Chem.MolFromSmiles(chemicals.search_chemical(cas).smiles)
    except ValueError:
        return None
    return molecule if molecule and molecule.HasSubstructMatch(Chem.MolFromSmarts("[#6]")) else None


def _features(molecule: Chem.Mol, boils: float) -> np.ndarray:
    atoms, flexible, counts = molecule.GetNumHeavyAtoms(), CalcNumRotatableBonds(molecule), group_counts(molecule)
    of_size = np.log(boils / 400), np.log(atoms), atoms / 10, 1 / atoms, flexible / 5, np.sqrt(flexible)
    return np.r_[1.0, of_size, np.sqrt(counts / atoms), counts / atoms, counts / 5]


def _robust_regression(features: np.ndarray, values: np.ndarray) -> np.ndarray:
    matrix = np.vstack([features, _RIDGE * np.eye(features.shape[1])])
    target = np.r_[values, np.zeros(features.shape[1])]
    start = np.linalg.lstsq(matrix, target)[0]
    return least_squares(lambda w: matrix @ w - target, start, lambda _: matrix, loss="soft_l1", f_scale=_USUAL_MISS).x


@cache
def _weights() -> np.ndarray:
    """Return those that give ln ln(1 atm/p) at each temperature."""
    features, falls = [], []
    for cas in chemicals.critical.critical_data_PinaMartines.index.intersection(published("pr")):
        alpha, molecule = paper_alpha(cas, "pr")[0], organic_molecule(cas)
        if molecule and (boils := alpha.temperature(ATMOSPHERE)) > _LOWEST_BOILING_POINT:
            features.append(_features(molecule, boils))
            falls.append(np.log(ATMOSPHERE) - alpha.ln_pressure(_T_OVER_BOILING * boils))
    return np.array([_robust_regression(np.array(features), own) for own in np.log(falls).T])


def estimated_curve(molecule: Chem.Mol, boils: float, points: int) -> tuple[np.ndarray, np.ndarray]:
    """Return T and ln p, up to the boiling point."""
    falls = np.r_[np.exp(_weights() @ _features(molecule, boils)), 0.0]
    reduced = np.linspace(_T_OVER_BOILING[0], 1.0, points)
    return reduced * boils, np.log(ATMOSPHERE) - CubicSpline(-1 / np.r_[_T_OVER_BOILING, 1.0], falls)(-1 / reduced)
