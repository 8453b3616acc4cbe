"""The card of one compound without a reference equation, checked against a second source."""

from functools import cache

import chemicals
import numpy as np
import pandas as pd
from adjust_alpha import adjusted, held_to_heat_capacity
from dimerization import dimer_section
from further_compounds import FURTHER, critical_point, first_alpha
from group_assignments import THERMO, group_sections
from handbooks import CHEMICALS, boiling_points, melting_point
from heat_capacities import ideal_gas
from library_files import draft_system
from liquids import BOILING_POINTS, DECOMPOSITION, INVOLATILE
from measured_volumes import HANDBOOK, measured_volume
from published_alphas import paper_alpha, published
from refit_twu import Alpha, Target, refitted, target
from simple_solid import freezing_sections
from sublimation import SOURCE as SUBLIMATION_SOURCE
from sublimation import with_sublimation

from phasecalc.constants import ATMOSPHERE, R

_PAPER = "Piña-Martinez, Privat and Jaubert, AIChE J. 68 (2022) e17518"
_BOILING_TOLERANCE, _DENSITY_TOLERANCE, _MEASURED_TOLERANCE = 0.025, 0.2, 0.1
_UNDER_VACUUM = 0.81
"""A handbook's boiling point below this share of the curve's was taken at a few hundred pascals."""


class Rejected(Exception):
    """The entry fails a check."""


@cache
def _usual_shift(shape: str) -> np.ndarray:
    """Return the straight line in the acentric factor that the published shifts follow, over R Tc/pc."""
    known = chemicals.critical.critical_data_PinaMartines.index.intersection(published(shape))
    rows = [paper_alpha(cas, shape) for cas in known if cas not in FURTHER]
    return np.polyfit(*np.transpose([(own.acentric_factor, shift * own.pc / (R * own.Tc)) for own, shift in rows]), 1)


def published_alpha(cas: str, shape: str) -> tuple[Alpha, float]:
    if cas in FURTHER:
        alpha = first_alpha(cas, shape)[0]
        return alpha, float(np.polyval(_usual_shift(shape), alpha.acentric_factor)) * R * alpha.Tc / alpha.pc
    return paper_alpha(cas, shape)


def fit_alpha(cas: str, published: Alpha, points: Target | None) -> tuple[Alpha, Alpha]:
    """Return Twu's function on vapour pressures alone, and the best. Only Peng-Robinson, the default, gets a better."""
    plain = refitted(published, points) if points else published
    if plain.shape != "pr":
        return plain, plain
    return plain, held_to_heat_capacity(cas, adjusted(cas, plain, points) if points else plain, points)


def lowest_liquid(cas: str, alpha: Alpha) -> float:
    """Return the melting point, or zero if none is known."""
    melts = (melting_point(cas) or [0.0])[0]
    return melts if melts < 0.95 * alpha.Tc else 0.0


def _check_boiling(cas: str, alpha: Alpha, melts: float, measured: pd.DataFrame | None) -> str:
    if measured is not None and len(rows := measured[alpha.Tc > measured.T_K]):
        misses = pd.Series(np.abs(alpha.ln_pressure(rows.T_K.to_numpy()) - np.log(rows.p_Pa.to_numpy())))
        if misses.groupby(rows.doi.to_numpy()).median().min() < _MEASURED_TOLERANCE:
            return "measured vapour pressures"
    boils, known = alpha.temperature(ATMOSPHERE), boiling_points(cas)
    known = [entry for entry in known if entry[0] > _UNDER_VACUUM * boils]
    # What sublimes is listed with that temperature.
    if not known or boils < melts or cas in INVOLATILE or cas in BOILING_POINTS:
        return ""
    nearest, _ = min(known, key=lambda entry: abs(entry[0] - boils))
    if abs(nearest / boils - 1) > _BOILING_TOLERANCE:
        raise Rejected(f"it boils at {boils:.0f} K, against {nearest:.0f} K")
    return "the boiling point"


