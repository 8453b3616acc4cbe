"""The freezing curves and the eutectic of a T-x-y diagram."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial
from typing import Any

import numpy as np

from phasecalc.cards.case import Case
from phasecalc.commands.grading import LOWEST_T, STABLE, graded, warn_of_cut
from phasecalc.commands.mixture.freezing import freezing_rows
from phasecalc.diagrams.freezing_curves import LEANEST, FreezingCurve, Span, feeds_at, rough_curves, whole_span
from phasecalc.equilibrium.coexistence import LN_P
from phasecalc.equilibrium.density import reduced_density
from phasecalc.equilibrium.freezing.eutectic import Eutectic, eutectic
from phasecalc.equilibrium.freezing.search import find_liquid_freezing
from phasecalc.equilibrium.outcome import Outcome
from phasecalc.equilibrium.ranges import HIGHEST_PRESSURE
from phasecalc.table import Table, concatenate, numbered

_INSIDE = 0.02
"""In the logit: how far a frost curve ends from where the saturated solution boils."""


def freezing_curves(case: Case, p: float, branch: int) -> tuple[Callable[[int], list[Table]], list[dict[str, Any]]]:
    """Return each solid's curve in a binary, from its melting point to the eutectic or as far as it can be followed.

    The curves come from a function of their number of rows.
    """
    meeting, components = eutectic(case, p), sorted({solid.component for solid in case.solids})
    spans = {k: whole_span(case, k, meeting.fluid) for k in components}
    curves, ends = rough_curves(case, p, spans) if spans else [], [_melting_row(case, k, p) for k in components]
    for curve in curves:
        if curve.thaws(case, p) and len(boiling := _boiling_rows(case, curve.component, spans[curve.component][1], p)):
            curves = _around_boiling(case, p, spans, curve.component, boiling)
            return partial(_rows, case, p, branch, curves, [*ends, boiling]), _eutectic_point(case, meeting, p)
    return partial(_rows, case, p, branch, curves, ends), _eutectic_point(case, meeting, p)


def _rows(case: Case, p: float, branch: int, curves: list[FreezingCurve], ends: list[Table], count: int) -> list[Table]:
    """Each curve ends in its own further rows. Those that share a search are solved together."""
    tables = {}
    for find in dict.fromkeys(curve.find for curve in curves):
        feeds = {k: curve.feeds(count) for k, curve in enumerate(curves) if curve.find is find}
        which = np.repeat([*feeds], [z.shape[1] for z in feeds.values()])
        solved = freezing_rows(case, np.full(len(which), p), np.hstack([*feeds.values()]), 1, find)
        for k in feeds:
            table = concatenate([solved.take(np.flatnonzero(which == k)), ends[k]])
            table = table.take(np.flatnonzero(table["search_limit"] == ""))  # The warning says where the curve ends.
            table = table.adding(branch=np.full(len(table), branch + k))
            tables[k] = table if curves[k].component == 0 else table.take(np.arange(len(table))[::-1])
    return [tables[k] for k in sorted(tables)]


def _melting_row(case: Case, component: int, p: float) -> Table:
    return freezing_rows(case.part([case.members[component]]), np.array([p]), np.ones((1, 1)))


def _boiling_rows(case: Case, component: int, logit: float, p: float) -> Table:
    """Return where the saturated solution boils: once with the liquid as the feed, and once with the vapour."""
    from phasecalc.commands.mixture.points import point_rows

    z = feeds_at(component, np.array([logit]))
    rows = point_rows(case, z, LN_P, np.array([p]), ["bubble"], HIGHEST_PRESSURE)
    coldest = np.flatnonzero((rows["solid"] == case.names[component]) & np.isin(rows["status"], STABLE))[:1]
    rows = rows.take(coldest.repeat(2)).without("request")
    feeds = {f"z{k}": np.append(rows[f"x{k}"][:1], rows[f"y{k}"][:1]) for k in (1, 2)}
    return rows.adding(curve=np.full(len(rows), "freezing"), phases=np.full(len(rows), "liquid+vapor"), **feeds)


def _around_boiling(case: Case, p: float, spans: dict[int, Span], solute: int, boiling: Table) -> list[FreezingCurve]:
    """Return the curves of a solid that is stable beside the vapour, as sugar is beside steam.

    It forms first from the vapour or from a hot, rich melt. Its solubility in the liquid below is a further curve.
    """
    liquid, vapor = np.log(boiling[f"z{solute + 1}"] / boiling[f"z{2 - solute}"])
    leanest, purest = spans[solute]
    hot = rough_curves(case, p, {solute: (max(vapor + _INSIDE, np.log(LEANEST)), purest)})
    cold = rough_curves(case, p, spans | {solute: (leanest, liquid - _INSIDE)}, find_liquid_freezing)
    (solubility,) = (curve for curve in cold if curve.component == solute)
    return [hot[0] if curve is solubility else curve for curve in cold] + [solubility]


def _eutectic_point(case: Case, meeting: Eutectic, p: float) -> list[dict[str, Any]]:
    point: dict[str, Any] = {"kind": "eutectic", "T_K": meeting.T, "p_Pa": p}
    if meeting.outcome == Outcome.OUT_OF_RANGE:
        warn_of_cut(case, "the eutectic", LOWEST_T, case.coldest_freezing)
    if meeting.fluid is None:
        return [point | {"status": "failed"}] if meeting.outcome == Outcome.FAILED else []
    if reduced_density(case.model, meeting.fluid.rho, meeting.fluid.x)[0] <= 1.0:
        return []
    status = graded(case, np.array(["ok"]), np.array([meeting.T]), p)[0]
    return [point | numbered("x", meeting.fluid.x[:, 0].tolist()) | {"status": str(status)}]
