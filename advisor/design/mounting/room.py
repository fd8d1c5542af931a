"""The space round one member's axis that its mate leaves free."""

from collections.abc import Iterator, Sequence
from math import ceil, floor, inf

import numpy as np

from advisor.calc.clearance import Frustum, Obstacle
from advisor.design.mounting.member import Member
from advisor.design.mounting.shaft import Shaft, hub_parts
from advisor.knowledge.bearings import Bearing
from advisor.knowledge.shafts import shaft_data

_SLABS = 240
BEARING_NAMES = ("front bearing", "rear bearing")


class Room:
    def __init__(self, member: Member, mate: Member, parts: Sequence[Frustum], shaft_angle: float, offset: float):
        shift = mate.teeth.mean_to_crossing
        obstacle = Obstacle(
            [Frustum(start + shift, end + shift, *radii) for start, end, *radii in parts], shaft_angle, offset
        )
        first, last = obstacle.span()
        self._member, self._mate = member, mate.name
        self._pitch = (last - first) / _SLABS
        self._first = first - member.teeth.mean_to_crossing
        self._free: list[float] = obstacle.free_radii(np.linspace(first, last, _SLABS + 1)).tolist()
        clearance = shaft_data().proportions.running_clearance
        self.clearance = max(clearance["least"], clearance["modules"] * member.teeth.module)

    def _slabs(self, start: float, end: float, *, touching: bool) -> range:
        """The slabs that the stretch touches, or only those that lie wholly within it."""
        low, high = (start - self._first) / self._pitch, (end - self._first) / self._pitch
        first, last = (floor(low), ceil(high)) if touching else (ceil(low), floor(high))
        return range(max(0, first), max(0, min(_SLABS, last)))

    def free_radius(self, start: float, end: float, *, touching: bool = True) -> float:
        slabs = self._slabs(start, end, touching=touching)
        return min(self._free[slabs.start : slabs.stop], default=inf)

    def _blocked(self, bearing: Bearing, start: float) -> list[int]:
        wall = shaft_data().proportions.housing_wall
        radius = bearing.outside / 2 + max(wall["least"], wall["outside_diameters"] * bearing.outside) + self.clearance
        slabs = self._slabs(start - self.clearance, start + bearing.width + self.clearance, touching=True)
        return [slab for slab in slabs if self._free[slab] < radius]

    def behind(self, bearing: Bearing, start: float) -> float:
        """The first place for a bearing's front face, at or behind `start`, with room for its housing."""
        while blocked := self._blocked(bearing, start):
            start = self._first + (blocked[-1] + 1.001) * self._pitch + self.clearance
        return start

    def ahead(self, bearing: Bearing, start: float) -> float:
        """The same, at or ahead of `start`."""
        while blocked := self._blocked(bearing, start):
            start = self._first + (blocked[0] - 0.001) * self._pitch - self.clearance - bearing.width
        return start

    def clashes(self, shaft: Shaft) -> list[str]:
        """What would have to pass through something else, in words."""
        return list(dict.fromkeys(self._clashes(shaft)))

    def _clashes(self, shaft: Shaft) -> Iterator[str]:
        name, teeth, blank = self._member.name, self._member.teeth, shaft.blank
        mate = f"the {self._mate} or its shaft and bearings"
        for label, seat, bearing in zip(BEARING_NAMES, shaft.seats, shaft.layout.bearings, strict=True):
            if self.free_radius(seat.start, seat.end, touching=False) < bearing.outside / 2:
                yield f"the {name}'s {label} runs into {mate}"
            if seat.start < blank.back - 1e-6 and seat.end > blank.front + 1e-6:
                yield f"the {name}'s {label} runs into its own blank"
        if shaft.seats[0].end > shaft.seats[1].start + 1e-6:
            yield f"the {name}'s bearings overlap"
        if shaft.layout.style == "straddle" and blank.bore and shaft.seats[0].diameter > blank.bore:
            yield f"the {name}'s bore does not pass over the seat of its front bearing"
        if blank.bore and shaft.layout.diameter < blank.bore:
            yield f"the {name}'s shaft is thinner than its stock bore"
        # Beside the teeth, a part within the root circle has the clearance of the teeth themselves.
        beside = teeth.toe_tip.position - teeth.heel_depth, teeth.heel_root.position + teeth.heel_depth
        for start, end, diameter in (*shaft.steps, *hub_parts(self._member, blank)):
            stretches = [(start, end)]
            if diameter <= 2 * teeth.heel_root.radius:
                stretches = [(start, min(end, beside[0])), (max(start, beside[1]), end)]
            if any(self.free_radius(*stretch, touching=False) < diameter / 2 for stretch in stretches):
                yield f"the {name}'s shaft runs into {mate}"
