"""Henry's constants, and the freezing-point and boiling-point constants of solvents, from the general commands.

The tabulated values are those of Helm, J. Mod. Phys. 17 (2026) 564, Tables 2 and 3.
"""

import numpy as np

import phasecalc

T = 298.15
HENRY_GPA = {
    "benzene": {"methane": 0.0569, "nitrogen": 0.239, "hydrogen": 0.367, "carbon monoxide": 0.163, "CO2": 0.0144},
    # The table's 1.67 for CO2 has slipped a decimal place: Henry's constant is close to 0.167 GPa.
    "water": {"methane": 4.185, "nitrogen": 8.765, "oxygen": 4.438, "CO2": 1.67},
}
SOLVENTS = {
    "acetic acid": (3.9, 3.07),
    "benzene": (5.12, 2.53),
    "carbon disulfide": (3.8, 2.37),
    "carbon tetrachloride": (30.0, 4.95),
    "naphthalene": (6.94, 5.8),
    "phenol": (7.27, 3.04),
    "water": (1.86, 0.51),
    "camphor": (40.0, None),
}
"""The tabulated K_f and K_b in K kg/mol."""
SOLUTE = "tetraethylene glycol dimethyl ether"
"""Any will do that hardly evaporates, and does not crystallise."""


def henry_constant(gas: str, solvent: str) -> float:
    """Return K_H = phi p at infinite dilution. PSRK predicts it, with nothing fitted to the pair."""
    liquid = phasecalc.state(f"{gas}+{solvent}", T=T, p=1e5, x=0, mixing="psrk")
    return float(np.exp(liquid["lnphi1"][0]) * 1e5)


def shift_per_molality(solvent: str, curve: str) -> float:
    """Return how far a trace of solute moves the freezing or bubble point at 1 atm, in K kg/mol."""
    x = np.array([1e-6, 2e-6])
    table = phasecalc.mixture(f"{SOLUTE}+{solvent}", p="1atm", x=np.column_stack([x, 1 - x]), curve=curve)
    molar_mass = table.molar_mass[1]
    # K_b is defined for a solute that stays in the liquid. One that evaporates has 1 - y/x of that effect.
    share = 1 - np.nan_to_num(table["y1"][0]) / x[0]
    return abs(np.diff(table["T_K"])[0] / np.diff(x / (1 - x) / molar_mass)[0] / share)


def main() -> None:
    print(f"{'':42}{'phasecalc':>10}{'table':>10}")
    for solvent, gases in HENRY_GPA.items():
        for gas, tabulated in gases.items():
            value = henry_constant(gas, solvent) / 1e9
            print(f"{f'K_H / GPa, {gas} in {solvent}':42}{value:10.3g}{tabulated:10g}")
    for solvent, (freezing, boiling) in SOLVENTS.items():
        for label, curve, tabulated in (("K_f", "freezing", freezing), ("K_b", "bubble", boiling)):
            if tabulated:
                value = shift_per_molality(solvent, curve)
                print(f"{f'{label} / (K kg/mol), {solvent}':42}{value:10.3g}{tabulated:10g}")


if __name__ == "__main__":
    main()
