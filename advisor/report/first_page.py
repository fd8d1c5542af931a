"""What goes on page one, and how much of it fits.

Page one never runs over: each text is measured in the bundled font, and what finds no room opens page two. The
heights here are those of report.css, in CSS pixels.
"""

from dataclasses import dataclass, field
from typing import NamedTuple

from advisor.common.units import System
from advisor.report import formats
from advisor.report.figures.margins import figures_of
from advisor.report.fonts import count_lines, shorten
from advisor.report.svg import PAGE_WIDTH
from advisor.results.design import Design
from advisor.results.recommendation import Recommendation

_PAGE = {"A4": 1005, "Letter": 938}
_MASTHEAD, _HEADING, _LINE, _ROW_LINE, _ROW_PADDING, _SPARE = 48, 29, 15, 13, 6, 26
_VALUE_WIDTH, _LIST_WIDTH, _CAPTION, _CONTENTS = 200, 650, 48, 112
_FIGURE_HEIGHTS = (330, 290, 250)

_VERDICTS = {
    ("advise", "ok"): ("Recommended", "good"),
    ("advise", "caution"): ("Recommended, with cautions", "warn"),
    ("advise", "fails"): ("Does not hold as specified", "bad"),
    ("check", "ok"): ("Passes", "good"),
    ("check", "caution"): ("Passes, with cautions", "warn"),
    ("check", "fails"): ("Fails", "bad"),
}
_TYPES = {"straight": "Straight bevel", "zerol": "Zerol bevel", "spiral": "Spiral bevel", "hypoid": "Hypoid"}


class Check(NamedTuple):
    name: str
    actual: str
    needed: str
    holds: bool | None


@dataclass
class Listing:
    title: str
    tone: str
    texts: list[str]
    shown: int = 0
    """How many of the texts stand on page one."""


@dataclass
class FirstPage:
    title: str
    duty: str
    verdict: str
    tone: str
    headline: str
    order: list[tuple[str, str]] = field(default_factory=list)
    checks: list[Check] = field(default_factory=list)
    listings: list[Listing] = field(default_factory=list)
    figure_height: int = 0
    has_contents: bool = False


def first_page(result: Recommendation, paper: str, font_warnings: list[str]) -> FirstPage:
    verdict, tone = _VERDICTS.get((result.job, result.status), ("No set meets this duty", "bad"))
    untitled = "Check of a gear set" if result.job == "check" else "Bevel gear drive"
    page = FirstPage(
        title=shorten(result.title or untitled, 2, PAGE_WIDTH - 10, 20, bold=True),
        duty=_duty(result),
        verdict=verdict,
        tone=tone,
        headline=shorten(result.headline, 6, _LIST_WIDTH, 11),
    )
    if result.design:
        page.order, page.checks = _order(result.design, result.units), _checks(result, result.design)
    mounting = result.design.mounting if result.design else None
    remedies = [each.text for each in result.remedies] + [each.text for each in (mounting.remedies if mounting else [])]
    warnings = list(dict.fromkeys(each.text for each in result.warnings if each.text not in result.clash))
    said = " ".join(warnings)
    listings = [
        Listing("What cannot all be met", "bad", result.clash),
        Listing("Warnings", "bad" if tone == "bad" else "warn", warnings + font_warnings),
        Listing("What would make it work", "", [text for text in dict.fromkeys(remedies) if text not in said]),
        Listing("Confirm before ordering" if result.job == "advise" else "Confirm", "", result.confirm[:3]),
    ]
    page.listings = [listing for listing in listings if listing.texts]
    _share_out(page, result, _PAGE[paper])
    return page


def _duty(result: Recommendation) -> str:
    duty, system = result.duty, result.units
    power, life = formats.quantity(duty.power_w, "power", system), formats.quantity(duty.life_h, "time", system)
    into, out = (formats.quantity(speed, "speed", system) for speed in (duty.input_speed_rpm, duty.output_speed_rpm))
    parts = [f"{power} at {into} in, {out} out"]
    parts += ["the heaviest step of a duty cycle"] if duty.steps > 1 else []
    parts += ["turning both ways"] if duty.rotation == "both" else []
    customer = result.inquiry.get("customer")
    return (f"For {shorten(str(customer), 1, 300, 11)} · " if customer else "") + ", ".join([*parts, f"for {life}"])


