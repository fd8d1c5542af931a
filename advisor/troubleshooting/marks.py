"""A mark in the fitter's words, as it lies on the gear and as numbers."""

from typing import Literal, NamedTuple

from advisor.inputs.observation import Flanks, Mark, Member, Observation, Severity
from advisor.knowledge.patterns import Band, pattern_figures
from advisor.results.pattern import FlankName, FlankView, Spot

SLOTS = ("convex", "concave")
"""The gear's flanks, in the order of the model. A straight tooth's upper flank takes the first place."""

_SIGN = {"toe": -1, "root": -1, "centre": 0, "heel": 1, "tip": 1}
_DEGREE = {"slight": "slightly toward", "clear": "clearly toward", "edge": "hard on", None: "toward"}


class Shift(NamedTuple):
    """How far a mark lies from its place, one way. Positive is toward the heel or the tip."""

    sign: int
    band: Band

    @property
    def typical(self) -> float:
        return self.sign * pattern_figures().bands[self.band].typical

    @property
    def level(self) -> int:
        """From -3 to 3."""
        return self.sign * list(pattern_figures().bands).index(self.band)

    @property
    def bounds(self) -> tuple[float, float]:
        band = pattern_figures().bands[self.band]
        return (band.start, band.to) if self.sign > 0 else (-band.to, -band.start if self.sign else band.to)


def _shift(word: str | None, severity: Severity | None) -> Shift | None:
    return None if word is None else Shift(_SIGN[word], (severity or "clear") if _SIGN[word] else "centre")


def height_shift(mark: Mark) -> Shift | None:
    return _shift(mark.height, mark.severity)


def length_shift(mark: Mark) -> Shift | None:
    return _shift(mark.length, mark.length_severity or mark.severity or ("slight" if mark.length == "toe" else None))


def on_gear(flanks: Flanks, marked_on: Member | None) -> dict[int, Mark]:
    """The marks as they lie on the gear, by their place in SLOTS."""
    marks = {}
    for name, mark in flanks.marks.items():
        slot = 0 if name in ("convex", "upper") else 1
        if marked_on == "pinion":
            slot, mark = (
                1 - slot,
                mark.changed({"height": {"tip": "root", "root": "tip"}.get(str(mark.height), mark.height)}),
            )
        if mark.height == "centre" and mark.length_severity:
            mark = mark.changed({"severity": mark.length_severity})
        marks[slot] = mark
    return dict(sorted(marks.items()))


def named_by_side(observation: Observation) -> bool:
    return observation.gears.type == "straight" or not {"upper", "lower"}.isdisjoint(observation.flanks.marks)


def in_words(mark: Mark) -> str:
    parts = []
    if mark.height == mark.length == "centre":
        parts.append("centred")
    else:
        for word, severity, way in (
            (mark.height, mark.severity, "in height"),
            (mark.length, mark.length_severity or mark.severity, "in length"),
        ):
            if word:
                parts.append(f"centred {way}" if word == "centre" else f"{_DEGREE[severity]} the {word}")
    if mark.shape not in (None, "normal"):
        parts.append(str(mark.shape).replace("_", " "))
    return ", ".join(parts)


def spot_of(mark: Mark) -> Spot:
    """Where the words put the mark."""
    target = pattern_figures().mark
    along, up = length_shift(mark), height_shift(mark)
    return target.model_copy(
        update={
            "along": target.along + (along.typical if along else 0),
            "up": target.up + (up.typical if up else 0),
        }
    )


def mark_at(along: float, up: float) -> Mark:
    """The words for a mark whose middle is at this place: from toe (0) to heel (1), and from root (0) to tip (1)."""
    figures = pattern_figures()
    length, height = along - figures.mark.along, up - figures.mark.up
    length_band, height_band = figures.band_of(length), figures.band_of(height)
    off: list[Severity] = [band for band in (height_band, length_band) if band != "centre"]
    return Mark.model_construct(
        length="centre" if length_band == "centre" else "heel" if length > 0 else "toe",
        height="centre" if height_band == "centre" else "tip" if height > 0 else "root",
        severity=off[0] if off else None,
        length_severity=off[1] if len(set(off)) == 2 else None,
    )


def views(observation: Observation, member: Literal["gear", "pinion"]) -> list[FlankView]:
    """Both flanks of the marked member, for the pictures."""
    names: tuple[FlankName, ...] = ("upper", "lower") if named_by_side(observation) else ("convex", "concave")
    found = []
    for name in names:
        view = FlankView(member=member, flank=name, target=pattern_figures().mark, words="not read")
        if mark := observation.flanks.marks.get(name):
            seen = {"mark": spot_of(mark), "shape": mark.shape or "normal", "words": in_words(mark)}
            view = view.model_copy(update=seen)
        found.append(view)
    return found
