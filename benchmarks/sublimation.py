"""Hold the vapour pressures of the library's solids to the sublimation curves of Landolt-Börnstein."""

import sys
from pathlib import Path

sys.path.insert(0, str(Path(__file__).resolve().parent.parent / "tools"))

import numpy as np
from pair_measurements import fluid_entries
from sublimation import SOURCE, sublimation_curve

import phasecalc
from phasecalc.cards.loader import load_system


def main() -> None:
    misses: dict[str, list[float]] = {"not fitted": [], "held to the curve": []}
    covered: list[bool] = []
    for entry in (entry for entry in fluid_entries().values() if entry.has_solid):
        card = load_system(entry.name).components[0].card
        if curve := sublimation_curve(entry.cas, card["solid"]["melting_point"]["temperature"]):
            rows = phasecalc.saturation(entry.name, T=curve[0], curve="sublimation")
            p, stated = rows["p_Pa"], rows["p_uncertainty"]
            kind = "held to the curve" if SOURCE in card["twu"].get("source", "") else "not fitted"
            misses[kind].append(np.nan_to_num(np.abs(np.log(p) - curve[1]), nan=np.inf).mean())
            covered += list((np.abs(np.exp(curve[1]) / p - 1.0) < stated)[np.isfinite(stated) & (kind == "not fitted")])
    for kind, own in misses.items():
        median, most = np.exp(np.quantile(own, [0.5, 0.9], method="higher"))
        print(f"{kind}: {len(own)} solids, off by a factor of {median:.2f} in the median, nine in ten by {most:.2f}")
    print(f"{np.mean(covered):.0%} of the {len(covered)} points that are not fitted lie within their stated error")


if __name__ == "__main__":
    main()
