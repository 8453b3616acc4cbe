"""The curves that only some views of a substance show: isotherms, Gibbs energies, and the isolines of charts."""

from __future__ import annotations

from collections.abc import Callable

import numpy as np

from phasecalc.cards.case import Case
from phasecalc.commands.state.command import PAIRS, Settings, state
from phasecalc.commands.state.solve import REFERENCE_STATES, need_heat_capacities, reference_offsets
from phasecalc.diagrams.charts import Chart, Isoline
from phasecalc.diagrams.pure_lines import Substance
from phasecalc.errors import InputError, SolverError
from phasecalc.inputs.sweep import Sweep
from phasecalc.table import Table, View, concatenate
from phasecalc.taylor import Array
from phasecalc.units import Unit

_ISOLINES = {"ph": "Ts", "ts": "ph", "hs": "pT"}
_CHART_PAIRS = ("p h", "p s", "T q", "p q", *PAIRS)
"""Inside the dome T and p do not fix a state, so a table that has more columns is read by those."""


def further_curves(case: Case, x: Array, substance: Substance, reference: str | None, view: View) -> Table:
    if view.name in _ISOLINES:
        return _chart(case, x, reference or REFERENCE_STATES[0], view)
    if view.name == "gibbs":
        return _gibbs_energies(substance, view.marked)
    return concatenate(
        Table({"curve": np.full(len(T), name), "T_K": T, "p_Pa": p, "v_m3_mol": substance.volume(T, p, rho)})
        for name, (T, p, rho) in substance.isotherms()
    )


def _gibbs_energies(substance: Substance, marked: Table | None) -> Table:
    if marked is None or len(marked) > 1:
        raise InputError("--view gibbs needs one temperature, --T, or one pressure, --p.")
    T, p, energies = substance.gibbs_energies(marked.swept[0][0], float(marked[marked.swept[0]][0]))
    return Table({"T_K": T, "p_Pa": p, **energies})


def _round_values(low: float, high: float, unit: Unit, count: int) -> Array:
    """Return about so many values that are round in a unit."""
    low, high = unit.from_si(np.array([low, high]))
    steps = 10.0 ** np.floor(np.log10((high - low) / count)) * np.array([1.0, 2.0, 2.5, 5.0, 10.0])
    step = steps[np.abs(np.log(steps * count / (high - low))).argmin()]
    return unit.to_si(step * np.arange(np.ceil(low / step), np.floor(high / step) + 1))


def _round_pressures(low: float, high: float, unit: Unit) -> Array:
    values = np.outer(10.0 ** np.arange(-12, 12), [1.0, 2.0, 5.0] if high < 3e3 * low else [1.0, 3.0]).ravel()
    values = unit.to_si(values)
    return values[(values > max(low, 1.1 * unit.offset)) & (values < high)]


def _chart(case: Case, x: Array, reference: str, view: View) -> Table:
    """The rows hold each line's states, on the scale of the reference state, and then those of the files."""
    part, z = case.part(np.flatnonzero(x)), x[x > 0]
    need_heat_capacities(part)
    chart, mass = Chart(part, z), float(part.molar_mass @ z)
    dh, ds = mass * reference_offsets(part, z[:, None], reference)[:, 0]
    shifts = {"h": dh, "s": ds}
    lines = list(chart.qualities(np.linspace(0.0, 1.0, 11)))
    if not lines:
        raise SolverError(f"The lines of constant vapour fraction of {case.name} could not be traced.")
    lines += chart.isolines("T", _round_values(*chart.temperatures, view.units["temperature"], 15))
    energy = view.units.get("molar energy") or Unit("", view.units["specific energy"].factor * mass)
    for name in set(_ISOLINES[view.name]) - {"T"}:
        if name == "p":
            lines += chart.isolines("p", _round_pressures(*chart.pressures, view.units["pressure"]))
            continue
        known = np.concatenate([getattr(line, name) for line in lines]) + shifts[name]
        lines += chart.isolines(name, _round_values(np.nanmin(known), np.nanmax(known), energy, 16) - shifts[name])

    def rows(line: Isoline, branch: int) -> Table:
        value = line.value + shifts.get(line.quantity, 0.0)
        return _chart_rows(line.quantity, branch, value, line.T, line.p, line.h + dh, line.s + ds)

    parts = [rows(line, k) for k, line in enumerate(lines) if line.quantity in "q" + _ISOLINES[view.name]]
    table = concatenate(
        parts + [_states(case, x, reference, file, k, parts[0].warnings.extend) for k, file in enumerate(view.files)]
    )
    table.details = {
        "molar_mass": mass,
        "reference_state": reference,
        "T_K": chart.temperatures,
        "p_Pa": chart.pressures,
    }
    return table


def _chart_rows(curve: str, branch: int, value: float, T: Array, p: Array, h: Array, s: Array) -> Table:
    labels = {name: np.full(len(T), own) for name, own in (("curve", curve), ("branch", branch), ("value", value))}
    return Table(labels | {"T_K": T, "p_Pa": p, "h_J_mol": h, "s_J_mol_K": s})


def _states(case: Case, x: Array, reference: str, file: str, number: int, warn: Callable[[list[str]], None]) -> Table:
    sweep = Sweep(case.recipe.system.substances._replace(named=()), table=file)
    sweep.ignore("x", "")
    sweep.default("x", x[:, None])
    table = concatenate(state(case, sweep, Settings(reference_state=reference), _CHART_PAIRS))
    if len(lost := table["point"][np.isin(table["status"], ("none", "failed"))]):
        raise InputError(f"{file}: row {lost[0]} is no state. {table.reason} Is --reference-state that of the file?")
    warn(sweep.warnings)
    columns = np.array([table[name] for name in ("T_K", "p_Pa", "h_total_J_mol", "s_total_J_mol_K")])
    # The output of `state` has a row for each phase, which repeats the state.
    distinct = np.append(True, ~np.isclose(columns[:, 1:], columns[:, :-1], rtol=1e-8).all(0))
    return _chart_rows("data", number, np.nan, *columns[:, distinct])
