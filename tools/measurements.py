"""The measurements behind the fitted mixture cards, with credit to those who made them.

Unless noted, the figures were read in the benchmark workbook of Jaubert et al., Ind. Eng. Chem. Res. 59 (2020) 14981.
"""

_CEN = "Cen and Zhu, Huagong Xuebao 35 (1984) 51"
_WANG = "Wang, Chen and Han, Ranliao Huaxue Xuebao 18 (1990) 185"
_PEMBERTON = "Pemberton and Mash, J. Chem. Thermodyn. 10 (1978) 867"
_KOJIMA = "Kojima, Tochigi, Seki and Watase, Kagaku Kogaku 32 (1968) 149"
_GILLESPIE = "Gillespie, Wilding and Wilson, AIChE Symp. Ser. 83 (1987) 97"
_BROWN = "Brown, Kidnay and Sloan, Fluid Phase Equilib. 40 (1988) 169"

MEASUREMENTS = {
    "benzene-ethanol": {
        "pxy_298K_iguchi": "Iguchi, Kagaku Sochi 20 (1978) 66",
        "px_313K": "Oracz and a co-author (1987), as transcribed in the repository ddss/VLE",
        "pxy_318K": "A regression sample of DWSIM, which names no experimenters",
        "pxy_318K_tamir": "Tamir, Apelblat and Wagner, Fluid Phase Equilib. 6 (1981) 237",
        "pxy_323K": "Zharov and Morachevskii, Zh. Prikl. Khim. 36 (1963) 2397",
        "pxy_328K": "Fu, Mo, Han and Li, Shiyou Xuebao Shiyou Jiagong 11 (1995) 87",
        "pxy_333K_udovenko": "Udovenko and Fatkulina, Zh. Fiz. Khim. 26 (1952) 719",
        "txy_101kPa": _WANG,
        "txy_302kPa": _WANG,
        "he_283K": _CEN,
        "he_288K": _CEN,
        "he_298K": "Zhao and Dai, Wuli Huaxue Xuebao 2 (1986) 141",
        "he_303K": "Yan, Lin and Yen, Thermochim. Acta 169 (1990) 171",
        "he_318K": "Missopolinou, Tsivintzelis and Panayiotou, Fluid Phase Equilib. 245 (2006) 89",
    },
    "ethanol-water": {
        "pxy_303K": _PEMBERTON,
        "pxy_323K": "Kurihara, Minoura, Takeda and Kojima, J. Chem. Eng. Data 40 (1995) 679",
        "pxy_363K": _PEMBERTON,
        "pxy_523K": "Barr-David and Dodge, J. Chem. Eng. Data 4 (1959) 107",
        "txy_101kPa": _KOJIMA,
    },
    "acetone-water": {
        "pxy_308K": "Lieberwirth and Schuberth, Z. Phys. Chem. 260 (1979)",
        "pxy_423K": "Griswold and Wong, Chem. Eng. Prog. Symp. Ser. 48 (1952) 18",
        "txy_101kPa": _KOJIMA,
    },
    "ammonia-water": {
        "pxy_313K": _GILLESPIE,
        "pxy_353K": _GILLESPIE,
        "pxy_452K": "Rizvi and Heidemann, J. Chem. Eng. Data 32 (1987) 183",
        "txy_101kPa": "Clifford and Hunter, J. Phys. Chem. 37 (1932) 101",
    },
    "methane-ethane": {
        "pxy_160K": "Miller, Kidnay and Hiza, J. Chem. Thermodyn. 9 (1977) 167",
        "pxy_200K": "Wichterle and Kobayashi, J. Chem. Eng. Data 17 (1972) 9",
        "pxy_280K": "Gupta, Gardner, Hegarty and Kidnay, J. Chem. Eng. Data 25 (1980) 313",
    },
    "CO2-ethane": {
        "pxy_220K": _BROWN,
        "pxy_250K": _BROWN,
        "pxy_288K": "Ohgaki and Katayama, Fluid Phase Equilib. 1 (1977) 27",
    },
    "CO2-propane": {
        "pxy_270K": "Webster and Kidnay, J. Chem. Eng. Data 46 (2001) 759",
        "pxy_328K": "Reamer, Sage and Lacey, Ind. Eng. Chem. 43 (1951) 2515",
    },
}
