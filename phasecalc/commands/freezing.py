"""Freezing points and curves, as rows of the `mixture` command."""

from __future__ import annotations

import numpy as np

from phasecalc.cards.pure_data import Validity
from phasecalc.commands.case import Case, statuses
from phasecalc.commands.mixture_rows import blank_phase, two_phase_rows
from phasecalc.solvers.density import reduced_density, stable_density
from phasecalc.solvers.flash import flash, name_fluids
from phasecalc.solvers.freezing import Freezing, freezing_points
from phasecalc.solvers.isotherms import Isotherms
from phasecalc.solvers.stability import Phase, judge
from phasecalc.table import Table
from phasecalc.taylor import Array


def coldest_freezing(case: Case) -> float:
    """Return how far down a solid is looked for."""
    melting = min(solid.constants.temperature for solid in case.solids if solid is not None)
    return max(0.45 * melting, case.reach)


def warn_of_missing_solids(case: Case) -> None:
    if lacking := [card["name"] for card in case.cards if "solid" not in card]:
        case.warn(
            f"No solid is described for {', '.join(lacking)}, so freezing of {'those' if lacking[1:] else 'it'} is not shown."
        )


def freezing_rows(case: Case, p: Array, z: Array, branch: int | Array = 1, split: bool = True) -> Table:
    """Return the state at which the first solid appears in each feed, with the fluids that are present there.

    Without `split` the feed is kept as one phase, and a row where it would divide is marked.
    """
    count = len(p)
    if any(case.solids):
        found = freezing_points(case.model, case.solids, p, z, coldest_freezing(case), split)
    else:
        found = Freezing(np.full(count, np.nan), np.zeros(count, int), np.zeros(count, bool))
    status, solved = statuses(np.isfinite(found.T), ~found.failed), np.flatnonzero(np.isfinite(found.T))
    liquid, vapor = blank_phase(len(case), count), blank_phase(len(case), count)
    if len(solved):
        describe = _stable_fluids if split else _single_fluid
        phases, status[solved] = describe(case, found.T[solved], p[solved], z[:, solved])
        for target, phase in zip((liquid, vapor), phases):
            target.x[:, solved], target.rho[solved] = phase
    status[(status == "ok") & _doubtful(case, found, p)] = "extrapolated"
    names = np.where(np.isfinite(found.T), np.array(case.names)[found.solid], "")
    table = two_phase_rows(case, "freezing", branch, (found.T, p), (liquid, vapor), status, z, names)
    table.reason = "No solid that the cards describe appears at this pressure and composition."
    return table


def _doubtful(case: Case, found: Freezing, p: Array) -> Array:
    doubtful = case.outside(found.T, p) & (len(case) > 1)
    for i, card in enumerate(case.cards):
        if "solid" in card:
            doubtful |= (found.solid == i) & case.solid_validity(i).excludes(found.T, p)
        else:  # Below its triple point, a component with no solid on its card may have frozen first.
            doubtful |= Validity.of(card).min_temperature > found.T
    return doubtful


def _masked(phase: Phase, keep: Array) -> Phase:
    return Phase(np.where(keep, phase.x, np.nan), np.where(keep, phase.rho, np.nan))


def _single_fluid(case: Case, T: Array, p: Array, z: Array) -> tuple[tuple[Phase, Phase], Array]:
    fluid = Isotherms(case.model, T)
    phase = Phase(z, stable_density(fluid, p, z))
    dense = reduced_density(case.model, phase.rho, z) > 1.0
    return (_masked(phase, dense), _masked(phase, ~dense)), judge(fluid, p, [phase])


def _stable_fluids(case: Case, T: Array, p: Array, z: Array) -> tuple[tuple[Phase, Phase], Array]:
    split, solved = flash(Isotherms(case.model, T), p, z)
    present, states = split.fractions > 0, np.arange(len(T))
    packing = reduced_density(case.model, split.rho, split.x)
    slots = np.where(present, packing, -np.inf).argmax(0), np.where(present, packing, np.inf).argmin(0)
    dense, light = (Phase(split.x[slot, :, states].T, split.rho[slot, states]) for slot in slots)
    several, liquid = present.sum(0) > 1, name_fluids(case.model, T, p, split)[slots[0], states] == "liquid"
    return (_masked(dense, several | liquid), _masked(light, several | ~liquid)), statuses(solved)
