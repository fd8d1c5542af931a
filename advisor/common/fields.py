"""Field types for the models of what people type. Each reads a typed value, writes it back, and shows it.

class Shaft(InputModel):
    diameter: Annotated[float, Quantity("length", above=0)] | None = None
    style: Annotated[Literal["overhung", "straddle"], Choice()] | None = None
    key_length: PositiveLength | None = None
"""

import re
import unicodedata
from dataclasses import dataclass, replace
from typing import Annotated, Any, get_args

from pydantic import GetCoreSchemaHandler, GetJsonSchemaHandler
from pydantic_core import CoreSchema, core_schema

from advisor.common.numbers import DecimalMark, plain_number
from advisor.common.units import Kind, System, format_quantity
from advisor.common.values import (
    KINDS,
    quoted,
    read_bool,
    read_choice,
    read_count,
    read_quantity,
    typed_system,
    write_quantity,
)


class Reader:
    """How one field is read from what was typed. Its place is in `Annotated`."""

    def read(self, typed: object, decimal: DecimalMark | None = None) -> Any:
        raise NotImplementedError

    def write(self, value: Any, system: System) -> Any:
        """What `read` reads to this very value."""
        return value

    def show(self, value: Any, system: System) -> str:
        return str(self.write(value, system))

    def schema(self) -> dict[str, Any]:
        return {"type": ["string", "number"]}

    def bound_to(self, annotation: Any) -> "Reader":
        return self

    def __get_pydantic_core_schema__(self, source: Any, handler: GetCoreSchemaHandler) -> CoreSchema:
        reader = self.bound_to(source)
        return core_schema.with_info_plain_validator_function(
            lambda typed, info: reader.read(typed, (info.context or {}).get("decimal")), metadata={"reader": reader}
        )

    def __get_pydantic_json_schema__(self, schema: CoreSchema, handler: GetJsonSchemaHandler) -> dict[str, Any]:
        reader: Reader = schema["metadata"]["reader"]
        return reader.schema()


@dataclass(frozen=True)
class Quantity(Reader):
    """A float in working units, within a hard range."""

    kind: Kind
    above: float | None = None
    at_least: float | None = None
    below: float | None = None
    at_most: float | None = None

    def read(self, typed: object, decimal: DecimalMark | None = None) -> float:
        value = read_quantity(typed, self.kind, decimal)
        if value <= 0 < (self.at_least or 0):
            raise ValueError(f"found {quoted(typed)}, but it must be above zero.")
        for words, bound, holds in (
            ("above", self.above, value.__gt__),
            ("at least", self.at_least, value.__ge__),
            ("below", self.below, value.__lt__),
            ("at most", self.at_most, value.__le__),
        ):
            if bound is not None and not holds(bound):
                limit = format_quantity(bound, self.kind, typed_system(typed) or "metric") if bound else "zero"
                raise ValueError(f"found {quoted(typed)}, but it must be {words} {limit}.")
        return value

    def write(self, value: float, system: System) -> str:
        return write_quantity(value, self.kind, system)

    def show(self, value: float, system: System) -> str:
        return format_quantity(value, self.kind, system)

    def schema(self) -> dict[str, Any]:
        return {"type": ["string", "number"], "examples": re.findall('"(.*?)"', KINDS[self.kind][1])}


@dataclass(frozen=True)
class Whole(Reader):
    at_least: int = 0
    at_most: int = 10**15

    def read(self, typed: object, decimal: DecimalMark | None = None) -> int:
        value = read_count(typed, decimal)
        if not self.at_least <= value <= self.at_most:
            limit = f"at least {self.at_least:,}" if value < self.at_least else f"at most {self.at_most:,}"
            raise ValueError(f"found {quoted(typed)}, but it must be {limit}.")
        return value

    def show(self, value: int, system: System) -> str:
        return f"{value:,}"

    def schema(self) -> dict[str, Any]:
        return {"type": ["integer", "string"], "minimum": self.at_least, "maximum": self.at_most}


@dataclass(frozen=True)
class Choice(Reader):
    """One value of the `Literal` that it annotates. `synonyms` pairs other words, squashed, with their choices."""

    synonyms: tuple[tuple[str, str], ...] = ()
    choices: tuple[str, ...] = ()

    def bound_to(self, annotation: Any) -> "Choice":
        return replace(self, choices=self.choices or get_args(annotation))

    def read(self, typed: object, decimal: DecimalMark | None = None) -> str:
        return read_choice(typed, self.choices, dict(self.synonyms))

    def show(self, value: str, system: System) -> str:
        return {"cw": "clockwise", "ccw": "counterclockwise"}.get(value, value.replace("_", " "))

    def schema(self) -> dict[str, Any]:
        return {"enum": list(self.choices)}


@dataclass(frozen=True)
class YesNo(Reader):
    def read(self, typed: object, decimal: DecimalMark | None = None) -> bool:
        return read_bool(typed)

    def show(self, value: bool, system: System) -> str:
        return "yes" if value else "no"

    def schema(self) -> dict[str, Any]:
        return {"enum": [True, False, "yes", "no"]}


@dataclass(frozen=True)
class Words(Reader):
    """Free text, without control characters; on one line unless `paragraphs`."""

    longest: int = 500
    paragraphs: bool = False

    def read(self, typed: object, decimal: DecimalMark | None = None) -> str:
        if isinstance(typed, dict | list | tuple | set | bytes) or (isinstance(typed, int) and typed.bit_length() > 99):
            raise ValueError(f"found {quoted(typed)}. Give text, in quotes if it holds brackets or a colon.")
        text = plain_number(typed) if isinstance(typed, float) else str(typed)
        if len(text) > self.longest:
            raise ValueError(f"found {quoted(typed)}, which is past the limit of {self.longest:,} characters.")
        text = re.sub(r"\x1b\[[\d;]*m", "", unicodedata.normalize("NFC", text))  # A terminal's colours.
        text = re.sub("[\x00-\x09\x0b-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]", " ", text.replace("\r\n", "\n"))
        return text.strip() if self.paragraphs else " ".join(text.split())


PositiveLength = Annotated[float, Quantity("length", above=0, at_most=20_000)]
Gap = Annotated[float, Quantity("length", at_least=0, at_most=50)]
"""A backlash, a play or a shim: small, and possibly nothing."""
Angle = Annotated[float, Quantity("angle", at_least=-360, at_most=360)]
Speed = Annotated[float, Quantity("speed", at_least=1e-4, at_most=200_000)]
Power = Annotated[float, Quantity("power", at_least=1e-4, at_most=1e9)]
Torque = Annotated[float, Quantity("torque", at_least=1e-6, at_most=1e9)]
Force = Annotated[float, Quantity("force", at_least=0, at_most=1e9)]
Stress = Annotated[float, Quantity("stress", at_least=1, at_most=1e6)]
Hours = Annotated[float, Quantity("time", at_least=1e-3, at_most=1e7)]
Temperature = Annotated[float, Quantity("temperature", at_least=-100, at_most=500)]
Share = Annotated[float, Quantity("fraction", at_least=0, at_most=1)]
Number = Annotated[float, Quantity("number")]
Count = Annotated[int, Whole()]
Flag = Annotated[bool, YesNo()]
Text = Annotated[str, Words()]
