"""Life curves, and Miner's rule over a duty cycle (after ISO 6336-6).

Arrays of load steps have the steps on their first axis; any further axis runs over candidates.
"""

import numpy as np
from numpy.typing import NDArray

from advisor.calc.maths import V

Steps = NDArray[np.float64]
_HALVINGS = 26
_ROUNDING = 1e-12
"""A factor that is an end of the curve must count as that end, whatever the logarithm's last digit."""


class LifeCurve:
    """A life factor against load cycles: straight lines on log-log axes, flat beyond the ends."""

    def __init__(self, points: tuple[tuple[float, float], ...]) -> None:
        self._log_cycles, self._log_factors = np.log(np.array(points, dtype=float)).T
        self._rising_factors, self._log_share_of_a_cycle = self._log_factors[::-1] + _ROUNDING, -self._log_cycles[::-1]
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
        return self._damage(np.log(needed), cycles)

    def _damage(self, log_needed: Steps, cycles: Steps) -> V:
        # Below the curve a step does no damage, and above it a step fails at once.
        log_share = np.interp(log_needed, self._rising_factors, self._log_share_of_a_cycle, -np.inf, np.inf)
        return (cycles * np.exp(log_share)).sum(axis=0)

    def safety(self, utilisation: Steps, cycles: Steps) -> V:
        """The largest factor on all stresses that leaves the damage within 1.

        `utilisation` is each step's stress over the permissible stress at a life factor of 1.
        """
        high = (self.factor(cycles) / utilisation).min(axis=0)  # No step may use the whole life by itself.
        if len(utilisation) == 1:
            return high
        log_utilisation = np.log(utilisation)
        low = np.log(self.endless) - log_utilisation.max(axis=0)
        step = np.log(high) - low
        for _ in range(_HALVINGS):
            step = step / 2
            low = low + step * (self._damage(low + step + log_utilisation, cycles) <= 1)
        return np.exp(low)
