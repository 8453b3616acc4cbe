"""Building the excess Gibbs energy of the mhv1 rule from cards."""

from __future__ import annotations

import numpy as np

from phasecalc.cards.recipe import Recipe
from phasecalc.errors import InputError
from phasecalc.models.activity import Nrtl, RedlichKister

DEFAULT_ALPHA = 0.3


def build_activity(recipe: Recipe) -> Nrtl | RedlichKister:
    n = len(recipe.system)
    nrtl, series = recipe.parameters("nrtl"), recipe.parameters("redlich_kister")
    if series and any(parameter.own for parameter in nrtl.values()):
        raise InputError(f"{recipe.system.name} has both nrtl and redlich_kister constants. Keep one kind.")
    if series:
        nrtl.clear()  # The card's own kind takes the place of the library's.
    recipe.warn_of_missing(("nrtl", "redlich_kister"), "an ideal liquid, gE = 0, is assumed")
    if series:
        terms = max(len(entry.get(key, ())) for entry, *_ in series.values() for key in "ab")
        constants = np.zeros((2, n, n, terms))
        for entry, i, j, *_ in series.values():
            for matrix, key in zip(constants, "ab"):
                matrix[i, j, : len(entry.get(key, ()))] = entry.get(key, ())
        return RedlichKister(*constants)
    a, b, alpha = np.zeros((3, n, n))
    for entry, i, j, *_ in nrtl.values():
        a[i, j], a[j, i], b[i, j], b[j, i] = (entry.get(key, 0.0) for key in ("a12", "a21", "b12", "b21"))
        alpha[i, j] = alpha[j, i] = entry.get("alpha", DEFAULT_ALPHA)
    return Nrtl(a, b, alpha)
