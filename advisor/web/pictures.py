"""The small drawings from which a rotation, a hand, a type or a mounting style is picked. None is to scale."""

import math

from advisor.report.svg import BLUE, CENTRE_LINE, GEAR_FILL, GREY, PAPER, PINION_FILL, Point, Svg

_WIDTH, _HEIGHT = 160, 110
_MIDDLE = (80.0, 55.0)


def draw(picture: str, option: str) -> Svg:
    svg = Svg(_WIDTH, _HEIGHT, f"Drawing of the {picture}: {option}")
    if picture == "rotation":
        _rotation(svg, option)
    elif picture == "style":
        _style(svg, option)
    elif picture == "hand":
        _face(svg, _MIDDLE, lean=0.75 if option == "right" else -0.75, teeth=12, inner=20, fill=PINION_FILL)
    else:
        _type(svg, option)
    return svg


def _at(centre: Point, radius: float, turn: float) -> Point:
    """A growing `turn` goes clockwise, since y runs down."""
    return centre[0] + radius * math.cos(turn), centre[1] + radius * math.sin(turn)


def _face(
    svg: Svg, centre: Point, *, lean: float, bow: float = 0, teeth: int = 22, inner: float = 28, fill: str = GEAR_FILL
) -> None:
    """The toothed side. With a positive `lean`, the outer half of each tooth leans clockwise: a right hand."""
    outer = 48
    svg.circle(centre, outer, fill=fill)
    svg.circle(centre, inner, fill=PAPER)
    for tooth in range(teeth):
        parts = [step / 8 for step in range(9)]
        turns = (tooth * math.tau / teeth + lean * (part + part**2) / 2 + bow * part * (1 - part) for part in parts)
        trace = [_at(centre, inner + part * (outer - inner), turn) for part, turn in zip(parts, turns, strict=True)]
        svg.polyline(trace, stroke=BLUE, stroke_width=1.3)


def _type(svg: Svg, option: str) -> None:
    x, y = centre = (56.0, 55.0)
    _face(svg, centre, lean=0.45 if option in ("spiral", "hypoid") else 0, bow=0.35 if option == "zerol" else 0)
    drop = 18 if option == "hypoid" else 0
    near, far, axis = x + math.sqrt(28**2 - drop**2), x + math.sqrt(48**2 - drop**2) + 2, y + drop
    svg.rect(far, axis - 5, 154 - far, 10, fill=PINION_FILL)
    svg.polygon([(near, axis - 9), (far, axis - 15), (far, axis + 15), (near, axis + 9)], fill=PINION_FILL)
    svg.line((x - 12, axis), (159, axis), stroke=GREY, stroke_width=0.7, stroke_dasharray=CENTRE_LINE)
    svg.circle(centre, 2, fill=BLUE, stroke="none")


def _rotation(svg: Svg, option: str) -> None:
    """The end of the input shaft, with its keyway."""
    x, y = _MIDDLE
    svg.circle(_MIDDLE, 22, fill=PINION_FILL)
    svg.rect(x - 5, y - 22, 10, 8, fill=PAPER)
    arc = [_at(_MIDDLE, 41, math.radians(degrees)) for degrees in range(140, 401, 10)]
    svg.polyline(arc[1:-1], stroke=BLUE, stroke_width=3.5)
    for end, way in ((arc[::-1], "cw"), (arc, "ccw")):
        if option in (way, "both"):
            svg.arrow(end[3], end[0], colour=BLUE, width=0.1, head=21)


def _style(svg: Svg, option: str) -> None:
    y = _MIDDLE[1]
    x, bearings, start = (22, (70, 126), 22) if option == "overhung" else (66, (24, 120), 14)
    svg.rect(start, y - 7, 152 - start, 14, fill=GEAR_FILL)
    svg.polygon([(x, y - 20), (x + 28, y - 36), (x + 28, y + 36), (x, y + 20)], fill=PINION_FILL)
    for left in bearings:
        for top in (y - 25, y + 7):
            svg.rect(left, top, 18, 18, fill=PAPER, stroke=BLUE, stroke_width=1.3)
            svg.circle((left + 9, top + 9), 5.5, fill=BLUE, stroke="none")
    svg.line((4, y), (158, y), stroke=GREY, stroke_width=0.7, stroke_dasharray=CENTRE_LINE)
