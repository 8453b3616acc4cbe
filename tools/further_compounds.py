"""Common compounds that Piña-Martinez et al. lack, such as glycerol, and a first alpha function for each."""

from collections.abc import Iterator
from functools import cache
from typing import NamedTuple

import chemicals
import numpy as np
import thermo
from curve_from_groups import estimated_curve, organic_molecule
from dimerization import NITROGEN_DIOXIDE
from group_assignments import THERMO
from handbooks import CHEMICALS, RECALLED, boiling_points, chemsep_antoine, chemsep_critical_point, melting_point
from liquids import BOILING_POINTS, CRITICAL_POINTS, INVOLATILE
from refit_twu import Alpha, Target, own_curve, refitted, usual_weights
from scipy.optimize import brentq
from thermo.group_contribution.joback import Joback

from phasecalc.constants import ATMOSPHERE

_BOILING = """
56-81-5 64-18-6 75-12-7 75-89-8 79-41-4 85-44-9 90-02-8 96-41-3 107-88-0 108-41-8 112-27-6 112-72-1 119-36-8 141-43-5
334-48-5 355-02-2 363-72-4 5989-27-5 7783-81-5 13838-16-9 26675-46-7 57-11-4 78-10-4 95-92-1 102-71-6 107-41-5 108-32-7
110-80-5 111-01-3 120-51-4 123-42-2 123-73-9 646-06-0 50-00-0 7697-37-2 7439-97-6 105-60-2 470-82-6 78-70-6 5614-37-9
623-53-0 25265-71-8 920-66-1 57041-67-5 28523-86-6 117-81-7 90-15-3 135-19-3 57-14-7 60-34-4 104-55-2 91-64-5 110-61-2
79-21-0 10049-04-4 7783-82-6 2699-79-8 629-97-0 630-03-5 99-08-1 100-37-8 542-52-9 3741-00-2 4292-75-5 112-34-5 88-75-5
10025-87-3 306-94-5 311-89-7 123-35-3 499-75-2 628-97-7 627-93-0 616-47-7 638-68-6 54-11-5 106-24-1 60-01-5
117-84-0 110-15-6 80-05-7 101-68-8 110-97-4 680-31-9 118-96-7 99-49-0 126-30-7 77-78-1 10458-14-7 106-22-9
106-23-0 115-95-7 77-93-0 78-40-0 512-56-1 632-22-4 4394-85-8 34590-94-8 122-99-6 24800-44-0 629-11-8 111-29-5 534-22-5
100-79-8 624-45-3 123-54-6 116-09-6 76-06-2 7087-68-5 109-02-4 86-74-8 134-81-6 111-20-6 112-85-6 506-30-9 75-98-9
67-71-0 116-15-4 294-62-2 502-44-3 60-24-2 100-02-7 99-76-3 94-09-7 1921-70-6
127-17-3 558-13-4 2078-54-8 163702-05-4 119-53-9 7789-60-8 7783-41-7
79-37-8 407-25-0 124-63-0 2487-90-3 5392-40-5 5343-92-0 6920-22-5 112-25-4 770-35-4 127-63-9 111-02-4 7664-93-9
112-07-2 103-09-3 108-47-4 591-22-0 583-58-4 589-93-5 583-61-9 590-36-3 626-89-1 57-57-8 541-85-5 110-49-6 624-24-8
106-73-0 106-70-7 111-85-3 539-82-2 123-66-0 106-30-9 123-29-5 124-12-9 629-06-1 544-10-5 352-32-9 95-52-3 352-70-5
540-42-1 623-37-0 589-98-0 589-55-9 110-45-2 625-55-8 76-37-9 100-40-3 544-01-4 150-76-5 79-27-6 112-55-0 693-54-9
112-12-9 6175-49-1 593-08-8 578-58-5 104-93-8 100-84-5 594-36-5 434-64-0 105-68-0 460-00-4 542-69-8 638-45-9 628-17-1
106-31-0 108-84-9 106-96-7 100-69-6 64-67-5 105-45-3 2426-08-6 104-94-9 87-68-3 556-52-5 96-23-1 593-60-2 13466-78-9
307-45-9 77-76-9 406-78-0 110-87-2 110-60-1 539-90-2 355-80-6 106-79-6 103-82-2 553-90-2 122-79-2 625-50-3 95-68-1
107-84-6 112-47-0 110-53-2 111-25-1 111-83-1 110-52-1 507-19-7 106-95-6 78-77-3 112-17-4 628-41-1 99-65-0 88-74-4
121-14-2 606-20-2 563-47-3 106-58-1 104-90-5 814-68-6 10025-67-9 1120-72-5 623-70-1 541-31-1 344-07-0 627-13-4 597-49-9
565-67-3 590-67-0 594-27-4 355-04-4 372-38-3 3132-64-7 630-18-2 491-35-0 121-46-0 275-51-4 87-66-1 5306-85-4 96-09-3
286-20-4 143-28-2 138-22-7 103-23-1 868-77-9 106-91-2 822-06-0 115-86-6 603-35-0 756-79-6 100-39-0 507-70-0 134-20-3
102-54-5 7790-94-5 50-32-8 191-07-1 103-45-7 89-82-7 122-03-2 123-11-5 120-57-0 94-59-7 140-67-0 104-61-0 928-96-1
3391-86-4 110-93-0 109-08-0 123-32-0 1192-62-7 623-17-6 611-13-2 109-70-6 112-29-8 108-85-0 107-04-0 540-51-2 105-36-2
79-03-8 141-75-3 3282-30-2 98-09-9 107-14-2 109-77-3 288-47-1 95-16-9 273-53-0 109-01-3 103-83-3 98-94-2 101-83-7
617-84-5 685-91-6 931-20-4 112-35-6 143-22-6 2568-90-3 109-53-5 1185-55-3 2031-67-6 617-86-7 85-68-7 97-90-5 1663-39-4
818-61-1 2867-47-2 115-19-5 107-54-0 556-82-1 763-32-6 623-96-1 91-16-7
"""
FURTHER = [*_BOILING.split(), *BOILING_POINTS, *INVOLATILE, NITROGEN_DIOXIDE]
FOUND_BY_FORMULA = (
    "100-64-1", "375-03-1", "107-15-3", "4265-25-2", "4048-33-3", "112-36-7", "57-11-4", "102-09-0", "111-01-3",
    "674-82-8", "573-56-8", "118-71-8", "539-88-8", "629-92-5", "111-61-5", "123-95-5", "67-68-5", "13831-30-6",
    "2425-74-3", "110-94-1", "139-87-7", "88-75-5", "99-12-7", "63-91-2", "76-22-2", "1502-22-3",
    "120-51-4", "717-74-8", "205-99-2", "79-21-0", "96-49-1", "110-99-6", "50-70-4", "104-46-1",
    "25498-49-1", "91-20-3", "25103-58-6", "10486-19-8", "506-12-7", "106-89-8", "543-59-9", "544-13-8", "123-76-2",
    "110-59-8", "100-74-3", "103-71-9", "106-38-7", "90-05-1", "90-04-0", "119-67-5", "115-84-4",
)  # fmt: skip
"""These were once the only ones with their formula, so it stays a name of theirs."""
_SULFUR, _SULFUR_CURVE = "10544-50-0", {408.0: 10.0, 449.0: 1e2, 508.0: 1e3, 591.0: 1e4, 717.8: ATMOSPHERE}
"""In K and Pa. The compilations' curves are too high by half near the melting point."""
_OF_SULFUR = (
    "Our own effective values for rings of eight atoms. These break up before the true critical point, near 1313 K "
    "and 18 MPa"
)
_GENERAL = {
    "pr": ((0.1290, 0.6039, 0.0877), (0.1760, -0.2600, 0.8884)),
    "srk": ((0.0947, 0.6871, 0.1508), (0.1615, -0.2349, 0.8876)),
}
"""Twu's L and M in the acentric factor, with N = 2. They are those of Le Guennec et al. (2016)."""
_ESTIMATES = {"JOBACK", "WILSON_JASPERSON"}
_DOUBTED = "594-36-5 628-17-1 108-84-9 556-52-5 110-53-2 590-67-0 115-86-6 928-96-1 1663-39-4 556-82-1 4098-71-9"
"""Their listed critical points make the vapour-pressure curve far too steep or too flat."""
_AGREEMENT, _FOLLOWED = 0.02, 0.15
"""A fit must boil this near a handbook's temperature, and follow its curve so in ln p. Some curves are misprinted."""
_LARGEST_FACTOR = 2.4
_POINTS, _OF_GUESS, _OF_GROUPS, _OF_BOILING = 30, 0.1, 0.3, 3.0


