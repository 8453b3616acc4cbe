"""Tables for people to read."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from itertools import groupby
from typing import IO, Any

import numpy as np
from rich import box
from rich.console import Console
from rich.table import Table as Grid
from rich.text import Text

from phasecalc.output.columns import Shown, shown
from phasecalc.output.delimited import format_rows
from phasecalc.output.wording import expectation, heading
from phasecalc.table import Table, concatenate, present
from phasecalc.taylor import Array
from phasecalc.units import Unit, find_unit

_LONG = 1000
"""Beyond this many rows, columns have a fixed width and are written as they come."""
_SIDEWAYS = 6
"""Up to this many rows that are too wide are written as columns."""
_SPECIALIST = ("a_J_mol", "dp_dT_Pa_K", "dp_dv_Pa_mol_m3", "u_total_J_mol")
_STYLES = {"ok": "green", "none": "dim", "failed": "bold red", "invalid": "bold red"}
_WRAPPED = ("source", "problem", "aliases", "value", "models")
_POINT_COLUMNS = ("model", "mixing", "kind", "name", "T_K", "p_Pa")


def readable_units(units: Mapping[str, Unit]) -> dict[str, Unit]:
    return {"pressure": find_unit("bar", "pressure"), "molar volume": find_unit("cm3/mol", "molar volume"), **units}


def _cell(value: Any) -> str:
    if isinstance(value, str):
        return "".join(letter if letter.isprintable() else " " for letter in value)
    if present(value) is None:
        return ""
    text = f"{value + 0:.6g}"
    # An exponent takes the room of one digit, which keeps the commonest tables within 80 columns.
    return re.sub(r"\.?0*e\+?(-?)0?", r"e\1", f"{value:.4e}") if "e" in text else text


class _Console(Console):
    def on_broken_pipe(self) -> None:
        """Rich would exit with 1, where a reader that has all it wants is no error."""
        raise BrokenPipeError


class TerminalWriter:
    """With `automatic`, the columns that are empty or only repeat the input are left out."""

    def __init__(
        self, stream: IO[str], columns: Sequence[Shown], units: Mapping[str, Unit], automatic: bool, header: bool
    ) -> None:
        self.stream, self.columns, self.units, self.automatic, self.header = stream, columns, units, automatic, header
        self.console = _Console(file=stream, highlight=False, markup=False, emoji=False)
        self._room = self.console.width if self.console.is_terminal else 120
        self._held: list[Table] = []
        self._streaming = not header

    def write(self, table: Table) -> None:
        self._held.append(table)
        if not self._streaming and "T_K" in table and sum(map(len, self._held)) > _LONG:
            self._streaming = True
            texts = heading(table), expectation(concatenate(self._held), is_start=True)
            lines = [_cell(text) + "\n" for text in texts if text]
            self.stream.write("".join(lines) + " ".join(f"{c.name:>15}" for c in self.columns) + "\n")
        while self._streaming and self._held:
            part = self._held.pop(0)
            values = [column.of(part, part.molar_mass) for column in self.columns]
            pieces = ["", *[" "] * (len(values) - 1), "\n"]
            if self.header:
                self.stream.write(format_rows(values, pieces, " " * 15, lambda text: f"{_cell(text):>15}", "%15.6g"))
            else:
                self.stream.write(format_rows(values, pieces, "-" if len(values) > 1 else "", _cell))

    def close(self, summary: Table) -> None:
        if not self.header:
            return
        if self._held:
            table = concatenate(self._held)
            if table.system:
                self.console.print(Text(_cell(heading(summary)), "bold"), soft_wrap=True)
            if sentence := expectation(table):
                self.console.print(Text(_cell(sentence), "dim"), soft_wrap=True)
            self._print_rows(table)
        if summary.points and self.automatic:
            self._print_points(summary)
        for key, value in summary.details.items():
            if isinstance(value, list):
                self.console.print(Text(f"\n{key.replace('_', ' ').capitalize()}", "bold"))
                self._print_records(value, list(value[0]), summary.molar_mass)
        for note in summary.notes:
            self.console.print(Text(_cell(note), "dim"), soft_wrap=True)

    def _is_needless(self, table: Table, column: Shown) -> bool:
        if column.source == "p_uncertainty" and table.footing:  # The sentence under the heading gives it.
            return True
        if table.diagram == "simulation" and (
            column.source == "reason" or (len(table.components) == 1 and column.source in ("x1", "y1"))
        ):
            return True  # The reasons are among the warnings.
        if column.source in _SPECIALIST and len(table) > _SIDEWAYS:
            return True
        if ("_total" in column.source or column.source == "q") and not (
            table["fraction" if "fraction" in table else "q"] < 1
        ).any():
            return (
                "fraction" in table and column.source not in table.swept and bool(np.isfinite(table["fraction"]).all())
            )
        values = table[column.source]
        if column.source == "phases":  # It is plain from the curve's name, unless there are more than two.
            return table.diagram not in ("boundary", "envelope") or not any("+" in text for text in values.tolist())
        if not (values != "").any() if values.dtype.kind == "U" else not np.isfinite(values).any():
            return True
        if column.source in ("branch", "point", "replica") or re.fullmatch("z[0-9]+|of", column.source):
            return (
                bool((values == values[0]).all()) and (column.source[0] != "z" or "phase" in table or "x1" in table)
            ) or (column.source == "z2" and len(table.components) == 2)
        return column.source in ("x2", "y2") and len(table.components) == 2

    def _print_rows(self, table: Table) -> None:
        columns = [c for c in self.columns if not (self.automatic and self._is_needless(table, c))]
        cells = [[_cell(value) for value in column.of(table, table.molar_mass).tolist()] for column in columns]
        if "source" in table and columns[-1].source == "source":
            notes = list(dict.fromkeys(filter(None, cells[-1])))
            cells[-1] = [f"[{notes.index(text) + 1}]" if text else "" for text in cells[-1]]
            self._print_grid(columns, cells)
            for number, text in enumerate(notes, 1):
                self.console.print(Text(f"[{number}] {text}", "dim"), width=self._room)
        elif len(table) <= _SIDEWAYS and "T_K" in table and _width(columns, cells) > self._room:
            self._print_sideways(columns, cells)
        elif len(table):
            self._print_grid(columns, cells)

    def _print_points(self, summary: Table) -> None:
        present_keys = dict.fromkeys(key for point in summary.points for key in point)
        numbers = "[12]" if summary.diagram == "ternary" else "1" if len(summary.components) == 2 else "-"
        fractions = [key for key in present_keys if re.fullmatch(f"[xy]{numbers}(_second)?", key)]
        rest = ["dh_J_mol", "solid", "status"]
        self.console.print()
        self._print_records(
            summary.points,
            [key for key in (*_POINT_COLUMNS, *fractions, *rest) if key in present_keys],
            summary.molar_mass,
        )

    def _print_records(self, records: Sequence[Mapping[str, Any]], keys: Sequence[str], molar_mass: Array) -> None:
        columns = [shown(key, self.units) for key in keys]
        self._print_grid(
            columns,
            [[_cell(c.of(r, molar_mass)) if r.get(c.source) is not None else "" for r in records] for c in columns],
        )

    def _print_grid(self, columns: Sequence[Shown], cells: Sequence[Sequence[str]]) -> None:
        grid = Grid(box=box.SIMPLE_HEAD, show_edge=False, pad_edge=False, padding=(0, 1, 0, 0))
        for column, texts in zip(columns, cells):
            title = Text(column.symbol, "bold").append(
                f"\n{column.unit.name}" if any(c.unit.name for c in columns) else "", "not bold dim"
            )
            numeric = all(re.fullmatch("(-?[0-9][0-9.e+-]*)?", text) for text in texts)
            grid.add_column(
                title, justify="right" if numeric else "left", no_wrap=column.source not in _WRAPPED, overflow="fold"
            )
        curves = next(
            (texts for column, texts in zip(columns, cells) if column.source == "curve"), [""] * len(cells[0])
        )
        blocks = [len(list(block)) for _, block in groupby(curves)]
        ends = set(np.cumsum(blocks).tolist()) if min(blocks) > 2 else set()
        for number, row in enumerate(zip(*cells), 1):
            grid.add_row(*(_styled(column, text) for column, text in zip(columns, row)), end_section=number in ends)
        # A number is never cut short to fit: the terminal wraps the line instead.
        fixed = [[] if column.source in _WRAPPED else texts for column, texts in zip(columns, cells)]
        self.console.width = max(self._room, _width(columns, fixed) + 20 * any(not texts for texts in fixed))
        self.console.print(grid)

    def _print_sideways(self, columns: Sequence[Shown], cells: Sequence[Sequence[str]]) -> None:
        grid = Grid(box=None, show_header=False, pad_edge=False)
        for justify in ("left", "left", *["right"] * len(cells[0])):
            grid.add_column(justify=justify, no_wrap=True)  # type: ignore[arg-type]
        for column, texts in zip(columns, cells):
            grid.add_row(
                Text(column.symbol, "bold"), Text(column.unit.name, "dim"), *(_styled(column, t) for t in texts)
            )
        self.console.width = 1000
        self.console.print(grid)


def _styled(column: Shown, text: str) -> Text:
    return Text(text, _STYLES.get(text, "yellow") if column.source == "status" else "")


def _width(columns: Sequence[Shown], cells: Sequence[Sequence[str]]) -> int:
    return sum(
        2 + max(Text(text).cell_len for text in (c.symbol, c.unit.name, *texts)) for c, texts in zip(columns, cells)
    )
