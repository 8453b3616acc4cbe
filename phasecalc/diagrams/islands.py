"""Tie lines of a binary where its critical line bulges beyond the given T or p.

Such a region ends at two critical points, and may be too thin for any grid to show.
"""

import numpy as np

from phasecalc.equilibrium.coexistence import Coexistence, pack, unpack
from phasecalc.equilibrium.critical import ordinary_critical_points
from phasecalc.equilibrium.isotherms import Isotherms
from phasecalc.equilibrium.newton import correct
from phasecalc.equilibrium.phase import Phase
from phasecalc.equilibrium.stability import soft_mode
from phasecalc.taylor import Array

_X1 = np.r_[0.005, 0.02, np.linspace(0.04, 0.96, 24), 0.98, 0.995]
_NEARLY = 0.995
"""The line may peak beyond the given value between two compositions that fall this little short of it."""
_WIDTHS = np.array([0.3, 0.1, 0.03])
"""Distances between two phases, in the logarithms of their concentrations."""
_BARELY = 1.001
"""Where the line peaks no further beyond the given value, the two phases may be too alike to be told apart."""


class Islands:
    def __init__(self, problem: Coexistence, axis: int, value: float) -> None:
        self.problem, self.axis, self.value = problem, axis, value
        x = np.array([_X1, 1.0 - _X1])
        T, p, rho = ordinary_critical_points(problem.model, x)
        self._excess = (T, p)[axis] / value
        self._states = pack(T, p, Phase(x, rho), Phase(x, rho))

    def tie_lines(self) -> Array:
        """Part each critical phase beyond this T or p along its soft direction. NaN where that leads nowhere."""
        if not len(beyond := np.flatnonzero(self._excess > _NEARLY)):
            return np.empty((0, 6))
        merged = self._states[beyond]
        T, _, (critical, _) = unpack(merged, 2)
        merged[:, self.axis] = np.log(self.value)
        soft = soft_mode(Isotherms(self.problem.model, T), critical)
        apart = np.vstack([0.0 * soft, soft, -soft]).T / (2 * np.linalg.norm(soft, axis=0)[:, None])
        guesses = np.vstack([merged + width * apart for width in _WIDTHS])
        return correct(self.problem, guesses, np.tile(apart, (len(_WIDTHS), 1)), 25)[0]

    def beside_low_peaks(self) -> Array:
        """Return the critical phases on both sides of each peak that barely reaches this T or p, if it does at all."""
        excess = np.pad(np.nan_to_num(self._excess), 1)
        is_peak = (excess[:-2] <= self._excess) & (excess[2:] < self._excess)
        peaks = np.flatnonzero(is_peak & (self._excess > _NEARLY) & (self._excess < _BARELY))
        return self._states[np.clip(np.append(peaks - 1, peaks + 1), 0, len(_X1) - 1), :4]
