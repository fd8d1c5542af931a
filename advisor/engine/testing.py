"""Rule tests: named situations, each with the facts that it gives and what the rules must make of them."""

import math
from collections.abc import Iterable, Iterator
from typing import Any, NamedTuple

from advisor.common.errors import Fault
from advisor.engine.conditions import Group, Value
from advisor.engine.files import Entry, Faults
from advisor.engine.model import Place
from advisor.engine.rulebase import Conflict, RuleBase
from advisor.engine.syntax import RuleReader, constant, mapping, refusal, unknown, words

_KEYS = ("name", "given", "expect", "fired", "not_fired")


class RuleTest(NamedTuple):
    name: str
    given: dict[str, Value | None]
    expect: dict[str, Value | None]
    """None for a fact that must be missing."""
    fired: list[str]
    not_fired: list[str]
    place: Place


def read_tests(entries: Iterable[Entry], base: RuleBase) -> list[RuleTest]:
    faults = Faults()
    tests = [faults.attempt(_read_test, entry.data, entry.place, base) for entry in entries]
    faults.raise_any()
    return [test for test in tests if test]


def _read_test(data: Any, place: Place, base: RuleBase) -> RuleTest:
    data = mapping(data, place, "a test", _KEYS)
    reader = RuleReader(base.facts, {})

    def facts(key: str) -> dict[str, Value | None]:
        values: dict[str, Value | None] = {}
        for name, typed in mapping(data.get(key) or {}, place / key, f'"{key}"').items():
            fact = reader.fact(name, place / key / name)
            values[name] = None if typed in (None, "null", "~") else constant(fact, typed, place / key / name)
        return values

    def ids(key: str) -> list[str]:
        named = data.get(key) or []
        named = named if isinstance(named, list) else [named]
        for name in named:
            if not isinstance(name, str) or name not in base.rules:
                raise refusal(place / key, unknown(name, "the id of a rule", base.rules))
        return list(named)

    name = words(data.get("name"), place, "the test's name")
    test = RuleTest(name, facts("given"), facts("expect"), ids("fired"), ids("not_fired"), place)
    if not (test.expect or test.fired or test.not_fired):
        raise refusal(place, 'this test checks nothing. Give it "expect", "fired" or "not_fired".')
    return test


def failures(test: RuleTest, base: RuleBase) -> list[Fault]:
    return [test.place.fault(message, test.name) for message in _differences(test, base)]


def _differences(test: RuleTest, base: RuleBase) -> Iterator[str]:
    try:
        outcome = base.evaluate(test.given)
    except Conflict as conflict:
        yield str(conflict)
        return
    for name, expected in test.expect.items():
        found = outcome.facts.get(name)
        numbers = isinstance(found, float) and isinstance(expected, float)
        if found != expected and not (numbers and math.isclose(found, expected, rel_tol=1e-9)):  # type: ignore[arg-type]
            by = outcome.decided_by(name)
            shown = base.facts[name].show(expected, outcome.system)
            yield f"{name} should be {shown}, but is {outcome.show(name)}{f' (by {by.rule.id})' if by else ''}."
    fired = {firing.rule.id for firing in outcome.fired}
    yield from (f"{name} should fire, but does not." for name in test.fired if name not in fired)
    yield from (f"{name} should not fire, but does." for name in test.not_fired if name in fired)


def gaps(tests: list[RuleTest], base: RuleBase) -> list[Fault]:
    """The built-in rules that no test names as firing, or none as not firing."""
    fires = {name for test in tests for name in test.fired}
    rests = {name for test in tests for name in test.not_fired}
    found = []
    for rule in base.rules.values():
        always = rule.when == Group("all", ()) and not rule.then
        if rule.id not in fires:
            found.append(rule.place.fault("has no test in which it fires.", rule.id))
        if rule.id not in rests and not always:
            found.append(rule.place.fault("has no test in which it does not fire.", rule.id))
    return found
