"""The result: beside the questions, on its own page, explained, and as files."""

from typing import Any

from fastapi import APIRouter, Request
from starlette.exceptions import HTTPException
from starlette.responses import HTMLResponse, Response

from advisor.common.documents import Document
from advisor.common.errors import InputError
from advisor.interview.answers import dump
from advisor.interview.attempts import advised_move, next_attempt
from advisor.jobs import Result
from advisor.report import unprintable
from advisor.report.figures import flank, section, standard_view
from advisor.report.first_page import first_page
from advisor.results.diagnosis import Diagnosis
from advisor.results.recommendation import Recommendation
from advisor.web import work
from advisor.web.pages import page
from advisor.web.question_routes import frame, onward
from advisor.web.site import Visit, posted

router = APIRouter(include_in_schema=False, prefix="/i/{name}")

_REPORT_POLICY = "default-src 'none'; style-src 'unsafe-inline'; img-src data:; base-uri 'none'; frame-ancestors 'self'"
"""The report carries its own styles, and no script."""


@router.get("/panel")
async def panel(request: Request, name: str) -> Response:
    """Asked for after the question has been shown, so that the question never waits for it."""
    visit = Visit(request, name)
    try:
        result = await _result(visit, full=False)
    except InputError as error:
        return page(request, "panel.html", r=None, faults=error.faults, base=visit.base)
    return page(request, "panel.html", faults=(), base=visit.base, **_shown(result))


@router.get("/result")
async def result(request: Request, name: str) -> Response:
    return await _result_page(Visit(request, name))


@router.post("/next-attempt")
async def attempt(request: Request, name: str) -> Response:
    form = await posted(request)
    visit = Visit(request, name)
    if visit.interview.task != "diagnose" or visit.interview.missing:
        raise HTTPException(404)
    if form.get("attempt") != str(_attempt_number(visit)):  # Sent twice, or from a page that has been overtaken.
        return visit.save(visit.interview.answers, onward(visit.interview))
    try:
        move = {}
        for member in ("pinion", "gear"):
            if (way := form.get(f"{member}_way")) in ("in", "out"):
                move[f"{member}_{way}"] = form.get(f"{member}_by", "").strip()
        if not all(move.values()):
            raise InputError('Say how far you moved it, such as "0.1 mm", or choose "Not moved".')
        changed = next_attempt(visit.interview, move)
    except InputError as error:
        return await _result_page(visit, 422, faults=error.faults, move=form)
    return visit.save(changed.answers, onward(changed))


@router.get("/explain")
async def explain(request: Request, name: str, topic: str = "") -> Response:
    visit = Visit(request, name)
    interview, site = visit.interview, visit.site
    if interview.task == "diagnose" or interview.missing:
        raise HTTPException(404)
    document = Document(interview.answers)
    chain = await site.calculators.run(work.explanation, site.settings, interview.task, document, topic[:200])
    return page(request, "explain.html", chain=chain, rules=interview.library.rules.rules, **frame(visit))


@router.get("/report.html")
async def report(request: Request, name: str) -> Response:
    visit = Visit(request, name)
    explain_at = "/rules/" if visit.saved.task == "diagnose" else f"{visit.base}/explain?topic="
    html = await visit.site.calculators.run(work.html, await _result(visit), explain_at)
    return HTMLResponse(html, headers={"Content-Security-Policy": _REPORT_POLICY})


@router.get("/report.pdf")
async def pdf(request: Request, name: str) -> Response:
    visit = Visit(request, name)
    data = await visit.site.printers.run(work.pdf, await _result(visit))
    return _download(data, "job-card.pdf" if visit.saved.task == "diagnose" else "report.pdf", "application/pdf")


@router.get("/blanks.dxf")
async def dxf(request: Request, name: str) -> Response:
    visit = Visit(request, name)
    if not isinstance(result := await _result(visit), Recommendation):
        raise HTTPException(404)
    return _download(await visit.site.printers.run(work.dxf, result), "blanks.dxf", "image/vnd.dxf")


@router.get("/answers.yaml")
async def answers(request: Request, name: str) -> Response:
    saved = Visit(request, name).saved
    file = "observation.yaml" if saved.task == "diagnose" else "inquiry.yaml"
    return _download(dump(saved.task, saved.answers), file, "application/yaml")


def _download(data: bytes, name: str, media_type: str) -> Response:
    return Response(data, media_type=media_type, headers={"Content-Disposition": f'attachment; filename="{name}"'})


async def _result(visit: Visit, *, full: bool = True) -> Result:
    if visit.interview.missing:
        raise HTTPException(303, headers={"Location": visit.base})
    return await visit.site.result(visit.interview, full=full)


def _attempt_number(visit: Visit) -> int:
    return len(visit.interview.given.value_of("attempts") or ()) + 1


async def _result_page(visit: Visit, status: int = 200, **more: Any) -> Response:
    result = await _result(visit)
    context = frame(visit) | _shown(result) | {"faults": (), "unprintable": unprintable(result)}
    interview = visit.interview
    labels = {
        each.field: interview.script(each.field).label for each in result.assumptions if interview.knows(each.field)
    }
    if isinstance(result, Recommendation):
        return page(visit.request, "recommendation.html", status, labels=labels, **context)
    move: dict[str, str] = {}
    for action, amount in advised_move(result).items():
        member, _, way = action.partition("_")
        move |= {f"{member}_way": way, f"{member}_by": amount}
    context |= {"move": move, "attempt": _attempt_number(visit), "labels": labels} | more
    return page(visit.request, "diagnosis.html", status, **context)


def _shown(result: Result) -> dict[str, Any]:
    """The result with its figures, in the very words and drawings of the report."""
    if isinstance(result, Diagnosis):
        actions = [step.action for step in result.steps if step.action in standard_view.MOVES]
        view = standard_view.draw(result.pinion_hand, actions, straight=result.gear_type == "straight")
        return {"r": result, "flanks": [flank.draw(each) for each in result.flanks], "view": view if actions else None}
    drawing = section.draw(result.design, result.units, 385, 330) if result.design else None
    return {"r": result, "first": first_page(result, "A4", []), "drawing": drawing}
