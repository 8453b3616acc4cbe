"""The `state` command: the stable phases at given T and p, or the homogeneous fluid at given T and density."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from phasecalc.commands.case import Case, statuses
from phasecalc.commands.phase_properties import PhaseRows
from phasecalc.commands.saturation import composition_default
from phasecalc.errors import InputError
from phasecalc.inputs.sweep import Sweep
from phasecalc.solvers.critical import pressure
from phasecalc.solvers.density import find_density
from phasecalc.solvers.flash import flash, name_fluids
from phasecalc.solvers.isotherms import Isotherms
from phasecalc.solvers.phase_split import Split
from phasecalc.solvers.stability import Phase, judge, smallest_curvature
from phasecalc.table import Table, in_order, numbered
from phasecalc.taylor import Array


def state(case: Case, sweep: Sweep, partial: bool) -> Iterator[Table]:
    composition_default(case, sweep, "state")
    if "p" in sweep:
        sweep.ignore("rho", "Give --p or --rho, not both.")
    if "T" not in sweep or ("p" not in sweep and "rho" not in sweep):
        raise InputError("`state` needs a temperature (--T), and a pressure (--p) or a molar density (--rho).")
    for states in sweep.chunks(max(200, min(10_000, 1_000_000 // len(case) ** 2))):
        parts, keys = [], []
        for part, rows, z in case.by_presence(states.x):
            solve, second = (_equilibrium, states.p) if "p" in sweep else (_homogeneous, states.rho)
            which, phases, status = solve(part, states.T[rows], second[rows], z)
            columns = {"point": states.first + 1 + rows[which], **phases.columns(case, partial), "status": status}
            feed = numbered("z", states.x[:, rows[which]]) if len(case) > 1 else {}
            parts.append(Table(columns | feed, reason="The density is beyond the closest packing of the model."))
            keys.append(rows[which])
        yield in_order(parts, keys).drawn_as("state")


def _equilibrium(case: Case, T: Array, p: Array, z: Array) -> tuple[Array, PhaseRows, Array]:
    """Return the state that each row belongs to, the phases in order of falling mass density, and their status."""
    split, solved = flash(Isotherms(case.model, T), p, z, case.solids)
    slot, fluid_of = np.nonzero((split.fractions > 0) & solved)
    component, solid_of = np.nonzero((split.solid > 0) & solved)
    failed = np.flatnonzero(~solved)
    which, blank = np.concatenate([fluid_of, solid_of, failed]), np.full(len(failed), np.nan)
    x = np.hstack([split.x[slot, :, fluid_of].T, np.eye(len(z))[:, component], z[:, failed]])
    rho = np.concatenate([split.rho[slot, fluid_of], _solid_density(case, component, T[solid_of], p[solid_of]), blank])
    fraction = np.concatenate([split.fractions[slot, fluid_of], split.solid[component, solid_of], blank])
    names = np.concatenate(
        [name_fluids(case.model, T, p, split)[slot, fluid_of], ["solid"] * len(solid_of), [""] * len(failed)]
    )
    doubtful = np.zeros(len(T), bool)
    fluids = Phase(x[:, : len(slot)], rho[: len(slot)])
    doubtful[fluid_of[case.grade(np.array("ok"), T[fluid_of], p[fluid_of], [fluids]) != "ok"]] = True
    for i in set(component.tolist()):
        doubtful |= (split.solid[i] > 0) & case.solid_validity(i).excludes(T, p)
    order = np.lexsort((-rho * (case.molar_mass @ x), which))
    which = which[order]
    status = np.where((doubtful & solved)[which], "extrapolated", statuses(solved[which]))
    return (
        which,
        PhaseRows(case, T[which], p[which], names[order], fraction[order], Phase(x[:, order], rho[order])),
        status,
    )


def _solid_density(case: Case, component: Array, T: Array, p: Array) -> Array:
    rho = np.empty(len(T))
    for i, solid in enumerate(case.solids):
        if solid is not None and (these := component == i).any():
            rho[these] = 1.0 / solid.molar_volume(T[these], p[these])
    return rho


def _homogeneous(case: Case, T: Array, rho: Array, z: Array) -> tuple[Array, PhaseRows, Array]:
    fluid, phase = Isotherms(case.model, T), Phase(z, rho)
    possible = rho < case.model.density_limit(fluid.thermal, z)
    p = np.where(possible, pressure(fluid, phase), np.nan)
    status = statuses(np.isfinite(p), ~possible)
    # Under tension there is no tangent plane to test, and no fluid is stable.
    status[p <= 0] = np.where(smallest_curvature(fluid, phase)[0] > 0, "metastable", "unstable")[p <= 0]
    if len(these := np.flatnonzero(p > 0)):
        status[these] = judge(fluid.take(these), p[these], [phase.take(these)], case.solids)
    if fluid.model.has_false_roots:
        outer = [find_density(fluid, p, z, np.full(len(T), liquid)) for liquid in (True, False)]
        status[np.isfinite(p) & ~(np.abs(outer / rho - 1.0) < 1e-4).any(0) & (status != "ok")] = "unstable"
    alone = Split(np.ones((1, len(T))), z[None], rho[None], z * 0.0, z * 0.0)
    names = np.where(np.isfinite(p), name_fluids(case.model, T, p, alone)[0], "")
    rows = PhaseRows(case, T, p, names, np.where(np.isfinite(p), 1.0, np.nan), phase)
    return np.arange(len(T)), rows, case.grade(status, T, p, [phase])
