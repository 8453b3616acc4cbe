"""The model's value for each measurement."""

from __future__ import annotations

import numpy as np

from phasecalc.constants import ATMOSPHERE
from phasecalc.diagrams.boundary_points import boundary_points
from phasecalc.diagrams.pure_lines import Substance
from phasecalc.equilibrium.assembly import flashed
from phasecalc.equilibrium.coexistence import LN_P, LN_T, Coexistence, pack, unpack
from phasecalc.equilibrium.critical import critical_points, ordinary_critical_points
from phasecalc.equilibrium.density import find_density
from phasecalc.equilibrium.excess import excess_properties
from phasecalc.equilibrium.freezing.bracket import has_vapor
from phasecalc.equilibrium.freezing.search import find_freezing, find_liquid_freezing
from phasecalc.equilibrium.fugacity import wilson
from phasecalc.equilibrium.incipient import find_incipient, polish_incipient
from phasecalc.equilibrium.isotherms import Isotherms
from phasecalc.equilibrium.newton import correct
from phasecalc.equilibrium.phase import Phase
from phasecalc.equilibrium.ranges import HIGHEST_PRESSURE
from phasecalc.equilibrium.system import System
from phasecalc.equilibrium.virial import cross_coefficients
from phasecalc.equilibrium.volumes import fluid_volume
from phasecalc.errors import InputError
from phasecalc.inputs.measurements import Measurements
from phasecalc.taylor import Array

_NEAR = {LN_T: 0.1, LN_P: 0.015}
"""A bubble or dew point within this of the measured ln p, or ln T, is taken to be the nearest."""
_MOST_ENVELOPES, _NEIGHBOUR_ROUNDS = 200, 12
_FEEDS = np.array([0.5, 0.2, 0.8, 0.35, 0.65, 0.05, 0.95])
_DISTINCT = 0.02


class Predictor:
    """Predicts one file's quantities, NaN where the model has no solution.

    A `quick` prediction serves the inner loop of a fit: it starts from the last solutions, and traces no envelope.
    """

    def __init__(self, data: Measurements) -> None:
        self.data = data
        self.states: dict[tuple[int, ...], Array] = {}
        """The last bubble or dew states that were solved, by the components that are present."""

    def __call__(self, system: System, quick: bool = False) -> dict[str, Array]:
        data = self.data
        if data.kind == "enthalpy":
            return {"hE": excess_properties(system.model, data.T, data.p, data.x).enthalpy}
        if data.kind == "virial":
            return {"B12": cross_coefficients(system.model, data.T, data.x, 2)[1]}
        if data.kind == "dilute":
            ln_gamma = excess_properties(system.model, data.T, self._liquid_pressure(system), data.x).ln_gamma
            return {"gamma": np.exp(np.where(data.x[0] == 0, *ln_gamma))}
        if data.kind == "solubility":
            return {"x1": self._solubility(system, quick)}
        if data.kind in ("density", "critical"):
            both = np.full((2, len(data.T)), np.nan)
            for part, rows, z in system.by_presence(data.x):
                both[:, rows] = (
                    _density(part, data.take(rows), z) if data.kind == "density" else _critical(part, z, quick)
                )
            return {name: both[int(name == "p")] for name in data.values}
        if data.kind == "freezing" and not system.solids:
            raise InputError(
                f"{data.file} holds freezing points (T and x1 alone), but no card of the system has a solid."
            )
        values = {name: np.full(len(data.T), np.nan) for name in ("T", "p", "y1")}
        for part, rows, z in system.by_presence(data.x):
            if data.kind == "freezing":
                values["T"][rows] = _freezing_points(part, data.take(rows), z)
            elif len(part) == 1:
                substance, name = Substance(part), "p" if "T" in data.values else "T"
                given, values["y1"][rows] = getattr(data, name)[rows], data.x[0, rows]
                curves = (
                    substance.with_vapor(name, given) if len(system) == 1 else {"vaporization": np.arange(len(rows))}
                )
                for curve, own in curves.items():
                    values["T"][rows[own]], values["p"][rows[own]] = substance.at(curve, name, given[own])[:2]
            else:
                T, p, (_, new) = unpack(self._boundary(part, rows, z, quick), len(part))
                values["T"][rows], values["p"][rows], values["y1"][rows] = T, p, part.expand(new.x)[0]
        return {name: values[name] for name in data.values}

    def _liquid_pressure(self, system: System) -> Array:
        """Where none is given, take one that keeps the liquid from boiling."""
        boiling = np.exp(wilson(system.model.scales, self.data.T, np.ones(1))).sum(0)
        return np.where(np.isnan(self.data.p), np.maximum(ATMOSPHERE, 2.0 * boiling), self.data.p)

    def _solubility(self, system: System, quick: bool) -> Array:
        """Return x1 of that one of two coexisting dense fluids which is nearer to the measured one."""
        T, p, u = self.data.T, self._liquid_pressure(system), np.full((len(self.data.T), 6), np.nan)
        if quick and () in self.states:
            problem = Coexistence(system.model, 2, np.eye(6)[LN_T], isothermal=True)
            u = correct(problem, self.states[()], problem.axes[LN_P])[0]
            u[~(problem.width(u) > _DISTINCT)] = np.nan
        for x1 in _FEEDS:
            if len(lost := np.flatnonzero(np.isnan(u[:, 0]))):
                states = flashed(system.without_solids(), T[lost], p[lost], np.tile([[x1], [1.0 - x1]], len(lost)))
                is_pair = (states.present.sum(0) == 2) & (
                    (states.names(system) == "liquid").sum(0) >= 2 - (not self.data.is_guessed)
                )
                fluids = [states.fluid(np.where(is_pair, k, -1)) for k in range(2)]
                u[lost] = np.where(is_pair[:, None], pack(T[lost], p[lost], *fluids), np.nan)
        self.states[()], logits = u, np.array([u[:, 2] - u[:, 3], u[:, 4] - u[:, 5]])
        # The liquid that is richer in component 1 is the other's partner, on whichever side the measured one lies.
        is_richer = np.log(self.data.x[0] / self.data.x[1]) > logits.mean(0).clip(-1.5, 1.5)
        return 1.0 / (1.0 + np.exp(-np.where(is_richer, logits.max(0), logits.min(0))))

    def _boundary(self, system: System, rows: Array, z: Array, quick: bool) -> Array:
        """Return the bubble or dew state of each row; where there are several, the one nearest the measurement."""
        data, key = self.data, tuple(system.members)
        axis, given, measured = (
            (LN_P, data.p[rows], data.T[rows]) if "T" in data.values else (LN_T, data.T[rows], data.p[rows])
        )
        bubble, u = np.full(len(rows), data.kind == "bubble"), np.full((len(rows), 2 + 2 * len(system)), np.nan)
        if quick and key in self.states:
            u = polish_incipient(system.model, self.states[key], bubble, axis)
        if len(lost := np.flatnonzero(np.isnan(u[:, 0]))):
            u[lost] = find_incipient(system.model, z[:, lost], bubble[lost], axis, given[lost])
        if not quick:
            _from_neighbours(system, u, z, bubble, axis, given)
            # A point that is far off may have another answer, which only its envelope shows.
            far = np.flatnonzero(~(np.abs(u[:, 1 - axis] - np.log(measured)) < _NEAR[axis]))
            if len(far := far[np.isnan(u[far, 0]) | (len(far) <= _MOST_ENVELOPES)][:_MOST_ENVELOPES]):
                found = boundary_points(
                    system.model, z[:, far], axis, given[far], max(HIGHEST_PRESSURE, 2 * data.p.max())
                )
                miss = np.abs(found.states[:, 1 - axis] - np.log(measured[far[found.request]]))
                for k in np.argsort(-miss):
                    if found.bubble[k] == bubble[0] and np.isfinite(miss[k]):
                        u[far[found.request[k]]] = found.states[k]
        self.states[key] = np.where(np.isnan(u), self.states.get(key, u), u)
        return u


