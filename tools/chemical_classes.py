"""Write fluids/tables/chemical_classes.tsv: the classes by which phasecalc/cards/reactions.py tells what reacts.

python tools/chemical_classes.py
"""

from library_files import write_rows
from pair_descriptors import molecule_of
from pair_measurements import fluid_entries
from rdkit import Chem

_BASIC = "NX3;+0;!$(N[!#6;!#7]);!$(NN~O);!$(N[#6;!X4]);!$(NCF)"
"""A nitrogen whose lone pair is free: that of ammonia, a hydrazine or an aliphatic amine."""
_CLASSES = {
    "water": "[OH2]",
    "alcohol": "[OX2H][CX4]",
    "carboxylic acid": "[OX2H][CX3]=O",
    "strong acid": "[$([F,Cl,Br,I;H1]),$([OH][S,N,Cl](~O)~O),$([OH]C(=O)C([F,Cl])[F,Cl])]",
    "acid gas": "[$([SH2]),$([SX2](=O)=O),$(C(=[O,S])=[O,S])]",
    "carbamate former": "C(=[O,S])=[O,S]",
    "base": f"[{_BASIC}]",
    "amine with NH": f"[{_BASIC};!H0]",
    "primary amine": f"[{_BASIC};H2,H3]",
    "weak base": "[$([nX2]),$([NX3;+0;!$(NC=O)]a)]",
    "aldehyde": "[CX3H1;!$(C[O,N])]=O",
    "hydrolysable": (
        "[$(C(=O)[F,Cl,Br]),$(C(=O)OC=O),$(C(=O)=[N,C]),$([Si,B,P,Ti,Sn,Ge,Al,V,W,U][F,Cl,Br]),$(S(=O)Cl),"
        "$([SX2]Cl),$([SX3](=O)(=O)=O),$(FF),$([CH2]=O),$([Ti,Al,V;+3,+4])]"
    ),
    "fluoroalcohol": "[OX2H][CX4]C(F)F",
    "ester": "[CX3;!$(CCF)](=O)[OX2][CX4,c]",
    "nitrile": "N#C[CX4,c]",
    "Lewis acid": "[$([B,Al,Ti,Sn][F,Cl,Br]),$([B;!H0]),$([SX3](=O)(=O)=O),$([Ti,Al;+3,+4])]",
    "oxygen base": (
        "[$([OX2]([CX4;!$(CF)])[CX4;!$(CF)]),$(O=[CX3;!$(C[OH,F,Cl]);!$(CCF)]),$(O=[SX3]([#6])[#6]),$(O=P[O,N])]"
    ),
    "oxidiser": "[$([Cl,Br][Cl,Br]),$(O~O~O)]",
    "unsaturated": "[C;!$(C[F,Cl,Br])]=,#[C;!$(C[F,Cl,Br])]",
    "fluorine": "FF",
    "oxygen": "[OX1]=[OX1]",
    "spoilt by air": "[$([N;D1]=[O;D1]),$([SiH3,SiH4]),$([B;!H0])]",
    "nitrogen dioxide": "[N;D2](~[O;D1;H0])~[O;D1;H0]",
    "nitric acid": "[OH]N(~O)~O",
    "sulfuric acid": "[OH]S(=O)(=O)[OH]",
    "hydrogen sulfide": "[SH2]",
    "sulfur dioxide": "[SX2](=O)=O",
}


def main() -> None:
    patterns, rows = {name: Chem.MolFromSmarts(text) for name, text in _CLASSES.items()}, []
    for entry in fluid_entries().values():
        molecule = molecule_of(entry)
        if entry.cas and (found := [name for name, own in patterns.items() if molecule.HasSubstructMatch(own)]):
            rows.append((entry.cas, *found))
    write_rows("tables/chemical_classes.tsv", "Written by tools/chemical_classes.py.", ("cas", "classes"), sorted(rows))


if __name__ == "__main__":
    main()
