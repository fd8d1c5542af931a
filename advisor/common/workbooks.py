"""The rows of an XLSX workbook, as they were typed, and within the limits."""

import datetime
import io
import re
import warnings
import zipfile
from collections.abc import Iterator
from contextlib import contextmanager
from decimal import Decimal
from functools import partial
from itertools import chain, repeat
from pathlib import Path
from typing import Any, NamedTuple

from advisor.common.errors import Fault, InputError
from advisor.common.files import MEGABYTE
from advisor.common.numbers import plain_number
from advisor.common.sheets import MAX_COLUMNS, MAX_ROWS, SHEET_ROWS, TOO_MANY_ROWS, Row, Sheet

MAX_UNPACKED = 250 * MEGABYTE
_MAX_PART = {"sharedstrings.xml": 50 * MEGABYTE, "other": 8 * MEGABYTE}
_ROW = re.compile(rb"<(?:\w{1,9}:)?row\b")
_UNWORKED = re.compile(rb"</f>(<v ?/>|<v></v>|</c>)")
_MERGED = re.compile(rb'mergeCell ref="([A-Z]{1,3})(\d{1,7}):[A-Z]{1,3}(\d{1,7})"')


class _Survey(NamedTuple):
    filled: int
    """How many rows hold a value."""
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


def workbook_sheets(name: str) -> list[Sheet]:
    """The visible sheets, from the one that was open."""
    with _reading(name):
        with zipfile.ZipFile(name) as archive:
            _check_parts(archive, name)
            parts = [part for part in archive.namelist() if _is_sheet(part)]
            surveys = {part: _survey(archive, part, name) for part in parts}
        stored = _open_sheets(name, values=True)
        has_unworked = any(survey.has_unworked_formula for survey in surveys.values())
        written = _open_sheets(name, values=False) if has_unworked else {}
        return [
            Sheet(
                partial(_rows, name, sheet, written.get(part), surveys[part]), None, surveys[part].filled, sheet.title
            )
            for part, sheet in list(stored.items())[:50]
        ]


def _is_sheet(part: str) -> bool:
    return bool(re.search(r"/worksheets/[^/]+$", part))


def _check_parts(archive: zipfile.ZipFile, name: str) -> None:
    parts = archive.infolist()
    if len(parts) > 5000 or sum(part.file_size for part in parts) > MAX_UNPACKED:
        limit = f"{MAX_UNPACKED // MEGABYTE} MB or 5,000 parts"
        raise InputError(Fault(f"unpacks to more than the limit of {limit} for a workbook.", file=name))
    for part in parts:
        if re.search(r"/(media|embeddings|pivotCache)/|calcChain", part.filename):
            continue  # Never opened.
        limit = _MAX_PART.get(part.filename.lower().rpartition("/")[2], _MAX_PART["other"])
        if part.file_size > limit and not _is_sheet(part.filename):
            raise InputError(Fault(f"has a part that unpacks past the limit of {limit // MEGABYTE} MB.", file=name))
        with archive.open(part) as content:
            if b"<!DOCTYPE" in content.read(4096).replace(b"\x00", b""):
                raise InputError(Fault("declares XML entities, which could expand past any limit.", file=name))


def _survey(archive: zipfile.ZipFile, part: str, name: str) -> _Survey:
    """What a quick look through a sheet's XML tells, which the row reader cannot or is slow to."""
    from openpyxl.utils import column_index_from_string

    filled, unworked, seen, rest = 0, False, 0, b""
    with archive.open(part) as content:
        for chunk in chain(iter(partial(content.read, MEGABYTE), b""), [b""]):
            *rows, rest = _ROW.split(rest + chunk)
            rows += [] if chunk else [rest.partition(b"sheetData>")[0]]
            if max(map(len, [rest, *rows])) > 3 * MEGABYTE:
                raise InputError(Fault("has a row that unpacks past the limit of 3 MB.", file=name))
            if not seen and rows:
                rows[0] = b""  # What stands before the first row.
            seen += len(rows)
            filled += sum(b"v>" in row or b"is>" in row or b"f>" in row for row in rows)
            if filled > MAX_ROWS + 100 or seen > SHEET_ROWS + 1:
                raise InputError(Fault(TOO_MANY_ROWS, file=name))
            unworked = unworked or any(_UNWORKED.search(row) for row in rows if b"</f>" in row)
    merged: dict[int, dict[int, int]] = {}
    for column, first, last in _MERGED.findall(rest):
        merged.setdefault(int(first), {})[column_index_from_string(column.decode()) - 1] = int(last)
    return _Survey(filled, unworked, merged)


def _open_sheets(name: str, values: bool) -> dict[str, Any]:
    """The visible sheets by their parts, giving the results of formulas or else their text.

    `load_workbook` would judge the file by its name, and trust or else work out the size of every sheet.
    """
    from openpyxl.reader.excel import ExcelReader
    from openpyxl.styles.stylesheet import apply_stylesheet
    from openpyxl.worksheet._read_only import ReadOnlyWorksheet

    unsized = type("Unsized", (ReadOnlyWorksheet,), {"_get_size": lambda self: None})
    with warnings.catch_warnings(action="ignore"):
        reader = ExcelReader(io.BytesIO(Path(name).read_bytes()), read_only=True, data_only=values, keep_links=False)
        reader.read_manifest()
        reader.read_strings()
        reader.read_workbook()
        apply_stylesheet(reader.archive, reader.wb)
        found = sorted(
            enumerate(reader.parser.find_sheets()), key=lambda each: each[0] != reader.wb._active_sheet_index
        )
    return {
        link.target: unsized(reader.wb, sheet.name, link.target, reader.shared_strings)
        for _, (sheet, link) in found
        if sheet.state == "visible" and _is_sheet(link.target)
    }


def _rows(name: str, results: Any, formulas: Any, survey: _Survey) -> Iterator[Row]:
    above: dict[int, tuple[int, Any]] = {}
    left = survey.filled
    with _reading(name):
        both = zip(results.iter_rows(), formulas.iter_rows() if formulas else repeat(()), strict=False)
        for number, (stored, written) in enumerate(both, 1):
            if not left:  # Only formatting follows, perhaps for a million rows.
                return
            if number > SHEET_ROWS:
                raise InputError(Fault(TOO_MANY_ROWS, file=name))
            if not stored:
                continue
            # A formula without a result stands as its text, to be refused, and never passes for an empty cell.
            cells = {
                index: written[index] if cell.value is None else cell
                for index, cell in enumerate(stored[:MAX_COLUMNS])
                if cell.value is not None or (written and cell.data_type == "n" and written[index].value is not None)
            }
            left -= bool(cells)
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
