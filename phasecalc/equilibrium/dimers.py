"""A screen for dimers in the vapour of a carboxylic acid or NO2. It decides whether to warn that a model lacks them."""

from __future__ import annotations

import numpy as np

from phasecalc.equilibrium.density import reduced_density
from phasecalc.equilibrium.phase import Phase
from phasecalc.equilibrium.system import System
from phasecalc.taylor import Array

_LOG_CONSTANT, _LOG_SLOPE = -12.546, 3166.0
"""log10(K Pa) = A + B/T for acetic acid, model-recalled from the DECHEMA tables. Other acids are much alike.
NO2 pairs less readily, so it is warned of too early."""
_NOTABLE = 0.25
"""The share of the acid's molecules that are paired."""


def warn_of_dimers(system: System, T: Array, phase: Phase) -> None:
    acids = [k for k, species in enumerate(system.species) if species.forms_dimers]
    if system.model.has_dimers or not acids:
        return
    unpaired_pressure = phase.x[acids].sum(0) * phase.rho * system.model.gas_constant * T
    paired = 1.0 - 2.0 / (1.0 + np.sqrt(1.0 + 8.0 * 10.0 ** (_LOG_CONSTANT + _LOG_SLOPE / T) * unpaired_pressure))
    if ((paired > _NOTABLE) & (reduced_density(system.model, phase.rho, phase.x) < 1.0)).any():
        system.warn(
            f"The vapour of {', '.join(system.names[k] for k in acids)} holds dimers, which this model lacks. Its "
            "volume and its enthalpy of vaporization may be up to twice too large, though its own vapour pressure is "
            "right. The default for library fluids has them."
        )
