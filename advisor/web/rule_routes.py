"""The rule base, to browse and to search."""

from itertools import groupby
from typing import NamedTuple

import yaml
from fastapi import APIRouter, Request
from starlette.exceptions import HTTPException
from starlette.responses import Response

from advisor.common.syntax import AsWritten
from advisor.engine.model import Rule
from advisor.engine.rulebase import RuleBase
from advisor.interview.question import readable
from advisor.web.pages import page
from advisor.web.site import site_of

router = APIRouter(include_in_schema=False)


class Listed(NamedTuple):
    job: str
    rule: Rule
    text: str
    base: RuleBase


@router.get("/rules")
async def rules(request: Request, q: str = "") -> Response:
    every, words = _every_rule(request), q[:200].lower().split()
    found = [each for each in every if all(word in _searched(each) for word in words)] if words else every
    topics = [(key, list(group)) for key, group in groupby(found, lambda each: (each.job, each.rule.topic))]
    return page(request, "rules.html", q=q[:200], topics=topics, found=len(found), total=len(every))


@router.get("/rules/{rule_id}")
async def rule(request: Request, rule_id: str) -> Response:
    shown = []
    for each in (each for each in _every_rule(request) if each.rule.id == rule_id):
        logic = {key: value for key, value in each.rule.written.items() if key in ("when", "then", "priority")}
        written = yaml.dump(logic, Dumper=AsWritten, sort_keys=False, allow_unicode=True, default_flow_style=None)
        reads = [(each.base.facts[name], each.base.concluded_by.get(name, [])) for name in each.rule.reads]
        feeds = [other for other in each.base.rules.values() if not each.rule.then.keys().isdisjoint(other.reads)]
        shown.append((each, written if logic else "", reads, feeds))
    if not shown:
        raise HTTPException(404, "There is no rule of this name.")
    return page(request, "rule.html", rule_id=rule_id, shown=shown)


def _every_rule(request: Request) -> list[Listed]:
    site = site_of(request)
    bases = {"Design and checking": site.library("advise").rules, "Contact patterns": site.library("diagnose").rules}
    return [
        Listed(job, rule, readable(rule, base), base)
        for job, base in bases.items()
        for rule in sorted(base.rules.values(), key=lambda rule: rule.topic)
    ]


def _searched(each: Listed) -> str:
    rule = each.rule
    facts = " ".join(f"{name} {each.base.facts[name].label}" for name in (*rule.reads, *rule.then))
    return f"{rule.id} {rule.kind} {each.text} {rule.source.text} {facts} {'house' * rule.house}".lower()
