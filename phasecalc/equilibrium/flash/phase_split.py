"""Converging a given set of phases to the least Gibbs energy at fixed T, p and feed."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from phasecalc.equilibrium.density import reduced_density
from phasecalc.equilibrium.flash.energy_changes import ROUNDING, Iterate, cost_of_pouring, fine_rise
from phasecalc.equilibrium.flash.phase_amounts import divide_feed
from phasecalc.equilibrium.fugacity import composition_derivatives, on_branch
from phasecalc.equilibrium.isotherms import Isotherms
from phasecalc.equilibrium.phase import Phase
from phasecalc.models.batches import take
from phasecalc.numerics import TRACE, descent
from phasecalc.taylor import Array

SLOTS = 5
"""Room for four fluid phases and a candidate."""
_MOST_STEPS, _FEW_STATES = 150, 1000
_NEARLY_THERE = 1e-6
"""Within this difference in ln f, a step that gains less than rounding error is not questioned."""
_MOST_SETBACKS, _FAR_OFF = 25, 1e-3
"""Turned back so often, and still this far off in ln f, a phase is pressing against the end of its branch."""
_STUCK = 4
"""The number of setbacks after which substitution is no longer relied on to do away with a solid."""
_SPENT, _NEGLIGIBLE = 1e-3, 1e-3
"""Below this share of the feed, a fluid that Newton's method would empty is poured into the others, unless that costs
more than this share of the step's gain."""
_BACKTRACK, _MOST_GROWTH = 0.3, 100.0
"""The share of a step that is tried next if the Gibbs energy rose, and the most that a phase may then grow."""
_STALLED, _STALLED_TOLERANCE = 30, 1e-7
"""After this many steps it is rounding error that keeps ln f apart, and this difference is accepted."""
_SUBSTITUTIONS, _GOOD_GAIN = 3, 0.1
"""Substitution is the cheaper step. It is used this often, and then for as long as it cuts the error to this share."""
_CACHED, _LEAST_BLOCK = 80_000, 200
"""Newton steps are taken in blocks of states, whose Hessians have about as many entries as the cache holds."""
_SEED = 0.1
_SMALL_STEP, _SAME_PHASE, _LEAST_CURVATURE = 0.1, 1e-6, 1e-12
_MOST_DRAINED = 0.9
"""The share of any amount that one Newton step may take away."""
_LEAST_EXPONENT = -650.0


class Split(NamedTuple):
    """Fluid phases along the first axis, and pure solids."""

    fractions: Array
    x: Array
    rho: Array
    solid: Array
    """The amount of each component that is frozen, per mole of feed."""
    plane: Array
    """ln(f_i/p)."""

    @classmethod
    def empty(cls, n: int, count: int) -> Split:
        return cls(*(np.zeros((*shape, count)) for shape in ((SLOTS,), (SLOTS, n), (SLOTS,), (n,), (n,))))

    def take(self, members: Array, fluids: int | None = None) -> Split:
        parts = [values[:fluids] for values in self[:3]] + list(self[3:])
        return Split(*(values.take(members, -1) for values in parts))

    def put(self, members: Array, other: Split) -> None:
        for mine, theirs in zip(self, other):
            mine[: len(theirs), ..., members] = theirs


class _Descent(NamedTuple):
    """The last accepted point of each state that is still moving."""

    members: Array
    amounts: Array
    ln_f: Array
    energy: Array
    error: Array
    by_newton: Array
    """Whether substitution has been given up."""
    setbacks: Array
    """The number of steps that were turned back."""
    was_cut: Array
    """Whether the last Newton step stopped at the edge of a phase's existence, which substitution can cross."""


def seeded(split: Split, distance: Array) -> Split:
    """Move a little of the feed into an empty last phase, which lies `distance` below the tangent plane.

    That lowers the Gibbs energy, so a descent from there can never return to the phases as they were.
    """
    amounts, x = _amounts(split), split.x[-1]
    z = amounts.sum(0)
    taken = x * (z / x).min(0) * _SEED * np.minimum(1.0, distance)
    amounts *= 1.0 - taken / z
    amounts[-2] = taken
    return _from_amounts(split, amounts)


