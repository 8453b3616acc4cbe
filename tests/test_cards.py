"""Reading, finding and writing cards."""

from pathlib import Path

import pytest
from helpers import ROOT, cards, fluid_text, write
from hypothesis import given, settings
from hypothesis import strategies as st

import phasecalc
from phasecalc.cards.document import parse_document, read_document
from phasecalc.cards.library import describe, library_entries
from phasecalc.cards.loader import load_system
from phasecalc.cards.names import name_key
from phasecalc.cards.schema import validate
from phasecalc.cards.tables import LIBRARY

CLEAN = """\
name: propane
molar_mass: 44.0956 g/mol
critical:
  temperature: 369.89 K
  pressure: 4.2512 MPa
acentric_factor: 0.1521
"""


def constants(path):
    card = load_system(path).components[0].card
    return card["molar_mass"], card["critical"]["temperature"], card["critical"]["pressure"], card["acentric_factor"]


@pytest.mark.parametrize(
    "saved",
    [
        CLEAN.encode("utf-8-sig"),
        CLEAN.replace("\n", "\r\n").encode("utf-16"),
        CLEAN.encode("utf-16-be"),
        CLEAN.replace("\n", "\r").encode(),
        CLEAN.replace("369.89 K", "96.74 °C").encode("cp1252"),
        CLEAN.replace(".", ",").encode(),
        CLEAN.replace("  ", "\t").encode(),
        CLEAN.replace(" ", "\u00a0").encode(),
        CLEAN.upper().replace("MOLAR_", "Molar ").replace("C_F", "C-F").encode(),
        CLEAN.replace("4.2512 MPa", "4.2512e6").replace(" g/mol", "").encode(),
        CLEAN.replace("4.2512 MPa", "4 251 200 Pa").encode(),
        CLEAN.replace(
            "\n  temperature: 369.89 K\n  pressure: 4.2512 MPa", " {temperature: 369,89 K, pressure: 42,5120 bar}"
        ).encode(),
    ],
)
def test_a_card_reads_the_same_however_it_was_saved(saved):
    Path("card.yaml").write_bytes(saved)
    assert constants("card.yaml") == pytest.approx((0.0440956, 369.89, 4251200, 0.1521))


@pytest.mark.parametrize("name", ["NO", "010", "1e5", "null", "1:2"])
def test_a_name_stays_text(name):
    assert load_system(write("card.yaml", CLEAN.replace("propane", name))).name == name


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (
            CLEAN.replace("factor", "facter"),
            r"card\.yaml, line 6: acentric_facter: unknown key\. Did you mean acentric_factor",
        ),
        (CLEAN.replace("  temp", "\ttemp"), "line 5.*indented with tabs and others with spaces"),
        (CLEAN + "Acentric Factor: 0.3\n", "line 7.*repeated.*line 6"),
        (CLEAN.replace("4.2512 MPa", "42.512"), r"line 5: critical\.pressure: 42.512 Pa is implausible.*add the unit"),
        (CLEAN.replace("4.2512 MPa", "4,251 MPa"), "line 5.*ambiguous"),
        (CLEAN.replace("MPa", "Mpas"), "line 5.*not a unit of pressure. Did you mean MPa"),
        (CLEAN.replace("44.0956 g/mol", "0.0440956"), "line 2.*implausible"),
        (CLEAN.replace("  pressure: 4.2512 MPa\n", ""), "line 3: critical: the key pressure is missing"),
        (CLEAN.replace("name: propane", "name: [propane"), r"card\.yaml, line \d: this is not valid YAML"),
        (CLEAN + "format: 2\n", "format 1 only"),
        (CLEAN + "---\n" + CLEAN, "second YAML document"),
        ("", "key: value"),
        ("a: " + "[" * 5000 + "]" * 5000, "nesting"),
        (
            "a: &a [1,1,1,1,1,1,1,1,1]\n"
            + "".join(f"{n}: &{n} [{f'*{m},' * 9}]\n" for m, n in zip("abcdefg", "bcdefgh")),
            "limit",
        ),
        ("#" * 1_000_001, "larger than the limit"),
        (f"components: {['methane'] * 51}", "limit of 50"),
        ("components: [card.yaml, methane]", "cannot be a component"),
        (
            "components: [methane, ethane]\npairs: [{between: [methane, ethan], kij: 0.1}]",
            "line 2.*Did you mean ethane",
        ),
        ("components: [methane, ethane]\ncomposition: [0.2, 0.5]", "sum to 0.7"),
    ],
    ids=range(19),
)
def test_a_bad_card_is_refused_with_its_place_and_cause(text, message):
    with pytest.raises(phasecalc.InputError, match=message):
        load_system(write("card.yaml", text))


@settings(max_examples=300)
@given(
    st.integers(0, len(CLEAN)),
    st.integers(0, 30),
    st.text(max_size=12) | st.text("[]{}:,&*!|>-?#'\"\n \t%@1e.", max_size=12),
)
def test_any_text_gives_a_card_or_our_own_error(start, length, inserted):
    try:
        card = validate(parse_document(CLEAN[:start] + inserted + CLEAN[start + length :], "card.yaml"))
    except phasecalc.InputError as error:
        assert "card.yaml" in str(error)
    else:
        assert card["critical"]["temperature"] > 0


