"""The parts that a recommendation and a diagnosis share."""

from typing import Literal

from pydantic import BaseModel, ConfigDict

Standing = Literal["read-directly", "secondary", "own-judgement", "unconfirmed", "house"]


class Result(BaseModel):
    """Base of every result model. NaN and infinity are refused, so that neither reaches a user."""

    model_config = ConfigDict(extra="forbid", allow_inf_nan=False, defer_build=True)


class Reason(Result):
    """A rule that fired, or a table that was read, and what it says of this case."""

    rule: str
    text: str
    source: str
    """The citation in words, such as "Krenzer and Hotchkiss, §11.4.2"."""
    ref: str = ""
    """The source's id in knowledge/sources.yaml."""
    standing: Standing = "own-judgement"
    topic: str = ""
    facts: dict[str, str] = {}
    """What the rule read, as label and value in the user's units."""
    overruled: list[str] = []
    """The rules that concluded otherwise, and lost on priority."""


class Assumption(Result):
    """A default that bears on the result. `field` is the key of the input that would replace it."""

    field: str
    value: str
    text: str
    rule: str = ""


class Publication(Result):
    ref: str
    title: str
    standing: Standing
    note: str = ""


class Step(Result):
    """One line of the worked calculation, in the working units that `unit` names."""

    block: str
    symbol: str
    label: str
    expression: str
    """In Python's syntax, with angles in degrees; words if `solved`; empty for a given value."""
    inputs: dict[str, tuple[float, str]]
    value: float
    unit: str
    source: str
    solved: bool


class Provenance(Result):
    """What made this result, so that a rerun can say what has changed."""

    version: str
    rules_digest: str
    house_rules: int = 0
