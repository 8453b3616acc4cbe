"""A quick reader of the one layout of YAML in which the library is written.

Importing PyYAML alone takes a tenth of a short command. Whatever departs from this layout is left to PyYAML, and a test
holds the two to the same tree for the whole library.
"""

from __future__ import annotations

from phasecalc.cards.document import Node

_SIGNS = frozenset("'\"&*!|>%@`[]{}#?,:")
"""A plain text starts with none of these."""


class _UnusualError(Exception):
    pass


def read_layout(text: str, file: str) -> Node | None:
    """Return None for any other layout."""
    try:
        reader = _Reader(text, file)
        root = reader.mapping(0, "")
        return root if root.value and reader.place == len(reader.lines) and "\t" not in text else None
    except _UnusualError:
        return None


def _plain(text: str) -> str:
    if not text or text[0] in _SIGNS or text != text.strip() or ": " in text + " " or " #" in text:
        raise _UnusualError
    return text


def _inline(text: str, file: str, line: int, key: str) -> Node:
    """Read a text, or a list or mapping of plain texts, that stands on one line."""
    inner, ends = text[1:-1], text[0] + text[-1]
    if ends == "''" and "'" not in inner:
        return Node(inner, file, line, key)
    if ends not in ("[]", "{}"):
        return Node(_plain(text), file, line, key)
    items = inner.split(", ")
    if inner.count(",") >= len(items) or any(sign in inner for sign in "[]{}"):
        raise _UnusualError
    if ends == "[]":
        return Node([Node(_plain(item), file, line, f"{key}.{k}") for k, item in enumerate(items, 1)], file, line, key)
    pairs = [item.partition(": ") for item in items]
    entries = {_plain(name): Node(_plain(value), file, line, _under(key, name)) for name, _, value in pairs}
    return Node(entries, file, line, key)


def _under(key: str, name: str) -> str:
    return f"{key}.{name}" if key else name


class _Reader:
    def __init__(self, text: str, file: str) -> None:
        self.lines, self.file, self.place = text.rstrip("\n").split("\n"), file, 0
        while self._goes_on("#"):
            self.place += 1

    def _goes_on(self, start: str) -> bool:
        return self.place < len(self.lines) and self.lines[self.place].startswith(start)

    def mapping(self, indent: int, key: str) -> Node:
        node = Node({}, self.file, self.place + 1, key)
        while self._goes_on(" " * indent):
            name, colon, rest = self.lines[self.place][indent:].partition(":")
            self.place = line = self.place + 1
            if not colon or rest[:1].strip() or name[:1] == "-" or _plain(name) in node.value:
                raise _UnusualError
            node.value[name] = self._value(rest[1:], indent + 2, _under(key, name))
            node.value[name].line = line
        return node

    def _value(self, text: str, indent: int, key: str) -> Node:
        if text and text not in ("|", ">-"):
            return _inline(text, self.file, self.place, key)
        margin, first = " " * indent, self.place
        if not self._goes_on(margin):
            raise _UnusualError
        if not text:
            return self._items(indent, key) if self._goes_on(margin + "- ") else self.mapping(indent, key)
        while self._goes_on(margin):
            self.place += 1
        block = [line[indent:] for line in self.lines[first : self.place]]
        if any(line[:1] in " " for line in block):
            raise _UnusualError
        return Node("\n".join(block) + "\n" if text == "|" else " ".join(block), self.file, first, key)

    def _items(self, indent: int, key: str) -> Node:
        """Read a list of mappings."""
        node = Node([], self.file, self.place, key)
        while self._goes_on(" " * indent + "- "):
            line, numbered = self.lines[self.place].replace("-", " ", 1), f"{key}.{len(node.value) + 1}"
            if line[indent + 2 :].startswith("{"):
                self.place += 1
                node.value.append(_inline(line[indent + 2 :], self.file, self.place, numbered))
            else:
                self.lines[self.place] = line
                node.value.append(self.mapping(indent + 2, numbered))
        return node
