"""Tables of measurements, recognised by their columns."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from phasecalc import limits
from phasecalc.constants import ATMOSPHERE
from phasecalc.errors import InputError
from phasecalc.inputs.headers import is_other_property, resembles_known
from phasecalc.inputs.sweep import bad_composition, composition_columns, out_of_range
from phasecalc.inputs.tables import Rows, TableFile
from phasecalc.taylor import Array

_KINDS = (
    "T and p for a pure fluid; for a mixture T, p and x1 and/or y1; T and x1 (freezing); T, x1 and hE; or T and B12"
)


class Measurements(NamedTuple):
    file: str
    kind: str
    """'vapor-pressure', 'bubble', 'dew', 'freezing', 'hE' or 'B12'."""
    T: Array
    p: Array
    x: Array
    """The composition that was set: the liquid's, or the vapour's at a dew point."""
    values: dict[str, Array]
    """The quantities to be compared. A missing y1 is NaN."""
    warnings: list[str]


def read_measurements(path: str, components: Sequence[Sequence[str]]) -> Measurements:
    table, n = TableFile(path, components), len(components)
    rows = next(table.chunks(limits.MEASURED_ROWS + 1))
    if len(rows.lines) > limits.MEASURED_ROWS:
        raise InputError(f"{table.name} has more rows than the limit of {limits.MEASURED_ROWS:,} measurements.")
    columns = rows.columns
    x, y = (composition_columns(columns, letter, n) for letter in "xy")
    kind = _kind(table, n, x is not None, y is not None)
    T, p = columns["T"], columns.get("p", np.full(len(rows.lines), ATMOSPHERE))
    feed = next((value for value in (x, y) if value is not None), np.full((n, len(T)), 1.0 / n))
    _refuse(table, rows, out_of_range("T", T) or out_of_range("p", p) or bad_composition(feed))
    if kind in ("hE", "B12"):
        values = {kind: columns[kind]}
        _check_size(table, rows, kind)
    elif kind == "freezing" or (len(p) > 1 and np.ptp(p) < 0.005 * p[0] and np.ptp(T) > 0.05):
        values = {"T": T}
    else:
        values = {"p": p}
    if kind == "bubble" and y is not None and not np.isnan(y[0]).all():
        _refuse(table, rows, bad_composition(np.where(np.isnan(y[0]), 1.0 / n, y)))
        values["y1"] = y[0]
    doubtful = [title for title in table.ignored if kind == "freezing" or resembles_known(title)]
    warnings = [f"{table.name} is read as {kind} data; not used: {', '.join(doubtful)}."] if doubtful else []
    return Measurements(path, kind, T, p, feed / feed.sum(0), values, warnings)


def _kind(table: TableFile, n: int, liquid: bool, vapor: bool) -> str:
    has = set(table.columns)
    other = any(is_other_property(title) or (title[:1] in "pP" and resembles_known(title)) for title in table.ignored)
    kinds = {
        "B12": n == 2 and "B12" in has,
        "hE": n > 1 and liquid and "hE" in has,
        "vapor-pressure": n == 1 and "p" in has,
        "bubble": n > 1 and liquid and "p" in has,
        "dew": n > 1 and vapor and "p" in has,
        "freezing": n > 1 and liquid and not vapor and not other,
    }
    for kind, fits in kinds.items():
        if fits and "T" in has:
            return kind
    found = ", ".join([*table.columns, *table.ignored])
    raise InputError(f"{table.name} has the columns {found}, which is no known kind of data. Expected: {_KINDS}.")


def _check_size(table: TableFile, rows: Rows, kind: str) -> None:
    largest, example = (1e5, "hE_J_mol") if kind == "hE" else (0.05, "B12_cm3_mol")
    bad = np.flatnonzero(~(np.abs(rows.columns[kind]) < largest))
    if len(bad):
        message = f"{kind} is missing, or implausible in its unit. State the unit in the heading, as in {example}."
        raise table.error(rows.lines[bad[0]], message)


def _refuse(table: TableFile, rows: Rows, fault: tuple[int, str] | None) -> None:
    if fault:
        raise table.error(rows.lines[fault[0]], fault[1])
