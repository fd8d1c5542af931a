"""What `diagnose` answers."""

from typing import Any, Literal

from advisor.common.units import System
from advisor.results.findings import Assumption, Provenance, Publication, Reason, Result
from advisor.results.house import House
from advisor.results.pattern import FlankView

Verdict = Literal["accept", "adjust", "not_by_shims", "need_more"]


class FittingStep(Result):
    action: str
    """One of those in knowledge/fitting-steps.yaml."""
    amount_mm: float | None = None
    shim: Literal["add", "remove"] | None = None
    text: str
    rule: str
    title: str
    range_mm: tuple[float, float] | None = None
    """Where the move that is truly needed probably lies."""
    amount_deg: float | None = None
    """For a change of the shaft angle."""
    new_shim_mm: float | None = None
    """The thickness to fit, if the present one is known."""
    provisional: bool = False

    @property
    def titled_text(self) -> str:
        """The text, starting with the title."""
        return self.text if self.text.startswith(self.title) else f"{self.title}. {self.text}"


class Backlash(Result):
    """All as the fitter reads it: normal to the tooth, unless the observation says transverse."""

    measured_mm: float | None
    min_mm: float | None
    max_mm: float | None
    after_pinion_move_mm: float | None
    """Below zero, the teeth would bind until the gear has been moved too."""
    after_all_moves_mm: float | None
    per_pinion_move: float | None
    per_gear_move: float | None


class ErrorEstimate(Result):
    """The errors that best explain both marks and the backlash. Positive is out of mesh, up, and a wider angle."""

    pinion_mm: float
    gear_mm: float
    offset_mm: float | None
    """None if the pinion's hand is not known."""
    shaft_angle_deg: float | None
    """None if the module is not known."""


class Sensitivity(Result):
    """What 1 mm of one error does to the mark on the gear, in fractions of the face width and of the depth."""

    error: Literal["pinion_out", "gear_out", "pinion_off_first_flank", "shaft_angle"]
    flank: str
    toward_heel: float
    toward_tip: float


class LogEntry(Result):
    """An attempt, in words. The last is the present one."""

    number: int
    marks: str
    backlash_mm: float | None
    move: str
    note: str = ""


class Diagnosis(Result):
    format: Literal[1] = 1
    verdict: Verdict
    summary: str
    steps: list[FittingStep]
    expect: list[str]
    """What the next pattern should look like."""
    reasons: list[Reason]
    warnings: list[Reason]
    assumptions: list[Assumption]
    title: str | None
    units: System
    gears: str
    """The set, in words."""
    gear_type: str
    pinion_hand: Literal["left", "right"] | None
    flanks: list[FlankView]
    backlash: Backlash
    estimate: ErrorEstimate | None
    sensitivity_seen: float | None
    """From the earlier attempts: how far the mark moved, over what the model gives."""
    sensitivities: list[Sensitivity] | None = None
    """Only with `full`."""
    log: list[LogEntry]
    observation: dict[str, Any]
    """As it was given. Saved as a file, it gives this diagnosis again."""
    sources: list[Publication]
    house: House | None = None
    provenance: Provenance
