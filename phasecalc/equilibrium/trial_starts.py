"""The compositions from which trial_phases.py searches for a further fluid.

Wilson's K-values alone miss water drop-out and a second liquid, so trials also start from every pure component, and
wherever a liquid has been seen to hide. Each start is a logarithm of amounts, and NaN starts no trial.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import combinations
from typing import NamedTuple

import numpy as np

from phasecalc.equilibrium.density import reduced_density
from phasecalc.equilibrium.fugacity import composition_derivatives, wilson
from phasecalc.equilibrium.isotherms import Isotherms
from phasecalc.equilibrium.phase import Phase
from phasecalc.numerics import eigen
from phasecalc.taylor import Array

DENSE_GAS, _NEARLY_CRITICAL, PLAIN_LIQUID = 0.25, 0.5, 1.7
"""Reduced densities."""
_DENSE_LIQUID = 2.2
"""At a lower reduced density a liquid is soft toward its own vapour, where other trials go anyway."""
WILSON_LIQUID = 2
"""Its place among the starts."""
BESIDE, _SOFT = 0.5, 0.3
"""A step from a known liquid, and the curvature, over an ideal solution's, below which that is worth a trial."""
_IMPURITY, _PART_WAY = 1e-11, 0.55
_COHESIVE = 7.5e6
"""Only small polar molecules have a higher critical pressure."""
_CLUSTERED, _FEW_PARTNERS = 0.17, 0.12
"""Only clusters give a lower critical compressibility. Such a fluid is also tried with this share of each other one."""
_GIANT, _GIANT_SHARES, _MOST_GIANTS = 2.2, (0.003, 0.3, 0.7), 2
"""A molecule so many times larger than the rest of a liquid is also tried at these shares of the volume."""
_HEAVY = 600.0
"""Its least critical temperature, about that of nonane. Other trials serve for a lighter one."""
_RIVAL, _OF_RIVALS = 0.5, 0.02
"""Molecules of more than the first share of a giant's size are thinned by the second in its solvent."""
_SHARES = (0.33, 0.67)
"""The places on the line in ln x between two liquids at which trials start."""


class Starts(NamedTuple):
    ln_amounts: Array
    """With shape (n, trial, batch). The vapours come first, then the liquids, and the aimed ones last."""
    first_liquid: int
    first_aimed: int
    """An aimed trial starts inside a basin that may be narrow, and must not leap out. Others are only directions."""


def trial_starts(fluid: Isotherms, p: Array, plane: Array, known: Sequence[Phase], quick: bool) -> Starts:
    if len(plane) == 1:
        return Starts(np.zeros((1, 2, len(p))), 1, 2)
    ln_K = wilson(fluid.model.scales, fluid.T, p)
    phases = [np.log(phase.x) for phase in known] or [plane - ln_K]
    volatility = np.array([(np.exp(ln_x) * ln_K).sum(0) for ln_x in phases])
    heavy, light = (np.choose(choice, phases) for choice in (volatility.argmin(0), volatility.argmax(0)))
    if quick:
        return Starts(np.stack([heavy + ln_K, light - ln_K], axis=1), 1, 2)
    packings = [reduced_density(fluid.model, rho, x) for x, rho in known]
    nearly_pure = np.log(np.eye(len(plane)) + np.maximum(_IMPURITY, fluid.model.least_fractions))[:, :, None]
    vapors, aimed = [plane, heavy + ln_K], [*_with_clusters(fluid, nearly_pure)]
    liquids = [light - ln_K, *_from_known(packings, light, heavy, ln_K), *nearly_pure]
    if len(plane) == 2:
        liquids += [np.array([[logit], [0.0]]) for logit in (-2.5, -0.8, 0.8, 2.5)]
        if len(known) == 1:  # A trial from afar may leap over a liquid that lies close beside the known one.
            liquids += [heavy + np.array([[shift], [0.0]]) for shift in (-BESIDE, BESIDE)]
    else:
        aimed += [*_between_liquids(known, packings), *_beside_liquids(fluid, known, packings)]
        aimed += _with_giants(fluid, known, packings)
        aimed += [np.logaddexp(*nearly_pure[pair]) for pair in _pairs(fluid)]
        # Such a liquid may also hold some of everything, and lie half way between the pure one and a known phase.
        aimed += [np.logaddexp(row, heavy) for row in nearly_pure[is_cohesive(fluid)]]
    ln_amounts = np.stack(np.broadcast_arrays(*vapors, *liquids, *aimed), axis=1)
    return Starts(ln_amounts, len(vapors), len(vapors) + len(liquids))


def most_trials(fluid: Isotherms, phases: int) -> int:
    """Return about how many starts a whole search has, to size the blocks of a batch."""
    return fluid.model.size + 6 + phases * (phases + 1) + len(_pairs(fluid)) + int(is_cohesive(fluid).sum())


def is_cohesive(fluid: Isotherms) -> Array:
    return fluid.model.scales.pressure > _COHESIVE


