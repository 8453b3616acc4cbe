"""Common liquids that mix in all proportions at room temperature, and some that do not.

The lists are model-labelled, from no one table. Many of these pairs are close to a split, so that a small error of a
prediction opens or closes one.
"""

from itertools import product

import pandas as pd

from phasecalc.cards.loader import load_system

SOURCE = "the miscibility of common solvents (model-labelled)"
_MIXED_AT, _PARTED_AT = (288.15, 298.15, 313.15), (298.15,)
"""Some part when colder, and tetrahydrofuran and 2-butoxyethanol part from water when hotter."""
_WITH_WATER = """
    methanol 1-propanol isopropanol tert-butanol allyl-alcohol furfuryl-alcohol ethylene-glycol propylene-glycol
    diethylene-glycol glycerol 2-methoxyethanol 2-butoxyethanol tetrahydrofuran 1,4-dioxane 1,2-dimethoxyethane
    acetaldehyde gamma-butyrolactone formic-acid acetic-acid propionic-acid butyric-acid acrylic-acid acetonitrile
    pyridine 2-methylpyridine 3-methylpyridine 4-methylpyridine propylamine butylamine diethylamine cyclohexylamine
    piperidine pyrrolidine morpholine monoethanolamine dimethylformamide n-methylpyrrolidone dimethyl-sulfoxide
    formamide 2-ethoxyethanol diacetone-alcohol hexylene-glycol triethanolamine benzylamine gamma-valerolactone
"""
_LIGHT_ALKANES = """
    n-pentane isopentane n-hexane isohexane n-heptane n-octane isooctane cyclopentane cyclohexane methylcyclohexane
"""
_HEAVIER_ALKANES, _AROMATICS = " n-nonane n-decane", "benzene toluene ethylbenzene o-xylene m-xylene p-xylene"
_ALKANE_SOLVENTS = "n-hexane n-heptane n-octane isooctane"
_MIXED = (
    (_WITH_WATER, "water"),
    ("ethanol 1-propanol isopropanol 1-butanol acetone 2-butanone", _LIGHT_ALKANES + _HEAVIER_ALKANES),
    ("acetic-acid pyridine", _LIGHT_ALKANES),
    ("methanol ethanol acetonitrile dimethylformamide", _AROMATICS + " carbon-tetrachloride"),
    ("1-butanol 1-hexanol 1-octanol", "n-dodecane n-hexadecane"),
    ("formamide", "methanol ethanol acetone ethylene-glycol"),
    ("sulfolane", "methanol ethanol ethylene-glycol dimethylformamide"),
    ("nitromethane", "carbon-tetrachloride"),
)
_PARTED = (
    (
        "methanol acetonitrile dimethylformamide dimethyl-sulfoxide propylene-carbonate",
        _ALKANE_SOLVENTS + " cyclohexane",
    ),
    ("n-methylpyrrolidone", _ALKANE_SOLVENTS),
    ("methanol acetonitrile nitromethane", "carbon-disulfide"),
    ("dimethyl-sulfoxide", "diethyl-ether"),
    ("acetic-acid", "n-hexadecane"),
    ("propylene-carbonate", "water"),
    ("glycerol", "acetonitrile"),
    ("ethylene-glycol", "nitromethane"),
)
"""Each liquid on the left with each on the right."""


def miscible_rows() -> pd.DataFrame:
    """`value` is 1 where the liquids mix, and 0 where they part."""
    rows = [
        (*(load_system(name).components[0].key for name in pair), T, mixes)
        for mixes, lists, temperatures in ((1.0, _MIXED, _MIXED_AT), (0.0, _PARTED, _PARTED_AT))
        for some, others in lists
        for *pair, T in product(some.split(), others.split(), temperatures)
    ]
    return pd.DataFrame(rows, columns=["first", "second", "T_K", "value"]).assign(kind="miscible", x1=0.5, doi=SOURCE)
