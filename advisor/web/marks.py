"""One flank on one page: from a tap on its drawing, or from its buttons, to the keys of a mark."""

import math
from collections.abc import Mapping

from advisor.common.documents import Document, validate
from advisor.common.errors import InputError
from advisor.inputs.observation import Flanks, Mark, Observation
from advisor.interview import Interview
from advisor.report.figures import flank
from advisor.report.svg import Svg
from advisor.troubleshooting import marks

PARTS = tuple(Mark.model_fields)
_ASKED = ("height", "length", "severity")


def group_of(field: str) -> str | None:
    """Such as "flanks.convex", for any of that mark's keys."""
    group, _, part = field.rpartition(".")
    return group if part in PARTS and group in (f"flanks.{name}" for name in Flanks.model_fields) else None


def page_of(field: str) -> str:
    return f"{group}.height" if (group := group_of(field)) else field


def mark_in(form: Mapping[str, str]) -> Mark:
    """`x` and `y`, a place in the drawing, go before the buttons."""
    shape = {"shape": form.get("shape")}
    if form.get("x") or form.get("y"):
        try:
            x, y = float(form.get("x", "")), float(form.get("y", ""))
        except ValueError:
            x = y = math.nan
        if not math.isfinite(x + y):
            raise InputError("The place of the mark could not be read. Tap the drawing again.")
        return validate(Mark, Document(dict(marks.mark_at(*flank.place(x, y))) | shape))
    words = {part: form.get(part) or None for part in PARTS}
    if {words["height"], words["length"]} <= {None, "centre"}:
        words |= {"severity": None, "length_severity": None}
    return validate(Mark, Document(words))


def answers_of(interview: Interview, group: str, mark: Mark) -> dict[str, str | None]:
    keys = {f"{group}.{part}": (part, value) for part, value in mark}
    return {key: value for key, (part, value) in keys.items() if value or part in _ASKED or key in interview.answers}


def drawing(interview: Interview, group: str, mark: Mark) -> Svg:
    seen, name = interview.given, group.partition(".")[2]
    assert isinstance(seen, Observation)
    alone = seen.changed({"flanks": Flanks.model_construct(None, **{name: mark})})
    views = marks.views(alone, seen.marked_on or "gear")
    view = next((each for each in views if each.flank == name), views[0])
    return flank.draw(view if view.mark else view.model_copy(update={"words": ""}))
