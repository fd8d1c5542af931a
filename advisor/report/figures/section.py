"""The pair in section, to scale, with the sizes that decide whether it fits."""

import math
from collections.abc import Callable

from advisor.common.units import System
from advisor.report import formats
from advisor.report.blanks import Shape, shape_of
from advisor.report.fonts import text_width
from advisor.report.svg import BLUE, CENTRE_LINE, GEAR_FILL, GREY, INK, PAGE_WIDTH, PAPER, PINION_FILL, Point, Svg
from advisor.results.design import Design

Place = Callable[[float, float], Point]
"""From a member's (distance along its axis, signed radius) to the drawing."""

_TEXT = 9
_GAP = 15
_MARGIN = 30


def draw(design: Design, system: System, width: float = PAGE_WIDTH, height: float = 300) -> Svg:
    """The pinion's axis runs to the right from the crossing point, and the gear's at the shaft angle below it.

    A hypoid pair is seen along its offset, each member cut through its own axis; `offset_view` shows the offset.
    The drawing is no taller than it needs to be, and at most `height`.
    """
    pinion, gear = shape_of(design, "pinion"), shape_of(design, "gear")
    turns = ((pinion, 0.0), (gear, design.shaft_angle_deg))
    corners = [
        _placer((0, 0), 1, turn)(along, side * shape.radius)
        for shape, turn in turns
        for along in (0 if shape.mounting_distance else shape.front, shape.back)
        for side in (-1, 1)
    ]
    corners.append((0, 0))
    scale = _fit(corners, width, height)[1]
    height = math.ceil(scale * (max(y for _, y in corners) - min(y for _, y in corners)) + 2 * _MARGIN - 1e-6)
    origin, scale = _fit(corners, width, height)
    svg = Svg(width, height, f"Section of the pair, to scale: {design.description}")
    on_pinion, on_gear = (_placer(origin, scale, turn) for _, turn in turns)

    _member(svg, gear, on_gear, GEAR_FILL, 45)
    _member(svg, pinion, on_pinion, PINION_FILL, -45)
    # The mesh lies between the two axes, so each member's dimensions go on its other side.
    for shape, place, free_side, name in ((pinion, on_pinion, -1, "pinion"), (gear, on_gear, 1, "gear")):
        svg.line(
            place(-10 / scale, 0), place(shape.back + 8 / scale, 0), stroke_width=0.5, stroke_dasharray=CENTRE_LINE
        )
        for side in (-1, 1):
            ends = [place(along, side * radius) for along, radius in shape.pitch_line]
            svg.polyline(ends, stroke=BLUE, stroke_width=0.4, stroke_dasharray="7 2 1.5 2")
        crown, radius = shape.tooth[2]
        beyond = shape.back + _GAP / scale
        label = f"{name} ⌀{formats.dimension(2 * radius, system)}"
        tips = (place(crown, -radius), place(crown, radius))
        _dimension(svg, tips, (place(beyond, -radius), place(beyond, radius)), label)
        if distance := shape.mounting_distance:
            clear = free_side * (shape.radius + _GAP / scale)
            face = max((r for along, r in shape.outline if abs(along - distance) < 1e-3), default=0.0)
            feet = (place(0, 0), place(distance, free_side * face))
            _dimension(svg, feet, (place(0, clear), place(distance, clear)), formats.dimension(distance, system))
    if abs(design.shaft_angle_deg - 90) > 0.005:
        _shaft_angle(svg, origin, design.shaft_angle_deg, scale * min(pinion.front, gear.front))
    return svg


def offset_view(design: Design, system: System, width: float = 200, height: float = 130) -> Svg:
    """A hypoid gear's face, with the pinion on the right: the view in which "above" and "below" centre are meant."""
    svg = Svg(width, height, "The face of the gear, with the offset of the pinion")
    pinion, gear = shape_of(design, "pinion"), shape_of(design, "gear")
    drop = design.offset_mm * (-1 if design.offset_side == "above" else 1)
    foreshortened = math.sin(math.radians(design.shaft_angle_deg))
    outline = [(along * foreshortened, radius) for along, radius in pinion.outline]
    body = [(x, drop + r) for x, r in outline] + [(x, drop - r) for x, r in reversed(outline)]
    (x0, y0), scale = _fit([(-gear.radius, -gear.radius), (gear.radius, gear.radius), *body], width - 50, height, 6)
    svg.circle((x0, y0), scale * gear.radius, fill=GEAR_FILL)
    svg.circle((x0, y0), scale * gear.tooth[1][1], fill=PAPER)
    svg.polygon([(x0 + scale * x, y0 + scale * y) for x, y in body], fill=PINION_FILL)
    right, low = x0 + scale * max(gear.radius, pinion.back * foreshortened) + 8, y0 + scale * drop
    reach = scale * gear.radius + 4
    for ends in ([(x0 - reach, y0), (right, y0)], [(x0, y0 - reach), (x0, y0 + reach)], [(x0, low), (right, low)]):
        svg.polyline(ends, stroke_width=0.5, stroke_dasharray=CENTRE_LINE)
    for y, outward in ((min(y0, low), -1), (max(y0, low), 1)):
        svg.arrow((right - 3, y + 12 * outward), (right - 3, y), width=0.5, head=5)
    svg.text((right + 1, (y0 + low) / 2 + 3), formats.dimension(design.offset_mm, system), size=_TEXT)
    return svg


