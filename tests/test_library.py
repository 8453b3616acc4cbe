"""The library: its fluids, solids, blends, names and tables."""

import csv
import random
from pathlib import Path

import numpy as np
import pytest
from helpers import ROOT, R, case_of, fluid_text, point, write

import phasecalc
from phasecalc.cards import library
from phasecalc.cards.compact import read_card
from phasecalc.cards.library import compact_entries, describe, library_entries
from phasecalc.cards.library_layout import read_layout
from phasecalc.cards.tables import LIBRARY
from phasecalc.cards.yaml_tree import read_yaml
from phasecalc.equilibrium.properties import solid_departures

FLUIDS = [entry for entry in (*library_entries(), *compact_entries()) if not entry.components]


@pytest.mark.parametrize("entry", random.Random(1).sample(compact_entries(), 40), ids=lambda entry: entry.name)
def test_a_sample_of_rows_works_and_prints_as_ordinary_cards(cli, entry):
    assert describe(entry.path, read_card(entry.path)) == entry
    assert cli(f'show "{entry.name}" --card -o copy.yaml')[0] == 0
    command = phasecalc.mixture if entry.components else phasecalc.saturation
    own, copied = (
        command(system, **({"p": 1e5, "curve": "dew"} if entry.components else {}))
        for system in (entry.name, "copy.yaml")
    )
    assert "failed" not in own["status"]
    assert copied["T_K"] == pytest.approx(own["T_K"], rel=1e-8, nan_ok=True)


@pytest.mark.parametrize(
    ("name", "boils"),
    # The CRC Handbook of Chemistry and Physics.
    [
        ("IPA", 355.4),
        ("MEK", 352.7),
        ("DCM", 313.0),
        ("acetic acid", 391.1),
        ("nC16", 560.0),
        ("iC5", 301.0),
        ("CS₂", 319.4),
    ],
)
def test_boiling_points_by_everyday_names(name, boils):
    assert phasecalc.saturation(name, p="1atm")["T_K"] == pytest.approx(boils, abs=1.0)


def test_a_heat_transfer_fluid_boils_as_its_maker_says():
    """Dow gives 257.1 C, model-recalled."""
    assert phasecalc.mixture("Dowtherm A", p="1atm", curve="bubble")["T_K"] == pytest.approx([530.2], abs=1.5)


@pytest.mark.parametrize(
    ("name", "boils"), [("mercury", 629.8), ("formaldehyde", 254.1), ("caprolactam", 543.2), ("EMC", 380.7)]
)
def test_a_compound_that_the_paper_lacks_boils_as_in_the_handbooks(name, boils):
    """Those that chemicals 1.5.2 lists."""
    assert phasecalc.saturation(name, p="1atm", curve="vaporization")["T_K"] == pytest.approx([boils], abs=1.0)


def test_sulfur_is_rings_of_eight_until_it_polymerizes():
    """It melts at 115.2 C, and has 10 Pa at 135 C and boils at 444.6 C: the CRC Handbook, model-recalled."""
    assert phasecalc.saturation("sulfur", p="1atm", curve="melting")["T_K"] == pytest.approx([388.36], abs=0.05)
    table = phasecalc.saturation("S8", T=[408, 717.8], curve="vaporization")
    assert (np.abs(table["p_Pa"] / [10, 101325] - 1) < table["p_uncertainty"]).all()
    assert table["status"].tolist() == ["ok", "extrapolated"]


@pytest.mark.parametrize(
    ("name", "celsius", "mmHg"),
    [("Novec 7200", 25, 109), ("DMPU", 146, 44), ("squalene", 285, 25), ("N-vinylpyrrolidone", 94, 11),
     ("glycidyl methacrylate", 75, 10), ("malononitrile", 109, 20), ("styrene oxide", 76, 12)],
)  # fmt: skip
def test_an_estimated_vapour_pressure_lies_within_its_stated_error(name, celsius, mmHg):
    """Makers' and handbook values, model-recalled and not fitted."""
    (row,) = phasecalc.saturation(name, T=f"{celsius}C", curve="vaporization").rows()
    assert row["p_Pa"] == pytest.approx(133.322 * mmHg, rel=row["p_uncertainty"])


def test_the_list_is_short_for_people_and_whole_for_scripts(cli):
    _, table, messages = cli("list")
    assert len(table.splitlines()) < 400
    assert "--all" in messages
    assert len(cli("list --format csv")[1].splitlines()) == 1 + len(library_entries()) + len(compact_entries())
    assert phasecalc.list_cards("acetone")["name"][0] == "acetone"


