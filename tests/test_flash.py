"""Flashes and the properties of their phases."""

import numpy as np
import pytest
from audit import audit_flash, audit_two_phases
from hard_flashes import flashed, from_scattered_starts, with_traces_of_phases
from helpers import ROOT, R, cards, case_of, fluid_text, pinned, point, write
from hypothesis import given, settings
from hypothesis import strategies as st

import phasecalc

fluids = st.tuples(st.floats(120, 650), st.floats(2e6, 2e7), st.floats(0.0, 0.45), st.just(50))
binaries = st.tuples(fluids, fluids, st.floats(-0.08, 0.2), st.floats(0.45, 1.1), st.floats(0.01, 0.99))
PRESSURES = np.geomspace(1e3, 3e7, 9)


def random_binary(first, second, kij, Tr):
    names = [write(f"{name}.yaml", fluid_text(name, constants)) for name, constants in (("a", first), ("b", second))]
    return "+".join(names), {"model": "pr", "kij": kij}, Tr * max(first[0], second[0])


@settings(max_examples=60)
@given(binaries)
def test_random_flashes_pass_a_brute_force_scan_and_close_their_balances(drawn):
    system, options, T = random_binary(*drawn[:4])
    table = phasecalc.state(system, T=T, p=PRESSURES, x=drawn[4], **options)
    assert set(table["status"]) == {"ok"}
    assert not audit_flash(case_of(system, **options), table)


@given(binaries)
def test_random_isotherms_are_stable_and_hold_every_split(drawn):
    system, options, T = random_binary(*drawn[:4])
    table = phasecalc.mixture(system, T=T, p_max=3.1e7, points=12, **options)
    assert set(table["status"]) <= {"ok", "none"}
    assert not audit_two_phases(case_of(system, **options), table)
    flashed = phasecalc.state(system, T=T, p=PRESSURES, x=drawn[4], **options)
    spans = [table["p_Pa"][table["branch"] == branch] for branch in set(table["branch"])]
    for p in flashed["p_Pa"][flashed["fraction"] < 1]:
        assert any(0.98 * span.min() < p < 1.02 * span.max() for span in spans)


@given(binaries)
def test_swapping_components_or_adding_an_absent_one_changes_nothing(drawn):
    (system, options, T), x = random_binary(*drawn[:4]), drawn[4]
    table = phasecalc.state(system, T=T, p=PRESSURES, x=x, **options)
    swapped = phasecalc.state("b.yaml+a.yaml", T=T, p=PRESSURES, x=1 - x, **options)
    write(
        "three.yaml", f"components: [a.yaml, {cards('water')}, b.yaml]\npairs: [{{between: [b, a], kij: {drawn[2]!r}}}]"
    )
    padded = phasecalc.state("three.yaml", T=T, p=PRESSURES, x=[x, 0, 1 - x], model="pr")
    for other, column in ((swapped, "x2"), (padded, "x1")):
        assert other[column] == pytest.approx(table["x1"], abs=1e-7)
        assert other["fraction"] == pytest.approx(table["fraction"], abs=1e-6)


@given(binaries, st.floats(0.001, 0.3))
def test_gibbs_duhem(drawn, packing):
    (system, options, T), x = random_binary(*drawn[:4]), drawn[4]
    rho = packing / case_of(system, **options).model.scales.volume.max()
    p = phasecalc.state(system, T=2.5 * T, rho=rho, x=x, **options)["p_Pa"][0]
    table = phasecalc.state(system, T=2.5 * T, p=p, x=f"{x - 1e-5}:{x + 1e-5}:2", **options)
    assert x * np.diff(table["lnphi1"]) + (1 - x) * np.diff(table["lnphi2"]) == pytest.approx(0, abs=1e-12)


def test_water_drops_out_of_co2():
    """Expected values: teqp 0.23.2."""
    table = phasecalc.state(cards("co2", "water"), T=320, p=1.2e6, x=0.99, model="pr")
    assert table["phase"].tolist() == ["liquid", "vapor"]
    assert (table["fraction"][0], table["x1"][0]) == pytest.approx((0.001044888941296, 0.001026438672394), rel=1e-6)


