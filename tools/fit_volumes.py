"""Fit the correction to the volumes of `pr-twu`, and write fluids/tables/volumes.tsv.

    python tools/fit_volumes.py

A fluid with a reference equation is fitted to that. The weights of any other are predicted from those fluids, by its
cubic's constants, and then held to what is known of its own liquid. The errors before that last step are printed.
"""

from collections.abc import Iterator
from itertools import product
from multiprocessing import Pool

import numpy as np
from CoolProp.CoolProp import PropsSI
from ice_points import BRINES
from library_files import write_rows
from pair_descriptors import QUANTUM_TC, family
from pair_measurements import fluid_entries
from solvent_properties import IN_WATER, IONS_IN_WATER, SOUND_SPEEDS
from volume_rows import (
    SIZE,
    Compound,
    Rows,
    compound_rows,
    cubic_case,
    joined,
    on_grid,
    reference_rows,
    restraints,
    saturated_rows,
    sizes,
    sound_row,
)

from phasecalc.cards.case import Case
from phasecalc.constants import ATMOSPHERE, ROOM_TEMPERATURE
from phasecalc.equilibrium.density import find_density
from phasecalc.equilibrium.isotherms import Isotherms
from phasecalc.models.cubic.volume_correction import SHAPE, FittedCorrection

_POOLED = 0.002
"""The weight of all the other fluids' states in one fluid's fit, which keeps it sane where it has none."""
_DAMPING = np.array([1.0, 1e3, 1e3, 1e3, 1e3])
"""On the slopes in each trait."""
_OFFSET = 0.05
"""Over b. A shift may have been set at any temperature, so a constant is missed more easily than a slope."""
_RESTRAINTS, _SLOPES = restraints(), on_grid(np.linspace(0.02, 1.0, 50), np.linspace(-1.0, 1.0, 41))[2]
_LEAST_SLOPE, _FIRMLY = 0.3, 1e3
"""Of the corrected volume in the cubic's, and the weight of that bound."""
_EVERYDAY = np.linspace(280.0, 335.0, 300), np.full(300, 2e5)
"""The states at which water is mostly asked for. So many outweigh the rest."""
_SUPERCOOLED, _AT_25_C = np.array([170.0, 200.0, 220.0, 240.0]), 0.6e-6
"""Temperatures, and the volume that the cubic's water lacks at 25 C."""
_BRINE_TEMPERATURES, _BRINE_SHARES = (278.15, 293.15, 303.0), np.linspace(0.2, 1.0, 5)


def _key(case: Case) -> str:
    return case.recipe.system.components[0].key


def _is_corrected(case: Case) -> bool:
    """The correction goes by the packing of a plain cubic."""
    (component,) = case.recipe.system.components
    return case.model.scales.temperature[0] > QUANTUM_TC and not component.has_clusters


def _traits(case: Case) -> np.ndarray:
    """Each is cut off where the fluids with a reference equation end."""
    ((b,), (shift,)), (Tc, _, _, omega) = sizes(case), np.ravel(case.model.scales)
    size, heat = 0.3 * np.log(min(b / 1e-4, 4.0)), np.log(min(Tc, 750.0) / 450.0)
    return np.array([1.0, min(omega, 0.9) - 0.3, 3 * np.clip(shift / b, -0.25, 0.25), size, heat])


def _solved(parts: list[Rows], mean: np.ndarray, covariance: np.ndarray) -> np.ndarray:
    """The volume must rise with the cubic's everywhere. That is linear in the weights, so a mean of them does too."""
    while True:
        weights = joined([*parts, _RESTRAINTS]).solve(mean, covariance)
        if (slopes := 1 + _SLOPES @ weights).min() > _LEAST_SLOPE - 0.05:
            return weights
        parts = [
            *parts,
            Rows(_FIRMLY * _SLOPES[[slopes.argmin()]], np.array([_FIRMLY * (_LEAST_SLOPE - 1)]), np.ones(1)),
        ]


