"""The result of every command."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping, Sequence
from typing import Any, NamedTuple, TypeAlias

import numpy as np

from phasecalc.taylor import Array
from phasecalc.units import Unit

Column: TypeAlias = Array | Callable[[], Array]
"""A costly column may be a function, which is called only if the column is used."""


class View(NamedTuple):
    """What a plot asks of a table beyond its rows."""

    name: str
    units: Mapping[str, Unit]
    marked: Table | None = None
    """The rows that were asked for, if the table is the whole diagram around them."""
    files: Sequence[str] = ()
    """Tables of states."""


class Table:
    """Rows as NumPy columns in SI, `table["p_Pa"]`, with special points and warnings. A missing number is NaN."""

    def __init__(self, columns: Mapping[str, Column], points: Iterable[dict[str, Any]] = (), reason: str = "") -> None:
        self._columns = dict(columns)
        self.points = list(points)
        self.reason = reason
        """Why the rows with the status 'none' have no solution."""
        self.system: str | None = None
        self.components: list[str] = []
        self.model: str | list[str] | None = None
        self.mixing: str | list[str | None] | None = None
        self.basis: str | list[str] | None = None
        """The weakest footing of the parameters that matter: reference, fitted, predicted, guessed or user."""
        self.footing = ""
        """The same in words."""
        self.warnings: list[str] = []
        self.details: dict[str, Any] = {}
        """Further results, such as the type of a global diagram or the fitted parameters."""
        self.remarks: dict[str, list[str]] = {}
        """What the heading should say, each with the values that follow it."""
        self.diagram = ""
        """The kind of plot that suits the rows, if any."""
        self.molar_mass: Array = np.empty(0)
        """Of each component, in kg/mol."""
        self.notes: list[str] = []
        """What the terminal says under the rows."""
        self.swept: list[str] = []
        """The columns that were swept to give these states."""
        self.finer: Callable[[int], Table] | None = None
        """Gives the same diagram with so many rows on each curve, without tracing it again."""
        self.further: Callable[[View], Table] | None = None
        """Computes the curves that only one view shows, such as isotherms."""
        self.phases_at: Callable[[Array, Array, Array], Array] | None = None
        """Names what the flash finds at each T, p and composition."""

    @property
    def columns(self) -> list[str]:
        return list(self._columns)

    def __getitem__(self, name: str) -> Array:
        column = self._columns[name]
        if callable(column):
            with np.errstate(all="ignore"):
                column = self._columns[name] = column()
        return column

    def __contains__(self, name: str) -> bool:
        return name in self._columns

    def __len__(self) -> int:
        return next((len(column) for column in self._columns.values() if not callable(column)), 0)

    def __repr__(self) -> str:
        return f"<Table of {self.system}: {len(self)} rows, columns {', '.join(self.columns)}>"

    def rows(self) -> list[dict[str, Any]]:
        """Return the rows as dictionaries of Python values, with None for what is missing."""
        values = zip(*(self[name].tolist() for name in self.columns))
        return [{name: present(value) for name, value in zip(self.columns, row)} for row in values]

    def with_columns(self, columns: Mapping[str, Column]) -> Table:
        """Return a table with the same heading and points, and these columns."""
        other = Table({})
        other.__dict__.update(self.__dict__, _columns=dict(columns))
        return other

    def adding(self, **columns: Column) -> Table:
        return self.with_columns(self._columns | columns)

    def without(self, name: str) -> Table:
        return self.with_columns({key: column for key, column in self._columns.items() if key != name})

    def drawn_as(self, diagram: str) -> Table:
        self.diagram = diagram
        return self

    def labelled(self, **labels: str) -> Table:
        """Put constant text columns in front, and the same keys on the points."""
        table = self.with_columns({key: np.full(len(self), text) for key, text in labels.items()} | self._columns)
        table.points = [{**point, **labels} for point in self.points]
        return table

    def take(self, rows: Array) -> Table:
        def taken(name: str) -> Column:
            column = self._columns[name]
            return (lambda: column()[rows]) if callable(column) else column[rows]

        return self.with_columns({name: taken(name) for name in self.columns})

    def absorb(self, other: Table) -> None:
        """Add what another part of the same result says, apart from its rows."""
        self.points = self.points + other.points
        self.warnings = list(dict.fromkeys(self.warnings + other.warnings))
        self.notes = list(dict.fromkeys(self.notes + other.notes))
        self.details = self.details | other.details
        self.remarks = self.remarks | {
            remark: list(dict.fromkeys(self.remarks.get(remark, []) + values))
            for remark, values in other.remarks.items()
        }
        self.reason = self.reason or other.reason


def present(value: Any) -> Any:
    """Return None for a missing value."""
    return None if value == "" or (isinstance(value, float) and not np.isfinite(value)) else value


def concatenate(parts: Iterable[Table]) -> Table:
    """Join tables that have the same columns."""
    first, *others = tables = list(parts)

    def joined(name: str) -> Column:
        # A column that is computed later must not keep the whole of each part in memory.
        if any(map(callable, pieces := [table._columns[name] for table in tables])):
            return lambda: np.concatenate([piece() if callable(piece) else piece for piece in pieces])
        return np.concatenate([table[name] for table in tables])

    result = first.with_columns({name: joined(name) for name in first.columns}) if others else first
    for table in others:
        result.absorb(table)
    return result


def in_order(parts: Sequence[Table], keys: Sequence[Array]) -> Table:
    """Join tables, and sort their rows by the requests that they answer."""
    order = np.concatenate(keys)
    table = concatenate(parts)
    return table if (order[1:] >= order[:-1]).all() else table.take(np.argsort(order, kind="stable"))


def numbered(prefix: str, rows: Iterable[Any], suffix: str = "") -> dict[str, Any]:
    """Return x1, x2...: columns from an array with one row for each component, or a point's values from a list."""
    return {f"{prefix}{i}{suffix}": row for i, row in enumerate(rows, 1)}


def is_bubble_point(curve: Array, solid: Array) -> Array:
    """Tell by these two columns which rows of a mixture are of the kind that has a stated error."""
    return np.isin(curve, ("bubble", "vle")) & (solid == "")


def points_from(table: Table, kind: str, leave_out: Sequence[str] = ("curve", "branch")) -> list[dict[str, Any]]:
    """Turn the rows of a table into special points, but for those that do not exist."""
    return [
        {"kind": kind} | {key: value for key, value in row.items() if value is not None and key not in leave_out}
        for row in table.rows()
        if row["status"] != "none"
    ]


def sampled(rows: Callable[[int], Table], count: int, diagram: str) -> Table:
    """Return a diagram with so many rows on each curve, which can be sampled again."""
    table = rows(count).drawn_as(diagram)
    table.finer = lambda more: rows(more).drawn_as(diagram)
    return table
