"""Where a contact mark lies on a flank."""

from typing import Literal

from advisor.results.findings import Result

FlankName = Literal["convex", "concave", "upper", "lower", "loaded"]


class Spot(Result):
    """A mark, in fractions of the flank: `along` from toe (0) to heel (1), `up` from root (0) to tip (1)."""

    along: float
    up: float
    length: float
    height: float


class FlankView(Result):
    """One flank of one member, with the mark that it should show and the one that it does, or will."""

    member: Literal["gear", "pinion"]
    flank: FlankName
    target: Spot
    mark: Spot | None = None
    shape: str = "normal"
    words: str = ""
    """The mark in words, such as "clearly toward the tip"."""


class PatternUnderLoad(Result):
    """An estimate of where the computed deflection takes the mark on the gear's loaded flank."""

    view: FlankView
    toward_heel: float
    toward_tip: float
    """The shifts, as fractions of the face width and of the working depth."""
    text: str
