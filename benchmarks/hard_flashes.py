"""Count the flashes that fail or miss a phase, in the families of mixtures where that is likeliest.

    python benchmarks/hard_flashes.py [--systems 100] [--seed 1] [--only FAMILY...]

There are two checks. Random states are searched again from scattered starts, which take Newton's steps from the first,
and so reach narrow minima that substitution can leap over. And each phase of those states is then made a mere trace
beside the others, where it is hardest to find and to solve for.
"""

import argparse
import os
from functools import partial
from multiprocessing import Pool
from typing import NamedTuple

os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")

import numpy as np

from phasecalc.commands.request import Request
from phasecalc.equilibrium.flash.isothermal import flash
from phasecalc.equilibrium.flash.phase_split import Split
from phasecalc.equilibrium.fugacity import on_branch
from phasecalc.equilibrium.isotherms import Isotherms
from phasecalc.equilibrium.outcome import Outcome
from phasecalc.equilibrium.phase import Phase
from phasecalc.equilibrium.stability import tangent_plane
from phasecalc.equilibrium.trial_phases import TrialPhase, polish_trial_phase
from phasecalc.models.base import Model

_HEAVY = "triolein squalane C20 C30 C36 phenanthrene DEHP oleic-acid TEG glycerol tetraglyme 1-dodecanol"
_LIGHT = "ethane propane butane hexane CO2 ethylene R134a R32 DME acetone methanol toluene ammonia H2S"
_GASES = "methane nitrogen hydrogen CO2 ethane H2S"
_COSOLVENTS = "methanol ethanol IPA 1-butanol acetone THF acetonitrile 2-butoxyethanol pyridine DMSO MEG phenol"
_OILS = "hexane decane toluene chloroform MTBE ethyl-acetate 1-octanol perfluorohexane"
_SUGARS = "sucrose glucose sorbitol glycerol urea citric-acid"
FAMILIES = {
    # The lists from which a system is drawn, and its temperatures over the critical one of the first component
    "fats and waxes": (("propane butane hexane acetone", "triolein C30 C36", f"{_GASES} water", _LIGHT), (0.8, 1.05)),
    "heavy solutes": ((_LIGHT, _HEAVY, f"{_GASES} water {_HEAVY}", _LIGHT), (0.75, 1.1)),
    "extractions": (("water", _COSOLVENTS, _OILS, f"{_COSOLVENTS} {_GASES}"), (0.43, 0.85)),
    "wet gases": ((_GASES, "water", f"methanol MEG TEG {_LIGHT}", _GASES), (1.0, 2.0)),
    "cold gases": (("methane nitrogen ethane", "H2S CO2 R23 methanol", "propane hexane toluene", _GASES), (0.7, 1.15)),
    "acids": (("water", "HCl HBr H2SO4 nitric-acid", _COSOLVENTS, _OILS), (0.43, 0.65)),
    "clusters": (("HF", f"water {_COSOLVENTS}", _OILS, _LIGHT), (0.6, 1.1)),
    "syrups": (("water methanol ethanol IPA acetone DMSO", _SUGARS, f"{_HEAVY} {_OILS}", _COSOLVENTS), (0.55, 0.95)),
    "solvents": ((f"{_COSOLVENTS} {_OILS}", f"water {_LIGHT} {_HEAVY}", f"water {_HEAVY} {_OILS}", _LIGHT), (0.45, 1)),
}
_STATES, _STARTS, _BELOW, _COLDEST, _LEAST_AMOUNT = 300, 32, 1e-7, 110.0, 1e-12


def _starts(random: np.random.Generator, volumes: np.ndarray, x: np.ndarray) -> np.ndarray:
    """Scatter each composition, and blend half of them with a random one."""
    n, count = x.shape
    shares = x * volumes / (x * volumes).sum(0) * np.exp(random.normal(size=x.shape) * random.uniform(0, 2, count))
    blend = random.uniform(0, 0.8, count) * random.integers(2, size=count)
    amounts = (shares * (1 - blend) + blend * random.dirichlet(np.full(n, 0.3), count).T) / volumes + 1e-30
    return amounts / amounts.sum(0)


class Checked(NamedTuple):
    T: np.ndarray
    p: np.ndarray
    z: np.ndarray
    lowest: np.ndarray
    """The distance from the flash's tangent plane of the lowest phase that is known, or NaN if the flash failed."""

    def faults(self) -> tuple[int, int]:
        return int((self.lowest < -_BELOW).sum()), int(np.isnan(self.lowest).sum())


