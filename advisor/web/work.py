"""The slow work, which is done in other processes. A job is handed a Document, never a text that could be a path."""

import tempfile
from itertools import islice
from pathlib import Path
from typing import Any, NamedTuple

from advisor import api
from advisor.common.documents import Document
from advisor.common.errors import InputError
from advisor.common.table import read_table
from advisor.inputs.inquiry import Inquiry
from advisor.jobs import Result, run_job
from advisor.knowledge.questions import Task
from advisor.results.explanation import Explanation
from advisor.results.recommendation import Recommendation
from advisor.web.settings import Settings

MOST_ROWS = 200


class TableRow(NamedTuple):
    number: int
    answers: dict[str, Any]
    faults: list[str]


def result(settings: Settings, task: Task, document: Document, full: bool) -> Result:
    return run_job(task, document, settings.rules, settings.catalogs, settings.house, full=full)


def explanation(settings: Settings, task: Task, document: Document, topic: str) -> Explanation:
    return api.explain(document, topic, rules=settings.rules, catalogs=settings.catalogs, checking=task == "check")


def pdf(of: Result) -> bytes:
    from advisor.report import render_pdf

    return render_pdf(of)


def html(of: Result, explain_at: str) -> str:
    from urllib.parse import quote

    from advisor.report import render_html

    return render_html(of, links=lambda topic: explain_at + quote(topic, safe=""))


def dxf(of: Recommendation) -> bytes:
    from advisor.report.dxf import render_dxf

    return render_dxf(of)


def table_rows(settings: Settings, data: bytes, name: str) -> tuple[list[TableRow], tuple[str, ...]]:
    """The first rows of an uploaded table and one more if there is one, and the sheets that are not read."""
    from advisor.knowledge.catalogs import load_catalogs
    from advisor.knowledge.inquiries import read_inquiry

    rows, catalogs = [], load_catalogs(settings.catalogs)
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "table")
        path.write_bytes(data)
        try:
            table = read_table(path, Inquiry)
            for row in islice(table.rows(), MOST_ROWS + 1):
                try:
                    inquiry = read_inquiry(table.document(row), catalogs, partial=True)
                    rows.append(TableRow(row.number, inquiry.as_mapping(), []))
                except InputError as error:
                    rows.append(TableRow(row.number, {}, [str(fault._replace(file=None)) for fault in error.faults]))
        except InputError as error:
            raise InputError(fault._replace(file=name) for fault in error.faults) from None
    return rows, table.other_sheets
