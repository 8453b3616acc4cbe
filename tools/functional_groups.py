"""The functional groups by which molecules are compared."""

import numpy as np
from rdkit import Chem, RDLogger

RDLogger.DisableLog("rdApp.*")
_GROUPS = {
    "alcohol": "[OX2H][CX4]", "phenol": "[OX2H]c", "acid": "C(=O)[OX2H]", "ester": "[CX3](=O)[OX2][#6]",
    "carbonyl": "[CX3;!$(C[O,N])]=O", "ether": "[OX2H0;!$(OC=O)]([#6])[#6]", "amine": "[NX3;H1,H2,H3;!$(NC=O)]",
    "basic nitrogen": "[NX3H0;!$(NC=O);!$(N=O);!$([N+])]",
    "aromatic nitrogen": "n", "polar in a ring": "[R;O,N,S]",
    "nitrile or nitro": "[$(N#C),$([N+](=O)[O-])]",
    "amide or sulfoxide": "[$(NC=O),$(S(=O)[#6]),$(P=O)]", "sulfide": "[SX2,s,$(S=C)]", "aromatic": "a",
    "unsaturated": "[$(C=C),$(C#C)]", "ring": "[A;R]", "branch": "[CX4;D3,D4]", "fluorine": "F", "chlorine": "Cl",
    "bromine or iodine": "[Br,I]", "acidic hydrogen": "[CX4;!H0;$(C[F,Cl,Br])]", "silicon": "[Si]", "water": "[OH2]",
    "methyl on a polar group": "[CH3][!C]",
}  # fmt: skip
PATTERNS = {name: Chem.MolFromSmarts(pattern) for name, pattern in _GROUPS.items()}


def group_counts(molecule: Chem.Mol) -> np.ndarray:
    return np.array([len(molecule.GetSubstructMatches(pattern)) for pattern in PATTERNS.values()])
