"""The rows of an XLSX workbook, as they were typed, and within the limits."""

import io
import re
import warnings
import zipfile
from collections.abc import Iterator
from contextlib import contextmanager
from functools import partial
from itertools import chain, repeat
from pathlib import Path
from typing import Any, NamedTuple

from advisor.common.cells import as_shown, as_stored
from advisor.common.errors import Fault, InputError
from advisor.common.files import MEGABYTE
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
        most = f"{MAX_UNPACKED // MEGABYTE} MB or 5,000 parts"
        raise InputError(Fault(f"unpacks to more than the limit of {most} for a workbook.", file=name))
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

    `load_workbook` parses the whole of each sheet that does not state its size, which would hold up the refusal of a
    table past the limit for many seconds. It has no switch for that, so its steps are taken here, and the version
    of openpyxl is pinned.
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
        was_open = reader.wb.views[0].activeTab if reader.wb.views else 0
        found = sorted(enumerate(reader.parser.find_sheets()), key=lambda each: each[0] != was_open)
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
                texts = [as_shown(cells[index]) if index in cells else "" for index in range(max(cells) + 1)]
                yield Row(number, texts, [text and as_stored(cells[index], text) for index, text in enumerate(texts)])
