"""The rows of a CSV file or a workbook, one at a time, as text, and within the limits."""

import csv
import datetime
import os
import re
import warnings
import zipfile
from collections.abc import Callable, Iterator
from decimal import Decimal
from functools import partial
from itertools import chain, repeat
from pathlib import Path
from typing import Any, NamedTuple

from advisor.common.errors import Fault, InputError
from advisor.common.files import MEGABYTE, check_size, encoding_of, unreadable
from advisor.common.numbers import plain_number

MAX_ROWS = 100_000
MAX_COLUMNS = 5000
MAX_BYTES = 50 * MEGABYTE
MAX_UNPACKED = 250 * MEGABYTE
TOO_MANY_ROWS = f"has more than the limit of {MAX_ROWS:,} rows. Split it."

_SHEET_ROWS = 1_048_576
"""A spreadsheet has no more, so no more empty rows are skipped."""
_MAX_PART = {"sharedstrings.xml": 50 * MEGABYTE, "other": 8 * MEGABYTE}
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
    filled_rows: Callable[[], int] | None = None
    """Counts them faster than `rows` could."""


def sheets_of(path: str | os.PathLike[str]) -> list[Sheet]:
    """The likeliest first. The content decides the format, whatever the file is called."""
    name = str(path)
    try:
        if Path(path).exists() and not Path(path).is_file():
            raise InputError(Fault("is not a file. Give a CSV or XLSX file.", file=name))
        check_size(Path(path).stat().st_size, MAX_BYTES, name)
        with Path(path).open("rb") as file:
            head = file.read(8)
        if head.startswith(b"\xd0\xcf\x11\xe0"):
            raise InputError(Fault("is an old or a locked workbook. Save it as XLSX or CSV, unlocked.", file=name))
        if head.startswith(b"PK"):
            if zipfile.is_zipfile(path):
                return _workbook_sheets(name)
            if head.startswith(b"PK\x03\x04"):
                raise InputError(Fault("is a damaged workbook. Save it again, as XLSX or CSV.", file=name))
        encoding = _encoding(Path(path))
    except InputError:
        raise
    except (OSError, ValueError) as error:
        raise unreadable(name, error) from None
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
                if number > _SHEET_ROWS:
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


def _damaged(name: str) -> InputError:
    return InputError(Fault("is not an XLSX workbook that can be read. Save it again, as XLSX or CSV.", file=name))


def _workbook_sheets(name: str) -> list[Sheet]:
    try:
        with zipfile.ZipFile(name) as archive:
            _check_parts(archive, name)
        book = _open_workbook(name, values=True)
        sheets = [sheet for sheet in book.worksheets if sheet.sheet_state == "visible"][:50]
        sheets.sort(key=lambda sheet: sheet is not book.active)
        book.close()
    except InputError:
        raise
    except Exception:  # A damaged file raises whatever the zip or XML reader happens to meet first.
        raise _damaged(name) from None
    return [
        Sheet(
            partial(_workbook_rows, name, sheet.title, sheet._worksheet_path),
            filled_rows=partial(lambda part: _scan(name, part)[0], sheet._worksheet_path),
        )
        for sheet in sheets
    ]


def _check_parts(archive: zipfile.ZipFile, name: str) -> None:
    parts = archive.infolist()
    if len(parts) > 5000 or sum(part.file_size for part in parts) > MAX_UNPACKED:
        limit = f"{MAX_UNPACKED // MEGABYTE} MB or 5,000 parts"
        raise InputError(Fault(f"unpacks to more than the limit of {limit} for a workbook.", file=name))
    for part in parts:
        if re.search(r"/(media|embeddings|pivotCache)/|calcChain", part.filename):
            continue  # Never opened.
        limit = _MAX_PART.get(part.filename.lower().rpartition("/")[2], _MAX_PART["other"])
        if part.file_size > limit and not re.search(r"/worksheets/[^/]+$", part.filename):
            raise InputError(Fault(f"has a part that unpacks past the limit of {limit // MEGABYTE} MB.", file=name))
        with archive.open(part) as content:
            if b"<!DOCTYPE" in content.read(4096).replace(b"\x00", b""):
                raise InputError(Fault("declares XML entities, which could expand past any limit.", file=name))
        if part.file_size > _MAX_PART["other"] and "/worksheets/" in part.filename:
            _scan(name, part.filename)


