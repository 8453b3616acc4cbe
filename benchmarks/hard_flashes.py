"""Count the flashes that miss a phase, in the families of mixtures where that is likeliest.

The starts lie around each phase that was found, in volume fractions, and take Newton's steps from the first. They so
reach narrow and shallow minima that the substitutions of the flash, and of the wide survey, can leap over.
"""

import argparse
import os
from functools import partial
from multiprocessing import Pool

os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")

import numpy as np

from phasecalc.commands.request import Request
from phasecalc.equilibrium.flash.isothermal import flash
from phasecalc.equilibrium.fugacity import on_branch
from phasecalc.equilibrium.isotherms import Isotherms
from phasecalc.equilibrium.outcome import Outcome
from phasecalc.equilibrium.trial_phases import TrialPhase, polish_trial_phase

_HEAVY = "triolein squalane C20 C30 C36 phenanthrene DEHP oleic-acid TEG glycerol tetraglyme 1-dodecanol"
_LIGHT = "ethane propane butane hexane CO2 ethylene R134a R32 DME acetone methanol toluene ammonia H2S"
_GASES = "methane nitrogen hydrogen CO2 ethane H2S"
_COSOLVENTS = "methanol ethanol IPA 1-butanol acetone THF acetonitrile 2-butoxyethanol pyridine DMSO MEG phenol"
_OILS = "hexane decane toluene chloroform MTBE ethyl-acetate 1-octanol perfluorohexane"
FAMILIES = {
    # The lists from which a system is drawn, and its temperatures over the critical one of the first component
    "fats and waxes": (("propane butane hexane acetone", "triolein C30 C36", f"{_GASES} water", _LIGHT), (0.8, 1.05)),
    "heavy solutes": ((_LIGHT, _HEAVY, f"{_GASES} water {_HEAVY}", _LIGHT), (0.75, 1.1)),
    "extractions": (("water", _COSOLVENTS, _OILS, f"{_COSOLVENTS} {_GASES}"), (0.43, 0.85)),
    "wet gases": ((_GASES, "water", f"methanol MEG TEG {_LIGHT}", _GASES), (1.0, 2.0)),
    "cold gases": (("methane nitrogen ethane", "H2S CO2 R23 methanol", "propane hexane toluene", _GASES), (0.7, 1.15)),
    "acids": (("water", "HCl HBr H2SO4 nitric-acid", _COSOLVENTS, _OILS), (0.43, 0.65)),
    "clusters": (("HF", f"water {_COSOLVENTS}", _OILS, _LIGHT), (0.6, 1.1)),
}
_STATES, _STARTS, _BELOW, _COLDEST = 600, 32, 1e-6, 110.0


def _starts(random: np.random.Generator, volumes: np.ndarray, x: np.ndarray) -> np.ndarray:
    """Scatter each composition, and blend half of them with a random one."""
    n, count = x.shape
    shares = x * volumes / (x * volumes).sum(0) * np.exp(random.normal(size=x.shape) * random.uniform(0, 2, count))
    blend = random.uniform(0, 0.8, count) * random.integers(2, size=count)
    amounts = (shares * (1 - blend) + blend * random.dirichlet(np.full(n, 0.3), count).T) / volumes + 1e-30
    return amounts / amounts.sum(0)


def run(seed: int, family: str, number: int) -> tuple[int, int, str]:
    """Return the counts of missed phases and of failures in one random system, and its worst state."""
    random, (lists, heat) = np.random.default_rng([seed, list(FAMILIES).index(family), number]), FAMILIES[family]
    system = "+".join(dict.fromkeys(random.choice(own.split()) for own in lists[: random.integers(3, 5)]))
    model, each = Request(system, {"model": "pr-twu"}).cases[0].model, np.arange(_STATES)
    Tc, pc, volumes, _ = model.scales
    T = max(Tc[0], _COLDEST) * random.uniform(*heat, _STATES)
    p, z = pc[0] * np.exp(random.uniform(-1.2, 1.2, _STATES)), np.exp(random.uniform(-4, 0, (len(Tc), _STATES)))
    z /= volumes[:, None]
    z /= z.sum(0)
    fluid, lowest = Isotherms(model, T), np.zeros(_STATES)
    with np.errstate(all="ignore"):
        split, outcome = flash(fluid, p, z)
        for k in range(_STARTS):
            x = _starts(random, volumes[:, None], split.x[k % np.maximum((split.fractions > 0).sum(0), 1), :, each].T)
            start = TrialPhase(lowest, x, on_branch(fluid, p, x, p > 0)[0])
            lowest = np.fmin(lowest, polish_trial_phase(fluid, p, split.plane, start).distance)
    failed = outcome == Outcome.FAILED
    k = np.where(failed, -_BELOW, lowest).argmin()
    state = f"{system} --T {T[k]:.7g} --p {p[k]:.7g} --x {','.join(f'{x:.7g}' for x in z[:, k])}"
    return int((~failed & (lowest < -_BELOW)).sum()), int(failed.sum()), f"{state}: {lowest[k]:.1g} RT"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("--systems", type=int, default=100, help="of each family")
    parser.add_argument("--seed", type=int, default=1)
    given = parser.parse_args()
    with Pool() as pool:
        for family in FAMILIES:
            results = pool.map(partial(run, given.seed, family), range(given.systems))
            missed, failed, _ = zip(*results)
            print(f"{family}: of {_STATES * given.systems:,} flashes, {sum(missed)} miss and {sum(failed)} fail")
            for own in (own for own in results if own[0] or own[1]):
                print("  {} miss and {} fail, as {}".format(*own), flush=True)


if __name__ == "__main__":
    main()
