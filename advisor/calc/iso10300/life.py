"""Life curves, and Miner's rule over a duty cycle (after ISO 6336-6).

Arrays of load steps have the steps on their first axis; any further axis runs over candidates.
"""

import numpy as np
from numpy.typing import NDArray

from advisor.calc.maths import V

Steps = NDArray[np.float64]
_HALVINGS = 36


class LifeCurve:
    """A life factor against load cycles: straight lines on log-log axes, flat beyond the ends."""

    def __init__(self, points: tuple[tuple[float, float], ...]) -> None:
        self._log_cycles, self._log_factors = np.log(np.array(points, dtype=float)).T
        self._points = points
        self.static, self.endless = points[0][1], points[-1][1]

    def factor(self, cycles: V) -> V:
        return np.exp(np.interp(np.log(cycles), self._log_cycles, self._log_factors))

    def points_beside(self, cycles: float) -> tuple[tuple[float, float], ...]:
        """The two points that the factor is read between, or the end at which it stays."""
        after = int(np.searchsorted(self._log_cycles, np.log(cycles)))
        return self._points[max(after - 1, 0) : after + 1]

    def damage(self, needed: Steps, cycles: Steps) -> V:
        """The share of the life that is used by steps which each need this life factor."""
        allowed = np.interp(np.log(needed), self._log_factors[::-1], self._log_cycles[::-1])
        each = np.where(needed > self.static, np.inf, np.where(needed <= self.endless, 0, cycles * np.exp(-allowed)))
        return each.sum(axis=0)

    def safety(self, utilisation: Steps, cycles: Steps) -> V:
        """The largest factor on all stresses that leaves the damage within 1.

        `utilisation` is each step's stress over the permissible stress at a life factor of 1.
        """
        high = (self.factor(cycles) / utilisation).min(axis=0)  # No step may use the whole life by itself.
        if len(utilisation) == 1:
            return high
        low = self.endless / utilisation.max(axis=0)
        for _ in range(_HALVINGS):
            middle = np.sqrt(low * high)
            holds = self.damage(middle * utilisation, cycles) <= 1
            low, high = np.where(holds, middle, low), np.where(holds, high, middle)
        return low
