"""Reads fact declarations and rules from the plain data of a file. Nothing in a rule file is ever run."""

import math
import re
from collections.abc import Collection, Mapping
from typing import Any, get_args

from advisor.common.errors import InputError
from advisor.common.units import Kind
from advisor.common.values import did_you_mean, read_bool, read_choice, read_quantity
from advisor.engine.conditions import (
    Comparison,
    Condition,
    Group,
    Operator,
    Other,
    Value,
    branches,
    comparisons,
    rounded,
)
from advisor.engine.model import PLACEHOLDER, Fact, Place, Rule, RuleKind, Source
from advisor.results.findings import Standing

_TYPES = (*get_args(Kind), "bool", "text", "choice")
_KINDS = get_args(RuleKind)
_FACT_KEYS = ("type", "choices", "label", "field", "question", "default", "decimals")
_RULE_KEYS = ("id", "when", "then", "priority", "kind", "reason", "source")
_OPERATORS: dict[str, Operator] = {
    "above": "gt", "below": "lt", "at_least": "gte", "at_most": "lte", "is": "eq", "is_not": "neq",
}  # fmt: skip
_TESTS = (*_OPERATORS, "in", "not_in", "known")
KEYWORDS = (*_FACT_KEYS, *_RULE_KEYS, *_TESTS, "all", "any", "not", "fact", "times", "ref", "at", "standing")
_COMPARABLE = ({"number", "fraction"}, {"length", "module"}, {"text", "choice"})
_NAME = re.compile(r"[A-Za-z][A-Za-z0-9_.]{0,99}")
_ID = re.compile(r"\w[\w.-]{0,99}")


def refusal(place: Place, message: str, key: str | None = None) -> InputError:
    return InputError(place.fault(message.strip(), key))


def unknown(word: object, what: str, options: Collection[str]) -> str:
    hint = did_you_mean(str(word)[:100], list(options)).strip()
    listed = f"Use one of: {', '.join(options)}." if 0 < len(options) <= 20 else ""
    return f'"{str(word)[:100]}" is not {what}. {hint or listed}'.strip()


def mapping(data: Any, place: Place, what: str, keys: Collection[str] | None = None) -> dict[str, Any]:
    if not isinstance(data, dict):
        raise refusal(place, f'{what} must be written as "key: value" lines.')
    for key in data:
        if keys is not None and key not in keys:
            raise refusal(place / key, unknown(key, f"a key of {what}", keys))
    return data


def sequence(data: Any, place: Place, what: str) -> list[Any]:
    if not isinstance(data, list) or not data:
        raise refusal(place, f"{what} must be a list with at least one entry.")
    return data


def words(data: Any, place: Place, what: str) -> str:
    if isinstance(data, bool) or not isinstance(data, str | int | float) or not str(data).strip():
        raise refusal(place, f"{what} is missing, or is not plain text.")
    return " ".join(str(data).split())


def _one_of(typed: Any, options: Collection[str], place: Place, what: str) -> str:
    try:
        return read_choice(typed, options, {"boolean": "bool", "yesno": "bool", "string": "text"})
    except ValueError:
        raise refusal(place, unknown(typed, what, options)) from None


def read_fact(name: str, data: Any, place: Place, house: bool) -> Fact:
    if not _NAME.fullmatch(str(name)) or name in ("all", "any", "not"):
        raise refusal(place, f'"{name}" cannot name a fact. Use letters, digits and underscores, as in "food_grade".')
    data = mapping({"type": data} if isinstance(data, str) else data, place, f"the fact {name}", _FACT_KEYS)
    kind = words(data.get("type") or ("choice" if "choices" in data else None), place, f"the type of {name}")
    kind = _one_of(kind, _TYPES, place / "type", "a type of fact")
    if (kind == "choice") != ("choices" in data):
        raise refusal(place, f'{name}: "type: choice" and a list of "choices" go together.')
    choices = sequence(data["choices"], place / "choices", "choices") if kind == "choice" else []
    question = data.get("question")
    if question is not None:
        question = {"text": question} if isinstance(question, str) else question
        words(
            mapping(question, place / "question", "a question").get("text"), place / "question", "the question's text"
        )
    decimals = data.get("decimals")
    if decimals is not None and str(decimals) not in list("0123456"):
        raise refusal(place / "decimals", "decimals must be a whole number from 0 to 6.", name)
    fact = Fact(
        name,
        kind,
        label=words(data.get("label") or name.replace("_", " "), place / "label", "the label"),
        choices=tuple(words(choice, place / "choices", "a choice") for choice in choices),
        field=f"facts.{name}" if house else data.get("field") and words(data["field"], place / "field", "the field"),
        question=question,
        default=None if data.get("default") is None else str(data["default"]),
        house=house,
        decimals=None if decimals is None else int(decimals),
    )
    for choice in fact.choices:
        constant(fact, choice, place / "choices")
    if fact.default is not None:
        constant(fact, data["default"], place / "default")
    return fact