def test_a_second_liquid():
    """Expected values: teqp 0.23.2."""
    pairs = [
        {"between": pair, "kij": k}
        for *pair, k in (("methane", "co2", 0.1), ("methane", "heptane", 0.035), ("co2", "heptane", 0.1))
    ]
    write("m.yaml", f"components: {cards('methane', 'co2', 'heptane').split('+')}\npairs: {pairs}")
    table = phasecalc.state("m.yaml", T=215, p=5e6, x=[0.15, 0.65, 0.2], model="pr")
    assert table["phase"].tolist() == ["liquid", "liquid"]
    assert table["fraction"] == pytest.approx([0.09487429374321, 0.9051257062568], rel=1e-6)


@pytest.mark.parametrize(
    ("system", "T", "z", "phases"),
    [
        ("methane+n-hexane+water", 300, [0.3, 0.3, 0.4], ["liquid", "liquid", "vapor"]),
        ("methane+n-hexane+water", 250, [0.3, 0.3, 0.4], ["solid", "liquid", "vapor"]),
        ("benzene+ethanol", 140, [0.5, 0.5], ["solid", "solid"]),
        ("helium+CO2+water", 150, [0.8, 0.1, 0.1], ["solid", "solid", "vapor"]),
    ],
)
def test_three_phases_and_solids_have_equal_fugacities(system, T, z, phases):
    table, numbers = phasecalc.state(system, T=T, p=1e6, x=z), range(1, len(z) + 1)
    x, ln_phi = (np.array([table[f"{name}{i}"] for i in numbers]) for name in ("x", "lnphi"))
    assert table["phase"].tolist() == phases
    assert (np.diff(table["rho_kg_m3"]) < 0).all()
    assert x @ table["fraction"] == pytest.approx(z, abs=1e-10)
    ln_f = np.where(x > 0, np.log(x) + ln_phi, np.nan)
    assert np.nanmax(ln_f, 1) == pytest.approx(np.nanmin(ln_f, 1), abs=1e-8)


def test_partial_molar_volumes_equal_cantera():
    table = phasecalc.state(
        cards("methane", "co2", "propane"), T=330, p=8e6, x=[0.5, 0.3, 0.2], model="pr", partial=True
    )
    volumes = [table[f"v{i}_m3_mol"][0] for i in (1, 2, 3)]
    assert volumes == pytest.approx([0.0003385256229409, 0.0002202047948224, 3.754566092048e-05], rel=1e-6)
    assert np.isnan(table["h_J_mol"]).all()


@pytest.mark.parametrize(
    ("system", "options", "T"),
    [
        ("benzene-ethanol", {"liquid_volume": "model"}, 320),
        ("methane+propane", {"model": "reference"}, 200),
        ("hydrogen+neon", {}, 40),
        ("benzene", {}, 250),
    ],
)
def test_properties_are_derivatives_of_the_gibbs_energy(system, options, T):
    p, x, step = 8e6, 0.3 if system != "benzene" else 1, 1e-4

    def at(T=T, p=p, x=x):
        return phasecalc.state(system, T=T, p=p, x=x, partial=True, **options)

    def slope(column, **sweep):
        return np.diff(at(**sweep)[column])[0] / np.diff(*sweep.values())[0]

    here, warmer, denser = at(), {"T": [T * (1 - step), T * (1 + step)]}, {"p": [p * (1 - step), p * (1 + step)]}
    expansion, compression = slope("v_m3_mol", **warmer), slope("v_m3_mol", **denser)
    cp, v = here["cp_J_mol_K"][0], here["v_m3_mol"][0]
    cv = cp + T * expansion**2 / compression
    expected = {
        "s_J_mol_K": -slope("g_J_mol", **warmer),
        "v_m3_mol": slope("g_J_mol", **denser),
        "cp_J_mol_K": slope("h_J_mol", **warmer),
        "cv_J_mol_K": cv,
        "w_m_s": np.sqrt(-cp / cv * v / (compression * here["rho_kg_m3"][0])),
        "s1_J_mol_K": -slope("mu1_J_mol", **warmer),
        "v1_m3_mol": slope("mu1_J_mol", **denser),
        "cp1_J_mol_K": slope("h1_J_mol", **warmer),
    }
    assert {name: here[name][0] for name in expected} == pytest.approx(expected, rel=2e-6)
    assert x * here["mu1_J_mol"] + (1 - x) * (here["mu2_J_mol"] if x < 1 else 0) == pytest.approx(here["g_J_mol"])


