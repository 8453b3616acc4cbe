"""Identities that every model must obey, and closed forms held to the general route."""

import numpy as np
import pytest
from helpers import R, cards, case_of, write
from hypothesis import given
from hypothesis import strategies as st

import phasecalc
from phasecalc.cards.families import cubic
from phasecalc.cards.families.cubic import COMBINING_RULES
from phasecalc.equilibrium.density import _TOLERANCE, _walk
from phasecalc.equilibrium.isotherms import Isotherms
from phasecalc.models.base import Model
from phasecalc.models.clusters import WithClusters
from phasecalc.models.cubic.closed_form import ClassicCubic
from phasecalc.models.translation import Translated

BONDED, SOUR = "phenol+pyridine+water", "hydrogen+water+H2S"
"""An acid with a base, whose attraction is bounded."""
CUBICS = [equation.name for equation in cubic.FAMILY.equations]
RULES = [
    *(
        {"model": "pr-twu", "mixing": rule}
        for rule in ("vdw", "virial", "partial-pressure", "mhv1", "chen", "volumity")
    ),
    *({"model": "patel-teja", "mixing": rule} for rule in ("vdw", "virial", "partial-pressure", "mhv1", "volumity")),
    *({"model": "pr", "mixing": "vdw", "combining": rule} for rule in COMBINING_RULES),
    {"model": "srk-twu", "mixing": "psrk"},
    {"model": "reference", "mixing": "corresponding-states"},
    {"model": "reference", "mixing": "volumity"},
]


def label(options):
    return "-".join(options.values())


@pytest.mark.parametrize(
    ("system", "options"),
    [
        *(("methane+CO2+n-decane", {"model": model}) for model in ("rk", "srk", "pr", "pr-twu", "srk-twu")),
        *(("benzene+ethanol+water", {"mixing": rule}) for rule in ("mhv1", "unifac", "psrk", "pairwise")),
        *(
            (system, {"model": "pr-twu"})
            for system in ("CO2+water+n-hexane", "methane+R134a+toluene", "ethanol+ammonia+n-hexane", BONDED, SOUR)
        ),
        ("series.yaml", {"mixing": "mhv1"}),
        *((system, {}) for system in ("HF+water+propane", "propane+HF+water")),
    ],
)
def test_closed_forms_equal_the_taylor_route(system, options):
    pairs = "{between: [benzene, ethanol], redlich_kister: {a: [1, -0.4, 0.3, 0.2], b: [90, 30]}}"
    write("series.yaml", f"components: [benzene, ethanol, water]\npairs: [{pairs}]")
    fluid = case_of(system, **options).model
    assert isinstance(fluid, ClassicCubic | WithClusters)
    T, rho = np.array([150.0, 300.0, 700.0, 3000.0]), np.array([1e-9, 9e3, 2e3, 5e3])
    x = np.array([[0.2, 0.5, 0.3], [0.1, 0.6, 0.3], [0.0, 0.5, 0.5], [0.9, 0.1, 0.0]]).T
    for short, general in zip(
        fluid.residual_with_temperature(T, rho, x), Model.residual_with_temperature(fluid, T, rho, x)
    ):
        assert short == pytest.approx(general, rel=1e-10, abs=1e-13)
    thermal = fluid.thermal(T)
    assert np.array(fluid.along_density(thermal, rho, x)) == pytest.approx(
        np.array(Model.along_density(fluid, thermal, rho, x))
    )


@pytest.mark.parametrize(
    "system",
    ["water", "ammonia", "methanol", "R125", "methane+CO2+ethane", "ammonia+water+nitrogen", "argon+neon+R125"],
)
def test_the_closed_forms_of_the_reference_equations_equal_the_taylor_route(system):
    fluid = case_of(system, model="reference").model
    x = np.array([[0.2, 0.5, 0.3], [0.1, 0.6, 0.3], [0.0, 0.5, 0.5], [0.9, 0.1, 0.0]]).T
    x = x if fluid.size > 1 else np.ones((1, 4))
    T = fluid.scales.temperature @ x * [0.7, 1.01, 1.1, 3.0]
    rho = [2.6, 1.1, 0.8, 1e-9] / (fluid.scales.volume @ x)
    for short, general in zip(
        fluid.residual_with_temperature(T, rho, x), Model.residual_with_temperature(fluid, T, rho, x)
    ):
        assert short == pytest.approx(general, rel=1e-9, abs=1e-13)
    thermal = fluid.thermal(T)
    for method, more in (("along_density", ()), ("residual", (True,)), ("residual", ())):
        for short, general in zip(
            *(getattr(kind, method)(fluid, thermal, rho, x, *more) for kind in (type(fluid), Model))
        ):
            assert short == pytest.approx(general, rel=1e-9, abs=1e-13)


