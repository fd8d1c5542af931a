"""Field types for the values of the gear trade."""

import re
from dataclasses import dataclass
from decimal import Decimal
from typing import Annotated, Any, Literal, NamedTuple, cast

from advisor.common.fields import Quantity, Reader, Whole
from advisor.common.numbers import MAX_TYPED, DecimalMark, plain_number
from advisor.common.units import System, format_number
from advisor.common.values import Drive, one_of, quoted, read_count, read_quantity, read_ratio

Scale = Literal["HB", "HRC", "HV"]

_SCALES: dict[Scale, tuple[int, int]] = {"HB": (80, 750), "HRC": (15, 70), "HV": (80, 1200)}
_SCALE_NAMES = {"hbw": "HB", "bhn": "HB", "brinell": "HB", "rc": "HRC", "rockwellc": "HRC", "vickers": "HV"}
_OIL_GRADES = (10, 15, 22, 32, 46, 68, 100, 150, 220, 320, 460, 680, 1000, 1500)


def _without(words: str, typed: object) -> object:
    """The value without the words that people write beside it, such as the "VG" of "VG 220"."""
    if isinstance(typed, str) and len(typed) <= MAX_TYPED:
        return re.sub(words, "", typed.strip(), flags=re.IGNORECASE).strip() or typed
    return typed


class Hardness(NamedTuple):
    value: float
    scale: Scale

    def __str__(self) -> str:
        return f"{plain_number(self.value)} {self.scale}"


class HardnessReader(Reader):
    def read(self, typed: object, decimal: DecimalMark | None = None) -> Hardness:
        text = re.sub(r"\s", "", str(typed)) if isinstance(typed, str | Hardness) else ""
        match = re.fullmatch(r"([a-z]*)(\d{1,4}(?:[.,]\d{1,20})?)(?:[-–]\d{2,4})?([a-z]*)", text[:60].lower())
        name = match[1] + match[3] if match else ""
        scale = cast(Scale, _SCALE_NAMES.get(name, name.upper()))
        if not match or scale not in _SCALES:
            raise ValueError(f'found {quoted(typed)}. Give a hardness with its scale: "180 HB", "60 HRC" or "650 HV".')
        value, (least, most) = float(match[2].replace(",", ".")), _SCALES[scale]  # Of a range, the lower end counts.
        if not least <= value <= most:
            raise ValueError(f"found {quoted(typed)}, but gears are between {least} and {most} {scale}.")
        return Hardness(value, scale)

    def write(self, value: Hardness, system: System) -> str:
        return str(value)


@dataclass(frozen=True)
class Ratio(Reader):
    """Input speed ÷ output speed."""

    drive: Drive | None = None

    def read(self, typed: object, decimal: DecimalMark | None = None) -> float:
        value = read_ratio(typed, self.drive, decimal)
        if not 0.001 <= value <= 1000:
            raise ValueError(f"found {quoted(typed)}, but it must be between 0.001 and 1,000.")
        return value

    def write(self, value: float, system: System) -> str:
        return plain_number(value)

    def show(self, value: float, system: System) -> str:
        return f"{format_number(value)}:1" if value >= 1 else f"1:{format_number(1 / value)} (increaser)"


@dataclass(frozen=True)
class Size(Quantity):
    """A module or a diametral pitch, which may be typed with its name: "m 2.5", "6 DP"."""

    def read(self, typed: object, decimal: DecimalMark | None = None) -> float:
        words = r"^(module|mod|m) ?=?" if self.kind == "module" else r"^(dp|pd) ?=?|(dp|pitch|( 1)?/in|in-1)$"
        return super().read(_without(words, typed), decimal)


@dataclass(frozen=True)
class Tolerance(Quantity):
    """A percentage whose bare number could as well be a fraction, so that it needs its sign."""

    def read(self, typed: object, decimal: DecimalMark | None = None) -> float:
        if isinstance(typed, str) and typed.strip().lower() == "exact":
            return 0.0
        try:
            bare = read_quantity(typed, "number", decimal)
        except ValueError:
            bare = 0
        if 0 < bare <= 1:
            raise ValueError(f'found {quoted(typed)}, which may mean "{bare:g} %" or "{bare * 100:g} %". Write which.')
        return super().read(typed, decimal)

    def write(self, value: float, system: System) -> str:
        text = super().write(value, system)
        return text if text.endswith("%") else f"{Decimal(text).scaleb(2):f} %"


@dataclass(frozen=True)
class Grade(Whole):
    """A whole number that may be typed after its `prefix`, a regular expression: "Q9"."""

    prefix: str = ""

    def read(self, typed: object, decimal: DecimalMark | None = None) -> int:
        return super().read(_without(f"^({self.prefix})", typed), decimal)


class OilGrade(Reader):
    def read(self, typed: object, decimal: DecimalMark | None = None) -> int:
        try:
            grade = read_count(_without(r"^(iso)?[ -]?(vg)?[ -]?", typed), decimal)
        except ValueError:
            grade = 0
        if grade not in _OIL_GRADES:
            raise ValueError(f"found {quoted(typed)}. Give an ISO viscosity grade: {one_of(map(str, _OIL_GRADES))}.")
        return grade

    def show(self, value: int, system: System) -> str:
        return f"ISO VG {value}"

    def schema(self) -> dict[str, Any]:
        return {"type": ["integer", "string"], "examples": [150, 220, 320]}


Teeth = Annotated[int, Whole(5, 1000)]
Module = Annotated[float, Size("module", at_least=0.1, at_most=100)]
DiametralPitch = Annotated[float, Size("number", at_least=0.254, at_most=254)]
HardnessValue = Annotated[Hardness, HardnessReader()]
AccuracyGrade = Annotated[int, Grade(2, 12, r"(iso( ?17485)?)? ?(grade|b)?")]
AgmaQuality = Annotated[int, Grade(5, 15, r"(agma)? ?(class|q)?")]
ShaftAngle = Annotated[float, Quantity("angle", at_least=1, at_most=179)]
PressureAngle = Annotated[float, Quantity("angle", at_least=10, at_most=35)]
SpiralAngle = Annotated[float, Quantity("angle", at_least=0, at_most=60)]
