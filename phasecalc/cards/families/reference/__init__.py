"""Multiparameter reference equations."""

from phasecalc.cards import quantities
from phasecalc.cards.families.record import Adjustable, Equation, Family, Rule, deferred
from phasecalc.cards.families.volumity import VOLUMITY
from phasecalc.cards.fields import number, quantity, section, table, text
from phasecalc.models.reference.columns import COLUMNS

TERMS = section({}, {kind: table(columns) for kind, columns in COLUMNS.items()})
REDUCING = ("beta_temperature", "gamma_temperature", "beta_volume", "gamma_volume")
_state = {"temperature": quantities.critical_temperature, "volume": quantities.molar_volume}
_equation = section(
    {
        "gas_constant": quantity("molar heat capacity", 8.3, 8.33),
        "reducing": section(_state),
        "critical": section(_state | {"pressure": quantities.critical_pressure}),
        "liquid_volume": quantities.molar_volume,
        "terms": TERMS,
    }
)
_pair = section(
    {},
    {
        **dict.fromkeys(REDUCING, quantities.ratio),
        "weight": number(-100, 100),
        "departure": lambda node, mark: text(node) if isinstance(node.value, str) else TERMS(node, mark),
    },
)

FAMILY = Family(
    equations=(Equation("reference", "reference", basis="reference", calibrated=True, has_transitions=True),),
    pure=deferred(f"{__name__}.build", "reference_fluid"),
    rules=(
        Rule(
            "corresponding-states",
            deferred(f"{__name__}.build", "build_reference"),
            lambda _: [Adjustable(("corresponding_states", name), 1.0, 0.2, 5.0, 0.1) for name in REDUCING[:2]],
            pair_keys={"corresponding_states": _pair},
        ),
        VOLUMITY,
    ),
    fluid_keys={"reference": _equation},
    uses_critical_constants=False,
    solid_section="with_reference",
    is_standard=True,
    favoured=deferred(f"{__name__}.evidence", "favoured"),
)
