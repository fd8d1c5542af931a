"""Facts and rules, as they are once their files have been read."""

import math
import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any, Literal, NamedTuple, cast

from advisor.common.errors import Fault, InputError
from advisor.common.units import Kind, System, format_quantity
from advisor.common.values import read_bool, read_choice, read_quantity
from advisor.engine.conditions import Branch, Condition, Other, Value
from advisor.results.findings import Standing

RuleKind = Literal["decision", "assumption", "warning", "rejection", "failure", "advice", "note"]

MAX_TEXT = 1000  # Beyond it durable-rules may hold unequal texts equal.
PLACEHOLDER = re.compile(r"\{\{\s*([A-Za-z][\w.]*)\s*\}\}")


class Place(NamedTuple):
    """Where a fact, a rule or a test is written. `document` is a Document, whose lines are found only on demand."""

    document: Any
    path: tuple[str | int, ...] = ()

    def __truediv__(self, step: str | int) -> "Place":
        return Place(self.document, (*self.path, step))

    def fault(self, message: str, key: str | None = None) -> Fault:
        return Fault(message, key, self.document.name, self.document.line_of(self.path))

    def __str__(self) -> str:
        line = self.document.line_of(self.path)
        return f"{self.document.name}, line {line}" if line else str(self.document.name)


@dataclass(frozen=True)
class Fact:
    """A declared fact. `type` is a kind of quantity, "bool", "text" or "choice"."""

    name: str
    type: str
    label: str
    choices: tuple[str, ...] = ()
    field: str | None = None
    """The dotted key of the input by which the user can give it."""
    question: Mapping[str, Any] | None = None
    default: str | None = None
    """As typed."""
    house: bool = False
    decimals: int | None = None
    """With which it is printed, in either system; otherwise four significant figures."""

    @property
    def is_number(self) -> bool:
        return self.type not in ("bool", "text", "choice")

    def read(self, typed: object) -> Value:
        """The value of what somebody typed, in working units. Raises ValueError with a message for them."""
        if not isinstance(typed, str | int | float):
            raise ValueError("needs a single value here.")
        if self.type == "bool":
            return typed if isinstance(typed, bool) else read_bool(str(typed))
        text = str(typed).strip()
        if len(text) > MAX_TEXT:
            raise ValueError(f"is longer than {MAX_TEXT:,} characters, which is the limit.")
        if self.type == "choice":
            return text if text in self.choices else read_choice(text, self.choices)
        return text if self.type == "text" else float(read_quantity(text, cast(Kind, self.type)))

    def checked(self, value: Any) -> Value:
        """The value as the engine needs it. One of the wrong type is the calling code's fault."""
        if self.type == "choice":
            if value in self.choices:
                return str(value)
        elif self.type == "text":
            if isinstance(value, str) and len(value) > MAX_TEXT:
                raise InputError(Fault(f"is longer than {MAX_TEXT:,} characters, the limit.", self.field or self.name))
            if isinstance(value, str):
                return value
        else:
            plain = value.item() if hasattr(value, "item") else value  # NumPy's scalars
            if self.type == "bool" and isinstance(plain, bool):
                return plain
            if self.type != "bool" and type(plain) in (float, int) and math.isfinite(plain):
                return float(plain)
        raise TypeError(f"the fact {self.name} ({', '.join(self.choices) or self.type}) cannot be {value!r}")

    def show(self, value: Value | None, system: System) -> str:
        if value is None:
            return "not known"
        if isinstance(value, bool):
            return "yes" if value else "no"
        if isinstance(value, str):
            return value.replace("_", " ") if self.type == "choice" else value
        return format_quantity(value, cast(Kind, self.type), system, self.decimals)


class Source(NamedTuple):
    """What a rule rests on. `ref` is empty for a house's own source."""

    ref: str
    text: str
    standing: Standing


@dataclass(frozen=True, eq=False)
class Rule:
    id: str
    when: Condition
    """Includes the presence of each fact that `then` copies."""
    then: Mapping[str, Value | Other]
    priority: float
    kind: RuleKind
    reason: str
    source: Source
    house: bool
    reads: tuple[str, ...] = field(repr=False)
    branches: tuple[Branch, ...] = field(repr=False)
    written: Mapping[str, Any] = field(repr=False)
    place: Place = field(repr=False)

    @property
    def topic(self) -> str:
        return self.id.partition(".")[0]

    def concludes(self, name: str, facts: Mapping[str, Value]) -> Value:
        value = self.then[name]
        return cast(Value, value.value(facts)) if isinstance(value, Other) else value
