import copy
import json
import random

import pytest

from advisor.common.errors import InputError
from advisor.engine.conflicts import conflicts
from advisor.engine.files import assemble
from advisor.engine.testing import failures, read_tests
from advisor.knowledge.sources import sources
from tests.engine.helpers import FACTS, base_of, file_of


@pytest.mark.parametrize(
    ("rule", "message"),
    [
        ("when: {sped: 1 m/s}", 'not a declared fact. Did you mean "speed"'),
        ("when: {speed: {above: 5 kW}}", "power"),
        ("when: {speed: {above: 5}}", "m/s"),
        ("when: {speed: {over: 5 m/s}}", '"over" is not a key of a comparison'),
        ("when: {teeth: hypoid}", "straight, spiral or face_hobbed"),
        ("when: {teeth: {above: spiral}}", "is not a number"),
        ("when: {size: {above: {fact: rpm}}}", "rpm is of type speed"),
        ("when: {any: []}", "at least one entry"),
        ("when: {}", "a condition is needed"),
        ("when: {life: {known: false}}, then: {life: 1 h}", "cycle"),
        ("priority: high", "plain number"),
        ("kind: warnin", 'Did you mean "warning"'),
        ("source: handbok", 'Did you mean "handbook"'),
        ("source: ", "has no source"),
        ('reason: "{{ sped }}"', "not a declared fact"),
        ('reason: "{{ speed * 2 }}"', "no code"),
        ('reason: "{{ speed.__class__ }}"', "not a declared fact"),
        ('reason: "{% for x in y %}"', "no code"),
        ("when: {all: [" + ", ".join(f"{{any: [{{rpm: {i}}}, {{size: {i} mm}}]}}" for i in range(1, 8)) + "]}", "64"),
    ],
)
def test_a_faulty_rule_is_refused_by_file_line_and_id(rule, message):
    with pytest.raises(InputError, match=message) as caught:
        base_of("id: a.sound", f"id: a.faulty, {rule}")
    assert str(caught.value).startswith("rules.yaml, line 2: a.faulty")


def test_all_faults_come_at_once():
    with pytest.raises(InputError) as caught:
        base_of("id: a.one, when: {x: 1}, kind: y", "id: a.two", "id: a.two")
    assert [fault.line for fault in caught.value.faults] == [1, 1, 3]


def test_the_digest_follows_the_rules_and_not_their_order():
    one, two = "id: a.one, when: {rpm: {above: 1000}}", "id: a.two"
    assert base_of(one, two).digest == base_of(two, one).digest != base_of(one.replace("1000", "999"), two).digest


SOUND = {
    "facts": {"own": {"choices": ["a", "b"], "question": {"text": "Which?"}, "default": "a"}},
    "sources": {"works": {"short": "Works manual"}},
    "rules": [
        {
            "id": "h.one",
            "when": {"any": [{"own": "a"}, {"not": {"size": {"above": {"fact": "limit", "times": 2}}}}]},
            "then": {"teeth": "spiral"},
            "priority": 1,
            "kind": "advice",
            "reason": "{{ own }}",
            "source": {"ref": "works", "at": "3"},
        },
        {
            "id": "h.two",
            "when": {"rpm": {"in": [1, 2], "known": True}},
            "then": {"teeth": "straight"},
            "reason": "x",
            "source": "y",
        },
    ],
    "disable": ["h.two"],
    "tests": [{"name": "t", "given": {"own": "a"}, "expect": {"teeth": "spiral"}, "fired": ["h.one"]}],
}
JUNK = [
    None,
    "",
    "own",
    "size",
    "1e400",
    "nan",
    "{{",
    -1,
    1e308,
    True,
    [],
    {},
    [[]],
    [None],
    {"fact": []},
    {"any": {}},
    "x" * 2000,
]


def _spoil(chance, data):
    key = chance.choice(list(data) if isinstance(data, dict) else range(len(data)))
    if isinstance(data[key], dict | list) and data[key] and chance.random() < 0.8:
        _spoil(chance, data[key])
    elif isinstance(data, dict) and chance.random() < 0.3:
        data[chance.choice(["all", "not", "fact", "id", "own", "", "given"])] = data.pop(key)
    else:
        data[key] = copy.deepcopy(chance.choice(JUNK))


def test_a_spoilt_rule_file_gives_a_rule_base_or_an_input_error():
    loaded = 0
    for seed in range(1500):
        chance, data = random.Random(seed), copy.deepcopy(SOUND)
        for _ in range(chance.randint(1, 2)):
            _spoil(chance, data)
        try:
            file = file_of(json.dumps(data), "house.json", house=True)
            base = assemble([file_of(FACTS), file], sources())
            outcome = base.evaluate({"size": 3.0, "limit": 9.0})
            assert base.digest and len(outcome.reasons()) >= len(outcome.assumptions())
            conflicts(base)
            for test in read_tests(file.tests, base):
                failures(test, base)
            loaded += 1
        except InputError:
            pass
    assert 30 < loaded < 1400
