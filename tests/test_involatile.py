"""Compounds that decompose before they boil, and those that no group of UNIFAC fits exactly."""

import numpy as np
import pytest

import phasecalc


@pytest.mark.parametrize(("solute", "celsius", "grams"), [("sugar", 20, 202), ("urea", 20, 108), ("urea", 80, 400)])
def test_a_solid_dissolves_in_water_as_in_the_handbooks(solute, celsius, grams):
    """In 100 g of water, model-recalled. The library is fitted to these."""
    feed = {"p": "1atm", "w": grams / (100 + grams)}
    colder, warmer = (phasecalc.state(f"{solute}+water", T=f"{celsius + step}C", **feed) for step in (-5, 5))
    assert (colder["phase"].tolist(), warmer["phase"].tolist()) == (["solid", "liquid"], ["liquid"])


@pytest.mark.parametrize("solute", ["sucrose", "glucose", "urea", "sorbitol"])
def test_a_dilute_solution_boils_and_freezes_by_the_colligative_constants(solute):
    """Water's are 0.513 and 1.86 K kg/mol (CRC Handbook)."""
    molality = 0.005
    rows, pure = (phasecalc.mixture(f"{solute}+water", p="1atm", x=x) for x in (molality / (molality + 55.51), 1e-9))
    boils, freezes = (
        [own["T_K"][(own[column] == name) & (own["phases"] == "liquid")][0] for own in (rows, pure)]
        for column, name in (("curve", "bubble"), ("solid", "water"))
    )
    assert boils[0] - boils[1] == pytest.approx(0.513 * molality, rel=0.03)
    assert freezes[1] - freezes[0] == pytest.approx(1.86 * molality, rel=0.03)


def test_a_state_in_which_a_component_decomposes_is_not_ok():
    table = phasecalc.state("urea+water", T=[380, 480], p=5e6, x=0.1)
    assert table["status"].tolist() == ["ok", "extrapolated"]


def test_estimated_constants_have_no_stated_error_unless_they_do_not_matter():
    alone = phasecalc.saturation("glucose", T=450)
    assert alone.footing.startswith("predicted")
    assert np.isnan(alone["p_uncertainty"]).all()
    syrup = phasecalc.mixture("glucose+water", T=350, x=0.05, curve="bubble")
    assert 0 < syrup["p_uncertainty"][0] < 0.1


def test_the_nearest_groups_give_a_solubility_to_a_factor_of_three_in_the_median():
    """Mole fractions at 25 C, model-recalled and not fitted. The worst, benzophenone in ethanol, is seven times off."""
    known = {
        "benzophenone+ethanol": 0.048, "benzophenone+hexane": 0.054, "acetanilide+ethanol": 0.096,
        "acetanilide+benzene": 0.010, "anthraquinone+benzene": 4.9e-4, "phthalic anhydride+benzene": 0.023,
    }  # fmt: skip
    found = [phasecalc.state(system, T="25C", p="1atm", x=0.9)["x1"].min() for system in known]
    assert np.median(np.abs(np.log(np.divide(found, list(known.values()))))) < np.log(3)


@pytest.mark.parametrize(("celsius", "warns"), [(25, True), (70, False)])
def test_a_solute_that_crystallizes_with_water_is_warned_of(celsius, warns):
    """Glucose monohydrate is the stable solid up to 50 C."""
    warnings = phasecalc.state("glucose+water", T=f"{celsius}C", p="1atm", w=0.55).warnings
    assert any("can crystallize with water" in warning for warning in warnings) == warns
