"""The interface between models and solvers.

Arrays hold components along the first axis and the batch of states along the last: x has shape (n, batch), T and
rho have shape (batch,). A batch axis of length 1 broadcasts.
"""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Sequence
from functools import cache
from typing import NamedTuple, Protocol, TypeAlias

import numpy as np

from phasecalc.constants import R
from phasecalc.models.batches import in_blocks
from phasecalc.taylor import Array, Jet, Space, Value, space

Thermal: TypeAlias = tuple[Value, ...]
"""Whatever a model derives from temperature alone: arrays with the batch last, or tuples of such."""


class Scales(NamedTuple):
    """Each component's approximate critical point and acentric factor. They start searches and name phases."""

    temperature: Array
    pressure: Array
    volume: Array
    acentric_factor: Array

    @classmethod
    def join(cls, parts: Sequence[Scales]) -> Scales:
        return cls(*(np.concatenate(values) for values in zip(*parts)))

    def select(self, components: Sequence[int]) -> Scales:
        return Scales(*(values[list(components)] for values in self))


class Residual(NamedTuple):
    """Derivatives of F = A_res/RT for one mole, at fixed volume. Those that were not asked for are empty."""

    energy: Array
    potential: Array
    """dF/dn_i, the residual chemical potentials over RT."""
    hessian: Array = np.empty(0)
    """d2F/dn_i dn_j, with shape (batch, n, n) as linear algebra wants it."""
    energy_T: Array = np.empty(0)
    """T dF/dT."""
    potential_T: Array = np.empty(0)
    """T d2F/dT dn_i."""
    energy_TT: Array = np.empty(0)
    """T^2 d2F/dT2."""

    def compressibility(self, x: Array) -> Array:
        return 1.0 + (x * self.potential).sum(0) - self.energy

    def dp_drho(self, x: Array) -> Array:
        """Return (dp/drho_i)/RT for each component."""
        return 1.0 + np.einsum("bij,jb->ib", self.hessian, x)


class Doubt(NamedTuple):
    """States at which a model is not to be trusted, and why."""

    where: Array
    reason: str
    extrapolated: bool


class Reach(NamedTuple):
    """How far searches may go before a model loses its meaning."""

    liquid: float = 0.1
    """The lowest temperature of a liquid, over the highest critical temperature among the components."""
    critical_lines: float = 0.12
    """The same for the lines of a global diagram, which need the second and third derivatives to make sense."""
    supercooling: float = 0.0
    """The lowest temperature of each component's liquid, over the lowest that its card states."""
    needs_every_range: bool = False
    """Whether a mixture is outside its range as soon as one component is too hot or too compressed."""


class PairPotential(Protocol):
    def second_virial(self, T: Value) -> Value:
        """Return B_ij, with shape (n, n, batch)."""

    def at_distances(self, T: float, r: Array) -> Array:
        """Return u/k and r du/dr / k, with shape (2, n, n, distances)."""

    def beyond(self, T: float, cutoff: float) -> Array:
        """Return the integrals of those two times r^2 dr from the cut-off outward, with shape (2, n, n)."""

    def effective(self, T: Array) -> Array:
        """Return the distance at which u is zero, and the depth of its well over k, with shape (2, n, n, batch)."""

    @property
    def diameters(self) -> Array:
        """The parameter sigma of each component."""


class VolumeCorrection(Protocol):
    def __call__(self, T: Value, p: Value, rho: Value, x: Value) -> Value:
        """Return what a fluid's true molar volume has beyond the model's 1/rho."""

    def select(self, components: Sequence[int]) -> VolumeCorrection: ...


