"""Checks that find what is absent: every other answer is held to the flash at given T and p.

Each takes a system, its options and a state, and returns a count of the statuses and a list of faults.
"""

from collections import Counter
from tempfile import NamedTemporaryFile

import numpy as np
from matplotlib.path import Path

import phasecalc
from phasecalc.commands.request import Request
from phasecalc.equilibrium.fugacity import normalise, on_branch
from phasecalc.equilibrium.isotherms import Isotherms
from phasecalc.equilibrium.phase import Phase
from phasecalc.equilibrium.stability import tangent_plane
from phasecalc.equilibrium.volumes import model_density

STABLE = ("ok", "extrapolated")
_TOTALS = {"T": "T_K", "p": "p_Pa", "q": "q", "v": "v_total_m3_mol"}
_TOTALS |= {"h": "h_total_J_mol", "s": "s_total_J_mol_K", "u": "u_total_J_mol"}
PAIRS = ("ph", "ps", "Tv", "pv", "uv", "Tq", "pq")
_STARTS, _SUBSTITUTIONS, _BELOW = 12, 20, 1e-7
_EDGE = 0.012
"""A composition closer than this to a drawn boundary is not judged: the polygons are made of straight pieces."""


def flash_each(system: str, options: dict, z: np.ndarray, **quantities):
    """Solve a list of states, where the API's keywords would make a grid."""
    columns = {_TOTALS[name]: values for name, values in quantities.items()}
    columns |= {f"z{i + 1}": row for i, row in enumerate(z)} if len(z) > 1 else {}
    with NamedTemporaryFile("w", suffix=".csv") as file:
        rows = np.column_stack(np.broadcast_arrays(*columns.values()))
        np.savetxt(file, rows, "%.17e", ",", header=",".join(columns), comments="")
        file.flush()
        return phasecalc.state(system, input=file.name, **options)


def _phases(table) -> list[tuple | None]:
    """Return the number of fluids and the solids of each state, or None where the flash failed."""
    n, found = len(table.components), []
    solid = np.where(table["phase"] == "solid", np.argmax([table[f"x{i + 1}"] for i in range(n)], axis=0), -1)
    for rows in np.split(np.arange(len(table)), np.flatnonzero(np.diff(table["point"])) + 1):
        own = solid[rows].tolist()
        found.append((own.count(-1), *sorted(set(own) - {-1})) if table["phase"][rows[0]] else None)
    return found


def round_trips(system: str, options: dict, T: np.ndarray, p: np.ndarray, z: np.ndarray):
    """Hand back each other pair of a state's quantities. One of the answers must be that state."""
    start, counts, faults = flash_each(system, options, z, T=T, p=p), Counter(), []
    counts.update(start["status"].tolist())
    first = np.flatnonzero((np.diff(start["point"], prepend=0) > 0) & (start["status"] == "ok"))
    for pair in PAIRS:
        rows = first[(start["q"][first] > 1e-6) & (start["q"][first] < 1 - 1e-6)] if "q" in pair else first
        given = {name: start[_TOTALS[name]][rows] for name in pair}
        if not len(rows) or not np.isfinite(list(given.values())).all():
            continue
        states = start["point"][rows] - 1
        back = flash_each(system, options, z[:, states], **given)
        counts.update(back["status"].tolist())
        for point, k in enumerate(states, 1):
            own = back.take(back["point"] == point)
            is_same = (np.abs(own["T_K"] / T[k] - 1) < 1e-6) & (np.abs(own["p_Pa"] / p[k] - 1) < 1e-4)
            if (
                not is_same.any()
                and "failed" not in own["status"]
                and not _is_other_answer(system, options, own, z[:, [k]], pair)
            ):
                faults.append(
                    f"{pair} from T {T[k]:.9g}, p {p[k]:.9g}, x {z[:, k].tolist()} gives {own['T_K']}, {own['p_Pa']}"
                )
    return counts, faults


