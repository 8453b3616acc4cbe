"""The nearest groups of the Dortmund table, for an organic molecule that has no exact assignment in it.

With no groups at all, sucrose would not dissolve in water. A near group is far better than that, and the corrections
that similar pairs share (pair_process.py) take up part of what it misses. The choices are our own.
"""

import re
from collections import Counter

from rdkit import Chem

_NEAREST = """
    [CX3](=O)[OX2H] COOH | N=C=O COO | [CH1](=O)[NH2] HCONHCH3 | [CX3](=[O,S])[NH2] CONH2
    [#6X3](=[O,S])[#7H1][#6;!$(*=O)] CONHCH2 | [#6X3](=[O,S])[#7H1] CONHCH2 | [#6X3](=O)[#7X3]([CH3])[CH3] AM(CH3)2
    [#6X3](=O)[#7X3]([CX4])[CX4] AM(CH2)2 | [#6X3](=O)[#7X3] CONHCH2 | [CH3]C(=O)[OX2] CH3COO
    [CH2X4]C(=O)[OX2] CH2COO | [CH1](=O)[OX2] HCOO | [#6](=O)[#8X2,Cl] COO | [CH3][C;H0]=O CH3CO | [CX4][C;H0]=O CH2CO
    [#6]=O CHO | c[N+](=O)[O-] ACNO2 | [#6,#7,#8][N+](=O)[O-] CH2NO2 | [#6,#7]C#N CH2CN | C#N CH2CN
    [#6,#7,#8]S(=O)(=O)[#6,#7,#8] (CH2)2SU | O=[S,P]([#6,#7,#8])[#6,#7,#8] DMSO | [OH][CX4][CX4][OH] DOH | c[OH] ACOH
    [OH;$(O[CH2])] OH(P) | [OH;$(O[CX4H0])] OH(T) | [OH] OH(S) | c[#7;!H0] ACNH2 | [#6][NH2] CH2NH2 | [CH3][NH1] CH3NH
    [#6][NH1] CH2NH | [CH3][#7X3] CH3N | [cH][nX2][cH] AC2H2N | c[nX2]c AC2HN | [#6][#7X3] CH2N | [#7;!H0] CNH2
    [#7] AC2N | [cH][o,s][cH] AC2H2S | [cH][o,s]c AC2HS | c[o,s]c AC2S | [#6][SH] CH2SH | [SX2][SX2] -S-S-
    [#6][#16] CHS | [#16] CHS | [O;$(O([Si])[Si])] CH | [OX2][OX2] CH-O | [CH3][#8] CH3O | [CH2X4;R][O;R][CH2X4;R] THF
    [CH2X4][#8] CH2O | [#6][#8] CH-O | [#8;$(*[S,P])] C | [#8] CH-O | cCl ACCL | [CX4](Cl)(Cl)Cl CCL3
    [CX4](Cl)Cl CHCL2 | [CX4]Cl CH2CL | Cl CL-(C=C) | Br BR | I I | c[CH3] ACCH3 | c[CH2X4] ACCH2 | c[CH1X4] ACCH
    [cH] ACH | c AC | C#C CH=-C | [CH2]=[CH1] CH2=CH | [CH1]=[CH1] CH=CH | [CH2]=C CH2=C | C=C CH=C | [CH2;R] CY-CH2
    [CH1;R] CY-CH | [CH0;R] CY-C | [CH3] CH3 | [CH2] CH2 | [CH1] CH | * C
"""
"""Patterns, each with its group. An atom goes to the first pattern that holds it, so the polar ones come first."""
_PATTERNS = [(Chem.MolFromSmarts(pattern), group) for pattern, group in re.findall(r"([^\s|]+) ([^\s|]+)", _NEAREST)]
_CARBON = Chem.MolFromSmarts("[#6]")
_UNLIKE_ANY = Chem.MolFromSmarts("[$([!#6;!#7;!#8;!#16;!P;!Cl;!Br;!I;!Si;!Ge;!Sn;!Pb]),$([Si,Ge,Sn][Cl,Br])]")
"""Fluorine, most metals, and chlorosilanes. An estimate from similar pairs serves those better."""


def nearest_groups(smiles: str) -> dict[str, int]:
    """Return the count of each group, or nothing if the table has none that is near."""
    molecule = Chem.MolFromSmiles(smiles) if smiles and "." not in smiles else None
    if not (molecule and molecule.HasSubstructMatch(_CARBON)) or molecule.HasSubstructMatch(_UNLIKE_ANY):
        return {}
    counts, taken = Counter(), set()
    for pattern, group in _PATTERNS:
        for atoms in molecule.GetSubstructMatches(pattern):
            if taken.isdisjoint(atoms):
                taken.update(atoms)
                counts[group] += 1
    return dict(counts)
