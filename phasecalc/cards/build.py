"""Choosing the model and mixing rule for a system, and building it."""

from __future__ import annotations

from phasecalc.cards.recipe import Recipe
from phasecalc.cards.system import Component, System
from phasecalc.choices import COMBINING_RULES, CUBICS, MIXING_RULES, MODELS, QUANTUM_MODELS
from phasecalc.errors import InputError, quoted, suggestion
from phasecalc.models.base import Model

_SUITED_MODELS = {
    **dict.fromkeys(("vdw", "virial", "partial-pressure", "mhv1"), CUBICS),
    "psrk": ("srk-twu", "srk"),
    "chen": ("pr-twu", "pr"),
    "corresponding-states": ("reference",),
    "volumity": MODELS,
}
_NEEDS = {
    "pr-twu": ("twu", "pr"),
    "srk-twu": ("twu", "srk"),
    "reference": ("reference", "terms"),
    "saft-vrq-mie": ("mie", "fh1"),
    "saft-vrq-mie-2": ("mie", "fh2"),
}


class UnsuitedRule(InputError):
    """A mixing rule that is not defined for the chosen model."""


def supports(component: Component, model: str) -> bool:
    return model not in _NEEDS or _NEEDS[model][1] in component.card.get(_NEEDS[model][0], ())


def available_models(system: System) -> list[str]:
    return [model for model in MODELS if all(supports(component, model) for component in system.components)]


def _known(option: str, value: str | None, choices: tuple[str, ...]) -> str | None:
    if value is not None and value.lower() not in choices:
        raise InputError(
            f"{option} {quoted(value)} is unknown.{suggestion(value, choices, 1)} Use {', '.join(choices)}."
        )
    return value and value.lower()


def _default_model(system: System, mixing: str | None) -> str:
    available = available_models(system)
    own = {component.card.get("model") for component in system.components}
    stated = system.card.get("model") or (own.pop() if len(own) == 1 else None)
    mixing = mixing or system.card.get("mixing")
    suited = _SUITED_MODELS[mixing] if mixing else MODELS
    if stated in suited:
        return stated
    return next((model for model in ("pr-twu", "pr", *suited) if model in available and model in suited), suited[0])


def _default_mixing(system: System, model: str) -> str | None:
    stated = system.card.get("mixing")
    if stated and model in _SUITED_MODELS[stated]:
        return stated
    return "vdw" if model in CUBICS else "corresponding-states" if model == "reference" else None


def choose(system: System, model: str | None, mixing: str | None, combining: str | None, kij: float | None) -> Recipe:
    model, mixing = _known("--model", model, MODELS), _known("--mixing", mixing, MIXING_RULES)
    combining = _known("--combining", combining, COMBINING_RULES)
    if len(system) == 1:
        mixing = None
    model = model or _default_model(system, mixing)
    for component in system.components:
        if not supports(component, model):
            raise InputError(
                f"The card of {component.name} has no {'.'.join(_NEEDS[model])} section, which {model} needs. "
                f"Models for {system.name}: {', '.join(available_models(system))}."
            )
    if mixing and model not in _SUITED_MODELS[mixing]:
        raise UnsuitedRule(
            f"The mixing rule {mixing} does not go with {model}, only with {', '.join(_SUITED_MODELS[mixing])}."
        )
    recipe = Recipe(system, model, mixing or (_default_mixing(system, model) if len(system) > 1 else None), combining)
    if (
        combining
        and len(system) > 1
        and not (model in CUBICS and recipe.mixing in ("vdw", "virial", "volumity", "partial-pressure"))
    ):
        raise UnsuitedRule(f"--combining has no part in {recipe.title}. Add --mixing vdw, with a cubic model.")
    if kij is not None:
        if len(system) != 2:
            raise InputError("--kij needs a binary. For more components, put the values on a mixture card.")
        if not recipe.has_kij:
            raise UnsuitedRule(f"--kij is refused: {recipe.title} has no k_ij. Add --mixing vdw, with a cubic model.")
        if not -2.0 <= kij < 1.0:
            raise InputError(f"--kij must lie between -2 and 1, but is {kij:g}.")
        recipe.overrides["kij"] = kij
    return recipe


def build_model(recipe: Recipe) -> Model:
    # Each family is imported only when it is used, to keep start-up short.
    if recipe.mixing == "volumity":
        from phasecalc.cards.build_volumity import build_volumity

        return build_volumity(recipe)
    if recipe.model == "reference":
        from phasecalc.cards.build_reference import build_reference

        return build_reference(recipe)
    if recipe.model in QUANTUM_MODELS:
        from phasecalc.cards.build_quantum import build_quantum

        return build_quantum(recipe)
    from phasecalc.cards.build_cubic import build_cubic

    return build_cubic(recipe)
