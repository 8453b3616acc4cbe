"""Every bubble and dew point of given feeds at given temperatures or pressures."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from phasecalc.models.base import Model
from phasecalc.solvers.coexistence import LN_P, LN_T, unpack
from phasecalc.solvers.envelope import Envelope, Window, crossings
from phasecalc.solvers.incipient import find_incipient, wilson_estimate
from phasecalc.solvers.isotherms import Isotherms
from phasecalc.solvers.numerics import groups
from phasecalc.solvers.stability import judge
from phasecalc.taylor import Array


class BoundaryPoints(NamedTuple):
    states: Array
    """Coexistence states, the feed first. A row is NaN if the point exists but did not converge."""
    request: Array
    """Which of the requests each state answers."""
    bubble: Array
    complete: Array
    """For each request, whether the absence of a point is established."""


def default_window(model: Model, z: Array, highest_p: float) -> Window:
    return Window(0.3 * float(model.scales.temperature @ z), 1e3, highest_p, 3.0 * model.scales.temperature.max())


def boundary_points(model: Model, z: Array, axis: int, given: Array, highest_p: float) -> BoundaryPoints:
    """Solve directly where the answer is certain to be one point of each kind, and cut the envelope elsewhere."""
    count = len(given)
    request, bubble = np.tile(np.arange(count), 2), np.repeat([True, False], count)
    direct = find_incipient(model, z[:, request], bubble, axis, given[request])
    ordinary = np.logical_and(*_is_ordinary(model, direct, axis).reshape(2, count))
    parts = [(direct[ordinary[request]], request[ordinary[request]], bubble[ordinary[request]])]
    complete, others = np.ones(count, bool), np.flatnonzero(~ordinary)
    for group in groups(z[:, others]):
        members = others[group]
        envelope = Envelope(model, z[:, members[0]], _covering(model, z[:, members], axis, given[members], highest_p))
        complete[members] = envelope.complete
        for arc in envelope.arcs:
            states, which = crossings(arc, axis, given[members])
            parts.append((states, members[which], np.full(len(which), arc.bubble)))
    found = BoundaryPoints(*(np.concatenate(values) for values in zip(*parts)), complete)  # type: ignore[call-arg]
    # A direct solution may lie on a curve that the envelope has no start for.
    extra = [
        row
        for row in np.flatnonzero(~ordinary[request] & (direct[:, LN_P] < np.log(highest_p)))
        if not (np.abs(found.states[found.request == request[row]] - direct[row]).max(1) < 0.01).any()
    ]
    more = direct[extra], request[extra], bubble[extra]
    return BoundaryPoints(*(np.concatenate(pair) for pair in zip(found, more)), complete)  # type: ignore[call-arg]


def _is_ordinary(model: Model, u: Array, axis: int) -> Array:
    """Tell whether states are stable, and so far from any critical point that their curve cannot turn back."""
    T, p, (feed, new) = unpack(u, model.size)
    ordinary = np.abs(np.log(feed.rho / new.rho)) > 2.3
    if axis == LN_P:  # A dissolved gas can make the bubble pressure fall, then rise again, with T.
        ordinary &= 1.2 * model.scales.temperature.min() > T
    these = np.flatnonzero(ordinary)
    if len(these):
        ordinary[these] = judge(Isotherms(model, T[these]), p[these], [feed.take(these), new.take(these)]) == "ok"
    return ordinary


def _covering(model: Model, z: Array, axis: int, given: Array, highest_p: float) -> Window:
    """Widen the default window to hold every point that may answer the requests."""
    window = default_window(model, z[:, 0], highest_p)
    lowest = given.min(keepdims=True)
    T, p = wilson_estimate(model, z[:, :1], np.array([axis == LN_P]), axis, lowest)
    if axis == LN_T:
        return Window(
            min(window.lowest_T, 0.9 * lowest[0]), max(1e-150, min(window.lowest_p, 1e-3 * p[0])), *window[2:]
        )
    lowest_T = max(0.5 * window.lowest_T, min(window.lowest_T, 0.9 * T[0]))
    return Window(lowest_T, min(window.lowest_p, 0.5 * lowest[0]), max(highest_p, 1.1 * given.max()), window.highest_T)
