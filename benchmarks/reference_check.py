"""Compare `--model reference` with CoolProp for every library fluid.

    python benchmarks/reference_check.py [--sample tests/data/coolprop.csv]

Saturation is compared from the lowest valid temperature to 0.9995 of the way to the critical point; density, cp and
the speed of sound on a grid of single-phase states. Exits with 1 if any value is off by more than 1e-6.
"""

import argparse
import csv

import CoolProp
import numpy as np

import phasecalc
from phasecalc.cards.library import Catalogue

LIMIT = 1e-6
_SAMPLE = ("water", "CO2", "ammonia", "methanol", "R125", "R13", "n-heptane", "fluorine", "helium", "methane", "R22")


def _polished(state, T: float) -> tuple[float, float, float]:
    """Return p and both densities from CoolProp's equation itself.

    Below about 100 Pa its stored saturation curve does not always solve the equation to 1e-6. There the
    vapour is nearly ideal, and substitution on equal fugacities converges at once.
    """
    state.update(CoolProp.QT_INPUTS, 0, T)
    p, liquid, vapor = state.p(), state.rhomolar(), state.saturated_vapor_keyed_output(CoolProp.iDmolar)
    if p > 100.0:
        return p, liquid, vapor
    state.specify_phase(CoolProp.iphase_liquid)
    for _ in range(4):
        state.update(CoolProp.DmolarT_INPUTS, liquid, T)
        liquid -= (state.p() - p) / state.first_partial_deriv(CoolProp.iP, CoolProp.iDmolar, CoolProp.iT)
    RT, energy = state.gas_constant() * T, state.alphar()
    for _ in range(20):
        state.update(CoolProp.DmolarT_INPUTS, vapor, T)
        p = state.p()
        vapor = liquid * np.exp(energy + p / (liquid * RT) - state.alphar() - p / (vapor * RT))
    state.unspecify_phase()
    return p, liquid, vapor


def comparisons(key: str, name: str) -> list[tuple]:
    """Return (name, T, p or nothing, column, CoolProp's value, ours) for one fluid."""
    state = CoolProp.AbstractState("HEOS", key)
    Tc, pc, lowest, rows = state.T_critical(), state.p_critical(), state.Tmin(), []
    T = lowest + (Tc - lowest) * np.append(np.linspace(0.0, 0.99, 23), [0.997, 0.9995])
    ours = phasecalc.saturation(name, T=T, curve="vaporization", model="reference")
    for k, value in enumerate(T):
        p, liquid, vapor = _polished(state, value)
        for column, expected in (("p_Pa", p), ("v_liquid_m3_mol", 1 / liquid), ("v_vapor_m3_mol", 1 / vapor)):
            rows.append((name, value, "", column, expected, ours[column][k]))
    T = np.append(lowest + (Tc - lowest) * np.array([0.25, 0.5, 0.8, 0.97]), Tc * np.array([1.02, 1.3]))
    ours = phasecalc.state(name, T=T, p=pc * np.array([0.01, 0.3, 0.9, 1.3, 4.0]), model="reference")
    for row in ours.rows():
        if row["phase"] != "solid" and not (state.has_melting_line() and _is_refused(state, row)):
            state.update(CoolProp.PT_INPUTS, row["p_Pa"], row["T_K"])
            for column, expected in (
                ("rho_kg_m3", state.rhomass()),
                ("cp_J_mol_K", state.cpmolar()),
                ("w_m_s", state.speed_sound()),
            ):
                rows.append((name, row["T_K"], row["p_Pa"], column, expected, row[column] or np.nan))
    return rows


def _is_refused(state, row: dict) -> bool:
    """CoolProp refuses states below its own melting lines, of which some are faulty near the triple point."""
    try:
        state.update(CoolProp.PT_INPUTS, row["p_Pa"], row["T_K"])
    except ValueError:
        return True
    return False


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("--sample", help="also write some of CoolProp's values to this file, for the tests")
    sample, catalogue, rows = parser.parse_args().sample, Catalogue(), []
    for key in sorted(CoolProp.__fluids__):
        if CoolProp.CoolProp.get_fluid_param_string(key, "pure") == "true":
            rows += comparisons(key, catalogue.find(key).name)
    errors = np.nan_to_num([abs(ours / expected - 1) for *_, expected, ours in rows], nan=np.inf)
    for k in np.flatnonzero(errors > LIMIT):
        print(f"off by {errors[k]:.1e}:", *rows[k])
    print(f"{len({row[0] for row in rows})} fluids, {len(rows):,} values, {(errors > LIMIT).sum()} beyond {LIMIT:g}")
    for column in dict.fromkeys(row[3] for row in rows):
        print(f"{column}: largest relative difference {errors[[row[3] == column for row in rows]].max():.1e}")
    if sample:
        with open(sample, "w", newline="") as stream:
            stream.write(f"# Values of CoolProp {CoolProp.__version__}, written by benchmarks/reference_check.py.\n")
            chosen = [row[:5] for row in rows if row[0] in _SAMPLE][::8]
            csv.writer(stream, lineterminator="\n").writerows([("fluid", "T_K", "p_Pa", "column", "value"), *chosen])
    return int((errors > LIMIT).any())


if __name__ == "__main__":
    raise SystemExit(main())
