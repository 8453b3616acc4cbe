"""The water that a gas or a light liquid holds at saturation, as published constants and correlations give it.

Henry's constants say nothing of this side of a pair, and the group methods put several times too much water there.
"""

import numpy as np
import pandas as pd
from scipy.optimize import brentq

from phasecalc.cards.loader import load_system
from phasecalc.commands.request import Request
from phasecalc.constants import ROOM_TEMPERATURE, R
from phasecalc.equilibrium.fugacity import on_branch
from phasecalc.equilibrium.isotherms import Isotherms

ALKANE_SOURCE = "Tsonopoulos, Fluid Phase Equilib. 156 (1999) 21"
ALKANES = dict(
    enumerate(
        [
            "pentane",
            "hexane",
            "heptane",
            "octane",
            "nonane",
            "decane",
            "undecane",
            "dodecane",
            "tridecane",
            "tetradecane",
        ],
        5,
    )
)
_SOREIDE = "Søreide and Whitson, Fluid Phase Equilib. 77 (1992) 217"
_BURGOYNE = "Burgoyne and Nielsen, doi:10.1016/j.fluid.2026.114824"
_LIKE_ALKANES = "a water content estimated from the alkanes'"
_DUPONT = "DuPont's bulletins on its refrigerants (model-recalled, not checked)"
_RIDDICK = "Riddick, Bunger and Sakano, Organic Solvents (1986) (model-recalled, not checked)"
SOURCES = {ALKANE_SOURCE: 0.05, _SOREIDE: 0.03, _BURGOYNE: 0.03, _LIKE_ALKANES: 0.1, _DUPONT: 0.1, _RIDDICK: 0.1}
"""With their scatter, in ln x."""
_SATURATED = "isobutane isopentane isohexane isooctane cyclopentane cyclohexane methylcyclohexane ethylcyclohexane"
_INERT = "helium neon argon krypton xenon oxygen carbon-monoxide sulfur-hexafluoride r13 r14 r115 r116 r218 rc318"
_KIJ = {
    _SOREIDE: {
        "methane": 0.485, "ethane": 0.492, "propane": 0.5525, "n-butane": 0.5091, "nitrogen": 0.4778, "CO2": 0.1896,
    },
    _BURGOYNE: {"hydrogen": 0.468, "hydrogen-sulfide": 0.161},
    # An alkene dissolves about three times as much water as its alkane.
    _LIKE_ALKANES: dict.fromkeys(f"{_INERT} {_SATURATED}".split(), 0.5)
    | dict.fromkeys(["ethylene", "propylene", "1-butene"], 0.42),
}  # fmt: skip
"""For Peng-Robinson, in any phase but the aqueous one."""
_WEIGHT_PERCENT = {
    _DUPONT: {
        "R11": 0.011, "R12": 0.009, "R21": 0.13, "R22": 0.13, "R113": 0.011, "R114": 0.009, "R123": 0.08, "R124": 0.07,
        "R125": 0.07, "R134a": 0.11,
    },
    _RIDDICK: {
        "dichloromethane": 0.198, "chloroform": 0.093, "carbon tetrachloride": 0.0135, "dichloroethane": 0.15,
        "tetrachloroethylene": 0.0105, "chlorobenzene": 0.0327, "benzene": 0.0635, "nitrobenzene": 0.24,
    },
}  # fmt: skip
"""Of water in the liquid at 25 C."""
_T, _P = np.array([278.15, 298.15, 323.15, 373.15, 423.15]), 1e7
_WATER_MASS, _SUBSTITUTIONS = 0.018015, 30


def water_in_alkane(carbons: int, T: float | np.ndarray) -> float | np.ndarray:
    """Tsonopoulos's correlation in the carbon number at 25 C. Water dissolves with 34.9 kJ/mol."""
    return np.exp(-(79.6677 + 6.6547 * carbons) / (9.547 + carbons) - 34.9e3 / R * (1 / T - 1 / ROOM_TEMPERATURE))


def _case(name: str, kij: float):
    return Request(f"water+{name}", {"model": "pr-twu", "mixing": "vdw", "kij": kij}).cases[0]


def _saturated(name: str, kij: float, T: np.ndarray) -> np.ndarray:
    """Return the mole fraction of water that is in equilibrium with pure liquid water."""
    fluid, x = Isotherms(_case(name, kij).model, T), np.zeros(len(T))

    def ln_phi(x: np.ndarray) -> np.ndarray:
        return on_branch(fluid, np.full(len(T), _P), np.array([x, 1 - x]), np.ones(len(T), bool))[1][0]

    pure = ln_phi(1 + x)
    for _ in range(_SUBSTITUTIONS):
        x = np.exp(pure - ln_phi(x))
    return x


def _matching_kij(name: str, percent: float) -> float:
    x = percent / 100 * load_system(name).components[0].card["molar_mass"] / _WATER_MASS
    return brentq(lambda kij: np.log(_saturated(name, kij, np.array([ROOM_TEMPERATURE]))[0] / x), 0.05, 0.8, xtol=1e-4)


def water_contents() -> pd.DataFrame:
    """Water is the first component."""
    tables = _KIJ | {
        source: {name: _matching_kij(name, percent) for name, percent in own.items()}
        for source, own in _WEIGHT_PERCENT.items()
    }
    curves = [(name, _saturated(name, kij, _T), source) for source, own in tables.items() for name, kij in own.items()]
    curves += [(f"n-{name}", water_in_alkane(carbons, _T), ALKANE_SOURCE) for carbons, name in ALKANES.items()]
    return pd.concat(
        pd.DataFrame({"name": name, "T_K": _T, "p_Pa": _P, "x1": x, "doi": source, "scatter": SOURCES[source]})
        for name, x, source in curves
    )
