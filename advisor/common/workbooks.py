"""The rows of an XLSX workbook, as they were typed, and within the limits."""

import datetime
import re
import warnings
import zipfile
from collections.abc import Iterator
from contextlib import closing, contextmanager
from decimal import Decimal
from functools import partial
from itertools import repeat
from pathlib import Path
from typing import Any, NamedTuple

from advisor.common.errors import Fault, InputError
from advisor.common.files import MEGABYTE
from advisor.common.numbers import plain_number
from advisor.common.sheets import MAX_COLUMNS, MAX_ROWS, SHEET_ROWS, TOO_MANY_ROWS, Row, Sheet

MAX_UNPACKED = 250 * MEGABYTE
_MAX_PART = {"sharedstrings.xml": 50 * MEGABYTE, "other": 8 * MEGABYTE}
_UNWORKED = re.compile(rb"</f>(<v ?/>|<v></v>|</c>)")
_MERGED = re.compile(rb'mergeCell ref="([A-Z]{1,3})(\d{1,7}):[A-Z]{1,3}(\d{1,7})"')


class _Survey(NamedTuple):
    filled_rows: int
    has_unworked_formula: bool
    merged: dict[int, dict[int, int]]
    """For each row in which merged cells start: their columns, with the last row of each."""


@contextmanager
def _reading(name: str) -> Iterator[None]:
    try:
        yield
    except InputError:
        raise
    except Exception:  # A damaged file raises whatever the zip or XML reader happens to meet first.
        message = "is not an XLSX workbook that can be read. Save it again, as XLSX or CSV."
        raise InputError(Fault(message, file=name)) from None


def workbook_sheets(name: str) -> Iterator[Sheet]:
    """The visible sheets, from the one that was open."""
    with _reading(name):
        with zipfile.ZipFile(name) as archive:
            _check_parts(archive, name)
        with closing(_open_workbook(name, values=True)) as book:
            sheets = [sheet for sheet in book.worksheets if sheet.sheet_state == "visible"][:50]
            sheets.sort(key=lambda sheet: sheet is not book.active)
    for sheet in sheets:
        survey = _survey(name, sheet._worksheet_path)
        yield Sheet(partial(_workbook_rows, name, sheet.title, survey), None, survey.filled_rows, sheet.title)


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
            _survey(name, part.filename)


def _survey(name: str, part: str) -> _Survey:
    """What a quick look through a sheet's XML tells, which the row reader cannot or is slow to."""
    from openpyxl.utils import column_index_from_string

    filled, unworked, rest = 0, False, b""
    merged: dict[int, dict[int, int]] = {}
    with _reading(name), zipfile.ZipFile(name) as archive, archive.open(part) as content:
        pieces = 0
        while chunk := content.read(MEGABYTE):
            *rows, rest = (rest + chunk).split(b"row>")
            if len(rest) > 4 * MEGABYTE:
                raise InputError(Fault("has a row that unpacks past the limit of 4 MB.", file=name))
            pieces += len(rows)
            filled += sum(b"v>" in row or b"is>" in row for row in rows)
            if filled > MAX_ROWS + 100 or pieces > 2 * SHEET_ROWS:
                raise InputError(Fault(TOO_MANY_ROWS, file=name))
            unworked = unworked or any(_UNWORKED.search(row) for row in rows if b"</f>" in row)
        for column, first, last in _MERGED.findall(rest):
            merged.setdefault(int(first), {})[column_index_from_string(column.decode()) - 1] = int(last)
    return _Survey(filled, unworked, merged)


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


def _workbook_rows(name: str, title: str, survey: _Survey) -> Iterator[Row]:
    def rows(values: bool) -> Iterator[Any]:
        with closing(_open_workbook(name, values)) as book:
            book[title].reset_dimensions()  # Some programs store a wrong size.
            yield from book[title].iter_rows()

    above: dict[int, tuple[int, Any]] = {}
    with _reading(name):
        formulas = rows(values=False) if survey.has_unworked_formula else repeat(())
        for number, (stored, written) in enumerate(zip(rows(values=True), formulas, strict=False), 1):
            if number > SHEET_ROWS:
                raise InputError(Fault(TOO_MANY_ROWS, file=name))
            # A formula without a result stands as its text, to be refused, and never passes for an empty cell.
            cells = {
                index: written[index] if cell.value is None else cell
                for index, cell in enumerate(stored[:MAX_COLUMNS])
                if cell.value is not None or (written and cell.data_type == "n" and written[index].value is not None)
            }
            above = {index: span for index, span in above.items() if span[0] >= number}
            above |= {
                index: (last, cells[index]) for index, last in survey.merged.get(number, {}).items() if index in cells
            }
            if any(str(cell.value).strip() for cell in cells.values()):
                cells |= {index: cell for index, (_, cell) in above.items()}  # A merged cell holds for all its rows.
                texts = [_as_shown(cells[index]) if index in cells else "" for index in range(max(cells) + 1)]
                yield Row(number, texts, [text and _as_stored(cells[index], text) for index, text in enumerate(texts)])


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
