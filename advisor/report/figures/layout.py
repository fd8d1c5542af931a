"""Both shafts in section and to scale, with their bearings, rotation and tooth forces.

The pinion's axis runs to the right from the crossing point, and the gear's at the shaft angle below it.
"""

import math
from collections.abc import Iterable
from dataclasses import dataclass, replace

from advisor.common.units import System, convert
from advisor.report import formats
from advisor.report.svg import (
    AMBER,
    BLUE,
    CENTRE_LINE,
    GEAR_FILL,
    GREEN,
    GREY,
    INK,
    PAGE_WIDTH,
    PAPER,
    PINION_FILL,
    RED,
    Point,
    Svg,
)
from advisor.results.design import Design
from advisor.results.mounting import MemberMounting, MountedBearing

_LEGEND, _MARGIN, _LONGEST_FORCE = 160, 40, 52
_STEEL = "#f3f4f6"


@dataclass(frozen=True)
class _Frame:
    """Takes a member's position and radius to the page. A positive radius is on the side of the mesh."""

    member: MemberMounting
    along: Point
    across: Point
    origin: Point = (0.0, 0.0)
    scale: float = 1.0

    def at(self, position: float, radius: float, beyond: float = 0.0) -> Point:
        """`beyond` adds pixels to the radius."""
        station, out = (position + self.member.blank.mean_to_crossing_mm) * self.scale, radius * self.scale + beyond
        x, y = (self.origin[i] + station * self.along[i] + out * self.across[i] for i in (0, 1))
        return x, y

    def both_sides(self, outline: Iterable[tuple[float, float]]) -> list[list[Point]]:
        corners = list(outline)
        return [[self.at(position, side * radius) for position, radius in corners] for side in (1, -1)]


def draw(design: Design, system: System, width: float = PAGE_WIDTH, height: float = 430) -> Svg:
    mounting = design.mounting
    assert mounting is not None
    cosine, sine = math.cos(math.radians(mounting.shaft_angle_deg)), math.sin(math.radians(mounting.shaft_angle_deg))
    frames = [_Frame(mounting.pinion, (1, 0), (0, 1)), _Frame(mounting.gear, (cosine, sine), (sine, -cosine))]
    xs, ys = zip(*(point for frame in frames for point in _extremes(frame)), strict=True)
    room = width - _LEGEND - 2 * _MARGIN, height - 2 * _MARGIN
    scale = min(room[0] / (max(xs) - min(xs)), room[1] / (max(ys) - min(ys)))
    height = max(270, scale * (max(ys) - min(ys)) + 2 * _MARGIN)
    origin = (width - _LEGEND - scale * (max(xs) + min(xs))) / 2, (height - scale * (max(ys) + min(ys))) / 2
    pinion, gear = (replace(frame, origin=origin, scale=scale) for frame in frames)

    svg = Svg(width, height, "Section through both shafts, with bearings, rotation and tooth forces")
    for frame, fill in ((gear, GEAR_FILL), (pinion, PINION_FILL)):
        _body(svg, frame, fill)
    largest = max(abs(force) for each in frames for force in (each.member.axial_n, each.member.radial_n))
    for frame, colour, sense in ((pinion, RED, -1), (gear, GREEN, 1)):
        for index, bearing in enumerate(frame.member.bearings):
            _bearing(svg, frame, bearing, index)
        _axis(svg, frame)
        _rotation(svg, frame, sense if frame.member.rotation == "cw" else -sense)
        _forces(svg, frame, colour, _LONGEST_FORCE / largest)
    _legend(svg, mounting.pinion, mounting.gear, system)
    _scale_bar(svg, scale, system)
    return svg


def _extremes(frame: _Frame) -> list[Point]:
    member = frame.member
    corners = [*member.blank.outline_mm, (member.steps[0].from_mm, 0.0), (-member.blank.mean_to_crossing_mm, 0.0)]
    corners.append((member.steps[-1].to_mm, member.steps[-1].diameter_mm / 2))
    corners += [(end, each.outside_diameter_mm / 2) for each in member.bearings for end in (each.from_mm, each.to_mm)]
    return [point for side in frame.both_sides(corners) for point in side]


def _body(svg: Svg, frame: _Frame, fill: str) -> None:
    member, blank = frame.member, frame.member.blank
    integral = blank.joint == "integral"
    steps = [step for step in member.steps if not (integral and step.to_mm <= blank.front_mm and step.to_mm > 0)]
    upper, lower = frame.both_sides((end, step.diameter_mm / 2) for step in steps for end in (step.from_mm, step.to_mm))
    svg.polygon(upper + lower[::-1], fill=fill if integral else _STEEL)
    upper, lower = frame.both_sides(blank.outline_mm)
    for outline in [upper + lower[::-1]] if integral else [upper, lower]:
        svg.polygon(outline, fill=fill)
        if not integral:
            svg.hatch(outline, angle=45 if frame.along == (1, 0) else -45)
    for tooth in frame.both_sides(blank.teeth_mm):
        svg.polygon(tooth, fill=PAPER, fill_opacity=0.85)


