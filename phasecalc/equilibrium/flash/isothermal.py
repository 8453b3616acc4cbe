"""The stable phases at given temperature, pressure and feed."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from phasecalc.equilibrium.density import reduced_density, stable_density
from phasecalc.equilibrium.flash.phase_split import SLOTS, Split, converge, seeded
from phasecalc.equilibrium.fugacity import on_branch, wilson
from phasecalc.equilibrium.isotherms import Isotherms
from phasecalc.equilibrium.outcome import outcomes
from phasecalc.equilibrium.phase import Phase
from phasecalc.equilibrium.pure.solid_lines import solid_line
from phasecalc.equilibrium.solids import SolidPhase, frozen_planes, glass_temperatures, melting_points
from phasecalc.equilibrium.stability import TOLERANCE, tangent_plane
from phasecalc.equilibrium.trial_phases import is_glass, lowest_trial_phase
from phasecalc.models.base import Model
from phasecalc.models.solid import Solid
from phasecalc.numerics import TRACE, groups
from phasecalc.taylor import Array

_TOLERANCE, _ROUGH_TOLERANCE = 1e-10, 5e-2
"""On the difference in ln f between phases."""
_MOST_ROUNDS, _SHARPEST_HALVES = 12, 5.0
_FROZEN_BELOW, _LEFT_FLUID = (0.95, 1.0), 1e-7
"""Starts from the solids freeze what is below these shares of its melting point, but for this share of its amount."""


def flash(
    fluid: Isotherms, p: Array, z: Array, solids: Sequence[SolidPhase] = (), rough: bool = False
) -> tuple[Split, Array]:
    """Return the equilibrium of feeds in which every component is present, and each `Outcome`.

    Phases are added one at a time, until no fluid and no solid lies below the tangent plane. The fluid phases that
    are present come first; the other slots have a fraction of zero. A `rough` flash, which may only start another
    calculation, looks for one ordinary split and tests no further.
    """
    n, split = len(z), _one_fluid(fluid, p, z)
    frozen_plane = frozen_planes(solids, n, fluid.T, p)
    if n == 1:
        return _freeze_pure(fluid, p, split, solids[0].crystal if solids else None, frozen_plane)
    glass, usable = glass_temperatures(fluid.model, solids), np.isfinite(split.rho[0])
    if glass is not None:
        usable &= ~is_glass(fluid, Phase(z, split.rho[0]), glass)
    if len(rootless := np.flatnonzero(np.isnan(split.rho[0]))):
        usable[_start_from_halves(fluid, p, z, split, rootless)] = True
    solved = _descend(fluid, p, z, split, np.flatnonzero(usable), frozen_plane, glass, rough)
    if fluid.model.has_false_roots and len(again := np.flatnonzero(usable & ~solved)):
        # A feed whose one density is about to vanish leads nowhere either.
        again = _start_from_halves(fluid, p, z, split, again)
        solved |= _descend(fluid, p, z, split, again, frozen_plane, glass, rough)
    if glass is not None:
        for x, rho, fraction in zip(split.x, split.rho, split.fractions):
            solved &= ~((fraction > 0) & is_glass(fluid, Phase(x, rho), glass))
    frozen = np.zeros(z.shape, bool)
    for share in _FROZEN_BELOW if solids and not solved.all() else ():
        tried, frozen = frozen, (share * melting_points(solids, n)[:, None] > fluid.T) & np.isfinite(frozen_plane)
        if len(again := np.flatnonzero(~solved & (frozen != tried).any(0))):
            again = _start_from_solids(fluid, p, z, split, again, np.where(frozen, frozen_plane, np.inf))
            solved |= _descend(fluid, p, z, split, again, frozen_plane, glass, rough)
    return split, outcomes(solved)


def _one_fluid(fluid: Isotherms, p: Array, z: Array) -> Split:
    split = Split.empty(*z.shape)
    split.fractions[0], split.x[0], split.rho[0] = 1.0, z, stable_density(fluid, p, z)
    split.plane[:] = tangent_plane(fluid, p, Phase(z, split.rho[0]))
    return split


def _allowed_solids(split: Split, frozen_plane: Array) -> Array:
    """Return ln(f/p) of the solids that are present or would form, and infinity for the others."""
    return np.where((split.solid > 0) | (split.plane > frozen_plane + TOLERANCE), frozen_plane, np.inf)


def _descend(
    fluid: Isotherms,
    p: Array,
    z: Array,
    split: Split,
    pending: Array,
    frozen_plane: Array,
    glass: Array | None,
    rough: bool,
) -> Array:
    """Add phases to the pending states, and return which states end up stable."""
    solved, tolerance = np.zeros(len(p), bool), _ROUGH_TOLERANCE if rough else _TOLERANCE
    for attempt in range(_MOST_ROUNDS):
        if not len(pending):
            break
        fluids = (split.fractions > 0).sum(0)
        stable, sound = _add_candidates(fluid, p, split, fluids, pending, frozen_plane, glass, quick=attempt == 0)
        solved[pending[stable & (attempt > 0)]] = True
        allowed = _allowed_solids(split, frozen_plane)
        broken = _settle(fluid, p, z, split, fluids, pending[sound & ~stable], allowed, tolerance)
        pending = pending[(sound | (attempt == 0)) & ~solved[pending] & ~broken[pending]]
        if rough:
            solved[pending] = True
            break
    return solved


def _start_from_halves(fluid: Isotherms, p: Array, z: Array, split: Split, members: Array) -> Array:
    """For a feed with no density at this pressure, as between the spinodals of a multiparameter equation.

    It is parted into a light and a heavy half. Return the states that now have a sound start.
    """
    start, own, part = Split.empty(len(z), len(members)), z[:, members], fluid.take(members)
    ln_K = wilson(fluid.model.scales, part.T, p[members])
    K = np.exp(np.clip(ln_K - (own * ln_K).sum(0), -_SHARPEST_HALVES, _SHARPEST_HALVES))
    for slot, amounts in enumerate((own / (1.0 + K), own * K / (1.0 + K))):
        start.fractions[slot], start.x[slot] = amounts.sum(0), amounts / amounts.sum(0)
        start.rho[slot] = stable_density(part, p[members], start.x[slot])
    members = members[sound := np.isfinite(start.rho[:2].sum(0))]
    split.put(members, start.take(np.flatnonzero(sound), SLOTS))
    fluids, unfrozen = (split.fractions > 0).sum(0), np.full(z.shape, np.inf)
    return members[~_settle(fluid, p, z, split, fluids, members, unfrozen, _TOLERANCE)[members]]


def _start_from_solids(fluid: Isotherms, p: Array, z: Array, split: Split, members: Array, allowed: Array) -> Array:
    """For a feed that is too cold to exist as one liquid. Return the states that now have a sound start."""
    start, own = Split.empty(len(z), len(members)), z[:, members]
    left = own * np.where(np.isfinite(allowed[:, members]), _LEFT_FLUID, 1.0)
    start.solid[:], start.fractions[0], start.x[0] = own - left, left.sum(0), left / left.sum(0)
    start.rho[0] = stable_density(fluid.take(members), p[members], start.x[0])
    all_frozen = np.isfinite(allowed[:, members]).all(0)
    start.solid[:, all_frozen], start.fractions[0, all_frozen] = own[:, all_frozen], 0.0
    start.plane[:] = allowed[:, members]
    split.put(members, start)
    fluids = (split.fractions > 0).sum(0)
    return members[~_settle(fluid, p, z, split, fluids, members[~all_frozen], allowed, _TOLERANCE)[members]]


def _freeze_pure(
    fluid: Isotherms, p: Array, split: Split, solid: Solid | None, frozen_plane: Array
) -> tuple[Split, Array]:
    """Below the melting curve the liquid does not compete: extrapolated far enough, it can undercut the crystal."""
    T, x = np.broadcast_to(fluid.T, p.shape), split.x[0]
    frozen = np.isfinite(frozen_plane[0]) & ~(split.plane[0] <= frozen_plane[0])
    liquid = reduced_density(fluid.model, split.rho[0], x) > 1.0
    if solid is not None and len(cold := np.flatnonzero(liquid & ~frozen & (solid.constants.temperature > T))):
        cold = cold[T[cold] < solid_line(fluid.model, solid, True, p=p[cold]).T]
        if len(cold):
            split.rho[0, cold], split.plane[:, cold] = on_branch(fluid.take(cold), p[cold], x[:, cold], ~liquid[cold])
            frozen[cold] = (reduced_density(fluid.model, split.rho[0], x) > 1.0)[cold] | (split.plane > frozen_plane)[
                0, cold
            ]
    split.fractions[0, frozen], split.solid[0, frozen], split.plane[:, frozen] = 0.0, 1.0, frozen_plane[:, frozen]
    return split, outcomes(np.isfinite(split.plane[0]))


def _add_candidates(
    fluid: Isotherms,
    p: Array,
    split: Split,
    fluids: Array,
    pending: Array,
    frozen_plane: Array,
    glass: Array | None,
    quick: bool,
) -> tuple[Array, Array]:
    """Seed each state's next slot with its new phase, if any. Return which are stable, and which tested."""
    stable, sound = np.zeros((2, len(pending)), bool)
    for group in groups(fluids[pending]):
        members = pending[group]
        slot = int(fluids[members[0]])
        known = [Phase(split.x[k][:, members], split.rho[k, members]) for k in range(slot)]
        trial = lowest_trial_phase(fluid.take(members), p[members], split.plane[:, members], known, quick, glass)
        forms = trial.distance < -TOLERANCE
        # Beside cold solids under pressure there may be no fluid to try: no vapour, and every liquid a glass.
        has_no_rival = slot == 0 and glass is not None
        sound[group] = (np.isfinite(trial.distance) | has_no_rival) & ~(forms & (slot == SLOTS))
        stable[group] = sound[group] & ~forms & (split.plane <= frozen_plane + TOLERANCE)[:, members].all(0)
        if slot < SLOTS and len(these := members[forms]):
            part = split.take(these, slot + 1)
            part.x[slot], part.rho[slot] = np.maximum(trial.x[:, forms], TRACE), trial.rho[forms]
            split.put(these, seeded(part, -trial.distance[forms]))
            fluids[these] += 1
    return stable, sound


