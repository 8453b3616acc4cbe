"""The one reader of tables, for state points and measurements alike."""

from __future__ import annotations

import csv
import re
import sys
from collections.abc import Iterator, Sequence
from itertools import chain, islice
from typing import BinaryIO, NamedTuple

import numpy as np

from phasecalc import limits
from phasecalc.errors import InputError, quoted
from phasecalc.inputs.headers import Heading, read_heading
from phasecalc.inputs.quantities import decimal_mark, looks_numeric, parse_quantity
from phasecalc.inputs.text import decode, open_binary, plain_spaces
from phasecalc.taylor import Array
from phasecalc.units import find_unit

_DELIMITERS = ("\t", ";", ",", "|", "  ", " ")
_MISSING = {"", "-", "–", "—", "na", "n/a", "#n/a", "nan", "null"}
_LINES_ABOVE_DATA = 200
_BLANK = re.compile(r"""[\s,;|"'`=:+\x1a-]*""")
# A row that starts with a spreadsheet's error, such as #DIV/0!, #N/A or ####, is no comment and must not be skipped.
_CELL_ERROR = r"""(?:¡?¿?[A-ZА-Я][A-ZА-Я/0_]*[!?]|N/[A-Z]\b|NV\b|#+"?[\s,;|"]+[-+.]?[0-9])"""
_COMMENT = re.compile(rf"""\s*"?(#(?!{_CELL_ERROR})|//|%|!)""")


class Rows(NamedTuple):
    """Columns in SI, NaN where a cell is empty, with each row's line in the file."""

    columns: dict[str, Array]
    lines: Array


class _Layout(NamedTuple):
    delimiter: str
    titles: list[str]
    headings: dict[int, Heading]
    line: int
    """The last line of the header."""


def _cells(line: str, delimiter: str) -> list[str]:
    if delimiter == "  ":
        return re.split(r"\s{2,}|\t", line.strip())
    if delimiter == " " and '"' not in line:
        return line.split()
    if '"' not in line:
        return line.split(delimiter)
    return next(csv.reader([line.strip() if delimiter == " " else line], delimiter=delimiter, skipinitialspace=True))


