"""What all plots share: axes in chosen units, lines styled by status, marked points and labelled regions."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping, Sequence
from itertools import cycle, groupby
from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.lines import Line2D
from matplotlib.patches import PathPatch
from matplotlib.path import Path

from phasecalc.numerics import groups
from phasecalc.output.columns import Shown, shown
from phasecalc.output.labels import Labeller, densely
from phasecalc.output.regions import SHAPE, Namer, named_areas, places
from phasecalc.table import Table
from phasecalc.taylor import Array
from phasecalc.units import Unit, find_unit

# The colours of Okabe and Ito, which stay distinct under the common kinds of colour blindness.
BLUE, ORANGE, GREEN, RED, PURPLE, SKY, YELLOW = (
    "#0072B2",
    "#E69F00",
    "#009E73",
    "#D55E00",
    "#CC79A7",
    "#56B4E9",
    "#B8A800",
)
COLOURS = (BLUE, RED, GREEN, PURPLE, ORANGE, SKY, "#333333", YELLOW)
_LINES: dict[str, dict[str, Any]] = {
    "ok": {},
    "extrapolated": {"alpha": 0.5},
    "metastable": {"linestyle": (0, (4, 2)), "linewidth": 1.1},
    "unstable": {"linestyle": ":", "linewidth": 1.1},
}
_MARKERS = {
    "plait point": "o",
    "critical": "o",
    "triple": "^",
    "azeotrope": "D",
    "eutectic": "v",
    "three-phase": "^",
    "end-point": "s",
    "cricondenbar": "s",
    "cricondentherm": "D",
}
_SINGLE = ("solid", "liquid", "vapour", "supercritical")
_TINTS = dict(zip(_SINGLE, (GREEN, BLUE, ORANGE, RED))) | {
    "liquid + vapour": PURPLE,
    "two liquids": ORANGE,
    "two solids": "0.2",
}
_SPARE_TINTS = (GREEN, SKY, YELLOW, RED, BLUE, "#7A4F01", "#5D3A9B", "#40B0A6", "#994455")
_ALPHA, _WORTH_NAMING = 0.13, 150
_SUPERSCRIPTS = str.maketrans("2369", "²³⁶⁹")


def plain(text: str) -> str:
    """Keep the user's text from being read as mathematics."""
    return "".join(letter if letter.isprintable() else " " for letter in text).replace("$", r"\$")


def is_stable(status: Array) -> Array:
    return (status == "ok") | (status == "extrapolated")


def parts(table: Table, keys: Sequence[str]) -> Iterator[Table]:
    """Split a table wherever one of these columns changes. Each part keeps the points that agree with it."""
    keys = [key for key in keys if key in table]
    codes = [np.unique(table[key], return_inverse=True)[1] for key in keys] or [np.zeros(len(table), int)]
    for rows in groups(np.array(codes)):
        part = table.take(rows)
        part.points = [p for p in table.points if all(p.get(key, part[key][0]) == part[key][0] for key in keys)]
        yield part


def varies(table: Table, column: str) -> bool:
    return column in table and len(np.unique(table[column])) > 1


def composition_keys(table: Table, letter: str) -> list[str]:
    return [f"{letter}{i}" for i in range(1, len(table.components))]


