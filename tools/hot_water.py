"""How Henry's constant of a hydrocarbon or halocarbon in water changes on heating, from what is known of it at 25 C.

Such a solute is least soluble near room temperature, and tens of times more soluble at 200 C. The group methods miss
that curve in both directions. Akinfiev and Diamond, Geochim. Cosmochim. Acta 67 (2003) 613, draw it from the density
rho and fugacity f of water:

    ln H = (1 - xi) ln f + xi ln(rho R T) + rho (a + b/sqrt(T))

The three constants follow from H, its slope in T, and the solute's partial molar volume, all at 25 C.
"""

import re
from functools import cache

import chemicals
import numpy as np
import pandas as pd
from iapws import IAPWS95
from pair_descriptors import molecule_of
from sander import WATER

import phasecalc
from phasecalc.cards.library import Entry
from phasecalc.constants import ROOM_TEMPERATURE, R

SOURCE = "Akinfiev and Diamond, Geochim. Cosmochim. Acta 67 (2003) 613"
_TEMPERATURES, _STEP_T, _STEP_P, _AIR = np.array([278.15, 323.15, 348.15, 373.15, 423.15, 473.15]), 0.5, 1e6, 1e5
_VOLUME, _PER_CRITICAL_VOLUME = 11e-6, 0.28
"""This line gives the partial molar volumes of ethane, propane, butane and benzene within 1 %."""
_OF_ALIPHATICS, _OF_OTHERS = 0.95, 0.76
"""The true volume bends the curve too much. These shares of it follow IAPWS's curve for SF6, and the solubilities of
three aliphatic and three aromatic liquids to 473 K by Tsonopoulos's correlations, which are model-recalled."""
_HEAT_OF_AROMATICS, _HEAT_OF_OTHERS = 2e3, -500.0
"""In J/mol, to dissolve the liquid at 25 C. Model-recalled heats lie within about 2 kJ/mol of these."""
_HEAT_OF_GASES, _PER_BOILING_POINT = -3.5e3, -82.0
"""The same for a gas, as a line in its boiling point through model-recalled heats of methane to pentane."""
_HIGHEST_BOILING = 490.0
"""In K. Heavier liquids take more heat."""


@cache
def _terms(T: float, p: float | None = None) -> np.ndarray:
    """Return ln f and the factors of xi, a and b. Without p the water is saturated."""
    water = IAPWS95(T=T, P=p / 1e6) if p else IAPWS95(T=T, x=0)
    rho, ln_f = 1e3 * water.rho / water.M, np.log(1e6 * water.Liquid.f)
    return np.array([ln_f, np.log(rho * R * T) - ln_f, rho, rho / T**0.5])


def ln_rise(H: float, slope: float, volume: float, temperatures: np.ndarray) -> np.ndarray:
    """Return ln H(T)/H(25 C). `slope` is d ln H/dT at 25 C."""
    here = _terms(ROOM_TEMPERATURE, _AIR)
    by_T = (_terms(ROOM_TEMPERATURE + _STEP_T, _AIR) - _terms(ROOM_TEMPERATURE - _STEP_T, _AIR)) / (2 * _STEP_T)
    by_p = (_terms(ROOM_TEMPERATURE, _AIR + _STEP_P) - here) / _STEP_P
    known = np.array([here, by_T, by_p])
    constants = np.linalg.solve(known[:, 1:], [np.log(H), slope, volume / (R * ROOM_TEMPERATURE)] - known[:, 0])
    return (np.array([*map(_terms, temperatures)]) - here) @ np.append(1.0, constants)


def _is_aromatic(entry: Entry) -> bool:
    return len(molecule_of(entry).GetAromaticAtoms()) > 0


def _volume(entry: Entry, Vc: float) -> float:
    is_aliphatic = re.fullmatch(r"C\d*H\d+", entry.formula) and not _is_aromatic(entry)
    return (_VOLUME + _PER_CRITICAL_VOLUME * Vc) * (_OF_ALIPHATICS if is_aliphatic else _OF_OTHERS)


def _at_room(entry: Entry, known: pd.DataFrame, boiling: float) -> tuple[float, float]:
    """Return H and its slope in T."""
    if boiling < ROOM_TEMPERATURE:
        H, heat = known.H_Pa.median(), _HEAT_OF_GASES + _PER_BOILING_POINT * boiling
        return H, -heat / (R * ROOM_TEMPERATURE**2)
    T = ROOM_TEMPERATURE + np.array([-_STEP_T, _STEP_T])
    ln_p = np.log(phasecalc.saturation(entry.name, T=T, curve="vaporization", model="pr-twu")["p_Pa"])
    heat = _HEAT_OF_AROMATICS if _is_aromatic(entry) else _HEAT_OF_OTHERS
    H = known.H_Pa.fillna(known.gamma * np.exp(ln_p.mean())).median()
    return H, np.diff(ln_p)[0] / (2 * _STEP_T) - heat / (R * ROOM_TEMPERATURE**2)


def _is_plain(entry: Entry) -> bool:
    """An alkyne binds to water, and dissolves with less heat than its boiling point suggests."""
    has_triple_bond = any(bond.GetBondTypeAsDouble() == 3 for bond in molecule_of(entry).GetBonds())
    return bool(re.fullmatch(r"C\d*((H|F|Cl|Br)\d*)+", entry.formula)) and not has_triple_bond


def heating_points(entries: list[Entry], known: pd.DataFrame) -> pd.DataFrame:
    """`known` holds Henry's constants or activity coefficients near 25 C. `rise` is ln H(T)/H(25 C)."""
    tables = []
    for entry in (entry for entry in entries if entry.cas in set(known.cas1) and _is_plain(entry)):
        if (Vc := chemicals.Vc(entry.cas)) and (boiling := chemicals.Tb(entry.cas) or np.inf) < _HIGHEST_BOILING:
            H, slope = _at_room(entry, known[known.cas1 == entry.cas], boiling)
            rise = ln_rise(H, slope, _volume(entry, Vc), _TEMPERATURES)
            tables.append(pd.DataFrame({"cas1": entry.cas, "T_K": _TEMPERATURES, "rise": rise}))
    return pd.concat(tables).dropna().assign(cas2=WATER, x1=0.0, doi=SOURCE)
