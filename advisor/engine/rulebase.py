"""A set of rules, ordered by the facts that they need, and its evaluation."""

import graphlib
import hashlib
import json
from collections.abc import Callable, Collection, Iterable, Mapping
from dataclasses import asdict
from functools import cached_property
from typing import NamedTuple

from advisor.common.errors import Fault, InputError
from advisor.common.units import System
from advisor.engine.conditions import Value, rounded
from advisor.engine.durable import Shard, shards
from advisor.engine.foresight import Foresight, foresee
from advisor.engine.model import Fact, Rule
from advisor.engine.outcome import Outcome
from advisor.engine.syntax import unknown


class Conflict(InputError):
    """Two rules of equal priority conclude different values for one fact."""

    rules: tuple[str, ...] = ()


class _Stratum(NamedTuple):
    """Rules that read only facts of earlier strata, and the facts that no later rule concludes."""

    shards: list[Shard]
    settles: frozenset[str]


class RuleBase:
    def __init__(self, facts: Mapping[str, Fact], rules: Iterable[Rule], altered: bool = False) -> None:
        """`altered` says that a house has changed the rules. Raises InputError if they form a cycle."""
        self._altered = altered
        self.facts = dict(facts)
        self.rules = {rule.id: rule for rule in sorted(rules, key=lambda rule: rule.id)}
        self.concluded_by: dict[str, list[Rule]] = {}
        for rule in self.rules.values():
            for name in rule.then:
                self.concluded_by.setdefault(name, []).append(rule)
        self._level = self._levels()
        self._order = sorted(self.rules.values(), key=self._level.__getitem__)

    @property
    def house_rules(self) -> int:
        return sum(rule.house for rule in self.rules.values())

    @cached_property
    def digest(self) -> str:
        """Changes with any rule or fact, and not with the files' names, order or comments."""
        content = [
            [(rule.id, rule.house, rule.written, rule.source) for rule in self.rules.values()],
            {name: asdict(fact) if fact.house else (fact.type, fact.choices) for name, fact in self.facts.items()},
        ]
        return hashlib.sha256(json.dumps(content, sort_keys=True, default=str).encode()).hexdigest()[:16]

    def read_fact(self, name: str, typed: object) -> Value:
        """A fact's value from what the user typed. Raises ValueError with a message for them."""
        if name not in self.facts:
            own = [fact.name for fact in self.facts.values() if fact.house]
            hint = "" if own else ' A house rule file declares it under "facts:".'
            raise ValueError(unknown(name, "a fact that the rules declare", own) + hint)
        return self.facts[name].read(typed)

    def house_facts(
        self, typed: Mapping[str, str], fault: Callable[[str, str], Fault], why_not: Callable[[Fact], str]
    ) -> dict[str, Value]:
        """The values under an input's `facts`. Raises InputError with every fault; `why_not` refuses a built-in one."""
        facts, faults = {}, []
        for name, text in typed.items():
            try:
                if name in self.facts and not self.facts[name].house:
                    raise ValueError(why_not(self.facts[name]))
                facts[name] = self.read_fact(name, text)
            except ValueError as error:
                faults.append(fault(f"facts.{name}", str(error)))
        if faults:
            raise InputError(faults)
        return facts

    def evaluate(self, facts: Mapping[str, Value | None], system: System = "metric") -> Outcome:
        """Chain the rules to their fixed point. A given fact beats any conclusion; None is a missing fact."""
        given = self._checked(facts)
        known = {name: rounded(value) for name, value in given.items()}
        matched: list[Rule] = []
        claims: dict[str, list[Rule]] = {}
        winners: dict[str, list[Rule]] = {}
        for stratum in self._strata:
            for number in sorted({number for shard in stratum.shards for number in shard.match(known)}):
                rule = self._order[number]
                matched.append(rule)
                for name in rule.then:
                    if name not in given:
                        claims.setdefault(name, []).append(rule)
            for name in sorted(stratum.settles.intersection(claims)):
                winners[name] = self._settle(name, claims.pop(name), known, system)
                known[name] = winners[name][0].concludes(name, known)
        return Outcome(self.facts, known | given, matched, winners, system, self._altered)

    def foresee(self, facts: Mapping[str, Value | None], unanswered: Collection[str]) -> Foresight:
        """What is sure already, and what waits on the `unanswered` facts. Any other absent fact is missing for good."""
        known = {name: rounded(value) for name, value in self._checked(facts).items()}
        return foresee(self._order, self.concluded_by, known, unanswered)

    def _checked(self, facts: Mapping[str, Value | None]) -> dict[str, Value]:
        if undeclared := facts.keys() - self.facts.keys():
            raise KeyError(f"no rule file declares: {', '.join(sorted(undeclared))}")
        return {name: self.facts[name].checked(value) for name, value in facts.items() if value is not None}

    def _settle(self, name: str, rules: list[Rule], known: Mapping[str, Value], system: System) -> list[Rule]:
        if len(rules) == 1:
            return rules
        top = max(rule.priority for rule in rules)
        first, *others = winners = [rule for rule in rules if rule.priority == top]
        for other in others:
            if other.concludes(name, known) != first.concludes(name, known):
                conflict = Conflict(self._conflict(name, first, other, known, system))
                conflict.rules = (first.id, other.id)
                raise conflict
        return winners

    def _conflict(self, name: str, one: Rule, two: Rule, known: Mapping[str, Value], system: System) -> Fault:
        one, two = sorted((one, two), key=lambda rule: (not rule.house, rule.id))

        def says(rule: Rule) -> str:
            return self.facts[name].show(rule.concludes(name, known), system)

        read = dict.fromkeys(one.reads + two.reads)
        case = ", ".join(f"{fact} is {self.facts[fact].show(known.get(fact), system)}" for fact in read)
        return one.place.fault(
            f"concludes that {name} is {says(one)}, and {two.id} ({two.place}) that it is {says(two)}, "
            f"both at priority {one.priority:g}{f', when {case}' if case else ''}. "
            'Give the one that should win a higher "priority", or narrow a condition.',
            one.id,
        )

    def _levels(self) -> dict[Rule, int]:
        """Each rule runs after every rule that can conclude a fact which it reads, so one pass is enough."""
        graph: dict[Rule | str, Iterable[Rule | str]] = {rule: rule.reads for rule in self.rules.values()}
        graph.update(self.concluded_by)
        level: dict[Rule | str, int] = {}
        try:
            for node in graphlib.TopologicalSorter(graph).static_order():
                step = 1 if isinstance(node, str) else 0
                level[node] = max((level[before] + step for before in graph.get(node, ())), default=0)
        except graphlib.CycleError as error:
            raise InputError(_cycle(error.args[1])) from None
        return {rule: level[rule] for rule in self.rules.values()}

    @cached_property
    def _strata(self) -> list[_Stratum]:
        types = {name: fact.type for name, fact in self.facts.items()}
        numbers: dict[int, list[int]] = {}
        for number, rule in enumerate(self._order):
            numbers.setdefault(self._level[rule], []).append(number)
        settled: dict[int, list[str]] = {}
        for name, rules in self.concluded_by.items():
            settled.setdefault(max(self._level[rule] for rule in rules), []).append(name)
        return [
            _Stratum(
                shards(((number, branch) for number in group for branch in self._order[number].branches), types),
                frozenset(settled.get(level, ())),
            )
            for level, group in numbers.items()
        ]


def _cycle(nodes: list[Rule | str]) -> Fault:
    rule = max((node for node in nodes if isinstance(node, Rule)), key=lambda rule: rule.house)
    circle = " -> ".join(node if isinstance(node, str) else f"rule {node.id}" for node in nodes)
    return rule.place.fault(
        f"is in a cycle: {circle}. A rule cannot read a fact that depends on its own conclusion. "
        "For a default, leave the condition out: a given fact, or a rule of higher priority, beats it.",
        rule.id,
    )
