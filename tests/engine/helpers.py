"""Small rule bases from YAML text, and seeded random ones with a reference that shares no code with the engine."""

import json
import operator
import textwrap

from advisor.common.documents import parse_document
from advisor.engine.files import assemble, sort_entries
from advisor.knowledge.sources import sources

FACTS = """
facts:
  speed: {type: velocity, label: Pitch-line speed}
  rpm: {type: speed, field: input_speed}
  size: length
  share: {type: fraction, decimals: 0}
  limit: length
  life: {type: time, field: life}
  teeth: {choices: [straight, spiral, face_hobbed]}
  quiet: bool
  fast: bool
  slow: bool
  name: text
"""


def file_of(text, name="rules.yaml", house=False):
    return sort_entries(parse_document(textwrap.dedent(text).encode(), name), house)


def base_of(*rules):
    """Each rule is the inside of a YAML mapping; a reason and a source are added where it has none."""
    rules = [rule if "reason:" in rule else f"{rule}, reason: Because." for rule in rules]
    lines = [f"- {{{rule}}}" if "source" in rule else f"- {{{rule}, source: handbook}}" for rule in rules]
    return assemble([file_of(FACTS, "facts.yaml"), file_of("\n".join(lines))], sources())


def fired(base, **facts):
    return [firing.rule.id for firing in base.evaluate(facts).fired]


NUMBERS = [-2.5, -1e-5, 0.0, 1e-5, 1.0, 2.0, 2.5, 1e12]
TEXTS = ["liquid", "costarring", "ab", "ab c", 'ü"\\', "1"]
# "id" and "sid" are durable-rules' own names, and "a.b" is its syntax for a path.
NAMES = ["id", "sid", "a.b", "k", "m", *(f"f{i}" for i in range(13))]
TYPES = {name: ("number", "bool", "text")[i % 3] for i, name in enumerate(NAMES)}
ORDER = {"above": operator.gt, "below": operator.lt, "at_least": operator.ge, "at_most": operator.le}
EQUALITY = {"is": operator.eq, "is_not": operator.ne}


def random_value(chance, name):
    return chance.choice({"number": NUMBERS, "bool": [True, False], "text": TEXTS}[TYPES[name]])


def random_facts(chance, share=0.5):
    return {name: random_value(chance, name) for name in NAMES if chance.random() < share}


def _random_condition(chance, names, depth):
    if depth and chance.random() < 0.6:
        mode = chance.choice(["all", "any", "not"])
        parts = [_random_condition(chance, names, depth - 1) for _ in range(2)]
        return {mode: parts[0] if mode == "not" else parts}
    name = chance.choice(names)
    word = chance.choice([*EQUALITY, "in", "not_in", "known", *(ORDER if TYPES[name] == "number" else ())])
    if word == "known":
        return {name: {word: chance.random() < 0.5}}
    if word in ("in", "not_in"):
        return {name: {word: [random_value(chance, name) for _ in range(2)]}}
    if chance.random() < 0.3:
        other = {"fact": chance.choice([each for each in names if TYPES[each] == TYPES[name]])}
        return {name: {word: other | ({"times": 2} if TYPES[name] == "number" and chance.random() < 0.5 else {})}}
    return {name: {word: random_value(chance, name)}}


def random_rules(chance, count):
    """Each concludes a fact from those before it in NAMES, at a priority of its own."""
    rules = []
    for number in range(count):
        place = chance.randrange(5, len(NAMES))
        when, then = _random_condition(chance, NAMES[:place], 2), {NAMES[place]: random_value(chance, NAMES[place])}
        rules.append({"id": f"r.{number}", "when": when, "then": then, "priority": number})
    return rules


def random_base(rules):
    data = {"facts": TYPES, "rules": [rule | {"reason": "x", "source": "handbook"} for rule in rules]}
    return assemble([sort_entries(parse_document(json.dumps(data).encode(), "random.json"), False)], sources())


def holds(condition, facts):
    ((key, inner),) = condition.items()
    if key in ("all", "any"):
        return {"all": all, "any": any}[key](holds(part, facts) for part in inner)
    if key == "not":
        return not holds(inner, facts)
    ((word, right),) = inner.items()
    if word == "known":
        return (key in facts) == right
    if isinstance(right, dict):
        if right["fact"] not in facts:
            return False
        right = facts[right["fact"]] * right["times"] if "times" in right else facts[right["fact"]]
    if key not in facts:
        return False
    return (
        (facts[key] in right) == (word == "in")
        if isinstance(right, list)
        else (ORDER | EQUALITY)[word](facts[key], right)
    )


def reference(rules, given):
    facts = dict(given)
    for name in NAMES:
        holding = [rule for rule in rules if name in rule["then"] and holds(rule["when"], facts)]
        if holding and name not in given:
            facts[name] = max(holding, key=lambda rule: rule["priority"])["then"][name]
    return facts
