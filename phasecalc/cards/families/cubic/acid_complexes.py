"""Which fitted pair stands in for an unmeasured one of a mineral acid and a solvent that takes its proton.

No group table knows that bond, and such an acid is like no other fluid. But the bond is much the same within a class of
solvents: near 10 C every alcohol and ether dissolves about a mole of HCl per mole (Gerrard and Macklen, Chem. Rev. 59
(1959) 1105, model-recalled). Hydrogen fluoride, in turn, parts from every hydrocarbon much as it does from isobutane.
"""

from __future__ import annotations

from phasecalc.cards.families.cubic.prediction import is_oil
from phasecalc.cards.reactions import chemical_classes
from phasecalc.cards.system import Component
from phasecalc.cards.tables import rows_starting

_ACID, _FLUORIDE = "hydrogen-chloride", "7664-39-3"
_SOLVENTS = {
    "alcohol": ("71-36-3", "1-butanol"),
    "ester": ("141-78-6", "ethyl acetate"),
    "oxygen base": ("diethyl-ether", "diethyl ether"),
    "nitrile": ("141-78-6", "ethyl acetate"),
    "carboxylic acid": ("64-19-7", "acetic acid"),
}
"""The key and the name of the fitted solvent of each class. A fluid of several classes takes the first."""
_TOO_ACIDIC = frozenset(("strong acid", "fluoroalcohol"))


def stand_in(acid: Component, solvent: Component) -> tuple[str, list[str]] | None:
    """Return the name of that pair, and the cells that follow its two keys in the table of fits."""
    of_acid = chemical_classes(acid.card)
    if "strong acid" not in of_acid or "carboxylic acid" in of_acid:
        return None
    if acid.key == _FLUORIDE and is_oil(solvent):
        return "hydrogen fluoride with isobutane", _cells(_FLUORIDE, "isobutane")
    of_solvent = chemical_classes(solvent.card)
    kinds = [kind for kind in _SOLVENTS if kind in of_solvent]
    if not (kinds and _TOO_ACIDIC.isdisjoint(of_solvent)):
        return None
    key, name = _SOLVENTS[kinds[0]]
    return f"hydrogen chloride in {name}", _cells(_ACID, key)


def _cells(acid: str, solvent: str) -> list[str]:
    (cells,) = (cells for _, second, *cells in rows_starting("pairs/fitted.tsv", [acid]) if second == solvent)
    return cells
