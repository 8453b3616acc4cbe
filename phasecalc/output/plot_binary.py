"""Binary diagrams against composition."""

from __future__ import annotations

from typing import Any

import numpy as np

from phasecalc.output.canvas import BLUE, GREEN, ORANGE, RED, Canvas, is_stable, parts, varies
from phasecalc.output.plot_envelope import CURVE_COLOURS
from phasecalc.output.scene import Scene
from phasecalc.table import Table
from phasecalc.taylor import Array

_AXIS_NAMES = {"T_K": "Temperature", "p_Pa": "Pressure"}


def isotherms(scene: Scene) -> None:
    _composition_diagram(scene, "T_K", "p_Pa")


def isobars(scene: Scene) -> None:
    _composition_diagram(scene, "p_Pa", "T_K")


def _pressure_scale(canvas: Canvas, table: Table) -> None:
    """Go logarithmic where a region that is open to high pressure, or a second isotherm, would flatten the rest."""
    tops = [np.nanmax(rows["p_Pa"], initial=0.0) for rows in parts(table, ["T_K", "branch"])]
    tops = [top for top in tops if top > 0]
    if tops and max(tops) > 12 * min(tops):
        canvas.axes.set_yscale("log")


def _panels(table: Table) -> list[tuple[float, float] | None]:
    """Return the temperature range of each panel: two where boiling and freezing lie too far apart for one axis."""
    stable = is_stable(table["status"])
    boiling, freezing = (table["T_K"][stable & (table["curve"] == name)] for name in ("vle", "freezing"))
    if not len(boiling) or not len(freezing):
        return [None]
    critical = [point["T_K"] for point in table.points if point["kind"] == "critical"]
    liquids = np.empty(0)
    for gap in parts(table.take(np.flatnonzero(stable & (table["curve"] == "lle"))), ["p_Pa", "branch"]):
        # Two liquids that part on heating are shown whole, with the boiling range.
        if np.ptp(gap["T_K"]) > 0 and np.isclose(critical, gap["T_K"].min()).any():
            boiling = np.append(boiling, gap["T_K"])
        else:
            liquids = np.append(liquids, gap["T_K"])
    if np.ptp(boiling) > 0.4 * (boiling.max() - freezing.min()):
        return [None]
    # Two liquids that end below the boiling range are shown whole, with the solids.
    cold = np.append(freezing, liquids if liquids.max(initial=0.0) < boiling.min() - 0.3 * np.ptp(boiling) else [])
    spans = [(T.min() - 0.2 * (width := max(np.ptp(T), 1.0)), T.max() + 0.15 * width) for T in (boiling, cold)]
    return [*spans] if spans[0][0] > spans[1][1] else [None]


def _composition_diagram(scene: Scene, fixed: str, free: str) -> None:
    table = scene.table
    panels = _panels(table) if free == "T_K" else [None]
    grid = scene.figure.add_gridspec(len(panels), 1, height_ratios=(3, 2)[: len(panels)])
    for number, span in enumerate(panels):
        canvas = scene.canvas("x1", free, (grid[number],))
        canvas.name_axes(scene.fraction_label * (number == len(panels) - 1), _AXIS_NAMES[free])
        _draw_panel(scene, canvas, fixed, free, span)
    if len(panels) > 1:
        _mark_break(*scene.canvases)
    scene.figure.set_figheight(3.8 + 1.4 * len(panels))
    if not varies(table, fixed):
        scene.subtitle = f" at {canvas.quantity(fixed, table[fixed][0], digits=6)}"


def _mark_break(upper: Canvas, lower: Canvas) -> None:
    upper.axes.tick_params(bottom=False, labelbottom=False)
    for canvas, side, level in ((upper, "bottom", 0), (lower, "top", 1)):
        canvas.axes.spines[side].set_linestyle((0, (1, 3)))
        style: dict[str, Any] = {"marker": [(-1, -0.5), (1, 0.5)], "linewidths": 1, "clip_on": False}
        canvas.axes.scatter([0, 1], [level] * 2, 110, "black", transform=canvas.axes.transAxes, **style)


def _draw_panel(scene: Scene, canvas: Canvas, fixed: str, free: str, span: tuple[float, float] | None) -> None:
    single = scene.is_single([fixed])
    if free == "p_Pa":
        _pressure_scale(canvas, scene.table)
    for series, colour, label in scene.series(canvas, [fixed]):
        for rows in parts(series, ["curve", "branch"]):
            _draw_curve(canvas, rows, free, None if single else (colour, label))
        _mark_points(canvas, series, free, single, colour)
    for file, label, marker in scene.measured("bubble", "dew", "solubility", *["freezing"] * (free == "T_K")):
        level = file.T if free == "T_K" else file.p
        canvas.dots(file.x[0], level, label, marker=marker)
        if "y1" in file.values:
            canvas.dots(file.values["y1"], level, "", "0.45", marker)
    canvas.axes.margins(y=0.1)
    bottom, top = span or canvas.y.unit.to_si(np.array(canvas.axes.get_ylim()))
    canvas.limit((0.0, 1.0), (max(bottom, 0.0), top))
    if single:
        value = scene.table[fixed][0]

        def state(x: Array, level: Array) -> tuple[Array, Array, Array]:
            T, p = (level, np.full(len(x), value))[:: 1 if free == "T_K" else -1]
            return T, p, np.array([x, 1.0 - x])

        scene.name_regions(canvas, state)


