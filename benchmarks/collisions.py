"""Whether two mounted members run into each other, found from points in space and without the design's own check."""

import numpy as np
from numpy.typing import NDArray

from advisor.results.mounting import MemberMounting, Mounting


def deepest_collision(mounting: Mounting) -> float:
    """How far, in mm, a bearing or a shaft reaches into any part of the mate. Teeth may of course enter teeth."""
    pairs = (mounting.pinion, mounting.gear), (mounting.gear, mounting.pinion)
    return max(_depth(own, mate, mounting) for own, mate in pairs)


def _cylinders(member: MemberMounting) -> list[tuple[float, float, float]]:
    """The bearings, and the shaft outside the blank: from, to and radius."""
    front, back = member.blank.outline_mm[0][0], member.blank.outline_mm[-1][0]
    sizes = [(each.from_mm, each.to_mm, each.outside_diameter_mm) for each in member.bearings]
    sizes += [(s.from_mm, s.to_mm, s.diameter_mm) for s in member.steps if s.from_mm >= back or s.to_mm <= front]
    return [(start, end, size / 2) for start, end, size in sizes]


def _depth(own: MemberMounting, mate: MemberMounting, mounting: Mounting) -> float:
    sine, cosine = np.sin(np.radians(mounting.shaft_angle_deg)), np.cos(np.radians(mounting.shaft_angle_deg))
    along, turn = (grid.ravel() for grid in np.meshgrid(np.linspace(0, 1, 25), np.radians(np.arange(0, 360, 10))))
    deepest = 0.0
    for start, end, radius in _cylinders(own):
        station = own.blank.mean_to_crossing_mm + start + along * (end - start)
        x, y = radius * np.cos(turn), radius * np.sin(turn) + mounting.hypoid_offset_mm
        z = station * cosine + x * sine - mate.blank.mean_to_crossing_mm
        r = np.hypot(station * sine - x * cosine, y)
        for first, last, outer in _cylinders(mate):
            deepest = max(deepest, float(np.minimum.reduce([z - first, last - z, outer - r]).max()))
        deepest = max(deepest, _into_polygon(z, r, mate.blank.outline_mm))
    return deepest


def _into_polygon(z: NDArray[np.float64], r: NDArray[np.float64], outline: list[tuple[float, float]]) -> float:
    inside, nearest = np.zeros(len(z), dtype=bool), np.full(len(z), np.inf)
    for (z0, r0), (z1, r1) in zip(outline, [*outline[1:], outline[0]], strict=True):
        if r0 != r1:
            inside ^= ((r0 > r) != (r1 > r)) & (z < z0 + (r - r0) * (z1 - z0) / (r1 - r0))
        part = np.clip(((z - z0) * (z1 - z0) + (r - r0) * (r1 - r0)) / ((z1 - z0) ** 2 + (r1 - r0) ** 2 + 1e-18), 0, 1)
        nearest = np.minimum(nearest, np.hypot(z - z0 - part * (z1 - z0), r - r0 - part * (r1 - r0)))
    return float(nearest[inside].max(initial=0.0))
