"""The p-x-y and T-x-y diagrams of a binary."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

import numpy as np

from phasecalc.cards.pure_data import Validity
from phasecalc.commands.case import Case
from phasecalc.commands.freezing import coldest_freezing, freezing_rows, warn_of_missing_solids
from phasecalc.commands.mixture_rows import (
    assess,
    blank_phase,
    failure_row,
    special_point,
    three_phase_compositions,
    two_phase_rows,
)
from phasecalc.solvers.binary import SWAP, BinaryDiagram, Region, azeotropes, is_liquid_pair
from phasecalc.solvers.coexistence import LN_P, LN_T, unpack
from phasecalc.solvers.density import reduced_density
from phasecalc.solvers.envelope import Window
from phasecalc.solvers.freezing import eutectic
from phasecalc.solvers.stability import Phase
from phasecalc.table import Table, concatenate
from phasecalc.taylor import Array


def coldest_fluid(case: Case) -> float:
    """Return how far down a diagram goes: a little below the lowest triple point, within the models' reach."""
    Tc = case.model.scales.temperature
    lowest = [Validity.of(card).min_temperature or 0.4 * own for card, own in zip(case.cards, Tc)]
    return max(0.9 * min(lowest), case.reach)


def binary_diagram(case: Case, axis: int, value: float, curves: list[str], count: int, highest_p: float) -> Table:
    if axis == LN_T:
        window = Window(0.5 * value, 1e-250, highest_p)
    else:
        boiling = np.concatenate([pure.at_pressure(np.array([value])).T for pure in case.pures])
        coldest = np.nanmin([coldest_fluid(case), *(0.9 * boiling[boiling > 0.5 * coldest_fluid(case)])])
        window = Window(float(coldest), 0.5 * value, 2.0 * value, 3.0 * case.model.scales.temperature.max())
    diagram = BinaryDiagram(case.model, case.pures, axis, value, window, case.floors * (axis == LN_P))
    if diagram.cut_short:
        case.warn("The diagram ends where a liquid is too far below its triple point for a reference equation.")
    kinds = ["lle" if is_liquid_pair(case.model, region) else "vle" for region in diagram.regions]
    order = sorted(range(len(kinds)), key=lambda k: kinds[k] != "vle")
    parts = [
        _region_rows(case, diagram, diagram.regions[k], kinds[k], branch, count)
        for branch, k in enumerate(order, 1)
        if kinds[k] in curves
    ]
    points = _points(case, diagram)
    if axis == LN_P and "freezing" in curves:
        warn_of_missing_solids(case)
        frozen, eutectics = _freezing_curves(case, value, count, len(kinds) + 1)
        parts, points = parts + frozen, points + eutectics
    fixed = ("T_K", "p_Pa")[axis]
    if not diagram.complete:
        parts.append(failure_row(case, curves[0]))
    table = concatenate(parts or [_no_region(case, curves[0])])
    table[fixed][:] = value
    table.points = [point | {fixed: value} for point in points]
    return table


def _no_region(case: Case, curve: str) -> Table:
    blank, unknown = blank_phase(2, 1), np.array([[np.nan], [np.nan]])
    table = two_phase_rows(case, curve, 0, (unknown[0], unknown[1]), (blank, blank), np.array(["none"]))
    table.reason = (
        f"{case.system.name} has no such two-phase region here: it is past its critical line, or above --p-max."
    )
    return table


def _oriented(case: Case, region: Region, kind: str, u: Array) -> Array:
    """Put the liquid first or, of two liquids, the one with less of component 1."""
    first, second = unpack(region.curve.nodes, 2)[2]
    packing = [reduced_density(case.model, phase.rho, phase.x) for phase in (first, second)]
    contrast = second.x[0] - first.x[0] if kind == "lle" else np.log(packing[0] / packing[1])
    return u if contrast[np.abs(contrast).argmax()] > 0 else u[:, SWAP]


