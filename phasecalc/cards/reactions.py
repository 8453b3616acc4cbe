"""A screen for pairs that react or form a strong complex as soon as they are mixed, which no model here describes.

It goes by functional groups, and knows only the commonest reactions that need neither heat nor a catalyst.
"""

from __future__ import annotations

import re
from collections.abc import Container, Mapping
from itertools import product
from typing import Any, NamedTuple

from phasecalc.cards.system import SystemCards
from phasecalc.cards.tables import rows_starting


class _Reaction(NamedTuple):
    first: str
    partners: tuple[str, ...]
    outcome: str
    needs_water: bool = False


_COMPLEX = "form a complex"
_SPOILT_BY_NO2 = ("water", "alcohol", "carboxylic acid", "unsaturated", "base", "spoilt by air", "hydrogen sulfide")
_REACTIONS = (
    _Reaction("strong acid", ("base", "weak base"), "form a salt"),
    _Reaction("carboxylic acid", ("base",), "form a salt"),
    _Reaction("strong acid", ("water",), "form ions"),
    _Reaction("carbamate former", ("amine with NH",), "form a salt"),
    _Reaction("acid gas", ("base",), "form ions in water", needs_water=True),
    _Reaction("hydrolysable", ("water", "alcohol", "amine with NH"), "react"),
    _Reaction("aldehyde", ("primary amine",), "react"),
    _Reaction("oxidiser", ("unsaturated", "base"), "react"),
    _Reaction("fluorine", ("holds hydrogen",), "react"),
    _Reaction("nitrogen dioxide", _SPOILT_BY_NO2, "react"),
    _Reaction("sulfuric acid", ("unsaturated", "carboxylic acid", "nitric acid", "Lewis acid"), "react"),
    _Reaction("oxygen", ("spoilt by air",), "react"),
    _Reaction("sulfur dioxide", ("hydrogen sulfide",), "form sulfur in water", needs_water=True),
    _Reaction("strong acid", ("alcohol", "oxygen base", "nitrile"), _COMPLEX),
    _Reaction("fluoroalcohol", ("oxygen base", "base", "weak base"), _COMPLEX),
    _Reaction("sulfur dioxide", ("base",), _COMPLEX),
    _Reaction("Lewis acid", ("oxygen base", "base", "weak base", "nitrile"), _COMPLEX),
)


def chemical_classes(card: Mapping[str, Any]) -> set[str]:
    """A fluid is known by its CAS number, so the user's own card for a library substance is screened too."""
    rows = rows_starting("tables/chemical_classes.tsv", [card.get("cas", "?")])
    by_formula = ["holds hydrogen"] if re.search("H(?![a-z])", card.get("formula", "")) else []
    return {*by_formula, *(name for _, *names in rows for name in names)}


def reacting_pairs(system: SystemCards, fitted: Container[tuple[int, int]] = ()) -> dict[tuple[int, int], str]:
    """Return a phrase for each pair i < j that reacts. A complex parts again, so a good fit describes it."""
    classes = [chemical_classes(one.card) for one in system.components]
    found: dict[tuple[int, int], str] = {}
    is_wet = any("water" in own for own in classes)
    for first, partners, outcome, needs_water in _REACTIONS:
        agents = [i for i, own in enumerate(classes) if first in own and (is_wet or not needs_water)]
        for i, j in product(agents, range(len(classes))):
            pair = min(i, j), max(i, j)
            if i != j and not classes[j].isdisjoint(partners) and not (outcome == _COMPLEX and pair in fitted):
                found.setdefault(pair, f"{system.names[i]} and {system.names[j]} {outcome}")
    return found
