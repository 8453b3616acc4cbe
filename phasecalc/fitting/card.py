"""The card that a fit writes. It keeps whatever the fit did not touch."""

from __future__ import annotations

import os
from collections.abc import Sequence
from typing import Any

import numpy as np

from phasecalc.cards.document import normal_key
from phasecalc.cards.families import EQUATIONS
from phasecalc.cards.families.record import Adjustable
from phasecalc.cards.fields import OTHER_MODELS
from phasecalc.cards.recipe import Recipe
from phasecalc.cards.system import BY_MODEL, for_model, reversed_entry
from phasecalc.cards.write import standard_keys, system_card, written
from phasecalc.table import Table
from phasecalc.taylor import Array


def fitted_card(
    recipe: Recipe, constants: Sequence[Adjustable], fitted: dict[str, Any], T: Array, deviations: Table
) -> dict[str, Any]:
    card = system_card(recipe.system)
    entry = (card.pop("pairs", None) or [{"between": recipe.system.names}])[0]
    for constant in constants:
        entry.pop(constant.replaces, None)
    for key, value in (recipe.overrides | fitted).items():
        if key in BY_MODEL:
            entry[key] = _with_value(entry.get(key), recipe.model, value)
        else:
            entry[key] = written(value if entry["between"] == recipe.system.names else reversed_entry(key, value))
    earlier = f" Other values: {entry['source']}" if "source" in entry else ""
    entry["source"] = f"{' and '.join(fitted)} for {recipe.title} fitted to the files under fitted_to.{earlier}"
    choices = {"model": recipe.model, "mixing": recipe.mixing, "combining": recipe.combining, **recipe.implied}
    records = _earlier_records(card, recipe) + [record(row) for row in deviations.rows()]
    valid = standard_keys(card.pop("valid", None) or {}) | {
        "min_temperature": f"{np.floor(0.98 * T.min()):g} K",
        "max_temperature": f"{np.ceil(1.02 * T.max()):g} K",
    }
    card = {key: value for key, value in (card | choices).items() if value is not None}
    return card | {"valid": valid, "pairs": [entry], "fitted_to": records}


def _with_value(before: Any, model: str, value: float) -> dict[str, Any]:
    """Set one model's value, and leave every other model with the one that it had."""
    plain = {OTHER_MODELS: before} if before else {}
    values = (
        {normal_key(key).replace("_", "-"): own for key, own in before.items()} if isinstance(before, dict) else plain
    )
    heirs = {name: for_model(values, name) for name, equation in EQUATIONS.items() if equation.parent == model}
    return values | {name: own for name, own in heirs.items() if own is not None} | {model: value}


def _earlier_records(card: dict[str, Any], recipe: Recipe) -> list[dict[str, Any]]:
    """Return the deviations of earlier fits whose parameters stay on the card, each with its model."""
    stated = Recipe(
        recipe.system, recipe.system.card.get("model", recipe.model), recipe.system.card.get("mixing"), None
    )
    given = card.pop("fitted_to", None) or []
    records = [{"model": stated.title} | standard_keys(row) for row in (given if isinstance(given, list) else [given])]
    return [row for row in records if row["model"] not in (recipe.title, recipe.model)]


def record(row: dict[str, Any]) -> dict[str, Any]:
    """Return a row of deviations as a card keeps it."""
    rounded = {
        key: float(f"{value:.3g}") if isinstance(value, float) else value
        for key, value in row.items()
        if value is not None and key != "kind"
    }
    return rounded | {"file": os.path.basename(row["file"])}
