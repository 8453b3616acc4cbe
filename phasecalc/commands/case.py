"""A system under one model, with what every command needs to know about it."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import cached_property
from typing import TYPE_CHECKING

import numpy as np

from phasecalc.cards.build import UnsuitedRule, build_model, choose
from phasecalc.cards.pure_data import Validity, solid_constants, solid_section
from phasecalc.cards.recipe import Recipe
from phasecalc.cards.system import System
from phasecalc.errors import InputError
from phasecalc.models.base import Model
from phasecalc.models.solid import Solid
from phasecalc.solvers.numerics import groups
from phasecalc.solvers.saturation import SaturationCurve
from phasecalc.solvers.solid_lines import anchor_solid
from phasecalc.table import Table
from phasecalc.taylor import Array

if TYPE_CHECKING:
    from phasecalc.solvers.stability import Phase

HIGHEST_PRESSURE = 1e8
"""Where an open diagram is cut, unless the user says otherwise."""


class Case:
    """`members` are the numbers, in the system, of the components that are present."""

    def __init__(self, recipe: Recipe, model: Model | None = None, members: Sequence[int] | None = None) -> None:
        self.recipe, self.system = recipe, recipe.system
        self.model = model or build_model(recipe)
        self.members = list(range(len(self.system)) if members is None else members)
        self.cards = [self.system.components[i].card for i in self.members]
        self.names = [card["name"] for card in self.cards]
        self.molar_mass = np.array([card["molar_mass"] for card in self.cards])
        self._parts = {tuple(self.members): self}

    def __len__(self) -> int:
        return len(self.members)

    def part(self, members: Iterable[int]) -> Case:
        """Return the case of some components alone. Solvers need every component to be present."""
        key = tuple(map(int, members))
        if key not in self._parts:
            self._parts[key] = Case(self.recipe, self.model.select([self.members.index(i) for i in key]), key)
            self._parts[key]._parts = self._parts
        return self._parts[key]

    def share_pure_parts(self, other: Case) -> None:
        """Reuse what is solved for the pure components of a case that differs only in its pair parameters."""
        self._parts |= {(i,): other.part([i]) for i in other.members}

    def by_presence(self, x: Array) -> Iterator[tuple[Case, Array, Array]]:
        """Group compositions by the components that they hold. Yield the case, the indices and the compositions."""
        for rows in groups(x > 0):
            part = self.part(np.flatnonzero(x[:, rows[0]] > 0))
            yield part, rows, x[part.members][:, rows]

    def expand(self, x: Array, fill: float = 0.0) -> Array:
        """Give the absent components their rows."""
        full = np.full((len(self.system), x.shape[1]), fill) * np.where(np.isnan(x).all(0), np.nan, 1.0)
        full[self.members] = x
        return full

    @cached_property
    def solids(self) -> list[Solid | None]:
        if len(self) > 1:
            solids = [
                self.part([i]).solids[0] if "solid" in card else None for i, card in zip(self.members, self.cards)
            ]
            # Where a trace of another component makes a liquid's fugacity jump, its solid has no freezing curve.
            least = self.model.least_fractions
            return [None if least.any() and not own else solid for solid, own in zip(solids, least)]
        section = solid_section(self.cards[0], self.recipe.model)
        try:
            return [anchor_solid(self.model, solid_constants(section)) if section else None]
        except InputError as error:
            raise self.cards[0].error("solid", str(error)) from None

    @cached_property
    def saturation(self) -> SaturationCurve:
        return SaturationCurve(self.model)

    @property
    def pures(self) -> list[SaturationCurve]:
        return [self.part([i]).saturation for i in self.members]

    @cached_property
    def pure_validity(self) -> Validity:
        """The components' ranges together. A mixture stays liquid below the triple points of all but one."""
        lowest, hottest, highest = zip(*(Validity.of(card) for card in self.cards))
        bound = min if self.recipe.model == "reference" else max
        return Validity(min(lowest), bound(hottest), bound(highest))

    @property
    def reach(self) -> float:
        """The lowest temperature at which the model of the heaviest component still describes a liquid."""
        return (0.15 if self.recipe.model == "reference" else 0.1) * float(self.model.scales.temperature.max())

    @property
    def floors(self) -> Array:
        """How cold each component's liquid can be. A reference equation soon loses its meaning when supercooled."""
        return (
            np.array([Validity.of(card).min_temperature for card in self.cards])
            * 0.75
            * (self.recipe.model == "reference")
        )

    def solid_validity(self, component: int) -> Validity:
        return Validity.of(solid_section(self.cards[component], self.recipe.model) or {})

    def outside(self, T: Array, p: Array | float) -> Array:
        outside = self.pure_validity.excludes(T, p)
        # A mixture card's range is that of its own pair parameters.
        if len(self) > 1 and any(entry.own for used in self.recipe.used.values() for entry in used.values()):
            outside |= Validity.of(self.system.card).excludes(T, p)
        return outside

    def grade(self, status: Array, T: Array, p: Array | float, phases: Sequence[Phase] = ()) -> Array:
        """Mark as extrapolated what the cards' ranges, or the model itself, do not vouch for."""
        doubtful = self.outside(T, p)
        for phase in phases:
            doubtful |= self.heed(self.model, T, phase.rho, phase.x)
            doubtful |= 1.2 * (self.floors @ phase.x) > T
        return np.where((status == "ok") & doubtful, "extrapolated", status)

    def heed(self, model: Model, T: Array, rho: Array, x: Array) -> Array:
        """Pass on the model's own warnings, and return where they make a state extrapolated."""
        doubtful = np.zeros(len(rho), bool)
        for where, reason, extrapolated in model.doubts(T, rho, x):
            if where.any():
                self.warn(reason)
                doubtful |= where & extrapolated
        return doubtful

    def warn(self, message: str) -> None:
        if message not in self.recipe.warnings:
            self.recipe.warnings.append(message)

    def require_binary(self, what: str) -> None:
        if len(self) != 2:
            raise InputError(f"{what} needs two components, but {self.system.name} has {len(self)}.")


