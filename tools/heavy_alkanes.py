"""Light liquids with waxes, squalane and a vegetable oil, at infinite dilution.

The ThermoML extract has no such pair, and from the lighter ones alone a wax in heptane is estimated to be twenty times
too insoluble. The values in heavy_alkanes.tsv are model-recalled, and not checked against a copy. Those of the light
liquids are from gas chromatography. Those of the heavy ones follow from solubilities, and are rough.
"""

from pathlib import Path

import pandas as pd
from listed_pairs import listed_pairs

SOURCE = "activity coefficients in heavy alkanes (model-recalled, not checked)"


def heavy_alkane_rows() -> pd.DataFrame:
    rows = [
        (heavy.key, light.key, celsius + 273.15, x1, gamma)
        for heavy, light, (celsius, *both) in listed_pairs(Path(__file__).with_suffix(".tsv"))
        for x1, gamma in zip((1.0, 0.0), both)
    ]
    return pd.DataFrame(rows, columns=["first", "second", "T_K", "x1", "value"]).assign(kind="dilute", doi=SOURCE)
