"""Recognising a table's columns, and their units, from its headings."""

from __future__ import annotations

import re
from collections.abc import Sequence
from typing import NamedTuple

from phasecalc.units import Unit, lookup_unit

_NAMES = {
    "T": (r"temperature|temp\.?|t", "temperature"),
    "p": (r"(?:vapou?r |total )?pressure|press?\.?|p ?sat|p ?vap|p", "pressure"),
    "rho": (r"molar density|density|rho|ρ", "molar density"),
    "hE": (r"excess enthalpy|h ?\^?e", "molar energy"),
    "B12": (r"b ?12", "molar volume"),
}
_UNSUPPORTED = re.compile(r"(cp|v|g|s) ?\^?e\b|gamma", re.I)
_UNIT = r"(?:(?:\s+in\s+|\s*[/,]\s*|\s+|(?=[(\[°%]))(.*))?"


class Heading(NamedTuple):
    name: str
    """'T', 'p', 'rho', 'hE', 'B12', or 'x', 'y' or 'z' with a component's number."""
    kind: str
    unit_text: str

    @property
    def unit(self) -> Unit | None:
        return lookup_unit(self.unit_text, self.kind)


def _spaced(text: str) -> str:
    return " ".join(
        re.sub(r"_|(?<=\w)-(?![0-9])", " ", text).translate(str.maketrans("₁₂₃₄₅₆₇₈₉₀", "1234567890")).split()
    )


def read_heading(text: str, components: Sequence[Sequence[str]]) -> Heading | None:
    """Return what a heading such as 'T / °C' or 'x_benzene' names. `components` lists each one's names.

    A heading whose unit is set off by brackets or a slash is returned even if the unit is unknown, so that the
    reader can refuse it. Any other text after a name, as in 'T error', makes it a different column.
    """
    text = _spaced(text[:200])
    patterns = list(_NAMES.items())
    for letter in "xyz":
        for number, names in enumerate(components, 1):
            label = "|".join([str(number), *(re.escape(_spaced(name)) for name in names)])
            patterns.append(
                (f"{letter}{number}", (rf"{letter} ?(?:{label})|{letter} ?[(\[](?:{label})[)\]]", "mole fraction"))
            )
        patterns.append((f"{letter}1", (letter, "mole fraction")))
    if extra := re.fullmatch(r"([xyz]) ?([0-9]{1,3})", text, re.I):
        return Heading(extra[1].lower() + str(int(extra[2])), "mole fraction", "")
    for name, (pattern, kind) in patterns:
        if match := re.fullmatch(f"(?:{pattern}){_UNIT}", text, re.I):
            heading = Heading(name, kind, (match[1] or "").strip("()[] "))
            if heading.unit or re.search(r"[(\[/]", text):
                return heading if heading.unit or _is_set_off(text, match.start(1)) else None
    return None


def _is_set_off(text: str, start: int) -> bool:
    return text[start] in "([" or text[:start].rstrip().endswith("/")


def is_other_property(text: str) -> bool:
    """Tell whether a heading names a measured property that cannot be compared."""
    return _UNSUPPORTED.match(_spaced(text)) is not None


def resembles_known(text: str) -> bool:
    """Tell whether an unrecognised heading starts like a recognised one, as 'p_psig' does."""
    return re.match(r"(t|p|rho|[xyz][0-9]*|temp\w*|press\w*)\b", _spaced(text), re.I) is not None
