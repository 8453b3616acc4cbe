"""Card format 1: the keys of all cards, joined by those of each family. docs/cards.md describes them."""

from __future__ import annotations

import numpy as np

from phasecalc import limits
from phasecalc.cards import quantities
from phasecalc.cards.document import Node, normal_key, tree
from phasecalc.cards.families import FAMILIES, MIXING_RULES, MODELS, RULES
from phasecalc.cards.families.cubic import COMBINING_RULES
from phasecalc.cards.fields import (
    Field,
    Section,
    by_model,
    choice,
    name,
    named,
    number,
    quantity,
    section,
    sequence,
    table,
    text,
)
from phasecalc.inputs.quantities import decimal_mark
from phasecalc.models.solid import TRANSITION_WIDTH

FORMAT = 1
COMPOSITION_KEYS = ("composition", "mass_composition")


def _format(node: Node, mark: str | None) -> int:
    if text(node) != str(FORMAT):
        raise node.error(f"this release reads card format {FORMAT} only. A newer phasecalc may read this card.")
    return FORMAT


_valid = section(
    {},
    {
        "min_temperature": quantities.temperature,
        "max_temperature": quantities.temperature,
        "max_pressure": quantity("pressure", 1e3, 1e13, "MPa"),
    },
)
_heading = {"format": _format, "aliases": sequence(name), "description": text, "model": choice(MODELS), "valid": _valid}
_bulk_modulus = quantity("pressure", 1e6, 1e12, "GPa")
_latent_heat = quantity("molar energy", 30.0, 1e6, "kJ/mol")
_elastic = {
    "grueneisen": number(0.0, 10.0),
    "hugoniot_slope": number(0.1, 10.0),
    "modulus_slope": quantity("pressure", 0.0, 1e13, "GPa"),
    "heat_capacity_offset": quantity("molar heat capacity", -500.0, 500.0),
    "valid": _valid,
}
_solid = section(
    {
        "melting_point": section(
            {"temperature": quantities.temperature, "pressure": quantity("pressure", 1e-20, 1e11)}
        ),
        "enthalpy_of_fusion": _latent_heat,
        "volume_of_fusion": quantity("molar volume", -1e-3, 1e-3, "cm3/mol"),
        "bulk_modulus": _bulk_modulus,
    },
    {
        **_elastic,
        "lattice_modes": number(1.0, 100.0),
        "transitions": sequence(section({"temperature": quantities.temperature, "enthalpy": _latent_heat})),
        **{
            family.solid_section: section({}, {"bulk_modulus": _bulk_modulus, **_elastic})
            for family in FAMILIES
            if family.solid_section
        },
    },
)
_CUT = {"boiling_point": quantity("temperature", 250.0, 950.0, "°C"), "specific_gravity": number(0.55, 1.25)}
_WATSON_FACTORS = (9.0, 14.0)
_FLUID = section(
    {
        "name": name,
        "molar_mass": quantities.molar_mass,
        "critical": quantities.critical_point,
        "acentric_factor": quantities.acentric_factor,
    },
    {
        **_heading,
        **_CUT,
        "formula": name,
        "cas": name,
        "ideal_gas": section(
            {},
            {
                "heat_capacity": quantity("molar heat capacity", 20.0, 1e4),
                "power": table(("c", "t")),
                "einstein": table(("n", "theta")),
            },
        ),
        "solid": _solid,
        "decomposition": section({"temperature": quantities.temperature}),
        "costald": section({"characteristic_volume": quantities.molar_volume}),
        "melting_line": section({"points": table(("T", "p"))}),
        **{key: field for family in FAMILIES for key, field in family.fluid_keys.items()},
    },
)

_pair = section(
    {"between": quantities.two_names},
    {
        "kij": by_model(number(-2.0, 0.999), MODELS),
        "lij": by_model(number(-0.5, 0.5), MODELS),
        **{key: field for rule in RULES for key, field in rule.pair_keys.items()},
    },
)


def _fractions(each: Field) -> Field:
    return lambda node, mark: (named if isinstance(node.value, dict) else sequence)(each)(node, mark)


def _mass_fraction(node: Node, mark: str | None) -> float:
    return quantity("mass fraction" if "wt" in text(node).lower() else "share", 0.0, 1.0, "%")(node, mark)


_MIXTURE = section(
    {"components": sequence(lambda node, mark: node, 2, limits.COMPONENTS)},
    {
        "name": name,
        **_heading,
        "composition": _fractions(quantity("mole fraction", 0.0, 1.0, "%")),
        "mass_composition": _fractions(_mass_fraction),
        "mixing": choice(MIXING_RULES),
        "combining": choice(COMBINING_RULES),
        "pairs": sequence(_pair),
        **{key: field for rule in RULES for key, field in rule.mixture_keys.items()},
        "fitted_to": sequence(
            section(
                {"file": text, "quantity": text},
                {"model": text, **dict.fromkeys(("n", "failed", "mean_abs", "mean_rel", "max_abs"), number())},
            )
        ),
    },
)


def is_mixture(node: Node) -> bool:
    return any(node.get(key) for key in ("components", "pairs", *COMPOSITION_KEYS))


def _with_cut_constants(node: Node, mark: str | None) -> Node:
    """Return the card of a petroleum cut with the keys that it lacks estimated."""
    from phasecalc.cards.petroleum import characterise, watson_factor

    given = {key: child for key in (*_CUT, "molar_mass") if (child := node.get(key))}
    cut = section(_CUT, {"molar_mass": quantities.molar_mass})(Node(given, node.file, node.line), mark)
    watson, (least, most) = watson_factor(cut["boiling_point"], cut["specific_gravity"]), _WATSON_FACTORS
    if not least <= watson <= most:
        message = f"with this boiling point the Watson factor is {watson:.3g}, and petroleum has {least:g} to {most:g}."
        raise cut.error("specific_gravity", message)
    with np.errstate(all="ignore"):
        estimates = tree(
            characterise(cut["boiling_point"], cut["specific_gravity"], cut.get("molar_mass")),
            f"{node.file} (estimated)",
        )
    stated = set(map(normal_key, node.value))
    added = {key: child for key, child in estimates.value.items() if key not in stated}
    return Node(node.value | added, node.file, node.line, node.key)


def _check_solid(solid: Section, critical: Section) -> None:
    melting = solid["melting_point"]
    if solid["volume_of_fusion"] == 0:
        raise solid.error("volume_of_fusion", "the liquid's volume less the solid's must not be zero.")
    if melting["pressure"] < critical["pressure"] and melting["temperature"] >= critical["temperature"]:
        raise solid.error("melting_point", "the melting point lies above the critical temperature.")
    for change in solid.get("transitions", ()):
        if change["temperature"] > melting["temperature"] - TRANSITION_WIDTH:
            message = f"a change of crystal form must lie at least {TRANSITION_WIDTH:g} K below the melting point."
            raise change.error("temperature", message)


def validate(node: Node) -> Section:
    """Return the values of a fluid or mixture card, in SI."""
    if version := node.get("format"):
        _format(version, None)
    numbers = [value for value in node.texts() if not value[:1].isalpha() and len(value) < 60]
    mark = decimal_mark(numbers) if "," in "".join(numbers) else None
    if not node.get("critical") and any(map(node.get, _CUT)):
        node = _with_cut_constants(node, mark)
    card = (_MIXTURE if is_mixture(node) else _FLUID)(node, mark)
    if "solid" in card:
        _check_solid(card["solid"], card["critical"])
    if "reference" in card and not card["reference"]["terms"].keys() - {"source", "non_analytic"}:
        raise card["reference"].error("terms", "at least one table of terms is expected.")
    return card
