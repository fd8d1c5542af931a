"""One inquiry for each row of a table."""

import argparse
import json
import signal
import sys
import threading
from collections import Counter
from collections.abc import Iterator
from contextlib import AbstractContextManager, ExitStack, closing, contextmanager
from pathlib import Path
from typing import TYPE_CHECKING

from advisor.cli import options
from advisor.common.errors import Fault, InputError

if TYPE_CHECKING:
    from advisor.common.table import Table

_ENDINGS = tuple(each for each in signal.Signals if each.name in ("SIGTERM", "SIGHUP"))


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("table", metavar="TABLE", type=Path, help="CSV or XLSX; the columns are an inquiry's keys")
    parser.add_argument("--sheet", metavar="TITLE", help="the sheet of a workbook to read; by default, the open one")
    parser.add_argument("--out", metavar="FILE", type=Path, help="write your columns and the results, as CSV or XLSX")
    parser.add_argument("--json", action="store_true", help="print one result a line, as JSON, and nothing else")
    parser.add_argument("--full", action="store_true", help="add to the JSON what otherwise only a report computes")
    parser.add_argument("--pdf", metavar="DIR", type=Path, help="write a report for each row into this folder")
    parser.add_argument("--check", action="store_true", help="rate the set that each row names, as it is")
    parser.add_argument("--jobs", metavar="N", type=int, help="how many processes; by default, one for each core")
    options.add_rules(parser)
    options.add_catalog(parser)
    options.add_house(parser)


def run(args: argparse.Namespace) -> int:
    from advisor.common.table import read_table
    from advisor.inputs.inquiry import Inquiry

    if args.jobs is not None and not 1 <= args.jobs <= 60:
        raise InputError(f"--jobs is {args.jobs}. Give a number from 1 to 60.")
    table = read_table(args.table, Inquiry, sheet=args.sheet)
    if next(table.rows(), None) is None:
        raise InputError(Fault("has no rows below its header.", file=table.name))
    counts: Counter[str] = Counter()
    try:
        with _stopping_as_by_ctrl_c():
            _work(table, args, counts)
    except KeyboardInterrupt:
        kept = f", which {args.out} keeps" if args.out and counts else ""
        print(f"Interrupted after {counts.total():,} rows{kept}.", file=sys.stderr)
        return 130
    tally = ", ".join(f"{count:,} {status.replace('_', ' ')}" for status, count in counts.most_common())
    print(f"{counts.total():,} row{'s' * (counts.total() != 1)}: {tally}.", file=sys.stderr)
    return 2 if counts["error"] else 1 if counts["no_solution"] or counts["fails"] else 0


def _work(table: "Table", args: argparse.Namespace, counts: Counter[str]) -> None:
    from tqdm import tqdm

    from advisor.batch.output import check_output, results_file
    from advisor.batch.rows import Job
    from advisor.batch.run import answers, cores, prepare

    job = Job(args.check, tuple(args.rules), tuple(args.catalog), args.house, args.full, args.json, args.pdf)
    if args.out:
        check_output(args.out, [args.table, *args.catalog])
    prepare(job)
    for remark in _remarks(table):
        print(remark, file=sys.stderr)
    tqdm.monitor_interval = 0  # No thread may be running when the workers are forked.
    with ExitStack() as stack:
        rows = stack.enter_context(closing(answers(table, job, args.jobs or min(cores(), 60))))
        add = stack.enter_context(results_file(args.out, table)) if args.out else None
        progress = stack.enter_context(tqdm(total=table.length, unit=" rows", disable=None, leave=False))
        for row, answer in rows:
            with _undisturbed():
                if add:
                    add(row, answer)
                counts[str(answer.cells["status"])] += 1
                for fault in answer.faults:
                    progress.write(str(fault), sys.stderr)
                if args.json:
                    progress.write(answer.json or json.dumps({"row": row.number, "error": answer.cells["error"]}))
                elif not args.out and not answer.faults:
                    progress.write(f"row {row.number}: {answer.cells['status']}: {answer.cells['summary']}")
                sys.stdout.flush()
            progress.update()


def _remarks(table: "Table") -> Iterator[str]:
    """What is not read, so that nothing is passed over in silence."""
    from advisor.batch.rows import PREFIX
    from advisor.common.model import dotted_keys
    from advisor.common.values import one_of, quoted, squash
    from advisor.inputs.inquiry import Inquiry

    if table.sheet.title:
        yield f"Reading the sheet {quoted(table.sheet.title)}."
    if table.other_sheets:
        yield f"Sheets with inquiries that are not read: {', '.join(map(quoted, table.other_sheets))}. Use --sheet."
    if own := [header for header in table.own_columns() if not header.startswith(PREFIX)]:
        yield f"Columns that are kept, but not read: {', '.join(map(quoted, own[:20]))}{', ...' * (len(own) > 20)}."
    for header in own[:50]:
        words = squash(header.partition("(")[0])
        if keys := [key for key in dotted_keys(Inquiry) if len(words) > 3 and squash(key).endswith(words)]:
            yield f"  To have {quoted(header)} read, call it {one_of(keys[:3])}."


@contextmanager
def _handling(signals: tuple[signal.Signals, ...], handler: "signal._HANDLER") -> Iterator[None]:
    in_main = threading.current_thread() is threading.main_thread()
    heeded = [number for number in signals if in_main and signal.getsignal(number) != signal.SIG_IGN]  # As by nohup.
    before = {number: signal.signal(number, handler) for number in heeded}
    try:
        yield
    finally:
        for number, earlier in before.items():
            signal.signal(number, earlier)


def _stopping_as_by_ctrl_c() -> AbstractContextManager[None]:
    return _handling(_ENDINGS, signal.default_int_handler)


@contextmanager
def _undisturbed() -> Iterator[None]:
    """An interruption waits until the row is written whole."""
    came: list[int] = []
    with _handling((signal.SIGINT, *_ENDINGS), lambda number, _: came.append(number)):
        yield
    if came:
        raise KeyboardInterrupt
