"""The rows of the `state` command. The costly columns are functions, which are called only if they are written."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from functools import partial

import numpy as np

from phasecalc.commands.grading import marked, statuses, verdicts
from phasecalc.commands.state.solve import Answers
from phasecalc.equilibrium.outcome import Outcome
from phasecalc.table import Column, Table, numbered
from phasecalc.taylor import Array

_UNITS = {"v": "_m3_mol", "w": "_m_s", **dict.fromkeys(("s", "cp", "cv"), "_J_mol_K")}
_UNITS |= dict.fromkeys(("h", "u", "g", "mu"), "_J_mol")


def state_rows(answers: Answers, with_partial: bool, point: Array, feed: Mapping[str, Array]) -> Table:
    columns = {
        "point": point,
        **_of_phases(answers, with_partial),
        **feed,
        **_of_whole(answers),
        **_derivatives(answers),
    }
    if answers.search_limit is not None:
        columns |= {"branch": answers.branch, "search_limit": answers.search_limit.astype("U9")}
    return Table(columns, reason=answers.reason)


def _of_phases(answers: Answers, with_partial: bool) -> dict[str, Column]:
    phases, of = answers.phases, answers.phases.properties
    T, p = answers.given.get("T", of.T), answers.given.get("p", of.p)
    rho = answers.given["rho"] if "rho" in answers.given else 1.0 / of.volume

    def each(prefix: str, suffix: str, rows: Callable[[], Array]) -> dict[str, Column]:
        return {f"{prefix}{i + 1}{suffix}": partial(lambda i: rows()[i], i) for i in range(len(of.x))}

    columns: dict[str, Column] = {"phase": phases.names, "T_K": T, "p_Pa": p, "fraction": phases.fraction}
    columns |= numbered("x", of.x) | {"v_m3_mol": 1.0 / rho, "rho_kg_m3": rho * of.mass, "Z": p / (rho * of.R * T)}
    for symbol in ("h", "s", "u", "g", "cp", "cv", "w"):
        columns[symbol + _UNITS[symbol]] = partial(lambda symbol: of.caloric[symbol], symbol)
    columns |= each("lnphi", "", lambda: np.where(p > 0, of.departures.ln_phi, np.nan))
    for symbol in ("v", "h", "s", "cp", "mu") if with_partial else ():
        columns |= each(symbol, _UNITS[symbol], partial(lambda symbol: of.partial[symbol], symbol))
    status = np.where(phases.outcome == Outcome.SOLVED, verdicts(phases.stability), statuses(phases.outcome))
    return columns | {"status": marked(status, phases.extrapolated, phases.frozen)}


def _of_whole(answers: Answers) -> dict[str, Column]:
    """A row that is not solved keeps what was given."""
    phases, of = answers.phases, answers.phases.properties

    def total(symbol: str) -> Array:
        if symbol in answers.given:
            return answers.given[symbol]
        if symbol == "q":
            own = np.where(phases.names == "supercritical", np.nan, phases.names == "vapor")
        else:
            own = of.volume if symbol == "v" else of.caloric[symbol]
        return np.bincount(phases.state, phases.fraction * own)[phases.state]

    names = {"q": "q"} | {symbol: f"{symbol}_total{_UNITS[symbol]}" for symbol in "hsuv"}
    return {name: partial(total, symbol) for symbol, name in names.items()}


def _derivatives(answers: Answers) -> dict[str, Column]:
    of = answers.phases.properties
    return {
        "a_J_mol": lambda: of.caloric["a"],
        "dp_dT_Pa_K": lambda: of.departures.dp_dT,
        "dp_dv_Pa_mol_m3": lambda: -of.departures.dp_drho / of.volume**2,
        "joule_thomson_K_Pa": lambda: of.caloric["mu_JT"],
    }
