"""The Twu constants and volume shifts of Piña-Martinez, Privat and Jaubert, AIChE J. 68 (2022) e17518."""

import json
from functools import cache
from pathlib import Path

import chemicals
import thermo
from refit_twu import Alpha


@cache
def published(shape: str) -> dict[str, dict]:
    path = Path(thermo.__file__).parent / "Scalar Parameters" / f"{shape.upper()}Twu_PinaMartinez.json"
    return json.loads(path.read_text())["data"]


def paper_alpha(cas: str, shape: str) -> tuple[Alpha, float]:
    """Return the alpha function, and the shift in m3/mol."""
    Tc, pc = chemicals.critical.critical_data_PinaMartines.loc[cas, ["Tc", "Pc"]]
    *constants, shift = (published(shape)[cas][f"Twu{shape.upper()}{letter}"] for letter in "LMNc")
    return Alpha(shape, float(Tc), float(pc), tuple(constants)), shift
