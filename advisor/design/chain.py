"""The links from a fact, a rule or a line of the calculation back to the answers and the sources."""

from collections.abc import Iterator

from advisor.common.units import format_number, with_unit
from advisor.common.values import sentence
from advisor.design.recommend import Answer
from advisor.engine.outcome import Firing
from advisor.engine.rulebase import RuleBase
from advisor.knowledge.sources import cite
from advisor.results.explanation import Link
from advisor.results.findings import Step

_FORMULA_DEPTH = 2
_SPEED = ("input_speed", "output_speed")
_LOAD = ("power", "input_torque", "output_torque", *_SPEED)
_RESTS_ON = {"pinion_speed": _SPEED, "pinion_torque": _LOAD, "power": _LOAD, "gear_ratio": ("ratio", *_SPEED)}
_FACTS_OF_SYMBOL = {
    "K_A": ("application_factor", "service_factor", "table_factor"),
    "K_be": ("mounting_factor",),
    "T1": ("pinion_torque",),
    "n1": ("pinion_speed",),
    "B": ("accuracy_grade",),
}


class Chain:
    def __init__(self, answer: Answer, rules: RuleBase) -> None:
        self.result, self.outcome, self.rules = answer.result, answer.outcome, rules
        self.firings = {firing.rule.id: firing for firing in self.outcome.fired}
        self.steps = {step.symbol: step for step in reversed(self.result.calculation)}

    def origin(self, name: str, depth: int, seen: set[str]) -> Iterator[Link]:
        """How a fact came to be: a rule's conclusion, an answer, or a computed figure."""
        fact, given = self.rules.facts[name], self.result.given
        if name in seen or name not in self.outcome.facts:
            return
        seen.add(name)
        looked_up = self.firings.get("duty.application-factor") if name == "table_factor" else None
        if firing := self.outcome.decided_by(name) or looked_up:
            yield from self.behind(firing, depth, seen)
        elif depth == 0 or fact.field or fact.type != "bool":
            text = f"{sentence(fact.label)}: {self.outcome.show(name)}"
            if fact.field in given:
                yield Link(depth=depth, kind="answer", text=text, source=f"the inquiry, {fact.field}")
            else:
                yield Link(depth=depth, kind="computed", text=text)
            for key in _RESTS_ON.get(name, ()):
                if key in given:
                    yield Link(depth=depth + 1, kind="answer", text=f"{key}: {given[key]}", source="the inquiry")

    def behind(self, firing: Firing, depth: int, seen: set[str]) -> Iterator[Link]:
        """A rule, and the facts that it read."""
        reason = self.outcome.reason(firing)
        text = reason.text + (f" It overrules {', '.join(reason.overruled)}." if reason.overruled else "")
        assumed = firing.rule.kind == "assumption"
        yield Link(
            depth=depth, kind="assumed" if assumed else "rule", text=text, rule=reason.rule, source=reason.source
        )
        for name in firing.read:
            yield from self.origin(name, depth + 1, seen)

    def worked(self, step: Step, depth: int) -> Iterator[Link]:
        """A line of the calculation, and the lines that it reads."""
        value = with_unit(format_number(step.value), step.unit)
        formula = f"{step.expression.replace(' ** ', '^').replace('*', '·')} = " if step.expression else ""
        text = f"{step.label}: {step.symbol} = {formula}{value}"
        yield Link(depth=depth, kind="formula", text=text, source=cite(step.source) if step.source else None)
        for fact in _FACTS_OF_SYMBOL.get(step.symbol, ()):
            yield from self.origin(fact, depth + 1, set())
        for symbol in step.inputs if depth < _FORMULA_DEPTH else ():
            if symbol in self.steps:
                yield from self.worked(self.steps[symbol], depth + 1)
