"""Fits the job card to one page: smaller type first, then fewer attempts, and only at last shorter texts.

The heights here, in px, must match those in report_templates/job_card.html.
"""

from typing import NamedTuple

from advisor.report.figures import flank, standard_view
from advisor.report.fonts import count_lines, shorten
from advisor.report.formats import STANDINGS
from advisor.results.diagnosis import Diagnosis, FittingStep, LogEntry

PAGE, WIDTH = 925, 680  # of a Letter page, less a little to spare
FRAME = 105  # the masthead, the title, the verdict's box, and the margins between
HEADING, ROW, LINE = 28, 6, 1.28  # a section's heading; a table row's padding; a line, in type sizes
STEP_WIDTH, MARKS_WIDTH, MOVE_WIDTH = 630, 330, 220


class Style(NamedTuple):
    size: float
    scale: float
    """Of the pictures."""
    logged: int
    lines: int | None = None
    """The most that a text may take, unless it gives a move. Where there is such a limit, sources are left out."""
    points: int | None = None
    """The most warnings that are listed."""


STYLES = (
    *(Style(size, 1, 12) for size in (11, 10.5, 9.5)),
    *(Style(8.5, scale, logged) for scale, logged in ((1, 8), (0.75, 6), (0.75, 3))),
    Style(7.5, 0.75, 3),
    *(Style(7.5, 0.75, 2, lines, 8) for lines in (6, 3, 2, 1)),
    Style(7.5, 0.6, 1, 1, 4),
)


class Row(NamedTuple):
    title: str
    text: str
    """Follows the title, with its own punctuation."""
    why: str
    rule: str


class Card(NamedTuple):
    style: Style
    moves: list[str] | None
    """For the arrows. None if the standard view is not needed."""
    steps: list[Row]
    points: list[tuple[bool, str]]
    """Each warning, and whether it is the house's."""
    expect: str
    log: list[LogEntry]
    small_print: str


def job_card(result: Diagnosis, unprintable: list[str], one_page: bool) -> Card:
    """On a screen there is no page to keep to, so nothing is left out."""
    cards = (_card(result, unprintable, style) for style in STYLES)
    card = next((card for card in cards if _height(card, result) <= PAGE), None)
    style = card.style if card else STYLES[-1]
    return _card(result, unprintable, style if one_page else Style(style.size, style.scale, len(result.log)))


def _card(result: Diagnosis, unprintable: list[str], style: Style) -> Card:
    def cut(text: str) -> str:
        return shorten(text, style.lines, STEP_WIDTH - 60, style.size) if style.lines else text

    in_steps = {step.rule for step in result.steps}
    own = [reason for reason in result.reasons if reason.standing == "house" and reason.rule not in in_steps]
    warnings = sorted(result.warnings, key=lambda warning: warning.standing == "house")  # The last may be left out.
    points = [(reason.standing == "house", cut(reason.text)) for reason in (*warnings, *own)]
    points += [(False, cut(text)) for text in unprintable]
    if style.points and len(points) > style.points:
        points[style.points :] = [(False, f"And {len(points) - style.points} more.")]
    moves = [step.action for step in result.steps if step.action in standard_view.MOVES]
    small_print = _small_print(result)
    if style.lines:
        small_print = f"Shortened to fit the page: the HTML card has the rest. {cut(small_print)}"
    return Card(
        style=style,
        moves=moves if moves or result.flanks[0].flank == "upper" else None,
        steps=[_row(step, result, style) for step in result.steps],
        points=points,
        expect=cut(" ".join(result.expect)),
        log=[
            entry.model_copy(update={"note": shorten(entry.note, 1, MOVE_WIDTH, style.size - 1)})
            for entry in result.log[-style.logged :]
        ],
        small_print=small_print,
    )


def _row(step: FittingStep, result: Diagnosis, style: Style) -> Row:
    text = step.titled_text
    if style.lines:
        lines = max(style.lines, 5) if step.action in standard_view.MOVES else style.lines
        return Row(step.title, shorten(text, lines, STEP_WIDTH - 30, style.size).removeprefix(step.title), "", "")
    cause = next((reason for reason in result.reasons if reason.rule == step.rule), None)
    if cause is None:
        return Row(step.title, text.removeprefix(step.title), "", "")
    source = f"House rule: {cause.source}" if cause.standing == "house" else cause.source
    if cause.standing in ("secondary", "read-directly"):
        source += f", {STANDINGS[cause.standing]}"
    why = f"{'' if cause.text in text else cause.text} [{source};".lstrip()
    return Row(step.title, text.removeprefix(step.title), why, cause.rule)


def _small_print(result: Diagnosis) -> str:
    assumed = [f"{each.field.split('.')[-1].replace('_', ' ')}: {each.value}" for each in result.assumptions]
    house = f", with {result.provenance.house_rules} of the house's" if result.provenance.house_rules else ""
    return (
        f"Amounts are estimates, and are not calibrated on real gears. Rules {result.provenance.rules_digest}{house}."
        + (f" Assumed: {'; '.join(assumed)}." if assumed else "")
    )


def _height(card: Card, result: Diagnosis) -> float:
    size = card.style.size

    def block(text: str, width: float) -> float:
        return count_lines(text, width, size) * size * LINE

    pictures = (flank.HEIGHT + (0 if card.moves is None else standard_view.HEIGHT + 4)) * card.style.scale
    head = block(f"{result.gears}. Backlash 0.0000 mm; wanted 0.0000 mm to 0.0000 mm.", WIDTH)
    head += 15 * (count_lines(f"More is needed. {result.summary}", WIDTH - 40, 11) - 1)
    steps = sum(block(f"{row.title}MM{row.text} {row.why} {row.rule}", STEP_WIDTH) + ROW for row in card.steps)
    points = sum(block(f"House rule: {text}" if own else text, WIDTH - 25) + 1 for own, text in card.points)
    log = sum(
        max(block(entry.marks, MARKS_WIDTH), block(f"{entry.move} {entry.note}", MOVE_WIDTH)) + ROW
        for entry in card.log
    )
    log += size * LINE + 20 + 2 * ROW  # its head, and a blank row
    expect = block(card.expect, WIDTH) if card.expect else 0
    sections = sum(part + HEADING + 5 for part in (steps, points, expect, log) if part)
    return FRAME + head + pictures + sections + block(card.small_print, WIDTH)
