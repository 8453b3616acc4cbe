"""Hold every kind of flash and diagram to the flash at given T and p, on random systems from the whole library.

    python benchmarks/wide_survey.py [--systems 350] [--seed 1] [--only KIND...] [--job NUMBER] [--holding FLUID...]

A third of the systems run under `reference`, and the others under the default. Exits with 1 if there is a fault, or
if 0.01 % of the rows or more have failed. `--job` repeats the one with that number, and Ctrl-C gives the counts so far.
With `--holding`, each system has one of those fluids and runs under the default.
The kind `teqp` needs the `peers` extra.
"""

import argparse
import os
import time
import traceback
from collections import Counter
from contextlib import suppress
from functools import cache, partial
from multiprocessing import Pool

os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")

import completeness
import numpy as np
import peer_check
import whole_curves

import phasecalc
from phasecalc.commands.request import Request

KINDS = {"flashes": (1, 5), "isobar": (2, 5), "isotherm": (2, 5), "p-x-y": (2, 2), "T-x-y": (2, 2), "ternary": (3, 3)}
KINDS |= {"envelope": (2, 4), "global": (2, 2), "teqp": (2, 5), "critical": (2, 2), "starts": (2, 5)}
"""With the fewest and the most components."""
COMMON = ("water", "nitrogen", "methane", "CO2", "propane", "n-hexane", "benzene", "methanol", "ethanol", "acetone")


@cache
def _names(with_reference: bool) -> list[str]:
    from phasecalc.cards.library import library_entries

    if with_reference:
        return [entry.name for entry in library_entries() if not entry.components]
    table = phasecalc.list_cards()
    return [row["name"] for row in table.rows() if row["kind"] == "fluid" and "+" not in row["name"]]


def draw_system(random: np.random.Generator, size: int, holding: list[str]) -> tuple[str, dict]:
    """Common substances are drawn as often as all the others together, for they are asked about most."""
    options = {"model": "reference"} if random.random() < 1 / 3 and not holding else {}
    names = [str(random.choice(holding))] if holding else []
    while len(names) < size:
        name = str(random.choice(COMMON if random.random() < 0.5 else _names(bool(options))))
        names += [name] * (name not in names)
    return "+".join(names), options


def check(kind: str, system: str, options: dict, random: np.random.Generator) -> tuple[str, partial]:
    """Draw a state at which the system has something to show. Return it in words, and the check."""
    Tc = Request(system, options).cases[0].model.scales.temperature
    T, p = float(f"{Tc.max() * random.uniform(0.45, 0.95):.4g}"), float(f"{10 ** random.uniform(4, 6.8):.3g}")
    z = 10 ** random.uniform(-2, 0, (len(Tc), 5))
    z /= z.sum(0)
    feed = np.append(z[:-1, 0].round(4), 1 - z[:-1, 0].round(4).sum())
    heat, squeeze = np.geomspace(0.36 * Tc.max(), 1.05 * Tc.max(), 250), np.geomspace(1e2, 5e7, 250)
    fixed, levels = (("T", T), squeeze) if kind in ("isotherm", "p-x-y") else (("p", p), heat)
    words = f"--{fixed[0]} {fixed[1]:g}"
    if kind == "flashes":
        states = Tc.max() * random.uniform(0.4, 1.1, 5), 10 ** random.uniform(3.5, 7.3, 5)
        return "", partial(completeness.round_trips, system, options, *states, z)
    if kind == "teqp":
        states = Tc.max() * random.uniform(0.4, 1.1, 5), 10 ** random.uniform(3.5, 7.3, 5)
        return "", partial(peer_check.flashes, system, *states, z, random)
    if kind == "starts":
        states = Tc.max() * random.uniform(0.4, 0.95, 100), 10 ** random.uniform(4.5, 7.3, 100)
        feeds = random.dirichlet(np.ones(len(Tc)), 100).T
        return "", partial(completeness.missed_phases, system, options, *states, feeds, random)
    if kind == "global":
        return "", partial(whole_curves.global_diagram, system, options, Tc.max() * random.uniform(0.45, 0.98, 3))
    if kind == "critical":
        x = round(random.uniform(0.02, 0.98), 4)
        return f"--x {x}", partial(whole_curves.critical_cuts, system, options, x)
    if kind == "envelope":
        pressures = 10 ** random.uniform(3.2, 6, 2)
        return f"--x {_listed(feed)}", partial(whole_curves.envelope, system, options, feed, pressures, heat[0])
    if kind == "ternary":
        feeds = random.dirichlet(np.ones(3), 250).T
        return f"--T {T:g} --p {p:g}", partial(completeness.ternary_regions, system, options, T, p, feeds)
    if kind in ("isobar", "isotherm"):
        words += f" --x {_listed(feed)}"
        return words, partial(completeness.boundaries, system, options, feed, *fixed, levels)
    return words, partial(
        completeness.binary_regions, system, options, *fixed, random.uniform(0.001, 0.999, 250), levels
    )


def _listed(feed: np.ndarray) -> str:
    return ",".join(f"{x:.4g}" for x in feed)


def run(holding: list[str], job: tuple[int, str, int]) -> tuple[str, Counter, str]:
    seed, kind, number = job
    random, begun = np.random.default_rng([seed, list(KINDS).index(kind), number]), time.perf_counter()
    system, options = draw_system(random, random.integers(KINDS[kind][0], KINDS[kind][1] + 1), holding)
    words = ""
    try:
        with np.errstate(all="ignore"):
            words, perform = check(kind, system, options, random)
            counts, faults = perform()
    except Exception as error:
        lacks_cp = isinstance(error, phasecalc.InputError) and "heat capacity" in str(error)
        counts, faults = Counter(), ["".join(traceback.format_exc().splitlines(True)[-4:])] * (not lacks_cp)
    seconds = time.perf_counter() - begun
    counts.update(runs=1, rows=counts.total(), faults=len(faults), faulty=bool(faults), seconds=seconds)
    flags = "".join(f" --{key} {value}" for key, value in options.items())
    report = (
        f"{kind} {number}: '{system}' {words}{flags}: {counts['failed']} failed, {len(faults)} faults, {seconds:.0f} s"
    )
    return kind, counts, " ".join([report, *faults[:1]]) if faults or counts["failed"] or seconds > 20 else ""


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("--systems", type=int, default=350, help="for each kind")
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--only", nargs="*", default=list(KINDS), choices=KINDS)
    parser.add_argument("--job", type=int)
    parser.add_argument("--holding", nargs="*", default=[])
    parser.add_argument("--cores", type=int)
    given, totals = parser.parse_args(), {}
    numbers = range(given.systems) if given.job is None else [given.job]
    with Pool(given.cores) as pool, suppress(KeyboardInterrupt):
        for kind, counts, report in pool.imap_unordered(
            partial(run, given.holding), [(given.seed, kind, k) for k in numbers for kind in given.only]
        ):
            totals.setdefault(kind, Counter()).update(counts)
            if report:
                print(report, flush=True)
    columns, overall = (
        ("runs", "rows", "none", "failed", "faults", "faulty", "seconds"),
        sum(totals.values(), Counter()),
    )
    print(f"\n| | {' | '.join(columns)} |\n|---|{'---:|' * len(columns)}")
    for kind, counts in (totals | {"all": overall}).items():
        print(f"| {kind} | {' | '.join(f'{counts[column]:,.0f}' for column in columns)} |")
    return int(overall["faults"] > 0 or overall["failed"] >= 1e-4 * overall["rows"])


if __name__ == "__main__":
    raise SystemExit(main())
