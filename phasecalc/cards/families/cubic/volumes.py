"""The library's correction to the volumes of Peng-Robinson with Twu's alpha."""

from __future__ import annotations

import numpy as np

from phasecalc.cards.families.cubic.build import cubic_fluids
from phasecalc.cards.recipe import Recipe
from phasecalc.cards.tables import rows_starting
from phasecalc.models.cubic.volume_correction import SHAPE, FittedCorrection


def volume_correction(recipe: Recipe) -> FittedCorrection:
    """A quantum fluid has no row, and is left as it is. So is one with clusters."""
    components = recipe.system.components
    fluids, shifts = cubic_fluids(components, recipe.model)
    values = np.zeros((1 + np.prod(SHAPE), len(components)))
    for k, component in enumerate(components):
        for _, contraction, weights in rows_starting("tables/volumes.tsv", [component.key]):
            values[:, k] = np.array([contraction, *weights.split()], float)
    is_water = np.array([component.is_water for component in components])
    return FittedCorrection(fluids.b, shifts, values[1:].reshape(*SHAPE, -1), is_water, values[0])