def _settle(
    fluid: Isotherms, p: Array, z: Array, split: Split, fluids: Array, members: Array, allowed: Array, tolerance: float
) -> Array:
    """Converge the states in groups with equal numbers of phases. Return where that failed."""
    broken, waiting = np.zeros((2, len(p)), bool)
    waiting[members] = True
    freezing = np.isfinite(allowed).any(0)
    for size in range(SLOTS, 0, -1):
        for with_solids in (False, True):
            these = np.flatnonzero(waiting & (fluids == size) & (freezing == with_solids))
            if not len(these):
                continue
            part, finished = converge(
                fluid.take(these), p[these], z[:, these], allowed[:, these], split.take(these, size), tolerance
            )
            order = np.argsort(part.fractions == 0, axis=0, kind="stable")
            fractions, rho = (np.take_along_axis(values, order, 0) for values in (part.fractions, part.rho))
            split.put(
                these, part._replace(fractions=fractions, x=np.take_along_axis(part.x, order[:, None], 0), rho=rho)
            )
            fluids[these] = (fractions > 0).sum(0)
            broken[these], waiting[these] = ~finished, finished & (fluids[these] < size)
    return broken


def name_fluids(model: Model, T: Array, p: Array, split: Split) -> Array:
    """Name each fluid slot 'liquid', 'vapor' or 'supercritical'.

    A mixture is compared with the volume-weighted mean of its components' critical points (Li, 1971).
    """
    Tc, pc, volume, _ = model.scales
    present = split.fractions > 0
    packing = np.where(present, reduced_density(model, split.rho, split.x), np.inf)
    hot = (volume * Tc) @ split.x / (volume @ split.x) <= T
    alone = present.sum(0) == 1
    gaseous = (packing == packing.min(0)) & (
        (packing < np.where(alone, 1.0, 1.3)) | (Tc @ split.x <= T) & (hot | ~alone)
    )
    names = np.where(gaseous, "vapor", "liquid").astype("U13")
    names[alone & hot & (p >= pc @ split.x) & ~split.solid.any(0)] = "supercritical"
    return names