def converge(
    fluid: Isotherms, p: Array, z: Array, solid_plane: Array, split: Split, tolerance: float
) -> tuple[Split, Array]:
    """Return the split, and whether it converged or stopped early because a fluid phase vanished.

    `solid_plane` is ln(f/p) of the solids that may form, and infinite for the others. Each round proposes a step,
    by substitution or by Newton's method, and a backtracking line search holds it to a falling Gibbs energy.
    `tolerance` is the largest difference in ln f between the phases.
    """
    count = len(p)
    result, (finished, no), unknown = split.take(np.arange(count)), np.zeros((2, count), bool), np.full(count, np.inf)
    last = _Descent(
        np.arange(count), _amounts(split), np.zeros(split.x.shape), unknown, unknown, no, np.zeros(count), no
    )
    previous, substitutions = Phase(split.x, split.rho), _SUBSTITUTIONS + len(z) // 8
    for steps in range(_MOST_STEPS):
        split, ln_phi = _evaluate(fluid, p, split, previous)
        amounts, ln_f = _amounts(split), np.log(split.x) + ln_phi
        split.plane[:], error, energy = _balance(split, amounts, ln_f, solid_plane)
        accepted = _is_no_higher(last, Iterate(amounts, ln_f), energy, error, split.plane, solid_plane)
        vanished = _merge_twins(split) | (split.fractions == 0).any(0)
        # Only a step can tell whether a solid forms, so the start itself is never the answer.
        done = accepted & (steps > 0) & ((error < max(tolerance, _STALLED_TOLERANCE * (steps > _STALLED))) | vanished)
        result.put(last.members[done], split.take(np.flatnonzero(done)))
        finished[last.members[done]] = True
        by_newton = ~last.was_cut & (last.by_newton | (steps >= substitutions) & (error > _GOOD_GAIN * last.error))
        base = np.where(accepted, amounts, last.amounts), np.where(accepted, ln_f, last.ln_f)
        energy = np.where(accepted, energy, last.energy)
        last = _Descent(
            last.members, *base, energy, error, by_newton | ~accepted, last.setbacks + ~accepted, np.zeros(len(p), bool)
        )
        is_blocked = (last.setbacks > _MOST_SETBACKS) & (error > _FAR_OFF)
        keep = np.flatnonzero(~done & np.isfinite(last.energy) & ~is_blocked)
        if not len(keep):
            break
        if len(keep) < len(p):
            fluid, split, last = fluid.take(keep), split.take(keep), take(last, keep)
            p, z, solid_plane, accepted, ln_phi, previous = take((p, z, solid_plane, accepted, ln_phi, previous), keep)
        # A step may be turned back because a phase lost its root, and that phase must then return to its own branch.
        previous = Phase(np.where(accepted, split.x, previous.x), np.where(accepted, split.rho, previous.rho))
        _propose(fluid, z, solid_plane, split, ln_phi, last, accepted)
    return result, finished


def _is_no_higher(
    last: _Descent, here: Iterate, energy: Array, error: Array, plane: Array, solid_plane: Array
) -> Array:
    rise, noise = energy - last.energy, ROUNDING * (1.0 + np.abs(energy))
    accepted = rise <= noise
    if len(close := np.flatnonzero(accepted & (rise > -noise) & (error > _NEARLY_THERE))):
        accepted[close] = fine_rise(*take((Iterate(last.amounts, last.ln_f), here, plane, solid_plane), close)) <= 0
    return accepted