def _is_other_answer(system: str, options: dict, rows, z: np.ndarray, pair: str) -> bool:
    """Ice and cold water swell as they cool, so one p and v may belong to several states."""
    if pair != "pv" or rows["status"][0] not in STABLE:
        return False
    again = flash_each(system, options, z, T=rows["T_K"][0] * (1 + np.array([-1e-9, 1e-9])), p=rows["p_Pa"][0])
    volumes, wanted = again["v_total_m3_mol"], rows["v_total_m3_mol"][0]
    return volumes.min() * (1 - 1e-7) < wanted < volumes.max() * (1 + 1e-7)


def boundaries(system: str, options: dict, z: np.ndarray, name: str, value: float, levels: np.ndarray):
    """Along an isobar or isotherm, the flash must change wherever a stable row stands, and nowhere else."""
    free = "T" if name == "p" else "p"
    table = phasecalc.mixture(system, x=z.tolist(), **{name: value}, **options)
    stated = table[_TOTALS[free]][np.isin(table["status"], STABLE)]
    inside = stated[(stated > levels[0]) & (stated < levels[-1])]
    walk = flash_each(
        system,
        options,
        z[:, None],
        **{name: value, free: np.r_[levels, np.outer(inside, [1 - 2e-6, 1 + 2e-6]).ravel()]},
    )
    phases, faults = _phases(walk), []
    for low, high, below, above in zip(levels, levels[1:], phases, phases[1:]):
        if below and above and below != above and not ((stated >= low) & (stated <= high)).any():
            faults.append(f"no row for the change from {below} to {above} between {low:.6g} and {high:.6g}")
    for level, below, above in zip(inside, phases[len(levels) :: 2], phases[len(levels) + 1 :: 2]):
        # Two boundaries may lie closer together than the step, as beside an azeotrope.
        if below and below == above and (np.abs(stated / level - 1) < 4e-6).sum() < 2:
            # Near a critical point a new phase gains so little energy that the flash sees it only further in.
            wider = flash_each(system, options, z[:, None], **{name: value, free: level * np.array([0.9999, 1.0001])})
            if len(set(_phases(wider))) == 1:
                faults.append(f"nothing changes at the row at {level:.8g}")
    return Counter([*table["status"].tolist(), *walk["status"].tolist()]), [] if "failed" in table["status"] else faults


def _polygons(table, axes: tuple[str, str], other: tuple[str, str]) -> list[np.ndarray]:
    """Return the outline of each two-phase region: out along one end of its tie lines, and back along the other."""
    outlines = []
    for branch in np.unique(table["branch"][np.isin(table["status"], STABLE)]):
        rows = table.take((table["branch"] == branch) & np.isin(table["status"], STABLE))
        first, second = (np.column_stack([rows[name] for name in names]) for names in (axes, other))
        if rows["curve"][0] == "freezing":
            first = np.where(np.isnan(first), second, first)
            second = np.eye(3)[[table.components.index(rows["solid"][0])], :2]
        outlines.append(np.vstack([first, second[::-1]]))
    return outlines


def _distance(outlines: list[np.ndarray], places: np.ndarray) -> np.ndarray:
    if not outlines:
        return np.full(len(places), np.inf)
    start, along = np.vstack(outlines), np.vstack([np.roll(own, -1, 0) - own for own in outlines])
    offset = places[:, None] - start
    share = np.clip((offset * along).sum(2) / np.maximum((along**2).sum(1), 1e-30), 0, 1)
    return np.linalg.norm(offset - share[..., None] * along, axis=2).min(1)


def _judged(outlines: list[np.ndarray], places: np.ndarray, wanted: list, states: np.ndarray) -> list[str]:
    drawn = np.any([np.zeros(len(places), bool), *(Path(own).contains_points(places) for own in outlines)], axis=0)
    return [
        f"{state.tolist()} is {'inside' if inside else 'outside'} the drawn regions, against the flash"
        for state, inside, splits, distance in zip(states, drawn, wanted, _distance(outlines, places))
        if splits is not None and inside != splits and distance > _EDGE
    ]


