"""The card of one compound without a reference equation, checked against a second source."""

import json
from functools import cache
from pathlib import Path

import chemicals
import numpy as np
import pandas as pd
import thermo
from adjust_alpha import adjusted, held_to_heat_capacity
from group_assignments import THERMO, group_sections
from handbooks import CHEMICALS, boiling_points, liquid_density, melting_point
from heat_capacities import ideal_gas
from library_files import draft_system
from refit_twu import Alpha, Target, refitted, target
from simple_solid import freezing_sections

from phasecalc.constants import ATMOSPHERE

_PAPER = "Piña-Martinez, Privat and Jaubert, AIChE J. 68 (2022) e17518"
_BOILING_TOLERANCE, _DENSITY_TOLERANCE, _MEASURED_TOLERANCE = 0.025, 0.2, 0.1
_ROOM = 293.15
FURTHER = (
    "56-81-5", "64-18-6", "75-12-7", "75-89-8", "79-41-4", "85-44-9", "90-02-8", "96-41-3", "107-88-0", "108-41-8",
    "112-27-6", "112-72-1", "119-36-8", "141-43-5", "334-48-5", "355-02-2", "363-72-4", "5989-27-5", "7783-81-5",
    "13838-16-9", "26675-46-7", "57-11-4", "78-10-4", "95-92-1", "102-71-6", "107-41-5", "108-32-7",
    "110-80-5", "111-01-3", "120-51-4", "123-42-2", "123-73-9", "646-06-0",
)  # fmt: skip
"""Common compounds that the paper lacks, such as glycerol, formic acid, triethylene glycol and ethanolamine. One that
shares the formula of a single older compound cannot be added, since that formula would stop finding it."""
_GENERAL = {
    "pr": ((0.1290, 0.6039, 0.0877), (0.1760, -0.2600, 0.8884)),
    "srk": ((0.0947, 0.6871, 0.1508), (0.1615, -0.2349, 0.8876)),
}


class Rejected(Exception):
    """The entry fails a check."""


@cache
def published(shape: str) -> dict[str, dict]:
    path = Path(thermo.__file__).parent / "Scalar Parameters" / f"{shape.upper()}Twu_PinaMartinez.json"
    return json.loads(path.read_text())["data"]


def _estimated_alpha(cas: str, shape: str) -> tuple[Alpha, float]:
    """Fit the general constants of Le Guennec et al. (2016) to the best curve that thermo has."""
    Tc, pc, omega = chemicals.Tc(cas), chemicals.Pc(cas), chemicals.omega(cas)
    alpha, curve = (
        Alpha(shape, Tc, pc, (*(np.polyval(own, omega) for own in _GENERAL[shape]), 2.0)),
        thermo.VaporPressure(CASRN=cas),
    )
    low, high = curve.T_limits[curve.method]
    T = np.linspace(max(low, alpha.temperature(50.0)), min(high, 0.95 * Tc), 30)
    return refitted(alpha, Target(T, np.log([curve.calculate(own, curve.method) for own in T]), np.ones(30), "")), 0.0


def published_alpha(cas: str, shape: str) -> tuple[Alpha, float]:
    if cas in FURTHER:
        return _estimated_alpha(cas, shape)
    Tc, pc = chemicals.critical.critical_data_PinaMartines.loc[cas, ["Tc", "Pc"]]
    *constants, shift = (published(shape)[cas][f"Twu{shape.upper()}{letter}"] for letter in "LMNc")
    return Alpha(shape, float(Tc), float(pc), tuple(constants)), shift


def fit_alpha(cas: str, published: Alpha, points: Target | None) -> tuple[Alpha, Alpha]:
    """Return Twu's function on vapour pressures alone, and the best. Only Peng-Robinson, the default, gets a better."""
    plain = refitted(published, points) if points else published
    if plain.shape != "pr":
        return plain, plain
    return plain, held_to_heat_capacity(cas, adjusted(cas, plain, points) if points else plain, points)


def _check_boiling(cas: str, alpha: Alpha, melts: float, measured: pd.DataFrame | None) -> str:
    if measured is not None and len(rows := measured[alpha.Tc > measured.T_K]):
        misses = pd.Series(np.abs(alpha.ln_pressure(rows.T_K.to_numpy()) - np.log(rows.p_Pa.to_numpy())))
        if misses.groupby(rows.doi.to_numpy()).median().min() < _MEASURED_TOLERANCE:
            return "measured vapour pressures"
    boils, known = alpha.temperature(ATMOSPHERE), boiling_points(cas)
    if not known or boils < melts:  # What sublimes is listed with that temperature.
        return ""
    nearest, _ = min(known, key=lambda entry: abs(entry[0] - boils))
    if abs(nearest / boils - 1) > _BOILING_TOLERANCE:
        raise Rejected(f"it boils at {boils:.0f} K, against {nearest:.0f} K")
    return "the boiling point"


