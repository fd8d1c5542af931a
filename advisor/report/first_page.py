"""What goes on page one, and how much of it fits.

Page one never runs over: each text is measured in the bundled font, and what finds no room opens page two. The
heights here are those of report.css, in CSS pixels.
"""

from dataclasses import dataclass, field
from typing import NamedTuple

from advisor.common.values import sentence
from advisor.report import formats
from advisor.report.figures import section
from advisor.report.figures.margins import figures_of
from advisor.report.fonts import count_lines, shorten
from advisor.report.svg import PAGE_WIDTH, Svg
from advisor.results.design import Design
from advisor.results.recommendation import Recommendation

_PAGE = {"A4": 1005, "Letter": 938}
_MASTHEAD, _HEADING, _LINE, _ROW_LINE, _ROW_PADDING, _SPARE = 46, 29, 15, 13, 6, 16
_VALUE_WIDTH, _LIST_WIDTH, _CAPTION, _CONTENTS = 200, 650, 40, 92
_BESIDE_WIDTH, _LOWEST_FIGURE, _TALLEST_FIGURE = 385, 210, 380

_VERDICTS = {
    ("advise", "ok"): ("Recommended", "good"),
    ("advise", "caution"): ("Recommended, with cautions", "warn"),
    ("advise", "fails"): ("Does not hold as specified", "bad"),
    ("check", "ok"): ("Passes", "good"),
    ("check", "caution"): ("Passes, with cautions", "warn"),
    ("check", "fails"): ("Fails", "bad"),
}
_TYPES = {"straight": "Straight bevel", "zerol": "Zerol bevel", "spiral": "Spiral bevel", "hypoid": "Hypoid"}
_ASSUMED_ROWS = (
    ("Type", "gears.type", " (assumed)"),
    ("Type", "gears.pinion_hand", " (hand assumed)"),
    ("Tooth form", "gears.pressure_angle", " (assumed)"),
    ("Tooth form", "gears.spiral_angle", " (spiral assumed)"),
    ("Material", "gears.material", " (assumed)"),
    ("Finish", "gears.finish", " (assumed)"),
    ("Lubricant", "oil_grade", " (as advised)"),
)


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
    figure: Svg | None = None
    is_wide: bool = False
    """Whether the drawing stands under the table of the set, across the page, and not beside it."""
    has_contents: bool = False

    @property
    def runs_on(self) -> bool:
        return any(listing.shown < len(listing.texts) for listing in self.listings)


def first_page(result: Recommendation, paper: str, font_warnings: list[str]) -> FirstPage:
    verdict, tone = _VERDICTS.get(
        (result.job, result.status), ("No solution" if result.job == "advise" else "Not rated", "bad")
    )
    untitled = "Check of a gear set" if result.job == "check" else "Bevel gear drive"
    page = FirstPage(
        title=shorten(result.title or untitled, 2, PAGE_WIDTH - 10, 20, bold=True),
        duty=_duty(result),
        verdict=verdict,
        tone=tone,
        headline=shorten(result.headline, 6, _LIST_WIDTH, 11),
    )
    if result.design:
        page.order, page.checks = _order(result, result.design), _checks(result, result.design)
    remedies = [each.text for each in result.remedies]
    told = {*result.clash, *_remedy_warnings(result)}
    warnings = list(dict.fromkeys(each.text for each in result.warnings if each.text not in told))
    listings = [
        Listing("What cannot all be met", "bad", [sentence(text) for text in result.clash]),
        Listing("Warnings", "bad" if tone == "bad" else "warn", warnings + font_warnings),
        Listing("What would make it work", "", remedies),
        Listing("Confirm before ordering" if result.job == "advise" else "Confirm", "", result.confirm[:3]),
    ]
    page.listings = [listing for listing in listings if listing.texts]
    _share_out(page, result, _PAGE[paper])
    return page


def _remedy_warnings(result: Recommendation) -> list[str]:
    """The warnings that only repeat a remedy for the mounting, which has a heading of its own."""
    mounting = result.design.mounting if result.design else None
    listed = " ".join(each.text for each in result.remedies)
    cures = [each.text for each in (mounting.remedies if mounting else []) if each.text in listed]
    return [each.text for each in result.warnings if any(cure in each.text for cure in cures)]


