"""Units: the spellings that are read on the way in, and how a quantity is written on the way out.

Working units: mm, degrees, rpm, m/s, W, N·m, N, MPa, h, °C, µm, mm²/s and L/min; a percentage is a fraction.
"""

import math
import re
import unicodedata
from fractions import Fraction
from typing import Literal, NamedTuple

Kind = Literal[
    "length", "angle", "speed", "velocity", "power", "torque", "force", "stress", "time", "temperature",
    "fraction", "number", "module", "roughness", "viscosity", "flow",
]  # fmt: skip
"""`speed` is of rotation. `module` is a length that is always in mm, and `roughness` one that is worked in µm."""
System = Literal["metric", "us"]


class Unit(NamedTuple):
    symbol: str
    size: Fraction
    """In working units. Exact, so that two spellings of one quantity give the very same float."""
    system: System | None = None
    zero: Fraction = Fraction(0)


_INCH = Fraction("25.4")
_KGF = Fraction("9.80665")
_LBF = Fraction("0.45359237") * _KGF
_PI = Fraction(math.pi)

_Row = tuple[str, Fraction | int | str, System | None, str]
_LENGTHS: list[_Row] = [
    ("mm", 1, "metric", "millimetre millimeter"),
    ("cm", 10, "metric", "centimetre centimeter"),
    ("m", 1000, "metric", "metre meter"),
    ("µm", "0.001", "metric", "um micron micrometre micrometer"),
    ("in", _INCH, "us", 'inch inches " zoll'),
    ("ft", 12 * _INCH, "us", "foot feet"),
    ("thou", _INCH / 1000, "us", "mil thousandth"),
    ("µin", _INCH / 10**6, "us", "uin microinch microinches"),
]
_ROWS: dict[Kind, list[_Row]] = {
    "length": _LENGTHS,
    "module": _LENGTHS,
    "roughness": [(symbol, Fraction(size) * 1000, system, names) for symbol, size, system, names in _LENGTHS],
    "angle": [("°", 1, None, "deg degree"), ("rad", 180 / _PI, None, "radian")],
    "speed": [
        ("rpm", 1, None, "r/min rev/min 1/min /min min-1 u/min tr/min giri/min rev/minute revolution/minute revs/min"),
        ("rev/s", 60, None, "r/s rps"),
        ("rad/s", 30 / _PI, None, ""),
    ],
    "velocity": [
        ("m/s", 1, "metric", "m/sec"),
        ("m/min", Fraction(1, 60), "metric", ""),
        ("ft/min", 12 * _INCH / 60000, "us", "fpm feet/minute"),
        ("ft/s", 12 * _INCH / 1000, "us", "fps ft/sec"),
    ],
    "power": [
        ("W", 1, "metric", "watt"),
        ("kW", 1000, "metric", "kilowatt"),
        ("MW", 10**6, "metric", "megawatt"),
        ("hp", 550 * 12 * _INCH / 1000 * _LBF, "us", "bhp horsepower"),
        ("PS", 75 * _KGF, "metric", "cv ch pk metrichp metrichorsepower"),
    ],
    "torque": [
        ("N·m", 1, "metric", "newtonmetre newtonmeter"),
        ("kN·m", 1000, "metric", ""),
        ("daN·m", 10, "metric", ""),
        ("N·cm", "0.01", "metric", ""),
        ("N·mm", "0.001", "metric", ""),
        ("kgf·m", _KGF, "metric", "kgm kpm mkg mkp"),
        ("kgf·cm", _KGF / 100, "metric", "kgcm"),
        ("lbf·in", _LBF * _INCH / 1000, "us", "lbin lbsin inlb inlbf inchpound poundinch poundinches inchlb lbinch"),
        ("lbf·ft", _LBF * _INCH * 12 / 1000, "us", "lbft lbsft ftlb ftlbf footpound poundfoot poundfeet footlb"),
        ("ozf·in", _LBF * _INCH / 16000, "us", "ozin inoz inozf"),
    ],
    "force": [
        ("N", 1, "metric", "newton"),
        ("kN", 1000, "metric", "kilonewton"),
        ("daN", 10, "metric", ""),
        ("kgf", _KGF, "metric", "kg kp"),
        ("lbf", _LBF, "us", "lb pound"),
        ("kip", 1000 * _LBF, "us", ""),
    ],
    "stress": [
        ("MPa", 1, "metric", "n/mm2"),
        ("GPa", 1000, "metric", "kn/mm2"),
        ("kgf/mm²", _KGF, "metric", "kg/mm2"),
        ("psi", _LBF / _INCH**2, "us", "lbf/in2 lb/in2"),
        ("ksi", 1000 * _LBF / _INCH**2, "us", "kpsi"),
    ],
    "time": [
        ("h", 1, None, "hr hour std h/day h/d hr/day hrs/day hours/day hoursaday haday"),
        ("min", Fraction(1, 60), None, "minute"),
        ("s", Fraction(1, 3600), None, "sec second"),
    ],
    "temperature": [
        ("°C", 1, "metric", "c degc degreec degreesc celsius degreescelsius"),
        ("°F", Fraction(5, 9), "us", "f degf degreef degreesf fahrenheit degreesfahrenheit"),
    ],
    "fraction": [("%", "0.01", None, "percent /cent pct")],
    "viscosity": [("mm²/s", 1, None, "cst")],
    "flow": [("L/min", 1, "metric", "lpm"), ("gal/min", "3.785411784", "us", "gpm")],
    "number": [("", 1, None, "")],
}
_SHOWN: dict[Kind, tuple[str, str]] = {
    "length": ("mm", "in"),
    "roughness": ("µm", "µin"),
    "velocity": ("m/s", "ft/min"),
    "power": ("kW", "hp"),
    "torque": ("N·m", "lbf·in"),
    "force": ("N", "lbf"),
    "stress": ("MPa", "psi"),
    "temperature": ("°C", "°F"),
    "flow": ("L/min", "gal/min"),
}
_LOOKALIKES = str.maketrans({"º": "°", "˚": "°", "″": '"', "”": '"', "“": '"', "−": "-", "–": "-", "⁻": "-"})


