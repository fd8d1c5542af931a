"""A table whose columns are the keys of a model: its header, its units and its decimal mark."""

import os
import re
from collections import Counter
from collections.abc import Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass
from itertools import chain, islice, pairwise
from pathlib import Path
from typing import Any, NamedTuple

from advisor.common.columns import Column, Headers
from advisor.common.documents import Document
from advisor.common.errors import Fault, InputError
from advisor.common.fields import Choice, Quantity, Words, YesNo
from advisor.common.files import check_size, unreadable
from advisor.common.model import InputModel, Key, split_list
from advisor.common.numbers import MAX_TYPED, DecimalMark, Number, split_number, tidy
from advisor.common.sheets import MAX_BYTES, MAX_ROWS, TOO_MANY_ROWS, Row, Sheet, text_sheets
from advisor.common.syntax import parse_value
from advisor.common.units import find_unit, kind_of_unit
from advisor.common.values import KINDS, is_blank, one_of, quoted, squash
from advisor.common.workbooks import workbook_sheets

_ROWS_ABOVE_HEADER = 30
_KEYS_OF_A_HEADER = 3
_TOTALS = ("total", "totals", "grandtotal", "sum", "summe")
_ROWS_SAMPLED = 2000
_NO_UNIT = re.compile(r"|[-–1i]|\w?:1|in(put)?[/:]out(put)?|1?/in|dp|iso.*|vg|pcs|sets|cycles|hb|hrc|hv", re.IGNORECASE)


@dataclass
class Table:
    name: str
    sheet: Sheet
    columns: list[Column]
    above: int
    """The number of the last row of the header."""
    decimal: DecimalMark | None = None
    width: int = 0
    """The most cells that a sound row has."""
    length: int = 0
    other_sheets: tuple[str, ...] = ()
    """The titles of the other sheets that have such a header."""

    def rows(self) -> Iterator[Row]:
        """Those below the header, but for comments, repeats of the header, and a last row of totals."""
        names = [squash(column.header) for column in self.columns if column.header]
        below = (row for row in self.sheet.rows() if row.number > self.above and not self._is_comment(row))
        for row, following in pairwise(chain(below, [None])):
            filled = [cell[:MAX_TYPED] for cell in row.cells if cell.strip()] if row else []
            if row and list(map(squash, filled)) != names and (following or not _are_totals(filled)):
                yield row

    def _is_comment(self, row: Row) -> bool:
        cells = (cell for column, cell in zip(self.columns[1:], row.cells[1:], strict=False) if column.name)
        return row.cells[0].startswith(("#", "```")) and not any(_number(cell) for cell in cells)

    def own_columns(self) -> list[str]:
        """The headers that name no key."""
        return [column.header for column in self.columns if column.header and not column.name]

    def document(self, row: Row) -> Document:
        """The row as a mapping of dotted keys. Raises InputError if its cells cannot be told apart."""
        spilt = len(row.cells) > self.width or "".join(row.cells[len(self.columns) :]).strip()
        if self.sheet.delimiter and spilt:
            message = f'has more cells than the header. Put a value that holds "{self.sheet.delimiter}" in quotes.'
            raise InputError(Fault(message))
        data: dict[str, Any] = {}
        for column, cell in zip(self.columns, row.cells, strict=False):
            if column.name and column.key and not is_blank(cell):
                if column.name in data:
                    raise InputError(Fault("is given in two columns. Fill in only one.", column.name))
                data[column.name] = _typed(column, column.key, cell.strip())
        return Document(data, decimal=self.decimal)

    def placed(self, fault: Fault, row: Row) -> Fault:
        """A fault of a row's document, at its row and column."""
        wanted = re.sub(r"\[(\d+)\]", r".\1", fault.key or "")
        found = [
            (not "".join(row.cells[index : index + 1]).strip(), index)
            for index, column in enumerate(self.columns)
            if column.name and f"{wanted}.".startswith(f"{column.name}.")
        ]
        place = f"row {row.number}" + (f", {fault.key}" if fault.key else "")
        if found:
            index = min(found)[1]
            place = f"row {row.number}, column {column_letter(index)} {quoted(self.columns[index].header)}"
        return Fault(fault.message, place, self.name)


