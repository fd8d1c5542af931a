"""A table whose columns are the keys of a model: its header, its units and its decimal mark."""

import difflib
import os
import re
from collections import Counter
from collections.abc import Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass
from itertools import islice
from typing import Any, NamedTuple

from advisor.common.documents import Document
from advisor.common.errors import Fault, InputError
from advisor.common.fields import Choice, Quantity, Words, YesNo
from advisor.common.model import InputModel, Key, dotted_keys, keys_of, split_list
from advisor.common.numbers import MAX_TYPED, DecimalMark, Number, split_number, tidy
from advisor.common.sheets import MAX_ROWS, TOO_MANY_ROWS, Row, Sheet, sheets_of
from advisor.common.syntax import parse_yaml
from advisor.common.units import find_unit, kind_of_unit
from advisor.common.values import KINDS, did_you_mean, is_blank, quoted, squash

_ROWS_ABOVE_HEADER = 30
_ROWS_SAMPLED = 2000
_BRACKETED = re.compile(r"(.*?)[(\[]((?:[^()\[\]]|\([^()]*\))*)[)\]][\s*:]*")
_NO_UNIT = re.compile(r"|[-–1i]|\w?:1|in(put)?[/:]out(put)?|1?/in|dp|iso.*|vg|pcs|sets|cycles|hb|hrc|hv", re.IGNORECASE)


class Column(NamedTuple):
    header: str
    name: str | None = None
    """The dotted key; None for a column of the user's own."""
    key: Key | None = None
    unit: str = ""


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

    def rows(self) -> Iterator[Row]:
        return (row for row in self.sheet.rows() if row.number > self.above)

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


def _typed(column: Column, key: Key, cell: str) -> Any:
    """The cell with the header's unit, where it has none of its own."""
    if key.model:
        return parse_yaml(cell, column.header)[0]

    def with_unit(text: str) -> str:
        number = _number(text) if column.unit else None
        return f"{text} {column.unit}" if number and not number.rest else text

    return [with_unit(entry) for entry in split_list(cell)] if key.is_list else with_unit(cell)


class _Keys:
    """Finds the key that a header names."""

    def __init__(self, model: type[InputModel], aliases: Mapping[str, str]) -> None:
        self.keys = dotted_keys(model)
        self.spellings = {squash(alias): name for alias, name in aliases.items() if name in self.keys}
        self.spellings |= {squash(name): name for name in self.keys}
        self.groups = {squash(name) for name, key in keys_of(model).items() if key.model}

    def column(self, header: str) -> Column:
        header = " ".join(header.split())
        text = header[:120]
        if match := _BRACKETED.fullmatch(text):
            readings = [(match[1], match[2].strip())]
        else:  # "power", "power kW", "power_kw", "power in kW"
            cuts = re.finditer(r" in |[ _,/]+", text)
            readings = [(text, "")] + [(text[: cut.start()], text[cut.end() :]) for cut in cuts]
        for words, unit in readings:
            if found := self._find(words.strip()):
                unit = unit if match or kind_of_unit(unit) else unit.replace("_", "/")
                if match or not unit or (isinstance(found[1].reader, Quantity) and kind_of_unit(unit)):
                    return Column(header, *found, unit)
        return Column(header)

    def _find(self, words: str) -> tuple[str, Key] | None:
        if name := self.spellings.get(squash(words)):
            return name, self.keys[name]
        if match := re.fullmatch(r"(.+?)[.\[ ](\d{1,4})\]?(?:[. ](.+))?", words):  # duty_cycle.2.share
            name = self.spellings.get(squash(match[1]))
            if name and (key := self.keys[name]).is_list:
                if not key.model:
                    return None if match[3] else (f"{name}.{int(match[2])}", key._replace(is_list=False))
                for inner, step_key in keys_of(key.model).items():
                    if squash(inner) == squash(match[3] or ""):
                        return f"{name}.{int(match[2])}.{inner}", step_key
        group, _, fact = words.partition(".")
        if fact and squash(group) == "facts" and "facts" in self.keys:
            return f"facts.{fact.strip()}", self.keys["facts"]
        return None

    def misspelt(self, header: str) -> str:
        """Why a header that is no key cannot be taken for one of the user's own, if it cannot."""
        words = re.split(r"[(]|\[(?!\d)", header[:120])[0]
        if "." in words.strip(". ") and squash(re.split(r"[.\[]", words)[0]) in self.groups:
            return f"is not a known key.{did_you_mean(words, self.keys)}"
        for near in difflib.get_close_matches(squash(words), self.spellings, 1, 0.8):
            name, spelling = self.spellings[near], squash(words)
            is_label = isinstance(self.keys[name].reader, Words) and not re.search("machine|mover|material", name)
            if not is_label and _one_slip_apart(spelling, near):
                return f'is not a known key. Did you mean "{name}"? If the column is your own, rename it.'
        return ""


