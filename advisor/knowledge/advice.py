"""What to compare, what to try, and what to say of it."""

from pydantic import BaseModel

from advisor.knowledge.tables import load_yaml


class _Alternatives(BaseModel):
    smaller_by: float
    stock_up_to: float
    nothing_gained: str
    nothing_lost: str
    traits: dict[str, dict[str, str]]


class _WhyNot(BaseModel):
    materials: dict[str, str]
    finishes: dict[str, str]


class _Upgrade(BaseModel):
    text: str
    changes: dict[str, str | None]


class Extreme(BaseModel):
    words: str
    value: str | None = None
    times: float | None = None


class _Guess(BaseModel):
    label: str
    confirm: str
    rule: str | None = None
    assumed: str | None = None
    extremes: list[Extreme]


class _Guesses(BaseModel):
    most_to_confirm: int
    oversize: str
    stock: str
    stock_assumed: str
    oversize_below: float
    worth_mention: float
    fields: dict[str, _Guess]


class Advice(BaseModel):
    topics: list[str]
    alternatives: _Alternatives
    why_not: _WhyNot
    accept_pitting: str
    not_suppliers: list[str]
    upgrades: list[_Upgrade]
    wider_tolerance: list[float]
    highest_ratio: float
    reach: dict[str, float]
    guesses: _Guesses


def advice_table() -> Advice:
    return load_yaml("advice.yaml", Advice)
