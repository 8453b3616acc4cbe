"""SAFT-VRQ Mie. The check values are those of thermopack 2.2.3, with its masses rescaled to the SI Planck constant."""

import numpy as np
import pytest
from helpers import case_of, point, points
from scipy.integrate import quad

import phasecalc

MODELS = {1: "saft-vrq-mie", 2: "saft-vrq-mie-2"}
ISOTHERMS = {
    "helium-neon": (24.71, 26.00, 29.91, 35.90, 38.80, 41.90),
    "hydrogen-neon": (24.59, 28.00, 34.66, 39.57, 42.50),
    "helium-hydrogen": (20.40, 26.00, 29.00, 31.50),
    "helium-deuterium": (20, 24, 30),
    "deuterium-neon": (24.60, 31.86, 34.47),
    "hydrogen-deuterium": (20, 23, 24, 28),
}


@pytest.mark.parametrize(
    ("system", "order", "T", "concentrations", "p", "ln_phi"),
    [
        ("hydrogen", 1, 25, [34000], 2382461.784, [-1.8639958266]),
        ("helium", 2, 10, [20000], 1451974.929, [-0.2588270922]),
        ("hydrogen+neon", 1, 34.66, [8000, 38000], 3601857.534, [0.1082687751, -1.6453192451]),
        ("hydrogen+helium", 1, 26, [32000, 4000], 8498609.408, [-2.1293851512, 2.2420237476]),
        ("hydrogen+helium", 2, 26, [32000, 4000], 9025924.984, [-2.1018932491, 2.2182717602]),
        ("hydrogen+helium+neon", 1, 50, [8000] * 3, 10769890.23, [-0.2569239358, 0.5544491436, -0.6198111564]),
    ],
)
def test_pressure_and_fugacity(system, order, T, concentrations, p, ln_phi):
    rho = sum(concentrations)
    (row,) = phasecalc.state(system, T=T, rho=rho, x=np.array(concentrations) / rho, model=MODELS[order]).rows()
    assert row["p_Pa"] == pytest.approx(p, rel=1e-8)
    assert [row[f"lnphi{i + 1}"] for i in range(len(ln_phi))] == pytest.approx(ln_phi, abs=1e-8)


@pytest.mark.parametrize(
    ("name", "order", "T", "expected"),
    [
        ("hydrogen", 1, 20, (85825.27262, 35093.76413, 558.5771751)),
        ("neon", 1, 30, (224205.5474, 56921.93933, 976.0007413)),
        ("deuterium", 2, 25, (150457.7654, 38292.20141, 795.8171831)),
    ],
)
def test_saturation(name, order, T, expected):
    (row,) = phasecalc.saturation(name, T=T, model=MODELS[order]).rows()
    assert (row["p_Pa"], 1 / row["v_liquid_m3_mol"], 1 / row["v_vapor_m3_mol"]) == pytest.approx(expected, rel=1e-8)


def test_cross_virial_coefficient():
    B = phasecalc.virial("hydrogen+helium", T=50, x="0:1:3")["B_m3_mol"]
    assert 1e6 * (2 * B[1] - (B[0] + B[2]) / 2) == pytest.approx(7.176297974, rel=1e-8)


@pytest.mark.parametrize(
    ("system", "order", "T", "x", "p", "y"),
    [
        ("hydrogen+neon", 1, 34.66, 0.1, 1179715.928, 0.4296105035),
        ("helium+hydrogen", 2, 26, 0.02, 1078870.487, 0.5101264978),
    ],
)
def test_bubble_points(system, order, T, x, p, y):
    (row,) = phasecalc.mixture(system, T=T, x=x, curve="bubble", model=MODELS[order]).rows()
    assert (row["p_Pa"], row["y1"]) == pytest.approx((p, y), rel=1e-8)


def test_temperature_derivatives_pass_through_the_effective_diameters():
    model, rho, x = case_of("hydrogen+neon").model, np.full(3, 3e4), np.full((2, 3), 0.5)
    T = 30.0 * np.array([0.999, 1.0, 1.001])
    low, middle, high = model.energy(model.thermal(T), rho, x)
    exact = model.residual_with_temperature(T, rho, x)
    assert (exact.energy_T[1], exact.energy_TT[1]) == pytest.approx(
        ((high - low) / 0.002, (high - 2 * middle + low) / 1e-6), rel=1e-5
    )


@pytest.mark.parametrize("T", [10.0, 300.0])
def test_the_integral_of_the_potential_equals_adaptive_quadrature(T):
    sigma, epsilon, mass = 2.7443, 5.4195, 6.6464764e-27
    D = 1e20 * (6.62607015e-34 / 2 / np.pi) ** 2 / (12 * mass * 1.380649e-23 * T)

    def mayer(r):
        u = (sigma / r) ** 9 * (1 + 72 * D / r**2) - (sigma / r) ** 6 * (1 + 30 * D / r**2)
        return -np.expm1(-6.75 * epsilon * u / T) * r * r

    expected = 2 * np.pi * 6.02214076e-7 * (1 / 3 + quad(mayer, 1, 10)[0] + quad(mayer, 10, np.inf)[0])
    table = phasecalc.virial("helium", T=T, model="saft-vrq-mie", source="potential")
    assert table["B_m3_mol"] == pytest.approx(expected, rel=1e-7, abs=0)


@pytest.mark.parametrize("model", [*MODELS.values(), "srk"])
@pytest.mark.parametrize("system", ISOTHERMS)
def test_every_isotherm_of_the_paper_is_drawn(system, model):
    table = phasecalc.mixture(system, T=ISOTHERMS[system], model=model, points=6)
    assert not {"failed", "none", "unstable"} & set(table["status"])
    assert set(table["T_K"]) == set(ISOTHERMS[system])


def test_hydrogen_neon_has_two_liquids_three_phases_and_an_azeotrope():
    table = phasecalc.mixture("hydrogen-neon", T=24.59, points=6)
    assert set(table["curve"]) == {"vle", "lle"}
    line = point(table, "three-phase")
    assert (line["p_Pa"], line["x1"], line["x1_second"]) == pytest.approx((299330, 0.03341, 0.8063), rel=3e-4)
    assert point(table, "azeotrope")["x1"] == pytest.approx(0.889, abs=0.01)


def test_helium_hydrogen_has_a_barotropic_line_and_a_warning():
    table = phasecalc.critical("helium-hydrogen", points=5)
    assert table.details["type"] == "III"
    assert "failed" not in table["status"]
    assert "too high" in table.warnings[0]
    row = [row for row in table.rows() if row["curve"] == "barotropic" and row["status"] == "ok"][-2]
    split = phasecalc.state("helium-hydrogen", T=row["T_K"], p=row["p_Pa"], x=(row["x1"] + row["y1"]) / 2)
    assert split["rho_kg_m3"][0] == pytest.approx(split["rho_kg_m3"][1], rel=1e-6)
    assert points(table, "end-point")


@pytest.mark.parametrize("model", MODELS.values())
def test_pure_helium_warns_of_its_low_vapour_pressure(model):
    table, reference = (phasecalc.saturation("helium", T=3.5, model=name) for name in (model, "reference"))
    assert table["p_Pa"][0] < 0.75 * reference["p_Pa"][0]
    assert "--model reference" in table.warnings[0]