@pytest.mark.parametrize("model", ["saft-vrq-mie", "saft-vrq-mie-2"])
@pytest.mark.parametrize("T", [[20.0], [8.0, 25.0, 40.0, 300.0]])
def test_the_closed_form_isotherm_of_saft_equals_the_taylor_route(model, T):
    fluid = case_of("helium+hydrogen+neon", model=model).model
    thermal, rho = fluid.thermal(np.array(T)), np.array([1e-9, 4e4, 2e3, 2e4])
    x = np.array([[0.2, 0.5, 0.3], [0.1, 0.6, 0.3], [0.0, 0.5, 0.5], [0.9, 0.1, 0.0]]).T
    general = np.array(Model.along_density(fluid, thermal, rho, x))
    assert np.array(fluid.along_density(thermal, rho, x)) == pytest.approx(general, rel=1e-11, abs=0)


@pytest.mark.parametrize("model", CUBICS)
@given(st.floats(0.2, 8.0), st.floats(-25, 9), st.booleans())
def test_cubic_roots_equal_those_of_the_general_search(model, Tr, decades, liquid):
    fluid, p, x = (
        Isotherms(case_of("hydrogen", model=model).model, np.array([33.0 * Tr])),
        np.array([10.0**decades]),
        np.ones((1, 1)),
    )
    closed = fluid.model.density_root(fluid.thermal, p / fluid.RT, x, np.array([liquid]))
    found = [_walk(fluid, p / fluid.RT, x, np.array([side]), None, _TOLERANCE)[0] for side in (True, False)]
    assert closed[0] == pytest.approx((np.nanmax if liquid else np.nanmin)(found), rel=1e-9)


def test_peng_robinson_pressure_is_the_textbook_formula():
    Tc, pc, omega, T, v = 369.89, 4251200, 0.1521, 400.0, 3e-4
    kappa = 0.37464 + 1.54226 * omega - 0.26992 * omega**2
    a, b = (
        0.457235528921382 * (R * Tc) ** 2 / pc * (1 + kappa * (1 - (T / Tc) ** 0.5)) ** 2,
        0.0777960739038885 * R * Tc / pc,
    )
    p = phasecalc.state(cards("propane"), T=T, rho=1 / v, model="pr")["p_Pa"]
    assert p == pytest.approx(R * T / (v - b) - a / (v * v + 2 * b * v - b * b), rel=1e-12)


def test_berthelot_pressure_is_the_textbook_formula():
    Tc, pc, T, v = 369.89, 4251200, 400.0, 3e-4
    p = phasecalc.state(cards("propane"), T=T, rho=1 / v, model="berthelot")["p_Pa"]
    assert p == pytest.approx(R * T / (v - R * Tc / 8 / pc) - 27 * R**2 * Tc**3 / (64 * pc * T * v * v), rel=1e-12)


@pytest.mark.parametrize("model", CUBICS)
@pytest.mark.parametrize("fluid", ["helium", "water"])
def test_every_cubic_has_the_critical_point_of_its_card(fluid, model):
    card, table = case_of(fluid).recipe.system.components[0].card["critical"], phasecalc.critical(fluid, model=model)
    assert (table["T_K"][0], table["p_Pa"][0]) == pytest.approx((card["temperature"], card["pressure"]), rel=1e-9)


@pytest.mark.parametrize("options", RULES, ids=label)
def test_every_rule_gives_the_pure_fluid_at_x_equal_to_one(options):
    T, rho = np.array([400.0]), np.array([900.0])
    mixture, pure = case_of("benzene+ethanol", **options).model, case_of("benzene", model=options["model"]).model
    expected = pure.energy(pure.thermal(T), rho, np.ones((1, 1)))
    assert mixture.energy(mixture.thermal(T), rho, np.array([[1.0], [0.0]])) == pytest.approx(expected, rel=1e-12)


