"""The one reader of typed values, for files, cells, prompts and forms.

Each function raises ValueError with a message for the user: what was found, why it will not do, and what to write.
`decimal` is the decimal mark of the table that a value stands in, which settles "1,500" and "1.450".
"""

import difflib
import math
import re
import unicodedata
from collections.abc import Iterable, Mapping
from decimal import Decimal
from fractions import Fraction
from numbers import Real
from typing import Literal, TypeVar

from advisor.common.numbers import MAX_TYPED, TOO_LARGE, DecimalMark, Number, plain_number, split_number, tidy
from advisor.common.units import UNITS, Kind, System, Unit, find_unit, in_unit, kind_of_unit, shown_unit, with_unit

C = TypeVar("C", bound=str)
Drive = Literal["reducer", "increaser"]

KINDS: dict[Kind, tuple[str, str]] = {
    "length": ("a length", '"40 mm" or "1.5 in"'),
    "module": ("a module", '"4 mm"'),
    "roughness": ("a fine length", '"8 µm" or "300 µin"'),
    "angle": ("an angle", '"90 deg"'),
    "speed": ("a speed of rotation", '"1450 rpm"'),
    "velocity": ("a velocity", '"5 m/s" or "1000 ft/min"'),
    "power": ("a power", '"7.5 kW" or "10 hp"'),
    "torque": ("a torque", '"250 N·m" or "2200 lbf·in"'),
    "force": ("a force", '"2000 N" or "450 lbf"'),
    "stress": ("a stress", '"1500 MPa" or "200 ksi"'),
    "time": ("a running time", '"12 h" or "20000 h"'),
    "temperature": ("a temperature", '"40 °C" or "100 °F"'),
    "fraction": ("a percentage", '"3 %"'),
    "viscosity": ("a viscosity", '"220 cSt"'),
    "flow": ("a flow", '"2 L/min"'),
    "number": ("a plain number", '"1.5"'),
}
"""Each kind in words, and an example of it."""

_OBVIOUS: dict[Kind, str] = {"speed": "rpm", "angle": "°", "time": "h", "module": "mm", "number": ""}
_COUNTED_IN_THOUSANDS = ("rpm", "h", "W")
_MINUTES = re.compile(r"(\d+) ?(?:°|º|deg) ?(\d+(?:[.,]\d+)?) ?'(?: ?(\d+(?:[.,]\d+)?) ?(?:\"|''|″|”))?", re.ASCII)
_CLOCK = re.compile(r"(\d{1,7}):([0-5]\d)(?::00)?(?: ?h)?", re.ASCII)
_NOT_FINITE = re.compile(r"[+-]?\.?(nan|inf|infinity|∞)(?![a-z])", re.IGNORECASE)
_SYNONYMS = {
    "center": "centre", "middle": "centre", "central": "centre", "centered": "centre", "centred": "centre",
    "lh": "left", "l": "left", "lefthand": "left", "lefthanded": "left",
    "rh": "right", "r": "right", "righthand": "right", "righthanded": "right",
    "clockwise": "cw", "counterclockwise": "ccw", "anticlockwise": "ccw", "acw": "ccw",
    "reversing": "both", "reversible": "both", "bothways": "both",
    "si": "metric", "mm": "metric", "inch": "us", "inches": "us", "imperial": "us",
    "straddled": "straddle", "straddlemounted": "straddle", "overhang": "overhung",
    "backtoback": "indirect", "facetoface": "direct",
    "straightbevel": "straight", "spiralbevel": "spiral", "zerolbevel": "zerol",
    "splash": "oil_bath", "oilsplash": "oil_bath",
    "moderateshock": "medium_shock", "medshock": "medium_shock", "hishock": "heavy_shock", "highshock": "heavy_shock",
    "light": "light_shock", "medium": "medium_shock", "moderate": "medium_shock", "heavy": "heavy_shock",
}  # fmt: skip
_YES = {"yes", "y", "true", "t", "on", "1", "x", "ja", "oui", "si", "sí", "wahr", "vrai"}
_NO = {"no", "n", "false", "f", "off", "0", "nein", "non", "falsch", "faux"}
_NOT_KNOWN = {"", "?", "-", "–", "—", "n/a", "unknown", "not known", "don't know", "dont know", "i don't know"}
_DRIVES: dict[str, Drive] = {
    r"(speed[ -])?(reduc(er|tion|ing)|(step[ -]?)?down)": "reducer",
    r"(speed[ -]?)?(increas(er|e|ing)|(step[ -]?)?up)|overdrive": "increaser",
}