def _spelling(text: str) -> str:
    """A unit without the case, spaces and dots in which its spellings differ."""
    text = unicodedata.normalize("NFKC", text.translate(_LOOKALIKES)).casefold().replace("''", '"')
    return re.sub(r"[\s.·•⋅∙*×^_()]|-(?!1)", "", re.sub(r"\bper\b", "/", text))


UNITS: dict[Kind, dict[str, Unit]] = {
    kind: {
        symbol: Unit(symbol, Fraction(size), system, Fraction(32 if symbol == "°F" else 0))
        for symbol, size, system, _ in rows
    }
    for kind, rows in _ROWS.items()
}
_SPELLINGS = {
    kind: {_spelling(name): UNITS[kind][symbol] for symbol, _, _, names in rows for name in (symbol, *names.split())}
    for kind, rows in _ROWS.items()
}


def find_unit(text: str, kind: Kind) -> Unit | None:
    """The unit of this kind that the text spells, in any case, singular or plural."""
    if text in UNITS[kind]:
        return UNITS[kind][text]
    spelling, known = _spelling(text), _SPELLINGS[kind]
    if spelling == "mw" and not text.strip().startswith("M"):  # Milliwatts must never pass for megawatts.
        return None
    return known.get(spelling) or (known.get(spelling.removesuffix("s")) if len(spelling) > 2 else None)


def kind_of_unit(text: str) -> Kind | None:
    """What the unit measures."""
    if not _spelling(text):
        return None
    return next((kind for kind in UNITS if find_unit(text, kind)), None)


def shown_unit(kind: Kind, system: System, value: float = math.inf) -> Unit:
    """The unit in which a quantity is written for this user."""
    if kind == "power" and system == "metric" and 0 < abs(value) < 1000:
        return UNITS[kind]["W"]
    if kind in _SHOWN:
        return UNITS[kind][_SHOWN[kind][system == "us"]]
    return next(iter(UNITS[kind].values()))


def convert(value: float, kind: Kind, system: System) -> tuple[float, str]:
    """A value in working units, as a number and a unit of the user's system. The unit depends on the kind alone."""
    unit = shown_unit(kind, system)
    return in_unit(value, unit), unit.symbol


def in_unit(value: float, unit: Unit) -> float:
    return value / float(unit.size) + float(unit.zero)


def format_number(value: float, digits: int | None = None) -> str:
    """With `digits` decimals; or else to four significant figures, without trailing zeros.

    >>> format_number(1178.6), format_number(0.83333), format_number(35.0), format_number(1.5, 2)
    ('1,179', '0.8333', '35', '1.50')
    """
    if not math.isfinite(value):
        return "–"
    if digits is not None:
        text = f"{value:,.{digits}f}"
    elif abs(value) < 1e-9:
        text = "0"
    else:
        text = f"{value:,.{max(0, 3 - math.floor(math.log10(abs(value))))}f}"
        text = text.rstrip("0").rstrip(".") if "." in text else text
    return text if text.strip("-0.") else text.lstrip("-")


def with_unit(number: str, symbol: str) -> str:
    return number + symbol if symbol in ("", "°") else f"{number} {symbol}"


def format_quantity(value: float, kind: Kind, system: System, digits: int | None = None) -> str:
    """A value in working units as the user reads it. `digits` is the number of decimals.

    >>> format_quantity(5.99, "velocity", "us"), format_quantity(0.03, "fraction", "metric")
    ('1,179 ft/min', '3 %')
    """
    unit = shown_unit(kind, system, value)
    number = in_unit(value, unit)
    if digits is None and 0.001 <= abs(number) < {"in": 0.1, "mm": 1}.get(unit.symbol, 0):
        number = round(number, 4 if unit.symbol == "in" else 3)  # No workshop measures finer.
    return with_unit(format_number(number, digits), unit.symbol)
