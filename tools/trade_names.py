"""The short names of the trade, and the usual names where a database prefers another. Both go by CAS number."""

_ALKANES = """74-82-8 74-84-0 74-98-6 106-97-8 109-66-0 110-54-3 142-82-5 111-65-9 111-84-2 124-18-5 1120-21-4 112-40-3
629-50-5 629-59-4 629-62-9 544-76-3 629-78-7 593-45-3 629-92-5 112-95-8 629-94-7 629-97-0 638-67-5 646-31-1 629-99-2
630-01-3 593-49-7 630-02-4 630-03-5 638-68-6""".split()  # noqa: SIM905

_LISTED = """
75-28-5 iC4; 78-78-4 iC5; 107-83-5 iC6; 463-82-1 neoC5; 74-85-1 C2=; 115-07-1 C3=; 7732-18-5 steam|ice
124-38-9 dry ice; 67-64-1 dimethyl ketone; 109-99-9 THF; 115-10-6 DME; 616-38-6 DMC; 57-55-6 MPG|1,2-propanediol
107-06-2 EDC|ethylene dichloride; 75-01-4 VCM; 74-87-3 methyl chloride|chloromethane; 75-21-8 oxirane
60-29-7 ether|Et2O; 108-88-3 methylbenzene; 67-63-0 *isopropanol|2-propanol|isopropyl alcohol|IPA|iPrOH
71-23-8 *1-propanol|n-propanol|propanol|NPA; 71-36-3 *1-butanol|n-butanol|butanol|BuOH; 78-92-2 *2-butanol|sec-butanol
78-83-1 *isobutanol|2-methyl-1-propanol; 75-65-0 *tert-butanol|t-butanol|TBA; 71-41-0 *1-pentanol|n-pentanol|pentanol
111-27-3 *1-hexanol|n-hexanol|hexanol; 111-70-6 *1-heptanol|n-heptanol|heptanol; 111-87-5 *1-octanol|n-octanol|octanol
112-30-1 *1-decanol|n-decanol|decanol; 123-51-3 *isoamyl alcohol|3-methyl-1-butanol
78-93-3 *2-butanone|methyl ethyl ketone|MEK|butanone; 108-10-1 *methyl isobutyl ketone|MIBK
68-12-2 *N,N-dimethylformamide|dimethylformamide|DMF; 127-19-5 *N,N-dimethylacetamide|dimethylacetamide|DMAc
67-68-5 *dimethyl sulfoxide|DMSO; 872-50-4 *N-methyl-2-pyrrolidone|N-methylpyrrolidone|NMP
75-09-2 *dichloromethane|methylene chloride|DCM|R30; 67-66-3 *chloroform|trichloromethane|R20
56-23-5 *carbon tetrachloride|tetrachloromethane|R10; 75-05-8 *acetonitrile|MeCN|ACN; 141-78-6 *ethyl acetate|EtOAc
64-19-7 *acetic acid|AcOH|HOAc|CH3COOH; 64-18-6 *formic acid|HCOOH; 1634-04-4 *methyl tert-butyl ether|MTBE
637-92-3 *ethyl tert-butyl ether|ETBE; 994-05-8 *tert-amyl methyl ether|TAME; 108-20-3 *diisopropyl ether|DIPE
107-21-1 *ethylene glycol|MEG|monoethylene glycol|glycol; 111-46-6 *diethylene glycol|DEG
112-27-6 *triethylene glycol|TEG; 141-43-5 *monoethanolamine|ethanolamine|MEA; 111-42-2 *diethanolamine|DEA
105-59-9 *methyldiethanolamine|MDEA; 56-81-5 *glycerol|glycerin|glycerine; 123-91-1 *1,4-dioxane|dioxane
540-84-1 *isooctane|2,2,4-trimethylpentane|iC8; 108-87-2 *methylcyclohexane|MCH; 98-82-8 *cumene|isopropylbenzene
79-01-6 *trichloroethylene|TCE; 127-18-4 *tetrachloroethylene|perchloroethylene|PCE; 106-99-0 *1,3-butadiene|butadiene
74-86-2 *acetylene|ethyne; 108-05-4 *vinyl acetate|VAM; 80-62-6 *methyl methacrylate|MMA
156-59-2 cis-1,2-dichloroethylene
96-48-0 *gamma-butyrolactone|GBL; 96-47-9 *2-methyltetrahydrofuran|2-MeTHF; 76-05-1 *trifluoroacetic acid|TFA
75-89-8 *2,2,2-trifluoroethanol|trifluoroethanol; 123-86-4 *butyl acetate|n-butyl acetate; 119-64-2 *tetralin
108-67-8 *mesitylene; 126-33-0 *sulfolane; 98-01-1 *furfural; 7664-39-3 *hydrogen fluoride|HF
74-90-8 *hydrogen cyanide|HCN; 10035-10-6 *hydrogen bromide|HBr; 10034-85-2 *hydrogen iodide|HI
7664-93-9 *sulfuric acid|sulphuric acid|H2SO4; 7697-37-2 *nitric acid|HNO3; 7446-11-9 *sulfur trioxide|SO3
75-63-8 R13B1; 7783-54-2 *nitrogen trifluoride|NF3; 7803-62-5 *silane|SiH4; 10102-43-9 *nitric oxide
302-01-2 *hydrazine|N2H4; 75-00-3 R160; 106-44-5 *p-cresol; 95-48-7 *o-cresol; 108-39-4 *m-cresol; 544-76-3 cetane
5989-27-5 limonene; 74-93-1 methyl mercaptan; 57-11-4 *stearic acid; 111-01-3 *squalane
112-80-1 *cis-9-octadecenoic acid|oleic acid; 60-33-3 *cis,cis-9,12-octadecadienoic acid|linoleic acid
463-40-1 linolenic acid; 67-47-0 *5-hydroxymethylfurfural|HMF
110-80-5 *2-ethoxyethanol|cellosolve; 109-86-4 *2-methoxyethanol|methyl cellosolve; 78-10-4 *ethyl silicate|TEOS
111-76-2 *2-butoxyethanol|butyl cellosolve; 110-71-4 *1,2-dimethoxyethane|glyme|monoglyme; 123-73-9 *crotonaldehyde
107-98-2 *1-methoxy-2-propanol|PGME; 108-65-6 *1,2-propylene glycol monomethyl ether acetate|PGMEA
110-88-3 *1,3,5-trioxane|trioxane; 108-32-7 *propylene carbonate; 102-71-6 *triethanolamine
123-42-2 *diacetone alcohol; 107-41-5 *hexylene glycol; 108-29-2 *gamma-valerolactone|GVL
124-68-5 *2-amino-2-methyl-1-propanol|AMP; 929-06-6 *2-(2-aminoethoxy)ethanol|DGA; 75-18-3 *dimethyl sulfide|DMS
624-92-0 *dimethyl disulfide|DMDS; 105-58-8 *diethyl carbonate|DEC; 80-73-9 *1,3-dimethyl-2-imidazolidinone|DMI
646-06-0 *1,3-dioxolane|dioxolane; 50-00-0 *formaldehyde|HCHO
105-60-2 *caprolactam; 470-82-6 *eucalyptol|1,8-cineole; 78-70-6 *linalool
5614-37-9 *cyclopentyl methyl ether|CPME; 623-53-0 *ethyl methyl carbonate|EMC; 25265-71-8 *dipropylene glycol|DPG
920-66-1 *hexafluoroisopropanol|HFIP; 117-81-7 *bis(2-ethylhexyl) phthalate|DEHP; 57-14-7 *1,1-dimethylhydrazine|UDMH
60-34-4 *methylhydrazine|monomethylhydrazine|MMH; 104-55-2 *cinnamaldehyde; 91-64-5 *coumarin; 110-61-2 *succinonitrile
79-21-0 *peracetic acid; 2699-79-8 *sulfuryl fluoride; 123-35-3 *myrcene
100-37-8 *diethylethanolamine|DEEA; 112-34-5 *butyl diglycol|butyl carbitol
10025-87-3 *phosphoryl chloride|POCl3; 306-94-5 *perfluorodecalin; 311-89-7 *perfluorotributylamine; 499-75-2 *carvacrol
627-93-0 *dimethyl adipate; 628-97-7 *ethyl palmitate; 7783-82-6 *tungsten hexafluoride|WF6
57041-67-5 *desflurane; 28523-86-6 *sevoflurane; 616-47-7 *1-methylimidazole
99-08-1 *3-nitrotoluene|m-nitrotoluene; 7439-97-6 *mercury; 544-85-4 *dotriacontane|C32|nC32
630-06-8 *hexatriacontane|C36|nC36
57-13-6 *urea; 58-08-2 *caffeine; 103-90-2 *paracetamol|acetaminophen; 50-99-7 *glucose|dextrose; 57-48-7 *fructose
57-50-1 *sucrose|sugar; 50-70-4 *sorbitol; 87-99-0 *xylitol; 77-92-9 *citric acid; 57-88-5 *cholesterol
122-32-7 *triolein; 54-11-5 *nicotine; 106-24-1 *geraniol; 60-01-5 *tributyrin; 117-84-0 *di-n-octyl phthalate|DNOP
80-05-7 *bisphenol A|BPA; 101-68-8 *4,4'-diphenylmethane diisocyanate|MDI; 110-97-4 *diisopropanolamine
680-31-9 *hexamethylphosphoramide|HMPA; 118-96-7 *2,4,6-trinitrotoluene|TNT; 99-49-0 *carvone; 10458-14-7 *menthone
126-30-7 *neopentyl glycol; 106-22-9 *citronellol; 106-23-0 *citronellal; 115-95-7 *linalyl acetate; 100-79-8 *solketal
4394-85-8 *N-formylmorpholine|NFM; 34590-94-8 *dipropylene glycol monomethyl ether|DPM; 24800-44-0 *tripropylene glycol
123-54-6 *acetylacetone; 116-09-6 *hydroxyacetone|acetol; 76-06-2 *chloropicrin; 7087-68-5 *diisopropylethylamine|DIPEA
109-02-4 *N-methylmorpholine; 86-74-8 *carbazole; 134-81-6 *benzil; 111-20-6 *sebacic acid; 112-85-6 *behenic acid
506-30-9 *arachidic acid; 75-98-9 *pivalic acid; 116-15-4 *hexafluoropropylene|R1216; 502-44-3 *caprolactone
99-76-3 *methylparaben; 94-09-7 *benzocaine; 1921-70-6 *pristane; 110-15-6 *succinic acid; 79-06-1 *acrylamide
632-22-4 *tetramethylurea; 78-40-0 *triethyl phosphate; 512-56-1 *trimethyl phosphate; 624-45-3 *methyl levulinate
60-24-2 *2-mercaptoethanol; 584-84-9 *toluene-2,4-diisocyanate|TDI; 77-73-6 *dicyclopentadiene|DCPD
110-01-0 *tetrahydrothiophene|THT; 126-73-8 *tributyl phosphate|TBP; 128-37-0 *2,6-di-tert-butyl-4-methylphenol|BHT
111-62-6 *ethyl cis-9-octadecenoate|ethyl oleate; 431-03-8 *2,3-butanedione|diacetyl; 280-57-9 *triethylenediamine|DABCO
110-18-9 *N,N,N',N'-tetramethyl-1,2-ethanediamine|TMEDA; 112-86-7 *cis-13-docosenoic acid|erucic acid
163702-07-6 *methyl nonafluorobutyl ether|HFE-7100|Novec 7100; 355-42-0 *n-perfluorohexane|FC-72
69-65-8 *mannitol; 149-32-6 *erythritol; 115-77-5 *pentaerythritol; 87-69-4 *tartaric acid; 6915-15-7 *malic acid
141-82-2 *malonic acid; 79-14-1 *glycolic acid; 100-21-0 *terephthalic acid; 22204-53-1 *naproxen; 137-58-6 *lidocaine
98-92-0 *nicotinamide; 62-44-2 *phenacetin; 538-24-9 *trilaurin; 555-45-3 *trimyristin; 555-44-2 *tripalmitin
555-43-1 *tristearin; 7226-23-5 *N,N'-dimethylpropyleneurea|DMPU; 53716-82-8 *dihydrolevoglucosenone|Cyrene
134-62-3 *N,N-diethyl-m-toluamide|DEET; 86-28-2 *N-ethylcarbazole; 2687-91-4 *N-ethyl-2-pyrrolidone|N-ethylpyrrolidone
3470-98-2 *N-butyl-2-pyrrolidone|N-butylpyrrolidone; 87-44-5 *caryophyllene
7783-61-1 *silicon tetrafluoride|SiF4; 5392-40-5 *citral; 163702-05-4 *ethyl nonafluorobutyl ether|HFE-7200|Novec 7200
558-13-4 *carbon tetrabromide; 2078-54-8 *propofol; 58-89-9 *lindane; 111-02-4 *squalene
127-17-3 *pyruvic acid; 872-36-6 *vinylene carbonate; 407-25-0 *trifluoroacetic anhydride|TFAA; 119-53-9 *benzoin
79-37-8 *oxalyl chloride; 112-25-4 *2-hexoxyethanol|hexyl cellosolve; 375-03-1 HFE-7000|Novec 7000; 109-87-5 OME1
10102-44-0 *nitrogen dioxide|NO2; 84-74-2 DBP; 10024-97-2 laughing gas; 67-56-1 wood alcohol; 102687-65-0 R1233zd
138495-42-8 *vertrel xf|R43-10mee; 10544-50-0 *sulfur|7704-34-9; 100-39-0 *benzyl bromide
104-61-0 *gamma-nonalactone; 103-82-2 *phenylacetic acid; 140-67-0 *estragole; 286-20-4 *cyclohexene oxide
96-09-3 *styrene oxide; 143-28-2 *oleyl alcohol; 120-57-0 *piperonal; 88-12-0 *N-vinylpyrrolidone; 87-66-1 *pyrogallol
112-35-6 *triethylene glycol monomethyl ether; 143-22-6 *triethylene glycol monobutyl ether; 1192-62-7 *2-acetylfuran
121-14-2 *2,4-dinitrotoluene; 606-20-2 *2,6-dinitrotoluene; 623-17-6 *furfuryl acetate; 623-70-1 *ethyl crotonate
110-27-0 *isopropyl myristate; 110-87-2 *3,4-dihydro-2H-pyran; 106-91-2 *glycidyl methacrylate; 106-95-6 *allyl bromide
103-23-1 *bis(2-ethylhexyl) adipate; 814-68-6 *acryloyl chloride; 3282-30-2 *pivaloyl chloride
"""
_FURTHER = """
811-97-2 1,1,1,2-tetrafluoroethane; 75-73-0 tetrafluoromethane; 75-46-7 trifluoromethane; 76-16-4 hexafluoroethane
75-45-6 chlorodifluoromethane; 75-72-9 chlorotrifluoromethane; 2314-97-8 trifluoroiodomethane
593-53-3 methyl fluoride; 353-36-6 ethyl fluoride; 115-25-3 perfluorocyclobutane|c-C4F8; 359-11-5 trifluoroethene
76-13-1 1,1,2-trichloro-1,2,2-trifluoroethane; 76-14-2 1,2-dichlorotetrafluoroethane; 431-89-0 FM-200
2837-89-0 2-chloro-1,1,1,2-tetrafluoroethane; 756-13-8 FK-5-1-12; 355-42-0 tetradecafluorohexane
95-47-6 1,2-dimethylbenzene; 108-38-3 1,3-dimethylbenzene; 106-42-3 1,4-dimethylbenzene; 463-82-1 2,2-dimethylpropane
115-11-7 2-methyl-1-propene; 115-07-1 1-propene; 74-99-7 methylacetylene|1-propyne; 75-01-4 chloroethylene
60-29-7 ethoxyethane|ethyl ether; 115-10-6 methoxymethane; 109-99-9 oxolane; 67-64-1 2-propanone; 108-88-3 PhMe
112-39-0 methyl hexadecanoate; 112-61-8 methyl octadecanoate; 10024-97-2 dinitrogen monoxide; 107-46-0 HMDSO
107-06-2 DCE; 7727-37-9 LN2; 7782-44-7 LOX; 7440-59-7 He4; 64-17-5 grain alcohol; 75-10-5 methylene fluoride
75-63-8 halon 1301; 353-59-3 halon 1211; 124-73-2 halon 2402; 71-55-6 methyl chloroform; 106-93-4 EDB; 106-94-5 nPB
111-40-0 DETA; 112-24-3 TETA; 112-57-2 TEPA; 107-15-3 EDA; 111-41-1 AEEA; 140-31-8 AEP; 108-01-0 DMEA; 109-83-1 MMEA
78-96-6 MIPA; 109-55-7 DMAPA; 110-85-0 PZ; 124-09-4 HMDA; 7087-68-5 Hunig's base; 108-75-8 2,4,6-collidine
106-89-8 ECH; 96-29-7 MEKO; 110-43-0 methyl amyl ketone|MAK; 110-12-3 MIAK; 108-83-8 DIBK; 107-87-9 MPK; 763-69-9 EEP
5131-66-8 PnB; 29911-28-2 DPnB; 1569-01-3 PnP; 88917-22-0 DPMA; 111-76-2 EGBE; 112-34-5 DGBE; 143-24-8 TEGDME
107-98-2 propylene glycol methyl ether; 111-90-0 ethyl carbitol; 110-63-4 1,4-BDO|BDO; 126-30-7 NPG; 105-08-8 CHDM
104-76-7 2-EH; 71-36-3 nBuOH; 75-65-0 tBuOH; 71-23-8 nPrOH; 108-90-7 PhCl; 95-50-1 ODCB; 120-61-6 DMT; 100-21-0 PTA
28553-12-0 DINP; 108-24-7 Ac2O; 681-84-5 TMOS; 919-30-2 APTES; 97-99-4 THFA; 142-68-7 THP; 98-56-6 PCBTF
106-88-7 1,2-butylene oxide; 140-10-3 cinnamic acid; 111-78-4 1,5-cyclooctadiene; 685-63-2 hexafluorobutadiene
13463-39-3 nickel carbonyl; 77-68-9 texanol|25265-77-4; 5989-27-5 dipentene; 544-35-4 ethyl linoleate
111-14-8 enanthic acid; 92-52-4 diphenyl; 119-36-8 oil of wintergreen; 311-89-7 FC-43
868-77-9 HEMA; 106-91-2 GMA; 88-12-0 NVP; 6674-22-2 DBU; 822-06-0 HDI; 4098-71-9 IPDI; 756-79-6 DMMP; 103-23-1 DOA
53496-15-4 626-38-0; 406-78-0 HFE-347pcf2; 1569-02-4 propylene glycol ethyl ether
"""
"""These only find a fluid. The first of those above is also what it is called, if it has no reference equation."""


def _parsed(text: str) -> dict[str, list[str]]:
    entries = [entry.strip().split(" ", 1) for line in text.strip().splitlines() for entry in line.split(";")]
    return {cas: words.split("|") for cas, words in entries}


def _entries() -> dict[str, list[str]]:
    names = _parsed(_LISTED)
    for carbons, cas in enumerate(_ALKANES, 1):
        names[cas] = [*names.get(cas, ()), f"C{carbons}", *[f"nC{carbons}"] * (carbons > 2)]
    return names


SHORT_NAMES = {cas: [word.lstrip("*") for word in words] for cas, words in _entries().items()}
USUAL_NAMES = {cas: words[0][1:] for cas, words in _entries().items() if words[0][0] == "*"}
FURTHER_NAMES = _parsed(_FURTHER)
LONG_ALKANES = _ALKANES[12:]
