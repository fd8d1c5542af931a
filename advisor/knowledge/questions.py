"""What the interview may ask, and in which order."""

from functools import cache
from typing import Any, Literal, get_args

from pydantic import BaseModel

from advisor.knowledge.tables import load_yaml

Task = Literal["advise", "check", "diagnose"]
TASKS: tuple[Task, ...] = get_args(Task)
Rank = Literal["ask", "light", "offer"]


class Script(BaseModel, extra="forbid", frozen=True):
    """One question as it is written. docs/interview.md explains each key."""

    field: str
    rank: Rank = "offer"
    label: str
    text: str
    hint: str = ""
    why: str = ""
    find_out: str = ""
    otherwise: str = ""
    options: dict[str, str] = {}
    picture: Literal["rotation", "hand", "style", "type", "flank"] | None = None
    names: Literal["driven_machine", "prime_mover", "material", "part"] | None = None
    also: tuple[str, ...] = ()
    when: dict[str, tuple[str, ...]] = {}
    unless: tuple[str, ...] = ()
    formula: str | None = None
    required: bool = False
    supplies: tuple[str, ...] = ()

    @property
    def fills(self) -> set[str]:
        """The gaps in an input that its answer can close."""
        return {*self.supplies, *([self.field] if self.required else [])}


class Plan(BaseModel, extra="forbid"):
    title: str
    summary: str
    usual_length: int
    ask: list[str]
    light: list[str] = []
    offer: list[str] = []
    form: dict[str, str]
    here: dict[str, dict[str, Any]] = {}


class _File(BaseModel, extra="forbid"):
    jobs: dict[Task, Plan]
    questions: dict[str, dict[str, Any]]


def plan_of(task: Task) -> Plan:
    return _file().jobs[task]


def form_sections(task: Task) -> dict[str, str]:
    """The headings of the whole form, in its order, each by the key at which it starts."""
    return plan_of(task).form


@cache
def scripts_of(task: Task) -> dict[str, Script]:
    """By key, the weightiest first."""
    plan, scripts = plan_of(task), {}
    for rank in get_args(Rank):
        for field in getattr(plan, rank):
            scripts[field] = _script(field, {"rank": rank, **plan.here.get(field, {})})
    return scripts


def unlisted_script(field: str) -> Script | None:
    """The words of a question that a job does not list, for whoever wants to answer it all the same."""
    alone: dict[str, Any] = {"when": {}, "unless": (), "supplies": (), "also": (), "formula": None}
    return _script(field, alone) if field in _file().questions else None


def _script(field: str, changes: dict[str, Any]) -> Script:
    written = {"field": field, **_file().questions[field], **changes}
    if written.get("picture") == "flank":
        flank = field.split(".")[1]
        written |= {key: written[key].format(flank=flank, Flank=flank.title()) for key in ("label", "text")}
    return Script.model_validate(written)


def _file() -> _File:
    return load_yaml("questions.yaml", _File)
