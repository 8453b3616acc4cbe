"""Finding cards by name: in the folders of PHASECALC_PATH, among the library's files, then among its rows."""

from __future__ import annotations

import os
import re
from collections.abc import Iterator
from functools import cache, cached_property
from typing import NamedTuple

from phasecalc.cards.compact import compact_path
from phasecalc.cards.document import Node, read_document
from phasecalc.cards.names import isomer_name, misspelt, name_key, refrigerant_number, respelled
from phasecalc.cards.tables import LIBRARY, read_rows, rows_starting
from phasecalc.errors import InputError, quoted

_ENDINGS = (".yaml", ".yml")
_MOST_CANDIDATES, _SKIMMED_BYTES = 12, 100_000


class Entry(NamedTuple):
    """What is known of a card without reading it."""

    path: str
    name: str
    formula: str
    cas: str
    aliases: tuple[str, ...]
    components: tuple[str, ...]
    has_solid: bool
    is_blend: bool
    """Whether it is a mixture with a composition."""

    @property
    def keys(self) -> list[str]:
        stem = self.path.rpartition(os.sep)[2].rpartition(".")[0]
        return [name_key(word) for word in (self.name, stem, self.cas, *self.aliases) if word]


def describe(path: str, node: Node) -> Entry:
    def texts(key: str) -> tuple[str, ...]:
        child = node.get(key)
        items = [] if child is None else child.children() or [child]
        return tuple(item.value for item in items if isinstance(item.value, str))

    name, formula, cas = ("".join(texts(key)[:1]) for key in ("name", "formula", "cas"))
    stem, has = (
        os.path.splitext(os.path.basename(path))[0],
        (bool(node.get("solid")), bool(node.get("composition") or node.get("mass_composition"))),
    )
    return Entry(path, name or stem, formula, cas, texts("aliases"), texts("components"), *has)


def _entry(path: str, name: str, formula: str, cas: str, aliases: str, components: str, has: str) -> Entry:
    words, parts = (tuple(text.split("|")) if text else () for text in (aliases, components))
    return Entry(path, name, formula, cas, words, parts, has == "solid", has == "composition")


@cache
def library_entries() -> list[Entry]:
    """The cards that are files: the fluids with a reference equation, and the mixtures with parameters of their own."""
    return [_entry(f"{LIBRARY}{os.sep}{file}", *cells) for file, *cells in read_rows("index.tsv")]


def _compact_entry(row: list[str]) -> Entry:
    return _entry(compact_path(*row[0].split("/")), *row[1:])


@cache
def compact_entries() -> list[Entry]:
    return list(map(_compact_entry, read_rows("compact/index.tsv")))


def _compact_matches(key: str) -> list[Entry]:
    """Return the one row with this name, or all with this formula."""
    cards = [card for row in rows_starting("compact/names.tsv", [key]) for card in row[1:]]
    return list(map(_compact_entry, rows_starting("compact/index.tsv", cards)))


@cache
def _library_table() -> tuple[dict[str, Entry], dict[str, list[Entry]]]:
    formulas: dict[str, list[Entry]] = {}
    for entry in library_entries():
        formulas.setdefault(name_key(entry.formula), []).append(entry)
    return {key: entry for entry in reversed(library_entries()) for key in entry.keys}, formulas


class _UserFolders:
    """The cards of PHASECALC_PATH. A card is parsed only if its text may hold the word that is looked for."""

    def __init__(self, places: str) -> None:
        folders = [
            place for folder in filter(None, places.split(os.pathsep)) for place in (folder, f"{folder}/mixtures")
        ]
        self.paths = [
            os.path.join(folder, name)
            for folder in filter(os.path.isdir, folders)
            for name in sorted(os.listdir(folder))
            if name.lower().endswith(_ENDINGS)
        ]
        self._texts: dict[str, str | None] = {}
        self._entries: dict[str, Entry] = {}

    def holding(self, key: str) -> Iterator[Entry]:
        for path in self.paths:
            if path not in self._texts:
                self._texts[path] = _skimmed(path)
            if (text := self._texts[path]) is None or key in text:
                if path not in self._entries:
                    self._entries[path] = _describe_leniently(path)
                yield self._entries[path]