def test_the_reference_state_is_the_ideal_gas_at_25_celsius_and_one_bar():
    table = phasecalc.state("argon", T=298.15, p=1e-3, model="pr-twu")
    assert table["h_J_mol"] == pytest.approx(0, abs=1e-5)
    assert (table["s_J_mol_K"][0], table["cp_J_mol_K"][0]) == pytest.approx((R * np.log(1e8), 2.5 * R))


def test_a_given_density_is_judged():
    table = phasecalc.state(cards("propane"), T=300, rho=[100, 700, 5000, 9500, 12000, 30000], model="pr")
    assert table["status"].tolist() == ["ok", "metastable", "unstable", "metastable", "ok", "none"]


@pytest.mark.parametrize("options", [{}, {"mixing": "vdw", "kij": -0.6}])
def test_a_strongly_attracting_pair_flashes_everywhere(options):
    """Substitution steps overshoot in such a liquid, both beside a vapour and beside ice."""
    table = phasecalc.state("ammonia-water", T="180:380:51", p="0.384,10bar", x="0.02:0.98:13", **options)
    assert "failed" not in table["status"]
    assert {"solid", "liquid", "vapor"} == set(table["phase"])
    held = np.bincount(table["point"], table["fraction"] * table["x1"])
    assert held[table["point"]] == pytest.approx(table["z1"], abs=1e-9)


def test_a_first_step_that_only_swaps_the_phases_is_taken_back():
    table = phasecalc.state("R13+MD3M", T=357.96, p=3816779, x=0.9617, kij=-0.3)
    assert table["status"].tolist() == ["ok", "ok"]


def test_a_feed_with_no_density_of_its_own_still_splits():
    """At this pressure its isotherm has neither a liquid nor a vapour root. Its neighbours have the same tie line."""
    table = phasecalc.state("nitrogen+CO2", T=241.1, p=4.667e6, x=[[0.275, 0.725], [0.1, 0.9]], model="reference")
    assert table["x1"][:2] == pytest.approx(table["x1"][2:], rel=1e-8)


def test_rounding_error_in_a_cold_reference_liquid_does_not_stop_a_flash():
    table = phasecalc.state("R22+isobutene+nitrogen", T=212.8, p=15800, x=[5 / 24, 0.75, 1 / 24], model="reference")
    assert table["status"].tolist() == ["ok", "ok"]


def test_a_third_liquid_close_to_one_of_two_others_is_found():
    # The boundary is solved with that liquid's amount at zero, with no trial phase, so it checks the search for one.
    system, feed = str(ROOT / "tests/data/three-liquids.yaml"), {"x": [0.2565, 0.6173, 0.1015, 0.0247], "p": 2e6}
    clouds = phasecalc.mixture(system, curve="cloud", **feed)
    (T,) = clouds["T_K"][(clouds["T_K"] > 320) & (clouds["T_K"] < 330)]
    assert set(clouds["status"]) <= {"ok", "extrapolated"}
    assert [len(phasecalc.state(system, T=T + step, **feed)) for step in (-0.01, 0.01)] == [3, 2]


