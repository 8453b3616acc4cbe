"""What the group methods predict for each pair, and one mixing rule that holds them all."""

from __future__ import annotations

import re
from collections.abc import Mapping
from itertools import combinations
from typing import TypeAlias

import numpy as np

from phasecalc.cards.families.cubic.groups import covers, group_arrays, group_energies
from phasecalc.cards.reactions import chemical_classes
from phasecalc.cards.system import Component, SystemCards
from phasecalc.constants import ROOM_TEMPERATURE, R
from phasecalc.models.activity.bounded_attraction import ONSET, BoundedAttraction
from phasecalc.models.activity.cosolvents import with_cosolvents
from phasecalc.models.activity.gas_end import LEAST_SOLVENT, SmoothGasEnd
from phasecalc.models.activity.solvent_end import LevelSolventEnd
from phasecalc.models.activity.unifac import AqueousUnifac, ModifiedUnifac, Unifac
from phasecalc.models.cubic.equation import MixingRule
from phasecalc.models.cubic.fluids import CubicFluids
from phasecalc.models.cubic.mixing_excess import ExcessEnergy, HuronVidalRule
from phasecalc.models.cubic.mixing_groups import GroupEnergyRule, powers_of_temperature
from phasecalc.models.cubic.mixing_pairwise import replaced_in
from phasecalc.models.cubic.mixing_vdw import GeometricRule
from phasecalc.models.cubic.mixing_zero_pressure import ZeroPressureRule
from phasecalc.taylor import Array

Pair: TypeAlias = tuple[int, int]
LIQUID = 400.0
"""A fluid with a lower critical temperature counts as a gas, for which an activity model is not made."""
_PSRK_Q = -0.578
"""PSRK's own q, scaled from SRK to Peng-Robinson as those of MHV1 are."""
_PSRK_COLDEST, _PSRK_COLDEST_REDUCED = 245.0, 0.38
"""In K, and over the solvent's critical temperature. Colder, PSRK's polynomials dissolve gases without limit."""
_PSRK_HOTTEST = 520.0
"""In K. Hotter they do so too, and would condense steam and oxygen into a liquid."""
_LARGEST_ENERGY = 2.5e9
"""In Pa. Sound values of E_ij are below a few times 1e8, and those of helium below 1e9."""
_EDITION = "2"
"""Modified UNIFAC 2.0. Its excess enthalpies are a fifth closer than the Dortmund table's, and fewer pairs run wild."""
_LARGEST_LN_GAMMA = 12.0
_LOW_BOILING, _TC_RATIO = 480.0, 3.0
"""Two gases can be liquid together if the higher critical temperature is below this, in K, and this times the lower."""
_COLD_LN_GAMMA, _COLD_KIJ_CHANGE = (-2.5, 6.0), (-0.2, 0.5)
"""For such a pair, cooling is not believed to take ln gamma, or the change of E-PPR78's k_ij, out of these ranges."""
_COOLING_STEPS = 12
_ENERGY_OVER_PC = 151.0
"""The E_ij/pc that makes about a unit of k_ij."""
_CONDENSABLE, _SPIKE = 250.0, 4.0
"""The least critical temperature of a gas whose own liquid matters, and a rise of ln gamma that is not believed."""
_ONE_PER_CENT, _STEEPEST_FALL = 0.01, 0.15
"""A fall of a gas's ln gamma, over its first per cent in a solvent, that is not believed."""
_LEVELLED_IN_WATER = {"H2": 0.55, "D2": 0.55, "H2S": 0.5}
"""The share of that fall that is taken out, if not all, as set on model-recalled solubilities. Hydrogen takes
more room in the cubic's water than in real water, and the molecules of H2S do attract each other."""
_PROTIC = frozenset(("alcohol", "carboxylic acid"))
_COLD_TO_HOT = np.array([270.0, 450.0])


def is_oil(component: Component) -> bool:
    """Hydrocarbons are, also with chlorine or bromine."""
    return bool(re.fullmatch(r"C\d*((H|Cl|Br)\d*)+", component.card.get("formula", "")))


def kind_of_liquid(component: Component) -> str:
    if component.card["critical"]["temperature"] < LIQUID or not component.card.get("formula"):
        return ""
    return "water" if component.is_water else "oily" if is_oil(component) else "polar"


