"""A pair that reacts, which no model here describes, is named and gets no stated error."""

import numpy as np
import pytest
from helpers import point, write

import phasecalc


def warnings_of(table, word):
    return [warning for warning in table.warnings if word in warning]


@pytest.mark.parametrize(
    ("system", "x", "phrase"),
    [
        ("CO2+monoethanolamine+water", [0.01, 0.11, 0.88], "CO2 and monoethanolamine form a salt"),
        ("H2S+methyldiethanolamine+water", [0.01, 0.1, 0.89], "form ions in water"),
        ("water+HCl", 0.98, "hydrogen chloride and water form ions"),
        ("triethylamine+acetic acid", 0.3, "acetic acid and triethylamine form a salt"),
        ("formaldehyde+water", 0.2, "formaldehyde and water react"),
        ("acetyl chloride+ethanol", 0.5, "acetyl chloride and ethanol react"),
        ("bromine+cyclohexene", 0.1, "bromine and cyclohexene react"),
        ("HCl+1,4-dioxane", 0.2, "form a complex"),
        ("acetone+hexafluoroisopropanol", 0.5, "form a complex"),
        ("NO2+water", 0.1, "nitrogen dioxide and water react"),
        ("sulfuric acid+nitric acid", 0.5, "sulfuric acid and nitric acid react"),
        ("BF3+diethyl ether", 0.1, "form a complex"),
    ],
)
def test_a_reacting_pair_is_named_and_has_no_stated_error(system, x, phrase):
    table = phasecalc.mixture(system, T=313.15, x=x, curve="bubble")
    (warning,) = warnings_of(table, "Reactions are not modelled")
    assert phrase in warning
    assert table.basis == "guessed"
    assert np.isnan(table["p_uncertainty"]).all()


@pytest.mark.parametrize(
    "system",
    ["CO2+water", "ammonia+water", "CO2+triethylamine", "CO2+dimethylformamide", "acetic acid+acetic anhydride",
     "chlorine+tetrachloroethylene", "fluorine+helium", "SO2+H2S", "oxygen+nitrous oxide", "HCl+methanol"],
)  # fmt: skip
def test_a_pair_that_only_dissolves_is_not_said_to_react(system):
    assert not warnings_of(phasecalc.show(system), "Reactions")


def test_own_parameters_may_describe_a_reacting_pair():
    write("own.yaml", "components: [HCl, water]\npairs: [{between: [HCl, water], kij: -0.5}]")
    table = phasecalc.show("own.yaml")
    assert (table.basis, warnings_of(table, "Reactions")) == ("user", [])


@pytest.mark.parametrize(
    ("acid", "mmHg", "celsius", "percent"),
    [("HCl", 50, 48.7, 23.4), ("HCl", 250, 81.2, 21.9), ("HCl", 1220, 123.0, 19.4), ("nitric acid", 760, 120.6, 68.4)],
)
def test_a_strong_acid_has_its_constant_boiling_mixture(acid, mmHg, celsius, percent):
    """Bonner and Titus, J. Am. Chem. Soc. 52 (1930) 633, model-recalled and not fitted. Nitric acid's is fitted."""
    table = phasecalc.mixture(f"{acid}+water", p=f"{mmHg}mmHg", points=5)
    azeotrope = point(table, "azeotrope")
    masses = table.molar_mass * [azeotrope["x1"], 1 - azeotrope["x1"]]
    assert azeotrope["T_K"] == pytest.approx(273.15 + celsius, abs=1.2)
    assert 100 * masses[0] / masses.sum() == pytest.approx(percent, abs=0.2)
    assert table.footing.startswith("fitted to its partial pressures")


@pytest.mark.parametrize(
    ("percent", "celsius", "humidity"), [(15, 25, 0.923), (35, 25, 0.666), (55, 25, 0.258), (65, 25, 0.093)]
)
def test_sulfuric_acid_sets_the_humidity_above_it(percent, celsius, humidity):
    """Robinson and Stokes, Electrolyte Solutions, model-recalled. The fitted points lie between these."""
    (above,) = phasecalc.mixture("H2SO4+water", T=f"{celsius}C", w=percent / 100, curve="bubble")["p_Pa"]
    (pure,) = phasecalc.saturation("water", T=f"{celsius}C", curve="vaporization")["p_Pa"]
    assert above / pure == pytest.approx(humidity, abs=0.015)


def test_hot_dilute_sulfuric_acid_stays_one_liquid():
    table = phasecalc.state("H2SO4+water", T=[300, 380, 450, 520], p=1e7, x=[[x, 1 - x] for x in (0.005, 0.02, 0.06)])
    assert table["phase"].tolist() == ["liquid"] * 12


def test_hydriodic_acid_parts_from_liquid_hydrogen_iodide():
    """O'Keefe and Norman, J. Chem. Eng. Data 27 (1982) 77, model-recalled and not fitted. We give 0.31."""
    table = phasecalc.state("HI+water", T="25C", p=2e6, x=0.6)
    assert sorted(table["x1"]) == pytest.approx([0.346, 1.0], abs=0.05)


