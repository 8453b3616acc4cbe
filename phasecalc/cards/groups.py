"""The published group tables of PSRK and VTPR, applied to the groups on a system's cards."""

from __future__ import annotations

from itertools import permutations

import numpy as np

from phasecalc.cards.library import read_rows
from phasecalc.cards.system import System
from phasecalc.errors import InputError, suggestion
from phasecalc.taylor import Array

TABLES = {"psrk": "psrk", "chen": "vtpr"}


def group_arrays(system: System, rule: str) -> tuple[Array, Array, Array]:
    """Return each component's surface in each main group, the main groups' interactions, and the volumes."""
    table = TABLES[rule]
    subgroups = {name.upper(): row for name, *row in read_rows(f"tables/{table}_groups.tsv")}
    surfaces: dict[str, Array] = {}
    volumes = np.zeros(len(system))
    for i, component in enumerate(system.components):
        counts = component.card.get("groups", {}).get(table)
        if not counts or not any(counts.values()):
            raise InputError(
                f"The card of {component.name} has no groups.{table} section, which --mixing {rule} needs."
            )
        for group, count in counts.items():
            if group.upper() not in subgroups:
                raise component.card["groups"].error(
                    table, f"the table has no group {group}.{suggestion(group, subgroups)}"
                )
            main, volume, surface = subgroups[group.upper()]
            surfaces.setdefault(main, np.zeros(len(system)))[i] += count * float(surface)
            volumes[i] += count * float(volume or 0)
    rows = {(row[0], row[1]): row[2:] for row in read_rows(f"tables/{table}_pairs.tsv") if row[0] in surfaces}
    interactions = np.zeros((3, len(surfaces), len(surfaces)))
    for (k, first), (m, second) in permutations(enumerate(surfaces), 2):
        if (first, second) not in rows:
            owners = [system.names[surfaces[main].argmax()] for main in (first, second)]
            raise InputError(
                f"The {table.upper()} table has no parameters between the groups {first} (in {owners[0]}) and "
                f"{second} (in {owners[1]}), so --mixing {rule} cannot predict this mixture."
            )
        interactions[:, k, m] = [float(value) for value in rows[first, second]]
    return np.array(list(surfaces.values())).T, interactions, volumes


def predictive_rules(system: System) -> list[str]:
    """Return the rules whose tables cover the system."""
    rules = []
    for rule in TABLES:
        try:
            group_arrays(system, rule)
        except InputError:
            continue
        rules.append(rule)
    return rules
