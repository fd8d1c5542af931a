"""One flank of a tooth, with the mark that it should show and the one that it does."""

import math

from advisor.report.svg import AMBER, GEAR_FILL, GREEN, GREY, INK, PINION_FILL, Point, Svg
from advisor.results.pattern import FlankName, FlankView, Spot

WIDTH, HEIGHT = 330, 150
_TOE_X, _HEEL_X, _MIDDLE_Y = 42.0, 286.0, 77.0
_TOE_DEPTH, _HEEL_DEPTH = 56.0, 80.0
_MARK = "#f0b545"

# For each shape, its patches as (shift along, shift up, times as long, times as high, slant).
_PATCHES: dict[str, list[tuple[float, float, float, float, float]]] = {
    "normal": [(0, 0, 1, 1, 0)],
    "too_long": [(0.05, 0, 2.1, 1, 0)],
    "too_short": [(0, 0, 0.4, 1, 0)],
    "narrow": [(0, 0, 1, 0.3, 0)],
    "wide": [(0, 0, 1, 1.8, 0)],
    "bridged": [(-0.33, 0, 0.5, 1, 0), (0.43, 0, 0.5, 1, 0)],
    "split": [(0, -0.3, 1, 0.35, 0), (0, 0.3, 1, 0.35, 0)],
    "diagonal": [(0, 0, 1.2, 0.45, 1.1)],
}


def point(along: float, up: float) -> Point:
    """The place in a drawing of WIDTH by HEIGHT: `along` from toe (0) to heel (1), `up` from root (0) to tip (1)."""
    depth = _TOE_DEPTH + along * (_HEEL_DEPTH - _TOE_DEPTH)
    return _TOE_X + along * (_HEEL_X - _TOE_X), _MIDDLE_Y + (0.5 - up) * depth


def place(x: float, y: float) -> tuple[float, float]:
    """The inverse of `point`, held to the flank."""
    along = _on_flank((x - _TOE_X) / (_HEEL_X - _TOE_X))
    return along, _on_flank(0.5 - (y - _MIDDLE_Y) / (_TOE_DEPTH + along * (_HEEL_DEPTH - _TOE_DEPTH)))


def draw(view: FlankView) -> Svg:
    name = f"{view.member.capitalize()}, {view.flank} flank"
    svg = Svg(WIDTH, HEIGHT, f"{name}: {view.words}" if view.words else f"{name}, with the target mark")
    svg.text((WIDTH / 2, 13), name, anchor="middle", size=11, bold=True)
    corners = [point(0, 0), point(0, 1), point(1, 1), point(1, 0)]
    svg.polygon(corners, fill=GEAR_FILL if view.member == "gear" else PINION_FILL, stroke="none")
    if view.mark:
        for along, up, long, high, slant in _PATCHES[view.shape]:
            spot = view.mark
            patch = Spot(
                along=spot.along + along, up=spot.up + up, length=spot.length * long, height=spot.height * high
            )
            svg.polygon(_outline(patch, slant), fill=_MARK, stroke=AMBER)
    svg.polygon(_outline(view.target), stroke=GREEN, stroke_width=1.5, stroke_dasharray="5 3")
    svg.polygon(corners, stroke_width=1.1)
    svg.line(point(0, 0), point(1, 0), stroke_width=3)
    svg.text((_TOE_X - 6, _MIDDLE_Y + 4), "toe", anchor="end", size=11)
    svg.text((_HEEL_X + 6, _MIDDLE_Y + 4), "heel", size=11)
    (x, top), (_, bottom) = point(0.5, 1), point(0.5, 0)
    svg.text((x, top - 7), "tip", anchor="middle", size=11)
    svg.text((x, bottom + 15), "root", anchor="middle", size=11)
    _key(svg, view)
    return svg


def target(flank: FlankName, spot: Spot | None = None) -> Svg:
    """A flank of the gear with the target alone: by default half the face, a little toward the toe."""
    return draw(FlankView(member="gear", flank=flank, target=spot or Spot(along=0.45, up=0.5, length=0.5, height=0.7)))


def _key(svg: Svg, view: FlankView) -> None:
    y = HEIGHT - 7
    svg.line((_TOE_X, y - 3), (_TOE_X + 18, y - 3), stroke=GREEN, stroke_width=1.5, stroke_dasharray="5 3")
    svg.text((_TOE_X + 23, y), "target, light load", size=9, fill=GREY)
    if view.mark:
        svg.rect(168, y - 8, 14, 9, fill=_MARK, stroke=AMBER)
        svg.text(
            (187, y), "estimate under load" if view.words.startswith("estimate") else "observed", size=9, fill=GREY
        )
    elif view.words:
        svg.text((168, y), view.words, size=9, fill=INK)


def _on_flank(share: float) -> float:
    return min(max(share, 0.0), 1.0)


def _outline(spot: Spot, slant: float = 0) -> list[Point]:
    """An oval, cut off by the edges of the flank."""
    turns = (step * math.tau / 48 for step in range(48))
    offsets = ((spot.length / 2 * math.cos(turn), spot.height / 2 * math.sin(turn)) for turn in turns)
    return [point(_on_flank(spot.along + x), _on_flank(spot.up + y + slant * x)) for x, y in offsets]
