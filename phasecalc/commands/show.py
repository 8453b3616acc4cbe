"""The `show` command: the parameters in use, with their sources."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from itertools import combinations_with_replacement
from typing import Any

import numpy as np

from phasecalc.cards.case import Case
from phasecalc.cards.choice import available_models
from phasecalc.cards.document import normal_key
from phasecalc.cards.families import EQUATIONS
from phasecalc.cards.fields import NumberTable, Section
from phasecalc.cards.system import Component, reversed_entry
from phasecalc.cards.write import card_text, system_card, written
from phasecalc.errors import InputError
from phasecalc.fitting.model_errors import saturation_errors
from phasecalc.inputs.sweep import Sweep
from phasecalc.table import Table
from phasecalc.taylor import Array

Row = tuple[str, str, str]
_MOST_TEMPERATURES = 1000
_CORRECTED = "Toward reference equations and handbook densities. No equilibrium moves. Naming a model drops this."


def show(case: Case, sweep: Sweep) -> Iterator[Table]:
    system, recipe = case.recipe.system, case.recipe
    rows = [(component.name, *row) for component in system.components for row in _fluid_rows(case, component)]
    rows.append((system.name, "model", recipe.title, recipe.reason))
    rows += [(system.name, key, value, "") for key, value in recipe.implied.items()]
    if case.has_corrected_volumes:
        rows.append((system.name, "volumes", "corrected", _CORRECTED))
    for i, j in system.pairs():
        footing = case.confidence.of_pair(i, j)
        rows.append((f"{system.names[i]} + {system.names[j]}", "basis", f"{footing.basis}: {footing.summary}", ""))
    for key, used in recipe.used.items():
        for parameter in used.values():
            pair = f"{system.names[parameter.first]} + {system.names[parameter.second]}"
            rows += [(pair, *row) for row in _flatten(key, parameter.value, parameter.source)]
    card = {key: value for key, value in system.card.items() if key not in _unused_keys(case)}
    for key in ("description", "composition", "combining", "valid", "scaling"):
        if key in card:
            rows += [(system.name, *row) for row in _flatten(key, card[key], "")]
    for fitted in card.get("fitted_to", ()):
        deviation = f"{fitted.get('mean_abs', np.nan):.3g} ({100 * fitted.get('mean_rel', np.nan):.3g} %)"
        label = f"mean deviation in {fitted['quantity']}" + (f", {fitted['model']}" if "model" in fitted else "")
        rows.append((system.name, label, deviation, fitted.get("source", fitted["file"])))
    if "T" in sweep.axes:
        rows += _effective_potentials(case, sweep.axes["T"])
    yield Table({name: np.array(values) for name, values in zip(("of", "parameter", "value", "source"), zip(*rows))})


def _unused_keys(case: Case) -> tuple[str, ...]:
    """The range and the record of a card's fit say nothing of a better method that was chosen in its place."""
    return ("valid", "fitted_to") if case.recipe.is_by_evidence and "fitted_to" in case.recipe.system.card else ()


def _effective_potentials(case: Case, T: Array) -> Iterator[tuple[str, str, str, str]]:
    assert case.model.pair_potential is not None
    if len(T) > _MOST_TEMPERATURES:
        raise InputError(f"`show` takes up to {_MOST_TEMPERATURES} temperatures.")
    sigma, epsilon = case.model.pair_potential.effective(T)
    source = "Where the pair potential at this temperature is zero, and its lowest value."
    for i, j in combinations_with_replacement(range(len(case)), 2):
        of = case.names[i] if i == j else f"{case.names[i]} + {case.names[j]}"
        for own, diameter, depth in zip(T, sigma[i, j], epsilon[i, j]):
            yield of, f"effective diameter at {own:g} K", f"{diameter * 1e10:.6g} angstrom", source
            yield of, f"effective well depth at {own:g} K", f"{depth:.6g} K", source


def editable_card(case: Case) -> str:
    """Return a card that gives the same equilibria as the case, with the pair parameters in use written out."""
    system, recipe = case.recipe.system, case.recipe
    dropped = "model", *_unused_keys(case)
    card = {key: value for key, value in system_card(system).items() if normal_key(key) not in dropped}
    card |= {"model": recipe.model, **recipe.implied}
    if len(system) > 1:
        card |= {key: value for key, value in (("mixing", recipe.mixing), ("combining", recipe.combining)) if value}
        if pairs := _pairs_in_use(case, card.pop("pairs", [])):
            card["pairs"] = pairs
    return card_text(card)


def _pairs_in_use(case: Case, own: list[dict[str, Any]]) -> list[dict[str, Any]]:
    names, entries = case.recipe.system.names, {frozenset(entry["between"]): entry for entry in own}
    for key, used in case.recipe.used.items():
        for value, first, second, source, is_own, *_ in used.values():
            between = [names[first], names[second]]
            entry = entries.setdefault(frozenset(between), {"between": between, "source": source})
            if not is_own:
                entry[key] = written(value if entry["between"] == between else reversed_entry(key, value))
    return list(entries.values())


def _fluid_rows(case: Case, component: Component) -> Iterator[Row]:
    card, recipe, pure = component.card, case.recipe, len(case) == 1
    identity = ["formula", "cas", "aliases"] if pure else []
    keys = [*identity, "molar_mass", "critical", "acentric_factor", *filter(None, [EQUATIONS[recipe.model].section])]
    keys += [*recipe.rule.sections, *recipe.family.sections, *["dimers"] * case.model.has_dimers]
    keys += [*["ideal_gas", "valid", "solid", "melting_line", "costald"] * pure, "decomposition"]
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
        yield "models", ", ".join(available_models(case.recipe.system)), ""
        yield from _deviations(component)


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
        yield key, f"{len(value.columns()[value.names[0]])} rows (see --card)", source
    else:
        yield key, ", ".join(map(str, value)) if isinstance(value, list) else str(value), source


def _deviations(component: Component) -> Iterator[Row]:
    source = (
        "Mean over 40 saturated states, from the lowest valid temperature to 0.98 Tc, against the reference equation."
    )
    for model, (p, rho) in saturation_errors(component).items():
        yield f"deviation of {model}", f"vapour pressure {100 * p:.3g} %, liquid density {100 * rho:.3g} %", source
