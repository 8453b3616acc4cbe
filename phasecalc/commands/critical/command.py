"""The `critical` command: critical points, or the global diagram of a binary."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from phasecalc.cards.case import Case
from phasecalc.commands.given import composition_default
from phasecalc.commands.grading import CUT, P_MAX, graded, statuses, verdicts, warn_of_cut
from phasecalc.equilibrium.critical import critical_points_of_each
from phasecalc.equilibrium.isotherms import Isotherms
from phasecalc.equilibrium.outcome import Outcome, Stability
from phasecalc.equilibrium.phase import Phase
from phasecalc.equilibrium.ranges import HIGHEST_PRESSURE
from phasecalc.equilibrium.stability import judge
from phasecalc.equilibrium.volumes import fluid_volume
from phasecalc.inputs.sweep import Sweep
from phasecalc.table import Table, concatenate, in_order, numbered, sampled
from phasecalc.taylor import Array

_AT_ONCE = 400
"""Compositions times the square of the number of components. Each is tried at over a thousand states."""


def critical(case: Case, sweep: Sweep, points: int, p_max: float | None) -> Iterator[Table]:
    case.require_liquid("`critical`")
    for name in ("T", "p", "rho"):
        sweep.ignore(name, "A critical point is fixed by the composition alone.")
    if len(case) == 2 and "x" not in sweep:
        from phasecalc.commands.critical.global_rows import global_diagram

        yield sampled(global_diagram(case, p_max or HIGHEST_PRESSURE), points, "global")
        return
    composition_default(case, sweep, "critical")
    for states in sweep.chunks(max(1, _AT_ONCE // len(case) ** 2)):
        parts, keys = [], []
        for part, rows, z in case.by_presence(states.x):
            table, owner = _critical_rows(part, z, p_max or HIGHEST_PRESSURE)
            parts.append(table)
            keys.append(rows[owner])
        yield in_order(parts, keys).drawn_as("critical")


def _critical_rows(case: Case, z: Array, highest_p: float) -> tuple[Table, Array]:
    """Return the rows, and the number of the composition that each belongs to."""
    count = z.shape[1]
    if len(case) == 1:
        return _rows(
            case, z, np.tile(np.array(case.saturation.critical)[:, None], count), np.full(count, "ok")
        ), np.arange(count)
    found = critical_points_of_each(case.model, z, highest_p)
    outcome, owner = np.array([one.outcome for one in found]), np.arange(count).repeat([len(one.T) for one in found])
    lacking = np.flatnonzero(outcome != Outcome.SOLVED)
    table = _rows(case, z[:, lacking], np.full((3, len(lacking)), np.nan), statuses(outcome[lacking]))
    table.reason = "At this composition the mixture has no critical point."
    if (cut := outcome[lacking] == Outcome.OUT_OF_RANGE).any():
        table["search_limit"][cut], table.reason = P_MAX, CUT
        warn_of_cut(case, "a critical point", P_MAX, highest_p)
    if not len(owner):
        return table, lacking
    solved, owner = _judged_rows(case, z, owner, np.hstack([one[:3] for one in found]))
    return concatenate([solved, table]), np.append(owner, lacking)


def _rows(case: Case, z: Array, points: Array, status: Array) -> Table:
    T, p, rho = points
    columns = {
        "T_K": T,
        "p_Pa": p,
        "v_m3_mol": fluid_volume(case, T, p, Phase(z, rho)),
        **numbered("x", case.expand(z)),
    }
    return Table(columns | {"status": status, "search_limit": np.full(len(T), "", "U8")})


def _judged_rows(case: Case, z: Array, owner: Array, points: Array) -> tuple[Table, Array]:
    """Return each composition's stable critical points or, if it has none, those that another phase hides."""
    T, p, rho = points
    phase = Phase(z[:, owner], rho)
    stability = judge(Isotherms(case.model, T), p, [phase], case.solids)
    stable = stability == Stability.STABLE
    kept = np.flatnonzero(stable | (np.bincount(owner, stable) == 0)[owner])
    return _rows(case, phase.x, points, graded(case, verdicts(stability), T, p, [phase] * 2)).take(kept), owner[kept]
