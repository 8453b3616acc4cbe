"""Truncated Taylor arithmetic on NumPy arrays: exact derivatives of code written as plain arithmetic.

A `Jet` keeps its Taylor coefficients along a leading axis and otherwise broadcasts like the array of its values.
The functions here take jets and plain arrays alike.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from functools import cache
from itertools import combinations_with_replacement
from typing import Any, TypeAlias

import numpy as np

Array: TypeAlias = np.ndarray
Value: TypeAlias = Any
"""A float, an array or a `Jet`."""


_LARGE = 1500
"""Above this many values, copying costs more than calls do, and a product is taken term by term."""


class Space:
    """The monomials that a jet keeps. A monomial is a sorted tuple of variables: (0, 0, 1) is a a b."""

    def __init__(self, monomials: list[tuple[int, ...]], order: int) -> None:
        self.monomials, self.order = monomials, order
        self.index = {monomial: place for place, monomial in enumerate(self.monomials)}
        products = [
            (left, right, place)
            for a, left in self.index.items()
            for b, right in self.index.items()
            if len(a) + len(b) <= self.order and (place := self.index.get(tuple(sorted(a + b)))) is not None
        ]
        self._products = products
        self._left, self._right, places = np.array(products).T
        self._collect = np.zeros((len(self.monomials), len(products)))
        self._collect[places, np.arange(len(products))] = 1.0

    def multiply(self, a: Array, b: Array) -> Array:
        if max(a.size, b.size) > _LARGE * len(a):
            result = a[:1] * b
            for left, right, place in self._products[len(a) :]:
                result[place] += a[left] * b[right]
            return result
        terms = a.take(self._left, 0) * b.take(self._right, 0)
        return (self._collect @ terms.reshape(len(terms), -1)).reshape(len(a), *terms.shape[1:])

    def variable(self, number: int, value: Value, slope: Value = 1.0) -> Jet:
        """Return value + slope * (variable `number`)."""
        terms = np.zeros((len(self.monomials), *np.broadcast(value, slope).shape))
        terms[0] = value
        if (number,) in self.index:
            terms[self.index[number,]] = slope
        return Jet(self, terms)

    def embed(self, value: Value, number: int) -> Value:
        """Carry a one-variable jet, or nested tuples of them, into this space as its variable `number`."""
        if isinstance(value, tuple):
            return getattr(value, "_make", tuple)(self.embed(part, number) for part in value)
        if not isinstance(value, Jet):
            return value
        terms = np.zeros((len(self.monomials), *value.terms.shape[1:]))
        for degree, term in enumerate(value.terms):
            if (number,) * degree in self.index:
                terms[self.index[(number,) * degree]] = term
        return Jet(self, terms)


@cache
def space(*highest_powers: int, order: int | None = None) -> Space:
    """The space with these highest powers of its variables and this total order (by default their maximum)."""
    variables, order = range(len(highest_powers)), max(highest_powers) if order is None else order
    every = (monomial for degree in range(order + 1) for monomial in combinations_with_replacement(variables, degree))
    return Space(
        [own for own in every if all(own.count(variable) <= highest_powers[variable] for variable in own)], order
    )


@cache
def _with_new_variable(outer: Space, order: int) -> Space:
    monomials = [(-1,) * power + monomial for power in range(order + 1) for monomial in outer.monomials]
    return Space(monomials, outer.order + order)


def series_at_zero(function: Callable[..., Jet], order: int, *arguments: Value) -> list[Value]:
    """Return the Taylor coefficients in t of function(t, *arguments). The arguments may hold jets of their own."""
    outer = next(_spaces(arguments), None)
    whole = _with_new_variable(outer or space(0), order)

    def lifted(value: Value) -> Value:
        if isinstance(value, tuple):
            return getattr(value, "_make", tuple)(map(lifted, value))
        if not isinstance(value, Jet):
            return value
        return Jet(whole, np.concatenate([value.terms, *[np.zeros_like(value.terms)] * order]))

    parts = np.split(function(whole.variable(-1, np.zeros(1)), *lifted(arguments)).terms, order + 1)
    return [Jet(outer, terms) if outer else terms[0] for terms in parts]


def _spaces(values: tuple[Value, ...]) -> Iterator[Space]:
    for value in values:
        yield from _spaces(value) if isinstance(value, tuple) else [value.space] if isinstance(value, Jet) else []


def _widen(terms: Array, dimensions: int) -> Array:
    """Insert axes behind the coefficient axis, so that the values have at least this many dimensions."""
    missing = dimensions + 1 - terms.ndim
    return terms if missing <= 0 else terms.reshape(len(terms), *(1,) * missing, *terms.shape[1:])


class Jet:
    """A truncated Taylor series whose coefficients are arrays."""

    __slots__ = ("space", "terms")
    __array_ufunc__ = None  # Makes `array * jet` call `jet.__rmul__`.

    def __init__(self, space: Space, terms: Array) -> None:
        self.space = space
        self.terms = terms

    def coefficient(self, *variables: int) -> Array:
        return self.terms[self.space.index[variables]]

    def _aligned(self, other: Jet) -> tuple[Array, Array]:
        return _widen(self.terms, other.terms.ndim - 1), _widen(other.terms, self.terms.ndim - 1)

    def __add__(self, other: Value) -> Jet:
        if isinstance(other, Jet):
            a, b = self._aligned(other)
            return Jet(self.space, a + b)
        head = self.terms[0] + other
        terms = np.empty((len(self.terms), *head.shape))
        terms[:] = _widen(self.terms, head.ndim)
        terms[0] = head
        return Jet(self.space, terms)

    def __mul__(self, other: Value) -> Jet:
        if isinstance(other, Jet):
            return Jet(self.space, self.space.multiply(*self._aligned(other)))
        return Jet(self.space, _widen(self.terms, getattr(other, "ndim", 0)) * other)

    __radd__ = __add__
    __rmul__ = __mul__

    def __neg__(self) -> Jet:
        return Jet(self.space, -self.terms)

    def __sub__(self, other: Value) -> Jet:
        return self + -other

    def __rsub__(self, other: Value) -> Jet:
        return -self + other

    def __truediv__(self, other: Value) -> Jet:
        return self * (1.0 / other)

    def __rtruediv__(self, other: Value) -> Jet:
        inverse = 1.0 / self.terms[0]
        return self.apply(_recurrence(inverse, self.space.order, lambda k: -inverse)) * other

    def __pow__(self, exponent: Value) -> Jet:
        """Raise to a constant power. Except for whole powers up to the eleventh, the value must not be zero."""
        if isinstance(exponent, int) and 1 <= exponent <= 11:
            if exponent == 1:
                return self
            root = self ** (exponent // 2)
            return root * root * self if exponent % 2 else root * root
        base = self.terms[0]
        return self.apply(_recurrence(base**exponent, self.space.order, lambda k: (exponent - k + 1) / k / base))

    def __rmatmul__(self, matrix: Array) -> Jet:
        return Jet(self.space, matrix @ self.terms)

    def __getitem__(self, index: Any) -> Jet:
        return Jet(self.space, self.terms[(slice(None), *(index if isinstance(index, tuple) else (index,)))])

    def sum(self, axis: int) -> Jet:
        return Jet(self.space, self.terms.sum(axis + 1))

    def apply(self, series: Sequence[Value]) -> Jet:
        """Return f(self), given the Taylor coefficients of f at the value of self."""
        change = _widen(self.terms, series[0].ndim).copy()
        change[0] = 0.0
        power, terms = change, change * series[1]
        for coefficient in series[2:]:
            power = self.space.multiply(power, change)
            terms += power * coefficient
        terms[0] = series[0]
        return Jet(self.space, terms)


def _recurrence(first: Value, order: int, ratio: Callable[[int], Value]) -> list[Value]:
    series = [first]
    for k in range(1, order + 1):
        series.append(series[-1] * ratio(k))
    return series


def value_of(a: Value) -> Value:
    return a.terms[0] if isinstance(a, Jet) else a


def order_of(a: Value) -> int:
    return a.space.order if isinstance(a, Jet) else 0


def exp(a: Value) -> Value:
    if not isinstance(a, Jet):
        return np.exp(a)
    return a.apply(_recurrence(np.exp(a.terms[0]), a.space.order, lambda k: 1.0 / k))


def _logarithm(a: Jet, value: Array, argument: Array) -> Jet:
    inverse = 1.0 / argument
    return a.apply([value, *_recurrence(inverse, a.space.order - 1, lambda k: -k / (k + 1) * inverse)])


def log(a: Value) -> Value:
    return _logarithm(a, np.log(a.terms[0]), a.terms[0]) if isinstance(a, Jet) else np.log(a)


def log1p(a: Value) -> Value:
    return _logarithm(a, np.log1p(a.terms[0]), 1.0 + a.terms[0]) if isinstance(a, Jet) else np.log1p(a)


def sqrt(a: Value) -> Value:
    return a**0.5 if isinstance(a, Jet) else np.sqrt(a)


def softly_bounded(a: Value, bound: float) -> Value:
    """Return a, bent smoothly so that it never leaves (-bound, bound). Up to 0.6 of the bound it is kept to 2e-5."""
    power = a / bound
    for _ in range(4):
        power = power * power
    return a * (1.0 + power) ** (-1 / 16)


def quadratic_form(matrix: Value, x: Value) -> Value:
    """Return sum_ij x_i x_j m_ij, for a matrix of shape (n, n, batch)."""
    return ((matrix * x).sum(1) * x).sum(0)


def substitute(table: Array, a: Value, b: Value) -> Value:
    """Return f(a, b), given its Taylor coefficients `table[i, j]` at the values of a and b."""
    order = max(order_of(a), order_of(b))
    rows = [b.apply(row) if isinstance(b, Jet) else row[0] for row in table]
    result, power = rows[0], 1.0
    if isinstance(a, Jet):
        change = a - a.terms[0]
        for row in rows[1 : order + 1]:
            power = change * power
            result = result + row * power
    return result