def test_only_the_user_cards_that_may_match_are_parsed(monkeypatch):
    Path("own").mkdir()
    for number in range(100, 200):
        write(f"own/card{number}.yaml", fluid_text(f"fluid {number}", (200 + number, 4e6, 0.1, 30)))
    parsed, sound = [], library.read_document
    monkeypatch.setattr(library, "read_document", lambda path: parsed.append(path) or sound(path))
    monkeypatch.setenv("PHASECALC_PATH", "own")
    assert [phasecalc.critical(word)["T_K"][0] for word in ("card150", "Fluid-160")] == pytest.approx([350, 360])
    assert len(parsed) == 2


@pytest.mark.parametrize("share", range(4))
def test_every_solid_is_physical_over_its_whole_range(share):
    for entry in [entry for entry in FLUIDS if entry.has_solid][share::4]:
        has_reference, has_srk = entry in library_entries(), entry.formula not in ("NO2", "HF")
        for model in ("pr-twu", "pr", *["srk-twu"] * has_srk, *["reference"] * has_reference):
            case = case_of(entry.name, model=model)
            ((_, _, crystal, validity),), (T0, p0) = case.solids, case.solids[0].crystal.constants[:2]
            T = np.tile(np.linspace(validity.min_temperature, T0, 4), 2)
            p = np.repeat([p0, validity.max_pressure], 4)
            of, ideal = (
                solid_departures(crystal, T, p, crystal.gas_constant),
                R * case.species[0].ideal_gas.properties(T)[0],
            )
            cp, cv, v = ideal + of.cp, ideal - R + of.cv, of.partial_volume[0]
            liquid = crystal.volume + crystal.constants.volume_of_fusion
            assert (cp >= cv).all() and (cv > 0).all() and (of.dp_drho > 0).all(), (entry.name, model)
            # Hydrogen at 500 MPa is the densest, and ice the lightest.
            assert (v > 0.45 * liquid).all() and (v < 1.13 * liquid).all(), (entry.name, model)


def test_dry_ice():
    """Span and Wagner's sublimation line; Jaeger and Span's solid, through thermopack."""
    assert phasecalc.saturation("CO2", T=160, model="reference")["p_Pa"] == pytest.approx(3147.5, rel=0.02)
    state = phasecalc.state("CO2", T=160, p=1e5, model="reference")
    assert state["cp_J_mol_K"] == pytest.approx(49.4, rel=0.12)
    assert state["rho_kg_m3"] == pytest.approx(1609, rel=0.03)


def test_a_eutectic_from_two_numbers_each():
    """Ideal solubility, with the melting points and enthalpies of the CRC Handbook."""
    eutectic = point(phasecalc.mixture("naphthalene+benzene", p=1e5, points=5), "eutectic")
    assert (eutectic["T_K"], 100 * eutectic["x1"]) == pytest.approx((269.6, 13.4), abs=2)


def test_a_liquid_below_a_melting_point_alone_is_not_ok():
    table = phasecalc.state("guaiacol", T=[290, 320], p=1e5)  # It melts at 301 K.
    assert table["status"].tolist() == ["metastable", "ok"]


@pytest.mark.parametrize(("name", "celsius"), [("R513B", -29.2), ("R514A", 29.0), ("R515B", -19.0), ("R516A", -29.4)])
def test_the_newer_azeotropic_blends_boil_as_listed(name, celsius):
    """ASHRAE Standard 34, model-recalled."""
    for curve in ("bubble", "dew"):
        assert phasecalc.mixture(name, p="1atm", curve=curve)["T_K"] == pytest.approx(273.15 + celsius, abs=0.5)


def test_a_blend_by_name_and_as_a_component():
    """CoolProp 8.1."""
    assert phasecalc.mixture("R407C", T=273.15)["p_Pa"] == pytest.approx([567869.0, 460713.2], rel=2e-4)
    humid = phasecalc.state("air+water", T=400, p=1e5, x=0.98)
    assert humid.components == ["nitrogen", "oxygen", "argon", "water"]
    assert (humid["z1"], humid["z4"]) == pytest.approx((0.98 * 0.7812, 0.02))
    write("humid.yaml", "components: [air, water]\ncomposition: {water: 2%, air: 98%}")
    write("states.csv", "T,p,x_air\n400,1e5,0.98\n")
    for same in (phasecalc.state("humid.yaml", T=400, p=1e5), phasecalc.state("air+water", input="states.csv")):
        assert same["z1"] == pytest.approx(humid["z1"])
    assert phasecalc.state("R410A+R32", T=400, p=1e5, x=0.5)["z1"] == pytest.approx(0.5 + 0.5 * 0.697615, rel=1e-6)
    with pytest.raises(phasecalc.InputError, match="no composition"):
        phasecalc.state("methane-ethane+water", T=400, p=1e5, x=0.5)


