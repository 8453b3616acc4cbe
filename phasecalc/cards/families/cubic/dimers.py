"""Giving a cubic the dimers of its acids, where they are asked for or belong to its pair parameters."""

from __future__ import annotations

import re
from collections.abc import Set

import numpy as np

from phasecalc.cards.families.cubic.build import shape_name
from phasecalc.cards.families.cubic.pair_library import has_corrections
from phasecalc.cards.families.cubic.prediction import kind_of_liquid
from phasecalc.cards.recipe import Recipe
from phasecalc.cards.system import Component
from phasecalc.models.base import Model
from phasecalc.models.cubic.closed_form import ClassicCubic
from phasecalc.models.cubic.dimers import Dimerization, WithDimers

_IN_ALKANES, _IN_OTHER_OILS = 4.5, 3.0
"""The gains of dimers_in_oil.py, set on model-recalled Henry constants of acetic acid in hexadecane and benzene."""
_SATURATED = 1.8
"""Hydrogens per carbon, as in decalin."""


def with_dimers(recipe: Recipe, model: Model) -> Model:
    components, stated = recipe.system.components, recipe.system.stated("vapor")
    sections = {k: one.card["dimers"] for k, one in enumerate(components) if "dimers" in one.card}
    if not (sections and shape_name(recipe.model) == "pr" and isinstance(model, ClassicCubic)):
        cause = f"{recipe.title} cannot have them" if sections else "no fluid's card has a section `dimers`"
        recipe.warnings += [f"The card asks for dimers in the vapour, but {cause}."] * (stated == "dimers")
        return model
    recipe.implied["vapor"] = stated or ("dimers" if _is_usual(recipe, sections.keys()) else "monomers")
    if recipe.implied["vapor"] == "monomers":
        for pair in (pair for pair in recipe.footings if not sections.keys().isdisjoint(pair)):
            recipe.footings[pair] = recipe.footings[pair]._replace(spread=np.nan)  # It was found with dimers.
        return model
    constants = {k: Dimerization(own["enthalpy"], own["entropy"]) for k, own in sections.items()}
    return WithDimers(model, constants, np.array([_gain(one) * (recipe.mixing == "pairwise") for one in components]))


def _is_usual(recipe: Recipe, acids: Set[int]) -> bool:
    """Dimers go with the library's pairs, and a user's own dimers are wanted. A user's pairs were made for monomers."""
    fluids = [recipe.system.components[k] for k in acids]
    is_given = any(not one.from_library or "dimers" in dict(one.overridden).values() for one in fluids)
    is_librarys = recipe.is_unnamed or (recipe.mixing == "pairwise" and has_corrections(recipe))
    return (is_given or is_librarys) and not any(
        parameter.is_users and not acids.isdisjoint(pair)
        for key in recipe.used
        for pair, parameter in recipe.system.parameters(key, recipe.model).items()
    )


def _gain(solvent: Component) -> float:
    """A ring of double bonds or a halogen holds a single molecule a little, and any other group fully."""
    if kind_of_liquid(solvent) != "oily":
        return 0.0
    atoms = re.fullmatch(r"C(\d+)H(\d+)", solvent.card["formula"])
    return _IN_ALKANES if atoms and int(atoms[2]) >= _SATURATED * int(atoms[1]) else _IN_OTHER_OILS