def _from_neighbours(system: System, u: Array, z: Array, bubble: Array, axis: int, given: Array) -> None:
    """Start each unsolved point, as one near a critical point may be, from the nearest solved one."""
    n, places, tried = len(z), np.vstack([z, np.log(given) * (5.0 if axis == LN_T else 1.0)]).T, np.full(len(u), -1)
    for _ in range(_NEIGHBOUR_ROUNDS):
        lost, solved = np.flatnonzero(np.isnan(u[:, 0])), np.flatnonzero(np.isfinite(u[:, 0]))
        if len(lost) <= _NEIGHBOUR_ROUNDS or not len(solved):
            return
        from scipy.spatial import KDTree

        nearest = solved[KDTree(places[solved]).query(places[lost])[1]]
        lost, nearest = lost[nearest != tried[lost]], nearest[nearest != tried[lost]]
        start, tried[lost] = u[nearest], nearest
        start[:, axis] = np.log(given[lost])
        start[:, 2:] += np.tile(np.log(z[:, lost] / z[:, nearest]).T, 2)
        start[:, 2 : 2 + n] = np.log(z[:, lost] * np.exp(u[nearest, 2 : 2 + n]).sum(1)).T
        u[lost] = polish_incipient(system.model, start, bubble[lost], axis)


def _freezing_points(system: System, data: Measurements, z: Array) -> Array:
    """A solid may form beside a vapour, dissolve, and form again in the liquid. Either may have been measured."""
    first = find_freezing(system, data.p, z)
    if len(system) > 1 and len(these := np.flatnonzero(np.isfinite(first.T) & has_vapor(system, first.fluids))):
        again = find_liquid_freezing(system, data.p[these], z[:, these]).T
        is_nearer = np.abs(again - data.T[these]) < np.abs(first.T - data.T)[these]
        first.T[these[is_nearer]] = again[is_nearer]
    return first.T


def _density(system: System, data: Measurements, z: Array) -> Array:
    """Return the mass density of the root nearer to the measured one or, with no pressure, the saturated liquid's."""
    mass, fluid = system.molar_mass @ z, Isotherms(system.model, data.T)
    if np.isnan(data.p).all():
        if len(z) == 1:
            _, p, rho, _ = system.saturation.at_temperature(data.T)
        else:
            u = find_incipient(system.model, z, np.ones(len(mass), bool), LN_T, data.T)
            _, p, ((_, rho), _) = unpack(u, len(z))
        return mass / fluid_volume(system, data.T, p, Phase(z, rho))
    phases = [Phase(z, find_density(fluid, data.p, z, np.full(len(mass), liquid))) for liquid in (True, False)]
    roots = mass / np.array([fluid_volume(system, data.T, data.p, phase) for phase in phases])
    return np.choose(np.nan_to_num(np.abs(np.log(roots / data.values["rho"])), nan=np.inf).argmin(0), roots)


def _critical(system: System, z: Array, quick: bool) -> Array:
    if len(z) == 1:
        return np.array(system.saturation.critical[:2])[:, None]
    values = np.array(ordinary_critical_points(system.model, z)[:2])
    for k in np.flatnonzero(~(values[1] > 0))[: 0 if quick else _MOST_ENVELOPES]:
        found = critical_points(system.model, z[:, k], 10 * HIGHEST_PRESSURE)
        values[:, k] = (found.T[0], found.p[0]) if len(found.T) else np.nan
    return np.where(values[1] > 0, values, np.nan)
