"""The system that every solver and command works on: a fluid model, ideal gases, solids and ranges."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from copy import copy
from functools import cached_property
from typing import TYPE_CHECKING, Any, Protocol, Self

import numpy as np

from phasecalc.equilibrium.pure.saturation import SaturationCurve
from phasecalc.equilibrium.pure.solid_lines import anchor_solid, kept_below_liquid
from phasecalc.equilibrium.ranges import KnownSplit, MeltingLine, Validity
from phasecalc.equilibrium.solids import SolidPhase
from phasecalc.errors import InputError
from phasecalc.models.base import Model, VolumeCorrection
from phasecalc.models.ideal_gas import IdealGas
from phasecalc.models.solid import Solid, SolidConstants
from phasecalc.numerics import groups
from phasecalc.taylor import Array

if TYPE_CHECKING:
    from phasecalc.equilibrium.phase import Phase
    from phasecalc.equilibrium.totals import Totals

_COLDEST_EMPIRICAL = 0.6
"""A little below the share of its melting point at which the liquid of a multiparameter equation is given up."""
_COLDEST_FREEZING = 0.45
"""How far down a solid is looked for, over the lowest melting point."""


class Species(Protocol):
    """What is known of a component beside its equation of state."""

    name: str
    cas: str
    molar_mass: float
    validity: Validity
    lowest_liquid: float
    """The lowest temperature that the card itself states, usually the triple point; else zero."""
    decomposes_above: float
    crystals: list[tuple[SolidConstants, Validity]]
    forms_dimers: bool
    is_wax: bool
    """Whether it is a long n-alkane."""

    @property
    def ideal_gas(self) -> IdealGas | None: ...

    @property
    def melting_line(self) -> MeltingLine | None: ...

    def solid_error(self, message: str) -> InputError: ...


class System:
    """Solvers need every component to be present, so they get a `part`. Its `members` number them in the whole."""

    is_from_low_pressure = False
    """Whether its liquids mix by an excess energy that holds near one atmosphere."""
    volume_correction: VolumeCorrection | None = None
    """It reaches the volumes that are reported or given, and moves no equilibrium: see volumes.py."""

    def __init__(
        self, model: Model, species: Sequence[Species], pair_validity: Validity | None = None, name: str = ""
    ) -> None:
        self.name, self.whole = name or "+".join(one.name for one in species), self
        self.pair_validity = pair_validity or Validity()
        self.warnings: list[str] = []
        """Shared with the parts."""
        self._parts: dict[tuple[int, ...], Any] = {}
        self._hold(model, species, range(len(species)))

    def _hold(self, model: Model, species: Sequence[Species], members: Iterable[int]) -> None:
        self.model, self.species, self.members = model, species, list(members)
        self.names = [one.name for one in species]
        self.molar_mass = np.array([one.molar_mass for one in species])
        self._parts[tuple(self.members)] = self

    def __len__(self) -> int:
        return len(self.members)

    def part(self, members: Iterable[int]) -> Self:
        """Return the system of some components alone."""
        key = tuple(map(int, members))
        if key not in self._parts:
            part, places = copy(self), [self.members.index(i) for i in key]
            for solved in ("solids", "saturation", "validity"):
                vars(part).pop(solved, None)
            part._hold(self.model.select(places), [self.species[k] for k in places], key)
            part.volume_correction = self.volume_correction and self.volume_correction.select(places)
        return self._parts[key]

    def share_pure_parts(self, other: System) -> None:
        """Reuse what is solved for the pure components of a system that differs only in its pair parameters."""
        self._parts |= {(i,): other.part([i]) for i in other.members}

    def by_presence(self, x: Array) -> Iterator[tuple[Self, Array, Array]]:
        """Group compositions by the components that they hold. Yield the part, the indices and the compositions."""
        for rows in groups(x > 0):
            part = self.part(np.flatnonzero(x[:, rows[0]] > 0))
            yield part, rows, x[part.members][:, rows]

    def expand(self, x: Array, fill: float = 0.0) -> Array:
        """Give the absent components their rows."""
        full = np.full((len(self.whole), x.shape[1]), fill) * np.where(np.isnan(x).all(0), np.nan, 1.0)
        full[self.members] = x
        return full

    @property
    def known_split(self) -> KnownSplit | None:
        """Of a binary whose parameters are the library's own."""
        return None

    def warn(self, message: str) -> None:
        if message not in self.warnings:
            self.warnings.append(message)

    @cached_property
    def solids(self) -> list[SolidPhase]:
        if len(self) == 1:
            return [self._anchored(*crystal) for crystal in self.species[0].crystals]
        # Where a trace of another component makes a liquid's fugacity jump, its solid has no freezing curve.
        least = self.model.least_fractions
        return [
            solid._replace(composition=np.eye(len(self))[k], crystal=self._for_mixtures(member, solid))
            for k, member in enumerate(self.members)
            if self.species[k].crystals and (least[k] or not least.any())
            for solid in self.part([member]).solids
        ]

    def _for_mixtures(self, member: int, solid: SolidPhase) -> Solid:
        """A dissolved component is a liquid far below its melting point, where a pure one is never asked for."""
        pure, melting = self.part([member]).model, solid.crystal.constants.temperature
        coldest = _COLDEST_EMPIRICAL * melting if pure.has_false_roots else min(self.coldest_liquid, 0.5 * melting)
        return kept_below_liquid(pure, solid.crystal, coldest)

    def _anchored(self, constants: SolidConstants, validity: Validity) -> SolidPhase:
        try:
            return SolidPhase(self.names[0], np.ones(1), anchor_solid(self.model, constants), validity)
        except InputError as error:
            raise self.species[0].solid_error(str(error)) from None

    def without_solids(self) -> Self:
        """Return the same system, kept from freezing."""
        other = copy(self)
        other.solids = []
        return other

    def solid_of(self, component: int, T: float, p: float) -> SolidPhase:
        """Return the stablest crystal of a component."""
        forms = [solid for solid in self.solids if solid.component == component]
        return forms[0] if len(forms) == 1 else min(forms, key=lambda form: form.height(*np.array([[T], [p]]))[0])

    @property
    def without_solid(self) -> list[int]:
        """The places of the components that cannot freeze here."""
        return sorted(set(range(len(self))) - {solid.component for solid in self.solids})

    @cached_property
    def saturation(self) -> SaturationCurve:
        return SaturationCurve(self.model)

    @property
    def pures(self) -> list[SaturationCurve]:
        return [self.part([i]).saturation for i in self.members]

    def totals(
        self, T: Array, p: Array, fluids: Sequence[Phase], solids: Sequence[SolidPhase], amounts: Array, only: str = ""
    ) -> Totals:
        """Return h, s, u and v of any split. `amounts` has a row for each fluid, then for each solid."""
        from phasecalc.equilibrium.totals import phase_totals, weighted

        return weighted([values for values, _ in phase_totals(self, T, p, fluids, solids, only)], amounts)

    @cached_property
    def validity(self) -> Validity:
        """The components' ranges together. A mixture stays liquid below the triple points of all but one."""
        lowest, hottest, highest = zip(*(one.validity for one in self.species))
        bound = min if self.model.reach.needs_every_range else max
        decomposition = min(one.decomposes_above for one in self.species)
        return Validity(min(lowest), min(bound(hottest), decomposition), bound(highest))

    @property
    def coldest_liquid(self) -> float:
        """The lowest temperature at which the model of the heaviest component still describes a liquid."""
        return self.model.reach.liquid * float(self.model.scales.temperature.max())

    @property
    def coldest_freezing(self) -> float:
        melting = min(solid.crystal.constants.temperature for solid in self.solids)
        return max(_COLDEST_FREEZING * melting, self.coldest_liquid)

    @property
    def floors(self) -> Array:
        """How cold each component's liquid can be."""
        return self.model.reach.supercooling * np.array([one.lowest_liquid for one in self.species])
