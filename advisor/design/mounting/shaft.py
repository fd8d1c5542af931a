"""A layout, and the shaft that follows from it.

A proposed layout and the user's own go through the same function, so that one gives the figures of the other.
"""

from itertools import pairwise
from math import inf
from typing import NamedTuple

from advisor.calc.beam import Step
from advisor.calc.clearance import Frustum
from advisor.design.mounting.blank import Blank, design_blank, rim_back, shortened, web_front
from advisor.design.mounting.member import Corner, Member
from advisor.knowledge.bearings import Bearing
from advisor.knowledge.shafts import shaft_data
from advisor.results.mounting import Arrangement, Style


class Layout(NamedTuple):
    """The front bearing, at the smaller position, comes first."""

    diameter: float
    arrangement: Arrangement
    bearings: tuple[Bearing, Bearing]
    positions: tuple[float, float]

    @property
    def style(self) -> Style:
        return style_of(self.positions)

    @property
    def spread(self) -> float:
        return self.positions[1] - self.positions[0]

    @property
    def overhang(self) -> float | None:
        return min(map(abs, self.positions)) if self.style == "overhung" else None

    @property
    def listed(self) -> bool:
        """Whether the bearings come from the table. If not, they are rigid stand-ins."""
        return bool(self.bearings[0].designation)

    @property
    def bearing_names(self) -> str:
        return " and ".join(dict.fromkeys(bearing.designation for bearing in self.bearings))

    def seat(self, index: int) -> Step:
        bearing = self.bearings[index]
        start = self.positions[index] - lead(bearing, self.arrangement, index)
        return Step(start, start + bearing.width, bearing.bore)


class Shaft(NamedTuple):
    layout: Layout
    blank: Blank
    steps: list[Step]
    seats: tuple[Step, Step]
    pull_position: float | None

    @property
    def held_at(self) -> list[float]:
        """Where each bearing's reaction enters the shaft: at its load centre, or the nearest point of its ring."""
        pairs = zip(self.seats, self.layout.positions, strict=True)
        return [min(max(position, seat.start), seat.end) for seat, position in pairs]


def style_of(positions: tuple[float, float]) -> Style:
    return "straddle" if positions[0] * positions[1] < 0 else "overhung"


def lead(bearing: Bearing, arrangement: Arrangement, index: int) -> float:
    """From a bearing's front face to its load centre. Indirect mounting turns the two load centres outward."""
    back_face_in_front = (index == 1) == (arrangement == "indirect")
    return bearing.load_centre if back_face_in_front else bearing.width - bearing.load_centre


def stand_in(bore: float) -> Bearing:
    """The space for a bearing that the table does not hold."""
    size = shaft_data().proportions.unlisted_bearing
    width = 2.0 * round(size["width"] * bore / 2 + 0.5)
    outside = float(round(size["outside"] * bore + 6))
    return Bearing(
        "", "tapered_roller", "", bore, outside, width, inf, inf, 1, 1, 1, 1, 1, 0, 0, width / 2, inf, inf, 0
    )


def build_shaft(member: Member, layout: Layout) -> Shaft:
    teeth, diameter = member.teeth, layout.diameter
    seats = layout.seat(0), layout.seat(1)
    ahead = [seat for seat, position in zip(seats, layout.positions, strict=True) if position < 0]
    behind = [seat for seat in seats if seat not in ahead]
    straddled = bool(ahead and behind)
    blank = design_blank(member, diameter, seats[0].diameter if straddled else 0.0)
    blank = shortened(member, blank, ahead[-1].end if ahead else -inf, behind[0].start if behind else inf)

    start, end = min(blank.front, seats[0].start), max(blank.back, seats[1].end)
    tail = max(1.5 * seats[1].diameter, 15.0)
    pull = member.wishes.overhung_load_position
    if pull is None and (member.wishes.overhung_load or member.wishes.pulley_diameter):
        pull = float(round(end + tail / 1.5))
    drive = end + tail / 1.5 if pull is None else pull
    start, end = min(start, drive - tail / 3), max(end, drive + tail / 3)

    steps = [Step(start, end, diameter)]
    if behind:
        steps.append(Step(seats[1].end, end, min(diameter, seats[1].diameter)))
    if ahead:
        steps.append(Step(start, blank.front, min(diameter, blank.bore or 2 * teeth.toe_root.radius)))
        steps.append(Step(start, seats[0].start, min(diameter, seats[0].diameter)))
    if blank.bore is None and behind:
        steps.append(Step(blank.back, behind[0].start, min(diameter, 2 * teeth.heel_root.radius)))
    under_teeth = Step(min(blank.front, 0.0), blank.back, blank.bore or teeth.toe_root.radius + teeth.heel_root.radius)
    steps += [*seats, under_teeth]
    steps += [Step(step.start, step.end, step.diameter) for step in member.wishes.shaft_steps or ()]
    return Shaft(layout, blank, _flattened(steps), seats, pull)


def _flattened(layers: list[Step]) -> list[Step]:
    """The steps from front to back, where a later layer replaces what lies under it."""
    cuts = sorted({edge for layer in layers for edge in layer[:2]})
    steps: list[Step] = []
    for start, end in pairwise(cuts):
        covering = (layer for layer in reversed(layers) if layer.start <= start and end <= layer.end)
        diameter = next(covering, layers[0]).diameter
        if steps and (steps[-1].diameter == diameter or end - start < 1e-6):
            steps[-1] = steps[-1]._replace(end=end)
        else:
            steps.append(Step(start, end, diameter))
    return steps


def toothed_parts(member: Member) -> list[Frustum]:
    """The teeth and their rim, which are hollow as far back as the web."""
    (toe_root, toe_tip, heel_tip, heel_root), web = member.teeth[:4], web_front(member)
    back = Corner(max(rim_back(member), heel_root.position), heel_root.radius)
    hollow = toe_root.radius if web > toe_root.position else 0.0
    rim = pairwise((toe_tip, heel_tip, heel_root, back))
    parts = [Frustum(one.position, two.position, one.radius, two.radius, hollow) for one, two in rim]
    return [*parts, Frustum(web, back.position, hollow, hollow)] if hollow else parts


def all_parts(member: Member, shaft: Shaft) -> list[Frustum]:
    blank = shaft.blank
    cylinders = [step for step in shaft.steps if blank.bore or step.end <= blank.front or step.start >= blank.back]
    cylinders += [seat._replace(diameter=b.outside) for seat, b in zip(shaft.seats, shaft.layout.bearings, strict=True)]
    cylinders += hub_parts(member, blank)
    return toothed_parts(member) + [Frustum(a, b, d / 2, d / 2) for a, b, d in cylinders]


def hub_parts(member: Member, blank: Blank) -> list[Step]:
    """Where the hub stands out of the rim, in front and behind."""
    ends = (blank.front, web_front(member)), (blank.rim_back, blank.back)
    return [Step(start, end, blank.hub_diameter) for start, end in ends if end > start]