class Model(ABC):
    """A fluid's residual Helmholtz energy. Every other property is a derivative of `energy`."""

    scales: Scales
    gas_constant: float = R
    reach = Reach()
    pair_potential: PairPotential | None = None
    """The potential between two molecules, for a model that rests on one."""
    has_false_roots = False
    """Whether isotherms rise again between the spinodals, as those of multiparameter equations do."""
    has_density_root = False
    """Whether `density_root` gives one, so that no search needs a guess."""
    has_dimers = False
    """Whether it describes the pairing of molecules in a vapour."""
    gas_of: Model | None = None
    """For a model that describes nothing but a gas: the whole model that it stands in for."""

    @property
    def size(self) -> int:
        return len(self.scales.temperature)

    @property
    def least_fractions(self) -> Array:
        """For each component, the mole fraction below which its trace in a liquid is lost to rounding error."""
        return np.zeros(self.size)

    @abstractmethod
    def thermal(self, T: Value) -> Thermal:
        """Compute all that depends on temperature alone, so that solvers can reuse it."""

    @abstractmethod
    def energy(self, thermal: Thermal, rho: Value, x: Value) -> Value:
        """Return a_res/RT at molar density rho, in arithmetic that holds for jets and at rho = 0."""

    @abstractmethod
    def density_limit(self, thermal: Thermal, x: Array) -> Array:
        """Return the molar density that the fluid cannot reach."""

    @abstractmethod
    def select(self, components: Sequence[int]) -> Model:
        """Return the same model for some of the components."""

    def liquid_start(self, thermal: Thermal, x: Array) -> Array:
        """Return a density on the liquid branch of the isotherm, where there is one."""
        return 0.85 * self.density_limit(thermal, x)

    def doubts(self, T: Array, rho: Array, x: Array) -> list[Doubt]:
        return []

    # A model may replace the methods below by closed forms.

    def density_root(self, thermal: Thermal, ideal_density: Array, x: Array, liquid: Array) -> Array | None:
        """Return the highest (`liquid`) or lowest density at which p/RT is `ideal_density`, if in closed form."""
        return None

    def isotherm(self, thermal: Thermal, x: Array) -> Thermal:
        """Compute all that does not depend on the density, for a solver that changes nothing else."""
        return thermal, x

    def along_isotherm(self, isotherm: Thermal, rho: Array) -> tuple[Array, Array, Array]:
        """Return what `along_density` does."""
        return self.along_density(isotherm[0], rho, isotherm[1])

    @in_blocks
    def along_density(self, thermal: Thermal, rho: Array, x: Array) -> tuple[Array, Array, Array]:
        """Return a_res/RT, Z and (dp/drho)/RT."""
        energy, first, second = self.energy(thermal, space(2).variable(0, rho, rho), x).terms
        return energy, 1.0 + first, 1.0 + 2.0 * (first + second)

    @in_blocks
    def residual(self, thermal: Thermal, rho: Array, x: Array, hessian: bool = False) -> Residual:
        """Return the energy with its first, and on request second, derivatives in the amounts."""
        n = self.size
        terms = self._expand(space(*[2 if hessian else 1] * n), thermal, rho, x).terms
        return Residual(terms[0], terms[1 : n + 1], _hessian(terms, n, n) if hessian else np.empty(0))

    @in_blocks
    def residual_with_temperature(self, T: Array, rho: Array, x: Array, caloric: bool = True) -> Residual:
        """Return all derivatives to second order. Without `caloric`, the second in T may be left out."""
        n = self.size
        variables = space(*[2] * (n + 1))
        thermal = variables.embed(self.thermal(space(2).variable(0, T, T)), n)
        F = self._expand(variables, thermal, rho, x)
        mixed = F.terms[[variables.index[i, n] for i in range(n)]]
        hessian = _hessian(F.terms, n, n + 1)
        return Residual(F.terms[0], F.terms[1 : n + 1], hessian, F.coefficient(n), mixed, 2.0 * F.coefficient(n, n))

    def extensive_energy(self, thermal: Thermal, rho: Value, amounts: Value) -> Value:
        """Return A_res/RT of the given amounts in the volume 1/rho."""
        total = amounts.sum(0)
        return total * self.energy(thermal, total * rho, amounts / total)

    def _expand(self, variables: Space, thermal: Thermal, rho: Array, x: Array) -> Jet:
        terms = np.zeros((len(variables.monomials), *x.shape))
        terms[0] = x
        terms[1 : len(x) + 1] = np.eye(len(x))[:, :, None]
        return self.extensive_energy(thermal, rho, Jet(variables, terms))


@cache
def _hessian_places(n: int, variables: int) -> Array:
    index = space(*[2] * variables).index
    return np.array([[index[min(i, j), max(i, j)] for j in range(n)] for i in range(n)])


def _hessian(terms: Array, n: int, variables: int) -> Array:
    return terms.T[:, _hessian_places(n, variables)] * (1.0 + np.eye(n))


def submatrix(matrix: Array, components: Sequence[int]) -> Array:
    """Keep the rows and columns of some components."""
    return matrix[np.ix_(components, components)]
