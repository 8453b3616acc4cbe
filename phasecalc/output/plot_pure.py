"""The p-T, p-v and T-density views of one substance."""

from __future__ import annotations

from typing import Any

import numpy as np

from phasecalc.output.canvas import BLUE, COLOURS, GREEN, ORANGE, PURPLE, RED, Canvas, composition_keys, parts
from phasecalc.output.scene import Scene
from phasecalc.table import Table
from phasecalc.taylor import Array

_CURVES = {"sublimation": PURPLE, "melting": GREEN, "vaporization": BLUE}
_NAMES = {
    "triple": "triple point",
    "critical": "critical point",
    "boiling": "boils",
    "melting": "melts",
    "sublimation": "sublimes",
}


def _curves(table: Table) -> dict[str, Table]:
    return {str(part["curve"][0]): part for part in parts(table, ["curve"])}


def _critical(table: Table) -> dict[str, Any] | None:
    return next((point for point in table.points if point["kind"] == "critical"), None)


def pressure_temperature(scene: Scene) -> None:
    table, keys = scene.table, composition_keys(scene.table, "x")
    canvas, single = scene.canvas("T_K", "p_Pa", largest_p=1.0), scene.is_single(keys)
    canvas.axes.set_yscale("log")
    canvas.name_axes("Temperature", "Pressure")
    for series, colour, label in scene.series(canvas, keys):
        for name, rows in _curves(series).items():
            canvas.line(
                rows["T_K"], rows["p_Pa"], rows["status"], *((_CURVES[name], name) if single else (colour, label))
            )
        for point in series.points:
            kind, T, p = point["kind"], point["T_K"], point["p_Pa"]
            if single:
                where = canvas.quantity("p_Pa", p) if kind in ("triple", "critical") else "1 atm"
                where = f"{p / 1e6:.4g} MPa" if p > 1e5 * 2 and "pressure" not in scene.units else where
                canvas.mark(T, p, kind, f"{_NAMES[kind]}\n{canvas.quantity('T_K', T)}, {where}")
            elif kind in ("triple", "critical"):
                canvas.mark(T, p, kind, colour=colour)
    if single and keys:
        scene.subtitle = ", at x = " + ", ".join(f"{table[key][0]:g}" for key in keys)
    if single and (critical := _critical(table)) and "vaporization" in (curves := _curves(table)):
        _tint_regions(canvas, curves, critical["T_K"], critical["p_Pa"])
    if scene.marked is not None:
        canvas.dots(scene.marked["T_K"], scene.marked["p_Pa"], "requested", RED)
    for file, label, marker in scene.measured("vapor-pressure"):
        canvas.dots(file.T, file.p, label, marker=marker)


def _tint_regions(canvas: Canvas, curves: dict[str, Table], Tc: float, pc: float) -> None:
    T, p = (np.concatenate([rows[key] for rows in curves.values()]) for key in ("T_K", "p_Pa"))
    left, right, bottom, top = (
        np.nanmin(T),
        1.22 * Tc,
        np.nanmin(p),
        max(np.nanmax(p), (2 if "melting" in curves else 8) * pc),
    )
    boiling = curves["vaporization"]["T_K"], curves["vaporization"]["p_Pa"]
    frost: tuple[Array, Array] = (np.empty(0), np.empty(0))
    wall = np.array([left, left]), np.array([bottom, top])
    if len(curves) == 3:
        frost = curves["sublimation"]["T_K"], curves["sublimation"]["p_Pa"]
        melting = curves["melting"]
        wall = np.append(melting["T_K"], melting["T_K"][-1]), np.append(melting["p_Pa"], top)
        canvas.area(np.r_[frost[0], wall[0], left], np.r_[frost[1], wall[1], top], GREEN, "solid")
    canvas.area(
        np.r_[boiling[0], Tc, np.minimum(wall[0][::-1], Tc)], np.r_[boiling[1], top, wall[1][::-1]], BLUE, "liquid"
    )
    canvas.area(np.r_[frost[0], boiling[0], right, right], np.r_[frost[1], boiling[1], pc, bottom], ORANGE, "vapour")
    hot = wall[0] > Tc
    canvas.area(
        np.r_[Tc, right, right, wall[0][hot][::-1], Tc],
        np.r_[pc, pc, top, wall[1][hot][::-1], wall[1][hot][0] if hot.any() else top],
        RED,
        "supercritical",
    )
    canvas.limit((left, right), (bottom, top))


