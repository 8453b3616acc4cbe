"""The adjustable pair parameters of each mixing rule."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

import numpy as np

from phasecalc.cards.build_activity import DEFAULT_ALPHA
from phasecalc.cards.recipe import Recipe
from phasecalc.cards.system import reversed_entry
from phasecalc.choices import QUANTUM_MODELS
from phasecalc.errors import InputError
from phasecalc.inputs.measurements import Measurements

EXCESS_MODELS = ("nrtl", "redlich-kister")
_REDLICH_KISTER_TERMS = 3


class Adjustable(NamedTuple):
    """`path` leads to the value within a pair's entry. `start` is the value for a pair that has none."""

    path: tuple[str | int, ...]
    start: float
    low: float
    high: float
    scale: float

    @property
    def name(self) -> str:
        return ".".join(str(part + 1 if isinstance(part, int) else part) for part in self.path)


def adjustables(recipe: Recipe, model: Any, files: Sequence[Measurements], excess: str | None) -> list[Adjustable]:
    if excess and recipe.mixing != "mhv1":
        raise InputError(f"--excess belongs to --mixing mhv1, but the rule in use is {recipe.mixing}.")
    kij = Adjustable(("kij",), 0.0, -1.0, 0.95, 0.1)
    if recipe.mixing is None and recipe.model in QUANTUM_MODELS:
        return [kij, Adjustable(("lij",), 0.0, -0.3, 0.3, 0.05)]
    if recipe.mixing in ("vdw", "virial"):
        return [kij]
    if recipe.mixing == "mhv1":
        return _excess_constants(excess or ("redlich-kister" if recipe.used["redlich_kister"] else "nrtl"), files)
    if recipe.mixing == "volumity":
        return [Adjustable(("volumity", f"gamma_{name}"), 1.0, 0.2, 5.0, 0.1) for name in ("temperature", "volume")]
    if recipe.mixing == "corresponding-states":
        return [
            Adjustable(("corresponding_states", f"{name}_temperature"), 1.0, 0.2, 5.0, 0.1)
            for name in ("beta", "gamma")
        ]
    if recipe.mixing == "partial-pressure":
        Tc, pc, omega = getattr(model, "inner", model).cross[0, 1]
        return [
            Adjustable(("cross_fluid", "critical", "temperature"), Tc, 0.3 * Tc, 3 * Tc, 0.1 * Tc),
            Adjustable(("cross_fluid", "critical", "pressure"), pc, 0.3 * pc, 3 * pc, 0.1 * pc),
            Adjustable(("cross_fluid", "acentric_factor"), omega, -0.5, 2.0, 0.1),
        ]
    raise InputError(f"The rule {recipe.mixing} predicts from groups and has nothing to fit. Use --mixing mhv1 or vdw.")


def _excess_constants(kind: str, files: Sequence[Measurements]) -> list[Adjustable]:
    """Leave out what the data cannot determine: the slopes in T without a spread in T, alpha without enough points."""
    T = np.concatenate([data.T for data in files])
    slopes = np.ptp(T) > 10.0 or any(data.kind == "hE" for data in files)
    if kind == "nrtl":
        paths: list[tuple[str | int, ...]] = [("nrtl", name) for name in ("a12", "a21", "b12", "b21")[: 2 + 2 * slopes]]
    else:
        paths = [("redlich_kister", name, k) for name in "ab"[: 1 + slopes] for k in range(_REDLICH_KISTER_TERMS)]
    constants = [Adjustable(path, 0.0, -np.inf, np.inf, 1.0 if str(path[1])[0] == "a" else T.mean()) for path in paths]
    if kind == "nrtl" and len(T) >= 12:
        constants.append(Adjustable(("nrtl", "alpha"), DEFAULT_ALPHA, 0.2, 0.7, 0.1))
    return constants


def current_entries(recipe: Recipe) -> dict[str, Any]:
    """Return the pair's entries as they are in use, written for the components in the system's order."""
    entries = {}
    for key, used in recipe.used.items():
        for parameter in used.values():
            entries[key] = reversed_entry(key, parameter.value) if parameter.first else parameter.value
    return entries


def value_in(entries: Mapping[str, Any], constant: Adjustable) -> float:
    value: Any = entries
    try:
        for part in constant.path:
            value = value[part]
    except (KeyError, IndexError):
        return constant.start
    return float(np.clip(value, constant.low, constant.high))


def with_values(entries: Mapping[str, Any], constants: Sequence[Adjustable], values: Sequence[float]) -> dict[str, Any]:
    """Return the entries that the constants belong to, with these values put in."""
    result = {key: _copy(entries[key]) for key in {str(constant.path[0]) for constant in constants} & entries.keys()}
    for constant, value in zip(constants, values):
        target: Any = result
        *parents, last = constant.path
        for part, following in zip(parents, constant.path[1:]):
            target = target.setdefault(part, [] if isinstance(following, int) else {})
        if isinstance(last, int) and last == len(target):
            target.append(0.0)
        target[last] = float(value)
    return result


def _copy(value: Any) -> Any:
    if isinstance(value, Mapping):
        return {key: _copy(item) for key, item in value.items() if key != "source"}
    return list(value) if isinstance(value, list) else value
