"""The search for the fluid that lies furthest below a tangent plane.

Michelsen, Fluid Phase Equilib. 9 (1982) 1. Trial phases start from every pure component and from both sides of the
known phases, since Wilson's K-values alone miss water drop-out and a second liquid.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import combinations
from typing import NamedTuple

import numpy as np

from phasecalc.equilibrium.density import find_density, reduced_density
from phasecalc.equilibrium.fugacity import composition_derivatives, ln_coefficients, normalise, on_branch, wilson
from phasecalc.equilibrium.isotherms import Isotherms
from phasecalc.equilibrium.phase import Phase
from phasecalc.models.batches import take
from phasecalc.numerics import descent, eigen
from phasecalc.taylor import Array

_TRIALS_AT_ONCE = 150_000
"""The most mole fractions that are worked on together. More no longer fit the processor's cache."""
_QUICK_STEPS, _MOST_STEPS, _POLISHING_STEPS = 6, 80, 8
_ENERGY_NOISE, _POLISHED = 1e-13, 1e-11
_PLAINLY_BELOW = 1e-3
"""A quick search ends at this distance below the plane."""
_RETREAT, _SHORTEST_STEP, _SMALL_STEP = 0.4, 2e-3, 0.1
"""A step that goes uphill is cut to this share, until it is too short. After a small one, the last density serves."""
_SAME_PHASE, _BOWL, _BOWL_DEPTH = 1e-9, 4e-3, 0.03
"""Squared distances from a known phase: at it, and near enough to roll down to it from this height per distance."""
_CRITICAL_BOWL, _FLAT = 1e-4, 0.01
"""A trial this near to a known phase, and within this share of `enough` of the plane, cannot change a verdict."""
_VALLEY, _FLATTEST, _CAUTION, _MOST_STRETCH = 1.0, 6.0, 0.7, 2.2
"""The squared distance from a known phase and the largest m - 1 for `_stretch`, then a factor on it and its bound."""
_REACH, _LEAST_REACH = 4.0, 1e-3
"""A squared step is at most the first times the squared distance from a known phase, or the second."""
_LEVEL, _LEVEL_ABOVE, _LEVEL_BELOW = 1e-17, 1e-4, 1e-7
"""The squared slope at which a trial has converged: absolute, and relative to its height above or below the plane."""
_SAME_COMPOSITION, _ROUGH_DENSITY = 2e-4, 3e-4
_IMPURITY, _TRACE_FRACTION = 1e-11, 1e-8
_DENSE_GAS, _NEARLY_CRITICAL, _PART_WAY = 0.25, 0.5, 0.55
_BESIDE, _SOFT = 0.5, 0.3
"""A step from a known liquid, and the curvature, over an ideal solution's, below which that is worth a trial."""
_DENSE_LIQUID = 2.2
"""At a lower reduced density a liquid is soft toward its own vapour, where other trials go anyway."""
_WILSON_LIQUID = 2
"""Its place among the starts."""
_COHESIVE = 7.5e6
"""Only small polar molecules have a higher critical pressure."""
_CLUSTERED, _FEW_PARTNERS = 0.17, 0.12
"""Only clusters give a lower critical compressibility. Such a fluid is also tried with this share of each other one."""
_POLAR_STEP = 0.2
"""The most that one substitution changes a mole fraction in a liquid of such molecules."""
_GIANT, _GIANT_SHARES = 4.0, (0.003, 0.45, 0.8)
"""A molecule so many times larger than the rest of a liquid is also tried at these shares of the volume."""
_PLAIN_LIQUID, _SHARES = 1.7, (0.33, 0.67)
"""A reduced density, and the places on the line in ln x between two such liquids at which trials start."""


class TrialPhase(NamedTuple):
    """The trial phase furthest below the tangent plane. Its distance is NaN if no trial could be evaluated."""

    distance: Array
    x: Array
    rho: Array


