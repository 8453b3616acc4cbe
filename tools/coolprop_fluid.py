"""One of CoolProp's pure fluids, as sections of a card."""

import json
import re
from collections import defaultdict

import chemicals
import CoolProp
import numpy as np
from citations import cite
from CoolProp.CoolProp import get_fluid_param_string, get_global_param_string
from library_files import number_table
from trade_names import FURTHER_NAMES, SHORT_NAMES

from phasecalc.cards.names import name_key
from phasecalc.models.reference.columns import COLUMNS

VERSION = f"CoolProp {CoolProp.__version__}"
_NAMES = {
    "CarbonDioxide": "CO2", "n-Propane": "propane", "R227EA": "R227ea", "R236EA": "R236ea", "R236FA": "R236fa",
    "R152A": "R152a", "R365MFC": "R365mfc", "R1224YDZ": "R1224yd(Z)", "Novec649": "Novec649",
}  # fmt: skip
_ONE_WORD = ("Iso", "Cyclo", "Ortho", "Para", "EthylBenzene")
_ALIASES = {
    "CO2": ["carbon dioxide"], "hydrogen": ["normal hydrogen"], "helium": ["helium-4"],
    "neon": ["Ne"], "krypton": ["Kr"],
    "isobutane": ["i-butane", "2-methylpropane"], "isopentane": ["i-pentane", "2-methylbutane"],
    "isohexane": ["2-methylpentane"], "ethylene": ["ethene"], "propylene": ["propene"], "isobutene": ["isobutylene"],
    "ethanol": ["ethyl alcohol", "EtOH", "C2H5OH"], "methanol": ["methyl alcohol", "MeOH", "CH3OH"],
    "heavy water": ["deuterium oxide"], "parahydrogen": ["p-H2"], "orthohydrogen": ["o-H2"],
    "hydrogen sulfide": ["hydrogen sulphide"], "sulfur dioxide": ["sulphur dioxide"], "acetone": ["propanone"],
}  # fmt: skip
# CoolProp gives the formula of several isomers to one of them.
_NOT_ALIASES = {"C2H6O", "Butene", "hydrochloric acid", "1,2-difluoroethene"}
_FORMULAS = {
    "heavy water": "D2O",
    "deuterium": "D2",
    "orthodeuterium": "D2",
    "paradeuterium": "D2",
    "ammonia": "NH3",
    "sulfur dioxide": "SO2",
    "hydrogen chloride": "HCl",
    "sulfur hexafluoride": "SF6",
}
_HIGHEST_PRESSURES = {"n-Butane": 69e6}
"""As published. CoolProp has 12 MPa, which is the end of the most accurate data (Bücker and Wagner, 2006)."""


def _name(key: str) -> str:
    if key in _NAMES or re.fullmatch(r"R[C0-9].*|HFE.*|M[DM].*|D[456]", key):
        return _NAMES.get(key, key)
    return (key if key.startswith(_ONE_WORD) else re.sub(r"(?<=[a-z])(?=[A-Z])", " ", key)).lower()


def pure_fluids() -> list["Fluid"]:
    keys = sorted(get_global_param_string("fluids_list").split(","))
    records = {key: json.loads(get_fluid_param_string(key, "JSON"))[0] for key in keys}
    return [Fluid(key, record) for key, record in records.items() if not record["EOS"][0]["pseudo_pure"]]


