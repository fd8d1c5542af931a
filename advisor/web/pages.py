"""Filling the templates. Whatever a user typed is escaped, and is never itself a template."""

from functools import cache
from typing import Any

from jinja2 import Environment
from starlette.requests import Request
from starlette.responses import HTMLResponse

from advisor.common.paths import TEMPLATES
from advisor.common.version import VERSION
from advisor.interview.answers import Answers, as_text
from advisor.knowledge.questions import TASKS, plan_of
from advisor.report.environment import escaping_environment
from advisor.web import pictures
from advisor.web.site import site_of

FOLDER = TEMPLATES / "web"
_TELLING = {
    "power": "{}", "input_torque": "{}", "output_torque": "{} out", "input_speed": "{} rpm", "ratio": "ratio {}",
    "driven_machine": "{}", "gears.part": "{}", "gears.type": "{} teeth", "backlash": "backlash {}",
}  # fmt: skip


def page(request: Request, template: str, status: int = 200, /, **context: Any) -> HTMLResponse:
    html = _environment().get_template(template).render(house=site_of(request).house, path=request.url.path, **context)
    return HTMLResponse(html.encode("utf-8", "replace"), status)


def caption(answers: Answers) -> str:
    """A few words by which to know an interview again."""
    typed = {key: as_text(answers[key]) for key in _TELLING if answers.get(key)}
    words = [
        text if key == "input_speed" and not text[-1:].isdigit() else _TELLING[key].format(text)
        for key, text in typed.items()
    ]
    return as_text(answers.get("title")) or " · ".join(words[:4]) or "Untitled"


@cache
def _environment() -> Environment:
    jinja = escaping_environment(FOLDER)
    jinja.globals.update(
        version=VERSION, jobs={task: plan_of(task) for task in TASKS}, picture=pictures.draw, caption=caption
    )
    return jinja
