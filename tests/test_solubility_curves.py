"""A solid that forms beside the vapour, dissolves as that condenses, and forms again in the liquid."""

import numpy as np
import pytest
from helpers import point, write

import phasecalc


def has_solid(system, T, x):
    return "solid" in phasecalc.state(system, T=T, p="1atm", x=x)["phase"]


@pytest.mark.parametrize(
    ("system", "x"), [("naphthalene+pentane", 0.01), ("biphenyl+pentane", 0.03), ("benzoic acid+methanol", 0.25)]
)
def test_the_freezing_point_is_the_same_alone_and_among_all_boundaries(system, x):
    alone, every = (phasecalc.mixture(system, p="1atm", x=x, **more) for more in ({"curve": "freezing"}, {}))
    assert alone["T_K"] == pytest.approx(every["T_K"][every["curve"] == "freezing"], rel=1e-7)
    (of_liquid,) = every["T_K"][(every["curve"] == "solid") & (every["phases"] == "liquid")]
    assert any(f"starts to freeze at {of_liquid:.2f} K" in warning for warning in alone.warnings)


@pytest.mark.parametrize("system", ["sucrose+water", "benzene+anthracene"])
def test_a_diagram_has_the_solubility_from_the_eutectic_to_where_the_solution_boils(system):
    table = phasecalc.mixture(system, p="1atm", curve="freezing", points=6)
    curve = table.take(table["branch"] == table["branch"].max())
    curve = curve.take(np.argsort(curve["T_K"]))
    assert curve["T_K"][0] == pytest.approx(point(table, "eutectic")["T_K"], abs=1e-3)
    assert curve["phases"].tolist() == ["liquid"] * 5 + ["liquid+vapor"] * 2
    for T, x in zip(curve["T_K"][1:5], curve["z1"][1:5]):
        assert [has_solid(system, T + step, x) for step in (-0.01, 0.01)] == [True, False]
    between = curve["z1"][-2:].mean()
    assert [has_solid(system, curve["T_K"][-1] + step, between) for step in (-0.01, 0.01)] == [False, True]


def test_a_measured_freezing_point_of_a_solution_is_compared_with_the_liquids():
    """Ice forms in 10 and 20 % sugar at -0.625 and -1.47 C, model-recalled. The library is fitted to these."""
    write("syrup.csv", "T_K,x1\n272.525,0.005814\n271.68,0.012987\n")
    table = phasecalc.compare("sucrose+water", "syrup.csv", kind="freezing")
    assert table["max_abs"] < 0.1


def test_an_aromatic_solid_dissolves_sanely_in_liquid_ethylene():
    """Its ideal solubility is 0.025, by the enthalpy of fusion. The terms of E-PPR78 would make it 1e-239."""
    assert 1e-6 < phasecalc.state("phenanthrene+ethylene", T=220, p=2e6, x=0.1)["x1"].min() < 0.025