def open_cases(
    system: System, models: Sequence[str], mixings: Sequence[str], combining: str | None, kij: float | None
) -> list[Case]:
    """Return a case for each combination of model and rule that goes together."""
    recipes: dict[tuple[str, str | None], Recipe] = {}
    skipped: list[UnsuitedRule] = []
    for model in models or (None,):
        for mixing in mixings or (None,):
            try:
                recipe = choose(system, model, mixing, combining, kij)
                recipes.setdefault((recipe.model, recipe.mixing), recipe)
            except UnsuitedRule as error:
                skipped.append(error)
    if not recipes:
        raise skipped[0]
    with np.errstate(all="ignore"):
        cases = [Case(recipe) for recipe in recipes.values()]
    for refusal in skipped:
        cases[0].warn(f"Left out: {refusal}")
    if len(system) == 1 and (mixings or combining):
        cases[0].warn(f"{system.name} is a pure fluid, so the mixing and combining rules have no effect.")
    return cases


def run(cases: Sequence[Case], command: Callable[[Case], Iterable[Table]]) -> Iterator[Table]:
    """Yield the tables of each case under one heading, with columns that tell the cases apart if there are several."""
    models, mixings = [case.recipe.model for case in cases], [case.recipe.mixing for case in cases]
    for case in cases:
        with np.errstate(all="ignore"):  # Solvers mark what they cannot solve with NaN, and test for it.
            tables = iter(command(case))
        while True:
            with np.errstate(all="ignore"):
                table = next(tables, None)
            if table is None:
                break
            if len(cases) > 1:
                table = table.labelled(model=case.recipe.model, mixing=case.recipe.mixing or "")
                table.details = {f"{key} ({case.recipe.title})": value for key, value in table.details.items()}
            table.system, table.components = case.system.name, case.system.names
            table.model = models[0] if len(set(models)) == 1 else models
            table.mixing = mixings[0] if len(set(mixings)) == 1 else mixings
            table.warnings = [*case.recipe.warnings, *table.warnings]
            yield table


def statuses(solved: Array, absent: Array | bool = False) -> Array:
    """Return 'ok' where `solved`, else 'none' where no such state exists, else 'failed'."""
    return np.array(["ok", "none", "failed"], "U12")[np.where(solved, 0, np.where(absent, 1, 2))]
