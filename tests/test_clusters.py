"""Hydrogen fluoride, whose molecules join in rings and chains."""

import numpy as np
import pytest
from helpers import R, case_of, point, warned, write
from hypothesis import given
from hypothesis import strategies as st

import phasecalc
from phasecalc.models.clusters import Cluster, WithClusters
from phasecalc.taylor import log, space

MOLAR_MASS = 0.0200063


@given(st.floats(200, 600), st.floats(-3, 4.5))
def test_pairs_alone_follow_the_closed_form_of_the_chemical_theory(T, decades):
    """With X = 2/(1 + sqrt(1 + 8 K rho)), the mass-action law integrates to a/RT = ln X + (1 - X)/2."""
    base, pair, T = case_of("argon", model="pr").model, Cluster(2, -6e4, -150.0), np.array([T])
    term, x = WithClusters(base, 0, [pair], np.ones(1), base.scales).term, np.ones((1, 1))
    rho = space(4).variable(0, *[np.array([10.0**decades])] * 2)
    X = 2.0 / (1.0 + (1.0 + 8.0 * rho * (np.exp((-150.0 + 6e4 / T) / R) * R * T / 1e5)) ** 0.5)
    expected = (log(X) + 0.5 * (1.0 - X)).terms
    assert term.energy(term.thermal(T), rho, x).terms == pytest.approx(expected, rel=1e-8, abs=1e-13)


@given(st.floats(250, 550), st.floats(1, 4), st.floats(0.01, 0.7))
def test_the_potentials_of_a_mixture_are_the_slopes_of_its_energy(T, decades, share):
    model, rho = case_of("HF+water+propane").model, np.array([10.0**decades])
    thermal, x = model.thermal(np.array([T])), np.array([[share], [0.9 - share], [0.1]])
    ahead, behind = (model.extensive_energy(thermal, rho.repeat(3), x + step * np.eye(3)) for step in (1e-6, -1e-6))
    assert model.residual(thermal, rho, x).potential[:, 0] == pytest.approx((ahead - behind) / 2e-6, abs=1e-6)


def test_the_boiling_liquid_and_its_vapour():
    """The CRC Handbook has 19.5 C, 957 kg/m3 and 7.49 kJ/mol, model-recalled. The fit has curves near these."""
    (row,) = phasecalc.saturation("HF", p="1atm").rows()
    assert row["T_K"] == pytest.approx(292.65, abs=0.5)
    assert MOLAR_MASS / row["v_liquid_m3_mol"] == pytest.approx(957, rel=0.02)
    assert row["dh_J_mol"] == pytest.approx(7490, rel=0.05)


def test_the_virial_series_holds_in_a_thin_gas():
    B = phasecalc.virial("HF", T=400)["B_m3_mol"][0]
    assert phasecalc.state("HF", T=400, p=100)["Z"] - 1 == pytest.approx([B * 100 / (R * 400)], rel=1e-3)


def test_hydrofluoric_acid_has_its_azeotrope_and_its_density():
    """Model-recalled. The azeotrope of 38.26 % by mass is fitted, and the densities at 40 and 70 % are not."""
    azeotrope = point(phasecalc.mixture("HF+water", p="1atm", curve="vle"), "azeotrope")
    assert (azeotrope["T_K"] - 273.15, 100 * azeotrope["x1"]) == pytest.approx((112.0, 35.8), abs=0.5)
    assert phasecalc.state("HF+water", T="25C", p="1atm", x=["0.375", "0.678"])["rho_kg_m3"] == pytest.approx(
        [1125, 1220], rel=0.02
    )


@pytest.mark.parametrize("oil", ["propane", "n-hexane", "benzene"])
def test_it_parts_from_a_hydrocarbon(oil):
    """As in every alkylation plant. Only isobutane is fitted."""
    table = phasecalc.state(f"HF+{oil}", T="25C", p="20bar", x=0.5)
    assert table["phase"].tolist() == ["liquid", "liquid"]
    assert np.ptp(table["x1"]) > 0.9


def test_the_flash_finds_the_narrow_liquid_that_a_little_solvent_condenses():
    """Newton's method from scattered starts finds it, as in benchmarks/hard_flashes.py."""
    table = phasecalc.state("HF+acetone+MDM+propane", T=439.3, p=2.72e6, x="0.8856,0.0179,0.0605,0.036")
    assert any(0.85 < x < 0.95 for x in table["x1"][table["phase"] == "liquid"])


def test_a_model_without_the_clusters_says_so():
    assert warned(phasecalc.saturation("HF", p="1atm", model="pr"), "holds clusters")
    assert not phasecalc.saturation("HF", p="1atm", model="pr-twu").warnings


def test_a_critical_point_that_has_no_effect_is_warned_of(cli):
    assert "does not change pr-twu" in cli("saturation HF --T 300 --set critical.temperature=470")[2]


def test_no_error_is_stated_for_volumes_that_are_not_corrected():
    assert not phasecalc.state("HF", T="0C", p="1atm").notes


def test_a_dissolved_quantum_gas_leaves_the_volumes_corrected():
    assert phasecalc.state("hydrogen+acetone", T="25C", p="10bar", x=0.5).notes
    assert "corrected" in phasecalc.show("hydrogen+acetone")["value"]


def test_a_printed_card_keeps_the_clusters_and_refuses_half_a_molecule(cli):
    text = cli("show HF --card")[1]
    write("copy.yaml", text)
    own, copied = (phasecalc.saturation(name, T=300)["dh_J_mol"] for name in ("HF", "copy.yaml"))
    assert copied == pytest.approx(own, rel=1e-12)
    write("half.yaml", text.replace("size: 6", "size: 6.5"))
    with pytest.raises(phasecalc.InputError, match=r"size.*6\.5"):
        phasecalc.saturation("half.yaml")
