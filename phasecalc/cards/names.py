"""How the names of substances are compared, and which near misses may be suggested."""

from __future__ import annotations

import re
from collections.abc import Iterable

_PLAIN = str.maketrans("₀₁₂₃₄₅₆₇₈₉", "0123456789", " -_()")
_SHORTEST_MISSPELLING, _LIKENESS = 5, 0.84
_MEANING = (
    r"\d+|^(?:[nomp]|iso|neo|sec|tert|cis|trans)(?=-)|iso|neo|cyclo|meth|eth|prop|but|pent|hex|hept|oct|non|dec|benz|phen"
    r"|di|tri|tetra|per|chlor|fluor|brom|iod|nitr|sul|thi|am(?:in|id)|ox|yl|(?:[aeyio]ne|[ai]te|ide|ol|al|ic|ous)\b"
)
"""The parts of a chemical name that tell one substance from the next."""
_PLACE_INSIDE = (
    r"((?:eth|prop|but|pent|hex|hept|oct|non|(?:un|do|tri|(?:tetr|pent|hex|hept|oct|non)a)?dec)(?:ane?|a)?)"
    r"-([\d,]+)-((?:di|tri)?(?:ene|yne|ol|one|amine|thiol))$"
)
"""A chain, the places of its main group, and that group, in IUPAC's order."""
_ISOMER = r"(?:(?:[omp]|cis|trans|alpha|beta|[\d,]+)-)+(.+)|(.+)\([EZ]\)"


def name_key(name: str) -> str:
    return name.casefold().translate(_PLAIN)


def refrigerant_number(key: str) -> str | None:
    """Return r134a for the key of HFC-134a or of Freon 134a."""
    match = re.fullmatch(r"(?:freon|refrigerant|h?cfc|hfc|hc?fo)r?(\d.*)", key)
    return f"r{match[1]}" if match else None


def respelled(name: str) -> str:
    """Return a name as the library spells it: sulfur for sulphur, and 2-methyl-1-propene for 2-methylprop-1-ene."""
    return re.sub(_PLACE_INSIDE, r"\2-\1\3", name[:100].casefold().strip().replace("sulph", "sulf"))


def isomer_name(word: str, names: Iterable[str]) -> str | None:
    """Return the first name that only adds a place or a form to a word, as p-xylene does to xylene."""
    matches = filter(None, (re.fullmatch(_ISOMER, name) for name in names))
    return next((match[0] for match in matches if name_key(match[1] or match[2]) == name_key(word)), None)


def misspelt(word: str, names: Iterable[str]) -> str | None:
    """Return the name that a word is a slip for.

    A word with a meaningful part that the name lacks, as hexyne has beside hexane, is some other chemical.
    """
    from collections import Counter
    from difflib import get_close_matches

    word = word[:100].casefold()
    if sum(map(str.isalpha, word)) < _SHORTEST_MISSPELLING:
        return None
    spelled = {name_key(name): name for name in names}
    for key in get_close_matches(name_key(word), spelled, 3, _LIKENESS):
        typed, known = (Counter(re.findall(_MEANING, text)) for text in (word, spelled[key].casefold()))
        lost = sum(len(part) for part in (known - typed).elements())
        # A slip may spoil one part, but a name that is a whole part longer is another chemical too.
        longer = len(key) - len(name_key(word))
        if not typed - known and abs(longer) < 2 and lost < 6 and not any(map(str.isdigit, known - typed)):
            return spelled[key]
    return None