@pytest.mark.parametrize(
    ("word", "names"),
    [
        ("Carbon Dioxide", ["CO2"]),
        ("124-38-9", ["CO2"]),
        ("c6h6", ["benzene"]),
        ("H2", ["hydrogen"]),
        ("R-134a", ["R134a"]),
        ("ethanol-benzene", ["ethanol", "benzene"]),
        ("n-hexane-water", ["n-hexane", "water"]),
        ("N2 + O2", ["nitrogen", "oxygen"]),
    ],
)
def test_names(word, names):
    assert load_system(word).names == names


def test_unknown_and_ambiguous_names():
    with pytest.raises(phasecalc.InputError, match="Did you mean benzene"):
        load_system("benzen")
    with pytest.raises(phasecalc.InputError, match="formula of isobutane and n-butane"):
        load_system("C4H10")
    with pytest.raises(phasecalc.InputError, match="listed twice"):
        load_system("CO2+carbon dioxide")


def test_the_users_folders_come_first_and_get_no_library_pair_parameters(monkeypatch):
    Path("own").mkdir()
    write("own/mine.yaml", fluid_text("methane", (200, 4e6, 0.01, 16)))
    write("own/broken.yaml", "name: [")
    assert not phasecalc.state("methane-ethane", T=300, p=1e5, x=0.5).warnings
    monkeypatch.setenv("PHASECALC_PATH", "own")
    assert phasecalc.critical("methane")["T_K"] == pytest.approx(200)
    assert "k_ij = 0" in phasecalc.state("methane-ethane", T=300, p=1e5, x=0.5).warnings[0]
    write(
        "own/pair.yaml", "components: [methane, ethane]\nmodel: srk\npairs: [{between: [methane, ethane], kij: 0.05}]"
    )
    table = phasecalc.state("ethane+methane", T=300, p=1e5, x=0.5)
    assert (table.model, table.warnings) == ("srk", [])


def test_default_models_and_rules():
    chosen = {
        system: (table.model, table.mixing)
        for system in (
            "benzene",
            "helium",
            "ethanol+benzene",
            "neon+helium",
            "hydrogen+methane",
            cards("methane") + "+ethane",
        )
        if (table := phasecalc.show(system))
    }
    assert list(chosen.values()) == [
        ("reference", None), ("reference", None), ("pr-twu", "mhv1"), ("saft-vrq-mie", None),
        ("pr-twu", "pairwise"), ("pr", "vdw"),
    ]  # fmt: skip
    assert phasecalc.show("benzene-ethanol", model="reference").mixing == "corresponding-states"
    assert phasecalc.show("benzene-ethanol", mixing="psrk").model == "srk-twu"
    with pytest.raises(phasecalc.InputError, match="has no k_ij"):
        phasecalc.show("benzene-ethanol", kij=0.1)


def test_overrides():
    assert phasecalc.critical("benzene", set={"critical.temperature": "560K"})["T_K"] == pytest.approx(560)
    assert phasecalc.critical("benzene-ethanol", x=0, set={"ethanol.critical.temperature": 500.0})[
        "T_K"
    ] == pytest.approx(500)
    B = [
        phasecalc.virial("methane-ethane", T=300, **option)["B12_m3_mol"]
        for option in ({"kij": 0.1}, {"set": {"pairs.1.kij": 0.1}})
    ]
    assert B[0] == B[1]
    with pytest.raises(phasecalc.InputError, match=r"--set.*Did you mean temperature"):
        phasecalc.critical("benzene", set={"critical.temprature": 560})


@pytest.mark.parametrize(
    ("system", "options"),
    [
        ("water", "--model reference"),
        ("ethanol-benzene", ""),
        ("water+CO2+methane", "--model reference"),
        ("neon+helium", ""),
        ("CO2+n-butane", "--kij 0.2"),
    ],
)
def test_a_printed_card_gives_the_same_numbers(cli, system, options):
    assert cli(f"show {system} {options} --card -o copy.yaml")[0] == 0
    n = len(load_system(system))
    state = f"--T 500 --p 1e6 --x {','.join([str(1 / n)] * n)} --columns v_m3_mol,h_J_mol --format csv"
    state += " --liquid-volume model"
    assert cli(f"state copy.yaml {state}")[1] == cli(f"state {system} {options} {state}")[1]


def test_the_library_is_valid_and_its_index_is_current():
    paths = sorted(str(path) for path in Path(LIBRARY).glob("**/*.yaml") if path.parent.name != "tables")
    assert sorted(library_entries()) == [describe(path, read_document(path)) for path in paths]
    assert set(phasecalc.check(*paths)["status"]) == {"ok"}
    words = [key for entry in library_entries() for key in {name_key(word) for word in (entry.name, *entry.aliases)}]
    assert len(words) == len(set(words))


def test_cards_of_format_1_still_open():
    """These files must never be edited: they stand for the cards that users have."""
    table = phasecalc.check(*sorted((ROOT / "tests" / "data" / "format1").glob("*.yaml")))
    assert table["problem"].tolist() == [""] * 4
