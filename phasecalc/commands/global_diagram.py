"""The global p-T diagram of a binary, as a table."""

from __future__ import annotations

from typing import Any

import numpy as np

from phasecalc.commands.case import Case
from phasecalc.commands.mixture_rows import assess, special_point, three_phase_compositions
from phasecalc.commands.substance import Substance
from phasecalc.solvers.coexistence import LN_P, unpack
from phasecalc.solvers.continuation import Curve
from phasecalc.solvers.density import reduced_density
from phasecalc.solvers.envelope import Window
from phasecalc.solvers.global_diagram import GlobalDiagram
from phasecalc.table import Table, concatenate
from phasecalc.taylor import Array

_NUMBERS = ("T_K", "p_Pa", "v_m3_mol", "x1", "x2", "x1_second", "y1")


def _rows(curve: str, branch: int, status: Array, **values: Array) -> Table:
    count = len(status)
    if "x1" in values:
        values.setdefault("x2", 1.0 - values["x1"])
    numbers = {name: values.get(name, np.full(count, np.nan)) for name in _NUMBERS}
    return Table({"curve": np.full(count, curve), "branch": np.full(count, branch), **numbers, "status": status})


def global_diagram(case: Case, count: int, highest_p: float) -> Table:
    Tc = [pure.critical.T for pure in case.pures]
    coldest = max(
        0.3 * min(Tc), min(0.9 * min(Tc), (0.3 if case.recipe.model == "reference" else 0.12) * max(Tc)), 0.05 * max(Tc)
    )
    diagram = GlobalDiagram(case.model, case.pures, case.molar_mass, Window(coldest, 1e-200, highest_p, 3.0 * max(Tc)))
    parts = []
    for kind in ("critical", "three-phase", "azeotrope", "barotropic"):
        curves = [line.curve for line in diagram.lines if line.kind == kind and len(line.curve.nodes) > 1]
        parts += [_line_rows(case, kind, branch, curve, count) for branch, curve in enumerate(curves, 1)]
    parts += [_saturation_rows(case, component, coldest, count) for component in range(2) if Tc[component] > coldest]
    if not diagram.complete:
        parts.append(_rows("critical", 0, np.array(["failed"])))
    table = concatenate(parts)
    table.points = [_pure_critical(case, component) for component in range(2)]
    for name, u in diagram.end_points:
        table.points.append(special_point(case, "end-point", u, assess(case, u[None])[0], name=name))
    table.details = {"type": diagram.type, "lowest_T_K": coldest}
    return table


def _pure_critical(case: Case, component: int) -> dict[str, Any]:
    T, p, rho = case.pures[component].critical
    return {
        "kind": "critical",
        "T_K": T,
        "p_Pa": p,
        "x1": 1.0 - component,
        "x2": float(component),
        "v_m3_mol": 1 / rho,
        "status": "ok",
    }


def _line_rows(case: Case, kind: str, branch: int, curve: Curve, count: int) -> Table:
    T_span, p_top = np.ptp(np.exp(curve.nodes[:, 0])) + 1e-9, np.exp(curve.nodes[:, LN_P].max())

    def chart(u: Array) -> Array:
        T, p, phases = unpack(u, 2)
        return np.column_stack([T / T_span, p / p_top, np.log(p + 1e-2 * p_top) / 4, phases[0].x[0] / 2])

    u = curve.solve(curve.spread(count, chart))[0]
    u[[0, -1]] = curve.nodes[[0, -1]]
    status, (T, p, phases) = assess(case, u), unpack(u, 2)
    if kind == "three-phase":
        return _rows(kind, branch, status, T_K=T, p_Pa=p, **three_phase_compositions(case, u))
    dense, *light = sorted(phases, key=lambda phase: -np.nanmean(reduced_density(case.model, phase.rho, phase.x)))
    values = {"T_K": T, "p_Pa": p, "v_m3_mol": 1.0 / dense.rho, "x1": dense.x[0], "x2": dense.x[1]}
    for row in (0, -1) if kind == "critical" else ():
        if dense.x[:, row].min() < 1.1e-5:
            for name, value in _pure_critical(case, int(dense.x[:, row].argmax())).items():
                if name in values:
                    values[name][row] = value
    return _rows(kind, branch, status, **values, **({"y1": light[0].x[0]} if light else {}))


def _saturation_rows(case: Case, component: int, coldest: float, count: int) -> Table:
    pure = case.part([component])
    lowest = max(coldest, min(pure.pure_validity.min_temperature, 0.9 * pure.saturation.critical.T))
    rows = Substance(pure).at("vaporization", "T", np.linspace(lowest, pure.saturation.critical.T, count))
    values = {
        "T_K": rows["T_K"],
        "p_Pa": rows["p_Pa"],
        "v_m3_mol": rows["v_liquid_m3_mol"],
        "x1": np.full(count, 1.0 - component),
    }
    return _rows("vaporization", component + 1, rows["status"], **values)
