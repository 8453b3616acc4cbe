"""Finding cards by name, in the folders of PHASECALC_PATH and then in the library."""

from __future__ import annotations

import os
import re
from collections.abc import Iterable
from functools import cache
from typing import NamedTuple

from phasecalc.cards.document import Node, read_document
from phasecalc.errors import InputError, quoted, suggestion

_PACKAGE = os.path.dirname(os.path.dirname(os.path.abspath(__file__)))
# The library is inside the package in a wheel, and beside it in a checkout.
LIBRARY = os.path.join(_PACKAGE, "fluids")
if not os.path.isdir(LIBRARY):
    LIBRARY = os.path.join(os.path.dirname(_PACKAGE), "fluids")
_ENDINGS = (".yaml", ".yml")


class Entry(NamedTuple):
    """What is known of a card without reading it."""

    path: str
    name: str
    formula: str
    cas: str
    aliases: tuple[str, ...]
    components: tuple[str, ...]


def name_key(name: str) -> str:
    return name.casefold().replace(" ", "").replace("-", "").replace("_", "")


def in_library(path: str) -> bool:
    return path.startswith(LIBRARY + os.sep)


@cache
def _lines(name: str) -> list[str]:
    """Return one of the library's tab-separated tables, without its comment and its header."""
    with open(os.path.join(LIBRARY, name), encoding="utf-8") as stream:
        return stream.read().splitlines()[2:]


def read_rows(name: str) -> list[list[str]]:
    return [line.split("\t") for line in _lines(name)]


def rows_starting(name: str, firsts: Iterable[str]) -> list[list[str]]:
    """Return only the rows whose first cell is one of these."""
    starts = tuple(first + "\t" for first in firsts)
    return [line.split("\t") for line in _lines(name) if line.startswith(starts)]


def describe(path: str, node: Node) -> Entry:
    def texts(key: str) -> tuple[str, ...]:
        child = node.get(key)
        items = [] if child is None else child.children() or [child]
        return tuple(item.value for item in items if isinstance(item.value, str))

    name, formula, cas = ("".join(texts(key)[:1]) for key in ("name", "formula", "cas"))
    stem = os.path.splitext(os.path.basename(path))[0]
    return Entry(path, name or stem, formula, cas, texts("aliases"), texts("components"))


@cache
def library_entries() -> list[Entry]:
    return [
        Entry(f"{LIBRARY}{os.sep}{file}", name, formula, cas, *(tuple(filter(None, part.split("|"))) for part in lists))
        for file, name, formula, cas, *lists in read_rows("index.tsv")
    ]


def user_files() -> list[str]:
    folders = [folder for folder in os.environ.get("PHASECALC_PATH", "").split(os.pathsep) if os.path.isdir(folder)]
    folders = [
        place for folder in folders for place in (folder, os.path.join(folder, "mixtures")) if os.path.isdir(place)
    ]
    return [
        os.path.join(folder, name)
        for folder in folders
        for name in sorted(os.listdir(folder))
        if name.lower().endswith(_ENDINGS)
    ]


class Catalogue:
    """The cards that can be found by name."""

    def __init__(self, with_user_folders: bool = True) -> None:
        self.own = [_describe_leniently(path) for path in user_files()] if with_user_folders else []
        self._tables = [_lookup_table(self.own), _library_table()]

    @property
    def entries(self) -> list[Entry]:
        return self.own + library_entries()

    def find(self, name: str) -> Entry | None:
        """Return the card with this name, alias, CAS number or, failing those, formula."""
        key = name_key(name)
        for names, formulas in self._tables:
            if key in names:
                return names[key]
            if len(isomers := formulas.get(key, [])) > 1:
                raise InputError(f"{name} is the formula of {' and '.join(e.name for e in isomers)}. Name one of them.")
            if isomers:
                return isomers[0]
        return None

    def split(self, name: str) -> list[str] | None:
        """Return the two fluids in a name such as n-hexane-water."""
        cuts = [match.start() for match in re.finditer("-", name[:400])]
        found = {}
        for cut in cuts:
            first, second = self.find(name[:cut]), self.find(name[cut + 1 :])
            if first and second:
                found[first.name, second.name] = [name[:cut], name[cut + 1 :]]
        if len(found) > 1:
            raise InputError(f"{name} could mean {' or '.join('+'.join(pair) for pair in found)}. Join them with +.")
        return next(iter(found.values()), None)

    def unknown(self, name: str) -> str:
        """Return the message for a name that was not found."""
        choices = [word for entry in self.entries for word in (*entry.aliases, entry.name)]
        return (
            f"No fluid or mixture is called {quoted(name)}.{suggestion(name, choices)} `phasecalc list WORD` searches."
        )


def _describe_leniently(path: str) -> Entry:
    """A broken card in a folder is reported when it is asked for by its file name, and hinders no other."""
    try:
        return describe(path, read_document(path))
    except InputError:
        return describe(path, Node("", path, 0))


def _lookup_table(entries: list[Entry]) -> tuple[dict[str, Entry], dict[str, list[Entry]]]:
    names: dict[str, Entry] = {}
    formulas: dict[str, list[Entry]] = {}
    for entry in entries:
        stem = entry.path.rpartition(os.sep)[2].rpartition(".")[0]
        for word in (entry.name, stem, entry.cas, *entry.aliases):
            names.setdefault(name_key(word), entry)
        formulas.setdefault(name_key(entry.formula), []).append(entry)
    names.pop("", None)
    formulas.pop("", None)
    return names, formulas


@cache
def _library_table() -> tuple[dict[str, Entry], dict[str, list[Entry]]]:
    return _lookup_table(library_entries())


def looks_like_path(text: str) -> bool:
    return text.lower().endswith(_ENDINGS) or os.sep in text or "/" in text
