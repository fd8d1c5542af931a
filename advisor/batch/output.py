"""The table of results: the user's own columns, and ours beside them."""

from collections.abc import Callable, Iterator, Sequence
from contextlib import ExitStack, contextmanager
from pathlib import Path

from advisor.batch.rows import COLUMNS, PREFIX, Answer
from advisor.batch.writer import AddRow, table_file
from advisor.common.errors import Fault, InputError
from advisor.common.sheets import Row
from advisor.common.table import Table


def check_output(path: Path, inputs: Sequence[Path]) -> None:
    if path.suffix.lower() not in (".csv", ".tsv", ".xlsx"):
        raise InputError(Fault("must end in .csv, .tsv or .xlsx.", file=str(path)))
    if path.exists() and any(each.exists() and path.samefile(each) for each in inputs):
        raise InputError(Fault("is one of the files that are read. Choose another name.", file=str(path)))


@contextmanager
def results_file(path: Path, table: Table) -> Iterator[Callable[[Row, Answer], None]]:
    """A function that adds a row: the user's own cells, then the results. Those of an earlier run are replaced.

    The file is not touched before the first row is finished.
    """
    kept = [index for index, column in enumerate(table.columns) if not column.header.startswith(PREFIX)]
    header = [table.columns[index].header for index in kept] + [PREFIX + name for name in COLUMNS]
    delimiter = table.sheet.delimiter or (";" if table.decimal == "," else ",")
    decimal = "," if delimiter == ";" or table.decimal == "," else "."
    with ExitStack() as stack:
        writers: list[AddRow] = []

        def add(row: Row, answer: Answer) -> None:
            if not writers:
                writers.append(stack.enter_context(table_file(path, header, delimiter, decimal)))
            own = [row.values[index] if index < len(row.values) else None for index in kept]
            writers[0](own + [answer.cells.get(name) for name in COLUMNS])

        yield add