class Flashed(NamedTuple):
    model: Model
    T: np.ndarray
    p: np.ndarray
    z: np.ndarray
    split: Split
    outcome: np.ndarray


def flashed(model: Model, T: np.ndarray, p: np.ndarray, z: np.ndarray) -> Flashed:
    return Flashed(model, T, p, z, *flash(Isotherms(model, T), p, z))


def from_scattered_starts(states: Flashed, random) -> Checked:
    model, T, p, z, split, outcome = states
    fluid, lowest, each = Isotherms(model, T), np.zeros(len(p)), np.arange(len(p))
    for k in range(_STARTS):
        phase = split.x[k % np.maximum((split.fractions > 0).sum(0), 1), :, each].T
        x = _starts(random, model.scales.volume[:, None], phase)
        start = TrialPhase(lowest, x, on_branch(fluid, p, x, p > 0)[0])
        lowest = np.fmin(lowest, polish_trial_phase(fluid, p, split.plane, start).distance)
    return Checked(T, p, z, np.where(outcome == Outcome.FAILED, np.nan, lowest))


def with_traces_of_phases(states: Flashed) -> Checked:
    """The feed is the other phases in equal amounts, and so little of one that no component gains over 1 %."""
    model, T, p, _, split, outcome = states
    is_present = split.fractions > 0
    slot, state = np.nonzero(is_present & (is_present.sum(0) > 1) & (outcome != Outcome.FAILED))
    trace, T, p = Phase(split.x[slot, :, state].T, split.rho[slot, state]), T[state], p[state]
    if not len(state):
        return Checked(T, p, trace.x, np.empty(0))
    is_other = is_present[:, state] & (np.arange(len(is_present))[:, None] != slot)
    others, fluid = (is_other[:, None] * split.x[..., state]).sum(0), Isotherms(model, T)
    z = others + 0.01 * trace.x * np.minimum((np.maximum(others, _LEAST_AMOUNT) / trace.x).min(0), 1.0)
    split, outcome = flash(fluid, p, z := z / z.sum(0))
    lowest = (trace.x * (tangent_plane(fluid, p, trace) - split.plane)).sum(0)
    return Checked(T, p, z, np.where(outcome == Outcome.FAILED, np.nan, lowest))


def run(seed: int, family: str, number: int) -> tuple[np.ndarray, list[str]]:
    """Return the flashes, misses and failures of each check in one random system, and its worst states."""
    random, (lists, heat) = np.random.default_rng([seed, list(FAMILIES).index(family), number]), FAMILIES[family]
    system = "+".join(dict.fromkeys(random.choice(own.split()) for own in lists[: random.integers(3, 5)]))
    model = Request(system, {"model": "pr-twu"}).cases[0].model
    Tc, pc, volumes, _ = model.scales
    T = max(Tc[0], _COLDEST) * random.uniform(*heat, _STATES)
    p, z = pc[0] * np.exp(random.uniform(-1.2, 1.2, _STATES)), np.exp(random.uniform(-4, 0, (len(Tc), _STATES)))
    z /= volumes[:, None]
    z /= z.sum(0)
    with np.errstate(all="ignore"):
        states = flashed(model, T, p, z)
        checks = from_scattered_starts(states, random), with_traces_of_phases(states)
    worst = [_worst(system, check) for check in checks if any(check.faults())]
    return np.array([(len(check.T), *check.faults()) for check in checks]), worst


def _worst(system: str, check: Checked) -> str:
    T, p, z, lowest = (values[..., check.lowest.argmin()] for values in check)
    return f"{system} --T {T:.9g} --p {p:.9g} --x {','.join(f'{x:.9g}' for x in z)}: {lowest:.1g} RT"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("--systems", type=int, default=100, help="of each family")
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--only", nargs="*", default=list(FAMILIES), choices=FAMILIES)
    given = parser.parse_args()
    with Pool() as pool:
        for family in given.only:
            counts, worst = zip(*pool.map(partial(run, given.seed, family), range(given.systems), 1))
            for check, own in zip(("random states", "traces of phases"), sum(counts)):
                print("{}: of {:,} {}, {} miss a phase and {} fail".format(family, own[0], check, *own[1:]))
            print("".join(f"  {line}\n" for lines in worst for line in lines), end="", flush=True)


if __name__ == "__main__":
    main()
