"""The dimers in the vapour of carboxylic acids."""

import numpy as np
import pytest
from helpers import R, case_of, fluid_text, point, write
from hypothesis import given
from hypothesis import strategies as st
from scipy.optimize import brentq

import phasecalc
from phasecalc.equilibrium.isotherms import Isotherms
from phasecalc.models.base import Model

ACIDS = "formic acid", "acetic acid", "propionic acid"


def constant(name, T):
    """Return K in 1/Pa from the card."""
    dimers = case_of(name).species[0].card["dimers"]
    return np.exp((dimers["entropy"] - dimers["enthalpy"] / T) / R) / 1e5


def warns(table):
    return any("holds dimers" in warning for warning in table.warnings)


def test_a_thin_vapour_is_an_ideal_gas_of_monomers_and_dimers():
    T, p = 300.0, 50.0
    K = constant("acetic acid", T)
    monomers = brentq(lambda own: own + K * own**2 - p, 0, p)
    (row,) = phasecalc.state("acetic acid", T=T, p=p).rows()
    assert row["Z"] == pytest.approx(p / (2 * p - monomers), rel=2e-4)
    assert np.exp(row["lnphi1"]) == pytest.approx(monomers / p, rel=2e-4)


def test_two_acids_also_pair_with_each_other():
    """The closed form is held to the mass balances, with K_12 = 2 sqrt(K_1 K_2)."""
    T, rho, x = 320.0, 0.3, np.array([0.4, 0.6])
    k = np.sqrt([constant(name, T) * R * T for name in ACIDS[:2]])
    S = brentq(lambda S: (k * rho * x / (1 + 2 * k * S)).sum() - S, 0, 1e3)
    (row,) = phasecalc.state("+".join(ACIDS[:2]), T=T, rho=rho, x=x).rows()
    assert row["p_Pa"] == pytest.approx((rho - S * S) * R * T, rel=0.003)
    fugacities = x * row["p_Pa"] * np.exp([row["lnphi1"], row["lnphi2"]])
    assert fugacities == pytest.approx(rho * x * R * T / (1 + 2 * k * S), rel=0.02)


def test_a_heavy_acid_evaporates_into_a_light_one_as_mixed_dimers():
    """Its share of single molecules is 1/(1 + 2 sqrt(K_1 K_2) p_1), where p_1 is the pressure of the light monomer."""
    T, names = 330.0, ("acetic acid", "decanoic acid")
    (row,) = phasecalc.mixture("+".join(names), T=T, x=0.5, curve="bubble").rows()
    (gas,) = phasecalc.state("+".join(names), T=T, p=0.999 * row["p_Pa"], x=row["y1"]).rows()
    light = gas["p_Pa"] * np.exp(gas["lnphi1"])
    single = 1 / (1 + 2 * np.sqrt(constant(names[0], T) * constant(names[1], T)) * light)
    assert np.exp(gas["lnphi2"]) * gas["Z"] == pytest.approx(single, rel=0.02)


def test_the_second_virial_coefficient_is_that_of_the_pairing():
    T = 400.0
    paired, plain = (phasecalc.virial("acetic acid", T=T, **more)["B_m3_mol"] for more in ({}, {"model": "pr-twu"}))
    assert paired - plain == pytest.approx(-constant("acetic acid", T) * R * T, rel=1e-4)


@pytest.mark.parametrize(("name", "cold", "boiling"), [("formic acid", 20100, 22690), ("acetic acid", 23360, 23700)])
def test_the_enthalpy_of_vaporization_is_the_measured_one(name, cold, boiling):
    """CRC Handbook, at 25 C and at 1 atm. Neither is fitted. Without dimers they are 48 to 85 % too high."""
    assert phasecalc.saturation(name, T=298.15)["dh_J_mol"] == pytest.approx(cold, rel=0.04)
    assert phasecalc.saturation(name, p="1atm", curve="vaporization")["dh_J_mol"] == pytest.approx(boiling, rel=0.08)


@pytest.mark.parametrize("name", [*ACIDS, "hexanoic acid"])
def test_the_cubic_keeps_its_vapour_pressure_and_critical_point(name):
    paired, plain = case_of(name).saturation, case_of(name, model="pr-twu").saturation
    T = plain.critical.T * np.linspace(0.5, 0.999, 30)
    assert paired.critical == pytest.approx(plain.critical, rel=1e-9)
    assert paired.at_temperature(T).p == pytest.approx(plain.at_temperature(T).p, rel=0.006)


