"""The published parameters of SAFT-VRQ Mie."""

from library_files import write_card

_PURE_SOURCE = "Aasen, Hammer, Ervik, Müller and Wilhelmsen, J. Chem. Phys. 151 (2019) 064508, Table II"
_PAIR_SOURCE = "Aasen, Hammer, Müller and Wilhelmsen, J. Chem. Phys. 152 (2020) 074507, Tables II to IV"
_PURE = {
    # The model's molar mass in g/mol; then sigma in angstrom, epsilon in K and the repulsive exponent, for FH1 and FH2.
    "helium": (4.002601643882, (2.7443, 5.4195, 9), (2.5490, 10.952, 13)),
    "neon": (20.179698064575, (2.7778, 37.501, 13), (2.7760, 37.716, 13)),
    "hydrogen": (2.0157309551872, (3.0243, 26.706, 9), (2.9195, 55.729, 20)),
    "parahydrogen": (2.0157309551872, (3.0235, 26.586, 9), (2.9185, 55.519, 20)),
    "orthohydrogen": (2.0157309551872, (3.0239, 26.716, 9), (2.9191, 55.749, 20)),
    "deuterium": (4.028209954364, (3.0203, 30.273, 10), (2.9897, 36.913, 12)),
}
_PAIRS = {
    # k_ij for FH1, FH2, SRK and Peng-Robinson; l_ij for FH1 and FH2.
    ("hydrogen", "deuterium"): ((0, -0.04, 0, 0), (0, 0)),
    ("helium", "deuterium"): ((0, 0.12, 0.37, 0.38), (-0.05, -0.05)),
    ("helium", "hydrogen"): ((0.08, 0.15, 0.37, 0.37), (-0.05, -0.025)),
    ("deuterium", "neon"): ((0.13, 0.14, 0.18, 0.17), (0, 0)),
    ("hydrogen", "neon"): ((0.105, 0.105, 0.19, 0.18), (0, 0)),
    ("helium", "neon"): ((-0.22, -0.06, 0.10, 0.15), (0, 0)),
}
_MODELS = ("saft-vrq-mie", "saft-vrq-mie-2", "srk", "pr")
_HYDROGENS = ("hydrogen", "parahydrogen", "orthohydrogen")


def mie_section(name: str) -> dict | None:
    if name not in _PURE:
        return None
    mass, *orders = _PURE[name]
    sets = [
        {"sigma": f"{sigma} angstrom", "epsilon": f"{epsilon} K", "repulsion": exponent}
        for sigma, epsilon, exponent in orders
    ]
    return {"molar_mass": f"{mass} g/mol", "fh1": sets[0], "fh2": sets[1], "source": _PURE_SOURCE}


def write_quantum_pairs() -> None:
    """The spin isomers take hydrogen's values against other fluids, and zeros against each other."""
    pairs = {
        tuple(isomer if name == "hydrogen" else name for name in pair): values
        for isomer in _HYDROGENS
        for pair, values in _PAIRS.items()
    }
    pairs |= {(a, b): ((0, 0, 0, 0), (0, 0)) for k, a in enumerate(_HYDROGENS) for b in _HYDROGENS[k + 1 :]}
    for pair, (kij, lij) in pairs.items():
        entry = {
            "between": list(pair),
            "kij": dict(zip(_MODELS, kij)),
            "lij": dict(zip(_MODELS, lij)),
            "source": _PAIR_SOURCE,
        }
        card = {
            "format": 1,
            "name": "-".join(pair),
            "components": list(pair),
            "model": "saft-vrq-mie",
            "pairs": [entry],
        }
        write_card(f"mixtures/{'-'.join(pair)}.yaml", card, "tools/generate_library.py")
