from math import factorial

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from phasecalc.taylor import exp, log, log1p, space, sqrt, substitute


def test_series_of_elementary_functions():
    t = space(4).variable(0, np.zeros(1))
    assert exp(t).terms[:, 0] == pytest.approx([1 / factorial(k) for k in range(5)])
    assert log1p(t).terms[:, 0] == pytest.approx([0, 1, -1 / 2, 1 / 3, -1 / 4])
    assert (1 / (1 - t)).terms[:, 0] == pytest.approx([1] * 5)
    assert sqrt(1 + t).terms[:, 0] == pytest.approx([1, 1 / 2, -1 / 8, 1 / 16, -5 / 128])


@given(st.floats(0.1, 10), st.floats(0.1, 10), st.sampled_from([1, 4000]))
def test_mixed_derivatives_of_a_closed_form(a, b, batch):
    """The large batch takes the other route through a product."""
    plane = space(2, 2)
    x, y = plane.variable(0, np.full(batch, a)), plane.variable(1, np.full(batch, b))
    f = x**3 * log(y) / y
    assert f.coefficient(0, 1)[-1] == pytest.approx(3 * a**2 * (1 - np.log(b)) / b**2, abs=1e-11)
    assert f.coefficient(1, 1)[-1] == pytest.approx(a**3 * (2 * np.log(b) - 3) / b**3 / 2, abs=1e-9)


def test_substitution_into_a_table_of_coefficients():
    line = space(3)
    a, b = exp(line.variable(0, np.zeros(1))), 2 + line.variable(0, np.zeros(1)) ** 2
    table = np.array([[np.exp([3.0]) / factorial(i) / factorial(j) for j in range(4)] for i in range(4)])
    assert substitute(table, a, b).terms == pytest.approx(exp(a + b).terms)
