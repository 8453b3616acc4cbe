"""Two fluids that may be parted by the model alone, under a mixing rule whose parameters come from low pressures."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import combinations

import numpy as np

from phasecalc.equilibrium.density import find_density, reduced_density
from phasecalc.equilibrium.fugacity import composition_derivatives
from phasecalc.equilibrium.isotherms import Isotherms
from phasecalc.equilibrium.phase import Phase
from phasecalc.equilibrium.ranges import KnownSplit
from phasecalc.equilibrium.stability import smallest_curvature
from phasecalc.equilibrium.system import System
from phasecalc.models.base import Model
from phasecalc.taylor import Array

_LOW_PRESSURE, _HIGH_PRESSURE = 1e6, 3e6
_OF_DENSE_GASES = (1.2e7, 2.3e7, 3.6e7)
"""The lower pressures at which a mixture with a gas is tried, since at 1 MPa that gas would boil off."""
_LIQUID_TC, _MOSTLY, _DENSE = 400.0, 0.9, 1.35
"""A liquid here has a large share of components with a critical temperature above the first, and a high packing."""
_SHARES = (0.1, 0.3, 0.5, 0.7, 0.9)
"""Places on the tie line."""
SHALLOW = -0.3
"""A split is shallow if x1 x2 d2(G/RT)/dx2 stays above this. benchmarks/miscibility.py tells how many such are real."""
_OF_MEMORY, _PER_PRESSURE = 1.0, 5e-7
"""In K and K/Pa: how far a listed critical solution temperature may be off, and how fast pressure may move it."""


def _are_liquids(model: Model, first: Phase, second: Phase) -> Array:
    is_liquid = model.scales.temperature > _LIQUID_TC
    each = [(is_liquid @ x > _MOSTLY) & (reduced_density(model, rho, x) > _DENSE) for x, rho in (first, second)]
    return each[0] & each[1]


def _on_tie_line(fluid: Isotherms, p: Array, first: Phase, second: Phase) -> Iterator[Phase]:
    for share in _SHARES:
        x = share * first.x + (1.0 - share) * second.x
        yield Phase(x, find_density(fluid, p, x, np.ones(len(p), bool)))


def _at_pressure(model: Model, T: Array, p: float, first: Phase, second: Phase, these: Array) -> tuple[Array, Array]:
    """Return whether each place on these tie lines is inside the spinodal at that pressure, and its reduced density."""
    fluid = Isotherms(model, T[these])
    places = list(_on_tie_line(fluid, np.full(len(these), p), first.take(these), second.take(these)))
    curvatures = np.array([smallest_curvature(fluid, phase)[0] for phase in places])
    return curvatures < 0, np.array([reduced_density(model, rho, x) for x, rho in places])


def parted_by_pressure(system: System, T: Array, p: Array, first: Phase, second: Phase) -> Array:
    """Tell where two liquids, or the one of a critical point, would mix at a lower pressure, and warn of it.

    The rule keeps the covolume linear, so it overstates the excess volume of molecules of unlike size. Real liquids
    barely feel the pressure: hexane and ethanol stay mixed where the model parts them, as do CO2 and hexadecane.
    """
    model, doubtful = system.model, np.zeros(len(p), bool)
    if not (p > _HIGH_PRESSURE).any():
        return doubtful
    are_liquids = _are_liquids(model, first, second)
    if len(these := np.flatnonzero(are_liquids & (p > _HIGH_PRESSURE))):
        is_parted, packing = _at_pressure(model, T, _LOW_PRESSURE, first, second, these)
        doubtful[these] = ~(is_parted & (packing > 1.0)).any(0)
    are_dense = np.minimum(*(reduced_density(model, rho, x) for x, rho in (first, second))) > _DENSE
    for lower in _OF_DENSE_GASES:
        if len(these := np.flatnonzero(are_dense & ~are_liquids & ~doubtful & (p > lower))):
            is_parted, packing = _at_pressure(model, T, lower, first, second, these)
            doubtful[these] = (~is_parted & (packing > _DENSE)).all(0)
    if doubtful.any():
        system.warn(
            "Some liquids part only under pressure, but their parameters come from low pressures. "
            "That split may be the model's alone, so it is not marked ok."
        )
    return doubtful


def parted_above_critical_points(system: System, T: Array, p: Array, first: Phase, second: Phase) -> Array:
    """Tell where two fluids part though they are hotter and more compressed than any component's critical point.

    Water with a gas does so, and helium with most fluids. But the pair's energy, carried up from room temperature,
    also parts hot CO2 from a fatty ester, and does not place the real splits well.
    """
    Tc, pc, *_ = system.model.scales
    doubtful = (Tc.max() < T) & (pc.max() < p) & np.isfinite(first.rho + second.rho)
    if doubtful.any():
        system.warn(
            "Some fluids part above the critical point of every component, far from the data behind their parameters. "
            "Few mixtures really do, so those rows are not marked ok."
        )
    return doubtful


def parted_where_known_to_mix(system: System, T: Array, p: Array, first: Phase, second: Phase) -> Array:
    """Tell where the two liquids of a binary lie beyond its critical solution temperature, and warn of it.

    An equation with no critical fluctuations draws a gap with too pointed a top, so one that follows the solubilities
    closes too late.
    """
    if len(system) != 2 or not (are_liquids := _are_liquids(system.model, first, second)).any():
        return np.zeros(len(T), bool)
    known, margin = system.known_split or KnownSplit(False), _OF_MEMORY + _PER_PRESSURE * p
    too_cold, too_hot = are_liquids & (known.lower - margin > T), are_liquids & (known.upper + margin < T)
    for these, side, limit in ((too_cold, "below", known.lower), (too_hot, "above", known.upper)):
        if these.any():
            system.warn(
                f"{' and '.join(system.names)} are known to mix in all proportions {side} about {limit:.0f} K. The "
                "model parts them further than that, so those rows are not marked ok."
            )
    return too_cold | too_hot


SCREENS = parted_by_pressure, parted_above_critical_points, parted_where_known_to_mix


def _least_curvatures(model: Model, T: Array, p: Array, first: Phase, second: Phase) -> Array:
    """Return the least x1 x2 d2(G/RT)/dx2 between two liquids of a binary."""
    fluid = Isotherms(model, T)
    between = _on_tie_line(fluid, p, first, second)
    return np.min([1.0 - composition_derivatives(fluid, rho, x)[:, 0, 1] for x, rho in between], axis=0)


def warn_of_shallow_splits(system: System, T: Array, p: Array, phases: Sequence[Phase], is_stable: Array) -> None:
    """A small error in the excess energy, which hardly moves a bubble point, opens or closes a shallow split."""
    if len(system) != 2 or not system.is_from_low_pressure:
        return
    for first, second in combinations(phases, 2):
        these = np.flatnonzero(is_stable & _are_liquids(system.model, first, second))
        if not len(these) or not (known := system.known_split) or known.is_observed:
            continue
        if (_least_curvatures(system.model, T[these], p[these], first.take(these), second.take(these)) > SHALLOW).any():
            system.warn(
                f"At some states {' and '.join(system.names)} part into two liquids, but within the model's error. The "
                "library has no data on that split, and about half of such pairs really mix."
            )
