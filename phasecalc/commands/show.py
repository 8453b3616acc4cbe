"""The `show` command: the parameters in use, with their sources."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from typing import Any

import numpy as np

from phasecalc.cards.build import available_models, choose
from phasecalc.cards.document import normal_key
from phasecalc.cards.fields import NumberTable, Section
from phasecalc.cards.system import Component, System, reversed_entry
from phasecalc.cards.write import card_text, system_card, written
from phasecalc.choices import CUBICS
from phasecalc.commands.case import Case
from phasecalc.table import Table

Row = tuple[str, str, str]
_SECTIONS = {
    "pr-twu": "twu.pr",
    "srk-twu": "twu.srk",
    "reference": "reference",
    "saft-vrq-mie": "mie.fh1",
    "saft-vrq-mie-2": "mie.fh2",
}


def show(case: Case) -> Iterator[Table]:
    system, recipe = case.system, case.recipe
    rows = [(component.name, *row) for component in system.components for row in _fluid_rows(case, component)]
    for key, used in recipe.used.items():
        for parameter in used.values():
            pair = f"{system.names[parameter.first]} + {system.names[parameter.second]}"
            rows += [(pair, *row) for row in _flatten(key, parameter.value, parameter.source)]
    for key in ("description", "composition", "combining", "valid", "scaling"):
        if key in system.card:
            rows += [(system.name, *row) for row in _flatten(key, system.card[key], "")]
    for fitted in system.card.get("fitted_to", ()):
        deviation = f"{fitted.get('mean_abs', np.nan):.3g} ({100 * fitted.get('mean_rel', np.nan):.3g} %)"
        label = f"mean deviation in {fitted['quantity']}" + (f", {fitted['model']}" if "model" in fitted else "")
        rows.append((system.name, label, deviation, fitted.get("source", fitted["file"])))
    yield Table({name: np.array(values) for name, values in zip(("of", "parameter", "value", "source"), zip(*rows))})


def editable_card(case: Case) -> str:
    """Return a card that gives the same results as the case, with the pair parameters in use written out."""
    system, recipe = case.system, case.recipe
    card: dict[str, Any] = {key: value for key, value in system_card(system).items() if normal_key(key) != "model"} | {
        "model": recipe.model
    }
    if len(system) > 1:
        card |= {key: value for key, value in (("mixing", recipe.mixing), ("combining", recipe.combining)) if value}
        if pairs := _pairs_in_use(case, card.pop("pairs", [])):
            card["pairs"] = pairs
    return card_text(card)


def _pairs_in_use(case: Case, own: list[dict[str, Any]]) -> list[dict[str, Any]]:
    names, entries = case.system.names, {frozenset(entry["between"]): entry for entry in own}
    for key, used in case.recipe.used.items():
        for value, first, second, source, is_own in used.values():
            between = [names[first], names[second]]
            entry = entries.setdefault(frozenset(between), {"between": between, "source": source})
            if not is_own:
                entry[key] = written(value if entry["between"] == between else reversed_entry(key, value))
    return list(entries.values())


def _fluid_rows(case: Case, component: Component) -> Iterator[Row]:
    card, recipe, pure = component.card, case.recipe, len(case) == 1
    identity = ["formula", "cas", "aliases"] if pure else []
    keys = [*identity, "molar_mass", "critical", "acentric_factor", *filter(None, [_SECTIONS.get(recipe.model)])]
    keys += {"psrk": ["groups.psrk"], "chen": ["groups.vtpr"]}.get(recipe.mixing or "", [])
    keys += ["mie.molar_mass"] * recipe.model.startswith("saft") + ["ideal_gas", "valid", "solid"] * pure
    for key in keys:
        value: Any = card
        source = ""
        for part in key.split("."):
            parent, source, value = value, value.get("source", source), value.get(part, {})
        if value != {}:
            shown = parent.node.get(part).value if isinstance(value, float) else value
            yield from _flatten(key, shown, source)
    if pure:
        if "solid" not in card:
            yield "solid", "none", "The card describes no solid."
        yield "models", ", ".join(available_models(case.system)), ""
        if "reference" in card:
            yield from cubic_deviations(component)


def _flatten(key: str, value: Any, source: str) -> Iterator[Row]:
    """Yield each value as it is written on the card, with the nearest source above it."""
    if isinstance(value, Mapping):
        for name, item in value.items():
            if name != "source":
                node = value.node.get(name) if isinstance(value, Section) and isinstance(item, float) else None
                yield from _flatten(f"{key}.{name}", node.value if node else item, value.get("source", source))
    elif isinstance(value, list) and any(isinstance(item, Mapping) for item in value):
        for number, item in enumerate(value, 1):
            yield from _flatten(f"{key}.{number}", item, source)
    elif isinstance(value, NumberTable):
        yield key, f"{len(value.columns()[value.names[0]])} terms (see --card)", source
    else:
        yield key, ", ".join(map(str, value)) if isinstance(value, list) else str(value), source


def cubic_errors(component: Component) -> dict[str, tuple[float, float]]:
    """Return each cubic's mean relative error in vapour pressure and liquid density, against the reference equation."""
    system = System([component])
    reference = Case(choose(system, "reference", None, None, None))
    Tc = reference.saturation.critical.T
    exact = reference.saturation.at_temperature(
        np.linspace(reference.pure_validity.min_temperature or 0.45 * Tc, 0.98 * Tc, 40)
    )
    errors = {}
    for model in available_models(system):
        if model in CUBICS:
            states = Case(choose(system, model, None, None, None)).saturation.at_temperature(exact.T)
            p, rho = (float(np.nanmean(np.abs(a / b - 1.0))) for a, b in zip(states[1:3], exact[1:3]))
            errors[model] = p, rho
    return errors


def cubic_deviations(component: Component) -> Iterator[Row]:
    source = (
        "Mean over 40 saturated states, from the lowest valid temperature to 0.98 Tc, against the reference equation."
    )
    for model, (p, rho) in cubic_errors(component).items():
        yield f"deviation of {model}", f"vapour pressure {100 * p:.3g} %, liquid density {100 * rho:.3g} %", source
