"""Building Hruby's volumity mixture from cards."""

from __future__ import annotations

import os

import numpy as np

from phasecalc.cards.build import supports
from phasecalc.cards.build_cubic import cubic_fluids, quadratic_rule, translated
from phasecalc.cards.build_quantum import quantum_model
from phasecalc.cards.build_reference import reference_fluid
from phasecalc.cards.fields import Section
from phasecalc.cards.library import looks_like_path
from phasecalc.cards.loader import load_system
from phasecalc.cards.recipe import Recipe
from phasecalc.cards.scaling import read_scalings
from phasecalc.cards.system import Component
from phasecalc.choices import CUBICS
from phasecalc.errors import InputError
from phasecalc.models.base import Model
from phasecalc.models.cubic import Cubic
from phasecalc.models.mixing_vdw import GeometricRule
from phasecalc.models.volumity import CubicCross, Interaction, Scaling, Volumity

_NO_PAIR = np.zeros((1, 1))


def _pure(component: Component, model: str) -> Model:
    if model == "reference":
        return reference_fluid(component)
    if model in CUBICS:
        return Cubic(GeometricRule(cubic_fluids([component], model)[0], _NO_PAIR))
    return quantum_model([component], model, _NO_PAIR, _NO_PAIR)


def _cross_component(recipe: Recipe, entry: Section) -> Model:
    word = entry["cross_component"]
    try:
        component = recipe.system.components[recipe.system.index(word, None)]
    except InputError:
        folder = os.path.dirname(recipe.system.card.node.file) if looks_like_path(word) else ""
        component, *others = load_system(os.path.join(folder, word)).components
        if others or not supports(component, recipe.model):
            raise InputError(
                f"The cross_component {word} must be a pure fluid that has the model {recipe.model}."
            ) from None
    return _pure(component, recipe.model)


def build_volumity(recipe: Recipe) -> Model:
    system = recipe.system
    pures = [_pure(component, recipe.model) for component in system.components]
    T, v = np.array([[pure.scales.temperature[0], pure.scales.volume[0]] for pure in pures]).T
    scalings, entries, plain = read_scalings(system), recipe.parameters("volumity"), Scaling.plain(len(system))
    rule, shifts = None, np.zeros(len(system))
    if recipe.model in CUBICS:
        fluids, shifts = cubic_fluids(system.components, recipe.model)
        rule = quadratic_rule(recipe, fluids)
    else:
        recipe.warn_of_missing(("volumity",), "both gammas are 1")
    interactions = {
        (i, i): Interaction((pure,), T[i], v[i], scalings.get((i, i), plain)) for i, pure in enumerate(pures)
    }
    for i, j in system.pairs():
        entry = entries[i, j].value if (i, j) in entries else Section()
        if "cross_component" in entry:
            cross: tuple[Model, ...] = (_cross_component(recipe, entry),)
        else:
            cross = (pures[i], pures[j]) if rule is None else (CubicCross(rule.select([i, j])),)
        T_ij = entry.get("gamma_temperature", 1.0) * np.sqrt(T[i] * T[j])
        v_ij = entry.get("gamma_volume", 1.0) * (v[i] + v[j]) / 2
        interactions[i, j] = Interaction(cross, T_ij, v_ij, scalings.get((i, j), plain))
    return translated(Volumity(interactions), shifts)
