"""The `excess` command."""

from __future__ import annotations

from collections.abc import Iterator
from functools import partial

import numpy as np

from phasecalc.cards.case import Case
from phasecalc.commands.grading import graded, statuses, verdicts
from phasecalc.constants import ATMOSPHERE
from phasecalc.equilibrium.excess import excess_properties, osmotic_pressure
from phasecalc.equilibrium.isotherms import Isotherms
from phasecalc.equilibrium.outcome import Outcome
from phasecalc.equilibrium.phase import Phase
from phasecalc.equilibrium.stability import judge
from phasecalc.errors import InputError
from phasecalc.inputs.sweep import Sweep
from phasecalc.table import Column, Table, numbered, sampled
from phasecalc.taylor import Array

_REASON = "The mixture or one of its pure components has no liquid state, even a metastable one, at this T and p."


def excess(case: Case, sweep: Sweep, points: int) -> Iterator[Table]:
    case.require_liquid("`excess`")
    if len(case) == 1 or "x" not in sweep:
        case.require_binary("`excess` without --x" if len(case) > 1 else "`excess`")
    sweep.ignore("rho", "`excess` takes no density.")
    if "T" not in sweep:
        raise InputError("`excess` needs a temperature: give --T.")
    sweep.default("p", np.array([ATMOSPHERE]))
    has_fractions = "x" in sweep
    for _, T, p, _, x, *_ in sweep.chunks(10_000 if has_fractions else max(1, 10_000 // points)):
        yield (
            _rows(case, T, p, x).drawn_as("excess")
            if has_fractions
            else sampled(partial(_across, case, T, p), points, "excess")
        )


def _across(case: Case, T: Array, p: Array, count: int) -> Table:
    x = np.array([np.linspace(0.0, 1.0, count), np.linspace(1.0, 0.0, count)])
    return _rows(case, T.repeat(count), p.repeat(count), np.tile(x, len(T)))


def _rows(case: Case, T: Array, p: Array, x: Array) -> Table:
    result = excess_properties(case.model, T, p, x, case.volume_correction)
    status = statuses(result.outcome)
    for part, rows, z in case.by_presence(np.where(status == "ok", x, 1.0)):
        rows, z = rows[status[rows] == "ok"], z[:, status[rows] == "ok"]
        if len(rows):
            phases = [Phase(z, result.rho[rows])]
            stability = judge(Isotherms(part.model, T[rows]), p[rows], phases, part.solids)
            status[rows] = graded(part, verdicts(stability), T[rows], p[rows], phases)
    solved = np.where(result.outcome == Outcome.SOLVED, 1.0, np.nan)
    columns: dict[str, Column] = {"T_K": T, "p_Pa": p, **numbered("x", x[:1] if len(case) == 2 else x)}
    columns |= {name: values * solved for name, values in zip(("gE_J_mol", "hE_J_mol", "vE_m3_mol"), result)}
    columns |= numbered("gamma", np.exp(result.ln_gamma) * solved)
    osmotic = {"osmotic_pressure_Pa": lambda: osmotic_pressure(case.model, T, p, x, case.volume_correction) * solved}
    return Table(columns | {"status": status} | osmotic, reason=_REASON)