class TableFile:
    """A delimited or aligned table, read in chunks as often as needed. The path '-' is standard input."""

    def __init__(self, path: str, components: Sequence[Sequence[str]]) -> None:
        self.path, self.name, self.components = path, "standard input" if path == "-" else path, components
        self._copy: str | None = None
        self._layout = self._find_layout()
        self.columns = [heading.name for heading in self._layout.headings.values()]
        self.ignored = [
            title for k, title in enumerate(self._layout.titles) if k not in self._layout.headings and title
        ]

    def error(self, line: int, message: str) -> InputError:
        return InputError(f"{self.name}, line {line}: {message}")

    def _open(self) -> BinaryIO:
        if self._copy is None:
            stream = sys.stdin.buffer if self.path == "-" else open_binary(self.path)
            if self.path != "-" and stream.seekable():
                return stream
            self._copy = self._spool(stream)
        return open_binary(self._copy)

    def _spool(self, stream: BinaryIO) -> str:
        """Keep a pipe's content on disk, since it is read more than once and may not fit in memory."""
        import os
        import shutil
        import tempfile
        import weakref

        with tempfile.NamedTemporaryFile(delete=False) as copy:
            weakref.finalize(self, os.unlink, copy.name)
            shutil.copyfileobj(stream, copy)
        return copy.name

    def _lines(self) -> Iterator[tuple[int, str]]:
        """Yield the lines that hold anything, with their numbers. A quoted cell may span lines."""
        with self._open() as stream:
            text = decode(stream, self.name)
            numbered = enumerate(iter(lambda: text.readline(limits.LINE_CHARACTERS + 1), ""), 1)
            for number, line in numbered:
                while (
                    line.count('"') % 2
                    and re.search(r'(^|[,;\t])"[^"]*(""[^"]*)*$', line)
                    and len(line) <= limits.LINE_CHARACTERS
                ):
                    following = next(numbered, None)
                    if following is None:
                        raise self.error(number, "a quotation mark is never closed.")
                    line = line.rstrip("\n") + " " + following[1]
                if len(line) > limits.LINE_CHARACTERS:
                    raise self.error(
                        number, f"the line is longer than the limit of {limits.LINE_CHARACTERS:,} characters."
                    )
                line = plain_spaces(line).rstrip("\n")
                if not _BLANK.fullmatch(line):
                    yield number, line

    def _find_layout(self) -> _Layout:
        """Take as the header the first line that names a known column and has numbers under it."""
        head = list(islice(self._lines(), _LINES_ABOVE_DATA))
        best: _Layout | None = None
        for k, (number, line) in enumerate(head):
            below = list(islice((entry for entry in head[k + 1 :] if not _COMMENT.match(entry[1])), 2))
            layouts = [self._try_layout(number, line.lstrip("#% "), below, mark) for mark in _DELIMITERS]
            for layout in filter(None, layouts):
                if (
                    best is None
                    or _merit(layout) > _merit(best)
                    or (best.line < number and _merit(layout) == _merit(best))
                ):
                    best = layout
            if best and not _COMMENT.match(line):
                break
        if best is None:
            found = "is empty" if not head else "has no header with numbers under it"
            raise InputError(f"{self.name} {found}. Name the columns in a line such as T_K,p_Pa,x1.")
        self._check_headings(best)
        return best

    def _try_layout(self, number: int, line: str, below: list[tuple[int, str]], delimiter: str) -> _Layout | None:
        if delimiter == " ":
            line = re.sub(r"\s+(?=[(\[°])|\s*(/)\s*", r"\1", line)
        titles = [title.strip() for title in _cells(line, delimiter)]
        if len(titles) == 1 and delimiter != "\t":
            return None
        headings = {k: h for k, title in enumerate(titles) if (h := read_heading(title, self.components))}
        for second, (row_number, row) in enumerate(below if headings else ()):
            cells = dict(enumerate(_align(row, delimiter, len(titles)) or _cells(row, delimiter)))
            if any(looks_numeric(cells.get(k, "")) for k in headings):
                return _Layout(delimiter, titles, headings, number)
            units = {
                k: h._replace(unit_text=h.unit_text or cells.get(k, "").strip("()[] ")) for k, h in headings.items()
            }
            if second or units == headings or not all(heading.unit for heading in units.values()):
                break
            headings, number = units, row_number
        return None

    def _check_headings(self, layout: _Layout) -> None:
        seen: dict[str, str] = {}
        for k, heading in layout.headings.items():
            try:
                find_unit(heading.unit_text, heading.kind)
            except InputError as error:
                raise self.error(layout.line, f"column {quoted(layout.titles[k])}: {error}") from None
            if heading.name in seen:
                both = f"{quoted(seen[heading.name])} and {quoted(layout.titles[k])}"
                raise self.error(layout.line, f"the columns {both} both give {heading.name}. Keep one.")
            seen[heading.name] = layout.titles[k]

    def _records(self) -> Iterator[tuple[int, list[str]]]:
        delimiter, titles, headings, header = self._layout
        width, needed = len(titles), max(headings) + 1
        for number, line in self._lines():
            if number <= header or _COMMENT.match(line):
                continue
            cells = _align(line, delimiter, width)
            if cells is None:
                cells = _cells(line, delimiter)
                # In an aligned table, only free text in the last column may add or lack words.
                if not delimiter.startswith(" ") or needed == width or len(cells) < needed:
                    hint = " Decimal commas need semicolons between the columns." if delimiter == "," else ""
                    raise self.error(number, f"{len(cells)} values stand under {width} headings.{hint}")
            if cells[needed - 1] != titles[needed - 1]:  # A header may be repeated where files were joined.
                yield number, cells

    def chunks(self, size: int) -> Iterator[Rows]:
        records, headings = self._records(), self._layout.headings
        sample = list(islice(records, 1000))
        mark = decimal_mark(cells[k] for _, cells in sample for k in headings)
        records = chain(sample, records)
        while block := list(islice(records, size)):
            lines = np.array([number for number, _ in block])
            yield Rows(
                {h.name: self._column([cells[k] for _, cells in block], k, lines, mark) for k, h in headings.items()},
                lines,
            )

    def _column(self, texts: list[str], column: int, lines: Array, mark: str | None) -> Array:
        heading = self._layout.headings[column]
        unit = find_unit(heading.unit_text, heading.kind)
        if mark != "," and not re.search(r"[^0-9eE.+\- ]", "".join(texts)):
            try:
                with np.errstate(over="ignore"):
                    values = unit.to_si(np.array(texts, float))
                if np.isfinite(values).all():
                    return values
            except ValueError:
                pass  # The slow way below names the cell.
        values = np.full(len(texts), np.nan)
        for k, text in enumerate(texts):
            try:
                if text.strip().lower() not in _MISSING:
                    values[k] = parse_quantity(text, heading.kind, mark, unit)
            except InputError as error:
                raise self.error(lines[k], f"column {quoted(self._layout.titles[column])}: {error}") from None
        return values


def _merit(layout: _Layout) -> tuple[int, int]:
    return sum(heading.unit is not None for heading in layout.headings.values()), len(layout.headings)


def _align(line: str, delimiter: str, width: int) -> list[str] | None:
    """Return one cell for each heading, or None if the line does not divide that way."""
    cells = _cells(line, delimiter)
    if len(cells) == width:
        return cells
    if delimiter.startswith(" "):
        other = _cells(line, " " if delimiter == "  " else "  ")
        return other if len(other) == width else None
    return None if "".join(cells[width:]).strip() else (cells + [""] * width)[:width]