def _from_known(packings: list[Array], light: Array, heavy: Array, ln_K: Array) -> Iterator[Array]:
    """`light` and `heavy` are the most and the least volatile of the known phases, which have these packings."""
    packing = np.min(packings, axis=0) if packings else np.zeros(1)
    if len(packings) < 2:
        # A dense gas has no liquid root of its own, and Wilson's liquid overshoots.
        yield light - _PART_WAY * ln_K * ((packing > DENSE_GAS) & (packing < 1.0))
        yield from (heavy + ln_K / 3, heavy - ln_K / 3)
        return
    yield from (light, np.logaddexp(light, heavy), np.logaddexp(light, heavy - 2.0))
    # With no vapour, a further liquid may be lighter than them all, and yet too heavy to be reached from a gas.
    if (packing > PLAIN_LIQUID).any():
        yield np.where(packing > PLAIN_LIQUID, light + ln_K / 2, np.nan)
    # A solvent just above its critical point condenses around a few times more of a heavy trace than it holds.
    if (is_near_critical := (packing > _NEARLY_CRITICAL) & (packing < 1.0)).any():
        yield np.where(is_near_critical, np.logaddexp(light, heavy - 5.0), np.nan)


def _with_clusters(fluid: Isotherms, nearly_pure: Array) -> Iterator[Array]:
    """A few molecules of a solvent condense hot hydrogen fluoride, into a liquid of narrow composition."""
    Tc, pc, volumes, _ = fluid.model.scales
    for k in np.flatnonzero(pc * volumes < _CLUSTERED * fluid.model.gas_constant * Tc):
        yield from np.logaddexp(nearly_pure[k], np.delete(nearly_pure, k, 0) + np.log(_FEW_PARTNERS))


def _pairs(fluid: Isotherms) -> list[list[int]]:
    """Hot water and its like can form a liquid with one other component, and keep out all the rest."""
    cohesive = is_cohesive(fluid)
    n = len(cohesive)
    return [[i, j] for i in range(n) if cohesive[i] for j in range(n) if j > i or not cohesive[j]]


def _between_liquids(known: Sequence[Phase], packings: list[Array]) -> Iterator[Array]:
    """A further liquid often lies between two known ones, where no trial from outside gets to."""
    for i, j in combinations(range(len(known)), 2):
        if (are_liquid := np.minimum(packings[i], packings[j]) > PLAIN_LIQUID).any():
            start, end = np.log(np.where(are_liquid, known[i].x, np.nan)), np.log(known[j].x)
            yield from (start + (end - start) * share for share in _SHARES)


def _beside_liquids(fluid: Isotherms, known: Sequence[Phase], packings: list[Array]) -> Iterator[Array]:
    """A liquid that is about to part has its partner close by, where its Gibbs energy is flattest."""
    for (x, rho), packing in zip(known, packings):
        these = np.flatnonzero(packing > _DENSE_LIQUID)
        if not len(these):
            continue
        coupling, root = composition_derivatives(fluid.take(these), rho[these], x[:, these]), np.sqrt(x.T[these])
        scaled = root[:, :, None] * coupling * root[:, None, :]
        # No eigenvalue exceeds the norm, which is far cheaper to find.
        may_be = np.flatnonzero(np.einsum("bij,bij->b", scaled, scaled) > (1.0 - _SOFT) ** 2)
        values, vectors = eigen(scaled[may_be])
        if (is_soft := 1.0 + values[:, 0] < _SOFT).any():
            change = np.einsum("bij,bj->ib", coupling[may_be], root[may_be] * vectors[:, :, 0]) / values[:, 0]
            step = np.full(x.shape, np.nan)
            step[:, these[may_be[is_soft]]] = BESIDE * change[:, is_soft]
            yield from (np.log(x) + step, np.log(x) - step)


def _with_giants(fluid: Isotherms, known: Sequence[Phase], packings: list[Array]) -> Iterator[Array]:
    """A fat, a wax or a sugar parts from a light solvent as a polymer does, into liquids that have few moles of it."""
    Tc, _, volumes, _ = fluid.model.scales
    for giant in volumes.argsort()[-_MOST_GIANTS:]:
        if not known or Tc[giant] < _HEAVY or volumes[giant] < _GIANT * volumes.min():
            continue
        # The solvent is the liquid that holds most of it or, if there is none, the gas.
        held = np.array([phase.x[giant] + (packing > 1.0) for phase, packing in zip(known, packings)])
        solvent = np.choose(held.argmax(0), [phase.x for phase in known])
        solvent[volumes > _RIVAL * volumes[giant]] *= _OF_RIVALS
        solvent[giant] = 0.0
        filling = volumes @ solvent / volumes[giant]  # So many moles of it would take the solvent's room.
        if (may_part := _GIANT * filling < solvent.sum(0)).any():
            for share in _GIANT_SHARES:
                solvent[giant] = filling * share / (1.0 - share)
                yield np.where(may_part, np.log(solvent), np.nan)
