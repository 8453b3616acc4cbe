"""Checks of printed answers that share no solver with the code that found them.

Fugacities come from the general Taylor route and never from a closed form. Stability is a brute-force scan of the
Helmholtz energy over a grid of densities and compositions, which needs no root finding and no starting point.
"""

import numpy as np

from phasecalc.equilibrium.isotherms import Isotherms
from phasecalc.equilibrium.system import System
from phasecalc.equilibrium.volumes import model_density
from phasecalc.models.base import Model

_TAIL = np.geomspace(1e-10, 0.01, 14)
_FIRST = np.concatenate([_TAIL, np.linspace(0.02, 0.98, 65), 1 - _TAIL[::-1]])
_PACKING = np.concatenate([np.linspace(0.01, 0.7, 70), np.linspace(0.703, 0.997, 120)])
_STABLE = ("ok", "extrapolated")


def model_volume(system: System, T: float, v: float, x: np.ndarray) -> float:
    """Take off the correction that a printed volume may have."""
    return 1 / model_density(system, Isotherms(system.model, np.array([T])), np.array([1 / v]), x[:, None])[0]


def potentials(model: Model, T: float, v: float, x: np.ndarray) -> tuple[np.ndarray, float]:
    """Return mu_i/RT, less a function of T alone, and p/RT."""
    rho, x = np.array([1 / v]), x[:, None]
    residual = Model.residual(model, model.thermal(np.array([T])), rho, x)
    return (np.log(x * rho) + residual.potential)[:, 0], float(residual.compressibility(x)[0] / v)


def lowest_distance(model: Model, T: float, p: float, mu: np.ndarray) -> float:
    """Return the least (a + p v - sum x mu)/RT over a grid of homogeneous fluids. Negative means unstable."""
    x = np.array([_FIRST, 1 - _FIRST]) if model.size == 2 else np.ones((1, 1))
    thermal, ideal = model.thermal(np.array([T])), p / (model.gas_constant * T)
    limit = np.minimum(model.density_limit(thermal, x), 1.5 * model.liquid_start(thermal, x))
    gas = np.minimum(ideal * np.array([[0.9], [1.0], [1.02], [1.1], [1.3]]), 0.01 * limit)
    rho = np.sort(np.vstack([gas, _PACKING[:, None] * limit]), axis=0)
    grid = np.tile(x, len(rho))
    energy, _, slope = (part.reshape(rho.shape) for part in Model.along_density(model, thermal, rho.ravel(), grid))
    distance = energy + np.log(rho) - 1 + ideal / rho + (x * (np.log(x) - mu[:, None])).sum(0)
    # Only the outermost rising branches are fluids: a multiparameter equation has false ones between them.
    falling, dense = ~(slope > 0), rho <= model.liquid_start(thermal, x)
    steep = (slope > 1.5) & (0.8 * (model.scales.temperature @ x) > T)
    before, after = (falling | steep).cumsum(0) == 0, (falling & dense)[::-1].cumsum(0)[::-1] == 0
    return float(np.where(before | after & ((falling & ~dense).cumsum(0) == 0), distance, np.inf).min())


def _faults(case, T: float, p: float, phases: list, solid: int | None, stable: bool) -> list[str]:
    """Check fluid phases, given as (v, x), that are said to coexist with each other and perhaps with a solid."""
    present = np.flatnonzero(phases[0][1] > 0)
    part, faults = case.part(present), []
    RT = part.model.gas_constant * T
    phases = [(model_volume(part, T, v, x[present]), x) for v, x in phases]
    states = [potentials(part.model, T, v, x[present]) for v, x in phases]
    mu = states[0][0]
    for (v, x), (own, pressure) in zip(phases, states):
        real = (x[present] > 1e-280) & (phases[0][1][present] > 1e-280)
        if not np.abs(own - mu)[real].max() < 1e-6 or not abs(pressure - p / RT) * v < 1e-6:
            faults.append(f"unequal fugacities or pressures at {T:g} K, {p:g} Pa")
    for own in part.solids:
        k = own.component
        excess = mu[k] + np.log(RT) - own.crystal.ln_fugacity(np.array([T]), np.array([p]))[0]
        if (stable and excess > 1e-5) or (present[k] == solid and not abs(excess) < 1e-5):
            faults.append(f"solid {part.names[k]} is off by {excess:.2g} at {T:g} K, {p:g} Pa")
    if stable and (distance := lowest_distance(part.model, T, p, mu)) < -1e-6:
        faults.append(f"a fluid lies {-distance:.2g} below the plane at {T:g} K, {p:g} Pa")
    return faults


def audit_pure(case, table) -> list[str]:
    faults = []
    for row in table.rows():
        if row["status"] not in ("none", "failed"):
            phases = [(v, np.ones(1)) for v in (row["v_liquid_m3_mol"], row["v_vapor_m3_mol"]) if v]
            # By design a supercooled liquid does not compete below the melting curve (docs/models.md).
            stable = row["status"] == "ok" and row["curve"] != "sublimation"
            faults += _faults(case, row["T_K"], row["p_Pa"], phases, 0 if row["v_solid_m3_mol"] else None, stable)
    return faults


def audit_two_phases(case, table) -> list[str]:
    """A row gives two of its fluids at most, and names the solid that appears or those that are present."""
    faults = []
    for row in table.rows():
        if row["status"] not in ("none", "failed"):
            sides = (("x", "v_liquid_m3_mol"), ("y", "v_vapor_m3_mol"))
            phases = [(row[v], _fractions(case, row, letter)) for letter, v in sides if row[v]]
            solid = next((k for k, name in enumerate(case.names) if name == row["solid"]), None)
            faults += _faults(case, row["T_K"], row["p_Pa"], phases, solid, row["status"] in _STABLE) if phases else []
    return faults


def _fractions(case, row: dict, letter: str) -> np.ndarray:
    return np.array([row[f"{letter}{i + 1}"] for i in range(len(case))])


def audit_flash(case, table) -> list[str]:
    faults, rows = [], table.rows()
    for point in {row["point"] for row in rows if row["status"] in _STABLE}:
        own = [row for row in rows if row["point"] == point]
        T, p, x = own[0]["T_K"], own[0]["p_Pa"], np.array([[row["x1"], row["x2"]] for row in own])
        if np.abs(np.array([row["fraction"] for row in own]) @ x - [own[0]["z1"], own[0]["z2"]]).max() > 1e-9:
            faults.append(f"the mass balance is open at {T:g} K, {p:g} Pa")
        fluids = [(row["v_m3_mol"], own_x) for row, own_x in zip(own, x) if row["phase"] != "solid"]
        solid = next((int(own_x.argmax()) for row, own_x in zip(own, x) if row["phase"] == "solid"), None)
        faults += _faults(case, T, p, fluids, solid, True) if fluids else []
    return faults


def audit_critical_lines(case, table) -> list[str]:
    rows = [row for row in table.rows() if row["curve"] == "critical" and row["status"] in _STABLE]
    states = [(row["T_K"], row["p_Pa"], [(row["v_m3_mol"], np.array([row["x1"], row["x2"]]))]) for row in rows]
    return [fault for state in states for fault in _faults(case, *state, None, True)]
