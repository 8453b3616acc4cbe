"""The stable phases at any two quantities of state, or the homogeneous fluid at given T and density."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping, Sequence
from typing import NamedTuple, TypeAlias

import numpy as np

from phasecalc.cards.case import Case
from phasecalc.commands.given import composition_default
from phasecalc.commands.state.rows import state_rows
from phasecalc.commands.state.solve import REFERENCE_STATES, need_heat_capacities, reference_offsets, solve
from phasecalc.errors import InputError, SolverError, quoted
from phasecalc.inputs.sweep import Sweep
from phasecalc.inputs.values import per_mole, read_values
from phasecalc.table import Table, in_order, numbered
from phasecalc.taylor import Array
from phasecalc.units import KINDS

Start: TypeAlias = str | Sequence[float | str] | None
PAIRS = ("T p", "T rho", "p h", "p s", "T q", "p q", "T v", "p v", "u v")
"""Of a table with more columns than two, the first pair that it has is used."""
_OFFERED = "--T with --p, --q, --v or --rho; --p with --h, --s, --q or --v; or --u with --v"
_COLUMNS = {"T": "T_K", "p": "p_Pa", "rho": "rho_kg_m3", "q": "q", "x": "z1", "v": "v_total_m3_mol"}
_COLUMNS |= {"h": "h_total_J_mol", "s": "s_total_J_mol_K", "u": "u_total_J_mol"}
_CORRECTED = "In a liquid, expect rho within about 1 % and w within 10 %; in a strong solution in water, twice that."


class Settings(NamedTuple):
    partial: bool = False
    reference_state: str | None = None
    start: Start = None
    keep: str | None = None
    liquid_volume: str | None = None


def state(case: Case, sweep: Sweep, settings: Settings, pairs: Sequence[str] = PAIRS) -> Iterator[Table]:
    composition_default(case, sweep, "state")
    pair, reference = _checked_pair(sweep, settings, pairs), settings.reference_state or REFERENCE_STATES[0]
    sweep.keep([name for name in pair if name != settings.keep])
    if "q" in pair or reference != REFERENCE_STATES[0]:
        case.require_liquid("--q" if "q" in pair else f"--reference-state {reference}")
    if settings.liquid_volume:  # Either of its values takes the place of the default's correction.
        case.volume_correction = None
    finished = _with_named_volumes(case, settings.liquid_volume, pair)
    for states in sweep.chunks(max(200, min(10_000, 1_000_000 // len(case) ** 2))):
        parts, keys = [], []
        for part, rows, z in case.by_presence(states.x):
            if {"h", "s", "u"} & set(pair):
                need_heat_capacities(part)
            offsets = reference_offsets(part, z, reference)
            given = {name: getattr(states, name)[rows] for name in pair if name != settings.keep}
            if settings.keep:
                given[settings.keep] = _kept(part, z, settings, offsets)
            answers = solve(part, z, given, offsets)
            request = rows[answers.request]
            feed = numbered("z", states.x[:, request]) if len(case) > 1 else {}
            parts.append(state_rows(answers, settings.partial, states.first + 1 + request, feed))
            keys.append(request)
        result = finished(in_order(parts, keys)).drawn_as("state")
        result.swept = [_COLUMNS[name] for name in (*pair, "x") if sweep.varies(name)]
        has_liquid = case.has_corrected_volumes and "liquid" in result["phase"]
        if has_liquid and case.confidence.overall(states.x).basis != "guessed":
            result.notes.append(_CORRECTED)
        yield result


def _with_named_volumes(case: Case, name: str | None, pair: Sequence[str]) -> Callable[[Table], Table]:
    if name in (None, "model"):
        return lambda table: table
    if name != "tait":
        raise InputError(f"--liquid-volume {quoted(str(name))} is unknown. Use model or tait.")
    if {"v", "rho"} & set(pair):
        raise InputError("--liquid-volume tait gives the volume, so it does not go with --v or --rho.")
    from phasecalc.commands.state.tait import with_tait_volumes

    return with_tait_volumes(case)


def _checked_pair(sweep: Sweep, settings: Settings, pairs: Sequence[str]) -> list[str]:
    offered, options = sweep.offered(list(KINDS)), [name for name in KINDS if name in sweep.axes]
    if (settings.start is None) != (settings.keep is None) or settings.keep not in (None, "h", "s"):
        raise InputError("--start goes with --keep h, for a valve, or --keep s, for an ideal expander or compressor.")
    if settings.keep:
        if "p" not in offered or set(options) - {"p"}:
            raise InputError("--start and --keep take the pressure that follows, --p, and no other quantity.")
        return ["p", settings.keep]
    for pair in map(str.split, pairs):
        if set(options) <= set(pair) <= set(offered):
            return pair
    if len(offered) < 2:
        raise InputError(f"`state` needs two quantities, such as a temperature and a pressure: give {_OFFERED}.")
    listed = ", ".join(f"--{name}" for name in (options if len(options) > 1 else offered))
    problem = "Two quantities fix a state, and not all of" if len(options) > 2 else "This pair is not offered:"
    raise InputError(f"{problem} {listed}. Give {_OFFERED}.")


def _read_start(start: Start, molar_mass: Array) -> Mapping[str, Array]:
    """Read 'T,p', in which either may be replaced by another quantity with its name, as in '40C,q=0'."""
    fields = start.split(",") if isinstance(start, str) else list(start or ())
    given = {}
    for usual, field in zip(("T", "p"), fields):
        name, _, text = field.rpartition("=") if isinstance(field, str) else ("", "", field)
        if (name := name.strip() or usual) in KINDS and ":" not in str(text):
            try:
                values, by_mass = read_values(name, text)
            except InputError as error:
                raise InputError(f"--start: {str(error).partition(': ')[2]}") from None
            given[name] = np.full(len(molar_mass), values[0])
            given[name] = per_mole(name, given[name], molar_mass) if by_mass else given[name]
    if len(fields) != 2 or not any(set(pair.split()) == given.keys() for pair in PAIRS):
        raise InputError(
            f"--start {quoted(str(start))}: give a temperature and a pressure, as in 40C,200bar, or 40C,q=0."
        )
    return given


def _kept(case: Case, z: Array, settings: Settings, offsets: Array) -> Array:
    feeds, first, places = np.unique(z, axis=1, return_index=True, return_inverse=True)
    given = _read_start(settings.start, case.molar_mass @ feeds)
    if "q" in given:
        case.require_liquid("a vapour fraction")
    answers = solve(case, feeds, given, offsets[:, first])
    table = state_rows(answers, False, answers.request, {})
    if "failed" in table["status"]:
        raise SolverError("The state that --start gives could not be solved.")
    if "none" in table["status"] or answers.branch.max() > 1:
        raise InputError(
            f"--start does not give one state. {table.reason if 'none' in table['status'] else 'It has two.'}"
        )
    if set(table["status"]) != {"ok"}:
        case.warn(f"The state that --start gives is {max(set(table['status'].tolist()) - {'ok'})}.")
    return table[_COLUMNS[str(settings.keep)]][np.searchsorted(answers.request, places.ravel())]