def _dome(rows: Table, column: str) -> tuple[Array, Array, Array]:
    """Return volumes, `column` and status, up the liquid side and down the vapour side."""
    volume = np.append(rows["v_liquid_m3_mol"], rows["v_vapor_m3_mol"][::-1])
    return volume, np.append(rows[column], rows[column][::-1]), np.append(rows["status"], rows["status"][::-1])


def pressure_volume(scene: Scene) -> None:
    keys, critical = composition_keys(scene.table, "x"), _critical(scene.table)
    canvas, single = (
        scene.canvas("v_m3_mol", "p_Pa", largest_p=critical["p_Pa"] if critical else None),
        scene.is_single(keys),
    )
    canvas.axes.set_xscale("log")
    canvas.name_axes("Molar volume", "Pressure")
    for series, colour, label in scene.series(canvas, keys):
        if rows := _curves(series).get("vaporization"):
            volume, p, status = _dome(rows, "p_Pa")
            canvas.line(volume, p, status, *(("black", "saturation") if single else (colour, label)))
            if single:
                canvas.area(np.r_[volume, volume[-1], volume[0]], np.r_[p, 0, 0], BLUE, "liquid + vapour")
        if point := _critical(series):
            canvas.mark(point["v_m3_mol"], point["p_Pa"], "critical", "critical point" * single)
    if single and scene.table.isotherms:
        for number, rows in enumerate(parts(scene.table.isotherms(), ["curve"])):
            _further_curves(canvas, rows, number)
    if critical:
        canvas.limit((0.22 * critical["v_m3_mol"], 40 * critical["v_m3_mol"]), (0.0, 1.6 * critical["p_Pa"]))


def _further_curves(canvas: Canvas, rows: Table, number: int) -> None:
    if rows["curve"][0] == "spinodal":
        canvas.line(rows["v_m3_mol"], rows["p_Pa"], None, "0.45", "spinodal", linestyle="-.", linewidth=1.1)
        return
    for colour, curve in zip(COLOURS, parts(rows, ["T_K"])):
        if rows["curve"][0] == "isotherm":
            canvas.line(
                curve["v_m3_mol"], curve["p_Pa"], None, colour, canvas.quantity("T_K", curve["T_K"][0]), linewidth=1.4
            )
        else:
            canvas.line(curve["v_m3_mol"], curve["p_Pa"], None, colour, linestyle=":", linewidth=1.0)


def temperature_density(scene: Scene) -> None:
    keys = composition_keys(scene.table, "x")
    canvas, single = scene.canvas("rho", "T_K"), scene.is_single(keys)
    canvas.name_axes("Molar density / (mol/L)", "Temperature")
    for series, colour, label in scene.series(canvas, keys):
        for name, rows in _curves(series).items():
            sides = [1e-3 / rows[f"v_{phase}_m3_mol"] for phase in ("solid", "liquid", "vapor")]
            sides = [side for side in sides if np.isfinite(side).any()]
            for side in sides:
                canvas.line(side, rows["T_K"], rows["status"], *((_CURVES[name], name) if single else (colour, label)))
            if single and len(sides) == 2:
                text = {"sublimation": "solid + vapour", "melting": "", "vaporization": "liquid + vapour"}[name]
                canvas.area(np.r_[sides[0], sides[1][::-1]], np.r_[rows["T_K"], rows["T_K"][::-1]], _CURVES[name], text)
                if name == "vaporization":
                    canvas.beside(sides[0], rows["T_K"], "liquid")
                    canvas.beside(sides[1], rows["T_K"], "vapour")
        for point in series.points:
            if point["kind"] == "critical":
                canvas.mark(1e-3 / point["v_m3_mol"], point["T_K"], "critical", "critical point" * single)
            elif point["kind"] == "triple":
                densities = np.array([1e-3 / point[f"v_{phase}_m3_mol"] for phase in ("vapor", "liquid", "solid")])
                canvas.line(
                    densities,
                    np.full(3, point["T_K"]),
                    None,
                    "black" if single else colour,
                    "triple line" * single,
                    linewidth=1.0,
                )
    canvas.axes.margins(y=0.08)
