"""What the command line and the Python API have in common: from a user's words to cases and tables."""

from __future__ import annotations

import os
import re
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from typing import TYPE_CHECKING, TypedDict

import numpy as np

from phasecalc import limits
from phasecalc.cards.case import Case
from phasecalc.cards.choice import available_models
from phasecalc.cards.families import potential_models
from phasecalc.cards.library import isomer_notice
from phasecalc.cards.loader import load_system
from phasecalc.commands.cases import failures, open_cases, run, stand_in
from phasecalc.errors import InputError
from phasecalc.inputs.composition import Compositions
from phasecalc.inputs.quantities import has_unit
from phasecalc.inputs.sweep import Sweep
from phasecalc.inputs.values import Values, read_values, texts_in
from phasecalc.table import Table

if TYPE_CHECKING:
    from phasecalc.inputs.measurements import Measurements

Path = str | os.PathLike[str]
System = Path | list[Path] | tuple[Path, ...]
"""A name or a card, or those of each component."""
_TOO_COLD, _TOO_THIN = 0.3, 300.0
"""A bare number below this share of the critical temperature, or below so many Pa, was hardly meant in SI."""
_FEW_STATES = 20
"""The result for no more than these is held back, in case that it has to be solved again."""


class ModelOptions(TypedDict, total=False):
    """The options --model, --mixing, --combining, --kij and --set."""

    model: str | Sequence[str] | None
    mixing: str | Sequence[str] | None
    combining: str | None
    kij: float | None
    set: Mapping[str, str | float] | None


def _several(value: str | Sequence[str] | None) -> list[str]:
    return [value] if isinstance(value, str) else list(value or ())


class Request:
    def __init__(self, system: System, options: ModelOptions, by_evidence: bool = True) -> None:
        if unknown := options.keys() - ModelOptions.__annotations__.keys():
            raise TypeError(f"unexpected keyword argument {unknown.pop()!r}")
        overrides = {key: _override_text(value) for key, value in (options.get("set") or {}).items()}
        self.system = load_system(
            "+".join([os.fspath(word) for word in (system if isinstance(system, list | tuple) else [system])]),
            overrides,
        )
        choices = _several(options.get("model")), _several(options.get("mixing"))
        self.cases = open_cases(self.system, *choices, options.get("combining"), options.get("kij"), by_evidence)
        self._options = options
        self._is_unasked = not choices[0] and self.cases[0].recipe.is_by_evidence
        self.sweep = Sweep(self.system.substances)
        for component in self.system.components:
            if notice := component.from_library and isomer_notice(
                component.written, component.name, component.card.get("formula", "")
            ):
                self.cases[0].warn(notice)

    def at(
        self, x: Compositions = None, w: Compositions = None, input: Path | None = None, **values: Values
    ) -> Request:
        self.sweep = Sweep(self.system.substances, x, w, input, **values)
        coldest = _TOO_COLD * min(component.card["critical"]["temperature"] for component in self.system.components)
        for name, least, unit, other in (("T", coldest, "K", "C"), ("p", _TOO_THIN, "Pa", "bar")):
            texts = texts_in(values.get(name))
            is_bare = texts and not any("e" in text or any(map(has_unit, re.split("[,:]", text))) for text in texts)
            if is_bare and (most := self.sweep.axes[name].max()) <= least:
                self.sweep.warnings.append(
                    f"A bare number is SI, so --{name} is {most:g} {unit}. For another unit, write {most:g}{other}."
                )
        return self

    def need_pair_potential(self, what: str) -> None:
        """Where no model was named, turn to the first that rests on a pair potential."""
        if all(case.model.pair_potential for case in self.cases):
            return
        usable = [model for model in potential_models() if model in available_models(self.system)]
        if not usable or self._options.get("model") or self._options.get("mixing"):
            lacking = "" if usable else f", and a section `mie` on each card of {self.system.name}"
            raise InputError(
                f"`{what}` needs a pair potential: --model {' or '.join(usable or potential_models())}{lacking}."
            )
        self.cases, self._is_unasked = (
            open_cases(self.system, usable[:1], [], None, self._options.get("kij"), True),
            False,
        )

    def measurements(
        self, paths: Path | Sequence[Path], kind: str | None = None, T: Values = None, p: Values = None
    ) -> list[Measurements]:
        from phasecalc.inputs.measurements import read_measurements

        listed = [paths] if isinstance(paths, str | os.PathLike) else paths
        if not listed:
            raise InputError("No file of measurements is given.")
        constants = {name: read_values(name, given).values for name, given in (("T", T), ("p", p)) if given is not None}
        if several := [name for name, values in constants.items() if len(values) > 1]:
            raise InputError(f"--{several[0]} gives the constant of a table, so it takes one value.")
        fixed = {name: float(values[0]) for name, values in constants.items()}
        with np.errstate(all="ignore"):
            return [read_measurements(os.fspath(path), self.system.substances, kind, fixed) for path in listed]

    def tables(self, command: Callable[[Case], Iterable[Table]]) -> Iterator[Table]:
        tables: Iterable[Table] = run(self.cases, command, self.sweep)
        if self._is_unasked and len(self.system) > 1 and self.sweep.table is None and self.sweep.size <= _FEW_STATES:
            tables = self._or_second_best(list(tables), command)
        for table in tables:
            table.warnings += self.sweep.warnings
            yield table

    def _or_second_best(self, tables: list[Table], command: Callable[[Case], Iterable[Table]]) -> list[Table]:
        if failures(tables) and (other := stand_in(self.cases[0])):
            again = list(run([other], command, self.sweep))
            if not failures(again):
                self.cases, self._is_unasked = [other], False
                return again
        return tables


def _override_text(value: str | float) -> str:
    return value if isinstance(value, str) else f"{value:.17e}"


def point_count(points: int) -> int:
    if not 2 <= points <= limits.POINTS_PER_CURVE:
        raise InputError(f"--points must lie between 2 and the limit of {limits.POINTS_PER_CURVE:,}, but is {points}.")
    return points


def highest_pressure(p_max: float | str | None) -> float | None:
    if p_max is None:
        return None
    try:
        values = read_values("p", p_max).values
    except InputError as error:
        raise InputError(str(error).replace("--p:", "--p-max:", 1)) from None
    if len(values) != 1 or values[0] < 2e3:
        raise InputError("--p-max takes one pressure of at least 2 kPa. A bare number is in Pa.")
    return float(values[0])
