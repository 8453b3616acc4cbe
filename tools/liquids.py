"""What the compilations lack, or have absurdly wrong, about the liquids of some common compounds.

The critical points in liquids.tsv are our own estimates. The boiling points, and the volumes and heat capacities,
mostly of supercooled liquids, are model-recalled and not checked against a copy. A row with a vapour pressure is of a
compound that decomposes before it boils. Those of the sugars and of the hydroxy acids are guesses, and the others
model-recalled.
"""

from pathlib import Path

import pandas as pd

_TABLE = pd.read_csv(Path(__file__).with_suffix(".tsv"), sep="\t", comment="#")
CRITICAL_POINTS = {row.cas: (row.Tc, 1e6 * row.pc) for row in _TABLE.itertuples() if row.Tc > 0}
VOLUMES = {row.cas: 1e-6 * row.volume for row in _TABLE.itertuples() if row.volume > 0}
HEAT_CAPACITIES = {row.cas: row.cp for row in _TABLE.itertuples() if row.cp > 0}
BOILING_POINTS = {row.cas: row.boils for row in _TABLE.itertuples() if row.boils > 0}
INVOLATILE = {row.cas: (row.T, row.p) for row in _TABLE.itertuples() if row.p > 0}
"""One point on the vapour-pressure curve of each compound that cannot be boiled."""
DECOMPOSITION = {row.cas: row.decomposes for row in _TABLE.itertuples() if row.decomposes > 0}
"""The temperature above which such a compound does not last. These too are estimates."""
