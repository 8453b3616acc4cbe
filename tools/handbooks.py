"""Measured constants of a compound, from the compilations that the packages chemicals and thermo carry."""

from functools import cache
from pathlib import Path
from xml.etree import ElementTree

import chemicals
import numpy as np
import pandas as pd
from liquids import BOILING_POINTS

from phasecalc.models.solid import Transition

CHEMICALS = f"chemicals {chemicals.__version__}"
_COMPILATIONS = {
    "CRC_ORG": "the CRC Handbook",
    "CRC_INORG": "the CRC Handbook",
    "WEBBOOK": "the NIST WebBook",
    "COMMON_CHEMISTRY": "CAS Common Chemistry",
    "OPEN_NTBKM": "the Open Notebook melting points",
    "YAWS": "Yaws' collection",
    "HEOS": "a reference equation",
}
_AGREEMENT = 3.0
"""In kelvin, between two melting points."""
_ABOVE_ESTIMATE, _USUALLY_LIQUID = 100.0, 350.0
"""In kelvin. A melting point so far above Joback's estimate, or with no estimate so high, needs a second source."""
RECALLED = "the literature (model-recalled, not checked)"
"""The source of solids.tsv, whose values come before those of the compilations. A melting point of `liquid` drops an
entry that is the boiling or flash point, or that of a derivative."""


@cache
def _recalled(column: str) -> dict[str, str]:
    table = pd.read_csv(Path(__file__).with_name("solids.tsv"), sep="\t", comment="#", dtype=str, index_col="cas")
    return table[column].dropna().to_dict()


@cache
def _chemsep() -> dict[str, ElementTree.Element]:
    root = ElementTree.parse(Path(chemicals.__file__).parent / "Misc" / "ChemSep8.32.xml").getroot()
    return {compound.find("CAS").get("value"): compound for compound in root if compound.find("CAS") is not None}


def chemsep_name(cas: str) -> str:
    return _chemsep()[cas].find("CompoundID").get("value") if cas in _chemsep() else ""


def chemsep_critical_point(cas: str) -> tuple[float, ...]:
    names = ("CriticalTemperature", "CriticalPressure") if cas in _chemsep() else ()
    return tuple(float(_chemsep()[cas].find(name).get("value")) for name in names)


def chemsep_antoine(cas: str) -> tuple[float, ...]:
    """Return A, B and C of ln(p/Pa) = A - B/(T + C), if that is the form of its curve."""
    if cas not in _chemsep() or (curve := _chemsep()[cas].find("VaporPressure")).find("eqno").get("value") != "10":
        return ()
    return tuple(float(curve.find(name).get("value")) for name in "ABC")


def _values(function, methods, cas: str) -> list[tuple[float, str]]:
    known = methods(cas) if cas[-1:].isdigit() else []
    return [(function(cas, method=method), name) for method, name in _COMPILATIONS.items() if method in known]


def boiling_points(cas: str) -> list[tuple[float, str]]:
    if cas in BOILING_POINTS:
        return [(BOILING_POINTS[cas], RECALLED)]
    return _values(chemicals.Tb, chemicals.Tb_methods, cas)


def _backers(T: float, values: list[tuple[float, str]]) -> list[str]:
    return [source for other, source in values if abs(T - other) < _AGREEMENT]


def _is_believable(cas: str, T: float, backers: list[str]) -> bool:
    """Some entries are the boiling point, or the melting point of a derivative. Globular molecules do melt so high."""
    is_evaluated = not {_COMPILATIONS["CRC_ORG"], _COMPILATIONS["WEBBOOK"]}.isdisjoint(backers)
    if "JOBACK" not in chemicals.Tm_methods(cas):
        return backers != [_COMPILATIONS["COMMON_CHEMISTRY"]] or T < _USUALLY_LIQUID
    excess = T - chemicals.Tm(cas, method="JOBACK")
    return excess < _ABOVE_ESTIMATE or (is_evaluated and len(backers) > 1)


def melting_point(cas: str) -> tuple[float, str] | None:
    """Return the value that most compilations agree with; none if they all differ."""
    if recalled := _recalled("melting_point").get(cas):
        return None if recalled == "liquid" else (float(recalled), RECALLED)
    values = _values(chemicals.Tm, chemicals.Tm_methods, cas)
    values = [(T, source) for T, source in values if _is_believable(cas, T, _backers(T, values))]
    votes = [len(_backers(T, values)) for T, _ in values]
    if not values or (len(values) > 1 and max(votes) == 1):
        return None
    T, source = values[int(np.argmax(votes))]
    return T, f"{source}, through {CHEMICALS}"


def enthalpy_of_fusion(cas: str) -> tuple[float, str] | None:
    """Where both have a value, ChemSep's lies within 5 % of the CRC Handbook's for nine compounds in ten."""
    if recalled := _recalled("enthalpy_of_fusion").get(cas):
        return round(1e3 * float(recalled)), RECALLED
    if cas[-1:].isdigit() and "CRC" in chemicals.Hfus_methods(cas):
        return chemicals.Hfus(cas, method="CRC"), f"the CRC Handbook, through {CHEMICALS}"
    fusion = _chemsep()[cas].find("HeatOfFusionAtMeltingPoint") if cas in _chemsep() else None
    known = fusion is not None and round(float(fusion.get("value")) / 1e3)  # Zero stands for unknown.
    return (known, f"ChemSep 8.32, through {CHEMICALS}") if known else None


def solid_heat_capacity(cas: str) -> float | None:
    """Return that at 25 C, for the sugars. Their liquids have far more of it than the usual estimate allows."""
    return float(_recalled("heat_capacity").get(cas, 0)) or None


def transitions(cas: str) -> list[Transition]:
    """Return the changes of crystal form below the melting point, from warm to cold."""
    listed = (entry.split() for entry in _recalled("transitions").get(cas, "").split("; ") if entry)
    return [Transition(float(T), round(1e3 * float(enthalpy))) for T, enthalpy in listed]


def liquid_density(cas: str) -> float | None:
    """Return the density near 20 C in kg/m3, which the caller must know to be a liquid's."""
    table, inorganic = chemicals.miscdata.CRC_organic_data, chemicals.volume.rho_data_CRC_inorg_l_const
    if cas in inorganic.index:
        return chemicals.search_chemical(cas).MW / 1e3 / float(inorganic.at[cas, "Vm"])
    return float(table.at[cas, "rho"]) if cas in table.index and np.isfinite(table.at[cas, "rho"]) else None