def _order(design: Design, system: System) -> list[tuple[str, str]]:
    def angle(value: float) -> str:
        return formats.quantity(value, "angle", system)

    teeth = _TYPES[design.type] + (f", {design.pinion_hand}-hand pinion" if design.pinion_hand else "")
    shafts = f"At {angle(design.shaft_angle_deg)}"
    if design.offset_mm:
        shafts += f", pinion {formats.quantity(design.offset_mm, 'length', system)} {design.offset_side} centre"
    materials = [("Pinion", design.pinion_material.name), ("Gear", design.gear_material.name)]
    rows = [
        ("Stock set", f"{design.part}, {design.catalog_title or design.catalog}") if design.part else None,
        ("Type", teeth),
        ("Teeth", f"{design.pinion_teeth} and {design.gear_teeth}, ratio {formats.number(design.ratio)}"),
        ("Tooth size", formats.pitch(design.module_mm, design.diametral_pitch, system)),
        ("Face width", formats.quantity(design.face_width_mm, "length", system)),
        ("Shafts", shafts),
        *([("Material", materials[0][1])] if materials[0][1] == materials[1][1] else materials),
        ("Finish", f"{design.finish}, ISO accuracy grade {design.accuracy_grade}"),
        ("Lubricant", f"{design.lubrication.lubricant}; {formats.words(design.lubrication.method)}"),
    ]
    return [(row[0], shorten(formats.sentence(row[1]), 4, _VALUE_WIDTH, 10)) for row in rows if row]


def _checks(result: Recommendation, design: Design) -> list[Check]:
    rating, asked = design.rating, result.duty.pinion_torque_nm
    carried, needed = (formats.quantity(torque, "torque", result.units) for torque in (rating.capacity_nm, asked))
    checks = [Check("Torque that the teeth can carry, at the pinion", carried, needed, rating.capacity_nm >= asked)]
    for name, actual, least in (
        ("Safety against pitting of the tooth surface", rating.min_pitting_safety, rating.required_pitting_safety),
        ("Safety against a tooth breaking", rating.min_bending_safety, rating.required_bending_safety),
    ):
        if least is None:
            checks.append(Check(name, formats.number(actual, 2), "pitting accepted", None))
        else:
            checks.append(Check(name, *formats.against(actual, least), actual >= least))
    lives = (rating.pitting_life_h, rating.bending_life_h)
    life = min((each for each in lives if each is not None), default=None)
    if life is not None and (result.job == "check" or life < result.duty.life_h):
        name = "Life until pitting" if life == rating.pitting_life_h else "Life of the tooth root"
        verdict = (
            None if life == rating.pitting_life_h and not rating.required_pitting_safety else life >= result.duty.life_h
        )
        wanted = formats.quantity(result.duty.life_h, "time", result.units)
        checks.append(Check(name, formats.hours(life), wanted, verdict))
    shown = {"catalog": "Catalogue", "mounting": "Mounting"}
    for group, title in shown.items():
        if margins := [margin for margin in design.margins if margin.group == group]:
            tightest = max(margins, key=lambda margin: margin.utilisation)
            actual_text, limit = figures_of(tightest, result.units)
            name = shorten(f"{title}: {tightest.name[:1].lower()}{tightest.name[1:]}", 1, 350, 10)
            checks.append(Check(name, actual_text, f"at most {limit}" if tightest.at_most else limit, tightest.holds))
    return checks


def _share_out(page: FirstPage, result: Recommendation, height: float) -> None:
    """Give the lists their room first, then the drawing its size, and what is left to the table of contents."""
    room = height - _MASTHEAD - _SPARE
    room -= 25 * count_lines(page.title, PAGE_WIDTH - 10, 20, bold=True) + 6
    room -= _LINE * count_lines(page.duty, PAGE_WIDTH - 10, 11) + 8
    room -= _LINE * count_lines(page.headline, _LIST_WIDTH, 11) + 42
    table = _HEADING + sum(_ROW_LINE * count_lines(text, _VALUE_WIDTH, 10) + _ROW_PADDING for _, text in page.order)
    beside = [max(table + 8, figure + _CAPTION) for figure in _FIGURE_HEIGHTS]
    if result.design:
        room -= beside[-1] + _HEADING + (_ROW_LINE + _ROW_PADDING) * (len(page.checks) + 1) + 8
        room -= _LINE * count_lines(f"What limits it: {result.design.rating.governs}.", _LIST_WIDTH, 11) + 5

    heights = [[_LINE * count_lines(text, _LIST_WIDTH, 11) + 3 for text in each.texts] for each in page.listings]
    room -= (_HEADING + 5) * len(heights)
    if sum(map(sum, heights)) > room:
        room -= _LINE * len(heights)  # For the line that says where a list goes on.
    # Each list's first entry, then each one's second: a long list of warnings must not push out the remedy.
    for index in range(max(map(len, heights), default=0)):
        for listing, needs in zip(page.listings, heights, strict=True):
            if listing.shown == index < len(needs) and needs[index] <= room:
                listing.shown, room = index + 1, room - needs[index]

    page.has_contents = room >= _CONTENTS and all(each.shown == len(each.texts) for each in page.listings)
    room -= _CONTENTS * page.has_contents
    fitting = (figure for figure, needs in zip(_FIGURE_HEIGHTS, beside, strict=True) if needs - beside[-1] <= room)
    page.figure_height = next(fitting, _FIGURE_HEIGHTS[-1])
