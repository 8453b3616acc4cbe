"""Regenerate the cards of the fluids with a reference equation, and the published tables in fluids/.

    pip install -e ".[peers]"
    python tools/generate_library.py [COOLPROP_NAME...]

A card's Twu constants are kept; delete the card to fit them anew.
The other fluids come from tools/generate_compact.py, and the fitted mixture cards from tools/fit_mixtures.py.
"""

import json
import sys
from multiprocessing import Pool

import numpy as np
from adjust_alpha import adjusted
from CoolProp.CoolProp import get_fluid_param_string
from coolprop_fluid import Fluid, pure_fluids
from fit_quartic import with_fits
from fit_solid import solid_section
from fit_twu import reference_states, twu_sections
from group_assignments import group_sections
from library_files import FOLDER, write_card, write_index
from melting_lines import melting_points
from published_tables import write_tables
from quantum_fluids import mie_section, write_quantum_pairs
from refit_twu import Alpha, Target, usual_weights
from simple_solid import freezing_sections, with_transitions

from phasecalc.cards.document import read_document
from phasecalc.cards.system import name_of_file
from phasecalc.equilibrium.pure.saturation import Saturated


def _with_adjustment(section: dict, fluid: Fluid, exact: Saturated) -> dict:
    """Return the Twu constants of Peng-Robinson with an adjustment, if they need one and have none yet."""
    if "adjustment" in section:
        return section
    plain, ln_p = Alpha("pr", fluid.Tc, fluid.pc, tuple(float(section[key]) for key in "LMN")), np.log(exact.p)
    alpha = adjusted(fluid.cas, plain, Target(exact.T, ln_p, usual_weights(ln_p), "", has_curve=True))
    if not alpha.heights:
        return section
    error = np.abs(np.expm1(alpha.ln_pressure(exact.T) - ln_p)).mean()
    source = f"{section['source']} With the adjustment, the mean error is {100 * error:.2g} %."
    constants = {key: value for key, value in section.items() if key != "source"}
    return constants | {"adjustment": list(alpha.heights), "source": source}


def fluid_card(fluid: Fluid) -> dict:
    reference = {"reference": fluid.reference()}
    exact = reference_states(fluid, fluid.identity() | fluid.constants() | reference)
    twu, error = twu_sections(fluid, exact)
    # A new fit differs in its last digits from machine to machine, and pair parameters rest on these constants.
    if (written := FOLDER / f"{name_of_file(fluid.name)}.yaml").exists():
        twu = read_document(str(written)).plain()["twu"]
    twu["pr"] = _with_adjustment(twu["pr"], fluid, exact)
    # Where no well-behaved alpha function fits, as for helium, the cubic is no default.
    model = "reference" if error > 0.015 else "pr-twu"
    card = fluid.identity() | {"model": model} | fluid.constants() | {"twu": twu}
    optional = {
        "groups": group_sections(fluid.cas, card.get("formula", ""), fluid.smiles, fluid.Tc),
        "mie": mie_section(fluid.name),
    }
    card |= {key: section for key, section in optional.items() if section}
    solid = solid_section(fluid, card | reference)
    optional = {"solid": solid and with_transitions(solid, fluid.cas), "melting_line": melting_points(fluid)}
    if not any(optional.values()):
        optional = freezing_sections(card | reference, fluid.cas, fluid.Tt)
    return with_fits(card | {key: section for key, section in optional.items() if section} | reference)


def _write(key: str) -> None:
    fluid = Fluid(key, json.loads(get_fluid_param_string(key, "JSON"))[0])
    with np.errstate(all="ignore"):
        write_card(f"{name_of_file(fluid.name)}.yaml", fluid_card(fluid), "tools/generate_library.py")


def main(names: list[str]) -> None:
    fluids = pure_fluids()
    write_tables(fluids)
    write_quantum_pairs()
    with Pool() as pool:
        pool.map(_write, [fluid.key for fluid in fluids if not names or fluid.key in names], 1)
    write_index()


if __name__ == "__main__":
    main(sys.argv[1:])