def _placer(origin: Point, scale: float, turn: float) -> Place:
    c, s = scale * math.cos(math.radians(turn)), scale * math.sin(math.radians(turn))
    return lambda along, radius: (origin[0] + along * c - radius * s, origin[1] + along * s + radius * c)


def _fit(points: list[Point], width: float, height: float, margin: float = _MARGIN) -> tuple[Point, float]:
    """The origin and the scale that centre these points in the drawing."""
    xs, ys = [x for x, _ in points], [y for _, y in points]
    scale = min((width - 2 * margin) / (max(xs) - min(xs)), (height - 2 * margin) / (max(ys) - min(ys)))
    return ((width - scale * (max(xs) + min(xs))) / 2, (height - scale * (max(ys) + min(ys))) / 2), scale


def _member(svg: Svg, shape: Shape, place: Place, fill: str, hatching: float) -> None:
    """By the draughtsman's convention the body is hatched, and the teeth are not."""
    front, back = shape.outline[0][0], shape.outline[-1][0]
    if bore := shape.bore:
        corners = ((front, bore / 2), (back, bore / 2), (back, -bore / 2), (front, -bore / 2))
        svg.polygon([place(*corner) for corner in corners], fill=PAPER)
    halves = [[place(along, side * radius) for along, radius in shape.outline] for side in (-1, 1)]
    for body in halves if shape.bore else [halves[0] + halves[1][::-1]]:
        svg.polygon(body, fill=fill, stroke="none")
        svg.hatch(body, angle=hatching)
        svg.polygon(body, stroke_width=1)
    for side in (-1, 1):
        svg.polygon([place(along, side * radius) for along, radius in shape.tooth], fill=fill, stroke_width=1)


def _dimension(svg: Svg, feet: tuple[Point, Point], ends: tuple[Point, Point], label: str) -> None:
    """Extension lines from `feet` to `ends`, and the label on the side that is away from the part."""
    for foot, end in zip(feet, ends, strict=True):
        reach = math.dist(foot, end)
        out = ((end[0] - foot[0]) / reach, (end[1] - foot[1]) / reach)
        start, stop = (foot[0] + 2 * out[0], foot[1] + 2 * out[1]), (end[0] + 3 * out[0], end[1] + 3 * out[1])
        svg.line(start, stop, stroke=GREY, stroke_width=0.4)
    (x0, y0), (x1, y1) = ends
    svg.arrow(*ends, width=0.5, head=min(6, math.dist(*ends) / 2.5), both=True)
    turn = (math.degrees(math.atan2(y1 - y0, x1 - x0)) + 90.01) % 180 - 90.01  # It reads from below or from the right.
    up = (math.sin(math.radians(turn)), -math.cos(math.radians(turn)))
    off = 3 if up[0] * out[0] + up[1] * out[1] > 0 else _TEXT + 2
    half = text_width(label, _TEXT) / 2 + 2
    across, down = half * abs(up[1]), half * abs(up[0])
    x = min(max((x0 + x1) / 2 + off * out[0], across), svg.width - across)
    y = min(max((y0 + y1) / 2 + off * out[1], down), svg.height - down)
    svg.text((x, y), label, anchor="middle", size=_TEXT, fill=INK, rotate=round(turn, 1))


def _shaft_angle(svg: Svg, origin: Point, angle: float, room: float) -> None:
    radius = min(max(0.35 * room, 10), 30)
    arc = [_placer(origin, 1, angle * step / 16)(radius, 0) for step in range(17)]
    svg.polyline(arc, stroke_width=0.5)
    x, y = _placer(origin, 1, angle / 2)(-16, 0)
    label = formats.quantity(angle, "angle", "metric")
    half = text_width(label, _TEXT) / 2 + 1
    svg.rect(x - half, y - 5, 2 * half, 10, fill=PAPER, stroke="none")
    svg.text((x, y + 3), label, anchor="middle", size=_TEXT)
