"""What is known of a pure fluid's true volume, as linear equations in the weights of its correction."""

from collections.abc import Iterable
from typing import NamedTuple

import numpy as np
from compound import lowest_liquid, published_alpha
from measured_volumes import MeasuredVolume, measured_volume

import phasecalc
from phasecalc.cards.case import Case
from phasecalc.cards.families.cubic.build import cubic_fluids
from phasecalc.commands.request import Request
from phasecalc.constants import ATMOSPHERE, ROOM_TEMPERATURE, R
from phasecalc.equilibrium.density import stable_density
from phasecalc.equilibrium.isotherms import Isotherms
from phasecalc.equilibrium.phase import Phase
from phasecalc.equilibrium.properties import fluid_departures
from phasecalc.models.cubic.volume_correction import SHAPE, coldness, reduced_correction
from phasecalc.taylor import space

SIZE = int(np.prod(SHAPE))
_EACH = np.eye(SIZE).reshape(*SHAPE, SIZE, 1)
_HOT = np.array([0.93, 0.96, 0.98, 1.02, 1.06, 1.12, 1.25, 1.5, 2.0, 3.0])
_ABOVE_SATURATION = np.array([0.0, 0.3, 0.6, 1.0, 1.7, 3.0, 6.0, 12.0, 25.0, 60.0, 150.0])
"""Reduced temperatures, and rises of the reduced pressure."""
_SCATTER = np.array([[0.002], [0.04], [0.03]])
"""The relative misses that count alike in a cold liquid: in v, in dv/dT and in dv/dp."""
_OF_ANCHOR, _OF_CURVE, _OF_SOUND = 5e-4, 0.004, 0.01
_PUBLISHED_AT = 0.8
"""The reduced temperature at which a published shift meets the liquid's density."""


class Rows(NamedTuple):
    """design @ weights should be `target`. Both are relative misses, over their `scatter`."""

    design: np.ndarray
    target: np.ndarray
    scatter: np.ndarray

    def solve(self, mean: np.ndarray, covariance: np.ndarray) -> np.ndarray:
        precision = self.design.T @ self.design + np.linalg.inv(covariance)
        return mean + np.linalg.solve(precision, self.design.T @ (self.target - self.design @ mean))

    def mean_miss(self, weights: np.ndarray) -> float:
        return float(np.mean(np.abs(self.design @ weights - self.target) * self.scatter))


def joined(parts: Iterable[Rows]) -> Rows:
    return Rows(*map(np.concatenate, zip(*parts)))


def _rows(effects: np.ndarray, miss: np.ndarray, size: np.ndarray, scatter: np.ndarray | float) -> Rows:
    unit = np.abs(size) * scatter
    return Rows(effects / unit[:, None], miss / unit, scatter + 0 * miss)


def cubic_case(name: str) -> Case:
    return Request(name, {"model": "pr-twu"}).cases[0]


def sizes(case: Case) -> tuple[np.ndarray, np.ndarray]:
    """Return the covolumes and the shifts."""
    fluids, shifts = cubic_fluids(case.recipe.system.components, "pr-twu")
    return fluids.b, shifts


def _volumes(case: Case, T: np.ndarray, p: np.ndarray) -> np.ndarray:
    """Return v, dv/dT and dv/dp of the stable fluid."""
    x = np.ones((1, len(T)))
    rho = stable_density(Isotherms(case.model, T), p, x)
    own = fluid_departures(case.model, T, p, p, Phase(x, rho))
    return np.array([1 / rho, own.dp_dT / (rho**2 * own.dp_drho), -1 / (rho**2 * own.dp_drho)])


def _effects(case: Case, T: np.ndarray, p: np.ndarray, volumes: np.ndarray) -> np.ndarray:
    """Return what each weight adds to those three, with shape (3, states, weights)."""
    ((b,), (shift,)), plane = sizes(case), space(1, 1)
    v = plane.variable(0, volumes[0] + shift, volumes[1]) + plane.variable(1, 0.0, volumes[2])
    B = plane.variable(1, p) * b / (R * plane.variable(0, T))
    return b * reduced_correction(_EACH, b / v, coldness(b / v, B)).terms.transpose(0, 2, 1)


def _states(reference: Case) -> tuple[np.ndarray, np.ndarray]:
    (Tc, pc, _), species = reference.saturation.critical, reference.species[0]
    T = np.r_[np.linspace(max(species.lowest_liquid, 0.28 * Tc), 0.9 * Tc, 18), _HOT * Tc]
    saturated = np.where(Tc > T, reference.saturation.at_temperature(np.minimum(T, 0.99 * Tc)).p, 0.5 * pc)[:, None]
    p = np.hstack([1.02 * saturated + ATMOSPHERE + pc * _ABOVE_SATURATION, saturated * [0.5, 0.9]])
    T, p = T.repeat(p.shape[1]), p.ravel()
    inside = (1.2 * species.validity.max_temperature > T) & (p < 2 * species.validity.max_pressure) & (p > 1e4)
    return T[inside], p[inside]