@pytest.mark.parametrize("name", [*ACIDS, "trifluoroacetic acid"])
def test_no_isotherm_has_a_second_loop(name):
    model, x = case_of(name).model, np.ones((1, 800))
    for Tr in np.arange(0.31, 1.4, 0.02):
        thermal = model.thermal(Tr * model.scales.temperature)
        rho = np.geomspace(1e-9, 0.9, x.size) * model.density_limit(thermal, x)
        rises = model.along_density(thermal, rho, x)[2] > 0
        assert np.count_nonzero(np.diff(rises)) == (2 if Tr < 1 else 0), Tr


def test_a_polar_liquid_keeps_its_excess_properties():
    write("plain.yaml", "components: [acetic acid, water]\nmixing: pairwise\nvapor: monomers")
    paired, plain = (phasecalc.excess(own, T=300, x=0.3, model="pr-twu") for own in ("acetic acid+water", "plain.yaml"))
    for column in ("gE_J_mol", "hE_J_mol", "vE_m3_mol"):
        assert paired[column] == pytest.approx(plain[column], rel=1e-9)


def test_the_short_cuts_equal_the_taylor_route():
    fluid = case_of("acetic acid+toluene+formic acid").model
    T, rho = np.array([150.0, 300.0, 500.0, 700.0]), np.array([1e-9, 1.1e4, 300.0, 3e3])
    x = np.array([[0.2, 0.5, 0.3], [0.1, 0.6, 0.3], [0.0, 0.5, 0.5], [0.9, 0.1, 0.0]]).T
    for method, first in (("residual_with_temperature", T), ("along_density", fluid.thermal(T))):
        for short, general in zip(*(getattr(kind, method)(fluid, first, rho, x) for kind in (type(fluid), Model))):
            assert short == pytest.approx(general, rel=1e-9, abs=1e-12)


@given(st.floats(150, 900), st.floats(-6, 8), st.floats(-8, 0), st.booleans())
def test_a_density_root_has_the_pressure_that_was_asked_for(T, decades, share, liquid):
    fluid = Isotherms(case_of("acetic acid+propane").model, np.array([T]))
    target, x = 10.0**decades / fluid.RT, np.array([[10.0**share], [1 - 10.0**share]])
    rho = fluid.model.density_root(fluid.thermal, target, x, np.array([liquid]))
    _, Z, slope = fluid.model.along_density(fluid.thermal, rho, x)
    assert slope > 0
    assert abs(rho * Z - target) / slope < 1e-9 * rho


def test_water_and_acetic_acid_have_their_measured_vapour():
    """At 1 atm, model-recalled from Perry's Handbook. No vapour composition is fitted for this pair."""
    table = phasecalc.mixture("water+acetic acid", p="1atm", x="0.1:0.9:5", curve="bubble")
    assert table["y1"] == pytest.approx([0.167, 0.425, 0.626, 0.795, 0.930], abs=0.025)
    assert not warns(table)


@pytest.mark.parametrize(
    ("system", "celsius", "x1"), [("acetic acid+hexane", 68.25, 0.084), ("propionic acid+toluene", 110.45, 0.037)]
)
def test_a_little_acid_in_an_oil_forms_one_azeotrope(system, celsius, x1):
    """Horsley's values, model-recalled. The first is fitted, and the second is not."""
    azeotrope = point(phasecalc.mixture(system, p="1atm", curve="vle"), "azeotrope")
    assert azeotrope["T_K"] == pytest.approx(celsius + 273.15, abs=0.5)
    assert azeotrope["x1"] == pytest.approx(x1, abs=0.03)


@pytest.mark.parametrize(("name", "henry"), [("formic acid", 1036), ("acetic acid", 1573)])
def test_a_trace_of_acid_in_water_evaporates_as_single_molecules(name, henry):
    """In Pa, from Sander (2023), and not fitted. Without dimers these are four to five times too high."""
    liquid = phasecalc.state(f"{name}+water", T=298.15, p=1e5, x=0)
    assert 1e5 * np.exp(liquid["lnphi1"]) == pytest.approx([henry], rel=0.4)


def test_a_named_model_has_no_dimers_and_says_so_where_they_matter():
    assert warns(phasecalc.saturation("acetic acid", p="1atm", curve="vaporization", model="pr-twu"))
    assert warns(phasecalc.mixture("propionic acid+water", p="1atm", x=0.8, curve="bubble", mixing="unifac"))
    for T, p in ((300, 1e5), (650, 1e4)):  # A liquid, and a hot thin gas
        assert not warns(phasecalc.state("acetic acid", T=T, p=p, model="pr-twu"))


