"""The refrigerant blends and standard natural gases that CoolProp defines, a few newer ones, and Dowtherm A."""

from CoolProp.CoolProp import get_fluid_param_string
from coolprop_fluid import VERSION
from published_tables import embedded_json

from phasecalc.cards.library import Entry
from phasecalc.cards.names import name_key

_ALIASES = {
    "R507A": ["R507"],
    "GulfCoast": ["Gulf Coast gas"],
    "Amarillo": ["Amarillo gas"],
    "Ekofisk": ["Ekofisk gas"],
}
_NEWER = {
    "R513B": {"R1234yf": "0.585", "R134a": "0.415"},
    "R514A": {"R1336mzz(Z)": "0.747", "R1130(E)": "0.253"},
    "R515A": {"R1234ze(E)": "0.88", "R227ea": "0.12"},
    "R515B": {"R1234ze(E)": "0.911", "R227ea": "0.089"},
    "R516A": {"R1234yf": "0.775", "R134a": "0.085", "R152a": "0.14"},
}
_HEAT_TRANSFER_FLUID = {
    "name": "Dowtherm A",
    "aliases": ["Therminol VP-1"],
    "description": "A heat-transfer fluid: the eutectic of its two components, with 26.5 % of biphenyl by mass.",
    "components": ["biphenyl", "diphenyl ether"],
    "composition": ["0.28467", "0.71533"],
}


def blend_cards(library: list[Entry]) -> dict[str, dict]:
    names, cards = {entry.cas: entry.name for entry in library}, {}
    for blend in embedded_json(b'"mole_fractions"'):
        name = blend["name"].replace("(NIST1)", "-NIST1")
        if not any(name_key(name) in entry.keys for entry in library):
            kind = "A refrigerant blend" if name[0] == "R" else "A standard natural gas"
            cards[name] = {"name": name} | ({"aliases": _ALIASES[name]} if name in _ALIASES else {})
            cards[name] |= {
                "description": f"{kind}, in mole fractions as {VERSION} defines it.",
                "model": "reference",
                "components": [names[get_fluid_param_string(fluid, "CAS")] for fluid in blend["fluids"]],
                "composition": [f"{x:.12g}" for x in blend["mole_fractions"]],
            }
    for name, fractions in _NEWER.items():
        cards[name] = {
            "name": name,
            "description": f"A refrigerant blend, in the mass fractions that ASHRAE Standard 34 gives {name}.",
            "components": list(fractions),
            "mass_composition": list(fractions.values()),
        }
    return cards | {"Dowtherm-A": _HEAT_TRANSFER_FLUID}
