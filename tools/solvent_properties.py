"""Handbook properties of common solvents at 25 C. They are model-recalled, and not checked against a copy."""

SOUND_SPEEDS = {
    "1-propanol": 1205, "2-propanol": 1139, "1-butanol": 1240, "1-octanol": 1347, "cyclohexanol": 1465,
    "benzyl alcohol": 1526, "ethylene glycol": 1655, "diethylene glycol": 1579, "triethylene glycol": 1611,
    "glycerol": 1904, "ethanolamine": 1719, "DMSO": 1485, "DMF": 1458, "NMP": 1545, "formamide": 1600,
    "acetonitrile": 1279, "nitromethane": 1320, "nitrobenzene": 1457, "aniline": 1637, "pyridine": 1418,
    "triethylamine": 1115, "dichloromethane": 1070, "chloroform": 984, "CCl4": 921, "chlorobenzene": 1269,
    "bromobenzene": 1154, "CS2": 1141, "acetic acid": 1135, "ethyl acetate": 1141, "butyl acetate": 1190,
    "propylene carbonate": 1443, "MEK": 1192, "cyclohexanone": 1408, "1,4-dioxane": 1345, "MTBE": 1035,
    "anisole": 1408, "isooctane": 1082, "methylcyclohexane": 1216, "hexadecane": 1338,
}  # fmt: skip
"""In m/s."""
IN_WATER = {
    "1-propanol": (0.5, 909), "2-propanol": (0.5, 903), "diethylene glycol": (0.5, 1069),
    "triethylene glycol": (0.5, 1075), "ethanolamine": (0.3, 1010), "DMSO": (0.6, 1082), "DMF": (0.5, 995),
    "NMP": (0.5, 1039), "acetonitrile": (0.5, 895), "pyridine": (0.5, 1002), "formic acid": (0.5, 1117),
    "acetic acid": (0.5, 1053), "acetone": (0.5, 916), "1,4-dioxane": (0.5, 1032), "THF": (0.5, 956),
    "sucrose": (0.5, 1227), "glucose": (0.3, 1124), "fructose": (0.3, 1126), "sorbitol": (0.7, 1295),
    "urea": (0.325, 1088), "citric acid": (0.3, 1132), "hydrogen peroxide": (0.5, 1191),
}  # fmt: skip
"""A mass fraction, and the solution's density in kg/m3."""
IONS_IN_WATER = {
    "hydrogen chloride": (0.3, 1146), "nitric acid": (0.5, 1304), "sulfuric acid": (0.5, 1391),
    "hydrogen bromide": (0.48, 1484), "hydrogen iodide": (0.57, 1695),
}  # fmt: skip
"""The same for acids, whose ions pack water as no molecule does."""
