"""A pair that reacts, which no model here describes, is named and gets no stated error."""

import numpy as np
import pytest
from helpers import write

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
    ["CO2+water", "ammonia+water", "CO2+triethylamine", "CO2+dimethylformamide", "acetic acid+acetic anhydride"],
)
def test_a_pair_that_only_dissolves_is_not_said_to_react(system):
    assert not warnings_of(phasecalc.show(system), "Reactions")


def test_own_parameters_may_describe_a_reacting_pair():
    write("own.yaml", "components: [HCl, water]\npairs: [{between: [HCl, water], kij: -0.5}]")
    table = phasecalc.show("own.yaml")
    assert (table.basis, warnings_of(table, "Reactions")) == ("user", [])
