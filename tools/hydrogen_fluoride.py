"""The card of hydrogen fluoride, whose cubic and clusters are fitted together.

The data are the DIPPR curves in Perry's Handbook, the critical point, and two model-recalled sets: the liquid's heat
capacity, after Hu, White and Johnston, J. Am. Chem. Soc. 75 (1953) 1232, and the density of the gas by the constant of
Long, Hildebrand and Morrell, J. Am. Chem. Soc. 65 (1943) 182.
"""

from functools import cache

import chemicals
import numpy as np
import thermo
from group_assignments import THERMO
from handbooks import CHEMICALS, melting_point
from heat_capacities import ideal_gas
from library_files import draft_system
from scipy.optimize import brentq, least_squares
from simple_solid import freezing_sections

from phasecalc.cards.choice import choose
from phasecalc.constants import ATMOSPHERE, ROOM_TEMPERATURE, R
from phasecalc.equilibrium.density import find_density
from phasecalc.equilibrium.isotherms import Isotherms
from phasecalc.equilibrium.pure.saturation import SaturationCurve, residual_enthalpy
from phasecalc.models.base import Model

CAS = "7664-39-3"
_SATURATED = np.r_[200.0, 220.0, np.linspace(240.0, 440.0, 11)]
_LIQUID_CP = {200.0: 43.2, 250.0: 46.0, 273.0: 48.6, 292.6: 51.2}
_GASES = ((273.15, 250.0), (299.15, 300.0), (299.15, 500.0), (299.15, 700.0), (311.15, 500.0), (311.15, 750.0))
"""In K and mmHg."""
_MMHG = ATMOSPHERE / 760
_SCATTER = {"p": 0.004, "v": 0.015, "dh": 0.04, "Tc": 0.0005, "pc": 0.005, "cp": 0.04, "gas": 0.05}
_SIZES, _COMPRESSIBILITY = (2, 6, 12), 0.14
"""The second is about that of the model at its critical point, and only starts searches."""
_START, _FREEDOM = np.transpose([
    (229.0, 100.0), (18.8, 10.0), (0.05, 0.2), (1.14, 0.25), (-5.2, 5.0), (1.2, 1.0),
    (16.0, 1.0), (4.1, 0.3), (31.9, 8.0), (-0.24, 1.5), (27.1, 8.0), (0.17, 1.5),
])  # fmt: skip
"""The cubic's Tc in K, pc in MPa, L, M and shift in cm3/mol. Then, per bond, the change of cp over R, and for each size
the heat that is given off in kJ/mol and the Gibbs energy over RT at 25 C."""


def _twu_section(constants: np.ndarray, digits: int = 15) -> dict:
    Tc, pc, L, M, shift, cp = constants[:6]
    sizes = [
        {
            "size": n,
            "enthalpy": f"{-heat * (n - 1):.{digits}g} kJ/mol",
            "entropy": f"{-(1e3 * heat / ROOM_TEMPERATURE + R * energy) * (n - 1):.{digits}g} J/mol/K",
            "heat_capacity": f"{R * cp * (n - 1):.{digits}g} J/mol/K",
        }
        for n, (heat, energy) in zip(_SIZES, constants[6:].reshape(-1, 2))
    ]
    critical = {"temperature": f"{Tc:.{digits}g} K", "pressure": f"{pc:.{digits}g} MPa"}
    clusters = {"critical": critical, "compressibility": _COMPRESSIBILITY, "sizes": sizes}
    return {"L": float(L), "M": float(M), "N": 2, "volume_shift": f"{shift:.{digits}g} cm3/mol", "clusters": clusters}


@cache
def _curves() -> np.ndarray:
    """Return p, the liquid's volume and the enthalpy of vaporization, NaN outside their ranges."""
    curves, method = (thermo.VaporPressure, thermo.VolumeLiquid, thermo.EnthalpyVaporization), "DIPPR_PERRY_8E"
    known = [curve(CASRN=CAS) for curve in curves]
    return np.array(
        [[own.calculate(T, method) if own.T_limits[method][0] < T else np.nan for T in _SATURATED] for own in known]
    )


