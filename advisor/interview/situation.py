"""What the answers so far amount to: their facts, what is missing, and what the rules and formulas still wait on."""

from collections.abc import Collection
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

from advisor.common.documents import Document, validate
from advisor.common.errors import InputError
from advisor.design.existing import Library
from advisor.design.job import Job, inquiry_facts
from advisor.design.selection import admissible_types
from advisor.design.stock import on_offer
from advisor.engine.model import Rule
from advisor.engine.rulebase import RuleBase
from advisor.inputs.inquiry import Inquiry
from advisor.inputs.observation import Observation, read_observation
from advisor.knowledge.consistency import missing
from advisor.knowledge.inquiries import read_inquiry
from advisor.knowledge.questions import Task
from advisor.results.findings import Assumption
from advisor.troubleshooting.case import given_facts
from advisor.troubleshooting.diagnosis import work_out

Facts = dict[str, Any]


@dataclass
class Situation:
    given: Inquiry | Observation
    rules: RuleBase
    facts: Facts
    missing: set[str] = field(default_factory=set)
    """The keys without which there is no result."""
    formulas: set[str] = field(default_factory=set)
    """The names that a question's `formula` may give, for the formulas that are still in play."""
    candidates: list[Facts] = field(default_factory=lambda: [{}])
    """The kinds of set that may yet come out."""
    computed: frozenset[str] = frozenset()
    """The facts that are known only once a set has been sized."""
    supposed: Facts = field(default_factory=dict)
    """What later answers will bring, and a default's rule needs before it speaks."""

    def waiting(self, unanswered: Collection[str]) -> dict[str, list[Rule]]:
        """For each of these facts, the rules that wait on it and can still make a difference."""
        found: dict[str, dict[Rule, None]] = {name: {} for name in unanswered}
        for candidate in self.candidates:
            foresight = self.rules.foresee(self.facts | candidate, {*unanswered, *self.computed})
            for rule_id, names in foresight.waits_on.items():
                if (rule := self.rules.rules[rule_id]).kind != "assumption" or rule.house:
                    for name in names & found.keys():
                        found[name][rule] = None
        return {name: list(rules) for name, rules in found.items()}

    @cached_property
    def assumptions(self) -> dict[str, Assumption]:
        """By key, what stands in for an answer."""
        outcome = self.rules.evaluate(self.facts | self.candidates[-1] | self.supposed, self.given.system)
        return {each.field: each for each in reversed(outcome.assumptions())}


def situation_of(task: Task, document: Document, library: Library) -> Situation:
    """Raises InputError for a bad answer, or for answers that contradict each other."""
    if task == "diagnose":
        return _of_observation(document, library.rules)
    inquiry, rules = read_inquiry(document, library.catalogs, partial=True), library.rules
    lacking = {key for key, _ in missing(inquiry, set())}
    job = None if lacking else library.job(inquiry, checking=task == "check")
    if task == "check":  # The teeth bring the ratio, and with it one speed gives the other.
        lacking -= {"ratio", "input_speed"} if inquiry.output_speed else {"ratio"}
    facts = job.facts if job else inquiry_facts(inquiry, rules) | {"checking": task == "check"}
    computed = (name for name, fact in rules.facts.items() if not fact.field and name not in rules.concluded_by)
    situation = Situation(inquiry, rules, facts, lacking, computed=frozenset(computed))
    if job:
        types = admissible_types(job)
        types = ["zerol", *types] if task == "advise" and len(types) > 1 else types
        source = {"source": "stock" if inquiry.gears.part else "custom"} if task == "check" else {}
        situation.candidates = [{"gear_type": each, **source} for each in (types[:1] if source else types)]
        situation.formulas = _formulas_of(job, library)
    return situation


def _formulas_of(job: Job, library: Library) -> set[str]:
    inquiry = job.inquiry
    stock = on_offer(job, library.catalogs) if inquiry.gears.part or not job.checking else []
    by_the_day = any(
        each.procedure == "paes" and (job.checking or max(power for _, power in each.rated_powers) >= job.duty.power)
        for each in stock
    )
    in_play = {
        "stock": bool(stock),
        "daily_hours": by_the_day and (job.checking or _straight_stock_may_win(job)),
        "direction": job.duty.ratio != 1 and not (inquiry.input_speed and inquiry.output_speed),
    }
    return {name for name, holds in in_play.items() if holds}


def _straight_stock_may_win(job: Job) -> bool:
    outcome = job.judge(gear_type="straight", source="stock")
    wanted = outcome.facts.get("preferred_type", "straight") == "straight" or job.facts.get("asked_source") == "stock"
    return wanted and not outcome.reasons("rejection")


def _of_observation(document: Document, rules: RuleBase) -> Situation:
    seen = validate(Observation, document)
    if seen.gears.type is None:
        if faults := [document.fault(key, message) for key, message in seen.all_conflicts()]:
            raise InputError(faults)
        return Situation(seen, rules, given_facts(seen, rules), {"gears.type"})
    facts = work_out(read_observation(document), rules)[-1]
    moves = bool(facts.get("pinion_goes") or facts.get("gear_goes"))
    in_play = {
        "marks": bool(seen.flanks.marks),
        "moves": moves,
        "pinion_moves": bool(facts.get("pinion_goes")),
        "size": moves or (seen.backlash is not None and not seen.backlash_range),
    }
    formulas = {name for name, holds in in_play.items() if holds}
    return Situation(seen, rules, facts, formulas=formulas, supposed={} if seen.flanks.marks else {"flanks_read": 1})
