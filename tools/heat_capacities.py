"""The heat capacities of a compound's ideal gas and of its liquid, from the compilations in thermo."""

from functools import cache
from typing import NamedTuple

import chemicals
import numpy as np
import thermo
from group_assignments import THERMO
from handbooks import RECALLED
from liquids import HEAT_CAPACITIES
from scipy.optimize import nnls

from phasecalc.constants import ROOM_TEMPERATURE, R
from phasecalc.models.ideal_gas import IdealGas

_TOLERANCE = 0.1
_EINSTEIN = np.array([150, 350, 650, 1100, 1700, 2600, 4200])
_OF_GASES = {
    "HEOS_FIT": "a reference equation",
    "TRCIG": "the TRC tables",
    "WEBBOOK_SHOMATE": "the NIST WebBook",
    "JANAF": "the JANAF tables",
    "POLING_POLY": "Poling et al.",
    "JOBACK": "an estimate by Joback's groups",
    "LASTOVKA_SHAW": "an estimate by the method of Lastovka and Shaw",
}
_OF_LIQUIDS = [f"ZABRANSKY_{form}{kind}" for form in ("SPLINE", "QUASIPOLYNOMIAL") for kind in ("", "_C", "_SAT")]
_BACKERS = ("POLING_CONST", "VDI_TABULAR", "DADGOSTAR_SHAW")
_LIQUID_POINTS, _COLDEST_LIQUID = 5, 250.0
_MOST_OVER_GAS = 3.0
"""A curve that goes higher has been copied wrongly."""


def _einstein_terms(T: np.ndarray) -> np.ndarray:
    """Return cp/R of one vibration of each frequency, with shape (temperatures, frequencies)."""
    each = (IdealGas(np.zeros(0), np.zeros(0), np.ones(1), np.array([theta])) for theta in _EINSTEIN)
    return np.column_stack([gas.properties(T)[0] for gas in each])


class GasFit(NamedTuple):
    constant: float
    """Over R."""
    counts: np.ndarray
    """Of each Einstein term."""
    source: str

    def __call__(self, T: np.ndarray) -> np.ndarray:
        return R * (self.constant + _einstein_terms(T) @ self.counts)

    @property
    def is_estimate(self) -> bool:
        return not self.source.startswith("Fitted") or "estimate" in self.source

    def section(self) -> dict:
        rows = "".join(f"{count:.5g} {theta}\n" for count, theta in zip(self.counts, _EINSTEIN) if count > 1e-4)
        digits, terms = 5 if self.source.startswith("Fitted") else 4, {"einstein": f"n theta\n{rows}"} if rows else {}
        return {"heat_capacity": f"{R * self.constant:.{digits}g} J/mol/K"} | terms | {"source": self.source}


def _atoms(cas: str) -> tuple[dict[str, int], dict]:
    """Return the formula, and what thermo's estimates need."""
    metadata = chemicals.search_chemical(cas)
    atoms = chemicals.simple_formula_parser(metadata.formula)
    return atoms, {"CASRN": cas, "MW": metadata.MW, "similarity_variable": sum(atoms.values()) / metadata.MW}


@cache
def ideal_gas(cas: str) -> GasFit:
    """Fit a constant and Einstein terms, none negative, which stay sensible at any temperature."""
    atoms, constants = _atoms(cas)
    known, count = thermo.HeatCapacityGas(**constants), sum(atoms.values())
    tabulated = known.calculate(ROOM_TEMPERATURE, "CRCSTD") if "CRCSTD" in known.T_limits else None
    least = 2.5 if count == 1 else 3.5
    for method in (method for method in _OF_GASES if method in known.T_limits):
        low, high = known.T_limits[method]
        low, high = max(low, 150 if "estimate" not in _OF_GASES[method] else 280), min(high, 1000)
        if low > 500 or (method == "LASTOVKA_SHAW" and "C" not in atoms):
            continue
        T = np.append(np.linspace(low, high, 25), ROOM_TEMPERATURE)
        cp = np.array([known.calculate(own, method) for own in T]) / R
        n = nnls(np.column_stack([np.ones(len(T)), _einstein_terms(T)]) / cp[:, None], 1 - least / cp)[0]
        gas = GasFit(least + n[0], n[1:], f"Fitted to {_OF_GASES[method]}, through {THERMO}")
        if np.abs(gas(T) / (R * cp) - 1).max() < _TOLERANCE and (
            not tabulated or abs(gas(T)[-1] / tabulated - 1) < _TOLERANCE
        ):
            return gas
    # Translation and rotation, and half of each vibration.
    guess = least if count == 1 else least + 0.5 * (3 * count - 5)
    source = "The value at 298 K in the CRC Handbook" if tabulated else "Estimated from the number of atoms"
    return GasFit(max(tabulated or R * guess, 20.79) / R, np.zeros(len(_EINSTEIN)), source)


@cache
def liquid_heat_capacities(cas: str, boils: float) -> tuple[np.ndarray, np.ndarray, str]:
    """Return T, cp and the source, below the boiling point. The CRC Handbook has slips, so it needs a backer."""
    if cas in HEAT_CAPACITIES:
        return np.array([ROOM_TEMPERATURE]), np.array([HEAT_CAPACITIES[cas]]), RECALLED
    known = thermo.HeatCapacityLiquid(**_atoms(cas)[1])
    for method in (method for method in _OF_LIQUIDS if method in known.T_limits):
        low, high = known.T_limits[method]
        if (low := max(low, min(_COLDEST_LIQUID, 0.8 * boils))) < (high := min(high, boils)):
            T = np.linspace(low, high, _LIQUID_POINTS)
            if (
                (cp := np.array([known.calculate(own, method) for own in T])) < _MOST_OVER_GAS * ideal_gas(cas)(T)
            ).all():
                return T, cp, "Zábranský et al. (1996)"
    if "CRCSTD" in known.T_limits and boils > ROOM_TEMPERATURE:
        tabulated, backers = known.calculate(ROOM_TEMPERATURE, "CRCSTD"), known.T_limits.keys() & _BACKERS
        if any(abs(tabulated / known.calculate(ROOM_TEMPERATURE, method) - 1) < _TOLERANCE for method in backers):
            return np.array([ROOM_TEMPERATURE]), np.array([tabulated]), "the CRC Handbook"
    return np.zeros(0), np.zeros(0), ""
