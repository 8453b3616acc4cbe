"""Building the pairwise rule: each pair by its own best parameters, whatever their kind."""

from __future__ import annotations

from collections.abc import Mapping

import numpy as np

from phasecalc.cards.families.cubic.build import cubic_fluids, translated
from phasecalc.cards.families.cubic.excess import MHV1_Q, build_activity
from phasecalc.cards.families.cubic.extension import is_lumped, kohler, lumped
from phasecalc.cards.families.cubic.pair_library import has_corrections, library_corrections
from phasecalc.cards.families.cubic.prediction import Pair, predicting_rule, subset, usual_method
from phasecalc.cards.families.record import Adjustable, FitScope
from phasecalc.cards.footing import Footing
from phasecalc.cards.recipe import Recipe
from phasecalc.cards.system import Parameter
from phasecalc.models.base import Model
from phasecalc.models.cubic.equation import Cubic, MixingRule
from phasecalc.models.cubic.fluids import CubicFluids
from phasecalc.models.cubic.mixing_excess import HuronVidalRule
from phasecalc.taylor import Array


def _card_parameters(
    recipe: Recipe, fluids: CubicFluids
) -> tuple[dict[Pair, Parameter], dict[Pair, MixingRule], Array]:
    """Return the cards' corrections, excess energies and k_ij. A pair takes the first kind that it has."""
    corrections, liquid = recipe.parameters("correction"), build_activity(recipe)
    for key in ("nrtl", "redlich_kister"):
        recipe.used[key] = {pair: value for pair, value in recipe.used[key].items() if pair not in corrections}
    given = {
        pair: value for pair, value in recipe.parameters("kij").items() if value.is_users and pair not in corrections
    }
    # A user's k_ij comes before the library's excess energy, and so does a better fit of the library's own.
    better = {*given, *(recipe.system.outdone_pairs() if recipe.used["nrtl"] and has_corrections(recipe) else ())}
    recipe.used["nrtl"] = {
        pair: value for pair, value in recipe.used["nrtl"].items() if value.is_users or pair not in better
    }
    fitted = [*recipe.used["nrtl"], *recipe.used["redlich_kister"]]
    recipe.used["kij"], kij = (
        {pair: value for pair, value in given.items() if pair not in fitted},
        np.zeros((len(fluids.b),) * 2),
    )
    for (i, j), parameter in recipe.used["kij"].items():
        kij[i, j] = kij[j, i] = parameter.value
    rule = HuronVidalRule(fluids, liquid, MHV1_Q["pr"])
    return corrections, {pair: rule.select([*pair]) for pair in fitted}, kij


def _method_beneath(recipe: Recipe, pair: Pair) -> str:
    """Two liquids with the library's NRTL constants stay in UNIFAC's mixture, which knows how each acts among others.

    The constants decide, and not where they stand, so that a printed card gives the answers that it was printed from.
    """
    if len(recipe.system) == 2 or pair not in recipe.used["nrtl"]:
        return "none"
    alone = subset(recipe.system, [*pair])
    used, known = recipe.used["nrtl"][pair], alone.parameters("nrtl", recipe.model).get((0, 1))
    is_librarys = known and pair[known.first] == used.first and dict(known.value) == dict(used.value)
    return "unifac" if is_librarys and usual_method(*alone.components) == "unifac" else "none"


def build_pairwise(recipe: Recipe) -> Model:
    system = recipe.system
    fluids, shifts = cubic_fluids(system.components, recipe.model)
    corrections, own, kij = _card_parameters(recipe, fluids)
    on_cards = {*own, *recipe.used["kij"]}
    methods = {
        pair: _method_beneath(recipe, pair) if pair in on_cards else usual_method(*subset(system, [*pair]).components)
        for pair in system.pairs()
    }
    methods |= {pair: entry.value["method"] for pair, entry in corrections.items() if "method" in entry.value}
    left = {pair: method for pair, method in methods.items() if pair not in {*corrections, *on_cards}}
    corrections |= library_corrections(recipe, fluids, left)
    methods |= {pair: corrections[pair].value["method"] for pair in left.keys() & corrections.keys()}
    _note_uncorrected(recipe, {pair: method for pair, method in left.items() if pair not in corrections})
    in_full = is_lumped(recipe, has_library_pairs=not left.keys().isdisjoint(corrections))
    rule = predicting_rule(system, fluids, methods, kij, own, knows_cosolvents=in_full)
    rule = lumped(rule, system, corrections, methods) if in_full else kohler(rule, system, corrections)
    return translated(Cubic(rule), shifts)


def _note_uncorrected(recipe: Recipe, methods: Mapping[Pair, str]) -> None:
    for pair in (pair for pair, method in methods.items() if method != "none"):
        recipe.footings[pair] = Footing("predicted", "predicted from groups")
    recipe.note_guessed([pair for pair, method in methods.items() if method == "none"], "k_ij = 0 is used")


def correction_constants(scope: FitScope) -> list[Adjustable]:
    """Fit a term for about every six points, and the slopes in T only where the data span it."""
    count = int(np.clip(scope.points // 6, 1, 3))
    lengths = {"a": count} | ({"b": min(count, 2)} if scope.spans_temperature else {})
    return [
        Adjustable(("correction", name, k), 0.0, -50.0, 50.0, 0.3)
        for name, most in lengths.items()
        for k in range(most)
    ]
