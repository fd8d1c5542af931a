"""The pair in the standard view, which alone gives "up" and "down" a meaning, with an arrow on what moves.

The standard view looks at the toothed side of the gear, with the pinion on the right. The gear moves along that line of
sight, so a view from above stands beside it. Neither is to scale.
"""

import math
from collections.abc import Collection

from advisor.report.svg import CENTRE_LINE, GEAR_FILL, GREY, PAPER, PINION_FILL, RED, Point, Svg

WIDTH, HEIGHT = 680, 176
_FACE, _OUTER, _INNER = (120.0, 98.0), 72.0, 48.0
_APEX = (462.0, 116.0)

# action: start of its arrow, end, place of the label, the label
_ARROWS: dict[str, tuple[Point, Point, Point, str]] = {
    "pinion_in": ((268, 76), (222, 76), (245, 66), "pinion in"),
    "pinion_out": ((222, 76), (268, 76), (245, 66), "pinion out"),
    "pinion_up": ((240, 86), (240, 48), (240, 40), "pinion up"),
    "pinion_down": ((240, 110), (240, 148), (240, 162), "pinion down"),
    "gear_in": ((430, 34), (430, 72), (394, 56), "gear in"),
    "gear_out": ((430, 72), (430, 34), (394, 56), "gear out"),
    "increase_shaft_angle": ((600, 127), (595, 158), (592, 171), "wider shaft angle"),
    "decrease_shaft_angle": ((600, 105), (595, 74), (592, 66), "narrower shaft angle"),
}
MOVES = tuple(_ARROWS)


def draw(hand: str | None, actions: Collection[str] = (), *, straight: bool = False) -> Svg:
    """`hand` is the pinion's. `actions` are those of the steps; any that is not a move is passed over."""
    moves = [action for action in _ARROWS if action in actions]
    arrows = f", with arrows for {', '.join(_ARROWS[action][3] for action in moves)}" if moves else ""
    svg = Svg(WIDTH, HEIGHT, f"The pair in the standard view, and from above{arrows}")
    _standard_view(svg, hand, straight)
    _from_above(svg)
    for action in moves:
        start, end, at, label = _ARROWS[action]
        svg.arrow(start, end, colour=RED, width=3, head=13)
        svg.text(at, label, anchor="middle", size=11, fill=RED, bold=True)
    return svg


def _standard_view(svg: Svg, hand: str | None, straight: bool) -> None:
    x, y = _FACE
    svg.text((0, 12), "Standard view: the gear's teeth face you, pinion on the right", size=10, bold=True)
    svg.circle(_FACE, _OUTER, fill=GEAR_FILL)
    svg.circle(_FACE, _INNER, fill=PAPER)
    if straight or hand:
        # The mate of a left-hand pinion is right-hand: the outer half of its tooth leans clockwise.
        lean = 0 if straight else 1 if hand == "left" else -1
        for tooth in range(30):
            parts = [step / 6 for step in range(7)]
            turns = [tooth * math.tau / 30 + lean * (0.08 * part + 0.22 * part**2) for part in parts]
            radii = [_INNER + part * (_OUTER - _INNER) for part in parts]
            trace = [(x + r * math.cos(turn), y + r * math.sin(turn)) for r, turn in zip(radii, turns, strict=True)]
            svg.polyline(trace, stroke=GREY)
    svg.text((x - 6, y + 4), "gear", anchor="middle", size=11)
    _pinion(svg, x, y)
    svg.text((x + 158, y + 4), "pinion", size=11)
    svg.arrow((16, y - 14), (16, y - 46), colour=GREY)
    svg.arrow((16, y + 14), (16, y + 46), colour=GREY)
    svg.text((16, y - 52), "up", anchor="middle", size=10, fill=GREY)
    svg.text((16, y + 60), "down", anchor="middle", size=10, fill=GREY)


def _pinion(svg: Svg, x: float, y: float) -> None:
    svg.rect(x + _OUTER, y - 7, 78, 14, fill=PINION_FILL)
    svg.polygon(
        [(x + _INNER, y - 16), (x + _OUTER, y - 24), (x + _OUTER, y + 24), (x + _INNER, y + 16)], fill=PINION_FILL
    )
    svg.line((x + 20, y), (x + 154, y), stroke=GREY, stroke_width=0.5, stroke_dasharray=CENTRE_LINE)


def _from_above(svg: Svg) -> None:
    x, y = _APEX
    svg.text((390, 12), "The same, from above", size=10, bold=True)
    svg.rect(x - 9, y - 88, 18, 54, fill=GEAR_FILL)
    half = [(_INNER, -16.0), (_OUTER, -24.0), (_OUTER - 4, -36.0)]
    svg.polygon([(x + dx, y + dy) for dx, dy in half] + [(x - dx, y + dy) for dx, dy in reversed(half)], fill=GEAR_FILL)
    svg.line((x, y - 94), (x, y + 14), stroke=GREY, stroke_width=0.5, stroke_dasharray=CENTRE_LINE)
    svg.line((x - 14, y), (x + 20, y), stroke=GREY, stroke_width=0.5, stroke_dasharray=CENTRE_LINE)
    _pinion(svg, x, y)
    svg.text((x + 15, y - 58), "gear", size=11)
    svg.text((x + 158, y + 4), "pinion", size=11)
