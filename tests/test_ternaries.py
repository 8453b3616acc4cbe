"""Mixtures of three or more liquids under the default rule, which is made from their pairs."""

import csv
from itertools import groupby

import numpy as np
import pytest
from helpers import ROOT, case_of, points, write
from hypothesis import given, settings
from hypothesis import strategies as st

import phasecalc
from phasecalc.commands.show import editable_card
from phasecalc.models.base import Model

FIVES = ["water", "ethanol", "CO2", "toluene", "ethyl acetate"], ["HCl", "water", "ethanol", "nitric acid", "1-butanol"]
amounts = st.lists(st.floats(0.01, 1.0), min_size=5, max_size=5).map(lambda own: np.array(own)[:, None] / sum(own))


def measured(name):
    lines = (ROOT / "tests" / "data" / f"{name}.tsv").read_text(encoding="utf-8").splitlines()
    return list(csv.DictReader(lines[1:], delimiter="\t"))


def system_of(row):
    return f"water+{row['cosolvent']}+{row['oil']}"


def by_moles(system, mass):
    moles = np.array(mass) / case_of(system).molar_mass
    return moles / moles.sum()


def tie_line_error(system, row):
    ends = ([float(row[f"{name}_in_{side}"]) for name in ("cosolvent", "oil")] for side in ("water", "oil"))
    ends = np.array([by_moles(system, [100 - sum(own), *own]) for own in ends])
    table = phasecalc.state(system, T=float(row["T_K"]), p=101325, x=ends.mean(0).tolist())
    liquids = np.column_stack([table[f"x{k}"] for k in (1, 2, 3)])
    assert len(liquids) == 2
    return np.abs(liquids[np.argsort(liquids[:, 2])] - ends).mean()


def test_tie_lines_of_textbook_extractions():
    """The constants of the cosolvents' term were set on these."""
    systems = groupby(measured("tie_lines"), system_of)
    errors = [np.mean([tie_line_error(system, row) for row in rows]) for system, rows in systems]
    assert len(errors) == 11
    assert np.mean(errors) < 0.028


def test_ternary_azeotropes_boil_within_two_kelvin():
    errors = []
    for row in measured("ternary_azeotropes")[::3]:
        system, mass = system_of(row), [float(row["water"]), float(row["of_cosolvent"])]
        table = phasecalc.mixture(
            system, x=by_moles(system, [*mass, 100 - sum(mass)]).tolist(), p=101325, curve="bubble"
        )
        errors.append(abs(table["T_K"][table["status"] == "ok"][0] - 273.15 - float(row["T_C"])))
    assert max(errors) < 2
    assert np.mean(errors) < 0.7


@pytest.mark.parametrize("others", ["acetic acid+MIBK", "IPA+diisopropyl ether", "ethanol+benzene"])
def test_water_a_cosolvent_and_an_oil_have_one_plait_point_and_no_third_liquid(others):
    """Each is of Treybal's type 1."""
    table = phasecalc.mixture(f"water+{others}", T=298.15, p=101325)
    assert (len(points(table, "critical")), len(points(table, "three-phase"))) == (1, 0)


@pytest.mark.parametrize("pair", ["water+toluene", "water+ethyl acetate"])
def test_a_trace_of_cosolvent_leaves_a_binary_as_it_is(pair):
    alone = phasecalc.state(pair, T=298.15, p=1e5, x=0.5)
    edge = phasecalc.state(f"{pair}+ethanol", T=298.15, p=1e5, x=[0.5, 0.5 - 1e-12, 1e-12])
    assert edge["x1"] == pytest.approx(alone["x1"], rel=1e-8)


def test_two_like_oils_take_up_water_as_either_does():
    """Hexane and heptane mix ideally, so ln gamma of a trace is about linear between them."""

    def wetness(oils, x):
        return phasecalc.state(f"water+{oils}", T=298.15, p=1e5, x=x)["x1"].min()

    mean = np.sqrt(wetness("n-hexane", 0.5) * wetness("n-heptane", 0.5))
    assert wetness("n-hexane+n-heptane", [0.5, 0.25, 0.25]) == pytest.approx(mean, rel=0.05)