def _measured_volume(cas: str, alpha: Alpha, mass: float, melts: float) -> tuple[float, float, str] | None:
    """Return a temperature, the liquid's molar volume there, and the source."""
    curves, T = thermo.VolumeLiquid(CASRN=cas, MW=1e3 * mass), max(melts, min(_ROOM + 10, 0.7 * alpha.Tc))
    for method, name in (
        ("HEOS_FIT", "a reference equation"),
        ("DIPPR_PERRY_8E", "Perry's Handbook"),
        ("VDI_PPDS", "VDI"),
    ):
        if method in curves.T_limits and curves.T_limits[method][0] <= T <= curves.T_limits[method][1]:
            return T, curves.calculate(T, method), name
    # With no melting point and no vapour to speak of, the compound may be a solid.
    is_liquid = melts < _ROOM < alpha.temperature(ATMOSPHERE) and (melts or alpha.temperature(1e-3) < _ROOM)
    if is_liquid and (density := liquid_density(cas)):
        return _ROOM, mass / density, "the CRC Handbook"
    return None


def compound_card(cas: str, measured: pd.DataFrame | None) -> dict:
    """Return the card without its names, or raise `Rejected`."""
    try:
        metadata, alphas = (
            chemicals.search_chemical(cas),
            {shape: published_alpha(cas, shape) for shape in ("pr", "srk")},
        )
    except (ValueError, KeyError):
        raise Rejected("its structure or critical point is not known") from None
    (given, given_shift), mass, melts = alphas["pr"], metadata.MW / 1e3, (melting_point(cas) or [0.0])[0]
    melts = melts if melts < 0.95 * given.Tc else 0.0
    coldest = melts or 0.35 * given.Tc
    points, volume = (
        target(cas, given, min(coldest, 0.8 * given.Tc) - 5, measured),
        _measured_volume(cas, given, mass, melts),
    )
    if (
        volume
        and cas not in FURTHER
        and abs(miss := (given.liquid_volume(volume[0]) - given_shift) / volume[1] - 1) > _DENSITY_TOLERANCE
    ):
        if points is None:
            raise Rejected(f"its liquid volume is {100 * miss:.0f} % off")
        volume = volume if volume[2] != "the CRC Handbook" else None
    twu, plain, fitted = {}, {}, {}
    for shape, (alpha, shift) in alphas.items():
        plain[shape], alpha = _, fitted[shape] = fit_alpha(cas, alpha, points)
        if not alpha.is_consistent:
            raise Rejected("its alpha function does not fall, or is not convex")
        shift = alpha.liquid_volume(volume[0]) - volume[1] if volume else shift
        twu[shape] = dict(zip("LMN", alpha.constants)) | {"volume_shift": f"{1e6 * shift:.4g} cm3/mol"}
        twu[shape] |= {"adjustment": list(alpha.heights)} if alpha.heights else {}
    checks = [_check_boiling(cas, fitted["pr"], melts, measured), "the liquid density" * bool(volume)]
    unfitted = f"Fitted to the vapour pressure of {THERMO}" if cas in FURTHER else f"{_PAPER}, through {THERMO}"
    origin = f"Refitted to {points.source}" if points else unfitted
    shifted = f" The shift meets the liquid density of {volume[2]}." if volume else ""
    shifted += f" Under pr, alpha is also held to the heat capacity in {fitted['pr'].held_to}." * bool(
        fitted["pr"].held_to
    )
    checked = f"Checked against {' and '.join(filter(None, checks))}" if any(checks) else "No second source was found"
    # Other models use the acentric factor, and keep their results whatever the adjustment.
    ln_reduced = plain["pr"].ln_pressure(0.7 * given.Tc) - np.log(given.pc)
    card = {
        "name": cas,
        "formula": metadata.formula,
        "cas": cas,
        "molar_mass": f"{metadata.MW:.6g} g/mol",
        "critical": {
            "temperature": f"{given.Tc:.6g} K",
            "pressure": f"{given.pc / 1e6:.6g} MPa",
            "source": (f"{CHEMICALS}. " if cas in FURTHER else f"The DIPPR values in {_PAPER}, through {CHEMICALS}. ")
            + "For heavy or unstable compounds they are estimates.",
        },
        "acentric_factor": f"{-1 - ln_reduced / np.log(10):.4f}",
        "source": f"{CHEMICALS}; the acentric factor is that of the Twu constants",
        "valid": {
            "min_temperature": f"{coldest:.5g} K",
            "max_temperature": f"{max(1000, 1.5 * given.Tc):.0f} K",
            "max_pressure": "100 MPa",
            "source": f"From {'the melting point' if melts else '0.35 Tc'}. The upper limits are estimates.",
        },
        "ideal_gas": ideal_gas(cas).section(),
        "twu": twu | {"source": f"{origin}.{shifted} {checked}."},
    }
    card |= {"groups": groups} if (groups := group_sections(cas, metadata.formula, metadata.smiles)) else {}
    draft_system(card)
    return card | freezing_sections(card, cas)
