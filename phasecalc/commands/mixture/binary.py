"""The p-x-y and T-x-y diagrams of a binary."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import Any

import numpy as np

from phasecalc.cards.case import Case
from phasecalc.commands.grading import CUT, LOWEST_T, P_MAX, warn_of_cut
from phasecalc.commands.mixture.rows import (
    assess,
    empty_row,
    special_point,
    three_phase_compositions,
    two_phase_rows,
)
from phasecalc.diagrams.binary import BinaryDiagram, Region, azeotropes, is_liquid_pair
from phasecalc.diagrams.binary_regions import tie_lines, trace_binary
from phasecalc.equilibrium.coexistence import LN_P, LN_T, unpack
from phasecalc.equilibrium.outcome import Outcome
from phasecalc.table import Table, concatenate


def binary_diagram(
    case: Case, axis: int, value: float, curves: Sequence[str], highest_p: float
) -> Callable[[int], Table]:
    """Trace the diagram, and return a function that gives it with so many rows on each curve."""
    diagram, fixed = trace_binary(case, axis, value, highest_p), ("T_K", "p_Pa")[axis]
    if diagram.cut_short:
        case.warn("The diagram ends where a liquid is too far below its triple point for its model.")
    if diagram.has_speck:
        case.warn("A two-phase region is too narrow to be traced. Only its critical points are given.")
    kinds = ["lle" if is_liquid_pair(case.model, region) else "vle" for region in diagram.regions]
    order, points, frozen = sorted(range(len(kinds)), key=lambda k: kinds[k] != "vle"), _points(case, diagram), None
    if axis == LN_P and "freezing" in curves:
        from phasecalc.commands.mixture.freezing import warn_of_missing_solids
        from phasecalc.commands.mixture.liquidus import freezing_curves

        warn_of_missing_solids(case)
        frozen, eutectics = freezing_curves(case, value, len(kinds) + 1)
        points += eutectics

    def rows(count: int) -> Table:
        parts = [
            _region_rows(case, diagram, diagram.regions[k], kinds[k], branch, count)
            for branch, k in enumerate(order, 1)
            if kinds[k] in curves
        ]
        parts += filter(len, frozen(count) if frozen else [])
        parts += [empty_row(case, curves[0], "failed")] * (not diagram.complete)
        table = concatenate(parts or [_no_region(case, diagram, curves[0])])
        table[fixed][:] = value
        table.points = [point | {fixed: value} for point in points]
        return table

    return rows


def _no_region(case: Case, diagram: BinaryDiagram, curve: str) -> Table:
    table, window = empty_row(case, curve, "none"), diagram.window
    table.reason = f"{case.name} has no such two-phase region here" + " that can be traced" * diagram.has_speck + "."
    if not diagram.regions and diagram.outcome_if_empty() == Outcome.OUT_OF_RANGE:
        limit, edge = (P_MAX, window.highest_p) if diagram.axis == LN_T else (LOWEST_T, window.lowest_T)
        table["search_limit"][:], table.reason = limit, CUT
        warn_of_cut(case, "a two-phase region", limit, edge)
    return table


def _region_rows(case: Case, diagram: BinaryDiagram, region: Region, kind: str, branch: int, count: int) -> Table:
    u = tie_lines(diagram, region, kind == "lle", count)
    status, (T, p, (liquid, vapor)) = assess(case, u), unpack(u, 2)
    for row, component in ((0, region.first_pure), (-1, region.last_pure)):
        if component is not None and np.isfinite((saturated := diagram.saturated[component]).liquid[0]):
            T[row], p[row], liquid.rho[row], vapor.rho[row] = np.array(saturated)[:, 0]
            liquid.x[:, row] = vapor.x[:, row] = np.eye(2)[component]
    table = two_phase_rows(
        case, kind, branch, (T, p), (liquid, vapor), status, beside="liquid+vapor" if kind == "vle" else "liquid+liquid"
    )
    rising = liquid.x[0, -1] >= liquid.x[0, 0] if kind == "vle" else T[-1] * p[-1] >= T[0] * p[0]
    return table if rising else table.take(np.arange(count)[::-1])


def _points(case: Case, diagram: BinaryDiagram) -> list[dict[str, Any]]:
    named = [("azeotrope", u) for region in diagram.regions for u in azeotropes(region)]
    named += [("critical", u) for u in diagram.critical]
    grades = assess(case, np.array([u for _, u in named]).reshape(-1, 6))
    points = [special_point(case, kind, u, grade) for (kind, u), grade in zip(named, grades)]
    for u in diagram.three_phase:
        (T, p), fractions = np.exp(u[:2]).tolist(), three_phase_compositions(case, u[None])
        point = {"kind": "three-phase", "T_K": T, "p_Pa": p} | {name: float(x[0]) for name, x in fractions.items()}
        points.append(point | {"status": str(assess(case, u[None])[0])})
    return points
