"""Finds rules of equal priority that can disagree, before any inquiry meets them.

For each such pair it works back to facts that a caller can give, picks values that satisfy both rules, and runs the
engine on them. So each conflict that it reports has happened; one that it cannot reach is still caught at run time.
"""

from collections.abc import Iterator, Mapping
from itertools import combinations, islice, product

from advisor.common.errors import Fault
from advisor.engine.conditions import Branch, Comparison, Other, Value, rounded
from advisor.engine.model import Fact, Rule
from advisor.engine.rulebase import Conflict, RuleBase

MAX_STEPS = 2000  # of the search, for one pair of rules
MAX_TRIALS = 20  # runs of the engine, for one pair of rules
MAX_CONFLICTS = 50


def conflicts(base: RuleBase) -> list[Fault]:
    found: dict[tuple[str, ...], Fault] = {}
    for name, rules in base.concluded_by.items():
        for one, two in combinations(rules, 2):
            if one.priority != two.priority or one.then[name] == two.then[name]:
                continue
            for facts in islice(_Search(base).cases(one, two), MAX_TRIALS):
                try:
                    base.evaluate(facts)
                except Conflict as conflict:
                    found.setdefault(conflict.rules, conflict.faults[0])
                    break
            if len(found) >= MAX_CONFLICTS:
                return list(found.values())
    return list(found.values())


class _Search:
    def __init__(self, base: RuleBase) -> None:
        self.base, self.steps = base, MAX_STEPS

    def cases(self, one: Rule, two: Rule) -> Iterator[dict[str, Value]]:
        for left, right in product(one.branches, two.branches):
            if self._possible(left + right):
                for tests in self._worked_back(left + right):
                    names = list(dict.fromkeys(name for test in tests for name in test.facts))
                    yield from islice(self._values(names, tests, {}), 3)

    def _possible(self, tests: Branch) -> bool:
        """A quick look at each fact alone."""
        for name in dict.fromkeys(test.fact for test in tests):
            own = [test for test in tests if test.facts == (name,)]
            candidates = _candidates(self.base.facts[name], own, {})
            if not any(all(test.holds({} if v is None else {name: v}) for test in own) for v in candidates):
                return False
        return True

    def _derived(self, name: str) -> bool:
        return name in self.base.concluded_by and not self.base.facts[name].field

    def _worked_back(self, tests: Branch) -> Iterator[Branch]:
        """The same demands, with each one on a concluded fact replaced by those of a rule that concludes it."""
        stack = [tests]
        while stack and self.steps > 0:
            self.steps -= 1
            tests = stack.pop()
            name = next((name for test in tests for name in test.facts if self._derived(name)), None)
            if name is None:
                yield tests
                continue
            about = [test for test in tests if name in test.facts]
            rest = tuple(test for test in tests if name not in test.facts)
            if all(test.operator == "nex" for test in about):
                stack.append(rest)
                continue
            for rule in self.base.concluded_by[name]:
                value = rule.then[name]
                if isinstance(value, Other) or all(t.holds({name: value}) for t in about if t.facts == (name,)):
                    carried = tuple(test for old in about for test in _with_value(old, name, value))
                    stack += [rest + carried + branch for branch in rule.branches if self._possible(rest + branch)]

    def _values(self, names: list[str], tests: Branch, chosen: dict[str, Value]) -> Iterator[dict[str, Value]]:
        if not names:
            yield chosen
            return
        name, *later = names
        about = [test for test in tests if name in test.facts]
        decidable = [test for test in about if not set(test.facts).intersection(later)]
        for value in _candidates(self.base.facts[name], about, chosen):
            self.steps -= 1
            facts = chosen if value is None else {**chosen, name: value}
            if self.steps > 0 and all(test.holds(facts) for test in decidable):
                yield from self._values(later, tests, facts)


def _with_value(test: Comparison, name: str, value: Value | Other) -> Iterator[Comparison]:
    """What is left of a comparison once a rule has concluded this value for one of its facts."""
    if test.fact == name and isinstance(value, Other) and value.times == 1:
        yield test._replace(fact=value.fact)
    elif test.fact != name and isinstance(test.right, Other) and not isinstance(value, Other):
        yield test._replace(right=test.right.value({name: value}))


def _candidates(fact: Fact, tests: list[Comparison], chosen: Mapping[str, Value]) -> list[Value | None]:
    """A value from each stretch into which the comparisons cut the fact's range."""
    if fact.type in ("bool", "choice"):
        return [*(fact.choices or (True, False)), None]
    marks: list[Value | None] = []
    for test in tests:
        if not isinstance(test.right, Other):
            marks.append(test.right)
        elif test.fact == fact.name:
            marks.append(test.right.value(chosen))
        elif test.right.times:
            marks.append(Other(test.fact, 1 / test.right.times).value(chosen))
    if fact.type == "text":
        return [*(mark for mark in marks if mark is not None), "something else", None]
    points = sorted({mark for mark in marks if isinstance(mark, float)}) or [1.0]
    between = [low / 2 + high / 2 for low, high in zip(points, points[1:], strict=False)]
    outside = [points[-1] + (abs(points[-1]) / 10 or 1), points[0] - (abs(points[0]) / 10 or 1)]
    return [*(rounded(value) for value in (*between, *outside, *points) if abs(value) < 1e300), None]