def _duty(result: Recommendation) -> str:
    duty, system = result.duty, result.units
    power, life = formats.quantity(duty.power_w, "power", system), formats.quantity(duty.life_h, "time", system)
    into, out = (formats.quantity(speed, "speed", system) for speed in (duty.input_speed_rpm, duty.output_speed_rpm))
    parts = [f"{power} at {into} in, {out} out"]
    parts += ["the heaviest step of a duty cycle"] if duty.steps > 1 else []
    parts += ["turning both ways"] if duty.rotation == "both" else []
    customer = result.inquiry.get("customer")
    return (f"For {shorten(str(customer), 1, 300, 11)} · " if customer else "") + ", ".join([*parts, f"for {life}"])


def _order(result: Recommendation, design: Design) -> list[tuple[str, str]]:
    system, oil = result.units, design.lubrication

    def angle(value: float) -> str:
        return formats.quantity(value, "angle", system)

    teeth = _TYPES[design.type] + (f", {design.pinion_hand}-hand pinion" if design.pinion_hand else "")
    angles = f"{angle(design.pressure_angle_deg)} pressure angle"
    if design.spiral_angle_deg:
        angles += f", {angle(design.spiral_angle_deg)} {'pinion ' if design.offset_mm else ''}spiral"
    shafts = f"At {angle(design.shaft_angle_deg)}"
    if design.offset_mm:
        shafts += f", pinion {formats.quantity(design.offset_mm, 'length', system)} {design.offset_side} centre"
    driver = "; the gear drives" if result.duty.increaser else ""
    materials = [("Pinion", design.pinion_material.name), ("Gear", design.gear_material.name)]
    rows = [
        ("Stock set", f"{design.part}, {design.catalog_title or design.catalog}") if design.part else None,
        ("Type", teeth),
        ("Teeth", f"{design.pinion_teeth} and {design.gear_teeth}, ratio {formats.number(design.ratio)}{driver}"),
        ("Tooth size", formats.pitch(design.module_mm, design.diametral_pitch, system)),
        (
            "Face width",
            formats.quantity(design.face_width_mm, "length", system) + (", gear" if design.offset_mm else ""),
        ),
        ("Tooth form", angles),
        ("Shafts", shafts),
        *([("Material", materials[0][1])] if materials[0][1] == materials[1][1] else materials),
        ("Finish", f"{design.finish}, ISO accuracy grade {design.accuracy_grade}"),
        ("Lubricant", oil.lubricant if oil.method == "grease" else f"{oil.lubricant}; {formats.words(oil.method)}"),
    ]
    marks = _marks(result, design)
    return [
        (label, shorten(sentence(text) + marks.get(label, ""), 4, _VALUE_WIDTH, 10))
        for label, text in filter(None, rows)
    ]


def _marks(result: Recommendation, design: Design) -> dict[str, str]:
    """What follows a figure of an existing set that nobody gave, so that it does not pass for a known one."""
    marks = {"Face width": " (assumed)"} if "face taken as" in design.description else {}
    if result.job == "check" and design.source == "custom":
        assumed = {each.field for each in result.assumptions}
        for label, field_name, mark in _ASSUMED_ROWS:
            if field_name in assumed:
                marks.setdefault(label, mark)
    return marks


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
    wanted = result.duty.life_h
    lives = (
        ("Life of the tooth surface, at the safety needed", rating.pitting_life_h, rating.required_pitting_safety),
        ("Life against breaking, at the safety needed", rating.bending_life_h, rating.required_bending_safety),
    )
    for name, life, least in lives:
        if life is None or (life >= wanted and result.job != "check"):
            continue
        if least is None:
            checks.append(Check("Life until pitting begins", formats.hours(life), "pitting accepted", None))
        else:
            shown = formats.hours(life) if abs(life / wanted - 1) > 0.1 else formats.quantity(life, "time", "metric")
            checks.append(Check(name, shown, formats.quantity(wanted, "time", "metric"), life >= wanted))
    if rating.pinion.peak_bending_safety is not None:
        checks += _tightest(result, design, "gears", "At the peak load, safety of the {name}", "at the peak")
    checks += _tightest(result, design, "catalog", "By {name}")
    if design.mounting:
        moved = _tightest(result, design, "mounting", "Deflection of {whose} shafts ({name})", "lift", "yield")
        lasts = _tightest(result, design, "mounting", "Life of {whose} bearings", "life")
        worst = _tightest(result, design, "mounting", "{name}")
        told = {check[1:] for check in moved + lasts}
        checks += moved + lasts + [check for check in worst if not check.holds and check[1:] not in told]
    return checks