def _draw_curve(canvas: Canvas, rows: Table, free: str, style: tuple[str, str] | None) -> None:
    name = str(rows["curve"][0])
    if name == "freezing":
        canvas.line(rows["z1"], rows[free], rows["status"], *(style or (GREEN, "freezing")))
        return
    sides = ((BLUE, "bubble"), (RED, "dew")) if name == "vle" else ((ORANGE, "two liquids"),) * 2
    for column, side in zip(("x1", "y1"), sides):
        canvas.line(rows[column], rows[free], rows["status"], *(style or side))
    if style is None and free == "p_Pa":
        canvas.pressure_band(rows, "x1", BLUE)
    elif style is None:
        # By Trouton's rule, d ln p / d ln T is about 11.5 at 1 bar. It falls to about 7 at a critical point.
        T, slope = rows["T_K"], np.maximum(11.5 - np.log(rows["p_Pa"] / 1e5), 7.0)
        change = T * np.log1p(rows["p_uncertainty"]) / slope
        canvas.band(rows["x1"], T - change, T + change, rows["status"], BLUE)


def _mark_points(canvas: Canvas, table: Table, free: str, single: bool, colour: str) -> None:
    for point in table.points:
        kind, level, ink = point["kind"], point[free], "black" if single else colour
        if kind == "three-phase":
            x = np.sort([point[key] for key in ("x1", "x1_second", "y1")])
            canvas.line(
                x,
                np.full(3, level),
                np.full(3, point["status"]),
                ink,
                "three phases" * single,
                linewidth=1.0,
                marker=".",
            )
            continue
        if kind == "eutectic":
            canvas.line(np.array([0.0, 1.0]), np.full(2, level), None, ink, linewidth=0.8)
        if point["status"] in ("ok", "extrapolated"):
            fraction = f"{'w' if canvas.mass_ratio != 1 else 'x'} = {canvas.x_values(point['x1']):.3g}"
            text = f"{kind.replace('critical', 'critical point')}\n{canvas.quantity(free, level)}, {fraction}"
            canvas.mark(point["x1"], level, kind, text * single, ink)


def densities(scene: Scene) -> None:
    canvas, single = scene.canvas("rho", "p_Pa"), scene.is_single(["T_K"])
    canvas.name_axes("Molar density / (mol/L)", "Pressure")
    _pressure_scale(canvas, scene.table)
    for series, colour, label in scene.series(canvas, ["T_K"]):
        for rows in parts(series, ["curve", "branch"]):
            sides = ((BLUE, "liquid"), (RED, "vapour")) if rows["curve"][0] == "vle" else ((ORANGE, "two liquids"),) * 2
            for phase, side in zip(("liquid", "vapor"), sides):
                canvas.line(
                    1e-3 / rows[f"v_{phase}_m3_mol"],
                    rows["p_Pa"],
                    rows["status"],
                    *(side if single else (colour, label)),
                )
        for point in series.points:
            if point["kind"] == "critical":
                canvas.mark(1e-3 / point["v_m3_mol"], point["p_Pa"], "critical", colour="black" if single else colour)
    if not varies(scene.table, "T_K"):
        scene.subtitle = f" at {canvas.quantity('T_K', scene.table['T_K'][0])}"


def boundary_points(scene: Scene) -> None:
    """Draw bubble, dew and freezing points against the overall composition."""
    table = scene.table
    fixed, free = sorted(_AXIS_NAMES, key=lambda key: len(np.unique(table[key][np.isfinite(table[key])])))
    canvas, single = scene.canvas("x1", free), scene.is_single([fixed])
    canvas.name_axes(scene.fraction_label, _AXIS_NAMES[free])
    for series, colour, label in scene.series(canvas, [fixed]):
        for rows in parts(series, ["curve", "branch"]):
            name, order = str(rows["curve"][0]), np.argsort(rows["z1"])
            style = (CURVE_COLOURS[name], name) if single else (colour, label)
            canvas.line(rows["z1"][order], rows[free][order], rows["status"][order], *style, marker=".")
    for file, label, marker in scene.measured("bubble", "dew", *["freezing"] * (free == "T_K")):
        canvas.dots(file.x[0], file.T if free == "T_K" else file.p, label, marker=marker)
