"""Count the ternary diagrams of water, a cosolvent and an oil that have three liquids. None of them is known to."""

import os
from itertools import product
from multiprocessing import Pool

os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")

import phasecalc

COSOLVENTS = ("methanol", "ethanol", "IPA", "1-propanol", "1-butanol", "acetone", "THF", "acetic acid")
OILS = (
    "benzene", "toluene", "n-hexane", "n-decane", "cyclohexane", "chloroform", "dichloromethane", "ethyl acetate",
    "butyl acetate", "MTBE", "diisopropyl ether", "MIBK", "1-octanol",
)  # fmt: skip
TEMPERATURES, PRESSURE = ("10C", "25C", "50C"), "10bar"


def has_three_liquids(system: str, T: str) -> bool:
    return any(point["kind"] == "three-phase" for point in phasecalc.mixture(system, T=T, p=PRESSURE).points)


def main() -> None:
    jobs = [(f"water+{cosolvent}+{oil}", T) for cosolvent, oil, T in product(COSOLVENTS, OILS, TEMPERATURES)]
    with Pool() as pool:
        found = [job for job, is_wrong in zip(jobs, pool.starmap(has_three_liquids, jobs)) if is_wrong]
    print(*(f"{system} at {T}" for system, T in found), f"{len(found)} of {len(jobs)} diagrams", sep="\n")


if __name__ == "__main__":
    main()
