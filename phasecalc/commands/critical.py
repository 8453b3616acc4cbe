"""The `critical` command: critical points, or the global diagram of a binary."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from phasecalc.commands.case import HIGHEST_PRESSURE, Case
from phasecalc.commands.saturation import composition_default
from phasecalc.inputs.sweep import Sweep
from phasecalc.solvers.critical import critical_points
from phasecalc.solvers.isotherms import Isotherms
from phasecalc.solvers.stability import Phase, judge
from phasecalc.table import Table, numbered
from phasecalc.taylor import Array


def critical(case: Case, sweep: Sweep, points: int, p_max: float | None) -> Iterator[Table]:
    for name in ("T", "p", "rho"):
        sweep.ignore(name, "A critical point is fixed by the composition alone.")
    if len(case) == 2 and "x" not in sweep:
        from phasecalc.commands.global_diagram import global_diagram

        yield global_diagram(case, points, p_max or HIGHEST_PRESSURE).drawn_as("global")
        return
    composition_default(case, sweep, "critical")
    for states in sweep.chunks(1):
        for part, _, z in case.by_presence(states.x):
            yield _critical_rows(part, z, p_max or HIGHEST_PRESSURE).drawn_as("critical")


def _critical_rows(case: Case, z: Array, highest_p: float) -> Table:
    if len(case) == 1:
        T, p, rho = np.array(case.saturation.critical)[:, None]
        status = np.array(["ok"])
    else:
        T, p, rho, status = _of_mixture(case, z, highest_p)
    columns = {
        "T_K": T,
        "p_Pa": p,
        "v_m3_mol": 1.0 / rho,
        **numbered("x", case.expand(np.tile(z, len(T)))),
        "status": status,
    }
    return Table(
        columns, reason=f"At this composition the mixture has no critical point up to {highest_p:g} Pa (see --p-max)."
    )


def _of_mixture(case: Case, z: Array, highest_p: float) -> tuple[Array, ...]:
    """Return the stable critical points or, if there is none, those that another phase hides."""
    found = np.array(critical_points(case.model, z[:, 0]))
    T, p, rho = found[:, found[1] <= highest_p]
    if not len(T):
        return *np.full((3, 1), np.nan), np.array(["none"])
    phase = Phase(np.tile(z, len(T)), rho)
    stability = judge(Isotherms(case.model, T), p, [phase], case.solids)
    keep = (stability == "ok") | ~(stability == "ok").any()
    return T[keep], p[keep], rho[keep], case.grade(stability, T, p, [phase])[keep]
