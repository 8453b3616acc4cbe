"""The `fit` command: least squares on the pair parameters of a binary."""

from __future__ import annotations

import os
from collections.abc import Callable, Sequence
from typing import Any

import numpy as np

from phasecalc.cards.system import reversed_entry
from phasecalc.cards.write import card_text, system_card, written
from phasecalc.commands.case import Case
from phasecalc.commands.compare import deviations
from phasecalc.commands.fit_parameters import (
    EXCESS_MODELS,
    Adjustable,
    adjustables,
    current_entries,
    value_in,
    with_values,
)
from phasecalc.commands.predict import Predictor
from phasecalc.commands.request import Path, Request
from phasecalc.errors import InputError, SolverError
from phasecalc.files import replacing
from phasecalc.inputs.measurements import Measurements
from phasecalc.table import Table, concatenate
from phasecalc.taylor import Array

UNCERTAINTY = {"p": 0.005, "T": 0.2, "y1": 0.005, "hE": 20.0, "B12": 0.3e-6, "freezing": 1.0}
"""The deviation that counts as 1. That of p is relative."""
_PENALTY = 100.0
"""The residual of a point that the model has never solved."""
_ALTERNATIVES = {"nrtl": "redlich_kister", "redlich_kister": "nrtl"}


class _Objective:
    def __init__(
        self, case: Case, files: Sequence[Measurements], constants: list[Adjustable], entries: dict[str, Any]
    ) -> None:
        self.case, self.constants, self.entries = case, constants, entries
        self.predictors = [Predictor(data) for data in files]
        self.scale = np.array([constant.scale for constant in constants])
        self._last_solved: Array | float = _PENALTY

    def overrides(self, values: Array) -> dict[str, Any]:
        return with_values(self.entries, self.constants, values.tolist())

    def case_at(self, values: Array) -> Case:
        overrides = self.overrides(values)
        others = {_ALTERNATIVES[key]: None for key in overrides if key in _ALTERNATIVES}
        trial = Case(self.case.recipe.changed(overrides | others))
        trial.share_pure_parts(self.case)
        return trial

    def table(self, case: Case) -> Table:
        return concatenate([deviations(predict.data, predict(case)) for predict in self.predictors])

    def residuals(self, values: Array) -> Array:
        case, parts = self.case_at(values), []
        for predict in self.predictors:
            for quantity, predicted in predict(case, quick=True).items():
                measured = predict.data.values[quantity]
                error = np.log(predicted / measured) if quantity == "p" else predicted - measured
                unit = UNCERTAINTY["freezing" if predict.data.kind == "freezing" else quantity]
                parts.append(error[np.isfinite(measured)] / unit)
        return np.concatenate(parts)

    def complete_residuals(self, values: Array) -> Array:
        """Give a point that is not solved its last residual. A jump would stop the search at a critical point."""
        residuals = self.residuals(values)
        return np.where(np.isfinite(residuals), residuals, self._last_solved)

    def jacobian(self, values: Array) -> Array:
        """Forward differences, in which a point that is not solved pulls in no direction."""
        here = self.residuals(values)
        self._last_solved = np.where(np.isfinite(here), here, self._last_solved)
        columns = [(self.residuals(values + step) - here) / step.sum() for step in np.diag(1e-6 * self.scale)]
        return np.nan_to_num(np.array(columns).T, nan=0.0, posinf=0.0, neginf=0.0)


def fit_and_save(
    request: Request,
    data: Path | Sequence[Path],
    output: Path | None,
    force: bool,
    excess: str | None,
    from_scratch: bool,
    advance: Callable[[], None],
) -> Table:
    """Refuse before the work what would fail after it, then fit and write the card."""
    if len(request.cases) > 1:
        raise InputError("`fit` takes one model and one mixing rule.")
    if excess not in (None, *EXCESS_MODELS):
        raise InputError(f"--excess {excess} is unknown. Use {' or '.join(EXCESS_MODELS)}.")
    if output is not None and os.path.lexists(output) and not force:
        raise InputError(f"{os.fspath(output)} exists. Give --force to replace it.")
    if output is not None and not os.path.isdir(os.path.dirname(os.path.abspath(output))):
        raise InputError(f"Cannot write {os.fspath(output)}: its folder does not exist.")
    request.cases[0].require_binary("`fit`")
    files = request.measurements(data)
    table = concatenate(request.tables(lambda case: [_fit(case, files, excess, from_scratch, advance)]))
    if output is not None:
        with replacing(os.fspath(output)) as stream:
            stream.write(table.details["card"])
    return table


