"""The default's correction to the volumes of the cubic."""

import numpy as np
import pytest
from helpers import R, point, write
from hypothesis import given, settings
from hypothesis import strategies as st

import phasecalc
from phasecalc.cards.tables import read_rows
from phasecalc.models.cubic.volume_correction import SHAPE, reduced_correction
from phasecalc.taylor import space

SYSTEMS = ["ethanol+water", "CO2+1-butanol", "n-hexane+hexadecane", "acetonitrile+toluene"]


@pytest.mark.parametrize(("T", "p", "rho", "w"), [(298.15, 1e5, 997.05, 1496.7), (450, 2e7, 902.29, 1457.7)])
def test_water_under_a_gas_is_water(T, p, rho, w):
    """IAPWS-95 for pure water, by CoolProp."""
    liquid = phasecalc.state("nitrogen+water", x=0.1, T=T, p=p).rows()[0]
    assert (liquid["rho_kg_m3"], liquid["w_m_s"]) == (pytest.approx(rho, rel=4e-3), pytest.approx(w, rel=0.03))


def test_ice_keeps_its_volume_of_fusion():
    """IAPWS-06 gives 916.7 kg/m3 at the melting point."""
    table = phasecalc.state("water+methanol", x=0.99, T=271, p=1e5)
    assert table["rho_kg_m3"][table["phase"] == "solid"] == pytest.approx([916.7], rel=3e-3)


@pytest.mark.parametrize(("system", "T", "p"), [("propane+n-butane", 370, 5e6), ("CO2+ethane", 320, 1.5e7)])
def test_a_mixture_follows_reference_equations_to_which_it_was_not_fitted(system, T, p):
    """The tolerances are those that nine in ten such mixtures keep, in docs/validation.md."""
    true, bare = (phasecalc.state(system, x=0.5, T=T, p=p, model=model) for model in ("reference", "pr-twu"))
    corrected = phasecalc.state(f"{system}+1-butanol", x="0.5,0.5,0", T=T, p=p)
    for column, tolerance in (("rho_kg_m3", 0.026), ("w_m_s", 0.032)):
        assert corrected[column] == pytest.approx(true[column], rel=tolerance)
        assert abs(corrected[column] - true[column]) < abs(bare[column] - true[column]) / 2


def test_a_named_model_keeps_its_own_volumes_and_has_the_same_equilibria():
    default, named, bare = (
        phasecalc.state("ethanol+water", x=0.3, T=360, p=1e5, **options)
        for options in ({}, {"model": "pr-twu"}, {"liquid_volume": "model"})
    )
    assert bare["v_m3_mol"].tolist() == named["v_m3_mol"].tolist() != default["v_m3_mol"].tolist()
    for column in ("x1", "fraction", "h_J_mol", "s_J_mol_K", "lnphi1"):
        assert default[column].tolist() == named[column].tolist()


@settings(max_examples=12)
@given(st.sampled_from(SYSTEMS), st.floats(0.05, 0.95), st.floats(320, 700), st.floats(2e7, 9e7))
def test_the_slopes_are_those_of_the_corrected_volume(system, x, T, p):
    step = np.array([0.0, -1e-5, 1e-5])
    table = phasecalc.state(system, x=x, T=T * (1 + step), p=p * (1 + step), partial=True)
    here, v = table.rows()[0], table["v_m3_mol"].reshape(3, 3)
    v_T, v_p = (v[2, 0] - v[1, 0]) / (2e-5 * T), (v[0, 2] - v[0, 1]) / (2e-5 * p)
    richer = np.diff(phasecalc.state(system, x=f"{x - 1e-5}:{x + 1e-5}:2", T=T, p=p)["v_m3_mol"])[0] / 2e-5
    cp, cv, v = here["cp_J_mol_K"], here["cv_J_mol_K"], v[0, 0]
    expected = {
        "dp_dv_Pa_mol_m3": 1 / v_p,
        "dp_dT_Pa_K": -v_T / v_p,
        "cv_J_mol_K": cp + T * v_T**2 / v_p,
        "w_m_s": np.sqrt(-cp / cv * v / (v_p * here["rho_kg_m3"])),
        "v1_m3_mol": v + (1 - x) * richer,
        "u_J_mol": here["h_J_mol"] - p * v,
        "Z": p * v / (R * T),
        "cp_J_mol_K": x * here["cp1_J_mol_K"] + (1 - x) * here["cp2_J_mol_K"],
    }
    assert {name: here[name] for name in expected} == pytest.approx(expected, rel=1e-5)


@pytest.mark.parametrize(("system", "T", "p"), [("ethanol+water", 300, 1e7), ("CO2+1-butanol", 330, 4e6)])
def test_a_printed_volume_gives_its_state_back(system, T, p):
    row = phasecalc.state(system, x=0.4, T=T, p=p).rows()[0]
    v, u = row["v_total_m3_mol"], row["u_total_J_mol"]
    homogeneous = phasecalc.state(system, x=row["x1"], T=T, rho=f"{row['rho_kg_m3']!r}kg/m3")
    for table in (phasecalc.state(system, x=0.4, v=v, T=T), phasecalc.state(system, x=0.4, v=v, u=u), homogeneous):
        assert (table["T_K"][0], table["p_Pa"][0]) == pytest.approx((T, p), rel=1e-6)


def test_every_command_prints_the_same_volume():
    saturated = phasecalc.saturation("1-butanol", T=500).rows()[0]
    v, p = saturated["v_liquid_m3_mol"], saturated["p_Pa"]
    assert phasecalc.state("1-butanol", T=500, q=0)["v_m3_mol"][0] == pytest.approx(v)
    assert phasecalc.mixture("1-butanol+water", T=500, x=1, curve="bubble")["v_liquid_m3_mol"][0] == pytest.approx(v)
    file = write("density.csv", f"T_K,p_Pa,rho_kg_m3\n500,{1.000001 * p},{0.0741216 / v}\n")
    assert phasecalc.compare("1-butanol", file)["mean_rel"][0] < 1e-5
    critical = point(phasecalc.saturation("1-butanol", points=3), "critical")["v_m3_mol"]
    assert phasecalc.critical("1-butanol")["v_m3_mol"][0] == pytest.approx(critical)
    volumes = phasecalc.state("1-butanol+acetone", x="0:1:3", T=300, p=1e5)["v_m3_mol"]
    excess = phasecalc.excess("1-butanol+acetone", x=0.5, T=300, p=1e5)["vE_m3_mol"]
    assert excess == pytest.approx(volumes @ [-0.5, 1, -0.5])


def test_every_corrected_volume_rises_with_the_cubics():
    """Otherwise a fluid would swell under pressure. A mixture's weights lie between those of its components."""
    weights = np.array([row[2].split() for row in read_rows("tables/volumes.tsv")], float).T.reshape(*SHAPE, -1, 1)
    packing, t = (grid.ravel() for grid in np.meshgrid(np.linspace(0.01, 1, 37), np.linspace(-1, 1, 13)))
    slopes = 1 - packing**2 * reduced_correction(weights, space(1).variable(0, packing), t).terms[1]
    assert slopes.min() > 0.1