def _one_slip_apart(first: str, second: str) -> bool:
    """One letter wrong, missing, extra, or swapped with the next."""
    start = len(os.path.commonprefix([first, second]))  # noqa: RUF071
    first, second = first[start:], second[start:]
    return (
        first[1:] in (second[1:], second) or first == second[1:] or first[1::-1] + first[2:] == second
    ) and not first[:1].isdigit()


def read_table(path: str | os.PathLike[str], model: type[InputModel], aliases: Mapping[str, str] = {}) -> Table:  # noqa: B006
    """The table in a CSV or XLSX file. Its header is the row that names the most keys, or `aliases` of them."""
    name, keys = str(path), _Keys(model, aliases)
    best: tuple[int, Sheet, Row] | None = None
    refusals = []
    for sheet in sheets_of(path):
        try:
            for row in islice(sheet.rows(), _ROWS_ABOVE_HEADER):
                score = len({keys.column(cell).name for cell in row.cells[:200] if cell} - {None})
                if score > (best[0] if best else 0):
                    best = score, sheet, row
        except InputError as error:
            refusals.append(error)
        if best and best[0] > 2 and not sheet.delimiter:
            break
    if best is None:
        wanted = ", ".join([key for key in keys.keys if key in ("power", "input_speed", "ratio", "part", "module")])
        raise (
            refusals[0] if refusals else InputError(Fault(f"has no header row with keys such as {wanted}.", file=name))
        )
    _, sheet, header = best
    table = Table(name, sheet, [keys.column(cell) for cell in header.cells], header.number)
    _take_units_row(table)
    if faults := list(islice(_header_faults(table, keys), 20)):
        raise InputError(faults)
    _measure(table)
    return table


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


def _header_faults(table: Table, keys: _Keys) -> Iterator[Fault]:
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
    if table.sheet.filled_rows:
        above = sum(row.number <= table.above for row in islice(table.sheet.rows(), _ROWS_ABOVE_HEADER + 1))
        table.length = table.sheet.filled_rows() - above
    else:
        table.length = sum(1 for _ in islice(table.rows(), MAX_ROWS + 1))
    if table.length > MAX_ROWS:
        raise InputError(Fault(TOO_MANY_ROWS, file=table.name))
    numeric = [i for i, column in enumerate(table.columns) if column.key and not isinstance(column.key.reader, Words)]
    marks = {","} if table.sheet.delimiter == ";" else set()
    widths: Counter[int] = Counter()
    for row in islice(table.rows(), _ROWS_SAMPLED):
        widths[len(row.cells)] += 1
        typed = (row.values[index] for index in numeric if index < len(row.values))
        marks |= {number.decimal_mark for cell in typed if isinstance(cell, str) and (number := _number(cell))}
    marks -= {""}
    table.decimal = "," if marks == {","} else "." if marks == {"."} else None
    table.width = max(len(table.columns), min(widths, default=0) if widths.total() > 1 else 0)