def _scan(name: str, part: str) -> tuple[int, bool]:
    """How many rows of a sheet hold a value, and whether it has a formula that was never worked out."""
    filled, unworked, rest = 0, False, b""
    try:
        with zipfile.ZipFile(name) as archive, archive.open(part) as content:
            while chunk := content.read(MEGABYTE):
                *rows, rest = (rest + chunk).split(b"row>")
                if len(rest) > 4 * MEGABYTE:
                    raise InputError(Fault("has a row that unpacks past the limit of 4 MB.", file=name))
                filled += sum(b"v>" in row or b"is>" in row for row in rows)
                if filled > 2 * MAX_ROWS:
                    raise InputError(Fault(TOO_MANY_ROWS, file=name))
                unworked = unworked or any(
                    re.search(rb"</f>(<v ?/>|<v></v>|</c>)", row) for row in rows if b"</f>" in row
                )
    except InputError:
        raise
    except Exception:
        raise _damaged(name) from None
    return filled, unworked


def _open_workbook(name: str, values: bool) -> Any:
    from openpyxl.reader.excel import ExcelReader

    class Reader(ExcelReader):  # type: ignore[misc]
        """Opens the archive itself, since openpyxl would judge the file by its name."""

        def __init__(self) -> None:
            with Path(name).open("rb") as file:
                super().__init__(file, read_only=True, data_only=values, keep_links=False)
            self.archive = zipfile.ZipFile(name)

    with warnings.catch_warnings(action="ignore"):
        reader = Reader()
        reader.read()
    return reader.wb


def _workbook_rows(name: str, title: str, part: str) -> Iterator[Row]:
    books: list[Any] = []
    try:
        books += [_open_workbook(name, values=True)]
        books += [_open_workbook(name, values=False)] if _scan(name, part)[1] else []
        for book in books:
            book[title].reset_dimensions()  # Some programs store a wrong size.
        formulas = books[1][title].iter_rows() if books[1:] else repeat(())
        for number, (cells, written) in enumerate(zip(books[0][title].iter_rows(), formulas, strict=False), 1):
            if number > _SHEET_ROWS:
                raise InputError(Fault(TOO_MANY_ROWS, file=name))
            # A formula without a result stands as its text, to be refused, and never passes for an empty cell.
            cells = [
                formula if formula and cell.value is None and cell.data_type == "n" else cell
                for cell, formula in zip(cells[:MAX_COLUMNS], chain(written, repeat(None)), strict=False)
            ]
            texts = [_as_shown(cell) for cell in cells]
            if "".join(texts).strip():
                yield Row(number, texts, [_as_stored(cell, text) for cell, text in zip(cells, texts, strict=True)])
    except InputError:
        raise
    except Exception:
        raise _damaged(name) from None
    finally:
        for book in books:
            book.close()


def _as_stored(cell: Any, text: str) -> Any:
    """A plain number or a date keeps its type. One whose meaning is in its format, such as 3 %, becomes text."""
    plain = isinstance(cell.value, int | float) and " " not in text
    return cell.value if plain or isinstance(cell.value, datetime.date) else text


def _as_shown(cell: Any) -> str:
    """What the user typed, as far as the cell still tells."""
    value = cell.value
    if value is None or isinstance(value, str):
        return value or ""
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, datetime.datetime):
        return value.isoformat(" ").removesuffix(" 00:00:00")
    if isinstance(value, datetime.time | datetime.timedelta):  # A spreadsheet takes the ratio 3:1 for a time of day.
        minutes = value.hour * 60 + value.minute if isinstance(value, datetime.time) else value.total_seconds() / 60
        return f"{round(minutes) // 60}:{round(minutes) % 60}"
    if not isinstance(value, int | float):
        return str(getattr(value, "text", value))
    number = str(value) if isinstance(value, int) else plain_number(value)
    shown = (cell.number_format or "").partition(";")[0]
    if "%" in re.sub(r'"[^"]*"|\\.', "", shown):
        return f"{plain_number(float(Decimal(number).scaleb(2)))} %"
    unit = re.search(r'[0#](?:\\? )?"([^"]+)"$', shown)
    return f"{number} {unit[1].strip()}" if unit else number
