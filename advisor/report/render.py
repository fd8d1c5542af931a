"""From a result to its document."""

import datetime
import os
import re
from collections.abc import Callable
from typing import Any

from pydantic import BaseModel

from advisor.common.errors import InputError
from advisor.common.version import VERSION
from advisor.report import appendix, embedded
from advisor.report.assumptions import sort_assumptions
from advisor.report.environment import environment
from advisor.report.first_page import first_page
from advisor.report.fonts import shorten, unprintable
from advisor.report.job_card import job_card

Links = Callable[[str], str | None]
Date = datetime.date | str | None

_PAPERS = {"a4": "A4", "letter": "Letter"}
_LOGO = re.compile(r"data:image/(png|jpeg|gif|svg\+xml);base64,[A-Za-z0-9+/]+=*")
_CONTROLS = re.compile(r"[\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x9f]")


def render_html(
    result: BaseModel, *, brief: bool = False, paper: str | None = None, date: Date = None, links: Links | None = None
) -> str:
    """The report of a recommendation, or the job card of a diagnosis, as one file that loads nothing.

    `brief` leaves out the worked calculation. `paper` is "A4" or "Letter". `links` gives the address at which a
    rule's id or a rejected option is explained.
    """
    return _fill(result, brief=brief, paper=paper, dated=_dated(result, date), links=links, for_pdf=False)


def render_pdf(result: BaseModel, *, brief: bool = False, paper: str | None = None, date: Date = None) -> bytes:
    """The same as PDF/A-3b, with the input and the result embedded. The same input and date give the same bytes."""
    from advisor.report.pdf import write_pdf

    dated = _dated(result, date)
    html = _fill(result, brief=brief, paper=paper, dated=dated, links=None, for_pdf=True)
    return write_pdf(html, _day(dated), embedded.attachments(result), _logo(result))


def _fill(result: BaseModel, *, brief: bool, paper: str | None, dated: str, links: Links | None, for_pdf: bool) -> str:
    system = getattr(result, "units", "metric")
    paper = str(paper or embedded.input_of(result).get("paper") or ("Letter" if system == "us" else "A4"))
    if paper.lower() not in _PAPERS:
        raise InputError(f'The paper is "{paper}". Give A4 or Letter.')
    context: dict[str, Any] = {
        "r": result,
        "brief": brief,
        "paper": _PAPERS[paper.lower()],
        "date": dated,
        "day": _day(dated),
        "link": links or (lambda topic: None),
        "for_pdf": for_pdf,
        "version": VERSION,
        "house": getattr(result, "house", None),
        "logo": _logo(result),
        "unprintable": unprintable(result),
        "shorten": shorten,
        "first_page": first_page,
        "job_card": job_card,
        "sort_assumptions": sort_assumptions,
        "worked": appendix.blocks,
    }
    template = "job_card.html" if hasattr(result, "verdict") else "report.html"
    return _CONTROLS.sub(" ", environment(system).get_template(template).render(context))


def _logo(result: BaseModel) -> str | None:
    """The house's logo, if it is a picture that stands in its own address."""
    logo = getattr(getattr(result, "house", None), "logo", None)
    return str(logo) if logo and _LOGO.fullmatch(logo) else None


def _dated(result: BaseModel, date: Date) -> str:
    """The date to print: as typed, or else that of SOURCE_DATE_EPOCH, or else today's."""
    if date := date or embedded.input_of(result).get("date"):
        return date.strftime("%Y-%m-%d") if isinstance(date, datetime.date) else str(date)
    if epoch := os.environ.get("SOURCE_DATE_EPOCH"):
        try:
            return datetime.datetime.fromtimestamp(int(epoch), datetime.UTC).date().isoformat()
        except (ValueError, OverflowError, OSError):
            raise InputError(f'SOURCE_DATE_EPOCH is "{epoch}". Give whole seconds since 1970.') from None
    return datetime.date.today().isoformat()


def _day(dated: str) -> datetime.date | None:
    """The day for the file's metadata, unless the date was typed in a way that leaves doubt, such as 3/4/25."""
    try:
        return datetime.date.fromisoformat(dated)
    except ValueError:
        return None
