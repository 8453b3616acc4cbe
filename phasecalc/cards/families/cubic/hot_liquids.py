"""The term d h(T) of a correction, for two faults of UNIFAC in the cubic that show only in hot liquids.

It is estimated and not fitted, since few pairs were measured there. The fitted terms level off above about 400 K.
"""

from __future__ import annotations

from typing import NamedTuple

from phasecalc.cards.families.cubic.groups import subgroups_of
from phasecalc.cards.families.cubic.prediction import kind_of_liquid
from phasecalc.cards.system import Component, SystemCards
from phasecalc.models.cubic.fluids import CubicFluids

_HYDROCARBON = dict.fromkeys(("CH2", "C=C", "ACH", "ACCH2", "CY-CH2"), 1.0)
_WATER_LIKE = dict.fromkeys(("OH", "DOH", "ACOH", "COOH", "HCOOH", "ACNH2", "CONR", "HCONR"), 0.0)
_SHARES, _OF_OTHERS = _HYDROCARBON | _WATER_LIKE, 0.4
"""How much of a main group's surface is oily. The sum then follows model-recalled heat capacities of solution."""
_PER_SURFACE, _HOT_WATER = -1.0, 520.0
"""In ln gamma of a trace in water, and in K. Set on 23 model-recalled upper critical solution temperatures."""
_PER_RATIO, _ALIKE, _OF_MEAN_TC = -1.3, 0.15, 0.9
"""Set on the bubble points that E-PPR78 gives for 29 pairs of hydrocarbons."""


class HotTerm(NamedTuple):
    d: float
    temperature: float
    """Where half of it acts."""


def _of_water(liquid: Component, size_over_waters: float) -> HotTerm:
    """Water packs stiffly around a hydrocarbon chain, and heat loosens that, so nearly all polar liquids mix with it by
    250 C. Modified UNIFAC 2.0 has hardly any such excess heat capacity.
    """
    oily = sum(_SHARES.get(main, _OF_OTHERS) * surface for main, _, surface in subgroups_of(liquid, "dortmund"))
    return HotTerm(_PER_SURFACE * oily / size_over_waters**0.5, _HOT_WATER)


def _of_wide_boiling(fluids: CubicFluids) -> HotTerm:
    """The rule measures each component from its own liquid at zero pressure. Toward the lighter one's critical point
    there is none, and what stands in for it makes that component too volatile in a heavy solvent.
    """
    light, heavy = (Tc := fluids.scales.temperature).argsort()
    excess = Tc[heavy] / Tc[light] - 1.0
    ln_gamma = _PER_RATIO * excess**2 / (excess + _ALIKE)
    return HotTerm(float(ln_gamma * (fluids.b[heavy] / fluids.b[light]) ** 0.5), _OF_MEAN_TC * float(Tc.prod()) ** 0.5)


def hot_term(pair: SystemCards, fluids: CubicFluids, method: str) -> HotTerm | None:
    """An oil with water has none, since its own terms are fitted to hot water."""
    if method != "unifac":
        return None
    kinds = [kind_of_liquid(one) for one in pair.components]
    if "water" not in kinds:
        return _of_wide_boiling(fluids)
    if "polar" not in kinds:
        return None
    k = kinds.index("polar")
    return _of_water(pair.components[k], float(fluids.b[k] / fluids.b[1 - k]))
