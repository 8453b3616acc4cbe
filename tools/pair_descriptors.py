"""The numbers by which fluids are judged to be alike, and the family that each belongs to."""

import chemicals
import numpy as np
from functional_groups import PATTERNS, group_counts
from group_assignments import ROUGHLY
from handbooks import chemsep_name
from liquids import INVOLATILE
from rdkit import Chem
from rdkit.Chem import Crippen, rdMolDescriptors

from phasecalc.cards.compact import read_card
from phasecalc.cards.confidence import ESTIMATED
from phasecalc.cards.families.cubic.build import cubic_fluids
from phasecalc.cards.library import Entry
from phasecalc.cards.schema import validate
from phasecalc.cards.system import Component

_LARGEST_SIZE, _LARGEST_ACENTRIC_FACTOR = 5.0, 1.0
"""About those of a C23 alkane. Hardly any pair of a heavier fluid is measured, so all of them count as alike."""
QUANTUM_TC = 50.0
"""Helium, hydrogen and neon lie below. Their own liquids say nothing of the dense ones in which they dissolve."""
_POLAR = Chem.MolFromSmarts("[$([O,N,n,S,s]);!$(O=C[O,N]);!$(O~[N,S,P])]")
_STRUCTURES = {
    "heavy water": "O", "HFE143m": "COC(F)(F)F", "R1132(E)": "FC=CF", "R1123": "FC=C(F)F",
    "R1224yd(Z)": "ClC=C(F)C(F)(F)F", "Novec649": "FC(F)(F)C(F)(F)C(=O)C(F)(C(F)(F)F)C(F)(F)F",
    "R1336mzz(E)": "FC(F)(F)C=CC(F)(F)F", "R1336mzz(Z)": "FC(F)(F)C=CC(F)(F)F", "R1233zd(E)": "ClC=CC(F)(F)F",
    "R1234ze(E)": "FC=CC(F)(F)F", "R1234ze(Z)": "FC=CC(F)(F)F",
}  # fmt: skip


def molecule_of(entry: Entry):
    try:
        smiles = _STRUCTURES.get(entry.name) or chemicals.search_chemical(entry.cas or "?").smiles
    except ValueError:
        smiles = ""
    return Chem.MolFromSmiles(smiles) or Chem.MolFromSmiles("")


def family(entry: Entry) -> str:
    molecule = molecule_of(entry)
    atoms, Tc = (
        {atom.GetSymbol() for atom in molecule.GetAtoms()},
        validate(read_card(entry.path))["critical"]["temperature"],
    )
    if entry.formula in ("H2O", "D2O"):
        return "water"
    if {"C", "F"} <= atoms and Tc < 480:
        return "refrigerant"
    if Tc < 400:
        return "gas"
    if atoms == {"C"}:
        return "hydrocarbon"
    return "alcohol" if molecule.HasSubstructMatch(PATTERNS["alcohol"]) else "polar"


def _origin(entry: Entry, card: dict) -> str:
    if "reference" in card:
        return "equation"
    if entry.cas in INVOLATILE:
        return ESTIMATED
    return "curve" if card["twu"]["source"].startswith("Refitted") else "published"


def describe(entry: Entry) -> tuple[str, np.ndarray]:
    """Return where the fluid's Twu constants come from, and descriptors that each span a few units."""
    card, molecule = validate(read_card(entry.path)), molecule_of(entry)
    fluids, atoms = (
        cubic_fluids([Component(card, entry.path, True, "")], "pr-twu")[0],
        max(molecule.GetNumHeavyAtoms(), 1),
    )
    Tc, b = fluids.scales.temperature[0], fluids.b[0]
    T = min(max(298.15, 0.35 * Tc), 0.7 * Tc)
    cohesion = (fluids.attraction(np.array([T]))[0, 0] * 8.314 * T) ** 0.5 / b
    shares = group_counts(molecule) / atoms
    size = b / 1e-4
    physical = [
        2 * np.log(min(size, _LARGEST_SIZE)),
        3 * np.log(max(Tc, 60) / 550),
        4 * np.log(max(cohesion, 8e3) / 2.7e4),
        3 * (min(card["acentric_factor"], _LARGEST_ACENTRIC_FACTOR) - 0.35),
        (rdMolDescriptors.CalcTPSA(molecule) / size) ** 0.5 / 3 - 1,
        np.clip(Crippen.MolLogP(molecule) / size, -4, 4) / 1.2 - 1.2,
        2 * np.log(card["molar_mass"] / b / 1000),
    ]
    # UNIFAC was fitted to the common solvents, and errs most for molecules with several polar groups.
    physical += [1.5 * bool(chemsep_name(entry.cas)), min(len(molecule.GetSubstructMatches(_POLAR)), 3) * 0.8]
    physical += [1.5 * (ROUGHLY in card.get("groups", {}).get("source", ""))]
    return _origin(entry, card), np.round(np.clip(np.r_[physical, 4 * np.sqrt(shares)], -6, 6), 2)