class Fluid:
    def __init__(self, key: str, record: dict) -> None:
        self.key, self.record, self.equation = key, record, record["EOS"][0]
        self.name, self.cas = _name(key), record["INFO"]["CAS"]
        self.state = CoolProp.AbstractState("HEOS", key)
        self.Tc, self.pc, self.Tt = self.state.T_critical(), self.state.p_critical(), self.equation["Ttriple"]
        # Some equations start well above the triple point.
        self.Tmin = self.state.Tmin() if self.state.Tmin() > self.Tt + 0.2 else self.Tt
        self.citation = f"{cite(self.equation['BibTeX_EOS'])}; through {VERSION}"
        try:
            self.metadata = chemicals.search_chemical(self.cas)
        except ValueError:
            self.metadata = None

    def saturated(self, T: float) -> tuple[float, float]:
        """Put `state` on the saturated liquid, and return its pressure and molar volume."""
        self.state.update(CoolProp.QT_INPUTS, 0, T)
        return self.state.p(), 1 / self.state.rhomolar()

    def identity(self) -> dict:
        common = [self.metadata.common_name] if self.metadata and len(self.metadata.common_name) < 40 else []
        formula = _FORMULAS.get(self.name) or (self.metadata.formula if self.metadata else self._own_formula())
        aliases: dict[str, str] = {}
        for word in (
            *_ALIASES.get(self.name, ()),
            *self.record["INFO"]["ALIASES"],
            self.key,
            *common,
            *SHORT_NAMES.get(self.cas, ()),
            *FURTHER_NAMES.get(self.cas, ()),
        ):
            spelled = word.lower() if re.fullmatch(r"[A-Z][a-z]{3,}|.*[A-Z]{5,}.*", word) else word
            if word not in _NOT_ALIASES and ", " not in word and name_key(word) != name_key(self.name):
                aliases.setdefault(name_key(word), spelled)
        if formula and name_key(formula) in aliases and formula not in ("H2", "D2"):
            del aliases[name_key(formula)]  # The formula finds the fluid anyway; H2 and D2 have spin isomers.
        values = {"format": 1, "name": self.name, "aliases": list(aliases.values()), "formula": formula}
        values["cas"] = self.cas if self.cas[-1].isdigit() else ""
        return {key: value for key, value in values.items() if value}

    @property
    def smiles(self) -> str:
        stated = self.record["INFO"].get("SMILES")
        return self.metadata.smiles if self.metadata else "[HH]" if "hydrogen" in self.name else stated or ""

    def _own_formula(self) -> str:
        text = re.sub(r"_\{1\}|[_{}]|\s*\(.*", "", self.record["INFO"].get("FORMULA") or "").replace("=", "")
        return chemicals.atoms_to_Hill(chemicals.simple_formula_parser(text)) if text else ""

    def constants(self) -> dict:
        valid = {"min_temperature": f"{self.Tmin:.10g} K", "max_temperature": f"{self.equation['T_max']:g} K"}
        valid |= {
            "max_pressure": f"{_HIGHEST_PRESSURES.get(self.key, self.equation['p_max']) / 1e6:g} MPa",
            "source": "The range of the reference equation.",
        }
        return {
            "molar_mass": f"{self.equation['molar_mass'] * 1e3:.12g} g/mol",
            "critical": {
                "temperature": f"{self.Tc:.7g} K",
                "pressure": f"{self.pc / 1e6:.7g} MPa",
                "source": self.citation,
            },
            "acentric_factor": float(f"{self.state.acentric_factor():.5g}"),
            "source": VERSION,
            "valid": valid,
            "ideal_gas": self._ideal_gas(),
        }

    def _ideal_gas(self) -> dict:
        """Rewrite every form of ideal-gas term as powers of T and Planck-Einstein terms of cp/R."""
        T_r = self.equation["STATES"]["reducing"]["T"]
        powers, einstein = defaultdict(float, {0.0: 1.0}), []
        for term in self.equation["alpha0"]:
            kind, stretch = term["type"].removeprefix("IdealGasHelmholtz"), T_r / term.get("Tc", term.get("Tcrit", T_r))
            if kind == "LogTau":
                powers[0.0] += term["a"]
            elif kind == "Power":
                for n, t in zip(term["n"], term["t"]):
                    powers[-t] -= n * t * (t - 1) * T_r**t
            elif kind in ("PlanckEinstein", "PlanckEinsteinGeneralized"):
                einstein += [(n, abs(t) * T_r) for n, t in zip(term["n"], term["t"])]
            elif kind == "PlanckEinsteinFunctionT":
                einstein += [(n, abs(v) * stretch) for n, v in zip(term["n"], term["v"])]
            elif kind == "CP0Constant":
                powers[0.0] += term["cp_over_R"]
            elif kind == "CP0PolyT":
                for c, t in zip(term["c"], term["t"]):
                    powers[t] += c / stretch**t
            elif kind == "CP0AlyLee":
                # (u/cosh u)^2 is the difference of the Planck-Einstein terms of 2u and 4u.
                a, b, c, d, e = term["c"]
                powers[0.0] += a
                einstein += [(b, 2 * c * stretch), (d, 2 * e * stretch), (-d, 4 * e * stretch)]
            elif kind not in ("Lead", "EnthalpyEntropyOffset"):
                raise ValueError(f"{self.key}: unknown ideal-gas term {kind}")
        rows = {
            "power": [(c, t) for t, c in sorted(powers.items()) if c],
            "einstein": [row for row in einstein if all(row)],
        }
        names = {"power": ("c", "t"), "einstein": ("n", "theta")}
        rounded = {
            key: [[float(f"{value:.13g}") for value in column] for column in zip(*terms)] for key, terms in rows.items()
        }
        tables = {key: number_table(dict(zip(names[key], columns))) for key, columns in rounded.items() if columns}
        return tables | {
            "source": f"{cite(self.equation['BibTeX_CP0'] or self.equation['BibTeX_EOS'])}; through {VERSION}"
        }

    def reference(self) -> dict:
        reducing = self.equation["STATES"]["reducing"]
        critical = {"temperature": f"{self.Tc!r} K", "pressure": f"{self.pc / 1e6:.10g} MPa"}
        return {
            "source": self.citation,
            "gas_constant": f"{self.equation['gas_constant']!r} J/mol/K",
            "reducing": {"temperature": f"{reducing['T']!r} K", "volume": f"{1e6 / reducing['rhomolar']!r} cm3/mol"},
            "critical": critical | {"volume": f"{1e6 / self.state.rhomolar_critical()!r} cm3/mol"},
            "liquid_volume": f"{0.98e6 * self.saturated(self.Tmin)[1]:.4g} cm3/mol",
            "terms": term_tables(map(_residual_terms, self.equation["alphar"])),
        }


def _residual_terms(term: dict) -> tuple[str, dict]:
    kind = term["type"].removeprefix("ResidualHelmholtz")
    if kind == "Lemmon2005":
        return "double_exponential", term | {"g": np.sign(term["l"]), "h": np.sign(term["m"])}
    if kind == "DoubleExponential":
        return "double_exponential", term | {"g": term["gd"], "l": term["ld"], "h": term["gt"], "m": term["lt"]}
    if kind == "GaoB":
        return "associating", term | {"eta": np.negative(term["eta"]), "width": term["beta"]}
    return {"Power": "power", "Exponential": "exponential", "Gaussian": "gaussian", "NonAnalytic": "non_analytic"}[
        kind
    ], term


def term_tables(blocks) -> dict[str, str]:
    """Join blocks of (kind, columns) into one table for each kind."""
    joined: dict[str, dict[str, list]] = {}
    for kind, columns in blocks:
        for name in COLUMNS[kind] if len(columns["n"]) else ():
            joined.setdefault(kind, {}).setdefault(name, []).extend(columns[name])
    return {kind: number_table(columns) for kind, columns in joined.items()}
