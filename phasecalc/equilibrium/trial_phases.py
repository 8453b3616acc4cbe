"""The search for the fluid that lies furthest below a tangent plane.

Michelsen, Fluid Phase Equilib. 9 (1982) 1, from the many starts of trial_starts.py.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from phasecalc.equilibrium.density import find_density, reduced_density
from phasecalc.equilibrium.fugacity import composition_derivatives, ln_coefficients, normalise, on_branch
from phasecalc.equilibrium.isotherms import Isotherms
from phasecalc.equilibrium.phase import Phase
from phasecalc.equilibrium.trial_starts import (
    BESIDE,
    DENSE_GAS,
    PLAIN_LIQUID,
    WILSON_LIQUID,
    Starts,
    is_cohesive,
    most_trials,
    trial_starts,
)
from phasecalc.models.batches import take
from phasecalc.numerics import descent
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
_TRACE_FRACTION = 1e-8
_POLAR_STEP = 0.2
"""The most that one substitution changes a mole fraction in a liquid of small polar molecules."""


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
    size = max(1, _TRIALS_AT_ONCE // (n * (2 if quick else most_trials(fluid, len(known)))))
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
    return _Search(fluid, p, plane, known, trial_starts(fluid, p, plane, known, quick), glass).run(quick, enough)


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
    """All trials of a batch, flattened. Each takes substitution steps, unless it is aimed, and then Newton steps."""

    def __init__(
        self, fluid: Isotherms, p: Array, plane: Array, known: Sequence[Phase], starts: Starts, glass: Array | None
    ) -> None:
        self.fluid, self.p, self.plane = fluid, p, plane
        self.is_cohesive = is_cohesive(fluid)
        self.glass = glass if glass is not None and glass.max() > fluid.T.min(initial=np.inf) else None
        n, self.kinds, self.count = starts.ln_amounts.shape
        self.known = [(np.sqrt(phase.x), np.log(phase.rho)) for phase in known]
        packings = [reduced_density(fluid.model, phase.rho, phase.x) for phase in known]
        self.densest = np.max([np.zeros(self.count), *packings], axis=0)
        liquid, self.first_aimed = np.arange(self.kinds) >= starts.first_liquid, starts.first_aimed * self.count
        self.starts, self.liquid = starts.ln_amounts.reshape(n, -1), np.repeat(liquid, self.count)
        # Newton steps cost more, and trials take longer to run together, the more components there are.
        self.substitutions, self.merges = (2, [0, 1, 2, 4]) if n < 4 else (7, [1, 3])
        self.same_branch = liquid[:, None] == liquid
        self.best = TrialPhase(np.full(self.count, np.inf), np.full(plane.shape, np.nan), np.full(self.count, np.nan))

    def run(self, quick: bool, enough: float) -> TrialPhase:
        number = np.flatnonzero(~np.isnan(self.starts[0]))
        liquid, starts = self.liquid[number], self.starts.take(number, 1)
        packing = np.where(liquid, self._liquid_packing(self.densest[number % self.count]), np.nan)
        trials = _Trials(number, liquid, starts, np.zeros_like(starts), np.full(len(number), np.inf))
        for iteration in range(_QUICK_STEPS if quick else _MOST_STEPS):
            point = trials.number % self.count
            fluid = self.fluid.take(point)
            here = self._evaluate(fluid, point, trials, packing)
            gap = self._gap(point, here.x, here.rho)
            self._record(point, np.where(gap < _SAME_PHASE, np.maximum(here.distance, 0.0), here.distance), here)
            # Where a start is only a direction, the first step may go uphill.
            is_held = (iteration > 1) | (iteration > 0) & (trials.number >= self.first_aimed)
            uphill = ~(here.distance <= trials.height + _ENERGY_NOISE) & is_held
            going = _is_promising(here, gap) if iteration else np.isfinite(here.distance)
            going = np.where(uphill, np.abs(here.x * trials.step).sum(0) > _SHORTEST_STEP, going)
            if enough < np.inf:  # At a critical point, trials creep toward the known phase for many steps.
                going &= (gap > _CRITICAL_BOWL) | (np.abs(here.distance) > _FLAT * enough)
            going &= self.best.distance[point] >= -(_PLAINLY_BELOW if quick and iteration > 1 else enough)
            if not len(keep := np.flatnonzero(going)):
                break
            here = take(here, keep) if len(keep) < len(going) else here
            if iteration >= self.substitutions:
                step = _newton_step(fluid.take(keep), here.rho, here.x, here.slope)
                step *= _stretch(here, step, gap[keep])
            else:
                step = -here.slope if quick else self._early_step(iteration, fluid, trials, keep, here)
            trials = _moved(trials, keep, here, step, np.flatnonzero(uphill[keep]))
            packing = self._next_packing(here, trials)
            if iteration in self.merges and len(keep) > 3 * self.count:
                trials, packing = take((trials, packing), self._distinct(trials))
        return self.best._replace(distance=np.where(np.isinf(self.best.distance), np.nan, self.best.distance))

    def _early_step(self, iteration: int, fluid: Isotherms, trials: _Trials, keep: Array, here: _Footing) -> Array:
        """Return the steps of the kept trials: a substitution, held back where it would overshoot, or an aimed step."""
        step, number = -here.slope, trials.number[keep]
        if iteration == 0 and len(self.known) == 1:
            self._restrain(step, number, here.x)
        if iteration == 1:
            _damp(step, here.x, trials, keep)
        if self.is_cohesive.sum() > 1:
            _shorten(step, here, trials.liquid[keep] & (self.is_cohesive @ here.x > 0.5))
        if len(aimed := np.flatnonzero(number >= self.first_aimed)):
            step[:, aimed] = _newton_step(fluid.take(keep[aimed]), *take((here.rho, here.x, here.slope), aimed))
        return step

    def _restrain(self, step: Array, number: Array, x: Array) -> None:
        """Beside a dense gas, the whole first step takes Wilson's liquid past a narrow minimum and into the gas."""
        held = np.flatnonzero(number // self.count == WILSON_LIQUID)
        packing = self.densest[number[held] % self.count]
        held = held[(packing > DENSE_GAS) & (packing < 1.0)]
        step[:, held] *= np.fmin(BESIDE / np.sqrt((x[:, held] * step[:, held] ** 2).sum(0)), 1.0)

    def _next_packing(self, here: _Footing, trials: _Trials) -> Array:
        if self.fluid.model.has_density_root:
            return here.rho
        packing = reduced_density(self.fluid.model, here.rho, here.x)
        is_near = np.abs(here.x * np.expm1(trials.step)).sum(0) < _SMALL_STEP
        return np.where(is_near, packing, self._liquid_packing(np.where(trials.liquid, packing, np.nan)))

    def _liquid_packing(self, packing: Array) -> Array:
        """Liquids at one T and p are packed alike, so one starts the search for another, unless roots may be false."""
        return np.where((packing > PLAIN_LIQUID) & (not self.fluid.model.has_false_roots), packing, np.nan)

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
