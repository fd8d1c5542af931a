"""The one adapter to durable-rules 2.0.28, whose C module corrupts memory when it is used in the obvious way.

What keeps it safe, each point found by a crash or a wrong match:

- The C module is driven directly, and a state is never deleted.
- One message lives at a time: assert, drain, retract. Chaining is done outside, by `RuleBase`.
- An engine rule is one flat AND that starts with a marker, since a rule made only of "is missing" would match the
  engine's own state message. A fact on the right of a comparison is first tested for presence.
- A ruleset holds at most 50 branches and 200 names. Names are aliased, since the engine compares only their hashes.
- Facts and constants go through one encoder, and have one type each, since the engine coerces.
- One lock covers a whole cycle, and a ruleset is abandoned after any exception.
- Rulesets leak, so each is built once for its content.
"""

import json
import locale
import threading
from collections.abc import Iterable, Mapping, Sequence
from functools import cache, lru_cache
from typing import Any

from advisor.common.errors import SetupError
from advisor.engine.conditions import Branch, Comparison, Other, Value

MAX_SHARD_BRANCHES = 50
MAX_SHARD_NAMES = 200
REMEMBERED_MATCHES = 128  # for each shard

_LOCK = threading.Lock()
_MEND = (
    'CPPFLAGS=-DPyEval_CallObject=PyObject_CallObject python -m pip install --force-reinstall --no-cache-dir '
    '"durable-rules==2.0.28"'
)  # fmt: skip


@cache
def _library() -> Any:
    try:
        import durable_rules_engine
    except ImportError as error:
        raise SetupError(
            f"The rule engine, durable-rules, is missing or was built wrongly ({error}).\n"
            f"With a C compiler installed, this mends it:\n  {_MEND}"
        ) from error
    return durable_rules_engine


def _literal(value: Value) -> str:
    return json.dumps(value) if isinstance(value, bool | str) else format(value, ".17e")


class _Ruleset:
    """One ruleset of the C module. `match` takes the values of p0, p1, ... and gives the branches that hold."""

    def __init__(self, definition: str) -> None:
        self._definition = definition
        self._handle: int | None = None
        self.match = lru_cache(REMEMBERED_MATCHES)(self._match)

    def _match(self, values: tuple[Value | None, ...]) -> tuple[int, ...]:
        if locale.localeconv()["decimal_point"] != ".":
            raise SetupError(
                "The rule engine misreads numbers under a locale with a decimal comma. "
                'Call locale.setlocale(locale.LC_NUMERIC, "C") first.'
            )
        library = _library()
        fields = "".join(f',"p{i}":{_literal(value)}' for i, value in enumerate(values) if value is not None)
        message = f'{{"sid":"s","id":"f","k":1{fields}}}'
        hits = []
        with _LOCK:
            handle, self._handle = self._handle, None  # It stays None if anything below raises.
            handle = handle or library.create_ruleset("shard", self._definition)
            code, state = library.assert_fact(handle, message)  # 0: matched; 1: no match
            if code > 1:
                raise RuntimeError(f"durable-rules answered with code {code}")
            action = (library.start_action_for_state(handle, state) or (None, None))[1]
            while action:  # {"<number of the branch>":{"m":...}}
                hits.append(int(action.split('"', 2)[1]))
                action = library.complete_and_start_action(handle, state)
            library.retract_fact(handle, message)
            self._handle = handle
        return tuple(hits)


@cache
def _ruleset(definition: str, types: tuple[str, ...]) -> _Ruleset:
    """`types` keeps apart the remembered matches of True and of 1.0, which Python holds equal."""
    return _Ruleset(definition)


def _operands(branch: Branch) -> Iterable[Other]:
    for test in branch:
        yield Other(test.fact)
        if isinstance(test.right, Other):
            yield test.right


class Shard:
    """Branches of several rules, each with the number of its rule."""

    def __init__(self, branches: Sequence[tuple[int, Branch]], types: Mapping[str, str]) -> None:
        operands = dict.fromkeys(operand for _, branch in branches for operand in _operands(branch))
        self._plain = [operand.fact for operand in operands if operand.times == 1]
        self._scaled = [operand for operand in operands if operand.times != 1]
        self._alias = {operand: f"p{i}" for i, operand in enumerate([*map(Other, self._plain), *self._scaled])}
        self._rules = [rule for rule, _ in branches]
        definition = ",".join(self._engine_rule(number, branch) for number, (_, branch) in enumerate(branches))
        self._ruleset = _ruleset(f"{{{definition}}}", tuple(types[operand.fact] for operand in self._alias))

    def _engine_rule(self, number: int, branch: Branch) -> str:
        tests = ",".join(['{"k":1}', *map(self._engine_test, branch)])
        return f'"{number}":{{"all":[{{"m":{{"$and":[{tests}]}}}}]}}'

    def _engine_test(self, test: Comparison) -> str:
        left = self._alias[Other(test.fact)]
        if isinstance(test.right, Other):
            right = self._alias[test.right]
            return f'{{"$ex":{{"{right}":1}}}},{{"${test.operator}":{{"{left}":{{"$m":"{right}"}}}}}}'
        return f'{{"${test.operator}":{{"{left}":{"1" if test.right is None else _literal(test.right)}}}}}'

    def match(self, facts: Mapping[str, Value]) -> list[int]:
        """The rules that have a branch which holds for these facts, which are checked and rounded already."""
        values = (*map(facts.get, self._plain), *(operand.value(facts) for operand in self._scaled))
        return [self._rules[branch] for branch in self._ruleset.match(values)]


def shards(branches: Iterable[tuple[int, Branch]], types: Mapping[str, str]) -> list[Shard]:
    groups: list[list[tuple[int, Branch]]] = []
    names: set[Other] = set()
    for rule, branch in branches:
        own = set(_operands(branch))
        names |= own
        if not groups or len(groups[-1]) == MAX_SHARD_BRANCHES or len(names) > MAX_SHARD_NAMES:
            groups.append([])
            names = own
        groups[-1].append((rule, branch))
    return [Shard(group, types) for group in groups]
