"""The tangent-plane test: is there any fluid that would lower the Gibbs energy by forming?

Michelsen, Fluid Phase Equilib. 9 (1982) 1. Trial phases start from every pure component and from both sides of the
known phases, since Wilson's K-values alone miss water drop-out and a second liquid.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from phasecalc.models.solid import Solid
from phasecalc.solvers.density import reduced_density
from phasecalc.solvers.fugacity import composition_derivatives, ln_coefficients, normalise, on_branch, wilson
from phasecalc.solvers.isotherms import Isotherms
from phasecalc.solvers.numerics import descent, eigen
from phasecalc.taylor import Array

TOLERANCE = 1e-9
"""A tangent-plane distance, in RT, counts as negative below minus this."""
_TRIALS_AT_ONCE = 300_000
"""The most mole fractions that are in memory together."""


class Phase(NamedTuple):
    x: Array
    rho: Array

    def take(self, members: Array) -> Phase:
        return Phase(self.x[:, members], self.rho[members])


class Rival(NamedTuple):
    """The trial phase furthest below the tangent plane. Its distance is NaN if no trial could be evaluated."""

    distance: Array
    x: Array
    rho: Array


def tangent_plane(fluid: Isotherms, p: Array, phase: Phase) -> Array:
    """Return ln(f_i/p) of a phase."""
    residual = fluid.model.residual(fluid.thermal, phase.rho, phase.x)
    return np.log(phase.x) + ln_coefficients(fluid, p, phase.rho, residual)


def _scaled_hessian(fluid: Isotherms, phase: Phase) -> Array:
    hessian, root = fluid.model.residual(fluid.thermal, phase.rho, phase.x, hessian=True).hessian, np.sqrt(phase.x.T)
    return np.eye(len(phase.x)) + root[:, :, None] * hessian * root[:, None, :]


def smallest_curvature(fluid: Isotherms, phase: Phase) -> tuple[Array, Array]:
    """Return the least eigenvalue of the scaled Helmholtz Hessian, negative inside the spinodal, and its vector."""
    values, vectors = eigen(_scaled_hessian(fluid, phase))
    return values[:, 0], vectors[:, :, 0].T


def _inside_spinodal(fluid: Isotherms, phase: Phase) -> Array:
    hessian = _scaled_hessian(fluid, phase) + 1e-7 * np.eye(len(phase.x))
    try:
        np.linalg.cholesky(hessian)  # Much cheaper than eigenvalues, and enough if all phases pass.
    except np.linalg.LinAlgError:
        return eigen(hessian)[0][:, 0] < 0
    return np.zeros(len(hessian), bool)


def solid_planes(solids: Sequence[Solid | None], T: Array, p: Array) -> Array:
    """Return ln(f/p) of each pure solid, infinite where there is none."""
    planes = np.full((len(solids), len(p)), np.inf)
    for plane, solid in zip(planes, solids):
        if solid is not None:
            plane[:] = solid.ln_fugacity(T, p) - np.log(p)
    return planes


def judge(fluid: Isotherms, p: Array, phases: Sequence[Phase], solids: Sequence[Solid | None] = ()) -> Array:
    """Return 'ok', 'metastable', 'unstable' or 'failed' for phases that are in equilibrium with each other."""
    plane = tangent_plane(fluid, p, phases[0])
    distance = find_rival(fluid, p, plane, phases).distance
    if any(solids):
        distance = np.minimum(distance, (solid_planes(solids, fluid.T, p) - plane).min(0))
    status = np.where(distance < -10 * TOLERANCE, "metastable", "ok").astype("U12")
    for phase in phases:
        status[_inside_spinodal(fluid, phase)] = "unstable"
    status[np.isnan(distance) | ~_in_equilibrium(fluid, p, phases)] = "failed"
    return status


def _in_equilibrium(fluid: Isotherms, p: Array, phases: Sequence[Phase]) -> Array:
    """Check that each phase has this pressure, and that all have the same fugacities."""
    errors, potentials = [], []
    for x, rho in phases:
        residual = fluid.model.residual(fluid.thermal, rho, x)
        errors.append(np.abs(residual.compressibility(x) - p / (rho * fluid.RT)))
        potentials.append(np.where(x > 1e-280, np.log(x * rho) + residual.potential, np.nan))
    errors += [np.nan_to_num(np.abs(other - potentials[0])).max(0) for other in potentials[1:]]
    return np.max(errors, axis=0) < 5e-7


def find_rival(fluid: Isotherms, p: Array, plane: Array, known: Sequence[Phase], quick: bool = False) -> Rival:
    """Minimise the distance from `plane`, ln(f_i/p), starting from many trial phases.

    A `quick` search only tries an ordinary vapour and liquid. It can prove instability, but not stability.
    """
    n, count = plane.shape
    size = max(1, _TRIALS_AT_ONCE // (n * (2 if quick else n + 8)))
    if count > size:
        blocks = [np.arange(start, min(start + size, count)) for start in range(0, count, size)]
        parts = [
            find_rival(fluid.take(block), p[block], plane[:, block], [phase.take(block) for phase in known], quick)
            for block in blocks
        ]
        return Rival(*(np.concatenate(values, axis=-1) for values in zip(*parts)))
    starts, liquid = _starts(fluid, p, plane, known, quick)
    return _Search(fluid, p, plane, known, starts, liquid).run(quick)


def polish_rival(fluid: Isotherms, p: Array, plane: Array, rival: Rival) -> Rival:
    """Converge a rival fully. The search stops as soon as the sign of its distance is certain."""
    x, liquid = rival.x, reduced_density(fluid.model, rival.rho, rival.x) > 1.0
    for _ in range(8):
        rho, ln_phi = on_branch(fluid, p, x, liquid)
        slope = np.log(x) + ln_phi - plane
        rival = Rival((x * slope).sum(0), x, rho)
        if not (np.abs(slope - rival.distance) > 1e-11).any():
            break
        x = normalise(np.log(x) + _newton_step(fluid, rho, x, slope - rival.distance))[0]
    return rival


def _starts(fluid: Isotherms, p: Array, plane: Array, known: Sequence[Phase], quick: bool) -> tuple[Array, Array]:
    """Return the logarithms of trial amounts, with shape (n, trial, batch), and which trials are liquid."""
    n = len(plane)
    ln_K = wilson(fluid.model.scales, fluid.T, p)
    phases = [np.log(phase.x) for phase in known] or [plane - ln_K]
    if n == 1:
        return np.zeros((1, 2, len(p))), np.array([False, True])
    volatility = np.array([(np.exp(ln_x) * ln_K).sum(0) for ln_x in phases])
    heavy, light = (np.choose(choice, phases) for choice in (volatility.argmin(0), volatility.argmax(0)))
    if quick:
        return np.stack([heavy + ln_K, light - ln_K], axis=1), np.array([False, True])
    nearly_pure = np.log(np.eye(n) + np.maximum(1e-11, fluid.model.least_fractions))
    vapors = [plane, heavy + ln_K]
    liquids = [light - ln_K, light, *(np.broadcast_to(row[:, None], plane.shape) for row in nearly_pure)]
    if len(known) > 1:
        liquids += [np.logaddexp(light, heavy), np.logaddexp(light, heavy - 2.0)]
    else:
        liquids += [heavy + ln_K / 3, heavy - ln_K / 3]
    if n == 2:
        liquids += [np.broadcast_to([[logit], [0.0]], plane.shape) for logit in (-2.5, -0.8, 0.8, 2.5)]
    return np.stack(vapors + liquids, axis=1), np.arange(len(vapors) + len(liquids)) >= len(vapors)


class _Search:
    """All trials of a batch, flattened. Each takes substitution steps, then Newton steps, and never goes uphill."""

    def __init__(
        self, fluid: Isotherms, p: Array, plane: Array, known: Sequence[Phase], starts: Array, liquid: Array
    ) -> None:
        self.fluid, self.p, self.plane = fluid, p, plane
        n, self.kinds, self.count = starts.shape
        self.known = [(np.sqrt(phase.x), np.log(phase.rho)) for phase in known]
        self.starts, self.liquid = starts.reshape(n, -1), np.repeat(liquid, self.count)
        self.best = Rival(np.full(self.count, np.inf), np.full(plane.shape, np.nan), np.full(self.count, np.nan))

    def run(self, quick: bool) -> Rival:
        trial, liquid = np.arange(len(self.liquid)), self.liquid
        origin, step, guess = self.starts, np.zeros_like(self.starts), None
        height = np.full(len(trial), np.inf)
        # Newton steps cost more, and trials take longer to run together, the more components there are.
        substitutions, merges = (2, (1, 2, 3, 5)) if len(origin) < 4 else (7, (2, 4))
        for iteration in range(6 if quick else 80):
            point = trial % self.count
            fluid = self.fluid.take(point)
            x, ln_x, _ = normalise(origin + step)
            rho, slope = on_branch(fluid, self.p[point], x, liquid, guess)
            slope += ln_x
            slope -= self.plane.take(point, 1)
            distance = (x * slope).sum(0)
            slope -= distance
            gap = self._gap(point, x, rho)
            self._record(point, np.where(gap < 1e-9, np.maximum(distance, 0.0), distance), x, rho)
            uphill = ~(distance <= height + 1e-13) & (iteration > 1)
            going = _is_promising(distance, (x * slope * slope).sum(0), gap) if iteration else np.isfinite(distance)
            going = np.where(uphill, np.abs(x * step).sum(0) > 2e-3, going)
            if quick and iteration > 1:
                going &= self.best.distance[point] > -1e-3
            if iteration in merges and np.count_nonzero(going) > 3 * self.count:
                going &= self._distinct(trial, x, rho, distance, going)
            keep = np.flatnonzero(going)
            if not len(keep):
                break
            back = np.flatnonzero(uphill[keep])
            retreat = origin[:, keep[back]], 0.4 * step[:, keep[back]], height[keep[back]]
            trial, liquid, height, rho = trial[keep], liquid[keep], distance[keep], rho[keep]
            origin, slope, x = ln_x.take(keep, 1), slope.take(keep, 1), x.take(keep, 1)
            step = -slope if iteration < substitutions else _newton_step(fluid.take(keep), rho, x, slope)
            origin[:, back], step[:, back], height[back] = retreat
            guess = np.where(np.abs(x * np.expm1(step)).sum(0) < 0.1, rho, np.nan)
        return self.best._replace(distance=np.where(np.isinf(self.best.distance), np.nan, self.best.distance))

    def _record(self, point: Array, distance: Array, x: Array, rho: Array) -> None:
        lower = np.flatnonzero(distance < self.best.distance[point])
        np.minimum.at(self.best.distance, point[lower], distance[lower])
        lower = lower[distance[lower] == self.best.distance[point[lower]]]
        self.best.x[:, point[lower]], self.best.rho[point[lower]] = x[:, lower], rho[lower]

    def _gap(self, point: Array, x: Array, rho: Array) -> Array:
        """Return the squared distance from the nearest known phase."""
        root, ln_rho, gap = np.sqrt(x), np.log(rho), np.full(len(rho), np.inf)
        for known_root, known_ln_rho in self.known:
            overlap = np.einsum("ib,ib->b", root, known_root.take(point, 1))
            gap = np.minimum(gap, 8.0 * (1.0 - overlap) + (ln_rho - known_ln_rho[point]) ** 2)
        return gap

    def _distinct(self, trial: Array, x: Array, rho: Array, distance: Array, going: Array) -> Array:
        """Of the trials that have run together, keep the lowest."""
        kind, point = np.divmod(trial, self.count)
        roots = np.zeros((self.count, self.kinds, len(x)), np.float32)
        roots[point, kind] = np.sqrt(x).T
        heights, packing = np.full((self.count, self.kinds), np.inf), np.zeros((self.count, self.kinds), np.float32)
        heights[point, kind] = np.where(going, distance + 1e-13 * kind, np.inf)
        packing[point, kind] = reduced_density(self.fluid.model, rho, x)
        near = roots @ roots.transpose(0, 2, 1).copy() > 1.0 - 2e-4
        near &= heights[:, :, None] > heights[:, None, :]
        near &= np.abs(packing[:, :, None] - packing[:, None, :]) < 0.05
        return np.asarray(~near.any(2))[point, kind]


def _is_promising(distance: Array, slope: Array, gap: Array) -> Array:
    """Drop trials that have converged, that have levelled off above the plane, or that reached a known phase."""
    moving = slope > np.maximum(1e-17, np.where(distance > 0, 1e-4 * distance, -1e-7 * distance))
    # Within a bowl this deep, the trial can only roll down to the known phase.
    return moving & ~((gap < 1e-9) | (gap < 4e-3) & (distance > 0.03 * gap))


def _newton_step(fluid: Isotherms, rho: Array, x: Array, slope: Array) -> Array:
    """Return the change of ln x. The equations are scaled by sqrt(x), and unscaled in a way that suits traces."""
    coupling, root = composition_derivatives(fluid, rho, x), np.sqrt(x.T)
    scaled = descent(np.eye(len(x)) + root[:, :, None] * coupling * root[:, None, :], root * slope.T)
    scaled /= np.maximum(1.0, np.linalg.norm(scaled, axis=1, keepdims=True))
    traces = -slope - (coupling @ (root * scaled)[:, :, None])[:, :, 0].T
    return np.where(x > 1e-8, (scaled / root).T, traces)
