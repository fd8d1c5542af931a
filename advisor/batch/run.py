"""The rows of a table, worked on every core and handed back in order. Only a few are ever held at once."""

import os
import signal
from collections import deque
from collections.abc import Generator, Iterator
from concurrent.futures import Future, ProcessPoolExecutor
from concurrent.futures.process import BrokenProcessPool

from advisor.batch.rows import Answer, Job, answer
from advisor.common.errors import Fault, InputError, SetupError
from advisor.common.processes import follow_parent
from advisor.common.sheets import Row
from advisor.common.table import Table
from advisor.knowledge.catalogs import load_catalogs
from advisor.knowledge.house import load_house
from advisor.knowledge.rulebase import load_rules

_AHEAD = 8
"""Rows in hand for each process, so that a slow row leaves no core idle."""


def cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def prepare(job: Job) -> None:
    """Read what all rows share, so that a fault in it is told once, before any file is written."""
    load_rules("design", job.rules)
    load_catalogs(job.catalogs)
    load_house(job.rules, job.house)
    if job.pdf_folder:
        try:
            job.pdf_folder.mkdir(parents=True, exist_ok=True)
        except OSError as error:
            raise InputError(Fault(f"cannot be made a folder: {error.strerror}.", file=str(job.pdf_folder))) from None


def answers(table: Table, job: Job, processes: int) -> Generator[tuple[Row, Answer], None, None]:
    """Each row with its answer. The faults of a bad row name its row and column."""
    processes = min(processes, table.length)
    pool = ProcessPoolExecutor(processes, initializer=_start_worker) if processes > 1 else None
    try:
        for row, future in _in_order(table, job, pool, _AHEAD * processes if pool else 1):
            found = future.result()
            faults = tuple(table.placed(fault, row) for fault in found.faults)
            cells = found.cells | {"error": "\n".join(str(fault._replace(file=None)) for fault in faults)}
            yield row, found._replace(cells=cells, faults=faults)
    except BrokenProcessPool:
        raise SetupError("A worker process was killed, perhaps for lack of memory. Try --jobs 1.") from None
    finally:
        if pool:
            pool.shutdown(cancel_futures=True)


def _in_order(
    table: Table, job: Job, pool: ProcessPoolExecutor | None, ahead: int
) -> Iterator[tuple[Row, Future[Answer]]]:
    waiting: deque[tuple[Row, Future[Answer]]] = deque()
    for row in table.rows():
        future: Future[Answer] = Future()
        try:
            inquiry = table.document(row)
        except InputError as error:
            future.set_result(Answer.refusal(*error.faults))
        else:
            if pool:
                future = pool.submit(answer, job, row.number, inquiry)
            else:
                future.set_result(answer(job, row.number, inquiry))
        waiting.append((row, future))
        if len(waiting) >= ahead:
            yield waiting.popleft()
    yield from waiting


def _start_worker() -> None:
    follow_parent()
    for ending in signal.Signals:
        if signal.getsignal(ending) is signal.default_int_handler:  # Inherited from the parent.
            signal.signal(ending, signal.SIG_DFL)