def _propose(
    fluid: Isotherms, z: Array, solid_plane: Array, split: Split, ln_phi: Array, last: _Descent, accepted: Array
) -> None:
    """Move each split on from an accepted point, or back toward the last one."""
    if len(these := np.flatnonzero(accepted & ~last.by_newton)):
        split.put(these, _substitute(z[:, these], solid_plane[:, these], split.take(these), ln_phi[..., these]))
    members = np.flatnonzero(accepted & last.by_newton)
    size = max(_LEAST_BLOCK, _CACHED // len(z) ** 2)
    for these in (members[start : start + size] for start in range(0, len(members), size)):
        part = split.take(these)
        amounts, ln_f = _amounts(part), np.log(part.x) + ln_phi[..., these]
        change = _newton(fluid.take(these), amounts, solid_plane[:, these], part, ln_f)
        ahead, last.was_cut[these] = _stepped(amounts, change, last.setbacks[these] > _STUCK, ln_f - part.plane)
        split.put(these, _from_amounts(part, ahead))
    if len(these := np.flatnonzero(~accepted)):
        part, base = split.take(these), last.amounts[..., these]
        growth = (part.fractions / base[:-1].sum(1)).max(0)
        share = np.minimum(_BACKTRACK, _MOST_GROWTH / growth)
        split.put(these, _from_amounts(part, base + share * (_amounts(part) - base)))


def _amounts(split: Split) -> Array:
    """Return the moles of each component in each fluid phase and, last, in the solids."""
    return np.concatenate([split.fractions[:, None] * split.x, split.solid[None]])


def _from_amounts(split: Split, amounts: Array) -> Split:
    fractions = amounts[:-1].sum(1)
    x = np.where(fractions[:, None] == 0, split.x, np.maximum(amounts[:-1] / fractions[:, None], TRACE))
    return split._replace(fractions=fractions, x=x, solid=amounts[-1])


def _evaluate(fluid: Isotherms, p: Array, split: Split, previous: Phase) -> tuple[Split, Array]:
    """Return the split with new densities, each on the branch where it was before the step, and ln phi."""
    liquid = reduced_density(fluid.model, previous.rho, previous.x) > 1.0
    guesses = np.where(np.abs(split.x - previous.x).sum(1) < _SMALL_STEP, previous.rho, np.nan)
    if liquid.size <= _FEW_STATES:  # Then a call costs more than its arithmetic, so one serves all phases.
        each = np.tile(np.arange(len(p)), len(liquid))
        rho, ln_phi = on_branch(fluid.take(each), p[each], np.hstack(list(split.x)), liquid.ravel(), guesses.ravel())
        return split._replace(rho=rho.reshape(liquid.shape)), ln_phi.reshape(-1, *liquid.shape).swapaxes(0, 1)
    rho, ln_phi = np.empty_like(split.rho), np.empty_like(split.x)
    for k, x in enumerate(split.x):
        rho[k], ln_phi[k] = on_branch(fluid, p, x, liquid[k], guesses[k])
    return split._replace(rho=rho), ln_phi


def _balance(split: Split, amounts: Array, ln_f: Array, solid_plane: Array) -> tuple[Array, Array, Array]:
    """Return the common ln(f/p), the largest departure from it, and the Gibbs energy over RT."""
    frozen = split.solid > 0
    plane = np.where(frozen, solid_plane, (amounts[:-1] * ln_f).sum(0) / amounts[:-1].sum(0))
    departure = np.where(split.x > 10 * TRACE, np.abs(ln_f - plane), 0.0)
    return plane, departure.max((0, 1)), (plane * split.solid).sum(0) + (amounts[:-1] * ln_f).sum((0, 1))


def _merge_twins(split: Split) -> Array:
    """Pour together phases that have become identical."""
    merged = np.zeros(split.rho.shape[1], bool)
    for k in range(1, len(split.rho)):
        for m in range(k):
            twins = np.flatnonzero(np.abs(split.rho[k] / split.rho[m] - 1.0) < _SAME_PHASE)
            twins = twins[np.abs(split.x[k][:, twins] - split.x[m][:, twins]).max(0, initial=0.0) < _SAME_PHASE]
            split.fractions[m, twins] += split.fractions[k, twins]
            split.fractions[k, twins], merged[twins] = 0.0, True
    return merged


def _substitute(z: Array, solid_plane: Array, split: Split, ln_phi: Array) -> Split:
    """Divide the feed anew at fixed fugacity coefficients."""
    fluids, freezing = len(ln_phi), np.flatnonzero(np.isfinite(solid_plane).any(1))
    floor = np.minimum(ln_phi.min(0), solid_plane)
    capacity = np.exp(np.maximum(floor - ln_phi, _LEAST_EXPONENT))
    fractions = split.fractions
    if len(freezing):
        crystals = np.eye(len(z))[freezing][:, :, None] * np.exp(floor - solid_plane)
        capacity, fractions = np.concatenate([capacity, crystals]), np.concatenate([fractions, split.solid[freezing]])
    fractions, x = divide_feed(z, capacity, fractions)
    solid = np.zeros_like(z)
    solid[freezing] = fractions[fluids:]
    x = np.maximum(x[:fluids] / x[:fluids].sum(1, keepdims=True), TRACE)
    return split._replace(fractions=fractions[:fluids], x=x, solid=solid)


def _newton(fluid: Isotherms, amounts: Array, solid_plane: Array, split: Split, ln_f: Array) -> Array:
    """Return the change of the amounts in the fluids and, if there are any, in the solids.

    Each component's amount in the phase that holds most of it follows from the others, so traces keep their digits.
    """
    _, n, count = amounts.shape
    phases = len(amounts) if split.solid.any() else len(amounts) - 1
    host = amounts[:phases].argmax(0)
    others = np.arange(phases - 1)[:, None, None]
    others = others + (others >= host)
    labels = np.arange(phases)[:, None, None, None]
    movable = np.take_along_axis(amounts, others, 0)
    # flow[k, v, b] is the change in phase k per unit of variable v, scaled to give the Hessian a unit diagonal.
    flow = (((labels == others) * 1.0 - (labels == host)) * np.sqrt(movable)).reshape(phases, -1, count)
    potentials = np.concatenate([ln_f, np.where(split.solid > 0, solid_plane, 0.0)[None]])[:phases]
    gradient = (flow * np.tile(potentials, (1, phases - 1, 1))).sum(0).T
    size = flow.shape[1]
    hessian = np.zeros((size, size, count))
    hessian[np.diag_indices(size)] = _LEAST_CURVATURE + (movable.reshape(-1, count) == 0)
    for part, beta, x, rho in zip(flow, split.fractions, split.x, split.rho):
        own = composition_derivatives(fluid, rho, x).T
        own -= 1.0
        own[np.diag_indices(n)] += 1.0 / x
        own = np.tile(own, (phases - 1, phases - 1, 1)) if phases > 2 else own
        own *= part
        own *= (part / beta)[:, None]
        hessian += own
    return (flow * descent(hessian.T, gradient).T).reshape(phases, phases - 1, n, count).sum(1)


def _stepped(amounts: Array, change: Array, is_stuck: Array, slopes: Array) -> tuple[Array, Array]:
    """Return the next amounts, and whether substitution should take over because the step met the edge of a phase.

    Substitution usually crosses that edge, but overshoots in a very non-ideal liquid. This step therefore uses up a
    small fluid itself, and a solid where it `is_stuck`. `slopes` are the fluids' ln f, counted from the plane.
    """
    moving, fluids = amounts[: len(change)], amounts[:-1]
    is_spent = fluids.sum(1) < np.minimum(_SPENT, -change[: len(fluids)].sum(1))
    losses = np.nan_to_num(-change / moving)
    loss = losses.max((0, 1))
    used_up = (losses[-1] == loss) & (loss > 1.0) & is_stuck & (len(change) == len(amounts))
    is_cut = (loss > _MOST_DRAINED) & ~used_up.any(0)
    step = change / np.maximum(1.0, np.where(is_cut, loss / _MOST_DRAINED, loss))
    if is_spent.any():
        is_spent &= cost_of_pouring(fluids, slopes) < -_NEGLIGIBLE * (step[: len(fluids)] * slopes).sum((0, 1))
    moving += step
    amounts[-1][used_up] = 0.0
    if len(these := np.flatnonzero(is_spent.any(0) & ~is_spent.all(0))):
        fluids[..., these] = _poured(fluids[..., these], is_spent[:, these])
    return amounts, is_cut & ~is_stuck


def _poured(amounts: Array, is_spent: Array) -> Array:
    """Empty the spent fluids. The others share each component as they hold it."""
    kept = np.where(is_spent[:, None], 0.0, amounts)
    return kept * (amounts.sum(0) / kept.sum(0))
