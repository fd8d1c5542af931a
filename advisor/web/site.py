"""What the routes share: the settings, the store, the workers, and the visit that one request is."""

import asyncio
import hashlib
import json
import os
from collections import OrderedDict
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Any, cast

from starlette.exceptions import HTTPException
from starlette.requests import Request
from starlette.responses import RedirectResponse, Response

from advisor.common.documents import Document
from advisor.common.errors import InputError
from advisor.design.existing import Library
from advisor.interview import Interview, library_for
from advisor.interview.answers import Answers, Saved
from advisor.jobs import Result
from advisor.knowledge.house import load_house
from advisor.knowledge.questions import TASKS, Task
from advisor.web import work
from advisor.web.settings import Settings
from advisor.web.store import KEPT_FOR, Store
from advisor.web.workers import Pool

COOKIE = "bevel_advisor"
_RESULTS_KEPT, _INTERVIEWS_KEPT, _LONGEST_KEPT = 48, 200, 20_000


class Site:
    """Raises InputError for a fault in the house's files."""

    def __init__(self, settings: Settings) -> None:
        self.settings = settings
        self.house = load_house(settings.rules, settings.house)
        for task in TASKS:
            Interview(task, {}, self.library(task)).question("title")
        self.store = Store(settings.state)
        cores = os.cpu_count() or 1
        self.calculators, self.printers = Pool(min(cores, 4), niceness=3), Pool(1 if cores < 4 else 2, niceness=6)
        self._interviews: OrderedDict[str, Interview] = OrderedDict()
        self._results: OrderedDict[str, asyncio.Future[Result]] = OrderedDict()

    def library(self, task: Task) -> Library:
        return library_for(task, self.settings.rules, self.settings.catalogs)

    def interview(self, task: Task, answers: Answers) -> Interview:
        """The one that the last request left, if it is still here: most of its work is done."""
        return self._interviews.get(self._digest(task, answers)) or self.kept(
            Interview(task, answers, self.library(task))
        )

    def kept(self, interview: Interview) -> Interview:
        if len(repr(interview.answers)) < _LONGEST_KEPT:
            self._interviews[self._digest(interview.task, interview.answers)] = interview
            if len(self._interviews) > _INTERVIEWS_KEPT:
                self._interviews.popitem(last=False)
        return interview

    def _digest(self, task: Task, answers: Answers) -> str:
        """Changes with the answers, and with any of the house's rules or catalogues."""
        rules = self.library(task).rules.digest
        content = [task, answers, rules, [path.stat().st_mtime_ns for path in self.settings.catalogs]]
        return hashlib.sha256(json.dumps(content, sort_keys=True, default=str).encode()).hexdigest()

    async def result(self, interview: Interview, *, full: bool) -> Result:
        """The last few are kept by their content, for the report and the PDF that follow a result's page."""
        known = {key: value for key, value in interview.answers.items() if value is not None}
        key = f"{self._digest(interview.task, known)} {full}"
        if key not in self._results:
            job = self.calculators.run(work.result, self.settings, interview.task, Document(known), full)
            self._results[key] = asyncio.ensure_future(job)
            if len(self._results) > _RESULTS_KEPT:
                self._results.popitem(last=False)
        self._results.move_to_end(key)
        try:
            return await asyncio.shield(self._results[key])
        except Exception:
            self._results.pop(key, None)
            raise


def site_of(request: Request) -> Site:
    return cast(Site, request.app.state.site)


def user_of(request: Request) -> str:
    return site_of(request).store.user(request.cookies.get(COOKIE))


def go_to(address: str) -> RedirectResponse:
    return RedirectResponse(address, 303)


def begin(request: Request, task: Task, answers: Answers, page: str = "") -> Response:
    """Keep a new interview for this user, and lead to one of its pages."""
    user = user_of(request)
    return with_cookie(go_to(f"/i/{site_of(request).store.create(user, task, answers)}{page}"), request, user)


def with_cookie(response: Response, request: Request, user: str) -> Response:
    response.set_cookie(COOKIE, user, KEPT_FOR, httponly=True, samesite="lax", secure=request.url.scheme == "https")
    return response


async def posted(request: Request) -> dict[str, str]:
    """A form's texts. Those of one name, as ticked boxes give them, become a list in one text."""
    async with request.form() as form:
        return {name: "; ".join(each for each in form.getlist(name) if isinstance(each, str)) for name in form}


def task_named(name: str | None) -> Task:
    for task in TASKS:
        if task == name:
            return task
    raise HTTPException(404, "There is no such job.")


@dataclass
class Visit:
    """One of this user's interviews. Anybody else's is not found."""

    request: Request
    name: str

    def __post_init__(self) -> None:
        self.site, self.user, self.base = site_of(self.request), user_of(self.request), f"/i/{self.name}"
        if (saved := self.site.store.read(self.user, self.name)) is None:
            raise HTTPException(404, "These answers are not here. They are kept for the browser that gave them.")
        self.saved: Saved = saved

    @cached_property
    def interview(self) -> Interview:
        try:
            return self.site.interview(self.saved.task, self.saved.answers)
        except InputError:  # The house's rules have changed since. The form shows what is wrong.
            raise HTTPException(303, headers={"Location": f"{self.base}/form"}) from None

    def save(self, answers: Mapping[str, Any], then: str) -> Response:
        self.site.store.write(self.user, self.name, self.saved.task, dict(answers))
        return with_cookie(go_to(self.base + then), self.request, self.user)
