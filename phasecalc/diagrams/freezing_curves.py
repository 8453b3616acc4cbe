"""The feeds at which a freezing curve is solved."""

from __future__ import annotations

import numpy as np

from phasecalc.equilibrium.freezing.bracket import has_vapor
from phasecalc.equilibrium.freezing.search import Search, find_freezing, find_liquid_freezing
from phasecalc.equilibrium.outcome import Outcome
from phasecalc.equilibrium.phase import Phase
from phasecalc.equilibrium.system import System
from phasecalc.taylor import Array

LEANEST, _PUREST = 1e-3, 3e-4
"""The least mole fraction of the solid's own component on its curve, and of the other component."""
_PAST_EUTECTIC = 1e-7

Span = tuple[float, float]
"""The least and the greatest logit of the fraction of a solid's own component."""


def feeds_at(component: int, logits: Array) -> Array:
    both = 1.0 / (1.0 + np.exp([-logits, logits]))
    return both if component == 0 else both[::-1]


def whole_span(system: System, component: int, eutectic: Phase | None) -> Span:
    """From the eutectic, or as far as a curve goes, toward the pure solid."""
    least = system.model.least_fractions
    last = np.log(max(LEANEST, least[component]))
    if eutectic is not None:
        last = np.log(eutectic.x[component, 0] / eutectic.x[1 - component, 0]) + _PAST_EUTECTIC
    return last, max(-np.log(max(_PUREST, least[1 - component])), last + 0.5)


class FreezingCurve:
    """The feeds of one solid's curve in a binary. It is sampled in the logit, then again at even distances."""

    def __init__(self, component: int, logits: Array, T: Array, boils: Array, find: Search) -> None:
        self.component, self.find = component, find
        self._logits, self._T, self._boils = logits, np.nan_to_num(T, nan=0.0), boils

    def feeds(self, count: int) -> Array:
        logits, T = self._logits, self._T
        if len(logits) > 1:
            height = np.ptp(T) + 0.2 * T.max() + 1.0 * (not T.any())
            length = np.append(0.0, np.hypot(np.diff(feeds_at(0, logits)[0]), np.diff(T) / height).cumsum())
            logits = np.interp(np.linspace(0.0, length[-1], count)[:-1], length, logits)
        return feeds_at(self.component, logits)

    def thaws(self, system: System, p: float) -> bool:
        """Tell whether the solid forms beside a vapour in a feed that is all liquid further down."""
        if not self._boils.any():
            return False
        z = feeds_at(self.component, np.maximum(self._logits[self._boils], np.log(LEANEST)))
        return bool(np.isfinite(find_liquid_freezing(system, np.full(z.shape[1], p), z, with_splits=False).T).any())


def rough_curves(system: System, p: float, spans: dict[int, Span], find: Search = find_freezing) -> list[FreezingCurve]:
    """Return the curve of each component that has a span."""
    grid = np.linspace(-4.0, 4.0, 14)
    logits = np.sort([np.append(np.linspace(*span, 10), np.clip(grid, *span)) for span in spans.values()])
    z = np.hstack(list(map(feeds_at, spans, logits)))
    rough = find(system, np.full(z.shape[1], p), z)
    # Where the other solid comes first, or none does, this one's curve has ended.
    other = np.array([solid.component for solid in system.solids])[rough.solid] != np.repeat([*spans], logits.shape[1])
    ended = (rough.outcome == Outcome.OUT_OF_RANGE) | (other & (rough.outcome == Outcome.SOLVED))
    T, boils, exists = (own.reshape(logits.shape) for own in (rough.T, has_vapor(system, rough.fluids), ~ended))
    return [
        FreezingCurve(component, logits[k, own], T[k, own], boils[k, own], find)
        for k, (component, own) in enumerate(zip(spans, exists))
    ]