def constant(fact: Fact, typed: Any, place: Place) -> Value:
    try:
        return rounded(fact.read(typed))
    except ValueError as error:
        raise refusal(place, str(error), fact.name) from None


def _number(typed: Any, place: Place, what: str) -> float:
    try:
        value = float(read_quantity(words(typed, place, what), "number"))
    except ValueError:
        value = math.nan
    if not math.isfinite(value):
        raise refusal(place, f"{what} must be a plain number.")
    return value


class RuleReader:
    """Reads rules against the declared facts and the known sources."""

    def __init__(self, facts: Mapping[str, Fact], sources: Mapping[str, Source]) -> None:
        self.facts, self.sources = facts, sources

    def rule(self, data: Any, place: Place, house: bool) -> Rule:
        """Raises InputError with a fault for each part of the rule that is wrong."""
        data = mapping(data, place, "a rule", _RULE_KEYS)
        name = words(data.get("id"), place, "the rule's id")
        if not _ID.fullmatch(name):
            raise refusal(place / "id", f'"{name[:100]}" cannot be an id. Write one like "finish.ground-at-speed".')
        parts: dict[str, Any] = {}
        faults = []
        for key, read in (
            ("when", lambda: self._condition(data["when"], place / "when") if "when" in data else Group("all", ())),
            ("then", lambda: self._conclusions(data["then"], place / "then") if "then" in data else {}),
            (
                "priority",
                lambda: _number(data["priority"], place / "priority", "priority") if data.get("priority") else 0,
            ),
            ("kind", lambda: _one_of(data.get("kind") or "decision", _KINDS, place / "kind", "a kind of rule")),
            ("reason", lambda: self._reason(data.get("reason"), place / "reason")),
            ("source", lambda: self._source(data.get("source"), place / "source", house)),
        ):
            try:
                parts[key] = read()
            except InputError as error:
                faults += [fault._replace(key=": ".join(filter(None, (name, fault.key)))) for fault in error.faults]
        if faults:
            raise InputError(faults)
        if copied := [Comparison(other.fact, "ex") for other in parts["then"].values() if isinstance(other, Other)]:
            parts["when"] = Group("all", (parts["when"], *copied))
        try:
            ways = tuple(branches(parts["when"]))
        except ValueError as error:
            raise refusal(place / "when", f"the condition {error}", name) from None
        reads = tuple(dict.fromkeys(fact for test in comparisons(parts["when"]) for fact in test.facts))
        return Rule(name, house=house, reads=reads, branches=ways, written=data, place=place, **parts)

    def fact(self, name: Any, place: Place) -> Fact:
        if not isinstance(name, str) or name not in self.facts:
            raise refusal(place, unknown(name, "a declared fact", self.facts))
        return self.facts[name]

    def _condition(self, data: Any, place: Place) -> Condition:
        if isinstance(data, list):
            return self._group("all", data, place)
        if not isinstance(data, dict) or not data:
            raise refusal(place, 'a condition is needed here, such as "pinion_speed: {above: 1000 rpm}".')
        parts: list[Condition] = []
        for key, value in data.items():
            if key in ("all", "any"):
                parts.append(self._group(key, value, place / key))
            elif key == "not":
                parts.append(Group("not", (self._condition(mapping(value, place / key, '"not"'), place / key),)))
            else:
                parts += self._tests(self.fact(key, place / key), value, place / key)
        return parts[0] if len(parts) == 1 else Group("all", tuple(parts))

    def _group(self, mode: Any, data: Any, place: Place) -> Group:
        if isinstance(data, dict) and data:
            return Group(mode, tuple(self._condition({key: value}, place) for key, value in data.items()))
        entries = sequence(data, place, f'"{mode}"')
        return Group(mode, tuple(self._condition(entry, place / i) for i, entry in enumerate(entries)))

    def _tests(self, fact: Fact, data: Any, place: Place) -> list[Condition]:
        if isinstance(data, list):
            data = {"in": data}
        elif not isinstance(data, dict) or not data or "fact" in data:
            data = {"is": data}
        tests: list[Condition] = []
        for word, right in mapping(data, place, "a comparison", _TESTS).items():
            here = place / word
            if word == "known":
                try:
                    tests.append(Comparison(fact.name, "ex" if read_bool(str(right)) else "nex"))
                except ValueError as error:
                    raise refusal(here, str(error), "known") from None
            elif word in ("in", "not_in"):
                values = [self._operand(fact, value, here) for value in sequence(right, here, f'"{word}"')]
                operator: Operator = "eq" if word == "in" else "neq"
                each = tuple(Comparison(fact.name, operator, value) for value in values)
                tests.append(Group("any" if word == "in" else "all", each))
            elif fact.is_number or word in ("is", "is_not"):
                tests.append(Comparison(fact.name, _OPERATORS[word], self._operand(fact, right, here)))
            else:
                raise refusal(
                    here, f'is not a number, so "{word}" means nothing. Use is, is_not, in or not_in.', fact.name
                )
        return tests

    def _operand(self, fact: Fact, data: Any, place: Place) -> Value | Other:
        if not isinstance(data, dict):
            return constant(fact, data, place)
        other = self.fact(mapping(data, place, "a reference to a fact", ("fact", "times")).get("fact"), place)
        if other.type != fact.type and {other.type, fact.type} not in _COMPARABLE:
            raise refusal(place, f"is of type {fact.type}, but {other.name} is of type {other.type}.", fact.name)
        if "times" in data and not fact.is_number:
            raise refusal(place, 'is not a number, so "times" means nothing.', fact.name)
        return Other(other.name, _number(data["times"], place, "times") if "times" in data else 1.0)

    def _conclusions(self, data: Any, place: Place) -> dict[str, Value | Other]:
        conclusions = {}
        for name, typed in mapping(data, place, '"then"').items():
            fact = self.fact(name, place / name)
            conclusions[name] = value = self._operand(fact, typed, place / name)
            if isinstance(value, Other) and fact.choices:
                offered = self.facts[value.fact].choices
                if not offered or not set(offered) <= set(fact.choices):
                    raise refusal(place / name, f"cannot take every value that {value.fact} may have.", name)
        return conclusions

    def _reason(self, data: Any, place: Place) -> str:
        reason = words(data, place, "the reason")
        for name in PLACEHOLDER.findall(reason):
            self.fact(name, place)
        if re.search(r"\{\{|\}\}|\{%", PLACEHOLDER.sub("", reason)):
            raise refusal(
                place, 'a reason may hold the name of a fact in braces, as "{{ pinion_speed }}", and no code.'
            )
        return reason

    def _source(self, data: Any, place: Place, house: bool) -> Source:
        if data is None:
            raise refusal(place, 'has no source. Say what it rests on, such as "source: {ref: own-judgement}".')
        data = mapping(data if isinstance(data, dict) else {"ref": data}, place, "a source", ("ref", "at", "standing"))
        ref = words(data.get("ref"), place, "the source's ref")
        if ref not in self.sources and not house:
            raise refusal(place, unknown(ref, "a known source", self.sources))
        source = self.sources.get(ref) or Source("", ref, "house")
        standing = data.get("standing", source.standing)
        if standing not in get_args(Standing):
            raise refusal(place, unknown(standing, "a standing", get_args(Standing)))
        text = f"{source.text}, {words(data['at'], place, 'at')}" if data.get("at") else source.text
        return Source(source.ref, text, "house" if house else standing)
