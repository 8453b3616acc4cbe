"""The phase boundaries of one substance, as table rows."""

from __future__ import annotations

from typing import Any

import numpy as np

from phasecalc.commands.grading import marked, statuses
from phasecalc.constants import ATMOSPHERE
from phasecalc.diagrams.pure_lines import CURVES, Boundary, Substance
from phasecalc.table import Table, concatenate, in_order, points_from
from phasecalc.taylor import Array


def _rows(curve: str, boundary: Boundary, reason: str = "") -> Table:
    T, p, volumes, enthalpy, outcome, *doubts = boundary
    blank = np.full(len(T), np.nan)
    columns = {"curve": np.full(len(T), curve), "T_K": T, "p_Pa": p}
    columns |= {f"v_{phase}_m3_mol": volumes.get(phase, blank) for phase in ("solid", "liquid", "vapor")}
    return Table({**columns, "dh_J_mol": enthalpy, "status": marked(statuses(outcome), *doubts)}, (), reason)


def triple_row(substance: Substance) -> Table:
    return _rows("triple", substance.triple)


def critical_row(substance: Substance) -> Table:
    T, p, v = np.array(substance.critical_point)[:, None]
    return Table({"T_K": T, "p_Pa": p, "v_m3_mol": v, "status": np.array(["ok"])})


def curve_rows(substance: Substance, curve: str | None, name: str, values: Array) -> Table:
    """Return one row for each temperature ('T') or pressure ('p'), by default on the boundary with the vapour."""
    if curve is None:
        parts = substance.with_vapor(name, values)
        return in_order(
            [curve_rows(substance, own, name, values[rows]) for own, rows in parts.items()], [*parts.values()]
        )
    return _rows(curve, substance.at(curve, name, values), _why_absent(substance, curve))


def _why_absent(substance: Substance, curve: str) -> str:
    if curve == "vaporization":
        T, p, _ = substance.curve.critical
        return (
            f"Liquid and vapour do not coexist above the critical point of {substance.name}, {T:.6g} K and {p:.6g} Pa."
        )
    T, p = substance.triple.T[0], substance.triple.p[0]
    return (
        f"The {curve} curve of {substance.name}, which starts at the triple point ({T:.6g} K, {p:.6g} Pa), "
        "does not reach there."
    )


def diagram(substance: Substance, curve: str | None, count: int, highest_p: float | None) -> Table:
    """Return whole curves and the special points."""
    if substance.solid is None and curve is None:
        substance.system.warn(substance.no_solid)
    curves = [curve] if curve else CURVES if substance.solid else ["vaporization"]
    table = concatenate([curve_rows(substance, own, *substance.span(own, count, highest_p)) for own in curves])
    table.points = _points(substance)
    return table


def _points(substance: Substance) -> list[dict[str, Any]]:
    points, atmosphere = [], np.array([ATMOSPHERE])
    if substance.solid:
        points += points_from(triple_row(substance), "triple")
        if substance.triple.p[0] < ATMOSPHERE:
            points += points_from(curve_rows(substance, "melting", "p", atmosphere), "melting")
    normal = curve_rows(substance, None, "p", atmosphere)
    points += points_from(normal, "boiling" if normal["curve"][0] == "vaporization" else "sublimation")
    return points + points_from(critical_row(substance), "critical")