def _true_gas_density(T: float, p: float) -> float:
    """Their constant takes the gas for single molecules and rings of six."""
    K = 10 ** (8910 / T - 43.65)
    single = brentq(lambda own: own + K * own**6 - p, 0.0, p)
    return (6 * p - 5 * single) * _MMHG / (R * T)


def _density(model: Model, T: np.ndarray, p: np.ndarray, is_liquid: bool) -> np.ndarray:
    return find_density(Isotherms(model, T), p, np.ones((1, len(T))), np.full(len(T), is_liquid))


def _saturation_misses(model: Model) -> dict[str, np.ndarray]:
    curve, (p, v, dh) = SaturationCurve(model), _curves()
    states = curve.at_temperature(_SATURATED)
    return {
        "p": states.p / p - 1,
        "v": 1 / (states.liquid * v) - 1,
        "dh": (curve.enthalpy(states) / dh - 1)[np.isfinite(dh)],
        "Tc": np.array([curve.critical.T / chemicals.Tc(CAS) - 1]),
        "pc": np.array([curve.critical.p / chemicals.Pc(CAS) - 1]),
    }


def misses(model: Model) -> dict[str, np.ndarray]:
    """Return the relative deviations of each kind."""
    T, p = np.add.outer([*_LIQUID_CP], [-0.5, 0.5]).ravel(), np.full(2 * len(_LIQUID_CP), 2e5)
    cp = ideal_gas(CAS)(T[::2]) + np.diff(residual_enthalpy(model, T, p, _density(model, T, p, True)))[::2]
    gas_T, gas_p = np.transpose(_GASES)
    return _saturation_misses(model) | {
        "cp": cp / [*_LIQUID_CP.values()] - 1,
        "gas": _density(model, gas_T, _MMHG * gas_p, False) / [_true_gas_density(*own) for own in _GASES] - 1,
    }


def _model(constants: np.ndarray) -> Model:
    return choose(draft_system(_base() | {"twu": {"pr": _twu_section(constants)}}), "pr-twu", None, None, None).build()


def _residuals(steps: np.ndarray) -> np.ndarray:
    scaled = [own / _SCATTER[kind] for kind, own in misses(_model(_START + _FREEDOM * steps)).items()]
    return np.concatenate([*scaled, steps])


@cache
def _base() -> dict:
    metadata = chemicals.search_chemical(CAS)
    critical = {"temperature": f"{chemicals.Tc(CAS):.6g} K", "pressure": f"{chemicals.Pc(CAS) / 1e6:.6g} MPa"}
    return {
        "name": CAS,
        "formula": "HF",
        "cas": CAS,
        "molar_mass": f"{metadata.MW:.6g} g/mol",
        "critical": critical | {"source": CHEMICALS},
        "acentric_factor": f"{chemicals.omega(CAS):.4f}",
        "source": CHEMICALS,
        "valid": {
            "min_temperature": f"{melting_point(CAS)[0]:.5g} K",
            "max_temperature": "1000 K",
            "max_pressure": "100 MPa",
            "source": "From the melting point. The upper limits are estimates.",
        },
        "ideal_gas": ideal_gas(CAS).section(),
    }


def card() -> dict:
    steps = least_squares(_residuals, np.zeros(len(_START)), x_scale=0.01, ftol=1e-3).x
    constants = np.array([float(f"{value:.5g}") for value in _START + _FREEDOM * steps])
    worst = {kind: f"{100 * np.abs(own).max():.2g} %" for kind, own in misses(_model(constants)).items()}
    source = (
        f"Refitted with its clusters to the DIPPR curves in Perry's Handbook, through {THERMO}, and to model-recalled "
        f"heat capacities and gas densities. From 200 to 440 K it is within {worst['p']} in the vapour pressure, "
        f"{worst['v']} in the liquid's volume and {worst['dh']} in the enthalpy of vaporization. Its critical point is "
        f"{worst['Tc']} off in T and {worst['pc']} in p."
    )
    fitted = _base() | {"twu": {"pr": _twu_section(constants, 6), "source": source}}
    return fitted | freezing_sections(fitted, CAS)
