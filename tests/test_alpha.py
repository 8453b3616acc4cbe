"""The adjustment of Twu's alpha function."""

import numpy as np
import pytest
from helpers import R, fluid_text, write

import phasecalc
from phasecalc.cards.families.cubic.build import cubic_fluids
from phasecalc.cards.loader import load_system
from phasecalc.cards.tables import header, read_rows

TC, PC, (L, M, N), HEIGHTS = 514.7, 6268000, (0.6, 0.85, 1.8), [0.01, -0.02, 0.03, 0.04, -0.05]


def own_card(name, adjustment=None):
    alpha = f"L: {L}, M: {M}, N: {N}" + f", adjustment: {adjustment}" * bool(adjustment)
    return write(f"{name}.yaml", fluid_text(name, (TC, PC, 0.64, 46.07)) + f"twu: {{pr: {{{alpha}}}}}\n")


def vapor_pressures(system, T, **options):
    return phasecalc.saturation(system, T=T, curve="vaporization", **options)["p_Pa"]


def test_the_pressure_is_that_of_the_formula_in_the_manual():
    T, rho = np.array([200.0, 400.0, 520.0, 900.0]), 5000.0
    Tr, b = T / TC, 0.0777960739038885 * R * TC / PC
    added = (1 - Tr) * sum(h * np.exp(-(((Tr - 0.3 - 0.15 * k) / 0.22) ** 2)) for k, h in enumerate(HEIGHTS))
    a = 0.457235528921382 * (R * TC) ** 2 / PC * Tr ** (N * (M - 1)) * np.exp(L * (1 - Tr ** (M * N)) + added)
    expected = rho * R * T / (1 - b * rho) - a * rho**2 / (1 + 2 * b * rho - (b * rho) ** 2)
    assert phasecalc.state(own_card("own", HEIGHTS), T=T, rho=rho)["p_Pa"] == pytest.approx(expected, rel=1e-10)


def test_the_critical_point_stays_where_the_card_has_it():
    (row,) = phasecalc.critical(own_card("own", HEIGHTS)).rows()
    assert (row["T_K"], row["p_Pa"]) == pytest.approx((TC, PC), rel=1e-8)


def test_the_cubic_of_ethanol_follows_its_reference_equation():
    """From 0.3 kPa to 4 MPa. Twu's function alone is up to 3 % off."""
    T = np.linspace(255, 490, 12)
    assert vapor_pressures("ethanol", T, model="pr-twu") == pytest.approx(vapor_pressures("ethanol", T), rel=0.003)


def test_a_fluid_keeps_its_adjustment_as_the_pure_end_of_a_mixture():
    table = phasecalc.mixture("water+ethanol+toluene", T=450, x=[0, 1, 0], curve="bubble")
    assert table["p_Pa"] == pytest.approx(vapor_pressures("ethanol", 450, model="pr-twu"), rel=1e-8)


def test_constants_that_are_set_get_no_adjustment_of_the_cards():
    constants = {"twu.pr.L": str(L), "twu.pr.M": str(M), "twu.pr.N": str(N)}
    plain, adjusted = (vapor_pressures(own_card("own", heights), 400) for heights in (None, HEIGHTS))
    assert plain != pytest.approx(adjusted, rel=0.01)
    assert vapor_pressures("own.yaml", 400, set=constants) == pytest.approx(plain, rel=1e-12)
    assert vapor_pressures("own.yaml", 400, set={"twu.pr.adjustment": "[0, 0, 0, 0, 0]"}) == pytest.approx(plain)
    assert vapor_pressures("own.yaml", 400, set={"twu.pr.volume_shift": "1e-6"}) == pytest.approx(adjusted)
    assert vapor_pressures("own.yaml", 400, set=constants | {"twu.pr.adjustment": str(HEIGHTS)}) == pytest.approx(
        adjusted
    )


def test_a_printed_card_holds_the_adjustment(cli):
    write("printed.yaml", cli("show 1-propanol --card")[1])
    assert vapor_pressures("printed.yaml", 450) == pytest.approx(vapor_pressures("1-propanol", 450), rel=1e-12)


def test_an_adjustment_of_the_wrong_length_is_refused():
    with pytest.raises(phasecalc.InputError, match="adjustment: a list of 5 items"):
        phasecalc.show(own_card("own", [0.01, 0.02]))


def test_every_adjusted_alpha_of_the_library_falls_and_is_convex():
    """Or a liquid's heat capacity would be below the ideal gas's."""
    column = header("compact/fluids.tsv").index("twu.pr.adjustment")
    names = [row[0] for row in read_rows("compact/fluids.tsv") if row[column]]
    assert len(names) > 100
    for name in (*names, "ethanol", "tetrahydrofuran"):
        fluids = cubic_fluids(load_system(name).components, "pr-twu")[0]
        T = fluids.scales.temperature * np.linspace(0.15, 3, 300)
        a = fluids.attraction(T)[0] * T
        assert (np.diff(a) <= 0).all() and (np.diff(a, 2) > -1e-9 * a[0]).all(), name


@pytest.mark.parametrize(("name", "cp", "dh"), [("1-hexanol", 240.4, 61610), ("1-octanol", 305.2, 70980)])
def test_a_heavy_alcohol_has_its_measured_heats(name, cp, dh):
    """CRC Handbook, at 25 C. The enthalpy of vaporization is not fitted."""
    assert phasecalc.state(name, T=298.15, p=1e5)["cp_J_mol_K"] == pytest.approx(cp, rel=0.04)
    assert phasecalc.saturation(name, T=298.15)["dh_J_mol"] == pytest.approx(dh, rel=0.015)
