"""Freezing points and curves, as rows of the `mixture` command."""

from __future__ import annotations

import numpy as np

from phasecalc.cards.pure_data import Validity
from phasecalc.commands.case import Case, statuses
from phasecalc.commands.mixture_rows import two_phase_rows
from phasecalc.solvers.density import reduced_density
from phasecalc.solvers.flash import name_fluids
from phasecalc.solvers.freezing import Freezing, FreezingSearch
from phasecalc.solvers.phase_split import Split
from phasecalc.solvers.stability import Phase
from phasecalc.table import Table
from phasecalc.taylor import Array


def coldest_freezing(case: Case) -> float:
    """Return how far down a solid is looked for."""
    melting = min(solid.constants.temperature for solid in case.solids if solid is not None)
    return max(0.45 * melting, case.reach)


def warn_of_missing_solids(case: Case) -> None:
    if lacking := [name for name, solid in zip(case.names, case.solids) if solid is None]:
        described = all("solid" in card for card in case.cards)
        reason = "this mixing rule jumps at the pure liquid" if described else "no solid is described on the card"
        case.warn(f"Freezing of {', '.join(lacking)} is not shown: {reason}.")


def find_freezing(case: Case, p: Array, z: Array) -> Freezing:
    if any(case.solids):
        return FreezingSearch(case.model, case.solids, coldest_freezing(case), case.floors)(p, z)
    return Freezing(np.full(len(p), np.nan), np.zeros(len(p), int), Split.empty(*z.shape), np.zeros(len(p), bool))


def freezing_rows(case: Case, p: Array, z: Array, branch: int = 1) -> Table:
    """Return the state at which the first solid appears in each feed, with the fluids that are present there."""
    found = find_freezing(case, p, z)
    solved = np.isfinite(found.T)
    status = statuses(solved, ~found.failed)
    if found.failed.any() and case.model.least_fractions.any():
        status[found.failed] = "none"
        case.warn(
            "Part of the freezing curve is missing: this rule has no liquid with so little of the larger molecule."
        )
    status[solved & _doubtful(case, found, p)] = "extrapolated"
    names = np.where(solved, np.array(case.names)[found.solid], "")
    table = two_phase_rows(case, "freezing", branch, (found.T, p), _liquid_and_vapor(case, found, p), status, z, names)
    table.reason = "No solid that the cards describe appears at this pressure and composition."
    return table


def _doubtful(case: Case, found: Freezing, p: Array) -> Array:
    doubtful = case.outside(found.T, p) & (len(case) > 1)
    for i, card in enumerate(case.cards):
        if case.solids[i] is not None:
            doubtful |= (found.solid == i) & case.solid_validity(i).excludes(found.T, p)
        else:  # Below its triple point, a component with no solid on its card may have frozen first.
            doubtful |= Validity.of(card).min_temperature > found.T
    return doubtful


def _masked(phase: Phase, keep: Array) -> Phase:
    return Phase(np.where(keep, phase.x, np.nan), np.where(keep, phase.rho, np.nan))


def _liquid_and_vapor(case: Case, found: Freezing, p: Array) -> tuple[Phase, Phase]:
    """Return the most and the least densely packed fluid. A single one goes by its name."""
    split, solved = found.fluids, np.isfinite(found.T)
    present, states = split.fractions > 0, np.arange(len(p))
    packing = reduced_density(case.model, split.rho, split.x)
    slots = np.where(present, packing, -np.inf).argmax(0), np.where(present, packing, np.inf).argmin(0)
    dense, light = (Phase(split.x[slot, :, states].T, split.rho[slot, states]) for slot in slots)
    several, liquid = present.sum(0) > 1, name_fluids(case.model, found.T, p, split)[slots[0], states] == "liquid"
    return _masked(dense, solved & (several | liquid)), _masked(light, solved & (several | ~liquid))
