"""Every boundary of given feeds at given temperatures or pressures."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from phasecalc.cards.case import Case
from phasecalc.commands.grading import CUT, LOWEST_T, P_MAX, STABLE, statuses, warn_of_cut
from phasecalc.commands.mixture.freezing import freezing_rows, warn_of_missing_solids, warn_of_second_freezing
from phasecalc.commands.mixture.rows import assess, blank_phase, boundary_rows, two_phase_rows
from phasecalc.diagrams.boundary_points import BoundaryPoints, boundary_points, pure_boundary_points
from phasecalc.equilibrium.coexistence import LN_P, LN_T, NEARLY_CRITICAL
from phasecalc.equilibrium.fugacity import wilson
from phasecalc.equilibrium.outcome import Outcome
from phasecalc.equilibrium.solids import melting_points
from phasecalc.table import Table, concatenate
from phasecalc.taylor import Array

CURVES = ("bubble", "dew", "freezing", "cloud", "solid")
_SAME_POINT, _LINES_AT_ONCE = 1e-5, 100
_SAME_NEAR_CRITICAL = 1e-3
"""There a flash sees the new phase only this far past its boundary."""
_ABOVE_MELTING, _MARGIN = 1.05, 2.0
_KEYS = ("T_K", "p_Pa")


def point_rows(case: Case, z: Array, axis: int, given: Array, curves: Sequence[str], highest_p: float) -> Table:
    """Return the rows that answer each request, whose number is in the column `request`.

    Bubble, dew and freezing points, and a kind that is asked for alone, have a row even where there is none.
    """
    parts, found = [], None
    if len(case) == 1:
        found = pure_boundary_points(case.saturation, axis, given)
    elif list(curves) != ["freezing"]:
        found = boundary_points(case.model, z, axis, given, highest_p)
    if found is not None:
        parts += [
            _of_single_fluid(case, found, curve == "bubble", z, axis, given) for curve in CURVES[:2] if curve in curves
        ]
    if found is not None and len(case) > 1 and len(walked := _to_walk(case, found, z, axis, given, curves)):
        parts = _with_transitions(case, parts, found, walked, (z, axis, given), curves, highest_p)
    if "freezing" in curves:
        warn_of_missing_solids(case)
        if len(rest := _lacking(parts, "freezing", len(given))):
            parts.append(freezing_rows(case, given[rest], z[:, rest]).adding(request=rest))
    for curve in curves if len(curves) == 1 else set(curves) & set(CURVES[:2]):
        if len(rest := _lacking(parts, curve, len(given))):
            parts.append(_empty_rows(case, curve, z[:, rest], axis, given[rest]).adding(request=rest))
    table = _in_order(concatenate(parts), axis)
    frosted = table["request"][(table["curve"] == "freezing") & np.strings.endswith(table["phases"], "vapor")]
    if len(frosted) and len(case) > 1:
        warn_of_second_freezing(case, given[frosted], z[:, frosted])
    cut = table["search_limit"] != ""
    for curve in set(table["curve"][cut].tolist()) & set(CURVES[:2]) if found else ():
        assert found is not None
        edge = found.edge[table["request"][cut & (table["curve"] == curve)]].max()
        warn_of_cut(case, f"a {curve} point", P_MAX if axis == LN_T else LOWEST_T, edge)
    table.reason = CUT if cut.any() else table.reason
    return table


def _lacking(parts: Sequence[Table], curve: str, count: int) -> Array:
    answered = [part["request"][part["curve"] == curve] for part in parts]
    return np.flatnonzero(np.bincount(np.concatenate([np.empty(0, int), *answered]), minlength=count) == 0)


def _in_order(table: Table, axis: int) -> Table:
    """Sort by request, kind and rising T or p, and number the branches of each kind."""
    kind = (table["curve"] == np.array(CURVES)[:, None]).argmax(0)
    order = np.lexsort((table[_KEYS[1 - axis]], kind, table["request"]))
    key = (len(CURVES) * table["request"] + kind)[order]
    return table.take(order).adding(branch=np.arange(len(key)) - np.searchsorted(key, key) + 1)


def _empty_rows(case: Case, curve: str, z: Array, axis: int, given: Array) -> Table:
    blank, state = blank_phase(len(case), len(given)), (given, given * np.nan)[:: 1 if axis == LN_T else -1]
    table = two_phase_rows(case, curve, 1, (state[0], state[1]), (blank, blank), np.full(len(given), "none"), z)
    table.reason = f"The mixture has no such point at this {('temperature', 'pressure')[axis]}."
    return table


def _of_single_fluid(case: Case, found: BoundaryPoints, bubble: bool, z: Array, axis: int, given: Array) -> Table:
    """Return the bubble or dew points of the feed as one phase, stable or not."""
    states, request = found.states[found.bubble == bubble], found.request[found.bubble == bubble]
    missing = np.flatnonzero(np.bincount(request, minlength=len(given)) == 0)
    status = np.append(
        assess(case, states, found.ordinary[request] & (len(case) > 1)), statuses(found.otherwise[missing])
    )
    states, request = np.vstack([states, np.full((len(missing), states.shape[1]), np.nan)]), np.append(request, missing)
    table = boundary_rows(case, states, np.full(len(request), bubble), 1, z[:, request], status)
    table[_KEYS[axis]][:] = given[request]
    table.reason = (
        f"The mixture has no such point at this {('temperature', 'pressure')[axis]}: its two-phase region does not "
        "reach there, or ends there on the other side of the critical point. Leave out --T and --p to see the envelope."
    )
    cut = np.flatnonzero(found.otherwise[missing] == Outcome.OUT_OF_RANGE)
    table["search_limit"][len(table) - len(missing) + cut] = P_MAX if axis == LN_T else LOWEST_T
    return table.adding(request=request)


def _to_walk(case: Case, found: BoundaryPoints, z: Array, axis: int, given: Array, curves: Sequence[str]) -> Array:
    """Return the requests that may have further answers: all but plain bubble and dew points with no solid in reach."""
    if set(curves) - set(CURVES[:2]):
        return np.arange(len(given))
    melting = _ABOVE_MELTING * melting_points(case.solids, len(case)).max()
    if axis == LN_T:
        return np.flatnonzero(~found.ordinary | (given < melting))
    return np.flatnonzero(
        ~found.ordinary | (given < _MARGIN * np.exp(wilson(case.model.scales, np.array([melting]), np.ones(1))).sum())
    )


def _with_transitions(
    case: Case,
    parts: list[Table],
    found: BoundaryPoints,
    walked: Array,
    requests: tuple[Array, int, Array],
    curves: Sequence[str],
    highest_p: float,
) -> list[Table]:
    """Add what the flash shows along each whole line. It replaces a row that is missing, or inside the spinodal."""
    blocks = np.array_split(walked, 1 + len(walked) // _LINES_AT_ONCE)
    new, key = concatenate(_walk(case, found, block, *requests, highest_p) for block in blocks), _KEYS[1 - requests[1]]
    is_lost = new["status"] == "failed"
    # The kind of a lost boundary is unknown, but nothing freezes above the highest melting point.
    of_fluids = [curve for curve in curves if curve not in ("freezing", "solid")] or curves
    is_warm = new["T_K"] > _ABOVE_MELTING * melting_points(case.solids, len(case)).max()
    new = new.adding(curve=np.where(is_lost, np.where(is_warm, of_fluids[-1], curves[-1]), new["curve"]))
    is_new, kept = np.isin(new["curve"], curves), []
    contrast = np.abs(np.log([new["v_liquid_m3_mol"] / new["v_vapor_m3_mol"], new["x1"] / new["y1"]])).max(0)
    tolerance = np.where(contrast < NEARLY_CRITICAL, _SAME_NEAR_CRITICAL, _SAME_POINT)
    for old in parts:
        i, j = _matching(old["request"], new["request"])
        is_same = (
            np.isin(old["status"][i], STABLE)
            & (np.abs(old[key][i] / new[key][j] - 1.0) < tolerance[j])
            & (new["solid"][j] == "")
        )
        is_same &= ~np.strings.count(new["phases"][j], "+").astype(bool)
        # A bubble or dew curve that runs on between two dense fluids has become a cloud curve.
        is_cloud = is_same & (new["curve"][j] == "cloud") & is_new[j]
        is_new[j[is_same & ~is_cloud]] = False
        is_better = (old["curve"][i] == new["curve"][j]) & np.isin(old["status"][i], ("none", "unstable"))
        is_dropped = np.isin(np.arange(len(old)), i[is_cloud | is_better])
        kept.append(
            old.take(np.flatnonzero(~is_dropped & ~((old["status"] == "failed") & np.isin(old["request"], walked))))
        )
    return [*kept, new.take(np.flatnonzero(is_new))]


def _matching(first: Array, second: Array) -> tuple[Array, Array]:
    """Return each pair of places at which the two hold the same number. The second is sorted."""
    start, counts = np.searchsorted(second, first), np.bincount(second, minlength=first.max() + 1)[first]
    i = np.repeat(np.arange(len(first)), counts)
    return i, start[i] + np.arange(len(i)) - np.repeat(counts.cumsum() - counts, counts)


def _walk(
    case: Case, known: BoundaryPoints, members: Array, z: Array, axis: int, given: Array, highest_p: float
) -> Table:
    from phasecalc.commands.mixture.transitions import transition_rows
    from phasecalc.diagrams.levels import walk
    from phasecalc.equilibrium.transitions import Lines, find_transitions

    lines, own = Lines(z[:, members], 1 - axis, given[members]), np.isin(known.request, members)
    hints = known._replace(states=known.states[own], request=np.searchsorted(members, known.request[own]))
    found = find_transitions(case, lines, walk(case, lines, highest_p, hints))
    found = found.take(found.is_principal(case) | ~found.states.is_solved)
    table = transition_rows(case, found, lines.z[:, found.line])
    is_first = found.first_solids() & (axis == LN_P)
    return table.adding(curve=np.where(is_first, "freezing", table["curve"]), request=members[found.line])