def lowest_trial_phase(
    fluid: Isotherms,
    p: Array,
    plane: Array,
    known: Sequence[Phase],
    quick: bool = False,
    glass: Array | None = None,
    enough: float = np.inf,
) -> TrialPhase:
    """Minimise the distance from `plane`, ln(f_i/p), starting from many trial phases.

    A `quick` search only tries an ordinary vapour and liquid. It can prove instability, but not stability.
    Liquids that are colder than the mean of `glass` are not tried. Where only a verdict is wanted, the search may
    end at the first trial that lies `enough` below the plane.
    """
    n, count = plane.shape
    size = max(1, _TRIALS_AT_ONCE // (n * (2 if quick else _most_trials(fluid, len(known)))))
    if count > size:
        blocks = [np.arange(start, min(start + size, count)) for start in range(0, count, size)]
        parts = [
            lowest_trial_phase(
                fluid.take(block),
                p[block],
                plane[:, block],
                [phase.take(block) for phase in known],
                quick,
                glass,
                enough,
            )
            for block in blocks
        ]
        return TrialPhase(*(np.concatenate(values, axis=-1) for values in zip(*parts)))
    starts, liquid = _starts(fluid, p, plane, known, quick)
    return _Search(fluid, p, plane, known, starts, liquid, glass).run(quick, enough)


def is_glass(fluid: Isotherms, phase: Phase, glass: Array) -> Array:
    return (glass @ phase.x > fluid.T) & (reduced_density(fluid.model, phase.rho, phase.x) > 1.0)


def polish_trial_phase(fluid: Isotherms, p: Array, plane: Array, trial: TrialPhase) -> TrialPhase:
    """Converge a trial fully. The search stops as soon as the sign of its distance is certain."""
    x, liquid = trial.x, reduced_density(fluid.model, trial.rho, trial.x) > 1.0
    for _ in range(_POLISHING_STEPS):
        rho, ln_phi = on_branch(fluid, p, x, liquid)
        slope = np.log(x) + ln_phi - plane
        trial = TrialPhase((x * slope).sum(0), x, rho)
        if not (np.abs(slope - trial.distance) > _POLISHED).any():
            break
        x = normalise(np.log(x) + _newton_step(fluid, rho, x, slope - trial.distance))[0]
    return trial


def _starts(fluid: Isotherms, p: Array, plane: Array, known: Sequence[Phase], quick: bool) -> tuple[Array, Array]:
    """Return the logarithms of trial amounts, with shape (n, trial, batch), and which trials are liquid."""
    n = len(plane)
    ln_K = wilson(fluid.model.scales, fluid.T, p)
    phases = [np.log(phase.x) for phase in known] or [plane - ln_K]
    if n == 1:
        return np.zeros((1, 2, len(p))), np.array([False, True])
    volatility = np.array([(np.exp(ln_x) * ln_K).sum(0) for ln_x in phases])
    heavy, light = (np.choose(choice, phases) for choice in (volatility.argmin(0), volatility.argmax(0)))
    if quick:
        return np.stack([heavy + ln_K, light - ln_K], axis=1), np.array([False, True])
    nearly_pure = np.log(np.eye(n) + np.maximum(_IMPURITY, fluid.model.least_fractions))
    vapors = [plane, heavy + ln_K]
    if len(known) == 1:  # A dense gas has no liquid root of its own, and Wilson's liquid overshoots.
        packing = reduced_density(fluid.model, known[0].rho, known[0].x)
        own = light - _PART_WAY * ln_K * ((packing > _DENSE_GAS) & (packing < 1.0))
    else:
        own = light
    liquids = [light - ln_K, own, *(np.broadcast_to(row[:, None], plane.shape) for row in nearly_pure)]
    if len(known) > 1:
        liquids += [np.logaddexp(light, heavy), np.logaddexp(light, heavy - 2.0)]
        # With no vapour, a further liquid may be lighter than them all, and yet too heavy to be reached from a gas.
        packing = np.min([reduced_density(fluid.model, phase.rho, phase.x) for phase in known], axis=0)
        if (packing > _PLAIN_LIQUID).any():
            liquids.append(np.where(packing > _PLAIN_LIQUID, light + ln_K / 2, np.nan))
        # A solvent just above its critical point condenses around a few times more of a heavy trace than it holds.
        if (is_near_critical := (packing > _NEARLY_CRITICAL) & (packing < 1.0)).any():
            liquids.append(np.where(is_near_critical, np.logaddexp(light, heavy - 5.0), np.nan))
    else:
        liquids += [heavy + ln_K / 3, heavy - ln_K / 3]
    if n == 2:
        liquids += [np.broadcast_to([[logit], [0.0]], plane.shape) for logit in (-2.5, -0.8, 0.8, 2.5)]
        if len(known) == 1:  # A trial from afar may leap over a liquid that lies close beside the known one.
            liquids += [heavy + np.array([[shift], [0.0]]) for shift in (-_BESIDE, _BESIDE)]
    else:
        liquids += [*_between_liquids(fluid, known), *_beside_liquids(fluid, known), *_with_giant(fluid, known)]
        liquids += [np.broadcast_to(np.logaddexp(*nearly_pure[pair])[:, None], plane.shape) for pair in _pairs(fluid)]
        # Such a liquid may also hold some of everything, and lie half way between the pure one and a known phase.
        liquids += [np.logaddexp(row[:, None], heavy) for row in nearly_pure[_is_cohesive(fluid)]]
    liquids += [np.broadcast_to(row[:, None], plane.shape) for row in _with_clusters(fluid, nearly_pure)]
    return np.stack(vapors + liquids, axis=1), np.arange(len(vapors) + len(liquids)) >= len(vapors)


def _is_cohesive(fluid: Isotherms) -> Array:
    return fluid.model.scales.pressure > _COHESIVE


def _with_clusters(fluid: Isotherms, nearly_pure: Array) -> Iterator[Array]:
    """A few molecules of a solvent condense hot hydrogen fluoride, into a liquid of narrow composition."""
    Tc, pc, volumes, _ = fluid.model.scales
    for k in np.flatnonzero(pc * volumes < _CLUSTERED * fluid.model.gas_constant * Tc):
        yield from np.logaddexp(nearly_pure[k], np.delete(nearly_pure, k, 0) + np.log(_FEW_PARTNERS))


def _most_trials(fluid: Isotherms, phases: int) -> int:
    """About how many starts `_starts` gives, to size the blocks of a batch."""
    is_cohesive = _is_cohesive(fluid)
    return len(is_cohesive) + 6 + phases * (phases + 1) + len(_pairs(fluid)) + int(is_cohesive.sum())


def _pairs(fluid: Isotherms) -> list[list[int]]:
    """Hot water and its like can form a liquid with one other component, and keep out all the rest."""
    is_cohesive = _is_cohesive(fluid)
    n = len(is_cohesive)
    return [[i, j] for i in range(n) if is_cohesive[i] for j in range(n) if j > i or not is_cohesive[j]]


def _between_liquids(fluid: Isotherms, known: Sequence[Phase]) -> Iterator[Array]:
    """A further liquid often lies between two known ones, where no trial from outside gets to. NaN starts no trial."""
    for first, second in combinations(known, 2):
        packing = np.minimum(*(reduced_density(fluid.model, phase.rho, phase.x) for phase in (first, second)))
        if (are_liquid := packing > _PLAIN_LIQUID).any():
            start, end = np.log(np.where(are_liquid, first.x, np.nan)), np.log(second.x)
            yield from (start + (end - start) * share for share in _SHARES)


def _beside_liquids(fluid: Isotherms, known: Sequence[Phase]) -> Iterator[Array]:
    """A liquid that is about to part has its partner close by, where its Gibbs energy is flattest."""
    for x, rho in known:
        these = np.flatnonzero(reduced_density(fluid.model, rho, x) > _DENSE_LIQUID)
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
            step[:, these[may_be[is_soft]]] = _BESIDE * change[:, is_soft]
            yield from (np.log(x) + step, np.log(x) - step)


def _with_giant(fluid: Isotherms, known: Sequence[Phase]) -> Iterator[Array]:
    """A fat or a wax parts from a light solvent as a polymer does, into liquids that both have few moles of it."""
    volumes = fluid.model.scales.volume
    giant = volumes.argmax()
    if not known or volumes[giant] < _GIANT * volumes.min():
        return
    held = np.array([x[giant] * (reduced_density(fluid.model, rho, x) > 1.0) for x, rho in known])
    solvent = np.choose(held.argmax(0), [phase.x for phase in known])
    solvent[giant] = 0.0
    filling = volumes @ solvent / volumes[giant]  # So many moles of it would take the solvent's room.
    if (may_part := (_GIANT * filling < solvent.sum(0)) & held.any(0)).any():
        for share in _GIANT_SHARES:
            solvent[giant] = filling * share / (1.0 - share)
            yield np.where(may_part, np.log(solvent), np.nan)


class _Trials(NamedTuple):
    """The trials that are still moving. Each stands at ln x = origin + step, and was at `height` at its origin."""

    number: Array
    liquid: Array
    origin: Array
    step: Array
    height: Array


class _Footing(NamedTuple):
    """Where the trials stand, with their distance from the plane and its slope."""

    x: Array
    ln_x: Array
    rho: Array
    distance: Array
    slope: Array


class _Search:
    """All trials of a batch, flattened. Each takes substitution steps, then Newton steps, and never goes uphill."""

    def __init__(
        self,
        fluid: Isotherms,
        p: Array,
        plane: Array,
        known: Sequence[Phase],
        starts: Array,
        liquid: Array,
        glass: Array | None,
    ) -> None:
        self.fluid, self.p, self.plane = fluid, p, plane
        self.is_cohesive = _is_cohesive(fluid)
        self.glass = glass if glass is not None and glass.max() > fluid.T.min(initial=np.inf) else None
        n, self.kinds, self.count = starts.shape
        self.known = [(np.sqrt(phase.x), np.log(phase.rho)) for phase in known]
        packings = [reduced_density(fluid.model, phase.rho, phase.x) for phase in known]
        self.densest = np.max([np.zeros(self.count), *packings], axis=0)
        self.starts, self.liquid = starts.reshape(n, -1), np.repeat(liquid, self.count)
        self.same_branch = liquid[:, None] == liquid
        self.best = TrialPhase(np.full(self.count, np.inf), np.full(plane.shape, np.nan), np.full(self.count, np.nan))

    def run(self, quick: bool, enough: float) -> TrialPhase:
        number = np.flatnonzero(~np.isnan(self.starts[0]))
        liquid, starts = self.liquid[number], self.starts.take(number, 1)
        packing = np.where(liquid, self._liquid_packing(self.densest[number % self.count]), np.nan)
        trials = _Trials(number, liquid, starts, np.zeros_like(starts), np.full(len(number), np.inf))
        # Newton steps cost more, and trials take longer to run together, the more components there are.
        substitutions, merges = (2, (0, 1, 2, 4)) if len(self.plane) < 4 else (7, (1, 3))
        for iteration in range(_QUICK_STEPS if quick else _MOST_STEPS):
            point = trials.number % self.count
            fluid = self.fluid.take(point)
            here = self._evaluate(fluid, point, trials, packing)
            gap = self._gap(point, here.x, here.rho)
            self._record(point, np.where(gap < _SAME_PHASE, np.maximum(here.distance, 0.0), here.distance), here)
            # A start is only a direction, so the first step may go uphill.
            uphill = ~(here.distance <= trials.height + _ENERGY_NOISE) & (iteration > 1)
            going = _is_promising(here, gap) if iteration else np.isfinite(here.distance)
            going = np.where(uphill, np.abs(here.x * trials.step).sum(0) > _SHORTEST_STEP, going)
            if enough < np.inf:  # At a critical point, trials creep toward the known phase for many steps.
                going &= (gap > _CRITICAL_BOWL) | (np.abs(here.distance) > _FLAT * enough)
            going &= self.best.distance[point] >= -(_PLAINLY_BELOW if quick and iteration > 1 else enough)
            if not len(keep := np.flatnonzero(going)):
                break
            here = take(here, keep) if len(keep) < len(going) else here
            step = -here.slope
            if not (iteration or quick) and len(self.known) == 1:
                self._restrain(step, trials.number[keep], here.x)
            if iteration == 1 and not quick:
                _damp(step, here.x, trials, keep)
            if iteration >= substitutions:
                step = _newton_step(fluid.take(keep), here.rho, here.x, here.slope)
                step *= _stretch(here, step, gap[keep])
            elif not quick and self.is_cohesive.sum() > 1:
                _shorten(step, here, trials.liquid[keep] & (self.is_cohesive @ here.x > 0.5))
            trials = _moved(trials, keep, here, step, np.flatnonzero(uphill[keep]))
            packing = self._next_packing(here, trials)
            if iteration in merges and len(keep) > 3 * self.count:
                trials, packing = take((trials, packing), self._distinct(trials))
        return self.best._replace(distance=np.where(np.isinf(self.best.distance), np.nan, self.best.distance))

    def _restrain(self, step: Array, number: Array, x: Array) -> None:
        """Beside a dense gas, the whole first step takes Wilson's liquid past a narrow minimum and into the gas."""
        held = np.flatnonzero(number // self.count == _WILSON_LIQUID)
        packing = self.densest[number[held] % self.count]
        held = held[(packing > _DENSE_GAS) & (packing < 1.0)]
        step[:, held] *= np.fmin(_BESIDE / np.sqrt((x[:, held] * step[:, held] ** 2).sum(0)), 1.0)

    def _next_packing(self, here: _Footing, trials: _Trials) -> Array:
        if self.fluid.model.has_density_root:
            return here.rho
        packing = reduced_density(self.fluid.model, here.rho, here.x)
        is_near = np.abs(here.x * np.expm1(trials.step)).sum(0) < _SMALL_STEP
        return np.where(is_near, packing, self._liquid_packing(np.where(trials.liquid, packing, np.nan)))

    def _liquid_packing(self, packing: Array) -> Array:
        """Liquids at one T and p are packed alike, so one starts the search for another, unless roots may be false."""
        return np.where((packing > _PLAIN_LIQUID) & (not self.fluid.model.has_false_roots), packing, np.nan)

    def _evaluate(self, fluid: Isotherms, point: Array, trials: _Trials, packing: Array) -> _Footing:
        """`packing` is a guess at the reduced density, or NaN."""
        x, ln_x, _ = normalise(trials.origin + trials.step)
        model, p = fluid.model, self.p[point]
        guess = None if model.has_density_root else packing / (model.scales.volume @ x)
        rho = find_density(fluid, p, x, trials.liquid, guess, _ROUGH_DENSITY)
        residual = model.residual(fluid.thermal, rho, x)
        slope = ln_coefficients(fluid, p, rho, residual)
        if guess is not None:  # With this term the distance is stationary in the density, so a rough one serves.
            slope += p / (rho * fluid.RT) - residual.compressibility(x)
        if self.glass is not None:
            slope[:, is_glass(fluid, Phase(x, rho), self.glass)] = np.nan
        slope += ln_x
        slope -= self.plane.take(point, 1)
        distance = (x * slope).sum(0)
        slope -= distance
        return _Footing(x, ln_x, rho, distance, slope)

    def _record(self, point: Array, distance: Array, here: _Footing) -> None:
        lower = np.flatnonzero(distance < self.best.distance[point])
        np.minimum.at(self.best.distance, point[lower], distance[lower])
        lower = lower[distance[lower] == self.best.distance[point[lower]]]
        self.best.x[:, point[lower]], self.best.rho[point[lower]] = here.x[:, lower], here.rho[lower]

    def _gap(self, point: Array, x: Array, rho: Array) -> Array:
        """Return the squared distance from the nearest known phase."""
        root, ln_rho, gap = np.sqrt(x), np.log(rho), np.full(len(rho), np.inf)
        for known_root, known_ln_rho in self.known:
            overlap = np.einsum("ib,ib->b", root, known_root.take(point, 1))
            gap = np.minimum(gap, 8.0 * (1.0 - overlap) + (ln_rho - known_ln_rho[point]) ** 2)
        return gap

    def _distinct(self, trials: _Trials) -> Array:
        """Of the trials that are bound for one place on one branch, return that which comes from lowest."""
        kind, point = np.divmod(trials.number, self.count)
        ln_amounts = (trials.origin + trials.step).astype(np.float32)
        root = np.exp(0.5 * (ln_amounts - ln_amounts.max(0)))
        roots = np.zeros((self.count, self.kinds, len(root)), np.float32)
        roots[point, kind] = (root / np.sqrt((root * root).sum(0))).T
        heights = np.full((self.count, self.kinds), np.inf)
        heights[point, kind] = trials.height + _ENERGY_NOISE * kind
        near = roots @ roots.transpose(0, 2, 1).copy() > 1.0 - _SAME_COMPOSITION
        near &= heights[:, :, None] > heights[:, None, :]
        near &= self.same_branch
        return np.flatnonzero(~np.asarray(near.any(2))[point, kind])


def _moved(trials: _Trials, keep: Array, here: _Footing, step: Array, uphill: Array) -> _Trials:
    """Send the kept trials on from where they stand, and those that went uphill back along their last step."""
    moved, before = _Trials(trials.number[keep], trials.liquid[keep], here.ln_x, step, here.distance), keep[uphill]
    moved.origin[:, uphill], moved.step[:, uphill] = trials.origin[:, before], _RETREAT * trials.step[:, before]
    moved.height[uphill] = trials.height[before]
    return moved


def _damp(step: Array, x: Array, trials: _Trials, keep: Array) -> None:
    """Where components attract each other, substitution swings to and fro. Half of a step back ends near the middle."""
    turns_back = (x * step * trials.step[:, keep]).sum(0) < 0
    step[:, turns_back & trials.liquid[keep]] *= 0.5


def _shorten(step: Array, here: _Footing, which: Array) -> None:
    """Two small polar molecules can form a narrow liquid, which a whole substitution leaps over into the gas."""
    x, ln_x = here.x[:, which], here.ln_x[:, which]
    ahead, ln_ahead, _ = normalise(ln_x + step[:, which])
    share = np.fmin(_POLAR_STEP / np.abs(ahead - x).max(0), 1.0)
    step[:, which] = np.logaddexp(ln_x + np.log1p(-share), ln_ahead + np.log(share)) - ln_x


def _is_promising(here: _Footing, gap: Array) -> Array:
    """Drop trials that have converged, that have levelled off above the plane, or that reached a known phase."""
    distance, steepness = here.distance, (here.x * here.slope * here.slope).sum(0)
    moving = steepness > np.maximum(_LEVEL, np.where(distance > 0, _LEVEL_ABOVE, -_LEVEL_BELOW) * distance)
    return moving & ~((gap < _SAME_PHASE) | (gap < _BOWL) & (distance > _BOWL_DEPTH * gap))


def _stretch(here: _Footing, step: Array, gap: Array) -> Array:
    """Lengthen Newton's step in the flat valley beside a critical point, where it goes only a third of the way.

    If the height rises as the power m of the distance, the step is 1/(m - 1) of that distance, and the slope along it
    is m/(m - 1) times the height.
    """
    short_by = 1.0 / (-(here.x * here.slope * step).sum(0) / here.distance - 1.0)
    in_valley = (gap < _VALLEY) & (here.distance > 0) & (short_by > 0) & (short_by < _FLATTEST)
    # Where the valley has no curvature the step is huge, and would take many more to undo.
    longest = np.sqrt(np.maximum(_REACH * gap, _LEAST_REACH) / (here.x * step * step).sum(0))
    return np.fmin(np.where(in_valley, np.clip(_CAUTION * short_by, 1.0, _MOST_STRETCH), 1.0), longest)


def _newton_step(fluid: Isotherms, rho: Array, x: Array, slope: Array) -> Array:
    """Return the change of ln x. The equations are scaled by sqrt(x), and unscaled in a way that suits traces."""
    coupling, root = composition_derivatives(fluid, rho, x), np.sqrt(x.T)
    scaled = descent(np.eye(len(x)) + root[:, :, None] * coupling * root[:, None, :], root * slope.T)
    scaled /= np.maximum(1.0, np.linalg.norm(scaled, axis=1, keepdims=True))
    traces = -slope - (coupling @ (root * scaled)[:, :, None])[:, :, 0].T
    return np.where(x > _TRACE_FRACTION, (scaled / root).T, traces)
