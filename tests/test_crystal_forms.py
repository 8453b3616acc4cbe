"""Solids that change their crystal form below the melting point, and the vapour pressures of solids."""

import numpy as np
import pytest
from helpers import ROOT, R, case_of, write
from hypothesis import given, settings
from hypothesis import strategies as st

import phasecalc
from phasecalc.models.solid import ln_fugacities

CHANGES_AT, LATENT_HEAT = 186.1, 6740.0
"""Those of cyclohexane."""
ONE_FORM = {"solid.transitions": "[]"}


@settings(max_examples=10)
@given(st.floats(120, 270).filter(lambda T: abs(T - CHANGES_AT) > 0.1))
def test_a_transition_lowers_the_sublimation_pressure_by_van_t_hoff(T):
    both, one = (
        phasecalc.saturation("cyclohexane", T=T, curve="sublimation", model="pr-twu", set=own)["p_Pa"][0]
        for own in ({}, ONE_FORM)
    )
    assert np.log(both / one) == pytest.approx(LATENT_HEAT / R * min(1 / CHANGES_AT - 1 / T, 0), abs=1e-6)


def test_another_model_keeps_one_form_and_says_that_it_extrapolates():
    asked = {"T": [240, 230], "curve": "sublimation", "model": "pr"}
    library, one_form = (phasecalc.saturation("n-undecane", set=own, **asked) for own in ({}, ONE_FORM))
    assert library["p_Pa"].tolist() == one_form["p_Pa"].tolist()
    assert library["status"].tolist() == ["ok", "extrapolated"]
    own = phasecalc.saturation(write("own.yaml", (ROOT / "fluids" / "n-undecane.yaml").read_text("utf-8")), **asked)
    assert own["p_Pa"][1] < 0.95 * library["p_Pa"][1]


def test_the_enthalpy_and_entropy_jump_by_the_latent_heat():
    T = [CHANGES_AT - 0.11, CHANGES_AT + 0.11]
    both, one = (phasecalc.state("cyclohexane", T=T, p=1e5, model="pr-twu", set=own) for own in ({}, ONE_FORM))
    assert one["h_J_mol"] - both["h_J_mol"] == pytest.approx([LATENT_HEAT, 0], abs=1e-6)
    assert one["s_J_mol_K"] - both["s_J_mol_K"] == pytest.approx([LATENT_HEAT / CHANGES_AT, 0], abs=1e-8)


@pytest.mark.parametrize(("system", "x", "T"), [("cyclohexane", None, CHANGES_AT), ("C25+n-heptane", 0.9, 320.2)])
def test_an_enthalpy_inside_the_jump_has_a_state(system, x, T):
    ends = phasecalc.state(system, x=x, T=[T - 1, T + 1], p=1e5)["h_total_J_mol"][[0, -1]]
    table = phasecalc.state(system, x=x, h=[float(ends @ [share, 1 - share]) for share in (0.4, 0.6)], p=1e5)
    assert "failed" not in table["status"]
    assert table["T_K"] == pytest.approx(T, abs=0.1)


def test_solids_with_none_one_and_two_transitions_are_evaluated_together():
    crystals = [solid.crystal for solid in case_of("benzene+cyclohexane+cyclooctane").solids]
    T, p = np.array([110.0, 130.0, 186.1, 250.0]), np.full(4, 1e5)
    assert ln_fugacities(crystals, T, p) == pytest.approx(np.array([own.ln_fugacity(T, p) for own in crystals]))


def test_a_wax_dissolves_as_its_two_latent_heats_say():
    """Schroeder's equation, with the card's constants. The heat capacities add about 15 %."""
    T, gamma = 298.15, phasecalc.excess("C28+n-heptane", T=298.15, p=1e5, x=0.02)["gamma1"][0]
    ideal = np.exp(-sum(heat / R * (1 / T - 1 / own) for own, heat in ((334.4, 65100), (331.2, 35400))))
    assert gamma * phasecalc.state("C28+n-heptane", T=T, p=1e5, x=0.9)["x1"].min() == pytest.approx(
        1.15 * ideal, rel=0.15
    )


def test_a_freezing_curve_runs_through_a_transition_to_the_eutectic():
    table = phasecalc.mixture("C28+n-hexadecane", p=1e5)
    T = table["T_K"][(table["curve"] == "freezing") & (table["solid"] == "n-octacosane")]
    assert "failed" not in table["status"]
    assert T.min() < 292 and T.max() == pytest.approx(334.4, abs=0.01)
    assert ((T > 331.3) & (T < 334.3)).any()


@pytest.mark.parametrize(("name", "p"), [("pyrene", 5.4e-4), ("benzoic acid", 0.11), ("caprolactam", 0.26)])
def test_the_vapour_pressure_of_a_crystal_at_room_temperature(name, p):
    """Model-recalled, and from other sources than the curves that alpha is held to."""
    assert phasecalc.saturation(name, T=298.15, curve="sublimation")["p_Pa"] == pytest.approx(p, rel=0.3)


def test_a_transition_above_the_melting_point_is_refused():
    write("hot.yaml", (ROOT / "fluids" / "cyclohexane.yaml").read_text(encoding="utf-8").replace("186.1 K", "186.1 C"))
    with pytest.raises(phasecalc.InputError, match=r"hot.yaml.*below the melting point"):
        phasecalc.saturation("hot.yaml")