def compound_card(cas: str, measured: pd.DataFrame | None) -> dict:
    """Return the card without its names, or raise `Rejected`."""
    try:
        metadata, alphas = (
            chemicals.search_chemical(cas),
            {shape: published_alpha(cas, shape) for shape in ("pr", "srk")},
        )
    except (ValueError, KeyError):
        raise Rejected("its structure or critical point is not known") from None
    (given, given_shift), mass = alphas["pr"], metadata.MW / 1e3
    melts = lowest_liquid(cas, given)
    coldest = melts or 0.35 * given.Tc
    of_liquid = target(cas, given, min(coldest, 0.8 * given.Tc) - 5, measured)
    points, volume = with_sublimation(cas, given, of_liquid), measured_volume(cas, given, mass, melts)
    if (
        volume
        and cas not in FURTHER
        and abs(miss := (given.liquid_volume(volume.T) - given_shift) / volume.volume - 1) > _DENSITY_TOLERANCE
    ):
        if of_liquid is None and not (volume.source == HANDBOOK and boiling_points(cas)):  # The handbook has slips.
            raise Rejected(f"its liquid volume is {100 * miss:.0f} % off")
        volume = volume if volume.source != HANDBOOK else None
    twu, plain, fitted = {}, {}, {}
    for shape, (alpha, shift) in alphas.items():
        plain[shape], alpha = fit_alpha(cas, alpha, points)
        fitted[shape] = alpha
        if not alpha.is_consistent:
            raise Rejected("its alpha function does not fall, or is not convex")
        shift = alpha.liquid_volume(volume.T) - volume.volume if volume else shift
        twu[shape] = dict(zip("LMN", alpha.constants)) | {"volume_shift": f"{1e6 * shift:.4g} cm3/mol"}
        twu[shape] |= {"adjustment": list(alpha.heights)} if alpha.heights else {}
    checks = [_check_boiling(cas, fitted["pr"], melts, measured), "the liquid density" * bool(volume)]
    unfitted = first_alpha(cas, "pr")[1] if cas in FURTHER else f"{_PAPER}, through {THERMO}"
    origin = f"Refitted to {of_liquid.source}" if of_liquid else unfitted
    origin += f". Held to {SUBLIMATION_SOURCE}" * (points is not of_liquid)
    shifted = f" The shift meets the liquid density of {volume.source}." if volume else ""
    shifted += f" Under pr, alpha is also held to the heat capacity in {fitted['pr'].held_to}." * bool(
        fitted["pr"].held_to
    )
    checked = f"Checked against {' and '.join(filter(None, checks))}" if any(checks) else "No second source was found"
    of_critical = critical_point(cas).source if cas in FURTHER else f"The DIPPR values in {_PAPER}, through {CHEMICALS}"
    card = {
        "name": cas,
        "formula": metadata.formula,
        "cas": cas,
        "molar_mass": f"{metadata.MW:.6g} g/mol",
        "critical": {
            "temperature": f"{given.Tc:.6g} K",
            "pressure": f"{given.pc / 1e6:.6g} MPa",
            "source": f"{of_critical}. For heavy or unstable compounds they are estimates.",
        },
        # Other models use the acentric factor, and keep their results whatever the adjustment.
        "acentric_factor": f"{plain['pr'].acentric_factor:.4f}",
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
    card |= dimer_section(cas)
    if given.may_be_concave:  # Such a function is sound only beside dimers, which srk-twu cannot have.
        card["vapor"] = "dimers"
        del card["twu"]["srk"]
    if cas in DECOMPOSITION:
        card["decomposition"] = {"temperature": f"{DECOMPOSITION[cas]:.0f} K", "source": "Our own estimate"}
    card |= {"groups": groups} if (groups := group_sections(cas, metadata.formula, metadata.smiles, given.Tc)) else {}
    draft_system(card)
    return card | freezing_sections(card, cas)