@pytest.mark.parametrize("name", ["tetrasilane", "peroxide"])
def test_a_heavy_liquid_is_found_just_inside_the_dew_point_of_a_dense_gas(name):
    system = pinned(name)
    feed = {"x": [0.151, 0.1749, 0.6557, 0.0184], "p": 4.35e6}
    (dew,) = phasecalc.mixture(system, curve="dew", **feed)["T_K"]
    assert [len(phasecalc.state(system, T=dew + step, **feed)) for step in (-0.05, 0.05)] == [2, 1]


def test_a_trace_of_a_second_liquid_converges_through_the_rounding_error_of_a_cold_one():
    feed = {"x": [0.3698, 0.6055, 0.0158, 0.0089], "p": 1.03e6, "model": "reference"}
    table = phasecalc.state("R22+methanol+R13+ethylene", T=187.59919116656783, **feed)
    assert table["phase"].tolist() == ["liquid", "liquid"]


def test_where_a_reference_mixture_has_no_vapor_the_failure_names_its_cause():
    table = phasecalc.state("methanol+tetrahydrofuran", x=0.1513187, T=312.053285, p=38000, model="reference")
    assert table["status"].tolist() == ["failed"]
    assert "may have no sound phase" in table.warnings[-1]


def test_the_first_bubble_of_a_strongly_attracting_pair_is_not_lost():
    system, feed = pinned("nonanedioic-acid"), {"T": 678.8, "x": 0.8838}
    (bubble,) = phasecalc.mixture(system, curve="bubble", **feed)["p_Pa"]
    assert phasecalc.state(system, p=bubble * (1 - 2e-6), **feed)["phase"].tolist() == ["liquid", "vapor"]


def test_a_liquid_of_hot_water_and_one_other_component_is_found():
    """Random trial phases found this one, which holds less of the heaviest component than the feed does."""
    system, z = pinned("hexyl-acetate"), [0.0403, 0.4345, 0.5073, 0.0179]
    table = phasecalc.state(system, T=522.0, p="6.9:7.08MPa:19", x=z)
    liquid = table.take(table["x1"] < 0.01)
    assert len(liquid) == 19
    assert (np.diff(liquid["fraction"]) > 0).all()


def test_solids_are_stable_where_the_model_has_no_fluid_to_compare_them_with():
    """Both melt above 216 K. At 40 bar there is no vapour either."""
    table = phasecalc.state("CO2+RC318", x=0.7, T=[100, 139], p=4e6, model="reference")
    assert table["phase"].tolist() == ["solid"] * 4


def test_a_trial_liquid_has_a_density_though_the_known_fluid_is_far_looser():
    """Newton's method from 1,500 random starts finds this liquid, 0.003 RT below the plane of the feed."""
    table = phasecalc.state(
        pinned("fluoride-in-glycol"), T=304.011, p=1.0008e7, x=[0.00149, 7.33e-5, 0.0271467, 0.97129]
    )
    assert (table["x1"] > 0.7).sum() == 1


def test_a_feed_with_no_sound_liquid_freezes_just_below_its_eutectic():
    """Both melt above 113 K, and the reference equations have no liquid of this composition."""
    table = phasecalc.state("isobutane+R23", x=0.8, T=112, p=1.7e5, model="reference")
    assert table["phase"].tolist() == ["solid"] * 2


def test_a_liquid_between_hot_water_and_a_dense_feed_is_found():
    """Its amount must dwindle to nothing at the boundary, and not vanish at once."""
    feed = {"x": [0.5084, 0.4496, 0.042], "p": 37.224e6}
    table = phasecalc.state(pinned("fluoroether"), T="521:523:21", **feed)
    amounts = table["fraction"][table["x2"] > 0.6]
    assert amounts[-1] < 0.02 < 0.1 < amounts[0]


def test_a_solvent_just_above_its_critical_point_condenses_around_a_trace():
    """The light phase changes at the pressure of the three-phase line, which the diagram solves directly."""
    p = point(phasecalc.mixture(pinned("butylcatechol"), T=368.1, points=3), "three-phase")["p_Pa"]
    table = phasecalc.state(pinned("butylcatechol"), T=368.1, p=[0.9999 * p, 1.0001 * p], x=0.9)
    vapor, liquid = table["v_m3_mol"][table["x1"] > 0.9]
    assert vapor > 1.3 * liquid


