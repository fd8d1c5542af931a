"""Numbers as people type them: 7,5 and 1 450 and 1 1/4 and 1¼ and 1e7."""

import re
import unicodedata
from fractions import Fraction
from functools import lru_cache
from typing import Literal, NamedTuple

DecimalMark = Literal[".", ",", "likely ,"]
"""Of a table. It is only likely where nothing but the semicolons between the cells speaks for the comma."""

LARGEST = 10**18
MAX_TYPED = 200
TOO_LARGE = "which is past the limit for a number: it must be finite, and between 1e-18 and 1e18 in size"

_VULGAR = "¼½¾⅐⅑⅒⅓⅔⅕⅖⅗⅘⅙⅚⅛⅜⅝⅞"
_PLAIN = str.maketrans(
    {"−": "-", "–": "-", "‑": "-", "⁄": "/", "∕": "/", "’": "'", "′": "'", "：": ":", "，": ",", "．": "."}
    | {chr(0xFF10 + digit): str(digit) for digit in range(10)}
    | dict.fromkeys("\u200b\u200e\u200f\ufeff\u2060", "")
    | {sign: " " + unicodedata.normalize("NFKC", sign).replace("⁄", "/") for sign in _VULGAR}
)
_FRACTION = re.compile(r"(?:(\d+)(?: | ?- ?))?(\d+) ?/ ?(\d+)(?![\d.,])", re.ASCII)
_DIGITS = re.compile(r"\d{1,3}(?:[ '_]\d{3}(?!\d))+(?:[.,]\d+)?|[.,]?\d+(?:[.,]\d+)*(?:\.(?!\d))?", re.ASCII)
_EXPONENT = re.compile(r"(?:[eE]| ?[x×*·] ?10(?:\^|\*\*))([+-]?\d+)", re.ASCII)
_POWER_OF_TEN = re.compile(r"^10(?:\^|\*\*)(?=[+-]?\d)")
_EITHER = re.compile(r"[1-9]\d{0,2}([.,])\d{3}")
_GROUPED = {
    ",": re.compile(r"[1-9]\d{0,2}(?:(?:,\d{3})+|(?:,\d\d)+,\d{3})(?:\.\d*)?"),
    ".": re.compile(r"[1-9]\d{0,2}(?:\.\d{3})+(?:,\d+)?"),
}


class Number(NamedTuple):
    value: Fraction
    """With a lone mark taken as the decimal mark."""
    rest: str
    """The text after the number."""
    doubtful_mark: str = ""
    """The point or comma, if it may as well group thousands; the number is then 1,000 times `value`."""
    decimal_mark: str = ""
    """The decimal mark that this spelling proves its writer to use, if it proves one."""


def tidy(text: str) -> str:
    """The text with plain digits, signs and single spaces."""
    return " ".join(text.translate(_PLAIN).split())


@lru_cache(maxsize=1024)
def split_number(text: str) -> Number | None:
    """The number with which a tidy text starts. Raises OverflowError past the limit."""
    sign = -1 if text.startswith("-") else 1
    text = _POWER_OF_TEN.sub("1e", text[1:].lstrip() if text[:1] in "+-" else text)
    if match := _FRACTION.match(text):
        whole, above, below = (int(part or 0) for part in match.groups())
        if below == 0 or (match[1] and above >= below):
            return None
        return _within_limit(Number(sign * (whole + Fraction(above, below)), text[match.end() :].strip()))
    if not (match := _DIGITS.match(text)):
        return None
    digits, rest = match[0], text[match.end() :]
    either = _EITHER.fullmatch(digits)
    plain, mark = (digits.replace(",", "."), "") if either else _ungroup(digits)
    if plain.count(".") > 1:
        return None
    value = sign * Fraction(plain)
    if exponent := _EXPONENT.match(rest):
        if abs(int(exponent[1])) > 99:
            raise OverflowError
        return _within_limit(Number(value * Fraction(10) ** int(exponent[1]), rest[exponent.end() :].strip()))
    return _within_limit(Number(value, rest.strip(), either[1] if either else "", mark))


def _ungroup(digits: str) -> tuple[str, str]:
    """The digits in Python's spelling, and the decimal mark that they show."""
    if _GROUPED[","].fullmatch(digits):
        return digits.replace(",", ""), "."
    if _GROUPED["."].fullmatch(digits):
        return digits.replace(".", "").replace(",", "."), ","
    mark = "," if "," in digits else "." if "." in digits.rstrip(".") else ""
    return re.sub("[ '_]", "", digits).replace(",", "."), mark


def _within_limit(number: Number) -> Number:
    if number.value and not 1 / LARGEST <= abs(float(number.value)) <= LARGEST:
        raise OverflowError
    return number


def plain_number(value: float, figures: int | None = None) -> str:
    """A number that reads back without doubt: every figure of it, or so many."""
    text = repr(float(value)).removesuffix(".0") if figures is None else f"{value:.{figures}g}"
    return text + "0" if _EITHER.fullmatch(text.lstrip("-")) else text
