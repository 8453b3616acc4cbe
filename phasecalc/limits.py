"""Limits on input, far above real use. Input beyond them is refused before any work is done."""

CARD_BYTES = 1_000_000
CARD_DEPTH = 20
CARD_VALUES = 100_000
"""Counted after YAML aliases are expanded."""
CARD_ALIASES = 100
COMPONENTS = 50
POINTS_PER_RANGE = 10_000_000
POINTS_PER_GRID = 1_000_000_000
POINTS_PER_CURVE = 100_000
LINE_CHARACTERS = 100_000
MEASURED_ROWS = 100_000
