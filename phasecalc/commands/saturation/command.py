"""The `saturation` and `triple` commands."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from functools import partial

import numpy as np

from phasecalc.cards.case import Case
from phasecalc.commands.given import check_curve, composition_default, given_variable
from phasecalc.commands.regions import region_names
from phasecalc.commands.saturation.rows import curve_rows, diagram, triple_row
from phasecalc.diagrams.pure_lines import CURVES, Substance
from phasecalc.inputs.sweep import States, Sweep
from phasecalc.numerics import groups
from phasecalc.table import Table, View, in_order, numbered, sampled
from phasecalc.taylor import Array

_CHUNK = 16_384
CONSTRUCTION = (
    "Helm's pseudo-pure construction, not an equilibrium: the composition is frozen, and the curves are neither "
    "bubble nor dew points. `phasecalc mixture` gives those."
)


class _Substances:
    """The substance of each composition, solved once however many chunks ask for it."""

    def __init__(self, case: Case, with_uncertainty: bool = True) -> None:
        self.case, self.with_uncertainty = case, with_uncertainty
        self._known: dict[bytes, Substance] = {}

    def of(self, x: Array) -> Substance:
        if x.tobytes() not in self._known:
            self._known = dict(list(self._known.items())[-1000:])
            self._known[x.tobytes()] = Substance(self.case.part(np.flatnonzero(x)), x[x > 0])
        return self._known[x.tobytes()]

    def tabulate(self, states: States, rows_of: Callable[[Substance, Array], Table], whole: bool) -> Table:
        parts, keys = [], []
        for rows in groups(states.x):
            x = states.x[:, rows[0]]
            substance = self.of(x)
            table = rows_of(substance, rows)
            table = table if len(self.case) == 1 else self._as_mixture(table, x)
            uncertainty = partial(self._uncertainty, substance, table)
            parts.append(table.adding(p_uncertainty=uncertainty) if self.with_uncertainty else table)
            keys.append(np.full(len(table), rows[0]) if whole else rows)
        return in_order(parts, keys)

    def _uncertainty(self, substance: Substance, table: Table) -> Array:
        sublimes = table["curve"] == "sublimation"
        triple_p = sublimes * substance.triple.p[0] if sublimes.any() else 0.0
        known = self.case.confidence.of_vapor_pressure(table["p_Pa"], triple_p)
        return np.where(np.isfinite(table["v_vapor_m3_mol"]), known, np.nan)

    def _as_mixture(self, table: Table, x: Array) -> Table:
        self.case.warn(CONSTRUCTION)
        fractions = numbered("x", np.repeat(x[:, None], len(table), 1))
        table = table.adding(**fractions)
        table.points = [point | numbered("x", x.tolist()) for point in table.points]
        table.details["construction"] = "pseudo-pure"
        table.remarks["pseudo-pure construction, not an equilibrium"] = []
        return table


def saturation(
    case: Case, sweep: Sweep, curve: str | None, points: int, p_max: float | None = None, reference: str | None = None
) -> Iterator[Table]:
    """`reference` is the reference state of the charts."""
    check_curve(curve, CURVES)
    case.require_liquid("`saturation`")
    composition_default(case, sweep, "saturation")
    name, substances = given_variable(sweep, "saturation"), _Substances(case)

    def further(x: Array, view: View) -> Table:
        from phasecalc.commands.saturation.views import further_curves

        return further_curves(case, x, substances.of(x), reference, view)

    def given(states: States) -> Table:
        values = getattr(states, str(name))
        table = substances.tabulate(states, lambda one, rows: curve_rows(one, curve, str(name), values[rows]), False)
        table.swept = ["T_K" if name == "T" else "p_Pa"]
        table.further = partial(further, states.x[:, 0])
        return table.drawn_as("saturation")

    def whole(states: States, count: int) -> Table:
        table = substances.tabulate(states, lambda one, _: diagram(one, curve, count, p_max), True)
        substance = substances.of(states.x[:, 0])
        table.further = partial(further, states.x[:, 0])
        table.phases_at = lambda T, p, _: region_names(substance.as_system(), T, p, np.ones((1, len(T))))
        return table

    for states in sweep.chunks(_CHUNK if name else 1):
        yield given(states) if name else sampled(partial(whole, states), points, "saturation")


def triple(case: Case, sweep: Sweep) -> Iterator[Table]:
    case.require_liquid("`triple`")
    composition_default(case, sweep, "triple")
    for name in ("T", "p", "rho"):
        sweep.ignore(name, "A triple point has no free variable.")
    substances = _Substances(case, with_uncertainty=False)
    for states in sweep.chunks(1):
        yield substances.tabulate(states, lambda substance, _: triple_row(substance), whole=True)
