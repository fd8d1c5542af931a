"""durable-rules, the look-ahead and a plain reference must agree."""

import random
import sys
from concurrent.futures import ThreadPoolExecutor

import pytest

from advisor.common.errors import SetupError
from advisor.engine import durable
from advisor.engine.conditions import MAX_COMPARISONS, Comparison
from tests.engine.helpers import (
    NAMES,
    base_of,
    fired,
    holds,
    random_base,
    random_facts,
    random_rules,
    random_value,
    reference,
)


@pytest.mark.parametrize("seed", range(6))
def test_the_engine_agrees_with_the_reference_and_with_the_look_ahead(seed):
    chance = random.Random(seed)
    rules = random_rules(chance, 150 if seed else 15)
    base = random_base(rules)
    for _ in range(60):
        given = random_facts(chance)
        expected = reference(rules, given)
        assert base.evaluate(given).facts == expected
        ahead = base.foresee(given, ())
        assert (ahead.facts, ahead.open_facts, ahead.waits_on) == (expected, {}, {})
        assert ahead.holds == {rule["id"]: holds(rule["when"], expected) for rule in rules}


@pytest.mark.parametrize("seed", range(6))
def test_what_the_look_ahead_calls_sure_holds_for_any_answers_and_the_rest_hangs_on_what_it_names(seed):
    chance = random.Random(seed)
    rules = random_rules(chance, 30)
    base, undecided = random_base(rules), 0
    for _ in range(25):
        given = random_facts(chance)
        unanswered = [name for name in NAMES if name not in given and chance.random() < 0.4]
        ahead = base.foresee(given, unanswered)
        undecided += len(ahead.waits_on)

        def answers(unanswered=unanswered):
            return {name: random_value(chance, name) if chance.random() < 0.8 else None for name in unanswered}

        for _ in range(5):
            first, second = answers(), answers()
            facts = base.evaluate(given | first).facts
            assert all(facts.get(name) == ahead.facts.get(name) for name in NAMES if name not in ahead.open_facts)
            for rule in rules:
                assert ahead.holds[rule["id"]] in (None, holds(rule["when"], facts))
            for name, waiting in ahead.open_facts.items():
                alike = second | {each: first[each] for each in waiting}
                assert base.evaluate(given | alike).facts.get(name) == facts.get(name)
    assert undecided


def test_a_dead_branch_asks_nothing():
    base = base_of("id: a.b, when: {any: [{quiet: yes, size: {above: 1 mm}}, {rpm: {above: 1000}}]}")
    assert base.foresee({"quiet": False}, ["size", "rpm"]).waits_on == {"a.b": {"rpm"}}
    assert base.foresee({"rpm": 1450}, ["size", "quiet"]).holds == {"a.b": True}


def test_threads_share_a_rule_base():
    rules = random_rules(random.Random(7), 100)
    base = random_base(rules)
    cases = [random_facts(random.Random(seed)) for seed in range(200)]
    with ThreadPoolExecutor(4) as pool:
        assert list(pool.map(lambda given: base.evaluate(given).facts, cases)) == [reference(rules, c) for c in cases]


def test_more_matches_and_more_names_than_one_ruleset_holds():
    names = [f"n{i}" for i in range(6 * MAX_COMPARISONS)]
    long = [tuple(Comparison(name, "gt", 0.0) for name in names[i::6]) for i in range(6)]
    shards = durable.shards(enumerate(long + [()] * 150), dict.fromkeys(names, "number"))
    facts = dict.fromkeys(names, 1.0) | {names[-1]: 0.0}
    assert sorted(rule for shard in shards for rule in shard.match(facts)) == [n for n in range(156) if n != 5]


def test_an_interrupted_match_does_not_spoil_the_next(monkeypatch):
    base, library = base_of("id: a.b, when: {rpm: {above: 123}}"), durable._library()
    assert fired(base, rpm=200) == ["a.b"]

    def interrupt(*_):
        raise KeyboardInterrupt

    with monkeypatch.context() as patch, pytest.raises(KeyboardInterrupt):
        patch.setattr(library, "complete_and_start_action", interrupt)
        fired(base, rpm=300)
    assert fired(base, rpm=300) == ["a.b"]


def test_a_broken_build_gives_the_command_that_mends_it(monkeypatch):
    monkeypatch.setitem(sys.modules, "durable_rules_engine", None)
    durable._library.cache_clear()
    with pytest.raises(SetupError, match="CPPFLAGS=-DPyEval_CallObject=PyObject_CallObject.*--no-cache-dir"):
        fired(base_of("id: a.b, when: {rpm: 4321}"), rpm=4321)
