"""The tree of a rule's `when`, and its expansion to the OR of ANDs that durable-rules is given.

A comparison with a missing fact is false, `is_not` included. `not` is the plain opposite, so there it holds.
"""

import math
import operator
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass
from typing import Any, Literal, NamedTuple

from advisor.common.errors import InputError

Value = float | bool | str
Operator = Literal["lt", "lte", "gt", "gte", "eq", "neq", "ex", "nex"]

MAX_BRANCHES = 64
MAX_COMPARISONS = 100  # in one branch

_OPPOSITE: dict[Operator, Operator] = {
    "lt": "gte", "gte": "lt", "gt": "lte", "lte": "gt", "eq": "neq", "neq": "eq", "ex": "nex", "nex": "ex",
}  # fmt: skip
_COMPARE: dict[Operator, Callable[[Any, Any], bool]] = {
    "lt": operator.lt, "lte": operator.le, "gt": operator.gt, "gte": operator.ge, "eq": operator.eq, "neq": operator.ne,
}  # fmt: skip


def rounded(value: Value) -> Value:
    """Twelve significant digits, so that a change of units never carries a value across a threshold."""
    return float(f"{value:.12g}") if isinstance(value, float) else value


class Other(NamedTuple):
    """A fact that stands in place of a constant."""

    fact: str
    times: float = 1.0

    def value(self, facts: Mapping[str, Value]) -> Value | None:
        value = facts.get(self.fact)
        if self.times == 1 or not isinstance(value, float):
            return value
        if not math.isfinite(value * self.times):
            raise InputError(f"a rule asks for {self.times:g} times {self.fact}, which is too large a number.")
        return rounded(value * self.times)


class Comparison(NamedTuple):
    """`ex` and `nex` ask whether the fact is there, and have no right side."""

    fact: str
    operator: Operator
    right: Value | Other | None = None

    @property
    def facts(self) -> tuple[str, ...]:
        return (self.fact, self.right.fact) if isinstance(self.right, Other) else (self.fact,)

    def holds(self, facts: Mapping[str, Value]) -> bool:
        """For rounded facts. Serves looking ahead and checking; conclusions come from durable-rules alone."""
        left = facts.get(self.fact)
        if self.right is None:
            return (left is not None) == (self.operator == "ex")
        right = self.right.value(facts) if isinstance(self.right, Other) else self.right
        return left is not None and right is not None and _COMPARE[self.operator](left, right)


@dataclass(frozen=True)
class Group:
    """`all` of no parts always holds. `not` has one part."""

    mode: Literal["all", "any", "not"]
    parts: tuple["Condition", ...]


Condition = Comparison | Group
Branch = tuple[Comparison, ...]


def comparisons(condition: Condition) -> Iterator[Comparison]:
    if isinstance(condition, Comparison):
        yield condition
    else:
        for part in condition.parts:
            yield from comparisons(part)


def branches(condition: Condition, negated: bool = False) -> list[Branch]:
    """The ways in which the condition can hold. Raises ValueError if there are too many."""
    if isinstance(condition, Comparison):
        if not negated:
            return [(condition,)]
        opposite = condition._replace(operator=_OPPOSITE[condition.operator])
        missing = () if condition.right is None else condition.facts
        return [(opposite,), *((Comparison(name, "nex"),) for name in missing)]
    if condition.mode == "not":
        return branches(condition.parts[0], not negated)
    either = (condition.mode == "any") != negated
    found: list[Branch] = [] if either else [()]
    for part in condition.parts:
        ways = branches(part, negated)
        if either:
            found = list(dict.fromkeys(found + ways))
        else:
            joined = (tuple(dict.fromkeys(left + right)) for left in found for right in ways)
            found = [branch for branch in dict.fromkeys(joined) if not _needs_a_missing_fact(branch)]
        if len(found) > MAX_BRANCHES:
            raise ValueError(
                f"can hold in more than {MAX_BRANCHES} ways, which is the limit. "
                "Let a rule of its own conclude a part of it as a new fact."
            )
        if any(len(branch) > MAX_COMPARISONS for branch in found):
            raise ValueError(f"makes more than {MAX_COMPARISONS} comparisons at once, which is the limit.")
    return found


def _needs_a_missing_fact(branch: Branch) -> bool:
    missing = {test.fact for test in branch if test.operator == "nex"}
    return bool(missing) and any(test.operator != "nex" and not missing.isdisjoint(test.facts) for test in branch)
