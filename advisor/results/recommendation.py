"""The answer to an inquiry."""

from typing import Any, Literal

from advisor.results.design import Design
from advisor.results.findings import Assumption, Provenance, Publication, Reason, Result, Step
from advisor.results.house import House

Status = Literal["ok", "caution", "no_solution", "fails"]


class DutySummary(Result):
    pinion_torque_nm: float
    """Nominal; of a duty cycle, its heaviest step. The speed and the power are that step's."""
    pinion_speed_rpm: float
    application_factor: float
    power_w: float
    input_speed_rpm: float
    output_speed_rpm: float
    output_torque_nm: float
    ratio: float
    """Input over output speed."""
    increaser: bool
    reversing: bool
    rotation: Literal["cw", "ccw", "both"]
    life_h: float
    peak_torque_nm: float | None
    """At the pinion."""
    sizing_torque_nm: float
    """What a catalogue's procedure is entered with, by the handbook's rule for peaks."""
    steps: int


class Rejected(Result):
    """An option that lost, and the rule or the margin that decided."""

    option: str
    rule: str
    text: str


class Remedy(Result):
    """A change to the inquiry that was run, and works."""

    text: str
    changes: dict[str, Any]
    """Dotted keys and their new values as typed; None takes the key out."""


class Boundary(Result):
    """Where the set stops passing `check`, all else being equal."""

    quantity: Literal["load", "speed_low", "speed_high", "life"]
    label: str
    kind: Literal["power", "torque", "speed", "time"]
    duty: float
    limit: float | None
    """In the working unit of `kind`; None if there is none within the range that was tried."""
    factor: float | None
    """The limit over the duty."""
    gives_first: str
    text: str


class CurvePoint(Result):
    """Allowable nominal pinion torque at one speed, for the duty's life."""

    speed_rpm: float
    pitting_nm: float | None
    bending_nm: float


class Sensitivity(Result):
    """The set rechecked with one assumption at its plausible extremes."""

    field: str
    label: str
    assumed: str
    effect: Literal["fails", "oversize", "none"]
    worst: str
    worst_utilisation: float
    """The share of the gears' capacity that is then used; above 1 they fail."""
    best: str
    best_utilisation: float
    text: str


class Recommendation(Result):
    format: Literal[1] = 1
    status: Status
    job: Literal["advise", "check"]
    title: str | None
    units: Literal["metric", "us"]
    headline: str
    duty: DutySummary
    design: Design | None
    alternatives: list[Design] = []
    rejected: list[Rejected] = []
    reasons: list[Reason] = []
    warnings: list[Reason] = []
    """What the user must act on or confirm; first, what fails."""
    assumptions: list[Assumption] = []
    advice: list[Reason] = []
    notes: list[Reason] = []
    """Where the sources disagree, or an erratum or an unconfirmed figure bears on this result."""
    clash: list[str] = []
    """With no solution: the constraints that cannot all be met."""
    remedies: list[Remedy] = []
    inquiry: dict[str, Any]
    """As a mapping that `advise` or `check` reads again."""
    provenance: Provenance
    changes: list[str] | None = None
    """For the rerun of a report: what differs from it. Empty if nothing does."""

    # Only with `full`, and so in every report.
    full: bool = False
    given: dict[str, str] = {}
    boundaries: list[Boundary] = []
    capacity_curve: list[CurvePoint] = []
    sensitivities: list[Sensitivity] = []
    confirm: list[str] = []
    """At most three things to confirm before ordering."""
    calculation: list[Step] = []
    sources: list[Publication] = []
    house: House | None = None
