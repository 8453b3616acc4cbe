"""Where a converged state is still not to be trusted: outside a range, or beside a solid that is not modelled."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import combinations

import numpy as np

from phasecalc.equilibrium.density import find_density, reduced_density
from phasecalc.equilibrium.dimers import warn_of_dimers
from phasecalc.equilibrium.doubtful_liquids import SCREENS
from phasecalc.equilibrium.hydrates import warn_of_hydrates, warn_of_solute_hydrates
from phasecalc.equilibrium.isotherms import Isotherms
from phasecalc.equilibrium.mixed_crystals import in_solid_solution, warn_of_addition_compounds
from phasecalc.equilibrium.outcome import Stability
from phasecalc.equilibrium.phase import Phase
from phasecalc.equilibrium.stability import judge
from phasecalc.equilibrium.system import System
from phasecalc.models.base import Model
from phasecalc.taylor import Array

NO_LIQUID_KNOWN = 0.2
"""Below this share of its critical temperature."""
FLOOR_MARGIN = 1.2
"""A liquid is doubtful within this factor of the lowest temperature that its model can reach."""
_ENTROPY_OF_FUSION = 6.8
"""Over R. Walden's rule, for a component whose melting point alone is known."""


def coldest_known_liquid(model: Model, floors: Array) -> float:
    """Below this temperature some liquid of the system may have no sound description, so a search may just end."""
    return float(max(FLOOR_MARGIN * floors.max(), NO_LIQUID_KNOWN * model.scales.temperature.max()))


def outside_ranges(system: System, T: Array, p: Array | float) -> Array:
    outside = system.validity.excludes(T, p)
    return outside | system.pair_validity.excludes(T, p) if len(system) > 1 else outside


def model_doubts(system: System, model: Model, T: Array, phase: Phase) -> Array:
    """Pass on the model's own warnings, and return where they put a state outside its range."""
    doubtful = np.zeros(len(phase.rho), bool)
    for where, reason, extrapolated in model.doubts(T, phase.rho, phase.x):
        if where.any():
            system.warn(reason)
            doubtful |= where & extrapolated
    return doubtful


def past_melting_lines(system: System, T: Array, p: Array | float, phase: Phase) -> Array:
    """Tell where a dense fluid would deposit a crystal that the system lacks, and warn of it.

    In a mixture this goes by the ideal solubility, so it is an estimate.
    """
    frozen = np.zeros(len(phase.rho), bool)
    for k, species in enumerate(system.species):
        modelled = max((validity.max_pressure for _, validity in species.crystals), default=0.0)
        if not np.any(unmodelled := p > modelled) or species.melting_line is None:
            continue
        supersaturation = np.log(phase.x[k]) + _ENTROPY_OF_FUSION * (species.melting_line.frozen_below(p) / T - 1.0)
        here = unmodelled & (supersaturation > 0) & (reduced_density(system.model, phase.rho, phase.x) > 1.0)
        if here.any():
            verb = "is solid" if len(system) == 1 else "may freeze out"
            system.warn(
                f"Some states lie beyond the published melting line of {species.name}, which {verb} there. "
                "Its card does not describe that crystal, so the fluid is shown, and is not marked ok."
            )
            frozen |= here
    return frozen


def _would_condense(system: System, whole: Model, T: Array, p: Array, x: Array) -> Array:
    """Tell where the model that a gas-only one stands in for has a liquid, and warn of it."""
    condenses, these = np.zeros(len(T), bool), np.flatnonzero(p > 0)
    if len(these):
        fluid, p, x = Isotherms(whole, T[these]), p[these], x[:, these]
        gas = Phase(x, find_density(fluid, p, x, np.zeros(len(p), bool)))
        is_liquid = (reduced_density(whole, gas.rho, x) > 1.0) & (whole.scales.temperature @ x > fluid.T)
        condenses[these] = is_liquid | (judge(fluid, p, [gas]) != Stability.STABLE)
    if condenses.any():
        system.warn("The gas would condense at some states, which this model cannot show; those rows are extrapolated.")
    return condenses


def doubtful_splits(system: System, T: Array, p: Array | float, phases: Sequence[Phase]) -> Array:
    """Tell where two of these coexisting phases may be parted by the model alone. An absent phase is NaN."""
    doubtful = np.zeros(len(T), bool)
    if system.whole.is_from_low_pressure:
        for first, second in combinations(phases, 2):
            for screen in SCREENS:
                doubtful |= screen(system, T, p + 0.0 * T, first, second)
    return doubtful


def beside_mixed_crystals(system: System, T: Array, p: Array, phase: Phase) -> Array:
    """Warn where a fluid would deposit a crystal of two components, and tell where that is a solid solution."""
    warn_of_solute_hydrates(system, T, phase)
    warn_of_addition_compounds(system, T, phase)
    return in_solid_solution(system, T, p, phase)


def doubts(system: System, T: Array, p: Array | float, phases: Sequence[Phase]) -> tuple[Array, Array]:
    """Return where coexisting fluids are outside the model's range, and where they are known to be metastable."""
    doubtful, frozen = outside_ranges(system, T, p), np.zeros(len(T), bool)
    for phase in phases:
        doubtful |= model_doubts(system, system.model, T, phase) | (FLOOR_MARGIN * (system.floors @ phase.x) > T)
        frozen |= past_melting_lines(system, T, p, phase)
        warn_of_dimers(system, T, phase)
        doubtful |= beside_mixed_crystals(system, T, p + 0.0 * T, phase)
        if system.model.gas_of:
            doubtful |= _would_condense(system, system.model.gas_of, T, p + 0.0 * T, phase.x)
    if phases and len(system) > 1:
        warn_of_hydrates(system, T, phases[0])
        doubtful |= doubtful_splits(system, T, p, phases)
    return doubtful | frozen, frozen & (len(system) == 1)
