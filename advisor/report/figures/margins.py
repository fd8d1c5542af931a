"""Every margin as a bar against its limit."""

from collections.abc import Sequence

from advisor.common.units import System
from advisor.common.values import sentence
from advisor.report import formats
from advisor.report.fonts import shorten
from advisor.report.svg import BLUE, GREY, INK, PAGE_WIDTH, RED, RULE, Svg
from advisor.results.margin import Margin

_GROUPS = {"gears": "Gears", "catalog": "Catalogue", "mounting": "Mounting"}
_ROW, _TEXT = 13, 9
_ZERO, _LIMIT, _OVERRUN = 262, 432, 1.12


def draw(margins: Sequence[Margin], system: System) -> Svg:
    groups = {title: [each for each in margins if each.group == group] for group, title in _GROUPS.items()}
    groups = {title: rows for title, rows in groups.items() if rows}
    height = _ROW * len(margins) + (_ROW + 4) * len(groups) + 8
    svg = Svg(PAGE_WIDTH, height, "The share of each limit that is used")
    for x, heading in ((502, "Used"), (586, "This design"), (PAGE_WIDTH, "Limit")):
        svg.text((x, 11), heading, anchor="end", size=_TEXT, bold=True)
    svg.text((_LIMIT, 11), "limit", anchor="middle", size=_TEXT, fill=GREY)
    y = -6.0
    for title, rows in groups.items():
        y += _ROW + 4
        svg.text((0, y), title, size=_TEXT, bold=True)
        for margin in rows:
            y += _ROW
            _bar(svg, y, margin, system)
    svg.line((_LIMIT, 15), (_LIMIT, y + 4), stroke_width=1)
    return svg


def _bar(svg: Svg, y: float, margin: Margin, system: System) -> None:
    ink = INK if margin.holds else RED
    svg.text((0, y), shorten(sentence(margin.name), 1, _ZERO - 6, _TEXT), size=_TEXT, fill=ink)
    length = (_LIMIT - _ZERO) * min(max(margin.utilisation, 0.004), _OVERRUN)
    svg.line((_ZERO, y - 3), (_LIMIT, y - 3), stroke=RULE, stroke_width=0.5)
    svg.rect(_ZERO, y - 7, length, 8, fill=BLUE if margin.holds else RED, stroke="none")
    svg.text((502, y), formats.used(margin.utilisation), anchor="end", size=_TEXT, fill=ink)
    actual, limit = figures_of(margin, system)
    svg.text((586, y), actual, anchor="end", size=_TEXT, fill=ink)
    svg.text((PAGE_WIDTH, y), f"{'≤' if margin.at_most else '≥'} {limit}", anchor="end", size=_TEXT, fill=GREY)


def figures_of(margin: Margin, system: System) -> tuple[str, str]:
    """The figure and its limit, with enough digits to show that a broken limit is broken."""
    if margin.kind == "time" and margin.actual > 1e6 > margin.limit:
        return "> 1,000,000 h", formats.quantity(margin.limit, "time", system)
    if margin.kind == "number":
        return formats.against(margin.actual, margin.limit)
    if margin.kind == "length" and margin.limit < 1:
        actual, limit = formats.fine(margin.actual, system), formats.fine(margin.limit, system)
        return (actual if margin.holds or actual != limit else f"just over {actual}"), limit
    for figures in (3, 4, 5):
        actual, limit = (formats.rough(value, margin.kind, system, figures) for value in (margin.actual, margin.limit))
        if margin.holds or actual != limit:
            break
    return actual, limit
