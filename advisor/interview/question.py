"""A question as it is put: its words, its options, and the rules that wait on it."""

import dataclasses
from collections.abc import Mapping
from typing import Any, NamedTuple, cast

from advisor.common.fields import Choice, Quantity, YesNo
from advisor.common.model import Key
from advisor.common.units import Kind, System
from advisor.common.values import KINDS, sentence
from advisor.engine.model import PLACEHOLDER, Fact, Rule
from advisor.engine.rulebase import RuleBase
from advisor.knowledge.questions import Script

_YES_NO = {"yes": "Yes", "no": "No"}


class WaitingRule(NamedTuple):
    rule: str
    text: str


@dataclasses.dataclass(frozen=True)
class Question:
    field: str
    """The dotted key that the answer goes under."""
    text: str
    why: str
    label: str
    hint: str = ""
    default: str | None = None
    """What "I don't know" leads to; None if there is no result without an answer."""
    find_out: str = ""
    options: dict[str, str] = dataclasses.field(default_factory=dict)
    """The answers to choose from, each with its words."""
    several: bool = False
    rules: tuple[WaitingRule, ...] = ()


def readable(rule: Rule, rules: RuleBase, facts: Mapping[str, Any] | None = None, system: System = "metric") -> str:
    """The rule's reason, with the name in brackets of each fact that is not yet known."""

    def filled(name: str) -> str:
        fact, value = rules.facts[name], (facts or {}).get(name)
        if value is None and isinstance(rule.then.get(name), float | str):
            value = rule.then[name]
        return f"[{fact.label}]" if value is None else fact.show(value, system)

    return PLACEHOLDER.sub(lambda match: filled(match[1]), rule.reason)


def options_of(script: Script, key: Key | None) -> dict[str, str]:
    reader = key.reader if key else None
    if isinstance(reader, YesNo):
        return _YES_NO
    return script.options or (_in_words(reader.choices) if isinstance(reader, Choice) else {})


def hint_of(script: Script, key: Key | None) -> str:
    reader = key.reader if key else None
    return script.hint or (_example(reader.kind) if isinstance(reader, Quantity) else "")


def script_of_key(name: str, key: Key | None) -> Script:
    """For a key that knowledge/questions.yaml has no question for."""
    words = [part.replace("_", " ") for part in name.split(".") if part not in ("gears", "rating", "flanks")]
    label = sentence(", ".join(words))
    return Script(field=name, label=label, text=f"{label}?", hint=key.description if key else "")


def script_of_fact(fact: Fact) -> Script:
    """For a house's own fact, whose words may be anything."""
    written = {name: text for name, text in (fact.question or {}).items() if isinstance(text, str)}
    asked = f"{sentence(fact.label)}?" if fact.type == "bool" else f"What is the {fact.label.removeprefix('the ')}?"
    return Script(
        field=f"facts.{fact.name}",
        label=sentence(fact.label),
        text=written.get("text", asked),
        hint=written.get("hint", _example(cast(Kind, fact.type)) if fact.is_number else ""),
        why=written.get("why", ""),
        find_out=written.get("find_out", ""),
        otherwise="The rules that need it are passed over.",
        options=_YES_NO if fact.type == "bool" else _in_words(fact.choices),
    )


def _in_words(choices: tuple[str, ...]) -> dict[str, str]:
    return {choice: sentence(choice.replace("_", " ")) for choice in choices}


def _example(kind: Kind) -> str:
    return "Such as " + KINDS[kind][1].replace('"', "") + "."
