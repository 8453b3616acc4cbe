"""The measured volume of a compound's liquid, which its shift is made to meet."""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np
import thermo
from handbooks import RECALLED, liquid_density
from liquids import VOLUMES
from refit_twu import Alpha

from phasecalc.constants import ATMOSPHERE, ROOM_TEMPERATURE

HANDBOOK = "the CRC Handbook"
_CURVES = {"HEOS_FIT": "a reference equation", "DIPPR_PERRY_8E": "Perry's Handbook", "VDI_PPDS": "VDI"}
_ROOM, _SLACK = 293.15, 1.0
"""In K. Compilations differ by about the second on where a liquid begins."""


class MeasuredVolume(NamedTuple):
    T: float
    volume: float
    source: str
    curve: Callable[[float], float] = lambda _: np.nan
    """The volume at other temperatures, where that is known."""


def _from_curve(curves: thermo.VolumeLiquid, method: str, T: float) -> MeasuredVolume | None:
    low, high = curves.T_limits.get(method, (0.0, 0.0))

    def curve(own: float) -> float:
        return curves.calculate(own, method) if low - _SLACK <= own <= high else np.nan

    return MeasuredVolume(T, curve(T), _CURVES[method], curve) if curve(T) > 0 else None


def measured_volume(cas: str, alpha: Alpha, mass: float, melts: float) -> MeasuredVolume | None:
    """`melts` is zero for a compound with no known melting point."""
    if cas in VOLUMES:
        return MeasuredVolume(ROOM_TEMPERATURE, VOLUMES[cas], RECALLED)
    curves, T = thermo.VolumeLiquid(CASRN=cas, MW=1e3 * mass), max(melts, min(_ROOM + 10, 0.7 * alpha.Tc))
    if known := next(filter(None, (_from_curve(curves, method, T) for method in _CURVES)), None):
        return known
    # With no melting point and no vapour to speak of, the compound may be a solid.
    is_liquid = melts < _ROOM < alpha.temperature(ATMOSPHERE) and (melts or alpha.temperature(1e-3) < _ROOM)
    if is_liquid and (density := liquid_density(cas)):
        return MeasuredVolume(_ROOM, mass / density, HANDBOOK)
    return None
