"""The virial series of a system's default model, cut after the second, third or fourth coefficient."""

from __future__ import annotations

from functools import partial
from typing import TYPE_CHECKING

from phasecalc.cards.families.record import Equation, Family, Rule

if TYPE_CHECKING:
    from phasecalc.cards.recipe import Recipe
    from phasecalc.cards.system import Component, SystemCards
    from phasecalc.models.base import Model

_ORDERS = {f"virial-{order}": order for order in (2, 3, 4)}


def _default_recipe(system: SystemCards) -> Recipe:
    from phasecalc.cards.choice import by_evidence, choose, default_model

    recipe = by_evidence(system, None) or choose(system, default_model(system, None, _ORDERS), None, None, None)
    recipe.is_unnamed = system.is_unaltered
    return recipe


def _build(is_quadratic: bool, recipe: Recipe) -> Model:
    from phasecalc.models.series import CutSeries, QuadraticSeries

    whole = _default_recipe(recipe.system)
    model = (QuadraticSeries if is_quadratic else CutSeries)(whole.build(), _ORDERS[recipe.model])
    recipe.used, recipe.missing, recipe.footings = whole.used, whole.missing, whole.footings
    recipe.warnings += whole.warnings
    recipe.reason = f"It was named. Its coefficients are those of the default, {whole.title}."
    return model


def _build_pure(component: Component, model: str) -> Model:
    from phasecalc.cards.system import SystemCards
    from phasecalc.models.series import CutSeries

    return CutSeries(_default_recipe(SystemCards([component])).build(), _ORDERS[model])


FAMILY = Family(
    equations=tuple(map(Equation, _ORDERS)),
    pure=_build_pure,
    rules=(Rule(None, partial(_build, False)), Rule("virial", partial(_build, True))),
    is_gas_only=True,
)