def test_concentrated_hydrochloric_acid_has_its_density_and_claims_no_figure_for_it():
    """The CRC Handbook, model-recalled. Only the density at 30 % is fitted."""
    table = phasecalc.state("HCl+water", T="20C", p="1atm", w=[[0.1, 0.9], [0.36, 0.64]])
    assert table["rho_kg_m3"] == pytest.approx([1047.4, 1179.1], rel=0.005)
    assert not table.notes


@pytest.mark.parametrize(("others", "inert"), [("", 0.0), ("+nitrogen", 0.2)])
def test_the_flash_finds_a_narrow_liquid_of_acid_and_water_up_to_its_dew_point(others, inert):
    system, feed = f"HCl+water{others}", {"p": 1e5, "x": [0.85 - inert, 0.15] + [inert] * bool(others)}
    dew = phasecalc.mixture(system, curve="dew", **feed)["T_K"].max()
    below, above = (phasecalc.state(system, T=T, **feed) for T in (dew - np.linspace(0.01, 30, 16), dew + 0.01))
    assert (below["phase"].tolist(), above["phase"].tolist()) == (["liquid", "vapor"] * 16, ["vapor"])


@pytest.mark.parametrize(("T", "x", "solid"), [(150, 0.55, 1), (90, 0.55, 1), (80, 0.05, 0)])
def test_a_solid_forms_from_a_very_non_ideal_liquid(T, x, solid):
    table = phasecalc.state("HCl+water", T=T, p="1atm", x=x)
    assert (table["phase"].tolist(), table["x1"][1]) == (["liquid", "solid"], solid)


@pytest.mark.parametrize(
    "system",
    ["HCl+water+ethanol", "HCl+water+acetone", "H2SO4+water+methanol", "H2SO4+water+acetic acid",
     "nitric acid+water+isopropanol", "HBr+water+tetrahydrofuran", "H2SO4+water+acetone"],
)  # fmt: skip
def test_an_aqueous_acid_mixes_with_a_solvent_that_water_mixes_with(system):
    feeds = [[(1 - c) * acid, (1 - c) * (1 - acid), c] for acid in (0.003, 0.05, 0.2) for c in (0.05, 0.4, 0.8, 0.999)]
    assert phasecalc.state(system, T="25C", p=1e6, x=feeds)["phase"].tolist() == ["liquid"] * len(feeds)


@pytest.mark.parametrize(("methanol", "volts"), [(0.3, 0.1941), (0.75, 0.1319)])
def test_methanol_makes_hydrochloric_acid_more_volatile(methanol, volts):
    """Standard potentials of the silver chloride electrode, after Oiwa (1956), model-recalled. Water's is 0.2224 V.

    They are on the scale of molality and for no acid at all, so they give the ratio only roughly.
    """
    feeds = [[0.05, 0.95 * (1 - c), 0.95 * c] for c in (1e-9, methanol)]
    in_water, in_mixture = phasecalc.state("HCl+water+methanol", T="25C", p=1e5, x=feeds)["lnphi1"]
    expected = (0.2224 - volts) / 0.025693 - 2 * np.log(1 + methanol * (32.04 / 18.015 - 1))
    assert in_mixture - in_water == pytest.approx(expected, abs=np.log(2))


@pytest.mark.parametrize(
    ("system", "dissolved"),
    [("HCl+1-octanol", 0.49), ("HCl+dibutyl ether", 0.47), ("HCl+butyl acetate", 0.41), ("HBr+1-butanol", 0.54)],
)
def test_an_unmeasured_acid_in_a_solvent_borrows_from_its_class(system, dissolved):
    """Gerrard and Macklen, Chem. Rev. 59 (1959) 1105, model-recalled and not fitted."""
    table = phasecalc.state(system, T="10C", p="1atm", x=0.9)
    turned = phasecalc.state("+".join(system.split("+")[::-1]), T="10C", p="1atm", x=0.1)
    assert table["x1"].min() == pytest.approx(dissolved, rel=0.2)
    assert turned["x2"] == pytest.approx(table["x1"], rel=1e-8)
    assert table.basis == "guessed"


def test_aqueous_ethanol_stays_one_liquid_up_to_saturation_with_hydrogen_chloride():
    table = phasecalc.mixture("HCl+water+ethanol", T="25C", p="1atm")
    assert set(table["curve"]) == {"vle"}


def test_an_acid_stays_in_the_water_beside_an_oil():
    acid = phasecalc.state("HCl+water+toluene+ethanol", T="25C", p="1atm", x=[0.02, 0.6, 0.18, 0.2])["x1"]
    assert acid.min() < 1e-3 * acid.max()


@pytest.mark.parametrize(
    ("system", "T", "x"),
    [("HBr+water+1-octanol", 295.77, [0.16029, 0.83863, 0.00108]),
     ("HCl+water+ethyl acetate", 350.83, [0.088, 0.687, 0.225])],
)  # fmt: skip
def test_a_small_organic_layer_grows_beside_a_strong_acid(system, T, x):
    """Substitution overshoots here again and again, and the layer starts small enough to be taken for spent."""
    table = phasecalc.state(system, T=T, p=1e7, x=x)
    assert table["phase"].tolist() == ["liquid", "liquid"]
    ln_f = np.array([np.log(table[f"x{k}"]) + table[f"lnphi{k}"] for k in (1, 2, 3)])
    assert ln_f[:, 0] == pytest.approx(ln_f[:, 1], abs=1e-6)
