"""A figure in the making, with all that is to go into it."""

from __future__ import annotations

import os
from collections.abc import Iterator, Mapping, Sequence

import numpy as np
from matplotlib.figure import Figure

from phasecalc.inputs.measurements import Measurements
from phasecalc.output.canvas import COLOURS, Canvas, parts, plain, varies
from phasecalc.table import Table
from phasecalc.units import Unit


class Scene:
    def __init__(
        self,
        figure: Figure,
        table: Table,
        data: Sequence[Measurements],
        units: Mapping[str, Unit],
        marked: Table | None,
    ) -> None:
        self.figure, self.table, self.data, self.units, self.marked = figure, table, data, units, marked
        self.canvases: list[Canvas] = []
        self.shown_files: set[str] = set()
        self.subtitle = ""

    def canvas(self, x: str, y: str, place: tuple[int, int, int] = (1, 1, 1), largest_p: float | None = None) -> Canvas:
        if largest_p is None:
            largest_p = float(np.nanmax(self.table["p_Pa"], initial=0.0)) if "p_Pa" in self.table else 1e6
        self.canvases.append(Canvas(self.figure.add_subplot(*place), x, y, self.units, largest_p))
        return self.canvases[-1]

    def series(self, canvas: Canvas, keys: Sequence[str]) -> Iterator[tuple[Table, str, str]]:
        """Yield each model's rows at each value of `keys`, with a colour and a label that is empty if it is alone."""
        keys = ["model", "mixing", *keys]
        found = list(parts(self.table, keys))
        for number, part in enumerate(found):
            yield (
                part,
                _colour(number, len(found)),
                canvas.series_label(self.table, part, keys) if len(found) < 25 else "",
            )

    def is_single(self, keys: Sequence[str]) -> bool:
        return not any(varies(self.table, key) for key in ("model", "mixing", *keys))

    def measured(self, *kinds: str) -> Iterator[tuple[Measurements, str, str]]:
        """Yield the files of these kinds, each with a label and a marker."""
        for number, file in enumerate(self.data):
            if file.kind in kinds:
                self.shown_files.add(file.file)
                yield file, plain(os.path.basename(file.file)), "os^Dv<>p"[number % 8]

    @property
    def fraction_label(self) -> str:
        return f"Mole fraction of {plain(self.table.components[0])}"


def _colour(number: int, count: int) -> str:
    if count <= len(COLOURS):
        return COLOURS[number]
    from matplotlib import colormaps, colors

    return colors.to_hex(colormaps["viridis"](0.9 * number / (count - 1)))