def _tightest(result: Recommendation, design: Design, group: str, title: str, *words: str) -> list[Check]:
    """The margin that is nearest its limit, of those in a group whose name has one of the words; or none."""
    margins = [each for each in design.margins if each.group == group]
    margins = [each for each in margins if not words or any(word in each.name for word in words)]
    if not margins:
        return []
    tightest = max(margins, key=lambda margin: margin.utilisation)
    actual, limit = figures_of(tightest, result.units)
    member = getattr(design.mounting, tightest.name.partition(" ")[0].lower(), None)
    whose = "the proposed" if member and member.origin == "proposed" else "your"
    plain = tightest.name[:1].lower() + tightest.name[1:].replace(" at the peak", "")
    name = sentence(title.format(name=plain, whose=whose))
    return [Check(shorten(name, 1, 350, 10), actual, f"at most {limit}" if tightest.at_most else limit, tightest.holds)]


def _share_out(page: FirstPage, result: Recommendation, height: float) -> None:
    """Give the lists their room first, then the table of contents, and what is left to the drawing."""
    room = height - _MASTHEAD - _SPARE
    room -= 25 * count_lines(page.title, PAGE_WIDTH - 10, 20, bold=True) + 6
    room -= _LINE * count_lines(page.duty, PAGE_WIDTH - 10, 11) + 8
    room -= _LINE * count_lines(page.headline, _LIST_WIDTH, 11) + 42
    if result.design is None:
        _fill_lists(page.listings, room)
        return
    room -= _HEADING + (_ROW_LINE + _ROW_PADDING) * (len(page.checks) + 1) + 8
    room -= _LINE * count_lines(f"What limits the torque: {result.design.rating.governs}.", _LIST_WIDTH, 11) + 5

    rows = [_ROW_LINE * count_lines(text, _VALUE_WIDTH, 10) + _ROW_PADDING for _, text in page.order]
    half = (len(rows) + 1) // 2
    one_column, two_columns = (_HEADING + 8 + each for each in (sum(rows), max(sum(rows[:half]), sum(rows[half:]))))
    least = max(one_column, _LOWEST_FIGURE + _CAPTION)
    spare = _fill_lists(page.listings, room - least)
    page.has_contents = spare >= _CONTENTS and not page.runs_on
    free = least + spare - _CONTENTS * page.has_contents - _CAPTION
    beside = section.draw(result.design, result.units, _BESIDE_WIDTH, min(free, _TALLEST_FIGURE))
    page.is_wide = min(free - two_columns, _TALLEST_FIGURE) > 1.1 * beside.height
    page.figure = beside
    if page.is_wide:
        page.figure = section.draw(result.design, result.units, PAGE_WIDTH, min(free - two_columns, _TALLEST_FIGURE))


def _fill_lists(listings: list[Listing], room: float) -> float:
    """Show as much of each list as fits, and return the room that is left."""
    heights = [[_LINE * count_lines(text, _LIST_WIDTH, 11) + 3 for text in each.texts] for each in listings]
    room -= (_HEADING + 5) * len(heights)
    if sum(map(sum, heights)) > room:
        room -= _LINE * len(heights)  # For the line that says where a list goes on.
    # Each list's first entry, then each one's second: a long list of warnings must not push out the remedy.
    for index in range(max(map(len, heights), default=0)):
        for listing, needs in zip(listings, heights, strict=True):
            if listing.shown == index < len(needs) and needs[index] <= room:
                listing.shown, room = index + 1, room - needs[index]
    return room
