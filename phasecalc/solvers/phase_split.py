"""Converging a given set of phases to the least Gibbs energy at fixed T, p and feed."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from phasecalc.models.batches import take
from phasecalc.solvers.density import reduced_density
from phasecalc.solvers.fugacity import composition_derivatives, on_branch
from phasecalc.solvers.isotherms import Isotherms
from phasecalc.solvers.numerics import descent
from phasecalc.solvers.phase_amounts import divide_feed
from phasecalc.taylor import Array

SLOTS = 5
"""Room for four fluid phases and a candidate."""
_TRACE = 1e-290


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


def converge(
    fluid: Isotherms, p: Array, z: Array, solid_plane: Array, split: Split, tolerance: float
) -> tuple[Split, Array]:
    """Return the split, and whether it converged or stopped early because a fluid phase vanished.

    `solid_plane` is ln(f/p) of the solids that may form, and infinite for the others. Substitution steps settle
    which phases are present; Newton steps finish. Either is shortened if the Gibbs energy rises. `tolerance` is
    the largest difference in ln f between the phases, unless rounding error keeps it up to 1e-7.
    """
    count = len(p)
    result, finished, members = split.take(np.arange(count)), np.zeros(count, bool), np.arange(count)
    before, last_energy, last_error = _amounts(split), np.full(count, np.inf), np.full(count, np.inf)
    was_newton, was_cut = np.zeros((2, count), bool)
    start = previous = split.take(members)
    for iteration in range(150):
        split, ln_phi = _evaluate(fluid, p, split, previous)
        amounts, ln_f = _amounts(split), np.log(split.x) + ln_phi
        split.plane[:], error, energy = _balance(split, amounts, ln_f, solid_plane)
        # Substitution overshoots too, in liquids whose components attract each other strongly.
        uphill = (iteration > 0) & ~(energy <= last_energy + 1e-13 * (1.0 + np.abs(last_energy)))
        if iteration == 1:  # It can even pour the whole feed into the new phase, which gains nothing.
            uphill |= (split.fractions[0] == 0) & (energy > last_energy - 1e-12)
        vanished = _merge_twins(split) | (split.fractions == 0).any(0)
        done = (iteration > 0) & ~uphill & ((error < max(tolerance, 1e-7 * (iteration > 30))) | vanished)
        result.put(members[done], split.take(np.flatnonzero(done)))
        finished[members[done]] = True
        keep = np.flatnonzero(~done & (uphill | np.isfinite(error)))
        if not len(keep):
            break
        # Substitution is the cheaper step, and stays in use while it gains a digit each time.
        newton = ~uphill & ~was_cut & (was_newton | (iteration > 2) & (error > 0.1 * last_error))
        if len(keep) < len(members):
            fluid, split = fluid.take(keep), split.take(keep)
            members, p, z, solid_plane = take((members, p, z, solid_plane), keep)
            amounts, before, ln_phi, ln_f = take((amounts, before, ln_phi, ln_f), keep)
            energy, last_energy, error, uphill, newton = take((energy, last_energy, error, uphill, newton), keep)
        was_cut, previous = np.zeros(len(keep), bool), split._replace(x=split.x.copy())
        if len(these := np.flatnonzero(~newton & ~uphill)):
            split.put(these, _substitute(z[:, these], solid_plane[:, these], split.take(these), ln_phi[..., these]))
        if len(these := np.flatnonzero(newton)):
            part = split.take(these)
            ahead, was_cut[these] = _newton(
                fluid.take(these), z[:, these], solid_plane[:, these], part, ln_f[..., these]
            )
            split.put(these, _from_amounts(part, ahead))
        if len(these := np.flatnonzero(uphill)):
            if iteration == 1:
                amounts[..., these] = _seeded(start.take(members[these]), amounts[..., these])
            split.put(these, _from_amounts(split.take(these), 0.7 * before[..., these] + 0.3 * amounts[..., these]))
            amounts[..., these], energy[these] = before[..., these], last_energy[these]
        before, last_energy, last_error, was_newton = amounts, energy, error, newton | uphill
    return result, finished


def _amounts(split: Split) -> Array:
    """Return the moles of each component in each fluid phase and, last, in the solids."""
    return np.concatenate([split.fractions[:, None] * split.x, split.solid[None]])


def _from_amounts(split: Split, amounts: Array) -> Split:
    fractions = amounts[:-1].sum(1)
    x = np.where(fractions[:, None] == 0, split.x, np.maximum(amounts[:-1] / fractions[:, None], _TRACE))
    return split._replace(fractions=fractions, x=x, solid=amounts[-1])


def _seeded(start: Split, otherwise: Array) -> Array:
    """Return the amounts with all that there can be of an empty last phase, at its starting composition.

    That phase lies below the tangent plane, so a little of it is sure to lower the Gibbs energy.
    """
    amounts, x = _amounts(start), start.x[-1]
    z = amounts.sum(0)
    taken = x * (z / x).min(0)
    amounts *= np.maximum(1.0 - taken / z, 0.0)
    amounts[-2] = taken
    return np.where(start.fractions[-1] == 0, amounts, otherwise)


def _evaluate(fluid: Isotherms, p: Array, split: Split, previous: Split) -> tuple[Split, Array]:
    """Return the split with new densities, each on the branch where it was before the step, and ln phi."""
    liquid = reduced_density(fluid.model, previous.rho, previous.x) > 1.0
    guesses = np.where(np.abs(split.x - previous.x).sum(1) < 0.1, previous.rho, np.nan)
    rho, ln_phi = np.empty_like(split.rho), np.empty_like(split.x)
    for k, x in enumerate(split.x):
        rho[k], ln_phi[k] = on_branch(fluid, p, x, liquid[k], guesses[k])
    return split._replace(rho=rho), ln_phi


def _balance(split: Split, amounts: Array, ln_f: Array, solid_plane: Array) -> tuple[Array, Array, Array]:
    """Return the common ln(f/p), the largest departure from it, and the Gibbs energy over RT."""
    frozen = split.solid > 0
    plane = np.where(frozen, solid_plane, (amounts[:-1] * ln_f).sum(0) / amounts[:-1].sum(0))
    departure = np.where(split.x > 10 * _TRACE, np.abs(ln_f - plane), 0.0)
    return plane, departure.max((0, 1)), (plane * split.solid).sum(0) + (amounts[:-1] * ln_f).sum((0, 1))


def _merge_twins(split: Split) -> Array:
    """Pour together phases that have become identical."""
    merged = np.zeros(split.rho.shape[1], bool)
    for k in range(1, len(split.rho)):
        for m in range(k):
            twins = np.flatnonzero(np.abs(split.rho[k] / split.rho[m] - 1.0) < 1e-6)
            twins = twins[np.abs(split.x[k][:, twins] - split.x[m][:, twins]).max(0, initial=0.0) < 1e-6]
            split.fractions[m, twins] += split.fractions[k, twins]
            split.fractions[k, twins], merged[twins] = 0.0, True
    return merged


def _substitute(z: Array, solid_plane: Array, split: Split, ln_phi: Array) -> Split:
    """Divide the feed anew at fixed fugacity coefficients."""
    fluids, freezing = len(ln_phi), np.flatnonzero(np.isfinite(solid_plane).any(1))
    floor = np.minimum(ln_phi.min(0), solid_plane)
    capacity = np.exp(np.maximum(floor - ln_phi, -650.0))
    fractions = split.fractions
    if len(freezing):
        crystals = np.eye(len(z))[freezing][:, :, None] * np.exp(floor - solid_plane)
        capacity, fractions = np.concatenate([capacity, crystals]), np.concatenate([fractions, split.solid[freezing]])
    fractions, x = divide_feed(z, capacity, fractions)
    solid = np.zeros_like(z)
    solid[freezing] = fractions[fluids:]
    x = np.maximum(x[:fluids] / x[:fluids].sum(1, keepdims=True), _TRACE)
    return split._replace(fractions=fractions[:fluids], x=x, solid=solid)


def _newton(fluid: Isotherms, z: Array, solid_plane: Array, split: Split, ln_f: Array) -> tuple[Array, Array]:
    """Return the next amounts, and whether the step was cut short at the edge of a phase's existence.

    Each component's amount in the phase that holds most of it follows from the others, so traces keep their digits.
    """
    amounts, (n, count) = _amounts(split), z.shape
    hessians = [
        (composition_derivatives(fluid, rho, x) - 1.0 + np.eye(n) / x.T[:, :, None]) / beta[:, None, None]
        for beta, x, rho in zip(split.fractions, split.x, split.rho)
    ]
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
    hessian = np.eye(flow.shape[1]) * (1e-12 + (movable.reshape(-1, count).T == 0))[:, :, None]
    for part, matrix in zip(flow.transpose(0, 2, 1), hessians):
        hessian += part[:, :, None] * np.tile(matrix, (1, phases - 1, phases - 1)) * part[:, None, :]
    change = (flow * descent(hessian, gradient).T).reshape(phases, phases - 1, n, count).sum(1)
    loss = np.nan_to_num(-change / amounts[:phases]).max((0, 1))
    amounts[:phases] += change / np.maximum(1.0, loss / 0.9)
    return amounts, loss > 0.9
