"""The tables of published pair parameters and group parameters."""

import json
from itertools import permutations
from pathlib import Path

import CoolProp
import thermo
from citations import cite
from coolprop_fluid import VERSION, Fluid, term_tables
from group_assignments import SUBGROUPS, group_name
from library_files import write_card, write_rows
from thermo import unifac
from thermo.group_contribution import ppr78

from phasecalc.cards.system import name_of_file

_THERMO = f"thermo {thermo.__version__}"
_SOURCES = {
    "psrk": "The published PSRK table",
    "vtpr": "The published VTPR tables of 2012, 2014 and 2016, with three slips mended (docs/models.md)",
    "dortmund2": "Modified UNIFAC 2.0, by Hayer, Hasse and Jirasek, Ind. Eng. Chem. Res. 64 (2025) 10304",
    "dortmund": "The published table of modified UNIFAC (Dortmund), its holes filled from Hayer et al. (2025)",
}
_PYRIDINE_AND_RING = (18, 42)
"""These main groups count as a hole: thermo's copy gives cyclohexane in pyridine an activity coefficient of 1e-47."""


def _mended_vtpr() -> dict:
    """Mend three values of c in thermo's copy that are far too large to be meant in 1/K."""
    table = {m: dict(row) for m, row in unifac.VTPRIP.items()}
    a, b, c = table[1][7]
    table[1][7] = a, b, c / 1000 if c > 0.1 else c  # CH2 with H2O: evidently still in units of 1e-3/K.
    for m, k in [(m, k) for m, row in table.items() for k in row if abs(row[k][2]) > 1]:
        del table[m][k], table[k][m]
    return table


def _write_group_tables() -> None:
    unifac.load_unifac_ip()
    filled = {m: row | unifac.DOUFIP2016.get(m, {}) for m, row in unifac.DOUF2IP.items()}
    for m, k in permutations(_PYRIDINE_AND_RING):
        filled[m][k] = unifac.DOUF2IP[m][k]
    for table, published in {"psrk": unifac.PSRKIP, "vtpr": _mended_vtpr(), "dortmund": filled}.items():
        groups = [(group_name(table, number), group) for number, group in SUBGROUPS[table].items()]
        comment = f"{_SOURCES[table]}; through {_THERMO}."
        mains = {group.main_group_id: group.main_group for _, group in groups}
        if len(set(mains.values())) < len(mains):
            mains = {k: f"{name} {k}" if list(mains.values()).count(name) > 1 else name for k, name in mains.items()}
        rows = [(name, mains[group.main_group_id], group.R or "", group.Q) for name, group in groups]
        write_rows(f"tables/{table}_groups.tsv", comment, ("group", "main_group", "R", "Q"), rows)
        _write_interactions(table, mains, published)
        if table == "dortmund":
            _write_interactions("dortmund2", mains, unifac.DOUF2IP)


def _write_interactions(table: str, mains: dict[int, str], published: dict) -> None:
    rows = [
        (mains[m], mains[k], *abc) for m in mains for k, abc in published.get(m, {}).items() if k in mains and k != m
    ]
    comment = f"{_SOURCES[table]}; through {_THERMO}."
    write_rows(f"tables/{table}_pairs.tsv", comment, ("m", "k", "a_K", "b", "c_per_K"), rows)


def _write_eppr78() -> None:
    comment = f"E-PPR78 of Jaubert, Qian, Lasala and Privat; through {_THERMO}."
    write_rows(
        "tables/eppr78_groups.tsv",
        comment,
        ("group", "main_group", "R", "Q"),
        [(g, g, "", 1) for g in ppr78.EPPR78_GROUPS],
    )
    rows = [(*pair, *values, 0) for pair, values in ppr78.EPPR78_INTERACTIONS_BY_STR.items() if values[0]]
    write_rows("tables/eppr78_pairs.tsv", comment, ("m", "k", "A_MPa", "B_MPa", "unused"), sorted(rows))


def embedded_json(key: bytes) -> list[dict]:
    """CoolProp has no call that returns its departure functions, but its binary holds them as JSON."""
    binary = next(
        path for path in Path(CoolProp.__file__).parent.glob("CoolProp.*") if path.suffix in (".so", ".pyd")
    ).read_bytes()
    place = binary.index(key)
    return json.loads(binary[binary.rfind(b"\0", 0, place) + 1 : binary.index(b"\0", place)])


def _departure_terms(function: dict) -> dict:
    count = len(function["n"])
    columns = {"l": [0] * count} | {key: value for key, value in function.items() if isinstance(value, list)}
    split = count if function["type"] == "Exponential" else function["Npower"]
    power, rest = (
        {key: values[part] for key, values in columns.items()} for part in (slice(split), slice(split, None))
    )
    if function["type"] == "GERG-2008":
        return term_tables([("power", power), ("gerg", rest | {"slope": rest["beta"], "offset": rest["gamma"]})])
    return term_tables([("power", power), ("gaussian", rest)])


def _from_xi_and_zeta(pair: dict, reducing: list[dict]) -> dict:
    """Rewrite the reducing functions of Lemmon and Jacobsen (2004) in the general form."""
    (T1, v1), (T2, v2) = ((state["T"], 1 / state["rhomolar"]) for state in reducing)
    gamma_T = (T1 + T2 + pair["xi"]) / (2 * (T1 * T2) ** 0.5)
    return {
        "betaT": 1.0,
        "betaV": 1.0,
        "gammaT": gamma_T,
        "gammaV": 4 * (v1 + v2 + pair["zeta"]) / (v1 ** (1 / 3) + v2 ** (1 / 3)) ** 3,
    }


def _write_corresponding_states(fluids: list[Fluid], files: dict[str, str]) -> None:
    functions = embedded_json(b'"Npower"')
    names = {alias: function["Name"] for function in functions for alias in (function["Name"], *function["aliases"])}
    tables = {f["Name"]: _departure_terms(f) | {"source": f"{cite(f['BibTeX'])}; through {VERSION}"} for f in functions}
    write_card("tables/departure_functions.yaml", tables, "tools/generate_library.py")
    rows, reducing = [], {fluid.cas: fluid.equation["STATES"]["reducing"] for fluid in fluids}
    for pair in embedded_json(b'"gammaT"'):
        both = pair["CAS1"], pair["CAS2"]
        if all(cas in files for cas in both):
            if "xi" in pair:
                pair |= _from_xi_and_zeta(pair, [reducing[cas] for cas in both])
            values = [pair[key] for key in ("betaT", "gammaT", "betaV", "gammaV", "F")]
            departure = names[pair["function"]] if pair["F"] else ""
            rows.append([*(files[cas] for cas in both), *values, departure, cite(pair["BibTeX"]).partition(", doi")[0]])
    # A few pairs have an old record and a newer one, which comes later and is the one that CoolProp uses.
    unique = {frozenset(row[:2]): row for row in rows}
    header = (
        "first",
        "second",
        "beta_temperature",
        "gamma_temperature",
        "beta_volume",
        "gamma_volume",
        "weight",
        "departure",
        "source",
    )
    write_rows("tables/corresponding_states.tsv", f"Through {VERSION}.", header, sorted(unique.values()))


def write_tables(fluids: list[Fluid]) -> None:
    files = {fluid.cas: name_of_file(fluid.name) for fluid in fluids}
    _write_group_tables()
    _write_eppr78()
    _write_corresponding_states(fluids, files)