def ternary_regions(system: str, options: dict, T: float, p: float, z: np.ndarray):
    """A composition must lie in a two-phase region exactly when the flash gives a fluid and one other phase."""
    table, walk = phasecalc.mixture(system, T=T, p=p, points=60, **options), flash_each(system, options, z, T=T, p=p)
    wanted = [own and own[0] > 0 and own[0] + len(own) - 1 == 2 for own in _phases(walk)]
    faults = _judged(_polygons(table, ("x1", "x2"), ("y1", "y2")), z[:2].T, wanted, z.T)
    return Counter([*table["status"].tolist(), *walk["status"].tolist()]), [] if "failed" in table["status"] else faults


def binary_regions(system: str, options: dict, name: str, value: float, x: np.ndarray, levels: np.ndarray):
    """The same for the regions of two fluids in a p-x-y or T-x-y diagram."""
    free = "T" if name == "p" else "p"
    table = phasecalc.mixture(system, **{name: value}, points=100, **options)
    walk = flash_each(system, options, np.array([x, 1 - x]), **{name: value, free: levels})
    scale = 1.0 if free == "T" else 0.1
    rows = table.adding(level=scale * np.log(table[_TOTALS[free]])).take(table["curve"] != "freezing")
    wanted = [own[0] == 2 if own and len(own) == 1 and ok else None for own, ok in zip(_phases(walk), _all_ok(walk))]
    outlines = _polygons(
        rows.adding(status=np.where(rows["status"] == "metastable", "ok", rows["status"])),
        ("x1", "level"),
        ("y1", "level"),
    )
    faults = _judged(outlines, np.column_stack([x, scale * np.log(levels)]), wanted, np.column_stack([x, levels]))
    return Counter([*table["status"].tolist(), *walk["status"].tolist()]), [] if "failed" in table["status"] else faults


def _all_ok(table) -> np.ndarray:
    return np.bincount(table["point"], table["status"] != "ok")[1:] == 0


def missed_phases(system: str, options: dict, T: np.ndarray, p: np.ndarray, z: np.ndarray, random: np.random.Generator):
    """No fluid may lie below the tangent plane of a flash. Look for one from random starts, without its own trials."""
    table, case = flash_each(system, options, z, T=T, p=p), Request(system, options).cases[0]
    is_usable = np.isin(table["phase"], ("liquid", "vapor", "supercritical")) & _all_ok(table)[table["point"] - 1]
    rows = table.take(np.flatnonzero(is_usable)[np.unique(table["point"][is_usable], return_index=True)[1]])
    rows = rows.take(np.arange(len(rows)).repeat(_STARTS))
    known, p = np.array([rows[f"x{i + 1}"] for i in range(len(z))]), rows["p_Pa"]
    fluid = Isotherms(case.model, rows["T_K"])
    plane = tangent_plane(fluid, p, Phase(known, model_density(case, fluid, 1 / rows["v_m3_mol"], known)))
    centre = np.log(np.where(random.random(len(p)) < 0.5, z[:, rows["point"] - 1], 1.0))
    ln_x, lowest = centre + random.normal(size=known.shape) * random.uniform(0.3, 3, len(p)), np.zeros(len(p))
    for _ in range(_SUBSTITUTIONS if len(p) else 0):
        x, ln_x, _ = normalise(ln_x)
        slope = ln_x + on_branch(fluid, p, x, np.ones(len(p), bool))[1] - plane
        lowest, ln_x = np.fmin(lowest, (x * slope).sum(0)), ln_x - np.nan_to_num(slope)
    faults = [
        f"a phase lies below the plane at T {T[k]:.9g}, p {rows['p_Pa'][rows['point'] == k + 1][0]:.9g}, x {z[:, k]}"
        for k in np.unique(rows["point"][lowest < -_BELOW]) - 1
    ]
    return Counter(table["status"].tolist()), faults
