"""A usual name and some aliases for each compound, none of which may take the meaning of another word."""

import re
from collections import Counter

import chemicals
from handbooks import chemsep_name
from trade_names import FURTHER_NAMES, LONG_ALKANES, SHORT_NAMES, USUAL_NAMES

from phasecalc.cards.library import Entry
from phasecalc.cards.names import name_key

_SYNONYMS_READ, _MOST_ALIASES = 7, 7
_CODE = "ac1"
"""How a supplier's catalogue numbers start, which the data bank gives as the names of a few compounds."""
_MISLEADING = (
    "formalin", "formol", "nital", "acetic peroxide", "dimethylhydrazine", "methylimidazole",
    "octyl phthalate", "trans-perfluorodecalin", "nerol", "dioctyl phthalate", "nikotin", "isomenthone", "citrate",
    "cpc hydrate", "acetone alcohol", "decanedicarboxylic acid", "cyclododecan", "pentylene glycol",
    "dl-threitol", "erythrol", "malate", "tripalmitate", "(S)-1,2-pentanediol", "vinyl carbonate", "mattling acid",
    "nitrite radical", "catane", "antol", "sicol", "plexol", "surfynol", "isoborneol", "dimethylpyridine", "carene",
    "ethyl sulfate", "diglycol dimethacrylate", "2,4-dinitrobenzene", "1,5-trifluorobenzene", "2-methyl-2-butynol",
    "tetrabromoacetylene", "sulfur chloride", "chlorosulfane", "acetylphenol", "iso-fenchone", "tridecanone",
    "dodecanone", "dichlorohydrin", "triethylsilicon", "m-xylidine", "hydrofluoric acid",
    "fluorhydric acid", "hydrofluoride",
)  # fmt: skip
"""The data bank's synonyms that mean a solution, or another compound."""
_WRITTEN_LAST = ("P", "N", "H", "Se", "S", "O", "I", "Br", "Cl", "F")
_FORM = r"\bcis-|\btrans-"
_CHEMICAL = r"(ane|ene|yne|ol|al|one|ate|ite|ide|ine|ile|acid|ether|ketone|yde|an|ole|in|ose|one)$"


def _tidy(name: str) -> str:
    """Write a name in lower case, except for the letters that stand for atoms or configurations."""
    name = re.sub(r"\(\d*[ezrs](,\d*[ezrs])*\)", lambda match: match[0].upper(), name.strip().lower())
    return re.sub(r"\bn(?='?,n|'?-(methyl|ethyl|formyl|acetyl))|(?<=N,)n\b|(?<=n,)n\b", "N", name)


def _is_usable(word: str) -> bool:
    plain = re.fullmatch(r"[\w(][\w ,'()\[\].=-]+", word, re.A) and not re.search(
        r", |\.ya?ml$|\]$| al$|(oxid|az|chlor|fluor|brom|iod)anyl|\d{5}", word
    )
    return bool(plain) and len(word) < 70 and word not in _MISLEADING


def _written_formula(formula: str) -> str:
    """Return an inorganic formula as chemists write it, such as SiCl4 for Cl4Si."""
    atoms = chemicals.simple_formula_parser(formula)
    order = sorted(atoms, key=lambda symbol: _WRITTEN_LAST.index(symbol) if symbol in _WRITTEN_LAST else -1)
    return "" if "C" in atoms else "".join(f"{symbol}{atoms[symbol] if atoms[symbol] > 1 else ''}" for symbol in order)


def _candidates(cas: str) -> list[list[str]]:
    """Return names in ranks: those chosen here, those of handbooks and of IUPAC, then the commonest synonyms."""
    metadata, handbook = chemicals.search_chemical(cas), chemicals.miscdata.CRC_organic_data
    listed = handbook.at[cas, "Name"] if cas in handbook.index else ""
    chosen = [
        USUAL_NAMES.get(cas, f"n-{metadata.common_name}" if cas in LONG_ALKANES else ""),
        *SHORT_NAMES.get(cas, ()),
    ]
    standard = [listed, metadata.common_name, chemsep_name(cas), metadata.iupac_name]
    synonyms = [word for word in metadata.synonyms[:_SYNONYMS_READ] if re.search(_CHEMICAL, word)]
    ranks = chosen, [_tidy(word) for word in standard if isinstance(word, str)], map(_tidy, synonyms)
    # A name that is silent on cis and trans does not belong to either.
    has_form = bool(re.search(_FORM, " ".join(ranks[1])))
    return [
        [w for w in rank if _is_usable(w) and (not has_form or w in chosen or re.search(_FORM, w))] for rank in ranks
    ]


def _each_once(*words: str) -> list[str]:
    keys = list(map(name_key, words))
    return [word for place, word in enumerate(words) if word and keys[place] not in keys[:place]]


def name_compounds(formulas: dict[str, str], older: list[Entry]) -> dict[str, list[str]]:
    """Return the names of each CAS number, the usual one first. A word that two claim alike goes to neither."""
    taken = {key for entry in older for key in (*entry.keys, name_key(entry.formula))} - {""}
    reserved = taken | {name_key(word) for pair in formulas.items() for word in pair}
    candidates, names = {cas: _candidates(cas) for cas in formulas}, {cas: {} for cas in formulas}

    def is_free(key: str) -> bool:
        # benzene-ethanol is a mixture, and must not become benzeneethanol.
        return key not in reserved and not any(key[:cut] in taken and key[cut:] in taken for cut in range(1, len(key)))

    for rank in range(3):
        claims = Counter(key for own in candidates.values() for key in set(map(name_key, own[rank])))
        for cas, own in candidates.items():
            for word in own[rank]:
                if claims[key := name_key(word)] == 1 and is_free(key):
                    names[cas].setdefault(key, word)
        reserved |= claims.keys()
    ordered = {cas: sorted(own.values(), key=lambda word: word.startswith(_CODE)) for cas, own in names.items()}
    written = {cas: word for cas, formula in formulas.items() if is_free(name_key(word := _written_formula(formula)))}
    return {
        cas: _each_once(*(own[: 1 + _MOST_ALIASES] or [cas]), written.get(cas, ""), *FURTHER_NAMES.get(cas, ()))
        for cas, own in ordered.items()
    }