def column_letter(index: int) -> str:
    return (column_letter(index // 26 - 1) if index >= 26 else "") + chr(ord("A") + index % 26)


def _number(text: str) -> Number | None:
    with suppress(OverflowError):
        return split_number(tidy(text)) if len(text) <= MAX_TYPED else None
    return None


def _are_totals(cells: list[str]) -> bool:
    """A customer may be called Total too, but a row of totals holds no other words."""
    return squash(cells[0]) in _TOTALS and all(_number(cell) or cell.startswith("=") for cell in cells[1:])


def _typed(column: Column, key: Key, cell: str) -> Any:
    """The cell with the header's unit, where it has none of its own."""
    cell = re.sub(r"^'(?=[-+=@])", "", cell)  # The mark that keeps text from running as a formula.
    if key.model:
        return parse_value(cell, column.name or column.header)

    def with_unit(text: str) -> str:
        number = _number(text) if column.unit else None
        return f"{text} {column.unit}" if number and not number.rest else text

    return [with_unit(entry) for entry in split_list(cell)] if key.is_list else with_unit(cell)


def read_table(
    path: str | os.PathLike[str],
    model: type[InputModel],
    aliases: Mapping[str, str] | None = None,
    sheet: str | None = None,
) -> Table:
    """The table in a CSV or XLSX file. Its header is the row that names the most keys, or `aliases` of them.

    Of a workbook, the `sheet` of that title is read, or else the first with a header, from the one that was open.
    """
    name, keys = str(path), Headers(model, aliases or {})
    sheets = _sheets_of(name)
    if sheet is not None:
        titles = [quoted(each.title) for each in sheets if each.title]
        if not (sheets := [each for each in sheets if each.title and each.title.casefold() == sheet.casefold()]):
            there = f"Give {one_of(titles)}." if titles else "It is not a workbook."
            raise InputError(Fault(f"has no sheet {quoted(sheet)}. {there}", file=name))
    headed = _headed_sheets(name, sheets, keys)
    sure = [each for each in headed if each.keys_named >= _KEYS_OF_A_HEADER and each.sheet.title]
    _, chosen, header = sure[0] if sure else max(headed, key=lambda each: each.keys_named)
    table = Table(name, chosen, [keys.column(cell) for cell in header.cells], header.number)
    table.other_sheets = tuple(each.sheet.title for each in sure[1:])
    _take_units_row(table)
    if faults := list(islice(_header_faults(table, keys), 20)):
        raise InputError(faults)
    _measure(table)
    return table


class _Headed(NamedTuple):
    keys_named: int
    sheet: Sheet
    header: Row


def _headed_sheets(name: str, sheets: list[Sheet], keys: Headers) -> list[_Headed]:
    """Each sheet that names a key near its top, with the row that names the most."""
    headed, refusals = [], []
    for sheet in sheets:
        best: _Headed | None = None
        try:
            for row in islice(sheet.rows(), _ROWS_ABOVE_HEADER):
                named = len({keys.column(cell).name for cell in row.cells[:200] if cell} - {None})
                if named > (best.keys_named if best else 0):
                    best = _Headed(named, sheet, row)
        except InputError as error:
            refusals.append(error)
        headed += [best] if best else []
    if not headed:
        wanted = ", ".join([key for key in keys.keys if key in ("power", "input_speed", "ratio", "part", "module")])
        raise next(iter(refusals), InputError(Fault(f"has no header row with keys such as {wanted}.", file=name)))
    return headed


def _sheets_of(name: str) -> list[Sheet]:
    """The content decides the format, whatever the file is called."""
    path = Path(name)
    try:
        if path.exists() and not path.is_file():
            raise InputError(Fault("is not a file. Give a CSV or XLSX file.", file=name))
        check_size(path.stat().st_size, MAX_BYTES, name)
        with path.open("rb") as file:
            head = file.read(4)
        if head == b"\xd0\xcf\x11\xe0":
            raise InputError(Fault("is an old or a locked workbook. Save it as XLSX or CSV, unlocked.", file=name))
        return workbook_sheets(name) if head in (b"PK\x03\x04", b"PK\x05\x06") else text_sheets(name)
    except InputError:
        raise
    except (OSError, ValueError) as error:
        raise unreadable(name, error) from None


def _take_units_row(table: Table) -> None:
    """Units may stand in a row of their own, under the names."""
    if row := next(table.rows(), None):
        cells = [cell.strip(" ()[]") for cell in row.cells] + [""] * len(table.columns)
        units = [cell for cell, column in zip(cells, table.columns, strict=False) if column.name]
        if any(map(kind_of_unit, units)) and all(kind_of_unit(unit) or _NO_UNIT.fullmatch(unit) for unit in units):
            table.above = row.number
            table.columns = [
                column._replace(header=f"{column.header} ({cell})", unit=cell) if cell and not column.unit else column
                for column, cell in zip(table.columns, cells, strict=False)
            ]


def _header_faults(table: Table, keys: Headers) -> Iterator[Fault]:
    for index, column in enumerate(table.columns):
        reader, message = column.key and column.key.reader, ""
        if column.name is None:
            message = keys.misspelt(column.header)
        elif isinstance(reader, Quantity) and reader.kind != "number":
            if column.unit in ("-", "–"):
                table.columns[index] = column._replace(unit="")
            elif column.unit and not find_unit(column.unit, reader.kind):
                what, example = KINDS[reader.kind]
                message = f"holds {what}, such as {example}, and {quoted(column.unit)} is not a unit of that."
        elif not (column.name.startswith("facts.") or re.fullmatch("hb|hrc|hv", column.unit, re.IGNORECASE)):
            table.columns[index] = column._replace(unit="")
            if not isinstance(reader, Words | Choice | YesNo) and not _NO_UNIT.fullmatch(column.unit):
                message = f"takes no unit, so {quoted(column.unit)} cannot be followed. Take it out of the header."
        if message:
            yield Fault(message, f"column {column_letter(index)} {quoted(column.header)}", table.name)


def _measure(table: Table) -> None:
    """Count the rows, and find the decimal mark: the one that the numbers, and a semicolon between them, agree on."""
    if table.sheet.filled_rows is not None:
        above = sum(row.number <= table.above for row in islice(table.sheet.rows(), _ROWS_ABOVE_HEADER + 1))
        table.length = table.sheet.filled_rows - above
    else:
        table.length = sum(
            1 for _ in islice((row for row in table.sheet.rows() if row.number > table.above), MAX_ROWS + 1)
        )
    if table.length > MAX_ROWS:
        raise InputError(Fault(TOO_MANY_ROWS, file=table.name))
    numeric = [i for i, column in enumerate(table.columns) if column.key and not isinstance(column.key.reader, Words)]
    marks: set[str] = set()
    widths: Counter[int] = Counter()
    for row in islice(table.rows(), _ROWS_SAMPLED):
        widths[len(row.cells)] += 1
        typed = (row.values[index] for index in numeric if index < len(row.values))
        marks |= {number.decimal_mark for cell in typed if isinstance(cell, str) and (number := _number(cell))}
    marks -= {""}
    if table.sheet.delimiter == ";":
        table.decimal = "likely ," if not marks else "," if marks == {","} else None
    else:
        table.decimal = "," if marks == {","} else "." if marks == {"."} else None
    table.width = max(len(table.columns), min(widths, default=0) if widths.total() > 1 else 0)
