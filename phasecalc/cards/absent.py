"""Why some well-known substances are not in the library, and what may serve in their place."""

from __future__ import annotations

import re

from phasecalc.cards.names import name_key

_METALS = (
    "lithium|sodium|potassium|ca?esium|magnesium|calcium|barium|alumini?um|gallium|iron|nickel|copper|zinc|silver|gold"
    "|tin|lead"
)
_SALTS = (
    rf"(?:{_METALS}|ferr(?:ic|ous)|ammonium(?!hydroxide)|choline|.*(?:imidazol|pyridin|phosphon)ium).+(?:ide|ate|ite)"
    r"|(?:li|na|k|mg|ca|zn|cu|nh4)\d?(?:f|cl|br|i|oh|no3|so4|h?co3)\d?|(?:table|rock)?salt|brine|s(?:ea|alt)water"
    r"|caustic(?:soda|potash)|\[?[a-z]\d*mim\b.*"
)
_CUTS = (
    r"gasoline|petrol|diesel|keros[ei]ne|jet(?:fuel|a1?)|naphtha|crude|petroleum(?:ether)?|whitespirit"
    r"|(?:crude|fuel|gas|heating|mineral|paraffin)oil"
)
_REASONS = {
    _SALTS: "Salts and their solutions are not covered: no model here has ions.",
    "(?:phosphoric|perchloric|triflic|methanesulfonic)acid|h3po4|oleum": (
        "Of the acids that form ions, only sulfuric, nitric and the hydrogen halides are fitted."
    ),
    "glycine|alanine|valine|leucine|serine|proline|lysine|(?:glutam|aspart)icacid": (
        "An amino acid is an inner salt, and no model here has ions."
    ),
    "(?:oxalic|gallic|boric)acid|lactose|maltose|trehalose": (
        "The crystals that it forms from water are a hydrate, and only pure solids are covered."
    ),
    "(?:di)?nitrogentetr(?:a)?oxide|n2o4": (
        "Name NO2, whose liquid and vapour hold these dimers. A mole then counts single molecules, of 46 g."
    ),
    f"{_METALS}|silicon|carbon|graphite": "Elements that boil above 900 K are not covered.",
    r"poly.+|peg\d*|starch|cellulose|siliconeoil": "Polymers are not covered.",
    _CUTS: (
        "A fuel or an oil has no fixed composition. Describe yours as a petroleum cut: a card with `name`, "
        "`boiling_point` and `specific_gravity`."
    ),
}
STAND_INS = {
    "lpg": "propane+n-butane",
    "lng|cng|shalegas": "methane+ethane+propane+nitrogen",
    "biogas|landfillgas": "methane+CO2",
    "syngas|synthesisgas": "hydrogen+CO",
    "fluegas": "nitrogen+CO2+water+oxygen",
    "(?:humid|moist|wet)air": "air+water",
    "antifreeze": "'ethylene glycol+water'",
    "vinegar": "'acetic acid+water'",
    "aqu(?:a|eous)ammonia|ammoniumhydroxide": "ammonia+water",
    "(?:hydrochloric|muriatic)acid": "HCl+water",
    "hydrofluoricacid": "HF+water",
    "carbonicacid": "CO2+water",
    "xylenes": "o-xylene+m-xylene+p-xylene",
    "hexanes": "n-hexane+isohexane+methylcyclopentane",
    "turpentine": "alpha-pinene+beta-pinene",
    "(?:paraffin)?wax|paraffin": "C24+C28",
    "biodiesel": "'methyl oleate+methyl palmitate'",
    "(?:vegetable|olive|rapeseed|canola|sunflower)oil": "triolein",
}


def why_absent(name: str) -> str | None:
    key = name_key(name[:100])
    for pattern, reason in _REASONS.items():
        if re.fullmatch(pattern, key):
            return reason
    for pattern, stand_in in STAND_INS.items():
        if re.fullmatch(pattern, key):
            return f"Its composition varies, so name what yours holds, as in {stand_in}."
    return None