@pytest.mark.parametrize("options", RULES, ids=label)
def test_no_rule_depends_on_the_order_of_the_components(options):
    T, rho, x = np.array([450.0]), np.array([3000.0]), np.array([[0.2], [0.5], [0.3]])
    forward, backward = (
        case_of(system, **options).model for system in ("benzene+ethanol+water", "water+ethanol+benzene")
    )
    expected = forward.energy(forward.thermal(T), rho, x)
    assert backward.energy(backward.thermal(T), rho, x[::-1]) == pytest.approx(expected, rel=1e-12)
    part = forward.select([2, 1])
    assert part.energy(part.thermal(T), rho, np.array([[0.4], [0.6]])) == pytest.approx(
        forward.energy(forward.thermal(T), rho, np.array([[0.0], [0.6], [0.4]])), rel=1e-12
    )


def test_helms_sum_of_partial_pressures():
    """Helm's Eqs. 51 and 53b, evaluated with the Peng-Robinson pressures of thermo 0.6.1."""
    table = phasecalc.state(cards("methane", "propane"), T=300, rho=300, x=0.3, model="pr", mixing="partial-pressure")
    assert table["p_Pa"] == pytest.approx(690703.6705729, rel=1e-9)


def test_partial_pressure_warns_only_where_its_limit_distorts_the_liquid():
    liquid, gas = (
        phasecalc.state("benzene-ethanol", T=T, p=1e5, x=0.05, mixing="partial-pressure") for T in (318, 450)
    )
    assert any("distorts" in warning for warning in liquid.warnings)
    assert not gas.warnings


def test_partial_pressure_draws_whole_diagrams():
    for state in ({"T": 318.15}, {"p": "1atm"}, {"x": 0.5}):
        assert (
            "failed"
            not in phasecalc.mixture("benzene-ethanol", mixing="partial-pressure", points=10, **state)["status"]
        )


def test_unifac_equals_thermo():
    """gE/RT of ethanol + water at 350 K and x = 0.3, from thermo 0.6.1 with the PSRK and the mended VTPR table."""
    for rule, expected in (("psrk", 0.2936720524721943), ("chen", 0.37207938572418736)):
        liquid = case_of("ethanol+water", mixing=rule).model.inner.rule.liquid
        assert liquid.excess(liquid.thermal(np.array([350.0])), np.array([[0.3], [0.7]])) == pytest.approx(
            expected, rel=1e-10
        )


def test_a_missing_group_or_group_pair_is_named():
    with pytest.raises(phasecalc.InputError, match=r"methane has no groups\.psrk"):
        phasecalc.mixture(cards("methane") + "+ethane", T=200, mixing="psrk")
    with pytest.raises(phasecalc.InputError, match=r"between the groups \w+ \(in krypton\) and \w+ \(in acetone\)"):
        phasecalc.mixture("krypton+acetone", T=250, mixing="psrk")


def test_the_warning_for_an_unfitted_pair_suggests_what_applies():
    (warning,) = phasecalc.state("acetone+n-hexane", T=300, p=1e5, x=0.5, mixing="vdw").warnings
    assert "k_ij = 0" in warning
    assert "--mixing psrk" in warning
    assert "psrk" not in phasecalc.state("krypton+acetone", T=300, p=1e5, x=0.5, mixing="vdw").warnings[0]


@pytest.mark.parametrize("model", ["reference", "saft-vrq-mie"])
def test_a_large_batch_gives_what_its_states_give_alone(model):
    fluid = case_of("hydrogen+neon", model=model).model
    T, rho, x1 = np.linspace(50, 60, 5000), np.linspace(1, 2e4, 5000), np.linspace(0, 1, 5000)
    x, few = np.array([x1, 1 - x1]), np.array([0, 2600, 4999])
    whole, part = (
        fluid.residual_with_temperature(T, rho, x),
        fluid.residual_with_temperature(T[few], rho[few], x[:, few]),
    )
    assert whole.hessian[few] == pytest.approx(part.hessian, rel=1e-12)
    assert whole.potential_T[:, few] == pytest.approx(part.potential_T, rel=1e-12)
    assert fluid.along_density(fluid.thermal(T), rho, x)[1][few] == pytest.approx(part.compressibility(x[:, few]))


def test_a_translation_passes_on_all_that_it_wraps():
    inner, x = case_of("water", model="reference").model, np.ones((1, 1))
    shifted, thermal = Translated(inner, np.array([2e-6])), inner.thermal(np.array([300.0]))
    assert 1 / shifted.liquid_start(thermal, x) == pytest.approx(1 / inner.liquid_start(thermal, x) - 2e-6)
    settings = [name for name, value in vars(Model).items() if not name.startswith("_") and not callable(value)]
    for name in set(settings) - {"size", "least_fractions"}:
        assert vars(shifted)[name] == getattr(inner, name)