def _skimmed(path: str) -> str | None:
    """Return a file's name and text as one long key, or None if only the parser can tell what it says."""
    try:
        with open(path, "rb", buffering=0) as stream:
            content = stream.read(_SKIMMED_BYTES)
        text = content.decode()
    except (OSError, UnicodeError):
        return None
    if len(content) == _SKIMMED_BYTES or any(sign in text for sign in ("\0", "\\", "''", "\u200b")):
        return None
    return name_key(os.path.basename(path) + "".join(text.split()))


def _describe_leniently(path: str) -> Entry:
    """A broken card in a folder is reported when it is asked for by its file name, and hinders no other."""
    try:
        return describe(path, read_document(path))
    except InputError:
        return describe(path, Node("", path, 0))


class Catalogue:
    """The cards that can be found by name."""

    def __init__(self, with_user_folders: bool = True) -> None:
        self._places = os.environ.get("PHASECALC_PATH", "") if with_user_folders else ""

    @cached_property
    def _own(self) -> _UserFolders:
        return _UserFolders(self._places)

    def entries(self, compact: bool = True) -> list[Entry]:
        return [*self._own.holding(""), *library_entries(), *(compact_entries() if compact else ())]

    def binaries(self) -> list[Entry]:
        """The cards that may hold the parameters of a pair."""
        return [entry for entry in (*self._own.holding("components"), *library_entries()) if len(entry.components) == 2]

    def find(self, name: str) -> Entry | None:
        """Return the card with this name, alias, CAS number or, failing those, formula."""
        key, isomers = name_key(name), []
        if not key:
            return None
        for entry in self._own.holding(key):
            if key in entry.keys:
                return entry
            isomers += [entry] * (name_key(entry.formula) == key)
        names, formulas = _library_table()
        if not isomers and key in names:
            return names[key]
        if not isomers and len(isomers := formulas.get(key, [])) != 1:
            rows = _compact_matches(key)
            isomers = [entry for entry in rows if key in entry.keys] or isomers + rows
        if len(isomers) > 1:
            raise InputError(f"{name} is the formula of {_listed(isomers)}. Name one of them.")
        if not isomers and (number := refrigerant_number(key)):
            return self.find(number)
        if not isomers and name_key(usual := respelled(name)) != key:
            return self.find(usual)
        return isomers[0] if isomers else None

    def split(self, name: str) -> list[str] | None:
        """Return the two fluids in a name such as n-hexane-water."""
        cuts = [match.start() for match in re.finditer("-", name[:400])]
        found = {}
        for cut in cuts:
            if (first := self.find(name[:cut])) and (second := self.find(name[cut + 1 :])):
                found[first.name, second.name] = [name[:cut], name[cut + 1 :]]
        if len(found) > 1:
            raise InputError(f"{name} could mean {' or '.join('+'.join(pair) for pair in found)}. Join them with +.")
        return next(iter(found.values()), None)

    def suggestion(self, name: str) -> str:
        from phasecalc.cards.absent import why_absent

        if reason := why_absent(name):
            return f" {reason}"
        entries = self.entries()
        isomers = sorted(filter(None, (isomer_name(name, (entry.name, *entry.aliases)) for entry in entries)))
        words = (word for entry in entries for word in (*entry.aliases, entry.name))
        nearest = " or ".join(isomers[:_MOST_CANDIDATES]) or misspelt(name, words)
        return f" Did you mean {nearest}?" if nearest else ""

    def unknown(self, name: str) -> str:
        """Return the message for a name that was not found."""
        return f"No fluid or mixture is called {quoted(name)}.{self.suggestion(name)} `phasecalc list WORD` searches."


def _listed(entries: list[Entry]) -> str:
    names = [entry.name for entry in entries]
    if len(names) > _MOST_CANDIDATES:
        names[_MOST_CANDIDATES - 1 :] = [
            f"{len(names) - _MOST_CANDIDATES + 1} more (`phasecalc list {entries[0].formula}`)"
        ]
    return " and ".join(filter(None, [", ".join(names[:-1]), names[-1]]))


def isomer_notice(written: str, name: str, formula: str) -> str:
    """Say which library fluid a formula was taken for, if others share it."""
    key = name_key(written)
    if key == name_key(formula) != name_key(name) and (
        others := [one for one in _compact_matches(key) if one.name != name]
    ):
        return f"{written} is taken to be {name}. It is also the formula of {_listed(others)}."
    return ""


def looks_like_path(text: str) -> bool:
    return text.lower().endswith(_ENDINGS) or os.sep in text or "/" in text
