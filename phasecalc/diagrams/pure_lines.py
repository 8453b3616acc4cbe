"""The phase boundaries of one substance."""

from __future__ import annotations

from collections.abc import Callable
from functools import cached_property
from typing import NamedTuple

import numpy as np

from phasecalc.equilibrium.density import reduced_density
from phasecalc.equilibrium.dimers import warn_of_dimers
from phasecalc.equilibrium.fugacity import on_branch
from phasecalc.equilibrium.isotherms import Isotherms
from phasecalc.equilibrium.outcome import Outcome, outcomes
from phasecalc.equilibrium.phase import Phase
from phasecalc.equilibrium.pure.saturation import SaturationCurve
from phasecalc.equilibrium.pure.solid_lines import SolidLine, anchor_solid, melts, solid_line, triple_point
from phasecalc.equilibrium.ranges import HIGHEST_PRESSURE, Validity
from phasecalc.equilibrium.solids import SolidPhase
from phasecalc.equilibrium.system import System
from phasecalc.equilibrium.trust import model_doubts, outside_ranges, past_melting_lines
from phasecalc.equilibrium.volumes import added_to_solid, fluid_volume
from phasecalc.errors import InputError
from phasecalc.models.ideal_gas import REFERENCE_PRESSURE
from phasecalc.models.solid import Solid
from phasecalc.taylor import Array

CURVES = ("sublimation", "melting", "vaporization")
_AT_TRIPLE_T, _AT_TRIPLE_P = 1e-9, 1e-7
"""Relative distances from the triple point within which a curve is still stable."""


class Boundary(NamedTuple):
    T: Array
    p: Array
    volumes: dict[str, Array]
    """Of the 'solid', 'liquid' and 'vapor', as far as they take part."""
    enthalpy: Callable[[], Array]
    outcome: Array
    extrapolated: Array
    metastable: Array