def _bearing(svg: Svg, frame: _Frame, bearing: MountedBearing, index: int) -> None:
    start, end, inner, outer = bearing.from_mm, bearing.to_mm, bearing.bore_mm / 2, bearing.outside_diameter_mm / 2
    middle, pitch, depth, length = (start + end) / 2, (inner + outer) / 2, outer - inner, end - start
    for box in frame.both_sides([(start, inner), (end, inner), (end, outer), (start, outer)]):
        svg.polygon(box, fill=PAPER, stroke_dasharray=None if bearing.designation else "3 2")
        if not bearing.designation:
            svg.line(box[0], box[2], stroke=GREY, stroke_width=0.5)
            svg.line(box[1], box[3], stroke=GREY, stroke_width=0.5)
    if bearing.type == "tapered_roller":
        large = -1 if (index == 0) == (frame.member.arrangement == "indirect") else 1  # Where the large end points.
        roller = [(-0.33, -0.26), (-0.37, 0.08), (0.29, 0.32), (0.37, -0.12)]
        for outline in frame.both_sides((middle + large * x * length, pitch + y * depth) for x, y in roller):
            svg.polygon(outline, fill=GREY, stroke="none")
    elif bearing.type:
        for side in (1, -1):
            radius = 0.32 * min(depth, length) * frame.scale
            svg.circle(frame.at(middle, side * pitch), radius, fill=GREY, stroke="none")
    centre = frame.at(bearing.position_mm, 0)
    for side in (1, -1):
        svg.line(centre, frame.at(middle, side * pitch), stroke=GREY, stroke_width=0.5, stroke_dasharray="2 2")
    svg.circle(centre, 2, fill=INK)
    _label(svg, frame, bearing)


def _label(svg: Svg, frame: _Frame, bearing: MountedBearing) -> None:
    """On the side away from the mesh. On the pinion's shaft it runs away from the teeth."""
    text, radius = bearing.designation or "to order", -bearing.outside_diameter_mm / 2
    if frame.along != (1, 0):
        x, y = frame.at((bearing.from_mm + bearing.to_mm) / 2, radius, -4)
        svg.text((x, y + 3 - 6 * frame.across[1]), text, anchor="end", size=9)
    elif bearing.position_mm < 0:
        svg.text(frame.at(bearing.to_mm, radius, -4), text, anchor="end", size=9)
    else:
        svg.text(frame.at(bearing.from_mm, radius, -4), text, size=9)


def _axis(svg: Svg, frame: _Frame) -> None:
    member, spare = frame.member, 10 / frame.scale
    start = min(member.steps[0].from_mm, -member.blank.mean_to_crossing_mm) - spare
    ends = frame.at(start, 0), frame.at(member.steps[-1].to_mm + spare, 0)
    svg.line(*ends, stroke=GREY, stroke_width=0.5, stroke_dasharray=CENTRE_LINE)
    if pull := member.pull:
        radius = next(step.diameter_mm for step in member.steps if step.to_mm >= pull.position_mm) / 2
        svg.arrow(frame.at(pull.position_mm, radius), frame.at(pull.position_mm, radius, 26), colour=AMBER, width=1.6)
        x, y = frame.at(pull.position_mm, radius, 38)
        svg.text((x, y + 3), "pull", anchor="middle", size=9, fill=AMBER)


def _rotation(svg: Svg, frame: _Frame, sense: int) -> None:
    """An arc beyond the shaft's end, which shows how the side nearer the reader moves."""
    last = frame.member.steps[-1]
    reach = max(last.diameter_mm / 2, 13 / frame.scale)
    turns = [math.radians(angle) for angle in range(-80, 81, 10)]
    arc = [
        frame.at(last.to_mm + (7 + 9 * math.cos(turn)) / frame.scale, sense * reach * math.sin(turn)) for turn in turns
    ]
    svg.polyline(arc[:-4], stroke=BLUE, stroke_width=1.3)
    svg.arrow(arc[-5], arc[-1], colour=BLUE, width=1.3, head=8)


def _forces(svg: Svg, frame: _Frame, colour: str, pixels_per_newton: float) -> None:
    member = frame.member
    mesh = frame.at(0, member.blank.mean_radius_mm)
    for force, (dx, dy) in ((member.axial_n, frame.along), (-member.radial_n, frame.across)):
        length = math.copysign(max(abs(force) * pixels_per_newton, 11), force)
        svg.arrow(mesh, (mesh[0] + length * dx, mesh[1] + length * dy), colour=colour, width=1.8, head=8)


def _legend(svg: Svg, pinion: MemberMounting, gear: MemberMounting, system: System) -> None:
    x, y = svg.width - _LEGEND + 8, 18.0
    out_of_page = (pinion.rotation == "cw") != pinion.drives  # The tangential force on the pinion.
    for name, member, colour, toward in (("Pinion", pinion, RED, out_of_page), ("Gear", gear, GREEN, not out_of_page)):
        svg.text((x, y), f"{name}, {'driving' if member.drives else 'driven'}", bold=True, fill=colour)
        shaft_units: System = "metric" if member.shaft_diameter_mm.is_integer() else system  # as its bearings are
        rows = [
            f"{formats.rough(member.speed_rpm, 'speed', system, 4)}, {member.rotation.upper()} from its back",
            f"Shaft Ø {formats.quantity(member.shaft_diameter_mm, 'length', shaft_units)}",
            f"Axial {formats.rough(member.axial_n, 'force', system)}",
            f"Radial {formats.rough(member.radial_n, 'force', system)}",
            f"Tangential {formats.rough(member.tangential_n, 'force', system)},",
            "out of the page" if toward else "into the page",
        ]
        for row in rows:
            y += 13
            svg.text((x, y), row, size=9)
        y += 24


def _scale_bar(svg: Svg, scale: float, system: System) -> None:
    per_mm, unit = convert(1.0, "length", system)
    most = 110 / scale * per_mm
    decade = 10 ** math.floor(math.log10(most))
    length = max(step * decade for step in (1, 2, 5) if step * decade <= most)
    x, y, pixels = svg.width - _LEGEND + 8, svg.height - 14, length / per_mm * scale
    svg.polyline([(x, y - 4), (x, y), (x + pixels, y), (x + pixels, y - 4)])
    svg.text((x, y - 8), f"{formats.number(length)} {unit}", size=9, fill=GREY)