def squash(word: object) -> str:
    """A key or a choice without the case, spaces and hyphens in which its spellings differ."""
    text = str(word)
    if text.isascii() and (plain := text.replace("_", "")).isalnum():  # As nearly all are.
        return plain.lower()
    return re.sub(r"[\W_]+", "", unicodedata.normalize("NFKC", text).casefold())


def printable(text: str) -> str:
    """With a space for each control character."""
    return "".join(char if char.isprintable() else " " for char in text)


def sentence(text: str) -> str:
    return text[:1].upper() + text[1:]


def quoted(typed: object) -> str:
    """The user's value, short and printable, for a message."""
    if isinstance(typed, Mapping):
        return "a group of keys"
    if isinstance(typed, list | tuple | set):
        return "a list"
    if isinstance(typed, int) and typed.bit_length() > 200:
        return "a number of over 60 digits"
    text = printable(str(typed)[:61])
    return f'"{text[:57]}..."' if len(text) > 60 else f'"{text}"'


def one_of(options: Iterable[str]) -> str:
    *others, last = options
    return f"{', '.join(others)} or {last}" if others else last


def did_you_mean(word: object, options: Iterable[str]) -> str:
    """' Did you mean "power"?', with its leading space; or nothing, if no option is near."""
    by_spelling = {squash(option): option for option in options}
    spelling = squash(word)[:60]
    near = difflib.get_close_matches(spelling, by_spelling, n=1, cutoff=0.7)
    near = near or [option for option in by_spelling if len(spelling) > 3 and spelling in option][:3]
    return " Did you mean " + one_of(f'"{by_spelling[option]}"' for option in near) + "?" if near else ""


def is_blank(typed: object) -> bool:
    """Whether the value is empty or says "I don't know", which is the same as leaving it out."""
    return typed is None or (isinstance(typed, str) and len(typed) < MAX_TYPED and tidy(typed).lower() in _NOT_KNOWN)


def _text_of(typed: object, give: str) -> str:
    if isinstance(typed, Real | Decimal) and not isinstance(typed, bool):
        try:
            return plain_number(float(typed))
        except (OverflowError, ValueError):
            raise ValueError(f"found {quoted(typed)}, {TOO_LARGE}.") from None
    if not isinstance(typed, str):
        raise ValueError(f"found {quoted(typed)}. {give}")
    if len(typed) > MAX_TYPED:
        raise ValueError(f"found {quoted(typed)}, which is past the limit of {MAX_TYPED} characters for a value.")
    if re.fullmatch(r"\d{4}-\d\d-\d\d", typed):
        raise ValueError(f"found the date {quoted(typed)}. If a spreadsheet made it, format the cell as text. {give}")
    if typed.startswith("="):
        raise ValueError(f"found the formula {quoted(typed)} without its result. Have a spreadsheet save it. {give}")
    return tidy(typed)


def _number_of(text: str, typed: object, give: str) -> Number:
    try:
        number = split_number(text)
    except OverflowError:
        raise ValueError(f"found {quoted(typed)}, {TOO_LARGE}.") from None
    if number is None:
        why = TOO_LARGE if _NOT_FINITE.match(text) else "which is not a number"
        raise ValueError(f"found {quoted(typed)}, {why}. {give}")
    return number


