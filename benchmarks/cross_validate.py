"""Score the default answers on measurements that no fit has seen, and print the tables of docs/validation.md.

    python benchmarks/cross_validate.py MEASUREMENTS [--folds 0 1] [--cache FILE] [--scratch FOLDER] [--fitted]

For each fold, a copy of the project makes its compounds and pairs without one tenth of the papers and one tenth of the
pairs. Then its commands, with no options, answer what was left out. A system counts once, with the mean error of up to
eight points, and a point with no answer counts as a miss. MEASUREMENTS is a folder as tools/thermoml.py describes.
"""

import argparse
import os
import shutil
import subprocess
import sys
import tempfile
from multiprocessing import Pool
from pathlib import Path

os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
ROOT = Path(__file__).resolve().parent.parent
sys.path[:0] = [str(ROOT), str(ROOT / "tools")]

import numpy as np  # noqa: E402
import pandas as pd  # noqa: E402
from pair_descriptors import family  # noqa: E402
from pair_measurements import fluid_entries  # noqa: E402
from scoring import KINDS, score_system  # noqa: E402
from thermoml import FOLDS, fold, pair_fold, read_mixtures, read_table  # noqa: E402


def left_out(folder: Path, number: int) -> dict[tuple[str, str], pd.DataFrame]:
    """Return the rows of each kind that a fold does not use: of unseen pairs, and of other papers on fitted pairs."""
    papers = read_table(folder, "vapor_pressure")
    parts = {
        ("vapor_pressure", "other papers"): papers[papers.doi.map(fold) == number],
        ("ternary", "never fitted"): read_table(folder, "ternary"),
    }
    for kind in ("bubble", "enthalpy", "solubility"):
        rows = read_mixtures(folder, kind)
        rows = rows[rows.x1.between(0, 1, inclusive="neither")]
        unseen = np.array(list(map(pair_fold, rows.cas1, rows.cas2))) == number
        other_paper = rows.doi.map(fold) == number
        has_fit = (~other_paper).groupby([rows.cas1, rows.cas2]).transform("any")
        parts |= {(kind, "unseen pairs"): rows[unseen], (kind, "other papers"): rows[~unseen & other_paper & has_fit]}
    return parts


def score_fold(folder: Path, number: int) -> pd.DataFrame:
    entries, jobs = {entry.cas: entry for entry in fluid_entries().values()}, []
    for (kind, group), rows in left_out(folder, number).items():
        rows = rows[~rows.x1.between(0.08, 0.92, inclusive="neither")] if kind == "solubility" else rows
        systems = list(rows.groupby([column for column in rows if column.startswith("cas")]))
        systems = [own for own in systems if fold("+".join(own[0])) == number] if kind == "ternary" else systems
        jobs += [(kind, group, system, own) for system, own in systems]
    with Pool() as pool:
        scores = pool.starmap(score_system, [(kind, system, own) for kind, _, system, own in jobs], 4)
    families = [
        " + ".join(sorted(family(entries[cas]) if cas in entries else "polar" for cas in job[2])) for job in jobs
    ]
    return pd.DataFrame(
        [
            {"kind": job[0], "group": job[1], "system": job[2], "family": name, **score}
            for job, name, score in zip(jobs, families, scores)
        ]
    )


def _summary(scores: pd.DataFrame, good: float) -> str:
    """A system with papers in several folds still counts once."""
    weights = 1 / scores.groupby("system").error.transform("size")
    median = np.quantile(scores.error, 0.5, weights=weights, method="inverted_cdf")
    cells = [
        str(scores.system.nunique()),
        f"{median:.2g}" if good < 100 else f"{median:.0f}",
        f"{100 * np.average(scores.error < good, weights=weights):.0f} %",
    ]
    stated = np.concatenate(scores.stated.tolist())
    covered = (
        [f"{100 * np.concatenate(scores.covered.tolist()).mean():.0f} %", f"{100 * np.median(stated):.2g}"]
        if len(stated)
        else ["", ""]
    )
    return " | ".join(cells + covered)


def print_tables(scores: pd.DataFrame) -> None:
    print(
        "| Quantity | Left out | Systems | Median error | Good | Covered | Stated |\n|---|---|---:|---:|---:|---:|---:|"
    )
    for (kind, group), own in scores.groupby(["kind", "group"]):
        print(f"| {KINDS[kind].title} | {group} | {_summary(own, KINDS[kind].good)} |")
    print(
        "\n| Family | Left out | Systems | Median error | Good | Covered | Stated |\n|---|---|---:|---:|---:|---:|---:|"
    )
    bubble = scores[scores.kind == "bubble"]
    names = bubble.family.str.replace(r".*refrigerant.*", "with a refrigerant", regex=True)
    names = names.str.replace(r".*water", "with water", regex=True).str.replace(
        r"alcohol \+ gas", "gas + polar", regex=True
    )
    names = names.str.replace(r"alcohol \+ (alcohol|polar)", "polar + polar", regex=True).str.replace(
        "gas + gas", "gas + hydrocarbon"
    )
    for (name, group), own in bubble.groupby([names, "group"]):
        print(f"| {name} | {group} | {_summary(own, 10)} |")


def _run_fold(given: argparse.Namespace, number: int, scratch: Path) -> pd.DataFrame:
    copy, data = scratch / str(number), given.measurements.resolve()
    for part in ("phasecalc", "fluids", "tools", "benchmarks"):
        shutil.copytree(ROOT / part, copy / part, dirs_exist_ok=True)
    cache = (given.cache or scratch / "first_fits.pickle").resolve()
    for script, *more in (
        ("tools/generate_compact.py", "--leave-out", number, "--cache", scratch.resolve() / "compounds.pickle"),
        ("tools/fit_pairs.py", "--leave-out", number, "--cache", cache),
        ("benchmarks/cross_validate.py", "--score", number),
    ):
        subprocess.run(
            [sys.executable, script, data, *map(str, more)],
            cwd=copy,
            env=os.environ | {"PYTHONPATH": str(copy)},
            check=True,
        )
    return pd.read_pickle(copy / "scores.pickle")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("measurements", type=Path)
    parser.add_argument("--folds", type=int, nargs="+", default=range(FOLDS))
    parser.add_argument("--cache", type=Path, help="as in tools/fit_pairs.py")
    parser.add_argument("--scratch", type=Path, help="keep the copies here")
    parser.add_argument("--fitted", action="store_true", help="score the library itself on the same points")
    parser.add_argument("--score", type=int, help=argparse.SUPPRESS)
    given = parser.parse_args()
    if given.score is not None:
        score_fold(given.measurements, given.score).to_pickle(ROOT / "scores.pickle")
        return
    if given.fitted:
        print_tables(pd.concat([score_fold(given.measurements, number) for number in given.folds]))
        return
    with tempfile.TemporaryDirectory() as scratch:
        print_tables(pd.concat([_run_fold(given, number, given.scratch or Path(scratch)) for number in given.folds]))


if __name__ == "__main__":
    main()
