"""Classic properties of solutions in water, which the ThermoML archive lacks.

UNIFAC misses these by half or more. The values are model-recalled, and not checked against a copy.
"""

import pandas as pd
from listed_pairs import mole_fraction

import phasecalc
from phasecalc.cards.loader import load_system
from phasecalc.constants import ATMOSPHERE, ROOM_TEMPERATURE

HEAT_SOURCE = "handbook heats of mixing with water (model-recalled, not checked)"
_HEATS = {
    "dimethyl sulfoxide": {0.33: -2950}, "dimethylformamide": {0.33: -2230}, "dimethylacetamide": {0.33: -3300},
    "N-methylpyrrolidone": {0.33: -2700}, "formamide": {0.4: 280}, "monoethanolamine": {0.45: -2400},
    "glycerol": {0.35: -610}, "triethylene glycol": {0.28: -1900}, "isopropanol": {0.1: -670, 0.7: 230},
    "1-propanol": {0.07: -390, 0.6: 200}, "tert-butanol": {0.06: -640, 0.7: 400},
    "tetrahydrofuran": {0.15: -750, 0.85: 300}, "1,4-dioxane": {0.15: -580, 0.78: 470}, "acetonitrile": {0.65: 1100},
    "acetic acid": {0.05: -70, 0.6: 330}, "formic acid": {0.5: -280}, "hydrazine": {0.5: -3900},
    "hydrogen peroxide": {0.45: -990}, "acetone": {0.15: -650, 0.82: 300},
}  # fmt: skip
"""The extremes of hE at 25 C in J/mol, by the solvent's mole fraction."""
_HUMIDITIES = {
    "glycerol": ("Forney and Brandl, HortTechnology 2 (1992) 52", {0.5: 0.81, 0.7: 0.63, 0.8: 0.49, 0.9: 0.28}),
    "triethylene glycol": ("Parrish, Won and Baltatu (1986)", {0.8: 0.54, 0.9: 0.345, 0.95: 0.195, 0.99: 0.047}),
}
"""The source, and the relative humidity at 25 C by mass fraction."""
BOILING_SOURCE = "handbook boiling points of solutions (model-recalled, not checked)"
_BOILING = {
    "sucrose": {0.5: 101.9, 0.7: 105.1, 0.8: 109.5, 0.9: 120.5},
    "hydrogen peroxide": {0.35: 107.9, 0.5: 113.9, 0.7: 125.5, 0.9: 141.5},
}
"""In C at 1 atm, by mass fraction."""


def with_water(name: str, mass_fraction: float) -> tuple[str, str, float]:
    """Return the keys of a solute and of water, and the solute's mole fraction."""
    solute, water = load_system(f"{name}+water").components
    return solute.key, water.key, mole_fraction(solute, water, mass_fraction)


def solution_rows() -> pd.DataFrame:
    saturated = phasecalc.saturation("water", T=ROOM_TEMPERATURE, curve="vaporization")["p_Pa"][0]
    rows = [
        (load_system(name).components[0].key, "water", x1, "enthalpy", 1e5, hE, HEAT_SOURCE)
        for name, heats in _HEATS.items()
        for x1, hE in heats.items()
    ]
    rows += [
        (
            *with_water(name, w),
            "bubble",
            share * saturated,
            share * saturated,
            f"{source} (model-recalled, not checked)",
        )
        for name, (source, humidities) in _HUMIDITIES.items()
        for w, share in humidities.items()
    ]
    rows = [(*row, ROOM_TEMPERATURE) for row in rows]
    rows += [
        (*with_water(name, w), "bubble", ATMOSPHERE, ATMOSPHERE, BOILING_SOURCE, celsius + 273.15)
        for name, points in _BOILING.items()
        for w, celsius in points.items()
    ]
    return pd.DataFrame(rows, columns=["first", "second", "x1", "kind", "p_Pa", "value", "doi", "T_K"])
