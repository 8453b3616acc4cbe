"""The equilibrium at given p and h, p and s, T and v, p and v, or u and v."""

from __future__ import annotations

from collections.abc import Mapping

import numpy as np

from phasecalc.equilibrium.assembly import Assembly, flashed, is_stable
from phasecalc.equilibrium.coexistence import LN_P, LN_T
from phasecalc.equilibrium.density import reduced_density
from phasecalc.equilibrium.equations import State
from phasecalc.equilibrium.flash.search import Found, Goal, Search, attempt
from phasecalc.equilibrium.fugacity import wilson
from phasecalc.equilibrium.isotherms import Isotherms, pressure
from phasecalc.equilibrium.outcome import Outcome
from phasecalc.equilibrium.phase import Phase
from phasecalc.equilibrium.solids import solid_distances
from phasecalc.equilibrium.stability import CLEARLY_BELOW, tangent_plane
from phasecalc.equilibrium.system import System
from phasecalc.equilibrium.totals import phase_totals
from phasecalc.taylor import Array

_PRESSURES = (1e-60, 1e10)
_COLDEST_SOLID, _HOTTEST = 0.2, 2.0
"""The range of the search, over the lowest melting point and over the highest temperature that a card vouches for."""
_LONG_SWEEP, _STRIDE = 200, 12
"""In a long sweep, every so many states are solved first, and start their neighbours."""
_LIQUID = 1.8
"""The reduced density above which a fluid's own pressure is a good start."""
_BESIDE_DOME, _SUPERCOOLED = 0.002, 0.6


def specified_flash(system: System, z: Array, given: Mapping[str, Array]) -> Found:
    """Where p and v have several answers, as in water near its greatest density, this aims at the warmest."""
    count = z.shape[1]
    found = Found(Assembly.blank(len(system), count), np.full(count, Outcome.FAILED), np.full(count, np.nan))
    start = _first_level(system, z, given)
    if len(system) == 1 and given.keys() & {"T", "p"} and not system.model.gas_of:
        _solve_in_dome(system, given, found, start)
    _solve_the_rest(system, z, given, start, found, np.flatnonzero(found.outcome != Outcome.SOLVED))
    return found


def _solve_the_rest(
    system: System, z: Array, given: Mapping[str, Array], start: Array, found: Found, members: Array
) -> None:
    def own(these: Array) -> dict[str, Array]:
        return {name: values[these] for name, values in given.items()}

    if len(members) > _LONG_SWEEP and given.keys() != {"p", "v"}:
        leaders, others = members[::_STRIDE], np.delete(members, slice(None, None, _STRIDE))
        _solve_the_rest(system, z, given, start, found, leaders)
        nearest = leaders[np.rint(np.interp(others, leaders, np.arange(len(leaders)))).astype(int)]
        states, solved = attempt(system, z[:, others], found.states.take(nearest), own(others))
        solved = is_stable(system, states, solved)
        found.states.put(others[solved], states.take(solved))
        found.outcome[others[solved]], members = Outcome.SOLVED, others[~solved]
    if len(members):
        goal, limits = _goal(system, z[:, members], own(members))
        part = Search(system, goal, np.tile(limits[:, None], len(members))).run(
            np.clip(start[members], *np.sort(limits))
        )
        found.states.put(members, part.states)
        found.outcome[members], found.edge[members] = part.outcome, part.edge


def _temperatures(system: System) -> Array:
    coldest = system.coldest_liquid
    if not system.without_solid:
        coldest = min(coldest, _COLDEST_SOLID * min(solid.crystal.constants.temperature for solid in system.solids))
    return np.array([coldest, _HOTTEST * max(species.validity.max_temperature for species in system.species)]).clip(
        max=1e5
    )


def _goal(system: System, z: Array, given: Mapping[str, Array]) -> tuple[Goal, Array]:
    """Return what to search for, and the levels between which the total rises."""

    def probe(level: Array, members: Array) -> Assembly:
        if "T" in given:
            return flashed(system, given["T"][members], np.exp(level), z[:, members])
        if "p" in given:
            return flashed(system, np.exp(level), given["p"][members], z[:, members])
        return specified_flash(system, z[:, members], {"T": np.exp(level), "v": given["v"][members]}).states

    if "T" in given:
        return Goal(z, given, "v", LN_P, probe), np.log(_PRESSURES[::-1])
    (quantity,) = given.keys() - {"p"} if "p" in given else {"u"}
    return Goal(z, given, quantity, LN_T, probe), np.log(_temperatures(system))


def _first_level(system: System, z: Array, given: Mapping[str, Array]) -> Array:
    model, Tc = system.model, system.model.scales.temperature @ z
    if "T" not in given:
        return np.log(np.maximum(0.8 * Tc, min(300.0, 0.8 * model.scales.temperature.max())))
    T, rho = given["T"], 1.0 / given["v"]
    fluid = Isotherms(model, T)
    own, bubble = pressure(fluid, Phase(z, rho)), (z * np.exp(wilson(model.scales, T, np.ones(len(T))))).sum(0)
    is_sound = (own > 0) & ((reduced_density(model, rho, z) > _LIQUID) | (Tc < T))
    return np.log(np.where(is_sound, own, np.minimum(rho * fluid.RT, bubble)))


def saturated(system: System, given: Mapping[str, Array], q: Array) -> tuple[State, Array]:
    """Return a pure fluid's liquid and vapour at the given T or p, and where no solid is stabler."""
    name = "T" if "T" in given else "p"
    values, places = np.unique(given[name], return_inverse=True)
    curve = system.saturation
    T, p, *densities = curve.at_temperature(values) if name == "T" else curve.at_pressure(values)
    plane = tangent_plane(Isotherms(system.model, T), p, Phase(np.ones((1, len(T))), densities[1]))
    stable = (solid_distances(system.solids, plane, T, p) > -CLEARLY_BELOW).all(0) & np.isfinite(plane[0])
    # Far below the triple point, a model's liquid may undercut the crystal again.
    stable &= max((_SUPERCOOLED * one.crystal.constants.temperature for one in system.solids), default=0.0) < T
    fluids = [Phase(np.ones((1, len(q))), rho[places]) for rho in densities]
    return State(T[places], p[places], fluids, np.array([1.0 - q, q])), stable[places]


def _solve_in_dome(system: System, given: Mapping[str, Array], found: Found, start: Array) -> None:
    """Apply the lever rule, and let the other states start on their own side of the saturation curve."""
    ((quantity, wanted),) = (item for item in given.items() if item[0] not in ("T", "p"))
    state, stable = saturated(system, given, np.zeros(len(wanted)))
    _, first, places = np.unique(state.T, return_index=True, return_inverse=True)
    ends = phase_totals(system, state.T[first], state.p[first], [phase.take(first) for phase in state.fluids], [])
    liquid, vapor = (getattr(values, quantity)[places] for values, _ in ends)
    q = (wanted - liquid) / (vapor - liquid)
    inside = stable & (q >= 0) & (q <= 1)
    found.states.put(inside, Assembly.of(state._replace(amounts=np.array([1.0 - q, q]))).take(inside))
    found.outcome[inside] = Outcome.SOLVED
    if "p" in given:
        start[stable] = (np.log(state.T) + _BESIDE_DOME * np.sign(q))[stable]
