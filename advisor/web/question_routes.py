"""The start page, the questions and the review screen."""

import datetime
from collections.abc import Mapping, Sequence
from typing import Any
from urllib.parse import quote, urlencode

from fastapi import APIRouter, Request
from starlette.exceptions import HTTPException
from starlette.responses import JSONResponse, Response

from advisor.common.errors import Fault, InputError
from advisor.common.model import keys_of, split_list
from advisor.inputs.observation import Mark
from advisor.interview import Interview
from advisor.interview.answers import as_text, keys_for
from advisor.knowledge.questions import plan_of
from advisor.troubleshooting.marks import in_words
from advisor.web import marks
from advisor.web.pages import page
from advisor.web.site import Visit, begin, go_to, posted, site_of, task_named, user_of

router = APIRouter(include_in_schema=False)
_MOST_NAMES = 8


def home_page(request: Request, faults: Sequence[Fault] = ()) -> Response:
    listing = site_of(request).store.listing(user_of(request))
    kept = [(name, datetime.date.fromtimestamp(changed), saved) for name, changed, saved in listing]
    return page(request, "home.html", 422 if faults else 200, kept=kept, faults=faults)


@router.api_route("/", methods=["GET", "HEAD"])
async def home(request: Request) -> Response:
    return home_page(request)


@router.post("/start")
async def start(request: Request) -> Response:
    return begin(request, task_named((await posted(request)).get("job")), {})


@router.get("/i/{name}")
async def resume(request: Request, name: str) -> Response:
    visit = Visit(request, name)
    return go_to(visit.base + onward(visit.interview))


def onward(interview: Interview) -> str:
    if field := interview.next_field:
        return _address(field)
    return "/result" if interview.task == "diagnose" else "/review"


@router.get("/i/{name}/q/{field}")
async def question(request: Request, name: str, field: str) -> Response:
    return _question_page(Visit(request, name), field)


@router.post("/i/{name}/q/{field}")
async def answer(request: Request, name: str, field: str) -> Response:
    form = await posted(request)
    visit = Visit(request, name)  # After the last wait, so that no other answer comes between the read and the write.
    interview, unknown = visit.interview, form.get("action") == "unknown"
    _known(interview, field)
    try:
        if group := marks.group_of(field):
            mark = Mark() if unknown else marks.mark_in(form)
            if not (unknown or mark.height or mark.length or mark.shape):
                raise InputError("Tap the drawing where the mark lies, or say so with the buttons.")
            changed = interview.answered(marks.answers_of(interview, group, mark))
        else:
            asked, typed = interview.question(field), None if unknown else form.get("pick") or form.get("answer", "")
            if typed is not None and not typed.strip() and not asked.several:
                other = "" if asked.default is None else ', or press "I don\'t know"'
                raise InputError(f"{'Choose one' if asked.options else 'Type an answer'}{other}.")
            changed = interview.answered({field: typed})
            if asked.default is None and field in changed.answers and changed.answers[field] is None:
                raise InputError(f"There is no result without this. {asked.find_out}")
        visit.site.kept(changed)
        dropped = [key for key in changed.dropped_since(interview, field) if key in interview.scripts]
        return visit.save(
            changed.answers, onward(changed) + (f"?{urlencode({'dropped': dropped}, True)}" * bool(dropped))
        )
    except InputError as error:
        return _question_page(visit, field, form, error.faults)


@router.get("/i/{name}/names/{field}")
async def names(request: Request, name: str, field: str, part: str = "") -> Response:
    interview = Visit(request, name).interview
    _known(interview, field)
    return JSONResponse(interview.names(field, part[:100])[:_MOST_NAMES])


@router.get("/i/{name}/mark/{field}")
async def mark(request: Request, name: str, field: str) -> Response:
    """What a tap or a button makes of the mark. Nothing is saved."""
    interview = Visit(request, name).interview
    _known(interview, field)
    if not (group := marks.group_of(field)):
        raise HTTPException(404)
    seen = marks.mark_in(request.query_params)
    drawing = marks.drawing(interview, group, seen).markup()
    return JSONResponse({"mark": dict(seen), "words": in_words(seen), "drawing": drawing})


@router.get("/i/{name}/review")
async def review(request: Request, name: str) -> Response:
    visit = Visit(request, name)
    answered, others = visit.interview.review()
    back = visit.interview.before(None)
    context = {"answered": answered, "others": others, "back": back and visit.base + _address(back)}
    return page(request, "review.html", **frame(visit), **context)


@router.post("/i/{name}/delete")
async def delete(request: Request, name: str) -> Response:
    site_of(request).store.delete(user_of(request), name)
    return go_to("/")


def frame(visit: Visit) -> dict[str, Any]:
    """What every page of an interview shows round its own content."""
    interview = visit.interview
    dropped = (interview.scripts.get(key) for key in visit.request.query_params.getlist("dropped"))
    return {
        "base": visit.base,
        "task": interview.task,
        "answers": interview.answers,
        "ready": not interview.missing,
        "more": interview.next_field is not None,
        "dropped": [script.label.lower() for script in dropped if script],
    }


def _address(field: str) -> str:
    return f"/q/{quote(marks.page_of(field), safe='')}"


def _known(interview: Interview, field: str) -> None:
    if not interview.knows(field):
        raise HTTPException(404, "There is no such question.")


def _question_page(
    visit: Visit, field: str, form: Mapping[str, str] | None = None, faults: Sequence[Fault] = ()
) -> Response:
    interview = visit.interview
    _known(interview, field)
    field = marks.page_of(field)
    asked = list(dict.fromkeys(map(marks.page_of, interview.asked)))
    pages = list(dict.fromkeys([*asked, *map(marks.page_of, interview.pending)]))
    in_turn = field in pages and interview.script(field).rank != "offer"
    earlier = interview.before(field)
    back = (_address(earlier) if earlier else None) if in_turn else "/review"
    context: dict[str, Any] = frame(visit) | {
        "q": interview.question(field),
        "script": interview.script(field),
        "faults": faults,
        "back": visit.base + back if back else "/",
        "number": pages.index(field) + 1 if in_turn else None,
        "expected": max(len(pages), plan_of(interview.task).usual_length if interview.missing else 0),
    }
    status = 422 if faults else 200
    if group := marks.group_of(field):
        seen = interview.given.value_of(group) or Mark()
        parts = {part: interview.question(f"{group}.{part}").options for part in ("height", "length", "severity")}
        shapes = getattr(keys_of(Mark)["shape"].reader, "choices", ())
        context |= {"flank": group.partition(".")[2], "mark": seen, "words": in_words(seen), "parts": parts}
        context |= {"drawing": marks.drawing(interview, group, seen), "shapes": shapes}
        return page(visit.request, "flank.html", status, **context)
    key, value = keys_for(interview.task).get(field), interview.answers.get(field)
    typed = form.get("answer", "") if form is not None else as_text(value)
    read = interview.given.value_of(field) if key and form is None else None
    context |= {
        "typed": typed,
        "chosen": split_list(as_text(read) if read is not None and context["q"].options else typed),
        "matches": interview.names(field, typed[:100])[:_MOST_NAMES] if faults and typed else [],
        "long": bool(key and key.model) or field == "notes",
    }
    return page(visit.request, "question.html", status, **context)
