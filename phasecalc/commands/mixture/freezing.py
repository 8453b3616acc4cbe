"""Freezing points, as rows of the `mixture` command."""

from __future__ import annotations

import numpy as np

from phasecalc.cards.case import Case
from phasecalc.commands.grading import CUT, LOWEST_T, marked, statuses, warn_of_cut
from phasecalc.commands.mixture.rows import joined_names, two_phase_rows
from phasecalc.equilibrium.flash.isothermal import name_fluids
from phasecalc.equilibrium.freezing.bracket import coldest_level
from phasecalc.equilibrium.freezing.search import Search, find_freezing, find_liquid_freezing
from phasecalc.equilibrium.outcome import Outcome
from phasecalc.equilibrium.trust import beside_mixed_crystals, doubtful_splits
from phasecalc.table import Table, concatenate
from phasecalc.taylor import Array

_FRACTIONS_AT_ONCE, _SAMPLE = 2000, 16


def warn_of_missing_solids(case: Case) -> None:
    if lacking := [case.names[k] for k in case.without_solid]:
        described = all(species.crystals for species in case.species)
        reason = "this mixing rule jumps at the pure liquid" if described else "no solid is described on the card"
        case.warn(f"Freezing of {', '.join(lacking)} is not shown: {reason}.")


def warn_of_second_freezing(case: Case, p: Array, z: Array) -> None:
    """These feeds deposit their first solid beside a vapour. A user may have meant the freezing point of the liquid."""
    some = np.unique(np.linspace(0, len(p) - 1, _SAMPLE).round().astype(int))
    T = find_liquid_freezing(case, p[some], z[:, some], with_splits=False).T
    if len(T := T[np.isfinite(T)]):
        where = f"at {T[0]:.2f} K" if len(p) == 1 else "when colder"
        case.warn(
            "The first solid on cooling forms beside a vapour, and dissolves again as that condenses. The liquid "
            f"itself starts to freeze {where}: see the rows of `--curve solid`."
        )


def freezing_rows(case: Case, p: Array, z: Array, branch: int | Array = 1, find: Search = find_freezing) -> Table:
    """Return the state at which the first solid appears in each feed, with the fluids that are present there."""
    if (count := z.size // _FRACTIONS_AT_ONCE) > 1:
        blocks, branches = np.array_split(np.arange(len(p)), count), np.broadcast_to(branch, len(p))
        return concatenate(freezing_rows(case, p[k], z[:, k], branches[k], find) for k in blocks)
    found = find(case, p, z)
    liquid, vapor = found.liquid_and_vapor(case, p)
    is_mixed = beside_mixed_crystals(case, found.T, p, liquid.where(np.isfinite(liquid.rho), vapor))
    is_parted = doubtful_splits(case, found.T, p, [liquid, vapor])
    status = marked(statuses(found.outcome), found.is_doubtful(case, p) | is_mixed | is_parted)
    names = np.where(np.isfinite(found.T), np.array([solid.name for solid in case.solids] or [""])[found.solid], "")
    beside = np.where(
        (found.fluids.fractions > 0) & np.isfinite(found.T), name_fluids(case.model, found.T, p, found.fluids), ""
    )
    table = two_phase_rows(
        case, "freezing", branch, (found.T, p), (liquid, vapor), status, z, names, joined_names(beside)
    )
    table.reason = "No card of these components describes a solid."
    if (cut := found.outcome == Outcome.OUT_OF_RANGE).any():
        table["search_limit"][cut], table.reason = LOWEST_T, CUT
        warn_of_cut(case, "a freezing point", LOWEST_T, coldest_level(case, z[:, cut]).max())
    return table
