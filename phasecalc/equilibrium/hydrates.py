"""Screens for hydrates, which are not modelled. They only decide whether to warn. The figures are model-recalled."""

from __future__ import annotations

from typing import TYPE_CHECKING, NamedTuple

import numpy as np

from phasecalc.equilibrium.density import reduced_density
from phasecalc.taylor import Array

if TYPE_CHECKING:
    from phasecalc.equilibrium.phase import Phase
    from phasecalc.equilibrium.system import Species, System

_ICE_POINT = 273.15
_HOTTEST = 325.0
"""No hydrate of these gases survives this temperature below several hundred megapascals."""
_LEAST_ACTIVITY, _LEAST_LOADING = 0.3, 0.5
"""Of water, and of the gases together. Both are generous, since a mixed hydrate forms sooner than a pure one."""


class _Line(NamedTuple):
    """A pressure with ln p linear in 1/T on each side of the ice point. These are round figures, good to a third."""

    names: tuple[str, ...]
    pressure: float
    slope_above: float
    slope_below: float

    def ln_pressure(self, T: Array) -> Array:
        slope = np.where(T > _ICE_POINT, self.slope_above, self.slope_below)
        return np.log(self.pressure) + slope * (1.0 / _ICE_POINT - 1.0 / T)

    def describes(self, species: Species) -> bool:
        return (species.cas or species.name.casefold()) in self.names


_WATER = _Line(("7732-18-5", "water", "h2o"), 611.0, 5300.0, 6140.0)
_FORMERS = (
    _Line(("74-82-8", "methane"), 2.4e6, 8500.0, 1900.0),
    _Line(("74-84-0", "ethane"), 0.46e6, 10400.0, 3100.0),
    _Line(("74-98-6", "propane"), 0.17e6, 16900.0, 3300.0),
    _Line(("75-28-5", "isobutane"), 0.11e6, 16900.0, 3300.0),
    _Line(("124-38-9", "co2", "carbon dioxide"), 1.2e6, 10200.0, 3200.0),
    _Line(("7783-06-4", "h2s", "hydrogen sulfide"), 0.095e6, 8300.0, 3300.0),
    _Line(("7727-37-9", "nitrogen"), 15e6, 7700.0, 1500.0),
    _Line(("7782-44-7", "oxygen"), 12e6, 7700.0, 1500.0),
    _Line(("7440-37-1", "argon"), 9e6, 7900.0, 1500.0),
    _Line(("7439-90-9", "krypton"), 1.45e6, 7600.0, 2000.0),
    _Line(("7440-63-3", "xenon"), 0.15e6, 7800.0, 3000.0),
    _Line(("74-85-1", "ethylene"), 0.55e6, 8800.0, 2800.0),
    _Line(("10024-97-2", "nitrous oxide"), 0.98e6, 9000.0, 3200.0),
    _Line(("7782-50-5", "chlorine"), 0.032e6, 8200.0, 3300.0),
    _Line(("7446-09-5", "sulfur dioxide"), 0.039e6, 9000.0, 3300.0),
    _Line(("2551-62-4", "sulfur hexafluoride"), 0.08e6, 16900.0, 3300.0),
    _Line(("811-97-2", "r134a"), 0.045e6, 17000.0, 3300.0),
    _Line(("75-45-6", "r22"), 0.085e6, 10000.0, 3300.0),
    _Line(("75-10-5", "r32"), 0.16e6, 8500.0, 3300.0),
)
_OF_SOLUTES = {
    "50-99-7": (323.0, 0.045),  # glucose
    "57-48-7": (293.0, 0.07),  # fructose
    "77-92-9": (310.0, 0.07),  # citric acid
    "58-08-2": (325.0, 5e-4),  # caffeine
    "110-85-0": (317.0, 0.01),  # piperazine
    "108-95-2": (289.0, 0.01),  # phenol
    "75-21-8": (284.3, 0.015),  # ethylene oxide
    "107-15-3": (283.0, 0.2),  # ethylenediamine
    "287-92-3": (280.5, 2e-5),  # cyclopentane
    "109-99-9": (277.6, 0.008),  # tetrahydrofuran
    "75-65-0": (274.0, 0.05),  # tert-butanol
    "67-64-1": (253.5, 0.15),  # acetone
    "302-01-2": (222.0, 0.25),  # hydrazine
    "7722-84-1": (222.0, 0.3),  # hydrogen peroxide
    "67-68-5": (211.0, 0.18),  # dimethyl sulfoxide
    "7664-41-7": (195.0, 0.3),  # ammonia
}
"""By CAS number: where the hydrate of a solid or liquid melts, in K, and the least mole fraction that forms it."""
_LEAST_WATER = 0.1


def warn_of_hydrates(system: System, T: Array, phase: Phase) -> None:
    """Compare the fugacities of water and of the gases with those at which each pure hydrate forms."""
    water = [k for k, species in enumerate(system.species) if _WATER.describes(species)]
    formers = [(k, line) for k, one in enumerate(system.species) for line in _FORMERS if water and line.describes(one)]
    if not formers or not len(cold := np.flatnonzero(T < _HOTTEST)):
        return
    model, T, (x, rho) = system.model, T[cold], phase.take(cold)
    ln_f = np.log(x * rho * model.gas_constant * T) + model.residual(model.thermal(T), rho, x).potential
    loading = sum(np.exp(ln_f[k] - line.ln_pressure(T)) for k, line in formers)
    if ((np.exp(ln_f[water[0]] - _WATER.ln_pressure(T)) > _LEAST_ACTIVITY) & (loading > _LEAST_LOADING)).any():
        system.warn(
            f"Some states are cold and compressed enough for a hydrate of water with "
            f"{', '.join(system.names[k] for k, _ in formers)}. Hydrates are not modelled."
        )


def warn_of_solute_hydrates(system: System, T: Array, phase: Phase) -> None:
    """Such a crystal is more stable than the pure one that is shown."""
    solutes = [(k, *_OF_SOLUTES[one.cas]) for k, one in enumerate(system.species) if one.cas in _OF_SOLUTES]
    water = [k for k, species in enumerate(system.species) if solutes and _WATER.describes(species)]
    for k, melts, least in solutes if water else ():
        is_wet_liquid = (phase.x[water[0]] > _LEAST_WATER) & (reduced_density(system.model, phase.rho, phase.x) > 1.0)
        if (is_wet_liquid & (melts > T) & (phase.x[k] > least)).any():
            system.warn(
                f"Below {melts:.0f} K, {system.names[k]} can crystallize with water. Hydrates are not modelled, so "
                "some solutions that are shown may be supersaturated."
            )
