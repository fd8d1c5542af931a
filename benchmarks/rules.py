"""Loading and evaluating the rules, and how both grow with their number."""

import json
import random
import statistics
from itertools import count

from advisor.common.documents import parse_document, read_document
from advisor.common.paths import RULES
from advisor.engine.conditions import Value
from advisor.engine.files import assemble, sort_entries
from advisor.engine.rulebase import RuleBase
from advisor.engine.testing import read_tests
from advisor.knowledge.rulebase import built_in_tests, load_rules
from advisor.knowledge.sources import sources
from advisor.troubleshooting import diagnose
from benchmarks.figures import Figure, seconds


def _load_design() -> RuleBase:
    paths = [path for path in (RULES / "design").glob("*.yaml") if not path.name.endswith(".tests.yaml")]
    return assemble([sort_entries(read_document(path), False) for path in paths], sources())


def _load_and_evaluate(rules: int, seed: int) -> float:
    """The time to read this many rules, and to evaluate them for twenty new sets of facts."""
    chance, names = random.Random(rules + seed), [f"f{i}" for i in range(60)]
    written = [
        {
            "id": f"r.{i}",
            "when": {name: {"above": chance.random()} for name in chance.sample(names[:40], 2)},
            "then": {chance.choice(names[40:]): i},
            "priority": i,
            "reason": "x",
            "source": "handbook",
        }
        for i in range(rules)
    ]
    text = json.dumps({"facts": dict.fromkeys(names, "number"), "rules": written}).encode()

    def work() -> None:
        base = assemble([sort_entries(parse_document(text, "many.json"), False)], sources())
        for _ in range(20):
            base.evaluate({name: chance.random() for name in names[:40]})

    return seconds(work, runs=1)


def _growth() -> float:
    """Each run has rules of its own, since the reader would remember the thresholds of a few but not of many."""
    turns = [(_load_and_evaluate(300, seed), _load_and_evaluate(3000, seed)) for seed in range(5)]
    return statistics.median(many / few for few, many in turns)


def run() -> list[Figure]:
    base = load_rules("design")
    given: dict[str, Value] = {
        name: value
        for test in read_tests(built_in_tests("design"), base)
        for name, value in test.given.items()
        if value is not None and name not in base.concluded_by
    }
    steps = count(1)

    def with_new_numbers() -> None:
        factor = 1 + next(steps) * 1e-9
        base.evaluate({name: value * factor if isinstance(value, float) else value for name, value in given.items()})

    observation = {"gears.type": "spiral", "flanks.convex.height": "tip", "backlash": "0.15 mm"}
    return [
        Figure(f"Load the {len(base.rules)} design rules", 1000 * seconds(_load_design), "ms"),
        Figure(
            "Evaluate them, on facts seen before", 1000 * seconds(lambda: base.evaluate(given), 51), "ms", at_most=2
        ),
        Figure("Evaluate them, with every number new", 1000 * seconds(with_new_numbers, 51), "ms"),
        Figure("Ten times the rules, to load and evaluate", _growth(), "×", 13),
        Figure("A warm diagnosis", 1000 * seconds(lambda: diagnose(observation), 21), "ms"),
    ]
