"""The JSON API, its OpenAPI description, and the page that shows it."""

import dataclasses
from typing import Annotated, Any

from fastapi import APIRouter, FastAPI, Query, Request
from fastapi.openapi.utils import get_openapi
from pydantic import BaseModel
from starlette.responses import JSONResponse, Response

from advisor.common.documents import Document, parse_document
from advisor.common.errors import InputError
from advisor.inputs.inquiry import Inquiry
from advisor.inputs.observation import Observation
from advisor.interview import Interview
from advisor.interview.answers import mapping_of
from advisor.knowledge.questions import Task
from advisor.results.diagnosis import Diagnosis
from advisor.results.recommendation import Recommendation
from advisor.web import work
from advisor.web.pages import page
from advisor.web.site import site_of

router = APIRouter()

Full = Annotated[bool, Query(description="Add what otherwise only a report computes.")]
_SCHEMAS = "#/components/schemas/"


class FaultFound(BaseModel):
    message: str
    key: str | None
    line: int | None


class Refusal(BaseModel):
    error: str
    faults: list[FaultFound]


class WaitingRule(BaseModel):
    rule: str
    text: str


class NextQuestion(BaseModel):
    field: str
    text: str
    why: str
    label: str
    hint: str
    default: str | None
    find_out: str
    options: dict[str, str]
    several: bool
    rules: list[WaitingRule]


def _described(schema: dict[str, Any], example: dict[str, Any]) -> dict[str, Any]:
    """The body is read as a file is, with all its faults at once, so it is described here and not by a parameter."""
    body = {"required": True, "content": {"application/json": {"schema": schema, "example": example}}}
    refusals = {413: "The body is larger than 1 MB.", 422: "Bad input, with every fault in it."}
    return {
        "openapi_extra": {"requestBody": body},
        "responses": {status: {"model": Refusal, "description": text} for status, text in refusals.items()},
    }


_DUTY = {"power": "7.5 kW", "input_speed": "1450 rpm"}
_SET = {"type": "spiral", "pinion_teeth": 15, "gear_teeth": 45, "module": 4, "face_width": "28 mm"}
_MARKS = {name: {"length": "centre", "height": "tip", "severity": "clear"} for name in ("convex", "concave")}
_INQUIRY, _OBSERVATION = ({"$ref": _SCHEMAS + name} for name in ("Inquiry", "Observation"))


@router.post("/api/advise", response_model=Recommendation, **_described(_INQUIRY, _DUTY | {"ratio": "3:1"}))
async def advise(request: Request, full: Full = False) -> Response:
    """Recommend a set. A duty that nothing meets is still a result, with the status no_solution."""
    return await _job(request, "advise", full)


@router.post("/api/check", response_model=Recommendation, **_described(_INQUIRY, {**_DUTY, "gears": _SET}))
async def check(request: Request, full: Full = False) -> Response:
    """Rate the set that the inquiry names, as it is. A set that fails is still a result, with the status fails."""
    return await _job(request, "check", full)


@router.post(
    "/api/diagnose",
    response_model=Diagnosis,
    **_described(_OBSERVATION, {"gears": _SET, "flanks": _MARKS, "backlash": "0.15 mm"}),
)
async def diagnose(request: Request, full: Full = False) -> Response:
    """Read a contact pattern: which shim, which way, how much."""
    return await _job(request, "diagnose", full)


@router.post("/api/next-question", response_model=NextQuestion | None, **_described({"type": "object"}, _DUTY))
async def next_question(
    request: Request, job: Annotated[Task, Query(description="advise, check or diagnose.")] = "advise"
) -> Response:
    """The next question, or null when none is left. The body holds the answers by dotted key; null is "don't know"."""
    interview = Interview(job, (await _document(request)).data, site_of(request).library(job))
    if not interview.pending:
        return JSONResponse(None)
    question = interview.question(interview.pending[0])
    return JSONResponse(dataclasses.asdict(question) | {"rules": [each._asdict() for each in question.rules]})


@router.get("/docs", include_in_schema=False)
async def docs(request: Request) -> Response:
    return page(request, "api.html", spec=request.app.openapi(), address=str(request.base_url).rstrip("/"))


async def _job(request: Request, task: Task, full: bool) -> Response:
    site = site_of(request)
    result = await site.calculators.run(work.result, site.settings, task, await _document(request), full)
    return Response(result.model_dump_json(), media_type="application/json")


async def _document(request: Request) -> Document:
    try:
        document = parse_document(await request.body(), "body.json")
        return Document(mapping_of(document), None, document.lines)
    except InputError as error:
        raise InputError(fault._replace(file=None) for fault in error.faults) from None


def refusal(status: int, message: str, error: InputError | None = None) -> JSONResponse:
    faults = [FaultFound(message=each.message, key=each.key, line=each.line) for each in error.faults] if error else []
    return JSONResponse(Refusal(error=message, faults=faults).model_dump(), status)


def openapi(app: FastAPI) -> dict[str, Any]:
    if app.openapi_schema is None:
        spec = get_openapi(title=app.title, version=app.version, description=app.description, routes=app.routes)
        for model in (Inquiry, Observation):
            schema = model.model_json_schema(ref_template=_SCHEMAS + "{model}")
            spec["components"]["schemas"] |= {**schema.pop("$defs"), model.__name__: schema}
        app.openapi_schema = spec
    return app.openapi_schema
