"""The room that one member, with its shaft and bearings, leaves round the axis of the other. Lengths in mm.

Each is a body of revolution. A station is a distance from the crossing point along a member's own axis.
"""

from collections.abc import Sequence
from math import cos, radians, sin
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

_SLICES = 12


class Frustum(NamedTuple):
    """A cone or cylinder between two stations, which may be hollow."""

    start: float
    end: float
    start_radius: float
    end_radius: float
    inner_radius: float = 0.0


class Obstacle:
    """The mate's parts, cut into thin discs, as seen from an axis at `shaft_angle` and `offset` to theirs."""

    def __init__(self, parts: Sequence[Frustum], shaft_angle: float, offset: float) -> None:
        self._sine, self._cosine, self._offset = sin(radians(shaft_angle)), cos(radians(shaft_angle)), abs(offset)
        pitch = max(max(part.start_radius, part.end_radius) for part in parts) / (3 * _SLICES)
        stations, radii, inner_radii = [], [], []
        for part in parts:
            along = np.linspace(0, 1, min(max(_SLICES, int(abs(part.end - part.start) / pitch)), 4 * _SLICES))
            stations.append(part.start + along * (part.end - part.start))
            radii.append(part.start_radius + along * (part.end_radius - part.start_radius))
            inner_radii.append(np.full_like(along, part.inner_radius))
        self._stations, self._radii, self._inner_radii = map(np.concatenate, (stations, radii, inner_radii))

    def span(self) -> tuple[float, float]:
        """The first and the last station that the parts reach."""
        centres, reach = self._stations * self._cosine, self._radii * self._sine
        return float((centres - reach).min()), float((centres + reach).max())

    def free_radii(self, edges: NDArray[np.float64]) -> NDArray[np.float64]:
        """For each slab between two neighbouring stations, the largest radius that touches nothing.

        A disc is cut by the slab in a strip. The strip's nearest approach is taken apart in the plane of the axes
        and across it, which is exact without an offset and errs on the safe side with one.
        """
        across = (edges[:, None] - self._stations * self._cosine) / self._sine
        low, high = np.maximum(across[:-1], -self._radii), np.minimum(across[1:], self._radii)
        at_low, at_high = (self._stations * self._sine - chord * self._cosine for chord in (low, high))
        distance = np.where(at_low * at_high <= 0, 0.0, np.minimum(np.abs(at_low), np.abs(at_high)))
        if self._offset or self._inner_radii.any():
            outer = np.sqrt(np.maximum(0.0, self._radii**2 - np.clip(0.0, low, high) ** 2))
            inner = np.sqrt(np.maximum(0.0, self._inner_radii**2 - np.maximum(low**2, high**2)))
            distance = np.hypot(distance, np.maximum(0.0, np.maximum(self._offset - outer, inner - self._offset)))
        return np.where(low <= high, distance, np.inf).min(axis=1)
