"""Regenerate fluids/compact: the compounds without a reference equation, and the blends.

    python tools/generate_compact.py MEASUREMENTS [--cache FILE] [--leave-out FOLD]

MEASUREMENTS is a folder as tools/thermoml.py describes. With --leave-out, one tenth of the papers is not used, so that
the result can be judged on them; --cache then keeps each card for the other folds that have the same papers on it. The
compounds that fail a check are listed in fluids/compact/left_out.tsv.
"""

import argparse
import pickle
import warnings
from multiprocessing import Pool
from pathlib import Path

import hydrogen_fluoride
import numpy as np
from blends import blend_cards
from compound import Rejected, compound_card
from compound_names import name_compounds
from further_compounds import FOUND_BY_FORMULA, FURTHER
from library_files import file_entries, write_compact, write_rows
from published_alphas import published
from thermoml import fold, vapor_pressures

from phasecalc.errors import PhasecalcError


def _attempt(cas, measured) -> dict | str:
    try:
        with np.errstate(all="ignore"), warnings.catch_warnings(action="ignore"):
            return hydrogen_fluoride.card() if cas == hydrogen_fluoride.CAS else compound_card(cas, measured)
    except (Rejected, PhasecalcError) as reason:
        return str(reason)


def _attempts(compounds: list[str], measured: dict, cache: Path | None) -> dict[str, dict | str]:
    known = pickle.loads(cache.read_bytes()) if cache and cache.exists() else {}
    keys = {cas: (cas, frozenset(measured[cas].doi if cas in measured else ())) for cas in compounds}
    new = [cas for cas in compounds if keys[cas] not in known]
    with Pool() as pool:
        known.update(zip(map(keys.get, new), pool.starmap(_attempt, [(cas, measured.get(cas)) for cas in new], 5)))
    if cache:
        cache.write_bytes(pickle.dumps(known))
    return {cas: known[key] for cas, key in keys.items()}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("measurements", type=Path)
    parser.add_argument("--cache", type=Path)
    parser.add_argument("--leave-out", type=int)
    given, files = parser.parse_args(), file_entries()
    points = vapor_pressures(given.measurements)
    measured = dict(list(points[points.doi.map(fold) != given.leave_out].groupby("cas")))
    compounds = sorted({*published("pr"), *FURTHER, hydrogen_fluoride.CAS} - {entry.cas for entry in files})
    results = _attempts(compounds, measured, given.cache)
    cards = {cas: card for cas, card in results.items() if isinstance(card, dict)}
    for cas, (name, *aliases) in name_compounds({cas: card["formula"] for cas, card in cards.items()}, files).items():
        aliases += [cards[cas]["formula"]] * (cas in FOUND_BY_FORMULA)
        cards[cas] = {"name": name} | ({"aliases": aliases} if aliases else {}) | cards[cas] | {"name": name}
    write_compact({"fluids": cards, "blends": blend_cards(files)}, "tools/generate_compact.py")
    reasons = [(cas, reason) for cas, reason in results.items() if cas not in cards]
    write_rows("compact/left_out.tsv", "Compounds that failed a check.", ("cas", "reason"), reasons)
    solids = sum("solid" in card for card in cards.values())
    print(f"{len(cards)} compounds, {solids} with a solid; {len(reasons)} left out")


if __name__ == "__main__":
    main()