def _chart(region: Region, axis: int) -> Callable[[Array], Array]:
    free = region.curve.nodes[:, axis]
    spans = np.ptp(np.exp(free)) + 1e-300, 3 * np.ptp(free) + 1e-300

    def chart(u: Array) -> Array:
        first, second = unpack(u, 2)[2]
        return np.column_stack([first.x[0], second.x[0], np.exp(u[:, axis]) / spans[0], u[:, axis] / spans[1]])

    return chart


def _region_rows(case: Case, diagram: BinaryDiagram, region: Region, kind: str, branch: int, count: int) -> Table:
    curve = region.curve
    u = curve.solve(curve.spread(count, _chart(region, 1 - diagram.axis)))[0]
    u[[0, -1]] = curve.nodes[[0, -1]]
    u = _oriented(case, region, kind, u)
    status, (T, p, (liquid, vapor)) = assess(case, u), unpack(u, 2)
    for row, component in ((0, region.first_pure), (-1, region.last_pure)):
        if component is not None and np.isfinite((saturated := diagram.saturated[component]).liquid[0]):
            T[row], p[row], liquid.rho[row], vapor.rho[row] = np.array(saturated)[:, 0]
            liquid.x[:, row] = vapor.x[:, row] = np.eye(2)[component]
    table = two_phase_rows(case, kind, branch, (T, p), (liquid, vapor), status)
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


def _freezing_curves(case: Case, p: float, count: int, branch: int) -> tuple[list[Table], list[dict[str, Any]]]:
    """Return each solid's curve, from its melting point to the eutectic or as far as it can be followed."""
    if not any(case.solids):
        return [], []
    tables: list[Table] = []
    points, meeting = [], None
    if all(case.solids) and (found := eutectic(case.model, case.solids, p, coldest_freezing(case))):
        T, meeting = found
        if reduced_density(case.model, meeting.rho, meeting.x)[0] > 1.0:
            status = case.grade(np.array(["ok"]), np.array([T]), p)[0]
            points.append(
                {
                    "kind": "eutectic",
                    "T_K": T,
                    "p_Pa": p,
                    "x1": float(meeting.x[0, 0]),
                    "x2": float(meeting.x[1, 0]),
                    "status": str(status),
                }
            )
    for component, solid in enumerate(case.solids):
        if solid is not None:
            tables.append(_freezing_curve(case, component, p, meeting, count, branch + len(tables)))
    return tables, points


def _freezing_curve(case: Case, component: int, p: float, meeting: Phase | None, count: int, branch: int) -> Table:
    """Sample the curve in the logit of the solid's own fraction, then again at even distances on the chart."""

    def rows(logits: Array) -> Table:
        own, other = 1.0 / (1.0 + np.exp(-logits)), 1.0 / (1.0 + np.exp(logits))
        z = np.array([own, other] if component == 0 else [other, own])
        return freezing_rows(case, np.full(len(logits), p), z, branch)

    last = (
        np.log(max(1e-3, case.model.least_fractions[component]))
        if meeting is None
        else float(np.log(meeting.x[component, 0] / meeting.x[1 - component, 0])) + 1e-7
    )
    first = max(-np.log(max(3e-4, case.model.least_fractions[1 - component])), last + 0.5)
    logits = np.sort(np.append(np.linspace(last, first, 10), np.clip(np.linspace(-4.0, 4.0, 14), last, first)))
    rough = rows(logits)
    exists = rough["status"] != "none"
    if exists.sum() < 2:
        return rough.take(np.flatnonzero(exists))
    logits, T = logits[exists], np.nan_to_num(rough["T_K"][exists], nan=0.0)
    length = np.append(0.0, np.hypot(np.diff(rough["z1"][exists]), np.diff(T) / (np.ptp(T) + 0.2 * T.max())).cumsum())
    curve = rows(np.interp(np.linspace(0.0, length[-1], count)[:-1], length, logits))
    pure = case.part([case.members[component]])
    table = concatenate([curve, freezing_rows(pure, np.array([p]), np.ones((1, 1)), branch)])
    return table if component == 0 else table.take(np.arange(count)[::-1])
