"""Hold the default cubic's volumes to mixtures of reference equations, to which its correction is not fitted.

python benchmarks/mixture_volumes.py

The pairs are those whose published parameters follow their bubble points best. Each is taken at three compositions.
"""

import numpy as np

from phasecalc.cards.tables import read_rows
from phasecalc.commands.cases import stand_in
from phasecalc.commands.request import Request
from phasecalc.equilibrium.density import find_density
from phasecalc.equilibrium.isotherms import Isotherms
from phasecalc.equilibrium.phase import Phase
from phasecalc.equilibrium.phase_properties import PhaseProperties

STATES = {"Cold liquid": (0.6, 1.0), "Warm liquid": (0.75, 1.0), "Hot liquid": (0.9, 2.0), "Dense fluid": (1.1, 3.0)}
"""T and p, over the means of the critical values."""
_X = np.array([[0.2, 0.5, 0.8], [0.8, 0.5, 0.2]])


def _density_and_sound(case, T: np.ndarray, p: np.ndarray, x: np.ndarray) -> np.ndarray:
    phase = Phase(x, find_density(Isotherms(case.model, T), p, x, p > 0))
    properties = PhaseProperties(case, T, p, phase, np.full(len(T), PhaseProperties.FLUID))
    return np.array([1 / properties.volume, properties.caloric["w"]])


def errors(pair: str) -> np.ndarray:
    """Return the mean errors in %, by model (as it is, then corrected), quantity and state."""
    reference, plain = (Request(pair, {"model": model}).cases[0] for model in ("reference", "pr-twu"))
    x, scales = np.tile(_X, len(STATES)), reference.model.scales
    T, p = np.repeat([*STATES.values()], _X.shape[1], 0).T * (np.array([scales.temperature, scales.pressure]) @ x)
    true, *own = (_density_and_sound(case, T, p, x) for case in (reference, plain, stand_in(reference)))
    return 100 * np.abs(own / true - 1).reshape(2, 2, len(STATES), -1).mean(3)


def main() -> None:
    pairs = [f"{first}+{second}" for first, second, rating, *_ in read_rows("pairs/reference.tsv") if rating == "best"]
    found = np.array([errors(pair) for pair in pairs if Request(pair, {}).cases[0].volume_correction is None])
    print(f"{len(found)} pairs: the median error in %, and that which nine in ten stay within")
    print("| State | Density, `pr-twu` | Corrected | Speed of sound, `pr-twu` | Corrected |\n|---|---:|---:|---:|---:|")
    for state, own in zip(STATES, np.nanquantile(found, [0.5, 0.9], axis=0).transpose(3, 2, 1, 0)):
        print(f"| {state} | {' | '.join('{:.2g}; {:.2g}'.format(*cell) for cell in own.reshape(-1, 2))} |")


if __name__ == "__main__":
    with np.errstate(all="ignore"):
        main()
