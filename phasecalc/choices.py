"""The names by which users choose models and rules."""

CUBICS = ("vdw", "berthelot", "rk", "srk", "pr", "patel-teja", "pr-twu", "srk-twu")
QUANTUM_MODELS = ("saft-vrq-mie", "saft-vrq-mie-2")
MODELS = (*CUBICS, "reference", *QUANTUM_MODELS)
MIXING_RULES = ("vdw", "virial", "partial-pressure", "mhv1", "psrk", "chen", "corresponding-states", "volumity")
COMBINING_RULES = ("geometric", "expanded", "arithmetic", "lorentz-berthelot", "halgren", "al-matar")
