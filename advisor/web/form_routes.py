"""The whole form on one page, and files that are brought by upload."""

import json
from collections.abc import Mapping, Sequence
from typing import NamedTuple

from fastapi import APIRouter, Request
from starlette.datastructures import UploadFile
from starlette.responses import Response

from advisor.common.documents import parse_document
from advisor.common.errors import Fault, InputError
from advisor.common.files import check_size
from advisor.interview import Interview
from advisor.interview.answers import Answers, Saved, as_text, flattened, from_text, keys_for, load, mapping_of, task_of
from advisor.interview.question import hint_of, options_of
from advisor.knowledge.questions import Task, form_sections
from advisor.web import work
from advisor.web.guard import MOST_UPLOADED
from advisor.web.pages import page
from advisor.web.question_routes import home_page
from advisor.web.site import Visit, begin, posted, site_of, task_named

router = APIRouter(include_in_schema=False)
_TABLES = (".csv", ".tsv", ".xlsx", ".xlsm", ".xls")


class Entry(NamedTuple):
    key: str
    label: str
    hint: str
    typed: str
    options: dict[str, str]
    names: list[str]
    long: bool
    faults: list[str]


@router.get("/form/{job}")
async def empty_form(request: Request, job: str) -> Response:
    return _form_page(request, task_named(job), {})


@router.post("/form/{job}")
async def first_form(request: Request, job: str) -> Response:
    task, form = task_named(job), await posted(request)
    try:
        return begin(request, task, _filled_in(request, task, {}, form), "/result")
    except InputError as error:
        return _form_page(request, task, {}, form, error.faults)


@router.get("/i/{name}/form")
async def kept_form(request: Request, name: str) -> Response:
    saved = Visit(request, name).saved
    try:
        Interview(saved.task, saved.answers, site_of(request).library(saved.task))
    except InputError as error:
        return _form_page(request, saved.task, saved.answers, faults=error.faults)
    return _form_page(request, saved.task, saved.answers)


@router.post("/i/{name}/form")
async def changed_form(request: Request, name: str) -> Response:
    form = await posted(request)
    visit = Visit(request, name)
    task, answers = visit.saved.task, visit.saved.answers
    try:
        return visit.save(_filled_in(request, task, answers, form), "/result")
    except InputError as error:
        return _form_page(request, task, answers, form, error.faults)


@router.post("/upload")
async def upload(request: Request) -> Response:
    site = site_of(request)
    async with request.form(max_files=1) as form:
        file, job = form.get("file"), form.get("job")
        name, data = (file.filename or "", await file.read()) if isinstance(file, UploadFile) else ("", b"")
    name = name.replace("\\", "/").rpartition("/")[2][-100:]  # Only ever shown, and looked at for its ending.
    task = task_named(job) if job and isinstance(job, str) else None
    try:
        if not data.strip():
            raise InputError("Choose a file that holds an inquiry, an observation, a report or a table.")
        check_size(len(data), MOST_UPLOADED, name)
        if name.lower().endswith(_TABLES):
            rows, unread = await site.printers.run(work.table_rows, site.settings, data, name)
            listed = [
                (row, flattened("advise", row.answers), json.dumps(row.answers)) for row in rows[: work.MOST_ROWS]
            ]
            cut = len(rows) > len(listed)
            return page(request, "table.html", name=name, rows=listed, cut=cut, unread=unread, job=task or "")
        pool = site.printers if name.lower().endswith(".pdf") or data.startswith(b"%PDF-") else site.calculators
        return _open(request, await pool.run(load, data, name, task))
    except InputError as error:
        return home_page(request, error.faults)


@router.post("/open-row")
async def open_row(request: Request) -> Response:
    form = await posted(request)
    mapping = mapping_of(parse_document(form.get("row", "").encode("utf-8", "replace"), "row.json"))
    task = task_named(form["job"]) if form.get("job") else task_of(mapping)
    return _open(request, Saved(task, flattened(task, mapping)))


def _open(request: Request, saved: Saved) -> Response:
    interview = Interview.resumed(saved, site_of(request).library(saved.task))
    return begin(request, saved.task, interview.answers, "/review")


def _filled_in(request: Request, task: Task, before: Answers, form: Mapping[str, str]) -> Answers:
    """An entry that was not touched keeps its answer as it was, "I don't know" included."""
    library, answers = site_of(request).library(task), dict(before)
    for key in _keys(Interview(task, {}, library), before):
        if key in form and form[key].replace("\r\n", "\n").strip() != as_text(before.get(key)):
            answers[key] = from_text(task, key, form[key])
            if answers[key] is None:
                del answers[key]
    return Interview(task, answers, library).answers


def _keys(blank: Interview, answers: Answers) -> list[str]:
    return list(dict.fromkeys([*keys_for(blank.task), *blank.scripts, *answers]))


def _form_page(
    request: Request, task: Task, answers: Answers, form: Mapping[str, str] | None = None, faults: Sequence[Fault] = ()
) -> Response:
    blank, starts = Interview(task, {}, site_of(request).library(task)), form_sections(task)
    sections: dict[str, list[Entry]] = {}
    title = ""
    for name in _keys(blank, answers):
        key, script = keys_for(task).get(name), blank.script(name)
        title = starts.get(name, title) if key else "Your own facts"
        typed = (form or {}).get(name, as_text(answers.get(name)))
        options = {} if key and key.is_list else options_of(script, key)
        hint = key.description if key and key.description else hint_of(script, key)
        if key and key.is_list and options_of(script, key):
            hint += f" Any of: {'; '.join(options_of(script, key))}."
        entry = Entry(
            name,
            script.label,
            hint,
            typed,
            options | ({typed: typed} if options and typed and typed not in options else {}),
            blank.names(name) if script.names else [],
            bool(key and key.model) or name == "notes",
            [fault.message for fault in faults if (fault.key or "").partition("[")[0] == name],
        )
        sections.setdefault(title, []).append(entry)
    ordered = {title: sections[title] for title in dict.fromkeys([*starts.values(), *sections]) if title in sections}
    return page(request, "form.html", 422 if faults else 200, task=task, sections=ordered, faults=faults)