def _fit_references(rows: list[Rows], traits: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Return the slopes of the weights in the traits, and each fluid's own weights."""
    restrained = [joined([own, _RESTRAINTS]) for own in rows]
    matrices = [own.design.T @ own.design for own in restrained]
    normal = sum(np.kron(np.outer(own, own), matrix) for own, matrix in zip(traits, matrices))
    pull = sum(np.kron(own, fluid.design.T @ fluid.target) for own, fluid in zip(traits, restrained))
    slopes = np.linalg.solve(normal + np.diag(_DAMPING.repeat(SIZE)), pull).reshape(-1, SIZE)
    covariance = np.linalg.inv(_POOLED * np.mean(matrices, 0) + np.eye(SIZE))
    return slopes, np.array([_solved([own], mean, covariance) for own, mean in zip(rows, traits @ slopes)])


def _fit_compounds(compounds: dict[str, Compound], means: dict[str, np.ndarray], covariance: np.ndarray) -> dict:
    weights = {key: _solved([*own], means[key], covariance) for key, own in compounds.items()}
    curves = [(_solved([own.anchor], means[key], covariance), own.curve) for key, own in compounds.items()]
    _report("Saturated liquid volumes, from one density", [own for own in curves if len(own[1].target)])
    sounds = []
    for name, speed in SOUND_SPEEDS.items():
        key = _key(case := cubic_case(name))
        sounds.append((weights[key], row := sound_row(case, speed, weights[key])))
        weights[key] = _solved([*compounds[key], row], means[key], covariance)
    _report("Compressibilities at 25 C", sounds)
    return weights


def _report(title: str, tests: list[tuple[np.ndarray, Rows]]) -> None:
    misses = [[rows.mean_miss(own) for own in (0 * weights, weights)] for weights, rows in tests]
    print(
        "{}: the median of {} fluids is {:.1%} off without these weights, and {:.1%} with them".format(
            title, len(tests), *np.median(misses, 0)
        )
    )


def _fit_water(weights: np.ndarray) -> np.ndarray:
    """Antifreeze takes water's weights far below 0 C, where its anomalous swelling must not go on."""
    case = cubic_case("water")
    cold = saturated_rows(case, _SUPERCOOLED, 1 / case.saturation.at_temperature(_SUPERCOOLED).liquid + _AT_25_C, 0.003)
    return _solved([reference_rows("water"), reference_rows("water", _EVERYDAY), cold], weights, np.eye(SIZE))


def _solutions() -> Iterator[tuple[str, np.ndarray]]:
    """Yield each solute, with rows of T, its mass fraction and the density."""
    for name, (brine, most) in BRINES.items():
        states = product(_BRINE_TEMPERATURES, most * _BRINE_SHARES)
        yield name, np.array([(T, w, PropsSI("D", "T", T, "P", 1e6, f"INCOMP::{brine}[{w}]")) for T, w in states]).T
    for name, known in (IN_WATER | IONS_IN_WATER).items():
        yield name, np.array([[ROOM_TEMPERATURE, *known]]).T


def _contraction(name: str, densities: np.ndarray, weights: dict[str, np.ndarray]) -> Rows:
    case, (T, w, density) = cubic_case(f"{name}+water"), densities
    x, p = np.array([w, 1 - w]) / case.molar_mass[:, None], np.full(len(T), ATMOSPHERE)
    x /= x.sum(0)
    rho, true = find_density(Isotherms(case.model, T), p, x, p > 0), case.molar_mass @ x / density
    both = np.stack([weights[one.key].reshape(SHAPE) for one in case.recipe.system.components], -1)
    plain, shrunk = (
        FittedCorrection(*sizes(case), both, np.array([False, True]), np.array([k, 0.0]))(T, p, rho, x) for k in (0, 1)
    )
    return Rows(((shrunk - plain) / true)[:, None], 1 - (1 / rho + plain) / true, np.ones(len(T)))


def _contractions(weights: dict[str, np.ndarray]) -> dict[str, float]:
    """Any other polar liquid gets the median of the molecules that are fitted."""
    rows = {_key(cubic_case(name)): _contraction(name, own, weights) for name, own in _solutions()}
    fitted = {key: np.linalg.lstsq(own.design, own.target)[0][0] for key, own in rows.items()}
    for name in IONS_IN_WATER:
        del rows[_key(cubic_case(name))]
    usual, entries = np.median([fitted[key] for key in rows]), fluid_entries()
    _report("Solutions in water, with the usual contraction", [(np.array([usual]), own) for own in rows.values()])
    return {key: usual * (family(entries[key]) in ("alcohol", "polar")) for key in weights} | fitted


def main() -> None:
    cases = {key: cubic_case(entry.name) for key, entry in fluid_entries().items()}
    traits = {key: _traits(case) for key, case in cases.items() if _is_corrected(case)}
    references = [key for key in traits if "reference" in cases[key].species[0].card]
    others, known = [key for key in traits if key not in references], np.array([traits[key] for key in references])
    with Pool() as pool:
        slopes, fitted = _fit_references(pool.map(reference_rows, [cases[key].name for key in references]), known)
        compounds = dict(zip(others, pool.map(compound_rows, [cases[key].name for key in others])))
    covariance = np.cov((fitted - known @ slopes).T) + 1e-7 * np.eye(SIZE)
    covariance[0, 0] += _OFFSET**2
    weights = dict(zip(references, fitted))
    weights["water"] = _fit_water(weights["water"])
    weights |= _fit_compounds(compounds, {key: traits[key] @ slopes for key in others}, covariance)
    contractions = _contractions(weights)
    rows = [
        (key, f"{contractions[key]:.3g}", " ".join(f"{value:g}" for value in own.round(4) + 0.0))
        for key, own in weights.items()
    ]
    write_rows("tables/volumes.tsv", "Written by tools/fit_volumes.py.", ("fluid", "contraction", "weights"), rows)


if __name__ == "__main__":
    with np.errstate(all="ignore"):
        main()
