"""A solid from a melting point and an enthalpy of fusion, with estimates for all else."""

import numpy as np
from handbooks import RECALLED, enthalpy_of_fusion, melting_point, solid_heat_capacity, transitions
from library_files import draft_system

from phasecalc.cards.case import Case
from phasecalc.cards.choice import available_models, choose
from phasecalc.constants import ATMOSPHERE, ROOM_TEMPERATURE, R
from phasecalc.equilibrium.phase import Phase
from phasecalc.equilibrium.properties import fluid_departures
from phasecalc.errors import PhasecalcError

_COHESION = 4.5
"""The bulk modulus over the energy of sublimation per volume: 3.7 for argon, 4 for CO2 and about 5 for benzene."""
_MOST_EXPANSION = 0.25
"""The largest share of cp that may come from thermal expansion."""
_LARGEST_ENTROPY = 70.0
"""Of fusion, over R. That of tristearin is 67, and any more is a misprint."""
_ESTIMATES = (
    "Estimated: the volume of fusion from the entropy of fusion, the bulk modulus from the energy of sublimation"
)
_USUAL_HEAT_CAPACITY = ", and the heat capacity as the liquid's less half of the entropy of fusion."


def _case(card: dict, model: str) -> Case:
    return Case(choose(draft_system(card | {"vapor": "dimers"}), model, None, None, None))


def _solid(card: dict, T: float, enthalpy: float, cp_at_room: float | None) -> dict | None:
    case, at = _case(card, "pr-twu"), np.array([T])
    saturated, gas = case.saturation.at_temperature(at), case.species[0].ideal_gas
    if not (saturated.p[0] > 1e-19 and gas and 0.5 < (entropy := enthalpy / (R * T)) < _LARGEST_ENTROPY):
        return None
    liquid = 1 / saturated.liquid[0]
    dv = liquid * min(0.03 + 0.018 * entropy, 0.14)
    K = max(_COHESION * (case.saturation.enthalpy(saturated)[0] + enthalpy) / (liquid - dv), 2e8)
    ideal = R * gas.properties(np.array([T, 0.7 * T, ROOM_TEMPERATURE]))[0]
    departure = fluid_departures(case.model, at, saturated.p, saturated.p, Phase(np.ones((1, 1)), saturated.liquid)).cp[
        0
    ]
    cp = ideal[0] + (cp_at_room - ideal[2] if cp_at_room else max(departure - 0.5 * R * entropy, 0.5 * R))
    # cp - cv = T (G n R)^2/(v K), with n = 6.
    G = min(2.0, (_MOST_EXPANSION * cp * (liquid - dv) * K / T) ** 0.5 / (6 * R))
    offset = cp - T * (G * 6 * R) ** 2 / ((liquid - dv) * K) - ideal[0]
    return {
        "melting_point": {
            "temperature": f"{T:.6g} K",
            "pressure": f"{max(saturated.p[0], 0 if 'reference' in card else ATMOSPHERE):.6g} Pa",
        },
        "enthalpy_of_fusion": f"{enthalpy:g} J/mol",
        "volume_of_fusion": f"{dv * 1e6:.3g} cm3/mol",
        "bulk_modulus": f"{K / 1e9:.2g} GPa",
        "grueneisen": f"{G:.2g}",
        "heat_capacity_offset": f"{np.clip(offset, -0.5 * ideal[1], 400):.3g} J/mol/K",
        "valid": {"min_temperature": f"{0.7 * T:.4g} K", "max_pressure": "20 MPa"},
    }


def _has_triple_point(card: dict) -> bool:
    from phasecalc.diagrams.pure_lines import Substance

    models = {"pr-twu", "reference"} & set(available_models(draft_system(card)))
    try:
        return all(np.isfinite(Substance(_case(card, model)).triple.T[0]) for model in models)
    except PhasecalcError:
        return False


def with_transitions(solid: dict, cas: str) -> dict:
    if not (known := transitions(cas)):
        return solid
    listed = [{"temperature": f"{T:g} K", "enthalpy": f"{enthalpy:g} J/mol"} for T, enthalpy in known]
    return solid | {"transitions": listed, "source": f"{solid['source']} The transitions are from {RECALLED}."}


def freezing_sections(card: dict, cas: str, triple_point: float | None = None) -> dict:
    """Return a solid or, failing that, the melting point alone. `triple_point` is that of a reference equation."""
    melting, fusion = melting_point(cas), enthalpy_of_fusion(cas)
    if triple_point and melting and melting[0] > triple_point - 3:
        melting = triple_point, "the reference equation"
    if melting is None or melting[0] > 0.95 * float(card["critical"]["temperature"].split()[0]):
        return {}
    (T, source), cp = melting, solid_heat_capacity(cas)
    if fusion and (solid := _solid(card, T, fusion[0], cp)):
        of_cp = f". The heat capacity is from {RECALLED}." if cp else _USUAL_HEAT_CAPACITY
        solid["source"] = f"The melting point is from {source}; the enthalpy from {fusion[1]}. {_ESTIMATES}{of_cp}"
        if _has_triple_point(card | {"solid": solid}):
            return {"solid": with_transitions(solid, cas)}
    return {"melting_line": {"points": f"T  p\n{T:.6g}  0\n", "source": f"The melting point alone, from {source}."}}
