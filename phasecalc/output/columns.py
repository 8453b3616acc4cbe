"""Choosing the columns of a result, and their units."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

from phasecalc.errors import InputError, quoted, suggestion
from phasecalc.table import Table
from phasecalc.units import UNITS, Unit, lookup_unit

# Longer endings first, so that a heat capacity is not taken for a temperature.
_ENDINGS = {
    "_m3_mol_K": ("molar volume", 1, "_K"),
    "_J_mol_K": ("molar energy", 1, "_K"),
    "_m3_mol": ("molar volume", 1, ""),
    "_m6_mol2": ("molar volume", 2, ""),
    "_m9_mol3": ("molar volume", 3, ""),
    "_J_mol": ("molar energy", 1, ""),
    "_kg_m3": ("mass density", 1, ""),
    "_Pa": ("pressure", 1, ""),
    "_K": ("temperature", 1, ""),
}
_KINDS = tuple(dict.fromkeys(kind for kind, _, _ in _ENDINGS.values()))


def read_units(text: str | None) -> dict[str, Unit]:
    """Read a list such as 'bar,C' into a unit for each kind of quantity that it names."""
    units: dict[str, Unit] = {}
    for word in filter(None, (part.strip() for part in (text or "").split(","))):
        found = [(kind, unit) for kind in _KINDS if (unit := lookup_unit(word, kind))]
        if not found and word.upper() != "SI":
            names = [unit.name for kind in _KINDS for unit in UNITS[kind]]
            raise InputError(f"--units: {quoted(word)} is unknown.{suggestion(word, names, 1)} Use {', '.join(names)}.")
        for kind, unit in found[:1]:
            if units.setdefault(kind, unit) != unit:
                raise InputError(f"--units names two units of {kind}.")
    return units


def _raised(name: str, power: int) -> str:
    """Return 'cm6/mol2' for the square of 'cm3/mol'."""
    if power == 1:
        return name
    top, bottom = name.split("/")
    return f"{top[:-1]}{3 * power}/{bottom}{power}" if top.endswith("3") else f"{top}{power}/{bottom}{power}"


class Shown(NamedTuple):
    """A column as it is written."""

    source: str
    symbol: str
    unit: Unit

    @property
    def name(self) -> str:
        return f"{self.symbol}_{self.unit.name.replace('/', '_')}" if self.unit.name else self.symbol

    def values(self, si: Any) -> Any:
        return si if self.unit[1:] == (1.0, 0.0) else self.unit.from_si(si)


def shown(column: str, units: Mapping[str, Unit]) -> Shown:
    for ending, (kind, power, tail) in _ENDINGS.items():
        if column.endswith(ending):
            unit = units.get(kind, UNITS[kind][0])
            name = _raised(unit.name, power) + tail.replace("_", "/")
            return Shown(column, column.removesuffix(ending), Unit(name, unit.factor**power, unit.offset))
    if column == "w_m_s":
        return Shown(column, "w", Unit("m/s", 1.0))
    return Shown(column, column, Unit("", 1.0))


def select(table: Table, wanted: Sequence[str], units: Mapping[str, Unit]) -> list[Shown]:
    """Return the columns to write. A wanted name may be in SI, in the units asked for, or in any other unit."""
    columns = [shown(column, units) for column in table.columns]
    if not wanted:
        return columns
    known = {column.source: column for column in columns} | {column.name: column for column in columns}
    for name in wanted:
        if name not in known:
            others = [
                shown(column, {kind: unit}) for column in table.columns for kind in _KINDS for unit in UNITS[kind]
            ]
            known = {column.name: column for column in others} | known
        if name not in known:
            names = [column.name for column in columns]
            listed = ", ".join(names[:60]) + (", ..." if names[60:] else ".")
            raise InputError(
                f"--columns: there is no column {quoted(name)}.{suggestion(name, names, 1)} There are: {listed}"
            )
    return [known[name] for name in dict.fromkeys(wanted)]


def converted(record: Mapping[str, Any], units: Mapping[str, Unit]) -> dict[str, Any]:
    """Return a special point, or the details of a result, in the units asked for."""
    columns = [
        shown(key, units) if isinstance(value, float) else Shown(key, key, Unit("", 1.0))
        for key, value in record.items()
    ]
    return {column.name: column.values(record[column.source]) for column in columns}
