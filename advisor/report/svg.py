"""A small SVG writer that escapes all text, and keeps to what both browsers and WeasyPrint draw.

Lengths are CSS pixels (96 to the inch), y runs down, and a full-width figure is PAGE_WIDTH wide. Keywords become
presentation attributes (`stroke_width=2` is stroke-width="2"), because page CSS does not reach into an SVG in a PDF.
"""

import math
from collections.abc import Iterable, Sequence
from typing import Literal

from markupsafe import Markup, escape

Point = tuple[float, float]
Attribute = str | float | None

PAGE_WIDTH = 680

INK, GREY, RULE, PAPER = "#1c2530", "#5d6875", "#c5ccd4", "#ffffff"
BLUE, GREEN, AMBER, RED = "#17456e", "#2c7350", "#a8650a", "#b3261e"
PINION_FILL, GEAR_FILL = "#cfe0f0", "#e3e6ea"
CENTRE_LINE = "12 3 2 3"
FONT = "'DejaVu Sans', Verdana, sans-serif"
_STROKED: dict[str, Attribute] = {"fill": "none", "stroke": INK, "stroke_width": 0.8}


def element(name: str, content: str = "", /, **attributes: Attribute) -> Markup:
    """One element. Its content is escaped, unless it is Markup."""
    written = "".join(
        f' {key.rstrip("_").replace("_", "-")}="{escape(value) if isinstance(value, str) else _number(value)}"'
        for key, value in attributes.items()
        if value is not None
    )
    return Markup(f"<{name}{written}>{escape(content)}</{name}>")


def _number(value: float) -> str:
    return f"{round(value, 2) + 0.0:.8g}"


class Svg:
    """A drawing. `title` is what a screen reader says of it. Templates print it as it is, or call `markup`."""

    def __init__(self, width: float, height: float, title: str) -> None:
        self.width, self.height, self.title = width, height, title
        self._parts: list[Markup] = []

    def add(self, name: str, content: str = "", /, **attributes: Attribute) -> None:
        self._parts.append(element(name, content, **attributes))

    def line(self, start: Point, end: Point, **style: Attribute) -> None:
        self.polyline([start, end], **style)

    def polyline(self, points: Iterable[Point], **style: Attribute) -> None:
        self.path(_through(points), **style)

    def polygon(self, points: Iterable[Point], **style: Attribute) -> None:
        self.path(_through(points) + "Z", **style)

    def path(self, d: str, **style: Attribute) -> None:
        self.add("path", d=d, **_STROKED | style)

    def rect(self, x: float, y: float, width: float, height: float, **style: Attribute) -> None:
        self.polygon([(x, y), (x + width, y), (x + width, y + height), (x, y + height)], **style)

    def circle(self, centre: Point, radius: float, **style: Attribute) -> None:
        self.add("circle", cx=centre[0], cy=centre[1], r=radius, **_STROKED | style)

    def text(
        self,
        at: Point,
        text: str,
        *,
        anchor: Literal["start", "middle", "end"] = "start",
        size: float = 10,
        fill: str = INK,
        bold: bool = False,
        rotate: float = 0,
    ) -> None:
        """Text on its baseline at `at`, turned clockwise by `rotate` degrees."""
        self.add(
            "text",
            text,
            x=at[0],
            y=at[1],
            text_anchor=anchor,
            font_size=size,
            fill=fill,
            font_weight="bold" if bold else None,
            transform=f"rotate({_number(rotate)} {_number(at[0])} {_number(at[1])})" if rotate else None,
        )

    def arrow(
        self, start: Point, end: Point, *, colour: str = INK, width: float = 0.8, head: float = 7, both: bool = False
    ) -> None:
        """A line with a head at `end`, or at both ends."""
        length = math.dist(start, end)
        if not length:
            return
        dx, dy = (end[0] - start[0]) / length * head, (end[1] - start[1]) / length * head
        bases = []
        for (x, y), sign, has_head in ((start, -1, both), (end, 1, True)):
            bx, by = (x - sign * dx, y - sign * dy) if has_head else (x, y)
            bases.append((bx, by))
            if has_head:
                barbs = [(bx - 0.28 * dy, by + 0.28 * dx), (bx + 0.28 * dy, by - 0.28 * dx)]
                self.polygon([(x, y), *barbs], fill=colour, stroke="none")
        self.polyline(bases, stroke=colour, stroke_width=width)

    def hatch(self, outline: Sequence[Point], *, angle: float = 45, pitch: float = 5, colour: str = GREY) -> None:
        """Section lines inside a polygon, as plain strokes: a pattern would need an id that is unique in the page."""
        c, s = math.cos(math.radians(angle)), math.sin(math.radians(angle))
        turned = [(x * c + y * s, y * c - x * s) for x, y in outline]
        edges = list(zip(turned, [*turned[1:], turned[0]], strict=True))
        strokes = []
        for row in range(math.ceil(min(v for _, v in turned) / pitch), int(max(v for _, v in turned) // pitch) + 1):
            v = row * pitch
            cuts = sorted(u0 + (u1 - u0) * (v - v0) / (v1 - v0) for (u0, v0), (u1, v1) in edges if (v0 > v) != (v1 > v))
            for ends in zip(cuts[::2], cuts[1::2], strict=True):
                strokes.append(_through((u * c - v * s, u * s + v * c) for u in ends))
        if strokes:
            self.path("".join(strokes), stroke=colour, stroke_width=0.4)

    def markup(self) -> Markup:
        return element(
            "svg",
            Markup("").join(self._parts),
            viewBox=f"0 0 {_number(self.width)} {_number(self.height)}",
            width=self.width,
            height=self.height,
            role="img",
            aria_label=self.title,
            font_family=FONT,
            stroke_linejoin="round",
        )

    __html__ = markup


def _through(points: Iterable[Point]) -> str:
    return "M" + "L".join(f"{_number(x)} {_number(y)}" for x, y in points)
