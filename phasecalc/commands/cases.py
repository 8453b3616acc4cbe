"""Running a command under each model and rule that was asked for."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import partial

import numpy as np

from phasecalc.cards.case import Case
from phasecalc.cards.choice import UnsuitedRule, by_evidence, choose
from phasecalc.cards.footing import Footing
from phasecalc.cards.recipe import Recipe
from phasecalc.cards.system import SystemCards
from phasecalc.commands.regions import region_names
from phasecalc.inputs.sweep import Sweep
from phasecalc.table import Table


def open_cases(
    system: SystemCards,
    models: Sequence[str],
    mixings: Sequence[str],
    combining: str | None,
    kij: float | None,
    unasked: bool,
) -> list[Case]:
    """Return a case for each combination of model and rule that goes together.

    With `unasked`, the evidence decides what the user left open.
    """
    recipes: dict[tuple[str, str | None], Recipe] = {}
    skipped: list[UnsuitedRule] = []
    for model in models or (None,):
        for mixing in mixings or (None,):
            try:
                is_open = unasked and mixing is None and combining is None and kij is None
                recipe = (by_evidence(system, model) if is_open else None) or choose(
                    system, model, mixing, combining, kij
                )
                recipe.is_unnamed = is_open and model is None and system.is_unaltered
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


def stand_in(case: Case) -> Case | None:
    """Return the next most accurate case, for when the solvers give up on this one."""
    recipe = by_evidence(case.recipe.system, None, other_than=case.recipe.model)
    if recipe is None:
        return None
    recipe.is_unnamed = True
    with np.errstate(all="ignore"):
        other = Case(recipe)
    other.warn(
        f"The solvers gave up on part of this under {case.recipe.model}, so the next most accurate method is used. "
        f"--model {case.recipe.model} gives what they found."
    )
    return other


def failures(tables: Sequence[Table]) -> int:
    rows = sum(np.count_nonzero(table["status"] == "failed") for table in tables if "status" in table)
    return int(rows) + sum(len(_failed_points(table)) for table in tables)


def run(cases: Sequence[Case], command: Callable[[Case], Iterable[Table]], sweep: Sweep) -> Iterator[Table]:
    """Yield the tables of each case under one heading, with columns that tell the cases apart if there are several."""
    for case in cases:
        with np.errstate(all="ignore"):  # Solvers mark what they cannot solve with NaN, and test for it.
            tables = iter(command(case))
        while True:
            with np.errstate(all="ignore"):
                table = next(tables, None)
            if table is None:
                break
            yield _headed(table, case, cases, sweep)


def _headed(table: Table, case: Case, cases: Sequence[Case], sweep: Sweep) -> Table:
    models, mixings = [other.recipe.model for other in cases], [other.recipe.mixing for other in cases]
    if len(cases) > 1:
        table = table.labelled(model=case.recipe.model, mixing=case.recipe.mixing or "")
        table.details = {f"{key} ({case.recipe.title})": value for key, value in table.details.items()}
        table.remarks = {
            remark: [f"{value} ({case.recipe.title})" for value in values] for remark, values in table.remarks.items()
        }
    table.system, table.components, table.molar_mass = case.name, case.names, case.molar_mass
    table.model = models[0] if len(set(models)) == 1 else models
    table.mixing = mixings[0] if len(set(mixings)) == 1 else mixings
    footings = [other.confidence.overall(sweep.axes.get("x")) for other in cases]
    table.basis, table.footing = _footing(cases, footings)
    # Unasked, a guess that does not matter at this composition is no news.
    guesses = footings[cases.index(case)].basis == "guessed" or not case.recipe.is_by_evidence
    missing = [case.recipe.missing] if case.recipe.missing and guesses else []
    table.warnings = [*missing, *case.warnings, *table.warnings, *_failed_points(table), *_cause(table, case)]
    table.phases_at = table.phases_at or partial(region_names, case)
    if finer := table.finer:
        table.finer = lambda count: _headed(finer(count), case, cases, sweep)
    return table


def _failed_points(table: Table) -> list[str]:
    kinds = dict.fromkeys(point["kind"] for point in table.points if point.get("status") == "failed")
    return [f"The solver gave up on a special point ({kind}), which has the status 'failed'." for kind in kinds]


def _cause(table: Table, case: Case) -> list[str]:
    if not (case.model.has_false_roots and len(case) > 1 and "status" in table and "failed" in table["status"]):
        return []
    return [
        "In a mixture, a reference equation is used at temperatures and densities where its own fluid would be frozen "
        "or boiling, and may have no sound phase there. --model pr-twu is free of this."
    ]


def _footing(cases: Sequence[Case], footings: Sequence[Footing]) -> tuple[str | list[str], str]:
    if len(cases) == 1:
        return footings[0].basis, footings[0].summary
    bases = [footing.basis for footing in footings]
    return bases[0] if len(set(bases)) == 1 else bases, ""
