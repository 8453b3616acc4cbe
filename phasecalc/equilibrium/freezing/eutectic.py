"""The lowest temperature at which a liquid exists beside the solids of all its components."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from phasecalc.equilibrium.isotherms import Isotherms
from phasecalc.equilibrium.outcome import Outcome
from phasecalc.equilibrium.phase import Phase
from phasecalc.equilibrium.solids import frozen_planes, glass_temperatures
from phasecalc.equilibrium.system import System
from phasecalc.equilibrium.trial_phases import TrialPhase, lowest_trial_phase, polish_trial_phase
from phasecalc.numerics import find_roots, sign_changes
from phasecalc.taylor import Array

_LEVELS, _TOLERANCE, _SATURATED = 10, 1e-10, 1e-8


class Eutectic(NamedTuple):
    outcome: Outcome
    T: float = np.nan
    fluid: Phase | None = None
    """A vapour, where the solids sublime before they melt."""


def _melt(system: System, p: float, T: Array, quick: bool, near: TrialPhase | None = None) -> TrialPhase:
    """Return the fluid that lies lowest beside the solids, or that which is `near` one.

    They melt where its distance is negative. With no fluid left, the solids have won.
    """
    fluid, pressures = Isotherms(system.model, T), np.full(len(T), p)
    plane = frozen_planes(system.solids, len(system), T, pressures)
    glass = glass_temperatures(system.model, system.solids)
    start = near or lowest_trial_phase(fluid, pressures, plane, [], quick, glass)
    melt = polish_trial_phase(fluid, pressures, plane, start)
    return melt._replace(distance=np.nan_to_num(melt.distance, nan=1.0))


def _search(system: System, p: float, levels: Array, quick: bool) -> Eutectic:
    distances, x, rho = _melt(system, p, levels, quick)
    if not len(k := sign_changes(distances)[:1]):
        return Eutectic(Outcome.OUT_OF_RANGE)
    last = TrialPhase(distances[k], x[:, k], rho[k])

    def distance(T: Array, _: Array) -> Array:
        nonlocal last
        last = _melt(system, p, T, quick, last if quick else None)
        return last.distance

    T = find_roots(distance, levels[k], levels[k + 1], distances[k], distances[k + 1], _TOLERANCE * levels[0])
    if np.isnan(T[0]):
        return Eutectic(Outcome.FAILED)
    lowest = _melt(system, p, T, quick=False)
    if quick and not (distances[0] < 0 and abs(lowest.distance[0]) < _SATURATED):
        return Eutectic(Outcome.FAILED)
    return Eutectic(Outcome.SOLVED, float(T[0]), Phase(*lowest[1:]))


def eutectic(system: System, p: float) -> Eutectic:
    """Follow an ordinary liquid. Where another proves to lie below it, search all fluids at every step."""
    if system.without_solid:
        return Eutectic(Outcome.ABSENT)
    hottest = min(0.99 * float(solid.crystal.ceiling(np.array(p))) for solid in system.solids)
    if hottest <= system.coldest_freezing:
        return Eutectic(Outcome.OUT_OF_RANGE)
    levels = np.geomspace(hottest, system.coldest_freezing, _LEVELS)
    found = _search(system, p, levels, quick=True)
    return found if found.outcome == Outcome.SOLVED else _search(system, p, levels, quick=False)