class Canvas:
    """One pair of axes. It takes values in SI, named by their columns."""

    def __init__(self, axes: Axes, x: str, y: str, units: Mapping[str, Unit], largest_p: float = 1e6) -> None:
        pressure = find_unit("Pa" if largest_p < 2e3 else "kPa" if largest_p < 1e6 else "MPa", "pressure")
        self.units = {"pressure": pressure, "molar volume": find_unit("cm3/mol", "molar volume"), **units}
        self.axes, self.x, self.y = axes, shown(x, self.units), shown(y, self.units)
        self._legend: dict[str, Line2D] = {}
        self._styles: set[str] = set()
        self._notes: list[tuple[str, float, float]] = []
        self._walls: list[Array] = []
        self._bands: dict[str, PathPatch] = {}
        self._areas: list[tuple[str, Array]] = []
        self._regions: list[tuple[str, Array, Namer | None, str]] = []
        self._line_labels: list[tuple[str, Array, str, float]] = []
        self.mass_ratio = 1.0
        """M1/M2, where the x axis is the mass fraction of a binary."""

    def x_values(self, x: Any) -> Any:
        ratio = self.mass_ratio
        return self.x.values(x) if ratio == 1.0 else ratio * x / (1.0 + (ratio - 1.0) * x)

    def x_to_si(self, x: Array) -> Array:
        return self.x.unit.to_si(x) if self.mass_ratio == 1.0 else x / (x + self.mass_ratio * (1.0 - x))

    def name_axes(self, x: str, y: str) -> None:
        for setter, text, column in ((self.axes.set_xlabel, x, self.x), (self.axes.set_ylabel, y, self.y)):
            setter(f"{text} / {unit_text(column)}" if column.unit.name else text)

    def quantity(self, column: str, value: float, symbol: str = "", digits: int = 5) -> str:
        column_shown = shown(column, self.units)
        number = f"{column_shown.values(value):.{digits}g} {unit_text(column_shown)}".strip()
        return number if column_shown.unit.name else f"{symbol or column} = {number}"

    def series_label(self, whole: Table, part: Table, keys: Sequence[str]) -> str:
        """Name a part of a table by the columns that tell it from the others."""
        words = [
            str(part[key][0]) if part[key].dtype.kind == "U" else self.quantity(key, part[key][0], f"$x_{{{key[1:]}}}$")
            for key in keys
            if varies(whole, key)
        ]
        return ", ".join(filter(None, words))

    def line(self, x: Array, y: Array, status: Array | None, colour: str, label: str = "", **style: Any) -> None:
        x, y, start = self.x_values(x), self.y.values(y), 0
        for grade, run in groupby(["ok"] * len(x) if status is None else status.tolist()):
            end = start + len(list(run))
            if grade in _LINES:
                # Stable runs end at their last point; the others reach out to their neighbours.
                span = slice(start, end) if grade == "ok" else slice(max(start - 1, 0), end + 1)
                marker = {"marker": "."} if len(x[span]) == 1 else {}
                self.axes.plot(x[span], y[span], color=colour, **{"linewidth": 1.8, **marker, **_LINES[grade], **style})
                self._styles.add(grade)
                self._walls += [np.column_stack([x[span], y[span]])] * (grade in ("ok", "extrapolated"))
            start = end
        if label and np.isfinite(x + y).any():
            self._legend.setdefault(label, Line2D([], [], color=colour, **{"linewidth": 1.8, **style}))

    def band(self, x: Array, low: Array, high: Array, status: Array, colour: str) -> None:
        """Shade the expected error of a curve. It does not widen the axes."""
        is_shaded = is_stable(status) & np.isfinite(x + low + high)
        if not len(k := np.flatnonzero(is_shaded[:-1] & is_shaded[1:])):
            return
        x, low, high = self.x_values(x), self.y.values(low), self.y.values(high)
        # Strips that all turn the same way, in one path, are no darker where they overlap.
        left, right = np.where(x[k] < x[k + 1], [k, k + 1], [k + 1, k])
        strips = np.array([x[[left, right, right, left]], [low[left], low[right], high[right], high[left]]]).T
        if colour not in self._bands:
            self._bands[colour] = PathPatch(Path(np.empty((0, 2))), color=colour, alpha=0.16, linewidth=0, snap=False)
            self.axes.add_artist(self._bands[colour])
        patch = self._bands[colour]
        patch.set_path(Path.make_compound_path(patch.get_path(), Path.make_compound_path_from_polys(strips)))
        self._legend.setdefault("expected error", Line2D([], [], color=colour, alpha=0.16, linewidth=7))

    def pressure_band(self, rows: Table, x: str, colour: str) -> None:
        p, factor = rows["p_Pa"], 1.0 + rows["p_uncertainty"]
        self.band(rows[x], p / factor, p * factor, rows["status"], colour)

    def dots(self, x: Array, y: Array, label: str, colour: str = "black", marker: str = "o") -> None:
        style: dict[str, Any] = {
            "linestyle": "none",
            "marker": marker,
            "markersize": 4.5,
            "color": colour,
            "fillstyle": "none",
        }
        self.axes.plot(self.x_values(x), self.y.values(y), zorder=4, **style)
        if label:
            self._legend.setdefault(label, Line2D([], [], **style))

    def mark(self, x: float, y: float, kind: str, text: str = "", colour: str = "black") -> None:
        """Mark a special point: with a note beside it, or else with an entry in the legend."""
        style: dict[str, Any] = {"marker": _MARKERS.get(kind, "."), "markersize": 6.5, "linestyle": "none"}
        x, y = self.x_values(x), self.y.values(y)
        self.axes.plot(x, y, color=colour, markeredgecolor="white" if kind in _MARKERS else colour, zorder=5, **style)
        if text:
            self._notes.append((text, x, y))
        else:
            self._legend.setdefault(kind.replace("end-", "end "), Line2D([], [], color="black", **style))

    def area(self, x: Array, y: Array, colour: str, text: str = "") -> None:
        """Tint the polygon that the tie lines of two phases sweep, and name it where there is room."""
        corners = np.column_stack([self.x_values(x), self.y.values(y)])
        corners = corners[np.isfinite(corners).all(1)]
        if len(corners) > 2:
            self.axes.fill(*corners.T, color=colour, alpha=_ALPHA, linewidth=0, zorder=0)
            self._areas += [(text, corners)] * bool(text)

    def isoline(self, x: Array, y: Array, colour: str, text: str, preferred: float = 0.5, width: float = 0.6) -> None:
        """Draw a thin line that bounds no region, with its value written on it."""
        line = np.column_stack([self.x_values(x), self.y.values(y)])
        self.axes.plot(*line.T, color=colour, linewidth=width, gid="isoline", zorder=1.5)
        self._line_labels += [(text, line[np.isfinite(line).all(1)], colour, preferred)] * bool(
            text and np.isfinite(line).all(1).sum() > 1
        )

    def key(self, label: str, colour: str, width: float = 1.0) -> None:
        self._legend.setdefault(label, Line2D([], [], color=colour, linewidth=width))

    def limit(self, x: Sequence[float] | None = None, y: Sequence[float] | None = None) -> None:
        for ends, setter, column in ((x, self.axes.set_xlim, self.x), (y, self.axes.set_ylim, self.y)):
            if ends is not None and np.isfinite(ends).all() and ends[0] != ends[1]:
                setter(*column.values(np.array(ends)))

    def legend_entries(self) -> dict[str, Line2D]:
        styles = [grade for grade in _LINES if grade in self._styles - {"ok"}]
        lines_first = sorted(self._legend.items(), key=lambda entry: entry[1].get_linestyle() == "None")
        return dict(lines_first) | {
            grade: Line2D([], [], color="0.3", **{"linewidth": 1.8, **_LINES[grade]}) for grade in styles
        }

    def fill_regions(self, namer: Callable[[Array, Array], Array], tint_single: bool = False) -> None:
        """Shade and name the regions from `namer`, which takes places in SI. The limits of the axes must be final."""
        labeller = Labeller(self.axes)

        def on_axes(x: Array, y: Array) -> Array:
            data = (self.axes.transAxes - self.axes.transData).transform(np.column_stack([x, y]))
            return namer(self.x_to_si(data[:, 0]), self.y.unit.to_si(data[:, 1]))

        def is_tinted(name: str) -> bool:
            return bool(name) and (tint_single or name not in _SINGLE)

        walls = np.vstack([np.empty((0, 2)), *(densely(labeller.from_data(wall), 0.001) for wall in self._walls)])
        spare, (x, y) = cycle(_SPARE_TINTS), places(*map(np.arange, SHAPE))
        for name, mask in named_areas(walls, on_axes, is_tinted).items():
            tint = (_TINTS.get(name) or next(spare)) if is_tinted(name) else ""
            if tint:
                edges = np.r_[0.0, x, 1.0], np.r_[0.0, y, 1.0], np.pad(1.0 * mask, 1, "edge")
                limits = self.axes.get_xlim(), self.axes.get_ylim()
                self.axes.contourf(
                    *edges, [0.5, 1.5], colors=[tint], alpha=_ALPHA, zorder=0, transform=self.axes.transAxes
                )
                self.axes.set(xlim=limits[0], ylim=limits[1])
            self._regions.append((plain(name), mask, on_axes, tint))

    def place_labels(self) -> list[str]:
        """Write notes and names. A name with no room goes into the legend; return the notes that have none."""
        labeller, left = Labeller(self.axes), []
        # A diagram's few isolines are avoided like its curves. Those of a chart are everywhere, and yield to its notes.
        if self._regions:
            for text, line, colour, preferred in self._line_labels:
                labeller.along(text, line, colour, preferred)
            labeller.avoid("isoline")
        for text, x, y in self._notes:
            if (np.abs(labeller.from_data(np.array([[x, y]])) - 0.5) < 0.502).all() and not labeller.note(text, x, y):
                left.append(text.replace("\n", ": "))
        grid = np.column_stack([own.ravel() for own in places(*np.indices(SHAPE))])
        outlined = [
            (text, Path(labeller.from_data(corners)).contains_points(grid).reshape(SHAPE), None, "")
            for text, corners in self._areas
        ]
        for name, mask, namer, tint in [*self._regions, *outlined]:
            if not labeller.region(name, mask, namer) and tint and mask.sum() > _WORTH_NAMING:
                self._legend.setdefault(name, Line2D([], [], color=tint, alpha=2 * _ALPHA, linewidth=7))
        for text, line, colour, preferred in self._line_labels * (not self._regions):
            labeller.along(text, line, colour, preferred)
        return left


def unit_text(column: Shown) -> str:
    name = {"C": "°C", "F": "°F", "R": "°R"}.get(column.unit.name, column.unit.name).translate(_SUPERSCRIPTS)
    top, *below = name.split("/")
    return f"({top}/({' '.join(below)}))" if len(below) > 1 and name.endswith("/K") else f"({name})" if below else name
