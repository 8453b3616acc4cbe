"""The constants with which the molecules of an acid, or of nitrogen dioxide, pair in its vapour."""

from functools import cache

import chemicals
import numpy as np
from rdkit import Chem

from phasecalc.constants import R
from phasecalc.models.cubic.dimers import Dimerization

_DECHEMA = "The DECHEMA Chemistry Data Series, vol. I (model-recalled, not checked against a copy)"
_CARBOXYL, _FLUORINATED = (Chem.MolFromSmarts(own) for own in ("[OX2H][CX3]=O", "[OX2H]C(=O)C(F)F"))


def _from_log10(A: float, B: float) -> Dimerization:
    """Convert log10(K mmHg) = A + B/T."""
    return Dimerization(-R * np.log(10) * B, R * np.log(10**A * 750.06))


NITROGEN_DIOXIDE, _PROPIONIC, _TRIFLUOROACETIC = "10102-44-0", "79-09-4", "76-05-1"
_KNOWN = {
    NITROGEN_DIOXIDE: (Dimerization(-57200, -175.83), "The NBS tables at 25 C, Wagman et al. (1982) (model-recalled)"),
    "64-18-6": (_from_log10(-10.743, 3083), _DECHEMA),
    "64-19-7": (_from_log10(-10.421, 3166), _DECHEMA),
    _PROPIONIC: (_from_log10(-10.843, 3316), _DECHEMA),
    "107-92-6": (_from_log10(-10.100, 3040), _DECHEMA),
    _TRIFLUOROACETIC: (Dimerization(-57150, -151.4), "Frurip, Curtiss and Blander, J. Am. Chem. Soc. 102 (1980) 2610"),
}


@cache
def dimerization(cas: str) -> tuple[Dimerization, str] | None:
    """The pair of hydrogen bonds is much the same in every carboxylic acid."""
    if cas in _KNOWN:
        return _KNOWN[cas]
    molecule = Chem.MolFromSmiles(chemicals.search_chemical(cas).smiles)
    if not (molecule and molecule.HasSubstructMatch(_CARBOXYL)):
        return None
    if molecule.HasSubstructMatch(_FLUORINATED):
        return _KNOWN[_TRIFLUOROACETIC][0], "Estimated: those of trifluoroacetic acid"
    return _KNOWN[_PROPIONIC][0], "Estimated: those of propionic acid"


def dimer_section(cas: str) -> dict:
    if not (known := dimerization(cas)):
        return {}
    (enthalpy, entropy), source = known
    return {
        "dimers": {"enthalpy": f"{enthalpy / 1e3:.2f} kJ/mol", "entropy": f"{entropy:.2f} J/mol/K", "source": source}
    }
