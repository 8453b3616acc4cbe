"""Tables of measurements from the ThermoML archive (doi:10.18434/mds2-2422), which are not distributed with phasecalc.

A folder holds bubble.csv, enthalpy.csv, solubility.csv, dilute.csv, ternary.csv and vapor_pressure.csv. The columns are
CAS numbers (cas, or cas1, cas2...), T_K, p_Pa, x1, the measured value (hE_J_mol, gamma) and the paper's doi.
"""

import zlib
from pathlib import Path

import pandas as pd

FOLDS = 10


def read_table(folder: Path, name: str) -> pd.DataFrame:
    return pd.read_csv(Path(folder) / f"{name}.csv")


def read_mixtures(folder: Path, name: str) -> pd.DataFrame:
    """A point that was published twice counts once, or a paper would be confirmed by its own reprint."""
    table = read_table(folder, name)
    return table[table.doi == table.groupby(table.columns.drop("doi").tolist(), dropna=False).doi.transform("min")]


def fold(key: str) -> int:
    """Put a paper or a pair into one of the folds of a cross-validation, the same one each time."""
    return zlib.crc32(key.encode()) % FOLDS


def pair_fold(first: str, second: str) -> int:
    return fold("+".join(sorted((first, second))))


def vapor_pressures(folder: Path) -> pd.DataFrame:
    """Return the pure vapour pressures, with the pure ends of the bubble curves."""
    bubble, columns = read_table(folder, "bubble"), ["cas", "T_K", "p_Pa", "doi"]
    ends = [bubble[bubble.x1 == x].rename(columns={own: "cas"})[columns] for x, own in ((1, "cas1"), (0, "cas2"))]
    return pd.concat([read_table(folder, "vapor_pressure"), *ends]).drop_duplicates()
