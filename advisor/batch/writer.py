"""Tables on the way out, in CSV or XLSX. Text stays text, and each finished row is safe on the disk."""

import csv
import re
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from advisor.common.cells import Formatted
from advisor.common.files import replacing, unwritable

AddRow = Callable[[Sequence[Any]], None]

_PLAIN_NUMBER = re.compile(r"[-+]?[\d.,]*")
_CONTROLS = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
_LONGEST_CELL = 32_000


@contextmanager
def table_file(path: Path, header: Sequence[str], delimiter: str = ",", decimal: str = ".") -> Iterator[AddRow]:
    """A function that adds a row. The file's ending gives its format."""
    try:
        if path.suffix.lower() == ".xlsx":
            with _workbook(path, header, delimiter, decimal) as add:
                yield add
        else:
            with _csv(path, header, "\t" if path.suffix.lower() == ".tsv" else delimiter, decimal) as add:
                yield add
    except BrokenPipeError:
        raise
    except OSError as error:
        raise unwritable(str(path), error) from None


def _inert(text: str) -> str:
    """Text that no spreadsheet takes for a formula."""
    runs = text.lstrip().startswith(("=", "+", "-", "@")) or text.startswith(("\t", "\r"))
    return f"'{text}" if runs and not _PLAIN_NUMBER.fullmatch(text) else text


@contextmanager
def _csv(path: Path, header: Sequence[str], delimiter: str, decimal: str) -> Iterator[AddRow]:
    def text(value: Any) -> str:
        if isinstance(value, float):
            return repr(value).removesuffix(".0").replace(".", decimal)
        return _inert(_CONTROLS.sub(" ", "" if value is None else str(value).removesuffix(" 00:00:00")))

    with path.open("w", encoding="utf-8-sig", newline="") as file:  # Excel needs the mark to see UTF-8.
        writer = csv.writer(file, delimiter=delimiter)

        def add(values: Sequence[Any]) -> None:
            writer.writerow(map(text, values))
            file.flush()

        add(header)
        yield add


@contextmanager
def _workbook(path: Path, header: Sequence[str], delimiter: str, decimal: str) -> Iterator[AddRow]:
    """A workbook can only be written whole, so until then a CSV file beside it keeps the rows."""
    from openpyxl import Workbook
    from openpyxl.cell import WriteOnlyCell
    from openpyxl.styles import Font
    from openpyxl.utils import get_column_letter

    book = Workbook(write_only=True)
    sheet = book.create_sheet("Bevel Advisor")
    sheet.freeze_panes = "A2"
    for number, name in enumerate(header, 1):
        sheet.column_dimensions[get_column_letter(number)].width = min(max(len(name) + 3, 12), 40)

    def cell(value: Any, bold: bool = False) -> Any:
        if isinstance(value, Formatted):
            kept = WriteOnlyCell(sheet, value.value)
            kept.number_format = value.number_format
            return kept
        if not isinstance(value, str) or not value:
            return None if value == "" else value
        if re.fullmatch(r"-?[1-9]\d{0,9}|0", value):
            return int(value)
        text = WriteOnlyCell(sheet, _CONTROLS.sub(" ", value)[:_LONGEST_CELL])
        text.data_type = "s"
        if _inert(value) != value:
            text.quotePrefix = True
        if bold:
            text.font = Font(bold=True)
        return text

    journal = path.with_name(f"{path.name}.unfinished.csv")
    with _csv(journal, header, delimiter, decimal) as keep:

        def add(values: Sequence[Any]) -> None:
            keep(values)
            sheet.append([cell(value) for value in values])

        sheet.append([cell(name, bold=True) for name in header])
        try:
            yield add
        finally:
            with replacing(path) as draft:
                book.save(draft)
            journal.unlink()
