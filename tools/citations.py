"""Short citations from CoolProp's bibliography."""

import re
import unicodedata
from functools import cache
from pathlib import Path

import CoolProp

_ACCENTS = {'"': "\u0308", "'": "\u0301", "`": "\u0300", "^": "\u0302", "~": "\u0303"}


def _plain(text: str) -> str:
    text = re.sub(r"""\\(["'`^~])\s*\{?\\?([A-Za-z])""", lambda match: match[2] + _ACCENTS[match[1]], text)
    return unicodedata.normalize(
        "NFC", " ".join(re.sub(r"[{}\\]", "", text.replace(r"\ss", "ß").replace("~", " ")).split())
    )


@cache
def _entries() -> dict[str, dict[str, str]]:
    text = Path(CoolProp.__file__).with_name("CoolPropBibTeXLibrary.bib").read_text(encoding="utf-8")
    entries = {}
    for block in re.split(r"^@", text, flags=re.M)[1:]:
        if key := re.match(r"\w+\s*\{([^,]+),", block):
            fields = re.findall(r"""^\s*(\w+)\s*=\s*[{"]?(.*?)[}"]?,?\s*$""", block, flags=re.M)
            entries[key[1].strip()] = {name.lower(): _plain(value) for name, value in fields}
    return entries


def cite(keys: str) -> str:
    return "; ".join(_cite_one(key.strip()) for key in keys.split(",") if key.strip())


def _cite_one(key: str) -> str:
    entry = _entries().get(key)
    if not entry or "author" not in entry:
        return key
    names = [name.split(",")[0] if "," in name else name.split()[-1] for name in entry["author"].split(" and ")]
    authors = " and ".join(names) if len(names) < 3 else f"{names[0]} et al."
    venue = next((entry[field] for field in ("journal", "booktitle", "school", "title") if entry.get(field)), "")
    year = f"({entry['year']})" if "year" in entry else ""
    place = " ".join(filter(None, [venue, entry.get("volume"), year, entry.get("pages", "").split("-")[0]]))
    return f"{authors}, {place}" + (f", doi:{entry['doi']}" if entry.get("doi") else "")