def test_a_liquid_close_beside_the_feed_is_found_up_to_its_cloud_point():
    table = phasecalc.state(pinned("pentenyne"), x=0.3272, T="412:414:41", p=14.1e6)
    amounts = table["fraction"][table["x1"] < 0.3]
    assert amounts[-1] < 0.02 < 0.1 < amounts[0]


def test_a_third_liquid_that_is_lighter_than_the_other_two_is_found():
    feed = {"x": [0.03, 0.0326, 0.029, 0.9084], "p": 4.29e6, "model": "reference"}
    table = phasecalc.state("methanol+methane+R1123+CO2", T=[196.6, 196.7], **feed)
    assert (table["x2"] > 0.6).sum() == 2


def test_a_liquid_is_found_about_which_substitution_swings():
    """A scan of 5,000 compositions puts one with 92 % of water 0.009 RT below the plane of this feed."""
    table = phasecalc.state(pinned("ethylenediamine"), T=513.846, p=5e6, x=[0.06532, 0.6581, 0.27658])
    assert sorted(table["x2"] > 0.85) == [False, True]


def test_a_small_liquid_vanishes_beside_a_very_non_ideal_one():
    system = "HBr+water+benzene"
    table = phasecalc.state(system, T=384.615, p=1e6, x=[0.38507, 0.60973, 0.0052])
    assert table["phase"].tolist() == ["liquid", "vapor"]
    liquid = [table[f"x{k}"][0] for k in (1, 2, 3)]
    assert phasecalc.mixture(system, T=384.615, x=liquid, curve="bubble")["p_Pa"] == pytest.approx([1e6], rel=1e-6)


@pytest.mark.parametrize(
    ("system", "T", "p", "x"),
    [("tristearin+n-hexane+nitrogen", 457.2, 4e6, [0.00255, 0.86668, 0.13077]),
     (pinned("wax-in-butane"), 405.65, 5e6, [0.00965, 0.85228, 0.12478, 0.01329])],
)  # fmt: skip
def test_a_fat_or_a_wax_parts_from_a_hot_light_solvent(system, T, p, x):
    """Newton's method from 14 shares of the heavy component finds these liquids, 0.04 and 0.002 RT below the plane."""
    assert phasecalc.state(system, T=T, p=p, x=x)["phase"].tolist() == ["liquid", "liquid", "vapor"]


HARD_STATES = {
    "fat-in-sour-gas": (369.158, 6582139, [0.1676119, 3.43e-5, 0.7609977, 0.0713561]),
    "acid-in-hexane": (368.258, 27304487, [0.2, 0.026, 0.06, 0.714]),
    "acid-in-ether": (289.3244, 61871125, [0.33274, 0.11962, 0.2455, 0.30214]),
    "two-oils": (241.408, 2922705, [0.9066, 0.0012, 0.0523, 0.0399]),
    "syrup": (441.7629, 2052861, [0.9892805, 0.008121444, 0.002598056]),
}


@pytest.mark.parametrize("name", HARD_STATES)
def test_a_narrow_liquid_is_found_and_solved_for_even_as_a_trace(name):
    """A trace of a phase can change the Gibbs energy by less than the rounding error of the total."""
    (T, p, x), model, warmth = HARD_STATES[name], case_of(pinned(name)).model, np.linspace(1.0, 1.04, 5)
    states = T * warmth, np.full(len(warmth), float(p)), np.tile(np.array([x]).T, len(warmth))
    states = flashed(model, *states)
    assert from_scattered_starts(states, np.random.default_rng(0)).faults() == (0, 0)
    traces = with_traces_of_phases(states)
    assert len(traces.T)
    assert traces.faults() == (0, 0)