def _fit(
    case: Case, files: Sequence[Measurements], excess: str | None, from_scratch: bool, advance: Callable[[], None]
) -> Table:
    """Return the deviations after the fit. The details hold the parameters and the text of the card."""
    constants = adjustables(case.recipe, case.model, files, excess)
    entries = {} if from_scratch else current_entries(case.recipe)
    objective, start = _Objective(case, files, constants, entries), np.array([value_in(entries, c) for c in constants])
    before = objective.table(objective.case_at(start))
    if before["n"].sum() < len(constants):
        raise InputError(f"{len(constants)} parameters cannot be fitted to {before['n'].sum()} measured values.")

    values, converged = _minimise(objective, constants, start, advance)
    table = objective.table(objective.case_at(values))
    if (table["failed"] == table["n"]).all():
        raise SolverError(
            "The model has no solution at any measured point, so nothing could be fitted. Check the units."
        )
    errors = _standard_errors(objective, values)
    if not converged:
        table.warnings.append("The fit stopped before it converged. Run it again from the written card to go on.")
    if not (errors < 10 * objective.scale).all():
        table.warnings.append("The data do not determine every parameter: see the standard errors.")
    table.details = {
        "parameters": [
            {"name": constant.name, "value": float(value), "standard_error": float(error), "start": float(first)}
            for constant, value, error, first in zip(constants, values, errors, start)
        ],
        "deviations_before": before.rows(),
        "card": card_text(_card(case, objective.overrides(values), files, table)),
    }
    case.recipe.warnings[:] = [
        warning for warning in case.recipe.warnings if not warning.startswith("No pair parameters")
    ]
    return table


def _minimise(
    objective: _Objective, constants: Sequence[Adjustable], start: Array, advance: Callable[[], None]
) -> tuple[Array, bool]:
    """Return the best values, and whether they converged. The loss is robust, so a stray point counts less."""
    from scipy.optimize import least_squares

    def residuals(values: Array) -> Array:
        advance()
        return objective.complete_residuals(values)

    bounds = [constant.low for constant in constants], [constant.high for constant in constants]
    # The shift by one scale gives a start of zero a first step of ordinary size.
    origin = start - objective.scale
    result = least_squares(
        lambda shifted: residuals(origin + shifted),
        objective.scale,
        lambda shifted: objective.jacobian(origin + shifted),
        (bounds[0] - origin, bounds[1] - origin),
        x_scale=objective.scale,
        loss="soft_l1",
        f_scale=2.0,
        ftol=1e-7,
        max_nfev=150,
    )
    return origin + result.x, bool(result.success)


def _standard_errors(objective: _Objective, values: Array) -> Array:
    """Return the square roots of the diagonal of s^2 (J'J)^-1, infinite for what the data leave open."""
    residuals = objective.residuals(values)
    residuals = residuals[np.isfinite(residuals)]
    if len(residuals) <= len(values):
        return np.full(len(values), np.inf)
    _, singular, directions = np.linalg.svd(objective.jacobian(values) * objective.scale, full_matrices=False)
    variance = residuals @ residuals / (len(residuals) - len(values))
    return objective.scale * np.sqrt(variance * ((directions / singular[:, None]) ** 2).sum(0))


def _card(case: Case, fitted: dict[str, Any], files: Sequence[Measurements], table: Table) -> dict[str, Any]:
    """Return the system's card with the fitted entries, keeping those of other models and rules."""
    recipe, names = case.recipe, case.system.names
    card = system_card(case.system)
    entry = (card.pop("pairs", None) or [{"between": names}])[0]
    flipped = entry["between"] != names
    for key, value in fitted.items():
        if key in ("kij", "lij"):
            entry[key] = (entry[key] if isinstance(entry.get(key), dict) else {}) | {recipe.model: value}
        else:
            entry[key] = written(reversed_entry(key, value) if flipped else value)
            entry.pop(_ALTERNATIVES.get(key, ""), None)
    if recipe.has_kij and "kij" in recipe.overrides and "kij" not in fitted:
        entry["kij"] = {recipe.model: recipe.overrides["kij"]}
    earlier = f" Other values: {entry['source']}" if "source" in entry else ""
    entry["source"] = f"{' and '.join(fitted)} for {recipe.title} fitted to the files under fitted_to.{earlier}"
    T = np.concatenate([data.T for data in files])
    choices = {"model": recipe.model, "mixing": recipe.mixing, "combining": recipe.combining}
    card = {
        key: value for key, value in (card | choices).items() if value is not None and key not in ("valid", "fitted_to")
    }
    card["valid"] = {
        "min_temperature": f"{np.floor(0.98 * T.min()):g} K",
        "max_temperature": f"{np.ceil(1.02 * T.max()):g} K",
    }
    return card | {"pairs": [entry], "fitted_to": [record(row) for row in table.rows()]}


def record(row: dict[str, Any]) -> dict[str, Any]:
    """Return a row of deviations as a card keeps it."""
    rounded = {
        key: float(f"{value:.3g}") if isinstance(value, float) else value
        for key, value in row.items()
        if value is not None
    }
    return rounded | {"file": os.path.basename(row["file"])}