def usual_method(first: Component, second: Component) -> str:
    """Return the prediction that does best for such a pair on measured bubble points."""
    pair, cards = SystemCards([first, second]), (first.card, second.card)
    if min(card["critical"]["temperature"] for card in cards) >= LIQUID and covers("dortmund", pair):
        return "unifac"
    formulas = [card.get("formula", "") for card in cards]
    # The fluorinated groups of both gas methods do worse than an estimate from similar pairs.
    if any("F" in formula and "C" in formula for formula in formulas):
        return "none"
    if not (first.is_water or second.is_water) and covers("eppr78", pair) and _stays_sane(pair):
        return "eppr78"
    return "psrk" if covers("psrk", pair) and _dissolves_sanely(pair) else "none"


def _ln_gamma(liquid: Unifac, solvent: int, shares: list[float]) -> Array:
    """At room temperature, and these mole fractions of the solvent."""
    x = np.abs(np.array(shares) - (np.arange(2) != solvent)[:, None])
    return liquid.slopes(liquid.thermal(np.full(len(shares), ROOM_TEMPERATURE)), x, False).gradient


def _dissolves_sanely(pair: SystemCards) -> bool:
    """A few of PSRK's parameters put a solubility off by many powers of ten, as that of nitrogen in pyridine."""
    if any(one.is_water for one in pair.components):
        return True
    solvent = int(np.argmax([one.card["critical"]["temperature"] for one in pair.components]))
    return bool(
        abs(_ln_gamma(Unifac(*group_arrays(pair, "psrk", "")), solvent, [1.0])[1 - solvent, 0]) < _LARGEST_LN_GAMMA
    )


def _gas_in_solvent(pair: SystemCards, fluids: CubicFluids) -> MixingRule:
    Tc = fluids.scales.temperature
    span = min(_PSRK_COLDEST, _PSRK_COLDEST_REDUCED * Tc.max()), _PSRK_HOTTEST
    liquid, solvent = Unifac(*group_arrays(pair, "psrk", "pairwise"), span), int(Tc.argmax())
    smooth: ExcessEnergy = liquid
    if Tc.min() > _CONDENSABLE and _spikes_in_gas(liquid, solvent):
        smooth = SmoothGasEnd(liquid, solvent)
    if _meet_as_liquids(Tc):
        liquid.span = _coldest_sane(smooth, span[0]), span[1]
    if Tc.min() < LIQUID and _spikes_in_solvent(liquid, solvent):
        gas = pair.components[1 - solvent].card.get("formula", "")
        share = _LEVELLED_IN_WATER.get(gas, 1.0) if pair.components[solvent].is_water else 1.0
        smooth = LevelSolventEnd(smooth, solvent, Tc.max(), share)
    return HuronVidalRule(fluids, smooth, _PSRK_Q)


def _meet_as_liquids(Tc: Array) -> bool:
    """Tell two gases of which the lighter condenses where the heavier may still be liquid."""
    return bool(Tc.max() < min(_LOW_BOILING, _TC_RATIO * Tc.min()))


def _coldest_sane(liquid: ExcessEnergy, coldest: float) -> float:
    """Liquefied gases are far colder than the data behind PSRK. Its energies are held before they run wild."""
    T = np.geomspace(ROOM_TEMPERATURE, coldest, _COOLING_STEPS)
    ln_gamma = liquid.slopes(liquid.thermal(T.repeat(2)), np.tile(np.eye(2), _COOLING_STEPS), False).gradient
    ln_gamma = ln_gamma.reshape(2, _COOLING_STEPS, 2)
    least, most = np.minimum(_COLD_LN_GAMMA[0], ln_gamma[:, :1]), np.maximum(_COLD_LN_GAMMA[1], ln_gamma[:, :1])
    is_wild = ((ln_gamma < least) | (ln_gamma > most)).any((0, 2))
    return float(T[is_wild.argmax() - 1]) if is_wild.any() else coldest


def _spikes_in_gas(liquid: Unifac, solvent: int) -> bool:
    ln_gamma = _ln_gamma(liquid, solvent, [0.0, LEAST_SOLVENT])
    secant = ln_gamma[solvent, 1] + ln_gamma[1 - solvent, 1] * (1 / LEAST_SOLVENT - 1)
    return bool(ln_gamma[solvent, 0] - secant > _SPIKE)


def _spikes_in_solvent(liquid: Unifac, solvent: int) -> bool:
    dilute, beyond = _ln_gamma(liquid, solvent, [1.0, 1.0 - _ONE_PER_CENT])[1 - solvent]
    return bool(dilute - beyond > _STEEPEST_FALL)


