"""What one evaluation concluded, and why. Texts are filled in only when they are asked for."""

from collections.abc import Mapping
from functools import cached_property
from typing import NamedTuple

from advisor.common.errors import InputError
from advisor.common.units import System
from advisor.engine.conditions import Value, rounded
from advisor.engine.model import PLACEHOLDER, Fact, Rule, RuleKind
from advisor.results.findings import Assumption, Reason


class Firing(NamedTuple):
    """A rule that fired, with the facts that it read and those of its conclusions that stand."""

    rule: Rule
    read: dict[str, Value]
    concluded: dict[str, Value]


class Outcome:
    def __init__(
        self,
        declared: Mapping[str, Fact],
        facts: dict[str, Value],
        matched: list[Rule],
        winners: Mapping[str, list[Rule]],
        system: System,
        altered: bool,
    ) -> None:
        self.facts = facts
        """Those given and those concluded."""
        self.system = system
        self._declared, self._matched, self._winners = declared, matched, winners
        self._altered = altered

    def number(self, name: str) -> float:
        return float(self._needed(name))

    def text(self, name: str) -> str:
        return str(self._needed(name))

    def flag(self, name: str) -> bool:
        """False for a declared fact that is missing."""
        return self.facts.get(self._declared[name].name) is True

    def show(self, name: str) -> str:
        """The fact's value in words, in the user's units."""
        return self._declared[name].show(self.facts.get(name), self.system)

    @cached_property
    def fired(self) -> list[Firing]:
        """Each rule after those whose conclusions it read. An overruled rule is left out."""
        firings = []
        for rule in self._matched:
            concluded = {name: self.facts[name] for name in rule.then if rule in self._winners.get(name, ())}
            if concluded or not rule.then:
                read = {name: self.facts[name] for name in rule.reads if name in self.facts}
                firings.append(Firing(rule, read, concluded))
        return firings

    def decided_by(self, name: str) -> Firing | None:
        """None for a fact that was given, or is missing."""
        return next((firing for firing in self.fired if name in firing.concluded), None)

    def chain(self, name: str) -> list[Firing]:
        """Every firing that the fact rests on, the earliest first."""
        wanted, found = {name}, []
        for firing in reversed(self.fired):
            if not wanted.isdisjoint(firing.concluded):
                found.append(firing)
                wanted.update(firing.read)
        return found[::-1]

    def reasons(self, *kinds: RuleKind) -> list[Reason]:
        """What the fired rules of these kinds say; with no kind, what all of them say."""
        return [self.reason(firing) for firing in self.fired if not kinds or firing.rule.kind in kinds]

    def reason(self, firing: Firing) -> Reason:
        rule = firing.rule
        return Reason(
            rule=rule.id,
            text=self._filled(rule),
            source=rule.source.text,
            ref=rule.source.ref,
            standing=rule.source.standing,
            topic=rule.topic,
            facts={self._declared[name].label: self.show(name) for name in firing.read},
            overruled=self._overruled_by(firing),
        )

    def assumptions(self) -> list[Assumption]:
        """One for each key of the input that would replace a default."""
        found: dict[tuple[str, str], Assumption] = {}
        for firing in self.fired:
            if firing.rule.kind == "assumption":
                missing = [name for name in firing.rule.reads if name not in self.facts]
                about = [self._declared[name] for name in firing.concluded or missing or firing.rule.reads]
                text = self._filled(firing.rule)
                for fact in [fact for fact in about if fact.field] or about[:1]:
                    key = fact.field or fact.name
                    assumption = Assumption(field=key, value=self.show(fact.name), text=text, rule=firing.rule.id)
                    found.setdefault((key, firing.rule.id), assumption)
                if not about:
                    found["", firing.rule.id] = Assumption(field="", value="", text=text, rule=firing.rule.id)
        return list(found.values())

    def _needed(self, name: str) -> Value:
        """With the built-in rules alone, a missing fact is the program's own fault."""
        if self._altered and name not in self.facts and name in self._declared:
            raise InputError(
                f"The house rules leave the fact {name} without a value in this case, and the calculation needs one. "
                "Where you disable or narrow the rule that concludes it, add one that takes its place."
            )
        return self.facts[name]

    def _filled(self, rule: Rule) -> str:
        return PLACEHOLDER.sub(lambda match: self.show(match[1]), rule.reason)

    @cached_property
    def _dissenters(self) -> dict[str, list[str]]:
        """For each fact, the rules that would have given it another value."""
        found: dict[str, list[str]] = {}
        for rule in self._matched:
            for name in rule.then:
                if rounded(rule.concludes(name, self.facts)) != rounded(self.facts[name]):
                    found.setdefault(name, []).append(rule.id)
        return found

    def _overruled_by(self, firing: Firing) -> list[str]:
        others = (other for name in firing.concluded for other in self._dissenters.get(name, ()))
        return [other for other in dict.fromkeys(others) if other != firing.rule.id]
