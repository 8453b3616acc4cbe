"""The global p-T diagram of a binary, as a table."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial
from typing import Any

import numpy as np

from phasecalc.cards.case import Case
from phasecalc.commands.mixture.rows import assess, special_point, three_phase_compositions
from phasecalc.commands.saturation.rows import curve_rows
from phasecalc.diagrams.binary import DILUTE
from phasecalc.diagrams.continuation import Curve
from phasecalc.diagrams.global_diagram import GlobalDiagram, global_window
from phasecalc.diagrams.pure_lines import Substance
from phasecalc.diagrams.sampling import along_global_line
from phasecalc.equilibrium.coexistence import unpack
from phasecalc.equilibrium.density import reduced_density
from phasecalc.equilibrium.volumes import fluid_volume
from phasecalc.table import Table, concatenate
from phasecalc.taylor import Array

_NUMBERS = ("T_K", "p_Pa", "v_m3_mol", "x1", "x2", "x1_second", "y1")


def _rows(curve: str, branch: int, status: Array, **values: Array) -> Table:
    count = len(status)
    if "x1" in values:
        values.setdefault("x2", 1.0 - values["x1"])
    numbers = {name: values.get(name, np.full(count, np.nan)) for name in _NUMBERS}
    return Table({"curve": np.full(count, curve), "branch": np.full(count, branch), **numbers, "status": status})


def global_diagram(case: Case, highest_p: float) -> Callable[[int], Table]:
    """Trace the diagram, and return a function that gives it with so many rows on each line."""
    window = global_window(case.model, case.pures, highest_p)
    return partial(_tabulated, case, GlobalDiagram(case, window))


def _tabulated(case: Case, diagram: GlobalDiagram, count: int) -> Table:
    parts, coldest = [], diagram.window.lowest_T
    for kind in ("critical", "three-phase", "azeotrope", "barotropic"):
        curves = [line.curve for line in diagram.lines if line.kind == kind and len(line.curve.nodes) > 1]
        parts += [_line_rows(case, kind, branch, curve, count) for branch, curve in enumerate(curves, 1)]
    parts += [
        _saturation_rows(case, component, coldest, count)
        for component, pure in enumerate(case.pures)
        if coldest < pure.critical.T
    ]
    if diagram.critical.cut_short:
        case.warn("A critical line ends beside a liquid that is too far below its triple point for its model.")
    if not diagram.complete:
        parts.append(_rows("critical", 0, np.array(["failed"])))
    table = concatenate(parts)
    table.points = [_pure_critical(case, component) for component in range(2)]
    for name, u in diagram.end_points:
        table.points.append(special_point(case, "end-point", u, assess(case, u[None])[0], name=name))
    table.details = {"type": diagram.type, "lowest_T_K": coldest}
    table.remarks["van Konynenburg-Scott type"] = [diagram.type or "unknown"]
    return table


def _pure_critical(case: Case, component: int) -> dict[str, Any]:
    T, p, v = Substance(case.part([component])).critical_point
    fractions = {"x1": 1.0 - component, "x2": float(component)}
    return {"kind": "critical", "T_K": T, "p_Pa": p, **fractions, "v_m3_mol": v, "status": "ok"}


def _line_rows(case: Case, kind: str, branch: int, curve: Curve, count: int) -> Table:
    u = along_global_line(curve, count)
    status, (T, p, phases) = assess(case, u), unpack(u, 2)
    if kind == "three-phase":
        return _rows(kind, branch, status, T_K=T, p_Pa=p, **three_phase_compositions(case, u))
    dense, *light = sorted(phases, key=lambda phase: -np.nanmean(reduced_density(case.model, phase.rho, phase.x)))
    values = {"T_K": T, "p_Pa": p, "v_m3_mol": fluid_volume(case, T, p, dense), "x1": dense.x[0], "x2": dense.x[1]}
    for row in (0, -1) if kind == "critical" else ():
        if dense.x[:, row].min() < 1.1 * DILUTE:
            for name, value in _pure_critical(case, int(dense.x[:, row].argmax())).items():
                if name in values:
                    values[name][row] = value
    return _rows(kind, branch, status, **values, **({"y1": light[0].x[0]} if light else {}))


def _saturation_rows(case: Case, component: int, coldest: float, count: int) -> Table:
    pure = case.part([component])
    lowest = max(coldest, min(pure.validity.min_temperature, 0.9 * pure.saturation.critical.T))
    rows = curve_rows(Substance(pure), "vaporization", "T", np.linspace(lowest, pure.saturation.critical.T, count))
    values = {
        "T_K": rows["T_K"],
        "p_Pa": rows["p_Pa"],
        "v_m3_mol": rows["v_liquid_m3_mol"],
        "x1": np.full(count, 1.0 - component),
    }
    return _rows("vaporization", component + 1, rows["status"], **values)