@pytest.mark.parametrize(("name", "boils", "gravity"), [("n-decane", 447.3, 0.734), ("toluene", 383.75, 0.872)])
def test_a_petroleum_cut_resembles_the_hydrocarbon_of_its_two_numbers(name, boils, gravity):
    cut = write("cut.yaml", f"name: cut\nboiling_point: {boils} K\nspecific_gravity: {gravity}\n")
    assert phasecalc.saturation(cut, p="1atm")["T_K"] == pytest.approx(boils)
    estimated, real = (
        phasecalc.state(system, T=[288.7, 600], p=1e5, model=model)
        for system, model in ((cut, None), (name, "reference"))
    )
    assert estimated["rho_kg_m3"] == pytest.approx(real["rho_kg_m3"], rel=0.06)
    assert estimated["cp_J_mol_K"][1] == pytest.approx(real["cp_J_mol_K"][1], rel=0.15)
    assert phasecalc.critical(cut)["T_K"] == pytest.approx(phasecalc.critical(name)["T_K"], rel=0.012)
    with pytest.raises(phasecalc.InputError, match="Watson factor"):
        phasecalc.critical(cut, set={"specific_gravity": 1.2})


def test_every_pair_with_a_departure_function_equals_coolprop():
    rows = list(csv.DictReader((ROOT / "tests" / "data" / "coolprop_pairs.csv").read_text().splitlines()))
    assert len(rows) > 30
    for row in rows:
        model = case_of(f"{row['first']}+{row['second']}", model="reference").model
        T, rho = np.array([[row["T_K"]], [row["rho_mol_m3"]]], float)
        Z = model.along_density(model.thermal(T), rho, np.array([[0.6], [0.4]]))[1]
        assert pytest.approx(float(row["Z"]), rel=1e-9) == Z, row


def test_a_published_kij_keeps_its_temperatures():
    """ChemSep made that of hydrogen and nitrogen for 90 to 113 K."""
    assert phasecalc.state("hydrogen+nitrogen", T=[100, 300], p=1e5, x=0.5, model="pr")["status"].tolist() == [
        "ok",
        "extrapolated",
    ]


def test_refrigerants_have_groups():
    for pair in ("R32+R125", "R134a+R1234yf"):
        assert set(phasecalc.mixture(pair, T=270, x=0.5, mixing="psrk")["status"]) == {"ok"}


def whole(node):
    inner = node.value
    if not isinstance(inner, str):
        inner = [
            (name, whole(child)) for name, child in (inner.items() if isinstance(inner, dict) else enumerate(inner))
        ]
    return node.key, node.line, type(node.value), inner


def test_the_quick_reader_gives_the_tree_of_pyyaml_for_the_whole_library():
    files = [path.read_text("utf-8") for path in Path(LIBRARY).rglob("*.yaml")]
    quick = {text: tree for text in files if (tree := read_layout(text, "card"))}
    assert len(quick) > 0.8 * len(files)
    for text, tree in quick.items():
        assert whole(tree) == whole(read_yaml(text, "card"))


@pytest.mark.parametrize(
    "text",
    [
        "a: b # note",
        "a: &x 1",
        'a: "b"',
        "a: b\n  c",
        "a:\n- b",
        "a: [b,c]",
        "a: 1\na: 2",
        "a: >-\n  b\n\n  c",
        "a:",
        "a:b",
    ],
)
def test_the_quick_reader_leaves_other_layouts_to_pyyaml(text):
    assert read_layout(text, "card") is None


@pytest.mark.parametrize("name", ["2-hexanol", "3-methyl-2-butanol", "isoflurane", "2-methylbutyraldehyde"])
def test_the_melting_point_of_a_derivative_is_not_taken_for_a_liquids_own(name):
    state = phasecalc.state(name, T=293.15, p=1e5)
    assert (state["phase"][0], state["status"][0]) == ("liquid", "ok")


@pytest.mark.parametrize(("name", "rho"), [("squalane", 811.5), ("oleic acid", 893.5), ("thionyl chloride", 1631.0)])
def test_heavy_and_inorganic_liquids_have_their_handbook_density(name, rho):
    """The CRC Handbook, near 20 C."""
    assert phasecalc.state(name, T=293.15, p=1e5)["rho_kg_m3"][0] == pytest.approx(rho, rel=0.005)


@pytest.mark.parametrize(("name", "celsius"), [("monoethanolamine", 10.5), ("sulfur dioxide", -75.5)])
def test_a_solvent_whose_heat_of_fusion_only_chemsep_has_freezes(name, celsius):
    """The melting points are the CRC Handbook's."""
    assert list(phasecalc.state(name, T=[celsius + 272.15, celsius + 274.15], p=1e5)["phase"]) == ["solid", "liquid"]