class CriticalPoint(NamedTuple):
    T: float
    p: float
    source: str


def _boiling_point(cas: str) -> float:
    """Some entries were measured under vacuum."""
    return float(np.quantile([T for T, _ in boiling_points(cas)], 0.5, method="higher"))


@cache
def critical_point(cas: str) -> CriticalPoint:
    """The estimates in chemicals start from an estimated boiling point, and can be 100 K off."""
    if cas in CRITICAL_POINTS:
        return CriticalPoint(*CRITICAL_POINTS[cas], _OF_SULFUR if cas == _SULFUR else "Our own estimates")
    if cas in _DOUBTED.split():
        return joback_critical_point(cas)
    if set(chemicals.Tc_methods(cas)[:1]) - _ESTIMATES:
        return CriticalPoint(chemicals.Tc(cas), chemicals.Pc(cas), CHEMICALS)
    if known := chemsep_critical_point(cas):
        return CriticalPoint(*known, f"ChemSep 8.32, through {CHEMICALS}")
    return joback_critical_point(cas)


def joback_critical_point(cas: str) -> CriticalPoint:
    groups = Joback(chemicals.search_chemical(cas).smiles)
    T, p = Joback.Tc(groups.counts, _boiling_point(cas)), Joback.Pc(groups.counts, groups.atom_count)
    return CriticalPoint(T, p, "Estimated by Joback's groups, from the boiling point")


