"""True, false or not yet known: what an interview needs of a condition, and what durable-rules cannot say.

It only chooses questions. Every conclusion that reaches a result comes from `RuleBase.evaluate`.
"""

from collections.abc import Collection, Mapping, Sequence
from typing import NamedTuple

from advisor.engine.conditions import Comparison, Condition, Value
from advisor.engine.model import Rule

Waiting = frozenset[str]
"""The unanswered facts that something waits on. Never empty."""


class Foresight(NamedTuple):
    facts: dict[str, Value]
    """Given, or concluded whatever the remaining answers are."""
    open_facts: dict[str, Waiting]
    """Facts that the remaining answers may still change."""
    holds: dict[str, bool | None]
    """By rule id: whether its condition holds; None if that is not yet known."""
    waits_on: dict[str, Waiting]
    """By rule id, for each undecided rule that could still make a difference."""


def truth(condition: Condition, facts: Mapping[str, Value], open_facts: Mapping[str, Waiting]) -> bool | Waiting:
    """Whether the condition holds, or else what it waits on. A branch that is dead already waits on nothing."""
    if isinstance(condition, Comparison):
        waiting = [open_facts[name] for name in condition.facts if name in open_facts]
        if not waiting:
            return condition.holds(facts)
        if any(name not in facts and name not in open_facts for name in condition.facts):
            return False
        return frozenset().union(*waiting)
    parts = [truth(part, facts, open_facts) for part in condition.parts]
    if condition.mode == "not":
        return not parts[0] if isinstance(parts[0], bool) else parts[0]
    decisive = condition.mode == "any"
    if decisive in parts:
        return decisive
    return frozenset().union(*(part for part in parts if not isinstance(part, bool))) or not decisive


def foresee(
    rules: Sequence[Rule],
    concluded_by: Mapping[str, list[Rule]],
    given: Mapping[str, Value],
    unanswered: Collection[str],
) -> Foresight:
    """`rules` come each after those whose conclusions it reads."""
    facts = dict(given)
    open_facts = {name: frozenset([name]) for name in unanswered if name not in given}
    truths: dict[Rule, bool | Waiting] = {}
    to_come = {name: len(concluding) for name, concluding in concluded_by.items()}
    in_the_running: set[Rule] = set()
    for rule in rules:
        truths[rule] = truth(rule.when, facts, open_facts)
        for name in rule.then:
            to_come[name] -= 1
            if to_come[name] or name in given:
                continue
            best = max((r for r in concluded_by[name] if truths[r] is True), key=lambda r: r.priority, default=None)
            rivals = {
                rival: state
                for rival in concluded_by[name]
                if not isinstance(state := truths[rival], bool) and (best is None or rival.priority >= best.priority)
            }
            in_the_running.update(rivals)
            waiting = open_facts.get(name, frozenset())
            if best is None or any(rival.then[name] != best.then[name] for rival in rivals):
                waiting = waiting.union(*rivals.values())
            if waiting:
                open_facts[name] = waiting
            elif best:
                facts[name] = best.concludes(name, facts)
    return Foresight(
        facts,
        open_facts,
        {rule.id: state if isinstance(state, bool) else None for rule, state in truths.items()},
        {
            rule.id: state
            for rule, state in truths.items()
            if not isinstance(state, bool) and (not rule.then or rule in in_the_running)
        },
    )