class Substance:
    """A pure fluid or, given the composition of a mixture, Helm's pseudo-pure fluid. `name` is 'T' or 'p' below."""

    def __init__(self, system: System, x: Array | None = None) -> None:
        self.system, self.x = system, x if len(system) > 1 else None
        self.name = system.names[0] if self.x is None else system.name
        if self.x is None:
            self.curve = system.saturation
        else:
            from phasecalc.models.pseudo_pure import PseudoPure

            self.curve = SaturationCurve(PseudoPure(system.model, self.x))
        self.model, crystals = self.curve.model, system.species[0].crystals
        self.solid_validity = crystals[0][1] if crystals and self.x is None else Validity()

    @cached_property
    def solid(self) -> Solid | None:
        if not all(species.crystals for species in self.system.species):
            return None
        solids = [self.system.part([i]).solids[0].crystal for i in self.system.members]
        if self.x is None:
            return solids[0]
        from phasecalc.models.pseudo_pure import mix_solids

        return anchor_solid(self.model, mix_solids(solids, self.x))

    @property
    def no_solid(self) -> str:
        lacking = " or ".join(species.name for species in self.system.species if not species.crystals)
        return (
            f"The card of {lacking} describes no solid for this model, so there is no triple point, melting or "
            "sublimation curve."
        )

    def _required_solid(self) -> Solid:
        if self.solid is None:
            raise InputError(self.no_solid)
        return self.solid

    @property
    def _fractions(self) -> Array:
        return np.ones(1) if self.x is None else self.x

    def volume(self, T: Array, p: Array, rho: Array) -> Array:
        return fluid_volume(self.system, T, p, Phase(self._fractions[:, None], rho))

    def _volumes(self, line: SolidLine, fluid: str) -> dict[str, Array]:
        solid = line.solid_volume + added_to_solid(self.system, self._required_solid(), self._fractions)
        return {"solid": solid, fluid: self.volume(line.T, line.p, 1.0 / line.fluid_volume)}

    @property
    def critical_point(self) -> tuple[float, float, float]:
        """T, p and v."""
        T, p, _ = critical = self.curve.critical
        return T, p, float(self.volume(*np.array(critical)[:, None])[0])

    @cached_property
    def triple(self) -> Boundary:
        (line, vapor), no = triple_point(self.curve, self._required_solid()), np.zeros(1, bool)
        volumes = self._volumes(line, "liquid") | {"vapor": self.volume(line.T, line.p, vapor)}
        return Boundary(line.T, line.p, volumes, lambda: line.enthalpy, outcomes(np.isfinite(line.T)), no, no)

    def with_vapor(self, name: str, values: Array) -> dict[str, Array]:
        """Tell which values lie on each stable boundary of the vapour."""
        cold = values < getattr(self.triple, name)[0] if self.solid else np.zeros(len(values), bool)
        parts = {"sublimation": np.flatnonzero(cold), "vaporization": np.flatnonzero(~cold)}
        return {curve: rows for curve, rows in parts.items() if len(rows)}

    def at(self, curve: str, name: str, values: Array) -> Boundary:
        if curve == "vaporization":
            return self._vaporization(name, values)
        return self._with_solid(curve == "melting", name, values)

    def _vaporization(self, name: str, values: Array) -> Boundary:
        states = self.curve.at_temperature(values) if name == "T" else self.curve.at_pressure(values)
        T, p, liquid = states.T, states.p, Phase(np.ones((1, len(values))), states.liquid)
        outcome = outcomes(np.isfinite(states.liquid), values > getattr(self.curve.critical, name))
        doubtful = outside_ranges(self.system, T, p) | model_doubts(self.system, self.model, T, liquid)
        frozen = past_melting_lines(self.system, T, p, liquid) if self.x is None else np.zeros(len(T), bool)
        if self.x is None:
            warn_of_dimers(self.system, T, Phase(liquid.x, states.vapor))
        if self.solid:
            frozen |= (1 - _AT_TRIPLE_T) * self.triple.T[0] > T
        volumes = {"liquid": self.volume(T, p, states.liquid), "vapor": self.volume(T, p, states.vapor)}
        return Boundary(T, p, volumes, lambda: self.curve.enthalpy(states), outcome, doubtful, frozen)

    def _with_solid(self, melting: bool, name: str, values: Array) -> Boundary:
        line = solid_line(self.model, self._required_solid(), melting, **{name: values})
        solved, triple = np.isfinite(line.enthalpy), self.triple
        outcome = outcomes(solved, ~self._should_exist(melting, name, values, solved))
        metastable = line.p < triple.p * (1 - _AT_TRIPLE_P) if melting else line.T > triple.T * (1 + _AT_TRIPLE_T)
        volumes = self._volumes(line, "liquid" if melting else "vapor")
        doubtful = self.solid_validity.excludes(line.T, line.p)
        return Boundary(line.T, line.p, volumes, lambda: line.enthalpy, outcome, doubtful, metastable)

    def _should_exist(self, melting: bool, name: str, values: Array, solved: Array) -> Array:
        """Tell a miss of the solver from the end of a curve, which a model has somewhere far from the triple point."""
        if not melting:
            return values <= getattr(self.triple, name)[0]
        exists = solved.copy()
        if name == "p" and not solved.all():
            exists[~solved] = melts(self.model, self._required_solid(), values[~solved])
        elif not solved.all():
            stable = self.at("melting", *self.span("melting", 20))
            known = stable.T[stable.outcome == Outcome.SOLVED]
            exists |= (values > known.min(initial=np.inf)) & (values < known.max(initial=0.0))
        return exists

    def span(self, curve: str, count: int, highest_p: float | None = None) -> tuple[str, Array]:
        """Return the temperatures or pressures that cover a whole curve."""
        critical = self.curve.critical
        if curve == "vaporization":
            lowest = self.system.species[0].lowest_liquid if self.x is None else 0.0
            start = self.triple.T[0] if self.solid else lowest if 0 < lowest < critical.T else 0.4 * critical.T
            # Many rows, as for a plot, crowd toward the critical point, where the densities change fastest.
            return "T", critical.T - (critical.T - start) * np.linspace(1.0, 0.0, count) ** (1 if count < 200 else 2)
        T, p = self.triple.T[0], self.triple.p[0]
        if curve == "sublimation":
            return "T", np.linspace(min(max(self.solid_validity.min_temperature, 0.7 * T), 0.95 * T), T, count)
        top = highest_p or min(self.solid_validity.max_pressure, HIGHEST_PRESSURE)
        return "p", p + (max(top, 1.01 * p) - p) * np.linspace(0.0, 1.0, count) ** 2

    def isotherms(self) -> list[tuple[str, Array]]:
        """Return the spinodal, and isotherms with their loops, each as rows of T, p and rho."""
        from phasecalc.diagrams.spinodal import isotherm, spinodal

        Tc = self.curve.critical.T
        lowest = max(0.8, min(0.9, 1.01 * self.triple.T[0] / Tc)) if self.solid else 0.8
        curves = [("spinodal", spinodal(self.curve, Tc * (1.0 - np.linspace(0.65, 0.01, 90) ** 2)))]
        for T in Tc * np.array([lowest, (2 * lowest + 1) / 3, (lowest + 2) / 3, 1.0, 1.1]):
            curves += isotherm(self.curve, float(T)).items()
        return curves

    def as_system(self) -> System:
        """Return a system of one component with this fluid and this solid."""
        if self.x is None:
            return self.system
        system = System(self.model, self.system.species[:1])
        system.solids = [SolidPhase(self.name, np.ones(1), self.solid, Validity())] if self.solid else []
        return system

    def gibbs_energies(self, name: str, value: float) -> tuple[Array, Array, dict[str, Array]]:
        """Return T and p along an isotherm or isobar, and each phase's Gibbs energy over the ideal gas's at 1 bar."""
        Tc, pc, _ = self.curve.critical
        if name == "p":
            T = np.linspace(0.75 * self.triple.T[0] if self.solid else 0.4 * Tc, 1.1 * Tc, 600)
            p = np.full(len(T), value)
        else:
            (curve,) = self.with_vapor("T", np.array([value]))
            p = np.geomspace(0.01 * np.fmin(self.at(curve, "T", np.array([value])).p[0], pc), 5 * HIGHEST_PRESSURE, 600)
            T = np.full(len(p), value)
        fluid, x, energies = Isotherms(self.model, T), np.ones((1, len(T))), {}
        if self.solid:
            energies["solid"] = fluid.RT * (self.solid.ln_fugacity(T, p) - np.log(REFERENCE_PRESSURE))
        for phase, liquid in (("liquid", True), ("vapor", False)):
            rho, ln_phi = on_branch(fluid, p, x, np.full(len(T), liquid))
            exists = (reduced_density(self.model, rho, x) > 1.0) == liquid
            energies[phase] = np.where(exists, fluid.RT * (ln_phi[0] + np.log(p / REFERENCE_PRESSURE)), np.nan)
        return T, p, {phase: np.where(np.isfinite(own), own, np.nan) for phase, own in energies.items()}
