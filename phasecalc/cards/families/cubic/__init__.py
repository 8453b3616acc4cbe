"""The cubic equations of state, and their mixing rules."""

from __future__ import annotations

from functools import partial
from typing import TYPE_CHECKING

from phasecalc.cards import quantities
from phasecalc.cards.families.record import KIJ, Equation, Family, Favoured, Rule, deferred
from phasecalc.cards.families.volumity import VOLUMITY
from phasecalc.cards.fields import choice, named, number, quantity, section, sequence

if TYPE_CHECKING:
    from phasecalc.cards.recipe import Recipe
    from phasecalc.models.base import Model

COMBINING_RULES = ("geometric", "expanded", "arithmetic", "lorentz-berthelot", "halgren", "al-matar")
_build, _excess, _groups = (partial(deferred, f"{__name__}.{module}") for module in ("build", "excess", "groups"))
_pairwise = partial(deferred, f"{__name__}.pairwise")
METHODS = ("unifac", "eppr78", "psrk", "none")
"""The predictions on which the pairwise rule builds."""
_series = {name: sequence(number(-1e3, 1e3), 1, most) for name, most in zip("abc", (4, 4, 2))}
_hot = section({"d": number(-1e3, 1e3), "temperature": quantity("temperature", 1.0, 1e4)})
_correction = section({}, {"method": choice(METHODS), **_series, "hot": _hot})
_cluster = section(
    {
        "size": choice([str(size) for size in range(2, 13)]),
        "enthalpy": quantity("molar energy", -1e6, -1e3, "kJ/mol"),
        "entropy": quantity("molar heat capacity", -3e3, -10.0),
    },
    {"heat_capacity": quantity("molar heat capacity", -500.0, 500.0)},
)
_clusters = section(
    {"critical": quantities.critical_point, "compressibility": number(0.05, 0.4), "sizes": sequence(_cluster, 1, 6)}
)
_twu = dict.fromkeys("lmn", number(-50, 50))
_beside_twu = {
    "volume_shift": quantity("molar volume", -1e-3, 1e-3, "cm3/mol"),
    "adjustment": sequence(number(-1, 1), 5, 5),
}
_nrtl = section({"a12": number(), "a21": number()}, {"b12": number(), "b21": number(), "alpha": number(-2, 2)})
_redlich_kister = section({"a": sequence(number(), 1, 10)}, {"b": sequence(number(), 1, 10)})
_cross_fluid = section({"critical": quantities.critical_point, "acentric_factor": quantities.acentric_factor})
_VAPOR = {"vapor": choice(("dimers", "monomers"))}
_REASONS = (
    "It is the most accurate cubic, and no reference equation is at hand or asked for.",
    "Each pair has its own best parameters: fitted where measurements exist, and else predicted.",
)


def with_association(recipe: Recipe, model: Model) -> Model:
    """Add the dimers of acids and the clusters of hydrogen fluoride."""
    components = recipe.system.components
    if recipe.system.stated("vapor") or any("dimers" in one.card for one in components):
        model = deferred(f"{__name__}.dimers", "with_dimers")(recipe, model)
    if any(one.has_clusters for one in components):
        model = deferred(f"{__name__}.clusters", "with_clusters")(recipe, model)
    return model


def _group_rule(name: str, table: str, models: tuple[str, ...]) -> Rule:
    build, covers = _excess(f"build_{name}"), partial(_groups("covers"), table)
    return Rule(name, build, models=models, covers=covers, sections=(f"groups.{table}",), is_from_low_pressure=True)


FAMILY = Family(
    equations=(
        *map(Equation, ("vdw", "berthelot", "rk", "srk", "pr", "patel-teja")),
        Equation("pr-twu", "twu.pr", parent="pr", basis="fitted", calibrated=True, has_transitions=True),
        Equation("srk-twu", "twu.srk", parent="srk", basis="fitted", calibrated=True),
    ),
    pure=_build("build_pure"),
    rules=(
        Rule("vdw", _build("build_vdw"), lambda _: [KIJ], has_kij=True, combines=True),
        Rule("virial", _build("build_virial"), lambda _: [KIJ], has_kij=True, combines=True),
        Rule(
            "partial-pressure",
            _build("build_partial_pressure"),
            _build("cross_fluid_constants"),
            combines=True,
            pair_keys={"cross_fluid": _cross_fluid},
        ),
        Rule(
            "mhv1",
            _excess("build_mhv1"),
            _excess("excess_constants"),
            forms=("nrtl", "redlich-kister"),
            pair_keys={"nrtl": _nrtl, "redlich_kister": _redlich_kister},
            is_from_low_pressure=True,
        ),
        _group_rule("psrk", "psrk", ("srk-twu", "srk")),
        _group_rule("chen", "vtpr", ("pr-twu", "pr")),
        _group_rule("unifac", "dortmund", ("pr-twu", "pr")),
        Rule(
            "pairwise",
            _pairwise("build_pairwise"),
            _pairwise("correction_constants"),
            models=("pr-twu", "pr"),
            sections=("groups.dortmund", "groups.eppr78", "groups.psrk"),
            pair_keys={"correction": _correction},
            mixture_keys={**_VAPOR, "extension": choice(("lumped", "kohler"))},
            is_from_low_pressure=True,
        ),
        VOLUMITY._replace(build=_build("build_volumity"), has_kij=True, combines=True),
    ),
    fluid_keys={
        "twu": section(
            {}, {"pr": section(_twu, _beside_twu | {"clusters": _clusters}), "srk": section(_twu, _beside_twu)}
        ),
        "dimers": section(
            {
                "enthalpy": quantity("molar energy", -1e5, -1e4, "kJ/mol"),
                "entropy": quantity("molar heat capacity", -250.0, -100.0),
            }
        ),
        **_VAPOR,
        "groups": section({}, dict.fromkeys(("psrk", "vtpr", "dortmund", "eppr78"), named(number(0, 1000)))),
    },
    defaults=("pr-twu", "pr"),
    favoured=lambda system: Favoured(0, "pr-twu", "pairwise", _REASONS[len(system) > 1]),
    volume_correction=deferred(f"{__name__}.volumes", "volume_correction"),
    refined=with_association,
    check=_groups("check_groups"),
)
