"""The tables of published pair parameters and group parameters."""

import json
from pathlib import Path

import CoolProp
import thermo
from citations import cite
from coolprop_fluid import VERSION, Fluid, term_tables
from library_files import write_card, write_rows
from thermo import unifac

from phasecalc.cards.system import name_of_file

_THERMO = f"thermo {thermo.__version__}"
_GROUP_TABLES = {
    "psrk": ("PSRKSG", "PSRKIP", "PSRK", "The published PSRK table"),
    "vtpr": (
        "VTPRSG",
        "VTPRIP",
        "MODIFIED_UNIFAC",
        "The published VTPR tables of 2012, 2014 and 2016, with three slips mended (docs/models.md)",
    ),
}
# Small molecules that are groups of their own, or that the published assignments leave out.
_OWN_GROUPS = {
    "methane": "CH4", "nitrogen": "N2", "oxygen": "O2", "argon": "AR", "CO2": "CO2", "carbon monoxide": "CO",
    "hydrogen": "H2", "parahydrogen": "H2", "orthohydrogen": "H2", "deuterium": "D2", "paradeuterium": "D2",
    "orthodeuterium": "D2", "hydrogen sulfide": "H2S", "ammonia": "NH3", "sulfur dioxide": "SO2",
    "nitrous oxide": "N2O",
    "sulfur hexafluoride": "SF6", "helium": "HE", "neon": "NE", "krypton": "KR", "xenon": "XE", "fluorine": "F2",
    "hydrogen chloride": "HCL", "carbonyl sulfide": "COS", "chlorine": "CL2", "R14": "CF4", "ethylene": "H2C=CH2",
    "ethylene oxide": "H2COCH2", "water": "H2O", "methanol": "CH3OH", "R12": "CF2CL2", "R32": "CF2H2",
}  # fmt: skip


def _subgroups(table: str) -> dict[int, tuple[str, object]]:
    """Return the subgroups with unique names: the ether group CHO is written CH-O."""
    groups = getattr(unifac, _GROUP_TABLES[table][0])
    return {number: ("CH-O" if number == 26 else group.group, group) for number, group in groups.items()}


def group_sections(fluid: Fluid) -> dict:
    sections = {}
    for table, (_, _, scheme, _) in _GROUP_TABLES.items():
        names = {number: name for number, (name, _) in _subgroups(table).items()}
        own = [name for name in names.values() if name.upper() == _OWN_GROUPS.get(fluid.name)]
        counts = unifac.UNIFAC_group_assignment_DDBST(fluid.cas, scheme) if fluid.metadata and not own else {}
        # The modified UNIFAC of Dortmund numbers its groups as VTPR does, where both have them.
        same = table == "psrk" or all(
            number in names and unifac.DOUFSG[number].group == unifac.VTPRSG[number].group for number in counts
        )
        if own or fluid.name == "ethane":
            sections[table] = {own[0]: 1} if own else {"CH3": 2}
        elif counts and same:
            sections[table] = {names[number]: count for number, count in counts.items()}
    return sections and sections | {
        "source": f"The published group tables and the assignments of DDBST, through {_THERMO}"
    }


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
    for table, (_, pairs, _, source) in _GROUP_TABLES.items():
        groups, comment = _subgroups(table).values(), f"{source}; through {_THERMO}."
        mains = {group.main_group_id: group.main_group for _, group in groups}
        if len(set(mains.values())) < len(mains):
            mains = {k: f"{name} {k}" if list(mains.values()).count(name) > 1 else name for k, name in mains.items()}
        rows = [(name, mains[group.main_group_id], group.R or "", group.Q) for name, group in groups]
        write_rows(f"tables/{table}_groups.tsv", comment, ("group", "main_group", "R", "Q"), rows)
        published = getattr(unifac, pairs) if table == "psrk" else _mended_vtpr()
        rows = [(mains[m], mains[k], *abc) for m in mains for k, abc in published.get(m, {}).items() if k in mains]
        write_rows(f"tables/{table}_pairs.tsv", comment, ("m", "k", "a_K", "b", "c_per_K"), rows)


def _write_kij(files: dict[str, str]) -> None:
    path = Path(thermo.__file__).parent / "Interaction Parameters" / "ChemSep" / "pr.json"
    rows = {}
    for key, entry in json.loads(path.read_text())["data"].items():
        if all(cas in files for cas in key.split()):
            pair = tuple(sorted(files[cas] for cas in key.split()))
            rows[pair] = (
                *pair,
                entry["kij"],
                f"ChemSep's table of DECHEMA values for Peng-Robinson, through {_THERMO}",
            )
    comment = "From ChemSep's pr.ipd, copyright 2009 Harry Kooijman and Ross Taylor, under the Artistic License 2.0."
    write_rows("tables/kij.tsv", comment, ("first", "second", "kij", "source"), sorted(rows.values()))


def _embedded_json(key: bytes) -> list[dict]:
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
    functions = _embedded_json(b'"Npower"')
    names = {alias: function["Name"] for function in functions for alias in (function["Name"], *function["aliases"])}
    tables = {f["Name"]: _departure_terms(f) | {"source": f"{cite(f['BibTeX'])}; through {VERSION}"} for f in functions}
    write_card("tables/departure_functions.yaml", tables, "tools/generate_library.py")
    rows, reducing = [], {fluid.cas: fluid.equation["STATES"]["reducing"] for fluid in fluids}
    for pair in _embedded_json(b'"gammaT"'):
        both = pair["CAS1"], pair["CAS2"]
        if all(cas in files for cas in both):
            if "xi" in pair:
                pair |= _from_xi_and_zeta(pair, [reducing[cas] for cas in both])
            values = [pair[key] for key in ("betaT", "gammaT", "betaV", "gammaV", "F")]
            departure = names[pair["function"]] if pair["F"] else ""
            rows.append([*(files[cas] for cas in both), *values, departure, cite(pair["BibTeX"]).partition(", doi")[0]])
    unique = {frozenset(row[:2]): row for row in reversed(rows)}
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
    _write_kij(files)
    _write_corresponding_states(fluids, files)