def _settle(number: Number, unit: Unit, typed: object, decimal: DecimalMark | None, counted: bool = False) -> Fraction:
    """The number, with its point or comma taken as the unit or the table says."""
    mark, small, large = number.doubtful_mark, number.value, number.value * 1000
    if not mark or decimal in (".", ","):
        return small if mark in ("", decimal) else large
    counted = counted or unit.symbol in _COUNTED_IN_THOUSANDS
    readings = {small} if mark == "." and not counted else set()
    if mark == "," and (counted or unit.system == "us"):
        readings.add(large)
    if decimal and unit.system != "us":  # A likely comma settles a doubt, but never overturns the usual reading.
        readings.add(small if mark == "," else large)
    if len(readings) == 1:
        return readings.pop()
    first, second = (with_unit(plain_number(float(value)), unit.symbol) for value in (small, large))
    raise ValueError(f'found {quoted(typed)}, which may mean "{first}" or "{second}". Write the one that you mean.')


def read_quantity(typed: object, kind: Kind, decimal: DecimalMark | None = None) -> float:
    """A typed quantity in working units.

    >>> read_quantity("7,5 kW", "power"), read_quantity('1¼"', "length"), read_quantity("1 450", "speed")
    (7500.0, 31.75, 1450.0)
    """
    name, example = KINDS[kind]
    give = f"Give {name}, such as {example}."
    text = _text_of(typed, give)
    if kind == "fraction":
        text = re.sub(r"^(±|\+/?-) ?", "", text)
    if kind == "angle" and (match := _MINUTES.fullmatch(text)):
        degrees, minutes, seconds = (Fraction((part or "0").replace(",", ".")) for part in match.groups())
        if minutes < 60 and seconds < 60 and degrees <= 360:
            return float(degrees + minutes / 60 + seconds / 3600)
    if kind == "time" and (match := _CLOCK.fullmatch(text)):
        return int(match[1]) + int(match[2]) / 60
    number = _number_of(text, typed, give)
    unit = find_unit(number.rest, kind) if number.rest else _unit_of_bare(number, kind, typed)
    if unit is None:
        other = kind_of_unit(number.rest)
        why = f"which is {KINDS[other][0]}" if other else f"and {quoted(number.rest)} is not a unit that is read here"
        units = f" The units are {one_of(UNITS[kind])}." if not other and len(UNITS[kind]) > 1 else ""
        raise ValueError(f"found {quoted(typed)}, {why}. {give}{units}")
    return float((_settle(number, unit, typed, decimal) - unit.zero) * unit.size)


def _unit_of_bare(number: Number, kind: Kind, typed: object) -> Unit:
    if kind in _OBVIOUS:
        return UNITS[kind][_OBVIOUS[kind]]
    if (number.value == 0 and kind != "temperature") or (kind == "fraction" and abs(number.value) <= 1):
        return UNITS["number"][""]
    symbols = dict.fromkeys(shown_unit(kind, system).symbol for system in ("metric", "us"))
    readings = one_of(f'"{with_unit(str(typed).strip(), symbol)}"' for symbol in symbols)
    raise ValueError(f"found {quoted(typed)} with no unit. It may mean {readings}: write the unit.")


def read_count(typed: object, decimal: DecimalMark | None = None) -> int:
    """A whole number: of teeth, of sets, of load cycles."""
    give = 'Give a whole number, such as "15".'
    number = _number_of(_text_of(typed, give), typed, give)
    word = number.rest.lower().rstrip(".")
    value = _settle(number, UNITS["number"][""], typed, decimal, counted=True) * (10**6 if word == "million" else 1)
    if value.denominator != 1 or word not in ("", "t", "teeth", "set", "sets", "pc", "pcs", "off", "cycles", "million"):
        raise ValueError(f"found {quoted(typed)}, which is not a whole number. {give}")
    return int(value)


