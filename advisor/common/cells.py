"""One cell of a workbook, as its user sees it."""

import datetime
import re
from decimal import Decimal
from typing import Any, Self

from advisor.common.numbers import plain_number

_TOKEN = re.compile(r'"(?P<quoted>[^"]*)"|\\(?P<escaped>.)|[_*].|\[[^\]]*\]|(?P<code>.)')


class Formatted(str):
    """The text of a cell whose meaning is in its format, such as 3 % or 10 hp, with what the cell stores."""

    value: Any
    number_format: str

    def of(self, cell: Any) -> Self:
        self.value, self.number_format = cell.value, cell.number_format
        return self


def as_stored(cell: Any, text: str) -> Any:
    """What a table of results keeps of the cell."""
    if isinstance(cell.value, bool) or not isinstance(cell.value, int | float | datetime.time | datetime.timedelta):
        return cell.value if isinstance(cell.value, datetime.date) else text
    is_plain = isinstance(cell.value, int | float) and " " not in text and ":" not in text
    return cell.value if is_plain else Formatted(text).of(cell)


def as_shown(cell: Any) -> str:
    """What the user typed, as far as the cell still tells."""
    value = cell.value
    if value is None or isinstance(value, str):
        return value or ""
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, datetime.datetime):
        return value.isoformat(" ").removesuffix(" 00:00:00")
    if isinstance(value, datetime.time):
        return _clock(value.hour * 3600 + value.minute * 60 + value.second + value.microsecond / 1e6)
    if isinstance(value, datetime.timedelta):
        return _clock(value.total_seconds())
    if isinstance(value, int | float):
        return _with_format(value, cell.number_format or "")
    return str(getattr(value, "text", value))


def _clock(seconds: float) -> str:
    """A spreadsheet takes the ratio 3:1 for hours and minutes, and 1:2.5 for minutes and seconds."""
    minutes, seconds = divmod(round(seconds, 3), 60)
    if seconds % 1 and minutes < 60:
        return f"{minutes:.0f}:{seconds:g}"
    return f"{minutes // 60:.0f}:{minutes % 60:02.0f}" + (f":{seconds:02g}" if seconds else "")


def _with_format(value: float, number_format: str) -> str:
    """Every figure of the number, with the percent sign, the unit or the "1:" that its format shows."""
    before, codes, after = "", "", ""
    for token in _TOKEN.finditer(re.sub("(?i)general", "0", number_format[:255])):
        code = token["code"] or ""
        if code == ";":
            break
        if code in tuple("0#?.,%"):
            codes, after = codes + code, after if code == "%" else ""
        else:
            words = token["quoted"] or token["escaped"] or code.strip("@")
            before, after = (before, after + words) if codes else (before + words, after)
    unit = "%" if "%" in codes else after.strip()
    # A comma after the last digit shows thousands, as in watts shown in kW.
    shift = 2 if "%" in codes else -3 * (len(codes) - len(codes.rstrip(","))) if unit else 0
    if shift:
        value = float(Decimal(repr(value)).scaleb(shift))
    number = str(value) if isinstance(value, int) else plain_number(value)
    return f"{before if before.strip().endswith(':') and before[0].isdigit() else ''}{number} {unit}".strip()
