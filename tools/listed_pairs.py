"""Tables in which each row holds a fluid, and a list of other fluids with their numbers."""

from collections.abc import Iterator
from pathlib import Path

import pandas as pd

from phasecalc.cards.loader import load_system
from phasecalc.cards.system import Component


def listed_pairs(path: Path) -> Iterator[tuple[Component, Component, list[float]]]:
    for fluid, entries in pd.read_csv(path, sep="\t", comment="#").to_numpy():
        for other, *numbers in map(str.split, entries.split("; ")):
            first, second = load_system(f"{fluid}+{other}").components
            yield first, second, [float(number) for number in numbers]


def mole_fraction(first: Component, second: Component, mass_fraction: float) -> float:
    """Both fractions are of the first."""
    moles = mass_fraction / first.card["molar_mass"], (1 - mass_fraction) / second.card["molar_mass"]
    return moles[0] / sum(moles)
