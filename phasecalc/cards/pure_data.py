"""The parts of a fluid card beside its equation of state: ideal gas, solid and range of validity."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any, NamedTuple

import numpy as np

from phasecalc.constants import R
from phasecalc.models.ideal_gas import IdealGas
from phasecalc.models.solid import SolidConstants
from phasecalc.taylor import Array


class Validity(NamedTuple):
    min_temperature: float = 0.0
    max_temperature: float = np.inf
    max_pressure: float = np.inf

    @classmethod
    def of(cls, section: Mapping[str, Any]) -> Validity:
        return cls(**{key: value for key, value in section.get("valid", {}).items() if key != "source"})

    def excludes(self, T: Array, p: Array | float) -> Array:
        # The margin keeps a solved triple point inside a range that starts at the measured one.
        cold, hot = 0.9995 * self.min_temperature > T, (1 + 1e-9) * self.max_temperature < T
        return cold | hot | (p > (1 + 1e-9) * self.max_pressure)


def ideal_gas(card: Mapping[str, Any]) -> IdealGas | None:
    section = card.get("ideal_gas", {})
    if not section.keys() - {"source"}:
        return None
    c, t = section["power"].columns().values() if "power" in section else np.empty((2, 0))
    n, theta = section["einstein"].columns().values() if "einstein" in section else np.empty((2, 0))
    return IdealGas(np.append(c, section.get("heat_capacity", 0.0) / R), np.append(t, 0.0), n, theta)


def solid_section(card: Mapping[str, Any], model: str) -> dict[str, Any] | None:
    """Return the solid's values for this fluid model."""
    if "solid" not in card:
        return None
    return {**card["solid"], **(card["solid"].get("with_reference", {}) if model == "reference" else {})}


def solid_constants(section: Mapping[str, Any]) -> SolidConstants:
    modes = section.get("lattice_modes", 6.0)
    return SolidConstants(
        temperature=section["melting_point"]["temperature"],
        pressure=section["melting_point"]["pressure"],
        enthalpy_of_fusion=section["enthalpy_of_fusion"],
        volume_of_fusion=section["volume_of_fusion"],
        bulk_modulus=section["bulk_modulus"],
        grueneisen=section.get("grueneisen", 2.0),
        hugoniot_slope=section.get("hugoniot_slope", 1.5),
        lattice_modes=modes,
        heat_capacity_offset=section.get("heat_capacity_offset", (modes / 2 - 1) * R),
    )