@pytest.fixture(scope="module", params=FIVES, ids=["solvents", "acids"])
def names(request):
    return request.param


@pytest.fixture(scope="module")
def five(names):
    return case_of("+".join(names)).model


def liquid_state(model, x):
    return np.array([320.0]), 2.0 / (model.scales.volume @ x), x


@settings(max_examples=10)
@given(x=amounts)
def test_the_closed_form_of_five_components_equals_the_taylor_route(five, x):
    state = liquid_state(five, x)
    for short, general in zip(five.residual_with_temperature(*state), Model.residual_with_temperature(five, *state)):
        assert short == pytest.approx(general, rel=1e-9, abs=1e-12)


@settings(max_examples=6)
@given(x=amounts, order=st.permutations(range(5)), count=st.integers(3, 5))
def test_a_part_in_any_order_is_the_mixture_of_those_components_alone(names, five, x, order, count):
    members = list(order[:count])
    alone = case_of("+".join(names[k] for k in members), model="pr-twu").model
    T, rho, own = liquid_state(alone, x[members] / x[members].sum())
    whole = np.zeros((5, 1))
    whole[members] = own
    expected = alone.energy(alone.thermal(T), rho, own)
    assert five.energy(five.thermal(T), rho, whole) == pytest.approx(expected, rel=1e-9)
    part = five.select(sorted(members))
    assert part.energy(part.thermal(T), rho, whole[sorted(members)]) == pytest.approx(expected, rel=1e-9)


def test_a_little_alcohol_or_glycol_hardly_makes_a_gas_more_soluble():
    """The constant was set on these. From the pairs alone, the gases are up to twice too soluble."""

    def ln_henry(row, x):
        system = f"{row['gas']}+water+{row['solvent']}"
        return phasecalc.state(system, T=float(row["T_K"]), p=1e6, x=[1e-9, 1 - x - 1e-9, x])["lnphi1"][0]

    rows = measured("wet_solvents")[1::3]
    ratios = [np.exp(ln_henry(row, float(row["x_solvent"])) - ln_henry(row, 1e-9)) for row in rows]
    assert ratios == pytest.approx([float(row["ratio"]) for row in rows], rel=0.3)


@pytest.mark.parametrize(("ethanol", "dissolved"), [(0.17, 1.45e-4), (0.32, 1.3e-3), (0.55, 8e-3)])
def test_naphthalene_in_aqueous_ethanol(ethanol, dissolved):
    """Model-recalled, after Li and Yalkowsky (1994). No constant was set on it."""
    table = phasecalc.state("naphthalene+water+ethanol", T=298.15, p=1e5, x=[0.3, 0.7 * (1 - ethanol), 0.7 * ethanol])
    assert abs(np.log(table["x1"].min() / dissolved)) < 0.5


def test_a_card_with_all_its_own_pairs_keeps_kohlers_extension_unless_it_says_otherwise():
    system, state = "water+ethanol+toluene", {"T": 298.15, "p": 1e5, "x": [0.4, 0.3, 0.3]}
    printed = editable_card(case_of(system))
    assert "extension: lumped" in printed
    texts = printed, printed.replace("extension: lumped", ""), printed.replace("lumped", "kohler")
    same, silent, kohler = (phasecalc.state(write(f"{k}.yaml", text), **state)["x1"] for k, text in enumerate(texts))
    assert same == pytest.approx(phasecalc.state(system, **state)["x1"], rel=1e-6)
    assert silent.tolist() == kohler.tolist() != pytest.approx(same, abs=0.003)


@pytest.mark.parametrize(
    ("solute", "log_P"), [("ethanol", -0.31), ("acetone", -0.24), ("phenol", 1.46), ("toluene", 2.73)]
)
def test_partition_between_octanol_and_water(solute, log_P):
    """Sangster's recommended values (model-recalled). The oiliness of an alcohol was set with these in view."""
    table = phasecalc.state(f"{solute}+water+1-octanol", T=298.15, p=1e5, x=[1e-7, 0.8, 0.2 - 1e-7])
    in_water, in_octanol = table["x1"] / table["v_m3_mol"]
    assert np.log10(in_octanol / in_water) == pytest.approx(log_P, abs=0.15)
