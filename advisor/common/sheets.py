"""The rows of a table, one at a time and within the limits; and those of a CSV file."""

import csv
from collections.abc import Callable, Iterator
from functools import partial
from pathlib import Path
from typing import Any, NamedTuple

from advisor.common.errors import Fault, InputError
from advisor.common.files import MEGABYTE, encoding_of

MAX_ROWS = 100_000
MAX_COLUMNS = 5000
MAX_BYTES = 50 * MEGABYTE
TOO_MANY_ROWS = f"has more than the limit of {MAX_ROWS:,} rows. Split it."

SHEET_ROWS = 1_048_576
"""A spreadsheet has no more, so no more empty rows are skipped."""
_END = "\x00end"


class Row(NamedTuple):
    number: int
    """As the spreadsheet shows it."""
    cells: list[str]
    values: list[Any]
    """As stored: in a workbook, numbers and dates are not text."""


class Sheet(NamedTuple):
    """One way to read a file: a sheet of a workbook, or a text file with one delimiter."""

    rows: Callable[[], Iterator[Row]]
    """Those that are not empty."""
    delimiter: str | None = None
    filled_rows: int | None = None
    """How many they are, where that is known without reading them."""
    title: str = ""


def text_sheets(name: str) -> list[Sheet]:
    encoding = _encoding(Path(name))
    return [Sheet(partial(_text_rows, name, encoding, delimiter), delimiter) for delimiter in ",;\t|"]


def _encoding(path: Path) -> str:
    with path.open("rb") as file:
        while chunk := file.read(MEGABYTE) + file.readline(MEGABYTE):
            if (encoding := encoding_of(chunk)) != "utf-8":
                return encoding
    return "utf-8"


def _text_rows(name: str, encoding: str, delimiter: str) -> Iterator[Row]:
    number = 0

    def refuse(message: str) -> InputError:
        return InputError(Fault(message, f"row {number + 1}", name))

    def lines() -> Iterator[str]:
        while line := file.readline(MEGABYTE):
            if len(line) == MEGABYTE:
                raise refuse("is longer than the limit of 1 MB for a row.")
            yield line.replace("\x00", "").replace("\x1a", "").lstrip("\ufeff")
        yield from ("\n", _END)

    with Path(name).open(encoding=encoding, errors="replace", newline="") as file:
        try:
            for cells in csv.reader(lines(), delimiter=delimiter, skipinitialspace=True):
                if cells and cells[-1].endswith(_END):
                    if cells != [_END]:
                        raise refuse('opens a quotation mark (") that is never closed.')
                    return
                if number > SHEET_ROWS:
                    raise InputError(Fault(TOO_MANY_ROWS, file=name))
                if "".join(cells).strip():
                    if len(cells) > MAX_COLUMNS and "".join(cells[MAX_COLUMNS:]).strip():
                        raise refuse(f"has more than the limit of {MAX_COLUMNS:,} columns.")
                    yield Row(number + 1, cells[:MAX_COLUMNS], cells[:MAX_COLUMNS])
                number += 1
        except csv.Error:
            limit = f"{csv.field_size_limit():,} characters"
            raise refuse(f"has a cell past the limit of {limit}, or a quotation mark that is never closed.") from None
        except UnicodeError:
            raise refuse("is not readable as text. Save the file again, as CSV or XLSX.") from None