@pytest.mark.parametrize("system", ["acetic acid", "acetic acid+toluene"])
@pytest.mark.parametrize("options", ["", "--model pr-twu", "--model srk"])
def test_a_printed_card_has_the_same_vapour(cli, system, options):
    write("printed.yaml", cli(f"show '{system}' {options} --card")[1])
    state = "--T 400 --p 0.5bar --columns lnphi1 --format csv" + " --x 0.5" * ("+" in system)
    assert cli(f"state printed.yaml {state}")[1] == cli(f"state '{system}' {options} {state}")[1]


def test_parameters_of_ones_own_keep_the_vapour_that_they_were_made_for():
    card = "components: [acetic acid, water]\nmixing: pairwise\npairs: [{between: [acetic acid, water], kij: -0.14}]\n"
    assert not case_of(write("own.yaml", card)).model.has_dimers
    assert case_of(write("paired.yaml", card + "vapor: dimers\ncomposition: [0.5, 0.5]")).model.has_dimers
    assert case_of("paired.yaml+toluene", mixing="pairwise").model.has_dimers


def test_the_librarys_pairs_have_no_stated_error_without_the_dimers_that_they_were_fitted_with():
    write("plain.yaml", "components: [acetic acid, water]\nvapor: monomers")
    paired, plain = (
        phasecalc.mixture(own, T=350, x=0.5, curve="bubble") for own in ("acetic acid+water", "plain.yaml")
    )
    assert paired["p_uncertainty"][0] < 0.1
    assert np.isnan(plain["p_uncertainty"][0])


def test_a_fit_writes_which_vapour_it_had():
    bubble = phasecalc.mixture("acetic acid+toluene", T=350, x="0.1:0.9:7", curve="bubble")
    rows = zip(bubble["T_K"], bubble["p_Pa"], bubble["x1"])
    write("points.csv", "T_K,p_Pa,x1\n" + "".join(f"{T},{p},{x}\n" for T, p, x in rows))
    write("fitted.yaml", phasecalc.fit("acetic acid+toluene", "points.csv", mixing="pairwise").details["card"])
    again = phasecalc.mixture("fitted.yaml", T=350, x="0.1:0.9:7", curve="bubble")
    assert again["y1"] == pytest.approx(bubble["y1"], abs=0.01)


def test_the_constants_of_pairing_can_be_set():
    changes = {}, {"dimers.enthalpy": "-55kJ/mol"}, {"molar_mass": "60"}
    usual, weaker, unpaired = (phasecalc.state("acetic acid", T=400, p=1e5, set=own)["Z"][0] for own in changes)
    assert usual < weaker - 0.05 < unpaired - 0.1


def test_a_fluid_of_ones_own_may_have_dimers():
    card = fluid_text("mine", (600, 5e6, 0.5, 70)) + "dimers: {enthalpy: -60 kJ/mol, entropy: -145 J/mol/K}\n"
    write("mine.yaml", card)
    assert phasecalc.state("mine.yaml", T=380, p=2e4)["Z"] < 0.75
    assert point(phasecalc.saturation("mine.yaml"), "critical")["T_K"] == pytest.approx(600)


@pytest.mark.parametrize(
    ("first", "model", "cause"), [("acetic acid", "srk", "cannot have them"), ("ethanol", "pr", "no fluid's card")]
)
def test_dimers_that_are_asked_for_in_vain_are_reported(first, model, cause):
    write("asked.yaml", f"components: [{first}, toluene]\nmodel: {model}\nvapor: dimers")
    assert any(cause in warning for warning in phasecalc.show("asked.yaml").warnings)


def test_nitrogen_dioxide_has_the_heats_and_the_vapour_of_dinitrogen_tetroxide():
    """Giauque and Kemp, J. Chem. Phys. 6 (1938) 40, model-recalled and halved. Only the boiling point is fitted."""
    (boiling,) = phasecalc.saturation("NO2", p="1atm", curve="vaporization").rows()
    assert boiling["T_K"] == pytest.approx(294.25, abs=0.2)
    assert boiling["dh_J_mol"] == pytest.approx(19060, rel=0.02)
    assert phasecalc.state("NO2", T=280, p="1atm")["cp_J_mol_K"] == pytest.approx([69.7], rel=0.05)
    # The textbook degree of dissociation at 25 C and 1 atm is 0.185.
    assert phasecalc.state("NO2", T="25C", p="1atm")["Z"] == pytest.approx([(1 + 0.185) / 2], rel=0.04)