def read_ratio(typed: object, drive: Drive | None = None, decimal: DecimalMark | None = None) -> float:
    """Input speed ÷ output speed, from "3", "3:1", "41/11" or "1:3 increaser". `drive` says which way it goes."""
    give = 'Give input speed ÷ output speed, such as "3" or "3:1".'
    text = re.sub(r"^i ?= ?", "", _text_of(typed, give).lower())
    text = re.sub(r"^(\d+:\d\d):00( am)?$", r"\1", text)  # A spreadsheet takes 3:1 for a time, and saves 3:01:00.
    for words, meant in _DRIVES.items():
        if match := re.fullmatch(rf"(.*?\d)[ ,(]*(?:{words})\)?", text):
            if drive and drive != meant:
                raise ValueError(f"found {quoted(typed)}, but the rest of the inquiry makes the drive a speed {drive}.")
            text, drive = match[1], meant
    terms: list[Fraction] = []
    for part in [text] if _NOT_FINITE.match(text) else re.split(r" ?(?::|/|÷| to ) ?", text):
        number = _number_of(part, typed, give)
        if number.rest or number.value <= 0 or len(terms) == 2:
            raise ValueError(f"found {quoted(typed)}, which is not a ratio above zero. {give}")
        terms.append(_settle(number, UNITS["number"][""], typed, decimal))
    if len(terms) == 2 and re.match(r"\d+ \d+ ?/", text):
        raise ValueError(f"found {quoted(typed)}, which is not a ratio. {give}")
    ratio = terms[0] / terms[1] if len(terms) == 2 else terms[0]
    if drive == "increaser":
        return float(min(ratio, 1 / ratio))
    if ratio < 1 and len(terms) == 2:
        if drive is None:
            step = f"{float(1 / ratio):.4g}"
            raise ValueError(
                f'found {quoted(typed)}, which may mean a reducer (output {step} times slower: write "{step}:1") '
                f'or an increaser (output {step} times faster: write "1:{step} increaser").'
            )
        return float(1 / ratio)
    return float(ratio)


def read_choice(typed: object, choices: Iterable[C], synonyms: Mapping[str, str] | None = None) -> C:
    """The choice that was meant, whatever its case and spaces: "Heavy Shock", "center", "LH"."""
    by_spelling = {squash(choice): choice for choice in choices}
    if isinstance(typed, str | int | float) and len(quoted(typed)) < 62:
        spelling = squash(("yes" if typed else "no") if isinstance(typed, bool) else typed)
        for meant in (spelling, (synonyms or {}).get(spelling), _SYNONYMS.get(spelling)):
            if meant and squash(meant) in by_spelling:
                return by_spelling[squash(meant)]
    hint = did_you_mean(quoted(typed), by_spelling.values())
    raise ValueError(f"found {quoted(typed)}. Give {one_of(by_spelling.values())}.{hint}")


def read_bool(typed: object) -> bool:
    word = str(typed).lower() if isinstance(typed, bool) else _text_of(typed, "Give yes or no.").lower()
    if word not in _YES and word not in _NO:
        raise ValueError(f"found {quoted(typed)}. Give yes or no.")
    return word in _YES


def write_quantity(value: float, kind: Kind, system: System) -> str:
    """Text that `read_quantity` reads to this very value: short, and in the user's units where that is exact."""
    units = [shown_unit(kind, system, value), *sorted(UNITS[kind].values(), key=lambda unit: unit.system != system)]
    for figures in (7, 12, None):
        for unit in units:
            number = plain_number(in_unit(value, unit), figures)
            if math.isfinite(value) and float((Fraction(number) - unit.zero) * unit.size) == value:
                if unit.symbol in ("in", "mm") and re.fullmatch(r".*\.\d{3}0", number):
                    number = number[:-1]
                return f"{number} {'deg' if unit.symbol == '°' else unit.symbol}".strip()
    return plain_number(value)  # A fraction that no percentage gives exactly.


def typed_system(typed: object) -> System | None:
    """The system of the unit in which a value is typed, if it has one."""
    try:
        number = split_number(tidy(typed)) if isinstance(typed, str) and len(typed) <= MAX_TYPED else None
    except OverflowError:
        return None
    kind = kind_of_unit(number.rest) if number else None
    unit = find_unit(number.rest, kind) if number and kind else None
    return unit.system if unit else None
