"""The phase boundaries of one substance, as table rows."""

from __future__ import annotations

from functools import cached_property
from typing import Any

import numpy as np

from phasecalc.cards.pure_data import Validity
from phasecalc.commands.case import HIGHEST_PRESSURE, Case, statuses
from phasecalc.constants import ATMOSPHERE
from phasecalc.errors import InputError
from phasecalc.models.solid import Solid
from phasecalc.solvers.saturation import SaturationCurve
from phasecalc.solvers.solid_lines import anchor_solid, melts, solid_line, triple_point
from phasecalc.table import Column, Table, concatenate, in_order, points_from
from phasecalc.taylor import Array

CURVES = ("sublimation", "melting", "vaporization")


def _rows(
    curve: str, T: Array, p: Array, volumes: dict[str, Array], dh: Column, status: Array, reason: str = ""
) -> Table:
    blank = np.full(len(T), np.nan)
    columns = {f"v_{phase}_m3_mol": volumes.get(phase, blank) for phase in ("solid", "liquid", "vapor")}
    return Table(
        {"curve": np.full(len(T), curve), "T_K": T, "p_Pa": p, **columns, "dh_J_mol": dh, "status": status}, (), reason
    )


class Substance:
    """A pure fluid or, given the composition of a mixture, Helm's pseudo-pure fluid."""

    def __init__(self, case: Case, x: Array | None = None) -> None:
        self.case, self.x = case, x if len(case) > 1 else None
        self.name = case.names[0] if self.x is None else case.system.name
        if self.x is None:
            self.curve = case.saturation
        else:
            from phasecalc.models.pseudo_pure import PseudoPure

            self.curve = SaturationCurve(PseudoPure(case.model, self.x))
        self.model = self.curve.model
        self.solid_validity = case.solid_validity(0) if self.x is None else Validity()

    @cached_property
    def solid(self) -> Solid | None:
        solids = [solid for i in self.case.members for solid in self.case.part([i]).solids if solid is not None]
        if len(solids) < len(self.case):
            return None
        if self.x is None:
            return solids[0]
        from phasecalc.models.pseudo_pure import mix_solids

        return anchor_solid(self.model, mix_solids(solids, self.x))

    @property
    def no_solid(self) -> str:
        lacking = " or ".join(card["name"] for card in self.case.cards if "solid" not in card)
        return f"The card of {lacking} describes no solid, so there is no triple point, melting or sublimation curve."

    def required_solid(self) -> Solid:
        if self.solid is None:
            raise InputError(self.no_solid)
        return self.solid

    @cached_property
    def triple(self) -> Table:
        line, vapor = triple_point(self.curve, self.required_solid())
        volumes = {"solid": line.solid_volume, "liquid": line.fluid_volume, "vapor": 1.0 / vapor}
        return _rows("triple", line.T, line.p, volumes, line.enthalpy, statuses(np.isfinite(line.T)))

    def at(self, curve: str | None, name: str, values: Array) -> Table:
        """Return one row for each temperature ('T') or pressure ('p'), by default on the boundary with the vapour."""
        if curve is not None:
            return (
                self._vaporization(name, values) if curve == "vaporization" else self._with_solid(curve, name, values)
            )
        cold = values < self.triple["T_K" if name == "T" else "p_Pa"][0] if self.solid else np.zeros(len(values), bool)
        parts = {"sublimation": np.flatnonzero(cold), "vaporization": np.flatnonzero(~cold)}
        parts = {curve: rows for curve, rows in parts.items() if len(rows)}
        return in_order([self.at(curve, name, values[rows]) for curve, rows in parts.items()], list(parts.values()))

    def _vaporization(self, name: str, values: Array) -> Table:
        critical = self.curve.critical
        states = self.curve.at_temperature(values) if name == "T" else self.curve.at_pressure(values)
        status = statuses(np.isfinite(states.liquid), values > getattr(critical, name))
        doubtful = self.case.outside(states.T, states.p)
        doubtful |= self.case.heed(self.model, states.T, states.liquid, np.ones((1, len(values))))
        self._mark(status, (1 - 1e-9) * self.triple["T_K"][0] > states.T if self.solid else False, doubtful)
        reason = (
            f"Liquid and vapour do not coexist above the critical point of {self.name}, "
            f"{critical.T:.6g} K and {critical.p:.6g} Pa."
        )
        volumes = {"liquid": 1.0 / states.liquid, "vapor": 1.0 / states.vapor}
        return _rows("vaporization", states.T, states.p, volumes, lambda: self.curve.enthalpy(states), status, reason)

    def _with_solid(self, curve: str, name: str, values: Array) -> Table:
        melting = curve == "melting"
        line = solid_line(self.model, self.required_solid(), melting, **{name: values})
        T, p = self.triple["T_K"][0], self.triple["p_Pa"][0]
        solved = np.isfinite(line.enthalpy)
        status = statuses(solved, ~self._should_exist(melting, name, values, solved))
        metastable = line.p < p * (1 - 1e-7) if melting else line.T > T * (1 + 1e-9)
        self._mark(status, metastable, self.solid_validity.excludes(line.T, line.p))
        reason = (
            f"The {curve} curve of {self.name}, which starts at the triple point ({T:.6g} K, {p:.6g} Pa), "
            "does not reach there."
        )
        volumes = {"solid": line.solid_volume, "liquid" if melting else "vapor": line.fluid_volume}
        return _rows(curve, line.T, line.p, volumes, line.enthalpy, status, reason)

    def _should_exist(self, melting: bool, name: str, values: Array, solved: Array) -> Array:
        """Tell a miss of the solver from the end of a curve, which a model has somewhere far from the triple point."""
        if not melting:
            return values <= self.triple["T_K" if name == "T" else "p_Pa"][0]
        exists = solved.copy()
        if name == "p" and not solved.all():
            exists[~solved] = melts(self.model, self.required_solid(), values[~solved])
        elif not solved.all():
            stable = self.at("melting", *self._span("melting", 20, None))["T_K"]
            exists |= (values > np.nanmin(stable)) & (values < np.nanmax(stable))
        return exists

    @staticmethod
    def _mark(status: Array, metastable: Array | bool, extrapolated: Array) -> None:
        solved = status == "ok"
        status[solved & extrapolated], status[solved & metastable] = "extrapolated", "metastable"

    def diagram(self, curve: str | None, count: int, highest_p: float | None = None) -> Table:
        """Return whole curves and the special points."""
        if self.solid is None and curve is None:
            self.case.warn(self.no_solid)
        curves = [curve] if curve else CURVES if self.solid else ["vaporization"]
        table = concatenate([self.at(curve, *self._span(curve, count, highest_p)) for curve in curves])
        table.points, table.isotherms = self._points(), self._isotherms
        return table

    def _span(self, curve: str, count: int, highest_p: float | None) -> tuple[str, Array]:
        critical = self.curve.critical
        if curve == "vaporization":
            lowest = self.case.pure_validity.min_temperature if self.x is None else 0.0
            start = self.triple["T_K"][0] if self.solid else lowest if 0 < lowest < critical.T else 0.4 * critical.T
            # Many rows, as for a plot, crowd toward the critical point, where the densities change fastest.
            return "T", critical.T - (critical.T - start) * np.linspace(1.0, 0.0, count) ** (1 if count < 200 else 2)
        T, p = self.triple["T_K"][0], self.triple["p_Pa"][0]
        if curve == "sublimation":
            return "T", np.linspace(min(max(self.solid_validity.min_temperature, 0.7 * T), 0.95 * T), T, count)
        top = highest_p or min(self.solid_validity.max_pressure, HIGHEST_PRESSURE)
        return "p", p + (max(top, 1.01 * p) - p) * np.linspace(0.0, 1.0, count) ** 2

    def _isotherms(self) -> Table:
        """Return isotherms with their loops, and the spinodal, in the columns curve, T_K, p_Pa and v_m3_mol."""
        from phasecalc.solvers.spinodal import isotherm, spinodal

        Tc = self.curve.critical.T
        lowest = max(0.8, min(0.9, 1.01 * self.triple["T_K"][0] / Tc)) if self.solid else 0.8
        curves = [("spinodal", spinodal(self.curve, Tc * (1.0 - np.linspace(0.65, 0.01, 90) ** 2)))]
        for T in Tc * np.array([lowest, (2 * lowest + 1) / 3, (lowest + 2) / 3, 1.0, 1.1]):
            curves += isotherm(self.curve, float(T)).items()
        return concatenate(
            Table({"curve": np.full(len(T), name), "T_K": T, "p_Pa": p, "v_m3_mol": 1.0 / rho})
            for name, (T, p, rho) in curves
        )

    def critical_row(self) -> Table:
        T, p, rho = (np.array([value]) for value in self.curve.critical)
        return Table({"T_K": T, "p_Pa": p, "v_m3_mol": 1.0 / rho, "status": statuses(np.isfinite(T))})

    def _points(self) -> list[dict[str, Any]]:
        points, atmosphere = [], np.array([ATMOSPHERE])
        if self.solid:
            points += points_from(self.triple, "triple")
            if self.triple["p_Pa"][0] < ATMOSPHERE:
                points += points_from(self.at("melting", "p", atmosphere), "melting")
        normal = self.at(None, "p", atmosphere)
        points += points_from(normal, "boiling" if normal["curve"][0] == "vaporization" else "sublimation")
        return points + points_from(self.critical_row(), "critical")