def general_alpha(cas: str, shape: str, critical: CriticalPoint) -> Alpha:
    """Return the general function that meets the boiling point, or the one pressure that is known."""
    T, p = INVOLATILE.get(cas) or (_boiling_point(cas), ATMOSPHERE)

    def with_factor(omega: float) -> Alpha:
        constants = (*(np.polyval(own, omega) for own in _GENERAL[shape]), 2.0)
        return Alpha(shape, critical.T, critical.p, constants, may_be_concave=cas == NITROGEN_DIOXIDE)

    return with_factor(brentq(lambda omega: with_factor(omega).temperature(p) - T, -0.3, _LARGEST_FACTOR))


def _curves(cas: str, general: Alpha) -> Iterator[tuple[np.ndarray, np.ndarray, str]]:
    """Yield T, ln p and the source of each published curve, the best first."""
    if cas == _SULFUR:
        T, p = np.transpose([*_SULFUR_CURVE.items()])
        yield T.repeat(_POINTS // len(T)), np.log(p).repeat(_POINTS // len(T)), f"the vapour pressures of {RECALLED}"
    known, coldest = thermo.VaporPressure(CASRN=cas), max(general.temperature(50.0), (melting_point(cas) or [0.0])[0])
    for method in (
        method for method in dict.fromkeys([known.method, *known.valid_methods()]) if method in known.T_limits
    ):
        low, high = known.T_limits[method]
        if (low := max(low, coldest)) < (high := min(high, 0.95 * general.Tc)):
            T = np.linspace(low, high, _POINTS)
            yield T, np.log([known.calculate(own, method) for own in T]), f"the vapour pressure of {THERMO}"
    if antoine := chemsep_antoine(cas):
        T, (A, B, C) = np.linspace(coldest, general.temperature(3 * ATMOSPHERE), _POINTS), antoine
        yield T, A - B / (T + C), f"the vapour pressure of ChemSep 8.32, through {CHEMICALS}"


def _guided(points: Target, general: Alpha) -> Target:
    """Beyond a curve that ends below the boiling point, the general function guides the fit."""
    if points.T[-1] > 0.98 * general.temperature(ATMOSPHERE):
        return points
    return _continued(points, general)


def _continued(points: Target, general: Alpha) -> Target:
    boils, guide = general.temperature(ATMOSPHERE), own_curve(general)
    hot = points.T[-1] < guide.T
    beyond = guide.T[hot], guide.ln_p[hot], _OF_GUESS * guide.weights[hot]
    return Target(*map(np.hstack, zip(points[:3], beyond, (boils, np.log(ATMOSPHERE), _OF_BOILING))), "")


def from_boiling_point(cas: str, general: Alpha) -> Alpha:
    if not (molecule := organic_molecule(cas)):
        return refitted(general, own_curve(general))
    T, ln_p = estimated_curve(molecule, general.temperature(ATMOSPHERE), _POINTS)
    return refitted(general, _continued(Target(T, ln_p, _OF_GROUPS * usual_weights(ln_p), ""), general))


@cache
def first_alpha(cas: str, shape: str) -> tuple[Alpha, str]:
    """Fit the best curve that agrees with the boiling point."""
    general = general_alpha(cas, shape, critical_point(cas))
    if cas in INVOLATILE:
        return refitted(general, own_curve(general)), "Estimated, since it decomposes before it boils"
    for T, ln_p, source in _curves(cas, general):
        alpha = refitted(general, _guided(Target(T, ln_p, np.ones(_POINTS), ""), general))
        miss = min(abs(alpha.temperature(ATMOSPHERE) / known - 1) for known, _ in boiling_points(cas))
        if miss < _AGREEMENT and np.median(np.abs(alpha.ln_pressure(T) - ln_p)) < _FOLLOWED:
            return alpha, f"Fitted to {source}"
    boiling = "a model-recalled boiling point" if cas in BOILING_POINTS else "the boiling point"
    others = ", the structure" * bool(organic_molecule(cas))
    return from_boiling_point(cas, general), f"Estimated from {boiling}{others} and the critical point"
