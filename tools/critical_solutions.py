"""The critical solution temperatures of textbook pairs. They are model-recalled, from no one table, and not checked."""

from collections.abc import Iterator

_UPPER = {
    "methanol": "n-pentane 14; n-hexane 34; n-heptane 51; n-octane 67; n-nonane 79; n-decane 91; isooctane 43; "
    "cyclohexane 46; methylcyclohexane 46; cyclopentane 16; carbon-disulfide 36",
    "ethanol": "n-decane -15; n-dodecane 12; n-tridecane 24; n-tetradecane 35; n-hexadecane 54",
    "aniline": "n-pentane 71; n-hexane 69; n-heptane 70; n-octane 72; n-decane 77; n-dodecane 84; n-hexadecane 95; "
    "isooctane 80; cyclohexane 30; methylcyclohexane 40; cyclopentane 17",
    "nitrobenzene": "n-pentane 24; n-hexane 20; n-heptane 19; n-octane 20; n-decane 23; n-dodecane 28; "
    "n-hexadecane 37; isooctane 30",
    "acetonitrile": "n-hexane 77; n-heptane 85; n-octane 92; n-decane 108; cyclohexane 75; isooctane 81; water -1; "
    "ethylene-glycol -13.5",
    "acetone": "n-hexane -39; n-heptane -28; n-decane -6; n-dodecane 8; n-hexadecane 27; cyclohexane -29; glycerol 96",
    "nitromethane": "carbon-tetrachloride 2; 1-butanol 18; 1-pentanol 28; isobutanol 18; ethylene-glycol 40; "
    "water 104; carbon-disulfide 63",
    "nitroethane": "n-hexane 29; isooctane 30; n-octane 41; cyclohexane 23",
    "phenol": "water 66; n-hexane 51; n-heptane 53; n-octane 56",
    "furfural": "water 122; cyclohexane 66; n-hexane 92; n-heptane 94; isooctane 101",
    "dimethylformamide": "n-hexane 65; n-heptane 70; n-octane 74; cyclohexane 48",
    "n-methylpyrrolidone": "n-hexane 52; n-heptane 53; n-octane 55; n-decane 60; cyclohexane 11; methylcyclohexane 16",
    "acetic-acid": "n-hexane -4; n-heptane 8; n-octane 19; n-nonane 29; n-decane 41; n-dodecane 65; cyclohexane 4",
    "acetic-anhydride": "cyclohexane 52; carbon-disulfide 30",
    "formic-acid": "benzene 74",
    "water": "1-butanol 125; isobutanol 133; 2-butanol 114; isobutyric-acid 26; propylene-carbonate 72; "
    "succinonitrile 56; phenylhydrazine 55; 1-pentanol 186; isoamyl-alcohol 185; 1-hexanol 222; 1-heptanol 248; "
    "cyclohexanol 184; 2-butanone 140; acetylacetone 88; methyl-acetate 108; propionitrile 113; aniline 167; "
    "o-toluidine 216; nitrobenzene 238; o-cresol 166; m-cresol 148; p-cresol 143; 2-chlorophenol 173; "
    "3-chlorophenol 131; 4-chlorophenol 129; 4-nitrophenol 93; benzoic-acid 116; salicylic-acid 89; "
    "phenylacetic-acid 108; tetrahydrofuran 137; 2-butoxyethanol 129; 1-propoxy-2-propanol 172; nicotine 208; "
    "2,4-dimethylpyridine 189; 2,5-dimethylpyridine 207; 2,6-dimethylpyridine 231",
    "sulfur-dioxide": "n-butane -5; n-hexane 10; n-octane 27; n-decane 37; cyclohexane 13",
    "perfluorohexane": "n-pentane -7; n-hexane 23; n-heptane 43",
    "perfluoromethylcyclohexane": "carbon-tetrachloride 28; methylcyclohexane 46; chloroform 50; benzene 85",
}
_LOWER = {
    "water": "triethylamine 18; diisopropylamine 27; dipropylamine -5; N-methylpiperidine 48; tetrahydrofuran 72; "
    "2-butoxyethanol 49; 1-propoxy-2-propanol 34; nicotine 61; 2,4-dimethylpyridine 23; 2,5-dimethylpyridine 13; "
    "2,6-dimethylpyridine 34; 2,4,6-trimethylpyridine 6"
}
"""Both in C. A pair that is in both parts between the two."""


def critical_solutions() -> Iterator[tuple[str, str, float, int]]:
    """Yield two names, the temperature in K, and the direction in T in which they come to mix."""
    for table, toward_mixing in ((_UPPER, 1), (_LOWER, -1)):
        for liquid, entries in table.items():
            for other, celsius in map(str.split, entries.split("; ")):
                yield liquid, other, float(celsius) + 273.15, toward_mixing
