"""Building the cubic models from cards."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from phasecalc.cards.recipe import Recipe
from phasecalc.cards.system import Component
from phasecalc.models.base import Model
from phasecalc.models.classic_cubic import ClassicCubic, has_closed_form
from phasecalc.models.cubic import Cubic, MixingRule
from phasecalc.models.cubic_fluid import FAMILIES, CubicFluids
from phasecalc.models.mixing_vdw import GeometricRule, VanDerWaalsRule
from phasecalc.models.translation import Translated
from phasecalc.taylor import Array

# Michelsen (1990) for van der Waals, SRK and Peng-Robinson. The others take the value of the equation they resemble.
_MHV1_Q = {"vdw": -0.85, "berthelot": -0.85, "rk": -0.593, "srk": -0.593, "pr": -0.53, "patel-teja": -0.53}
_PSRK_Q, _CHEN_Q = -0.64663, -0.53087


def cubic_fluids(components: Sequence[Component], model: str) -> tuple[CubicFluids, Array]:
    """Return the pure fluids and their volume shifts."""
    cards, family = [component.card for component in components], model.removesuffix("-twu")
    Tc, pc = (np.array([card["critical"][key] for card in cards]) for key in ("temperature", "pressure"))
    omega = np.array([card["acentric_factor"] for card in cards])
    if family == model:
        return CubicFluids(FAMILIES[family], Tc, pc, omega), np.zeros(len(cards))
    twu = np.array([[card["twu"][family].get(key, 0.0) for card in cards] for key in ("l", "m", "n", "volume_shift")])
    fluids = CubicFluids(FAMILIES[family], Tc, pc, omega, twu[:3])
    for card, shift, b in zip(cards, twu[3], fluids.b):
        if shift >= 0.8 * b:
            raise card["twu"][family].error(
                "volume_shift", f"this must be well below the covolume, {b * 1e6:.3g} cm3/mol."
            )
    return fluids, twu[3]


def translated(model: Model, shifts: Array) -> Model:
    if isinstance(model, Cubic) and has_closed_form(model):
        return ClassicCubic(model, shifts)
    return Translated(model, shifts) if shifts.any() else model


def build_cubic(recipe: Recipe) -> Model:
    fluids, shifts = cubic_fluids(recipe.system.components, recipe.model)
    if recipe.mixing == "partial-pressure":
        return translated(_partial_pressure(recipe, fluids), shifts)
    rule = quadratic_rule(recipe, fluids) if recipe.mixing in (None, "vdw", "virial") else _excess_rule(recipe, fluids)
    return translated(Cubic(rule), shifts)


def quadratic_rule(recipe: Recipe, fluids: CubicFluids) -> VanDerWaalsRule:
    kij, combining = recipe.symmetric("kij"), recipe.combining or "geometric"
    recipe.warn_of_missing(("kij", "volumity"), "k_ij = 0 is used")
    if recipe.mixing == "virial":
        from phasecalc.models.mixing_virial import VirialRule

        return VirialRule(fluids, kij, combining)
    return (GeometricRule if combining == "geometric" else VanDerWaalsRule)(fluids, kij, combining)


def _partial_pressure(recipe: Recipe, fluids: CubicFluids) -> Model:
    from phasecalc.models.partial_pressure import PartialPressure, cross_fluids

    cross = cross_fluids(fluids, recipe.combining or "lorentz-berthelot")
    for (i, j), parameter in recipe.parameters("cross_fluid").items():
        critical = parameter.value["critical"]
        cross[i, j] = cross[j, i] = critical["temperature"], critical["pressure"], parameter.value["acentric_factor"]
    return PartialPressure(fluids, cross)


def _excess_rule(recipe: Recipe, fluids: CubicFluids) -> MixingRule:
    from phasecalc.cards.build_activity import build_activity
    from phasecalc.cards.groups import group_arrays
    from phasecalc.models.mixing_excess import ChenRule, HuronVidalRule
    from phasecalc.models.unifac import Unifac

    if recipe.mixing == "mhv1":
        return HuronVidalRule(fluids, build_activity(recipe), _MHV1_Q[recipe.model.removesuffix("-twu")])
    surfaces, interactions, volumes = group_arrays(recipe.system, str(recipe.mixing))
    if recipe.mixing == "psrk":
        return HuronVidalRule(fluids, Unifac(surfaces, interactions, volumes), _PSRK_Q)
    return ChenRule(fluids, Unifac(surfaces, interactions, None), _CHEN_Q)