def reference_rows(name: str, states: tuple[np.ndarray, np.ndarray] | None = None) -> Rows:
    reference, cubic = Request(name, {"model": "reference"}).cases[0], cubic_case(name)
    T, p = states or _states(reference)
    true, own = (_volumes(case, T, p) for case in (reference, cubic))
    near_critical = np.clip((T / cubic.saturation.critical.T - 0.7) / 0.3, 0, 1) ** 2
    size = np.abs(true) + np.array([[0], [5e-4], [0]]) * true[0]  # Water does not expand at 4 C.
    parts = _effects(cubic, T, p, own), true - own, size, _SCATTER * (1 + 6 * near_critical + p / 3e7)
    same_phase = np.abs(np.log(true[0] / own[0])) < 0.5
    return _rows(*(np.concatenate(part[:, same_phase]) for part in parts))


def saturated_rows(case: Case, T: np.ndarray, true: np.ndarray | None, scatter: float | np.ndarray) -> Rows:
    """Without `true` volumes, the model's own are to be kept."""
    _, p, rho, _ = case.saturation.at_temperature(T)
    effects = _effects(case, T, p, np.array([1 / rho, 0 * T, 0 * T]))[0]
    return _rows(effects, 0 * T if true is None else true - 1 / rho, 1 / rho, scatter)


class Compound(NamedTuple):
    anchor: Rows
    """The one density that its shift was made to meet."""
    curve: Rows
    """Its published densities from the melting point to 0.9 Tc, if it has any."""


def _volume_met(case: Case) -> MeasuredVolume | None:
    """Return the measured volume, unless it was not believed when the card was made."""
    cas, (alpha, _) = case.species[0].cas, published_alpha(case.species[0].cas, "pr")
    known = measured_volume(cas, alpha, case.molar_mass[0], lowest_liquid(cas, alpha))
    is_met = known and abs(case.saturation.at_temperature(np.array([known.T])).liquid[0] * known.volume - 1) < _OF_CURVE
    return known if is_met else None


def compound_rows(name: str) -> Compound:
    case = cubic_case(name)
    species, known = case.species[0], _volume_met(case)
    T = np.linspace(max(species.lowest_liquid, 0.35 * (Tc := case.saturation.critical.T)), 0.9 * Tc, 8)
    true = np.array([known.curve(own) if known else np.nan for own in T])
    T, true, anchor = T[true > 0], true[true > 0], known.T if known else _PUBLISHED_AT * Tc
    curve = saturated_rows(case, T, true, _OF_CURVE * (1 + 6 * (T / Tc - 0.6).clip(0)))
    return Compound(saturated_rows(case, np.array([anchor]), None, _OF_ANCHOR), curve)


def sound_row(case: Case, speed: float, weights: np.ndarray) -> Rows:
    """A speed of sound at 25 C gives dv/dp, if these weights give v and dv/dT."""
    T, p = np.array([ROOM_TEMPERATURE]), np.array([ATMOSPHERE])
    effects, cp = (
        _effects(case, T, p, own := _volumes(case, T, p)),
        phasecalc.state(case.name, T=T, p=p, model="pr-twu"),
    )
    v, v_T, _ = own + effects @ weights
    v_p = -(v**2) / (case.molar_mass * speed**2) - T * v_T**2 / cp["cp_J_mol_K"]
    return _rows(effects[2], v_p - own[2], v_p, _OF_SOUND)


def on_grid(packings: np.ndarray, coldnesses: np.ndarray) -> tuple[np.ndarray, np.ndarray, np.ndarray, np.ndarray]:
    """Return the packing, and what each weight adds: to v over v, and to its slopes in the cubic's v and in t."""
    (y, t), plane = map(np.ravel, np.meshgrid(packings, coldnesses)), space(1, 1)
    added, per_y, per_t = reduced_correction(_EACH, plane.variable(0, y), plane.variable(1, t)).terms
    return y, (y * added).T, (-y * y * per_y).T, per_t.T


def restraints() -> Rows:
    """Where nothing is measured, as inside the dome, the correction should be small and smooth.

    A dense liquid is then about twice as compressible as the cubic's, and its least volume does not depend on T.
    """
    y, added, per_volume, per_t = on_grid(np.linspace(0.1, 1.0, 10), np.linspace(-1.0, 1.0, 9))
    ones, densest = np.ones(len(y)), y == 1.0
    return joined(
        [
            _rows(added, 0 * y, ones, 0.15),
            _rows(per_volume, y**4, ones, 0.3 + 2 * y**4),
            _rows(per_t[densest], 0 * y[densest], ones[densest], 0.1),
        ]
    )