def _stays_sane(pair: SystemCards) -> bool:
    """Some of E-PPR78's terms are steep powers of T, which run wild in the solvent's liquid, or condense a hot gas."""
    weights, exponents = group_energies(pair)
    Tc, pc = (np.array([one.card["critical"][key] for one in pair.components]) for key in ("temperature", "pressure"))
    # The solvent's cold and hot liquid, the lighter fluid's liquid unless that is far colder, and a very hot gas
    coldest = 0.0 if Tc.min() > _CONDENSABLE else 0.3 * Tc.max()
    T = np.array([0.3 * Tc.max(), 0.9 * Tc.max(), max(coldest, 0.65 * Tc.min()), 1e5])
    cold, hot, liquefied, hottest = weights[0, 1] @ powers_of_temperature(T, exponents)
    if _meet_as_liquids(Tc):
        change = (liquefied - hot) / (_ENERGY_OVER_PC * np.sqrt(pc.prod()))
        if not _COLD_KIJ_CHANGE[0] < change < _COLD_KIJ_CHANGE[1]:
            return False
    return bool(max(abs(cold), abs(hot), abs(liquefied)) < _LARGEST_ENERGY and hottest > -_LARGEST_ENERGY)


def subset(system: SystemCards, members: list[int]) -> SystemCards:
    return SystemCards([system.components[k] for k in members])


def _quadratic(system: SystemCards, fluids: CubicFluids, methods: Mapping[Pair, str], kij: Array) -> MixingRule:
    predicted = np.zeros(kij.shape, bool)
    for i, j in (pair for pair, method in methods.items() if method == "eppr78"):
        predicted[i, j] = predicted[j, i] = True
    if not predicted.any():
        return GeometricRule(fluids, kij)
    weights, exponents = group_energies(system)
    return GroupEnergyRule(fluids, kij, predicted, weights * predicted[:, :, None], exponents).select(
        [*range(len(kij))]
    )


def _liquid_blocks(system: SystemCards, methods: Mapping[Pair, str]) -> list[list[int]]:
    """Return the sets of components that UNIFAC takes together: all liquids at once, if its table allows."""
    pairs = [list(pair) for pair, method in methods.items() if method == "unifac"]
    liquids = sorted({k for pair in pairs for k in pair})
    return [liquids] if len(pairs) > 1 and covers("dortmund", subset(system, liquids)) else pairs


def _liquid(block: SystemCards, knows_cosolvents: bool) -> ExcessEnergy:
    """Bound the attraction of those components that one of the others draws in too strongly."""
    table = group_arrays(block, "dortmund", "pairwise", _EDITION)
    is_water = np.array([one.is_water for one in block.components])
    liquid = AqueousUnifac(*table, is_water) if is_water.any() else ModifiedUnifac(*table)
    T, pure = np.repeat(_COLD_TO_HOT, len(block)), np.tile(np.eye(len(block)), len(_COLD_TO_HOT))
    gains = -R * T * liquid.slopes(liquid.thermal(T), pure, False).gradient
    solutes = np.flatnonzero(gains.max(1) > ONSET).tolist()
    bounded = BoundedAttraction(liquid, solutes) if solutes else liquid
    if not (knows_cosolvents and is_water.any()):
        return bounded
    is_protic = [not _PROTIC.isdisjoint(chemical_classes(one.card)) for one in block.components]
    return with_cosolvents(bounded, is_water, np.array(is_protic))


def predicting_rule(
    system: SystemCards,
    fluids: CubicFluids,
    methods: Mapping[Pair, str],
    kij: Array,
    own: Mapping[Pair, MixingRule],
    knows_cosolvents: bool = False,
) -> MixingRule:
    """Put UNIFAC for the liquids into a quadratic rule, and into that each pair that is neither's."""
    quadratic, blocks, parts = _quadratic(system, fluids, methods, kij), _liquid_blocks(system, methods), dict(own)
    liquids = [
        (block, ZeroPressureRule(fluids.select(block), _liquid(subset(system, block), knows_cosolvents)))
        for block in blocks
    ]
    rule = replaced_in(quadratic, liquids)
    in_blocks = {pair for block in blocks for pair in combinations(block, 2)}
    for pair, method in methods.items():
        if method == "psrk":
            parts[pair] = _gas_in_solvent(subset(system, [*pair]), fluids.select([*pair]))
        elif method != "unifac" and pair in in_blocks and pair not in own:
            parts[pair] = quadratic.select([*pair])
    return replaced_in(rule, [([*pair], part) for pair, part in parts.items()])
