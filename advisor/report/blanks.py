"""The shape of each member in axial section, for the drawings.

A point is (distance from the crossing point along the member's own axis, radius), in mm.
"""

import math
from typing import Literal, NamedTuple

from advisor.report.svg import Point
from advisor.results.design import Design, MemberGeometry
from advisor.results.mounting import MemberMounting

Member = Literal["pinion", "gear"]
MEMBERS: tuple[Member, Member] = ("pinion", "gear")


class Shape(NamedTuple):
    geometry: MemberGeometry
    outline: list[Point]
    """Half the section with its teeth, from the bore or the axis at the front, round to the same at the back."""
    tooth: list[Point]
    """Toe root, toe tip, heel tip, heel root."""
    pitch_line: tuple[Point, Point]
    """From the pitch apex to the heel."""
    bore: float | None
    mounting_distance: float | None
    """None if no blank was worked out, so that the body behind the teeth is only indicated."""

    @property
    def front(self) -> float:
        return min(along for along, _ in self.outline)

    @property
    def back(self) -> float:
        return max(along for along, _ in self.outline)

    @property
    def radius(self) -> float:
        return max(radius for _, radius in self.outline)


def shape_of(design: Design, member: Member) -> Shape:
    g: MemberGeometry = getattr(design.geometry, member)
    tooth = [
        (g.toe_root_to_crossing_mm, g.toe_root_diameter_mm / 2),
        (g.front_crown_to_crossing_mm, g.toe_tip_diameter_mm / 2),
        (g.crown_to_crossing_mm, g.outside_diameter_mm / 2),
        (g.heel_root_to_crossing_mm, g.root_diameter_mm / 2),
    ]
    apex, angle = -g.pitch_apex_beyond_crossing_mm, math.radians(g.pitch_angle_deg)
    heel = (apex + g.outer_cone_distance_mm * math.cos(angle), g.outer_cone_distance_mm * math.sin(angle))
    pitch_line = ((apex, 0.0), heel)
    if design.mounting is None:
        back = max(along for along, _ in tooth) + g.outer_whole_depth_mm
        outline = [(tooth[0][0], 0.0), *tooth, (back, tooth[3][1]), (back, 0.0)]
        return Shape(g, outline, tooth, pitch_line, None, None)
    mounting: MemberMounting = getattr(design.mounting, member)
    blank = mounting.blank
    points = blank.outline_mm if blank.bore_mm else _with_stub(mounting, g.face_width_mm / 2)
    body = [(position + blank.mean_to_crossing_mm, radius) for position, radius in points]
    inside = (blank.bore_mm or 0.0) / 2
    if blank.joint == "bolted":  # The ring alone: the flange that carries it belongs to the shaft.
        ring = [(along, radius) for along, radius in body if along < blank.mounting_distance_mm + 1e-3]
        body = [
            (along, max(radius, inside)) for along, radius in ring if radius > inside or along >= tooth[0][0] - 1e-3
        ]
    outline = list(dict.fromkeys([(body[0][0], inside), *body, (body[-1][0], inside)]))
    return Shape(g, outline, tooth, pitch_line, blank.bore_mm, blank.mounting_distance_mm)


def _with_stub(mounting: MemberMounting, length: float) -> list[Point]:
    """The outline of a member that is cut on its shaft, with the first of that shaft."""
    blank = mounting.blank
    outline = [point for point in blank.outline_mm if point[1] > 0]
    back, shoulder = outline[-1]
    step = next((step for step in mounting.steps if step.to_mm > back + length), mounting.steps[-1])
    radius = min(step.diameter_mm / 2, shoulder)
    return [*outline, (back, radius), (back + length, radius)]
