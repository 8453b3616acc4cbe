"""Finding a substance by any of its names, and what is said when there is none."""

import pytest

import phasecalc
from phasecalc.cards.absent import STAND_INS
from phasecalc.cards.library import Catalogue, compact_entries, library_entries
from phasecalc.cards.loader import load_system
from phasecalc.cli.options import complete_system


def test_every_word_finds_its_own_card():
    catalogue = Catalogue()
    for entry in (*library_entries(), *compact_entries()[::7]):
        assert {catalogue.find(word) for word in (entry.name, *entry.aliases, entry.cas) if word} == {entry}


@pytest.mark.parametrize(
    ("typed", "meant"),
    [("but-1-ene", "1-butene"), ("Propan-2-one", "acetone"), ("2-methylprop-1-ene", "isobutene"),
     ("propane-1,2-diol", "propylene glycol"), ("sulphur hexafluoride", "sulfur hexafluoride"), ("sulphur", "sulfur"),
     ("1,1,1,2-tetrafluoroethane", "R134a"), ("1,4-dimethylbenzene", "p-xylene"), ("C10H8", "naphthalene"),
     ("but-2-ene", None), ("hexan-5-ol", None)],
)  # fmt: skip
def test_systematic_names_and_british_spellings(typed, meant):
    assert getattr(Catalogue().find(typed), "name", None) == meant


@pytest.mark.parametrize(
    ("typed", "meant"), [("HFC-134a", "R134a"), ("Freon 12", "R12"), ("HFO-1234yf", "R1234yf"), ("Freon 407C", "R407C")]
)
def test_a_refrigerant_is_found_under_any_prefix(typed, meant):
    assert Catalogue().find(typed).name == meant


def test_a_formula_keeps_its_meaning_when_an_isomer_joins_the_library():
    table = phasecalc.show("C2H8N2")
    assert table.system == "1,2-ethanediamine"
    assert any("also the formula of 1,1-dimethylhydrazine" in warning for warning in table.warnings)


def test_formulas_with_isomers():
    assert "taken to be diethyl ether" in phasecalc.critical("C4H10O").warnings[0]
    assert not phasecalc.critical("CHCl3").warnings
    with pytest.raises(phasecalc.InputError, match=r"formula of .*isopropanol.* Name one"):
        phasecalc.critical("C3H8O")


@pytest.mark.parametrize(
    ("typed", "meant"),
    [("tolune", "toluene"), ("ethnol", "ethanol"), ("chlorofrom", "chloroform"), ("napthalene", "naphthalene"),
     ("CO3", None), ("stear", None), ("R135", None), ("5-hexanol", None),
     ("bromoformate", None), ("methylxenon", None), ("decalin", "cis-decalin or trans-decalin"),
     ("xylene", "m-xylene or o-xylene or p-xylene"), ("R1336mzz", "R1336mzz(E) or R1336mzz(Z)")],
)  # fmt: skip
def test_a_suggestion_is_never_another_chemical(typed, meant):
    assert Catalogue().suggestion(typed) == (f" Did you mean {meant}?" if meant else "")


@pytest.mark.parametrize(
    ("typed", "reason"),
    [("water+NaCl", "ions"), ("lithium bromide", "ions"), ("[bmim][BF4]", "ions"), ("phosphoric acid", "ions"),
     ("hydrofluoric acid", r"HF\+water"), ("PEG 400", "Polymers"), ("Jet A-1", "petroleum cut"),
     ("LPG", r"propane\+n-butane"), ("carbonic acid", r"CO2\+water"), ("N2O4", "Name NO2"),
     ("glycine", "inner salt"), ("oxalic acid", "hydrate")],
)  # fmt: skip
def test_a_well_known_substance_is_refused_with_the_reason(typed, reason):
    with pytest.raises(phasecalc.InputError, match=reason):
        phasecalc.show(typed)


def test_every_stand_in_that_a_refusal_names_is_in_the_library():
    assert all(load_system(stand_in.strip("'")).components for stand_in in STAND_INS.values())


@pytest.mark.parametrize("typed", ["R123", "water+R4", "water+benzene", "1,2-dich", "N,N"])
def test_completion_offers_words_that_work(typed):
    words = [item.value for item in complete_system(None, None, typed)]
    assert len(words) > 1
    assert set(phasecalc.check(*words[:12])["status"]) == {"ok"}
