"""Card format 1: every key, with its unit and plausible range. docs/cards.md describes them."""

from __future__ import annotations

from phasecalc import limits
from phasecalc.cards.document import Node
from phasecalc.cards.fields import (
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
from phasecalc.choices import COMBINING_RULES, MIXING_RULES, MODELS
from phasecalc.inputs.quantities import decimal_mark
from phasecalc.models.helmholtz_terms import COLUMNS

FORMAT = 1


def _format(node: Node, mark: str | None) -> int:
    if text(node) != str(FORMAT):
        raise node.error(f"this release reads card format {FORMAT} only. A newer phasecalc may read this card.")
    return FORMAT


_temperature = quantity("temperature", 0.01, 1e5)
_critical_temperature = quantity("temperature", 1.0, 2e4, "°C")
_critical_pressure = quantity("pressure", 2e4, 5e9, "bar")
_acentric_factor = number(-0.7, 2.5)
_molar_mass = quantity("molar mass", 1e-3, 10.0, "kg/mol")
_volume = quantity("molar volume", 1e-6, 1e-2, "cm3/mol")
_critical = section({"temperature": _critical_temperature, "pressure": _critical_pressure})
_valid = section(
    {},
    {
        "min_temperature": _temperature,
        "max_temperature": _temperature,
        "max_pressure": quantity("pressure", 1e3, 1e13, "MPa"),
    },
)
_heading = {"format": _format, "aliases": sequence(name), "description": text, "model": choice(MODELS), "valid": _valid}
TERMS = section({}, {kind: table(columns) for kind, columns in COLUMNS.items()})

_twu = section(
    {"l": number(-50, 50), "m": number(-50, 50), "n": number(-50, 50)},
    {"volume_shift": quantity("molar volume", -1e-3, 1e-3, "cm3/mol")},
)
_bulk_modulus = quantity("pressure", 1e6, 1e12, "GPa")
_elastic = {
    "grueneisen": number(0.0, 10.0),
    "hugoniot_slope": number(0.1, 10.0),
    "heat_capacity_offset": quantity("molar heat capacity", -500.0, 500.0),
    "valid": _valid,
}
_solid = section(
    {
        "melting_point": section({"temperature": _temperature, "pressure": quantity("pressure", 1e-20, 1e11)}),
        "enthalpy_of_fusion": quantity("molar energy", 30.0, 1e6, "kJ/mol"),
        "volume_of_fusion": quantity("molar volume", -1e-3, 1e-3, "cm3/mol"),
        "bulk_modulus": _bulk_modulus,
    },
    {
        **_elastic,
        "lattice_modes": number(1.0, 100.0),
        "with_reference": section({}, {"bulk_modulus": _bulk_modulus, **_elastic}),
    },
)
_reference = section(
    {
        "gas_constant": quantity("molar heat capacity", 8.3, 8.33),
        "reducing": section({"temperature": _critical_temperature, "volume": _volume}),
        "critical": section({"temperature": _critical_temperature, "pressure": _critical_pressure, "volume": _volume}),
        "liquid_volume": _volume,
        "terms": TERMS,
    }
)
_mie = section(
    {
        "sigma": quantity("length", 1e-10, 2e-9, "angstrom"),
        "epsilon": quantity("temperature", 1.0, 2e3),
        "repulsion": number(7.0, 50.0),
    },
    {"attraction": number(4.5, 6.9)},
)
_FLUID = section(
    {"name": name, "molar_mass": _molar_mass, "critical": _critical, "acentric_factor": _acentric_factor},
    {
        **_heading,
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
        "twu": section({}, {"pr": _twu, "srk": _twu}),
        "solid": _solid,
        "groups": section({}, {"psrk": named(number(0, 1000)), "vtpr": named(number(0, 1000))}),
        "mie": section({}, {"molar_mass": _molar_mass, "fh1": _mie, "fh2": _mie}),
        "reference": _reference,
    },
)

_ratio = number(0.1, 10.0)
_two_names = sequence(name, 2, 2)
_pair = section(
    {"between": _two_names},
    {
        "kij": by_model(number(-2.0, 0.999), MODELS),
        "lij": by_model(number(-0.5, 0.5), MODELS),
        "nrtl": section({"a12": number(), "a21": number()}, {"b12": number(), "b21": number(), "alpha": number(-2, 2)}),
        "redlich_kister": section({"a": sequence(number(), 1, 10)}, {"b": sequence(number(), 1, 10)}),
        "cross_fluid": section({"critical": _critical, "acentric_factor": _acentric_factor}),
        "corresponding_states": section(
            {},
            {
                **dict.fromkeys(("beta_temperature", "gamma_temperature", "beta_volume", "gamma_volume"), _ratio),
                "weight": number(-100, 100),
                "departure": lambda node, mark: text(node) if isinstance(node.value, str) else TERMS(node, mark),
            },
        ),
        "volumity": section({}, {"gamma_temperature": _ratio, "gamma_volume": _ratio, "cross_component": name}),
    },
)
_quadratic = sequence(section({"by": _two_names, "value": number(-100, 100)}))
_scaling = section(
    {"of": _two_names},
    {
        "density": named(number(0.01, 100)),
        "density_quadratic": _quadratic,
        "temperature": named(number(-100, 100)),
        "temperature_quadratic": _quadratic,
    },
)
_fraction = quantity("mole fraction", 0.0, 1.0, "%")
_MIXTURE = section(
    {"components": sequence(lambda node, mark: node, 2, limits.COMPONENTS)},
    {
        "name": name,
        **_heading,
        "composition": lambda node, mark: (named if isinstance(node.value, dict) else sequence)(_fraction)(node, mark),
        "mixing": choice(MIXING_RULES),
        "combining": choice(COMBINING_RULES),
        "pairs": sequence(_pair),
        "scaling": sequence(_scaling),
        "fitted_to": sequence(
            section(
                {"file": text, "quantity": text},
                {"model": text, **dict.fromkeys(("n", "failed", "mean_abs", "mean_rel", "max_abs"), number())},
            )
        ),
    },
)


def is_mixture(node: Node) -> bool:
    return any(node.get(key) for key in ("components", "pairs", "composition"))


def validate(node: Node) -> Section:
    """Return the values of a fluid or mixture card, in SI."""
    if version := node.get("format"):
        _format(version, None)
    numbers = [value for value in node.texts() if not value[:1].isalpha() and len(value) < 60]
    mark = decimal_mark(numbers) if "," in "".join(numbers) else None
    card = (_MIXTURE if is_mixture(node) else _FLUID)(node, mark)
    if solid := card.get("solid"):
        if solid["volume_of_fusion"] == 0:
            raise solid.error("volume_of_fusion", "the liquid's volume less the solid's must not be zero.")
        if solid["melting_point"]["pressure"] < card["critical"]["pressure"] and (
            solid["melting_point"]["temperature"] >= card["critical"]["temperature"]
        ):
            raise solid.error("melting_point", "the melting point lies above the critical temperature.")
    if "reference" in card and not card["reference"]["terms"].keys() - {"source", "non_analytic"}:
        raise card["reference"].error("terms", "at least one table of terms is expected.")
    return card
